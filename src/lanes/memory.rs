//! Moves numbers between slices and lanes.

use super::{Lanes, MAX_WIDTH, Real};

/// Room for any bundle. Having one also aligns the stack of a kernel, whose spilled registers
/// would otherwise straddle cache lines.
#[repr(align(64))]
struct Padded([f64; MAX_WIDTH]);

impl<L: Lanes> Real<L> {
    /// The first `count` values. Spare lanes repeat the first, so they add no work of their own.
    #[inline(always)]
    pub fn load(values: &[f64], count: usize) -> Self {
        if count == L::WIDTH {
            return Real(L::load(&values[..L::WIDTH]));
        }
        let mut padded = Padded([values[0]; MAX_WIDTH]);
        padded.0[..count].copy_from_slice(&values[..count]);
        Real(L::load(&padded.0))
    }

    /// Writes the first `count` lanes.
    #[inline(always)]
    pub fn store(self, values: &mut [f64], count: usize) {
        if count == L::WIDTH {
            return self.0.store(&mut values[..L::WIDTH]);
        }
        let mut padded = Padded([0.0; MAX_WIDTH]);
        self.0.store(&mut padded.0);
        values[..count].copy_from_slice(&padded.0[..count]);
    }

    #[inline(always)]
    pub fn first(self) -> f64 {
        let mut lanes = [0.0; MAX_WIDTH];
        self.0.store(&mut lanes);
        lanes[0]
    }
}

/// Asks for the cache lines that a later block of `values` will need. A kernel is far longer than
/// the processor looks ahead, so each block would otherwise begin by waiting for memory.
#[inline(always)]
pub fn prefetch<L: Lanes>(values: &[f64]) {
    const AHEAD: usize = 64;
    const PER_LINE: usize = 8;
    for line in 0..L::WIDTH / PER_LINE {
        let address = values.as_ptr().wrapping_add(AHEAD + line * PER_LINE);
        #[cfg(target_arch = "x86_64")]
        // SAFETY: a prefetch is a hint, and cannot fault at any address.
        unsafe {
            use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
            _mm_prefetch::<_MM_HINT_T0>(address.cast());
        }
        let _ = address;
    }
}
