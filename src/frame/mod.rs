//! Coordinates in space.

pub mod cartesian;
