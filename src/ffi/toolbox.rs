//! Points along a line, polygons, nearest points, intersections and measures.

use libc::size_t;

use super::guard::guarded;
use super::pointers::{Raw, with_columns, with_slices};
use super::status::{geodarc_status, status_of};
use super::{geodarc_ellipsoid, solver};
use crate::{Contact, Error, Intersection, Measures, Nearest, Polygon};

const NAN: f64 = f64::NAN;

/// n evenly spaced points of the shortest geodesic between two ends, with the back azimuth at each.
/// The first and last are the ends themselves, a longitude out of range being wrapped; n = 1 gives
/// the start. Bad ends make every output NaN.
///
/// Statuses: those of geodarc_geodesic_inverse_array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_waypoints(
    e: geodarc_ellipsoid,
    flags: u32,
    lat1: f64,
    lon1: f64,
    lat2: f64,
    lon2: f64,
    n: size_t,
    lat: *mut f64,
    lon: *mut f64,
    baz: *mut f64,
) -> geodarc_status {
    let setup = || Ok((solver(e, flags)?, [lat1, lon1, lat2, lon2]));
    let outputs = [lat, lon, baz].map(|output| Raw(output, n));
    // SAFETY: each pointer is NULL or has n elements.
    unsafe {
        with_slices(setup, [], outputs, |(solver, ends), [], out| solver.waypoints(*ends, out))
    }
}

/// geodarc_geodesic_direct from one start and azimuth to each of n distances, with its units, its
/// ranges and its bits. A bad start makes every output NaN.
///
/// Statuses: those of geodarc_geodesic_direct_array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_positions(
    e: geodarc_ellipsoid,
    flags: u32,
    lat1: f64,
    lon1: f64,
    faz: f64,
    n: size_t,
    s: *const f64,
    lat: *mut f64,
    lon: *mut f64,
    baz: *mut f64,
) -> geodarc_status {
    let setup = || Ok((solver(e, flags)?, [lat1, lon1, faz]));
    // SAFETY: each pointer is NULL or has n elements.
    unsafe {
        with_columns(setup, n, [s], [lat, lon, baz], |(solver, start), columns| {
            solver.position_columns(*start, 1.0, columns)
        })
    }
}

/// Stores the one number of each output, or NaN if there are none to store.
fn deliver<const O: usize>(
    outputs: [Option<&mut [f64]>; O],
    found: Result<[f64; O], Error>,
) -> Result<(), Error> {
    for (output, value) in outputs.into_iter().zip(found.unwrap_or([NAN; O])) {
        output.unwrap_or_default().fill(value);
    }
    found.map(drop)
}

/// The length, in the unit of e.a, of the shortest geodesics from each of n vertices to the next.
/// A bad vertex gives NaN.
///
/// Statuses: those of geodarc_geodesic_inverse_array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_polyline_length(
    e: geodarc_ellipsoid,
    flags: u32,
    n: size_t,
    lat: *const f64,
    lon: *const f64,
    length: *mut f64,
) -> geodarc_status {
    let (vertices, outputs) = ([Raw(lat, n), Raw(lon, n)], [Raw(length, 1)]);
    // SAFETY: each pointer is NULL or has the number of elements paired with it.
    unsafe {
        with_slices(
            || solver(e, flags),
            vertices,
            outputs,
            |solver, vertices, outputs| {
                deliver(outputs, solver.polyline_length(vertices).map(|length| [length]))
            },
        )
    }
}

/// The area and perimeter, in the unit of e.a, of the ring of shortest geodesics through n vertices.
/// The area is positive counter-clockwise, and at most half the body's in size. The ring is closed
/// whether or not its first vertex is repeated. It may circle a pole, touch one, or cross the
/// antimeridian. A bad vertex gives NaN.
///
/// Statuses: those of geodarc_geodesic_inverse_array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_polygon_area(
    e: geodarc_ellipsoid,
    flags: u32,
    n: size_t,
    lat: *const f64,
    lon: *const f64,
    area: *mut f64,
    perimeter: *mut f64,
) -> geodarc_status {
    let (ring, outputs) = ([Raw(lat, n), Raw(lon, n)], [Raw(area, 1), Raw(perimeter, 1)]);
    // SAFETY: each pointer is NULL or has the number of elements paired with it.
    unsafe {
        with_slices(
            || solver(e, flags),
            ring,
            outputs,
            |solver, ring, outputs| {
                let polygon = solver.polygon_area(ring);
                deliver(outputs, polygon.map(|Polygon { area, perimeter }| [area, perimeter]))
            },
        )
    }
}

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
/// the middle of the two points. Lengths are in the unit of e.a.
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
    let kind = meeting.map_or(GEODARC_MISS, |meeting| match meeting.kind {
        Contact::Cross => GEODARC_CROSS,
        Contact::Touch => GEODARC_TOUCH,
        Contact::Coincide => GEODARC_COINCIDE,
    });
    geodarc_intersection_result { lat, lon, along1, along2, overlap, kind, status }
}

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
