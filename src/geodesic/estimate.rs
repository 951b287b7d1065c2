//! A distance to about ten digits, with a bound on its error. That nearly always fixes its nearest `f32`.
//!
//! The lead is guessed to first order in f, and one short evaluation corrects the length to second
//! order in the miss.

use std::f64::consts::PI;

use super::guess::Guess;
use super::{Series, Span, Terms};
use crate::lanes::{Lanes, Real};

/// The flattest body for which the bound holds.
pub const FLATTEST: f64 = 0.0035;

/// The distance over `a`, and the most by which the solver's can differ from that.
#[inline(always)]
pub fn distance<L: Lanes>(series: &Series, span: &Span<L>) -> [Real<L>; 2] {
    let lead = Guess::new(span).first_order(series.ellipsoid.f);
    let triangle = span.triangle(span.lambda.plus_small(lead, PI * FLATTEST));
    let (track, sigma, per_sin) =
        (span.track(&triangle), triangle.arc().radians(), triangle.per_sin_sigma());
    let integrals = series.integrate(Terms::Float, &track, sigma);
    let miss = track.sin_alpha0.mul_add(integrals.lag, -lead);
    let mean_sin_alpha0 = (triangle.swing(&track) * 0.5).mul_add(miss, track.sin_alpha0);

    // The series' tail; what the miss leaves; and, near the antipode, more than any line can differ.
    let left = (miss * per_sin).squared() * sigma.mul_add(2.0 * FLATTEST, miss.abs());
    let antipodal = triangle.sigma.sin.lt(sigma * (4.0 * FLATTEST)).keep(1.0);
    [
        sigma + mean_sin_alpha0.mul_add(miss, integrals.length),
        sigma.mul_add(1.3e-10, left + antipodal + 2e-15),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lanes::Circle;
    use crate::{Ellipsoid, Solver, Unit};

    #[test]
    fn the_bound_holds_with_a_fifth_to_spare() {
        let mut rng = fastrand::Rng::with_seed(32);
        for f in [FLATTEST, -FLATTEST, 1e-4] {
            let (body, mut draw) =
                (Ellipsoid::new(1.0, f), |limit: f64| limit * (2.0 * rng.f64() - 1.0));
            for round in 0..200_000 {
                let (lat, near) = (draw(PI / 2.0), 10f64.powf(draw(2.0) - 2.0));
                let [lat2, lon2] = [
                    [draw(PI / 2.0), draw(PI)],
                    [draw(near) - lat, PI + draw(near)],
                    [lat + draw(near), draw(near)],
                ][round % 3];
                let Ok(right) =
                    Solver::new(body, Unit::Radians).unwrap().distance(lat, 0.0, lat2, lon2)
                else {
                    continue;
                };
                let span = Span::new(body, [lat, 0.0, lat2, lon2].map(Real), &Circle::RADIANS);
                let [Real(found), Real(bound)] = distance(&Series::new(body), &span);
                assert!(
                    (found - right).abs() <= 0.8 * bound,
                    "{f} {lat} {lat2} {lon2}: {found} {right} {bound}"
                );
            }
        }
    }
}
