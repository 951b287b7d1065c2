//! Geodesics on an ellipsoid, to round-off, one at a time or over arrays with vector instructions.
//!
//! ```
//! use geodarc::{Ellipsoid, Solver, Unit};
//!
//! let earth = Solver::new(Ellipsoid::WGS84, Unit::Degrees)?;
//! let houston_to_new_york = earth.inverse(29.97, -95.35, 40.77, -73.98)?;
//! assert_eq!(houston_to_new_york.s.round(), 2_272_497.0);
//!
//! let (lat1, lon1, lat2, lon2) = ([0.0, 10.0], [0.0, 0.0], [0.0, -9.9], [180.0, 179.8]);
//! let mut s = [0.0; 2];
//! earth.inverse_array([&lat1, &lon1, &lat2, &lon2], [Some(&mut s), None, None])?;
//! assert_eq!(s[0].round(), 20_003_931.0);
//! # Ok::<(), geodarc::Error>(())
//! ```
//!
//! Latitude comes before longitude, and lengths are in the unit of the ellipsoid's `a`. Azimuths
//! run clockwise from north, from 0 up to a full turn. A pole is the limit along the meridian
//! given with it. An element's bits do not depend on the processor or on the number of threads, and
//! the single, array and matrix methods for one problem agree.
//!
//! [`classic`] has Vincenty's routines and three great-circle formulas, bit for bit as older
//! Fortran programs carry them.

// Parts of the core serve only the C interface, or only the vector back ends.
#![cfg_attr(any(not(feature = "ffi"), unoptimised), allow(dead_code, unused_imports))]

mod angle;
mod area;
mod array;
pub mod classic;
mod ellipsoid;
mod error;
#[cfg(feature = "ffi")]
mod ffi;
// `make test` leaves the exports out of the unit tests, since they would have every kernel compiled again.
#[cfg(all(test, not(feature = "ffi")))]
#[allow(unsafe_code)]
mod ffi {
    mod guard;
    mod overlap;
}
mod frame;
#[rustfmt::skip]
mod generated { pub mod coefficients; mod ellipsoids; pub mod error; }
#[cfg(feature = "ffi")]
mod geod;
mod geodesic;
mod grid;
mod lanes;
mod line;
mod map;
mod outline;
mod refusal;
mod regions;
mod search;
mod sight;
mod solver;

pub use angle::Unit;
pub use area::parts::Parts;
pub use area::polygon::Polygon;
pub use array::{Input, Output};
pub use ellipsoid::Ellipsoid;
pub use error::Error;
pub use frame::cartesian::{Cartesian, Geodetic, Triaxial};
pub use frame::local::Station;
pub use grid::chart::Edges;
pub use lanes::strided::Number;
pub use line::contact::{Contact, Intersection};
pub use line::intersection::Crossing;
pub use line::measures::Measures;
pub use line::nearest::Nearest;
pub use line::rhumb::Rhumb;
pub use line::tracer::{DirectMeasures, Tracer};
pub use map::Map;
pub use outline::{NearestEdge, Outline, Place};
pub use regions::Regions;
pub use search::index::{Index, Neighbor};
pub use sight::geolocate::Geolocation;
pub use sight::intercept::Intercept;
pub use sight::lowest::Lowest;
pub use solver::{Direct, Inverse, Solver};

/// The instruction set in use: `"avx512"`, `"avx2"`, `"neon"` or `"scalar"`.
///
/// It is the best that the processor has, unless the environment variable `GEODARC_BACKEND` names
/// a weaker one when the library is first called.
pub fn backend() -> &'static str {
    lanes::Backend::chosen().name()
}
