//! Distances from each point of one list to each point of another.
//!
//! The lists are cut into tiles that fit the first-level cache. A tile's latitudes are reduced
//! once, and then serve every point of the other list.

use super::parallel::{PIECES_PER_THREAD, for_each};
use super::{Kernel, Machine, check, splat, sweep};
use crate::error::{Bound, Error};
use crate::geodesic::{Figure, Latitude, Span, antipodal, inverse};
use crate::lanes::{Backend, Lanes, Mask, Real};
use crate::{Ellipsoid, Unit};

const TILE: usize = 256;

/// A list of points.
#[derive(Clone, Copy)]
pub struct Points<'a> {
    lat: &'a [f64],
    lon: &'a [f64],
}

impl<'a> Points<'a> {
    pub fn new(lat: &'a [f64], lon: &'a [f64]) -> Result<Self, Error> {
        if lat.len() == lon.len() { Ok(Self { lat, lon }) } else { Err(Error::BadShape) }
    }

    fn len(self) -> usize {
        self.lat.len()
    }

    fn chunks(self, size: usize) -> impl Iterator<Item = Self> {
        self.lat.chunks(size).zip(self.lon.chunks(size)).map(|(lat, lon)| Self { lat, lon })
    }

    /// The error of the first bad point among the first `count`.
    fn check(self, unit: Unit, count: usize) -> Result<(), Error> {
        let mut points = self.lat.iter().zip(self.lon).take(count);
        points.try_for_each(|(&lat, &lon)| check(unit.point_bounds(), [lat, lon]))
    }
}

/// Fills `s[i * columns.len() + j]`, and returns the first bad cell's error.
pub fn fill(
    machine: Machine,
    figure: &Figure,
    unit: Unit,
    [rows, columns]: [Points; 2],
    s: &mut [f64],
) -> Result<(), Error> {
    if rows.len().checked_mul(columns.len()).ok_or(Error::TooLarge)? != s.len() {
        return Err(Error::BadShape);
    }
    if s.is_empty() {
        return Ok(());
    }
    // A piece is a band of whole rows or, when rows are few, part of one row.
    let threads = machine.threads(s.len(), Row::GRAIN);
    let pieces = if threads == 1 { 1 } else { threads * PIECES_PER_THREAD / 2 };
    let (height, width) = match rows.len() / pieces {
        0 => (1, (s.len() / pieces).next_multiple_of(TILE).min(columns.len())),
        height => (height, columns.len()),
    };
    let bands = rows.chunks(height).zip(s.chunks_mut(height * columns.len()));
    let pieces = bands.flat_map(|(band, s)| {
        columns
            .chunks(width)
            .zip(s.chunks_mut(height * width))
            .map(move |(part, s)| (band, part, s))
    });
    let matrix = Matrix { backend: machine.backend, figure, unit };
    for_each(threads, pieces, |(rows, columns, s)| matrix.fill(rows, columns, s))
        .or_else(|_| first_error(unit, rows, columns))
}

/// The error of the first bad cell, in the order of memory.
pub fn first_error(unit: Unit, rows: Points, columns: Points) -> Result<(), Error> {
    rows.check(unit, 1)?;
    columns.check(unit, usize::MAX)?;
    rows.check(unit, usize::MAX)
}

struct Matrix<'a> {
    backend: Backend,
    figure: &'a Figure,
    unit: Unit,
}

/// The fields of a [`Latitude`], for each point of a tile. NaN marks a bad point.
type Reduced = [[f64; TILE]; 4];

impl Matrix<'_> {
    /// The distance is symmetric to the bit, so the vectors run along whichever list suits them.
    fn fill(&self, rows: Points, columns: Points, s: &mut [f64]) -> Result<(), Error> {
        if columns.len() >= rows.len().min(TILE / 2) {
            self.fill_along(columns, rows, [1, columns.len()], s)
        } else {
            self.fill_along(rows, columns, [columns.len(), 1], s)
        }
    }

    /// A step in `along` or `across` moves through `s` by the matching one of `strides`.
    fn fill_along(
        &self,
        along: Points,
        across: Points,
        strides: [usize; 2],
        s: &mut [f64],
    ) -> Result<(), Error> {
        let (mut origins, mut targets) = ([[0.0; TILE]; 4], [[0.0; TILE]; 4]);
        let mut scattered = [0.0; TILE];
        let mut status = Ok(());
        for (i, group) in across.chunks(TILE).enumerate() {
            status = status.and(self.reduce(group, &mut origins));
            for (j, tile) in along.chunks(TILE).enumerate() {
                status = status.and(self.reduce(tile, &mut targets));
                let (len, [size, sin, cos, stretch]) = (tile.len(), &targets);
                let inputs = [&size[..len], &sin[..len], &cos[..len], &stretch[..len], tile.lon];
                for (k, &lon) in group.lon.iter().enumerate() {
                    let origin =
                        std::array::from_fn(|field| origins.get(field).map_or(lon, |f| f[k]));
                    let cells = &mut s[j * TILE * strides[0] + (i * TILE + k) * strides[1]..];
                    if strides[0] == 1 {
                        self.fill_row(origin, inputs, &mut cells[..len]);
                    } else {
                        self.fill_row(origin, inputs, &mut scattered[..len]);
                        let cells = cells.iter_mut().step_by(strides[0]);
                        cells.zip(&scattered[..len]).for_each(|(cell, &value)| *cell = value);
                    }
                }
            }
        }
        status
    }

    fn reduce(&self, points: Points, reduced: &mut Reduced) -> Result<(), Error> {
        let outputs = reduced.each_mut().map(|field| Some(&mut field[..points.len()]));
        let kernel = Reduce { ellipsoid: self.figure.ellipsoid, unit: self.unit };
        sweep(self.backend, &kernel, [points.lat, points.lon], outputs)
    }

    fn fill_row(&self, origin: [f64; 5], targets: [&[f64]; 5], cells: &mut [f64]) {
        if origin[0].is_nan() {
            cells.fill(f64::NAN);
        } else {
            // A bad target was reported when it was reduced.
            let _ = sweep(self.backend, &Row { matrix: self, origin }, targets, [Some(cells)]);
        }
    }
}

/// From (lat, lon) to the fields of a [`Latitude`].
struct Reduce {
    ellipsoid: Ellipsoid,
    unit: Unit,
}

impl Kernel<2, 4> for Reduce {
    #[inline(always)]
    fn bounds(&self) -> [Bound; 2] {
        self.unit.point_bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [lat, _]: [Real<L>; 2]) -> ([Real<L>; 4], Mask<L>) {
        let Latitude { size, sin, cos, stretch } =
            Latitude::reduce(self.ellipsoid, lat, self.unit.circle());
        ([size, sin, cos, stretch], Mask::none())
    }
}

/// From a reduced point and its longitude to its distance from `origin`, another of the same.
struct Row<'a> {
    matrix: &'a Matrix<'a>,
    origin: [f64; 5],
}

impl Row<'_> {
    #[inline(always)]
    fn span<L: Lanes>(&self, target: [Real<L>; 5]) -> Span<L> {
        #[inline(always)]
        fn point<L>([size, sin, cos, stretch, lon]: [Real<L>; 5]) -> (Latitude<L>, Real<L>) {
            (Latitude { size, sin, cos, stretch }, lon)
        }
        Span::between(point(splat(self.origin)), point(target), self.matrix.unit.circle())
    }
}

impl Kernel<5, 1> for Row<'_> {
    #[inline(always)]
    fn bounds(&self) -> [Bound; 5] {
        // NaN marks a bad target.
        [
            self.matrix.unit.latitude_bound(),
            Bound::FINITE,
            Bound::FINITE,
            Bound::FINITE,
            Bound::FINITE,
        ]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, target: [Real<L>; 5]) -> ([Real<L>; 1], Mask<L>) {
        let (geodesic, hard) = inverse::solve(self.matrix.figure, &self.span(target));
        ([geodesic.distance], hard)
    }

    #[inline(always)]
    fn rescue<L: Lanes>(&self, target: [Real<L>; 5]) -> [Real<L>; 1] {
        [antipodal::solve(self.matrix.figure, &self.span(target)).distance]
    }
}
