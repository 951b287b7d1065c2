//! Tests of the public interface. They are one program, so that the kernels are compiled once.

mod arrays;
mod cartesian;
mod classic;
mod columns;
mod edges;
mod field;
mod intersection;
mod local;
mod measures;
mod nearest;
mod one_answer;
mod outline;
mod polygon;
mod properties;
mod published;
mod rays;
mod reference;
mod regions;
mod regressions;
mod search;
mod short;
mod sights;
mod support;
mod tracer;
mod waypoints;
