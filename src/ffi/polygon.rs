//! Polylines and polygons.

use libc::size_t;

use super::bodies::{geodarc_ellipsoid, solver};
use super::columns::{Table, list};
use super::guard::guarded;
use super::parts::on_parts;
use super::pointers::{get, with_arrays};
use super::status::{geodarc_status, status_of};
use crate::array::{Quantity, refuse};
use crate::error::Error;

/// The area of the whole body, or NaN if e is refused.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_surface_area(e: geodarc_ellipsoid) -> f64 {
    guarded(move || Ok(solver(e, 0)?.surface_area())).unwrap_or(f64::NAN)
}

/// geodarc_polygon_area of each of some rings, with the same bits. Ring i has the vertices from
/// starts[i] up to starts[i + 1]. A bad vertex spoils only its own ring.
///
/// Statuses: those of geodarc_geodesic_inverse_array, and GEODARC_BAD_STARTS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_polygon_area_array(
    e: geodarc_ellipsoid,
    flags: u32,
    rings: size_t,
    starts: *const size_t,
    lat: *const f64,
    lon: *const f64,
    area: *mut f64,
    perimeter: *mut f64,
) -> geodarc_status {
    let outputs = [area, perimeter].map(|x| list(x));
    // SAFETY: starts has one more than the rings, and its last is the length of lat and lon.
    status_of(unsafe {
        on_parts(rings, starts, [list(lat), list(lon)], list(lat), |table| {
            areas(&e, flags, Table { outputs: outputs.as_ptr(), ..table }, true)
        })
    })
}

/// # Safety
///
/// The table must keep the rules for columns, and have the starts as its third input if it is `divided`.
unsafe fn areas(
    e: *const geodarc_ellipsoid,
    flags: u32,
    table: Table,
    divided: bool,
) -> Result<(), Error> {
    // SAFETY: the caller vouches for the table.
    guarded(|| unsafe {
        let (division, arrays) = if divided { table.any_parts()? } else { table.equal_parts()? };
        let (vertices, mut outputs) = arrays.open(&[])?;
        let solver = get(e)
            .and_then(|e| solver(e, flags))
            .inspect_err(|_| refuse(&mut outputs, &[f64::NAN; 2]))?;
        solver.polygon_area_columns(division.parts(), vertices, outputs)
    })
}

/// # Safety
///
/// As for `geodarc_polyline_length_columns`.
#[inline(always)]
pub unsafe fn polyline_length(
    e: *const geodarc_ellipsoid,
    flags: u32,
    table: Table,
) -> geodarc_status {
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        let parts = || table.equal_parts();
        with_arrays(
            || solver(get(e)?, flags),
            || Ok(parts()?.1),
            |solver, vertices, [length]| {
                solver.polyline_length_columns(parts()?.0.parts(), vertices, length)
            },
        )
    }
}

/// # Safety
///
/// As for `geodarc_polygon_area_columns`.
#[inline(always)]
pub unsafe fn polygon_area(
    e: *const geodarc_ellipsoid,
    flags: u32,
    table: Table,
) -> geodarc_status {
    // SAFETY: the caller keeps the rules for columns.
    status_of(unsafe { areas(e, flags, table, false) })
}

/// # Safety
///
/// As for `geodarc_polygon_area_array_columns`.
#[inline(always)]
pub unsafe fn polygon_area_array(
    e: *const geodarc_ellipsoid,
    flags: u32,
    table: Table,
) -> geodarc_status {
    // SAFETY: the caller keeps the rules for columns.
    status_of(unsafe { areas(e, flags, table, true) })
}

/// # Safety
///
/// As for `geodarc_surface_area_columns`.
#[inline(always)]
pub unsafe fn surface_area(
    e: *const geodarc_ellipsoid,
    flags: u32,
    table: Table,
) -> geodarc_status {
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        with_arrays(
            || solver(get(e)?, flags),
            || table.same_shape(),
            |solver, [], [area]| {
                let Some(mut area) = area else { return Ok(()) };
                area.receive(Quantity::Unbounded, solver.unit)?;
                area.fill(solver.surface_area());
                Ok(())
            },
        )
    }
}
