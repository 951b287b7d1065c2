//! A search's radius, in the terms that boxes and chords are tested in.

use super::batch::Batch;
use super::tree::FARTHEST;
use super::view::IndexView;

/// No shortest geodesic is longer than this many of the largest semiaxis: π, with room for rounding.
const LONGEST: f64 = 3.2;

#[derive(Clone, Copy)]
pub struct Reach {
    pub radius: f64,
    /// The radius over `a`, and the squared chords that are surely within it and surely beyond it.
    pub radii: f64,
    pub inner: f64,
    pub outer: f64,
    /// The square of the difference of those chords. They can say little of a smaller box.
    pub doubt: f64,
}

impl Reach {
    #[inline(always)]
    pub fn new(index: &IndexView, radius: f64) -> Self {
        let (chords, radii) =
            (&index.chords, (radius / index.solver.ellipsoid.a).min(FARTHEST / 2.0));
        let (least, radii) = (radii * (1.0 - index.margin()), radii * (1.0 + index.margin()));
        let inner =
            if least > LONGEST * chords.greatest { FARTHEST } else { chords.surely_within(least) };
        let outer = chords.surely_beyond(radii);
        let doubt = (outer.sqrt() - inner.max(0.0).sqrt()).max(0.0).powi(2);
        Self { radius, radii, inner, outer, doubt }
    }
}

/// A batch of queries, each for the points of an index within its radius.
#[derive(Clone, Copy)]
pub struct RangeQueries<'a> {
    pub index: &'a IndexView<'a>,
    pub batch: &'a Batch<'a>,
    /// That of each query, or one for them all.
    pub reaches: &'a [Reach],
}

impl RangeQueries<'_> {
    #[inline(always)]
    pub fn reach(&self, query: usize) -> &Reach {
        &self.reaches[query.min(self.reaches.len() - 1)]
    }
}
