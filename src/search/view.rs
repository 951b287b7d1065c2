//! What a point index holds: leaves, the tree over them, and links between repeats.

use super::chords::Chords;
use super::store::{self, MAX_ITEMS, Store, whole};
use super::tree::{Tree, load};
use crate::array::{Input, Output, Quantity};
use crate::error::Error;
use crate::lanes::{Lanes, Real, Xyz, prefetch_all, prefetch_line};
use crate::solver::Solver;

pub const PER_LEAF: usize = 16;

/// The x, y and z of a leaf's points.
pub type Positions = [[f64; PER_LEAF]; 3];
/// Those, and then a [`Point`] for each.
pub type Leaf = [Positions; 2];
/// A latitude and a longitude as they were given, and their number.
pub type Point = [f64; 3];

/// An index's block, opened for a search. A point's *place* is its rank in the order of the leaves.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub solver: Solver,
    pub chords: Chords,
    pub tree: Tree<'a>,
    leaves: &'a [Leaf],
    /// For each number, that of its next repeat, or 0. It is negative if no leaf holds this one.
    links: &'a [f64],
    has_links: bool,
    /// Whether distances are rounded to `f32` before they are compared.
    pub in_floats: bool,
}

/// The lengths of the leaves and of the tree, for `n` points. The links follow those.
#[inline]
pub fn sections(n: usize) -> [usize; 2] {
    let leaves = n.div_ceil(PER_LEAF);
    [leaves * 6 * PER_LEAF, Tree::words(leaves)]
}

/// The length of the block for `n` points.
pub fn words(n: usize) -> Result<usize, Error> {
    if n > MAX_ITEMS.min(usize::MAX / 128) {
        return Err(Error::TooLarge);
    }
    Ok(store::words(sections(n).iter().sum::<usize>() + n))
}

impl<'a> View<'a> {
    #[inline(always)]
    pub fn open(block: &'a [f64], parallel: bool) -> Self {
        let Store { solver, facts: [n, used, linked], body } = Store::open(block, parallel);
        let (n, used) = (whole(n), whole(used));
        let (rest, links) = body.split_at(body.len() - n);
        let (leaves, nodes) = rest.split_at(n.div_ceil(PER_LEAF) * 6 * PER_LEAF);
        Self {
            solver,
            chords: Chords::new(solver.ellipsoid.f),
            tree: Tree::open(nodes, used),
            leaves: leaves.as_chunks().0.as_chunks().0.as_chunks().0,
            links,
            has_links: linked > 0.0,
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
        if self.in_floats { 2.5e-7 } else { 0.0 }
    }

    #[inline(always)]
    pub(super) fn positions(&self, leaf: usize) -> &Positions {
        &self.leaves[leaf][0]
    }

    /// The squared chords to the points of a leaf, from `first` on.
    #[inline(always)]
    pub(super) fn chords_to<L: Lanes>(&self, leaf: usize, first: usize, query: Xyz<L>) -> Real<L> {
        let gap = load(self.positions(leaf), first).minus(query);
        gap.dot(gap)
    }

    #[inline(always)]
    pub(super) fn point(&self, place: usize) -> &Point {
        &self.leaves[place / PER_LEAF][1].as_flattened().as_chunks().0[place % PER_LEAF]
    }

    /// The first point of a leaf.
    #[inline(always)]
    pub(super) fn sample(&self, leaf: usize) -> [f64; 2] {
        let &[lat, lon, _] = self.point(leaf * PER_LEAF);
        [lat, lon]
    }

    /// The number of the point at a place, and those of its repeats.
    #[inline(always)]
    pub(super) fn numbers(&self, place: usize) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(whole(self.point(place)[2]) as u32), |&at| {
            self.has_links.then(|| self.links[at as usize].abs() as u32).filter(|&next| next > 0)
        })
    }

    /// Asks for a leaf's positions, and perhaps its points.
    #[inline(always)]
    pub(super) fn prefetch(&self, leaf: usize, with_points: bool) {
        let [positions, points] = &self.leaves[leaf];
        prefetch_all(positions);
        if with_points {
            prefetch_all(points);
        }
    }

    #[inline(always)]
    pub(super) fn prefetch_point(&self, place: usize) {
        let [first, _, last] = self.point(place);
        prefetch_line(first);
        prefetch_line(last);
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

/// Refuses a radius that is NaN or negative.
#[inline]
pub fn check_radius(radius: f64) -> Result<(), Error> {
    if radius >= 0.0 { Ok(()) } else { Err(Error::BadReach) }
}
