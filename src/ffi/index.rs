//! The point index.

use libc::size_t;

use super::bodies::{geodarc_ellipsoid, solver};
use super::columns::{Table, list};
use super::generated::constants::GEODARC_SORTED;
use super::guard::guarded;
use super::pointers::{Arrays, contiguous, counts, get, open};
use super::status::{geodarc_status, status_of};
use super::store::{self, Built, Destination};
use crate::array::{Input, refuse};
use crate::error::Error;
use crate::search::build;
use crate::search::nearest::REFUSED;
use crate::search::store::Contents;
use crate::search::view::{IndexContents, IndexView};

/// A copy of some points, arranged for searching. It never changes, so any number of threads may
/// search it. Every answer is that of a scan: s has the bits of geodarc_geodesic_distance, a point
/// counts if s <= radius, and ties go to the lower number. Points are numbered from 0, as given.
pub struct geodarc_index;

/// # Safety
///
/// As for `geodarc_index_store_columns`.
pub unsafe fn build(
    e: *const geodarc_ellipsoid,
    flags: u32,
    table: Table,
    destination: &mut Destination,
) -> Built {
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        let (solver, lists) = (solver(get(e)?, flags)?, table.same_shape()?);
        let (contents, (points, [])) =
            (IndexContents::new(lists.inputs[0].len())?, lists.open(&[])?);
        destination.fill(lists.inputs, contents.words(), |storage| {
            build::build(&solver, points, contents, storage)
        })
    }
}

/// Makes an index of n points, at most 2147483647, which takes 60 bytes for each.
///
/// A bad point is left out and keeps its number. The index is then still made, and the status is that
/// of the first bad point. After any other refusal *index is NULL.
///
/// Statuses: those of geodarc_geodesic_inverse_array, and GEODARC_NO_MEMORY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_index_new(
    e: geodarc_ellipsoid,
    flags: u32,
    n: size_t,
    lat: *const f64,
    lon: *const f64,
    index: *mut *mut geodarc_index,
) -> geodarc_status {
    let inputs = [list(lat), list(lon)];
    let table = Table { rank: 1, shape: &n, inputs: inputs.as_ptr(), outputs: std::ptr::null() };
    // SAFETY: each array is NULL or has n elements.
    unsafe { store::create(index, |destination| build(&e, flags, table, destination)) }
}

/// The arrays are lat and lon; and which and s.
///
/// # Safety
///
/// The index must be NULL or live, and each array NULL or have the elements that it claims.
#[inline(always)]
unsafe fn nearest(
    index: *const geodarc_index,
    flags: u32,
    arrays: Arrays<2, 2>,
    k: usize,
    radius: f64,
) -> Result<(), Error> {
    // SAFETY: the caller vouches for the index and the arrays.
    unsafe {
        let storage = store::storage(index);
        let (queries, mut outputs) = arrays.open(storage)?;
        let parallel = store::admit(storage, flags & !GEODARC_SORTED)
            .inspect_err(|_| refuse(&mut outputs, &REFUSED))?;
        IndexView::open(storage, parallel).nearest(
            queries,
            arrays.inputs[0].len(),
            k,
            radius,
            outputs,
        )
    }
}

/// For each of m queries, the k nearest points within radius, which may be INFINITY. They are in
/// which[i * k + j] and s[i * k + j], the nearest first. Unfilled places get -1 and INFINITY. A bad
/// query gets -1 and NaN, as all do if the index, the flags or the radius are refused.
///
/// Statuses: those of geodarc_geodesic_inverse_array; GEODARC_BAD_FLAGS if the angle unit is not the
/// index's; _NULL_POINTER for a NULL index; _BAD_REACH; and for k over 64, _NO_MEMORY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_index_nearest(
    index: *const geodarc_index,
    flags: u32,
    m: size_t,
    lat: *const f64,
    lon: *const f64,
    k: size_t,
    radius: f64,
    which: *mut i64,
    s: *mut f64,
) -> geodarc_status {
    let len = m.saturating_mul(k);
    let arrays = move || Arrays {
        inputs: [contiguous(lat, m), contiguous(lon, m)],
        outputs: [contiguous(which, len), contiguous(s, len)],
        in_place: false,
    };
    // SAFETY: each pointer is NULL or has the number of elements paired with it.
    status_of(guarded(|| unsafe { nearest(index, flags, arrays(), k, radius) }))
}

/// # Safety
///
/// As for `geodarc_index_nearest_columns`.
#[inline(always)]
pub unsafe fn index_nearest(
    index: *const geodarc_index,
    flags: u32,
    table: Table,
) -> geodarc_status {
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        status_of(guarded(|| {
            let shape @ [k, width, height] = table.extents()?;
            let arrays = Arrays { in_place: false, ..table.arrays(|_| [width, height, 1], shape)? };
            nearest(index, flags, arrays, k, table.value(2)?)
        }))
    }
}

/// The arrays are lat and lon; and starts, which and s.
///
/// # Safety
///
/// The index must be NULL or live, and each array NULL or have the elements that it claims.
#[inline(always)]
unsafe fn within(
    index: *const geodarc_index,
    flags: u32,
    arrays: Arrays<2, 3>,
    radius: Input,
) -> Result<(), Error> {
    let (m, room) = (arrays.inputs[0].len(), arrays.outputs[1].len());
    // SAFETY: the caller vouches for the index and the arrays.
    unsafe {
        let storage = store::storage(index);
        // They are opened where they stay, since moving them would slow a call with one query.
        let (mut queries, mut outputs) = ([radius; 3], [const { None }; 3]);
        open([&arrays.inputs, &arrays.outputs], false, storage, &mut queries[..2], &mut outputs)?;
        let parallel = store::admit(storage, flags & !GEODARC_SORTED)
            .inspect_err(|_| outputs[0].iter_mut().for_each(|starts| starts.fill(0.0)))?;
        IndexView::open(storage, parallel).within(
            &queries,
            m,
            flags & GEODARC_SORTED != 0,
            room,
            &mut outputs,
        )
    }
}

/// For each of m queries, every point within radius. Those of query i are in which and s, from
/// starts[i] up to starts[i + 1]. Without GEODARC_SORTED their order is unspecified, but the same on
/// every back end and with any threads. Leaving out s saves most of the time. A bad query has no
/// points, and none has if the index, the flags or the radius are refused.
///
/// geodarc_index_within_columns takes a radius for each query.
///
/// which and s have room places. If that is too few, the status is GEODARC_NO_ROOM and starts is
/// still complete, so the caller can allocate starts[m] places and ask again.
///
/// Statuses: those of geodarc_index_nearest, and GEODARC_NO_ROOM, which comes before a bad query's.
/// Only sorting more than 128 points of one query needs memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_index_within(
    index: *const geodarc_index,
    flags: u32,
    m: size_t,
    lat: *const f64,
    lon: *const f64,
    radius: f64,
    room: size_t,
    starts: *mut size_t,
    which: *mut i64,
    s: *mut f64,
) -> geodarc_status {
    // With nothing to fill, any room can be claimed.
    let room =
        if which.is_null() && s.is_null() { room.min(isize::MAX as usize / 8) } else { room };
    let arrays = move || Arrays {
        inputs: [contiguous(lat, m), contiguous(lon, m)],
        outputs: [
            counts(starts, m.saturating_add(1)),
            contiguous(which, room),
            contiguous(s, room),
        ],
        in_place: false,
    };
    // SAFETY: each pointer is NULL or has the number of elements paired with it.
    status_of(guarded(|| unsafe { within(index, flags, arrays(), radius.into()) }))
}

/// # Safety
///
/// As for `geodarc_index_within_columns`.
#[inline(always)]
pub unsafe fn index_within(
    index: *const geodarc_index,
    flags: u32,
    table: Table,
) -> geodarc_status {
    // SAFETY: the caller keeps the rules for columns.
    unsafe {
        status_of(guarded(|| {
            let [room, width, height] = table.extents()?;
            let mut arrays =
                Arrays { in_place: false, ..table.arrays(|_| [width, height, 1], [room, 1, 1])? };
            arrays.outputs[0] =
                get(table.outputs)?.layout([arrays.inputs[0].len().saturating_add(1), 1, 1])?;
            let inputs = [get(table.inputs.wrapping_add(2))?.layout([width, height, 1])?];
            if inputs[0].strides == [0; 3] {
                return within(index, flags, arrays, table.value(2)?.into());
            }
            Arrays { inputs, outputs: arrays.outputs, in_place: false }.check()?;
            let ([radii], []) = Arrays { inputs, outputs: [], in_place: false }.open(&[])?;
            within(index, flags, arrays, radii)
        }))
    }
}
