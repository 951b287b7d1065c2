//! Floats that lie side by side, moved straight to and from lanes.

use std::marker::PhantomData;

use super::{NumberType, Reader, Window, Writer};
use crate::lanes::{Lanes, MAX_WIDTH, Real};

/// They are reached through a pointer, since an output may be the very same floats as an input.
pub struct Floats<'a, const WRITES: bool> {
    address: *mut f32,
    len: usize,
    borrow: PhantomData<&'a f32>,
}

impl<const WRITES: bool> Floats<'_, WRITES> {
    fn of(window: &Window) -> Option<Self> {
        let is_contiguous =
            window.number_type() == NumberType::F32 && window.layout.strides[0] == 4;
        let (address, left) = (window.len > 0).then(|| window.layout.locate(window.first))?;
        let floats = Self { address: address.cast(), len: window.len, borrow: PhantomData };
        (is_contiguous && left >= window.len).then_some(floats)
    }

    #[inline(always)]
    pub fn load<L: Lanes>(&self, start: usize) -> Real<L> {
        assert!(start < self.len && L::WIDTH <= self.len - start);
        let mut lanes = [0.0; MAX_WIDTH];
        for i in 0..L::WIDTH {
            // SAFETY: the element is inside the window.
            lanes[i] = unsafe { self.address.add(start + i).read_unaligned() }.into();
        }
        Real::load(&lanes)
    }
}

impl Floats<'_, true> {
    #[inline(always)]
    pub fn store<L: Lanes>(&mut self, start: usize, values: Real<L>) {
        assert!(start < self.len && L::WIDTH <= self.len - start);
        let (mut lanes, mut floats) = ([0.0; MAX_WIDTH], [0f32; MAX_WIDTH]);
        values.store(&mut lanes);
        for i in 0..L::WIDTH {
            floats[i] = lanes[i] as f32;
        }
        // SAFETY: the elements are inside a window that is ours to write.
        unsafe {
            self.address.add(start).cast::<u8>().copy_from(floats.as_ptr().cast(), 4 * L::WIDTH)
        };
    }
}

impl<'a> Reader<'a> {
    pub fn floats(&self) -> Option<Floats<'a, false>> {
        Floats::of(&self.0)
    }
}

impl Writer<'_> {
    /// Only for a quantity with no limit.
    pub fn floats(&mut self) -> Option<Floats<'_, true>> {
        Floats::of(&self.window).filter(|_| self.limit == f32::INFINITY)
    }
}
