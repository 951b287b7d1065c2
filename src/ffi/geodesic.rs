//! The direct and inverse problems, singly and over arrays.

use libc::size_t;

use super::columns::{Table, geodarc_column};
use super::guard::guarded_numbers;
use super::pointers::{Arrays, get, packed, with_arrays, with_doubles, with_slices};
use super::status::{geodarc_status, status_of};
use super::{geodarc_ellipsoid, solver, tracer};
use crate::array::kernels::{Azimuths, Distance};
use crate::array::matrix::{self, Points};
use crate::array::{Input, Output, Outputs, Sink, Source};
use crate::error::Error;
use crate::lanes::strided::Layout;
use crate::line::tracer::Tracer;
use crate::solver::Solver;

/// The answer to an inverse problem.
#[repr(C)]
pub struct geodarc_inverse_result {
    /// The length of the shortest geodesic.
    pub s: f64,
    /// The azimuth at point 1, toward point 2.
    pub faz: f64,
    /// The azimuth at point 2, back toward point 1.
    pub baz: f64,
    /// Unless this is GEODARC_OK, the rest are NaN.
    pub status: geodarc_status,
}

/// The answer to a direct problem.
#[repr(C)]
pub struct geodarc_direct_result {
    /// The latitude reached.
    pub lat2: f64,
    /// The longitude reached.
    pub lon2: f64,
    /// The azimuth there that is opposite to the line's own direction.
    pub baz: f64,
    /// Unless this is GEODARC_OK, the rest are NaN.
    pub status: geodarc_status,
}

/// The length of the shortest geodesic between two points, in the unit of e.a, and its azimuths.
/// Coincident points give 0, north and south.
///
/// Statuses: those of e and flags, GEODARC_NOT_FINITE, _BAD_LATITUDE, _BAD_LONGITUDE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_inverse(
    e: geodarc_ellipsoid,
    flags: u32,
    lat1: f64,
    lon1: f64,
    lat2: f64,
    lon2: f64,
) -> geodarc_inverse_result {
    let ([s, faz, baz], status) =
        guarded_numbers([e.a, e.f, lat1, lon1, lat2, lon2], |[a, f, points @ ..]| {
            solver(geodarc_ellipsoid { a, f }, flags)?.report(Azimuths, points)
        });
    geodarc_inverse_result { s, faz, baz, status }
}

/// The s of geodarc_geodesic_inverse, sooner; NaN for input that it would refuse.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_distance(
    e: geodarc_ellipsoid,
    flags: u32,
    lat1: f64,
    lon1: f64,
    lat2: f64,
    lon2: f64,
) -> f64 {
    let ([s], _) = guarded_numbers([e.a, e.f, lat1, lon1, lat2, lon2], |[a, f, points @ ..]| {
        solver(geodarc_ellipsoid { a, f }, flags)?.report(Distance, points)
    });
    s
}

/// The point at distance s, in the unit of e.a, from (lat1, lon1) along the azimuth faz.
/// A negative s goes backward along the line. It takes GEODARC_BY_ARC and GEODARC_UNROLL.
///
/// Statuses: those of e and flags, GEODARC_NOT_FINITE, _BAD_LATITUDE, _BAD_LONGITUDE,
/// _BAD_AZIMUTH, _BAD_DISTANCE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_direct(
    e: geodarc_ellipsoid,
    flags: u32,
    lat1: f64,
    lon1: f64,
    faz: f64,
    s: f64,
) -> geodarc_direct_result {
    let ([lat2, lon2, baz], status) =
        guarded_numbers([e.a, e.f, lat1, lon1, faz, s], |[a, f, lat1, lon1, faz, s]| {
            let end = tracer(geodarc_ellipsoid { a, f }, flags)?.direct(lat1, lon1, faz, s)?;
            Ok([end.lat2, end.lon2, end.baz])
        });
    geodarc_direct_result { lat2, lon2, baz, status }
}

/// geodarc_geodesic_inverse for n pairs, with its units and ranges.
/// It is fastest with faz and baz both NULL.
///
/// Statuses: those of the single call, and those of arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_inverse_array(
    e: geodarc_ellipsoid,
    flags: u32,
    n: size_t,
    lat1: *const f64,
    lon1: *const f64,
    lat2: *const f64,
    lon2: *const f64,
    s: *mut f64,
    faz: *mut f64,
    baz: *mut f64,
) -> geodarc_status {
    let points = [lat1, lon1, lat2, lon2];
    // SAFETY: each pointer is NULL or has n elements.
    unsafe {
        let (setup, found) = (|| solver(e, flags), [s, faz, baz]);
        let otherwise = || with_doubles(setup, n, points, found, Solver::inverse_columns);
        with_slices(setup, Some((n, points, found)), Solver::inverse_array, otherwise)
    }
}

/// geodarc_geodesic_direct for n lines, with its units and ranges.
///
/// Statuses: those of the single call, and those of arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_direct_array(
    e: geodarc_ellipsoid,
    flags: u32,
    n: size_t,
    lat1: *const f64,
    lon1: *const f64,
    faz: *const f64,
    s: *const f64,
    lat2: *mut f64,
    lon2: *mut f64,
    baz: *mut f64,
) -> geodarc_status {
    let (lines, ends) = ([lat1, lon1, faz, s], [lat2, lon2, baz]);
    // SAFETY: each pointer is NULL or has n elements.
    unsafe {
        let otherwise =
            || with_doubles(|| tracer(e, flags), n, lines, ends, Tracer::direct_columns);
        with_slices(|| solver(e, flags), Some((n, lines, ends)), Solver::direct_array, otherwise)
    }
}

/// Great-circle distances of n pairs on the sphere of radius r, in the unit of r.
/// They are good to round-off for close and antipodal points too.
///
/// Statuses: those of geodarc_geodesic_inverse_array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_gcdist_array(
    r: f64,
    flags: u32,
    n: size_t,
    lat1: *const f64,
    lon1: *const f64,
    lat2: *const f64,
    lon2: *const f64,
    s: *mut f64,
) -> geodarc_status {
    let sphere = || solver(geodarc_ellipsoid { a: r, f: 0.0 }, flags);
    // SAFETY: each pointer is NULL or has n elements.
    unsafe {
        let points = [lat1, lon1, lat2, lon2];
        with_slices(sphere, Some((n, points, [s])), plain_great_circles, || {
            with_doubles(sphere, n, points, [s], great_circles)
        })
    }
}

/// The distance from each of n1 points to each of n2, in the unit of e.a: s[i * n2 + j] is from
/// point i of the first list to point j of the second. A bad point makes its row or column NaN.
/// s may overlap no input.
///
/// Statuses: those of geodarc_geodesic_inverse_array; GEODARC_TOO_LARGE if n1 * n2 overflows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_matrix(
    e: geodarc_ellipsoid,
    flags: u32,
    n1: size_t,
    lat1: *const f64,
    lon1: *const f64,
    n2: size_t,
    lat2: *const f64,
    lon2: *const f64,
    s: *mut f64,
) -> geodarc_status {
    // SAFETY: each pointer is NULL or has the number of elements paired with it.
    unsafe {
        let lists = [packed(lat1, n1), packed(lon1, n1), packed(lat2, n2), packed(lon2, n2)];
        let cells = Layout {
            shape: [n2, n1, 1],
            strides: [8, (n2 as isize).wrapping_mul(8), 0],
            ..packed(s, 0)
        };
        fill_matrix(|| solver(e, flags), lists, cells)
    }
}

/// The cells have a row for each point of the first list.
unsafe fn fill_matrix(
    setup: impl FnOnce() -> Result<Solver, Error> + Copy,
    lists: [Layout; 4],
    cells: Layout,
) -> geodarc_status {
    let [columns, rows, _] = cells.shape;
    let whole = Arrays { inputs: lists, outputs: [cells.merged()], in_place: false };
    let are_slices = |arrays: &[Layout]| {
        arrays.iter().all(|array| array.shape[1] == 1 && array.has_plain_rows())
    };
    if cells.len() == 0 || (are_slices(&whole.inputs) && are_slices(&whole.outputs)) {
        let by_tiles = |solver: &Solver, lists: [Input; 4], [s]: [Option<Output>; 1]| {
            let [lat1, lon1, lat2, lon2] =
                lists.map(|list| if let Source::Slice(values) = list.0 { values } else { &[] });
            match s.map(|s| s.0) {
                _ if cells.len() == 0 => Ok(()),
                Some(Sink::Slice(s)) => solver.matrix([lat1, lon1], [lat2, lon2], s),
                _ => matrix::first_error(
                    solver.unit,
                    Points::new([lat1, lon1])?,
                    Points::new([lat2, lon2])?,
                ),
            }
        };
        // SAFETY: the caller vouches for the arrays.
        return unsafe { with_arrays(setup, || Ok(whole), by_tiles) };
    }
    // Any other layout is an inverse call, with each list repeated across the other.
    let inputs = std::array::from_fn(|i| {
        let stride = lists[i].strides[0];
        let strides = if i < 2 { [0, stride, 0] } else { [stride, 0, 0] };
        Layout { strides, shape: [columns, rows, 1], ..lists[i] }.merged()
    });
    let arrays = || Ok(Arrays { inputs, ..whole });
    // SAFETY: these are the same elements.
    unsafe {
        with_arrays(setup, arrays, |solver, points, [s]| {
            solver.inverse_columns(points, [s, None, None])
        })
    }
}

#[inline(always)]
fn plain_great_circles(solver: &Solver, points: [&[f64]; 4], [s]: Outputs<1>) -> Result<(), Error> {
    match s {
        Some(s) => solver.gcdist_array(points, s),
        None => solver.inverse_array(points, [None, None, None]),
    }
}

fn great_circles(
    sphere: &Solver,
    points: [Input; 4],
    [s]: [Option<Output>; 1],
) -> Result<(), Error> {
    sphere.gcdist_columns(points, s)
}

/// geodarc_geodesic_inverse for columns. A repeated point is reduced only once.
/// Inputs: lat1, lon1, lat2, lon2. Outputs: s, faz, baz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_inverse_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        let setup = || solver(get(e)?, flags);
        with_slices(setup, table.doubles(), Solver::inverse_array, || {
            table.apply(setup, Solver::inverse_columns)
        })
    }
}

/// geodarc_geodesic_direct for columns. A repeated start is reduced only once.
/// Inputs: lat1, lon1, faz, s. Outputs: lat2, lon2, baz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_direct_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        let otherwise = || table.apply(|| tracer(get(e)?, flags), Tracer::direct_columns);
        with_slices(|| solver(get(e)?, flags), table.doubles(), Solver::direct_array, otherwise)
    }
}

/// geodarc_gcdist_array for columns.
/// Inputs: lat1, lon1, lat2, lon2. Outputs: s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_gcdist_columns(
    r: *const f64,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        let sphere = || solver(geodarc_ellipsoid { a: get(r)?, f: 0.0 }, flags);
        with_slices(sphere, table.doubles(), plain_great_circles, || {
            table.apply(sphere, great_circles)
        })
    }
}

/// geodarc_geodesic_matrix for columns. The shape is {n2, n1}, and each input is a list of rank 1.
/// Inputs: lat1, lon1, lat2, lon2. Outputs: s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_matrix_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        let described = table.shape().and_then(|shape @ [n2, n1, depth]| {
            let lists =
                table.arrays::<4, 0>(|i| [if i < 2 { n1 } else { n2 }, 1, 1], shape)?.inputs;
            let s = get(outputs)?;
            let cells = Layout { shape, strides: s.stride, ..s.layout(shape)? };
            if depth == 1 { Ok((lists, cells)) } else { Err(Error::BadShape) }
        });
        match described {
            Ok((lists, cells)) => fill_matrix(|| solver(get(e)?, flags), lists, cells),
            refused => status_of(refused),
        }
    }
}
