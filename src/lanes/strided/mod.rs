//! Numbers of any type at any stride in memory, read and written as doubles.

mod floats;
mod layout;
mod number;

use std::marker::PhantomData;
use std::ops::Range;
use std::{ptr, slice};

pub use floats::Floats;
pub use layout::{Layout, Window};
use layout::{member_layouts, stepping};
use number::Stored;
pub use number::{Number, NumberType, narrowed};

use super::{prefetch_line, run_widely};

/// Shared access to a window.
#[derive(Clone, Copy, Debug)]
pub struct Reader<'a>(Window, PhantomData<&'a f64>);

/// Exclusive access to a window.
#[derive(Debug)]
pub struct Writer<'a> {
    window: Window,
    /// The largest size that an `f32` may be given.
    pub limit: f32,
    borrow: PhantomData<&'a mut f64>,
}

impl<'a> Reader<'a> {
    /// # Safety
    ///
    /// Every element must be readable for `'a`. None may be written meanwhile, except with
    /// `overwritten`, and then never at the same time as it is read.
    #[inline]
    pub unsafe fn new(layout: Layout, overwritten: bool) -> Self {
        Self(Window::new(layout, !overwritten), PhantomData)
    }

    /// Every `step`-th of the values.
    pub fn every<T: Number>(values: &'a [T], step: usize) -> Self {
        Self(Window::new(stepping(values.as_ptr(), values.len(), step), true), PhantomData)
    }

    /// One member of each record, if it is at the same place in all.
    pub fn member<R, T: Number>(records: &'a [R], member: impl Fn(&R) -> &T) -> Option<Self> {
        let members = records.iter().map(|record| [ptr::from_ref(member(record))]);
        let [layout] = member_layouts(records.as_ptr(), records.len(), members)?;
        Some(Self(Window::new(layout, true), PhantomData))
    }

    #[inline]
    pub fn window(&self) -> &Window {
        &self.0
    }

    pub fn part(&self, range: Range<usize>) -> Self {
        Self(self.0.part(range), PhantomData)
    }

    /// See [`Window::as_bits`].
    pub fn as_bits(&self) -> Option<Self> {
        Some(Self(self.0.as_bits()?, PhantomData))
    }

    #[inline]
    pub fn as_slice(&self, start: usize, len: usize) -> Option<&'a [f64]> {
        // SAFETY: these are aligned doubles side by side, inside the window, that nothing writes.
        self.0.slice(start, len).map(|address| unsafe { slice::from_raw_parts(address, len) })
    }

    #[inline]
    pub fn prefetch(&self, index: usize) {
        prefetch_line(self.0.address_of(index));
    }

    #[inline]
    pub fn get(&self, index: usize) -> f64 {
        let address = self.0.address_of(index);
        // SAFETY: the element is inside the window, and has this type.
        unsafe {
            match self.0.number_type() {
                NumberType::F64 => address.cast::<f64>().read_unaligned(),
                NumberType::F32 => address.cast::<f32>().read_unaligned().widen(),
                NumberType::I32 => address.cast::<i32>().read_unaligned().widen(),
                NumberType::I64 => address.cast::<i64>().read_unaligned().widen(),
            }
        }
    }

    /// Fills `values` with the elements from `start` on.
    pub fn read(&self, start: usize, values: &mut [f64]) {
        match self.0.number_type() {
            NumberType::F64 => self.read_as::<f64>(start, values),
            NumberType::F32 => self.read_as::<f32>(start, values),
            NumberType::I32 => self.read_as::<i32>(start, values),
            NumberType::I64 => self.read_as::<i64>(start, values),
        }
    }

    fn read_as<T: Number>(&self, start: usize, values: &mut [f64]) {
        let layout = &self.0.layout;
        layout.rows(self.0.absolute(start, values.len()), |row, range| {
            let values = &mut values[range];
            with_stride::<T>(
                row,
                values.len(),
                layout.strides[0],
                #[inline(always)]
                move |stride| {
                    for (i, value) in values.iter_mut().enumerate() {
                        // SAFETY: the element is inside the window, and has this type.
                        *value =
                            unsafe { row.offset(i as isize * stride).cast::<T>().read_unaligned() }
                                .widen();
                    }
                },
            );
        });
    }
}

impl<'a> Writer<'a> {
    /// # Safety
    ///
    /// The elements must be distinct, and writable for `'a`. Nothing else may touch them meanwhile,
    /// except a [`Reader`] that was told so.
    #[inline]
    pub unsafe fn new(layout: Layout) -> Self {
        Self { window: Window::new(layout, true), limit: f32::INFINITY, borrow: PhantomData }
    }

    /// Every `step`-th of the values.
    pub fn every<T: Number>(values: &'a mut [T], step: usize) -> Self {
        // SAFETY: they are distinct elements of a slice that is borrowed exclusively.
        unsafe { Self::new(stepping(values.as_mut_ptr(), values.len(), step)) }
    }

    /// Some members of each record, if each is at the same place in all.
    pub fn members<R, T: Number, const N: usize>(
        records: &'a mut [R],
        members: impl Fn(&mut R) -> [&mut T; N],
    ) -> Option<[Self; N]> {
        let (base, len) = (records.as_mut_ptr(), records.len());
        // SAFETY: each record is borrowed in its turn, through the pointer that the layouts keep.
        let found = (0..len).map(|i| members(unsafe { &mut *base.add(i) }).map(|x| &raw const *x));
        // SAFETY: the members of a record were borrowed exclusively together, so they are distinct.
        Some(member_layouts(base, len, found)?.map(|layout| unsafe { Self::new(layout) }))
    }

    #[inline]
    pub fn window(&self) -> &Window {
        &self.window
    }

    /// Whether it could be made [`Window::as_bits`].
    pub fn take_bits(&mut self) -> bool {
        self.window
            .as_bits()
            .map(|bits| {
                self.window = Window { plain: Window::new(bits.layout, true).plain, ..bits }
            })
            .is_some()
    }

    pub fn into_reader(self) -> Reader<'a> {
        Reader(self.window, PhantomData)
    }

    /// Removes and returns the first `count` elements.
    pub fn split_off(&mut self, count: usize) -> Self {
        let front = self.window.part(0..count);
        self.window = self.window.part(count..self.window.len);
        Self { window: front, ..*self }
    }

    #[inline]
    pub fn as_slice(&mut self, start: usize, len: usize) -> Option<&mut [f64]> {
        // SAFETY: these are aligned doubles side by side, inside a window that is ours alone.
        self.window
            .slice(start, len)
            .map(|address| unsafe { slice::from_raw_parts_mut(address, len) })
    }

    /// Stores `values` in the elements from `start` on.
    pub fn write(&mut self, start: usize, values: &[f64]) {
        match self.window.number_type() {
            NumberType::F64 => self.write_as::<f64>(start, values),
            NumberType::F32 => self.write_as::<f32>(start, values),
            NumberType::I32 => self.write_as::<i32>(start, values),
            NumberType::I64 => self.write_as::<i64>(start, values),
        }
    }

    fn write_as<T: Number>(&mut self, start: usize, values: &[f64]) {
        let (layout, limit) = (&self.window.layout, self.limit);
        layout.rows(self.window.absolute(start, values.len()), |row, range| {
            let values = &values[range];
            with_stride::<T>(
                row,
                values.len(),
                layout.strides[0],
                #[inline(always)]
                move |stride| {
                    for (i, &value) in values.iter().enumerate() {
                        let value = T::narrow(value, limit);
                        // SAFETY: the element is inside the window, and has this type.
                        unsafe {
                            row.offset(i as isize * stride).cast::<T>().write_unaligned(value)
                        };
                    }
                },
            );
        });
    }
}

/// Makes the stride a constant where the numbers are side by side, so that the loop is vectorised.
/// Then the row after this one is asked for, to arrive while the kernel works.
#[inline(always)]
fn with_stride<T>(row: *const u8, len: usize, stride: isize, run: impl FnOnce(isize)) {
    if stride != size_of::<T>() as isize || len < 16 {
        return run(stride);
    }
    run_widely(
        #[inline(always)]
        move || run(size_of::<T>() as isize),
    );
    let bytes = len * size_of::<T>();
    (bytes..2 * bytes).step_by(64).for_each(|offset| prefetch_line(row.wrapping_add(offset)));
}
