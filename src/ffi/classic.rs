//! The five classic routines, and the three with their arguments on the geodesic solver.

use libc::c_int;

use super::NAN;
use super::bodies::geodarc_ellipsoid;
use super::generated::operations::geodarc_geodesic_distance;
use super::guard::guarded;
use super::pointers::put;
use crate::classic;
use crate::error::Error;
use crate::solver::Direct;

/// Great-circle distance by the law of cosines, in the unit of the radius r. Angles are radians.
/// It loses half its digits for points that are close or nearly antipodal.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_gcdist(r: f64, lat1: f64, long1: f64, lat2: f64, long2: f64) -> f64 {
    guarded(move || Ok(classic::gcdist(r, lat1, long1, lat2, long2))).unwrap_or(NAN)
}

/// Great-circle distance by the haversine formula, in the unit of the radius r. Angles are radians.
/// It loses half its digits for points that are nearly antipodal.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_gcdist_haversine(
    r: f64,
    lat1: f64,
    long1: f64,
    lat2: f64,
    long2: f64,
) -> f64 {
    guarded(move || Ok(classic::gcdist_haversine(r, lat1, long1, lat2, long2))).unwrap_or(NAN)
}

/// Great-circle distance by Vincenty's formula, in the unit of the radius r. Angles are radians.
/// It is accurate for every pair of points.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_gcdist_vincenty(
    r: f64,
    lat1: f64,
    long1: f64,
    lat2: f64,
    long2: f64,
) -> f64 {
    guarded(move || Ok(classic::gcdist_vincenty(r, lat1, long1, lat2, long2))).unwrap_or(NAN)
}

/// Great-circle distance in the unit of the radius r, to round-off for every pair of points, and faster than
/// the three above. Angles are radians. It has the bits of geodarc_gcdist_array, and is NaN for input
/// that would be refused there.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_exact_gcdist(
    r: f64,
    lat1: f64,
    long1: f64,
    lat2: f64,
    long2: f64,
) -> f64 {
    geodarc_geodesic_distance(geodarc_ellipsoid { a: r, f: 0.0 }, 0, lat1, long1, lat2, long2)
}

/// Vincenty's inverse solution, with the bits of the Fortran original. Angles are radians.
///
/// In:  a, the equatorial radius; rf, the RECIPROCAL flattening (0 or infinity for a sphere);
///      b1, l1 and b2, l2, the latitudes and longitudes.
/// Out: faz and baz, the azimuths, in [0, 2 pi]; s, the distance in the unit of a; it, the number
///      of iterations; sig and lam, the arc and the difference of longitude on the auxiliary
///      sphere; kind, 1 for the usual iteration and 2 for the antipodal one.
///
/// Where the original would not finish, the answer is the geodesic solver's and it is 1001.
/// A latitude over 1e-6 past a pole, an argument that is not finite or an impossible ellipsoid
/// gives NaN in every real output, and it = kind = 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_inverse(
    a: f64,
    rf: f64,
    b1: f64,
    l1: f64,
    b2: f64,
    l2: f64,
    faz: *mut f64,
    baz: *mut f64,
    s: *mut f64,
    it: *mut c_int,
    sig: *mut f64,
    lam: *mut f64,
    kind: *mut c_int,
) {
    // SAFETY: each pointer is NULL or writable.
    unsafe {
        put_inverse(
            guarded(move || classic::inverse(a, rf, b1, l1, b2, l2)),
            [faz, baz, s, sig, lam],
            [it, kind],
        )
    }
}

/// Vincenty's direct solution, with the bits of the Fortran original. Angles are radians.
///
/// In:  a, the equatorial radius; f, the flattening; glat1, glon1, the start; faz, the azimuth;
///      s, the distance in the unit of a.
/// Out: glat2, glon2, the end, whose longitude is not wrapped; baz, the back azimuth, in [0, 2 pi].
///
/// A latitude over 1e-6 past a pole, an argument that is not finite or an impossible ellipsoid
/// gives NaN in every output.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_direct(
    a: f64,
    f: f64,
    glat1: f64,
    glon1: f64,
    glat2: *mut f64,
    glon2: *mut f64,
    faz: f64,
    baz: *mut f64,
    s: f64,
) {
    // SAFETY: each pointer is NULL or writable.
    unsafe {
        put_direct(
            guarded(move || classic::direct(a, f, glat1, glon1, faz, s)),
            [glat2, glon2, baz],
        )
    }
}

/// geodarc_inverse by the geodesic solver: good to nanometres, and faster. it is 1, and kind is 2 within
/// 2 pi |f| of the antipode. A flattening beyond 0.2 either way is refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_exact_inverse(
    a: f64,
    rf: f64,
    b1: f64,
    l1: f64,
    b2: f64,
    l2: f64,
    faz: *mut f64,
    baz: *mut f64,
    s: *mut f64,
    it: *mut c_int,
    sig: *mut f64,
    lam: *mut f64,
    kind: *mut c_int,
) {
    // SAFETY: each pointer is NULL or writable.
    unsafe {
        put_inverse(
            guarded(move || classic::exact_inverse(a, rf, b1, l1, b2, l2)),
            [faz, baz, s, sig, lam],
            [it, kind],
        )
    }
}

/// geodarc_direct by the geodesic solver: good to nanometres, and faster. A flattening beyond 0.2 either
/// way is refused, and so is a distance of over a million radii.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_exact_direct(
    a: f64,
    f: f64,
    glat1: f64,
    glon1: f64,
    glat2: *mut f64,
    glon2: *mut f64,
    faz: f64,
    baz: *mut f64,
    s: f64,
) {
    // SAFETY: each pointer is NULL or writable.
    unsafe {
        put_direct(
            guarded(move || classic::exact_direct(a, f, glat1, glon1, faz, s)),
            [glat2, glon2, baz],
        )
    }
}

/// # Safety
///
/// Each pointer must be NULL or writable.
unsafe fn put_inverse(
    found: Result<classic::Inverse, Error>,
    [faz, baz, s, sig, lam]: [*mut f64; 5],
    [it, kind]: [*mut c_int; 2],
) {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        put(faz, found.map_or(NAN, |found| found.faz));
        put(baz, found.map_or(NAN, |found| found.baz));
        put(s, found.map_or(NAN, |found| found.s));
        put(it, found.map_or(0, |found| found.it));
        put(sig, found.map_or(NAN, |found| found.sig));
        put(lam, found.map_or(NAN, |found| found.lam));
        put(kind, found.map_or(0, |found| found.kind as c_int));
    }
}

/// # Safety
///
/// Each pointer must be NULL or writable.
unsafe fn put_direct(end: Result<Direct, Error>, [glat2, glon2, baz]: [*mut f64; 3]) {
    let end = end.unwrap_or(Direct { lat2: NAN, lon2: NAN, baz: NAN });
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        put(glat2, end.lat2);
        put(glon2, end.lon2);
        put(baz, end.baz);
    }
}
