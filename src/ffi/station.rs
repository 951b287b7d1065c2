//! A station as plain data.

use bytemuck::{Pod, Zeroable};

use super::bodies::{geodarc_ellipsoid, is_parallel, solver, unit_of};
use super::element::{Element, geodarc_element};
use super::guard::guarded;
use super::pointers::{get, put};
use super::status::{geodarc_status, status_of};
use crate::array::Executor;
use crate::frame::body::Body;
use crate::refusal::Refusal;
use crate::{Error, Station, Triaxial};

/// A place with its axes, made by geodarc_station_build. It is plain data: it may be copied and shared
/// by threads, and there is nothing to free. Each call on it chooses its own unit of angle.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct geodarc_station {
    /// For the library alone. It is no file format: the next release may lay it out anew. All zeros is a
    /// station that is not built.
    pub numbers: [f64; 24],
}

/// Those numbers. Nothing is left to be checked or derived at each call.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct StationNumbers {
    body: Body,
    frame: [[f64; 3]; 4],
    spare: [f64; 3],
}

/// Makes the station at height h above a point. After a refusal it is not built, and calls on it give
/// GEODARC_NULL_POINTER.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE, GEODARC_BAD_COORDINATE, GEODARC_TOO_DEEP.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_station_build(
    e: geodarc_ellipsoid,
    flags: u32,
    lat: f64,
    lon: f64,
    h: f64,
    station: *mut geodarc_station,
) -> geodarc_status {
    // SAFETY: `station` is NULL or writable.
    unsafe { build(&e, &Element::new(flags, [lat, lon, h]), station) }
}

/// geodarc_station_build as Fortran calls it. Numbers: lat, lon, h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_station_build_packed(
    e: *const geodarc_ellipsoid,
    element: *mut geodarc_element,
    station: *mut geodarc_station,
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe {
        let Some(element) = Element::at(element) else { return };
        element.status = build(e, element, station);
    }
}

/// # Safety
///
/// Each pointer must be NULL or valid.
unsafe fn build(
    e: *const geodarc_ellipsoid,
    place: &Element<3, 0>,
    station: *mut geodarc_station,
) -> geodarc_status {
    // SAFETY: the caller vouches for the pointers.
    status_of(guarded(|| unsafe {
        put(station.cast(), StationNumbers::zeroed());
        let [lat, lon, h] = place.given();
        let Station { on, frame } = solver(get(e)?, place.flags)?.station(lat, lon, h)?;
        on.body
            .reduced()
            .check_depth(0, frame[0])
            .map_err(|refusal| Refusal::of(refusal.error, 2, h).keep())?;
        put(station.cast(), StationNumbers { body: on.body, frame, spare: [0.0; 3] });
        Ok(())
    }))
}

#[inline(always)]
pub fn built(station: geodarc_station, flags: u32) -> Result<Station, Error> {
    let StationNumbers { body, frame, .. } = bytemuck::cast(station.numbers);
    let on = Triaxial { body, unit: unit_of(flags), executor: Executor::new(is_parallel(flags)?) };
    if body.radius > 0.0 { Ok(Station { on, frame }) } else { Err(Error::NullPointer) }
}
