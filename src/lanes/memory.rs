//! Moves numbers between slices and lanes, and between the lanes of a single call.

use super::{Lanes, MAX_WIDTH, Real};

impl<L: Lanes> Real<L> {
    /// Reads the first `L::WIDTH` values.
    #[inline(always)]
    pub fn load(values: &[f64]) -> Self {
        Real(L::load(values))
    }

    /// Writes the first `L::WIDTH` values.
    #[inline(always)]
    pub fn store(self, values: &mut [f64]) {
        self.0.store(values);
    }

    #[inline(always)]
    pub fn lane(self, index: usize) -> f64 {
        let mut lanes = [0.0; MAX_WIDTH];
        self.store(&mut lanes);
        lanes[index]
    }

    /// Lane 0 of each value, side by side. Only for as many values as [`Lanes::SPARE`] allows.
    #[inline(always)]
    pub(super) fn packed<const N: usize>(values: [Self; N]) -> Self {
        let mut lanes = [values[0].lane(0); MAX_WIDTH];
        for i in 1..N {
            lanes[i] = values[i].lane(0);
        }
        Self::load(&lanes)
    }
}

/// Asks for the cache lines that a later block will need. A kernel is far longer than the
/// processor looks ahead, so each block would otherwise begin by waiting for memory.
#[inline(always)]
pub fn prefetch(block: &[f64]) -> &[f64] {
    #[cfg(target_arch = "x86_64")]
    for line in 0..block.len() / 8 {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        const AHEAD: usize = 64;
        // SAFETY: a prefetch is a hint, and cannot fault at any address.
        unsafe {
            _mm_prefetch::<_MM_HINT_T0>(block.as_ptr().wrapping_add(AHEAD + 8 * line).cast())
        };
    }
    block
}
