//! Finds the leaves, and then the points, that may be within the radius of each query of a batch.
//!
//! The queries go down the tree together, a level at a time, so that they wait for memory together. A box decides for
//! a whole leaf, and a chord for nearly every other point.

use arrayvec::ArrayVec;

use super::lower_bounds::LowerBounds;
use super::matches::{Matches, Results};
use super::pairs::{Pair, Pairs, push_some};
use super::reach::{RangeQueries, Reach};
use super::traversal::Keys;
use super::tree::{Branch, FAN, Node};
use super::view::{Leaf, PER_LEAF, check_radius};
use crate::error::Error;
use crate::lanes::{Lanes, Task, Xyz, prefetch_all};

/// Marks a branch whose points are all surely within the radius. No branch's index has this bit.
const WHOLE: usize = 1 << 31;
/// How many nodes or leaves are on their way from memory. Asking for more at once only makes them later.
const AHEAD: usize = 8;

/// The levels of nodes over the most points that an index holds.
const MAX_HEIGHT: usize = 9;
/// A list of nodes. It is shorter than one of leaves, so that all the levels fit a small stack.
type Nodes = ArrayVec<Pair, 40>;

/// Finds the points of a batch of queries. A full list goes on down before more is listed, so the
/// points come in the order of the queries, and for each in the order of the leaves.
pub struct Descent<'a, 'o> {
    queries: RangeQueries<'a>,
    results: &'a mut Results<'o>,
    /// The last query that needed lower bounds.
    bounds: Option<(usize, LowerBounds<'a>)>,
}

impl Task for &mut Descent<'_, '_> {
    type Output = Result<(), Error>;
    type Module = Self;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let Some(root) = self.queries.index.tree.root() else { return Ok(()) };
        // The branches that wait at each level, and how many of them have been visited.
        let mut leaves = Pairs::new();
        let mut nodes = ArrayVec::<(Nodes, usize), MAX_HEIGHT>::new();
        nodes.push((Nodes::new(), 0));
        for query in
            (0..self.queries.batch.len()).filter(|&query| self.queries.batch.is_valid(query))
        {
            if check_radius(self.queries.reach(query).radius).is_ok() {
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

impl<'a, 'o> Descent<'a, 'o> {
    #[inline(always)]
    pub fn new(queries: RangeQueries<'a>, results: &'a mut Results<'o>) -> Self {
        Self { queries, results, bounds: None }
    }

    /// Lists the children of as many nodes as there is room for, and says how many those were.
    #[inline(always)]
    fn visit_nodes<L: Lanes, const N: usize>(
        &mut self,
        level: usize,
        nodes: &[Pair],
        below: &mut ArrayVec<Pair, N>,
    ) -> usize {
        let tree = &self.queries.index.tree;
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
            let (node, at) =
                (tree.inner(branch), Xyz::<L>::splat(self.queries.batch.position(query)));
            let Reach { inner, outer, doubt, .. } = *self.queries.reach(query);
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
        let (index, queries, mut keys) = (self.queries.index, self.queries.batch, Keys::NEW);
        self.bounds.take_if(|(last, _)| *last != query);
        let (_, bounds) = self.bounds.get_or_insert_with(|| {
            (query, LowerBounds::new(&index.solver, queries.point(query), queries.position(query)))
        });
        bounds.of_node::<L>(&index.tree, node, &|leaf| index.sample(leaf), &mut keys);
        let limit = self.queries.reach(query).radii + f64::MIN_POSITIVE;
        (0..FAN).filter(|&i| keys.get(i) <= limit).map(|i| 1 << i).sum()
    }

    #[inline(always)]
    fn visit_leaves<L: Lanes>(&mut self, leaves: &[Pair]) -> Result<(), Error> {
        let mut matches = Matches::new(self.results);
        let (index, solves_all) = (self.queries.index, matches.solves_all());
        let prefetch = |pair: &Pair| {
            let Leaf { positions, points, names, .. } = index.leaf(pair.place() & !WHOLE);
            prefetch_all(names);
            if solves_all {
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
            if matches.is_full() {
                matches.report(&self.queries, self.results)?;
            }
            matches.add(index, pair.query(), leaf, [sure, possible]);
        }
        matches.report(&self.queries, self.results)
    }

    /// The points of a leaf that are surely within the radius, and those that may be, as bits.
    #[inline(always)]
    fn by_chords<L: Lanes>(&self, query: usize, leaf: usize) -> [u16; 2] {
        let (index, &Reach { inner, outer, .. }) = (self.queries.index, self.queries.reach(query));
        let (at, mut sure, mut possible) =
            (Xyz::<L>::splat(self.queries.batch.position(query)), 0, 0);
        for first in (0..PER_LEAF).step_by(L::WIDTH) {
            let chords = index.chords_to(leaf, first, at);
            sure |= (chords.le(inner).bits() as u16) << first;
            possible |= (chords.le(outer).bits() as u16) << first;
        }
        [sure, possible]
    }
}
