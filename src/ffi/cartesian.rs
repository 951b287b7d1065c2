//! Geodetic and Cartesian coordinates.

use libc::size_t;

use super::columns::{Table, geodarc_column};
use super::guard::guarded;
use super::pointers::{get, with_doubles};
use super::status::{geodarc_status, status_of};
use super::{NAN, geodarc_ellipsoid, read_flags, solver};
use crate::error::Error;
use crate::frame::cartesian::{Cartesian, Geodetic, Triaxial};

/// An ellipsoid with three semiaxes, in any order of size. Each is finite, positive, and at least
/// a millionth of the largest. They set the unit of every length.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct geodarc_triaxial {
    /// Along x, toward longitude 0.
    pub a: f64,
    /// Along y, toward 90 degrees east.
    pub b: f64,
    /// Along z, toward the north pole.
    pub c: f64,
}

/// A position from the body's centre.
#[repr(C)]
pub struct geodarc_cartesian_result {
    /// Toward longitude 0.
    pub x: f64,
    /// Toward 90 degrees east.
    pub y: f64,
    /// Toward the north pole.
    pub z: f64,
    /// Unless this is GEODARC_OK, the rest are NaN.
    pub status: geodarc_status,
}

/// A position by the surface's normal through it.
#[repr(C)]
pub struct geodarc_geodetic_result {
    /// The normal's latitude.
    pub lat: f64,
    /// The normal's longitude; 0 on the axis.
    pub lon: f64,
    /// The height above the nearest point of the surface: negative inside.
    pub h: f64,
    /// Unless this is GEODARC_OK, the rest are NaN.
    pub status: geodarc_status,
}

fn biaxial(e: geodarc_ellipsoid, flags: u32) -> Result<Triaxial, Error> {
    solver(e, flags).map(|solver| solver.triaxial())
}

fn triaxial(geodarc_triaxial { a, b, c }: geodarc_triaxial, flags: u32) -> Result<Triaxial, Error> {
    let (unit, parallel) = read_flags(flags)?;
    Ok(Triaxial::new([a, b, c], unit)?.parallel(parallel))
}

fn cartesian_result(found: Result<Cartesian, Error>) -> geodarc_cartesian_result {
    let [x, y, z] = found.unwrap_or([NAN; 3]);
    geodarc_cartesian_result { x, y, z, status: status_of(found) }
}

fn geodetic_result(found: Result<Geodetic, Error>) -> geodarc_geodetic_result {
    let Geodetic { lat, lon, h } = found.unwrap_or(Geodetic { lat: NAN, lon: NAN, h: NAN });
    geodarc_geodetic_result { lat, lon, h, status: status_of(found) }
}

/// The position at height h above (lat, lon). Lengths are in the unit of e.a, up to 1e100 e.a.
///
/// Statuses: those of e and flags, GEODARC_NOT_FINITE, _BAD_LATITUDE, _BAD_LONGITUDE,
/// _BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_to_cartesian(
    e: geodarc_ellipsoid,
    flags: u32,
    lat: f64,
    lon: f64,
    h: f64,
) -> geodarc_cartesian_result {
    cartesian_result(guarded(move || biaxial(e, flags)?.to_cartesian(lat, lon, h)))
}

/// The latitude, longitude and height of a position, from the centre out to 1e100 e.a. Of two
/// normals that tie, deep inside the body, it takes the northern.
///
/// Statuses: those of e and flags, GEODARC_NOT_FINITE, _BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_to_geodetic(
    e: geodarc_ellipsoid,
    flags: u32,
    x: f64,
    y: f64,
    z: f64,
) -> geodarc_geodetic_result {
    geodetic_result(guarded(move || biaxial(e, flags)?.to_geodetic([x, y, z])))
}

/// geodarc_to_cartesian for n positions, with its units and ranges.
///
/// Statuses: those of the single call, and those of arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_cartesian_array(
    e: geodarc_ellipsoid,
    flags: u32,
    n: size_t,
    lat: *const f64,
    lon: *const f64,
    h: *const f64,
    x: *mut f64,
    y: *mut f64,
    z: *mut f64,
) -> geodarc_status {
    let body = || biaxial(e, flags);
    // SAFETY: each pointer is NULL or has n elements.
    unsafe { with_doubles(body, n, [lat, lon, h], [x, y, z], Triaxial::to_cartesian_columns) }
}

/// geodarc_to_geodetic for n positions, with its units and ranges.
///
/// Statuses: those of the single call, and those of arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_geodetic_array(
    e: geodarc_ellipsoid,
    flags: u32,
    n: size_t,
    x: *const f64,
    y: *const f64,
    z: *const f64,
    lat: *mut f64,
    lon: *mut f64,
    h: *mut f64,
) -> geodarc_status {
    let body = || biaxial(e, flags);
    // SAFETY: each pointer is NULL or has n elements.
    unsafe { with_doubles(body, n, [x, y, z], [lat, lon, h], Triaxial::to_geodetic_columns) }
}

/// geodarc_to_cartesian on a triaxial body, where lat and lon are the direction of the normal.
///
/// Statuses: the same, with GEODARC_BAD_AXES for a bad t.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_triaxial_to_cartesian(
    t: geodarc_triaxial,
    flags: u32,
    lat: f64,
    lon: f64,
    h: f64,
) -> geodarc_cartesian_result {
    cartesian_result(guarded(move || triaxial(t, flags)?.to_cartesian(lat, lon, h)))
}

/// geodarc_to_geodetic on a triaxial body, where lat and lon are the direction of the normal.
///
/// Statuses: the same, with GEODARC_BAD_AXES for a bad t.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_triaxial_to_geodetic(
    t: geodarc_triaxial,
    flags: u32,
    x: f64,
    y: f64,
    z: f64,
) -> geodarc_geodetic_result {
    geodetic_result(guarded(move || triaxial(t, flags)?.to_geodetic([x, y, z])))
}

/// geodarc_triaxial_to_cartesian for n positions, with its units and ranges.
///
/// Statuses: those of the single call, and those of arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_to_cartesian_array(
    t: geodarc_triaxial,
    flags: u32,
    n: size_t,
    lat: *const f64,
    lon: *const f64,
    h: *const f64,
    x: *mut f64,
    y: *mut f64,
    z: *mut f64,
) -> geodarc_status {
    let body = || triaxial(t, flags);
    // SAFETY: each pointer is NULL or has n elements.
    unsafe { with_doubles(body, n, [lat, lon, h], [x, y, z], Triaxial::to_cartesian_columns) }
}

/// geodarc_triaxial_to_geodetic for n positions, with its units and ranges.
///
/// Statuses: those of the single call, and those of arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_to_geodetic_array(
    t: geodarc_triaxial,
    flags: u32,
    n: size_t,
    x: *const f64,
    y: *const f64,
    z: *const f64,
    lat: *mut f64,
    lon: *mut f64,
    h: *mut f64,
) -> geodarc_status {
    let body = || triaxial(t, flags);
    // SAFETY: each pointer is NULL or has n elements.
    unsafe { with_doubles(body, n, [x, y, z], [lat, lon, h], Triaxial::to_geodetic_columns) }
}

/// geodarc_to_cartesian for columns.
/// Inputs: lat, lon, h. Outputs: x, y, z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_cartesian_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { table.apply(|| biaxial(get(e)?, flags), Triaxial::to_cartesian_columns) }
}

/// geodarc_to_geodetic for columns.
/// Inputs: x, y, z. Outputs: lat, lon, h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_geodetic_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { table.apply(|| biaxial(get(e)?, flags), Triaxial::to_geodetic_columns) }
}

/// geodarc_triaxial_to_cartesian for columns.
/// Inputs: lat, lon, h. Outputs: x, y, z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_to_cartesian_columns(
    t: *const geodarc_triaxial,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { table.apply(|| triaxial(get(t)?, flags), Triaxial::to_cartesian_columns) }
}

/// geodarc_triaxial_to_geodetic for columns.
/// Inputs: x, y, z. Outputs: lat, lon, h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_to_geodetic_columns(
    t: *const geodarc_triaxial,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { table.apply(|| triaxial(get(t)?, flags), Triaxial::to_geodetic_columns) }
}
