// Generated from interface/ by `make generate`. Do not edit.

use crate::{ellipsoid::Ellipsoid, ffi::bodies::geodarc_ellipsoid};

/// WGS 84, the ellipsoid of GPS.
#[unsafe(no_mangle)]
pub static GEODARC_WGS84: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::WGS84);
/// WGS 84 in kilometres, for orbit codes.
#[unsafe(no_mangle)]
pub static GEODARC_WGS84_KM: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::WGS84_KM);
/// GRS 80, the ellipsoid of NAD 83 and ETRS89.
#[unsafe(no_mangle)]
pub static GEODARC_GRS80: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::GRS80);
/// WGS 72.
#[unsafe(no_mangle)]
pub static GEODARC_WGS72: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::WGS72);
/// Clarke 1866, the ellipsoid of NAD 27.
#[unsafe(no_mangle)]
pub static GEODARC_CLARKE1866: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::CLARKE1866);
/// Clarke 1880, in the Royal Geographical Society's figures (EPSG 7012).
#[unsafe(no_mangle)]
pub static GEODARC_CLARKE1880: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::CLARKE1880);
/// International 1924, also called Hayford's.
#[unsafe(no_mangle)]
pub static GEODARC_INTERNATIONAL1924: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::INTERNATIONAL1924);
/// Bessel 1841.
#[unsafe(no_mangle)]
pub static GEODARC_BESSEL1841: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::BESSEL1841);
/// Airy 1830, the ellipsoid of Great Britain's national grid.
#[unsafe(no_mangle)]
pub static GEODARC_AIRY1830: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::AIRY1830);
/// Krassovsky 1940.
#[unsafe(no_mangle)]
pub static GEODARC_KRASSOVSKY1940: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::KRASSOVSKY1940);
/// The Moon, a sphere.
#[unsafe(no_mangle)]
pub static GEODARC_MOON: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::MOON);
/// Mercury.
#[unsafe(no_mangle)]
pub static GEODARC_MERCURY: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::MERCURY);
/// Venus, a sphere.
#[unsafe(no_mangle)]
pub static GEODARC_VENUS: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::VENUS);
/// Mars.
#[unsafe(no_mangle)]
pub static GEODARC_MARS: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::MARS);
/// Jupiter.
#[unsafe(no_mangle)]
pub static GEODARC_JUPITER: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::JUPITER);
/// Saturn.
#[unsafe(no_mangle)]
pub static GEODARC_SATURN: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::SATURN);
/// Uranus.
#[unsafe(no_mangle)]
pub static GEODARC_URANUS: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::URANUS);
/// Neptune.
#[unsafe(no_mangle)]
pub static GEODARC_NEPTUNE: geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::NEPTUNE);
