//! Where two geodesics cross.
//!
//! Two lines that are far from parallel cross twice in a circuit, near where their great circles
//! do. Newton's method slides a point along each until the two meet in space. Lanes whose lines are
//! nearly parallel, or cross beside an end, go to `bracketing`.

use std::f64::consts::PI;

use super::bracketing;
use super::contact::{Contact, Intersection};
use super::segment::{CLEARANCE, LinePoint, Segment, angle_near};
use crate::array::Quantity::{Code, Latitude, Longitude, Unbounded};
use crate::array::{Columns, Hard, Input, Kernel, Output, Run};
use crate::error::{Bound, Error};
use crate::geodesic::AuxiliaryPoint;
use crate::geodesic::direct::GeodesicLine;
use crate::geodesic::{self, Series};
use crate::lanes::{Circle, Lanes, Mask, Real, SinCos, Xyz};
use crate::refusal::Refusal;
use crate::solver::Solver;

/// Steps after which a lane goes to `bracketing` instead.
const PATIENCE: usize = 7;

/// Where two lines cross.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Crossing {
    /// Its latitude.
    pub lat: f64,
    /// Its longitude.
    pub lon: f64,
    /// Its distance from the first point: negative behind it.
    pub along1: f64,
    /// Its distance from the second point, likewise.
    pub along2: f64,
}

impl Solver {
    /// Where two shortest geodesics meet, each given as `[lat1, lon1, lat2, lon2]`; `None` if they
    /// miss. An end within 5e-15 radii of the other segment touches it, and is returned exactly.
    pub fn intersection(
        &self,
        first: [f64; 4],
        second: [f64; 4],
    ) -> Result<Option<Intersection>, Error> {
        let ends = std::array::from_fn(|i| if i < 4 { first[i] } else { second[i - 4] });
        let [code, lat, lon, along1, along2, overlap] =
            Segments(TwoLines::new(self)).single(self.executor.backend(), ends)?;
        let kinds = [Contact::Cross, Contact::Touch, Contact::Coincide];
        let kind = kinds.into_iter().find(|kind| f64::from(kind.code()) == code);
        Ok(kind.map(|kind| Intersection { lat, lon, along1, along2, overlap, kind }))
    }

    /// [`Solver::intersection`] from the ends of the first segment and then of the second, to
    /// whichever of `[kind, lat, lon, along1, along2, overlap]` are given. The kind is a
    /// [`Contact::code`]. A miss has 0 there, and NaN in the rest.
    pub fn intersection_columns(
        &self,
        ends: [Input; 8],
        mut outputs: [Option<Output>; 6],
    ) -> Result<(), Error> {
        let quantities = [Code, Latitude, Longitude, Unbounded, Unbounded, Unbounded];
        self.executor.apply(
            &Segments(TwoLines::new(self)),
            &mut Columns::new(&ends, &mut outputs, quantities, self.unit)?,
        )
    }

    /// Where two lines cross, each given as `[lat, lon, azimuth]`, as when two bearings fix a
    /// position. Of their crossings it is the one with the least `|along1| + |along2|`.
    pub fn crossing(&self, first: [f64; 3], second: [f64; 3]) -> Result<Crossing, Error> {
        let lines = std::array::from_fn(|i| if i < 3 { first[i] } else { second[i - 3] });
        let [lat, lon, along1, along2] =
            Lines(TwoLines::new(self)).single(self.executor.backend(), lines)?;
        Ok(Crossing { lat, lon, along1, along2 })
    }

    /// [`Solver::crossing`] from the first line and then the second, to whichever of the fields of
    /// [`Crossing`] are given, in their order.
    pub fn crossing_columns(
        &self,
        lines: [Input; 6],
        mut outputs: [Option<Output>; 4],
    ) -> Result<(), Error> {
        let quantities = [Latitude, Longitude, Unbounded, Unbounded];
        self.executor.apply(
            &Lines(TwoLines::new(self)),
            &mut Columns::new(&lines, &mut outputs, quantities, self.unit)?,
        )
    }
}

/// What the two kernels share.
struct TwoLines<'a> {
    solver: &'a Solver,
    series: Series,
}

/// A crossing of two lines.
struct Meeting<L> {
    arcs: [Real<L>; 2],
    /// The sine of the angle between the great circles.
    sine: Real<L>,
    /// (lat, lon, along1, along2).
    fields: [Real<L>; 4],
}

impl<'a> TwoLines<'a> {
    fn new(solver: &'a Solver) -> Self {
        Self { solver, series: Series::new(solver.ellipsoid) }
    }

    /// The crossing near the arcs `middles`. The mask has the lanes in doubt, `hard` among them.
    /// Only the `reach` of arc beyond the starts matters, and within little the lines bend little.
    #[inline(always)]
    fn meet<L: Lanes>(
        &self,
        lines: &[GeodesicLine<L>; 2],
        middles: [Real<L>; 2],
        reach: Real<L>,
        mut hard: Mask<L>,
    ) -> (Meeting<L>, Mask<L>) {
        let (series, circle) = (&self.series, self.solver.unit.circle());
        let (a, f) = (series.ellipsoid.a, series.ellipsoid.f);
        let apart = SinCos::of_difference(lines[1].lon, lines[0].lon, circle);
        let (one, other) =
            (lines[0].point_at(SinCos::zero()), rotated(lines[1].point_at(SinCos::zero()), apart));
        let poles = [one.at.cross(one.tangent), other.at.cross(other.tangent)];
        let (y, x) = (poles[1].dot(one.at), -poles[1].dot(one.tangent));
        let (sine, gap) = (y.hypot(x), one.at.minus(other.at));
        let size = ((reach + gap.dot(gap).sqrt()) * 2.0).min(1.0);
        hard = hard | sine.lt(size.mul_add(CLEARANCE * f.abs(), 1e-6));

        // The circles cross again half a turn along both.
        let mut guess = [
            angle_near(y, x, middles[0]),
            angle_near(-poles[0].dot(other.at), poles[0].dot(other.tangent), middles[1]),
        ];
        let offsets = [guess[0] - middles[0], guess[1] - middles[1]];
        let far = (offsets[0].abs() + offsets[1].abs()).gt(PI);
        for i in 0..2 {
            guess[i] = guess[i] - far.keep(Real::from(PI).flip_by(offsets[i]));
        }

        let (mut arcs, mut pending, mut steps) = (guess, !hard, 0);
        let points = loop {
            let points = [
                LinePoint::new(series, &lines[0], arcs[0]),
                LinePoint::new(series, &lines[1], arcs[1]),
            ];
            if !pending.any() || steps == PATIENCE {
                break points;
            }
            let rotation =
                apart.plus(SinCos::of(points[0].lead - points[1].lead, &Circle::RADIANS));
            let one = self.on_body(&lines[0], points[0].point);
            let other = rotated(self.on_body(&lines[1], points[1].point), rotation);
            // The steps that bring the two tangents nearest to each other.
            let (gap, normal) = (other.at.minus(one.at), one.tangent.cross(other.tangent));
            let (across, per_area) = (normal.cross(gap), 1.0 / normal.dot(normal));
            let changes =
                [across.dot(other.tangent) * per_area, across.dot(one.tangent) * per_area];
            for i in 0..2 {
                arcs[i] = pending.select(arcs[i] + changes[i].within(0.5), arcs[i]);
            }
            // A step δ leaves under (4 f + δ) δ² / sine.
            let moved = changes[0].abs() + changes[1].abs();
            pending = pending & !((moved + 4.0 * f.abs()) * moved.squared()).le(sine * 1e-16);
            steps += 1;
        };
        let strayed = ((arcs[0] - guess[0]).abs() + (arcs[1] - guess[1]).abs()).gt(0.6);
        let at = points[0].point.angles(f);
        let lon = at.change_of_longitude(points[0].lead).wrapped_from(lines[0].lon, circle);
        let fields =
            [at.latitude(circle), lon, points[0].radii * a + 0.0, points[1].radii * a + 0.0];
        (Meeting { arcs, sine, fields }, hard | pending | strayed)
    }

    /// The point on a body of radius 1, and its rate of change with the arc, but for the rotation by the lead.
    #[inline(always)]
    fn on_body<L: Lanes>(
        &self,
        line: &GeodesicLine<L>,
        AuxiliaryPoint { at, tangent }: AuxiliaryPoint<L>,
    ) -> AuxiliaryPoint<L> {
        let (ellipsoid, ratio) = (self.series.ellipsoid, 1.0 - self.series.ellipsoid.f);
        let rate = geodesic::Latitude::stretch_at(ellipsoid, at.z).mul_add(ratio, 1.0);
        let drift = line.cos_beta * line.azimuth.sin * ellipsoid.e2() / rate;
        let (x, y) = (drift.mul_add(at.y, tangent.x), (-drift).mul_add(at.x, tangent.y));
        AuxiliaryPoint {
            at: Xyz { z: at.z * ratio, ..at },
            tangent: Xyz { x, y, z: tangent.z * ratio },
        }
    }

    /// Whether the other crossing, half a turn along both lines, may be within `reach` of the
    /// middles, when this one is `offset` from them. Both are sums over the two lines.
    #[inline(always)]
    fn has_rival<L: Lanes>(&self, offset: Real<L>, reach: Real<L>, sine: Real<L>) -> Mask<L> {
        ((2.0 * PI - 1e-9 - offset - reach) * sine).lt(CLEARANCE * self.series.ellipsoid.f.abs())
    }
}

#[inline(always)]
fn rotated<L: Lanes>(point: AuxiliaryPoint<L>, angle: SinCos<L>) -> AuxiliaryPoint<L> {
    AuxiliaryPoint { at: point.at.rotated(angle), tangent: point.tangent.rotated(angle) }
}

/// From the ends of two segments to (kind, lat, lon, along1, along2, overlap).
struct Segments<'a>(TwoLines<'a>);

impl Kernel<8, 6> for Segments<'_> {
    const GRAIN: usize = 4096;
    const HARD: Hard = Hard::OneByOne;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 8] {
        let [lat, lon] = self.0.solver.unit.point_bounds();
        [lat, lon, lat, lon, lat, lon, lat, lon]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, ends: [Real<L>; 8]) -> ([Real<L>; 6], Mask<L>) {
        let ([first @ .., _, _, _, _], [_, _, _, _, second @ ..]) = (ends, ends);
        let (series, circle) = (&self.0.series, self.0.solver.unit.circle());
        let ((one, hard1), (other, hard2)) =
            (Segment::new(series, first, circle), Segment::new(series, second, circle));
        let (halves, reach) = ([one.arc * 0.5, other.arc * 0.5], one.arc + other.arc);
        let (Meeting { arcs, sine, fields }, hard) =
            self.0.meet(&[one.line, other.line], halves, reach, hard1 | hard2);

        let offsets = [(arcs[0] - halves[0]).abs(), (arcs[1] - halves[1]).abs()];
        let beyond = (offsets[0] - halves[0]).max(offsets[1] - halves[1]);
        let touching = (beyond.abs() * sine).lt(20.0 * bracketing::intersection::ON);
        let inside = beyond.lt(0.0);
        let rival = !inside & self.0.has_rival(offsets[0] + offsets[1], reach * 0.5, sine);
        let mut found = [inside.keep(f64::from(Contact::Cross.code())); 6];
        for i in 0..4 {
            found[i + 1] = inside.select(fields[i], f64::NAN);
        }
        found[5] = inside.select(0.0, f64::NAN);
        (found, hard | touching | rival)
    }

    fn solve_alone(&self, ends: [f64; 8]) -> Result<[f64; 6], Refusal> {
        let ([first @ .., _, _, _, _], [_, _, _, _, second @ ..]) = (ends, ends);
        Ok(Intersection::fields(bracketing::intersection::of_segments(
            self.0.solver,
            first,
            second,
        )?))
    }
}

/// From (lat, lon, azimuth) twice to the fields of [`Crossing`].
struct Lines<'a>(TwoLines<'a>);

impl Kernel<6, 4> for Lines<'_> {
    const GRAIN: usize = 4096;
    const BUNDLED: bool = false;
    const HARD: Hard = Hard::OneByOne;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 6] {
        let [lat, lon] = self.0.solver.unit.point_bounds();
        [lat, lon, Bound::AZIMUTH, lat, lon, Bound::AZIMUTH]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, given: [Real<L>; 6]) -> ([Real<L>; 4], Mask<L>) {
        let ([first @ .., _, _, _], [_, _, _, second @ ..]) = (given, given);
        let (ellipsoid, circle) = (self.0.series.ellipsoid, self.0.solver.unit.circle());
        let lines = [
            GeodesicLine::new(ellipsoid, first, circle),
            GeodesicLine::new(ellipsoid, second, circle),
        ];
        let (Meeting { arcs, sine, fields }, hard) =
            self.0.meet(&lines, [0.0.into(); 2], PI.into(), Mask::none());
        let offset = arcs[0].abs() + arcs[1].abs();
        (fields, hard | self.0.has_rival(offset, offset, sine))
    }

    fn solve_alone(&self, given: [f64; 6]) -> Result<[f64; 4], Refusal> {
        let ([first @ .., _, _, _], [_, _, _, second @ ..]) = (given, given);
        Ok(bracketing::intersection::of_lines(self.0.solver, [first, second])?)
    }
}
