//! Applies a kernel to one element or to arrays of them: blocks, tails, refusals and threads.

mod columns;
pub mod kernels;
pub mod matrix;
pub mod parallel;
mod points;
mod sweep;

pub use columns::{Columns, Source};
pub use points::Points;
pub use sweep::{Outputs, sweep};

use crate::error::{Bound, Error};
use crate::lanes::{Backend, Lanes, Mask, Real, Task};

/// A function from `I` numbers to `O` numbers, in every lane at once.
/// Its methods must be `#[inline(always)]`.
pub trait Kernel<const I: usize, const O: usize>: Sync {
    /// The fewest elements that repay starting a thread: about 0.3 ms of work.
    const GRAIN: usize = 32_768;

    /// The valid range of each input.
    fn bounds(&self) -> [Bound; I];

    /// The outputs, and the lanes that need [`Kernel::rescue`] instead.
    /// Must return on any input, valid or not.
    fn solve<L: Lanes>(&self, inputs: [Real<L>; I]) -> ([Real<L>; O], Mask<L>);

    /// The slow way, for valid input only.
    #[inline(always)]
    fn rescue<L: Lanes>(&self, inputs: [Real<L>; I]) -> [Real<L>; O] {
        self.solve(inputs).0
    }
}

/// Where the work is done.
#[derive(Clone, Copy, Debug)]
pub struct Machine {
    pub backend: Backend,
    pub parallel: bool,
}

/// The error of the first input that is out of bounds.
#[inline(always)]
pub fn check<const I: usize>(bounds: [Bound; I], inputs: [f64; I]) -> Result<(), Error> {
    for i in 0..I {
        bounds[i].check(inputs[i])?;
    }
    Ok(())
}

/// Solves one element.
#[inline(always)]
pub fn single<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    inputs: [f64; I],
) -> Result<[f64; O], Error> {
    check(kernel.bounds(), inputs)?;
    Ok(backend.run_single(Single { kernel, inputs }))
}

struct Single<'a, K, const I: usize, const O: usize> {
    kernel: &'a K,
    inputs: [f64; I],
}

impl<K: Kernel<I, O>, const I: usize, const O: usize> Task for Single<'_, K, I, O> {
    type Output = [f64; O];

    #[inline(always)]
    fn run<L: Lanes>(self) -> [f64; O] {
        let inputs = splat::<L, I>(self.inputs);
        let (mut outputs, hard) = self.kernel.solve(inputs);
        if hard.any() {
            outputs = self.kernel.rescue(inputs);
        }
        let mut values = [0.0; O];
        for o in 0..O {
            values[o] = outputs[o].lane(0);
        }
        values
    }
}

/// Each value in every lane.
#[inline(always)]
pub fn splat<L: Lanes, const N: usize>(values: [f64; N]) -> [Real<L>; N] {
    let mut lanes = [Real::from(0.0); N];
    for i in 0..N {
        lanes[i] = Real::from(values[i]);
    }
    lanes
}
