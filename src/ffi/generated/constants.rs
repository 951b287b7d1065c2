// Generated from interface/ by `make generate`. Do not edit.
//! The constants of the C interface.

// The library itself uses `Error` and its own enums.
#![allow(dead_code)]

/// GEODARC_OK, or why a call refused its input.
pub type geodarc_status = i32;

/// Flag. Angles are radians.
pub const GEODARC_RADIANS: u32 = 0;
/// Flag. Angles are degrees, and multiples of 90 are exact.
pub const GEODARC_DEGREES: u32 = 1;
/// Flag. A large call may use every core. The threads end with the call, and no bit changes.
pub const GEODARC_PARALLEL: u32 = 2;
/// Flag. Each query's points are sorted, the nearest first.
pub const GEODARC_SORTED: u32 = 4;
/// Flag. The parts of an outline, or the vertices for a map, are closed rings, not polylines.
pub const GEODARC_RINGS: u32 = 8;
/// Flag. Each s is an angle: the arc on the auxiliary sphere, which is half a turn from equator to
/// equator.
pub const GEODARC_BY_ARC: u32 = 16;
/// Flag. The longitude runs on from the start's without wrapping, so that a route plots across the
/// antimeridian. Over a pole it goes east.
pub const GEODARC_UNROLL: u32 = 32;
/// Flag. The edges of regions are straight in longitude and latitude, as in GeoJSON, shapefiles and
/// boxes.
pub const GEODARC_STRAIGHT_EDGES: u32 = 64;
/// Flag. The edges of regions are shortest geodesics, as in outlines and in models' meshes.
pub const GEODARC_GEODESIC_EDGES: u32 = 128;
/// Success.
pub const GEODARC_OK: geodarc_status = 0;
/// The radius a or r is not finite and positive.
pub const GEODARC_BAD_RADIUS: geodarc_status = 1;
/// The flattening is not between -0.2 and 0.2.
pub const GEODARC_BAD_FLATTENING: geodarc_status = 2;
/// The call does not take one of the flags, regions were not given exactly one kind of edge, or a
/// query has another angle unit than what it searches.
pub const GEODARC_BAD_FLAGS: geodarc_status = 3;
/// An input array is NULL, or what is searched has not been built.
pub const GEODARC_NULL_POINTER: geodarc_status = 4;
/// An output overlaps another array or a caller's storage, other than by being the very same array
/// as an input.
pub const GEODARC_OVERLAP: geodarc_status = 5;
/// The number of elements is more than can be addressed or counted.
pub const GEODARC_TOO_LARGE: geodarc_status = 6;
/// Arrays that must match in shape do not.
pub const GEODARC_BAD_SHAPE: geodarc_status = 7;
/// An input is NaN or infinite.
pub const GEODARC_NOT_FINITE: geodarc_status = 8;
/// A latitude is more than 1e-6 radians beyond a pole. A latitude that is beyond it by less counts
/// as the pole.
pub const GEODARC_BAD_LATITUDE: geodarc_status = 9;
/// A longitude is larger than 1e9.
pub const GEODARC_BAD_LONGITUDE: geodarc_status = 10;
/// An azimuth is larger than 1e9.
pub const GEODARC_BAD_AZIMUTH: geodarc_status = 11;
/// A distance is larger than a million equatorial radii.
pub const GEODARC_BAD_DISTANCE: geodarc_status = 12;
/// A height, a Cartesian coordinate or a part of a vector is larger than 1e100 radii.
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
/// A search or a map has more points than its outputs can hold.
pub const GEODARC_NO_ROOM: geodarc_status = 20;
/// Memory could not be allocated.
pub const GEODARC_NO_MEMORY: geodarc_status = 21;
/// The radius of a search is negative or NaN.
pub const GEODARC_BAD_REACH: geodarc_status = 22;
/// An outline of polylines was asked what it encloses.
pub const GEODARC_NOT_RINGS: geodarc_status = 23;
/// A region's number is not a whole number from 0, or in Fortran from 1.
pub const GEODARC_BAD_NUMBER: geodarc_status = 24;
/// A region of straight edges spans more than two turns of longitude.
pub const GEODARC_TOO_WIDE: geodarc_status = 25;
/// A ray's direction is zero, or over 1e100 in size.
pub const GEODARC_BAD_DIRECTION: geodarc_status = 26;
/// The height for a ray is as deep as the body's least radius of curvature, or deeper.
pub const GEODARC_BAD_HEIGHT: geodarc_status = 27;
/// A position is nearer the centre than half the least semiaxis. Only the calls on a station,
/// visible, sunlight, geolocate, footprint and cone_footprint give this status.
pub const GEODARC_TOO_DEEP: geodarc_status = 28;
/// The elevation of a footprint is not from 0 to 90 degrees.
pub const GEODARC_BAD_ELEVATION: geodarc_status = 29;
/// The Sun's radius is negative, or so large that the position is inside the Sun.
pub const GEODARC_BAD_DISC: geodarc_status = 30;
/// A cone's half-angle is negative, or is 90 degrees or more.
pub const GEODARC_BAD_HALF_ANGLE: geodarc_status = 31;
/// A rhumb line passes a pole, or starts on a pole and does not follow a meridian, and so has no
/// longitude.
pub const GEODARC_PAST_POLE: geodarc_status = 32;
/// The tolerance of a map is under 1e-10 a, or would add some millions of vertices.
pub const GEODARC_BAD_TOLERANCE: geodarc_status = 33;
/// Kind of intersection: the segments have no point in common.
pub const GEODARC_MISS: i32 = 0;
/// Kind of intersection: they meet at one point inside both.
pub const GEODARC_CROSS: i32 = 1;
/// Kind of intersection: they meet at an end of one or both.
pub const GEODARC_TOUCH: i32 = 2;
/// Kind of intersection: they overlap for some length.
pub const GEODARC_COINCIDE: i32 = 3;
/// Place: an even number of rings enclose the point.
pub const GEODARC_OUTSIDE: i32 = 0;
/// Place: an odd number of rings enclose the point.
pub const GEODARC_INSIDE: i32 = 1;
/// Place: the point is within 5e-15 a of an edge.
pub const GEODARC_ON_EDGE: i32 = 2;
/// Type of a column: double.
pub const GEODARC_DOUBLE: i32 = 8;
/// Type of a column: float. A result is the double's, rounded so as to stay in its range.
pub const GEODARC_FLOAT: i32 = 4;
/// Type of a column: int32_t. As an output it can hold only a code or a count.
pub const GEODARC_INT32: i32 = -4;
/// Type of a column: int64_t. As an output it can hold only a code or a count.
pub const GEODARC_INT64: i32 = -8;
