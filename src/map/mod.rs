//! Geodesic polylines and rings as a map of longitude and latitude draws them.

mod border;
mod edge;

use crate::area::parts::Parts;
use crate::array::{Input, Output, common_len};
use crate::error::Error;
use crate::refusal::Refusal;
use crate::solver::Solver;

/// The least tolerance, in radii, and the most vertices that one may be expected to add.
const FINEST: f64 = 1e-10;
const MOST_ADDED: f64 = 4e6;

/// A latitude and a longitude.
type Point = [f64; 2];

/// The parts of a polyline or a ring, with edges that are straight in longitude and latitude.
#[derive(Clone, Debug, PartialEq)]
pub struct Map {
    /// The latitudes of all the parts' vertices.
    pub lat: Vec<f64>,
    /// Their longitudes.
    pub lon: Vec<f64>,
    /// The first vertex of each part, and then the number of vertices.
    pub starts: Vec<usize>,
}

impl Solver {
    /// Makes a geodesic polyline, or a ring, into parts that GeoJSON and plotting programs draw rightly. Their edges
    /// are within the length `tolerance` of the geodesics, and they are cut at the antimeridian.
    ///
    /// A ring encloses its smaller side. Its parts are closed, along the antimeridian and a pole where need be. They
    /// run counter-clockwise, and a hole runs clockwise after its ring.
    ///
    /// ```
    /// use geodarc::{Ellipsoid, Solver, Unit};
    ///
    /// let earth = Solver::new(Ellipsoid::WGS84, Unit::Degrees)?;
    /// let tokyo_to_seattle = earth.to_map([&[35.6, 47.4], &[139.8, -122.3]], 1000.0, false)?;
    /// let cut = tokyo_to_seattle.starts[1];
    /// assert_eq!(tokyo_to_seattle.lon[cut - 1..=cut], [180.0, -180.0]);
    /// # Ok::<(), geodarc::Error>(())
    /// ```
    pub fn to_map(
        &self,
        vertices: [&[f64]; 2],
        tolerance: f64,
        is_ring: bool,
    ) -> Result<Map, Error> {
        self.to_map_columns(vertices.map(Input::plain), tolerance, is_ring)
    }

    /// [`Solver::to_map`] for columns of `[lat, lon]`.
    pub fn to_map_columns(
        &self,
        vertices: [Input; 2],
        tolerance: f64,
        is_ring: bool,
    ) -> Result<Map, Error> {
        let ((solver, scale), count) = (self.rescaled(), common_len(&vertices, &[])?);
        let (mut area, mut length) = ([0.0], [0.0]);
        let [area_out, length_out] = [&mut area, &mut length].map(|x| Some(Output::plain(x)));
        if is_ring {
            solver.polygon_area_columns(Parts::one(count), vertices, [area_out, length_out])?;
        } else {
            solver.polyline_length_columns(Parts::one(count), vertices, length_out)?;
        }
        let (a, scaled) = (solver.ellipsoid.a, tolerance / scale);
        if !(scaled >= FINEST * a && length[0] <= MOST_ADDED * (a * scaled).sqrt()) {
            return Err(Refusal::of(Error::BadTolerance, 2, tolerance).keep());
        }

        let quarter = self.unit.circle().quarter;
        let mut pen = edge::Pen { solver, tolerance: scaled, is_ring, map: Map::new()? };
        let vertex = |i: usize| vertices.each_ref().map(|column| column.get(i % count));
        for i in 0..count.saturating_sub(usize::from(!is_ring)) {
            pen.draw(vertex(i), vertex(i + 1))?;
        }
        pen.map.end_part()?;
        if is_ring { border::close(&pen.map, area[0] >= 0.0, quarter) } else { Ok(pen.map) }
    }
}

impl Map {
    fn new() -> Result<Self, Error> {
        let mut starts = Vec::new();
        push(&mut starts, 0)?;
        Ok(Self { lat: Vec::new(), lon: Vec::new(), starts })
    }

    fn point(&self, index: usize) -> Point {
        [self.lat[index], self.lon[index]]
    }

    /// The vertices of the part that is being drawn.
    fn open_part(&self) -> std::ops::Range<usize> {
        self.starts[self.starts.len() - 1]..self.lat.len()
    }

    fn last(&self) -> Option<Point> {
        self.open_part().next_back().map(|index| self.point(index))
    }

    /// Adds a vertex to the open part, unless that is its last already.
    fn add(&mut self, point @ [lat, lon]: Point) -> Result<(), Error> {
        if self.last() == Some(point) {
            return Ok(());
        }
        push(&mut self.lat, lat).and(push(&mut self.lon, lon))
    }

    fn end_part(&mut self) -> Result<(), Error> {
        self.end_part_of(2)
    }

    /// Ends the open part, or drops it if it has under so many vertices.
    fn end_part_of(&mut self, least: usize) -> Result<(), Error> {
        let part = self.open_part();
        if part.len() >= least {
            return push(&mut self.starts, part.end);
        }
        self.lat.truncate(part.start);
        self.lon.truncate(part.start);
        Ok(())
    }
}

fn push<T>(list: &mut Vec<T>, item: T) -> Result<(), Error> {
    list.try_reserve(1).map_err(|_| Error::NoMemory)?;
    list.push(item);
    Ok(())
}
