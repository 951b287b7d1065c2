//! Draws one geodesic as straight pieces, which stay on the map.

use super::{Map, Point};
use crate::error::Error;
use crate::lanes::{Angle, Real, SinCos};
use crate::solver::{Inverse, Solver};

/// So many halvings leave nothing of any edge.
const HALVINGS: usize = 56;

pub struct Pen {
    pub solver: Solver,
    pub tolerance: f64,
    /// A ring's parts end wherever they meet the map's border, and leave out what runs along it.
    pub is_ring: bool,
    pub map: Map,
}

/// A geodesic from longitude 0.
struct Edge {
    lat: f64,
    line: Inverse,
    /// Its whole change of longitude.
    change: f64,
}

/// A point of an edge, and its distance from the start.
type EdgePoint = (Point, f64);

impl Pen {
    pub fn draw(&mut self, from: Point, to: Point) -> Result<(), Error> {
        let circle = self.solver.unit.circle();
        let (quarter, half) = (circle.quarter, 2.0 * circle.quarter);
        let [[lat1, mut lon1], [lat2, mut lon2]] = [from, to].map(|[lat, lon]| {
            let wrapped = if lon.abs() <= half {
                lon
            } else {
                Angle::zero().wrapped_from(Real(lon), circle).0
            };
            [lat.clamp(-quarter, quarter), wrapped]
        });
        if lon1.abs() == half {
            lon1 =
                self.map.last().map(|[_, lon]| lon).filter(|lon| lon.abs() == half).unwrap_or(lon1);
        }
        let mut change = lon2 - lon1;
        if change.abs() > half {
            change -= (2.0 * half).copysign(change);
        }
        let line = self.solver.inverse(lat1, 0.0, lat2, change)?;
        let heading = SinCos::of(Real(line.faz), circle);

        // Meridians are straight. A pole is a whole side of the map, and a line leaves it from where it will.
        match [lat1, lat2].map(|lat| lat.abs() == quarter) {
            [true, true] => {
                let lon = self.solver.direct(lat1, lon1, line.faz, 0.5 * line.s)?.lon2;
                return self.stroke([lat1, lon], [lat2, lon]);
            }
            [true, false] => return self.stroke([lat1, lon2], [lat2, lon2]),
            [false, at_pole] if at_pole || change == 0.0 => {
                return self.stroke([lat1, lon1], [lat2, lon1]);
            }
            _ if change.abs() == half && heading.sin.0.abs() < 1e-15 => {
                let pole = quarter.copysign(heading.cos.0);
                self.stroke([lat1, lon1], [pole, lon1])?;
                return self.stroke([pole, lon2], [lat2, lon2]);
            }
            _ if change.abs() == half => change = half.copysign(heading.sin.0),
            _ => {}
        }

        // An end on the antimeridian belongs to the side that the edge is on.
        let exit = half.copysign(change);
        lon1 = if lon1 == exit { -exit } else { lon1 };
        lon2 = if lon2 == -exit { exit } else { lon2 };
        let (edge, start, end) =
            (Edge { lat: lat1, line, change }, ([lat1, lon1], 0.0), ([lat2, lon2], line.s));
        if (lon2 > lon1) == (change > 0.0) {
            return self.follow(&edge, lon1, start, end);
        }
        let (mut before, mut after, mut lat) = (0.0, line.s, lat1);
        for _ in 0..HALVINGS {
            let (s, east);
            s = 0.5 * (before + after);
            [lat, east] = self.along(&edge, s)?;
            *if east.abs() < (exit - lon1).abs() { &mut before } else { &mut after } = s;
        }
        self.follow(&edge, lon1, start, ([lat, exit], after))?;
        self.follow(&edge, lon1 - 2.0 * exit, ([lat, -exit], after), end)
    }

    /// The latitude and the change of longitude at a distance.
    fn along(&self, edge: &Edge, s: f64) -> Result<Point, Error> {
        let end = self.solver.direct(edge.lat, 0.0, edge.line.faz, s)?;
        Ok([end.lat2, end.lon2.copysign(edge.change)])
    }

    /// Halves a part of an edge until each piece is straight enough. `origin` is the longitude of the edge's start.
    fn follow(
        &mut self,
        edge: &Edge,
        origin: f64,
        mut from: EdgePoint,
        to: EdgePoint,
    ) -> Result<(), Error> {
        let mut waiting = arrayvec::ArrayVec::<EdgePoint, HALVINGS>::from_iter([to]);
        while let Some(&to) = waiting.last() {
            let (s, [west, east]) = (0.5 * (from.1 + to.1), [from.0[1], to.0[1]]);
            if waiting.is_full() || s <= from.1 || s >= to.1 || self.is_straight(from, to) {
                self.stroke(from.0, to.0)?;
                (from, _) = (to, waiting.pop());
            } else {
                let [lat, change] = self.along(edge, s)?;
                waiting.push(([lat, (origin + change).clamp(west.min(east), west.max(east))], s));
            }
        }
        Ok(())
    }

    /// A curve strays from the geodesic between its ends by at most an eighth of its acceleration across the surface, and
    /// on a round body a little more. That of a straight line on the map has a simple bound.
    fn is_straight(&self, ([lat1, lon1], s1): EdgePoint, ([lat2, lon2], s2): EdgePoint) -> bool {
        let (ellipsoid, circle) = (self.solver.ellipsoid, self.solver.unit.circle());
        let [north, east] =
            [lat2 - lat1, lon2 - lon1].map(|change| change.abs() * circle.to_radians);
        let lowest = if lat1 * lat2 < 0.0 { 0.0 } else { lat1.abs().min(lat2.abs()) };
        // Near enough, these are the greatest sine and cosine of the latitude.
        let sin = (lat1.abs().max(lat2.abs()) * circle.to_radians).min(1.0);
        let cos = ((circle.quarter - lowest) * circle.to_radians).min(1.0);
        let swerve = [cos * east, (2.0 + 6.0 * ellipsoid.e2().abs()) * north];
        let acceleration = east * sin * (swerve[0] * swerve[0] + swerve[1] * swerve[1]).sqrt();
        let radius = ellipsoid.a / ((1.0 - ellipsoid.f.abs()) * (1.0 - ellipsoid.f.abs()));
        acceleration == 0.0
            || (0.15 * radius * acceleration <= self.tolerance && s2 - s1 <= 0.7 * ellipsoid.a)
    }

    fn stroke(&mut self, from: Point, to: Point) -> Result<(), Error> {
        let quarter = self.solver.unit.circle().quarter;
        let on_border = [from[0].abs() == quarter, from[1].abs() == 2.0 * quarter];
        let runs_along = (0..2).any(|i| on_border[i] && from[i] == to[i]);
        if from == to || (self.is_ring && runs_along) {
            return Ok(());
        }
        if self.map.last() != Some(from) || (self.is_ring && on_border.contains(&true)) {
            self.map.end_part()?;
        }
        self.map.add(from).and(self.map.add(to))
    }
}
