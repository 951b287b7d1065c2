//! Distances from each point of one list to each point of another.
//!
//! The lists are cut into tiles that fit the first-level cache. A tile's latitudes are reduced
//! once, and then serve every point of the other list.

use super::kernels::{Distance, Reduce, ShortKernel};
use super::parallel::{PIECES_PER_THREAD, for_each};
use super::{Executor, Hard, Kernel, Run, Sorter, chained};
use crate::angle::Unit;
use crate::error::{Bound, Error};
use crate::geodesic::{Endpoints, Latitude, Series, antipodal, great_circle};
use crate::geodesic::{InverseSolution, inverse::Problems};
use crate::lanes::{Block, Lanes, Mask, Real, inlined};
use crate::refusal::{Refusal, check};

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

    /// Refuses the first bad point, whose cells begin `step` after those of the one before.
    fn check(self, unit: Unit, step: usize) -> Result<(), Refusal> {
        self.lat.iter().zip(self.lon).enumerate().try_for_each(|(i, (&lat, &lon))| {
            check(unit.point_bounds(), [lat, lon]).map_err(|refusal| refusal.after(i * step))
        })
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
    let threads = executor.threads(s.len(), <Row as Kernel<3, 1>>::GRAIN);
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
    let matrix = Matrix { sorter: Sorter::new(executor.backend()), series, reduce };
    for_each(threads, pieces, |(rows, columns, s)| matrix.fill(rows, columns, s))
        .or_else(|_| first_error(unit, rows, columns))
}

/// The error of the first bad cell, in the order of memory.
pub fn first_error(unit: Unit, rows: Points, columns: Points) -> Result<(), Error> {
    rows.chunks(1).take(1).try_for_each(|first| first.check(unit, 0)).map_err(Refusal::keep)?;
    columns.check(unit, 1).map_err(|refusal| refusal.after_inputs(2).keep())?;
    rows.check(unit, columns.len()).map_err(Refusal::keep)
}

struct Matrix<'a> {
    sorter: Sorter,
    series: &'a Series,
    reduce: Reduce,
}

impl Matrix<'_> {
    /// The distance is symmetric to the bit, so the vectors run along whichever list suits them.
    fn fill(&self, rows: Points, columns: Points, s: &mut [f64]) -> Result<(), Refusal> {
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
    ) -> Result<(), Refusal> {
        let (mut origins, mut targets) = ([[0.0; GROUP]; 2], [[0.0; TILE]; 2]);
        let mut scattered = [0.0; TILE];
        let mut status = Ok(());
        for (i, group) in across.chunks(GROUP).enumerate() {
            status = status.and(self.reduce(group, &mut origins));
            for (j, tile) in along.chunks(TILE).enumerate() {
                status = status.and(self.reduce(tile, &mut targets));
                let (len, [sin, cos]) = (tile.len(), &targets);
                let inputs = [&sin[..len], &cos[..len], tile.lon];
                for (k, &lon) in group.lon.iter().enumerate() {
                    let row = Row { matrix: self, latitude: [origins[0][k], origins[1][k]], lon };
                    let cells = &mut s[j * TILE * strides[0] + (i * GROUP + k) * strides[1]..];
                    if strides[0] == 1 {
                        row.fill(group.lat[k], tile, inputs, &mut cells[..len]);
                    } else {
                        row.fill(group.lat[k], tile, inputs, &mut scattered[..len]);
                        let cells = cells.iter_mut().step_by(strides[0]);
                        cells.zip(&scattered[..len]).for_each(|(cell, &value)| *cell = value);
                    }
                }
            }
        }
        status
    }

    /// The sine and cosine of each point's [`Latitude`]. NaN marks a bad one. A sphere's great circles want the
    /// latitude itself, which takes the place of the cosine.
    fn reduce<const N: usize>(
        &self,
        points: Points,
        reduced: &mut [[f64; N]; 2],
    ) -> Result<(), Refusal> {
        let outputs = reduced.each_mut().map(|field| Some(&mut field[..points.len()]));
        let status = self.reduce.sweep(self.sorter.backend, [points.lat, points.lon], outputs);
        if self.series.ellipsoid.f == 0.0 {
            reduced[1][..points.len()].copy_from_slice(points.lat);
        }
        status
    }
}

/// From the (sin β, cos β, lon) of a target to its distance from one reduced point.
struct Row<'a> {
    matrix: &'a Matrix<'a>,
    latitude: [f64; 2],
    lon: f64,
}

impl Row<'_> {
    fn fill(&self, lat: f64, points: Points, targets: [&[f64]; 3], cells: &mut [f64]) {
        if self.latitude[0].is_nan() {
            cells.fill(f64::NAN);
        } else {
            let Matrix { sorter, reduce: Reduce { ellipsoid, unit }, .. } = self.matrix;
            let short = ShortKernel {
                origin: [lat, self.lon],
                ..ShortKernel::new(*ellipsoid, *unit, Distance)
            };
            // A bad target was reported when it was reduced.
            let _ =
                short.sweep_among(sorter, [points.lat, points.lon], self, targets, [Some(cells)]);
        }
    }

    #[inline(always)]
    fn endpoints<L: Lanes>(&self, [sin, cos, lon]: [Real<L>; 3]) -> Endpoints<L> {
        let (from, to) =
            ((Latitude::splat(self.latitude), self.lon.into()), (Latitude { sin, cos }, lon));
        Endpoints::between(from, to, self.matrix.reduce.unit.circle())
    }
}

impl Kernel<3, 1> for Row<'_> {
    const HARD: Hard = Hard::Together;
    const STAGED: bool = true;

    /// The sine's is as far beyond a pole's as a latitude's is, so that an ordinary target is on none.
    #[inline(always)]
    fn bounds(&self) -> [Bound; 3] {
        [Bound { limit: 1.000001, error: Error::BadLatitude }, Bound::NONE, Bound::NONE]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, target: [Real<L>; 3]) -> ([Real<L>; 1], Mask<L>) {
        chained(self, target)
    }

    #[inline(always)]
    fn solve_each<L: Lanes, const N: usize>(
        &self,
        block: impl Block<L, 3>,
        mut finish: impl FnMut(usize, [Real<L>; 1], Mask<L>),
    ) {
        let (series, circle, count) =
            (self.matrix.series, self.matrix.reduce.unit.circle(), block.count());
        let on_sphere = inlined!(|k| {
            let [_, lat, lon] = block.inputs(k);
            let points = [self.latitude[1].into(), self.lon.into(), lat, lon];
            great_circle::distance(series.ellipsoid.a, points, circle)
        });
        if series.ellipsoid.f == 0.0 {
            for k in 0..count {
                finish(k, [on_sphere(k)], Mask::none());
            }
            return;
        }
        let may_touch_pole =
            !block.is_ordinary() || Latitude::<L>::splat(self.latitude).is_pole().any();
        let endpoints = inlined!(|k| self.endpoints(block.inputs(k)));
        Problems { count, may_touch_pole, endpoints, on_sphere }.solve::<N>(
            series,
            inlined!(|k, _: &_, line: &InverseSolution<L>, _| finish(
                k,
                [line.distance],
                line.is_hard()
            )),
        );
    }

    #[inline(always)]
    fn rescue<L: Lanes>(&self, target: [Real<L>; 3]) -> [Real<L>; 1] {
        [antipodal::solve(self.matrix.series, &self.endpoints(target)).distance]
    }
}
