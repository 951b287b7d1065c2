//! Outlines.

use libc::size_t;

use super::columns::{Table, geodarc_column};
use super::guard::guarded;
use super::parts::Division;
use super::pointers::{Arrays, counts, get, packed};
use super::status::{geodarc_status, status_of};
use super::{geodarc_ellipsoid, solver, store};
use crate::array::{Input, Output};
use crate::error::Error;
use crate::outline::chain::Source;
use crate::outline::indexed::{Plan, View};
use crate::outline::locate::Place;
use crate::outline::nearest::REFUSED;

/// Flag of geodarc_outline_new: the parts are closed rings, not polylines.
pub const GEODARC_RINGS: u32 = 8;

/// Place: an even number of rings enclose the point.
pub const GEODARC_OUTSIDE: i32 = 0;
/// Place: an odd number do.
pub const GEODARC_INSIDE: i32 = 1;
/// Place: the point is within 5e-15 a of an edge.
pub const GEODARC_ON_EDGE: i32 = 2;

// cbindgen needs the numbers written out.
const _: () = assert!(
    GEODARC_OUTSIDE == Place::Outside as i32
        && GEODARC_INSIDE == Place::Inside as i32
        && GEODARC_ON_EDGE == Place::OnEdge as i32
);

/// A copy of some polylines or rings of shortest geodesics, arranged for searching. It never changes,
/// so any number of threads may search it. Each ring encloses its smaller side, whichever way it
/// winds. It may be open or closed, repeat vertices, circle or touch a pole, or follow the antimeridian.
pub struct geodarc_outline;

/// Checks the vertices, whose arrays must have the elements that they claim.
unsafe fn plan<'a>(
    e: geodarc_ellipsoid,
    flags: u32,
    (division, lists): &'a (Division, Arrays<2, 0>),
) -> Result<Plan<'a>, Error> {
    let (solver, rings) = (solver(e, flags & !GEODARC_RINGS)?, flags & GEODARC_RINGS != 0);
    // SAFETY: the caller vouches for the arrays.
    let (vertices, []) = unsafe { lists.open()? };
    Plan::new(Source { solver, parts: division.parts(), vertices, rings })
}

/// Makes an outline of some parts, which are polylines or, with GEODARC_RINGS, rings. Part i has the
/// vertices from starts[i] up to starts[i + 1]. After any refusal, even of one vertex, *outline is NULL.
///
/// Statuses: those of geodarc_geodesic_inverse_array, GEODARC_BAD_STARTS and _NO_MEMORY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_new(
    e: geodarc_ellipsoid,
    flags: u32,
    parts: size_t,
    starts: *const size_t,
    lat: *const f64,
    lon: *const f64,
    outline: *mut *mut geodarc_outline,
) -> geodarc_status {
    // SAFETY: starts has one more than the parts, and its last is the length of lat and lon.
    status_of(guarded(|| unsafe {
        store::create(outline, || {
            let division = Division::by_starts(counts(starts, parts.saturating_add(1)))?;
            let lists =
                Arrays { in_place: false, ..Arrays::of(division.vertices(), [lat, lon], []) };
            Ok((plan(e, flags, &(division, lists))?.block()?, Ok(())))
        })
    }))
}

/// geodarc_outline_new for columns. The extents are those of geodarc_polygon_area_array_columns or,
/// if starts is left out, those of geodarc_polygon_area_columns. Inputs: lat, lon, starts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_new_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outline: *mut *mut geodarc_outline,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, std::ptr::null());
    // SAFETY: the caller keeps the rules for columns.
    status_of(guarded(|| unsafe {
        store::create(outline, || Ok((plan(get(e)?, flags, &table.any_parts()?)?.block()?, Ok(()))))
    }))
}

/// Frees an outline from geodarc_outline_new. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_free(outline: *mut geodarc_outline) {
    // SAFETY: it is NULL, or an outline that is freed once.
    unsafe { store::free(outline) }
}

/// geodarc_outline_new_columns in the caller's memory, as in geodarc_index_store_columns.
/// Inputs: lat, lon, starts. Outputs: words, storage.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_store_columns(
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
        status_of(guarded(|| {
            let given = table.any_parts()?;
            let plan = plan(get(e)?, flags, &given)?;
            table.storage(plan.words())?.map_or(Ok(()), |block| plan.build(block))
        }))
    }
}

/// The whole of a search. If the outline or the flags are refused, the outputs get `refused`.
#[inline(always)]
unsafe fn search<const O: usize>(
    outline: *const geodarc_outline,
    flags: u32,
    arrays: impl FnOnce() -> Result<Arrays<2, O>, Error>,
    refused: [f64; O],
    ask: impl FnOnce(&View, [Input; 2], [Option<Output>; O]) -> Result<(), Error>,
) -> geodarc_status {
    // SAFETY: the caller vouches for the outline and the arrays.
    status_of(guarded(|| unsafe {
        let (queries, mut outputs) = arrays()?.open()?;
        let (block, parallel) = store::open(outline, flags, GEODARC_RINGS).inspect_err(|_| {
            for (output, value) in outputs.iter_mut().zip(refused) {
                output.iter_mut().for_each(|output| output.fill(value));
            }
        })?;
        ask(&View::open(block, parallel), queries, outputs)
    }))
}

/// The place of each of m points: GEODARC_OUTSIDE, _INSIDE or _ON_EDGE. A bad query gets -1, as all do
/// if the outline or the flags are refused.
///
/// Statuses: those of geodarc_geodesic_inverse_array; GEODARC_BAD_FLAGS if the angle unit is not the
/// outline's; _NULL_POINTER for a NULL outline; and _NOT_RINGS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_locate(
    outline: *const geodarc_outline,
    flags: u32,
    m: size_t,
    lat: *const f64,
    lon: *const f64,
    place: *mut i32,
) -> geodarc_status {
    let arrays = Arrays {
        inputs: [packed(lat, m), packed(lon, m)],
        outputs: [packed(place, m)],
        in_place: true,
    };
    // SAFETY: each pointer is NULL or has m elements.
    unsafe { search(outline, flags, || Ok(arrays), [-1.0], |view, x, y| view.locate(x, y)) }
}

/// For each of m points, the distance s to the nearest edge, the nearest point of that edge, and the
/// number of its first vertex. They are those of a scan with geodarc_nearest_on_segment. A bad query
/// gets NaN and -1. An outline with no vertex gives INFINITY, NaN and -1.
///
/// Statuses: those of geodarc_outline_locate, but for GEODARC_NOT_RINGS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_nearest(
    outline: *const geodarc_outline,
    flags: u32,
    m: size_t,
    lat: *const f64,
    lon: *const f64,
    s: *mut f64,
    near_lat: *mut f64,
    near_lon: *mut f64,
    edge: *mut i64,
) -> geodarc_status {
    let outputs = [packed(s, m), packed(near_lat, m), packed(near_lon, m), packed(edge, m)];
    let arrays = Arrays { inputs: [packed(lat, m), packed(lon, m)], outputs, in_place: true };
    // SAFETY: each pointer is NULL or has m elements.
    unsafe { search(outline, flags, || Ok(arrays), REFUSED, |view, x, y| view.nearest(x, y)) }
}

/// geodarc_outline_locate for columns. Inputs: lat, lon. Outputs: place.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_locate_columns(
    outline: *const geodarc_outline,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe { search(outline, flags, || table.same_shape(), [-1.0], |view, x, y| view.locate(x, y)) }
}

/// geodarc_outline_nearest for columns. Inputs: lat, lon. Outputs: s, near_lat, near_lon, edge.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_nearest_columns(
    outline: *const geodarc_outline,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
) -> geodarc_status {
    let table = Table(rank, shape, inputs, outputs);
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        search(outline, flags, || table.same_shape(), REFUSED, |view, x, y| view.nearest(x, y))
    }
}
