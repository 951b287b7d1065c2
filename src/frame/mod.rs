//! Cartesian, triaxial and local coordinates.

mod body;
pub mod cartesian;
pub mod local;
