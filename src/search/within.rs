//! Every point within a radius.
//!
//! The queries of a block go down the tree together, a level at a time, so that they wait for memory
//! together. A chord settles nearly every point. The rest are solved, as are all whose distances are wanted.

use std::ops::Range;

use super::floor::Floor;
use super::hits::{Hits, Stream};
use super::nearest::GRAIN;
use super::pairs::{Distances, Pair, Pairs, push_some};
use super::points::Block;
use super::tree::{Branch, FAN, FARTHEST, Node, children_within, squared_diagonal};
use super::view::{PER_LEAF, View, check_radius};
use super::walk::Keys;
use crate::array::parallel::for_each;
use crate::array::{Input, Output, Quantity};
use crate::error::Error;
use crate::lanes::{Lanes, Task, Xyz, prefetch_all};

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

/// The searches of one thread.
struct Gather<'a, 'o> {
    index: &'a View<'a>,
    radius: f64,
    /// The radius over `a`, and the squared chords that are surely within it and surely beyond it.
    radii: f64,
    inner: f64,
    outer: f64,
    /// The square of the difference of those chords. They can say little of a smaller box.
    doubt: f64,
    sorted: bool,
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
        let (chords, radii) =
            (&index.chords, (radius / index.solver.ellipsoid.a).min(FARTHEST / 2.0));
        let (least, radii) = (radii * (1.0 - index.margin()), radii * (1.0 + index.margin()));
        let inner =
            if least > 3.2 * chords.greatest { FARTHEST } else { chords.surely_within(least) };
        let outer = chords.surely_beyond(radii);
        let doubt = (outer.sqrt() - inner.max(0.0).sqrt()).max(0.0).powi(2);
        let (hits, stream, ends) = (Hits::default(), Stream::new(found), Stream::new([ends, None]));
        Self { index, radius, radii, inner, outer, doubt, sorted, hits, stream, first, ends }
    }

    /// The number of points found, and the first bad query's error.
    fn run(
        &mut self,
        queries: &[Input; 2],
        range: Range<usize>,
    ) -> Result<(usize, Result<(), Error>), Error> {
        let solver = &self.index.solver;
        let status = Block::for_each(solver, queries, range, |queries| {
            let mut sieve = Sieve { gather: self, queries, floor: None, ended: 0 };
            solver.machine.backend.run_vector(&mut sieve)?;
            sieve.end_before(queries.len());
            Ok(())
        })?;
        self.stream.flush();
        self.ends.flush();
        Ok((self.stream.len(), status))
    }
}

/// Finds the points of a block of queries. A full list goes on down before more is listed, so the
/// points come in the order of the queries, and for each in the order of the leaves.
struct Sieve<'s, 'a, 'o> {
    gather: &'s mut Gather<'a, 'o>,
    queries: &'s Block<'s>,
    /// The last query that needed floors.
    floor: Option<(usize, Floor<'a>)>,
    /// How many queries are complete.
    ended: usize,
}

impl Task for &mut Sieve<'_, '_, '_> {
    type Output = Result<(), Error>;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let Some(root) = self.gather.index.tree.root() else { return Ok(()) };
        let (queries, mut roots) = (self.queries, Pairs::new());
        roots.extend((0..queries.len()).filter(|&i| queries.is_valid(i)).map(|i| Pair::new(i, 0)));
        self.sift::<L>(root.level, &roots)
    }
}

impl Sieve<'_, '_, '_> {
    #[inline(never)]
    fn sift<L: Lanes>(&mut self, level: usize, branches: &[Pair]) -> Result<(), Error> {
        L::enabled(
            #[inline(always)]
            || match level {
                0 => self.sift_leaves::<L>(branches),
                _ => self.sift_nodes::<L>(level, branches),
            },
        )
    }

    #[inline(always)]
    fn sift_nodes<L: Lanes>(&mut self, level: usize, nodes: &[Pair]) -> Result<(), Error> {
        let (tree, mut below) = (&self.gather.index.tree, Pairs::new());
        let branch = |pair: Pair| Branch { level, index: pair.place() };
        if level == 1 {
            nodes.iter().for_each(|&pair| prefetch_all(tree.inner(branch(pair))));
        }
        for &pair in nodes {
            if below.remaining_capacity() < FAN {
                self.sift::<L>(level - 1, &below)?;
                below.clear();
            }
            let (node, query) = (tree.inner(branch(pair)), pair.query());
            let at = Xyz::<L>::splat(self.queries.position(query));
            let mut children = children_within(node, at, self.gather.outer) as u8;
            if squared_diagonal(node, 0) < self.gather.doubt {
                children &= self.by_floors::<L>(query, (branch(pair), node));
            }
            push_some(&mut below, Pair::new(query, pair.place() * FAN), children);
        }
        self.sift::<L>(level - 1, &below)
    }

    /// The children whose floors are within the radius, as bits.
    #[cold]
    #[inline(never)]
    fn by_floors<L: Lanes>(&mut self, query: usize, node: (Branch, &Node)) -> u8 {
        let (index, queries, mut floors) = (self.gather.index, self.queries, Keys::NEW);
        self.floor.take_if(|(last, _)| *last != query);
        let (_, floor) = self.floor.get_or_insert_with(|| {
            (query, Floor::new(&index.solver, queries.point(query), queries.position(query)))
        });
        floor.of_node::<L>(&index.tree, node, &|leaf| index.sample(leaf), &mut floors);
        let limit = self.gather.radii + f64::MIN_POSITIVE;
        (0..FAN).filter(|&i| floors.get(i) <= limit).map(|i| 1 << i).sum()
    }

    #[inline(always)]
    fn sift_leaves<L: Lanes>(&mut self, leaves: &[Pair]) -> Result<(), Error> {
        /// How many leaves are on their way from memory.
        const AHEAD: usize = 4;
        let Gather { index, inner, outer, sorted, ref stream, .. } = *self.gather;
        let solve_all = stream.has_room() && (sorted || stream.wants_distances());
        let (mut points, mut doubtful) = (Pairs::new(), Pairs::new());
        leaves.iter().take(AHEAD).for_each(|pair| index.prefetch(pair.place(), true));
        for (i, &pair) in leaves.iter().enumerate() {
            if points.remaining_capacity() < PER_LEAF {
                self.settle(&points, if solve_all { &points } else { &doubtful })?;
                points.clear();
                doubtful.clear();
            }
            leaves.get(i + AHEAD).inspect(|pair| index.prefetch(pair.place(), true));
            let (leaf, at) = (pair.place(), Xyz::<L>::splat(self.queries.position(pair.query())));
            for half in [0, FAN] {
                let (mut sure, mut possible) = (0, 0);
                for first in (0..FAN).step_by(L::WIDTH) {
                    let chords = index.chords_to(leaf, half + first, at);
                    sure |= (chords.le(inner).bits() as u8) << first;
                    possible |= (chords.le(outer).bits() as u8) << first;
                }
                let first = Pair::new(pair.query(), leaf * PER_LEAF + half);
                push_some(&mut points, first, possible);
                if possible & !sure != 0 {
                    push_some(&mut doubtful, first, possible & !sure);
                }
            }
        }
        self.settle(&points, if solve_all { &points } else { &doubtful })
    }

    /// Reports the points that are within the radius. Those that are not to be `solved` surely are.
    #[inline(never)]
    fn settle(&mut self, points: &[Pair], solved: &[Pair]) -> Result<(), Error> {
        let (index, mut distances, mut next) = (self.gather.index, Distances::new(), 0);
        index.solve(self.queries, solved, &mut distances);
        let sorting = self.gather.sorted && self.gather.stream.has_room();
        for pair in points {
            self.end_before(pair.query());
            let mut s = 0.0;
            if solved.get(next) == Some(pair) {
                (s, next) = (distances[next], next + 1);
            }
            if s <= self.gather.radius {
                for number in index.numbers(pair.place()) {
                    if sorting {
                        self.gather.hits.push((s.to_bits(), number))?;
                    } else {
                        self.gather.stream.push(number.into(), s);
                    }
                }
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn end_before(&mut self, query: usize) {
        let Gather { hits, stream, first, ends, .. } = self.gather;
        while self.ended < query {
            hits.report(usize::MAX, stream);
            ends.push((*first + stream.len()) as f64, 0.0);
            self.ended += 1;
        }
    }
}
