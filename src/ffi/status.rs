//! Statuses. Their numbers are those of [`Error`], and never change.

use libc::c_char;

use crate::error::Error;

/// GEODARC_OK, or why a call refused its input.
pub type geodarc_status = i32;

/// Success.
pub const GEODARC_OK: geodarc_status = 0;
/// The radius a or r is not finite and positive.
pub const GEODARC_BAD_RADIUS: geodarc_status = 1;
/// The flattening is not in [-0.2, 0.2].
pub const GEODARC_BAD_FLATTENING: geodarc_status = 2;
/// The flags hold an unknown bit, or not the angle unit of the index or outline.
pub const GEODARC_BAD_FLAGS: geodarc_status = 3;
/// An input array is NULL.
pub const GEODARC_NULL_POINTER: geodarc_status = 4;
/// An output overlaps another array, other than by being the very same array as an input.
pub const GEODARC_OVERLAP: geodarc_status = 5;
/// The number of elements is more than memory can address.
pub const GEODARC_TOO_LARGE: geodarc_status = 6;
/// Arrays that must match in shape do not.
pub const GEODARC_BAD_SHAPE: geodarc_status = 7;
/// An input is NaN or infinite.
pub const GEODARC_NOT_FINITE: geodarc_status = 8;
/// A latitude is more than 1e-6 radians beyond a pole.
pub const GEODARC_BAD_LATITUDE: geodarc_status = 9;
/// A longitude is larger than 1e9.
pub const GEODARC_BAD_LONGITUDE: geodarc_status = 10;
/// An azimuth is larger than 1e9.
pub const GEODARC_BAD_AZIMUTH: geodarc_status = 11;
/// A distance is larger than a million equatorial radii.
pub const GEODARC_BAD_DISTANCE: geodarc_status = 12;
/// A height or Cartesian coordinate is larger than 1e100 radii.
pub const GEODARC_BAD_COORDINATE: geodarc_status = 13;
/// A semiaxis is not finite and positive, or is under a millionth of the largest.
pub const GEODARC_BAD_AXES: geodarc_status = 14;
/// Two points that should fix a line coincide.
pub const GEODARC_NO_LINE: geodarc_status = 15;
/// A fault in this library.
pub const GEODARC_INTERNAL: geodarc_status = 16;
/// A column's type is unknown or cannot hold its result, or the rank is over 3.
pub const GEODARC_BAD_COLUMN: geodarc_status = 17;
/// The starts of the parts decrease.
pub const GEODARC_BAD_STARTS: geodarc_status = 18;
/// Two lines that should cross are one line.
pub const GEODARC_SAME_LINE: geodarc_status = 19;
/// A search found more points than its outputs can hold.
pub const GEODARC_NO_ROOM: geodarc_status = 20;
/// Memory could not be allocated.
pub const GEODARC_NO_MEMORY: geodarc_status = 21;
/// The radius of a search is negative or NaN.
pub const GEODARC_BAD_REACH: geodarc_status = 22;
/// An outline of polylines was asked what it encloses.
pub const GEODARC_NOT_RINGS: geodarc_status = 23;

pub fn status_of<T>(result: Result<T, Error>) -> geodarc_status {
    result.map_or_else(|error| error as geodarc_status, |_| GEODARC_OK)
}

/// The cause of a status and the likely mistake, as one line of ASCII text.
/// Any number is allowed. The string is static: do not free it.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_status_message(status: geodarc_status) -> *const c_char {
    match Error::ALL.into_iter().find(|&error| error as geodarc_status == status) {
        Some(error) => error.message(),
        None if status == GEODARC_OK => c"success",
        None => c"not a geodarc status",
    }
    .as_ptr()
}

// cbindgen needs the numbers written out.
const _: () = {
    assert!(GEODARC_BAD_RADIUS == Error::BadRadius as i32);
    assert!(GEODARC_BAD_FLATTENING == Error::BadFlattening as i32);
    assert!(GEODARC_BAD_FLAGS == Error::BadFlags as i32);
    assert!(GEODARC_NULL_POINTER == Error::NullPointer as i32);
    assert!(GEODARC_OVERLAP == Error::Overlap as i32);
    assert!(GEODARC_TOO_LARGE == Error::TooLarge as i32);
    assert!(GEODARC_BAD_SHAPE == Error::BadShape as i32);
    assert!(GEODARC_NOT_FINITE == Error::NotFinite as i32);
    assert!(GEODARC_BAD_LATITUDE == Error::BadLatitude as i32);
    assert!(GEODARC_BAD_LONGITUDE == Error::BadLongitude as i32);
    assert!(GEODARC_BAD_AZIMUTH == Error::BadAzimuth as i32);
    assert!(GEODARC_BAD_DISTANCE == Error::BadDistance as i32);
    assert!(GEODARC_BAD_COORDINATE == Error::BadCoordinate as i32);
    assert!(GEODARC_BAD_AXES == Error::BadAxes as i32);
    assert!(GEODARC_NO_LINE == Error::NoLine as i32);
    assert!(GEODARC_INTERNAL == Error::Internal as i32);
    assert!(GEODARC_BAD_COLUMN == Error::BadColumn as i32);
    assert!(GEODARC_BAD_STARTS == Error::BadStarts as i32);
    assert!(GEODARC_SAME_LINE == Error::SameLine as i32);
    assert!(GEODARC_NO_ROOM == Error::NoRoom as i32);
    assert!(GEODARC_NO_MEMORY == Error::NoMemory as i32);
    assert!(GEODARC_BAD_REACH == Error::BadReach as i32);
    assert!(GEODARC_NOT_RINGS == Error::NotRings as i32);
};
