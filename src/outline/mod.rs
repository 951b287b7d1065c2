//! Polylines and polygons.

pub mod polygon;
mod sum;
