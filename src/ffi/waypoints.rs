//! Many points from one set of inputs: along a geodesic, or round a footprint.

use super::bodies::{geodarc_ellipsoid, solver, tracer};
use super::columns::Table;
use super::generated::constants::GEODARC_BY_ARC;
use super::pointers::{get, with_arrays};
use super::status::geodarc_status;
use crate::error::Error;
use crate::line::tracer::Tracer;

fn by_length(e: geodarc_ellipsoid, flags: u32) -> Result<Tracer, Error> {
    if flags & GEODARC_BY_ARC == 0 { tracer(e, flags) } else { Err(Error::BadFlags) }
}

/// # Safety
///
/// As for `geodarc_geodesic_waypoints_columns`.
#[inline(always)]
pub unsafe fn geodesic_waypoints(
    e: *const geodarc_ellipsoid,
    flags: u32,
    table: Table,
) -> geodarc_status {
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

/// # Safety
///
/// As for `geodarc_geodesic_positions_columns`.
#[inline(always)]
pub unsafe fn geodesic_positions(
    e: *const geodarc_ellipsoid,
    flags: u32,
    table: Table,
) -> geodarc_status {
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

/// # Safety
///
/// As for `geodarc_cone_footprint_columns`.
#[inline(always)]
pub unsafe fn cone_footprint(
    e: *const geodarc_ellipsoid,
    flags: u32,
    table: Table,
) -> geodarc_status {
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        let arrays = || table.arrays(|_| [1; 3], table.extents()?);
        with_arrays(
            || solver(get(e)?, flags),
            arrays,
            |solver, given, ring| {
                let [x, y, z, dx, dy, dz, half_angle] = given.map(|each| each.get(0));
                solver.cone_footprint_columns([x, y, z], [dx, dy, dz], half_angle, ring)
            },
        )
    }
}
