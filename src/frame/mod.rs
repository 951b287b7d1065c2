//! Cartesian, triaxial and local coordinates; lines of sight; and rates. All are in the body's own
//! rotating frame.

mod body;
pub mod cartesian;
mod horizon;
pub mod intercept;
pub mod local;
pub mod lowest;
mod rates;
