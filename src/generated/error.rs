// Generated from interface/ by `make generate`. Do not edit.
//! The statuses.

use std::ffi::CStr;

/// The cause of a refusal. Each number is the matching status in C and Fortran.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(i32)]
pub enum Error {
    /// The radius a or r is not finite and positive.
    BadRadius = 1,
    /// The flattening is not between -0.2 and 0.2.
    BadFlattening = 2,
    /// The call does not take one of the flags, regions were not given exactly one kind of edge, or
    /// a query has another angle unit than what it searches.
    BadFlags = 3,
    /// An input array is NULL, or what is searched has not been built.
    NullPointer = 4,
    /// An output overlaps another array or a caller's storage, other than by being the very same
    /// array as an input.
    Overlap = 5,
    /// The number of elements is more than can be addressed or counted.
    TooLarge = 6,
    /// Arrays that must match in shape do not.
    BadShape = 7,
    /// An input is NaN or infinite.
    NotFinite = 8,
    /// A latitude is more than 1e-6 radians beyond a pole. A latitude that is beyond it by less
    /// counts as the pole.
    BadLatitude = 9,
    /// A longitude is larger than 1e9.
    BadLongitude = 10,
    /// An azimuth is larger than 1e9.
    BadAzimuth = 11,
    /// A distance is larger than a million equatorial radii.
    BadDistance = 12,
    /// A height, a Cartesian coordinate or a part of a vector is larger than 1e100 radii.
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
    /// A search or a map has more points than its outputs can hold.
    NoRoom = 20,
    /// Memory could not be allocated.
    NoMemory = 21,
    /// The radius of a search is negative or NaN.
    BadReach = 22,
    /// An outline of polylines was asked what it encloses.
    NotRings = 23,
    /// A region's number is not a whole number from 0, or in Fortran from 1.
    BadNumber = 24,
    /// A region of straight edges spans more than two turns of longitude.
    TooWide = 25,
    /// A ray's direction is zero, or over 1e100 in size.
    BadDirection = 26,
    /// The height for a ray is as deep as the body's least radius of curvature, or deeper.
    BadHeight = 27,
    /// A position is nearer the centre than half the least semiaxis. Only the calls on a station,
    /// visible, sunlight, geolocate, footprint and cone_footprint give this status.
    TooDeep = 28,
    /// The elevation of a footprint is not from 0 to 90 degrees.
    BadElevation = 29,
    /// The Sun's radius is negative, or so large that the position is inside the Sun.
    BadDisc = 30,
    /// A cone's half-angle is negative, or is 90 degrees or more.
    BadHalfAngle = 31,
    /// A rhumb line passes a pole, or starts on a pole and does not follow a meridian, and so has
    /// no longitude.
    PastPole = 32,
    /// The tolerance of a map is under 1e-10 a, or would add some millions of vertices.
    BadTolerance = 33,
}

impl Error {
    pub(crate) const ALL: [Self; 33] = [
        Self::BadRadius, Self::BadFlattening, Self::BadFlags, Self::NullPointer, Self::Overlap,
            Self::TooLarge, Self::BadShape, Self::NotFinite, Self::BadLatitude, Self::BadLongitude,
            Self::BadAzimuth, Self::BadDistance, Self::BadCoordinate, Self::BadAxes, Self::NoLine,
            Self::Internal, Self::BadColumn, Self::BadStarts, Self::SameLine, Self::NoRoom,
            Self::NoMemory, Self::BadReach, Self::NotRings, Self::BadNumber, Self::TooWide,
            Self::BadDirection, Self::BadHeight, Self::TooDeep, Self::BadElevation, Self::BadDisc,
            Self::BadHalfAngle, Self::PastPole, Self::BadTolerance
    ];

    /// Whether it refuses one element, and not the whole call.
    pub(crate) fn is_of_an_element(self) -> bool {
        matches!(self, Self::NotFinite | Self::BadLatitude | Self::BadLongitude | Self::BadAzimuth |
            Self::BadDistance | Self::BadCoordinate | Self::NoLine | Self::SameLine |
            Self::BadDirection | Self::BadHeight | Self::TooDeep | Self::BadElevation |
            Self::BadDisc | Self::BadHalfAngle | Self::PastPole)
    }

    pub(crate) fn message(self) -> &'static CStr {
        match self {
            Self::BadRadius => c"the radius is not finite and positive: are a and f swapped, or unset?",
            Self::BadFlattening => c"the flattening is not in [-0.2, 0.2]: was 1/f given as f?",
            Self::BadFlags => c"a flag that this call does not take, no one kind of edge, or another angle unit than at building",
            Self::NullPointer => c"an input is NULL, or what is searched is not built: only outputs may be left out",
            Self::Overlap => c"an output overlaps another array: at most it may be the very same array as an input",
            Self::TooLarge => c"more elements than can be addressed or counted: was a negative count given?",
            Self::BadShape => c"the arrays differ in length or shape",
            Self::NotFinite => c"an input is NaN or infinite: is a value missing or unset?",
            Self::BadLatitude => c"a latitude is beyond a pole: were degrees given as radians, or latitude and longitude swapped?",
            Self::BadLongitude => c"a longitude is over 1e9 in size: is it a fill value, or unset?",
            Self::BadAzimuth => c"an azimuth is over 1e9 in size: is it a fill value, or unset?",
            Self::BadDistance => c"a distance is over a million radii: is it in the same unit as a?",
            Self::BadCoordinate => c"a height, coordinate or velocity is over 1e100 radii: is it a fill value, or unset?",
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
            Self::BadNumber => c"a region's number is not a whole number from 0, or in Fortran from 1: is it a fill value?",
            Self::TooWide => c"a region spans over two turns of longitude: were degrees given as radians, or is one a fill value?",
            Self::BadDirection => c"a direction is zero or over 1e100 in size: is it a fill value, or unset?",
            Self::BadHeight => c"a height is deeper than the least radius of curvature: is it a fill value, or in another unit than a?",
            Self::TooDeep => c"a position is deep inside the body: did kilometres meet an ellipsoid in metres?",
            Self::BadElevation => c"an elevation is not from 0 to 90 degrees: were degrees given as radians?",
            Self::BadDisc => c"the Sun's radius is negative, or reaches the position: is it in the same unit as a?",
            Self::BadHalfAngle => c"a half-angle is not from 0 up to 90 degrees: were degrees given as radians?",
            Self::PastPole => c"the rhumb line passes a pole, where it has no longitude: is the distance in the same unit as a?",
            Self::BadTolerance => c"the tolerance is not positive, or is too small for so long a line: it is a length in the unit of a",
        }
    }
}
