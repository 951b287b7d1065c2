//! Polylines and polygons.

pub mod parts;
pub mod polygon;
mod sum;
