//! The vectors of `fearless_simd` as lanes.

use std::marker::PhantomData;

use fearless_simd::prelude::*;

use super::{Lanes, operations};

/// An instruction set that [`Backend`](super::Backend) has found on this processor.
///
/// `fearless_simd` wants a token as proof of that wherever a vector is made. The proof here is
/// privacy instead: only `backend.rs` can name a `Vector`, and it does so after detection.
pub(super) trait Detected: Simd {
    const FUSED: bool;
    fn proof() -> Self;

    /// Runs `work` in a function that has these instructions and an aligned stack. Otherwise a spilled register
    /// could straddle two pages, and one launch in eight would be a seventh slower.
    #[inline(always)]
    fn enabled<R>(work: impl FnOnce() -> R) -> R {
        #[repr(align(64))]
        struct Aligned(#[expect(dead_code)] u8);
        Self::proof().vectorize(
            #[inline(always)]
            || {
                std::hint::black_box(&mut Aligned(0));
                work()
            },
        )
    }
}

macro_rules! detected {
    ($set:ty, fused: $fused:literal) => {
        impl Detected for $set {
            const FUSED: bool = $fused;
            #[inline(always)]
            fn proof() -> Self {
                // SAFETY: reached only through a `Vector`; see `Detected`.
                unsafe { Self::assume_supported() }
            }
        }
    };
}

#[cfg(target_arch = "x86_64")]
detected!(fearless_simd::Sse2, fused: false);
#[cfg(target_arch = "x86_64")]
detected!(fearless_simd::Avx2, fused: true);
#[cfg(target_arch = "x86_64")]
detected!(fearless_simd::Avx512, fused: true);
#[cfg(target_arch = "aarch64")]
detected!(fearless_simd::Neon, fused: true);

/// One register `V` of the instruction set `S`. A `SINGLE` one has the same number in each lane.
#[derive(Clone, Copy)]
pub(super) struct Vector<S, V, const SINGLE: bool = false>(V, PhantomData<S>);

impl<S, V, const SINGLE: bool> Vector<S, V, SINGLE> {
    #[inline(always)]
    fn wrap(register: V) -> Self {
        Self(register, PhantomData)
    }
}

// The crate's own `to_bits` and `from_bits` are not always inlined.
impl<S: Detected, V: SimdFloat<S, Element = f64>, const SINGLE: bool> Vector<S, V, SINGLE> {
    #[inline(always)]
    fn bit_pattern(self) -> V::Bits {
        self.0.bitcast()
    }

    #[inline(always)]
    fn from_pattern(bits: V::Bits) -> Self {
        Self::wrap(bits.bitcast())
    }
}

impl<S: Detected, V: SimdFloat<S, Element = f64>, const SINGLE: bool> Lanes for Vector<S, V, SINGLE>
where
    <V::Mask as SimdMask<S>>::Ints: SimdBase<S, ByteVector = V::ByteVector>,
{
    const WIDTH: usize = V::LEN;
    const SPARE: usize = if SINGLE { V::LEN - 1 } else { 0 };
    const FUSED: bool = S::FUSED;
    type Truth = V::Mask;

    operations! {
        add(self, other) -> Self = Self::wrap(self.0 + other.0);
        sub(self, other) -> Self = Self::wrap(self.0 - other.0);
        mul(self, other) -> Self = Self::wrap(self.0 * other.0);
        div(self, other) -> Self = Self::wrap(self.0 / other.0);
        mul_add(self, factor, addend) -> Self = Self::wrap(self.0.mul_add_precise(factor.0, addend.0));
        sqrt(self) -> Self = Self::wrap(self.0.sqrt());
        neg(self) -> Self = Self::wrap(-self.0);
        abs(self) -> Self = Self::wrap(self.0.abs());
        min(self, other) -> Self = Self::wrap(self.0.min(other.0));
        max(self, other) -> Self = Self::wrap(self.0.max(other.0));
        least(self) -> f64 = self.0.reduce_min();
        lt(self, other) -> V::Mask = self.0.simd_lt(other.0);
        le(self, other) -> V::Mask = self.0.simd_le(other.0);
        sign_bit(self) -> V::Mask = self.0.is_sign_negative();
    }

    #[inline(always)]
    fn enabled<R>(work: impl FnOnce() -> R) -> R {
        S::enabled(work)
    }
    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self::wrap(V::splat(S::proof(), value))
    }
    #[inline(always)]
    fn load(values: &[f64]) -> Self {
        Self::wrap(V::from_slice(S::proof(), &values[..V::LEN]))
    }
    #[inline(always)]
    fn store(self, values: &mut [f64]) {
        self.0.store_slice(&mut values[..V::LEN]);
    }
    #[inline(always)]
    fn flip_by(self, sign: Self) -> Self {
        let sign = sign.bit_pattern() & Self::splat(-0.0).bit_pattern();
        Self::from_pattern(self.bit_pattern() ^ sign)
    }
    #[inline(always)]
    fn shift_left<const BITS: u32>(self) -> Self {
        Self::from_pattern(self.bit_pattern() << BITS)
    }
    #[inline(always)]
    fn with_low_bits(self, bits: Self) -> Self {
        let high = Self::splat(f64::from_bits(!15)).bit_pattern();
        Self::from_pattern(self.bit_pattern() & high | bits.bit_pattern())
    }
    #[inline(always)]
    fn select(condition: V::Mask, yes: Self, no: Self) -> Self {
        Self::wrap(condition.select(yes.0, no.0))
    }
    #[inline(always)]
    fn keep(condition: V::Mask, value: Self) -> Self {
        // AVX-512 masks any instruction for nothing. Elsewhere a selection costs more than this.
        if V::LEN == 8 {
            return Self::select(condition, value, Self::splat(0.0));
        }
        Self::from_pattern(value.bit_pattern() & condition.to_vector().bitcast::<V::Bits>())
    }
    #[inline(always)]
    fn and(one: V::Mask, other: V::Mask) -> V::Mask {
        one & other
    }
    #[inline(always)]
    fn or(one: V::Mask, other: V::Mask) -> V::Mask {
        one | other
    }
    #[inline(always)]
    fn not(truth: V::Mask) -> V::Mask {
        !truth
    }
    #[inline(always)]
    fn bits(truth: V::Mask) -> u64 {
        truth.to_bitmask()
    }
    #[inline(always)]
    fn any(truth: V::Mask) -> bool {
        truth.any_true()
    }
}
