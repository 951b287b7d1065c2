//! A tree of boxes over leaves of any kind.
//!
//! The tree is complete, so it needs no links: branch `i` of a level has the branches from `8 i` of
//! the level below. The leaves are level 0. A node holds the boxes of one branch's children.

use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};

use super::store::words_of;
use crate::lanes::{Lanes, Real, Xyz};

pub const FAN: usize = 8;
/// Enough for 2³³ leaves.
pub const DEPTH: usize = 11;
/// The coordinate of what is not there.
pub const NOWHERE: f64 = 1e30;
/// A key above every real one, and below that of what is not there.
pub const FARTHEST: f64 = 1e10;

/// The least x, y and z, and the greatest.
#[derive(Clone, Copy)]
pub struct BoundingBox {
    pub low: [f64; 3],
    pub high: [f64; 3],
}

impl BoundingBox {
    const EMPTY: Self = Self { low: [NOWHERE; 3], high: [-NOWHERE; 3] };

    /// The box that holds those whose corners are given.
    #[inline]
    pub fn around<const N: usize>(low: &[[f64; N]; 3], high: &[[f64; N]; 3]) -> Self {
        // Padding is at +NOWHERE, which must not count as a high corner.
        let least = |row: &[f64; N]| row.iter().fold(NOWHERE, |m, &x| if x < m { x } else { m });
        let most = |row: &[f64; N]| {
            row.iter().fold(-NOWHERE, |m, &x| if x > m && x < NOWHERE { x } else { m })
        };
        Self { low: low.each_ref().map(least), high: high.each_ref().map(most) }
    }
}

/// The boxes of a branch's children, with each coordinate in a row of its own.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Node {
    pub low: [[f64; FAN]; 3],
    pub high: [[f64; FAN]; 3],
}

impl Node {
    /// The square of the first child's diagonal, which stands for the size of them all.
    #[inline(always)]
    pub fn child_size_squared(&self) -> f64 {
        let side = |axis: usize| (self.high[axis][0] - self.low[axis][0]).powi(2);
        side(0) + side(1) + side(2)
    }

    /// The squared distances from a point to the children, from `first` on.
    #[inline(always)]
    pub fn gaps<L: Lanes>(&self, first: usize, point: Xyz<L>) -> Real<L> {
        gap_squared(load(&self.low, first).minus(point), load(&self.high, first).minus(point))
    }

    /// The children whose squared distance from a point is within the limit, as bits.
    #[inline(always)]
    pub fn children_within<L: Lanes>(&self, point: Xyz<L>, limit: f64) -> u64 {
        let mut children = 0;
        for first in (0..FAN).step_by(L::WIDTH) {
            children |= self.gaps(first, point).le(limit).bits() << first;
        }
        children
    }

    /// The children that are wholly within the limit.
    #[inline(always)]
    pub fn children_inside<L: Lanes>(&self, point: Xyz<L>, limit: f64) -> u64 {
        let mut children = 0;
        for first in (0..FAN).step_by(L::WIDTH) {
            let (low, high) =
                (point.minus(load(&self.low, first)), load(&self.high, first).minus(point));
            let farthest = Xyz { x: low.x.max(high.x), y: low.y.max(high.y), z: low.z.max(high.z) };
            children |= farthest.dot(farthest).le(limit).bits() << first;
        }
        children
    }
}

#[derive(Clone, Copy)]
pub struct Branch {
    pub level: usize,
    pub index: usize,
}

#[derive(Clone, Copy)]
pub struct Tree<'a> {
    nodes: &'a [Node],
    pub leaves: usize,
    /// Where the nodes of levels 1, 2, … begin.
    starts: [usize; DEPTH + 1],
    pub height: usize,
}

/// Where each level's nodes begin, the last entry being their number; and the number of levels.
#[inline]
fn levels(leaves: usize) -> ([usize; DEPTH + 1], usize) {
    let (mut starts, mut height, mut count) = ([0; DEPTH + 1], 0, leaves);
    while count > 1 || (count == 1 && height == 0) {
        count = count.div_ceil(FAN);
        starts[height + 1] = starts[height] + count;
        height += 1;
    }
    (starts, height)
}

impl<'a> Tree<'a> {
    /// The doubles that a tree over this many leaves takes.
    #[inline]
    pub fn words(leaves: usize) -> usize {
        let (starts, height) = levels(leaves);
        words_of::<Node>(starts[height])
    }

    /// Writes the tree, given the bounds of each leaf.
    #[inline(always)]
    pub fn build(words: &mut [f64], leaves: usize, bounds_of: impl Fn(usize) -> BoundingBox) {
        let nodes: &mut [Node] = cast_slice_mut(words);
        let (starts, height) = levels(leaves);
        for level in 0..height {
            let (below, own) = nodes[..starts[level + 1]].split_at_mut(starts[level]);
            let below = &below[starts[level.saturating_sub(1)]..];
            for (index, node) in own.iter_mut().enumerate() {
                for slot in 0..FAN {
                    let child = index * FAN + slot;
                    let bounds = match below.get(child) {
                        Some(node) => BoundingBox::around(&node.low, &node.high),
                        None if level == 0 && child < leaves => bounds_of(child),
                        None => BoundingBox::EMPTY,
                    };
                    for axis in 0..3 {
                        (node.low[axis][slot], node.high[axis][slot]) =
                            (bounds.low[axis], bounds.high[axis]);
                    }
                }
            }
        }
    }

    #[inline]
    pub fn open(words: &'a [f64], leaves: usize) -> Self {
        let (starts, height) = levels(leaves);
        Self { nodes: cast_slice(words), leaves, starts, height }
    }

    /// `None` if the tree is empty.
    #[inline(always)]
    pub fn root(&self) -> Option<Branch> {
        (self.height > 0).then_some(Branch { level: self.height, index: 0 })
    }

    /// `None` for a leaf.
    #[inline(always)]
    pub fn node(&self, branch: Branch) -> Option<&'a Node> {
        (branch.level > 0).then(|| self.inner(branch))
    }

    /// The node of a branch that is no leaf.
    #[inline(always)]
    pub fn inner(&self, branch: Branch) -> &'a Node {
        &self.nodes[self.starts[branch.level - 1] + branch.index]
    }

    /// A leaf near the middle of a branch, or the last if there is no such branch.
    pub fn leaf_in(&self, Branch { level, index }: Branch) -> usize {
        let size = FAN.pow(level as u32);
        (index * size + size / 2).min(self.leaves - 1)
    }
}

/// The places that are set in some bits.
#[inline(always)]
pub fn set_bits(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        place
    })
}

/// Some positions or corners, from `first` on.
#[inline(always)]
pub fn load<L: Lanes, const N: usize>(rows: &[[f64; N]], first: usize) -> Xyz<L> {
    Xyz {
        x: Real::load(&rows[0][first..]),
        y: Real::load(&rows[1][first..]),
        z: Real::load(&rows[2][first..]),
    }
}

/// The squared distance from the origin to the box between two corners.
#[inline(always)]
pub fn gap_squared<L: Lanes>(low: Xyz<L>, high: Xyz<L>) -> Real<L> {
    let (x, y, z) = (low.x.max(-high.x), low.y.max(-high.y), low.z.max(-high.z));
    let gap = Xyz { x: x.max(0.0), y: y.max(0.0), z: z.max(0.0) };
    gap.dot(gap)
}
