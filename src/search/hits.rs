//! The points that a search has found: ranked, and written out.

use arrayvec::ArrayVec;

use crate::array::Output;
use crate::error::Error;

/// The bits of a distance above a point's number, which order as the promise says, and with no branch.
type Hit = u128;

#[inline(always)]
fn distance(hit: Hit) -> f64 {
    f64::from_bits((hit >> 64) as u64)
}

/// The hits of one query. All move to the heap if there are too many for the stack.
#[derive(Default)]
pub struct Hits {
    few: ArrayVec<Hit, 128>,
    many: Vec<Hit>,
}

impl Hits {
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.few.len() + self.many.len()
    }

    #[inline(always)]
    pub fn push(&mut self, s: f64, number: u32) -> Result<(), Error> {
        let hit = Hit::from(s.to_bits()) << 64 | Hit::from(number);
        if !self.many.is_empty() || self.few.try_push(hit).is_err() {
            self.many.try_reserve(self.few.len() + 1).map_err(|_| Error::NoMemory)?;
            self.many.extend(self.few.drain(..));
            self.many.push(hit);
        }
        Ok(())
    }

    /// Keeps the `k` nearest in any order, and gives the distance of the farthest if there are `k`.
    pub fn keep(&mut self, k: usize) -> Option<f64> {
        let last = (self.len() >= k).then(|| distance(*self.all().select_nth_unstable(k - 1).1));
        self.truncate(k);
        last
    }

    /// Writes up to `k`, the nearest first, and forgets them all.
    #[inline(always)]
    pub fn report(&mut self, k: usize, stream: &mut Stream) {
        let all = self.all();
        all.sort_unstable();
        all.iter().take(k).for_each(|&hit| stream.push((hit as u32).into(), distance(hit)));
        self.truncate(0);
    }

    #[inline(always)]
    pub fn truncate(&mut self, len: usize) {
        self.few.truncate(len);
        self.many.truncate(len);
    }

    #[inline(always)]
    fn all(&mut self) -> &mut [Hit] {
        if self.many.is_empty() { &mut self.few } else { &mut self.many }
    }
}

/// Writes hits one after another to the outputs `[which, s]`, while those have room.
pub struct Stream<'a> {
    outputs: [Option<Output<'a>>; 2],
    waiting: [ArrayVec<f64, 64>; 2],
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
        if self.waiting[0].is_full() {
            self.flush();
        }
        self.waiting[0].push(which);
        self.waiting[1].push(s);
    }

    /// Writes many at once.
    #[inline(always)]
    pub fn extend(&mut self, which: &[f64], s: &[f64]) {
        if self.waiting[0].remaining_capacity() >= which.len() {
            let _ = (
                self.waiting[0].try_extend_from_slice(which),
                self.waiting[1].try_extend_from_slice(s),
            );
        } else {
            self.flush();
            write(&mut self.outputs, &mut self.done, [which, s]);
        }
    }

    pub fn flush(&mut self) {
        write(&mut self.outputs, &mut self.done, [&self.waiting[0], &self.waiting[1]]);
        self.waiting.iter_mut().for_each(ArrayVec::clear);
    }
}

/// Writes what fits, from `done` on.
fn write(outputs: &mut [Option<Output>; 2], done: &mut usize, values: [&[f64]; 2]) {
    let end = *done + values[0].len();
    for (output, values) in outputs.iter_mut().zip(values) {
        if let Some(output) = output.as_mut().filter(|output| output.len() > *done) {
            output.write(*done, &values[..end.min(output.len()) - *done]);
        }
    }
    *done = end;
}
