//! The few points that can be among the k nearest, judging by chords.
//!
//! A query first drops to its starting leaf, whose k-th chord bounds the search. A batch of queries does
//! that a level at a time, so that they wait for memory together. Then only the boxes within that
//! bound are visited, beginning with those that were seen on the way down.

use std::ops::Range;

use arrayvec::ArrayVec;
use bytemuck::cast_slice_mut;

use super::batch::{BATCH, Batch};
use super::traversal::{InOrder, Keys};
use super::tree::{Branch, FAN, NOWHERE, Tree, set_bits};
use super::view::{IndexView, PER_LEAF};
use crate::lanes::{Lanes, Real, Xyz};

/// Beyond one for each point wanted, the branches that a search may visit. A query among the points
/// visits about a dozen, and one that needs more is so far off that true distances are quicker.
const SPARE_VISITS: usize = 40;
/// Beyond one for each point wanted, the candidates that are quicker to solve than to rule out.
const SPARE_CANDIDATES: usize = 24;

/// The doubles that a list needs for the `k` nearest. It has a place for each point of the leaves around
/// the starting leaf, and a few more, and each place takes two and a half.
pub const fn scratch_len(k: usize) -> usize {
    ((4 * k).next_multiple_of(PER_LEAF) + 4 * PER_LEAF) / 2 * 5
}

/// Where some queries' searches begin.
#[derive(Default)]
pub struct StartingLeaves {
    leaves: ArrayVec<usize, BATCH>,
    /// For each node on the way down, the squared chords to its children. A level's are together.
    siblings: ArrayVec<[f64; FAN], { Self::NODES }>,
}

impl StartingLeaves {
    const NODES: usize = 5 * BATCH;

    /// The most queries that can descend together.
    #[inline(always)]
    pub fn capacity(tree: &Tree) -> usize {
        Self::NODES / tree.height.max(5)
    }

    #[inline(always)]
    pub fn find<L: Lanes>(&mut self, index: &IndexView, queries: &Batch, which: Range<usize>) {
        self.leaves.clear();
        self.leaves.extend(which.clone().map(|_| 0));
        self.siblings.clear();
        for level in (1..=index.tree.height).rev() {
            for (i, at) in which.clone().zip(&mut self.leaves) {
                let (mut keys, query) = (
                    Keys::NEW,
                    Xyz::<L>::splat(if queries.is_valid(i) {
                        queries.position(i)
                    } else {
                        [0.0; 3]
                    }),
                );
                let node = index.tree.inner(Branch { level, index: *at });
                for first in (0..FAN).step_by(L::WIDTH) {
                    keys.set(first, node.gaps(first, query));
                }
                *at = *at * FAN + keys.take::<L>().0;
                self.siblings.push(keys.all());
                if level == 1 {
                    index.prefetch(*at, which.len() == 1);
                }
            }
        }
    }

    #[inline(always)]
    pub fn leaf(&self, query: usize) -> usize {
        self.leaves[query]
    }

    /// A traversal of a query's starting leaf, and of each branch beside its way down that is within the limit.
    #[inline(always)]
    fn traversal<L: Lanes>(&self, query: usize, limit: f64) -> InOrder {
        let (leaf, count) = (self.leaves[query], self.leaves.len());
        let mut traversal = InOrder::beside(leaf);
        for (below, nodes) in self.siblings.rchunks_exact(count).enumerate() {
            let mut within = 0;
            for first in (0..FAN).step_by(L::WIDTH) {
                within |= Real::<L>::load(&nodes[query][first..]).le(limit).bits() << first;
            }
            let on_the_way = u64::from(below > 0) << ((leaf >> (3 * below)) % FAN);
            traversal.enter(Branch { level: below + 1, index: 0 }, within & !on_the_way);
        }
        traversal
    }
}

/// The squared chords of some points from one query, and their places.
pub struct Candidates<'a> {
    chords: &'a mut [f64],
    /// For ranking the chords without moving them.
    spare: &'a mut [f64],
    places: &'a mut [u32],
    len: usize,
}

impl<'a> Candidates<'a> {
    /// `scratch` is empty, or as long as [`scratch_len`] says.
    #[inline(always)]
    pub fn new(scratch: &'a mut [f64]) -> Self {
        let (chords, rest) = scratch.split_at_mut(scratch.len() / 5 * 2);
        let (spare, places) = rest.split_at_mut(chords.len());
        Self { chords, spare, places: cast_slice_mut(places), len: 0 }
    }

    #[inline(always)]
    pub fn has_scratch(&self) -> bool {
        !self.chords.is_empty()
    }

    #[inline(always)]
    pub fn places(&self) -> &[u32] {
        &self.places[..self.len]
    }

    /// Lists every point that can be among the `k` nearest within the squared chord `reach`, unless
    /// there are too many.
    #[inline(always)]
    pub fn collect<L: Lanes>(
        &mut self,
        index: &IndexView,
        query: Xyz<L>,
        (starts, start): (&StartingLeaves, usize),
        k: usize,
        reach: f64,
    ) -> bool {
        let (tree, leaf) = (&index.tree, starts.leaf(start));
        let beyond = |chord: f64| reach.min(index.chords.rivals_of(chord, index.margin()));

        // Leaves that share a branch of this size are neighbours, and hold twice k points.
        let size = (2 * k).div_ceil(PER_LEAF).next_power_of_two();
        self.len = 0;
        for leaf in leaf / size * size..tree.leaves.min((leaf / size + 1) * size) {
            for first in (0..PER_LEAF).step_by(L::WIDTH) {
                index.chords_to(leaf, first, query).store(&mut self.chords[self.len + first..]);
            }
            self.len += PER_LEAF;
        }
        let kth = self.kth::<L>(k);
        let mut limit = beyond(kth);
        // From afar, chords leave a band in doubt that is wider than half a leaf.
        if limit > kth && tree.leaves * PER_LEAF > 2 * k + SPARE_CANDIDATES {
            let leaf_size = tree.inner(Branch { level: 1, index: leaf / FAN }).child_size_squared();
            if (limit - kth).powi(2) > limit * leaf_size {
                return false;
            }
        }

        self.len = 0;
        let mut traversal = starts.traversal::<L>(start, limit);
        let mut visits = 0;
        while let Some(branch) = traversal.next() {
            if let Some(node) = tree.node(branch) {
                traversal.enter(branch, node.children_within(query, limit));
            } else {
                self.add_leaf(index, branch.index, query, limit);
            }
            visits += 1;
            if self.is_full() {
                limit = beyond(self.kth::<L>(k));
                self.keep_within(limit);
            }
            if visits > k + SPARE_VISITS || self.is_full() {
                return false;
            }
        }
        if self.len > k {
            let kth = self.kth::<L>(k);
            self.keep_within(beyond(kth));
        }
        self.len <= 2 * k + SPARE_CANDIDATES
    }

    /// Whether another leaf, and the padding of [`Candidates::kth`], might not fit.
    #[inline(always)]
    fn is_full(&self) -> bool {
        self.len + 2 * PER_LEAF > self.chords.len()
    }

    #[inline(always)]
    fn add_leaf<L: Lanes>(&mut self, index: &IndexView, leaf: usize, query: Xyz<L>, limit: f64) {
        let (mut chords, mut within) = ([0.0; PER_LEAF], 0);
        for first in (0..PER_LEAF).step_by(L::WIDTH) {
            let some = index.chords_to(leaf, first, query);
            some.store(&mut chords[first..]);
            within |= some.le(limit).bits() << first;
        }
        let mut len = self.len;
        for slot in set_bits(within) {
            (self.chords[len], self.places[len]) = (chords[slot], (leaf * PER_LEAF + slot) as u32);
            len += 1;
        }
        self.len = len;
    }

    #[inline(always)]
    fn keep_within(&mut self, limit: f64) {
        let mut kept = 0;
        for i in 0..self.len {
            let chord = self.chords[i];
            (self.chords[kept], self.places[kept]) = (chord, self.places[i]);
            kept += usize::from(chord <= limit);
        }
        self.len = kept;
    }

    /// The k-th least chord.
    #[inline(always)]
    fn kth<L: Lanes>(&mut self, k: usize) -> f64 {
        let len = self.len;
        if len < k {
            return NOWHERE;
        } else if k > 1 && len > 8 * L::WIDTH {
            return select(&self.chords[..len], &mut self.spare[..len], k);
        }
        // It is the least of those that k do not exceed. Counting has no branch to mispredict.
        Real::<L>::from(NOWHERE).store(&mut self.chords[len..]);
        let mut least = Real::<L>::from(NOWHERE);
        for first in (0..len).step_by(L::WIDTH) {
            let (mut some, mut ranks) =
                (Real::<L>::load(&self.chords[first..]), [Real::from(0.0); 2]);
            if k > 1 {
                for pair in self.chords[..len.next_multiple_of(2)].as_chunks::<2>().0 {
                    ranks[0] = ranks[0] + Real::from(pair[0]).le(some).keep(1.0);
                    ranks[1] = ranks[1] + Real::from(pair[1]).le(some).keep(1.0);
                }
                some = (ranks[0] + ranks[1]).lt(k as f64).select(NOWHERE, some);
            }
            least = least.min(some);
        }
        least.least()
    }
}

#[inline(never)]
fn select(chords: &[f64], spare: &mut [f64], k: usize) -> f64 {
    spare.copy_from_slice(chords);
    f64::from_bits(*cast_slice_mut::<_, u64>(spare).select_nth_unstable(k - 1).1)
}
