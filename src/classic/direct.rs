//! Vincenty's direct solution (1975).

use std::f64::consts::PI;

use super::{PATIENCE, check_ellipsoid, check_finite, latitude};
use crate::error::Error;
use crate::solver::Direct;

const TOLERANCE: f64 = 0.5e-13;

/// The point at distance `s` from (`glat1`, `glon1`) along the azimuth `faz`, on the ellipsoid with
/// equatorial radius `a` and flattening `f`. It is good to about 0.1 mm on the Earth.
///
/// As in the original, `lon2` is `glon1` plus the change of longitude, not wrapped, and `baz` can
/// equal 2π.
#[inline]
pub fn direct(a: f64, f: f64, glat1: f64, glon1: f64, faz: f64, s: f64) -> Result<Direct, Error> {
    check_ellipsoid(a, f)?;
    let glat1 = latitude(glat1)?;
    check_finite(&[glon1, faz, s])?;

    let axis_ratio = 1.0 - f;
    let (sin_lat, cos_lat) = glat1.sin_cos();
    let tan_u = axis_ratio * sin_lat / cos_lat;
    let (sin_faz, cos_faz) = faz.sin_cos();
    let cos_u = 1.0 / (tan_u * tan_u + 1.0).sqrt();
    let sin_u = tan_u * cos_u;
    let sin_alpha = cos_u * sin_faz;
    let cos2_alpha = 1.0 - sin_alpha * sin_alpha;

    // Helmert's expansion parameter, and the coefficients of the distance in it.
    let root = ((1.0 / axis_ratio / axis_ratio - 1.0) * cos2_alpha + 1.0).sqrt() + 1.0;
    let k1 = (root - 2.0) / root;
    let big_a = (k1 * k1 / 4.0 + 1.0) / (1.0 - k1);
    let minus_b = (0.375 * k1 * k1 - 1.0) * k1;
    let mean_arc = s / axis_ratio / a / big_a;
    // No double has a cosine of exactly 0, so the original's test for that is not needed.
    let arc = SigmaTerms::find(mean_arc, tan_u.atan2(cos_faz) * 2.0, minus_b)?;

    let north = cos_u * arc.cos * cos_faz - sin_u * arc.sin;
    let sin_u2 = sin_u * arc.cos + cos_u * arc.sin * cos_faz;
    let lat2 = sin_u2.atan2(axis_ratio * (sin_alpha * sin_alpha + north * north).sqrt());

    let omega = (arc.sin * sin_faz).atan2(cos_u * arc.cos - sin_u * arc.sin * cos_faz);
    let c = ((-3.0 * cos2_alpha + 4.0) * f + 4.0) * cos2_alpha * f / 16.0;
    let longitude_integral =
        ((arc.cos_4m * arc.cos * c + arc.cos_2m) * arc.sin * c + arc.sigma) * sin_alpha;
    Ok(Direct {
        lat2,
        lon2: glon1 + omega - (1.0 - c) * longitude_integral * f,
        baz: sin_alpha.atan2(north) + PI,
    })
}

/// The arc σ on the auxiliary sphere, with functions of the iterate before it. σₘ is the arc from
/// the equator to the line's midpoint.
struct SigmaTerms {
    sigma: f64,
    sin: f64,
    cos: f64,
    cos_2m: f64,
    cos_4m: f64,
}

impl SigmaTerms {
    fn find(mean_arc: f64, two_sigma1: f64, minus_b: f64) -> Result<Self, Error> {
        let mut previous = mean_arc;
        for iteration in 1..=PATIENCE {
            let (sin, cos) = previous.sin_cos();
            let cos_2m = (two_sigma1 + previous).cos();
            let cos_4m = cos_2m * cos_2m * 2.0 - 1.0;
            let third = (sin * sin * 4.0 - 3.0) * (cos_4m + cos_4m - 1.0) * cos_2m * minus_b / 6.0;
            let sigma =
                ((third + cos_4m * cos) * minus_b / 4.0 - cos_2m) * sin * minus_b + mean_arc;
            // After many circuits the tolerance is under an ulp, and two iterates can alternate.
            let rounding =
                if iteration == PATIENCE { 4.0 * f64::EPSILON * sigma.abs() } else { 0.0 };
            if (sigma - previous).abs() <= TOLERANCE + rounding {
                return Ok(Self { sigma, sin, cos, cos_2m, cos_4m });
            }
            previous = sigma;
        }
        Err(if mean_arc.is_finite() { Error::BadFlattening } else { Error::BadDistance })
    }
}
