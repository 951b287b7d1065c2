//! Units of angle.

use std::f64::consts::FRAC_PI_2;

use crate::error::{Bound, Error};
use crate::lanes::Circle;

/// How far past a pole a latitude may lie and still mean that pole, in radians.
/// π/2 in single precision is 4e-8 too large.
const POLE_SLACK: f64 = 1e-6;

/// The unit of every angle that goes into a call or comes out of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unit {
    /// A full turn is 2π.
    Radians,
    /// A full turn is 360, and multiples of 90 are exact.
    Degrees,
}

impl Unit {
    #[inline]
    pub(crate) fn circle(self) -> &'static Circle {
        // Indexed, because a `match` makes the compiler copy much of each kernel for each unit.
        static CIRCLES: [Circle; 2] = [Circle::RADIANS, Circle::DEGREES];
        &CIRCLES[self as usize]
    }

    #[inline]
    pub(crate) fn latitude_bound(self) -> Bound {
        let limit = match self {
            Self::Radians => FRAC_PI_2 + POLE_SLACK,
            Self::Degrees => 90.0 + POLE_SLACK.to_degrees(),
        };
        Bound { limit, error: Error::BadLatitude }
    }

    /// The bounds of (lat, lon).
    #[inline]
    pub(crate) fn point_bounds(self) -> [Bound; 2] {
        [self.latitude_bound(), Bound::LONGITUDE]
    }

    /// The bounds of (lat1, lon1, lat2, lon2).
    #[inline]
    pub(crate) fn pair_bounds(self) -> [Bound; 4] {
        let [lat, lon] = self.point_bounds();
        [lat, lon, lat, lon]
    }
}
