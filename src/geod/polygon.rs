//! A polygon that grows by a vertex or an edge at a time.

use super::{Detail, NAN, direct, inverse, reduced};
use crate::angle::Unit;
use crate::area::sum::{Sum, nearest_count};
use crate::ellipsoid::Ellipsoid;
use crate::solver::Solver;

/// `struct geod_polygon`.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct GeodPolygon {
    last: [f64; 2],
    first: [f64; 2],
    /// Between the edges and the equator.
    area: Sum,
    length: Sum,
    is_polyline: i32,
    /// 1 if the longitudes, as they were given, have left out an odd number of turns.
    odd_turns: i32,
    vertices: u32,
}

impl GeodPolygon {
    fn detail(&self) -> Detail {
        if self.is_polyline == 0 { Detail::Area } else { Detail::Ends }
    }

    pub fn add_vertex(&mut self, body: Ellipsoid, vertex @ [lat, lon]: [f64; 2]) {
        if self.vertices == 0 {
            self.first = vertex;
        } else {
            let [s, azimuth, .., area] =
                inverse(body, [self.last[0], self.last[1], lat, lon], self.detail())
                    .unwrap_or([NAN; 8]);
            let turns = (90f64.copysign(azimuth) - (reduced(lon) - reduced(self.last[1]))) / 360.0;
            self.odd_turns ^= nearest_count(turns) & 1;
            self.length.add(s);
            self.area.add(area);
        }
        (self.last, self.vertices) = (vertex, self.vertices.wrapping_add(1));
    }

    /// It needs a vertex to start from.
    pub fn add_edge(&mut self, body: Ellipsoid, [azimuth, s]: [f64; 2]) {
        if self.vertices > 0 {
            let [lat, lon, .., area] = direct(
                body,
                [self.last[0], self.last[1], azimuth, s],
                [false, true],
                self.detail(),
            );
            self.length.add(s);
            self.area.add(area);
            (self.last, self.vertices) = ([lat, lon], self.vertices.wrapping_add(1));
        }
    }

    /// The area and the perimeter. Unless the area is `signed`, a ring that runs the wrong way has the rest of the body.
    pub fn measure(mut self, body: Ellipsoid, clockwise: bool, signed: bool) -> [f64; 2] {
        if self.vertices < 2 || self.is_polyline != 0 {
            return [0.0, self.length.total()];
        }
        self.add_vertex(body, self.first);
        let whole = Solver::new(body, Unit::Degrees).map_or(NAN, |solver| solver.surface_area());
        // A ring that circles the axis is measured from a pole, not from the equator.
        self.area.add(f64::from(self.odd_turns) * 0.5 * whole);
        self.area.add(-whole * f64::from(nearest_count(self.area.total() / whole)));
        let area = if clockwise { self.area.total() } else { -self.area.total() };
        // An exact half is positive, whichever way its sum was rounded.
        let is_short = area < if signed { -0.5 * whole * (1.0 - 4.0 * f64::EPSILON) } else { 0.0 };
        [area + if is_short { whole } else { 0.0 }, self.length.total()]
    }
}

/// The signed area and the perimeter of a whole ring.
pub fn measure(body: Ellipsoid, [lat, lon]: [&[f64]; 2]) -> [f64; 2] {
    // Our own call settles these ties otherwise, and is more lenient past a pole.
    let is_special = |(i, j): (usize, usize)| {
        let may_tie = lat[i].abs() == 90.0 || reduced(lon[j] - lon[i]).abs() > 90.0;
        lat[i].abs() > 90.0 || (lat[i] == -lat[j] && may_tie)
    };
    if lat.len() > 2
        && !(0..lat.len()).zip((1..lat.len()).chain([0])).any(is_special)
        && let Ok(found) =
            Solver::new(body, Unit::Degrees).and_then(|solver| solver.polygon_area([lat, lon]))
    {
        return [found.area + 0.0, found.perimeter];
    }
    let mut polygon = GeodPolygon::default();
    lat.iter().zip(lon).for_each(|(&lat, &lon)| polygon.add_vertex(body, [lat, lon]));
    polygon.measure(body, false, true)
}
