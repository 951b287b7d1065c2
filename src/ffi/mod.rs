//! Every exported symbol and every raw pointer; no mathematics.
//!
//! The doc comments of exported items become those of `include/geodarc.h`, so they are plain ASCII
//! and speak of C. The rules that all functions share open the header: see `tools/cbindgen.toml`.
//! An `unsafe` function here is sound when its caller keeps the rules for pointers given there.

#![allow(unsafe_code, non_camel_case_types, clippy::missing_safety_doc)]

mod cartesian;
mod classic;
mod columns;
/// cbindgen:ignore
#[cfg(feature = "externals")]
mod commons;
mod ellipsoids;
/// cbindgen:ignore
#[cfg(feature = "externals")]
mod externals;
/// cbindgen:ignore
mod geod;
mod geodesic;
mod guard;
mod index;
mod intersection;
mod local;
mod measures;
mod nearest;
/// cbindgen:ignore
mod ngs;
mod outline;
mod overlap;
mod parts;
mod pointers;
mod polygon;
mod status;
mod store;
mod waypoints;

use libc::c_char;

use self::ellipsoids::geodarc_ellipsoid;
use crate::angle::Unit;
use crate::ellipsoid::Ellipsoid;
use crate::error::Error;
use crate::lanes::Backend;
use crate::line::tracer::Tracer;
use crate::solver::Solver;

const NAN: f64 = f64::NAN;

/// Flag: angles are radians.
pub const GEODARC_RADIANS: u32 = 0;
/// Flag: angles are degrees.
pub const GEODARC_DEGREES: u32 = 1;
/// Flag: a large call may use every core. The threads end with the call, and no bit changes.
/// The environment variable GEODARC_NUM_THREADS caps them.
pub const GEODARC_PARALLEL: u32 = 2;

/// Flag of the direct problem and of positions: each s is an angle, the arc on the auxiliary sphere.
pub const GEODARC_BY_ARC: u32 = 16;
/// Flag of those and of waypoints: the longitude runs on from the start's, without wrapping, so that
/// a route plots across the antimeridian. Over a pole it goes east.
pub const GEODARC_UNROLL: u32 = 32;

/// The unit of angle, and whether threads are allowed.
#[inline]
fn read_flags(flags: u32) -> Result<(Unit, bool), Error> {
    if flags & !(GEODARC_DEGREES | GEODARC_PARALLEL) != 0 {
        return Err(Error::BadFlags);
    }
    let unit =
        if flags & GEODARC_DEGREES == GEODARC_RADIANS { Unit::Radians } else { Unit::Degrees };
    Ok((unit, flags & GEODARC_PARALLEL != 0))
}

#[inline]
fn solver(e: geodarc_ellipsoid, flags: u32) -> Result<Solver, Error> {
    let (unit, parallel) = read_flags(flags)?;
    Ok(Solver::new(Ellipsoid::new(e.a, e.f), unit)?.parallel(parallel))
}

#[inline]
fn tracer(e: geodarc_ellipsoid, flags: u32) -> Result<Tracer, Error> {
    let tracer = solver(e, flags & !(GEODARC_BY_ARC | GEODARC_UNROLL))?.tracer();
    Ok(tracer.by_arc(flags & GEODARC_BY_ARC != 0).unrolled(flags & GEODARC_UNROLL != 0))
}

/// The library's version, such as "0.1.0". The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The instruction set in use: "avx512", "avx2", "neon" or "scalar". The string is static.
///
/// It is the best that the processor has, unless the environment variable GEODARC_BACKEND names a
/// weaker one when the library is first called. All give the same bits.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_backend() -> *const c_char {
    Backend::chosen().c_name().as_ptr()
}
