//! Polylines and polygons: their lengths and areas, and the outlines and regions that can be searched.
//!
//! Both of those keep their vertices as a chain of links, each with the piece of an edge that starts
//! there. `grid` says which region holds a point, and an outline's rings are one region. An outline
//! also has the index's tree over its pieces, to find the nearest.
//!
//! - The links of a part are consecutive, and a ring's last repeats its first.
//! - Regions are ranked by their numbers, and their links come in that order.
//! - Two rings that share an edge cut it into the same pieces.

pub mod cell;
pub mod chain;
pub mod chart;
mod grid;
pub mod indexed;
pub mod nearest;
pub mod parts;
pub mod polygon;
pub mod regions;
pub mod sum;
mod winding;
