//! Every point within a radius: the call, its outputs and its threads. [`descent`](super::descent) finds the points.

use std::ops::Range;

use arrayvec::ArrayVec;

use super::batch::{BATCH, Batch};
use super::descent::Descent;
use super::matches::Results;
use super::nearest::GRAIN;
use super::reach::{RangeQueries, Reach};
use super::view::{IndexView, check_radius};
use crate::array::parallel::for_each;
use crate::array::{Input, Output, Quantity};
use crate::error::Error;
use crate::refusal::Refusal;

impl IndexView<'_> {
    /// Fills `[starts, which, s]` for `m` queries of `[lat, lon, radius]`. The last two have `room` places at least.
    pub fn within(
        &mut self,
        queries: &[Input; 3],
        m: usize,
        sorted: bool,
        room: usize,
        [starts, found @ ..]: &mut [Option<Output>; 3],
    ) -> Result<(), Error> {
        self.prepare(&queries[0], found)?;
        if let Some(starts) = starts {
            starts.receive(Quantity::Count, self.solver.unit)?;
            if starts.len().checked_sub(1) != Some(m) {
                return Err(Error::BadShape);
            }
            starts.split_off(1).fill(0.0);
        }
        queries[2]
            .repeated()
            .map_or(Ok(()), check_radius)
            .inspect_err(|_| starts.iter_mut().for_each(|starts| starts.fill(0.0)))
            .map_err(Refusal::keep)?;
        let most = starts.as_ref().map_or(u64::MAX, Output::greatest_count);
        let search = |range, first, ends, found| {
            self.search(queries, range, &mut Results::new(sorted, first, ends, found))
        };

        let (total, status) = match self.solver.executor.threads(m, GRAIN) {
            1 => search(0..m, 0, starts.take(), std::mem::take(found))?,
            threads => in_parallel(threads, m, starts, found, &search)?,
        };
        match total {
            _ if total as u64 > most => Err(Error::TooLarge),
            _ if total > room => Err(Error::NoRoom),
            _ => status.map_err(Refusal::keep),
        }
    }

    /// Searches for a range of the queries, on this thread.
    fn search(
        &self,
        [points @ .., radius]: &[Input; 3],
        range: Range<usize>,
        results: &mut Results,
    ) -> Outcome {
        let (mut reaches, mut bad_radius) = (ArrayVec::<_, BATCH>::new(), None::<Refusal>);
        reaches.extend(radius.repeated().map(|radius| Reach::new(self, radius)));
        let bad_point = Batch::for_each(&self.solver, points, range, |queries| {
            if radius.repeated().is_none() {
                reaches.clear();
                for query in queries.start..queries.start + queries.len() {
                    let radius = radius.get(query);
                    bad_radius =
                        bad_radius.or(check_radius(radius).err().map(|bad| bad.after(query)));
                    reaches.push(Reach::new(self, radius));
                }
            }
            let mut descent = Descent::new(
                RangeQueries { index: self, batch: queries, reaches: &reaches },
                results,
            );
            self.solver.executor.backend().run_vector(&mut descent)?;
            results.end_batch(queries.len());
            Ok(())
        })?;
        let is_first =
            |radius: &Refusal| bad_point.err().is_none_or(|point| radius.element < point.element);
        Ok((results.finish(), bad_radius.filter(is_first).map_or(bad_point, Err)))
    }
}

/// The number of points found, and the first bad query's refusal.
type Outcome = Result<(usize, Result<(), Refusal>), Error>;

/// Shares `m` queries among threads. `search` takes some, the place of their first point, and their outputs.
#[inline(never)]
fn in_parallel<'o>(
    threads: usize,
    m: usize,
    starts: &mut Option<Output<'o>>,
    found: &mut [Option<Output<'o>>; 2],
    search: &(
         impl Fn(Range<usize>, usize, Option<Output<'o>>, [Option<Output<'o>>; 2]) -> Outcome + Sync
     ),
) -> Outcome {
    // The pieces are counted first, so that each knows where its points go.
    let mut counts = [0; 128];
    let piece = m.div_ceil(counts.len());
    let ranges = (0..m).step_by(piece).map(|start| start..m.min(start + piece));
    for_each(threads, ranges.clone().zip(&mut counts), |(range, count)| {
        *count = search(range, 0, None, [None, None])?.0;
        Ok(())
    })
    .map_err(Refusal::keep)?;
    let mut total = 0;
    let pieces = ranges.zip(counts).map(|(range, count)| {
        let ends = starts.as_mut().map(|starts| starts.split_off(range.len()));
        let own = found.each_mut().map(|x| x.as_mut().map(|x| x.split_off(count.min(x.len()))));
        total += count;
        (range, total - count, ends, own)
    });
    let status =
        for_each(threads, pieces, |(range, first, ends, own)| search(range, first, ends, own)?.1);
    Ok((total, status))
}
