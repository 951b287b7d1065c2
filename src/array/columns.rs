//! The arguments of one element-by-element call, brought to a kernel as slices of doubles.

use std::array;

use arrayvec::ArrayVec;

use super::column::{Input, Output, Quantity, Sink, Source};
use super::sweep::Outputs;
use crate::angle::Unit;
use crate::error::Error;
use crate::lanes::MAX_WIDTH;
use crate::refusal::Refusal;

/// More than any call has, with its inputs and its outputs together.
pub const MAX_COLUMNS: usize = 16;

/// `I` inputs and `O` optional outputs, all of length `len`. They are borrowed, since moving them
/// would cost a short call a fifth of its time.
pub struct Columns<'c, 'i, 'o, const I: usize, const O: usize> {
    pub len: usize,
    pub inputs: &'c [Input<'i>; I],
    pub outputs: &'c mut [Option<Output<'o>>; O],
}

/// Some consecutive elements of a call, for one thread.
pub struct Piece<'i, 'o, const I: usize, const O: usize> {
    pub start: usize,
    len: usize,
    inputs: [Input<'i>; I],
    outputs: [Option<Output<'o>>; O],
}

impl<'i, 'o, const I: usize, const O: usize> Piece<'i, 'o, I, O> {
    pub fn columns(&mut self) -> Columns<'_, 'i, 'o, I, O> {
        Columns { len: self.len, inputs: &self.inputs, outputs: &mut self.outputs }
    }
}

/// Fills outputs from inputs of the same length, and refuses the first bad element.
pub type Work<'w, const I: usize, const O: usize> =
    dyn Fn([&[f64]; I], Outputs<O>) -> Result<(), Refusal> + Sync + 'w;

/// Slices as outputs.
#[inline]
pub fn plain<const O: usize>(outputs: Outputs<'_, O>) -> [Option<Output<'_>>; O] {
    outputs.map(|output| output.map(Output::plain))
}

/// Fills each output with what a refused element gets.
pub fn refuse(outputs: &mut [Option<Output>], refused: &[f64]) {
    for (output, &value) in outputs.iter_mut().zip(refused) {
        output.iter_mut().for_each(|output| output.fill(value));
    }
}

/// Space on the stack, of which only what is used has to be cleared.
pub type Scratch<const N: usize> = ArrayVec<f64, N>;

/// `C` columns of `len` zeros, from scratch space that is empty.
#[inline(always)]
pub fn columns<const N: usize, const C: usize>(
    scratch: &mut Scratch<N>,
    len: usize,
) -> [&mut [f64]; C] {
    assert!(scratch.try_extend_from_slice(&const { [0.0; N] }[..C * len]).is_ok());
    let mut rest = &mut scratch[..];
    array::from_fn(|_| rest.split_off_mut(..len).unwrap_or_default())
}

/// The length that all share, or [`Error::BadShape`]. Single values alone make one element.
#[inline(always)]
pub fn common_len(inputs: &[Input], outputs: &[Option<Output>]) -> Result<usize, Error> {
    let (mut common, mut agree) = (None, true);
    for input in inputs {
        agree &= input.len().is_none_or(|len| *common.get_or_insert(len) == len);
    }
    for output in outputs {
        agree &= output.as_ref().is_none_or(|x| *common.get_or_insert(x.len()) == x.len());
    }
    if agree { Ok(common.unwrap_or(1)) } else { Err(Error::BadShape) }
}

impl<'c, 'i, 'o, const I: usize, const O: usize> Columns<'c, 'i, 'o, I, O> {
    #[inline(always)]
    pub fn new(
        inputs: &'c [Input<'i>; I],
        outputs: &'c mut [Option<Output<'o>>; O],
        quantities: [Quantity; O],
        unit: Unit,
    ) -> Result<Self, Error> {
        for o in 0..O {
            if let Some(output) = &mut outputs[o] {
                output.receive(quantities[o], unit)?;
            }
        }
        Ok(Self { len: common_len(inputs, outputs)?, inputs, outputs })
    }

    /// Takes the outputs, in pieces of this size.
    pub fn pieces(&mut self, size: usize) -> impl Iterator<Item = Piece<'i, 'o, I, O>> {
        (0..self.len).step_by(size).map(move |start| self.take(start, size.min(self.len - start)))
    }

    /// Takes the next `len` outputs, once the first `start` have gone.
    pub fn take(&mut self, start: usize, len: usize) -> Piece<'i, 'o, I, O> {
        let inputs = self.inputs.map(|input| input.part(start..start + len));
        let outputs = self.outputs.each_mut().map(|output| Some(output.as_mut()?.split_off(len)));
        Piece { start, len, inputs, outputs }
    }

    #[inline(always)]
    pub fn set(&mut self, index: usize, values: [f64; O]) {
        for o in 0..O {
            if let Some(output) = &mut self.outputs[o] {
                output.write(index, &[values[o]]);
            }
        }
    }

    /// Gives every output NaN.
    pub fn refuse(&mut self) {
        refuse(self.outputs, &[f64::NAN; O]);
    }

    /// Does the work on this thread.
    #[inline(always)]
    pub fn fill(&mut self, work: &Work<I, O>) -> Result<(), Refusal> {
        let len = self.len;
        match self.as_slices() {
            Some((inputs, outputs)) => work(inputs, outputs),
            None => fill_in_pieces(len, self.inputs, self.outputs, &|inputs, outputs| {
                work(array::from_fn(|i| inputs[i]), array::from_fn(|o| outputs[o].take()))
            }),
        }
    }

    #[inline(always)]
    fn as_slices(&mut self) -> Option<([&'i [f64]; I], Outputs<'_, O>)> {
        let (mut inputs, mut outputs) = ([&[][..]; I], [const { None }; O]);
        for i in 0..I {
            let Source::Slice(values) = self.inputs[i].0 else { return None };
            inputs[i] = values;
        }
        for (slot, output) in outputs.iter_mut().zip(&mut *self.outputs) {
            if let Some(output) = output {
                *slot = Some(output.as_slice(0, self.len)?);
            }
        }
        Some((inputs, outputs))
    }
}

/// [`Work`] for any number of columns.
type AnyWork<'w> = dyn Fn(&[&[f64]], &mut [Option<&mut [f64]>]) -> Result<(), Refusal> + 'w;

/// Works a piece at a time, with copies on the stack of whatever is not a slice of doubles.
#[inline(never)]
fn fill_in_pieces(
    total: usize,
    inputs: &[Input],
    outputs: &mut [Option<Output>],
    work: &AnyWork,
) -> Result<(), Refusal> {
    const SCRATCH: usize = 1536;
    let (count, mut scratch) = (inputs.len() + outputs.len(), Scratch::<SCRATCH>::new());
    let piece = if total.saturating_mul(count) <= SCRATCH {
        total
    } else {
        SCRATCH / count / MAX_WIDTH * MAX_WIDTH
    };
    let [scratch] = columns(&mut scratch, count * piece);
    let (given, found) = scratch.split_at_mut(inputs.len() * piece);
    let (mut start, mut status) = (0, Ok(()));
    while start < total {
        let len = row_from(start, inputs, outputs).min(piece).min(total - start);
        let (mut views, mut rest) = ([&[][..]; MAX_COLUMNS], &mut *given);
        for (view, input) in views.iter_mut().zip(inputs) {
            let copy = rest.split_off_mut(..piece).unwrap_or_default();
            *view = match input.0 {
                Source::Value(value) => {
                    if start == 0 {
                        copy.fill(value);
                    }
                    &copy[..len]
                }
                _ => input.view(start, &mut copy[..len]),
            };
        }
        let (mut places, mut rest) = ([const { None }; MAX_COLUMNS], &mut *found);
        let mut copied = 0u32;
        for (o, (place, output)) in places.iter_mut().zip(&mut *outputs).enumerate() {
            let copy = rest.split_off_mut(..piece).unwrap_or_default();
            let Some(output) = output else { continue };
            let direct = output.as_slice(start, len);
            copied |= u32::from(direct.is_none()) << o;
            *place = direct.or(Some(&mut copy[..len]));
        }
        status = status.and(work(&views, &mut places).map_err(|refusal| refusal.after(start)));
        for (o, output) in outputs.iter_mut().enumerate() {
            if let Some(output) = output.as_mut().filter(|_| copied >> o & 1 != 0) {
                output.write(start, &found[o * piece..][..len]);
            }
        }
        start += len;
    }
    status
}

/// How many elements are left in a row that is long enough to be worked on where it lies.
fn row_from(start: usize, inputs: &[Input], outputs: &[Option<Output>]) -> usize {
    const LONG: usize = 4 * MAX_WIDTH;
    let inputs = inputs.iter().filter_map(|input| match &input.0 {
        Source::Strided(reader) => reader.window().plain_run(start, LONG),
        _ => None,
    });
    let outputs = outputs.iter().flatten().filter_map(|output| match &output.0 {
        Sink::Strided(writer) => writer.window().plain_run(start, LONG),
        Sink::Slice(_) => None,
    });
    inputs.chain(outputs).min().unwrap_or(usize::MAX)
}
