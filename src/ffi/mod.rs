//! Every exported symbol and every raw pointer; no mathematics.
//!
//! The doc comments of exported items become those of `include/geodarc.h`, so they are plain ASCII
//! and speak of C. The rules that all functions share open the header: see `tools/header/cbindgen.toml`.
//! An exported `unsafe` function is sound when its caller keeps the rules for pointers given there.

#![allow(unsafe_code, non_camel_case_types)]

mod bodies;
mod status;

mod classic;
mod columns;
mod explain;
#[rustfmt::skip]
mod generated { pub mod constants; mod ellipsoids; pub mod operations; }

mod index;
mod map;
mod matrix;
mod outline;
mod polygon;
mod regions;
mod station;
mod waypoints;

/// cbindgen:ignore
#[cfg(feature = "externals")]
mod commons;
mod element;
/// cbindgen:ignore
mod elementwise;
/// cbindgen:ignore
#[cfg(feature = "externals")]
mod externals;
/// cbindgen:ignore
mod geod;
mod guard;
/// cbindgen:ignore
mod ngs;
/// cbindgen:ignore
mod operation;
mod overlap;
mod parts;
mod pointers;
mod store;

const NAN: f64 = f64::NAN;
