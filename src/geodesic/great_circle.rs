//! Distance on a sphere, to round-off for every pair of points.
//!
//! With half the difference and half the sum of the latitudes, and half the difference of longitude,
//!
//! ```text
//! sin²(σ/2) = sin² Δφ/2 cos² Δλ/2 + cos² Σφ/2 sin² Δλ/2
//! cos²(σ/2) = cos² Δφ/2 cos² Δλ/2 + sin² Σφ/2 sin² Δλ/2
//! ```
//!
//! The first is the haversine formula, and the second is the same for the antipode. Neither has a
//! subtraction, and they need three polynomials, one square root and no division.

use crate::lanes::{Angle, Circle, Lanes, Real, sin_cos_squared};

/// From (lat1, lon1) to (lat2, lon2).
#[inline(always)]
pub fn distance<L: Lanes>(
    radius: f64,
    [lat1, lon1, lat2, lon2]: [Real<L>; 4],
    circle: &Circle,
) -> Real<L> {
    let (half1, half2) = (lat1.within(circle.quarter) * 0.5, lat2.within(circle.quarter) * 0.5);
    // A pole's longitude must not reach even the last bit.
    let share = half1.abs().max(half2.abs()).lt(0.5 * circle.quarter).keep(0.5);
    let (half_lon, tail) = (lon2 * share).exact_sum(-lon1 * share);
    let (sin2_difference, cos2_difference) = sin_cos_squared(half2 - half1, None, circle);
    let (sin2_sum, cos2_sum) = sin_cos_squared(half2 + half1, None, circle);
    let (sin2_lon, cos2_lon) = sin_cos_squared(half_lon, Some(tail), circle);
    Angle::from_half_squares(
        sin2_difference.mul_add(cos2_lon, cos2_sum * sin2_lon),
        cos2_difference.mul_add(cos2_lon, sin2_sum * sin2_lon),
    )
    .arc_length(radius)
}

/// The same, out of line, for kernels that need it only on a sphere.
#[inline(never)]
pub fn distance_apart<L: Lanes>(radius: f64, points: [Real<L>; 4], circle: &Circle) -> Real<L> {
    L::enabled(
        #[inline(always)]
        || distance(radius, points, circle),
    )
}
