//! The arrays of one call.

use crate::Error;

/// Where one input comes from.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    Slice(&'a [f64]),
    /// The output with this index, which the call will overwrite.
    Output(usize),
}

/// `I` inputs and `O` optional outputs, all of one length.
pub struct Columns<'a, const I: usize, const O: usize> {
    len: usize,
    inputs: [Source<'a>; I],
    outputs: [Option<&'a mut [f64]>; O],
}

impl<'a, const I: usize, const O: usize> Columns<'a, I, O> {
    #[inline]
    pub fn new(
        len: usize,
        inputs: [Source<'a>; I],
        outputs: [Option<&'a mut [f64]>; O],
    ) -> Result<Self, Error> {
        let columns = Self { len, inputs, outputs };
        let inputs_match = (0..I).all(|i| columns.input(i).len() == len);
        let outputs_match = columns.outputs.iter().flatten().all(|output| output.len() == len);
        if inputs_match && outputs_match { Ok(columns) } else { Err(Error::BadShape) }
    }

    #[inline]
    pub fn from_slices(
        inputs: [&'a [f64]; I],
        outputs: [Option<&'a mut [f64]>; O],
    ) -> Result<Self, Error> {
        Self::new(inputs[0].len(), inputs.map(Source::Slice), outputs)
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn input(&self, i: usize) -> &[f64] {
        match self.inputs[i] {
            Source::Slice(values) => values,
            Source::Output(o) => self.outputs[o].as_deref().unwrap_or_default(),
        }
    }

    #[inline(always)]
    pub fn output(&mut self, o: usize) -> Option<&mut [f64]> {
        self.outputs[o].as_deref_mut()
    }

    /// The inputs of one element.
    #[inline]
    pub fn read(&self, index: usize) -> [f64; I] {
        std::array::from_fn(|i| self.input(i)[index])
    }

    /// Sets the outputs of one element.
    #[inline]
    pub fn write(&mut self, index: usize, values: [f64; O]) {
        for (output, value) in self.outputs.iter_mut().zip(values) {
            if let Some(output) = output {
                output[index] = value;
            }
        }
    }

    /// The same call with only its first output.
    pub fn first_output_only(self) -> Columns<'a, I, 1> {
        Columns {
            len: self.len,
            inputs: self.inputs,
            outputs: [self.outputs.into_iter().next().flatten()],
        }
    }

    /// Removes and returns up to `count` elements from the front; `None` once there are none.
    pub fn split_off(&mut self, count: usize) -> Option<Self> {
        let len = count.min(self.len);
        self.len -= len;
        let inputs = self.inputs.each_mut().map(|source| match source {
            Source::Slice(values) => Source::Slice(values.split_off(..len).unwrap_or_default()),
            Source::Output(o) => Source::Output(*o),
        });
        let outputs = self.outputs.each_mut().map(|output| output.as_mut()?.split_off_mut(..len));
        (len > 0).then_some(Self { len, inputs, outputs })
    }
}
