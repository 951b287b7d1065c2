//! The nearest point of a segment or a line.

use libc::size_t;

use super::columns::{Table, geodarc_column};
use super::guard::guarded;
use super::pointers::get;
use super::status::{geodarc_status, status_of};
use super::{NAN, geodarc_ellipsoid, solver};
use crate::error::Error;
use crate::line::nearest::Nearest;
use crate::solver::Solver;

/// The nearest point of a segment or a line.
#[repr(C)]
pub struct geodarc_nearest_result {
    /// Its latitude.
    pub lat: f64,
    /// Its longitude.
    pub lon: f64,
    /// The distance from it to the given point: positive to the right of the direction of travel.
    pub cross_track: f64,
    /// The distance to it from point 1: negative behind that point.
    pub along_track: f64,
    /// Unless this is GEODARC_OK, the rest are NaN.
    pub status: geodarc_status,
}

fn nearest_result(found: Result<Nearest, Error>) -> geodarc_nearest_result {
    let Nearest { lat, lon, cross_track, along_track } =
        found.unwrap_or(Nearest { lat: NAN, lon: NAN, cross_track: NAN, along_track: NAN });
    geodarc_nearest_result { lat, lon, cross_track, along_track, status: status_of(found) }
}

/// The point nearest to (lat, lon) on the shortest geodesic from point 1 to point 2. It may be an
/// end, which is returned exactly. Lengths are in the unit of e.a.
///
/// Statuses: those of geodarc_geodesic_inverse.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_nearest_on_segment(
    e: geodarc_ellipsoid,
    flags: u32,
    lat1: f64,
    lon1: f64,
    lat2: f64,
    lon2: f64,
    lat: f64,
    lon: f64,
) -> geodarc_nearest_result {
    let ends = [lat1, lon1, lat2, lon2];
    nearest_result(guarded(move || solver(e, flags)?.nearest_on_segment(ends, [lat, lon])))
}

/// The nearest foot of a perpendicular from (lat, lon) to the geodesic through points 1 and 2.
/// A geodesic does not close, so this means one circuit: pi times the larger semiaxis each way from
/// the middle of the two points. If the distance has no minimum inside that circuit, the answer is
/// the circuit's nearer end, which is no foot. Lengths are in the unit of e.a.
///
/// Statuses: those of geodarc_geodesic_inverse, and GEODARC_NO_LINE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_nearest_on_line(
    e: geodarc_ellipsoid,
    flags: u32,
    lat1: f64,
    lon1: f64,
    lat2: f64,
    lon2: f64,
    lat: f64,
    lon: f64,
) -> geodarc_nearest_result {
    let ends = [lat1, lon1, lat2, lon2];
    nearest_result(guarded(move || solver(e, flags)?.nearest_on_line(ends, [lat, lon])))
}

/// geodarc_nearest_on_segment for columns.
/// Inputs: lat1, lon1, lat2, lon2, lat, lon. Outputs: near_lat, near_lon, cross_track, along_track.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_nearest_on_segment_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { table.apply(|| solver(get(e)?, flags), Solver::nearest_on_segment_columns) }
}

/// geodarc_nearest_on_line for columns.
/// Inputs: lat1, lon1, lat2, lon2, lat, lon. Outputs: near_lat, near_lon, cross_track, along_track.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_nearest_on_line_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { table.apply(|| solver(get(e)?, flags), Solver::nearest_on_line_columns) }
}
