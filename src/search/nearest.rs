//! The k nearest points.
//!
//! Chords find the k best and the few that could rival them, and the survivors of many queries are
//! solved together. A query with many rivals, or a large k, is searched by true distances instead.

use std::ops::Range;

use super::floor::Floor;
use super::hits::{Hits, Stream};
use super::pairs::{Distances, Pair, Pairs};
use super::points::Block;
use super::shortlist::{FEW, Homes, ROOM, SMALL_K, SMALL_ROOM, Shortlist};
use super::tree::FARTHEST;
use super::view::{PER_LEAF, View, check_radius};
use super::walk::{Keys, Walk};
use crate::array::parallel::{PIECES_PER_THREAD, for_each};
use crate::array::{Input, Output, refuse};
use crate::error::Error;
use crate::lanes::{Lanes, Task, Xyz};

/// The fewest queries that repay a thread.
pub(super) const GRAIN: usize = 1024;

/// The `[which, s]` of a bad query.
pub const REFUSED: [f64; 2] = [-1.0, f64::NAN];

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
        check_radius(radius).inspect_err(|_| refuse(&mut outputs, REFUSED))?;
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

/// The searches of one thread.
struct Search<'a, 'o> {
    index: &'a View<'a>,
    k: usize,
    radius: f64,
    /// The squared chord beyond the radius.
    reach: f64,
    pairs: Pairs,
    /// How many queries of this block have been reported.
    reported: usize,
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
            pairs: Pairs::new(),
            reported: 0,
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
        let bad_queries = Block::for_each(&index.solver, queries, range, |block| {
            if self.k > 0 {
                self.reported = 0;
                backend.run_vector(ByChords(self, block, &mut list));
                self.settle(block, block.len());
            }
            Ok(())
        });
        self.stream.flush();
        self.status.and(bad_queries?)
    }

    /// Reports a query that chords cannot serve.
    #[inline(never)]
    fn search_slowly(&mut self, block: &Block, query: usize, home: usize) {
        self.settle(block, query);
        let backend = self.index.solver.machine.backend;
        match block
            .is_valid(query)
            .then(|| backend.run_vector(ByDistances(self, block, query, home)))
        {
            Some(Ok(())) => self.report(),
            failed => {
                self.status = self.status.and(failed.unwrap_or(Ok(())));
                self.hits.truncate(0);
                (0..self.k).for_each(|_| self.stream.push(-1.0, f64::NAN));
            }
        }
        self.reported += 1;
    }

    /// Solves the pairs that wait, and reports the queries before `end`.
    #[inline(never)]
    fn settle(&mut self, block: &Block, end: usize) {
        let (mut distances, mut next) = (Distances::new(), 0);
        self.index.solve(block, &self.pairs, &mut distances);
        for query in self.reported..end {
            while let Some(&pair) = self.pairs.get(next).filter(|pair| pair.query() == query) {
                // With a small k there is always room.
                let _ = self.offer(distances[next], pair);
                next += 1;
            }
            self.report();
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
            self.hits.push((s.to_bits(), number))?;
        }
        Ok(())
    }

    #[inline(always)]
    fn report(&mut self) {
        let found = self.hits.len();
        self.hits.report(self.k, &mut self.stream);
        (found..self.k).for_each(|_| self.stream.push(-1.0, f64::INFINITY));
    }
}

/// Pairs each query of a block with the points on its shortlist.
struct ByChords<'s, 'a, 'o, 'l>(&'s mut Search<'a, 'o>, &'s Block<'s>, &'s mut Shortlist<'l>);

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
            let at = Xyz::<L>::splat(block.position(i));
            if block.is_valid(i)
                && k <= SMALL_K
                && list.draw_up(index, at, (&homes, home), k, search.reach)
            {
                if search.pairs.remaining_capacity() < list.places().len() {
                    search.settle(block, i);
                }
                for &place in list.places() {
                    index.prefetch_point(place as usize);
                    search.pairs.push(Pair::new(i, place as usize));
                }
            } else {
                search.search_slowly(block, i, homes.leaf(home));
            }
        }
    }
}

/// Finds the hits of one query, from its home leaf. It solves each point whose floor is not above
/// the k-th distance so far.
struct ByDistances<'s, 'a, 'o>(&'s mut Search<'a, 'o>, &'s Block<'s>, usize, usize);

impl Task for ByDistances<'_, '_, '_> {
    type Output = Result<(), Error>;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let Self(search, block, query, home) = self;
        let (index, k, mut walk) = (search.index, search.k, Walk::new());
        let in_radii =
            |s: f64| (s / index.solver.ellipsoid.a * (1.0 + index.margin())).min(FARTHEST);
        let sample = |leaf| index.sample(leaf);
        let (mut limit, mut due, mut next) = (in_radii(search.radius), k, walk.start(&index.tree));
        let mut floor = Floor::new(&index.solver, block.point(query), block.position(query));
        if next.is_some() {
            floor.anchor_at::<L>(sample(home));
        }
        while let Some(branch) = next {
            if let Some(node) = index.tree.node(branch) {
                floor.of_node::<L>(&index.tree, (branch, node), &sample, walk.enter(branch));
            } else {
                let mut keys = Keys::<PER_LEAF>::NEW;
                floor.of_boxes::<L, PER_LEAF>([index.positions(branch.index); 2], &mut keys);
                // Floors are tight, so the first few usually rule out the rest.
                for count in [k.min(PER_LEAF).next_multiple_of(4), PER_LEAF] {
                    let (mut pairs, mut distances) = (Pairs::new(), Distances::new());
                    while pairs.len() < count
                        && let Some((slot, _)) = keys.next::<L>(limit)
                    {
                        pairs.push(Pair::new(query, branch.index * PER_LEAF + slot));
                    }
                    index.solve(block, &pairs, &mut distances);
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
            next = walk.next::<L>(limit);
        }
        Ok(())
    }
}
