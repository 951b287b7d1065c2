//! What users would otherwise write around the direct and inverse problems.
//!
//! Each file adds its methods to [`Solver`](crate::Solver).

mod cartesian;
mod intersection;
mod measures;
mod nearest;
mod polygon;
mod segment;
mod sum;
mod waypoints;

pub use cartesian::{Cartesian, Geodetic, Triaxial};
pub use intersection::{Contact, Intersection};
pub use measures::Measures;
pub use nearest::Nearest;
pub use polygon::Polygon;
