//! The inverse problem, away from the antipode.
//!
//! The unknown is the lead ω₁₂ − λ₁₂, which must equal sin α₀ times the lag integral. A guess and
//! one evaluation usually reach round-off on the Earth, because each step is of third order and the
//! last one corrects the distance without being evaluated.

use std::f64::consts::PI;
use std::hint::black_box;

use super::guess::{BLUR, Guess};
use super::solution::length;
use super::{Geodesic, Series, Span, Terms, Triangle, short};
use crate::lanes::{Lanes, Mask, Real};

/// Full evaluations after which a lane goes to the antipodal solver instead.
const PATIENCE: usize = 5;

/// Solves `span`, except in the lanes of the mask, which need the antipodal solver. On a sphere the
/// distance is left to [`Geodesic::between`].
#[inline(never)]
pub fn solve<L: Lanes>(series: &Series, span: &Span<L>) -> (Geodesic<L>, Mask<L>) {
    L::enabled(
        #[inline(always)]
        || solve_inline(series, span),
    )
}

/// The same, for the few kernels whose speed is worth a copy of their own.
#[inline(always)]
pub fn solve_inline<L: Lanes>(series: &Series, span: &Span<L>) -> (Geodesic<L>, Mask<L>) {
    // Which way a lane goes depends on that lane alone. Most vectors need only one of the two.
    let is_short = short::spans(series, span);
    let (mut found, mut hard) = (Geodesic::zero(), Mask::none());
    if (!is_short).any() {
        (found, hard) = iterate(series, span, !is_short);
    }
    if is_short.any() {
        let Geodesic { distance, lead, triangle } = short::inverse(series, span);
        found = Geodesic {
            distance: is_short.select(distance, found.distance),
            lead: is_short.select(lead, found.lead),
            triangle: Triangle::select(is_short, &triangle, &found.triangle),
        };
    }
    (found, hard)
}

/// Solves the `wanted` lanes.
#[inline(always)]
fn iterate<L: Lanes>(series: &Series, span: &Span<L>, wanted: Mask<L>) -> (Geodesic<L>, Mask<L>) {
    let (a, f) = (series.ellipsoid.a, series.ellipsoid.f);
    let max_lead = 1.2 * PI * f.abs();
    if f == 0.0 {
        let triangle = span.triangle(span.lambda);
        let antipodal = wanted & triangle.sigma.cos.lt(0.5 * (PI * BLUR) * (PI * BLUR) - 1.0);
        return (Geodesic { distance: f64::NAN.into(), lead: 0.0.into(), triangle }, antipodal);
    }
    let guess = Guess::new(span);
    let antipodal = wanted & guess.near_antipode(f);
    let mut pending = wanted & !antipodal;
    if !pending.any() {
        return (Geodesic::zero(), antipodal);
    }
    let (mut lead, mut steps) = (guess.lead(series), 0);
    let ordered = span.ordered();
    loop {
        // One turn is usual, so lifting the weights out of the loop would only add copies.
        let series = black_box(series);
        let triangle =
            ordered.triangle(ordered.unless_on_pole(span.lambda.plus_small(lead, max_lead)));
        let arc = triangle.arc();
        let step = Step::new(series, &ordered, &triangle, arc.radians(), lead);
        pending = pending & step.unconverged;
        steps += 1;
        if !pending.any() || steps == PATIENCE {
            let (distance, lead) = (length(a, arc.plus(step.excess_length)), lead + step.change);
            let triangle = span.triangle(span.lambda.plus_small(lead, max_lead));
            return (Geodesic { distance, lead, triangle }, antipodal | pending);
        }
        // A finished lane keeps its lead, and so repeats its last evaluation exactly.
        lead = pending.select(lead + step.change, lead);
    }
}

/// What one evaluation learns.
struct Step<L: Lanes> {
    /// To be added to the lead.
    change: Real<L>,
    /// s / a − σ, where s is the distance after that change and σ the arc before it.
    excess_length: Real<L>,
    /// Whether the error left after that change could exceed round-off.
    unconverged: Mask<L>,
}

impl<L: Lanes> Step<L> {
    #[inline(always)]
    fn new(
        series: &Series,
        span: &Span<L>,
        triangle: &Triangle<L>,
        sigma: Real<L>,
        lead: Real<L>,
    ) -> Self {
        let f = series.ellipsoid.f;
        let track = span.track(triangle);
        let integrals = series.integrate(Terms::All, &track, sigma);
        let sin_alpha0 = track.sin_alpha0;
        // The longitude by which this line falls short of the second point.
        let miss = sin_alpha0.mul_add(integrals.lag, -lead);

        // Outside the antipodal zone dω/dλ is near 1. The cap only tames nanometre lines' noise.
        let (numerator, denominator) = span.omega_per_lambda(f, triangle, &track, integrals.spread);
        let gain = numerator / denominator.max(numerator * 0.25);
        let newton = miss * gain;

        // bend = ½ d²(f σ sin α₀)/dω², which is −½ d²λ/dω² to order f.
        let (swing, per_sin) = (triangle.swing(&track), triangle.per_sin_sigma());
        let shortening = (-sigma * per_sin).mul_add(triangle.sigma.cos, 1.0);
        let bend = (3.0 * swing).mul_add(shortening, -(sigma * track.q)) * (sin_alpha0 * (0.5 * f));
        let change = (bend * gain).mul_add(newton.squared(), newton);

        // ds/dλ = a sin α₀, taken halfway through the change.
        let mean_sin_alpha0 = (0.5 * swing).mul_add(newton, sin_alpha0);

        // What is left is about (f² σ² / 2 + |δ|) δ² / sin² σ: the first part because `bend` is
        // only good to order f, the second from the terms of third order.
        const ROUND_OFF: f64 = 5e-17;
        let left = sigma.squared().mul_add(0.5 * f * f, newton.abs()) * newton.squared();
        Self {
            change,
            excess_length: mean_sin_alpha0.mul_add(miss, integrals.length),
            unconverged: left.gt(triangle.sigma.sin.squared() * ROUND_OFF),
        }
    }
}
