//! Arithmetic on one number or many at once, with the same bits either way.
//!
//! A kernel is written once over [`Real<L>`], and `L` decides whether that is an `f64`, a vector
//! or a bundle of vectors. Every operation here is one that IEEE 754 defines exactly, so a lane's
//! result never depends on `L`. That is why there are no reciprocal estimates, why multiply-add
//! always rounds once, and why the trigonometry is our own.
//!
//! Whatever touches a `Real` is `#[inline(always)]`, closures too: only code inlined into
//! a back end's entry point is compiled with that back end's instructions.

#![allow(unsafe_code)]

mod angle;
mod backend;
mod block;
mod bundle;
pub mod cores;
mod host;
mod logarithm;
mod memory;
mod rational;
mod real;
mod scalar;
mod space;
mod stages;
pub mod strided;
mod trig;
#[cfg(target_arch = "x86_64")]
mod unfused;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod vector;

pub use angle::{Angle, float_asin_of_root};
pub use backend::{Backend, MAX_VECTOR, MAX_WIDTH, Task, run_scalar, run_widely};
pub use block::{ArrayBlock, Block};
pub use host::with_variable;
pub use logarithm::log_of_excess;
pub use memory::{prefer_huge_pages, prefetch, prefetch_all, prefetch_line};
pub use rational::{Slope, flattened_tangent, rough_arc_per_sin};
pub use real::{Mask, Real};
pub use space::Xyz;
pub use stages::{Filling, Marks, Stage, any_of};
pub(crate) use stages::{inlined, stages};
pub use trig::{
    Circle, SinCos, cos_of_mean, difference, float_sin_squared, rough_sin,
    sin_cos_squared_of_halves,
};

/// Marks the branch that calls it as rare, so that the usual way runs straight on.
#[cold]
pub fn seldom() {}

/// The primitive operations on `WIDTH` doubles side by side.
pub trait Lanes: Copy {
    const WIDTH: usize;
    /// In a single call all lanes hold the same number, and this many can do other work instead.
    const SPARE: usize = 0;
    /// Whether the processor has the multiply-add. If not, a bundle computes it for all its vectors at once.
    const FUSED: bool = true;
    /// Whether it is several vectors.
    const IS_BUNDLE: bool = false;
    /// One truth value for each lane.
    type Truth: Copy;

    /// Runs `work` in a function compiled with these lanes' instructions. That lets a large piece of
    /// a kernel stay out of line, and be compiled once for all the kernels that use it.
    fn enabled<R>(work: impl FnOnce() -> R) -> R;

    fn splat(value: f64) -> Self;
    /// Reads the first `WIDTH` values.
    fn load(values: &[f64]) -> Self;
    /// Writes the first `WIDTH` values.
    fn store(self, values: &mut [f64]);

    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, other: Self) -> Self;
    fn div(self, other: Self) -> Self;
    fn mul_add(self, factor: Self, addend: Self) -> Self;
    fn sqrt(self) -> Self;
    fn neg(self) -> Self;
    fn abs(self) -> Self;
    /// Back ends disagree on NaN and on zeros of opposite sign, so no result may rest on those.
    fn min(self, other: Self) -> Self;
    /// See [`Lanes::min`].
    fn max(self, other: Self) -> Self;

    /// Negates the lanes in which `sign` has its sign bit set.
    fn flip_by(self, sign: Self) -> Self;
    /// Shifts the bit pattern.
    fn shift_left<const BITS: u32>(self) -> Self;

    /// Replaces the four lowest bits with those of `bits`, which has no others.
    fn with_low_bits(self, bits: Self) -> Self;
    /// The least of the lanes. See [`Lanes::min`].
    fn least(self) -> f64;

    fn lt(self, other: Self) -> Self::Truth;
    fn le(self, other: Self) -> Self::Truth;
    fn sign_bit(self) -> Self::Truth;
    fn select(condition: Self::Truth, yes: Self, no: Self) -> Self;
    /// `value` where the condition holds, 0 elsewhere.
    fn keep(condition: Self::Truth, value: Self) -> Self;
    fn and(one: Self::Truth, other: Self::Truth) -> Self::Truth;
    fn or(one: Self::Truth, other: Self::Truth) -> Self::Truth;
    fn not(truth: Self::Truth) -> Self::Truth;
    /// Lane `i` as bit `i`.
    fn bits(truth: Self::Truth) -> u64;
    fn any(truth: Self::Truth) -> bool;
}

/// The methods of [`Lanes`] whose arguments are all lanes, one to a line.
macro_rules! operations {
    ($($name:ident($this:ident $(, $other:ident)*) -> $output:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name($this $(, $other: Self)*) -> $output { $body }
    )*};
}
use operations;
