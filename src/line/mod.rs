//! One geodesic or two: waypoints, measures, nearest points and intersections.
//!
//! Each file adds its methods to [`Solver`](crate::solver::Solver).

pub mod intersection;
pub mod measures;
pub mod nearest;
pub mod stretch;
pub mod survey;
pub mod tracer;
pub mod waypoints;
