//! Polylines and polygons.

use libc::size_t;

use super::bodies::{geodarc_ellipsoid, solver};
use super::columns::{Table, geodarc_column};
use super::guard::guarded;
use super::parts::Division;
use super::pointers::{Arrays, counts, get, packed, with_arrays};
use super::status::{geodarc_status, status_of};
use crate::array::Quantity;
use crate::error::Error;
use crate::outline::parts::Parts;
use crate::solver::Solver;

/// The arrays of a call on `n` vertices that has `count` of each result.
fn doubles<const O: usize>(
    n: usize,
    vertices: [*const f64; 2],
    count: usize,
    outputs: [*mut f64; O],
) -> Arrays<2, O> {
    Arrays {
        inputs: vertices.map(|p| packed(p, n)),
        outputs: outputs.map(|p| packed(p, count)),
        in_place: false,
    }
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
    let arrays = || Ok(doubles(n, [lat, lon], 1, [length]));
    // SAFETY: each pointer is NULL or has the number of elements paired with it.
    unsafe {
        with_arrays(
            || solver(e, flags),
            arrays,
            |solver, vertices, [length]| {
                solver.polyline_length_columns(Parts::one(n), vertices, length)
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
    let arrays = || Ok(doubles(n, [lat, lon], 1, [area, perimeter]));
    // SAFETY: each pointer is NULL or has the number of elements paired with it.
    unsafe {
        with_arrays(
            || solver(e, flags),
            arrays,
            |solver, vertices, outputs| {
                solver.polygon_area_columns(Parts::one(n), vertices, outputs)
            },
        )
    }
}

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
    let starts = counts(starts, rings.saturating_add(1));
    // SAFETY: each pointer is NULL or has the number of elements paired with it.
    unsafe {
        areas(
            || solver(e, flags),
            || {
                let division = Division::by_starts(starts)?;
                let arrays = doubles(division.vertices(), [lat, lon], rings, [area, perimeter]);
                if rings > 0 {
                    Arrays { inputs: [starts], outputs: arrays.outputs, in_place: false }
                        .check(&[])?;
                }
                Ok((division, arrays))
            },
        )
    }
}

/// # Safety
///
/// The arrays must be NULL or have the elements that they claim.
unsafe fn areas<'a>(
    solver: impl FnOnce() -> Result<Solver, Error>,
    rings: impl FnOnce() -> Result<(Division<'a>, Arrays<2, 2>), Error>,
) -> geodarc_status {
    let (division, arrays) = match guarded(rings) {
        Ok(rings) => rings,
        refusal => return status_of(refusal),
    };
    // SAFETY: the caller vouches for the arrays.
    unsafe {
        with_arrays(
            solver,
            || Ok(arrays),
            |solver, vertices, outputs| {
                solver.polygon_area_columns(division.parts(), vertices, outputs)
            },
        )
    }
}

/// geodarc_polyline_length for columns. The first extent counts the vertices of a polyline. The
/// others count the polylines, and are the shape of the output.
/// Inputs: lat, lon. Outputs: length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_polyline_length_columns(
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
        let parts = || table.equal_parts();
        with_arrays(
            || solver(get(e)?, flags),
            || Ok(parts()?.1),
            |solver, vertices, [length]| {
                solver.polyline_length_columns(parts()?.0, vertices, length)
            },
        )
    }
}

/// geodarc_polygon_area for columns. The first extent counts the vertices of a ring. The others count
/// the rings, such as the cells of a grid, and are the shape of the outputs.
/// Inputs: lat, lon. Outputs: area, perimeter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_polygon_area_columns(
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
        let parts = || table.equal_parts();
        with_arrays(
            || solver(get(e)?, flags),
            || Ok(parts()?.1),
            |solver, vertices, outputs| solver.polygon_area_columns(parts()?.0, vertices, outputs),
        )
    }
}

/// geodarc_polygon_area_array for columns. The first extent counts all the vertices, and the second
/// the rings, which is the length of the outputs. The last of the starts is the number of vertices.
/// Inputs: lat, lon, starts. Outputs: area, perimeter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_polygon_area_array_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { areas(|| solver(get(e)?, flags), || table.any_parts()) }
}

/// geodarc_surface_area, for callers that cannot pass a struct by value. It has no input. Outputs: area.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_surface_area_columns(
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
