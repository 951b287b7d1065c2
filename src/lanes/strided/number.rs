//! The types that a column can hold, and how each becomes a double.

use crate::lanes::real::ROUNDER;

/// How one number is stored.
#[derive(Clone, Copy, Debug, PartialEq)]
// A whole word, or copies of a layout would be made in odd pieces that stall the processor.
#[repr(usize)]
pub enum NumberType {
    F64,
    F32,
    I32,
    I64,
}

impl NumberType {
    #[inline]
    pub fn size(self) -> usize {
        if matches!(self, Self::F32 | Self::I32) { 4 } else { 8 }
    }

    #[inline]
    pub fn is_real(self) -> bool {
        matches!(self, Self::F64 | Self::F32)
    }
}

mod sealed {
    pub trait Stored: Copy + Send + Sync {
        const TYPE: super::NumberType;
        fn widen(self) -> f64;
        /// `limit` keeps a real in its range after rounding.
        fn narrow(value: f64, limit: f32) -> Self;
    }
}
pub(super) use sealed::Stored;

/// A type that a column can hold: `f64`, `f32`, `i32` or `i64`.
pub trait Number: Stored {}

macro_rules! number {
    ($type:ty, $element:ident, $narrow:expr) => {
        impl Number for $type {}
        impl Stored for $type {
            const TYPE: NumberType = NumberType::$element;
            #[inline(always)]
            fn widen(self) -> f64 {
                self as f64
            }
            #[inline(always)]
            fn narrow(value: f64, limit: f32) -> Self {
                $narrow(value, limit)
            }
        }
    };
}

number!(f64, F64, |value, _| value);
number!(f32, F32, narrowed);
number!(i32, I32, |value, _| whole(value) as i32);
number!(i64, I64, |value, _| whole(value));

/// A code or a count, with 0 for NaN. Unlike `as`, which must saturate, this is done a vector at a time.
#[inline(always)]
fn whole(value: f64) -> i64 {
    let shifted = if value.is_nan() { ROUNDER } else { value + ROUNDER };
    shifted.to_bits().wrapping_sub(ROUNDER.to_bits()) as i64
}

/// The nearest `f32` that is no larger than `limit` in size. Unlike `min` and `max`, it keeps a NaN.
#[inline(always)]
pub fn narrowed(value: f64, limit: f32) -> f32 {
    let below = if value as f32 > limit { limit } else { value as f32 };
    if below < -limit { -limit } else { below }
}
