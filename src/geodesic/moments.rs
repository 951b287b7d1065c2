//! The integrals along a geodesic, as sums of the moments Jₖ = ∫ z²ᵏ dσ.
//!
//! Since z″ = −z, the moments obey a stable recurrence with no trigonometry and no division:
//!
//! ```text
//! J₀ = σ₁₂        2k Jₖ = (2k − 1) q Jₖ₋₁ − [z²ᵏ⁻¹ z′]₁²
//! ```
//!
//! The code carries Mₖ = Jₖ / γₖ, with γₖ = (2k − 1)!! / (2k)!!, which saves a multiplication.

use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Lanes, Real, SinCos};

/// Enough for f = 0.2, which takes 54.
const MAX_TERMS: usize = 56;
/// Enough for the Earth.
const STORED_TERMS: usize = 6;

/// A term this small in the spread, whose series is the slowest, is 3 nm of the longest line's
/// reduced length on a body of the Earth's size, and a fourteenth of that or less in its length.
const NEGLIGIBLE: f64 = 1.4e-16;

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
    /// Three, which are enough for an `f32` there.
    Float,
    /// To round-off.
    All,
}

/// Produces the weights of M₁, M₂, … in turn.
///
/// With aₖ = binomial(½, k) e′²ᵏ, the weights of Jₖ are (1 − f) aₖ in the length,
/// (1 − f) Σ_{j>k} aⱼ in the lag, and 2k aₖ in the spread.
#[derive(Clone, Copy)]
struct Weights {
    axis_ratio: f64,
    second_e2: f64,
    /// e′²ᵏ for the next k.
    power: f64,
    /// The lag's weight for the last k.
    tail: f64,
}

impl Weights {
    #[inline(always)]
    fn next(&mut self, order: &Order) -> Integrals<f64> {
        let (power, scaled) = (self.power, self.power * self.axis_ratio);
        self.tail -= scaled * order.binomial;
        self.power *= self.second_e2;
        let (length, spread) = (scaled * order.length, power * order.spread);
        Integrals { length, lag: self.tail * order.gamma, spread }
    }

    #[inline(always)]
    fn matters(&self, order: &Order) -> bool {
        (self.power * order.spread).abs() >= NEGLIGIBLE
    }
}

/// An ellipsoid with the weights of its moments. Those that the Earth needs are stored, and the
/// rest are made when used, so that a single call has little to set up.
#[derive(Clone, Copy)]
pub struct Figure {
    pub ellipsoid: Ellipsoid,
    stored: [Integrals<f64>; STORED_TERMS],
    rest: Weights,
}

impl Figure {
    #[inline(always)]
    pub fn new(ellipsoid: Ellipsoid) -> Self {
        let (axis_ratio, second_e2) = (1.0 - ellipsoid.f, ellipsoid.second_e2());
        let mut rest = Weights { axis_ratio, second_e2, power: second_e2, tail: ellipsoid.f };
        let mut stored = [Integrals::default(); STORED_TERMS];
        for (weight, order) in stored.iter_mut().zip(&ORDERS) {
            *weight = rest.next(order);
        }
        Self { ellipsoid, stored, rest }
    }

    /// e′².
    #[inline(always)]
    pub fn second_e2(&self) -> f64 {
        self.rest.second_e2
    }

    /// The integrals along `track`, whose arc is `sigma`.
    #[inline(always)]
    pub fn integrate<L: Lanes>(
        &self,
        terms: Terms,
        track: &Track<L>,
        sigma: Real<L>,
    ) -> Integrals<Real<L>> {
        let mut series = Series::new(track, sigma);
        let [first, second, third, fourth, fifth, sixth] = &self.stored;
        series.add(first, &ORDERS[0]);
        series.add(second, &ORDERS[1]);
        if let Terms::Float | Terms::All = terms {
            series.add(third, &ORDERS[2]);
        }
        if let Terms::All = terms {
            series.add(fourth, &ORDERS[3]);
            series.add(fifth, &ORDERS[4]);
            series.add(sixth, &ORDERS[5]);
            let mut weights = self.rest;
            for order in &ORDERS[STORED_TERMS..] {
                if !weights.matters(order) {
                    break;
                }
                series.add(&weights.next(order), order);
            }
        }
        // The leading terms go in last, so that the small ones are not rounded against them.
        let (sum, f) = (series.sum, self.ellipsoid.f);
        Integrals { length: sigma.mul_add(-f, sum.length), lag: sigma.mul_add(f, sum.lag), ..sum }
    }
}

/// The recurrence, which serves the odd powers of z as well as the even.
///
/// The fall in the boundary term from start to end has a recurrence too. It starts from multiples
/// of sin σ, so a short line loses no digits by subtraction.
pub struct Moments<L> {
    q: Real<L>,
    moment: Real<L>,
    /// z² at the start and at the end.
    squares: [Real<L>; 2],
    /// The next boundary term, z′ times a power of z, at the start less that at the end.
    fall: Real<L>,
    /// That term at the start, times z₁² − z₂².
    feed: Real<L>,
}

impl<L: Lanes> Moments<L> {
    /// Of z², z⁴, …
    #[inline(always)]
    fn even(track: &Track<L>, sigma: Real<L>) -> Self {
        let (start, end) = (track.start, track.end);
        let fall = start.z.mul_add(end.z, -(start.slope * end.slope)) * track.sigma.sin;
        Self::new(track, sigma, start.z * start.slope, fall)
    }

    /// Of z, z³, …
    #[inline(always)]
    pub fn odd(track @ &Track { start, end, sigma, .. }: &Track<L>) -> Self {
        let short = (start.z + end.z) * (sigma.sin / (1.0 + sigma.cos));
        let fall = sigma.cos.gt(0.0).select(short, start.slope - end.slope);
        Self::new(track, 0.0.into(), start.slope, fall)
    }

    #[inline(always)]
    fn new(track: &Track<L>, moment: Real<L>, at_start: Real<L>, fall: Real<L>) -> Self {
        let Track { q, start, end, sigma, .. } = *track;
        let feed = start.z.mul_add(end.slope, start.slope * end.z) * (at_start * -sigma.sin);
        Self { q, moment, squares: [start.z.squared(), end.z.squared()], fall, feed }
    }

    #[inline(always)]
    pub fn next(&mut self, boundary_weight: f64) -> Real<L> {
        self.moment = self.moment.mul_add(self.q, self.fall * boundary_weight);
        self.fall = self.fall.mul_add(self.squares[1], self.feed);
        self.feed = self.feed * self.squares[0];
        self.moment
    }
}

/// The three integrals, summed so far.
struct Series<L> {
    moments: Moments<L>,
    sum: Integrals<Real<L>>,
}

impl<L: Lanes> Series<L> {
    #[inline(always)]
    fn new(track: &Track<L>, sigma: Real<L>) -> Self {
        let zero = Real::from(-0.0);
        Self {
            moments: Moments::even(track, sigma),
            sum: Integrals { length: zero, lag: zero, spread: zero },
        }
    }

    #[inline(always)]
    fn add(&mut self, weight: &Integrals<f64>, order: &Order) {
        let moment = self.moments.next(order.boundary);
        self.sum = Integrals {
            length: moment.mul_add(weight.length, self.sum.length),
            lag: moment.mul_add(weight.lag, self.sum.lag),
            spread: moment.mul_add(weight.spread, self.sum.spread),
        };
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
    pub sigma: SinCos<L>,
    pub start: Height<L>,
    pub end: Height<L>,
}

impl<L: Lanes> Track<L> {
    /// The end comes from rotating the start. Finding its z′ separately would put the noise of a
    /// short line's azimuth into the moments: 40 µm in a line of 4 cm.
    #[inline(always)]
    pub fn new(sin_alpha0: Real<L>, start: Height<L>, sigma: SinCos<L>) -> Self {
        let q = start.slope.mul_add(start.slope, start.z.squared());
        Self { sin_alpha0, q, sigma, start, end: start.after(sigma) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_valid_flattening_converges_within_the_table() {
        for f in [0.2, -0.2] {
            let mut weights = Figure::new(Ellipsoid::new(1.0, f)).rest;
            let [between @ .., last] = &ORDERS[STORED_TERMS..] else { unreachable!() };
            between.iter().for_each(|order| _ = weights.next(order));
            assert!(!weights.matters(last));
        }
    }
}
