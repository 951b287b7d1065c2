//! The points that a search has found: ranked, and written out.

use arrayvec::ArrayVec;

use crate::array::Output;
use crate::error::Error;

/// The bits of a distance, and a point's number: they order as the promise says.
pub type Hit = (u64, u32);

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
    pub fn push(&mut self, hit: Hit) -> Result<(), Error> {
        if !self.many.is_empty() || self.few.try_push(hit).is_err() {
            self.many.try_reserve(self.few.len() + 1).map_err(|_| Error::NoMemory)?;
            self.many.extend(self.few.drain(..));
            self.many.push(hit);
        }
        Ok(())
    }

    /// Keeps the `k` nearest in any order, and gives the distance of the farthest if there are `k`.
    pub fn keep(&mut self, k: usize) -> Option<f64> {
        let last = (self.len() >= k).then(|| self.all().select_nth_unstable(k - 1).1.0);
        self.truncate(k);
        last.map(f64::from_bits)
    }

    /// Writes up to `k`, the nearest first, and forgets them all.
    #[inline(always)]
    pub fn report(&mut self, k: usize, stream: &mut Stream) {
        let all = self.all();
        all.sort_unstable();
        all.iter().take(k).for_each(|&(s, which)| stream.push(which.into(), f64::from_bits(s)));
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
    waiting: [ArrayVec<f64, 96>; 2],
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
