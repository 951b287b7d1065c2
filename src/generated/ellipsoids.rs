// Generated from interface/ by `make generate`. Do not edit.

use crate::ellipsoid::Ellipsoid;

/// Named ellipsoids, from the EPSG registry and the IAU's report of 2015.
/// They are in metres, unless the name says otherwise.
impl Ellipsoid {
    /// WGS 84, the ellipsoid of GPS.
    pub const WGS84: Self = Self::new(6378137.0, 1.0 / 298.257223563);
    /// WGS 84 in kilometres, for orbit codes.
    pub const WGS84_KM: Self = Self::new(6378.137, 1.0 / 298.257223563);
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
