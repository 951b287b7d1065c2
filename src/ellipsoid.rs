//! Ellipsoids of revolution, and the named ones.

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

/// Named ellipsoids, in metres: the Earth's from the EPSG registry, the others from the IAU's
/// report of 2015.
impl Ellipsoid {
    /// WGS 84, the ellipsoid of GPS.
    pub const WGS84: Self = Self::new(6378137.0, 1.0 / 298.257223563);
    /// GRS 80, the ellipsoid of NAD 83 and ETRS89.
    pub const GRS80: Self = Self::new(6378137.0, 1.0 / 298.257222101);
    /// WGS 72.
    pub const WGS72: Self = Self::new(6378135.0, 1.0 / 298.26);
    /// Clarke 1866, the ellipsoid of NAD 27.
    pub const CLARKE1866: Self = Self::from_radii(6378206.4, 6356583.8);
    /// Clarke 1880, in the Royal Geographical Society's figures (EPSG 7012).
    pub const CLARKE1880: Self = Self::new(6378249.145, 1.0 / 293.465);
    /// International 1924, also called Hayford's.
    pub const INTERNATIONAL1924: Self = Self::new(6378388.0, 1.0 / 297.0);
    /// Bessel 1841.
    pub const BESSEL1841: Self = Self::new(6377397.155, 1.0 / 299.1528128);
    /// Airy 1830, the ellipsoid of Great Britain's national grid.
    pub const AIRY1830: Self = Self::new(6377563.396, 1.0 / 299.3249646);
    /// Krassovsky 1940.
    pub const KRASSOVSKY1940: Self = Self::new(6378245.0, 1.0 / 298.3);
    /// The Moon, a sphere.
    pub const MOON: Self = Self::new(1737400.0, 0.0);
    /// Mercury.
    pub const MERCURY: Self = Self::from_radii(2440530.0, 2438260.0);
    /// Venus, a sphere.
    pub const VENUS: Self = Self::new(6051800.0, 0.0);
    /// Mars.
    pub const MARS: Self = Self::from_radii(3396190.0, 3376200.0);
    /// Jupiter.
    pub const JUPITER: Self = Self::from_radii(71492000.0, 66854000.0);
    /// Saturn.
    pub const SATURN: Self = Self::from_radii(60268000.0, 54364000.0);
    /// Uranus.
    pub const URANUS: Self = Self::from_radii(25559000.0, 24973000.0);
    /// Neptune.
    pub const NEPTUNE: Self = Self::from_radii(24764000.0, 24341000.0);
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
