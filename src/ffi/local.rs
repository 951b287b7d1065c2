//! Local frames.

use libc::size_t;

use super::cartesian::geodarc_cartesian_result;
use super::columns::{Table, geodarc_column};
use super::guard::guarded;
use super::pointers::{get, with_arrays, with_doubles};
use super::status::{geodarc_status, status_of};
use super::{NAN, geodarc_ellipsoid, solver};
use crate::frame::local::Conversion::{self, FromAer, FromEnu, ToAer, ToEnu};
use crate::frame::local::Station;

/// A position from a station. Up is the ellipsoid's normal there. At a pole, north is the limit along
/// the station's meridian.
#[repr(C)]
pub struct geodarc_enu_result {
    pub east: f64,
    pub north: f64,
    pub up: f64,
    /// Unless this is GEODARC_OK, the rest are NaN.
    pub status: geodarc_status,
}

/// A direction and distance from a station. The station itself has three zeros.
#[repr(C)]
pub struct geodarc_aer_result {
    /// Clockwise from north. It is 0 straight up and straight down.
    pub azimuth: f64,
    /// Above the horizontal plane. As an input it has the range and the status of a latitude.
    pub elevation: f64,
    /// In a straight line.
    pub range: f64,
    /// Unless this is GEODARC_OK, the rest are NaN.
    pub status: geodarc_status,
}

fn of_one(
    which: Conversion,
    e: geodarc_ellipsoid,
    flags: u32,
    [lat, lon, h]: [f64; 3],
    given: [f64; 3],
) -> ([f64; 3], geodarc_status) {
    let found = guarded(move || solver(e, flags)?.station(lat, lon, h)?.convert(which, given));
    (found.unwrap_or([NAN; 3]), status_of(found))
}

/// Each pointer must be NULL or have `n` elements.
unsafe fn of_arrays(
    which: Conversion,
    (e, flags, [lat, lon, h]): (geodarc_ellipsoid, u32, [f64; 3]),
    n: usize,
    given: [*const f64; 3],
    found: [*mut f64; 3],
) -> geodarc_status {
    let station = || solver(e, flags)?.station(lat, lon, h);
    // SAFETY: the caller vouches for the arrays.
    unsafe {
        with_doubles(station, n, given, found, |station, given, found| {
            station.convert_columns(which, given, found)
        })
    }
}

/// The table must keep the rules for columns.
unsafe fn of_columns(
    which: Conversion,
    e: *const geodarc_ellipsoid,
    flags: u32,
    table: Table,
) -> geodarc_status {
    // SAFETY: the caller vouches for the body and the table.
    unsafe {
        let station = || -> Result<Station, _> {
            solver(get(e)?, flags)?.station(table.value(0)?, table.value(1)?, table.value(2)?)
        };
        let arrays = || {
            table
                .shape()
                .and_then(|shape| table.arrays(|i| if i < 3 { [1; 3] } else { shape }, shape))
        };
        with_arrays(station, arrays, |station, [_, _, _, given @ ..]: [_; 6], found| {
            station.convert_columns(which, given, found)
        })
    }
}

/// East, north and up of a position, from the station at height h0 above (lat0, lon0).
///
/// Statuses: those of geodarc_to_cartesian.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_to_enu(
    e: geodarc_ellipsoid,
    flags: u32,
    lat0: f64,
    lon0: f64,
    h0: f64,
    x: f64,
    y: f64,
    z: f64,
) -> geodarc_enu_result {
    let ([east, north, up], status) = of_one(ToEnu, e, flags, [lat0, lon0, h0], [x, y, z]);
    geodarc_enu_result { east, north, up, status }
}

/// geodarc_to_enu for one station and n targets. A bad station makes every output NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_enu_array(
    e: geodarc_ellipsoid,
    flags: u32,
    lat0: f64,
    lon0: f64,
    h0: f64,
    n: size_t,
    x: *const f64,
    y: *const f64,
    z: *const f64,
    east: *mut f64,
    north: *mut f64,
    up: *mut f64,
) -> geodarc_status {
    // SAFETY: each pointer is NULL or has n elements.
    unsafe { of_arrays(ToEnu, (e, flags, [lat0, lon0, h0]), n, [x, y, z], [east, north, up]) }
}

/// geodarc_to_enu_array for columns. The first three inputs are one value each.
/// Inputs: lat0, lon0, h0, x, y, z. Outputs: east, north, up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_enu_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { of_columns(ToEnu, e, flags, table) }
}

/// The azimuth, elevation and range of a position from a station.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_to_aer(
    e: geodarc_ellipsoid,
    flags: u32,
    lat0: f64,
    lon0: f64,
    h0: f64,
    x: f64,
    y: f64,
    z: f64,
) -> geodarc_aer_result {
    let ([azimuth, elevation, range], status) =
        of_one(ToAer, e, flags, [lat0, lon0, h0], [x, y, z]);
    geodarc_aer_result { azimuth, elevation, range, status }
}

/// geodarc_to_aer for one station and n targets. A bad station makes every output NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_aer_array(
    e: geodarc_ellipsoid,
    flags: u32,
    lat0: f64,
    lon0: f64,
    h0: f64,
    n: size_t,
    x: *const f64,
    y: *const f64,
    z: *const f64,
    azimuth: *mut f64,
    elevation: *mut f64,
    range: *mut f64,
) -> geodarc_status {
    // SAFETY: each pointer is NULL or has n elements.
    unsafe {
        of_arrays(ToAer, (e, flags, [lat0, lon0, h0]), n, [x, y, z], [azimuth, elevation, range])
    }
}

/// geodarc_to_aer_array for columns. The first three inputs are one value each.
/// Inputs: lat0, lon0, h0, x, y, z. Outputs: azimuth, elevation, range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_aer_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { of_columns(ToAer, e, flags, table) }
}

/// The reverse of geodarc_to_enu.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_from_enu(
    e: geodarc_ellipsoid,
    flags: u32,
    lat0: f64,
    lon0: f64,
    h0: f64,
    east: f64,
    north: f64,
    up: f64,
) -> geodarc_cartesian_result {
    let ([x, y, z], status) = of_one(FromEnu, e, flags, [lat0, lon0, h0], [east, north, up]);
    geodarc_cartesian_result { x, y, z, status }
}

/// geodarc_from_enu for one station and n targets. A bad station makes every output NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_from_enu_array(
    e: geodarc_ellipsoid,
    flags: u32,
    lat0: f64,
    lon0: f64,
    h0: f64,
    n: size_t,
    east: *const f64,
    north: *const f64,
    up: *const f64,
    x: *mut f64,
    y: *mut f64,
    z: *mut f64,
) -> geodarc_status {
    // SAFETY: each pointer is NULL or has n elements.
    unsafe { of_arrays(FromEnu, (e, flags, [lat0, lon0, h0]), n, [east, north, up], [x, y, z]) }
}

/// geodarc_from_enu_array for columns. The first three inputs are one value each.
/// Inputs: lat0, lon0, h0, east, north, up. Outputs: x, y, z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_from_enu_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { of_columns(FromEnu, e, flags, table) }
}

/// The reverse of geodarc_to_aer.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_from_aer(
    e: geodarc_ellipsoid,
    flags: u32,
    lat0: f64,
    lon0: f64,
    h0: f64,
    azimuth: f64,
    elevation: f64,
    range: f64,
) -> geodarc_cartesian_result {
    let ([x, y, z], status) =
        of_one(FromAer, e, flags, [lat0, lon0, h0], [azimuth, elevation, range]);
    geodarc_cartesian_result { x, y, z, status }
}

/// geodarc_from_aer for one station and n targets. A bad station makes every output NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_from_aer_array(
    e: geodarc_ellipsoid,
    flags: u32,
    lat0: f64,
    lon0: f64,
    h0: f64,
    n: size_t,
    azimuth: *const f64,
    elevation: *const f64,
    range: *const f64,
    x: *mut f64,
    y: *mut f64,
    z: *mut f64,
) -> geodarc_status {
    // SAFETY: each pointer is NULL or has n elements.
    unsafe {
        of_arrays(FromAer, (e, flags, [lat0, lon0, h0]), n, [azimuth, elevation, range], [x, y, z])
    }
}

/// geodarc_from_aer_array for columns. The first three inputs are one value each.
/// Inputs: lat0, lon0, h0, azimuth, elevation, range. Outputs: x, y, z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_from_aer_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { of_columns(FromAer, e, flags, table) }
}
