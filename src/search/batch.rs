//! Points as a search takes them: a batch at a time, with their positions.

use std::ops::Range;

use crate::array::kernels::Reduce;
use crate::array::{Input, Kernel, Outputs, Run, Scratch, columns};
use crate::error::{Bound, Error};
use crate::geodesic::Latitude;
use crate::lanes::{Lanes, Mask, Real, SinCos};
use crate::refusal::Refusal;
use crate::solver::Solver;

/// The most points in a batch.
pub const BATCH: usize = 24;

/// The positions of some points on the body of radius 1. A bad one gets NaN.
#[inline]
pub fn positions_of(
    solver: &Solver,
    points: [&[f64]; 2],
    positions: Outputs<3>,
) -> Result<(), Refusal> {
    let kernel = Position(Reduce { ellipsoid: solver.ellipsoid, unit: solver.unit });
    kernel.sweep(solver.executor.backend(), points, positions)
}

struct Position(Reduce);

impl Kernel<2, 3> for Position {
    #[inline(always)]
    fn bounds(&self) -> [Bound; 2] {
        self.0.bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [lat, lon]: [Real<L>; 2]) -> ([Real<L>; 3], Mask<L>) {
        let (ellipsoid, circle) = (self.0.ellipsoid, self.0.unit.circle());
        let (beta, lon) = (Latitude::reduce(ellipsoid, lat, circle), SinCos::of(lon, circle));
        ([beta.cos * lon.cos, beta.cos * lon.sin, beta.sin * (1.0 - ellipsoid.f)], Mask::none())
    }
}

/// Some points, with their positions.
pub struct Batch<'a> {
    /// The number of the first.
    pub start: usize,
    points: [&'a [f64]; 2],
    positions: [&'a [f64]; 3],
}

impl Batch<'_> {
    /// Calls `visit` with each batch of a range. Stops if that fails, and otherwise gives the first
    /// bad point's refusal.
    #[inline(always)]
    pub fn for_each(
        solver: &Solver,
        [lats, lons]: &[Input; 2],
        range: Range<usize>,
        mut visit: impl FnMut(&Batch) -> Result<(), Error>,
    ) -> Result<Result<(), Refusal>, Error> {
        let (mut scratch, mut status) = (Scratch::<{ 5 * BATCH }>::new(), Ok(()));
        let [lat, lon, x, y, z] = columns(&mut scratch, range.len().min(BATCH));
        for start in range.clone().step_by(BATCH) {
            let len = BATCH.min(range.end - start);
            let points = [lats.view(start, &mut lat[..len]), lons.view(start, &mut lon[..len])];
            let outputs = [Some(&mut x[..len]), Some(&mut y[..len]), Some(&mut z[..len])];
            let placed = positions_of(solver, points, outputs);
            status = status.and(placed.map_err(|refusal| refusal.after(start)));
            visit(&Batch { start, points, positions: [&x[..len], &y[..len], &z[..len]] })?;
        }
        Ok(status)
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.points[0].len()
    }

    #[inline(always)]
    pub fn point(&self, i: usize) -> [f64; 2] {
        [self.points[0][i], self.points[1][i]]
    }

    #[inline(always)]
    pub fn is_valid(&self, i: usize) -> bool {
        !self.positions[0][i].is_nan()
    }

    /// NaN for a bad point.
    #[inline(always)]
    pub fn position(&self, i: usize) -> [f64; 3] {
        let [x, y, z] = self.positions;
        [x[i], y[i], z[i]]
    }
}
