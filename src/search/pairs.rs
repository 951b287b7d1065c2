//! Pairs of a query and a part of the index, which wait in lists to be tested or solved together.

use arrayvec::ArrayVec;

use super::batch::Batch;
use super::tree::FAN;
use super::view::IndexView;
use crate::array::kernels::{Distance, InverseKernel, Reduce, ShortKernel};
use crate::array::{Scratch, Sorter, columns};
use crate::geodesic::Series;

/// The most pairs in a list.
pub const MAX_PAIRS: usize = 144;

/// A query of a batch, above the index of a branch or the place of a point.
#[derive(Clone, Copy, PartialEq)]
pub struct Pair(u64);

pub type Pairs = ArrayVec<Pair, MAX_PAIRS>;
pub type Distances = Scratch<MAX_PAIRS>;

impl Pair {
    #[inline(always)]
    pub fn new(query: usize, place: usize) -> Self {
        Self((query as u64) << 32 | place as u64)
    }

    #[inline(always)]
    pub fn query(self) -> usize {
        (self.0 >> 32) as usize
    }

    #[inline(always)]
    pub fn place(self) -> usize {
        self.0 as u32 as usize
    }
}

/// Of the eight pairs from `first` on, lists those whose bits are set. It has no branch to
/// mispredict, since it always writes eight. There must be room for them.
#[inline(always)]
pub fn push_some<const N: usize>(pairs: &mut ArrayVec<Pair, N>, first: Pair, bits: u8) {
    const SET_BITS: [[u8; FAN]; 256] = {
        let (mut table, mut bits) = ([[0; FAN]; 256], 0);
        while bits < 256 {
            let (mut left, mut count) = (bits, 0);
            while left != 0 {
                table[bits][count] = left.trailing_zeros() as u8;
                (left, count) = (left & (left - 1), count + 1);
            }
            bits += 1;
        }
        table
    };
    let (len, mut eight) = (pairs.len(), [first; FAN]);
    for (pair, &offset) in eight.iter_mut().zip(&SET_BITS[usize::from(bits)]) {
        pair.0 += u64::from(offset);
    }
    assert!(pairs.try_extend_from_slice(&eight).is_ok());
    pairs.truncate(len + bits.count_ones() as usize);
}

impl IndexView<'_> {
    /// Gives the distance of each pair of a query and a point, as a scan would see it.
    #[inline(never)]
    pub(super) fn solve(&self, queries: &Batch, pairs: &[Pair], distances: &mut Distances) {
        let mut scratch = Scratch::<{ 4 * MAX_PAIRS }>::new();
        let [lat1, lon1, lat2, lon2] = columns(&mut scratch, pairs.len());
        for ((pair, lat), lon) in pairs.iter().zip(&mut *lat1).zip(&mut *lon1) {
            [*lat, *lon] = queries.point(pair.query());
        }
        for ((pair, lat), lon) in pairs.iter().zip(&mut *lat2).zip(&mut *lon2) {
            [*lat, *lon] = self.point(pair.place());
        }
        // The pairs are in the order of their queries.
        let is_one_query = matches!(pairs, [first, .., last] if first.query() == last.query());
        let [s] = columns(distances, pairs.len());
        self.solve_columns([lat1, lon1, lat2, lon2], is_one_query, s);
    }

    /// The same for `[lat1, lon1, lat2, lon2]`, which are valid.
    #[inline(never)]
    pub(super) fn solve_columns(&self, points: [&[f64]; 4], is_one_query: bool, s: &mut [f64]) {
        let (ellipsoid, unit, backend) =
            (self.solver.ellipsoid, self.solver.unit, self.solver.executor.backend());
        let series = &Series::new(ellipsoid);
        let mut kernel = InverseKernel::new(series, unit, Distance);
        if is_one_query {
            kernel.known[0] =
                Reduce { ellipsoid, unit }.known(backend, &points[0][0].into(), s.len());
        }
        let _ = ShortKernel::new(ellipsoid, unit, Distance).sweep_with(
            &Sorter::frugal(backend),
            &kernel,
            points,
            [Some(&mut *s)],
        );
        if self.in_floats {
            s.iter_mut().for_each(|s| *s = f64::from(*s as f32));
        }
    }
}
