//! The geodesic solver's answers, in the terms of the classic routines.

use std::f64::consts::{PI, TAU};

use super::{Inverse, Kind};
use crate::angle::Unit;
use crate::array::kernels::{AuxiliarySphere, Azimuths};
use crate::ellipsoid::Ellipsoid;
use crate::error::{Bound, Error};
use crate::solver::{Direct, Solver};

/// [`inverse`](super::inverse) by the geodesic solver: good to nanometres, and faster. `it` is 1.
/// The flattening is at most 0.2 either way.
#[inline]
pub fn exact_inverse(
    a: f64,
    rf: f64,
    b1: f64,
    l1: f64,
    b2: f64,
    l2: f64,
) -> Result<Inverse, Error> {
    let f = if rf == 0.0 { 0.0 } else { 1.0 / rf };
    let found = solved(Ellipsoid::new(a, f), [b1, l1, b2, l2])?;
    // Vincenty's routine points north from both of two coincident points.
    Ok(if found.s == 0.0 && found.faz == 0.0 { Inverse { baz: 0.0, ..found } } else { found })
}

/// [`direct`](super::direct) by the geodesic solver: good to nanometres, and faster. `lon2` is not
/// wrapped. The flattening is at most 0.2 either way, and `s` at most a million radii.
#[inline]
pub fn exact_direct(
    a: f64,
    f: f64,
    glat1: f64,
    glon1: f64,
    faz: f64,
    s: f64,
) -> Result<Direct, Error> {
    let solver = Solver::new(Ellipsoid::new(a, f), Unit::Radians)?;
    Bound::FINITE.check(glon1)?;
    let [lat2, change, baz] = solver.end_of::<false>([glat1, 0.0, in_bounds(faz), s])?;
    Ok(Direct { lat2, lon2: glon1 + change, baz })
}

/// [`gcdist`](super::gcdist) to round-off for every pair of points, and faster. It has the bits of
/// [`Solver::gcdist_array`].
#[inline]
pub fn exact_gcdist(r: f64, lat1: f64, long1: f64, lat2: f64, long2: f64) -> Result<f64, Error> {
    Solver::new(Ellipsoid::new(r, 0.0), Unit::Radians)?.distance(lat1, long1, lat2, long2)
}

#[inline]
pub(super) fn solved(
    ellipsoid: Ellipsoid,
    [lat1, lon1, lat2, lon2]: [f64; 4],
) -> Result<Inverse, Error> {
    let solver = Solver::new(ellipsoid, Unit::Radians)?;
    let points = [lat1, in_bounds(lon1), lat2, in_bounds(lon2)];
    let [s, faz, baz, sig, lam] = solver.report(AuxiliarySphere(Azimuths::BACK), points)?;
    let kind = if PI - sig <= TAU * ellipsoid.f.abs() { Kind::Antipodal } else { Kind::LongLine };
    Ok(Inverse { faz, baz, s, it: 1, sig, lam, kind })
}

/// The classic routines take any finite angle, and libm reduces it exactly.
#[inline]
fn in_bounds(angle: f64) -> f64 {
    if Bound::LONGITUDE.check(angle).is_ok() { angle } else { angle.sin().atan2(angle.cos()) }
}
