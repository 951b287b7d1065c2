//! The great circle that joins the two points of an inverse problem, for some ω₁₂.

use super::{Endpoints, Limits, TINY};
use crate::lanes::{Lanes, Real, SinCos, Slope};

#[derive(Clone, Copy)]
pub struct Side<L> {
    pub sigma: SinCos<L>,
    /// sin α₀ sin σ.
    pub east: Real<L>,
}

impl<L: Lanes> Side<L> {
    /// Each end's heading gives sin² σ, and their mean is the same in either order.
    #[inline(always)]
    pub fn new(endpoints: &Endpoints<L>, omega: SinCos<L>) -> Self {
        let triangle = endpoints.triangle(omega);
        let sin = ((triangle.start.squared() + triangle.end.squared()) * 0.5).sqrt();
        Self { sigma: SinCos { sin, cos: triangle.sigma.cos }, east: endpoints.east(omega) }
    }

    /// That of σ.
    #[inline(always)]
    pub fn slope(&self) -> Slope<L> {
        Slope::upper(self.sigma.sin, self.sigma.cos)
    }

    #[inline(always)]
    pub fn q(&self, arc: &SideLength<L>) -> Real<L> {
        let sin_alpha0 = self.east * arc.per_sin;
        (-sin_alpha0).mul_add(sin_alpha0, 1.0)
    }

    /// For moments that are taken over sin σ. Then a short line loses nothing to the noise in its azimuth.
    #[inline(always)]
    pub fn limits(&self, endpoints: &Endpoints<L>, arc: &SideLength<L>) -> Limits<L> {
        let sigma = SinCos { sin: Real::from(1.0), cos: self.sigma.cos };
        Limits { q: self.q(arc), z: [endpoints.from.sin, endpoints.to.sin], sigma }
    }
}

/// The length of a side.
#[derive(Clone, Copy)]
pub struct SideLength<L> {
    /// [`Slope::excess`].
    pub excess: Real<L>,
    /// σ / sin σ, and 1 / sin σ. Both are finite for coincident points too.
    pub ratio: Real<L>,
    pub per_sin: Real<L>,
}

impl<L: Lanes> SideLength<L> {
    #[inline(always)]
    pub fn new(side: &Side<L>, slope: Slope<L>) -> Self {
        let (excess, per_sin) = (slope.excess(), 1.0 / side.sigma.sin.max(TINY * TINY));
        Self { excess, ratio: slope.with(excess).radians() * per_sin, per_sin }
    }
}
