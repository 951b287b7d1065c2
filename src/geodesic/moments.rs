//! The integrals along a geodesic, as sums of the moments Jₖ = ∫ z²ᵏ dσ.
//!
//! Since z″ = −z, the moments obey a stable recurrence with no trigonometry and no division:
//!
//! ```text
//! J₀ = σ₁₂        2k Jₖ = (2k − 1) q Jₖ₋₁ − [z²ᵏ⁻¹ z′]₁²
//! ```
//!
//! The code carries Mₖ = Jₖ / γₖ, with γₖ = (2k − 1)!! / (2k)!!, which saves a multiplication.

use crate::Ellipsoid;
use crate::lanes::{Lanes, Real, SinCos};

/// Enough for f = 0.2, which takes 52.
const MAX_TERMS: usize = 54;

/// A term this small moves the longest shortest line by 3e-17 radii.
const NEGLIGIBLE: f64 = 1e-17;

/// What the k-th term of every series shares, whatever the ellipsoid.
#[derive(Clone, Copy)]
struct Order {
    /// binomial(½, k).
    binomial: f64,
    gamma: f64,
    /// 1 / (2k γₖ), the weight of the boundary term in Mₖ.
    boundary: f64,
}

/// For k = 1, 2, …
const ORDERS: [Order; MAX_TERMS] = {
    let mut orders = [Order { binomial: 0.5, gamma: 0.5, boundary: 1.0 }; MAX_TERMS];
    let mut index = 1;
    while index < MAX_TERMS {
        let (two_k, previous) = (2.0 * (index + 1) as f64, orders[index - 1]);
        let gamma = previous.gamma * (two_k - 1.0) / two_k;
        let binomial = previous.binomial * (3.0 - two_k) / two_k;
        orders[index] = Order { binomial, gamma, boundary: 1.0 / (two_k * gamma) };
        index += 1;
    }
    orders
};

/// The three integrals between the ends of a line, or the weights of one moment in them.
#[derive(Clone, Copy, Default)]
pub struct Integrals<T> {
    /// s / a − σ₁₂.
    pub length: T,
    /// The lead divided by sin α₀.
    pub lag: T,
    /// ∫ (w − 1/w) dσ, with w = √(1 + e′² z²): the reduced length needs it.
    pub spread: T,
}

/// How much of the series to sum.
#[derive(Clone, Copy)]
pub enum Terms {
    /// Two terms, for starting an iteration: 1e-8 on the Earth.
    Rough,
    /// To round-off.
    All,
}

/// An ellipsoid with the weights of its moments.
pub struct Figure {
    pub ellipsoid: Ellipsoid,
    weights: [Integrals<f64>; MAX_TERMS],
    count: usize,
}

impl Figure {
    /// With aₖ = binomial(½, k) e′²ᵏ, the weights of Jₖ are (1 − f) aₖ in the length,
    /// (1 − f) Σ_{j>k} aⱼ in the lag, and 2k aₖ in the spread.
    #[inline(always)]
    pub fn new(ellipsoid: Ellipsoid) -> Self {
        let mut figure = Self { ellipsoid, weights: [Integrals::default(); MAX_TERMS], count: 0 };
        let axis_ratio = 1.0 - ellipsoid.f;
        let second_e2 = ellipsoid.e2() / (axis_ratio * axis_ratio);
        let (mut power, mut tail, mut two_k) = (second_e2, ellipsoid.f, 2.0);
        for (weight, order) in figure.weights.iter_mut().zip(&ORDERS) {
            let a_k = order.binomial * power;
            let scaled = a_k * order.gamma;
            if scaled.abs() < NEGLIGIBLE {
                break;
            }
            tail -= axis_ratio * a_k;
            *weight = Integrals {
                length: axis_ratio * scaled,
                lag: tail * order.gamma,
                spread: two_k * scaled,
            };
            figure.count += 1;
            (power, two_k) = (power * second_e2, two_k + 2.0);
        }
        figure
    }

    /// The integrals along `track`, whose arc is `sigma`.
    #[inline(always)]
    pub fn integrate<L: Lanes>(
        &self,
        terms: Terms,
        track: &Track<L>,
        sigma: Real<L>,
    ) -> Integrals<Real<L>> {
        let count = match terms {
            Terms::Rough => 2,
            Terms::All => self.count,
        };
        let (start, end, f) = (track.start, track.end, self.ellipsoid.f);
        let (start_z2, end_z2) = (start.z.squared(), end.z.squared());
        let (mut at_start, mut at_end) = (start.z * start.slope, end.z * end.slope);
        let mut moment = sigma;
        let zero = Real::from(0.0);
        let mut sum = Integrals { length: zero, lag: zero, spread: zero };
        for (weight, order) in self.weights.iter().zip(&ORDERS).take(count) {
            moment = moment.mul_add(track.q, (at_start - at_end) * order.boundary);
            sum.length = moment.mul_add(weight.length, sum.length);
            sum.lag = moment.mul_add(weight.lag, sum.lag);
            sum.spread = moment.mul_add(weight.spread, sum.spread);
            (at_start, at_end) = (at_start * start_z2, at_end * end_z2);
        }
        // The leading terms go in last, so that the small ones are not rounded against them.
        Integrals { length: sigma.mul_add(-f, sum.length), lag: sigma.mul_add(f, sum.lag), ..sum }
    }
}

/// z and z′ at one point of a line.
#[derive(Clone, Copy)]
pub struct Height<L> {
    pub z: Real<L>,
    pub slope: Real<L>,
}

impl<L: Lanes> Height<L> {
    /// The height an arc σ further on.
    #[inline(always)]
    pub fn after(self, sigma: SinCos<L>) -> Self {
        Self {
            z: self.z.mul_add(sigma.cos, self.slope * sigma.sin),
            slope: self.slope.mul_add(sigma.cos, -(self.z * sigma.sin)),
        }
    }
}

/// A piece of a great circle on the auxiliary sphere, as the moments see it.
#[derive(Clone, Copy)]
pub struct Track<L> {
    pub sin_alpha0: Real<L>,
    pub q: Real<L>,
    pub start: Height<L>,
    pub end: Height<L>,
}

impl<L: Lanes> Track<L> {
    /// The end comes from rotating the start. Finding its z′ separately would put the noise of a
    /// short line's azimuth into the moments: 40 µm in a line of 4 cm.
    #[inline(always)]
    pub fn new(sin_alpha0: Real<L>, start: Height<L>, sigma: SinCos<L>) -> Self {
        let q = start.slope.mul_add(start.slope, start.z.squared());
        Self { sin_alpha0, q, start, end: start.after(sigma) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_valid_flattening_converges_within_the_table() {
        let count = |f| Figure::new(Ellipsoid::new(1.0, f)).count;
        assert!(count(0.2) < MAX_TERMS && count(-0.2) < MAX_TERMS);
        assert_eq!(count(0.0), 0);
    }
}
