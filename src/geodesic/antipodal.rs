//! The inverse problem near the antipode, and wherever else the plain iteration gives up.
//!
//! The unknown is the shortfall u = π − |ω₁₂|, which keeps its relative accuracy where the azimuth
//! swings through a right angle in nanometres. The line's miss in longitude changes sign once, at
//! the shortest geodesic, so Newton's method inside a shrinking bracket cannot fail.

use std::f64::consts::PI;

use super::spreading::reduced_length_excess;
use super::{Endpoints, InverseSolution, Series, TINY, secular_root};
use crate::lanes::{Angle, Lanes, Mask, Real, SinCos};

/// Four is usual. The astroid's cusps, where the root is triple, take up to 50.
const MAX_STEPS: usize = 120;

/// Solves any inverse problem, at several times the cost of [`super::inverse::solve`].
#[inline(never)]
pub fn solve<L: Lanes>(series: &Series, endpoints: &Endpoints<L>) -> InverseSolution<L> {
    L::enabled(
        #[inline(always)]
        || iterate(series, endpoints),
    )
}

#[inline(always)]
fn iterate<L: Lanes>(series: &Series, endpoints: &Endpoints<L>) -> InverseSolution<L> {
    let (a, f) = (series.ellipsoid.a, series.ellipsoid.f);
    let ordered = endpoints.ordered();
    let stretches = ordered.stretches(series.ellipsoid);
    let gap = Angle::upper_atan2(endpoints.lambda.sin.abs(), -endpoints.lambda.cos).radians();
    let mut bracket = Bracket::new(f, gap);
    let mut shortfall = astroid_start(f, &ordered, gap).max(bracket.low).min(bracket.high);

    let mut pending = !Mask::none();
    let mut steps = 0;
    let (mut distance, lead) = loop {
        let triangle = ordered.triangle_short_of_antipode(shortfall);
        let (auxiliary, arc) = (ordered.auxiliary_arc(&triangle), triangle.arc());
        let integrals = series.integrate(&auxiliary.limits(), arc.radians());
        let lead = auxiliary.sin_alpha0 * integrals.longitude;
        let miss = (shortfall - gap) + lead;

        // dω/dλ = a sin σ / m₁₂, as a fraction. The floor gives the limit along the equator.
        let numerator = auxiliary.q.mul_add(triangle.sigma.sin, (TINY * TINY) * (TINY * TINY));
        let excess = reduced_length_excess(&auxiliary, stretches, integrals.spread);
        let denominator = (numerator + excess) * (1.0 - f);

        // A line with a negative reduced length has passed a conjugate point: a shorter one exists.
        let shortest = denominator.gt(numerator * -1e-9);
        let on_target = miss.abs().le((gap + lead.abs()).mul_add(f64::EPSILON / 2.0, 2e-17));
        bracket.shrink(shortfall, miss.gt(0.0) & shortest);
        let newton = shortfall - miss * (numerator / denominator);
        let next = (shortest & bracket.holds(newton)).select(newton, bracket.middle(f));
        let moving = (next - shortfall).abs().gt(shortfall * f64::EPSILON);

        // A finished lane keeps its shortfall, and so repeats its last evaluation exactly.
        pending = pending & !(on_target & shortest) & moving;
        steps += 1;
        if !pending.any() || steps == MAX_STEPS {
            break (
                arc.plus(auxiliary.sin_alpha0.mul_add(miss, integrals.length)).arc_length(a),
                lead,
            );
        }
        shortfall = pending.select(next, shortfall);
    };
    if ordered.is_on_pole().any() {
        // Along one meridian, for the reason that `Endpoints::is_on_pole` gives.
        let meridian = ordered.triangle(SinCos::zero());
        let arc = meridian.arc();
        let excess =
            series.integrate(&ordered.auxiliary_arc(&meridian).limits(), arc.radians()).length;
        distance = ordered.is_on_pole().select(arc.plus(excess).arc_length(a), distance);
    }
    let triangle =
        endpoints.triangle_short_of_antipode(shortfall).mirrored_by(endpoints.eastward());
    InverseSolution { distance, lead: lead.flip_by(endpoints.eastward()), triangle }
}

/// The shortfall to first order in f. Near the antipode the geodesics from a point are straight,
/// and touch an astroid whose radius in sin σ is π |f| cos β₁ cos β₂.
#[inline(always)]
fn astroid_start<L: Lanes>(f: f64, endpoints: &Endpoints<L>, gap: Real<L>) -> Real<L> {
    let cos_cos = endpoints.from.cos * endpoints.to.cos;
    let (radius, zero) = (cos_cos * (PI * f.abs()), Real::from(0.0));
    let offsets = if f > 0.0 { [radius, zero] } else { [zero, radius] };
    let k = secular_root([cos_cos.sqrt() * gap, endpoints.offset_from_antipode()], offsets, 0.05);
    gap * ((k + offsets[1]) / (k + offsets[0]))
}

/// Bounds on the shortfall.
struct Bracket<L> {
    low: Real<L>,
    high: Real<L>,
}

impl<L: Lanes> Bracket<L> {
    /// `gap` is π − |λ₁₂|. The lead has the sign of f, and is under 1.2 π |f|.
    #[inline(always)]
    fn new(f: f64, gap: Real<L>) -> Self {
        if f > 0.0 {
            Self { low: gap * TINY, high: gap }
        } else {
            Self { low: gap, high: (gap - 1.2 * PI * f).min(PI) }
        }
    }

    #[inline(always)]
    fn shrink(&mut self, tried: Real<L>, too_high: Mask<L>) {
        self.low = too_high.select(self.low, tried);
        self.high = too_high.select(tried, self.high);
    }

    #[inline(always)]
    fn holds(&self, guess: Real<L>) -> Mask<L> {
        self.low.le(guess) & guess.le(self.high)
    }

    /// On an oblate body the root can be of any magnitude, so there it is the geometric mean.
    #[inline(always)]
    fn middle(&self, f: f64) -> Real<L> {
        if f > 0.0 { (self.low * self.high).sqrt() } else { (self.low + self.high) * 0.5 }
    }
}
