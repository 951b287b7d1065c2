//! Ellipsoids of revolution.

use crate::error::Error;

/// The series in e′² converge too slowly beyond this.
const MAX_FLATTENING: f64 = 0.2;

/// An ellipsoid of revolution. Every length in a call is in the unit of `a`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ellipsoid {
    /// The equatorial radius: finite and positive.
    pub a: f64,
    /// The flattening (a - b) / a, in [-0.2, 0.2]: 0 for a sphere, negative for a prolate body.
    pub f: f64,
}

impl Ellipsoid {
    /// From the equatorial radius and the flattening (not its reciprocal).
    pub const fn new(a: f64, f: f64) -> Self {
        Self { a, f }
    }

    /// From the equatorial and polar radii.
    pub const fn from_radii(a: f64, b: f64) -> Self {
        Self { a, f: (a - b) / a }
    }

    #[inline]
    pub(crate) fn check(self) -> Result<Self, Error> {
        if !(self.a > 0.0 && self.a <= f64::MAX) {
            Err(Error::BadRadius)
        } else if self.f.abs() <= MAX_FLATTENING {
            Ok(self)
        } else {
            Err(Error::BadFlattening)
        }
    }

    /// The square of the first eccentricity.
    #[inline]
    pub(crate) fn e2(self) -> f64 {
        self.f * (2.0 - self.f)
    }

    /// The square of the second eccentricity, e′².
    #[inline]
    pub(crate) fn second_e2(self) -> f64 {
        self.e2() / ((1.0 - self.f) * (1.0 - self.f))
    }
}

/// A number near `radius` by which lengths divide exactly: the power of two below it.
pub(crate) fn binary_scale(radius: f64) -> f64 {
    const EXPONENT: u64 = 0x7ff << 52;
    if radius.is_normal() { f64::from_bits(radius.to_bits() & EXPONENT) } else { radius }
}
