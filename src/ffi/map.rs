//! Polylines and rings on a map.

use libc::size_t;

use super::bodies::{geodarc_ellipsoid, solver};
use super::columns::Table;
use super::generated::constants::GEODARC_RINGS;
use super::guard::guarded;
use super::pointers::{Arrays, contiguous, counts, get};
use super::status::{geodarc_status, status_of};
use crate::array::Quantity::{Count, Latitude, Longitude};
use crate::array::refuse;
use crate::error::Error;

/// The arrays are lat and lon; and vertices, parts, starts, map_lat and map_lon.
///
/// # Safety
///
/// Each array must be NULL or have the elements that it claims.
unsafe fn draw(
    e: geodarc_ellipsoid,
    flags: u32,
    arrays: Arrays<2, 5>,
    tolerance: f64,
) -> Result<(), Error> {
    // SAFETY: the caller vouches for the arrays.
    let (given, mut outputs) = unsafe { arrays.open(&[])? };
    let room = arrays.outputs[3].len();
    let solver = solver(e, flags & !GEODARC_RINGS);
    for (output, quantity) in outputs.iter_mut().zip([Count, Count, Count, Latitude, Longitude]) {
        output
            .iter_mut()
            .try_for_each(|output| output.receive(quantity, super::bodies::unit_of(flags)))?;
    }
    refuse(&mut outputs, &[0.0; 2]);
    outputs[2].iter_mut().for_each(|starts| starts.write(0, &[0.0]));
    let map = solver?.to_map_columns(given, tolerance, flags & GEODARC_RINGS != 0)?;
    if outputs[..3].iter().flatten().any(|output| map.lat.len() as u64 > output.greatest_count()) {
        return Err(Error::TooLarge);
    }
    refuse(&mut outputs, &[map.lat.len() as f64, (map.starts.len() - 1) as f64]);
    if map.lat.len() > room {
        return Err(Error::NoRoom);
    }
    let [.., starts, lat, lon] = &mut outputs;
    for (i, &start) in map.starts.iter().enumerate() {
        starts.iter_mut().for_each(|starts| starts.write(i, &[start as f64]));
    }
    for (output, values) in [(lat, &map.lat), (lon, &map.lon)] {
        output.iter_mut().filter(|_| !values.is_empty()).for_each(|output| output.write(0, values));
    }
    Ok(())
}

/// Makes the geodesic polyline through n vertices, or with GEODARC_RINGS the ring, into parts that GeoJSON and plotting
/// programs draw rightly. Their edges are straight in longitude and latitude, and within the length tolerance of the
/// geodesics. A cut has a vertex at 180 degrees on one side and at -180 on the other.
///
/// A ring encloses its smaller side. Its parts are closed, along the antimeridian and a pole where need be. They run
/// counter-clockwise, and a hole runs clockwise after its ring.
///
/// Part i is in map_lat and map_lon from starts[i] up to starts[i + 1]. Those two have room places, and starts has
/// room / 2 + 1. If that is too few, the status is GEODARC_NO_ROOM and *vertices and *parts are still right, so the
/// caller can allocate *vertices places and ask again. After any other refusal there are no parts.
///
/// Statuses: those of geodarc_geodesic_inverse_array; GEODARC_BAD_TOLERANCE, _NO_ROOM and _NO_MEMORY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_map(
    e: geodarc_ellipsoid,
    flags: u32,
    n: size_t,
    lat: *const f64,
    lon: *const f64,
    tolerance: f64,
    room: size_t,
    vertices: *mut size_t,
    parts: *mut size_t,
    starts: *mut size_t,
    map_lat: *mut f64,
    map_lon: *mut f64,
) -> geodarc_status {
    let arrays = move || Arrays {
        inputs: [contiguous(lat, n), contiguous(lon, n)],
        outputs: [
            counts(vertices, 1),
            counts(parts, 1),
            counts(starts, room / 2 + 1),
            contiguous(map_lat, room),
            contiguous(map_lon, room),
        ],
        in_place: false,
    };
    // SAFETY: each pointer is NULL or has the number of elements paired with it.
    status_of(guarded(|| unsafe { draw(e, flags, arrays(), tolerance) }))
}

/// # Safety
///
/// As for `geodarc_to_map_columns`.
#[inline(always)]
pub unsafe fn to_map(e: *const geodarc_ellipsoid, flags: u32, table: Table) -> geodarc_status {
    // SAFETY: the caller keeps the rules for columns.
    status_of(guarded(|| unsafe {
        let [n, room, _] = table.extents()?;
        let mut arrays = Arrays { in_place: false, ..table.arrays(|_| [n, 1, 1], [room, 1, 1])? };
        for (o, len) in [1, 1, room / 2 + 1].into_iter().enumerate() {
            arrays.outputs[o] = get(table.outputs.wrapping_add(o))?.layout([len, 1, 1])?;
        }
        draw(get(e)?, flags, arrays, table.value(2)?)
    }))
}
