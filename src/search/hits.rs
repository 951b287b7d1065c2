//! Candidates on their way to being results: solved in batches, ranked, and written out.

use smallvec::SmallVec;

use super::index::View;
use crate::array::kernels::{Distance, InverseKernel};
use crate::array::{Output, Run};
use crate::error::Error;
use crate::geodesic::Figure;

/// The most pairs in a batch.
pub const BATCH: usize = 144;
/// So many hits need no heap.
const FEW: usize = 128;

/// The bits of a distance, and a point's number: they order as the promise says.
pub type Hit = (u64, u32);

/// Pairs of a query and a point's number, which wait to be solved together.
pub type Pairs = SmallVec<[([f64; 2], u32); BATCH]>;
pub type Distances = SmallVec<[f64; BATCH]>;

impl View<'_> {
    /// Gives the distance of each pair, as a scan would see it.
    #[inline(never)]
    pub(super) fn solve(&self, pairs: &[([f64; 2], u32)], distances: &mut Distances) {
        distances.resize(pairs.len(), 0.0);
        // Little room is quick to clear.
        match pairs.len() {
            0 => {}
            1..=16 => self.solve_in::<16>(pairs, distances),
            _ => self.solve_in::<BATCH>(pairs, distances),
        }
    }

    #[inline(always)]
    fn solve_in<const N: usize>(&self, pairs: &[([f64; 2], u32)], distances: &mut [f64]) {
        let (solver, len, mut ends) = (&self.solver, pairs.len(), [[0.0; N]; 4]);
        for (i, &(query, number)) in pairs.iter().enumerate() {
            ([ends[0][i], ends[1][i]], [ends[2][i], ends[3][i]]) = (query, self.point(number));
        }
        let (figure, distances) = (&Figure::new(solver.ellipsoid), &mut distances[..len]);
        let _ = InverseKernel::new(figure, solver.unit, Distance).sweep(
            solver.machine.backend,
            ends.each_ref().map(|column| &column[..len]),
            [Some(distances)],
        );
        if self.in_floats {
            distances.iter_mut().for_each(|s| *s = f64::from(*s as f32));
        }
    }
}

/// The hits of one query.
#[derive(Default)]
pub struct Hits(pub SmallVec<[Hit; FEW]>);

impl Hits {
    #[inline(always)]
    pub fn push(&mut self, hit: Hit) -> Result<(), Error> {
        if self.0.len() == self.0.capacity() {
            self.0.try_reserve(1).map_err(|_| Error::NoMemory)?;
        }
        self.0.push(hit);
        Ok(())
    }

    /// Keeps the `k` nearest in any order, and gives the distance of the farthest if there are `k`.
    pub fn keep(&mut self, k: usize) -> Option<f64> {
        let last = (self.0.len() >= k).then(|| self.0.select_nth_unstable(k - 1).1.0);
        self.0.truncate(k);
        last.map(f64::from_bits)
    }
}

/// Writes hits one after another to the outputs `[which, s]`, while those have room.
pub struct Stream<'a> {
    outputs: [Option<Output<'a>>; 2],
    waiting: [SmallVec<[f64; 96]>; 2],
    /// How many were given before those that wait.
    done: usize,
}

impl<'a> Stream<'a> {
    #[inline(always)]
    pub fn new(outputs: [Option<Output<'a>>; 2]) -> Self {
        Self { outputs, waiting: Default::default(), done: 0 }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.done + self.waiting[0].len()
    }

    pub fn wants_distances(&self) -> bool {
        self.outputs[1].is_some()
    }

    pub fn has_room(&self) -> bool {
        self.outputs.iter().flatten().any(|output| output.len() > self.len())
    }

    #[inline(always)]
    pub fn push(&mut self, which: f64, s: f64) {
        if self.waiting[0].len() == self.waiting[0].inline_size() {
            self.flush();
        }
        self.waiting[0].push(which);
        self.waiting[1].push(s);
    }

    #[inline(always)]
    pub fn push_hit(&mut self, (s, which): Hit) {
        self.push(which.into(), f64::from_bits(s));
    }

    pub fn flush(&mut self) {
        let end = self.len();
        for (output, values) in self.outputs.iter_mut().zip(&mut self.waiting) {
            if let Some(output) = output.as_mut().filter(|output| output.len() > self.done) {
                output.write(self.done, &values[..end.min(output.len()) - self.done]);
            }
            values.clear();
        }
        self.done = end;
    }
}
