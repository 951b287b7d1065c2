//! Compensated summation.

use crate::lanes::Real;

/// A sum, and the rounding errors made on the way to it.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Sum {
    rounded: f64,
    error: f64,
}

impl Sum {
    #[inline]
    pub fn add(&mut self, term: f64) {
        let (Real(rounded), Real(error)) = Real(self.rounded).exact_sum(Real(term));
        *self = Self { rounded, error: self.error + error };
    }

    #[inline]
    pub fn plus(mut self, terms: &[f64]) -> Self {
        terms.iter().for_each(|&term| self.add(term));
        self
    }

    pub fn merge(&mut self, other: Self) {
        self.add(other.rounded);
        self.error += other.error;
    }

    #[inline]
    pub fn total(self) -> f64 {
        if self.rounded.is_finite() { self.rounded + self.error } else { self.rounded }
    }
}

/// The nearest whole number, for counts of turns. MinGW's `round` would raise a flag of the x87.
#[inline]
pub fn nearest_count(x: f64) -> i32 {
    (x + 0.5f64.copysign(x)) as i32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn small_terms_survive_large_ones() {
        let mut sum = Sum::default();
        [1.0, 1e100, 1.0, -1e100].into_iter().for_each(|term| sum.add(term));
        sum.merge(sum);
        assert_eq!(sum.total(), 4.0);
    }
}
