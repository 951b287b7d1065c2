//! The k nearest points.
//!
//! Chords find the k best and the few that could rival them, and the survivors of many queries are
//! solved together. A query with many rivals is searched by true distances instead.

use std::ops::Range;

use super::batch::Batch;
use super::candidates::{Candidates, StartingLeaves, scratch_len};
use super::hits::{Hits, Stream};
use super::lower_bounds::LowerBounds;
use super::pairs::{Distances, MAX_PAIRS, Pair, Pairs};
use super::store::allocate;
use super::traversal::{Keys, NearestFirst};
use super::tree::FARTHEST;
use super::view::{IndexView, PER_LEAF, check_radius};
use crate::array::parallel::{PIECES_PER_THREAD, for_each};
use crate::array::{Input, Output, refuse};
use crate::error::Error;
use crate::lanes::{Lanes, Task, Xyz};
use crate::refusal::Refusal;

/// The fewest queries that repay a thread.
pub(super) const GRAIN: usize = 1024;

/// The largest k that needs no memory but the stack.
const SMALL_K: usize = 64;

/// The `[which, s]` of a bad query.
pub const REFUSED: [f64; 2] = [-1.0, f64::NAN];

impl IndexView<'_> {
    /// Fills `[which, s]` for `m` queries.
    pub fn nearest(
        &mut self,
        queries: [Input; 2],
        m: usize,
        k: usize,
        radius: f64,
        mut outputs: [Option<Output>; 2],
    ) -> Result<(), Error> {
        let len = m.checked_mul(k).ok_or(Error::TooLarge)?;
        if outputs.iter().flatten().any(|output| output.len() != len) {
            return Err(Error::BadShape);
        }
        self.prepare(&queries[0], &mut outputs)?;
        check_radius(radius)
            .inspect_err(|_| refuse(&mut outputs, &REFUSED))
            .map_err(Refusal::keep)?;
        let threads = self.solver.executor.threads(m, GRAIN);
        if threads == 1 {
            return NearestSearch::new(self, k, radius, outputs)
                .run(&queries, 0..m)
                .map_err(Refusal::keep);
        }
        let piece = m.div_ceil(threads * PIECES_PER_THREAD).max(GRAIN / 8);
        let pieces = (0..m).step_by(piece).map(|start| {
            let count = piece.min(m - start);
            (
                start..start + count,
                outputs.each_mut().map(|output| Some(output.as_mut()?.split_off(count * k))),
            )
        });
        for_each(threads, pieces, |(range, outputs)| {
            NearestSearch::new(self, k, radius, outputs).run(&queries, range)
        })
        .map_err(Refusal::keep)
    }
}

/// The searches of one thread.
struct NearestSearch<'a, 'o> {
    index: &'a IndexView<'a>,
    k: usize,
    radius: f64,
    /// The squared chord beyond the radius.
    reach: f64,
    pairs: Pairs,
    /// How many queries of this batch have been reported.
    reported: usize,
    hits: Hits,
    /// Whether there has been memory for them all.
    memory: Result<(), Error>,
    stream: Stream<'o>,
    status: Result<(), Error>,
}

impl<'a, 'o> NearestSearch<'a, 'o> {
    #[inline(always)]
    fn new(
        index: &'a IndexView<'a>,
        k: usize,
        radius: f64,
        outputs: [Option<Output<'o>>; 2],
    ) -> Self {
        let radii = radius / index.solver.ellipsoid.a * (1.0 + index.margin());
        Self {
            index,
            k,
            radius,
            reach: if radii < FARTHEST { index.chords.surely_beyond(radii) } else { FARTHEST },
            pairs: Pairs::new(),
            reported: 0,
            hits: Hits::default(),
            memory: Ok(()),
            stream: Stream::new(outputs),
            status: Ok(()),
        }
    }

    fn run(&mut self, queries: &[Input; 2], range: Range<usize>) -> Result<(), Refusal> {
        let (index, backend) = (self.index, self.index.solver.executor.backend());
        // A small scratch space is quick to clear. With none, every query is searched by distances.
        let (mut small, mut medium, mut large);
        let mut list = Candidates::new(match self.k {
            ..=8 => {
                small = [0.0; scratch_len(8)];
                &mut small
            }
            9..=SMALL_K => {
                medium = [0.0; scratch_len(SMALL_K)];
                &mut medium
            }
            k => {
                large = allocate(scratch_len(k.min(index.len()))).unwrap_or_default();
                &mut large
            }
        });
        let bad_queries = Batch::for_each(&index.solver, queries, range, |batch| {
            if self.k > 0 {
                self.reported = 0;
                backend.run_vector(ByChords(self, batch, &mut list));
                self.solve_pending(batch, batch.len());
            }
            Ok(())
        });
        self.stream.flush();
        self.status?;
        bad_queries?
    }

    /// Reports a query that chords cannot serve.
    #[inline(never)]
    fn search_slowly(&mut self, batch: &Batch, query: usize, start: usize) {
        self.solve_pending(batch, query);
        let backend = self.index.solver.executor.backend();
        if batch.is_valid(query) {
            self.memory = backend.run_vector(ByDistances(self, batch, query, start));
            self.report();
        } else {
            (0..self.k).for_each(|_| self.stream.push(-1.0, f64::NAN));
        }
        self.reported += 1;
    }

    /// Solves the pairs that wait, and reports the queries before `end`.
    #[inline(never)]
    fn solve_pending(&mut self, batch: &Batch, end: usize) {
        let (mut distances, mut next) = (Distances::new(), 0);
        self.index.solve(batch, &self.pairs, &mut distances);
        // The query `end` may have begun, if its pairs fill more than one list.
        for query in self.reported..=end {
            while let Some(&pair) = self.pairs.get(next).filter(|pair| pair.query() == query) {
                self.memory = self.memory.and(self.offer(distances[next], pair));
                next += 1;
            }
            if query < end {
                self.report();
            }
        }
        self.reported = end;
        self.pairs.clear();
    }

    /// Counts a point and its repeats among the hits, if it is within the radius.
    #[inline(always)]
    fn offer(&mut self, s: f64, pair: Pair) -> Result<(), Error> {
        for number in
            self.index.numbers(pair.place()).take(if s <= self.radius { self.k } else { 0 })
        {
            if self.hits.len() >= self.k.max(SMALL_K).saturating_mul(2) {
                self.hits.keep(self.k);
            }
            self.hits.push(s, number)?;
        }
        Ok(())
    }

    #[inline(always)]
    fn report(&mut self) {
        let mut unfilled = f64::INFINITY;
        if let failure @ Err(_) = std::mem::replace(&mut self.memory, Ok(())) {
            (self.status, unfilled) = (self.status.and(failure), f64::NAN);
            self.hits.truncate(0);
        }
        let found = self.hits.len();
        self.hits.report(self.k, &mut self.stream);
        (found..self.k).for_each(|_| self.stream.push(-1.0, unfilled));
    }
}

/// Pairs each query of a batch with its candidates.
struct ByChords<'s, 'a, 'o, 'l>(
    &'s mut NearestSearch<'a, 'o>,
    &'s Batch<'s>,
    &'s mut Candidates<'l>,
);

impl Task for ByChords<'_, '_, '_, '_> {
    type Output = ();
    type Module = Self;

    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Self(search, batch, list) = self;
        let (index, k, mut starts) =
            (search.index, search.k.min(search.index.len()), StartingLeaves::default());
        let together = StartingLeaves::capacity(&index.tree);
        for (i, start) in (0..batch.len()).zip((0..together).cycle()) {
            if start == 0 {
                starts.find::<L>(index, batch, i..batch.len().min(i + together));
            }
            let at = Xyz::<L>::splat(batch.position(i));
            if batch.is_valid(i)
                && list.has_scratch()
                && list.collect(index, at, (&starts, start), k, search.reach)
            {
                for places in list.places().chunks(MAX_PAIRS) {
                    if search.pairs.remaining_capacity() < places.len() {
                        search.solve_pending(batch, i);
                    }
                    for &place in places {
                        index.prefetch_point(place as usize);
                        search.pairs.push(Pair::new(i, place as usize));
                    }
                }
            } else {
                search.search_slowly(batch, i, starts.leaf(start));
            }
        }
    }
}

/// Finds the hits of one query, from its starting leaf. It solves each point whose lower bound is not above
/// the k-th distance so far.
struct ByDistances<'s, 'a, 'o>(&'s mut NearestSearch<'a, 'o>, &'s Batch<'s>, usize, usize);

impl Task for ByDistances<'_, '_, '_> {
    type Output = Result<(), Error>;
    type Module = Self;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let Self(search, batch, query, start) = self;
        let (index, k, mut traversal) = (search.index, search.k, NearestFirst::new());
        let in_radii =
            |s: f64| (s / index.solver.ellipsoid.a * (1.0 + index.margin())).min(FARTHEST);
        let sample = |leaf| index.sample(leaf);
        let (mut limit, mut due, mut next) =
            (in_radii(search.radius), k, traversal.start(&index.tree));
        let mut bounds = LowerBounds::new(&index.solver, batch.point(query), batch.position(query));
        if next.is_some() {
            bounds.anchor_at::<L>(sample(start));
        }
        while let Some(branch) = next {
            if let Some(node) = index.tree.node(branch) {
                bounds.of_node::<L>(&index.tree, (branch, node), &sample, traversal.enter(branch));
            } else {
                let mut keys = Keys::<PER_LEAF>::NEW;
                bounds.of_boxes::<L, PER_LEAF>([index.positions(branch.index); 2], &mut keys);
                // Lower bounds are tight, so the first few usually rule out the rest.
                for count in [k.min(PER_LEAF).next_multiple_of(4), PER_LEAF] {
                    let (mut pairs, mut distances) = (Pairs::new(), Distances::new());
                    while pairs.len() < count
                        && let Some((slot, _)) = keys.next::<L>(limit)
                    {
                        pairs.push(Pair::new(query, branch.index * PER_LEAF + slot));
                    }
                    index.solve(batch, &pairs, &mut distances);
                    distances
                        .iter()
                        .zip(&pairs)
                        .try_for_each(|(&s, &pair)| search.offer(s, pair))?;
                    // Ranking takes time in proportion to k, so a large k waits for more.
                    if search.hits.len() >= due {
                        limit = search.hits.keep(k).map_or(limit, in_radii);
                        due = k + 1 + k / 8;
                    }
                }
            }
            next = traversal.next::<L>(limit);
        }
        Ok(())
    }
}
