//! What a point index holds: leaves, the tree over them, and links between repeats.

use std::iter;

use bytemuck::{Pod, Zeroable, cast_slice};

use super::chords::Chords;
use super::store::{self, Contents, MAX_ITEMS, words_of};
use super::tree::{Tree, load};
use crate::array::{Input, Output, Quantity};
use crate::error::Error;
use crate::lanes::{Lanes, Real, Xyz, prefetch_all, prefetch_line};
use crate::refusal::Refusal;
use crate::solver::Solver;

pub const PER_LEAF: usize = 16;

/// Two distances that round to the same `f32` differ by less than this share: twice its epsilon.
const FLOAT_MARGIN: f64 = 2.5e-7;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Leaf {
    /// The x, y and z of the points.
    pub positions: [[f64; PER_LEAF]; 3],
    /// Their latitudes and longitudes, as they were given.
    pub points: [[f64; 2]; PER_LEAF],
    /// Apart from the rest, since a search that wants no distances reads only these of most leaves.
    pub names: [Name; PER_LEAF],
    /// The number of each one's first repeat, if it has any.
    pub repeats: [u32; PER_LEAF],
}

/// A point's number, with the top bit set if it has repeats. A leaf's names then fill one cache line.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(transparent)]
pub struct Name(i32);

impl Name {
    #[inline(always)]
    pub fn new(number: u32, is_repeated: bool) -> Self {
        Self(number.cast_signed() | i32::from(is_repeated) << 31)
    }

    #[inline(always)]
    pub fn number(self) -> i32 {
        self.0 & i32::MAX
    }

    #[inline(always)]
    pub fn is_repeated(self) -> bool {
        self.0 < 0
    }
}

/// What a point's number leads to. Only the first of equal points is in a leaf.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Repeat {
    /// The number of its next repeat, or 0.
    pub next: u32,
    pub is_repeat: u32,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct IndexContents {
    /// How many points were given, and how many leaves they turned out to fill.
    pub points: u32,
    pub leaves: u32,
    /// The words of the tree. It and the next are kept to save a single query the time of finding them.
    tree: u64,
    pub chords: Chords,
}

impl IndexContents {
    pub fn new(n: usize) -> Result<Self, Error> {
        if n > MAX_ITEMS.min(usize::MAX / 128) {
            Err(Error::TooLarge)
        } else {
            let tree = Tree::words(n.div_ceil(PER_LEAF)) as u64;
            Ok(Self { points: n as u32, tree, ..Self::zeroed() })
        }
    }
}

impl Contents<3> for IndexContents {
    /// The leaves, the tree and the links.
    #[inline(always)]
    fn sections(&self) -> [usize; 3] {
        let leaves = (self.points as usize).div_ceil(PER_LEAF);
        [words_of::<Leaf>(leaves), self.tree as usize, words_of::<Repeat>(self.points as usize)]
    }
}

/// An index's storage, opened for a search.
#[derive(Clone, Copy)]
pub struct IndexView<'a> {
    pub solver: Solver,
    pub chords: Chords,
    pub tree: Tree<'a>,
    leaves: &'a [Leaf],
    links: &'a [Repeat],
    /// Whether distances are rounded to `f32` before they are compared.
    pub in_floats: bool,
}

impl<'a> IndexView<'a> {
    #[inline(always)]
    pub fn open(storage: &'a [f64], parallel: bool) -> Self {
        let (solver, contents, [leaves, nodes, links]) =
            store::open::<IndexContents, _>(storage, parallel);
        Self {
            solver,
            chords: contents.chords,
            tree: Tree::open(nodes, contents.leaves as usize),
            leaves: cast_slice(leaves),
            links: cast_slice(links),
            in_floats: false,
        }
    }

    /// How many points were given.
    pub fn len(&self) -> usize {
        self.links.len()
    }

    /// The share by which two distances may differ and still compare as equal.
    #[inline(always)]
    pub(super) fn margin(&self) -> f64 {
        if self.in_floats { FLOAT_MARGIN } else { 0.0 }
    }

    #[inline(always)]
    pub(super) fn positions(&self, leaf: usize) -> &[[f64; PER_LEAF]; 3] {
        &self.leaves[leaf].positions
    }

    /// The squared chords to the points of a leaf, from `first` on.
    #[inline(always)]
    pub(super) fn chords_to<L: Lanes>(&self, leaf: usize, first: usize, query: Xyz<L>) -> Real<L> {
        let gap = load(self.positions(leaf), first).minus(query);
        gap.dot(gap)
    }

    #[inline(always)]
    pub(super) fn point(&self, place: usize) -> [f64; 2] {
        self.leaves[place / PER_LEAF].points[place % PER_LEAF]
    }

    #[inline(always)]
    pub(super) fn name(&self, place: usize) -> Name {
        self.leaves[place / PER_LEAF].names[place % PER_LEAF]
    }

    #[inline(always)]
    pub(super) fn leaf(&self, leaf: usize) -> &'a Leaf {
        &self.leaves[leaf]
    }

    /// The first point of a leaf.
    #[inline(always)]
    pub(super) fn sample(&self, leaf: usize) -> [f64; 2] {
        self.point(leaf * PER_LEAF)
    }

    /// The number of the point at a place, and those of its repeats.
    #[inline(always)]
    pub(super) fn numbers(&self, place: usize) -> impl Iterator<Item = u32> {
        let (name, repeats) = (self.name(place), &self.leaves[place / PER_LEAF].repeats);
        let first = name.is_repeated().then(|| repeats[place % PER_LEAF]);
        let after = move |&at: &u32| Some(self.links[at as usize].next).filter(|&next| next > 0);
        iter::once(name.number().cast_unsigned()).chain(iter::successors(first, after))
    }

    /// Asks for a leaf's positions, and perhaps the rest of it.
    #[inline(always)]
    pub(super) fn prefetch(&self, leaf: usize, with_points: bool) {
        let Leaf { positions, points, names, .. } = &self.leaves[leaf];
        prefetch_all(positions);
        if with_points {
            prefetch_all(points);
            prefetch_all(names);
        }
    }

    #[inline(always)]
    pub(super) fn prefetch_point(&self, place: usize) {
        let Leaf { points, names, .. } = &self.leaves[place / PER_LEAF];
        prefetch_line(&points[place % PER_LEAF]);
        prefetch_line(&names[place % PER_LEAF]);
    }

    /// Makes `[which, s]` ready, or refuses types that cannot hold them.
    #[inline(always)]
    pub(super) fn prepare(
        &mut self,
        lat: &Input,
        outputs: &mut [Option<Output>; 2],
    ) -> Result<(), Error> {
        self.in_floats = outputs[1].as_ref().map_or(lat.is_float(), Output::is_float);
        for (output, quantity) in outputs.iter_mut().zip([Quantity::Count, Quantity::Unbounded]) {
            output.iter_mut().try_for_each(|output| output.receive(quantity, self.solver.unit))?;
        }
        Ok(())
    }
}

/// Refuses a radius that is NaN or negative. It is the input that follows a query's point.
#[inline]
pub fn check_radius(radius: f64) -> Result<(), Refusal> {
    if radius >= 0.0 { Ok(()) } else { Err(Refusal::of(Error::BadReach, 2, radius)) }
}
