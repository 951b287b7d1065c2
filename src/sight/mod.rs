//! Straight lines of sight, and where they meet the body or pass it.

mod cone;
mod footprint;
pub mod geolocate;
pub mod intercept;
mod limb;
pub mod lowest;
mod penumbra;
mod ray;
pub mod sunlight;
pub mod visible;
