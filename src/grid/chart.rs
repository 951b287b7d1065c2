//! Pieces of edges in the plane of longitude and latitude: where each can be, and which side of it
//! a point is on.
//!
//! A straight piece is a segment of that plane. A geodesic one stays in a thin band about the segment
//! between its ends, so only a point inside the band needs the geodesic itself.

use std::f64::consts::FRAC_PI_4;

use bytemuck::{Pod, Zeroable};

use crate::array::Run;
use crate::array::kernels::{Azimuths, InverseKernel};
use crate::ellipsoid::Ellipsoid;
use crate::geodesic::Series;
use crate::lanes::{Circle, Real, SinCos};
use crate::line::segment::in_range;
use crate::search::chords::{Chords, SLACK};
use crate::solver::Solver;

/// A point within this many radii of a geodesic edge, or radians of a straight one, is on it.
const ON_EDGE: f64 = 5e-15;
/// Stands for infinity, and still gives 0 when multiplied by 0.
const HUGE: f64 = 1e30;

/// How the vertices of a ring are joined.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Edges {
    /// Straight in longitude and latitude, as in GeoJSON, shapefiles and boxes. A ring lies in that
    /// plane just as it is given: from −170° to 170° is 340° wide.
    Straight,
    /// By shortest geodesics, as in a model's mesh. A ring encloses its smaller side.
    Geodesic,
}

/// A point of a chain, and the piece from there to the next link.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Link {
    pub lat: f64,
    /// With geodesic edges it is within half a turn of 0.
    pub lon: f64,
    /// The number of the vertex, or [`Link::INSERTED`].
    pub vertex: u32,
    pub region: u32,
    /// The most that the piece's latitude strays from the segment's.
    pub bulge: f32,
    /// The half width of its band, times the segment's length. It is infinite if the piece meets the
    /// antimeridian from the west, since the segment then says nothing.
    pub band: f32,
}

impl Link {
    /// Marks a point at which an edge was cut.
    pub const INSERTED: u32 = u32::MAX;

    #[inline(always)]
    pub fn point(&self) -> [f64; 2] {
        [self.lat, self.lon]
    }
}

/// A valid point, brought into the ranges of outputs.
#[inline]
pub fn normal(point @ [lat, lon]: [f64; 2], circle: &Circle) -> [f64; 2] {
    if lat.abs() <= circle.quarter && lon.abs() <= 2.0 * circle.quarter {
        point
    } else {
        in_range(point.map(Real), circle).map(|x| x.0)
    }
}

/// The plane. Its numbers are in the solver's unit of angle.
#[derive(Clone, Copy)]
pub struct Chart {
    pub solver: Solver,
    pub edges: Edges,
    pub circle: &'static Circle,
    /// The longitude at which the plane is joined to itself. With straight edges it never is.
    pub seam: f64,
    /// The latitude that covers [`ON_EDGE`] and all rounding.
    pub slack: f64,
}

impl Chart {
    #[inline(always)]
    pub fn new(solver: Solver, edges: Edges) -> Self {
        let circle = solver.unit.circle();
        let seam = if edges == Edges::Straight { f64::INFINITY } else { 2.0 * circle.quarter };
        Self { solver, edges, circle, seam, slack: SLACK * circle.from_radians }
    }

    /// The one name of a meridian: the seam's is the western.
    #[inline(always)]
    pub fn meridian(&self, lon: f64) -> f64 {
        if lon < self.seam { lon } else { -lon }
    }

    /// The meridians of a piece's ends, and whether it crosses the seam.
    #[inline(always)]
    pub fn meridians(&self, [from, to]: &[Link; 2]) -> ([f64; 2], bool) {
        let (one, other) = (self.meridian(from.lon), self.meridian(to.lon));
        ([one, other], (other - one).abs() > self.seam)
    }

    /// An edge's ends, the same whichever way it is given, and whether they have been exchanged. Where two
    /// shortest lines tie, the solver's choice depends on the start, and an edge must not.
    #[inline(always)]
    pub fn undirected(&self, ends: [&Link; 2]) -> ([f64; 4], bool) {
        let [one, other] = ends.map(|end| [end.lat, self.meridian(end.lon)]);
        let [[lat1, lon1], [lat2, lon2]] = if other < one { [other, one] } else { [one, other] };
        ([lat1, lon1, lat2, lon2], other < one)
    }

    /// Whether two shortest lines may join an edge's ends. They are then at opposite latitudes or, on a prolate
    /// body, on opposite meridians.
    #[inline(always)]
    pub fn may_tie(&self, [from, to]: [&Link; 2]) -> bool {
        let east = self.eastward(&[*from, *to]).abs();
        east > self.circle.quarter && (from.lat + to.lat).abs().min(self.seam - east) <= self.slack
    }

    /// How far a piece goes east. A step across the seam keeps its sign even if it rounds to 0.
    #[inline(always)]
    pub fn eastward(&self, piece: &[Link; 2]) -> f64 {
        let ([one, other], goes_round) = self.meridians(piece);
        let change = other - one;
        if goes_round { (2.0 * self.seam - change.abs()).copysign(-change) } else { change }
    }

    #[inline(always)]
    pub fn is_pole(&self, lat: f64) -> bool {
        lat.abs() == self.circle.quarter && self.edges == Edges::Geodesic
    }

    /// 1 / (1 − (2φ / π)²). Times φ it is at least tan φ, and times 4 / π at least sec φ.
    #[inline(always)]
    fn narrowing(&self, lat: f64) -> f64 {
        let (quarter, size) = (self.circle.quarter, lat.abs());
        if size < quarter {
            quarter * quarter / ((quarter - size) * (quarter + size))
        } else {
            HUGE
        }
    }

    /// The longitude that covers [`ON_EDGE`] and all rounding at a latitude.
    #[inline(always)]
    pub fn margin(&self, lat: f64) -> f64 {
        self.slack * if self.edges == Edges::Straight { 1.0 } else { 2.0 * self.narrowing(lat) }
    }

    /// The southern and northern limits of a piece, with the slack.
    #[inline(always)]
    pub fn lats(&self, [from, to]: &[Link; 2]) -> [f64; 2] {
        let (low, high) = if from.lat < to.lat { (from.lat, to.lat) } else { (to.lat, from.lat) };
        let room = f64::from(from.bulge) + self.slack;
        [low - room, high + room]
    }

    /// The length of a path along a meridian and the smaller parallel, in radians on a sphere. The
    /// geodesic is no longer.
    #[inline(always)]
    pub fn path(&self, piece @ [from, to]: &[Link; 2]) -> f64 {
        let Circle { quarter, to_radians, .. } = *self.circle;
        let colatitude = (quarter - from.lat.abs().max(to.lat.abs())) * to_radians;
        ((to.lat - from.lat).abs() + self.eastward(piece).abs() * colatitude.min(1.0)) * to_radians
    }

    /// Gives each geodesic piece of a part its bulge and its band.
    ///
    /// Let T be a piece's length over the least radius of curvature, and let a parameter run from 0
    /// to 1 along it. Then |φ′| ≤ T, |φ″| ≤ T² (3.5 |f| + tan φ) and |λ″| ≤ T² tan φ sec φ, and a function
    /// strays from its chord by at most an eighth of its second derivative.
    pub fn set_bands(&self, links: &mut [Link]) {
        const ROUNDED_UP: f64 = 1.001;
        let (f, Circle { to_radians, from_radians, .. }) = (self.solver.ellipsoid.f, *self.circle);
        let Chords { least, greatest, sharpest, .. } = Chords::new(f);
        let magnification = greatest * greatest / least / sharpest * ROUNDED_UP;
        for first in 0..links.len() - 1 {
            let piece @ [from, to] = &[links[first], links[first + 1]];
            let arc = self.path(piece) * magnification;
            let highest = from.lat.abs().max(to.lat.abs()) + 0.5 * arc * from_radians;
            let (narrowing, eighth) = (self.narrowing(highest), 0.125 * arc * arc * from_radians);
            let (tangent, secant) = (highest * to_radians * narrowing, narrowing / FRAC_PI_4);
            let bulge = (eighth * (3.5 * f.abs() + tangent)).min(0.5 * arc * from_radians);
            let (across, up) = ((to.lon - from.lon).abs(), (to.lat - from.lat).abs());
            let band = across * bulge + up * (eighth * tangent * secant).min(across * ROUNDED_UP);
            let meets_seam = across > self.seam || from.lon.max(to.lon) == self.seam;
            links[first].bulge = bulge as f32;
            links[first].band = if meets_seam { f32::INFINITY } else { band as f32 };
        }
    }

    /// A point whose longitude is a meridian's one name, ready to be tried against pieces.
    #[inline(always)]
    pub fn ray(&self, [lat, lon]: [f64; 2]) -> NorthRay<'_> {
        let margin = self.margin(lat);
        // Here a piece can be close that the plane puts a turn away.
        let is_by_seam = lon.abs() + margin >= self.seam;
        NorthRay { chart: self, lat, lon, margin: if is_by_seam { HUGE } else { margin } }
    }
}

/// The meridian from a point to the north. A piece owns the meridian of its western end and not that
/// of its eastern, so a ray through a vertex counts it once.
pub struct NorthRay<'a> {
    chart: &'a Chart,
    lat: f64,
    lon: f64,
    margin: f64,
}

impl NorthRay<'_> {
    #[inline(always)]
    pub fn has_on_its_west(&self, link: &Link) -> bool {
        self.chart.meridian(link.lon) <= self.lon
    }

    /// Whether it crosses a piece. `None` if it starts on it.
    #[inline(always)]
    pub fn crosses(&self, piece @ [from, to]: &[Link; 2]) -> Option<bool> {
        let (across, up) = (to.lon - from.lon, to.lat - from.lat);
        let left = across * (self.lat - from.lat) - up * (self.lon - from.lon);
        let doubt = f64::from(from.band) + across.abs() * self.chart.slack + up.abs() * self.margin;
        if left.abs() <= doubt {
            return self.crosses_in_band(piece);
        }
        let (starts_west, ends_west) = (from.lon <= self.lon, to.lon <= self.lon);
        Some((starts_west != ends_west) & ((left < 0.0) == starts_west))
    }

    #[cold]
    #[inline(never)]
    fn crosses_in_band(&self, piece @ [from, to]: &[Link; 2]) -> Option<bool> {
        let Self { chart, lat, lon, .. } = *self;
        let (([one, other], goes_round), [south, north]) =
            (chart.meridians(piece), chart.lats(piece));
        let spans = ((one <= lon) != (other <= lon)) != goes_round;
        if lat < south || lat > north {
            return Some(spans && lat < south);
        }
        let margin = chart.margin(lat);
        let is_beside =
            |end: f64| (end - lon).abs().min(2.0 * chart.seam - (end - lon).abs()) <= margin;
        if !(spans || is_beside(one) || is_beside(other)) {
            return Some(false);
        }
        // A grid of queries meets these often, and they need no geodesic.
        let is_at =
            |end: &Link, meridian| end.lat == lat && (meridian == lon || chart.is_pole(lat));
        let is_along = one == lon && other == lon && (from.lat < lat) != (to.lat < lat);
        if is_at(from, one) || is_at(to, other) || is_along {
            return None;
        }
        let Offset { length, along, right } = match chart.edges {
            Edges::Straight => self.offset_in_plane(piece),
            Edges::Geodesic => self.offset_on_body(piece),
        };
        let beyond = (-along).max(along - length).max(0.0);
        if beyond * beyond + right * right <= ON_EDGE * ON_EDGE {
            return None;
        }
        // Off an end, or beside a piece too short to have a direction, the side may be rounding.
        let starts_north = if beyond > right.abs() || length < 0.4 * ON_EDGE {
            lat > if along < 0.0 { from.lat } else { to.lat }
        } else {
            (right < 0.0) == chart.eastward(piece).is_sign_positive()
        };
        Some(spans && !starts_north)
    }

    fn offset_in_plane(&self, [from, to]: &[Link; 2]) -> Offset {
        let [across, up, x, y] =
            [to.lon - from.lon, to.lat - from.lat, self.lon - from.lon, self.lat - from.lat];
        let (length, scale) = ((across * across + up * up).sqrt(), self.chart.circle.to_radians);
        let [along, right] = match length {
            ..1e-100 => [x, y],
            _ => [(across * x + up * y) / length, (up * x - across * y) / length],
        };
        Offset { length: length * scale, along: along * scale, right: right * scale }
    }

    fn offset_on_body(&self, [from, to]: &[Link; 2]) -> Offset {
        let Self { chart: Chart { solver, circle, .. }, lat, lon, .. } = *self;
        let series = &Series::new(Ellipsoid::new(1.0, solver.ellipsoid.f));
        let [mut s, mut faz] = [[0.0; 4]; 2];
        let _ = InverseKernel::new(series, solver.unit, Azimuths::BACK).sweep(
            solver.executor.backend(),
            [&[from.lat; 4], &[from.lon; 4], &[to.lat, lat, lat, lat], &[to.lon, lon, lon, lon]],
            [Some(&mut s), Some(&mut faz), None],
        );
        let angle = SinCos::<f64>::of_difference(Real(faz[1]), Real(faz[0]), circle);
        Offset { length: s[0], along: s[1] * angle.cos.0, right: s[1] * angle.sin.0 }
    }
}

/// A piece's length, and where a point is from its start, in radii or radians.
struct Offset {
    length: f64,
    along: f64,
    right: f64,
}

/// The piece that starts at a link.
#[inline(always)]
pub fn piece(links: &[Link], first: usize) -> &[Link; 2] {
    &links[first..first + 2].as_chunks().0[0]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::angle::Unit;

    #[test]
    fn a_geodesic_stays_in_its_band_and_between_its_latitudes() {
        let mut rng = fastrand::Rng::with_seed(19);
        for f in [0.0, 0.0034, 0.2, -0.2].repeat(10_000) {
            let solver = Solver::new(Ellipsoid::new(1.0, f), Unit::Degrees).unwrap();
            let lat = 90.0 - 90.0 * rng.f64().powi(3);
            let (faz, s) = (360.0 * rng.f64(), 0.1 * 10f64.powf(-4.0 * rng.f64()));
            let at = |s| {
                solver.direct(lat, 0.0, faz, s).map(|x| Link {
                    lat: x.lat2,
                    lon: x.lon2,
                    ..Link::default()
                })
            };
            let (chart, mut piece) =
                (Chart::new(solver, Edges::Geodesic), [0.0, s].map(|s| at(s).unwrap()));
            chart.set_bands(&mut piece);
            let (on, [from, to], [south, north]) =
                (at(s * rng.f64()).unwrap(), piece, chart.lats(&piece));
            let (across, up) = (to.lon - from.lon, to.lat - from.lat);
            let left = across * (on.lat - from.lat) - up * (on.lon - from.lon);
            let rounding = across.abs() * chart.slack + up.abs() * chart.margin(on.lat);
            assert!(left.abs() <= f64::from(from.band) + rounding, "{f} {lat} {faz} {s}");
            assert!((south..=north).contains(&on.lat), "{f} {lat} {faz} {s}");
        }
    }
}
