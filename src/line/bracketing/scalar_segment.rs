//! A geodesic segment: the common ground of waypoints, nearest points and intersections.

use crate::array::kernels::Azimuths;
use crate::error::Error;
use crate::lanes::{Circle, Real, SinCos};
use crate::line::measures::Measured;
use crate::line::segment::in_range;
use crate::solver::{Direct, Inverse, Solver};

/// The shortest geodesic between two points, and its continuation both ways.
///
/// Lengths here are the caller's divided by `scale`, so that nothing overflows on any body.
pub struct ScalarSegment {
    pub solver: Solver,
    pub scale: f64,
    pub length: f64,
    pub faz: f64,
    pub ends: [Direct; 2],
}

/// A point of a segment's line, and what is seen of a target from there.
#[derive(Clone, Copy)]
pub struct Sight {
    /// The distance from the segment's start.
    pub along: f64,
    pub from: Direct,
    /// The distance to the target.
    pub range: f64,
    /// The direction of the target, clockwise from that of the line.
    pub bearing: SinCos<f64>,
    /// The azimuth at the target, back toward this point.
    pub baz: f64,
    pub reduced_length: f64,
    pub scale12: f64,
}

/// A function's value at a [`Sight`], and the step along the line that should make it 0.
pub struct Residual {
    pub value: f64,
    pub step: f64,
}

impl ScalarSegment {
    pub fn new(solver: &Solver, ends: [f64; 4]) -> Result<Self, Error> {
        let (solver, scale) = solver.rescaled();
        let line = solver.inverse(ends[0], ends[1], ends[2], ends[3])?;
        Ok(Self {
            solver,
            scale,
            length: line.s,
            faz: line.faz,
            ends: exact_ends(solver.unit.circle(), ends, line),
        })
    }

    pub fn radius(&self) -> f64 {
        self.solver.ellipsoid.a
    }

    /// The point at a distance from the start. The ends are exact.
    pub fn at(&self, along: f64) -> Result<Direct, Error> {
        let [start, end] = self.ends;
        match along {
            0.0 => Ok(start),
            _ if along == self.length => Ok(end),
            _ => self.solver.direct(start.lat2, start.lon2, self.faz, along),
        }
    }

    pub fn sight(&self, along: f64, [lat, lon]: [f64; 2]) -> Result<Sight, Error> {
        let from = self.at(along)?;
        let [range, faz, baz, _, reduced_length, scale12, ..] = self
            .solver
            .report_in_general(Measured(None, Azimuths::BACK), [from.lat2, from.lon2, lat, lon])?;
        let bearing = self.bearing(&from, faz);
        Ok(Sight { along, from, range, bearing, baz, reduced_length, scale12 })
    }

    /// The direction `azimuth` at `point`, clockwise from the onward direction of its line.
    pub fn bearing(&self, point: &Direct, azimuth: f64) -> SinCos<f64> {
        let circle = self.solver.unit.circle();
        let from_behind = SinCos::of_difference(Real(azimuth), Real(point.baz), circle);
        SinCos { sin: -from_behind.sin, cos: -from_behind.cos }
    }

    /// Sights of `target` from `first` to `last`, evenly spaced and at most `spacing` radii apart.
    pub fn sample(
        &self,
        [first, last]: [f64; 2],
        spacing: f64,
        target: [f64; 2],
    ) -> impl Iterator<Item = Result<Sight, Error>> {
        let steps = ((last - first) / (spacing * self.radius())).ceil() as u32;
        let between =
            (0..steps).map(move |i| first + (last - first) * f64::from(i) / f64::from(steps));
        between.chain([last]).map(move |along| self.sight(along, target))
    }

    /// Where `residual` vanishes between two sights, at just one of which its value is positive.
    /// This is Newton's method, with bisection whenever a step would leave the bracket.
    pub fn root(
        &self,
        [mut low, mut high]: [Sight; 2],
        target: [f64; 2],
        residual: impl Fn(&Sight) -> Residual,
    ) -> Result<Sight, Error> {
        /// A Newton step this short, in radii, leaves only round-off.
        const LAST_STEP: f64 = 1e-10;
        /// Bisection alone needs 55.
        const MAX_STEPS: usize = 80;

        let (at_low, at_high) = (residual(&low), residual(&high));
        let mut sight = if at_low.step.abs() < at_high.step.abs() { low } else { high };
        for _ in 0..MAX_STEPS {
            let step = residual(&sight).step;
            let newton = sight.along + step;
            if step.abs() <= LAST_STEP * self.radius() {
                return self.sight(newton.clamp(low.along, high.along), target);
            }
            if high.along - low.along <= f64::EPSILON * self.radius() * 4.0 {
                break;
            }
            let inside = low.along < newton && newton < high.along;
            sight =
                self.sight(if inside { newton } else { low.along.midpoint(high.along) }, target)?;
            let like_low = (residual(&sight).value > 0.0) == (at_low.value > 0.0);
            *if like_low { &mut low } else { &mut high } = sight;
        }
        Ok(sight)
    }
}

/// The two ends of `line` as given, but within the ranges of outputs.
fn exact_ends(circle: &Circle, [lat1, lon1, lat2, lon2]: [f64; 4], line: Inverse) -> [Direct; 2] {
    let half_turn = 2.0 * circle.quarter;
    let reversed = (line.faz + half_turn.copysign(half_turn - line.faz)) % (2.0 * half_turn);
    [(lat1, lon1, reversed), (lat2, lon2, line.baz)].map(|(lat, lon, baz)| {
        let [Real(lat2), Real(lon2)] = in_range([Real(lat), Real(lon)], circle);
        Direct { lat2, lon2, baz }
    })
}
