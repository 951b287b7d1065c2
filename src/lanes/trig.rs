//! Sine, cosine and their inverses, in radians or degrees.
//!
//! Angles are reduced in the caller's own unit, where that is exact, and come back as whole
//! eighths of a turn plus a small rest, so that each output is rounded only once.

use std::f64::consts::{FRAC_PI_2, PI, SQRT_2};

use super::real::ROUNDER;
use super::{Lanes, MAX_VECTOR, Mask, Real};
use crate::generated::coefficients::{
    ASIN, ATAN, COS, FLOAT_ASIN, FLOAT_SIN, ROUGH_ARC, ROUGH_COS, ROUGH_SIN, SIN, SIN_SQUARED,
    SLIGHT_COS, SLIGHT_SIN,
};

/// The reach of the `SLIGHT_` polynomials.
const SLIGHT: f64 = 0.025;

/// A unit of angle, as the constants that reduction needs.
#[derive(Clone, Copy, Debug)]
pub struct Circle {
    /// A quarter turn, to the nearest double.
    pub quarter: f64,
    /// What `quarter` lacks, in radians.
    quarter_tail: f64,
    per_quarter: f64,
    pub to_radians: f64,
    pub from_radians: f64,
}

impl Circle {
    pub const RADIANS: Self = Self {
        quarter: FRAC_PI_2,
        quarter_tail: 6.123233995736766e-17,
        per_quarter: 1.0 / FRAC_PI_2,
        to_radians: 1.0,
        from_radians: 1.0,
    };

    pub const DEGREES: Self = Self {
        quarter: 90.0,
        quarter_tail: 0.0,
        per_quarter: 1.0 / 90.0,
        to_radians: PI / 180.0,
        from_radians: 180.0 / PI,
    };
}

/// An angle as whole quarter turns and a rest of at most π/4 radians.
#[derive(Clone, Copy)]
struct Quadrant<L> {
    /// The number of quarter turns is in this value's lowest bits.
    count: Real<L>,
    rest: Real<L>,
}

impl<L: Lanes> Quadrant<L> {
    /// Reduces `angle + tail`, where `tail` is the rounding error that `angle` came with.
    #[inline(always)]
    fn of(angle: Real<L>, tail: Option<Real<L>>, circle: &Circle) -> Self {
        let count = angle.mul_add(circle.per_quarter, ROUNDER);
        let quarters = count - ROUNDER;
        let exact = quarters.mul_add(-circle.quarter, angle);
        let small = match tail {
            Some(tail) => quarters.mul_add(-circle.quarter_tail, tail * circle.to_radians),
            None => quarters * -circle.quarter_tail,
        };
        Self { count, rest: exact.mul_add(circle.to_radians, small) }
    }

    /// Negative where bit `63 - SHIFT` of the count is set.
    #[inline(always)]
    fn bit<const SHIFT: u32>(self) -> Real<L> {
        Real(self.count.0.shift_left::<SHIFT>())
    }

    /// Turns the sine and cosine of the rest into those of the whole angle.
    #[inline(always)]
    fn restore(self, rest: SinCos<L>) -> SinCos<L> {
        let (odd, half_turn) = (self.bit::<63>().sign_bit(), self.bit::<62>());
        SinCos {
            sin: odd.select(rest.cos, rest.sin).flip_by(half_turn),
            cos: odd.select(-rest.sin, rest.cos).flip_by(half_turn),
        }
    }
}

/// A latitude as its angle from the equator or from the pole, whichever is nearer.
#[derive(Clone, Copy)]
struct Octant<L: Lanes> {
    latitude: Real<L>,
    is_polar: Mask<L>,
    /// In radians.
    rest: Real<L>,
}

impl<L: Lanes> Octant<L> {
    #[inline(always)]
    fn of(latitude: Real<L>, circle: &Circle) -> Self {
        let size = latitude.abs();
        let complement = (circle.quarter - size).max(0.0);
        let is_polar = complement.lt(size);
        let tail = is_polar.keep(circle.quarter_tail);
        Self { latitude, is_polar, rest: size.min(complement).mul_add(circle.to_radians, tail) }
    }

    #[inline(always)]
    fn restore(self, SinCos { sin, cos }: SinCos<L>) -> SinCos<L> {
        let Self { latitude, is_polar, .. } = self;
        SinCos { sin: is_polar.select(cos, sin).flip_by(latitude), cos: is_polar.select(sin, cos) }
    }
}

/// The sine and cosine of one angle.
#[derive(Clone, Copy)]
pub struct SinCos<L> {
    pub sin: Real<L>,
    pub cos: Real<L>,
}

impl<L: Lanes> SinCos<L> {
    #[inline(always)]
    pub fn zero() -> Self {
        Self { sin: 0.0.into(), cos: 1.0.into() }
    }

    /// For angles up to 2e9, within 2e-16. Multiples of 90° are exact.
    #[inline(always)]
    pub fn of(angle: Real<L>, circle: &Circle) -> Self {
        let quadrant = Quadrant::of(angle, None, circle);
        quadrant.restore(Self::of_small(quadrant.rest))
    }

    /// For angles up to a quarter turn in size. A larger one counts as that.
    #[inline(always)]
    pub fn of_latitude(angle: Real<L>, circle: &Circle) -> Self {
        let octant = Octant::of(angle, circle);
        octant.restore(Self::of_small(octant.rest))
    }

    /// Of a latitude and a longitude. A single call takes both in one vector.
    #[inline(always)]
    pub fn of_point(lat: Real<L>, lon: Real<L>, circle: &Circle) -> [Self; 2] {
        if L::SPARE == 0 {
            return [Self::of_latitude(lat, circle), Self::of(lon, circle)];
        }
        let (octant, quadrant) = (Octant::of(lat, circle), Quadrant::of(lon, None, circle));
        let Self { sin, cos } = Self::of_small(Real::packed([octant.rest, quadrant.rest]));
        [
            octant.restore(Self { sin: sin.lane(0).into(), cos: cos.lane(0).into() }),
            quadrant.restore(Self { sin: sin.lane(1).into(), cos: cos.lane(1).into() }),
        ]
    }

    /// Of `to - from`, with no rounding in the subtraction.
    #[inline(always)]
    pub fn of_difference(to: Real<L>, from: Real<L>, circle: &Circle) -> Self {
        let (angle, tail) = to.exact_sum(-from);
        let quadrant = Quadrant::of(angle, Some(tail), circle);
        quadrant.restore(Self::of_small(quadrant.rest))
    }

    /// `to - from` in radians, less whole quarter turns.
    #[inline(always)]
    pub fn slight_difference(to: Real<L>, from: Real<L>, circle: &Circle) -> Real<L> {
        let (angle, tail) = to.exact_sum(-from);
        Quadrant::of(angle, Some(tail), circle).rest
    }

    /// This angle in radians, if it is within 0.06 of 0.
    #[inline(always)]
    pub fn slight_angle(self) -> Real<L> {
        const TERMS: [f64; 5] = [1.0 / 6.0, 0.075, 15.0 / 336.0, 35.0 / 1152.0, 63.0 / 2816.0];
        odd_function(self.sin, &TERMS)
    }

    /// The sine and the versine, for at most 0.085 radians.
    #[inline(always)]
    pub fn slight(radians: Real<L>) -> (Real<L>, Real<L>) {
        let square = radians.squared();
        (
            odd_function(radians, &[-1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362880.0]),
            square * square.polynomial(&[0.5, -1.0 / 24.0, 1.0 / 720.0, -1.0 / 40320.0]),
        )
    }

    /// For at most π/4 radians.
    #[inline(always)]
    pub fn of_small(radians: Real<L>) -> Self {
        Self::by_polynomials(radians, &SIN, &COS)
    }

    /// Of the angle give or take half a turn, within 3e-5, for starting an iteration.
    #[inline(always)]
    pub fn roughly_of(radians: Real<L>) -> Self {
        let rest = radians.round_product(1.0 / PI).mul_add(-PI, radians);
        Self::by_polynomials(rest, &ROUGH_SIN, &ROUGH_COS)
    }

    #[inline(always)]
    fn by_polynomials<const S: usize, const C: usize>(
        t: Real<L>,
        sin: &[f64; S],
        cos: &[f64; C],
    ) -> Self {
        Self {
            sin: odd_function(t, sin),
            cos: t.squared().mul_add(t.squared().polynomial(cos), 1.0),
        }
    }

    /// The angle in radians, for a sine that is not negative: within 8e-7, with no division.
    #[inline(always)]
    pub fn rough_angle(self) -> Real<L> {
        let acute = self.sin * self.cos.abs().polynomial(&ROUGH_ARC);
        self.cos.lt(0.0).select(PI - acute, acute)
    }

    /// Of the sum of two angles.
    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        Self {
            sin: self.sin.mul_add(other.cos, self.cos * other.sin),
            cos: self.cos.mul_add(other.cos, -(self.sin * other.sin)),
        }
    }

    /// Of this angle plus at most `limit` radians, which is at most π/4.
    #[inline(always)]
    pub fn plus_small(self, radians: Real<L>, limit: f64) -> Self {
        let square = radians.squared();
        if limit <= SLIGHT {
            self.rotated(
                odd_function(radians, &SLIGHT_SIN),
                square * square.polynomial(&SLIGHT_COS),
            )
        } else {
            self.rotated(odd_function(radians, &SIN), square * square.polynomial(&COS))
        }
    }

    /// Of this angle plus at most 4e-6 radians.
    #[inline(always)]
    pub fn plus_tiny(self, radians: Real<L>) -> Self {
        self.rotated(radians, radians * (radians * -0.5))
    }

    /// The change is summed first, so that the result is rounded once.
    #[inline(always)]
    fn rotated(self, sin: Real<L>, cos_less_one: Real<L>) -> Self {
        Self {
            sin: self.sin + self.cos.mul_add(sin, self.sin * cos_less_one),
            cos: self.cos + (-self.sin).mul_add(sin, self.cos * cos_less_one),
        }
    }
}

/// An angle from 0 to π over its sine, within 8e-7, given its cosine and that sine's reciprocal.
#[inline(always)]
pub fn rough_arc_per_sin<L: Lanes>(cos: Real<L>, per_sin: Real<L>) -> Real<L> {
    let acute = cos.abs().polynomial(&ROUGH_ARC);
    // Not the sign bit: a quarter turn's cosine is 0 or −0, by the order of the two points.
    cos.lt(0.0).select(per_sin.mul_add(PI, -acute), acute)
}

/// t + t³ P(t²).
#[inline(always)]
fn odd_function<L: Lanes, const N: usize>(t: Real<L>, coefficients: &[f64; N]) -> Real<L> {
    (t * t.squared()).mul_add(t.squared().polynomial(coefficients), t)
}

/// sin² t for at most a quarter turn, within 7e-13 of itself.
#[inline(always)]
pub fn float_sin_squared<L: Lanes>(radians: Real<L>) -> Real<L> {
    let square = radians.squared();
    (radians * square).mul_add(square.horner(&FLOAT_SIN), radians).squared()
}

/// The arcsine of the root of at most ½, within 5e-12 of itself.
#[inline(always)]
pub fn float_asin_of_root<L: Lanes>(square: Real<L>) -> Real<L> {
    let [first, rest @ ..] = &FLOAT_ASIN;
    let root = square.sqrt();
    (root * square).mul_add(square.mul_add(square.estrin(rest), *first), root)
}

/// The squares of the sine and cosine of `angle + tail`, each good to its own last digits.
#[inline(always)]
pub fn sin_cos_squared<L: Lanes>(
    angle: Real<L>,
    tail: Option<Real<L>>,
    circle: &Circle,
) -> (Real<L>, Real<L>) {
    let quadrant = Quadrant::of(angle, tail, circle);
    let x = quadrant.rest.squared();
    let smaller = x.squared().mul_add(x.polynomial(&SIN_SQUARED), x);
    let (larger, odd) = (1.0 - smaller, quadrant.bit::<63>().sign_bit());
    (odd.select(larger, smaller), odd.select(smaller, larger))
}

/// An angle not yet rounded: `eighths` of a turn, plus `rest` radians.
#[derive(Clone, Copy)]
pub struct Angle<L> {
    eighths: Real<L>,
    rest: Real<L>,
}

impl<L: Lanes> Angle<L> {
    #[inline(always)]
    pub fn zero() -> Self {
        Self { eighths: 0.0.into(), rest: 0.0.into() }
    }

    /// atan2(y, x), in [−π, π].
    #[inline(always)]
    pub fn atan2(y: Real<L>, x: Real<L>) -> Self {
        let Self { eighths, rest } = Self::upper_atan2(y.abs(), x);
        Self { eighths: eighths.flip_by(y), rest: rest.flip_by(y) }
    }

    /// [`Angle::atan2`] of each `y` and `x`. A single call takes them all in one vector.
    #[inline(always)]
    pub fn atan2_each<const N: usize>(y: [Real<L>; N], x: [Real<L>; N]) -> [Self; N] {
        let mut angles = [Self { eighths: y[0], rest: y[0] }; N];
        if N <= 1 + L::SPARE {
            let Self { eighths, rest } = Self::atan2(Real::packed(y), Real::packed(x));
            for (i, angle) in angles.iter_mut().enumerate() {
                *angle = Self { eighths: eighths.lane(i).into(), rest: rest.lane(i).into() };
            }
        } else {
            // Written out, because the compiler would keep a loop this long, and its arrays.
            const { assert!(2 <= N && N <= 4) };
            angles[0] = Self::atan2(y[0], x[0]);
            angles[1] = Self::atan2(y[1], x[1]);
            if N == 4 {
                angles[N - 2] = Self::atan2(y[N - 2], x[N - 2]);
            }
            if N >= 3 {
                angles[N - 1] = Self::atan2(y[N - 1], x[N - 1]);
            }
        }
        angles
    }

    /// The same for plain doubles, as the angles and as azimuths. They share the lanes of a single call.
    #[inline(always)]
    pub fn of_each<const N: usize>(
        y: [Real<f64>; N],
        x: [Real<f64>; N],
        circle: &Circle,
    ) -> [[f64; N]; 2] {
        let mut found = [[0.0; N]; 2];
        for first in (0..N).step_by(L::WIDTH) {
            let [mut rises, mut runs] = [[0.0; MAX_VECTOR]; 2];
            for i in first..N.min(first + L::WIDTH) {
                (rises[i - first], runs[i - first]) = (y[i].0, x[i].0);
            }
            let angle = Self::atan2(Real::load(&rises), Real::load(&runs));
            let (signed, azimuth) = (angle.to(circle), angle.azimuth(circle));
            for i in first..N.min(first + L::WIDTH) {
                (found[0][i], found[1][i]) = (signed.lane(i - first), azimuth.lane(i - first));
            }
        }
        found
    }

    /// atan2(y, x) for y ≥ 0.
    #[inline(always)]
    pub fn upper_atan2(y: Real<L>, x: Real<L>) -> Self {
        // Turn (|x|, y) by 0, 45° or 90° to within 22.5° of the x axis.
        const TAN_PI_8: f64 = SQRT_2 - 1.0;
        let width = x.abs();
        let (off_x_axis, off_y_axis) = ((width * TAN_PI_8).lt(y), (y * TAN_PI_8).le(width));
        let rise = off_y_axis.keep(y) - off_x_axis.keep(width);
        let run = off_y_axis.keep(width) + off_x_axis.keep(y);
        let tangent = rise.flip_by(x) / run.max(f64::MIN_POSITIVE);
        let to_y_axis = off_x_axis.select(off_y_axis.keep(1.0), 2.0);
        let rest = (tangent * tangent.squared()).mul_add(tangent.squared().estrin(&ATAN), tangent);
        Self { eighths: 2.0 - to_y_axis.flip_by(x), rest }
    }

    /// The angle in [0, π] whose half has these squared sine and cosine.
    #[inline(always)]
    pub fn from_half_squares(sin2: Real<L>, cos2: Real<L>) -> Self {
        // Near 0 and π it is twice the arcsine of the smaller root; between, π/2 − asin(cos).
        let (cos, smaller) = (cos2 - sin2, sin2.min(cos2));
        let near_end = smaller.lt(0.25);
        let square = near_end.select(smaller, cos.squared());
        let leading = near_end.select((smaller * 4.0).sqrt().flip_by(cos), -cos);
        Self {
            eighths: 2.0 - near_end.keep(Real::from(2.0).flip_by(cos)),
            rest: (leading * square).mul_add(square.polynomial(&ASIN), leading),
        }
    }

    /// Adds a small number of radians.
    #[inline(always)]
    pub fn plus(self, radians: Real<L>) -> Self {
        Self { rest: self.rest + radians, ..self }
    }

    /// This angle, give or take whole turns to bring it nearest to `radians`.
    #[inline(always)]
    pub fn near(self, radians: Real<L>) -> Self {
        let turns = (radians - self.radians()).round_product(0.5 / PI);
        Self { eighths: turns.mul_add(8.0, self.eighths), ..self }
    }

    /// An exact large part and a small one, in the unit of `circle`.
    #[inline(always)]
    fn parts(self, circle: &Circle) -> (f64, Real<L>) {
        let small = self.eighths.mul_add(circle.quarter_tail / 2.0, self.rest);
        (circle.quarter / 2.0, small * circle.from_radians)
    }

    #[inline(always)]
    pub fn to(self, circle: &Circle) -> Real<L> {
        let (eighth, small) = self.parts(circle);
        self.eighths.mul_add(eighth, small)
    }

    #[inline(always)]
    pub fn radians(self) -> Real<L> {
        self.to(&Circle::RADIANS)
    }

    /// The length of this arc on a circle of `radius`.
    #[inline(always)]
    pub fn arc_length(self, radius: f64) -> Real<L> {
        // The double nearest π/4 ends in three zero bits, so its small multiples are exact.
        let (eighth, small) = self.parts(&Circle::RADIANS);
        (self.eighths * eighth).mul_add(radius, small * radius)
    }

    /// An arctangent as an azimuth, from 0 up to but not including a full turn.
    #[inline(always)]
    pub fn azimuth(self, circle: &Circle) -> Real<L> {
        let value =
            Self { eighths: self.eighths + self.eighths.sign_bit().keep(8.0), ..self }.to(circle);
        value.lt(4.0 * circle.quarter).keep(value)
    }

    /// `start` plus this angle, wrapped to within half a turn of 0.
    #[inline(always)]
    pub fn wrapped_from(self, start: Real<L>, circle: &Circle) -> Real<L> {
        // A shade under a quarter, so that exactly half a turn keeps its sign.
        let per_turn = circle.per_quarter * (0.25 - f64::EPSILON);
        let sum = self.eighths.mul_add(circle.quarter / 2.0, start);
        let turns = self.rest.mul_add(circle.from_radians, sum).round_product(per_turn);
        let wrapped = Self { eighths: turns.mul_add(-8.0, self.eighths), ..self };
        let (eighth, small) = wrapped.parts(circle);
        let large = wrapped.eighths.mul_add(eighth, start);
        let rounding = wrapped.eighths.mul_add(eighth, -large) + start;
        let value = large + (small + rounding);
        // That shade, or the rounding of a large `start`, can leave the count one out.
        let half_turn = 2.0 * circle.quarter;
        value - value.abs().gt(half_turn).keep(Real::from(2.0 * half_turn).flip_by(value))
    }
}
