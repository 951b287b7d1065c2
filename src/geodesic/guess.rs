//! The lead, guessed from the great circle that has ω₁₂ = λ₁₂.
//!
//! Every term is a function of cos σ that treats the two points alike.

use super::{Endpoints, Series};
use crate::lanes::{Lanes, Marks, Mask, Real, Stage, inlined, rough_arc_per_sin, stages};

/// Even on a sphere, within π times this of the antipode rounding would part the two azimuths by 1e-9.
pub const BLUR: f64 = 5e-8;
/// Added to 1 + cos σ, which rounding could take below 0.
const FLOOR: f64 = 5e-15;
/// cos σ for a line of 5°. On a shorter one the first terms in σ guess well enough, with no root and no division.
const SHORT: f64 = 0.996;

/// The guesses for a block of `count` bundles. They are NaN near the antipode.
#[inline(always)]
pub fn leads<'s, L: Lanes, const N: usize>(
    series: &Series,
    stage: &'s mut Stage<Real<L>, N>,
    count: usize,
    endpoints: &impl Fn(usize) -> Endpoints<L>,
) -> &'s mut [Real<L>] {
    let circle = inlined!(|k| GreatCircle::new(&endpoints(k)));
    let (mut leads, mut is_long) = (stage.filling(), circle(0).cos.lt(SHORT));
    if !is_long.any() {
        let short_lead = inlined!(|k| {
            is_long = is_long | circle(k).cos.lt(SHORT);
            circle(k).short_lead(series)
        });
        leads.run(0, count, short_lead);
        if !is_long.any() {
            return leads.finish(count);
        }
    }
    // sin² σ is less than this for every line that is short, or near the antipode.
    let (f, mut wary) = (series.ellipsoid.f, Marks::<N>::default());
    let least_sin2 = (40.0 * f * f).max(2.0 * (1.0 - SHORT));
    stages! { k in 0..count <= N;
        let guess = {
            wary.mark(k, circle(k).sin2().lt(least_sin2).any());
            Guess::new(circle(k))
        };
    }
    leads.run(0, count, inlined!(|k: usize| guess[k].lead(series, circle(k).z_product)));
    let leads = leads.finish(count);
    for k in wary {
        let long = guess[k].is_near_antipode(f, &endpoints(k)).select(f64::NAN, leads[k]);
        leads[k] = circle(k).cos.lt(SHORT).select(long, circle(k).short_lead(series));
    }
    leads
}

/// The lead to first order in f, for any line.
#[inline(always)]
pub fn first_order<L: Lanes>(f: f64, endpoints: &Endpoints<L>) -> Real<L> {
    let circle = GreatCircle::new(endpoints);
    circle.east * f * circle.ratio()
}

#[derive(Clone, Copy)]
struct GreatCircle<L> {
    /// z₁ z₂.
    z_product: Real<L>,
    /// cos σ, and sin α₀ sin σ.
    cos: Real<L>,
    east: Real<L>,
}

impl<L: Lanes> GreatCircle<L> {
    #[inline(always)]
    fn new(endpoints: &Endpoints<L>) -> Self {
        let east = endpoints.east(endpoints.lambda);
        Self {
            z_product: endpoints.from.sin * endpoints.to.sin,
            cos: endpoints.cos_sigma(endpoints.lambda),
            east,
        }
    }

    /// σ / sin σ.
    #[inline(always)]
    fn ratio(&self) -> Real<L> {
        rough_arc_per_sin(self.cos + (1.0 + FLOOR))
    }

    #[inline(always)]
    fn sin2(&self) -> Real<L> {
        (-self.cos).mul_add(self.cos, 1.0)
    }

    /// f sin α₀ σ (1 + f − 1½ f z₁ z₂), with σ / sin σ as (4 − cos σ) / 3.
    #[inline(always)]
    fn short_lead(&self, series: &Series) -> Real<L> {
        let f = series.ellipsoid.f;
        let rate = self.z_product.mul_add(-1.5 * f * f, f * (4.0 / 3.0 + f));
        self.east * self.cos.mul_add(f * (-1.0 / 3.0), rate)
    }
}

/// What a longer line needs of that great circle.
#[derive(Clone, Copy)]
struct Guess<L> {
    cos: Real<L>,
    east: Real<L>,
    /// σ / sin σ.
    ratio: Real<L>,
}

impl<L: Lanes> Guess<L> {
    #[inline(always)]
    fn new(circle: GreatCircle<L>) -> Self {
        Self { cos: circle.cos, east: circle.east, ratio: circle.ratio() }
    }

    /// Whether the lead, at most |f| σ cos β₁ cos β₂ / sin σ, could swing the line far around the
    /// antipode. An iteration would then stall, or on a prolate body find a longer geodesic.
    #[inline(always)]
    fn is_near_antipode(&self, f: f64, Endpoints { from, to, .. }: &Endpoints<L>) -> Mask<L> {
        ((from.cos * to.cos).mul_add(2.0 * f.abs(), BLUR) * self.ratio).gt(1.0)
    }

    /// The miss at lead 0, over its mean slope. On the Earth one iteration then finishes 99.8% of random lines.
    #[inline(always)]
    fn lead(&self, series: &Series, z_product: Real<L>) -> Real<L> {
        let &Self { cos, east, ratio } = self;
        let (f, weight) = (series.ellipsoid.f, series.first_longitude_weight());
        let sin2_alpha0 = east.squared() / GreatCircle { z_product, cos, east }.sin2();
        let q = 1.0 - sin2_alpha0;
        // z′₁ z′₂.
        let dz_product = q.mul_add(cos, -z_product);

        // The longitude integral over sin σ, from the first moment alone.
        let longitude_integral =
            q.mul_add(weight, f).mul_add(ratio, (z_product - dz_product) * weight);

        // The mean dλ/dω on the way to the root. The terms of higher order are those that grow toward the
        // antipode, where the lead is the root of an astroid's equation.
        let (along, across) = (dz_product * longitude_integral, sin2_alpha0 * longitude_integral);
        let bend =
            across.mul_add((across + along).mul_add(2.0, 1.5), sin2_alpha0.mul_add(2.0 * f, 1.0));
        east * longitude_integral / (-along).mul_add(bend, sin2_alpha0.mul_add(-f, 1.0))
    }
}
