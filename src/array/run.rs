//! What can be done with any kernel.

use super::sweep::{Outputs, read, rescued, sweep, write};
use super::{Hard, Kernel, first_lanes, splat};
use crate::error::Error;
use crate::lanes::{Backend, Lanes, MAX_WIDTH, Mask, Real, Task, inlined};
use crate::refusal::{Refusal, check};

pub trait Run<const I: usize, const O: usize>: Kernel<I, O> + Sized {
    /// Solves one element. Out of line, the arguments and results would be copied in ways that stall the processor.
    #[inline(always)]
    fn single(&self, backend: Backend, inputs: [f64; I]) -> Result<[f64; O], Error> {
        self.single_or_refusal(backend, inputs).map_err(Refusal::keep)
    }

    /// The same, as part of a larger call.
    #[inline(always)]
    fn single_or_refusal(&self, backend: Backend, inputs: [f64; I]) -> Result<[f64; O], Refusal> {
        check(self.bounds(), inputs)?;
        match (self.attempt(backend, inputs), Self::HARD) {
            ((_, true), Hard::Together) => Ok(rescued_alone(backend, self, inputs)),
            ((_, true), Hard::OneByOne) => self.solve_alone(inputs),
            ((outputs, _), _) => Ok(outputs),
        }
    }

    /// The fast path for one valid element, and whether it is hard.
    #[inline(always)]
    fn attempt(&self, backend: Backend, inputs: [f64; I]) -> ([f64; O], bool) {
        backend.run_single(Single(self, &inputs))
    }

    /// Solves a bundle out of line, for another kernel. No lane may be hard.
    #[inline(never)]
    fn apart<L: Lanes>(&self, inputs: [Real<L>; I]) -> [Real<L>; O] {
        L::enabled(
            #[inline(always)]
            || self.solve(inputs).0,
        )
    }

    /// Fills the outputs, which are as long as the inputs, and refuses the first bad element.
    #[inline]
    fn sweep(
        &self,
        backend: Backend,
        inputs: [&[f64]; I],
        mut outputs: Outputs<O>,
    ) -> Result<(), Refusal> {
        match inputs[0].len() {
            0 => Ok(()),
            1 => {
                let result = self.single_or_refusal(backend, read(&inputs, 0));
                write(&mut outputs, 0, result.unwrap_or([f64::NAN; O]));
                result.map(drop)
            }
            len => sweep(backend.suited_to(len), self, inputs, outputs),
        }
    }
}

impl<K: Kernel<I, O>, const I: usize, const O: usize> Run<I, O> for K {}

/// [`Kernel::solve`] for a kernel that runs in stages: the same steps, in registers.
#[inline(always)]
pub fn chained<L: Lanes, const I: usize, const O: usize>(
    kernel: &impl Kernel<I, O>,
    inputs: [Real<L>; I],
) -> ([Real<L>; O], Mask<L>) {
    let mut found = (splat([0.0; O]), Mask::none());
    kernel.solve_each::<L, 1>(inputs, inlined!(|_, outputs, hard| found = (outputs, hard)));
    found
}

/// A whole kernel as a [`Shortcut`](super::Shortcut): its answer, unless the element is invalid or hard.
#[inline(always)]
pub fn if_usual<L: Lanes, const I: usize, const O: usize>(
    kernel: &impl Kernel<I, O>,
    inputs: [f64; I],
) -> Option<[f64; O]> {
    check(kernel.bounds(), inputs).ok()?;
    let (outputs, hard) = kernel.solve(splat::<L, I>(inputs));
    if hard.any() { None } else { Some(first_lanes(outputs)) }
}

struct Single<'a, K, const I: usize, const O: usize>(&'a K, &'a [f64; I]);

impl<K: Kernel<I, O>, const I: usize, const O: usize> Task for Single<'_, K, I, O> {
    type Output = ([f64; O], bool);
    type Module = K;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let (outputs, hard) = self.0.solve(splat::<L, I>(*self.1));
        (first_lanes(outputs), hard.any())
    }
}

#[cold]
#[inline(never)]
fn rescued_alone<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    inputs: [f64; I],
) -> [f64; O] {
    rescued(backend.suited_to(1), kernel, &inputs.map(|x| [x; MAX_WIDTH]), 1).map(|lanes| lanes[0])
}
