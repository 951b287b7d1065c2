//! The few points that can be among the k nearest, judging by chords.
//!
//! A query first drops to its home leaf, whose k-th chord bounds the search. A block of queries does
//! that a level at a time, so that they wait for memory together. Then only the boxes within that
//! bound are scanned, beginning with those that were seen on the way down.

use std::ops::Range;

use arrayvec::ArrayVec;

use super::points::{BLOCK, Block};
use super::tree::{Branch, FAN, NOWHERE, Tree, children_within, gaps, set_bits};
use super::view::{PER_LEAF, View};
use super::walk::{Keys, Scan};
use crate::lanes::{Lanes, Real, Xyz};

/// The largest k that chords serve.
pub const SMALL_K: usize = 64;
/// The most rivals beyond the k nearest that are worth solving.
pub const RIVALS: usize = 24;
/// The length of a shortlist that serves any k, and of one that serves a k up to [`FEW`].
pub const ROOM: usize = 4 * SMALL_K + 2 * PER_LEAF;
pub const SMALL_ROOM: usize = 6 * PER_LEAF;
pub const FEW: usize = 8;

/// Where some queries' searches begin.
#[derive(Default)]
pub struct Homes {
    leaves: ArrayVec<usize, BLOCK>,
    /// For each node on the way down, the squared chords to its children. A level's are together.
    siblings: ArrayVec<[f64; FAN], { Self::NODES }>,
}

impl Homes {
    const NODES: usize = 5 * BLOCK;

    /// The most queries that can descend together.
    #[inline(always)]
    pub fn room(tree: &Tree) -> usize {
        Self::NODES / tree.height.max(5)
    }

    #[inline(always)]
    pub fn find<L: Lanes>(&mut self, index: &View, queries: &Block, which: Range<usize>) {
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
                    keys.set(first, gaps(node, first, query));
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

    /// A scan of a query's home leaf, and of each branch beside its way down that is within the limit.
    #[inline(always)]
    fn scan<L: Lanes>(&self, query: usize, limit: f64) -> Scan {
        let (leaf, count) = (self.leaves[query], self.leaves.len());
        let mut scan = Scan::beside(leaf);
        for (below, nodes) in self.siblings.rchunks_exact(count).enumerate() {
            let mut within = 0;
            for first in (0..FAN).step_by(L::WIDTH) {
                within |= Real::<L>::load(&nodes[query][first..]).le(limit).bits() << first;
            }
            let on_the_way = u64::from(below > 0) << ((leaf >> (3 * below)) % FAN);
            scan.enter(Branch { level: below + 1, index: 0 }, within & !on_the_way);
        }
        scan
    }
}

/// The squared chords of some points from one query, and their places.
pub struct Shortlist<'a> {
    chords: &'a mut [f64],
    places: &'a mut [u32],
    len: usize,
}

impl<'a> Shortlist<'a> {
    #[inline(always)]
    pub fn new<const N: usize>(chords: &'a mut [f64; N], places: &'a mut [u32; N]) -> Self {
        Self { chords, places, len: 0 }
    }

    #[inline(always)]
    pub fn places(&self) -> &[u32] {
        &self.places[..self.len]
    }

    /// Lists every point that can be among the `k` nearest within the squared chord `reach`, unless
    /// there are too many.
    #[inline(always)]
    pub fn draw_up<L: Lanes>(
        &mut self,
        index: &View,
        query: Xyz<L>,
        (homes, home): (&Homes, usize),
        k: usize,
        reach: f64,
    ) -> bool {
        let (tree, leaf) = (&index.tree, homes.leaf(home));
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
        let limit = beyond(self.kth::<L>(k));

        self.len = 0;
        let mut scan = homes.scan::<L>(home, limit);
        let mut patience = 40 + k;
        while let Some(branch) = scan.next() {
            if let Some(node) = tree.node(branch) {
                scan.enter(branch, children_within(node, query, limit));
            } else {
                self.add_leaf(index, branch.index, query, limit);
            }
            patience -= 1;
            if patience == 0 || self.len + 2 * PER_LEAF > self.chords.len() {
                return false;
            }
        }
        if self.len > k {
            let kth = self.kth::<L>(k);
            self.keep_within(beyond(kth));
        }
        self.len <= k + RIVALS
    }

    #[inline(always)]
    fn add_leaf<L: Lanes>(&mut self, index: &View, leaf: usize, query: Xyz<L>, limit: f64) {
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
            self.places[kept] = self.places[i];
            kept += usize::from(self.chords[i] <= limit);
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
            return select(&self.chords[..len], k);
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
fn select(chords: &[f64], k: usize) -> f64 {
    let mut bits = [0; ROOM];
    bits.iter_mut().zip(chords).for_each(|(bits, chord)| *bits = chord.to_bits());
    f64::from_bits(*bits[..chords.len()].select_nth_unstable(k - 1).1)
}
