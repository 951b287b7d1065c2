//! Two depth-first traversals: from the nearest box outward, for a limit that falls as points are
//! found, and in the order of the leaves, for a limit that is known.
//!
//! The second keeps no keys, and finds the nearest of a million points in half the time. Two more take
//! a batch of queries down together, so that they wait for memory together: the descent to the starting
//! leaves, and that of a range search. Each is over twice as quick as the same for one query at a time.

use super::tree::{Branch, DEPTH, FAN, NOWHERE, Node, Tree};
use crate::lanes::{Lanes, Real, Xyz};

/// `N` numbers that are not negative, each with its place in its four lowest bits. So they all
/// differ, and taking them in order needs no sorting.
#[derive(Clone, Copy)]
pub struct Keys<const N: usize> {
    keys: [f64; N],
    last: f64,
}

impl<const N: usize> Keys<N> {
    pub const NEW: Self = Self { keys: [0.0; N], last: -1.0 };

    /// Sets those from `first` on. Each may move by 4e-15 of itself.
    #[inline(always)]
    pub fn set<L: Lanes>(&mut self, first: usize, keys: Real<L>) {
        const PLACES: [f64; 16] = {
            let (mut places, mut i) = ([0.0; 16], 0);
            while i < 16 {
                places[i] = f64::from_bits(i as u64);
                i += 1;
            }
            places
        };
        keys.with_low_bits(Real::load(&PLACES[first..])).store(&mut self.keys[first..]);
        self.last = -1.0;
    }

    /// Takes the least key not yet taken, and gives its place and value.
    #[inline(always)]
    pub fn take<L: Lanes>(&mut self) -> (usize, f64) {
        let mut least = Real::<L>::from(NOWHERE);
        for first in (0..N).step_by(L::WIDTH) {
            let keys = Real::<L>::load(&self.keys[first..]);
            least = least.min(keys.gt(self.last).select(keys, NOWHERE));
        }
        self.last = least.least();
        (self.last.to_bits() as usize % N, self.last)
    }

    /// The same, if it is within the limit. Limits must not rise.
    #[inline(always)]
    pub fn next<L: Lanes>(&mut self, limit: f64) -> Option<(usize, f64)> {
        // A key of 0 has become a subnormal number.
        Some(self.take::<L>()).filter(|&(_, key)| key <= limit + f64::MIN_POSITIVE)
    }

    #[inline(always)]
    pub fn all(&self) -> [f64; N] {
        self.keys
    }

    #[inline(always)]
    pub fn get(&self, place: usize) -> f64 {
        self.keys[place]
    }
}

/// A traversal through a tree, depth first. Its user gives keys to the children of each node that it
/// enters, and is then led to those whose keys are within a limit, the least first.
pub struct NearestFirst {
    keys: [Keys<FAN>; DEPTH],
    /// The node last entered, and the root's level.
    at: Branch,
    height: usize,
}

impl NearestFirst {
    #[inline(always)]
    pub fn new() -> Self {
        Self { keys: [Keys::NEW; DEPTH], at: Branch { level: 0, index: 0 }, height: 0 }
    }

    /// The root, unless the tree is empty.
    #[inline(always)]
    pub fn start(&mut self, tree: &Tree) -> Option<Branch> {
        self.height = tree.height;
        tree.root()
    }

    /// Enters a node, and gives its keys to be set.
    #[inline(always)]
    pub fn enter(&mut self, branch: Branch) -> &mut Keys<FAN> {
        self.at = branch;
        &mut self.keys[branch.level - 1]
    }

    /// Enters a node, with the squared chords from `query` as its keys.
    #[inline(always)]
    pub fn enter_by_chords<L: Lanes>(&mut self, branch: Branch, node: &Node, query: Xyz<L>) {
        let keys = self.enter(branch);
        for first in (0..FAN).step_by(L::WIDTH) {
            keys.set(first, node.gaps(first, query));
        }
    }

    /// The key of the branch that the traversal has just led to.
    #[inline(always)]
    pub fn key_of(&self, branch: Branch) -> f64 {
        self.keys[branch.level].get(branch.index % FAN)
    }

    #[inline(always)]
    pub fn next<L: Lanes>(&mut self, limit: f64) -> Option<Branch> {
        while self.at.level <= self.height {
            let Branch { level, index } = self.at;
            if let Some((place, _)) = self.keys[level - 1].next::<L>(limit) {
                return Some(Branch { level: level - 1, index: index * FAN + place });
            }
            self.at = Branch { level: level + 1, index: index / FAN };
        }
        None
    }
}

/// A traversal in the order of the leaves. Its user names the children to visit of each node that it is led to.
pub struct InOrder {
    /// A byte for each level, with a bit for each branch that waits.
    waiting: u128,
    /// The first leaf of the branch last visited.
    leaf: usize,
}

impl InOrder {
    /// Begins with whatever is then entered of the nodes above this leaf.
    #[inline(always)]
    pub fn beside(leaf: usize) -> Self {
        Self { waiting: 0, leaf }
    }

    /// `children` has a bit for each.
    #[inline(always)]
    pub fn enter(&mut self, branch: Branch, children: u64) {
        self.waiting |= u128::from(children) << (FAN * (branch.level - 1));
    }
}

impl Iterator for InOrder {
    type Item = Branch;

    #[inline(always)]
    fn next(&mut self) -> Option<Branch> {
        let bit = (self.waiting != 0).then(|| self.waiting.trailing_zeros() as usize)?;
        self.waiting &= self.waiting - 1;
        let level = bit / FAN;
        let index = (self.leaf >> (3 * level)) / FAN * FAN + bit % FAN;
        self.leaf = index << (3 * level);
        Some(Branch { level, index })
    }
}
