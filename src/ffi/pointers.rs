//! Turns a caller's arrays into inputs and outputs, after refusing those that cannot be either.

use std::slice;

use super::guard::guarded;
use super::overlap::{ByteRange, are_apart, bytes, bytes_of, folds_on_itself, overlap};
use super::status::{geodarc_status, status_of};
use crate::array::{Input, Output, Sink, refuse};
use crate::error::Error;
use crate::lanes::strided::{Layout, Number, Reader, Writer};

/// `len` numbers side by side.
#[inline(always)]
pub fn packed<T: Number>(address: *const T, len: usize) -> Layout {
    Layout::line(address, len, size_of::<T>() as isize)
}

/// `len` sizes side by side.
#[inline(always)]
pub fn counts(address: *const usize, len: usize) -> Layout {
    if size_of::<usize>() == 8 {
        packed(address.cast::<i64>(), len)
    } else {
        packed(address.cast::<i32>(), len)
    }
}

/// The arrays of one call, as the caller gave them.
#[derive(Clone, Copy)]
pub struct Arrays<const I: usize, const O: usize> {
    pub inputs: [Layout; I],
    pub outputs: [Layout; O],
    /// Whether an output may be the very same array as an input.
    pub in_place: bool,
}

impl<const I: usize, const O: usize> Arrays<I, O> {
    /// Says which inputs will be overwritten. No output may overlap `storage`.
    #[inline(always)]
    pub fn check(&self, storage: &[f64]) -> Result<[bool; I], Error> {
        let (mut too_large, mut missing, mut ranges) = (false, false, [ByteRange::EMPTY; I]);
        for (array, its_range) in self.inputs.iter().zip(&mut ranges) {
            too_large |= is_too_large(array);
            missing |= array.address.is_null() && array.len() > 0;
            *its_range = bytes(array);
        }
        if too_large || self.outputs.iter().any(is_too_large) {
            return Err(Error::TooLarge);
        } else if missing {
            return Err(Error::NullPointer);
        }
        let (mut overwritten, mut earlier) = ([false; I], [ByteRange::EMPTY; O]);
        for (o, output) in self.outputs.iter().enumerate() {
            let own = bytes(output);
            if own.start == own.end {
                continue;
            }
            // Arrays whose ranges meet may still interleave.
            let meets =
                |other: &Layout, its_range| !are_apart(own, its_range) && overlap(*output, *other);
            let is_list =
                output.shape[1] == 1 && output.strides[0] >= output.element.size() as isize;
            if (!is_list && output.len() > 1 && folds_on_itself(*output))
                || (0..o).any(|other| meets(&self.outputs[other], earlier[other]))
                || meets(&packed(storage.as_ptr(), storage.len()), bytes_of(storage))
            {
                return Err(Error::Overlap);
            }
            earlier[o] = own;
            for (i, input) in self.inputs.iter().enumerate() {
                if self.in_place && input.address == output.address && input == output {
                    overwritten[i] = true;
                } else if !self.reads_once(input) && meets(input, ranges[i]) {
                    return Err(Error::Overlap);
                }
            }
        }
        Ok(overwritten)
    }

    /// A repeated value is read before anything is written.
    #[inline(always)]
    fn reads_once(&self, input: &Layout) -> bool {
        self.in_place && input.strides == [0; 3]
    }

    /// The arrays as columns.
    ///
    /// # Safety
    ///
    /// Each that is not NULL must have the elements that it claims, for as long as its column lives.
    #[inline(always)]
    pub unsafe fn open<'a>(&self) -> Result<([Input<'a>; I], [Option<Output<'a>>; O]), Error> {
        // SAFETY: the caller vouches for the arrays.
        unsafe { self.open_beside(&[]) }
    }

    /// The same, if no output overlaps `storage`.
    ///
    /// # Safety
    ///
    /// As for [`Arrays::open`].
    #[inline(always)]
    pub unsafe fn open_beside<'a>(
        &self,
        storage: &[f64],
    ) -> Result<([Input<'a>; I], [Option<Output<'a>>; O]), Error> {
        let (mut inputs, mut outputs) = ([Input::plain(&[]); I], [const { None }; O]);
        // SAFETY: the caller vouches for the arrays.
        unsafe { self.open_into(storage, &mut inputs, &mut outputs)? };
        Ok((inputs, outputs))
    }

    /// The same in place, since a copy of what has just been written stalls the processor.
    ///
    /// # Safety
    ///
    /// As for [`Arrays::open`].
    #[inline(always)]
    pub unsafe fn open_into(
        &self,
        storage: &[f64],
        inputs: &mut [Input; I],
        outputs: &mut [Option<Output>; O],
    ) -> Result<(), Error> {
        let overwritten = self.check(storage)?;
        let shared = overwritten.contains(&true);
        for (i, layout) in self.inputs.iter().enumerate() {
            // SAFETY: it is not NULL, and only an output known to be the same array writes it.
            inputs[i] = unsafe { input(layout, self.reads_once(layout), overwritten[i]) };
        }
        for (o, layout) in self.outputs.iter().enumerate() {
            // SAFETY: it shares no byte with another array, but for an input that was told so.
            outputs[o] = unsafe { output(layout, shared) };
        }
        Ok(())
    }
}

#[inline(always)]
fn is_too_large(array: &Layout) -> bool {
    let reach = |i: usize| array.strides[i].unsigned_abs().saturating_mul(array.shape[i]);
    let bytes = reach(0) | reach(1) | reach(2) | array.len().saturating_mul(size_of::<f64>());
    bytes > isize::MAX as usize && array.len() > 0
}

#[inline(always)]
fn is_slice(array: &Layout) -> bool {
    array.shape[1] == 1 && array.shape[2] == 1 && array.has_plain_rows()
}

/// # Safety
///
/// The elements must be readable for `'a`, and be written only if `overwritten`, or if read `once`.
#[inline(always)]
unsafe fn input<'a>(array: &Layout, once: bool, overwritten: bool) -> Input<'a> {
    if array.len() == 0 {
        return Input::plain(&[]);
    }
    // SAFETY: the caller vouches for the elements, and `is_slice` for their type and alignment.
    unsafe {
        let input = if is_slice(array) && (once || !overwritten) {
            Input::plain(slice::from_raw_parts(array.address.cast(), array.len()))
        } else {
            Input::strided(Reader::new(*array, overwritten))
        };
        if once { input.get(0).into() } else { input }
    }
}

/// # Safety
///
/// The elements must be writable for `'a`, and be read through an input only if `shared`.
#[inline(always)]
unsafe fn output<'a>(array: &Layout, shared: bool) -> Option<Output<'a>> {
    // SAFETY: the caller vouches for the elements, and `is_slice` for their type and alignment.
    (!array.address.is_null()).then(|| unsafe {
        if array.len() == 0 {
            Output::plain(&mut [])
        } else if is_slice(array) && !shared {
            Output::plain(slice::from_raw_parts_mut(array.address.cast(), array.len()))
        } else {
            Output(Sink::Strided(Writer::new(*array)))
        }
    })
}

/// The whole of an array call. If `setup` fails, every output gets NaN.
///
/// # Safety
///
/// Each array must be NULL or have the elements that it claims.
#[inline(always)]
pub unsafe fn with_arrays<'a, S, const I: usize, const O: usize>(
    setup: impl FnOnce() -> Result<S, Error>,
    arrays: impl FnOnce() -> Result<Arrays<I, O>, Error>,
    solve: impl FnOnce(&S, [Input<'a>; I], [Option<Output<'a>>; O]) -> Result<(), Error>,
) -> geodarc_status {
    status_of(guarded(
        #[inline(always)]
        || {
            // SAFETY: the caller vouches for the arrays.
            let (inputs, mut outputs) = unsafe { arrays()?.open()? };
            let solver = setup().inspect_err(|_| refuse(&mut outputs, [f64::NAN; O]))?;
            solve(&solver, inputs, outputs)
        },
    ))
}

/// The value at `source`, which may be unaligned.
///
/// # Safety
///
/// It must be NULL or readable.
#[inline(always)]
pub unsafe fn get<T>(source: *const T) -> Result<T, Error> {
    // SAFETY: the caller vouches for a pointer that is not NULL.
    if source.is_null() { Err(Error::NullPointer) } else { Ok(unsafe { source.read_unaligned() }) }
}

/// Stores `value`, unless `target` is NULL. Old COMMON blocks can leave it unaligned.
///
/// # Safety
///
/// It must be NULL or writable.
#[inline]
pub unsafe fn put<T>(target: *mut T, value: T) {
    if !target.is_null() {
        // SAFETY: the caller vouches for a pointer that is not NULL.
        unsafe { target.write_unaligned(value) };
    }
}
