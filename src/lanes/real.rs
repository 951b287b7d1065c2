//! The numbers that kernels compute with: lanes, with operators.

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use super::{Lanes, inlined};
use crate::generated::coefficients::PER_ROOT;

/// A real number in each lane of `L`. An `f64` mixes with it as that value in every lane.
#[derive(Clone, Copy)]
pub struct Real<L>(pub L);

/// A condition in each lane of `L`.
#[derive(Clone, Copy)]
pub struct Mask<L: Lanes>(L::Truth);

impl<L: Lanes> From<f64> for Real<L> {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Real(L::splat(value))
    }
}

/// A [`Real`] or an `f64`. `Into` would do, but is not always inlined.
pub trait Operand<L> {
    fn real(self) -> Real<L>;
}

impl<L> Operand<L> for Real<L> {
    #[inline(always)]
    fn real(self) -> Self {
        self
    }
}

impl<L: Lanes> Operand<L> for f64 {
    #[inline(always)]
    fn real(self) -> Real<L> {
        Real::from(self)
    }
}

macro_rules! operator {
    ($Operator:ident, $method:ident) => {
        impl<L: Lanes, Other: Operand<L>> $Operator<Other> for Real<L> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Other) -> Self {
                Real(self.0.$method(other.real().0))
            }
        }

        impl<L: Lanes> $Operator<Real<L>> for f64 {
            type Output = Real<L>;
            #[inline(always)]
            fn $method(self, other: Real<L>) -> Real<L> {
                Real(L::splat(self).$method(other.0))
            }
        }
    };
}

operator!(Add, add);
operator!(Sub, sub);
operator!(Mul, mul);
operator!(Div, div);

impl<L: Lanes> Neg for Real<L> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Real(self.0.neg())
    }
}

/// Adding this leaves a number below 2⁵¹ rounded to an integer, held in the sum's lowest bits.
pub(super) const ROUNDER: f64 = (3u64 << 51) as f64;

impl<L: Lanes> Real<L> {
    /// `self * factor + addend`, rounded once.
    #[inline(always)]
    pub fn mul_add(self, factor: impl Operand<L>, addend: impl Operand<L>) -> Self {
        Real(self.0.mul_add(factor.real().0, addend.real().0))
    }

    #[inline(always)]
    pub fn squared(self) -> Self {
        self * self
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Real(self.0.sqrt())
    }

    /// 1 / √(1 − self), for values between 0 and `limit`. Near 0 a polynomial is quicker than the divider.
    #[inline(always)]
    pub fn per_root_of_complement(self, limit: f64) -> Self {
        if (0.0..=0.012).contains(&limit) {
            self.mul_add(self.polynomial(&PER_ROOT), 1.0)
        } else {
            1.0 / (1.0 - self).sqrt()
        }
    }

    /// √(self² + other²), for sizes whose squares are representable.
    #[inline(always)]
    pub fn hypot(self, other: Self) -> Self {
        self.mul_add(self, other * other).sqrt()
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        Real(self.0.abs())
    }

    #[inline(always)]
    pub fn min(self, other: impl Operand<L>) -> Self {
        Real(self.0.min(other.real().0))
    }

    #[inline(always)]
    pub fn max(self, other: impl Operand<L>) -> Self {
        Real(self.0.max(other.real().0))
    }

    /// The nearest value in [−limit, limit].
    #[inline(always)]
    pub fn within(self, limit: f64) -> Self {
        self.min(limit).max(-limit)
    }

    /// Negates the lanes in which `sign` is negative, or −0.
    #[inline(always)]
    pub fn flip_by(self, sign: Self) -> Self {
        Real(self.0.flip_by(sign.0))
    }

    #[inline(always)]
    pub fn with_low_bits(self, bits: Self) -> Self {
        Real(self.0.with_low_bits(bits.0))
    }

    #[inline(always)]
    pub fn least(self) -> f64 {
        self.0.least()
    }

    /// The integer nearest to `self * factor`; ties go to the even one.
    #[inline(always)]
    pub fn round_product(self, factor: f64) -> Self {
        self.mul_add(factor, ROUNDER) - ROUNDER
    }

    /// Rounded to the precision of an `f32`, by Veltkamp's split.
    #[inline(always)]
    pub fn in_24_bits(self) -> Self {
        let scaled = self * 536_870_913.0;
        scaled - (scaled - self)
    }

    /// The rounded sum and its rounding error (Knuth's two-sum).
    #[inline(always)]
    pub fn exact_sum(self, other: Self) -> (Self, Self) {
        let sum = self + other;
        let from_other = sum - self;
        (sum, (self - (sum - from_other)) + (other - from_other))
    }

    /// Σ cₖ selfᵏ. In a long one the even and odd powers are summed apart, to halve the latency.
    #[inline(always)]
    pub fn polynomial<const N: usize>(self, c: &[f64; N]) -> Self {
        if N <= 3 {
            let upper = self.mul_add(c[N - 1], c[N - 2]);
            return if N == 3 { upper.mul_add(self, c[0]) } else { upper };
        }
        let square = self * self;
        let (mut upper, mut lower) = (Self::from(c[N - 1]), Self::from(c[N - 2]));
        for k in (0..N - 2).rev() {
            (upper, lower) = (lower, upper.mul_add(square, c[k]));
        }
        upper.mul_add(self, lower)
    }

    /// The same by Horner's rule, which takes the least work.
    #[inline(always)]
    pub fn horner<const N: usize>(self, c: &[f64; N]) -> Self {
        let mut sum = Self::from(c[N - 1]);
        for k in (0..N - 1).rev() {
            sum = sum.mul_add(self, c[k]);
        }
        sum
    }

    /// The same in pairs of pairs, which takes one more multiplication and two thirds of the latency.
    #[inline(always)]
    pub fn estrin<const N: usize>(self, c: &[f64; N]) -> Self {
        let square = self * self;
        let pair =
            inlined!(|k: usize| if k + 1 < N { self.mul_add(c[k + 1], c[k]) } else { c[k].into() });
        let four = inlined!(|k: usize| if k + 2 < N {
            pair(k + 2).mul_add(square, pair(k))
        } else {
            pair(k)
        });
        let mut sum = four((N - 1) / 4 * 4);
        for k in (0..(N - 1) / 4).rev() {
            sum = sum.mul_add(square.squared(), four(4 * k));
        }
        sum
    }

    #[inline(always)]
    pub fn lt(self, other: impl Operand<L>) -> Mask<L> {
        Mask(self.0.lt(other.real().0))
    }

    #[inline(always)]
    pub fn le(self, other: impl Operand<L>) -> Mask<L> {
        Mask(self.0.le(other.real().0))
    }

    #[inline(always)]
    pub fn gt(self, other: impl Operand<L>) -> Mask<L> {
        other.real().lt(self)
    }

    #[inline(always)]
    pub fn is_nan(self) -> Mask<L> {
        !self.le(self)
    }

    /// True for negative numbers and for −0.
    #[inline(always)]
    pub fn sign_bit(self) -> Mask<L> {
        Mask(self.0.sign_bit())
    }
}

impl<L: Lanes> Mask<L> {
    /// False in every lane.
    #[inline(always)]
    pub fn none() -> Self {
        Real::from(0.0).lt(0.0)
    }

    /// `yes` where the condition holds, `no` elsewhere.
    #[inline(always)]
    pub fn select(self, yes: impl Operand<L>, no: impl Operand<L>) -> Real<L> {
        Real(L::select(self.0, yes.real().0, no.real().0))
    }

    /// `value` where the condition holds, 0 elsewhere.
    #[inline(always)]
    pub fn keep(self, value: impl Operand<L>) -> Real<L> {
        Real(L::keep(self.0, value.real().0))
    }

    /// Lane `i` as bit `i`.
    #[inline(always)]
    pub fn bits(self) -> u64 {
        L::bits(self.0)
    }

    #[inline(always)]
    pub fn any(self) -> bool {
        L::any(self.0)
    }
}

impl<L: Lanes> BitAnd for Mask<L> {
    type Output = Self;
    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Mask(L::and(self.0, other.0))
    }
}

impl<L: Lanes> BitOr for Mask<L> {
    type Output = Self;
    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Mask(L::or(self.0, other.0))
    }
}

impl<L: Lanes> Not for Mask<L> {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        Mask(L::not(self.0))
    }
}
