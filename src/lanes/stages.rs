//! Runs the steps of a kernel as stages: each is a short loop over the bundles of a block.
//!
//! A whole kernel has more live numbers than there are registers, and is longer than the processor looks
//! ahead. A stage fits both, and stores only its result. A block of one bundle has no loops and no stores,
//! so the same steps serve a single call.

use std::mem::MaybeUninit;
use std::num::NonZero;

use super::{Lanes, Mask};

/// Space for what one stage gives in a block of at most `N` bundles.
pub struct Stage<T, const N: usize> {
    results: [MaybeUninit<T>; N],
}

impl<T: Copy, const N: usize> Stage<T, N> {
    #[inline(always)]
    pub fn new() -> Self {
        Self { results: [const { MaybeUninit::uninit() }; N] }
    }

    /// The step's result for each of `count` bundles. The step must be `#[inline(always)]`.
    #[inline(always)]
    pub fn run(&mut self, count: usize, step: impl FnMut(usize) -> T) -> &mut [T] {
        let mut filling = self.filling();
        filling.run(0, count, step);
        filling.finish(count)
    }

    #[inline(always)]
    pub fn filling(&mut self) -> Filling<'_, T, N> {
        Filling { results: &mut self.results, len: 0 }
    }
}

/// A stage that may run again over some of its bundles.
pub struct Filling<'s, T, const N: usize> {
    results: &'s mut [MaybeUninit<T>; N],
    /// So many have been written.
    len: usize,
}

impl<'s, T: Copy, const N: usize> Filling<'s, T, N> {
    /// Runs over `count` bundles from `first` on, which the step counts from 0.
    #[inline(always)]
    pub fn run(&mut self, first: usize, count: usize, mut step: impl FnMut(usize) -> T) {
        assert!(first <= self.len);
        let (places, mut k) = (&mut self.results[first..][..count], 0);
        while k < count {
            places[k].write(step(k));
            k += 1;
        }
        self.len = self.len.max(first + count);
    }

    /// The results for the first `count` bundles.
    #[inline(always)]
    pub fn finish(self, count: usize) -> &'s mut [T] {
        assert!(count <= self.len);
        // SAFETY: the runs have left no gap before `len`, and `MaybeUninit<T>` has the layout of `T`.
        unsafe { &mut *(std::ptr::from_mut(&mut self.results[..count]) as *mut [T]) }
    }
}

/// Each `let` is a stage over `k` in `0..count`, and names a slice. `N` is the most that `count` can be.
///
/// A branch inside a stage would send its registers to memory. So a step that depends on some condition of
/// the whole call is `split by` it, and gets a loop for each case.
macro_rules! stages {
    ($k:ident in 0..$count:ident <= $N:ident;
     $(let $name:ident = $step:expr $(, split by $condition:expr)?;)+) => {$(
        let mut stage = $crate::lanes::Stage::<_, $N>::new();
        let $name = $(if const { $N > 1 } && $condition {
            stage.run($count, #[inline(always)] |$k: usize| $step)
        } else)? {
            stage.run($count, #[inline(always)] |$k: usize| $step)
        };
    )+};
}
pub(crate) use stages;

/// Some of the bundles of a block. Rare work is done for these alone, after the stage that marks them.
#[derive(Clone, Copy, Default)]
pub struct Marks<const N: usize>(u32);

impl<const N: usize> Marks<N> {
    #[inline(always)]
    pub fn mark(&mut self, k: usize, is_marked: bool) {
        self.0 |= u32::from(is_marked) << k;
    }

    #[inline(always)]
    pub fn all(count: usize) -> Self {
        Self((1 << count) - 1)
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Takes the first run of neighbours, as its start and its length.
    #[inline(always)]
    pub fn take_run(&mut self) -> Option<(usize, usize)> {
        let first = NonZero::new(self.0)?.trailing_zeros();
        let count = (self.0 >> first).trailing_ones();
        self.0 &= if N == 1 { 0 } else { self.0 + (1 << first) };
        Some(if N == 1 { (0, 1) } else { (first as usize, count as usize) })
    }
}

impl<const N: usize> Iterator for Marks<N> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let first = NonZero::new(self.0)?.trailing_zeros() as usize;
        self.0 &= if N == 1 { 0 } else { self.0 - 1 };
        Some(if N == 1 { 0 } else { first })
    }
}

/// Whether a condition holds in some lane of `count` bundles.
#[inline(always)]
pub fn any_of<L: Lanes>(count: usize, holds: impl Fn(usize) -> Mask<L>) -> bool {
    let mut k = 0;
    while k < count && !holds(k).any() {
        k += 1;
    }
    k < count
}

/// A closure that may touch lanes. The attribute is allowed only on an argument. It is not for one that is taken as
/// `FnOnce`, which would be called through a shim that is not inlined.
macro_rules! inlined {
    ($($closure:tt)+) => {
        std::convert::identity(#[inline(always)] $($closure)+)
    };
}
pub(crate) use inlined;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_cover_the_marks_in_order() {
        let mut marks = Marks::<12>(0b1110_0101_1001);
        assert_eq!(marks.collect::<Vec<_>>(), [0, 3, 4, 6, 9, 10, 11]);
        let runs: Vec<_> = std::iter::from_fn(|| marks.take_run()).collect();
        assert_eq!(runs, [(0, 1), (3, 2), (6, 1), (9, 3)]);
    }
}
