//! Where two segments meet, and where two lines cross.

use libc::size_t;

use super::columns::{Table, geodarc_column};
use super::guard::guarded;
use super::pointers::get;
use super::status::{geodarc_status, status_of};
use super::{NAN, geodarc_ellipsoid, solver};
use crate::line::intersection::{Contact, Crossing, Intersection};
use crate::solver::Solver;

/// Kind of intersection: the segments have no point in common.
pub const GEODARC_MISS: i32 = 0;
/// Kind of intersection: they meet at one point inside both.
pub const GEODARC_CROSS: i32 = 1;
/// Kind of intersection: they meet at an end of one or both.
pub const GEODARC_TOUCH: i32 = 2;
/// Kind of intersection: they overlap along a stretch.
pub const GEODARC_COINCIDE: i32 = 3;

/// What two segments have in common. For a miss or a refusal, every real member is NaN.
#[repr(C)]
pub struct geodarc_intersection_result {
    /// The latitude of the first common point along the first segment.
    pub lat: f64,
    /// Its longitude.
    pub lon: f64,
    /// Its distance from the start of the first segment.
    pub along1: f64,
    /// Its distance from the start of the second.
    pub along2: f64,
    /// The length of the common stretch, which is 0 unless they overlap.
    pub overlap: f64,
    /// GEODARC_MISS, _CROSS, _TOUCH or _COINCIDE.
    pub kind: i32,
    /// A miss is GEODARC_OK too.
    pub status: geodarc_status,
}

/// Where the shortest geodesic from point 1 to point 2 meets that from point 3 to point 4. An end
/// within 5e-15 e.a of the other segment touches it, and is returned exactly.
///
/// Statuses: those of geodarc_geodesic_inverse.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_intersection(
    e: geodarc_ellipsoid,
    flags: u32,
    lat1: f64,
    lon1: f64,
    lat2: f64,
    lon2: f64,
    lat3: f64,
    lon3: f64,
    lat4: f64,
    lon4: f64,
) -> geodarc_intersection_result {
    let (first, second) = ([lat1, lon1, lat2, lon2], [lat3, lon3, lat4, lon4]);
    let found = guarded(move || solver(e, flags)?.intersection(first, second));
    let (meeting, status) = (found.ok().flatten(), status_of(found));
    let [lat, lon, along1, along2, overlap] = meeting
        .map_or([NAN; 5], |at: Intersection| [at.lat, at.lon, at.along1, at.along2, at.overlap]);
    let kind = meeting.map_or(GEODARC_MISS, |meeting| meeting.kind.code());
    geodarc_intersection_result { lat, lon, along1, along2, overlap, kind, status }
}

/// geodarc_geodesic_intersection for columns. A refused element's kind is GEODARC_MISS in an integer.
/// Inputs: lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4.
/// Outputs: kind, lat, lon, along1, along2, overlap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_intersection_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { table.apply(|| solver(get(e)?, flags), Solver::intersection_columns) }
}

/// Where two lines cross.
#[repr(C)]
pub struct geodarc_crossing_result {
    /// Its latitude.
    pub lat: f64,
    /// Its longitude.
    pub lon: f64,
    /// Its distance from point 1: negative behind it.
    pub along1: f64,
    /// Its distance from point 2, likewise.
    pub along2: f64,
    /// Unless this is GEODARC_OK, the rest are NaN.
    pub status: geodarc_status,
}

/// Where the geodesic through point 1 at azimuth faz1 crosses that through point 2 at faz2, as when
/// two bearings fix a position. Of their crossings it is the one with the least |along1| + |along2|.
///
/// Statuses: those of geodarc_geodesic_inverse, GEODARC_BAD_AZIMUTH and _SAME_LINE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_crossing(
    e: geodarc_ellipsoid,
    flags: u32,
    lat1: f64,
    lon1: f64,
    faz1: f64,
    lat2: f64,
    lon2: f64,
    faz2: f64,
) -> geodarc_crossing_result {
    let found = guarded(move || solver(e, flags)?.crossing([lat1, lon1, faz1], [lat2, lon2, faz2]));
    let Crossing { lat, lon, along1, along2 } =
        found.unwrap_or(Crossing { lat: NAN, lon: NAN, along1: NAN, along2: NAN });
    geodarc_crossing_result { lat, lon, along1, along2, status: status_of(found) }
}

/// geodarc_geodesic_crossing for columns.
/// Inputs: lat1, lon1, faz1, lat2, lon2, faz2. Outputs: lat, lon, along1, along2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_crossing_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { table.apply(|| solver(get(e)?, flags), Solver::crossing_columns) }
}

// cbindgen needs the numbers written out.
const _: () = {
    assert!(GEODARC_CROSS == Contact::Cross.code());
    assert!(GEODARC_TOUCH == Contact::Touch.code());
    assert!(GEODARC_COINCIDE == Contact::Coincide.code());
};
