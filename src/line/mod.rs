//! One geodesic or two: waypoints, measures, nearest points and intersections.
//!
//! Each file adds its methods to [`Solver`](crate::solver::Solver).

pub mod bracketing;
pub mod contact;
pub mod intersection;
pub mod measures;
pub mod nearest;
pub mod rhumb;
pub mod segment;
pub mod tracer;
pub mod waypoints;
