//! How far a trial geodesic of the inverse problem ends from the second point, and its length once that is made good.

use super::Limits;
use super::series::Integrals;
use super::side::{Side, SideLength};
use crate::lanes::{Lanes, Real};

#[derive(Clone, Copy)]
pub struct Miss<L> {
    /// The longitude by which the trial falls short.
    pub lambda: Real<L>,
    /// (s / a − σ) / sin σ.
    length: Real<L>,
    /// z′₁ z′₂.
    pub dz_product: Real<L>,
}

impl<L: Lanes> Miss<L> {
    /// For the `side` that a trial `lead` gave, from its integrals over sin σ.
    #[inline(always)]
    pub fn new(
        side: &Side<L>,
        limits: &Limits<L>,
        integrals: &Integrals<L>,
        lead: Real<L>,
    ) -> Self {
        Self {
            lambda: side.east.mul_add(integrals.longitude, -lead),
            length: integrals.length,
            dz_product: limits.dz_product(),
        }
    }

    /// s / a − σ + `base`, once ω₁₂ has grown by `change` to close the miss. No further integral is needed, since
    /// ds/dλ = a sin α₀, which is taken halfway through the change.
    #[inline(always)]
    pub fn corrected_length(
        &self,
        side: &Side<L>,
        arc: &SideLength<L>,
        change: Real<L>,
        base: Real<L>,
    ) -> Real<L> {
        let mean_east = (0.5 * self.dz_product).mul_add(change, side.east);
        mean_east.mul_add(self.lambda * arc.per_sin, self.length.mul_add(side.sigma.sin, base))
    }
}
