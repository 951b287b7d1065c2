//! The direct and inverse problems, singly and over arrays.

use libc::size_t;

use super::guard::guarded;
use super::pointers::{Raw, with_columns, with_slices};
use super::status::{geodarc_status, status_of};
use super::{NAN, geodarc_ellipsoid, solver};
use crate::array::{Points, matrix};
use crate::solver::{Direct, Inverse, Solver};

/// The answer to an inverse problem.
#[repr(C)]
pub struct geodarc_inverse_result {
    /// The length of the shortest geodesic.
    pub s: f64,
    /// The azimuth at point 1, toward point 2.
    pub faz: f64,
    /// The azimuth at point 2, back toward point 1.
    pub baz: f64,
    /// Unless this is GEODARC_OK, the rest are NaN.
    pub status: geodarc_status,
}

/// The answer to a direct problem.
#[repr(C)]
pub struct geodarc_direct_result {
    /// The latitude reached.
    pub lat2: f64,
    /// The longitude reached.
    pub lon2: f64,
    /// The azimuth there that is opposite to the line's own direction.
    pub baz: f64,
    /// Unless this is GEODARC_OK, the rest are NaN.
    pub status: geodarc_status,
}

/// The length of the shortest geodesic between two points, in the unit of e.a, and its azimuths.
/// Coincident points give 0, north and south.
///
/// Statuses: those of e and flags, GEODARC_NOT_FINITE, _BAD_LATITUDE, _BAD_LONGITUDE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_inverse(
    e: geodarc_ellipsoid,
    flags: u32,
    lat1: f64,
    lon1: f64,
    lat2: f64,
    lon2: f64,
) -> geodarc_inverse_result {
    let found = guarded(move || solver(e, flags)?.inverse(lat1, lon1, lat2, lon2));
    let Inverse { s, faz, baz } = found.unwrap_or(Inverse { s: NAN, faz: NAN, baz: NAN });
    geodarc_inverse_result { s, faz, baz, status: status_of(found) }
}

/// The s of geodarc_geodesic_inverse, sooner; NaN for input that it would refuse.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_distance(
    e: geodarc_ellipsoid,
    flags: u32,
    lat1: f64,
    lon1: f64,
    lat2: f64,
    lon2: f64,
) -> f64 {
    guarded(move || solver(e, flags)?.distance(lat1, lon1, lat2, lon2)).unwrap_or(NAN)
}

/// The point at distance s, in the unit of e.a, from (lat1, lon1) along the azimuth faz.
/// A negative s goes backward along the line.
///
/// Statuses: those of e and flags, GEODARC_NOT_FINITE, _BAD_LATITUDE, _BAD_LONGITUDE,
/// _BAD_AZIMUTH, _BAD_DISTANCE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_direct(
    e: geodarc_ellipsoid,
    flags: u32,
    lat1: f64,
    lon1: f64,
    faz: f64,
    s: f64,
) -> geodarc_direct_result {
    let found = guarded(move || solver(e, flags)?.direct(lat1, lon1, faz, s));
    let Direct { lat2, lon2, baz } = found.unwrap_or(Direct { lat2: NAN, lon2: NAN, baz: NAN });
    geodarc_direct_result { lat2, lon2, baz, status: status_of(found) }
}

/// geodarc_geodesic_inverse for n pairs, with its units and ranges.
/// It is fastest with faz and baz both NULL.
///
/// Statuses: those of the single call, and those of arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_inverse_array(
    e: geodarc_ellipsoid,
    flags: u32,
    n: size_t,
    lat1: *const f64,
    lon1: *const f64,
    lat2: *const f64,
    lon2: *const f64,
    s: *mut f64,
    faz: *mut f64,
    baz: *mut f64,
) -> geodarc_status {
    let points = [lat1, lon1, lat2, lon2];
    // SAFETY: each pointer is NULL or has n elements.
    unsafe { with_columns(|| solver(e, flags), n, points, [s, faz, baz], Solver::inverse_columns) }
}

/// geodarc_geodesic_direct for n lines, with its units and ranges.
///
/// Statuses: those of the single call, and those of arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_direct_array(
    e: geodarc_ellipsoid,
    flags: u32,
    n: size_t,
    lat1: *const f64,
    lon1: *const f64,
    faz: *const f64,
    s: *const f64,
    lat2: *mut f64,
    lon2: *mut f64,
    baz: *mut f64,
) -> geodarc_status {
    let (lines, ends) = ([lat1, lon1, faz, s], [lat2, lon2, baz]);
    // SAFETY: each pointer is NULL or has n elements.
    unsafe { with_columns(|| solver(e, flags), n, lines, ends, Solver::direct_columns) }
}

/// Great-circle distances of n pairs on the sphere of radius r, in the unit of r.
/// They are good to round-off for close and antipodal points too.
///
/// Statuses: those of geodarc_geodesic_inverse_array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_gcdist_array(
    r: f64,
    flags: u32,
    n: size_t,
    lat1: *const f64,
    lon1: *const f64,
    lat2: *const f64,
    lon2: *const f64,
    s: *mut f64,
) -> geodarc_status {
    let sphere = || solver(geodarc_ellipsoid { a: r, f: 0.0 }, flags);
    // SAFETY: each pointer is NULL or has n elements.
    unsafe { with_columns(sphere, n, [lat1, lon1, lat2, lon2], [s], Solver::gcdist_columns) }
}

/// The distance from each of n1 points to each of n2, in the unit of e.a: s[i * n2 + j] is from
/// point i of the first list to point j of the second. A bad point makes its row or column NaN.
/// s may overlap no input.
///
/// Statuses: those of geodarc_geodesic_inverse_array; GEODARC_TOO_LARGE if n1 * n2 overflows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_matrix(
    e: geodarc_ellipsoid,
    flags: u32,
    n1: size_t,
    lat1: *const f64,
    lon1: *const f64,
    n2: size_t,
    lat2: *const f64,
    lon2: *const f64,
    s: *mut f64,
) -> geodarc_status {
    let inputs = [Raw(lat1, n1), Raw(lon1, n1), Raw(lat2, n2), Raw(lon2, n2)];
    let cells = n1.saturating_mul(n2);
    // SAFETY: each pointer is NULL or has the number of elements paired with it.
    unsafe {
        with_slices(
            || solver(e, flags),
            inputs,
            [Raw(s, cells)],
            |solver, [lat1, lon1, lat2, lon2], [s]| match s {
                Some(s) => solver.matrix([lat1, lon1], [lat2, lon2], s),
                None if cells == 0 => Ok(()),
                None => matrix::first_error(
                    solver.unit,
                    Points::new([lat1, lon1])?,
                    Points::new([lat2, lon2])?,
                ),
            },
        )
    }
}
