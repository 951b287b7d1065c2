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

use std::f64::consts::{FRAC_PI_2, PI};

use crate::lanes::{
    Angle, Circle, Lanes, Real, float_asin_of_root, float_sin_squared, sin_cos_squared_of_halves,
};

/// From (lat1, lon1) to (lat2, lon2).
#[inline(always)]
pub fn distance<L: Lanes>(
    radius: f64,
    [lat1, lon1, lat2, lon2]: [Real<L>; 4],
    circle: &Circle,
) -> Real<L> {
    let (lat1, lat2) = (lat1.within(circle.quarter), lat2.within(circle.quarter));
    let (east, tail) = lon2.exact_sum(-lon1);
    let [(sin2_difference, cos2_difference), (sin2_sum, cos2_sum), (sin2_lon, cos2_lon)] =
        sin_cos_squared_of_halves([lat2 - lat1, lat2 + lat1, east], tail, circle);
    // A pole's longitude must not reach even the last bit.
    let is_off_poles = lat1.abs().max(lat2.abs()).lt(circle.quarter);
    let (sin2_lon, cos2_lon) = (is_off_poles.keep(sin2_lon), is_off_poles.select(cos2_lon, 1.0));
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

/// sin² of half the arc, to about eleven digits. It is NaN past a pole, and for a longitude of over a turn.
#[inline(always)]
pub fn haversine<L: Lanes>([lat1, lon1, lat2, lon2]: [Real<L>; 4], circle: &Circle) -> Real<L> {
    let (to_half, turn) = (0.5 * circle.to_radians, 4.0 * circle.quarter);
    let east = lon2 - lon1;
    let sin2_difference = float_sin_squared((lat2 - lat1) * to_half);
    let cos2_sum = float_sin_squared((lat2 + lat1).abs().mul_add(-to_half, FRAC_PI_2));
    let sin2_lon = float_sin_squared(east.round_product(1.0 / turn).mul_add(-turn, east) * to_half);
    let is_beyond =
        lat1.abs().max(lat2.abs()).gt(circle.quarter) | lon1.abs().max(lon2.abs()).gt(turn);
    (cos2_sum - sin2_difference).mul_add(sin2_lon, sin2_difference + is_beyond.keep(f64::NAN))
}

/// The arc from that alone, and the most by which the full one can differ from it. That nearly always fixes
/// the nearest `f32`.
#[inline(always)]
pub fn estimate<L: Lanes>(sin2: Real<L>) -> [Real<L>; 2] {
    // Beyond a quarter turn it is measured from the antipode, and toward that its error grows.
    let (cos2, short) = (1.0 - sin2, sin2.le(0.5));
    let half = float_asin_of_root(sin2.min(cos2));
    let arc = half.mul_add(Real::from(2.0).flip_by(0.5 - sin2), (!short).keep(PI));
    [arc, arc.mul_add(cos2.lt(1e-3).select(1.0, 4e-11), 5e-15)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_estimates_bound_holds_with_a_fifth_to_spare() {
        let mut rng = fastrand::Rng::with_seed(27);
        for round in 0..600_000 {
            let circle = [&Circle::RADIANS, &Circle::DEGREES][round % 2];
            let mut draw = |limit: f64| limit * (2.0 * rng.f64() - 1.0);
            let [lat, lon, near] = [draw(1.0), draw(2.0), 10f64.powf(draw(5.0) - 5.0)];
            let points = [
                [lat, lon, draw(1.0), draw(4.0)],
                [lat, lon, draw(near) - lat, lon + 2.0 + draw(near)],
                [lat, lon, lat + draw(near), lon - 4f64.copysign(lon) + draw(near)],
                [1.0 - near, lon, 1.0 - draw(near), draw(2.0)],
                [lat, lon, draw(1.0), draw(2.0)],
            ][round % 5];
            let points = points.map(|x| Real(x * circle.quarter));
            let ([Real(arc), Real(bound)], Real(right)) =
                (estimate(haversine(points, circle)), distance(1.0, points, circle));
            assert!(
                (arc - right).abs() <= 0.8 * bound || arc.is_nan(),
                "{:?}",
                points.map(|x| x.0)
            );
        }
    }
}
