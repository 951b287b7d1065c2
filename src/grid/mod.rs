//! Which region holds a point: the lowest whose rings a ray to the north crosses an odd number of times.
//!
//! The rings are a chain of links, each with the piece of an edge that starts there. A grid covers them, and a
//! crowded cell holds a finer grid. A cell that no piece comes near has its answer ready. Any other is a leaf,
//! which lists the nearby pieces as runs of consecutive ones.
//! The pieces that it does not list pass wholly north or south of it. One to the north is crossed if
//! exactly one of its ends is west of the ray, and along a chain of them these tests cancel in pairs.
//! What remains is a constant for each region, and one test at each place where a run leaves the cell's
//! column by the north. So a query looks at no other cell.
//!
//! - The links of a part are consecutive, and a ring's last repeats its first.
//! - Regions are ranked by their numbers, and their links come in that order.
//! - Two rings that share an edge cut it into the same pieces.
//! - A piece is near a cell if any point of the cell could be on it, so every piece that is left out is
//!   clear of the cell by more than rounding.
//! - Grids divide by powers of two, so that building and searching agree exactly on a point's cell.
//! - The grids and leaves fit in a number of words that is known beforehand.

mod build;
pub mod chain;
pub mod chart;
mod draft;
mod layout;
mod lists;
mod locate;
mod ruler;
mod winding;

pub use build::{build, words_for};
pub use layout::{Frame, NO_REGION};
pub use locate::{Grid, Location};
