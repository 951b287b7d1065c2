//! A geodesic segment in each lane, with its points named by their arc from its start.

use crate::geodesic::direct::Line;
use crate::geodesic::{Geodesic, inverse};
use crate::geodesic::{Latitude, Series, Span, Spot};
use crate::lanes::{Angle, Circle, Lanes, Mask, Real, SinCos};

/// The ellipsoid turns a line from its great circle by up to about π f. A sphere's answer is trusted
/// to lead to the true one only where it is this many times f from being ill-posed.
pub const CLEARANCE: f64 = 16.0;

pub struct Segment<L> {
    pub line: Line<L>,
    pub start: Latitude<L>,
    pub geodesic: Geodesic<L>,
    /// σ₁₂.
    pub arc: Real<L>,
}

/// A point of a line.
pub struct LinePoint<L> {
    pub spot: Spot<L>,
    pub lead: Real<L>,
    /// The distance from the start, over `a`.
    pub radii: Real<L>,
}

impl<L: Lanes> Segment<L> {
    /// The mask has the lanes whose ends are nearly antipodal, or too close to give a direction.
    #[inline(never)]
    pub fn new(series: &Series, ends: [Real<L>; 4], circle: &Circle) -> (Self, Mask<L>) {
        L::enabled(
            #[inline(always)]
            || Self::join(series, ends, circle),
        )
    }

    #[inline(always)]
    fn join(series: &Series, ends: [Real<L>; 4], circle: &Circle) -> (Self, Mask<L>) {
        let span = Span::new(series.ellipsoid, ends, circle);
        let (geodesic, hard) = inverse::solve(series, &span);
        let geodesic = geodesic.between(series, ends, circle);
        let triangle = &geodesic.triangle;
        let per_sin = triangle.per_sin_sigma();
        let azimuth =
            SinCos { sin: triangle.start.east * per_sin, cos: triangle.start.north * per_sin };
        let line = Line { sin_beta: span.from.sin, cos_beta: span.from.cos, lon: ends[1], azimuth };
        let segment = Self { line, start: span.from, geodesic, arc: triangle.arc().radians() };
        (segment, hard | triangle.sigma.sin.lt(1e-14))
    }
}

impl<L: Lanes> LinePoint<L> {
    #[inline(never)]
    pub fn new(series: &Series, line: &Line<L>, arc: Real<L>) -> Self {
        L::enabled(
            #[inline(always)]
            || Self::reach(series, line, arc),
        )
    }

    #[inline(always)]
    fn reach(series: &Series, line: &Line<L>, arc: Real<L>) -> Self {
        let track = line.track(SinCos::of(arc, &Circle::RADIANS));
        let integrals = series.integrate(&track.ends(), arc);
        let (spot, lead) = (line.spot(track.sigma), track.sin_alpha0 * integrals.lag);
        Self { spot, lead, radii: arc + integrals.length }
    }
}

/// The angle of `(x, y)` in radians, give or take whole turns to bring it nearest to `middle`.
#[inline(always)]
pub fn angle_near<L: Lanes>(y: Real<L>, x: Real<L>, middle: Real<L>) -> Real<L> {
    use std::f64::consts::TAU;
    let angle = Angle::atan2(y, x).radians();
    (middle - angle).round_product(1.0 / TAU).mul_add(TAU, angle)
}

/// A given point as an output: as it is, but within the ranges.
#[inline(always)]
pub fn in_range<L: Lanes>([lat, lon]: [Real<L>; 2], circle: &Circle) -> [Real<L>; 2] {
    let inside = lon.abs().le(2.0 * circle.quarter);
    [lat.within(circle.quarter), inside.select(lon, Angle::zero().wrapped_from(lon, circle))]
}
