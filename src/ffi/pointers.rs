//! Turns a caller's pointers into slices, after refusing those that no slice can stand for.

use std::slice;

use super::guard::guarded;
use super::status::{geodarc_status, status_of};
use crate::array::{Columns, Source};
use crate::error::Error;

/// An array as the caller gave it.
#[derive(Clone, Copy, PartialEq)]
pub struct Raw(pub *const f64, pub usize);

impl Raw {
    /// The number of elements that may be touched.
    #[inline]
    fn extent(self) -> usize {
        if self.0.is_null() { 0 } else { self.1 }
    }

    #[inline]
    fn overlaps(self, other: Self) -> bool {
        let starts_in = |one: Self, other: Self| {
            one.0.addr().wrapping_sub(other.0.addr()) < other.1 * size_of::<f64>()
        };
        (starts_in(self, other) || starts_in(other, self)) && self.extent().min(other.extent()) > 0
    }

    /// The array must have passed [`check`] as an input that no output shares.
    #[inline]
    unsafe fn input<'a>(self) -> &'a [f64] {
        // SAFETY: it is not NULL, the caller vouches for its length, and nothing writes to it.
        if self.1 == 0 { &[] } else { unsafe { slice::from_raw_parts(self.0, self.1) } }
    }

    /// The array must have passed [`check`] as an output.
    #[inline]
    unsafe fn output<'a>(self) -> Option<&'a mut [f64]> {
        // SAFETY: it is not NULL, the caller vouches for its length, and no other slice covers it.
        (self.extent() > 0).then(|| unsafe { slice::from_raw_parts_mut(self.0.cast_mut(), self.1) })
    }
}

/// With `in_place`, an output may be the very same array as an input.
#[inline(always)]
fn check(inputs: &[Raw], outputs: &[Raw], in_place: bool) -> Result<(), Error> {
    if inputs.iter().chain(outputs).any(|array| array.1 > isize::MAX as usize / size_of::<f64>()) {
        return Err(Error::TooLarge);
    }
    if inputs.iter().any(|input| input.extent() < input.1) {
        return Err(Error::NullPointer);
    }
    for (o, &output) in outputs.iter().enumerate() {
        let clash = |&input: &Raw| input.overlaps(output) && !(in_place && input == output);
        if inputs.iter().any(clash) || outputs[..o].iter().any(|other| other.overlaps(output)) {
            return Err(Error::Overlap);
        }
    }
    Ok(())
}

/// Makes the call's solver, or else fills its outputs with NaN. They must have passed [`check`].
#[inline(always)]
unsafe fn prepare<S>(
    setup: impl FnOnce() -> Result<S, Error>,
    outputs: &[Raw],
) -> Result<S, Error> {
    setup().inspect_err(|_| {
        // SAFETY: the outputs were checked, and no slice of the inputs exists yet.
        let slices = outputs.iter().filter_map(|output| unsafe { output.output() });
        slices.for_each(|output| output.fill(f64::NAN));
    })
}

/// The whole of an element-by-element call on arrays of `n`.
#[inline(always)]
pub unsafe fn with_columns<S, const I: usize, const O: usize>(
    setup: impl FnOnce() -> Result<S, Error>,
    n: usize,
    inputs: [*const f64; I],
    outputs: [*mut f64; O],
    solve: impl FnOnce(&S, Columns<I, O>) -> Result<(), Error>,
) -> geodarc_status {
    status_of(guarded(|| {
        let (inputs, outputs) = (inputs.map(|p| Raw(p, n)), outputs.map(|p| Raw(p, n)));
        check(&inputs, &outputs, true)?;
        // SAFETY: `check` passed, and an input that is also an output gets no slice of its own.
        unsafe {
            let solver = prepare(setup, &outputs)?;
            let sources = inputs.map(|input| match outputs.iter().position(|&o| o == input) {
                Some(o) => Source::Output(o),
                None => Source::Slice(input.input()),
            });
            solve(
                &solver,
                Columns { len: n, inputs: sources, outputs: outputs.map(|output| output.output()) },
            )
        }
    }))
}

/// The whole of a call whose outputs may overlap nothing. An empty output arrives as `None`.
#[inline(always)]
pub unsafe fn with_slices<S, const I: usize, const O: usize>(
    setup: impl FnOnce() -> Result<S, Error>,
    inputs: [Raw; I],
    outputs: [Raw; O],
    solve: impl FnOnce(&S, [&[f64]; I], [Option<&mut [f64]>; O]) -> Result<(), Error>,
) -> geodarc_status {
    status_of(guarded(|| {
        check(&inputs, &outputs, false)?;
        // SAFETY: `check` passed.
        unsafe {
            let solver = prepare(setup, &outputs)?;
            solve(&solver, inputs.map(|input| input.input()), outputs.map(|output| output.output()))
        }
    }))
}

/// Stores `value`, unless `target` is NULL. Old COMMON blocks can leave it unaligned.
#[inline]
pub unsafe fn put<T>(target: *mut T, value: T) {
    if !target.is_null() {
        // SAFETY: the caller vouches for a pointer that is not NULL.
        unsafe { target.write_unaligned(value) };
    }
}
