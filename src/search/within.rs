//! Every point within a radius.
//!
//! A chord settles nearly every point. The rest, and all whose distances are wanted, are solved in
//! batches that span queries.

use std::ops::Range;

use smallvec::SmallVec;

use super::chords::Queries;
use super::floor::Floor;
use super::hits::{BATCH, Distances, Hits, Pairs, Stream};
use super::index::{PER_LEAF, View, check_radius};
use super::nearest::GRAIN;
use super::tree::{FAN, FARTHEST, children_within, places};
use super::walk::{Keys, Scan};
use crate::array::parallel::for_each;
use crate::array::{Input, Output, Quantity};
use crate::error::Error;
use crate::lanes::{Lanes, Task, Xyz};

impl View<'_> {
    /// Fills `[starts, which, s]` for `m` queries. The last two have `room` places at least.
    pub fn within(
        &mut self,
        queries: [Input; 2],
        m: usize,
        radius: f64,
        sorted: bool,
        room: usize,
        [mut starts, which, s]: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let mut found = [which, s];
        self.prepare(&queries[0], &mut found)?;
        if let Some(starts) = &mut starts {
            starts.receive(Quantity::Count, self.solver.unit)?;
            if starts.len().checked_sub(1) != Some(m) {
                return Err(Error::BadShape);
            }
            starts.split_off(1).fill(0.0);
        }
        check_radius(radius)
            .inspect_err(|_| starts.iter_mut().for_each(|starts| starts.fill(0.0)))?;
        let most = starts.as_ref().map_or(usize::MAX, Output::greatest_count);
        let gather = |range, first, ends, found| {
            Gather::new(self, radius, sorted, first, ends, found).run(&queries, range)
        };

        let (total, status) = match self.solver.machine.threads_if_spare(m, GRAIN) {
            1 => gather(0..m, 0, starts, found)?,
            threads => {
                // The pieces are counted first, so that each knows where its points go.
                let mut counts = [0; 128];
                let piece = m.div_ceil(counts.len());
                let ranges = (0..m).step_by(piece).map(|start| start..m.min(start + piece));
                for_each(threads, ranges.clone().zip(&mut counts), |(range, count)| {
                    gather(range, 0, None, [None, None]).map(|(total, _)| *count = total)
                })?;
                let mut total = 0;
                let pieces = ranges.zip(counts).map(|(range, count)| {
                    let ends = starts.as_mut().map(|starts| starts.split_off(range.len()));
                    let own = found
                        .each_mut()
                        .map(|x| x.as_mut().map(|x| x.split_off(count.min(x.len()))));
                    total += count;
                    (range, total - count, ends, own)
                });
                let status = for_each(threads, pieces, |(range, first, ends, own)| {
                    gather(range, first, ends, own)?.1
                });
                (total, status)
            }
        };
        match total {
            _ if total > most => Err(Error::TooLarge),
            _ if total > room => Err(Error::NoRoom),
            _ => status,
        }
    }
}

/// What waits for a batch to be solved.
#[derive(Clone, Copy)]
enum Entry {
    /// A point that is within the radius, and whose distance is not wanted.
    Sure(u32),
    /// A point with a pair in the batch.
    Solved(u32),
    EndOfQuery,
}

/// The searches of one thread.
struct Gather<'a, 'o> {
    index: &'a View<'a>,
    radius: f64,
    /// The radius over `a`, and the squared chords that are surely within it and surely beyond it.
    radii: f64,
    inner: f64,
    outer: f64,
    sorted: bool,
    pairs: Pairs,
    entries: SmallVec<[Entry; BATCH]>,
    hits: Hits,
    stream: Stream<'o>,
    /// How many points came before this thread's, and where each query's end.
    first: usize,
    ends: Stream<'o>,
}

impl<'a, 'o> Gather<'a, 'o> {
    #[inline(always)]
    fn new(
        index: &'a View<'a>,
        radius: f64,
        sorted: bool,
        first: usize,
        ends: Option<Output<'o>>,
        found: [Option<Output<'o>>; 2],
    ) -> Self {
        let radii = (radius / index.solver.ellipsoid.a).min(FARTHEST / 2.0);
        let (least, radii) = (radii * (1.0 - index.margin()), radii * (1.0 + index.margin()));
        Self {
            index,
            radius,
            radii,
            inner: if least > 3.2 * index.chords.greatest {
                FARTHEST
            } else {
                index.chords.surely_within(least)
            },
            outer: index.chords.surely_beyond(radii),
            sorted,
            pairs: SmallVec::new(),
            entries: SmallVec::new(),
            hits: Hits::default(),
            stream: Stream::new(found),
            first,
            ends: Stream::new([ends, None]),
        }
    }

    /// The number of points found, and the first bad query's error.
    fn run(
        &mut self,
        queries: &[Input; 2],
        range: Range<usize>,
    ) -> Result<(usize, Result<(), Error>), Error> {
        let index = self.index;
        let status = Queries::for_each(&index.solver, queries, range, |block| {
            for i in 0..block.len() {
                if let Some(position) = block.position(i) {
                    index.solver.machine.backend.run_vector(Visit(
                        self,
                        block.point(i),
                        position,
                    ))?;
                }
                self.make_room(1)?;
                self.entries.push(Entry::EndOfQuery);
            }
            Ok(())
        })?;
        self.settle()?;
        self.stream.flush();
        self.ends.flush();
        Ok((self.stream.len(), status))
    }

    #[inline(always)]
    fn make_room(&mut self, count: usize) -> Result<(), Error> {
        if self.entries.len() + count > BATCH { self.settle() } else { Ok(()) }
    }

    /// Solves the batch, and passes on what waited for it.
    #[inline(never)]
    fn settle(&mut self) -> Result<(), Error> {
        let mut distances = Distances::new();
        self.index.solve(&self.pairs, &mut distances);
        let (mut distances, sorting) = (distances.iter(), self.sorted && self.stream.has_room());
        for &entry in &self.entries {
            let (number, s) = match entry {
                Entry::Sure(number) => (number, 0.0),
                Entry::Solved(number) => (number, distances.next().copied().unwrap_or(f64::NAN)),
                Entry::EndOfQuery => {
                    self.hits.0.sort_unstable();
                    self.hits.0.iter().for_each(|&hit| self.stream.push_hit(hit));
                    self.hits.0.clear();
                    self.ends.push((self.first + self.stream.len()) as f64, 0.0);
                    continue;
                }
            };
            if s <= self.radius {
                for number in self.index.repeats(number) {
                    if sorting {
                        self.hits.push((s.to_bits(), number))?;
                    } else {
                        self.stream.push(number.into(), s);
                    }
                }
            }
        }
        self.entries.clear();
        self.pairs.clear();
        Ok(())
    }
}

/// Makes an entry for each point that may be within the radius of one query.
struct Visit<'s, 'a, 'o>(&'s mut Gather<'a, 'o>, [f64; 2], [f64; 3]);

impl Task for Visit<'_, '_, '_> {
    type Output = Result<(), Error>;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let Self(gather, query, position) = self;
        let (index, at) = (gather.index, Xyz::<L>::splat(position));
        let solve_all =
            gather.stream.has_room() && (gather.sorted || gather.stream.wants_distances());
        // Many leaves with few sure points mean a crowd just outside, which only floors can rule out.
        let (mut credit, mut floor) = (32 * PER_LEAF as isize, None);
        let mut scan = Scan::of(&index.tree);
        while let Some(branch) = scan.next() {
            if let Some(node) = index.tree.node(branch) {
                let mut children = children_within(node, at, gather.outer);
                if credit < 0 {
                    let floor =
                        floor.get_or_insert_with(|| Floor::new(&index.solver, query, position));
                    let (sample, mut floors) =
                        (|leaf| index.point(index.number(leaf, 0)), Keys::NEW);
                    floor.of_node::<L>(&index.tree, (branch, node), &sample, &mut floors);
                    let beyond = |&i: &usize| floors.get(i) > gather.radii + f64::MIN_POSITIVE;
                    (0..FAN).filter(beyond).for_each(|i| children &= !(1 << i));
                }
                if branch.level == 1 {
                    places(children).for_each(|i| index.prefetch(branch.index * FAN + i));
                }
                scan.enter(branch, children);
                continue;
            }
            let (mut sure, mut possible) = (0, 0);
            for first in (0..PER_LEAF).step_by(L::WIDTH) {
                let chords = index.chords_to(branch.index, first, at);
                sure |= chords.le(gather.inner).bits() << first;
                possible |= chords.le(gather.outer).bits() << first;
            }
            credit += 4 * sure.count_ones() as isize - PER_LEAF as isize;
            gather.make_room(possible.count_ones() as usize)?;
            for slot in places(possible) {
                let number = index.number(branch.index, slot);
                index.prefetch_point(number);
                if solve_all || sure >> slot & 1 == 0 {
                    gather.pairs.push((query, number));
                    gather.entries.push(Entry::Solved(number));
                } else {
                    gather.entries.push(Entry::Sure(number));
                }
            }
        }
        Ok(())
    }
}
