//! The five classic routines, with the bits of their Fortran originals. Angles are radians.
//!
//! These keep the originals' order of operations and call the platform's libm, so relinking an old
//! program changes no digit. They differ only where the originals hang or return nonsense.
//! [`exact_inverse`] and [`exact_direct`] take the same arguments to the geodesic solver, which is both
//! faster and more accurate.

// Do not tidy the arithmetic in this module: every association decides a bit. So does the choice
// between `sin_cos` and a lone `sin` or `cos`, which follows gfortran's at -O2.

mod direct;
mod exact;
mod great_circle;
mod inverse;
pub(crate) mod ngs;
mod solution;

use std::f64::consts::FRAC_PI_2;

pub use direct::direct;
pub use exact::{exact_direct, exact_gcdist, exact_inverse};
pub use great_circle::{gcdist, gcdist_haversine, gcdist_vincenty};
pub use inverse::inverse;
pub use solution::{Inverse, Kind};

use crate::angle::Unit;
use crate::error::Error;

/// Iterations after which a loop counts as stuck.
const PATIENCE: i32 = 1000;

/// Refuses only what is no ellipsoid at all: the originals take any flattening.
fn check_ellipsoid(a: f64, f: f64) -> Result<(), Error> {
    crate::ellipsoid::Ellipsoid::new(a, 0.0).check()?;
    if f < 1.0 && f.is_finite() { Ok(()) } else { Err(Error::BadFlattening) }
}

fn check_finite(values: &[f64]) -> Result<(), Error> {
    if values.iter().all(|value| value.is_finite()) { Ok(()) } else { Err(Error::NotFinite) }
}

/// A latitude a hair past a pole is that pole. Its tangent would make it the opposite one.
fn latitude(lat: f64) -> Result<f64, Error> {
    Unit::Radians.latitude_bound().check(lat)?;
    Ok(lat.clamp(-FRAC_PI_2, FRAC_PI_2))
}
