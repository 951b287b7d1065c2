//! The inverse problem, away from the antipode.
//!
//! The unknown is the lead ω₁₂ − λ₁₂, which must equal sin α₀ times the lag integral. A rough
//! evaluation at lead 0 and one full evaluation usually reach round-off on the Earth, because each
//! step is of third order and the last one corrects the distance without being evaluated.

use std::f64::consts::PI;

use super::{Figure, Heading, Span, TINY, Terms, Triangle, great_circle, short};
use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Angle, Circle, Lanes, Mask, Real, SinCos};

/// Full evaluations after which a lane goes to the antipodal solver instead.
const PATIENCE: usize = 5;

/// A solved inverse problem.
#[derive(Clone, Copy)]
pub struct Geodesic<L> {
    pub distance: Real<L>,
    pub lead: Real<L>,
    pub triangle: Triangle<L>,
}

impl<L: Lanes> Geodesic<L> {
    /// On a sphere every call gives the distance of [`great_circle`], which has the fastest way to it.
    #[inline(always)]
    pub fn between(self, figure: &Figure, points: [Real<L>; 4], circle: &Circle) -> Self {
        let Ellipsoid { a, f } = figure.ellipsoid;
        if f == 0.0 {
            Self { distance: great_circle::distance_apart(a, points, circle), ..self }
        } else {
            self
        }
    }

    #[inline(always)]
    fn zero() -> Self {
        let (zero, turn) = (Real::from(0.0), SinCos::zero());
        let heading = Heading { east: zero, north: zero };
        Self {
            distance: zero,
            lead: zero,
            triangle: Triangle { omega: turn, sigma: turn, start: heading, end: heading },
        }
    }
}

/// Solves `span`, except in the lanes of the mask, which need the antipodal solver.
#[inline(never)]
pub fn solve<L: Lanes>(figure: &Figure, span: &Span<L>) -> (Geodesic<L>, Mask<L>) {
    L::enabled(
        #[inline(always)]
        || solve_inline(figure, span),
    )
}

/// The same, for the few kernels whose speed is worth a copy of their own.
#[inline(always)]
pub fn solve_inline<L: Lanes>(figure: &Figure, span: &Span<L>) -> (Geodesic<L>, Mask<L>) {
    // Which way a lane goes depends on that lane alone. Most vectors need only one of the two.
    let is_short = short::spans(figure, span);
    let (mut found, mut hard) = (Geodesic::zero(), Mask::none());
    if (!is_short).any() {
        (found, hard) = iterate(figure, span, !is_short);
    }
    if is_short.any() {
        let Geodesic { distance, lead, triangle } = short::inverse(figure, span);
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
fn iterate<L: Lanes>(figure: &Figure, span: &Span<L>, wanted: Mask<L>) -> (Geodesic<L>, Mask<L>) {
    let (a, f) = (figure.ellipsoid.a, figure.ellipsoid.f);
    let max_lead = 1.2 * PI * f.abs();
    let ordered = span.ordered();
    let first = ordered.triangle(span.lambda);
    let rough_arc = first.sigma.rough_angle();
    let antipodal = wanted & near_antipode(f, &ordered, &first, rough_arc);

    let (mut distance, mut lead) = (Real::from(0.0), Real::from(0.0));
    let mut pending = Mask::none();
    if f == 0.0 {
        return (
            Geodesic {
                distance: length(a, first.arc()),
                lead,
                triangle: span.triangle(span.lambda),
            },
            antipodal,
        );
    }
    if (wanted & !antipodal).any() {
        lead = Step::new(figure, Terms::Rough, &ordered, &first, rough_arc, lead).change;
        pending = wanted & !antipodal;
        for _ in 0..PATIENCE {
            if !pending.any() {
                break;
            }
            let triangle = ordered.triangle(span.lambda.plus_small(lead, max_lead));
            let arc = triangle.arc();
            let step = Step::new(figure, Terms::All, &ordered, &triangle, arc.radians(), lead);
            // A converged lane is frozen, so that its bits do not depend on its neighbours.
            distance = pending.select(length(a, arc.plus(step.excess_length)), distance);
            lead = pending.select(lead + step.change, lead);
            pending = pending & step.unconverged;
        }
    }
    let triangle = span.triangle(span.lambda.plus_small(lead, max_lead));
    (Geodesic { distance, lead, triangle }, antipodal | pending)
}

/// `a` times `arc`.
#[inline(always)]
pub(super) fn length<L: Lanes>(a: f64, arc: Angle<L>) -> Real<L> {
    beyond_a_pole(a, arc.arc_length(a))
}

/// The distance, but 0 for a pole and the same pole on another meridian.
#[inline(always)]
pub(super) fn beyond_a_pole<L: Lanes>(a: f64, distance: Real<L>) -> Real<L> {
    distance.gt(10.0 * TINY * a).keep(distance)
}

/// Whether the lead, at most |f| σ cos β₁ cos β₂ / sin σ, could swing the line far around the
/// antipode. The iteration would then stall, or on a prolate body find a longer geodesic.
#[inline(always)]
fn near_antipode<L: Lanes>(
    f: f64,
    span: &Span<L>,
    triangle: &Triangle<L>,
    sigma: Real<L>,
) -> Mask<L> {
    /// Even on a sphere, this near the antipode rounding would part the two azimuths by 1e-9.
    const BLUR: f64 = 3e-8;
    let reach = (span.from.cos * span.to.cos).mul_add(2.0 * f.abs(), BLUR);
    triangle.sigma.sin.lt(reach * sigma)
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
        figure: &Figure,
        terms: Terms,
        span: &Span<L>,
        triangle: &Triangle<L>,
        sigma: Real<L>,
        lead: Real<L>,
    ) -> Self {
        let f = figure.ellipsoid.f;
        let track = span.track(triangle);
        let integrals = figure.integrate(terms, &track, sigma);
        let sin_alpha0 = track.sin_alpha0;
        // The longitude by which this line falls short of the second point.
        let miss = sin_alpha0.mul_add(integrals.lag, -lead);

        // Outside the antipodal zone dω/dλ is near 1. The cap only tames nanometre lines' noise.
        let (numerator, denominator) = span.omega_per_lambda(f, triangle, &track, integrals.spread);
        let gain = numerator / denominator.max(numerator * 0.25);
        let newton = miss * gain;

        // bend = ½ d²(f σ sin α₀)/dω², which is −½ d²λ/dω² to order f.
        let (swing, per_sin) = (span.swing(triangle, &track), triangle.per_sin_sigma());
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
