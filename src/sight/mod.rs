//! Straight lines of sight, and where they meet the body or pass it.

mod footprint;
pub mod geolocate;
pub mod intercept;
pub mod lowest;
mod ray;
pub mod visible;
