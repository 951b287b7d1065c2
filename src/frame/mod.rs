//! Cartesian, triaxial and local coordinates, and their rates, in the body's own rotating frame.

pub mod body;
pub mod cartesian;
mod geocentric;
pub mod horizon;
pub mod local;
pub mod look;
mod rates;
