//! The point of a geodesic that is nearest to a given point.
//!
//! Along a line the distance is convex within a quarter turn of the target and concave beyond, so
//! unless the target is near a pole of the line there is one foot in a circuit. Newton's method
//! reaches it from the sphere's in two or three steps. The other lanes go to `bracketing`.

use std::f64::consts::PI;

use super::bracketing;
use super::segment::{CLEARANCE, LinePoint, Segment, angle_near, in_range};
use crate::array::Quantity::{self, Longitude, Unbounded};
use crate::array::kernels::{Distance, ShortKernel};
use crate::array::{Columns, Hard, Input, Kernel, Output, Run};
use crate::error::{Bound, Error};
use crate::geodesic::InverseSolution;
use crate::geodesic::{Endpoints, Heading, Latitude, Series, inverse};
use crate::lanes::{Angle, Lanes, Mask, Real, SinCos, rough_arc_per_sin};
use crate::refusal::Refusal;
use crate::solver::Solver;

/// Steps after which a lane goes to `bracketing` instead.
const PATIENCE: usize = 6;

/// The nearest point of a segment or a line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Nearest {
    /// Its latitude.
    pub lat: f64,
    /// Its longitude.
    pub lon: f64,
    /// The distance from it to the given point: positive to the right of the direction of travel.
    pub cross_track: f64,
    /// The distance to it from the first end: negative behind that end.
    pub along_track: f64,
}

impl Solver {
    /// The point nearest to `[lat, lon]` on the shortest geodesic between the ends
    /// `[lat1, lon1, lat2, lon2]`. It may be an end, which is returned exactly.
    pub fn nearest_on_segment(&self, ends: [f64; 4], point: [f64; 2]) -> Result<Nearest, Error> {
        Foot::new(self, false).of_one(ends, point)
    }

    /// The nearest foot of a perpendicular from `[lat, lon]` to the geodesic through the ends
    /// `[lat1, lon1, lat2, lon2]`, which must differ.
    ///
    /// A geodesic does not close, so this means one circuit: π times the larger semiaxis each way
    /// from the middle of the two ends. If the distance has no minimum inside that circuit, the
    /// answer is the circuit's nearer end, which is no foot.
    pub fn nearest_on_line(&self, ends: [f64; 4], point: [f64; 2]) -> Result<Nearest, Error> {
        Foot::new(self, true).of_one(ends, point)
    }

    /// [`Solver::nearest_on_segment`] from `[lat1, lon1, lat2, lon2, lat, lon]` to whichever of the
    /// fields of [`Nearest`] are given, in their order.
    pub fn nearest_on_segment_columns(
        &self,
        inputs: [Input; 6],
        outputs: [Option<Output>; 4],
    ) -> Result<(), Error> {
        Foot::new(self, false).of_many(inputs, outputs)
    }

    /// The same for [`Solver::nearest_on_line`].
    pub fn nearest_on_line_columns(
        &self,
        inputs: [Input; 6],
        outputs: [Option<Output>; 4],
    ) -> Result<(), Error> {
        Foot::new(self, true).of_many(inputs, outputs)
    }
}

/// From (lat1, lon1, lat2, lon2, lat, lon) to the fields of [`Nearest`].
pub struct Foot<'a> {
    solver: &'a Solver,
    series: Series,
    whole_line: bool,
}

impl<'a> Foot<'a> {
    pub fn new(solver: &'a Solver, whole_line: bool) -> Self {
        Self { solver, series: Series::new(solver.ellipsoid), whole_line }
    }

    fn of_one(
        &self,
        [lat1, lon1, lat2, lon2]: [f64; 4],
        [lat, lon]: [f64; 2],
    ) -> Result<Nearest, Error> {
        let [lat, lon, cross_track, along_track] =
            self.single(self.solver.executor.backend(), [lat1, lon1, lat2, lon2, lat, lon])?;
        Ok(Nearest { lat, lon, cross_track, along_track })
    }

    fn of_many(&self, inputs: [Input; 6], mut outputs: [Option<Output>; 4]) -> Result<(), Error> {
        let quantities = [Quantity::Latitude, Longitude, Unbounded, Unbounded];
        self.solver
            .executor
            .apply(self, &mut Columns::new(&inputs, &mut outputs, quantities, self.solver.unit)?)
    }

    /// From the point at `arc`, the step toward the foot, the target's offset to the right, and
    /// the lanes that see it nearly antipodal. `toward` has the start and the target.
    #[inline(always)]
    fn sight<L: Lanes>(
        &self,
        segment: &Segment<L>,
        toward: &Endpoints<L>,
        arc: Real<L>,
    ) -> (Real<L>, Real<L>, Mask<L>) {
        let (series, f) = (&self.series, self.series.ellipsoid.f);
        let LinePoint { point, lead, .. } = LinePoint::new(series, &segment.line, arc);
        let (z, cos) = (point.at.z, point.cos_beta());
        let per_cos = 1.0 / cos;
        let behind = SinCos { sin: -point.at.y * per_cos, cos: point.at.x * per_cos };
        let lambda = toward.lambda.plus(behind).plus_small(lead, 2.0 * PI * f.abs());
        let endpoints =
            Endpoints { from: Latitude { sin: z, cos }, to: toward.to, lambda, change: lambda.sin };

        let (InverseSolution { triangle, .. }, hard) = inverse::solve(series, &endpoints);
        let spreading = endpoints.spreading(series, &triangle, triangle.arc().radians());
        let [behind, left] = triangle.start.relative_to(point.backward());
        // On a sphere this step reaches the foot at once.
        let ahead = -behind * (per_cos * triangle.per_sin_sigma()) * spreading.reduced_length;
        let step = Angle::atan2(ahead, spreading.scale12).radians()
            / (Latitude::stretch_at(series.ellipsoid, z) * (1.0 - f));
        (step, -left, hard)
    }
}

impl Kernel<6, 4> for Foot<'_> {
    const GRAIN: usize = 4096;
    const HARD: Hard = Hard::OneByOne;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 6] {
        let [lat, lon] = self.solver.unit.point_bounds();
        [lat, lon, lat, lon, lat, lon]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [ends @ .., lat, lon]: [Real<L>; 6]) -> ([Real<L>; 4], Mask<L>) {
        let (series, circle) = (&self.series, self.solver.unit.circle());
        let (a, f) = (series.ellipsoid.a, series.ellipsoid.f);
        let (segment, mut hard) = Segment::new(series, ends, circle);
        let Segment { line, arc: length, mut geodesic, .. } = segment;
        let target = Latitude::reduce(series.ellipsoid, lat, circle);
        let toward = Endpoints::between((segment.start, ends[1]), (target, lon), circle);

        // On a sphere the cosine of the distance is `swing` times that of the arc from the foot.
        let seen = toward.triangle(toward.lambda);
        let [ahead, _] =
            seen.start.relative_to(Heading { east: line.azimuth.sin, north: line.azimuth.cos });
        let (swing, guess) =
            (ahead.hypot(seen.sigma.cos), angle_near(ahead, seen.sigma.cos, length * 0.5));
        let remote = (guess - length * 0.5).abs();
        let unclear = swing.lt(CLEARANCE * f.abs() + 1e-3);
        let (mut low, mut high) = (Real::from(0.0), length);
        if self.whole_line {
            (low, high) = (guess - 1.0, guess + 1.0);
            hard = hard | unclear | ((PI - 1e-3 - remote) * swing).lt(8.0 * f.abs());
        } else {
            // Within this arc of the target the distance is convex, on any body.
            let apart = seen.sigma.sin * rough_arc_per_sin(seen.sigma.cos + 1.0);
            let convex = seen.sigma.cos.gt(0.0) & (apart + length).lt(1.5 - 2.5 * f.abs());
            hard = hard | (unclear & !convex);
        }

        let (mut arc, mut right) = (guess.max(low).min(high), Real::from(0.0));
        let mut pending = !hard;
        for _ in 0..PATIENCE {
            if !pending.any() {
                break;
            }
            let (step, offset, antipodal) = self.sight(&segment, &toward, arc);
            let next = (arc + step).max(low).min(high);
            // A step δ leaves about (4 f / swing + δ) δ².
            let moved = (next - arc).abs();
            let left = moved.mul_add(swing, 4.0 * f.abs()) * moved.squared();
            (arc, right) = (pending.select(next, arc), pending.select(offset, right));
            hard = hard | (pending & antipodal);
            pending = pending & !antipodal & !left.le(swing * 1e-16);
        }
        hard = hard | pending;

        // The distance is taken from the point as it is returned. Where the foot is on the far
        // side of the body, the distance can have a minimum at each end, so both are tried.
        let (mut at_start, mut at_end) = (arc.le(low), high.le(arc));
        if self.whole_line {
            hard = hard | at_start | at_end;
        }
        let foot = LinePoint::new(series, &line, arc);
        let at = foot.point.angles(f);
        let inner =
            [at.latitude(circle), at.change_of_longitude(foot.lead).wrapped_from(line.lon, circle)];
        let (start, end) =
            (in_range([ends[0], ends[1]], circle), in_range([ends[2], ends[3]], circle));
        let short = ShortKernel::new(series.ellipsoid, self.solver.unit, Distance);
        short.amend(std::array::from_mut(&mut geodesic.distance), ends);
        let (mut found, mut range) = ([Real::from(0.0); 4], Real::from(f64::INFINITY));
        let (mut trying, mut again) = (!hard, (at_start | at_end) & remote.gt(2.0) & !hard);
        while trying.any() {
            let near_lat = at_start.select(start[0], at_end.select(end[0], inner[0]));
            let near_lon = at_start.select(start[1], at_end.select(end[1], inner[1]));
            let near = (Latitude::reduce(series.ellipsoid, near_lat, circle), near_lon);
            let (sighted, antipodal) =
                inverse::solve(series, &Endpoints::between(near, (target, lon), circle));
            let points = [near_lat, near_lon, lat, lon];
            let mut sighted = sighted.between(series, points, circle);
            short.amend(std::array::from_mut(&mut sighted.distance), points);
            let [_, from_start] = sighted.triangle.start.relative_to(geodesic.triangle.start);
            let [_, from_end] = sighted.triangle.start.relative_to(geodesic.triangle.end);
            let side = at_start.select(from_start, at_end.select(from_end, right));
            let along = at_start.select(0.0, at_end.select(geodesic.distance, foot.radii * a));
            let along = if self.whole_line { along } else { along.min(geodesic.distance) };
            let cross = side.lt(0.0).select(0.0 - sighted.distance, sighted.distance);
            let better = trying & sighted.distance.le(range);
            for (field, value) in found.iter_mut().zip([near_lat, near_lon, cross, along]) {
                *field = better.select(value, *field);
            }
            (range, hard) = (sighted.distance, hard | (trying & antipodal));
            (trying, again, at_start, at_end) = (again, Mask::none(), at_end, at_start);
        }
        (found, hard)
    }

    fn solve_alone(&self, [ends @ .., lat, lon]: [f64; 6]) -> Result<[f64; 4], Refusal> {
        let bracketing = if self.whole_line {
            bracketing::nearest::on_line
        } else {
            bracketing::nearest::on_segment
        };
        Ok(bracketing(self.solver, ends, [lat, lon])?)
    }
}
