//! An exact multiply-add over SSE2 vectors, for processors that have none.
//!
//! The true value of a b + c is s + u + v, where s is the plain sum, and u and v are the rounding
//! errors of the product and of that sum. Rounding u + v first can mislead only if it then has at most
//! two significant bits (Graillat and Muller, 2025). Those lanes, and any near the ends of the
//! range, are left to the slow scalar routine.

use fearless_simd::prelude::*;
use fearless_simd::{Sse2, f64x2, u64x2};

use super::vector::Detected;

type Xmm = f64x2<Sse2>;

/// Runs `work` in a function that is compiled together with this module. Only then can the compiler see that
/// [`mul_add`] has no side effects, and drop the fifth of the solver's calls whose results go unused.
#[inline(never)]
pub fn enabled<R>(work: impl FnOnce() -> R) -> R {
    Sse2::enabled(work)
}

/// Replaces `c` with `a * b + c`, rounded once. It is out of line, since a kernel has hundreds.
#[inline(never)]
pub fn mul_add(a: &[f64; 8], b: &[f64; 8], c: &mut [f64; 8]) {
    let load = |pair: &[f64; 2]| Xmm::from_slice(Sse2::proof(), pair);
    for ((a, b), c) in a.as_chunks().0.iter().zip(b.as_chunks().0).zip(c.as_chunks_mut().0) {
        match emulated(load(a), load(b), load(c)) {
            Some(found) => found.store_slice(c),
            None => one_by_one(a, b, c),
        }
    }
}

#[inline(always)]
fn emulated(a: Xmm, b: Xmm, c: Xmm) -> Option<Xmm> {
    let bits = |x: Xmm| x.bitcast::<u64x2<Sse2>>();
    let halves = |x: Xmm| {
        let high = ((bits(x) + (1 << 26)) & !((1 << 27) - 1)).bitcast::<Xmm>();
        (high, x - high)
    };
    // These are −u and −v, so that an exact result keeps the sign of its zero.
    let ((a_high, a_low), (b_high, b_low), product) = (halves(a), halves(b), a * b);
    let u = (((product - a_high * b_high) - a_high * b_low) - a_low * b_high) - a_low * b_low;
    let s = product + c;
    let from_c = s - product;
    let excess = u + (((s - from_c) - product) + (from_c - c));

    // Overflow gives NaN, which fails both tests.
    let leading = (bits(excess) & (0xfff << 51)).bitcast::<Xmm>();
    let is_clear = leading.simd_lt(excess.abs()) | u.simd_eq(excess * 0.0);
    let in_range = product.abs().simd_gt(1e-280) | a.simd_eq(0.0) | b.simd_eq(0.0);
    (is_clear & in_range).all_true().then_some(s - excess)
}

#[cold]
#[inline(never)]
fn one_by_one(a: &[f64; 2], b: &[f64; 2], c: &mut [f64; 2]) {
    *c = [0, 1].map(|i| super::Lanes::mul_add(a[i], b[i], c[i]));
}

#[cfg(test)]
mod tests {
    /// Numbers with few bits make ties and cancellations, and some are near the ends of the range.
    #[test]
    fn it_has_the_bits_of_a_fused_one() {
        let mut rng = fastrand::Rng::with_seed(13);
        let mut draw = || {
            let fraction = (rng.u64(..) << rng.u32(..64) | rng.u64(..4)) & ((1 << 52) - 1);
            let exponent = if rng.u8(..8) == 0 { rng.u64(..2048) } else { rng.u64(990..1056) };
            let size = if rng.u8(..16) == 0 { 0 } else { exponent << 52 | fraction };
            f64::from_bits(rng.u64(..2) << 63 | size)
        };
        for round in 0..3_000_000 {
            let (a, b) = (draw(), draw());
            let c = if round % 3 == 0 { -a * b } else { draw() };
            let (mut found, right) = ([c; 8], a.mul_add(b, c));
            super::mul_add(&[a; 8], &[b; 8], &mut found);
            let agree =
                found[7].to_bits() == right.to_bits() || (found[7].is_nan() && right.is_nan());
            assert!(agree, "{a:e} {b:e} {c:e}");
        }
    }
}
