//! The tangent and its inverse as rational functions, for the geodesic kernels.
//!
//! A division buys a range so wide that nearly all reduction and selection go. That takes a third less work
//! than the polynomials of `trig` and `angle`, which stay for short kernels because they answer sooner.

use super::{Angle, Circle, Lanes, Mask, Real};
use crate::generated::coefficients::{ATAN_ABOVE, ATAN_BELOW, HALF_ARC_ABOVE, HALF_ARC_BELOW};

/// `(1 - f) tan(x)` as a rise and a run, for at most a quarter turn. Where the run would be 0,
/// it is `least`.
#[inline(always)]
pub fn flattened_tangent<L: Lanes>(
    x: Real<L>,
    f: f64,
    least: f64,
    circle: &Circle,
) -> [Real<L>; 2] {
    let ([above, below], [pole, pole_tail]) = (&circle.tangent, circle.tangent_pole);
    let (square, [p0, p1, p2, p3], ratio) = (x.squared(), *above, 1.0 - f);
    let excess = square.horner(&[-f, p0 * ratio, p1 * ratio, p2 * ratio, p3 * ratio]);
    [
        x.mul_add(excess, x),
        (-x).mul_add(x, pole).mul_add(square.horner(below), pole_tail.max(least)),
    ]
}

/// σ / sin σ within 1e-6 of itself, for σ from 0 to π, given 1 + cos σ.
#[inline(always)]
pub fn rough_arc_per_sin<L: Lanes>(one_plus_cos: Real<L>) -> Real<L> {
    let (root, [constant, linear, _]) = (one_plus_cos.sqrt(), HALF_ARC_BELOW);
    root.horner(&HALF_ARC_ABOVE) / root.mul_add(one_plus_cos + constant, one_plus_cos * linear)
}

/// A direction, as whole quarter turns and the tangent of the rest, which is at most 1.
#[derive(Clone, Copy)]
pub struct Slope<L> {
    quarters: Real<L>,
    tangent: Real<L>,
}

impl<L: Lanes> Slope<L> {
    /// `[flat, steep]` are the quarters if (x, y) is nearer the x axis, and if not.
    #[inline(always)]
    fn folded(y: Real<L>, x: Real<L>, is_flat: Mask<L>, [flat, steep]: [Real<L>; 2]) -> Self {
        let tangent = is_flat.select(y, -x) / is_flat.select(x, y);
        Self { quarters: is_flat.select(flat, steep), tangent }
    }

    /// That of (x, y), from 0 to half a turn, for y ≥ 0. They must not both be 0.
    #[inline(always)]
    pub fn upper(y: Real<L>, x: Real<L>) -> Self {
        Self::folded(y, x, y.le(x.abs()), [x.sign_bit().keep(2.0), Real::from(1.0)])
    }

    /// The same within a quarter turn of 0, for x ≥ 0.
    #[inline(always)]
    pub fn right(y: Real<L>, x: Real<L>) -> Self {
        Self::folded(y, x, y.abs().le(x), [Real::from(0.0), Real::from(1.0).flip_by(y)])
    }

    /// The same for any direction, within half a turn of 0.
    #[inline(always)]
    pub fn signed(y: Real<L>, x: Real<L>) -> Self {
        let Self { quarters, tangent } =
            Self::folded(y, x, y.abs().le(x.abs()), [x.sign_bit().keep(2.0), Real::from(1.0)]);
        Self { quarters: quarters.flip_by(y), tangent }
    }

    /// The same from 0 to a whole turn.
    #[inline(always)]
    pub fn around(y: Real<L>, x: Real<L>) -> Self {
        let quarters =
            [x.sign_bit().select(2.0, y.sign_bit().keep(4.0)), y.sign_bit().select(3.0, 1.0)];
        Self::folded(y, x, y.abs().le(x.abs()), quarters)
    }

    /// atan t − t, for its tangent t.
    #[inline(always)]
    pub fn excess(self) -> Real<L> {
        let square = self.tangent.squared();
        (self.tangent * square) * square.polynomial(&ATAN_ABOVE) / square.polynomial(&ATAN_BELOW)
    }

    /// The angle, given its [`Slope::excess`] plus any small correction.
    #[inline(always)]
    pub fn with(self, excess: Real<L>) -> Arctangent<L> {
        Arctangent { quarters: self.quarters, tangent: self.tangent, excess }
    }

    #[inline(always)]
    pub fn arctangent(self) -> Arctangent<L> {
        self.with(self.excess())
    }

    /// One made by [`Slope::around`], from 0 up to but not including a full turn.
    #[inline(always)]
    pub fn azimuth(self, circle: &Circle) -> Real<L> {
        let value = self.arctangent().to(circle);
        value.lt(4.0 * circle.quarter).keep(value)
    }

    /// The same angle less so many quarter turns, with no rounding.
    #[inline(always)]
    pub fn less(self, quarters: f64) -> Self {
        Self { quarters: self.quarters - quarters, ..self }
    }

    /// The azimuth that is `radians` short of that of (`east`, `north`), and the opposite of the one that is as far
    /// beyond it, [`less`](Slope::less) some quarter turns. Neither may cross the meridian.
    #[inline(always)]
    pub fn azimuths_about(
        self,
        east: Real<L>,
        radians: Real<L>,
        less: f64,
        circle: &Circle,
    ) -> [Real<L>; 2] {
        let onward = self;
        let back =
            Self { quarters: onward.quarters + Real::from(2.0).flip_by(east), ..onward }.less(less);
        let excess = onward.excess();
        // Underflow could leave a trace below 0.
        let (faz, baz) = (
            onward.with(excess - radians).to(circle).abs(),
            back.with(excess + radians).to(circle).abs(),
        );
        [faz.lt(4.0 * circle.quarter).keep(faz), baz.lt(4.0 * circle.quarter).keep(baz)]
    }
}

/// An angle not yet rounded: `quarters` of a turn, and `tangent + excess` radians.
#[derive(Clone, Copy)]
pub struct Arctangent<L> {
    quarters: Real<L>,
    tangent: Real<L>,
    excess: Real<L>,
}

impl<L: Lanes> Arctangent<L> {
    #[inline(always)]
    pub fn angle(self) -> Angle<L> {
        Angle { eighths: self.quarters + self.quarters, rest: self.tangent + self.excess }
    }

    /// An exact part in the unit of `circle`, and the rest in radians. The double nearest π/2
    /// ends in three zero bits, so its small multiples are exact.
    #[inline(always)]
    fn scaled(self, circle: &Circle) -> [Real<L>; 2] {
        let rest = self.tangent + self.quarters.mul_add(circle.quarter_tail, self.excess);
        [self.quarters * circle.quarter, rest]
    }

    #[inline(always)]
    pub fn to(self, circle: &Circle) -> Real<L> {
        let [whole, rest] = self.scaled(circle);
        rest.mul_add(circle.from_radians, whole)
    }

    /// In radians, to a unit or two in the last place.
    #[inline(always)]
    pub fn radians(self) -> Real<L> {
        self.quarters.mul_add(Circle::RADIANS.quarter, self.tangent + self.excess)
    }

    /// The length of this arc on a circle of `radius`.
    #[inline(always)]
    pub fn arc_length(self, radius: f64) -> Real<L> {
        let [whole, rest] = self.scaled(&Circle::RADIANS);
        whole.mul_add(radius, rest * radius)
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{FRAC_PI_2, PI, TAU};

    use super::*;

    #[test]
    fn the_rationals_agree_with_the_platforms_functions() {
        let (mut rng, circle) = (fastrand::Rng::with_seed(28), &Circle::RADIANS);
        for _ in 0..100_000 {
            let (angle, f) = (TAU * rng.f64(), 0.4 * rng.f64() - 0.2);
            let (y, x) = angle.sin_cos();
            let found = Slope::signed(Real(y), Real(x)).arctangent().to(circle).0;
            assert!((found - y.atan2(x)).abs() <= 2.0 * f64::EPSILON * found.abs(), "{angle}");

            let lat = angle / 2.0 - FRAC_PI_2;
            let [Real(rise), Real(run)] = flattened_tangent(Real(lat), f, 0.0, circle);
            let right = ((1.0 - f) * lat.sin()).atan2(lat.cos());
            assert!((rise.atan2(run) - right).abs() <= 2.0 * f64::EPSILON, "{lat} {f}");

            let sigma = 1e-3 + (PI - 2e-3) * rng.f64();
            let found = rough_arc_per_sin(Real(1.0 + sigma.cos())).0;
            assert!((found * sigma.sin() / sigma - 1.0).abs() < 1e-6, "{sigma}");
        }
    }
}
