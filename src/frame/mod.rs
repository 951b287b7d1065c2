//! Cartesian, triaxial and local coordinates.

pub mod cartesian;
pub mod local;
