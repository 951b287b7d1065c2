//! Turns a caller's arrays into inputs and outputs, after refusing those that cannot be either.

use std::slice;

use super::guard::guarded;
use super::overlap::{folds_on_itself, overlap, span};
use super::status::{geodarc_status, status_of};
use crate::array::{Input, Output, Outputs, Sink};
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
    /// Those of an element-by-element call on `n` doubles.
    #[inline(always)]
    pub fn of(n: usize, inputs: [*const f64; I], outputs: [*mut f64; O]) -> Self {
        let (inputs, outputs) = (inputs.map(|p| packed(p, n)), outputs.map(|p| packed(p, n)));
        Self { inputs, outputs, in_place: true }
    }

    /// Says which inputs will be overwritten.
    #[inline(always)]
    pub fn check(&self) -> Result<[bool; I], Error> {
        if self.lie_apart() { Ok([false; I]) } else { self.check_closely() }
    }

    /// The usual case, which is quick to see: each is a modest list that rises through memory, and
    /// no output comes near another array.
    #[inline(always)]
    fn lie_apart(&self) -> bool {
        const MODEST: u64 = 1 << (usize::BITS / 2 - 2);
        let mut usual = true;
        let mut span_of = |array: &Layout, least_stride: usize| {
            let (start, stride) = (array.address.addr() as u64, array.strides[0] as u64);
            let (steps, size) = ((array.shape[0] as u64).wrapping_sub(1), array.element.size());
            usual &= (steps | stride) < MODEST && array.shape[1] == 1 && array.shape[2] == 1;
            usual &= stride >= (least_stride * size) as u64 || steps == 0;
            [start, start.wrapping_add(stride.wrapping_mul(steps)).wrapping_add(size as u64)]
        };
        let (mut inputs, mut outputs) = ([[0; 2]; I], [[0; 2]; O]);
        for i in 0..I {
            inputs[i] = span_of(&self.inputs[i], 0);
        }
        for o in 0..O {
            let (output, is_wanted) = (&self.outputs[o], !self.outputs[o].address.is_null());
            let span = span_of(output, usize::from(is_wanted));
            outputs[o] = if is_wanted { span } else { [0; 2] };
        }
        let apart = |one: [u64; 2], other: [u64; 2]| (one[1] <= other[0]) | (other[1] <= one[0]);
        for o in 0..O {
            inputs.iter().chain(&outputs[..o]).for_each(|&other| usual &= apart(outputs[o], other));
        }
        usual && inputs.iter().all(|input| input[0] != 0)
    }

    #[inline(never)]
    fn check_closely(self) -> Result<[bool; I], Error> {
        let (mut too_large, mut missing) = (false, false);
        for array in &self.inputs {
            too_large |= is_too_large(array);
            missing |= array.address.is_null() && array.len() > 0;
        }
        if too_large || self.outputs.iter().any(is_too_large) {
            return Err(Error::TooLarge);
        } else if missing {
            return Err(Error::NullPointer);
        }
        let mut overwritten = [false; I];
        for o in 0..O {
            let output = &self.outputs[o];
            if !is_used(output) {
                continue;
            }
            let [low, high] = span(output);
            let clash = |other: &Layout| {
                let [start, end] = span(other);
                start < high && low < end && is_used(other) && overlap(output, other)
            };
            let simple =
                output.shape[1] == 1 && output.strides[0] >= output.element.size() as isize;
            if (!simple && folds_on_itself(output)) || self.outputs[..o].iter().any(clash) {
                return Err(Error::Overlap);
            }
            for i in 0..I {
                let input = &self.inputs[i];
                if self.in_place && input.address == output.address && input == output {
                    overwritten[i] = true;
                } else if !self.reads_once(input) && clash(input) {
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

    /// The arrays as columns. Each that is not NULL must have the elements that it claims.
    #[inline(always)]
    pub unsafe fn open<'a>(&self) -> Result<([Input<'a>; I], [Option<Output<'a>>; O]), Error> {
        let overwritten = self.check()?;
        let shared = overwritten.contains(&true);
        // Plain loops, because `array::from_fn` stays out of line and doubles the cost of a call.
        let (mut inputs, mut outputs) = ([Input::plain(&[]); I], [const { None }; O]);
        for (i, layout) in self.inputs.iter().enumerate() {
            // SAFETY: it is not NULL, and only an output known to be the same array writes it.
            inputs[i] = unsafe { input(layout, self.reads_once(layout), overwritten[i]) };
        }
        for (o, layout) in self.outputs.iter().enumerate() {
            // SAFETY: it shares no byte with another array, but for an input that was told so.
            outputs[o] = unsafe { output(layout, shared) };
        }
        Ok((inputs, outputs))
    }
}

#[inline(always)]
fn is_used(array: &Layout) -> bool {
    !array.address.is_null() && array.len() > 0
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
            let solver = setup().inspect_err(|_| {
                outputs.iter_mut().flatten().for_each(|output| output.fill(f64::NAN));
            })?;
            solve(&solver, inputs, outputs)
        },
    ))
}

/// The whole of an element-by-element call on arrays of `n` doubles.
#[inline(always)]
pub unsafe fn with_doubles<'a, S, const I: usize, const O: usize>(
    setup: impl FnOnce() -> Result<S, Error>,
    n: usize,
    inputs: [*const f64; I],
    outputs: [*mut f64; O],
    solve: impl FnOnce(&S, [Input<'a>; I], [Option<Output<'a>>; O]) -> Result<(), Error>,
) -> geodarc_status {
    // SAFETY: the caller vouches for the arrays.
    unsafe { with_arrays(setup, || Ok(Arrays::of(n, inputs, outputs)), solve) }
}

/// The addresses of the inputs and outputs of a call on `n` doubles side by side.
pub type Doubles<const I: usize, const O: usize> = (usize, [*const f64; I], [*mut f64; O]);

/// The usual call, in a fraction of the time that describing its arrays takes: `solve` gets them as
/// slices. If anything is unusual or refused, the whole is left to `otherwise`.
#[inline(always)]
pub unsafe fn with_slices<S, const I: usize, const O: usize>(
    setup: impl FnOnce() -> Result<S, Error>,
    arrays: Option<Doubles<I, O>>,
    solve: impl FnOnce(&S, [&[f64]; I], Outputs<O>) -> Result<(), Error>,
    otherwise: impl FnOnce() -> geodarc_status,
) -> geodarc_status {
    #[inline(never)]
    fn apart(call: impl FnOnce() -> geodarc_status) -> geodarc_status {
        call()
    }
    let Some((n, inputs, outputs)) = arrays.filter(are_slices) else { return apart(otherwise) };
    let solved = guarded(
        #[inline(always)]
        || {
            let Ok(solver) = setup() else { return Ok(false) };
            // SAFETY: the caller vouches for the elements, and `are_slices` for the rest.
            let (inputs, outputs) = unsafe {
                (
                    inputs.map(|p| slice::from_raw_parts(p, n)),
                    outputs.map(|p| (!p.is_null()).then(|| slice::from_raw_parts_mut(p, n))),
                )
            };
            solve(&solver, inputs, outputs).map(|()| true)
        },
    );
    if solved == Ok(false) { apart(otherwise) } else { status_of(solved) }
}

/// Whether the arrays are aligned, the inputs are there, and no output meets another array.
#[inline(always)]
fn are_slices<const I: usize, const O: usize>(&(n, inputs, outputs): &Doubles<I, O>) -> bool {
    let apart = |one: *mut f64, other: *const f64| {
        one.addr().abs_diff(other.addr()) / size_of::<f64>() >= n
    };
    let mut usual = n <= isize::MAX as usize / size_of::<f64>();
    inputs.iter().for_each(|input| usual &= !input.is_null() & input.is_aligned());
    for (o, &output) in outputs.iter().enumerate().filter(|(_, output)| !output.is_null()) {
        usual &= output.is_aligned();
        inputs.iter().for_each(|&input| usual &= apart(output, input));
        outputs[..o].iter().for_each(|&other| usual &= apart(output, other));
    }
    usual
}

/// The value at `source`, which may be unaligned.
#[inline(always)]
pub unsafe fn get<T>(source: *const T) -> Result<T, Error> {
    // SAFETY: the caller vouches for a pointer that is not NULL.
    if source.is_null() { Err(Error::NullPointer) } else { Ok(unsafe { source.read_unaligned() }) }
}

/// Stores `value`, unless `target` is NULL. Old COMMON blocks can leave it unaligned.
#[inline]
pub unsafe fn put<T>(target: *mut T, value: T) {
    if !target.is_null() {
        // SAFETY: the caller vouches for a pointer that is not NULL.
        unsafe { target.write_unaligned(value) };
    }
}
