//! Many points along one geodesic.

use libc::size_t;

use super::pointers::{Raw, with_columns, with_slices};
use super::status::geodarc_status;
use super::{geodarc_ellipsoid, solver};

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
    let setup = || Ok((solver(e, flags)?, [lat1, lon1, faz]));
    // SAFETY: each pointer is NULL or has n elements.
    unsafe {
        with_columns(setup, n, [s], [lat, lon, baz], |(solver, start), columns| {
            solver.position_columns(*start, 1.0, columns)
        })
    }
}
