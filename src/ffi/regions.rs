//! Regions.

use libc::size_t;

use super::bodies::{geodarc_ellipsoid, solver};
use super::columns::{Table, geodarc_column};
use super::generated::constants::{GEODARC_GEODESIC_EDGES, GEODARC_STRAIGHT_EDGES};
use super::operation::Operation;
use super::parts::create;
use super::pointers::{Arrays, get};
use super::status::geodarc_status;
use super::store::{self, Built, Destination, on_a_handle};
use crate::array::{Input, Output, Quantity};
use crate::error::Error;
use crate::grid::chart::{Chart, Edges};
use crate::regions::{Plan, RegionsView};

const EITHER_EDGES: u32 = GEODARC_STRAIGHT_EDGES | GEODARC_GEODESIC_EDGES;

/// A copy of some numbered polygons, arranged for finding which holds a point. It never changes, so any
/// number of threads may search it. Its rings may be open or closed, wind either way and repeat vertices.
pub struct geodarc_regions;

/// # Safety
///
/// As for `geodarc_regions_store_columns`.
pub unsafe fn build(
    e: *const geodarc_ellipsoid,
    flags: u32,
    table: Table,
    destination: &mut Destination,
) -> Built {
    let edges = match flags & EITHER_EDGES {
        GEODARC_STRAIGHT_EDGES => Edges::Straight,
        GEODARC_GEODESIC_EDGES => Edges::Geodesic,
        _ => return Err(Error::BadFlags),
    };
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        let chart = Chart::new(solver(get(e)?, flags & !EITHER_EDGES)?, edges);
        let ((division, lists), [_, width, height]) = (table.any_parts()?, table.extents()?);
        let number =
            get::<geodarc_column>(table.inputs.wrapping_add(3))?.layout([width, height, 1])?;
        let numbers = match number.address.is_null() {
            true => None,
            false => {
                Some(Arrays { inputs: [number], outputs: [], in_place: false }.open(&[])?.0[0])
            }
        };
        let ((vertices, []), [lat, lon]) = (lists.open(&[])?, lists.inputs);
        let plan = Plan::new(chart, division.parts(), vertices, numbers)?;
        let inputs = [lat, lon, division.starts, if numbers.is_some() { number } else { lat }];
        destination.fill(inputs, plan.words(), |storage| plan.build(storage))?.map(Ok)
    }
}

/// Makes regions of some rings. Ring i has the vertices from starts[i] up to starts[i + 1], and belongs to
/// the region number[i]: any whole number from 0. If number is NULL, ring i is the region i. The flags must
/// have one of GEODARC_STRAIGHT_EDGES and GEODARC_GEODESIC_EDGES. After any refusal, *regions is NULL.
///
/// Statuses: those of geodarc_outline_new, GEODARC_BAD_NUMBER and _TOO_WIDE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_regions_new(
    e: geodarc_ellipsoid,
    flags: u32,
    rings: size_t,
    starts: *const size_t,
    lat: *const f64,
    lon: *const f64,
    number: *const i64,
    regions: *mut *mut geodarc_regions,
) -> geodarc_status {
    // SAFETY: starts has one more than the rings, and its last is the length of lat and lon.
    unsafe { create(regions, build, (&e, flags), (rings, starts), [lat, lon], number) }
}

/// # Safety
///
/// The regions must be NULL, or stay live for `'a`.
#[inline(always)]
unsafe fn open<'a>(regions: *const geodarc_regions, flags: u32) -> Result<RegionsView<'a>, Error> {
    // SAFETY: the caller vouches for the regions.
    let storage = unsafe { store::storage(regions) };
    Ok(RegionsView::open(storage, store::admit(storage, flags & !EITHER_EDGES)?))
}

pub struct RegionsLocate;

impl Operation<2, 1> for RegionsLocate {
    on_a_handle!(geodarc_regions, RegionsView, open);
    const QUANTITIES: [Quantity; 1] = [Quantity::Count];
    const REFUSED: [f64; 1] = [-1.0];

    #[inline(always)]
    fn suits_scalars(on: &RegionsView) -> bool {
        on.greatest() <= i32::MAX.into()
    }

    #[inline(always)]
    fn one(on: &RegionsView, point: [f64; 2], _: u32) -> Result<[f64; 1], Error> {
        on.number_at(point).map(|number| [number as f64])
    }

    fn many(on: &RegionsView, points: [Input; 2], which: [Option<Output>; 1]) -> Result<(), Error> {
        on.locate(points, which)
    }
}
