//! The ellipsoid type, and the named ellipsoids.

use crate::ellipsoid::Ellipsoid;

/// An ellipsoid of revolution. It is plain data: there is nothing to initialise or free.
/// The named ones are in metres, from the EPSG registry and the IAU's report of 2015.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct geodarc_ellipsoid {
    /// The equatorial radius: finite and positive. It sets the unit of every length.
    pub a: f64,
    /// The flattening (a - b) / a, in [-0.2, 0.2]: 0 for a sphere, negative for a prolate body.
    pub f: f64,
}

const fn named(Ellipsoid { a, f }: Ellipsoid) -> geodarc_ellipsoid {
    geodarc_ellipsoid { a, f }
}

/// WGS 84, the ellipsoid of GPS.
#[unsafe(no_mangle)]
pub static GEODARC_WGS84: geodarc_ellipsoid = named(Ellipsoid::WGS84);

/// GRS 80, the ellipsoid of NAD 83 and ETRS89.
#[unsafe(no_mangle)]
pub static GEODARC_GRS80: geodarc_ellipsoid = named(Ellipsoid::GRS80);

/// WGS 72.
#[unsafe(no_mangle)]
pub static GEODARC_WGS72: geodarc_ellipsoid = named(Ellipsoid::WGS72);

/// Clarke 1866, the ellipsoid of NAD 27.
#[unsafe(no_mangle)]
pub static GEODARC_CLARKE1866: geodarc_ellipsoid = named(Ellipsoid::CLARKE1866);

/// Clarke 1880, in the Royal Geographical Society's figures (EPSG 7012).
#[unsafe(no_mangle)]
pub static GEODARC_CLARKE1880: geodarc_ellipsoid = named(Ellipsoid::CLARKE1880);

/// International 1924, also called Hayford's.
#[unsafe(no_mangle)]
pub static GEODARC_INTERNATIONAL1924: geodarc_ellipsoid = named(Ellipsoid::INTERNATIONAL1924);

/// Bessel 1841.
#[unsafe(no_mangle)]
pub static GEODARC_BESSEL1841: geodarc_ellipsoid = named(Ellipsoid::BESSEL1841);

/// Airy 1830, the ellipsoid of Great Britain's national grid.
#[unsafe(no_mangle)]
pub static GEODARC_AIRY1830: geodarc_ellipsoid = named(Ellipsoid::AIRY1830);

/// Krassovsky 1940.
#[unsafe(no_mangle)]
pub static GEODARC_KRASSOVSKY1940: geodarc_ellipsoid = named(Ellipsoid::KRASSOVSKY1940);

/// The Moon, a sphere.
#[unsafe(no_mangle)]
pub static GEODARC_MOON: geodarc_ellipsoid = named(Ellipsoid::MOON);

/// Mercury.
#[unsafe(no_mangle)]
pub static GEODARC_MERCURY: geodarc_ellipsoid = named(Ellipsoid::MERCURY);

/// Venus, a sphere.
#[unsafe(no_mangle)]
pub static GEODARC_VENUS: geodarc_ellipsoid = named(Ellipsoid::VENUS);

/// Mars.
#[unsafe(no_mangle)]
pub static GEODARC_MARS: geodarc_ellipsoid = named(Ellipsoid::MARS);

/// Jupiter.
#[unsafe(no_mangle)]
pub static GEODARC_JUPITER: geodarc_ellipsoid = named(Ellipsoid::JUPITER);

/// Saturn.
#[unsafe(no_mangle)]
pub static GEODARC_SATURN: geodarc_ellipsoid = named(Ellipsoid::SATURN);

/// Uranus.
#[unsafe(no_mangle)]
pub static GEODARC_URANUS: geodarc_ellipsoid = named(Ellipsoid::URANUS);

/// Neptune.
#[unsafe(no_mangle)]
pub static GEODARC_NEPTUNE: geodarc_ellipsoid = named(Ellipsoid::NEPTUNE);
