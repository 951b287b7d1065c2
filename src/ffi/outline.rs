//! Outlines.

use std::ptr;

use libc::size_t;

use super::bodies::{geodarc_ellipsoid, solver};
use super::columns::Table;
use super::generated::constants::{
    GEODARC_INSIDE, GEODARC_ON_EDGE, GEODARC_OUTSIDE, GEODARC_RINGS,
};
use super::operation::Operation;
use super::parts::create;
use super::pointers::get;
use super::status::geodarc_status;
use super::store::{self, Built, Destination, on_a_handle};
use crate::array::{Input, Output, Quantity};
use crate::error::Error;
use crate::outline::nearest;
use crate::outline::{OutlineView, Place, Plan};

const _: () = assert!(
    GEODARC_OUTSIDE == Place::Outside as i32
        && GEODARC_INSIDE == Place::Inside as i32
        && GEODARC_ON_EDGE == Place::OnEdge as i32
);

/// A copy of some polylines or rings of shortest geodesics, arranged for searching. It never changes,
/// so any number of threads may search it. Each ring encloses its smaller side, whichever way it
/// winds. It may be open or closed, repeat vertices, circle or touch a pole, or follow the antimeridian.
pub struct geodarc_outline;

/// # Safety
///
/// As for `geodarc_outline_store_columns`.
pub unsafe fn build(
    e: *const geodarc_ellipsoid,
    flags: u32,
    table: Table,
    destination: &mut Destination,
) -> Built {
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        let (solver, (division, lists)) =
            (solver(get(e)?, flags & !GEODARC_RINGS)?, table.any_parts()?);
        let ((vertices, []), [lat, lon]) = (lists.open(&[])?, lists.inputs);
        let plan = Plan::new(solver, division.parts(), vertices, flags & GEODARC_RINGS != 0)?;
        destination
            .fill([lat, lon, division.starts], plan.words(), |storage| plan.build(storage))?
            .map(Ok)
    }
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
    unsafe { create(outline, build, (&e, flags), (parts, starts), [lat, lon], ptr::null()) }
}

/// # Safety
///
/// The outline must be NULL, or stay live for `'a`.
#[inline(always)]
unsafe fn open<'a>(outline: *const geodarc_outline, flags: u32) -> Result<OutlineView<'a>, Error> {
    // SAFETY: the caller vouches for the outline.
    let storage = unsafe { store::storage(outline) };
    Ok(OutlineView::open(storage, store::admit(storage, flags & !GEODARC_RINGS)?))
}

pub struct OutlineLocate;

impl Operation<2, 1> for OutlineLocate {
    on_a_handle!(geodarc_outline, OutlineView, open);
    const QUANTITIES: [Quantity; 1] = [Quantity::Code];
    const REFUSED: [f64; 1] = [-1.0];

    #[inline(always)]
    fn one(on: &OutlineView, point: [f64; 2], _: u32) -> Result<[f64; 1], Error> {
        on.place_of(point).map(|place| [f64::from(place as u8)])
    }

    fn many(on: &OutlineView, points: [Input; 2], place: [Option<Output>; 1]) -> Result<(), Error> {
        on.locate(points, place)
    }
}

pub struct OutlineNearest;

impl Operation<2, 4> for OutlineNearest {
    on_a_handle!(geodarc_outline, OutlineView, open);
    const QUANTITIES: [Quantity; 4] = nearest::QUANTITIES;
    const REFUSED: [f64; 4] = nearest::REFUSED;

    #[inline(always)]
    fn one(on: &OutlineView, point: [f64; 2], _: u32) -> Result<[f64; 4], Error> {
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
