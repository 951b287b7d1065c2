//! Bundles of vectors.
//!
//! A kernel is a long chain of dependent operations, so one vector leaves the processor waiting.
//! A bundle issues each operation for several vectors in turn, which fills the gaps.

use super::{Lanes, operations};

/// The lanes of `A`, then those of `B`. They nest to make larger ones.
#[derive(Clone, Copy)]
pub struct Bundle<A, B>(A, B);

impl<A: Lanes, B: Lanes> Lanes for Bundle<A, B> {
    const WIDTH: usize = A::WIDTH + B::WIDTH;
    const FUSED: bool = A::FUSED;
    const IS_BUNDLE: bool = true;
    type Truth = (A::Truth, B::Truth);

    operations! {
        add(self, other) -> Self = Bundle(self.0.add(other.0), self.1.add(other.1));
        sub(self, other) -> Self = Bundle(self.0.sub(other.0), self.1.sub(other.1));
        mul(self, other) -> Self = Bundle(self.0.mul(other.0), self.1.mul(other.1));
        div(self, other) -> Self = Bundle(self.0.div(other.0), self.1.div(other.1));
        sqrt(self) -> Self = Bundle(self.0.sqrt(), self.1.sqrt());
        neg(self) -> Self = Bundle(self.0.neg(), self.1.neg());
        abs(self) -> Self = Bundle(self.0.abs(), self.1.abs());
        min(self, other) -> Self = Bundle(self.0.min(other.0), self.1.min(other.1));
        max(self, other) -> Self = Bundle(self.0.max(other.0), self.1.max(other.1));
        flip_by(self, sign) -> Self = Bundle(self.0.flip_by(sign.0), self.1.flip_by(sign.1));
        with_low_bits(self, bits) -> Self = Bundle(self.0.with_low_bits(bits.0), self.1.with_low_bits(bits.1));
        least(self) -> f64 = Lanes::min(self.0.least(), self.1.least());
        lt(self, other) -> Self::Truth = (self.0.lt(other.0), self.1.lt(other.1));
        le(self, other) -> Self::Truth = (self.0.le(other.0), self.1.le(other.1));
        sign_bit(self) -> Self::Truth = (self.0.sign_bit(), self.1.sign_bit());
    }

    #[inline(always)]
    fn enabled<R>(work: impl FnOnce() -> R) -> R {
        #[cfg(target_arch = "x86_64")]
        if const { !Self::FUSED } {
            return super::unfused::enabled(work);
        }
        A::enabled(work)
    }
    #[inline(always)]
    fn splat(value: f64) -> Self {
        Bundle(A::splat(value), B::splat(value))
    }
    #[inline(always)]
    fn load(values: &[f64]) -> Self {
        Bundle(A::load(values), B::load(&values[A::WIDTH..]))
    }
    #[inline(always)]
    fn store(self, values: &mut [f64]) {
        self.0.store(values);
        self.1.store(&mut values[A::WIDTH..]);
    }
    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        #[cfg(target_arch = "x86_64")]
        if const { !Self::FUSED && Self::WIDTH == 8 } {
            let [mut a, mut b, mut c] = [[0.0; 8]; 3];
            self.store(&mut a);
            factor.store(&mut b);
            addend.store(&mut c);
            super::unfused::mul_add(&a, &b, &mut c);
            return Self::load(&c);
        }
        Bundle(self.0.mul_add(factor.0, addend.0), self.1.mul_add(factor.1, addend.1))
    }
    #[inline(always)]
    fn shift_left<const BITS: u32>(self) -> Self {
        Bundle(self.0.shift_left::<BITS>(), self.1.shift_left::<BITS>())
    }
    #[inline(always)]
    fn select(condition: Self::Truth, yes: Self, no: Self) -> Self {
        Bundle(A::select(condition.0, yes.0, no.0), B::select(condition.1, yes.1, no.1))
    }
    #[inline(always)]
    fn keep(condition: Self::Truth, value: Self) -> Self {
        Bundle(A::keep(condition.0, value.0), B::keep(condition.1, value.1))
    }
    #[inline(always)]
    fn and(one: Self::Truth, other: Self::Truth) -> Self::Truth {
        (A::and(one.0, other.0), B::and(one.1, other.1))
    }
    #[inline(always)]
    fn or(one: Self::Truth, other: Self::Truth) -> Self::Truth {
        (A::or(one.0, other.0), B::or(one.1, other.1))
    }
    #[inline(always)]
    fn not(truth: Self::Truth) -> Self::Truth {
        (A::not(truth.0), B::not(truth.1))
    }
    #[inline(always)]
    fn bits(truth: Self::Truth) -> u64 {
        A::bits(truth.0) | (B::bits(truth.1) << A::WIDTH)
    }
    #[inline(always)]
    fn any(truth: Self::Truth) -> bool {
        A::any(truth.0) | B::any(truth.1)
    }
}
