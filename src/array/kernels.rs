//! The geodesic problems as kernels.

use super::Kernel;
use crate::angle::Unit;
use crate::ellipsoid::Ellipsoid;
use crate::error::{Bound, Error};
use crate::geodesic::direct::Line;
use crate::geodesic::inverse::{self, Geodesic};
use crate::geodesic::{Figure, Span, antipodal, great_circle};
use crate::lanes::{Circle, Lanes, Mask, Real};

/// Which of a solved inverse problem's quantities a call wants. The rest are never computed.
pub trait Report<const O: usize>: Sync {
    /// Must be `#[inline(always)]`.
    fn of<L: Lanes>(
        &self,
        figure: &Figure,
        span: &Span<L>,
        geodesic: &Geodesic<L>,
        circle: &Circle,
    ) -> [Real<L>; O];
}

/// Reports s.
pub struct Distance;

impl Report<1> for Distance {
    #[inline(always)]
    fn of<L: Lanes>(
        &self,
        _: &Figure,
        _: &Span<L>,
        geodesic: &Geodesic<L>,
        _: &Circle,
    ) -> [Real<L>; 1] {
        [geodesic.distance]
    }
}

/// Reports s, faz and baz.
pub struct Azimuths;

impl Report<3> for Azimuths {
    #[inline(always)]
    fn of<L: Lanes>(
        &self,
        _: &Figure,
        _: &Span<L>,
        geodesic: &Geodesic<L>,
        circle: &Circle,
    ) -> [Real<L>; 3] {
        let (faz, baz) = geodesic.triangle.azimuths(circle);
        [geodesic.distance, faz, baz]
    }
}

/// From (lat1, lon1, lat2, lon2) to what `R` reports.
pub struct InverseKernel<'a, R> {
    pub figure: &'a Figure,
    pub unit: Unit,
    pub report: R,
}

impl<R: Report<O>, const O: usize> Kernel<4, O> for InverseKernel<'_, R> {
    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        self.unit.pair_bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, points: [Real<L>; 4]) -> ([Real<L>; O], Mask<L>) {
        let (figure, circle) = (self.figure, self.unit.circle());
        let span = Span::new(figure.ellipsoid, points, circle);
        let (geodesic, hard) = inverse::solve(figure, &span);
        (self.report.of(figure, &span, &geodesic, circle), hard)
    }

    #[inline(always)]
    fn rescue<L: Lanes>(&self, points: [Real<L>; 4]) -> [Real<L>; O] {
        let (figure, circle) = (self.figure, self.unit.circle());
        let span = Span::new(figure.ellipsoid, points, circle);
        self.report.of(figure, &span, &antipodal::solve(figure, &span), circle)
    }
}

/// From (lat1, lon1, faz, s) to (lat2, lon2, baz).
pub struct DirectKernel<'a> {
    pub figure: &'a Figure,
    pub unit: Unit,
    pub with_baz: bool,
}

/// The bounds of (lat1, lon1, faz, s).
#[inline(always)]
pub fn direct_bounds(ellipsoid: Ellipsoid, unit: Unit) -> [Bound; 4] {
    let distance = Bound::length(1e6, ellipsoid.a, Error::BadDistance);
    [unit.latitude_bound(), Bound::LONGITUDE, Bound::AZIMUTH, distance]
}

impl Kernel<4, 3> for DirectKernel<'_> {
    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        direct_bounds(self.figure.ellipsoid, self.unit)
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [lat, lon, faz, s]: [Real<L>; 4]) -> ([Real<L>; 3], Mask<L>) {
        let circle = self.unit.circle();
        let line = Line::new(self.figure.ellipsoid, [lat, lon, faz], circle);
        (line.position(self.figure, s, self.with_baz, circle), Mask::none())
    }
}

/// From (lat1, lon1, lat2, lon2) to the distance on a sphere.
pub struct GreatCircleKernel {
    pub radius: f64,
    pub unit: Unit,
}

impl Kernel<4, 1> for GreatCircleKernel {
    const GRAIN: usize = 131_072;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        self.unit.pair_bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, points: [Real<L>; 4]) -> ([Real<L>; 1], Mask<L>) {
        ([great_circle::arc(points, self.unit.circle()).arc_length(self.radius)], Mask::none())
    }
}
