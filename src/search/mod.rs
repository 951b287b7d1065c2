//! Exact searches: a tree of boxes in space, and the point index on it. `docs/search.md` has the method.
//!
//! Positions and lengths here are on the body scaled to `a` = 1, unless they are results.

pub mod arrange;
pub mod build;
pub mod chords;
pub mod floor;
mod hits;
pub mod index;
pub mod nearest;
mod pairs;
mod plane;
pub mod points;
mod select;
mod shortlist;
pub mod store;
pub mod tree;
pub mod view;
pub mod walk;
mod within;
