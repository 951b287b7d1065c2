//! Polylines and polygons: their lengths and areas, and outlines that can be searched.

pub mod chain;
mod grid;
pub mod indexed;
pub mod locate;
pub mod nearest;
pub mod parts;
pub mod polygon;
pub mod sum;
