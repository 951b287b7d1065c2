//! Many points along one geodesic.

use libc::size_t;

use super::bodies::{geodarc_ellipsoid, tracer};
use super::columns::{Table, geodarc_column, list, value};
use super::constants::GEODARC_BY_ARC;
use super::pointers::{get, with_arrays};
use super::status::geodarc_status;
use crate::error::Error;
use crate::line::tracer::Tracer;

fn by_length(e: geodarc_ellipsoid, flags: u32) -> Result<Tracer, Error> {
    if flags & GEODARC_BY_ARC == 0 { tracer(e, flags) } else { Err(Error::BadFlags) }
}

/// n evenly spaced points of the shortest geodesic between two ends, with the back azimuth at each.
/// The first and last are the ends themselves, a longitude out of range being wrapped; n = 1 gives
/// the start. Bad ends make every output NaN. It takes GEODARC_UNROLL.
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
    let (inputs, outputs) =
        ([&lat1, &lon1, &lat2, &lon2].map(value), [list(lat), list(lon), list(baz)]);
    // SAFETY: each pointer is NULL or has n elements.
    unsafe {
        geodarc_geodesic_waypoints_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr())
    }
}

/// geodarc_geodesic_direct from one start and azimuth to each of n distances, with its units, its
/// ranges and its accuracy, though not its last bits. A bad start makes every output NaN.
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
    let inputs = [value(&lat1), value(&lon1), value(&faz), list(s)];
    let outputs = [list(lat), list(lon), list(baz)];
    // SAFETY: each pointer is NULL or has n elements.
    unsafe {
        geodarc_geodesic_positions_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr())
    }
}

/// geodarc_geodesic_waypoints for columns. Each input is one value.
/// Inputs: lat1, lon1, lat2, lon2. Outputs: lat, lon, baz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_waypoints_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        let arrays = || table.arrays(|_| [1; 3], table.extents()?);
        with_arrays(
            || by_length(get(e)?, flags),
            arrays,
            |tracer, ends, outputs| tracer.waypoints_columns(ends.map(|end| end.get(0)), outputs),
        )
    }
}

/// geodarc_geodesic_positions for columns. Each input but the last is one value.
/// Inputs: lat1, lon1, faz, s. Outputs: lat, lon, baz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_positions_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        let arrays = || {
            table
                .extents()
                .and_then(|shape| table.arrays(|i| if i < 3 { [1; 3] } else { shape }, shape))
        };
        with_arrays(
            || tracer(get(e)?, flags),
            arrays,
            |tracer, [lat, lon, faz, s], outputs| {
                tracer.positions_columns([lat, lon, faz].map(|x| x.get(0)), s, outputs)
            },
        )
    }
}
