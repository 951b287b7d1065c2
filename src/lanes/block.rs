//! The inputs of the bundles that go through a kernel's stages together.

use std::marker::PhantomData;

use super::{Lanes, Real, prefetch};

pub trait Block<L, const I: usize>: Copy {
    /// Of bundles.
    fn count(self) -> usize;

    /// Those of bundle `k`. One that goes unused costs nothing.
    fn inputs(self, k: usize) -> [Real<L>; I];

    /// Input `i`, for the first stage that needs it. This asks memory for the next block's, and for those of
    /// input `i + 1`.
    fn fetch(self, i: usize, k: usize) -> Real<L>;

    /// Whether every input is known to be well within its bounds. Then no latitude is at a pole.
    fn is_ordinary(self) -> bool;
}

/// One bundle.
impl<L: Lanes, const I: usize> Block<L, I> for [Real<L>; I] {
    #[inline(always)]
    fn count(self) -> usize {
        1
    }

    #[inline(always)]
    fn inputs(self, _: usize) -> Self {
        self
    }

    #[inline(always)]
    fn fetch(self, i: usize, _: usize) -> Real<L> {
        self[i]
    }

    #[inline(always)]
    fn is_ordinary(self) -> bool {
        false
    }
}

/// At most `N` consecutive bundles of some arrays. One that would pass their end overlaps the one before.
#[derive(Clone, Copy)]
pub struct ArrayBlock<'a, L, const I: usize, const N: usize> {
    arrays: [&'a [f64]; I],
    start: usize,
    /// Where the arrays' last bundle begins.
    last: usize,
    pub is_ordinary: bool,
    lanes: PhantomData<L>,
}

impl<'a, L: Lanes, const I: usize, const N: usize> ArrayBlock<'a, L, I, N> {
    /// At the start of the first `len` elements, which must fill a bundle.
    #[inline(always)]
    pub fn new(arrays: [&'a [f64]; I], len: usize) -> Self {
        assert!(len >= L::WIDTH && arrays.iter().all(|array| array.len() >= len));
        Self { arrays, start: 0, last: len - L::WIDTH, is_ordinary: false, lanes: PhantomData }
    }

    #[inline(always)]
    pub fn at(self, start: usize) -> Self {
        Self { start, ..self }
    }

    /// Where bundle `k` begins.
    #[inline(always)]
    pub fn place(self, k: usize) -> usize {
        (self.start + k * L::WIDTH).min(self.last)
    }

    /// With no check, which would stay in every stage even for an input that it does not use.
    #[inline(always)]
    pub fn values(self, i: usize, k: usize) -> &'a [f64] {
        // SAFETY: no place is beyond `last`, and `new` has checked that each array has a bundle there.
        unsafe { self.arrays[i].get_unchecked(self.place(k)..self.place(k) + L::WIDTH) }
    }
}

impl<L: Lanes, const I: usize, const N: usize> Block<L, I> for ArrayBlock<'_, L, I, N> {
    #[inline(always)]
    fn count(self) -> usize {
        (self.last.saturating_sub(self.start).div_ceil(L::WIDTH) + 1).min(N)
    }

    #[inline(always)]
    fn inputs(self, k: usize) -> [Real<L>; I] {
        let mut lanes = [Real::from(0.0); I];
        for i in 0..I {
            lanes[i] = Real::load(self.values(i, k));
        }
        lanes
    }

    #[inline(always)]
    fn fetch(self, i: usize, k: usize) -> Real<L> {
        if N > 1 {
            prefetch(self.values(i, k));
            prefetch(self.values(i + 1, k));
        }
        Real::load(self.values(i, k))
    }

    #[inline(always)]
    fn is_ordinary(self) -> bool {
        self.is_ordinary
    }
}
