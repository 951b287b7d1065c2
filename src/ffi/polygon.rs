//! Polylines and polygons.

use libc::size_t;

use super::pointers::{Raw, with_slices};
use super::status::geodarc_status;
use super::{NAN, geodarc_ellipsoid, solver};
use crate::error::Error;
use crate::outline::polygon::Polygon;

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
