//! The areas of polygons and cells, with the lengths of their edges.

pub mod cell;
pub mod parts;
pub mod polygon;
pub mod sum;
