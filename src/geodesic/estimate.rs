//! A distance to about ten digits, with a bound on its error. That nearly always fixes its nearest `f32`.
//!
//! The lead is guessed to first order in f, and one rough iteration corrects the length to second
//! order in the miss.

use std::f64::consts::PI;

use super::miss::Miss;
use super::side::{Side, SideLength};
use super::{Endpoints, Series, guess};
use crate::lanes::{Lanes, Real, inlined, stages};

/// The flattest body for which the bound holds.
pub const FLATTEST: f64 = 0.0035;

/// For each of `count` bundles, hands `finish` the distance over `a`, and the most by which the solver's can differ
/// from that. The endpoints are given as in [`Problems`](super::inverse::Problems).
#[inline(always)]
pub fn distances<L: Lanes, const N: usize>(
    series: &Series,
    count: usize,
    given: impl Fn(usize) -> Endpoints<L>,
    mut finish: impl FnMut(usize, [Real<L>; 2]),
) {
    stages! { k in 0..count <= N;
        let lambda = given(k).lambda;
    }
    let endpoints = inlined!(|k: usize| Endpoints { lambda: lambda[k], ..given(k) });
    stages! { k in 0..count <= N;
        let lead = guess::first_order(series.ellipsoid.f, &endpoints(k));
        let omega = lambda[k].plus_small(lead[k], PI * FLATTEST);
        let side = Side::new(&endpoints(k), omega[k]);
        let slope = side[k].slope();
        let arc = SideLength::new(&side[k], slope[k]);
        let found = distance(series, &endpoints(k), lead[k], &side[k], &arc[k]);
    }
    for (k, &found) in found.iter().enumerate() {
        finish(k, found);
    }
}

#[inline(always)]
fn distance<L: Lanes>(
    series: &Series,
    endpoints: &Endpoints<L>,
    lead: Real<L>,
    side: &Side<L>,
    arc: &SideLength<L>,
) -> [Real<L>; 2] {
    let (limits, sin) = (side.limits(endpoints, arc), side.sigma.sin);
    let (integrals, sigma) = (series.integrate_roughly(&limits, arc.ratio), arc.ratio * sin);
    let miss = Miss::new(side, &limits, &integrals, lead);

    // The series' tail; what the miss leaves; and, near the antipode, more than any line can differ.
    let left =
        (miss.lambda * arc.per_sin).squared() * sigma.mul_add(2.0 * FLATTEST, miss.lambda.abs());
    let antipodal = sin.lt(sigma * (4.0 * FLATTEST)).keep(1.0);
    [
        miss.corrected_length(side, arc, miss.lambda, sigma),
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
                let endpoints =
                    Endpoints::new(body, [lat, 0.0, lat2, lon2].map(Real), &Circle::RADIANS);
                let mut estimate = [Real(f64::NAN); 2];
                distances::<f64, 1>(
                    &Series::new(body),
                    1,
                    |_| endpoints,
                    |_, found| estimate = found,
                );
                let [Real(found), Real(bound)] = estimate;
                assert!(
                    (found - right).abs() <= 0.8 * bound,
                    "{f} {lat} {lat2} {lon2}: {found} {right} {bound}"
                );
            }
        }
    }
}
