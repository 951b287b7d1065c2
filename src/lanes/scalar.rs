//! One lane: a plain `f64`.

use super::{Lanes, operations};

impl Lanes for f64 {
    const WIDTH: usize = 1;
    type Truth = bool;

    operations! {
        add(self, other) -> Self = self + other;
        sub(self, other) -> Self = self - other;
        mul(self, other) -> Self = self * other;
        div(self, other) -> Self = self / other;
        sqrt(self) -> Self = f64::sqrt(self);
        neg(self) -> Self = -self;
        abs(self) -> Self = f64::abs(self);
        min(self, other) -> Self = if self < other { self } else { other };
        max(self, other) -> Self = if self > other { self } else { other };
        flip_by(self, sign) -> Self = f64::from_bits(self.to_bits() ^ (sign.to_bits() & (1 << 63)));
        with_low_bits(self, bits) -> Self = f64::from_bits(self.to_bits() & !15 | bits.to_bits());
        least(self) -> f64 = self;
        lt(self, other) -> bool = self < other;
        le(self, other) -> bool = self <= other;
        sign_bit(self) -> bool = self.is_sign_negative();
    }

    #[inline(always)]
    fn enabled<R>(work: impl FnOnce() -> R) -> R {
        work()
    }
    #[inline(always)]
    fn splat(value: f64) -> Self {
        value
    }
    #[inline(always)]
    fn load(values: &[f64]) -> Self {
        values[0]
    }
    #[inline(always)]
    fn store(self, values: &mut [f64]) {
        values[0] = self;
    }
    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        // MinGW's `fma`, which the usual method calls, does not round correctly.
        #[cfg(windows)]
        return libm::fma(self, factor, addend);
        #[cfg(not(windows))]
        f64::mul_add(self, factor, addend)
    }
    #[inline(always)]
    fn shift_left<const BITS: u32>(self) -> Self {
        f64::from_bits(self.to_bits() << BITS)
    }
    #[inline(always)]
    fn select(condition: bool, yes: Self, no: Self) -> Self {
        if condition { yes } else { no }
    }
    #[inline(always)]
    fn keep(condition: bool, value: Self) -> Self {
        if condition { value } else { 0.0 }
    }
    #[inline(always)]
    fn and(one: bool, other: bool) -> bool {
        one & other
    }
    #[inline(always)]
    fn or(one: bool, other: bool) -> bool {
        one | other
    }
    #[inline(always)]
    fn not(truth: bool) -> bool {
        !truth
    }
    #[inline(always)]
    fn bits(truth: bool) -> u64 {
        truth.into()
    }
    #[inline(always)]
    fn any(truth: bool) -> bool {
        truth
    }
}
