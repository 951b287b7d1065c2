//! Distances from each point of one list to each point of another.
//!
//! The lists are cut into tiles that fit the first-level cache. A tile's latitudes are reduced
//! once, and then serve every point of the other list.

use std::array;

use super::kernels::Reduce;
use super::parallel::{PIECES_PER_THREAD, for_each};
use super::{Executor, Hard, Kernel, Run, check, splat};
use crate::angle::Unit;
use crate::error::{Bound, Error};
use crate::geodesic::{Latitude, Series, Span, antipodal, great_circle, inverse, short};
use crate::lanes::{Backend, Circle, Lanes, Mask, Real};

/// Latitudes, and as many longitudes.
#[derive(Clone, Copy)]
pub struct Points<'a> {
    lat: &'a [f64],
    lon: &'a [f64],
}

impl<'a> Points<'a> {
    pub fn new([lat, lon]: [&'a [f64]; 2]) -> Result<Self, Error> {
        if lat.len() == lon.len() { Ok(Self { lat, lon }) } else { Err(Error::BadShape) }
    }

    fn len(self) -> usize {
        self.lat.len()
    }

    fn chunks(self, size: usize) -> impl Iterator<Item = Self> {
        self.lat.chunks(size).zip(self.lon.chunks(size)).map(|(lat, lon)| Self { lat, lon })
    }

    /// The error of the first bad point.
    fn check(self, unit: Unit) -> Result<(), Error> {
        self.lat
            .iter()
            .zip(self.lon)
            .try_for_each(|(&lat, &lon)| check(unit.point_bounds(), [lat, lon]))
    }
}

/// Whole bundles on every back end.
const TILE: usize = 288;
/// The points of the other list for which a tile is reduced once.
const GROUP: usize = 48;

/// Fills `s[i * columns.len() + j]`, and returns the first bad cell's error.
pub fn fill(
    executor: Executor,
    series: &Series,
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
    let threads = executor.threads(s.len(), <Row as Kernel<5, 1>>::GRAIN);
    let pieces = if threads == 1 { 1 } else { threads * PIECES_PER_THREAD / 2 };
    let (height, width) = match rows.len() / pieces {
        0 => (1, (s.len() / pieces).next_multiple_of(TILE).min(columns.len())),
        height => (height, columns.len()),
    };
    let bands = rows.chunks(height).zip(s.chunks_mut(height * columns.len()));
    let pieces = bands.flat_map(|(band, s)| {
        let parts = columns.chunks(width).zip(s.chunks_mut(height * width));
        parts.map(move |(part, s)| (band, part, s))
    });
    let reduce = Reduce { ellipsoid: series.ellipsoid, unit };
    let matrix = Matrix { backend: executor.backend(), series, reduce };
    for_each(threads, pieces, |(rows, columns, s)| matrix.fill(rows, columns, s))
        .or_else(|_| first_error(unit, rows, columns))
}

/// The error of the first bad cell, in the order of memory.
pub fn first_error(unit: Unit, rows: Points, columns: Points) -> Result<(), Error> {
    rows.chunks(1).take(1).try_for_each(|first| first.check(unit))?;
    columns.check(unit)?;
    rows.check(unit)
}

struct Matrix<'a> {
    backend: Backend,
    series: &'a Series,
    reduce: Reduce,
}

impl Matrix<'_> {
    /// The distance is symmetric to the bit, so the vectors run along whichever list suits them.
    fn fill(&self, rows: Points, columns: Points, s: &mut [f64]) -> Result<(), Error> {
        match (rows.len(), columns.len()) {
            (height, width) if width >= height.min(TILE / 2) => {
                self.fill_along(columns, rows, [1, width], s)
            }
            (_, width) => self.fill_along(rows, columns, [width, 1], s),
        }
    }

    /// A step in `along` or `across` moves through `s` by the matching one of `strides`.
    #[inline(never)]
    fn fill_along(
        &self,
        along: Points,
        across: Points,
        strides: [usize; 2],
        s: &mut [f64],
    ) -> Result<(), Error> {
        let (mut origins, mut targets) = ([[0.0; GROUP]; 4], [[0.0; TILE]; 4]);
        let mut scattered = [0.0; TILE];
        let mut status = Ok(());
        for (i, group) in across.chunks(GROUP).enumerate() {
            status = status.and(self.reduce(group, &mut origins));
            for (j, tile) in along.chunks(TILE).enumerate() {
                status = status.and(self.reduce(tile, &mut targets));
                let (len, [size, sin, cos, stretch]) = (tile.len(), &targets);
                let inputs = [&size[..len], &sin[..len], &cos[..len], &stretch[..len], tile.lon];
                for (k, &lon) in group.lon.iter().enumerate() {
                    let row =
                        Row { matrix: self, latitude: array::from_fn(|f| origins[f][k]), lon };
                    let cells = &mut s[j * TILE * strides[0] + (i * GROUP + k) * strides[1]..];
                    if strides[0] == 1 {
                        row.fill(inputs, &mut cells[..len]);
                    } else {
                        row.fill(inputs, &mut scattered[..len]);
                        let cells = cells.iter_mut().step_by(strides[0]);
                        cells.zip(&scattered[..len]).for_each(|(cell, &value)| *cell = value);
                    }
                }
            }
        }
        status
    }

    /// The fields of a [`Latitude`], for each point. NaN marks a bad one.
    fn reduce<const N: usize>(
        &self,
        points: Points,
        reduced: &mut [[f64; N]; 4],
    ) -> Result<(), Error> {
        let outputs = reduced.each_mut().map(|field| Some(&mut field[..points.len()]));
        self.reduce.sweep(self.backend, [points.lat, points.lon], outputs)
    }
}

/// The distance from one reduced point to another.
struct Row<'a> {
    matrix: &'a Matrix<'a>,
    latitude: [f64; 4],
    lon: f64,
}

impl Row<'_> {
    #[inline(always)]
    fn lat(&self) -> f64 {
        let [size, sin, ..] = self.latitude;
        size.copysign(sin)
    }

    fn fill(&self, targets: [&[f64]; 5], cells: &mut [f64]) {
        if self.latitude[0].is_nan() {
            cells.fill(f64::NAN);
        } else {
            // A bad target was reported when it was reduced.
            let _ = self.sweep(self.matrix.backend, targets, [Some(cells)]);
        }
    }

    #[inline(always)]
    fn span<L: Lanes>(&self, [size, sin, cos, stretch, lon]: [Real<L>; 5]) -> Span<L> {
        let target = (Latitude { size, sin, cos, stretch }, lon);
        let origin = (Latitude::from_fields(splat(self.latitude)), self.lon.into());
        Span::between(origin, target, self.matrix.reduce.unit.circle())
    }
}

impl Kernel<5, 1> for Row<'_> {
    const HARD: Hard = Hard::Together;
    const SORTED: bool = true;

    #[inline(always)]
    fn short_lines(&self) -> Option<(f64, &Circle)> {
        let Matrix { series, reduce, .. } = self.matrix;
        short::widest(series)
            .filter(|_| series.ellipsoid.f != 0.0)
            .map(|x| (x, reduce.unit.circle()))
    }

    #[inline(always)]
    fn changes<L: Lanes>(&self, [size, sin, _, _, lon]: [Real<L>; 5]) -> [Real<L>; 2] {
        [size.flip_by(sin) - self.lat(), lon - self.lon]
    }

    #[inline(always)]
    fn bounds(&self) -> [Bound; 5] {
        [Bound::FINITE, Bound::NONE, Bound::NONE, Bound::NONE, Bound::NONE]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, target: [Real<L>; 5]) -> ([Real<L>; 1], Mask<L>) {
        let Reduce { ellipsoid, unit } = self.matrix.reduce;
        if ellipsoid.f == 0.0 {
            let points =
                [self.lat().into(), self.lon.into(), target[0].flip_by(target[1]), target[4]];
            return ([great_circle::distance(ellipsoid.a, points, unit.circle())], Mask::none());
        }
        let (series, span) = (self.matrix.series, &self.span(target));
        let (geodesic, hard) = if const { L::FUSED } {
            inverse::solve_inline(series, span)
        } else {
            inverse::solve(series, span)
        };
        ([geodesic.distance], hard)
    }

    #[inline(always)]
    fn rescue<L: Lanes>(&self, target: [Real<L>; 5]) -> [Real<L>; 1] {
        [antipodal::solve(self.matrix.series, &self.span(target)).distance]
    }
}
