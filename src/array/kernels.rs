//! The geodesic problems as kernels.

use super::{Hard, Input, Kernel, Run, splat};
use crate::angle::Unit;
use crate::ellipsoid::Ellipsoid;
use crate::error::{Bound, Error};
use crate::geodesic::direct::Line;
use crate::geodesic::{Geodesic, inverse};
use crate::geodesic::{Latitude, Series, Span, antipodal, estimate, great_circle, short};
use crate::lanes::{Backend, Circle, Lanes, Mask, Real};

/// Which of a solved inverse problem's quantities a call wants. The rest are never computed.
pub trait Report<const O: usize>: Sync {
    /// Whether the kernel has its own copy of the solver.
    const INLINE: bool = false;

    /// Must be `#[inline(always)]`.
    fn of<L: Lanes>(
        &self,
        series: &Series,
        span: &Span<L>,
        geodesic: &Geodesic<L>,
        circle: &Circle,
    ) -> [Real<L>; O];
}

/// Reports s.
pub struct Distance;

impl Report<1> for Distance {
    const INLINE: bool = true;

    #[inline(always)]
    fn of<L: Lanes>(
        &self,
        _: &Series,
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
    const INLINE: bool = true;

    #[inline(always)]
    fn of<L: Lanes>(
        &self,
        _: &Series,
        _: &Span<L>,
        geodesic: &Geodesic<L>,
        circle: &Circle,
    ) -> [Real<L>; 3] {
        let (faz, baz) = geodesic.triangle.azimuths(circle);
        [geodesic.distance, faz, baz]
    }
}

/// From a latitude to the fields of a [`Latitude`].
pub struct Reduce {
    pub ellipsoid: Ellipsoid,
    pub unit: Unit,
}

/// A latitude that serves every element, reduced once.
pub type Known = Option<[f64; 4]>;

impl Reduce {
    /// The latitude, if the input repeats a valid one for enough elements to repay the work.
    #[inline]
    pub fn known(&self, backend: Backend, lat: &Input, len: usize) -> Known {
        if len < 48 { None } else { self.single(backend, [lat.repeated()?, 0.0]).ok() }
    }

    #[inline(always)]
    fn latitude<L: Lanes>(&self, known: &Known, lat: Real<L>) -> Latitude<L> {
        match known {
            Some(fields) => Latitude::from_fields(splat(*fields)),
            None => Latitude::reduce(self.ellipsoid, lat, self.unit.circle()),
        }
    }
}

impl Kernel<2, 4> for Reduce {
    const BUNDLED: bool = false;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 2] {
        self.unit.point_bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [lat, _]: [Real<L>; 2]) -> ([Real<L>; 4], Mask<L>) {
        let Latitude { size, sin, cos, stretch } = self.latitude(&None, lat);
        ([size, sin, cos, stretch], Mask::none())
    }
}

/// From (lat1, lon1, lat2, lon2) to what `R` reports.
pub struct InverseKernel<'a, R> {
    pub series: &'a Series,
    pub unit: Unit,
    pub report: R,
    pub known: [Known; 2],
}

impl<'a, R> InverseKernel<'a, R> {
    #[inline(always)]
    pub fn new(series: &'a Series, unit: Unit, report: R) -> Self {
        Self { series, unit, report, known: [None; 2] }
    }

    #[inline(always)]
    pub fn span<L: Lanes>(&self, [lat1, lon1, lat2, lon2]: [Real<L>; 4]) -> Span<L> {
        let reduce = Reduce { ellipsoid: self.series.ellipsoid, unit: self.unit };
        let (from, to) =
            (reduce.latitude(&self.known[0], lat1), reduce.latitude(&self.known[1], lat2));
        Span::between((from, lon1), (to, lon2), self.unit.circle())
    }

    /// On a sphere every report has the great circle's distance. It is found first, since a call in
    /// the middle of a kernel would send every register to memory.
    #[inline(always)]
    fn on_sphere<L: Lanes>(&self, points: [Real<L>; 4]) -> Option<Real<L>> {
        let Ellipsoid { a, f } = self.series.ellipsoid;
        if f == 0.0 {
            Some(great_circle::distance_apart(a, points, self.unit.circle()))
        } else {
            None
        }
    }

    #[inline(always)]
    fn report<L: Lanes, const O: usize>(
        &self,
        on_sphere: Option<Real<L>>,
        span: &Span<L>,
        geodesic: Geodesic<L>,
    ) -> [Real<L>; O]
    where
        R: Report<O>,
    {
        let distance = on_sphere.unwrap_or(geodesic.distance);
        self.report.of(self.series, span, &Geodesic { distance, ..geodesic }, self.unit.circle())
    }
}

impl<R: Report<O>, const O: usize> Kernel<4, O> for InverseKernel<'_, R> {
    const HARD: Hard = Hard::Together;
    const SORTED: bool = true;

    #[inline(always)]
    fn short_lines(&self) -> Option<(f64, &Circle)> {
        let is_great_circle = O == 1 && self.series.ellipsoid.f == 0.0;
        short::widest(self.series).filter(|_| !is_great_circle).map(|x| (x, self.unit.circle()))
    }

    #[inline(always)]
    fn changes<L: Lanes>(&self, [lat1, lon1, lat2, lon2]: [Real<L>; 4]) -> [Real<L>; 2] {
        [lat2 - lat1, lon2 - lon1]
    }

    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        self.unit.pair_bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, points: [Real<L>; 4]) -> ([Real<L>; O], Mask<L>) {
        // A report of one number is the distance.
        let Ellipsoid { a, f } = self.series.ellipsoid;
        if O == 1 && f == 0.0 {
            return ([great_circle::distance(a, points, self.unit.circle()); O], Mask::none());
        }
        let (on_sphere, span) = (self.on_sphere(points), self.span(points));
        let (geodesic, hard) = if const { R::INLINE && L::FUSED } {
            inverse::solve_inline(self.series, &span)
        } else {
            inverse::solve(self.series, &span)
        };
        (self.report(on_sphere, &span, geodesic), hard)
    }

    #[inline(always)]
    fn rescue<L: Lanes>(&self, points: [Real<L>; 4]) -> [Real<L>; O] {
        let (on_sphere, span) = (self.on_sphere(points), self.span(points));
        self.report(on_sphere, &span, antipodal::solve(self.series, &span))
    }
}

/// From (lat1, lon1, lat2, lon2) to a number with the same nearest `f32` as the distance.
pub struct FloatDistance<'a>(pub InverseKernel<'a, Distance>);

impl Kernel<4, 1> for FloatDistance<'_> {
    const HARD: Hard = Hard::Together;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        self.0.unit.pair_bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, points: [Real<L>; 4]) -> ([Real<L>; 1], Mask<L>) {
        let (series, span) = (self.0.series, self.0.span(points));
        if !(!short::spans(series, &span)).any() {
            return ([short::inverse(series, &span).distance], Mask::none());
        }
        for_a_float(estimate::distance(series, &span), series.ellipsoid.a)
    }

    #[inline(always)]
    fn rescue<L: Lanes>(&self, points: [Real<L>; 4]) -> [Real<L>; 1] {
        let (series, span) = (self.0.series, self.0.span(points));
        let (found, hard) = inverse::solve(series, &span);
        [if hard.any() {
            hard.select(antipodal::solve(series, &span).distance, found.distance)
        } else {
            found.distance
        }]
    }
}

/// From (lat1, lon1, faz, s) to (lat2, lon2, baz). Unless it `WRAPS`, lon2 is the change of longitude, as
/// Vincenty has it.
pub struct DirectKernel<'a, const WRAPS: bool = true> {
    pub series: &'a Series,
    pub unit: Unit,
    pub with_baz: bool,
    pub known: Known,
}

/// The bounds of (lat1, lon1, faz, s).
#[inline(always)]
pub fn direct_bounds(ellipsoid: Ellipsoid, unit: Unit) -> [Bound; 4] {
    let distance = Bound::length(1e6, ellipsoid.a, Error::BadDistance);
    [unit.latitude_bound(), Bound::LONGITUDE, Bound::AZIMUTH, distance]
}

impl<const WRAPS: bool> Kernel<4, 3> for DirectKernel<'_, WRAPS> {
    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        direct_bounds(self.series.ellipsoid, self.unit)
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [lat, lon, faz, s]: [Real<L>; 4]) -> ([Real<L>; 3], Mask<L>) {
        let circle = self.unit.circle();
        let reduce = Reduce { ellipsoid: self.series.ellipsoid, unit: self.unit };
        let line = Line::from_reduced(&reduce.latitude(&self.known, lat), lon, faz, circle);
        if WRAPS {
            return (line.position(self.series, s, self.with_baz, circle), Mask::none());
        }
        let arc = line.arc_of(self.series, s);
        let [lat, omega, baz] = line.spot(arc.turn).angles(self.series.ellipsoid.f, true);
        ([lat.to(circle), omega.plus(-arc.lead).to(circle), baz.azimuth(circle)], Mask::none())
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
        ([great_circle::distance(self.radius, points, self.unit.circle())], Mask::none())
    }
}

/// The same, as a number with the same nearest `f32`.
pub struct FloatGreatCircle(pub GreatCircleKernel);

impl FloatGreatCircle {
    #[inline(always)]
    pub fn finish<L: Lanes>(&self, haversine: Real<L>) -> ([Real<L>; 1], Mask<L>) {
        for_a_float(great_circle::estimate(haversine), self.0.radius)
    }
}

impl Kernel<4, 1> for FloatGreatCircle {
    const GRAIN: usize = 131_072;
    const HARD: Hard = Hard::Together;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        self.0.bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, points: [Real<L>; 4]) -> ([Real<L>; 1], Mask<L>) {
        self.finish(great_circle::haversine(points, self.0.unit.circle()))
    }

    #[inline(always)]
    fn rescue<L: Lanes>(&self, points: [Real<L>; 4]) -> [Real<L>; 1] {
        [great_circle::distance_apart(self.0.radius, points, self.0.unit.circle())]
    }
}

/// A distance from an estimate in radii with its error, and the lanes whose nearest `f32` is in doubt.
#[inline(always)]
fn for_a_float<L: Lanes>([radii, error]: [Real<L>; 2], a: f64) -> ([Real<L>; 1], Mask<L>) {
    let (least, most) = ((radii - error) * a, (radii + error) * a);
    ([most], !most.in_24_bits().le(least.in_24_bits()))
}
