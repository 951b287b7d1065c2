//! Sine and cosine, in radians or degrees. Angles are reduced in the caller's own unit, where that is exact.

use std::f64::consts::{FRAC_PI_2, PI};

use super::real::ROUNDER;
use super::{Lanes, Mask, Real, inlined};
use crate::generated::coefficients::{
    COS, COS_PER_PARABOLA, FLOAT_SIN, ROUGH_COS, ROUGH_SIN, SIN, SIN_SQUARED, SLIGHT_COS,
    SLIGHT_SIN, TAN_DEGREES_ABOVE, TAN_DEGREES_BELOW, TAN_DEGREES_POLE, TAN_RADIANS_ABOVE,
    TAN_RADIANS_BELOW, TAN_RADIANS_POLE,
};

/// The reach of the `SLIGHT_` polynomials.
const SLIGHT: f64 = 0.0163;

/// A unit of angle, as the constants that reduction needs.
#[derive(Clone, Copy, Debug)]
pub struct Circle {
    /// A quarter turn, to the nearest double.
    pub quarter: f64,
    /// What `quarter` lacks, in radians.
    pub(super) quarter_tail: f64,
    /// The tangent's two polynomials, and the two numbers that place its pole.
    pub(super) tangent: [[f64; 4]; 2],
    pub(super) tangent_pole: [f64; 2],
    pub per_quarter: f64,
    pub to_radians: f64,
    pub from_radians: f64,
}

impl Circle {
    pub const RADIANS: Self = Self {
        quarter: FRAC_PI_2,
        quarter_tail: 6.123233995736766e-17,
        tangent_pole: TAN_RADIANS_POLE,
        tangent: [TAN_RADIANS_ABOVE, TAN_RADIANS_BELOW],
        per_quarter: 1.0 / FRAC_PI_2,
        to_radians: 1.0,
        from_radians: 1.0,
    };

    pub const DEGREES: Self = Self {
        quarter: 90.0,
        quarter_tail: 0.0,
        tangent_pole: TAN_DEGREES_POLE,
        tangent: [TAN_DEGREES_ABOVE, TAN_DEGREES_BELOW],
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
        Self { sin: Real::from(0.0), cos: Real::from(1.0) }
    }

    #[inline(always)]
    pub fn select(condition: Mask<L>, yes: Self, no: Self) -> Self {
        Self { sin: condition.select(yes.sin, no.sin), cos: condition.select(yes.cos, no.cos) }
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
        let Self { sin, cos } = Self::of_small(Real::side_by_side([octant.rest, quadrant.rest]));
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
        let (Self { sin, cos }, half) = (self, radians * -0.5);
        Self {
            sin: radians.mul_add(half.mul_add(sin, cos), sin),
            cos: radians.mul_add(half.mul_add(cos, -sin), cos),
        }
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

/// t + t³ P(t²).
#[inline(always)]
fn odd_function<L: Lanes, const N: usize>(t: Real<L>, coefficients: &[f64; N]) -> Real<L> {
    (t * t.squared()).mul_add(t.squared().polynomial(coefficients), t)
}

/// `to - from` in radians, within half a turn of 0, with no rounding before the turns are taken off.
#[inline(always)]
pub fn difference<L: Lanes>(to: Real<L>, from: Real<L>, circle: &Circle) -> Real<L> {
    let mut change = to - from;
    let is_wide = change.abs().gt(2.0 * circle.quarter);
    if is_wide.any() {
        let (turns, tail) =
            (change.round_product(0.25 * circle.per_quarter), to.exact_sum(-from).1);
        let rest = turns.mul_add(-4.0 * circle.quarter, change);
        change = is_wide.select(rest + turns.mul_add(-4.0 * circle.quarter_tail, tail), change);
    }
    change * circle.to_radians
}

/// The cosine of the mean of two latitudes. It keeps its digits near a pole, where the mean itself would not.
#[inline(always)]
pub fn cos_of_mean<L: Lanes>(one: Real<L>, other: Real<L>, circle: &Circle) -> Real<L> {
    let (quarter, half) = (circle.quarter, 0.5 * circle.to_radians);
    let (north, south) = ((quarter - one) + (quarter - other), (quarter + one) + (quarter + other));
    let parabola = north.mul_add(south, 8.0 * quarter * circle.quarter_tail) * (half * half);
    parabola * ((one + other) * half).squared().estrin(&COS_PER_PARABOLA)
}

/// sin t for at most a quarter turn, within 4e-13 of itself.
#[inline(always)]
pub fn rough_sin<L: Lanes>(radians: Real<L>) -> Real<L> {
    odd_function(radians, &FLOAT_SIN)
}

/// sin² t for at most a quarter turn, within 7e-13 of itself.
#[inline(always)]
pub fn float_sin_squared<L: Lanes>(radians: Real<L>) -> Real<L> {
    let square = radians.squared();
    (radians * square).mul_add(square.horner(&FLOAT_SIN), radians).squared()
}

/// The squares of the sine and cosine of the halves of three angles, of which the last lacks `tail`. Each is good to
/// its own last digits. A single call takes all three in one vector.
#[inline(always)]
pub fn sin_cos_squared_of_halves<L: Lanes>(
    angles @ [one, two, three]: [Real<L>; 3],
    tail: Real<L>,
    circle: &Circle,
) -> [(Real<L>, Real<L>); 3] {
    if L::SPARE < 2 {
        return [
            squares(one, None, circle),
            squares(two, None, circle),
            squares(three, Some(tail), circle),
        ];
    }
    let tails = Real::side_by_side([0.0.into(), 0.0.into(), tail]);
    let (sin2, cos2) = squares(Real::side_by_side(angles), Some(tails), circle);
    let each = inlined!(|i| (sin2.lane(i).into(), cos2.lane(i).into()));
    [each(0), each(1), each(2)]
}

#[inline(always)]
fn squares<L: Lanes>(angle: Real<L>, tail: Option<Real<L>>, circle: &Circle) -> (Real<L>, Real<L>) {
    // In a unit of half the size the same number is half the angle.
    let half_unit = Circle {
        quarter: 2.0 * circle.quarter,
        per_quarter: 0.5 * circle.per_quarter,
        to_radians: 0.5 * circle.to_radians,
        ..*circle
    };
    let quadrant = Quadrant::of(angle, tail, &half_unit);
    let x = quadrant.rest.squared();
    let smaller = x.squared().mul_add(x.estrin(&SIN_SQUARED), x);
    let (larger, odd) = (1.0 - smaller, quadrant.bit::<63>().sign_bit());
    (odd.select(larger, smaller), odd.select(smaller, larger))
}
