//! Outlines.

use libc::size_t;

use super::bodies::{geodarc_ellipsoid, solver};
use super::columns::{Table, geodarc_column, list};
use super::constants::{GEODARC_INSIDE, GEODARC_ON_EDGE, GEODARC_OUTSIDE, GEODARC_RINGS};
use super::elementwise::{Operation, apply};
use super::guard::guarded;
use super::parts::Division;
use super::pointers::{Arrays, counts, get};
use super::status::{geodarc_status, status_of};
use super::store;
use crate::array::{Input, Output, Quantity};
use crate::error::Error;
use crate::outline::chain::Vertices;
use crate::outline::indexed::{OutlineView, Plan};
use crate::outline::locate::Place;
use crate::outline::nearest;

const _: () = assert!(
    GEODARC_OUTSIDE == Place::Outside as i32
        && GEODARC_INSIDE == Place::Inside as i32
        && GEODARC_ON_EDGE == Place::OnEdge as i32
);

/// A copy of some polylines or rings of shortest geodesics, arranged for searching. It never changes,
/// so any number of threads may search it. Each ring encloses its smaller side, whichever way it
/// winds. It may be open or closed, repeat vertices, circle or touch a pole, or follow the antimeridian.
pub struct geodarc_outline;

/// Checks the vertices.
///
/// # Safety
///
/// Their arrays must be NULL or have the elements that they claim.
unsafe fn plan<'a>(
    e: geodarc_ellipsoid,
    flags: u32,
    (division, lists): &'a (Division, Arrays<2, 0>),
) -> Result<Plan<'a>, Error> {
    let (solver, rings) = (solver(e, flags & !GEODARC_RINGS)?, flags & GEODARC_RINGS != 0);
    // SAFETY: the caller vouches for the arrays.
    let (vertices, []) = unsafe { lists.open()? };
    Plan::new(Vertices { solver, parts: division.parts(), vertices, rings })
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
    status_of(unsafe {
        store::create(outline, || {
            let division = Division::by_starts(counts(starts, parts.saturating_add(1)))?;
            let lists =
                Arrays { in_place: false, ..Arrays::of(division.vertices(), [lat, lon], []) };
            Ok((plan(e, flags, &(division, lists))?.block()?, Ok(())))
        })
    })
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
    let table = Table { rank, shape, inputs, outputs: std::ptr::null() };
    // SAFETY: the caller keeps the rules for columns.
    status_of(unsafe {
        store::create(outline, || Ok((plan(get(e)?, flags, &table.any_parts()?)?.block()?, Ok(()))))
    })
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
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        status_of(guarded(|| {
            let given = table.any_parts()?;
            let plan = plan(get(e)?, flags, &given)?;
            let (starts, [lat, lon]) = (given.0.starts, given.1.inputs);
            table
                .storage([lat, lon, starts], plan.words())?
                .map_or(Ok(()), |block| plan.build(block))
        }))
    }
}

struct Locate;

impl Operation<2, 1> for Locate {
    type On<'a> = OutlineView<'a>;
    const QUANTITIES: [Quantity; 1] = [Quantity::Code];
    const REFUSED: [f64; 1] = [-1.0];

    #[inline(always)]
    fn one(on: &OutlineView, point: [f64; 2]) -> Result<[f64; 1], Error> {
        on.place_of(point).map(|place| [f64::from(place as u8)])
    }

    fn many(on: &OutlineView, points: [Input; 2], place: [Option<Output>; 1]) -> Result<(), Error> {
        on.locate(points, place)
    }
}

struct Nearest;

impl Operation<2, 4> for Nearest {
    type On<'a> = OutlineView<'a>;
    const QUANTITIES: [Quantity; 4] = nearest::QUANTITIES;
    const REFUSED: [f64; 4] = nearest::REFUSED;

    fn one(on: &OutlineView, point: [f64; 2]) -> Result<[f64; 4], Error> {
        on.nearest_to(point)
    }

    fn many(
        on: &OutlineView,
        points: [Input; 2],
        outputs: [Option<Output>; 4],
    ) -> Result<(), Error> {
        on.nearest(points, outputs)
    }
}

#[inline(always)]
fn open(block: &[f64], flags: u32) -> Result<OutlineView<'_>, Error> {
    Ok(OutlineView::open(block, store::admit(block, flags & !GEODARC_RINGS)?))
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
    let inputs = [list(lat), list(lon)];
    // SAFETY: each pointer is NULL or has m elements.
    unsafe { geodarc_outline_locate_columns(outline, flags, 1, &m, inputs.as_ptr(), &list(place)) }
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
    let (inputs, outputs) =
        ([list(lat), list(lon)], [list(s), list(near_lat), list(near_lon), list(edge)]);
    // SAFETY: each pointer is NULL or has m elements.
    unsafe {
        geodarc_outline_nearest_columns(outline, flags, 1, &m, inputs.as_ptr(), outputs.as_ptr())
    }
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
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        let block = store::block(outline);
        apply::<Locate, _, _>(move || open(block, flags), flags, table, block)
    }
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
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        let block = store::block(outline);
        apply::<Nearest, _, _>(move || open(block, flags), flags, table, block)
    }
}
