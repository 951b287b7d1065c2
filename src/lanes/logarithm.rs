//! The natural logarithm.

use std::f64::consts::{LN_2, SQRT_2};

use super::{Lanes, Real, inlined};
use crate::generated::coefficients::ATANH;

/// ln(1 + `excess` / `base`) for positive numbers whose ratio is under 1e77. It is good to its own last digits.
#[inline(always)]
pub fn log_of_excess<L: Lanes>(excess: Real<L>, base: Real<L>) -> Real<L> {
    // The base is doubled until it is within √2 of the sum.
    let limit = (excess + base) * SQRT_2;
    let double = inlined!(|(raised, count): (Real<L>, Real<L>), times: u64| {
        let next = raised * f64::from_bits((1023 + times) << 52);
        (next.le(limit).select(next, raised), count + next.le(limit).keep(times as f64))
    });
    let mut state = (base, Real::from(0.0));
    if (base * 256.0).le(limit).any() {
        for times in [128, 64, 32, 16, 8] {
            state = double(state, times);
        }
    }
    let (raised, count) = double(double(double(state, 4), 2), 1);
    let t = (excess + (base - raised)) / (excess + (base + raised));
    count.mul_add(LN_2, (t * t.squared()).mul_add(t.squared().polynomial(&ATANH), t) * 2.0)
}
