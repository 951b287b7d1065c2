//! Arctangents and arcsines by polynomials.
//!
//! They come back as whole eighths of a turn plus a small rest, so that each output is rounded only once.

use std::f64::consts::{PI, SQRT_2};

use super::{Circle, Lanes, MAX_VECTOR, Real};
use crate::generated::coefficients::{ASIN, ATAN, FLOAT_ASIN};

/// An angle not yet rounded: `eighths` of a turn, plus `rest` radians.
#[derive(Clone, Copy)]
pub struct Angle<L> {
    pub(super) eighths: Real<L>,
    pub(super) rest: Real<L>,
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
            let Self { eighths, rest } = Self::atan2(Real::side_by_side(y), Real::side_by_side(x));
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
            rest: leading.mul_add(square * square.estrin(&ASIN), leading),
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

/// The arcsine of the root of at most ½, within 5e-12 of itself.
#[inline(always)]
pub fn float_asin_of_root<L: Lanes>(square: Real<L>) -> Real<L> {
    let [first, rest @ ..] = &FLOAT_ASIN;
    let root = square.sqrt();
    (root * square).mul_add(square.mul_add(square.estrin(rest), *first), root)
}
