//! What the sources of `relink/` and `geographiclib.hpp` call. Those are built into other
//! libraries and programs, so these symbols stay, though `geodarc.h` does not offer them.

use std::slice;

use super::NAN;
use super::guard::{alone, caught, guarded, in_default_environment};
use super::pointers::{get, put, put_each};
use crate::ellipsoid::Ellipsoid;
use crate::error::Error;
use crate::geod::polygon::{self, GeodPolygon};
use crate::geod::{self, Detail};

fn detail(level: i32) -> Detail {
    match level {
        ..0 => Detail::Arc,
        0 => Detail::Ends,
        1 => Detail::Measures,
        _ => Detail::Area,
    }
}

/// # Safety
///
/// `found` must be NULL or writable.
#[inline(always)]
unsafe fn answer<const N: usize>(
    found: *mut [f64; N],
    solve: impl FnOnce() -> Result<[f64; N], Error>,
) {
    // SAFETY: the caller vouches for the pointer.
    unsafe { put(found, guarded(solve).unwrap_or([NAN; N])) }
}

/// The same for the two problems, whose numbers stay in registers.
///
/// # Safety
///
/// As for [`answer`].
#[inline(always)]
unsafe fn answer_one<const N: usize>(
    found: *mut [f64; N],
    given: [f64; 6],
    solve: impl FnOnce(Ellipsoid, [f64; 4]) -> Result<[f64; N], Error>,
) {
    in_default_environment(
        #[inline(always)]
        || {
            let [a, f, rest @ ..] = given.map(alone);
            let values = caught(
                #[inline(always)]
                || solve(Ellipsoid::new(a, f), rest),
            );
            // SAFETY: the caller vouches for the pointer.
            unsafe { put_each(found, values.unwrap_or([NAN; N])) }
        },
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geod_inverse(
    a: f64,
    f: f64,
    lat1: f64,
    lon1: f64,
    lat2: f64,
    lon2: f64,
    level: i32,
    found: *mut [f64; 8],
) {
    let given = [a, f, lat1, lon1, lat2, lon2];
    // SAFETY: `found` is the caller's array.
    unsafe { answer_one(found, given, |body, points| geod::inverse(body, points, detail(level))) }
}

/// `mode` adds 1 to go by arc, and 2 to unroll.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geod_direct(
    a: f64,
    f: f64,
    lat1: f64,
    lon1: f64,
    azi1: f64,
    s: f64,
    mode: i32,
    level: i32,
    found: *mut [f64; 9],
) {
    let (given, mode) = ([a, f, lat1, lon1, azi1, s], [mode & 1 != 0, mode & 2 != 0]);
    // SAFETY: `found` is the caller's array.
    unsafe {
        answer_one(found, given, |body, line| Ok(geod::direct(body, line, mode, detail(level))))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geod_aim(lat1: f64, azi1: f64, found: *mut [f64; 4]) {
    // SAFETY: `found` is the caller's array.
    unsafe { answer(found, move || Ok(geod::aim(lat1, azi1))) }
}

/// Adds the vertex at latitude `p` and longitude `q`, or the edge of that azimuth and length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geod_extend(
    a: f64,
    f: f64,
    polygon: *mut GeodPolygon,
    is_edge: i32,
    p: f64,
    q: f64,
) {
    let add = if is_edge == 0 { GeodPolygon::add_vertex } else { GeodPolygon::add_edge };
    // SAFETY: the polygon is NULL or the caller's struct.
    let _ = guarded(move || unsafe {
        let mut grown = get(polygon)?;
        add(&mut grown, Ellipsoid::new(a, f), [p, q]);
        put(polygon, grown);
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geod_close(
    a: f64,
    f: f64,
    polygon: *const GeodPolygon,
    reverse: i32,
    sign: i32,
    found: *mut [f64; 2],
) {
    // SAFETY: the polygon is NULL or the caller's struct, and `found` is the caller's array.
    unsafe {
        answer(found, move || {
            Ok(get(polygon)?.measure(Ellipsoid::new(a, f), reverse != 0, sign != 0))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geod_area(
    a: f64,
    f: f64,
    n: i32,
    lat: *const f64,
    lon: *const f64,
    found: *mut [f64; 2],
) {
    let list = |first: *const f64| match usize::try_from(n) {
        Ok(0) | Err(_) => Ok(&[][..]),
        Ok(_) if first.is_null() || !first.is_aligned() => Err(Error::NullPointer),
        // SAFETY: the caller vouches for n elements.
        Ok(n) => Ok(unsafe { slice::from_raw_parts(first, n) }),
    };
    // SAFETY: `found` is the caller's array.
    unsafe {
        answer(found, move || Ok(polygon::measure(Ellipsoid::new(a, f), [list(lat)?, list(lon)?])))
    }
}
