//! The k nearest points.
//!
//! Chords find the k best and the few that could rival them, and the survivors of many queries are
//! solved together. A query with many rivals, or a large k, is searched by true distances instead.

use std::ops::Range;

use smallvec::SmallVec;

use super::chords::Queries;
use super::floor::Floor;
use super::hits::{BATCH, Distances, Hits, Pairs, Stream};
use super::index::{PER_LEAF, View, check_radius};
use super::shortlist::{FEW, Homes, ROOM, SMALL_K, SMALL_ROOM, Shortlist};
use super::tree::FARTHEST;
use super::walk::{Keys, Walk};
use crate::array::parallel::{PIECES_PER_THREAD, for_each};
use crate::array::{Input, Output};
use crate::error::Error;
use crate::lanes::{Lanes, Task, Xyz};

/// The fewest queries that repay a thread.
pub(super) const GRAIN: usize = 1024;

impl View<'_> {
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
        check_radius(radius).inspect_err(|_| refuse(&mut outputs))?;
        let threads = self.solver.machine.threads_if_spare(m, GRAIN);
        if threads == 1 {
            return Search::new(self, k, radius, outputs).run(&queries, 0..m);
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
            Search::new(self, k, radius, outputs).run(&queries, range)
        })
    }
}

/// Gives `[which, s]` what a bad query gets.
pub fn refuse(outputs: &mut [Option<Output>; 2]) {
    for (output, value) in outputs.iter_mut().zip([-1.0, f64::NAN]) {
        output.iter_mut().for_each(|output| output.fill(value));
    }
}

/// The searches of one thread.
struct Search<'a, 'o> {
    index: &'a View<'a>,
    k: usize,
    radius: f64,
    /// The squared chord beyond the radius.
    reach: f64,
    pairs: Pairs,
    /// How many pairs belong to each query that waits.
    counts: SmallVec<[u8; BATCH]>,
    hits: Hits,
    stream: Stream<'o>,
    status: Result<(), Error>,
}

impl<'a, 'o> Search<'a, 'o> {
    #[inline(always)]
    fn new(index: &'a View<'a>, k: usize, radius: f64, outputs: [Option<Output<'o>>; 2]) -> Self {
        let radii = radius / index.solver.ellipsoid.a * (1.0 + index.margin());
        Self {
            index,
            k,
            radius,
            reach: if radii < FARTHEST { index.chords.surely_beyond(radii) } else { FARTHEST },
            pairs: SmallVec::new(),
            counts: SmallVec::new(),
            hits: Hits::default(),
            stream: Stream::new(outputs),
            status: Ok(()),
        }
    }

    fn run(&mut self, queries: &[Input; 2], range: Range<usize>) -> Result<(), Error> {
        let (index, backend) = (self.index, self.index.solver.machine.backend);
        // Little room is quick to clear.
        let (mut small, mut large);
        let mut list = if self.k <= FEW {
            small = ([0.0; SMALL_ROOM], [0; SMALL_ROOM]);
            Shortlist::new(&mut small.0, &mut small.1)
        } else {
            large = ([0.0; ROOM], [0; ROOM]);
            Shortlist::new(&mut large.0, &mut large.1)
        };
        let bad_queries = Queries::for_each(&index.solver, queries, range, |block| {
            if self.k > 0 {
                backend.run_vector(ByChords(self, block, &mut list));
            }
            Ok(())
        });
        self.settle();
        self.stream.flush();
        self.status.and(bad_queries?)
    }

    /// Reports a query that chords cannot serve.
    #[inline(never)]
    fn search_slowly(&mut self, query: [f64; 2], position: Option<[f64; 3]>, home: usize) {
        self.settle();
        let backend = self.index.solver.machine.backend;
        match position.map(|at| backend.run_vector(ByDistances(self, query, at, home))) {
            Some(Ok(())) => self.report(),
            failed => {
                self.status = self.status.and(failed.unwrap_or(Ok(())));
                self.hits.0.clear();
                (0..self.k).for_each(|_| self.stream.push(-1.0, f64::NAN));
            }
        }
    }

    /// Solves and reports the queries that wait.
    #[inline(never)]
    fn settle(&mut self) {
        let (mut distances, mut at) = (Distances::new(), 0);
        self.index.solve(&self.pairs, &mut distances);
        for query in 0..self.counts.len() {
            for _ in 0..self.counts[query] {
                // With a small k there is always room.
                let _ = self.offer(distances[at], self.pairs[at].1);
                at += 1;
            }
            self.report();
        }
        self.counts.clear();
        self.pairs.clear();
    }

    /// Counts a point and its repeats among the hits, if it is within the radius.
    #[inline(always)]
    fn offer(&mut self, s: f64, number: u32) -> Result<(), Error> {
        for number in self.index.repeats(number).take(if s <= self.radius { self.k } else { 0 }) {
            if self.hits.0.len() >= self.k.max(SMALL_K).saturating_mul(2) {
                self.hits.keep(self.k);
            }
            self.hits.push((s.to_bits(), number))?;
        }
        Ok(())
    }

    #[inline(always)]
    fn report(&mut self) {
        self.hits.0.sort_unstable();
        self.hits.0.iter().take(self.k).for_each(|&hit| self.stream.push_hit(hit));
        (self.hits.0.len()..self.k).for_each(|_| self.stream.push(-1.0, f64::INFINITY));
        self.hits.0.clear();
    }
}

/// Pairs each query of a block with the points on its shortlist.
struct ByChords<'s, 'a, 'o, 'l>(&'s mut Search<'a, 'o>, &'s Queries<'s>, &'s mut Shortlist<'l>);

impl Task for ByChords<'_, '_, '_, '_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Self(search, block, list) = self;
        let (index, k, mut homes) = (search.index, search.k, Homes::default());
        let room = Homes::room(&index.tree);
        for (i, home) in (0..block.len()).zip((0..room).cycle()) {
            if home == 0 {
                homes.find::<L>(index, block, i..block.len().min(i + room));
            }
            let (query, position) = (block.point(i), block.position(i));
            if let Some(at) = position
                && k <= SMALL_K
                && list.draw_up(index, Xyz::<L>::splat(at), (&homes, home), k, search.reach)
            {
                let numbers = list.numbers();
                if search.pairs.len() + numbers.len() > BATCH || search.counts.len() == BATCH {
                    search.settle();
                }
                for &number in numbers {
                    index.prefetch_point(number);
                    search.pairs.push((query, number));
                }
                search.counts.push(numbers.len() as u8);
            } else {
                search.search_slowly(query, position, homes.leaf(home));
            }
        }
    }
}

/// Finds the hits, solving each point whose floor is not above the k-th distance so far.
struct ByDistances<'s, 'a, 'o>(&'s mut Search<'a, 'o>, [f64; 2], [f64; 3], usize);

impl Task for ByDistances<'_, '_, '_> {
    type Output = Result<(), Error>;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let Self(search, query, position, home) = self;
        let (index, k, mut walk) = (search.index, search.k, Walk::new());
        let in_radii =
            |s: f64| (s / index.solver.ellipsoid.a * (1.0 + index.margin())).min(FARTHEST);
        let sample = |leaf| index.point(index.number(leaf, 0));
        let (mut limit, mut due, mut next) = (in_radii(search.radius), k, walk.start(&index.tree));
        let mut floor = Floor::new(&index.solver, query, position);
        if next.is_some() {
            floor.anchor_at::<L>(sample(home));
        }
        while let Some(branch) = next {
            if let Some(node) = index.tree.node(branch) {
                floor.of_node::<L>(&index.tree, (branch, node), &sample, walk.enter(branch));
            } else {
                let mut keys = Keys::<PER_LEAF>::NEW;
                floor.of_boxes::<L, PER_LEAF>([&index.leaves[branch.index][..]; 2], &mut keys);
                // Floors are tight, so the first few usually rule out the rest.
                for count in [k.min(PER_LEAF).next_multiple_of(4), PER_LEAF] {
                    let (mut pairs, mut len) = ([(query, 0); PER_LEAF], 0);
                    while len < count
                        && let Some((slot, _)) = keys.next::<L>(limit)
                    {
                        pairs[len].1 = index.number(branch.index, slot);
                        len += 1;
                    }
                    let mut distances = Distances::new();
                    index.solve(&pairs[..len], &mut distances);
                    (0..len).try_for_each(|i| search.offer(distances[i], pairs[i].1))?;
                    // Ranking takes time in proportion to k, so a large k waits for more.
                    if search.hits.0.len() >= due {
                        limit = search.hits.keep(k).map_or(limit, in_radii);
                        due = k + 1 + k / 8;
                    }
                }
            }
            next = walk.next::<L>(limit);
        }
        Ok(())
    }
}
