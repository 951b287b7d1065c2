//! Which element of a call was refused, and for which of its inputs.
//!
//! The interface returns only an [`Error`]. So as a refusal becomes one, its thread keeps the rest, from which
//! Fortran's `errmsg` is worded.

use std::cell::Cell;

use crate::error::{Bound, Error};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Refusal {
    pub error: Error,
    /// The place among the inputs of the one that is at fault, unless no one alone is.
    pub input: Option<u8>,
    /// That input's, which an output may since have replaced.
    pub value: f64,
    pub element: usize,
}

thread_local! {
    static LAST: Cell<Option<Refusal>> = const { Cell::new(None) };
}

impl Refusal {
    /// For one of an element's inputs.
    #[inline(always)]
    pub fn of(error: Error, input: usize, value: f64) -> Self {
        Self { error, input: Some(input as u8), value, element: 0 }
    }

    /// For the three inputs from `first` on, of which it names the largest.
    pub fn of_vector(error: Error, first: usize, vector: [f64; 3]) -> Self {
        let larger = |i: usize, j: usize| if vector[j].abs() > vector[i].abs() { j } else { i };
        let axis = larger(larger(0, 1), 2);
        Self::of(error, first + axis, vector[axis])
    }

    /// The same in a call that has so many more elements in front.
    #[inline]
    pub fn after(self, elements: usize) -> Self {
        Self { element: self.element + elements, ..self }
    }

    /// The same in a call that has so many more inputs in front.
    pub fn after_inputs(self, inputs: usize) -> Self {
        Self { input: self.input.map(|input| input + inputs as u8), ..self }
    }

    /// Its error, for the interface to return. As a `From`, this would spoil the inference of users' own errors.
    #[cold]
    #[inline(never)]
    pub fn keep(self) -> Error {
        LAST.set(Some(self));
        self.error
    }

    /// Changes what was kept when `error` was made, for a call that passed on only some of its arguments.
    #[cold]
    pub fn amend(error: Error, change: impl FnOnce(Self) -> Self) -> Error {
        LAST.set(LAST.get().map(change));
        error
    }

    /// This thread's latest.
    pub fn last() -> Option<Self> {
        LAST.get()
    }
}

/// For a whole call, or an element as a whole.
impl From<Error> for Refusal {
    #[inline]
    fn from(error: Error) -> Self {
        Self { error, input: None, value: 0.0, element: 0 }
    }
}

/// Refuses the first input that is out of bounds.
#[inline(always)]
pub fn check<const I: usize>(bounds: [Bound; I], inputs: [f64; I]) -> Result<(), Refusal> {
    for i in 0..I {
        if let Err(error) = bounds[i].check(inputs[i]) {
            return Err(Refusal::of(error, i, inputs[i]));
        }
    }
    Ok(())
}
