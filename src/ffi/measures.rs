//! The arc, reduced length, scales and area of an inverse solution.

use libc::size_t;

use super::columns::{Table, geodarc_column};
use super::guard::guarded;
use super::pointers::get;
use super::status::{geodarc_status, status_of};
use super::{NAN, geodarc_ellipsoid, solver, tracer};
use crate::line::measures::Measures;
use crate::line::tracer::Tracer;
use crate::solver::Solver;

/// The shortest geodesic between two points, and how its neighbours behave.
#[repr(C)]
pub struct geodarc_measures_result {
    /// Its length.
    pub s: f64,
    /// The azimuth at point 1, toward point 2.
    pub faz: f64,
    /// The azimuth at point 2, back toward point 1.
    pub baz: f64,
    /// Its arc on the auxiliary sphere, as an angle.
    pub arc: f64,
    /// m12: how far point 2 moves sideways for each radian that faz turns.
    pub reduced_length: f64,
    /// M12: the separation at point 2 of geodesics that are parallel and a unit apart at point 1.
    pub scale12: f64,
    /// M21: the same with the points exchanged.
    pub scale21: f64,
    /// S12: the area between it and the equator, positive for a line eastward in the north.
    pub area: f64,
    /// Unless this is GEODARC_OK, the rest are NaN.
    pub status: geodarc_status,
}

/// geodarc_geodesic_inverse, with the arc, the reduced length, the geodesic scales and the area.
///
/// Statuses: those of geodarc_geodesic_inverse.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_measures(
    e: geodarc_ellipsoid,
    flags: u32,
    lat1: f64,
    lon1: f64,
    lat2: f64,
    lon2: f64,
) -> geodarc_measures_result {
    let found = guarded(move || solver(e, flags)?.measures(lat1, lon1, lat2, lon2));
    let [s, faz, baz, arc, reduced_length, scale12, scale21, area] = found
        .map_or([NAN; 8], |m: Measures| {
            [m.s, m.faz, m.baz, m.arc, m.reduced_length, m.scale12, m.scale21, m.area]
        });
    let status = status_of(found);
    geodarc_measures_result { s, faz, baz, arc, reduced_length, scale12, scale21, area, status }
}

/// geodarc_geodesic_measures for columns.
/// Inputs: lat1, lon1, lat2, lon2. Outputs: s, faz, baz, arc, reduced_length, scale12, scale21, area.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_measures_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { table.apply(|| solver(get(e)?, flags), Solver::measures_columns) }
}

/// The end of a line, and the measures of that line, which need not be a shortest one.
#[repr(C)]
pub struct geodarc_direct_measures_result {
    /// The latitude reached.
    pub lat2: f64,
    /// The longitude reached.
    pub lon2: f64,
    /// The azimuth there that is opposite to the line's own direction.
    pub baz: f64,
    /// The length.
    pub length: f64,
    /// The arc, with the sign of the length. This and the rest are as in geodarc_measures_result.
    pub arc: f64,
    pub reduced_length: f64,
    pub scale12: f64,
    pub scale21: f64,
    pub area: f64,
    /// Unless this is GEODARC_OK, the rest are NaN.
    pub status: geodarc_status,
}

/// geodarc_geodesic_direct, with its flags, its statuses and its bits, and the measures of the line.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_direct_measures(
    e: geodarc_ellipsoid,
    flags: u32,
    lat1: f64,
    lon1: f64,
    faz: f64,
    s: f64,
) -> geodarc_direct_measures_result {
    let found = guarded(move || tracer(e, flags)?.trace([lat1, lon1, faz, s], true));
    let [lat2, lon2, baz, length, arc, reduced_length, scale12, scale21, area] =
        found.unwrap_or([NAN; 9]);
    let status = status_of(found);
    geodarc_direct_measures_result {
        lat2,
        lon2,
        baz,
        length,
        arc,
        reduced_length,
        scale12,
        scale21,
        area,
        status,
    }
}

/// geodarc_geodesic_direct_measures for columns. Inputs: lat1, lon1, faz, s.
/// Outputs: lat2, lon2, baz, length, arc, reduced_length, scale12, scale21, area.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_direct_measures_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { table.apply(|| tracer(get(e)?, flags), Tracer::measures_columns) }
}
