//! Numbers of any type at any stride in memory, read and written as doubles.

mod floats;

use std::marker::PhantomData;
use std::ops::Range;
use std::{ptr, slice};

pub use floats::Floats;

use super::backend::run_widely;
use super::prefetch_line;
use super::real::ROUNDER;

/// How one number is stored.
#[derive(Clone, Copy, Debug, PartialEq)]
// A whole word, or copies of a layout would be made in odd pieces that stall the processor.
#[repr(usize)]
pub enum Element {
    F64,
    F32,
    I32,
    I64,
}

impl Element {
    #[inline]
    pub fn size(self) -> usize {
        if matches!(self, Self::F32 | Self::I32) { 4 } else { 8 }
    }

    #[inline]
    pub fn is_real(self) -> bool {
        matches!(self, Self::F64 | Self::F32)
    }
}

mod sealed {
    pub trait Stored: Copy + Send + Sync {
        const ELEMENT: super::Element;
        fn widen(self) -> f64;
        /// `limit` keeps a real in its range after rounding.
        fn narrow(value: f64, limit: f32) -> Self;
    }
}
use sealed::Stored;

/// A type that a column can hold: `f64`, `f32`, `i32` or `i64`.
pub trait Number: Stored {}

macro_rules! number {
    ($type:ty, $element:ident, $narrow:expr) => {
        impl Number for $type {}
        impl Stored for $type {
            const ELEMENT: Element = Element::$element;
            #[inline(always)]
            fn widen(self) -> f64 {
                self as f64
            }
            #[inline(always)]
            fn narrow(value: f64, limit: f32) -> Self {
                $narrow(value, limit)
            }
        }
    };
}

number!(f64, F64, |value, _| value);
number!(f32, F32, narrowed);
number!(i32, I32, |value, _| whole(value) as i32);
number!(i64, I64, |value, _| whole(value));

/// A code or a count, with 0 for NaN. Unlike `as`, which must saturate, this is done a vector at a time.
#[inline(always)]
fn whole(value: f64) -> i64 {
    let shifted = if value.is_nan() { ROUNDER } else { value + ROUNDER };
    shifted.to_bits().wrapping_sub(ROUNDER.to_bits()) as i64
}

/// The nearest `f32` that is no larger than `limit` in size. Unlike `min` and `max`, it keeps a NaN.
#[inline(always)]
pub fn narrowed(value: f64, limit: f32) -> f32 {
    let below = if value as f32 > limit { limit } else { value as f32 };
    if below < -limit { -limit } else { below }
}

/// Where the elements of an array of up to three dimensions lie. The first varies fastest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Layout {
    pub address: *mut u8,
    pub element: Element,
    /// In bytes.
    pub strides: [isize; 3],
    pub shape: [usize; 3],
}

// SAFETY: a layout is only a description. `Reader` and `Writer` stand for shared and exclusive
// references to plain numbers, which may cross threads.
unsafe impl Send for Layout {}
// SAFETY: as above.
unsafe impl Sync for Layout {}

impl Layout {
    #[inline]
    pub fn line<T: Number>(address: *const T, len: usize, stride: isize) -> Self {
        let address = address.cast_mut().cast();
        Self { address, element: T::ELEMENT, strides: [stride, 0, 0], shape: [len, 1, 1] }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.shape[0].saturating_mul(self.shape[1]).saturating_mul(self.shape[2])
    }

    /// The same elements in the same order, in the fewest dimensions.
    #[inline]
    pub fn merged(self) -> Self {
        let mut merged = Self { strides: [0; 3], shape: [1; 3], ..self };
        let mut last = 0;
        for (extent, stride) in self.shape.into_iter().zip(self.strides) {
            if extent == 1 {
                continue;
            }
            if merged.shape[last] == 1 {
                merged.strides[last] = stride;
            } else if merged.strides[last].checked_mul(merged.shape[last] as isize) != Some(stride)
            {
                last += 1;
                merged.strides[last] = stride;
            }
            merged.shape[last] = merged.shape[last].saturating_mul(extent);
        }
        merged
    }

    /// Whether each row can be a slice of doubles.
    #[inline]
    pub fn has_plain_rows(&self) -> bool {
        let offsets = self.address.addr() | (self.strides[1] | self.strides[2]) as usize;
        let packed = self.strides[0] == size_of::<f64>() as isize || self.shape[0] == 1;
        self.element == Element::F64 && packed && offsets.is_multiple_of(align_of::<f64>())
    }

    /// The address of an element, and how many are left in its row.
    #[inline]
    fn locate(&self, index: usize) -> (*mut u8, usize) {
        let ([width, height, _], [along, across, up]) = (self.shape, self.strides);
        let (i, row) = if index < width { (index, 0) } else { (index % width, index / width) };
        let (j, k) = if row < height { (row, 0) } else { (row % height, row / height) };
        let offset = i as isize * along + j as isize * across + k as isize * up;
        (self.address.wrapping_offset(offset), width - i)
    }

    /// Calls `visit` with each row's share of the elements: its address, and its place among them.
    #[inline(always)]
    fn rows(&self, elements: Range<usize>, mut visit: impl FnMut(*mut u8, Range<usize>)) {
        let mut done = 0;
        while done < elements.len() {
            let (address, left) = self.locate(elements.start + done);
            let end = elements.len().min(done + left);
            visit(address, done..end);
            done = end;
        }
    }
}

/// Some consecutive elements of a layout.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    layout: Layout,
    first: usize,
    pub len: usize,
    /// The length of the rows that may be handed out as slices, or 0.
    plain: usize,
}

impl Window {
    #[inline]
    fn new(layout: Layout, plain: bool) -> Self {
        let plain = if plain && layout.has_plain_rows() { layout.shape[0] } else { 0 };
        Self { layout, first: 0, len: layout.len(), plain }
    }

    pub fn element(&self) -> Element {
        self.layout.element
    }

    /// Its `i64` as doubles of the same bits, which are only ever copied.
    fn as_bits(&self) -> Option<Self> {
        let layout = Layout { element: Element::F64, ..self.layout };
        (self.element() == Element::I64).then_some(Self { layout, ..*self })
    }

    /// How many elements from `start` on make a slice, if rows of at least `width` do.
    #[inline]
    pub fn plain_run(&self, start: usize, width: usize) -> Option<usize> {
        let usable = self.plain >= width && start < self.len;
        usable.then(|| self.layout.locate(self.first + start).1)
    }

    #[inline]
    fn absolute(&self, start: usize, len: usize) -> Range<usize> {
        assert!(start <= self.len && len <= self.len - start);
        self.first + start..self.first + start + len
    }

    #[inline]
    fn address_of(&self, index: usize) -> *mut u8 {
        self.layout.locate(self.absolute(index, 1).start).0
    }

    #[inline]
    fn slice(&self, start: usize, len: usize) -> Option<*mut f64> {
        let elements = self.absolute(start, len);
        let (address, left) =
            (self.plain > 0 && len > 0).then(|| self.layout.locate(elements.start))?;
        (left >= len).then_some(address.cast())
    }

    #[inline]
    fn part(&self, range: Range<usize>) -> Self {
        Self { first: self.absolute(range.start, range.len()).start, len: range.len(), ..*self }
    }
}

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
            match self.0.element() {
                Element::F64 => address.cast::<f64>().read_unaligned(),
                Element::F32 => address.cast::<f32>().read_unaligned().widen(),
                Element::I32 => address.cast::<i32>().read_unaligned().widen(),
                Element::I64 => address.cast::<i64>().read_unaligned().widen(),
            }
        }
    }

    /// Fills `values` with the elements from `start` on.
    pub fn read(&self, start: usize, values: &mut [f64]) {
        match self.0.element() {
            Element::F64 => self.read_as::<f64>(start, values),
            Element::F32 => self.read_as::<f32>(start, values),
            Element::I32 => self.read_as::<i32>(start, values),
            Element::I64 => self.read_as::<i64>(start, values),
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
        match self.window.element() {
            Element::F64 => self.write_as::<f64>(start, values),
            Element::F32 => self.write_as::<f32>(start, values),
            Element::I32 => self.write_as::<i32>(start, values),
            Element::I64 => self.write_as::<i64>(start, values),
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

fn stepping<T: Number>(address: *const T, len: usize, step: usize) -> Layout {
    let step = step.clamp(1, len.max(1));
    Layout::line(address, len.div_ceil(step), (step * size_of::<T>()) as isize)
}

/// The layouts of `N` members, given their addresses in each of `len` records. `None` unless each
/// lies inside its record, always at one offset.
fn member_layouts<R, T: Number, const N: usize>(
    records: *const R,
    len: usize,
    members: impl Iterator<Item = [*const T; N]>,
) -> Option<[Layout; N]> {
    let mut offsets = members.enumerate().map(|(i, members)| {
        members.map(|member| member.addr().wrapping_sub(records.wrapping_add(i).addr()))
    });
    let first = offsets.next().unwrap_or([0; N]);
    let inside =
        |offset: &usize| len == 0 || offset.saturating_add(size_of::<T>()) <= size_of::<R>();
    (first.iter().all(inside) && offsets.all(|others| others == first)).then(|| {
        let address = |offset| records.wrapping_byte_add(offset).cast::<T>();
        first.map(|offset| Layout::line(address(offset), len, size_of::<R>() as isize))
    })
}
