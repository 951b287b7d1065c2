//! An ellipsoid's series: the integrals along a geodesic, as weighted sums of its moments.

use std::hint::black_box;
use std::mem;

use super::moments::{Limits, Moments};
use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Lanes, Real};

/// Enough for f = 0.2, which takes 54.
const MAX_TERMS: usize = 56;
/// Enough for the Earth, once the sixth is shared among them.
const STORED_TERMS: usize = 5;
/// z¹² is this polynomial in z², from its first power up, within 1/1024: the rest is Chebyshev's T₁₂.
const SIXTH_POWER: [f64; STORED_TERMS] = [9.0 / 256.0, -105.0 / 256.0, 1.75, -3.375, 3.0];

/// A term this small in the spread, whose series is the slowest, is 3 nm of the longest line's
/// reduced length on a body of the Earth's size, and a fourteenth of that or less in its length.
const NEGLIGIBLE: f64 = 1.4e-16;

/// Every body whose stored terms are enough is rounder than this.
const FLATTEST_ROUND: f64 = 0.0043;

/// What the k-th term of every series shares, whatever the ellipsoid.
#[derive(Clone, Copy)]
struct Order {
    /// binomial(½, k).
    binomial: f64,
    gamma: f64,
    /// 1 / (2k γₖ), the weight of the boundary term in Mₖ.
    boundary: f64,
    /// binomial(½, k) γₖ, and 2k times that.
    length: f64,
    spread: f64,
}

/// For k = 1, 2, …
const ORDERS: [Order; MAX_TERMS] = {
    let first = Order { binomial: 0.5, gamma: 0.5, boundary: 1.0, length: 0.25, spread: 0.5 };
    let mut orders = [first; MAX_TERMS];
    let mut index = 1;
    while index < MAX_TERMS {
        let (two_k, previous) = (2.0 * (index + 1) as f64, orders[index - 1]);
        let gamma = previous.gamma * (two_k - 1.0) / two_k;
        let binomial = previous.binomial * (3.0 - two_k) / two_k;
        let (boundary, length) = (1.0 / (two_k * gamma), binomial * gamma);
        orders[index] = Order { binomial, gamma, boundary, length, spread: two_k * length };
        index += 1;
    }
    orders
};

/// The weights of one moment in the integrals.
#[derive(Clone, Copy, Default)]
struct Weight {
    length: f64,
    longitude: f64,
    spread: f64,
}

/// The integrals between the ends of a line.
#[derive(Clone, Copy)]
pub struct Integrals<L> {
    /// s / a − σ₁₂.
    pub length: Real<L>,
    /// The lead divided by sin α₀.
    pub longitude: Real<L>,
    /// ∫ (w − 1/w) dσ, with w = √(1 + e′² z²): the reduced length needs it.
    pub spread: Real<L>,
    /// Σ (2k − 1) aₖ Jₖ₋₁, to ten digits: the spread without its boundary terms, over q.
    pub inner_spread: Real<L>,
}

/// Produces the weights of M₁, M₂, … in turn.
///
/// With aₖ = binomial(½, k) e′²ᵏ, the weights of Jₖ are (1 − f) aₖ in the length,
/// (1 − f) Σ_{j>k} aⱼ in the longitude integral, and 2k aₖ in the spread.
#[derive(Clone, Copy)]
struct Weights {
    axis_ratio: f64,
    second_e2: f64,
    /// e′²ᵏ for the next k.
    power: f64,
    /// The longitude integral's weight for the last k.
    tail: f64,
}

impl Weights {
    #[inline(always)]
    fn next(&mut self, order: &Order) -> Weight {
        let (power, scaled) = (self.power, self.power * self.axis_ratio);
        self.tail -= scaled * order.binomial;
        self.power *= self.second_e2;
        let (length, spread) = (scaled * order.length, power * order.spread);
        Weight { length, longitude: self.tail * order.gamma, spread }
    }

    #[inline(always)]
    fn matters(&self, order: &Order) -> bool {
        (self.power * order.spread).abs() >= NEGLIGIBLE
    }
}

/// An ellipsoid with the weights of its moments. Those that the Earth needs are stored, and the
/// rest are made when used, so that a single call has little to set up.
#[derive(Clone, Copy)]
pub struct Series {
    pub ellipsoid: Ellipsoid,
    stored: [Weight; STORED_TERMS],
    rest: Weights,
}

impl Series {
    #[inline(always)]
    pub fn new(ellipsoid: Ellipsoid) -> Self {
        let (axis_ratio, second_e2) = (1.0 - ellipsoid.f, ellipsoid.second_e2());
        let mut rest = Weights { axis_ratio, second_e2, power: second_e2, tail: ellipsoid.f };
        let mut stored = [Weight::default(); STORED_TERMS];
        for (weight, order) in stored.iter_mut().zip(&ORDERS) {
            *weight = rest.next(order);
        }
        // If nothing follows the sixth term, the first five can do its work.
        let (mut beyond, sixth) = (rest, &ORDERS[STORED_TERMS]);
        let last = beyond.next(sixth);
        if !beyond.matters(&ORDERS[STORED_TERMS + 1]) {
            for k in 0..STORED_TERMS {
                let share = SIXTH_POWER[k] * ORDERS[k].gamma / sixth.gamma;
                stored[k].length += share * last.length;
                stored[k].longitude += share * last.longitude;
                stored[k].spread += share * last.spread;
            }
            rest.power = 0.0;
        }
        Self { ellipsoid, stored, rest }
    }

    /// A copy for one iteration. The compiler can see that no stage overwrites it, and so can split
    /// them by it. And it cannot lift the weights out of the loop, which would only add copies.
    #[inline(always)]
    pub fn for_iteration(&self) -> Self {
        *black_box(self)
    }

    /// e′².
    #[inline(always)]
    pub fn second_e2(&self) -> f64 {
        self.rest.second_e2
    }

    /// The weight of M₁ in the longitude integral.
    #[inline(always)]
    pub fn first_longitude_weight(&self) -> f64 {
        self.stored[0].longitude
    }

    /// Whether the stored terms are enough, as on the Earth.
    #[inline(always)]
    pub fn is_round(&self) -> bool {
        self.rest.power == 0.0
    }

    /// A bound on |f|, which is a constant where the body is known to be round.
    #[inline(always)]
    pub fn most_flattening(&self) -> f64 {
        if self.is_round() { FLATTEST_ROUND } else { self.ellipsoid.f.abs() }
    }

    /// The integrals between `limits`, whose arc is `sigma`. Those that go unused are not computed.
    #[inline(always)]
    pub fn integrate<L: Lanes>(&self, limits: &Limits<L>, sigma: Real<L>) -> Integrals<L> {
        let mut partial = self.three_terms(limits, sigma);
        partial.add(&self.stored[3], &ORDERS[3]);
        let mut inner_spread = partial.sum.inner_spread;
        partial.add(&self.stored[4], &ORDERS[4]);
        if !self.is_round() {
            // These are many and small, so they are summed apart, and not each rounded against the first.
            let (mut weights, first) = (self.rest, partial.take());
            for order in &ORDERS[STORED_TERMS..] {
                if !weights.matters(order) {
                    break;
                }
                partial.add(&weights.next(order), order);
            }
            partial.sum.length = partial.sum.length + first[0];
            partial.sum.longitude = partial.sum.longitude + first[1];
            inner_spread = partial.sum.inner_spread;
        }
        Integrals { inner_spread, ..partial.total(sigma, self.ellipsoid.f) }
    }

    /// The same to ten digits on the Earth, which are enough for an `f32`.
    #[inline(always)]
    pub fn integrate_roughly<L: Lanes>(&self, limits: &Limits<L>, sigma: Real<L>) -> Integrals<L> {
        self.three_terms(limits, sigma).total(sigma, self.ellipsoid.f)
    }

    #[inline(always)]
    fn three_terms<L: Lanes>(&self, limits: &Limits<L>, sigma: Real<L>) -> PartialSum<L> {
        let mut partial = PartialSum::new(limits, sigma);
        partial.add(&self.stored[0], &ORDERS[0]);
        partial.add(&self.stored[1], &ORDERS[1]);
        partial.add(&self.stored[2], &ORDERS[2]);
        partial
    }
}

/// The integrals, summed so far.
struct PartialSum<L> {
    moments: Moments<L>,
    sum: Integrals<L>,
}

impl<L: Lanes> PartialSum<L> {
    #[inline(always)]
    fn new(limits: &Limits<L>, sigma: Real<L>) -> Self {
        let zero = Real::from(-0.0);
        Self {
            moments: Moments::even(limits, sigma),
            sum: Integrals { length: zero, longitude: zero, spread: zero, inner_spread: zero },
        }
    }

    #[inline(always)]
    fn add(&mut self, weight: &Weight, order: &Order) {
        let inner_spread = self.moments.last().mul_add(weight.spread, self.sum.inner_spread);
        let moment = self.moments.next(order.boundary);
        self.sum = Integrals {
            length: moment.mul_add(weight.length, self.sum.length),
            longitude: moment.mul_add(weight.longitude, self.sum.longitude),
            spread: moment.mul_add(weight.spread, self.sum.spread),
            inner_spread,
        };
    }

    /// Takes the length and the longitude integral, and starts them again.
    #[inline(always)]
    fn take(&mut self) -> [Real<L>; 2] {
        [
            mem::replace(&mut self.sum.length, 0.0.into()),
            mem::replace(&mut self.sum.longitude, 0.0.into()),
        ]
    }

    /// The leading terms go in last, so that the small ones are not rounded against them.
    #[inline(always)]
    fn total(&self, sigma: Real<L>, f: f64) -> Integrals<L> {
        let Integrals { length, longitude, .. } = self.sum;
        Integrals {
            length: sigma.mul_add(-f, length),
            longitude: sigma.mul_add(f, longitude),
            ..self.sum
        }
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::geodesic::{AuxiliaryArc, SinBeta};
    use crate::lanes::SinCos;

    /// Over a whole circuit the midpoint rule is exact to round-off.
    #[test]
    fn the_series_agree_with_quadrature_whether_or_not_the_sixth_term_is_shared() {
        for f in [Ellipsoid::WGS84.f, 0.0041, -0.0042, 0.0043, -0.0043] {
            let series = Series::new(Ellipsoid::new(1.0, f));
            assert_eq!(series.is_round(), f.abs() < FLATTEST_ROUND);
            for dz in (0..=40).map(|step| f64::from(step) / 40.0) {
                let mut mean = [0.0; 3];
                for node in 0..16 {
                    let z = dz * ((f64::from(node) + 0.5) * PI / 32.0).sin();
                    let x = series.second_e2() * z * z;
                    let w = (1.0 + x).sqrt();
                    let length = (1.0 - f) * x / (1.0 + w);
                    let terms = [length, -f * length / (2.0 - f + length), x / w];
                    mean.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term / 16.0);
                }
                let node = SinBeta { z: Real(0.0), dz: Real(dz) };
                let circuit = AuxiliaryArc::new(Real(0.0), node, SinCos::zero());
                let found = series.integrate(&circuit.limits(), Real(1.0));
                assert!((found.length.0 + f - mean[0]).abs() < 2e-17, "{f} {dz}");
                assert!((found.longitude.0 - f - mean[1]).abs() < 2e-17, "{f} {dz}");
                assert!((found.spread.0 - mean[2]).abs() < 2.0 * NEGLIGIBLE, "{f} {dz}");
            }
        }
    }

    #[test]
    fn every_valid_flattening_converges_within_the_table() {
        for f in [0.2, -0.2] {
            let mut weights = Series::new(Ellipsoid::new(1.0, f)).rest;
            let [between @ .., last] = &ORDERS[STORED_TERMS..] else { unreachable!() };
            between.iter().for_each(|order| _ = weights.next(order));
            assert!(!weights.matters(last));
        }
    }
}
