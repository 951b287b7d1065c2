//! Why input is refused.

use std::ffi::CStr;
use std::fmt;

/// The cause of a refusal. Each number is the matching status in C and Fortran.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(i32)]
pub enum Error {
    /// The radius `a` or `r` is not finite and positive.
    BadRadius = 1,
    /// The flattening is not in [−0.2, 0.2].
    BadFlattening = 2,
    /// The flags hold an unknown bit, or not the unit of the index or outline. Only the C interface has flags.
    BadFlags = 3,
    /// An input array is NULL. Only the C interface has pointers.
    NullPointer = 4,
    /// An output overlaps another array. Only the C interface allows that.
    Overlap = 5,
    /// The number of elements is more than memory can address.
    TooLarge = 6,
    /// Arrays that must match in length or shape do not.
    BadShape = 7,
    /// An input is NaN or infinite.
    NotFinite = 8,
    /// A latitude is more than 1e-6 radians beyond a pole.
    BadLatitude = 9,
    /// A longitude is larger than 1e9.
    BadLongitude = 10,
    /// An azimuth is larger than 1e9.
    BadAzimuth = 11,
    /// A distance is larger than a million equatorial radii.
    BadDistance = 12,
    /// A height or Cartesian coordinate is larger than 1e100 radii.
    BadCoordinate = 13,
    /// A semiaxis is not finite and positive, or is under a millionth of the largest.
    BadAxes = 14,
    /// Two points that should fix a line coincide.
    NoLine = 15,
    /// A fault in this library.
    Internal = 16,
    /// A column's type is unknown or cannot hold its result, or the rank is over 3.
    BadColumn = 17,
    /// The starts of the parts decrease.
    BadStarts = 18,
    /// Two lines that should cross are one line.
    SameLine = 19,
    /// A search found more points than its outputs can hold.
    NoRoom = 20,
    /// Memory could not be allocated.
    NoMemory = 21,
    /// The radius of a search is negative or NaN.
    BadReach = 22,
    /// An outline of polylines was asked what it encloses.
    NotRings = 23,
}

impl Error {
    pub(crate) const ALL: [Self; 23] = [
        Self::BadRadius,
        Self::BadFlattening,
        Self::BadFlags,
        Self::NullPointer,
        Self::Overlap,
        Self::TooLarge,
        Self::BadShape,
        Self::NotFinite,
        Self::BadLatitude,
        Self::BadLongitude,
        Self::BadAzimuth,
        Self::BadDistance,
        Self::BadCoordinate,
        Self::BadAxes,
        Self::NoLine,
        Self::Internal,
        Self::BadColumn,
        Self::BadStarts,
        Self::SameLine,
        Self::NoRoom,
        Self::NoMemory,
        Self::BadReach,
        Self::NotRings,
    ];

    pub(crate) fn message(self) -> &'static CStr {
        match self {
            Self::BadRadius => c"the radius is not finite and positive: are a and f swapped, or unset?",
            Self::BadFlattening => c"the flattening is not in [-0.2, 0.2]: was 1/f given as f?",
            Self::BadFlags => c"a flag that this call does not take, or an angle unit other than that of the index or outline",
            Self::NullPointer => c"an input is NULL, or an index or outline is not built: only outputs may be left out",
            Self::Overlap => c"an output overlaps another array: at most it may be the very same array as an input",
            Self::TooLarge => c"more elements than can be addressed or counted: was a negative count given?",
            Self::BadShape => c"the arrays differ in length or shape",
            Self::NotFinite => c"an input is NaN or infinite: is a value missing or unset?",
            Self::BadLatitude => c"a latitude is beyond a pole: were degrees given as radians, or latitude and longitude swapped?",
            Self::BadLongitude => c"a longitude is over 1e9 in size: is it a fill value, or unset?",
            Self::BadAzimuth => c"an azimuth is over 1e9 in size: is it a fill value, or unset?",
            Self::BadDistance => c"a distance is over a million radii: is it in the same unit as a?",
            Self::BadCoordinate => c"a height or Cartesian coordinate is over 1e100 radii: is it a fill value, or unset?",
            Self::BadAxes => c"a semiaxis is not finite, or is under a millionth of the largest: was a flattening given as an axis?",
            Self::NoLine => c"the two points coincide, so they fix no line",
            Self::Internal => c"an internal fault in geodarc: please report the input",
            Self::BadColumn => c"a column has a type that is unknown or cannot hold its result, or the rank is over 3",
            Self::BadStarts => c"the starts of the parts decrease: were sizes given as starts?",
            Self::SameLine => c"the two lines are the same, so they fix no point",
            Self::NoRoom => c"more points were found than there is room for: allocate as many as were counted, and ask again",
            Self::NoMemory => c"out of memory",
            Self::BadReach => c"the radius of a search is negative or NaN",
            Self::NotRings => c"an outline of polylines encloses nothing: build it of rings",
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message().to_string_lossy())
    }
}

impl std::error::Error for Error {}

/// The largest size that one input may have, and the error for a finite value beyond it.
#[derive(Clone, Copy)]
pub(crate) struct Bound {
    pub limit: f64,
    pub error: Error,
}

impl Bound {
    /// For an input that is known to be valid.
    pub const NONE: Self = Self { limit: f64::INFINITY, error: Error::NotFinite };
    pub const FINITE: Self = Self { limit: f64::MAX, error: Error::NotFinite };
    pub const LONGITUDE: Self = Self { limit: 1e9, error: Error::BadLongitude };
    pub const AZIMUTH: Self = Self { limit: 1e9, error: Error::BadAzimuth };

    /// A length of at most `radii` times `radius`.
    pub fn length(radii: f64, radius: f64, error: Error) -> Self {
        Self { limit: (radii * radius).min(f64::MAX), error }
    }

    #[inline]
    pub fn is_none(self) -> bool {
        self.limit == f64::INFINITY
    }

    #[inline]
    pub fn check(self, value: f64) -> Result<(), Error> {
        if self.is_none() || value.abs() <= self.limit {
            Ok(())
        } else if value.is_finite() {
            Err(self.error)
        } else {
            Err(Error::NotFinite)
        }
    }
}
