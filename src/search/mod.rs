//! Exact searches: a k-d tree of bounding boxes in space, and the point index on it.
//!
//! A chord is cheap and brackets the geodesic distance closely, so the tree prunes by chords, and
//! only the few candidates that are left are solved. `docs/search.md` has the method.
//!
//! - Positions and lengths are on the body scaled to `a` = 1, unless they are results.
//! - A bound may be loose but is never wrong, so every answer is that of a scan of all the points.
//! - What is searched never changes, and is one [allocation](store) with no pointers.
//! - A point's *number* is its index in the caller's arrays, and its *place* its index in the leaves.

mod antipodal_bound;
pub mod arrange;
pub mod batch;
pub mod build;
mod candidates;
pub mod chords;
mod descent;
mod hits;
pub mod index;
pub mod lower_bounds;
mod matches;
pub mod nearest;
mod pairs;
mod reach;
pub mod select;
pub mod store;
pub mod traversal;
pub mod tree;
pub mod view;
mod within;
