//! Turns a caller's arrays into inputs and outputs, after refusing those that cannot be either.

use std::slice;

use arrayvec::ArrayVec;

use super::guard::{alone, guarded};
use super::overlap::{ByteRange, are_apart, bytes, bytes_of, folds_on_itself, overlap};
use super::status::{geodarc_status, status_of};
use crate::array::{Input, MAX_COLUMNS, Output, Sink, refuse};
use crate::error::Error;
use crate::lanes::strided::{Layout, Number, Reader, Writer};

/// `len` numbers side by side.
#[inline(always)]
pub fn contiguous<T: Number>(address: *const T, len: usize) -> Layout {
    Layout::line(address, len, size_of::<T>() as isize)
}

/// `len` sizes side by side.
#[inline(always)]
pub fn counts(address: *const usize, len: usize) -> Layout {
    if size_of::<usize>() == 8 {
        contiguous(address.cast::<i64>(), len)
    } else {
        contiguous(address.cast::<i32>(), len)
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
    /// Refuses what [`open`] would.
    #[inline(always)]
    pub fn check(&self) -> Result<(), Error> {
        check([&self.inputs, &self.outputs], self.in_place, &[]).map(drop)
    }

    /// The arrays as columns, if no output overlaps `storage`.
    ///
    /// # Safety
    ///
    /// As for [`open`].
    #[inline(always)]
    pub unsafe fn open<'a>(
        &self,
        storage: &[f64],
    ) -> Result<([Input<'a>; I], [Option<Output<'a>>; O]), Error> {
        let (mut inputs, mut outputs) = ([Input::plain(&[]); I], [const { None }; O]);
        let layouts = [&self.inputs[..], &self.outputs];
        // SAFETY: the caller vouches for the arrays.
        unsafe { open(layouts, self.in_place, storage, &mut inputs, &mut outputs)? };
        Ok((inputs, outputs))
    }
}

/// Makes inputs and outputs of a call's arrays. No output may overlap `storage`. If the call works
/// `in_place`, an output may be the very same array as an input.
///
/// # Safety
///
/// Each array that is not NULL must have the elements that it claims, for as long as its column lives.
#[inline(never)]
pub unsafe fn open(
    [given, found]: [&[Layout]; 2],
    in_place: bool,
    storage: &[f64],
    inputs: &mut [Input],
    outputs: &mut [Option<Output>],
) -> Result<(), Error> {
    let overwritten = check([given, found], in_place, storage)?;
    for (i, (slot, layout)) in inputs.iter_mut().zip(given).enumerate() {
        // SAFETY: it is not NULL, and only an output known to be the same array writes it.
        *slot = unsafe { input(layout, is_read_once(layout, in_place), overwritten >> i & 1 != 0) };
    }
    for (slot, layout) in outputs.iter_mut().zip(found) {
        // SAFETY: it shares no byte with another array, but for an input that was told so.
        *slot = unsafe { output(layout, overwritten != 0) };
    }
    Ok(())
}

/// Says which inputs will be overwritten, with a bit for each.
fn check([inputs, outputs]: [&[Layout]; 2], in_place: bool, storage: &[f64]) -> Result<u32, Error> {
    if inputs.iter().any(is_too_large) || outputs.iter().any(is_too_large) {
        return Err(Error::TooLarge);
    }
    let (mut overwritten, mut ranges) = (0, ArrayVec::<ByteRange, MAX_COLUMNS>::new());
    for input in inputs {
        if input.address.is_null() && input.len() > 0 {
            return Err(Error::NullPointer);
        }
        ranges.push(bytes(input));
    }
    for (o, output) in outputs.iter().enumerate() {
        let own = bytes(output);
        let is_clear = ranges
            .iter()
            .fold(are_apart(own, bytes_of(storage)), |all, &other| all & are_apart(own, other));
        let is_list =
            output.shape[1] == 1 && output.strides[0] >= output.number_type.size() as isize;
        ranges.push(own);
        if own.start == own.end || (is_clear && is_list) {
            continue;
        }
        // Arrays whose ranges meet may still interleave.
        let meets =
            |other: &Layout, its_range| !are_apart(own, its_range) && overlap(output, other);
        if (!is_list && output.len() > 1 && folds_on_itself(*output))
            || (0..o).any(|other| meets(&outputs[other], ranges[inputs.len() + other]))
            || meets(&contiguous(storage.as_ptr(), storage.len()), bytes_of(storage))
        {
            return Err(Error::Overlap);
        }
        for (i, input) in inputs.iter().enumerate() {
            if in_place && input.address == output.address && input == output {
                overwritten |= 1 << i;
            } else if meets(input, ranges[i]) && !is_read_once(input, in_place) {
                return Err(Error::Overlap);
            }
        }
    }
    Ok(overwritten)
}

/// A repeated value is read before anything is written.
#[inline(always)]
fn is_read_once(input: &Layout, in_place: bool) -> bool {
    in_place && input.strides == [0; 3]
}

#[inline(always)]
fn is_too_large(array: &Layout) -> bool {
    let ([along, across, up], [width, height, depth]) =
        (array.strides.map(isize::unsigned_abs), array.shape);
    if (along | across | up | width | height | depth) >> (usize::BITS / 4) == 0 {
        return false;
    }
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
            let (inputs, mut outputs) = unsafe { arrays()?.open(&[])? };
            let solver = setup().inspect_err(|_| refuse(&mut outputs, &[f64::NAN; O]))?;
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

/// Stores some results one by one, as their caller will read them. They are complete before the caller's floating-point
/// environment comes back.
///
/// # Safety
///
/// `target` must be NULL or writable.
#[inline(always)]
pub unsafe fn put_each<const N: usize>(target: *mut [f64; N], values: [f64; N]) {
    for (i, value) in values.into_iter().enumerate().filter(|_| !target.is_null()) {
        // SAFETY: the caller vouches for a pointer that is not NULL.
        unsafe { target.cast::<f64>().add(i).write_unaligned(alone(value)) };
    }
}
