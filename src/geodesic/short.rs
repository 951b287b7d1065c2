//! The inverse problem for short lines on a nearly round body, with no iteration and small polynomials.
//!
//! Over a short arc x = e′² z² hardly changes, so the mean of any function of it follows from the
//! first few of its central moments. Since z is a sinusoid, those are known from z at the two ends.
//! Each series here is cut where its next term moves a line of 0.08 `a` by less than a nanometre.

use super::solution::{Geodesic, beyond_a_pole};
use super::triangle::ON_POLE;
use super::{Series, Span};
use crate::lanes::{Lanes, Mask, Real, SinCos};

/// The flattest body served. Every ellipsoid of the Earth is rounder.
const FLATTEST: f64 = 0.0035;
/// The most that an inverse problem spans in latitude or longitude, in radians.
const WIDEST: f64 = 0.056;

/// [`WIDEST`], on a body that is served.
#[inline(always)]
pub fn widest(series: &Series) -> Option<f64> {
    (series.ellipsoid.f.abs() <= FLATTEST).then_some(WIDEST)
}

/// The lanes whose inverse problem is short. None of them touches a pole.
#[inline(always)]
pub fn spans<L: Lanes>(series: &Series, Span { from, to, lambda, .. }: &Span<L>) -> Mask<L> {
    let cos_rise = from.cos * to.cos + from.sin * to.sin;
    cos_rise.min(lambda.cos).gt(widest(series).map_or(f64::NAN, |x| 1.0 - 0.5 * x * x))
        & (from.cos * to.cos).gt(ON_POLE)
}

/// The squared chord between the two latitudes on one meridian.
#[inline(always)]
fn meridian_chord<L: Lanes>(Span { from, to, .. }: &Span<L>) -> Real<L> {
    (to.sin - from.sin).mul_add(to.sin - from.sin, (to.cos - from.cos).squared())
}

/// Every step treats the two points alike, so exchanging them changes only signs.
#[inline(always)]
pub fn inverse<L: Lanes>(series: &Series, span: &Span<L>) -> Geodesic<L> {
    let (a, f, lambda) = (series.ellipsoid.a, series.ellipsoid.f, span.slight_lambda);
    let (ends, cos_cos, on_meridian) =
        (Ends::new(span.from.sin, span.to.sin), span.from.cos * span.to.cos, meridian_chord(span));

    // The lead is the share cos β₁ cos β₂ (sin ω / ω) (σ / sin σ) of ω, times the lag's mean rate.
    // That hardly depends on ω, so two rough estimates make a third exact.
    let first = cos_cos * ends.middle.mul_add(-0.25 * f * series.second_e2(), f);
    let omega2 = lambda.squared() * first.mul_add(2.0, 1.0);
    let second = omega2.mul_add(cos_cos - 1.0, on_meridian).mul_add(first * (1.0 / 6.0), first);
    let guess = lambda * second * second.polynomial(&[1.0; 3]);
    let (sin, versine) = SinCos::slight(lambda + guess);
    let chord = (cos_cos + cos_cos).mul_add(versine, on_meridian);
    let means = Means::new(series, &ends, chord);
    let per_sinc = chord.polynomial(&[1.0, 1.0 / 6.0, 1.0 / 30.0, 1.0 / 140.0, 1.0 / 630.0]);
    let miss = (sin * cos_cos).mul_add(per_sinc * means.lag, -guess);
    let step = miss * second.polynomial(&[1.0; 3]);

    let (sin, versine) = (step.mul_add(1.0 - versine, sin), step.mul_add(sin, versine));
    let chord = (cos_cos + cos_cos).mul_add(versine, on_meridian);
    let arc_per_chord =
        chord.polynomial(&[1.0, 1.0 / 24.0, 3.0 / 640.0, 5.0 / 7168.0, 35.0 / 294912.0]);
    let radii =
        chord.sqrt() * means.stretch.mul_add(1.0 - f, -f).mul_add(arc_per_chord, arc_per_chord);
    let distance = beyond_a_pole(a, radii * a);
    Geodesic { distance, lead: guess + step, triangle: span.slight_triangle(sin, versine) }
}

/// The squares of the mean of z at the two ends, and of its change.
struct Ends<L> {
    middle: Real<L>,
    change: Real<L>,
}

impl<L: Lanes> Ends<L> {
    #[inline(always)]
    fn new(z1: Real<L>, z2: Real<L>) -> Self {
        Self { middle: ((z1 + z2) * 0.5).squared(), change: (z2 - z1).squared() }
    }
}

/// Means over an arc: of w − 1, where w = √(1 + x) is the stretch, and of the lag's rate e² / (1 + (1 − f) w).
struct Means<L> {
    stretch: Real<L>,
    lag: Real<L>,
}

impl<L: Lanes> Means<L> {
    /// `chord` is the square of the arc's chord.
    #[inline(always)]
    fn new(series: &Series, &Ends { middle, change }: &Ends<L>, chord: Real<L>) -> Self {
        let (f, second_e2) = (series.ellipsoid.f, series.second_e2());
        let (middle, change) = (middle * second_e2, change * second_e2);

        // The mean of x, its variance, and −15 times its third central moment.
        let of_middle =
            chord.polynomial(&[1.0, 1.0 / 6.0, 7.0 / 180.0, 71.0 / 7560.0, 521.0 / 226800.0]);
        let x = middle.mul_add(
            of_middle,
            change * chord.polynomial(&[1.0 / 12.0, 1.0 / 360.0, 1.0 / 3024.0]),
        );
        let (product, curve) =
            (middle * change, (middle * chord).mul_add(chord.mul_add(0.25, 1.0), -change));
        let of_product = chord.polynomial(&[1.0 / 3.0, 2.0 / 45.0, 19.0 / 1890.0]);
        let (variance, skew) =
            (product.mul_add(of_product, curve.squared() * (1.0 / 180.0)), product * curve);

        let at_mean =
            x * x.polynomial(&[0.5, -0.125, 0.0625, -5.0 / 128.0, 7.0 / 256.0, -21.0 / 1024.0]);
        let stretch = variance.mul_add(
            x.polynomial(&[-0.125, 0.1875, -15.0 / 64.0]),
            skew.mul_add(-1.0 / 240.0, at_mean),
        );

        // The rate is f / (1 + κ (w − 1)).
        let kappa = (1.0 - f) / (2.0 - f);
        let spread = variance * x.mul_add(-1.75, 1.0) * (0.25 * f * kappa * kappa);
        Self { stretch, lag: (stretch * kappa).polynomial(&[f, -f, f, -f, f]) + spread }
    }
}
