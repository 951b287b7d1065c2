//! Every point within a radius.
//!
//! The queries of a batch go down the tree together, a level at a time, so that they wait for memory
//! together. A box decides for a whole leaf, and a chord for nearly every other point. The rest are
//! solved, as are all whose distances are wanted.

use std::array;
use std::ops::Range;

use arrayvec::ArrayVec;

use super::batch::{BATCH, Batch};
use super::haul::Haul;
use super::hits::{Hits, Stream};
use super::lower_bounds::LowerBounds;
use super::nearest::GRAIN;
use super::pairs::{Distances, MAX_PAIRS, Pair, Pairs, push_some};
use super::reach::Reach;
use super::traversal::Keys;
use super::tree::{Branch, FAN, Node};
use super::view::{IndexView, Leaf, PER_LEAF, check_radius};
use crate::array::parallel::for_each;
use crate::array::{Input, Output, Quantity};
use crate::error::Error;
use crate::lanes::{Lanes, Task, Xyz, prefetch_all};
use crate::refusal::Refusal;

/// Marks a branch whose points are all surely within the radius. No branch's index has this bit.
const WHOLE: usize = 1 << 31;

impl IndexView<'_> {
    /// Fills `[starts, which, s]` for `m` queries of `[lat, lon, radius]`. The last two have `room` places at least.
    pub fn within(
        &mut self,
        queries: [Input; 3],
        m: usize,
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
        queries[2]
            .repeated()
            .map_or(Ok(()), check_radius)
            .inspect_err(|_| starts.iter_mut().for_each(|starts| starts.fill(0.0)))
            .map_err(Refusal::keep)?;
        let most = starts.as_ref().map_or(u64::MAX, Output::greatest_count);
        let search = |range, first, ends, found| {
            RangeSearch::new(self, sorted, first, ends, found).run(&queries, range)
        };

        let (total, status) = match self.solver.executor.threads(m, GRAIN) {
            1 => search(0..m, 0, starts, found)?,
            threads => in_parallel(threads, m, starts, found, &search)?,
        };
        match total {
            _ if total as u64 > most => Err(Error::TooLarge),
            _ if total > room => Err(Error::NoRoom),
            _ => status.map_err(Refusal::keep),
        }
    }
}

/// The number of points found, and the first bad query's refusal.
type Outcome = Result<(usize, Result<(), Refusal>), Error>;

/// Shares `m` queries among threads. `search` takes some, the place of their first point, and their outputs.
#[inline(never)]
fn in_parallel<'o>(
    threads: usize,
    m: usize,
    mut starts: Option<Output<'o>>,
    mut found: [Option<Output<'o>>; 2],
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

/// The searches of one thread.
struct RangeSearch<'a, 'o> {
    index: &'a IndexView<'a>,
    sorted: bool,
    hits: Hits,
    stream: Stream<'o>,
    /// How many points came before this thread's, and where each query's end.
    first: usize,
    ends: Stream<'o>,
}

impl<'a, 'o> RangeSearch<'a, 'o> {
    #[inline(always)]
    fn new(
        index: &'a IndexView<'a>,
        sorted: bool,
        first: usize,
        ends: Option<Output<'o>>,
        found: [Option<Output<'o>>; 2],
    ) -> Self {
        let (hits, stream, ends) = (Hits::default(), Stream::new(found), Stream::new([ends, None]));
        Self { index, sorted, hits, stream, first, ends }
    }

    fn run(&mut self, [points @ .., radius]: &[Input; 3], range: Range<usize>) -> Outcome {
        let (index, mut bad_radius) = (self.index, None::<Refusal>);
        let mut reaches = ArrayVec::<_, BATCH>::new();
        reaches.extend(radius.repeated().map(|radius| Reach::new(index, radius)));
        let bad_point = Batch::for_each(&index.solver, points, range, |queries| {
            if radius.repeated().is_none() {
                reaches.clear();
                for query in queries.start..queries.start + queries.len() {
                    let radius = radius.get(query);
                    bad_radius =
                        bad_radius.or(check_radius(radius).err().map(|bad| bad.after(query)));
                    reaches.push(Reach::new(index, radius));
                }
            }
            let mut descent =
                Descent { search: self, queries, reaches: &reaches, bounds: None, ended: 0 };
            index.solver.executor.backend().run_vector(&mut descent)?;
            descent.end_before(queries.len());
            Ok(())
        })?;
        self.stream.flush();
        self.ends.flush();
        match bad_radius
            .filter(|radius| bad_point.err().is_none_or(|point| radius.element < point.element))
        {
            Some(first) => Ok((self.stream.len(), Err(first))),
            None => Ok((self.stream.len(), bad_point)),
        }
    }
}

/// How many nodes or leaves are on their way from memory. Asking for more at once only makes them later.
const AHEAD: usize = 8;

/// The levels of nodes over the most points that an index holds.
const MAX_HEIGHT: usize = 9;
/// A list of nodes. It is shorter than one of leaves, so that all the levels fit a small stack.
type Nodes = ArrayVec<Pair, 40>;

/// Finds the points of a batch of queries. A full list goes on down before more is listed, so the
/// points come in the order of the queries, and for each in the order of the leaves.
struct Descent<'s, 'a, 'o> {
    search: &'s mut RangeSearch<'a, 'o>,
    queries: &'s Batch<'s>,
    /// That of each query, or one for them all.
    reaches: &'s [Reach],
    /// The last query that needed lower bounds.
    bounds: Option<(usize, LowerBounds<'a>)>,
    /// How many queries are complete.
    ended: usize,
}

impl Task for &mut Descent<'_, '_, '_> {
    type Output = Result<(), Error>;
    type Module = Self;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let Some(root) = self.search.index.tree.root() else { return Ok(()) };
        // The branches that wait at each level, and how many of them have been visited.
        let mut leaves = Pairs::new();
        let mut nodes = ArrayVec::<(Nodes, usize), MAX_HEIGHT>::new();
        nodes.push((Nodes::new(), 0));
        for query in (0..self.queries.len()).filter(|&query| self.queries.is_valid(query)) {
            if check_radius(self.reach(query).radius).is_ok() {
                nodes[0].0.push(Pair::new(query, 0));
            }
        }
        while let Some(depth) = nodes.len().checked_sub(1) {
            let level = root.level - depth;
            if nodes[depth].1 == nodes[depth].0.len() {
                nodes.truncate(depth);
            } else if level == 1 {
                let (own, visited) = &mut nodes[depth];
                *visited += self.visit_nodes::<L, _>(level, &own[*visited..], &mut leaves);
                self.visit_leaves::<L>(&leaves)?;
                leaves.clear();
            } else {
                nodes.push((Nodes::new(), 0));
                let [.., (own, visited), (below, _)] = &mut nodes[..] else { break };
                *visited += self.visit_nodes::<L, _>(level, &own[*visited..], below);
            }
        }
        Ok(())
    }
}

impl Descent<'_, '_, '_> {
    #[inline(always)]
    fn reach(&self, query: usize) -> &Reach {
        &self.reaches[query.min(self.reaches.len() - 1)]
    }

    /// Lists the children of as many nodes as there is room for, and says how many those were.
    #[inline(always)]
    fn visit_nodes<L: Lanes, const N: usize>(
        &mut self,
        level: usize,
        nodes: &[Pair],
        below: &mut ArrayVec<Pair, N>,
    ) -> usize {
        let tree = &self.search.index.tree;
        let prefetch = |pair: &Pair| {
            if pair.place() & WHOLE == 0 {
                prefetch_all(tree.inner(Branch { level, index: pair.place() }));
            }
        };
        // The last leaf may have empty places, so the children from this one on are never whole.
        let last = (tree.leaves - 1) / FAN.pow(level as u32 - 1);
        nodes.iter().take(AHEAD).for_each(prefetch);
        for (i, &pair) in nodes.iter().enumerate() {
            nodes.get(i + AHEAD).inspect(|pair| prefetch(pair));
            if below.remaining_capacity() < FAN {
                return i;
            }
            let (query, branch) = (pair.query(), Branch { level, index: pair.place() & !WHOLE });
            if pair.place() & WHOLE != 0 {
                push_some(below, Pair::new(query, (branch.index * FAN) | WHOLE), u8::MAX);
                continue;
            }
            let (node, at) = (tree.inner(branch), Xyz::<L>::splat(self.queries.position(query)));
            let Reach { inner, outer, doubt, .. } = *self.reach(query);
            let mut children = node.children_within(at, outer) as u8;
            if node.child_size_squared() < doubt {
                children &= self.by_lower_bounds::<L>(query, (branch, node));
            }
            let start = below.len();
            push_some(below, Pair::new(query, branch.index * FAN), children);
            if node.child_size_squared() < 4.0 * inner {
                let inside = node.children_inside(at, inner);
                for child in &mut below[start..] {
                    let is_whole =
                        (inside >> (child.place() % FAN) & 1 == 1) & (child.place() < last);
                    *child = Pair::new(query, child.place() | (usize::from(is_whole) * WHOLE));
                }
            }
        }
        nodes.len()
    }

    /// The children whose lower bounds are within the radius, as bits.
    #[cold]
    #[inline(never)]
    fn by_lower_bounds<L: Lanes>(&mut self, query: usize, node: (Branch, &Node)) -> u8 {
        let (index, queries, mut keys) = (self.search.index, self.queries, Keys::NEW);
        self.bounds.take_if(|(last, _)| *last != query);
        let (_, bounds) = self.bounds.get_or_insert_with(|| {
            (query, LowerBounds::new(&index.solver, queries.point(query), queries.position(query)))
        });
        bounds.of_node::<L>(&index.tree, node, &|leaf| index.sample(leaf), &mut keys);
        let limit = self.reach(query).radii + f64::MIN_POSITIVE;
        (0..FAN).filter(|&i| keys.get(i) <= limit).map(|i| 1 << i).sum()
    }

    #[inline(always)]
    fn visit_leaves<L: Lanes>(&mut self, leaves: &[Pair]) -> Result<(), Error> {
        let RangeSearch { index, sorted, ref stream, .. } = *self.search;
        let is_sorting = stream.has_room() && sorted;
        let solve_all = is_sorting || (stream.has_room() && stream.wants_distances());
        let mut haul = Haul::new(solve_all);
        let (mut points, mut doubtful, mut is_wide) = (Pairs::new(), Pairs::new(), false);
        let prefetch = |pair: &Pair| {
            let Leaf { positions, points, names, .. } = index.leaf(pair.place() & !WHOLE);
            prefetch_all(names);
            if solve_all {
                prefetch_all(points);
            }
            if pair.place() & WHOLE == 0 {
                prefetch_all(positions);
            }
        };
        leaves.iter().take(AHEAD).for_each(prefetch);
        for (i, &pair) in leaves.iter().enumerate() {
            leaves.get(i + AHEAD).inspect(|pair| prefetch(pair));
            let (leaf, is_whole) = (pair.place() & !WHOLE, pair.place() & WHOLE != 0);
            let [sure, possible] =
                if is_whole { [u16::MAX; 2] } else { self.by_chords::<L>(pair.query(), leaf) };
            // A haul repays only a search that is wide enough for whole leaves.
            is_wide |= is_whole;
            let is_hauled = is_wide
                && !is_sorting
                && sure == possible
                && !index.leaf(leaf).names.iter().fold(false, |any, name| any | name.is_repeated());
            // Either list goes out before the other is added to, which keeps the order.
            if !(is_hauled && haul.has_room() && haul.query == pair.query()) {
                self.report_haul(&mut haul);
            }
            if points.remaining_capacity() < PER_LEAF || (is_hauled && !points.is_empty()) {
                self.report(&points, if solve_all { &points } else { &doubtful })?;
                points.clear();
                doubtful.clear();
            }
            if is_hauled {
                haul.query = pair.query();
                haul.take(index.leaf(leaf), sure);
            } else if is_whole {
                let all: [_; PER_LEAF] =
                    array::from_fn(|slot| Pair::new(pair.query(), leaf * PER_LEAF + slot));
                let _ = points.try_extend_from_slice(&all);
            } else {
                for half in [0, FAN] {
                    let first = Pair::new(pair.query(), leaf * PER_LEAF + half);
                    let [possible, in_doubt] =
                        [possible, possible & !sure].map(|bits| (bits >> half) as u8);
                    push_some(&mut points, first, possible);
                    if in_doubt != 0 {
                        push_some(&mut doubtful, first, in_doubt);
                    }
                }
            }
        }
        self.report_haul(&mut haul);
        self.report(&points, if solve_all { &points } else { &doubtful })
    }

    #[inline(always)]
    fn report_haul(&mut self, haul: &mut Haul) {
        if !haul.is_empty() {
            self.end_before(haul.query);
            haul.report(self.search.index, self.queries.point(haul.query), &mut self.search.stream);
        }
    }

    /// The points of a leaf that are surely within the radius, and those that may be, as bits.
    #[inline(always)]
    fn by_chords<L: Lanes>(&self, query: usize, leaf: usize) -> [u16; 2] {
        let (index, &Reach { inner, outer, .. }) = (self.search.index, self.reach(query));
        let (at, mut sure, mut possible) = (Xyz::<L>::splat(self.queries.position(query)), 0, 0);
        for first in (0..PER_LEAF).step_by(L::WIDTH) {
            let chords = index.chords_to(leaf, first, at);
            sure |= (chords.le(inner).bits() as u16) << first;
            possible |= (chords.le(outer).bits() as u16) << first;
        }
        [sure, possible]
    }

    /// Reports the points that are within the radius. Those that are not to be `solved` surely are.
    #[inline(never)]
    fn report(&mut self, points: &[Pair], solved: &[Pair]) -> Result<(), Error> {
        let mut distances = Distances::new();
        if !solved.is_empty() {
            self.search.index.solve(self.queries, solved, &mut distances);
        }
        self.report_solved(points, solved, &mut distances)
    }

    /// Apart, so that its lists are not on the stack under the kernel's.
    #[inline(never)]
    fn report_solved(
        &mut self,
        points: &[Pair],
        solved: &[Pair],
        distances: &mut Distances,
    ) -> Result<(), Error> {
        let index = self.search.index;
        // Those that were not solved get a distance of 0.
        if solved.len() < points.len() {
            let mut known = solved.iter().zip(distances.take()).peekable();
            *distances = points
                .iter()
                .map(|pair| known.next_if(|x| x.0 == pair).map_or(0.0, |x| x.1))
                .collect();
        }
        let sorting = self.search.sorted && self.search.stream.has_room();
        let (mut which, mut first) = ([0.0; MAX_PAIRS], 0);
        while first < points.len() {
            let query = points[first].query();
            let radius = self.reach(query).radius;
            self.end_before(query);
            // A run of one query's points, none of them repeated, is written at once.
            let (mut kept, mut end) = (first, first);
            while !sorting && let Some(pair) = points.get(end).filter(|pair| pair.query() == query)
            {
                let (name, s) = (index.name(pair.place()), distances[end]);
                if name.is_repeated() {
                    break;
                }
                (which[kept], distances[kept]) = (name.number().into(), s);
                (kept, end) = (kept + usize::from(s <= radius), end + 1);
            }
            let RangeSearch { hits, stream, .. } = self.search;
            if end > first {
                stream.extend(&which[first..kept], &distances[first..kept]);
            } else if let s = distances[first]
                && s <= radius
            {
                for number in index.numbers(points[first].place()) {
                    if sorting { hits.push(s, number)? } else { stream.push(number.into(), s) }
                }
            }
            first = end.max(first + 1);
        }
        Ok(())
    }

    #[inline(always)]
    fn end_before(&mut self, query: usize) {
        let RangeSearch { hits, stream, first, ends, .. } = self.search;
        while self.ended < query {
            hits.report(usize::MAX, stream);
            ends.push((*first + stream.len()) as f64, 0.0);
            self.ended += 1;
        }
    }
}
