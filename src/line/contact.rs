//! What two segments can have in common.

/// How two segments meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Contact {
    /// At one point inside both.
    Cross,
    /// At an end of one or both.
    Touch,
    /// Along a part of both.
    Coincide,
}

/// What two segments have in common.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Intersection {
    /// The latitude of the first common point along the first segment.
    pub lat: f64,
    /// Its longitude.
    pub lon: f64,
    /// Its distance from the start of the first segment.
    pub along1: f64,
    /// Its distance from the start of the second.
    pub along2: f64,
    /// The length of the common part, which is 0 unless they overlap.
    pub overlap: f64,
    /// How they meet.
    pub kind: Contact,
}

impl Contact {
    /// Its number in a column, and in C and Fortran: 1, 2 or 3. A miss is 0.
    pub const fn code(self) -> i32 {
        self as i32 + 1
    }
}

impl Intersection {
    /// As the outputs of [`crate::Solver::intersection_columns`].
    pub(crate) fn fields(meeting: Option<Self>) -> [f64; 6] {
        let miss = [0.0, f64::NAN, f64::NAN, f64::NAN, f64::NAN, f64::NAN];
        meeting
            .map_or(miss, |x| [x.kind.code().into(), x.lat, x.lon, x.along1, x.along2, x.overlap])
    }
}
