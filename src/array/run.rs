//! What can be done with any kernel.

use super::sweep::{Outputs, Single, single, sweep_in_order};
use super::{Kernel, sorting};
use crate::error::Error;
use crate::lanes::Backend;

pub trait Run<const I: usize, const O: usize>: Kernel<I, O> + Sized {
    /// Solves one element.
    #[inline(always)]
    fn single(&self, backend: Backend, inputs: [f64; I]) -> Result<[f64; O], Error> {
        single(backend, self, inputs)
    }

    /// The fast path for one valid element, and whether it is hard.
    #[inline(always)]
    fn attempt(&self, backend: Backend, inputs: [f64; I]) -> ([f64; O], bool) {
        backend.run_single(Single(self, &inputs))
    }

    /// Fills the outputs, which are as long as the inputs, and returns the first bad element's error.
    #[inline]
    fn sweep(
        &self,
        backend: Backend,
        inputs: [&[f64]; I],
        outputs: Outputs<O>,
    ) -> Result<(), Error> {
        if const { Self::SORTED }
            && inputs[0].len() >= sorting::WORD
            && let Some((widest, circle)) = self.short_lines()
        {
            sorting::sweep(backend, self, (widest, circle), inputs, outputs)
        } else {
            sweep_in_order(backend, self, inputs, outputs)
        }
    }
}

impl<K: Kernel<I, O>, const I: usize, const O: usize> Run<I, O> for K {}
