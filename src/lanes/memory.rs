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
    pub(super) fn side_by_side<const N: usize>(values: [Self; N]) -> Self {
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
pub fn prefetch(values: &[f64]) -> &[f64] {
    const AHEAD: usize = 96;
    for line in 0..values.len() / 8 {
        prefetch_line(values.as_ptr().wrapping_add(AHEAD + 8 * line));
    }
    values
}

/// Asks for all of a value that begins a cache line.
#[inline(always)]
pub fn prefetch_all<T>(value: &T) {
    for offset in (0..size_of::<T>()).step_by(64) {
        prefetch_line(std::ptr::from_ref(value).wrapping_byte_add(offset));
    }
}

/// Asks for the cache line at an address, which need not be valid.
#[inline(always)]
#[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables))]
pub fn prefetch_line<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch is a hint, and cannot fault at any address.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(address.cast());
    }
}

/// Asks for huge pages under a large allocation that is yet to be written. A search jumps about, and
/// would otherwise spend a third of its time translating addresses.
#[cfg_attr(not(target_os = "linux"), expect(unused_variables))]
pub fn prefer_huge_pages<T>(memory: &mut [T]) {
    #[cfg(target_os = "linux")]
    {
        const HUGE: usize = 2 << 20;
        let start = memory.as_mut_ptr().cast::<u8>();
        let skip = start.addr().wrapping_neg() % HUGE;
        let len = size_of_val(memory).saturating_sub(skip) / HUGE * HUGE;
        if len > 0 {
            // SAFETY: the range lies inside the allocation, and this advice changes no contents.
            unsafe { libc::madvise(start.add(skip).cast(), len, libc::MADV_HUGEPAGE) };
        }
    }
}
