//! The arrays of one call, in which an output may also be an input.

use std::{array, mem};

use super::{Kernel, Outputs, sweep};
use crate::error::Error;
use crate::lanes::Backend;

/// Where one input comes from.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    Slice(&'a [f64]),
    /// The output with this index, which the call will overwrite.
    Output(usize),
    /// The whole numbers, from this one up.
    Count(usize),
}

/// `I` inputs and `O` optional outputs, all of length `len`.
pub struct Columns<'a, const I: usize, const O: usize> {
    pub len: usize,
    pub inputs: [Source<'a>; I],
    pub outputs: Outputs<'a, O>,
}

impl<'a, const I: usize, const O: usize> Columns<'a, I, O> {
    #[inline]
    pub fn new(inputs: [&'a [f64]; I], outputs: Outputs<'a, O>) -> Result<Self, Error> {
        let len = inputs[0].len();
        let inputs_match = inputs.iter().all(|input| input.len() == len);
        if inputs_match && outputs.iter().flatten().all(|output| output.len() == len) {
            Ok(Self { len, inputs: inputs.map(Source::Slice), outputs })
        } else {
            Err(Error::BadShape)
        }
    }

    /// The same call with only its first output.
    #[inline]
    pub fn first_output_only(self) -> Columns<'a, I, 1> {
        let first = self.outputs.into_iter().next().flatten();
        Columns { len: self.len, inputs: self.inputs, outputs: [first] }
    }

    /// Removes and returns up to `count` elements from the front; `None` once there are none.
    pub fn split_off(&mut self, count: usize) -> Option<Self> {
        let len = count.min(self.len);
        self.len -= len;
        let inputs = self.inputs.each_mut().map(|source| match source {
            Source::Slice(values) => Source::Slice(values.split_off(..len).unwrap_or_default()),
            Source::Output(o) => Source::Output(*o),
            Source::Count(first) => Source::Count(mem::replace(first, *first + len)),
        });
        let outputs = self.outputs.each_mut().map(|output| output.as_mut()?.split_off_mut(..len));
        (len > 0).then_some(Self { len, inputs, outputs })
    }

    /// Fills the outputs on this thread, and returns the first bad element's error.
    #[inline(always)]
    pub fn fill(self, backend: Backend, kernel: &impl Kernel<I, O>) -> Result<(), Error> {
        let mut inputs = [&[][..]; I];
        for i in 0..I {
            match self.inputs[i] {
                Source::Slice(values) => inputs[i] = values,
                _ => return self.fill_in_pieces(backend, kernel),
            }
        }
        sweep(backend, kernel, inputs, self.outputs)
    }

    /// Works a piece at a time, from copies of the inputs that are not plain slices.
    #[inline(never)]
    fn fill_in_pieces(mut self, backend: Backend, kernel: &impl Kernel<I, O>) -> Result<(), Error> {
        const PIECE: usize = 192;
        let mut copies = [[0.0; PIECE]; I];
        let mut status = Ok(());
        while let Some(Self { len, inputs, outputs }) = self.split_off(PIECE) {
            for (source, copy) in inputs.iter().zip(&mut copies) {
                match *source {
                    Source::Slice(_) => {}
                    Source::Output(o) => {
                        copy[..len].copy_from_slice(outputs[o].as_deref().unwrap_or_default())
                    }
                    Source::Count(first) => *copy = array::from_fn(|k| first as f64 + k as f64),
                }
            }
            let inputs = array::from_fn(|i| match inputs[i] {
                Source::Slice(values) => values,
                _ => &copies[i][..len],
            });
            status = status.and(sweep(backend, kernel, inputs, outputs));
        }
        status
    }
}
