//! The point index.

use libc::size_t;

use super::bodies::{geodarc_ellipsoid, solver};
use super::columns::{Table, geodarc_column};
use super::constants::GEODARC_SORTED;
use super::guard::guarded;
use super::pointers::{Arrays, counts, get, packed};
use super::status::{geodarc_status, status_of};
use super::store;
use crate::array::{Input, refuse};
use crate::error::Error;
use crate::search::build::build;
use crate::search::nearest::REFUSED;
use crate::search::store::{Contents, allocate};
use crate::search::view::{IndexContents, IndexView};
use crate::solver::Solver;

/// A copy of some points, arranged for searching. It never changes, so any number of threads may
/// search it. Every answer is that of a scan: s has the bits of geodarc_geodesic_distance, a point
/// counts if s <= radius, and ties go to the lower number. Points are numbered from 0, as given.
pub struct geodarc_index;

/// Opens the two lists of points, and counts them.
///
/// # Safety
///
/// Each must be NULL or have the elements that it claims.
unsafe fn points<'a>(lists: Arrays<2, 0>) -> Result<([Input<'a>; 2], IndexContents), Error> {
    let contents = IndexContents::new(lists.inputs[0].len())?;
    // SAFETY: the caller vouches for the arrays.
    Ok((unsafe { lists.open()? }.0, contents))
}

/// # Safety
///
/// As for [`points`] and [`store::create`].
unsafe fn new(
    solver: impl FnOnce() -> Result<Solver, Error>,
    lists: impl FnOnce() -> Result<Arrays<2, 0>, Error>,
    handle: *mut *mut geodarc_index,
) -> geodarc_status {
    // SAFETY: the caller vouches for the arrays and for the place of the handle.
    status_of(unsafe {
        store::create(handle, || {
            let (solver, (points, contents)) = (solver()?, points(lists()?)?);
            let mut block = allocate(contents.words())?;
            let status = build(&solver, points, contents, &mut block);
            Ok((block, status))
        })
    })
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
    // SAFETY: each array is NULL or has n elements.
    unsafe { new(|| solver(e, flags), || Ok(Arrays::of(n, [lat, lon], [])), index) }
}

/// geodarc_index_new for columns. Inputs: lat, lon.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_index_new_columns(
    e: *const geodarc_ellipsoid,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    index: *mut *mut geodarc_index,
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs: std::ptr::null() };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { new(|| solver(get(e)?, flags), || table.same_shape(), index) }
}

/// Frees an index from geodarc_index_new. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_index_free(index: *mut geodarc_index) {
    // SAFETY: it is NULL, or an index that is freed once.
    unsafe { store::free(index) }
}

/// geodarc_index_new in the caller's memory. The one value words gets the number of doubles needed.
/// Unless storage is NULL, it is that many side by side, and then serves as a geodarc_index that is
/// not to be freed. It may be copied, but is no file format: the next release may lay it out anew.
/// It may overlap no other array.
/// Inputs: lat, lon. Outputs: words, storage.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_index_store_columns(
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
            let (solver, lists) = (solver(get(e)?, flags)?, table.same_shape()?);
            let (points, contents) = points(lists)?;
            table
                .storage(lists.inputs, contents.words())?
                .map_or(Ok(()), |block| build(&solver, points, contents, block))
        }))
    }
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
        let block = store::block(index);
        let (queries, mut outputs) = arrays.open_beside(block)?;
        let parallel = store::admit(block, flags & !GEODARC_SORTED)
            .inspect_err(|_| refuse(&mut outputs, REFUSED))?;
        IndexView::open(block, parallel).nearest(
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
        inputs: [packed(lat, m), packed(lon, m)],
        outputs: [packed(which, len), packed(s, len)],
        in_place: false,
    };
    // SAFETY: each pointer is NULL or has the number of elements paired with it.
    status_of(guarded(|| unsafe { nearest(index, flags, arrays(), k, radius) }))
}

/// geodarc_index_nearest for columns. The first extent is k, and the others are the shape of the
/// queries. The radius is one value. If s is float, or is left out and lat is, distances are compared
/// as floats.
/// Inputs: lat, lon, radius. Outputs: which, s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_index_nearest_columns(
    index: *const geodarc_index,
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
    radius: f64,
) -> Result<(), Error> {
    let (m, room) = (arrays.inputs[0].len(), arrays.outputs[1].len());
    // SAFETY: the caller vouches for the index and the arrays.
    unsafe {
        let block = store::block(index);
        let (queries, mut outputs) = arrays.open_beside(block)?;
        let parallel = store::admit(block, flags & !GEODARC_SORTED)
            .inspect_err(|_| outputs[0].iter_mut().for_each(|starts| starts.fill(0.0)))?;
        IndexView::open(block, parallel).within(
            queries,
            m,
            radius,
            flags & GEODARC_SORTED != 0,
            room,
            outputs,
        )
    }
}

/// For each of m queries, every point within radius. Those of query i are in which and s, from
/// starts[i] up to starts[i + 1]. Without GEODARC_SORTED their order is unspecified, but the same on
/// every back end and with any threads. Leaving out s saves most of the time. A bad query has no
/// points, and none has if the index, the flags or the radius are refused.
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
        inputs: [packed(lat, m), packed(lon, m)],
        outputs: [counts(starts, m.saturating_add(1)), packed(which, room), packed(s, room)],
        in_place: false,
    };
    // SAFETY: each pointer is NULL or has the number of elements paired with it.
    status_of(guarded(|| unsafe { within(index, flags, arrays(), radius) }))
}

/// geodarc_index_within for columns. The first extent is the room, and the others are the shape of
/// the queries. The radius is one value, and each output has rank 1. Floats are compared as in
/// geodarc_index_nearest_columns.
/// Inputs: lat, lon, radius. Outputs: starts, which, s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_index_within_columns(
    index: *const geodarc_index,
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
            let [room, width, height] = table.extents()?;
            let mut arrays =
                Arrays { in_place: false, ..table.arrays(|_| [width, height, 1], [room, 1, 1])? };
            arrays.outputs[0] =
                get(outputs)?.layout([arrays.inputs[0].len().saturating_add(1), 1, 1])?;
            within(index, flags, arrays, table.value(2)?)
        }))
    }
}
