//! A geodesic segment in each lane, with its points named by their arc from its start.

use crate::geodesic::direct::GeodesicLine;
use crate::geodesic::{AuxiliaryPoint, Endpoints, Latitude, Series};
use crate::geodesic::{InverseSolution, inverse};
use crate::lanes::{Angle, Circle, Lanes, Mask, Real, SinCos};

/// The ellipsoid bends a line from its great circle by up to about π f. A sphere's answer is trusted
/// to lead to the true one only where it is this many times f from being ill-posed.
pub const CLEARANCE: f64 = 16.0;

pub struct Segment<L> {
    pub line: GeodesicLine<L>,
    pub start: Latitude<L>,
    pub geodesic: InverseSolution<L>,
    /// σ₁₂.
    pub arc: Real<L>,
}

/// A point of a line.
pub struct LinePoint<L> {
    pub point: AuxiliaryPoint<L>,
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
        let endpoints = Endpoints::new(series.ellipsoid, ends, circle);
        let (geodesic, hard) = inverse::solve(series, &endpoints);
        let geodesic = geodesic.between(series, ends, circle);
        let triangle = &geodesic.triangle;
        let per_sin = triangle.per_sin_sigma();
        let azimuth =
            SinCos { sin: triangle.start.east * per_sin, cos: triangle.start.north * per_sin };
        let line = GeodesicLine {
            sin_beta: endpoints.from.sin,
            cos_beta: endpoints.from.cos,
            lon: ends[1],
            azimuth,
        };
        let segment = Self { line, start: endpoints.from, geodesic, arc: triangle.arc().radians() };
        (segment, hard | triangle.sigma.sin.lt(1e-14))
    }
}

impl<L: Lanes> LinePoint<L> {
    #[inline(never)]
    pub fn new(series: &Series, line: &GeodesicLine<L>, arc: Real<L>) -> Self {
        L::enabled(
            #[inline(always)]
            || Self::reach(series, line, arc),
        )
    }

    #[inline(always)]
    fn reach(series: &Series, line: &GeodesicLine<L>, arc: Real<L>) -> Self {
        let auxiliary = line.auxiliary_arc(SinCos::of(arc, &Circle::RADIANS));
        let integrals = series.integrate(&auxiliary.limits(), arc);
        let (point, lead) =
            (line.point_at(auxiliary.sigma), auxiliary.sin_alpha0 * integrals.longitude);
        Self { point, lead, radii: arc + integrals.length }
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
