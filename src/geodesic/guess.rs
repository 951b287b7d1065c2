//! The lead, guessed from the great circle that has ω₁₂ = λ₁₂.
//!
//! Every term is a function of cos σ that treats the two points alike. So the points need no order,
//! and the one root and the first division run side by side.

use super::{Series, Span};
use crate::lanes::{Lanes, Mask, Real, rough_arc_per_sin};

/// Even on a sphere, within π times this of the antipode rounding would part the two azimuths by 1e-9.
pub const BLUR: f64 = 5e-8;
/// Added to sin² σ, so that rounding cannot take sin α₀ beyond 1.
const FLOOR: f64 = 1e-14;

/// That great circle.
pub struct Guess<L> {
    /// cos β₁ cos β₂, and z₁ z₂.
    cos_cos: Real<L>,
    heights: Real<L>,
    /// cos σ, sin² σ and its reciprocal.
    cos: Real<L>,
    sin2: Real<L>,
    per_sin2: Real<L>,
    /// σ / sin σ.
    ratio: Real<L>,
    /// sin α₀ sin σ.
    east: Real<L>,
}

impl<L: Lanes> Guess<L> {
    #[inline(always)]
    pub fn new(Span { from, to, lambda, .. }: &Span<L>) -> Self {
        let (cos_cos, heights) = (from.cos * to.cos, from.sin * to.sin);
        let cos = cos_cos.mul_add(lambda.cos, heights);
        let sin2 = (-cos).mul_add(cos, 1.0 + FLOOR);
        let (sin, per_sin2) = (sin2.sqrt(), 1.0 / sin2);
        let ratio = rough_arc_per_sin(cos, sin * per_sin2);
        Self { cos_cos, heights, cos, sin2, per_sin2, ratio, east: cos_cos * lambda.sin }
    }

    /// Whether the lead, at most |f| σ cos β₁ cos β₂ / sin σ, could swing the line far around the
    /// antipode. An iteration would then stall, or on a prolate body find a longer geodesic.
    #[inline(always)]
    pub fn near_antipode(&self, f: f64) -> Mask<L> {
        (self.cos_cos.mul_add(2.0 * f.abs(), BLUR) * self.ratio).gt(1.0)
    }

    /// The lead to first order in f.
    #[inline(always)]
    pub fn first_order(&self, f: f64) -> Real<L> {
        self.east * f * self.ratio
    }

    /// One step of Halley's method from lead 0. On the Earth one evaluation then finishes 99.7% of
    /// random lines.
    #[inline(always)]
    pub fn lead(&self, series: &Series) -> Real<L> {
        let &Self { heights, cos, sin2, ratio, east, .. } = self;
        let (f, weight) = (series.ellipsoid.f, series.first_lag_weight());
        let sin2_alpha0 = east.squared() * self.per_sin2;
        let q = 1.0 - sin2_alpha0;
        // z′₁ z′₂.
        let slopes = q.mul_add(cos, -heights);

        // The lag over sin σ, from the first moment alone.
        let lag = q.mul_add(weight, f).mul_add(ratio, (heights - slopes) * weight);

        // dλ/dω, with those terms of order f² that grow toward the antipode, taken halfway to the root.
        let bend = (3.0 * slopes).mul_add((-ratio).mul_add(cos, 1.0), -(ratio * (q * sin2)));
        let drift = (bend * (0.5 * f)).mul_add(lag, (slopes * (-2.0 * weight)).mul_add(ratio, f));
        let slope = (-sin2_alpha0).mul_add(drift, (-slopes).mul_add(lag, 1.0));
        east * lag / slope.max(0.25)
    }
}
