//! Every distance between two lists of points.

use libc::size_t;

use super::bodies::{geodarc_ellipsoid, solver};
use super::columns::Table;
use super::pointers::{Arrays, contiguous, get, with_arrays};
use super::status::{geodarc_status, status_of};
use crate::array::matrix::{self, Points};
use crate::array::{Input, Output, Sink, Source};
use crate::error::Error;
use crate::lanes::strided::Layout;
use crate::solver::Solver;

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
        let lists = [
            contiguous(lat1, n1),
            contiguous(lon1, n1),
            contiguous(lat2, n2),
            contiguous(lon2, n2),
        ];
        let cells = Layout {
            shape: [n2, n1, 1],
            strides: [8, (n2 as isize).wrapping_mul(8), 0],
            ..contiguous(s, 0)
        };
        fill_matrix(|| solver(e, flags), lists, cells)
    }
}

/// The cells have a row for each point of the first list.
///
/// # Safety
///
/// Each array must be NULL or have the elements that it claims.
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

/// # Safety
///
/// As for `geodarc_geodesic_matrix_columns`.
#[inline(always)]
pub unsafe fn geodesic_matrix(
    e: *const geodarc_ellipsoid,
    flags: u32,
    table: Table,
) -> geodarc_status {
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        let described = table.extents().and_then(|shape @ [n2, n1, depth]| {
            let lists =
                table.arrays::<4, 0>(|i| [if i < 2 { n1 } else { n2 }, 1, 1], shape)?.inputs;
            let s = get(table.outputs)?;
            let cells = Layout { shape, strides: s.stride, ..s.layout(shape)? };
            if depth == 1 { Ok((lists, cells)) } else { Err(Error::BadShape) }
        });
        match described {
            Ok((lists, cells)) => fill_matrix(|| solver(get(e)?, flags), lists, cells),
            refused => status_of(refused),
        }
    }
}
