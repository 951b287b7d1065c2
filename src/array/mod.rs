//! Applies a kernel to one element or to arrays of them: blocks, tails, refusals and threads.

mod column;
mod columns;
mod floats;
pub mod kernels;
pub mod matrix;
pub mod parallel;
mod run;
mod sorting;
mod sweep;

pub use column::{Input, Output};
pub(crate) use column::{Quantity, Sink, Source};
pub use columns::{Columns, MAX_COLUMNS, Scratch, columns, common_len, plain, refuse};
pub use run::{Run, chained, if_usual};
pub use sorting::{Sieve, Sorter};
pub use sweep::Outputs;

use crate::error::{Bound, Error};
use crate::lanes::{Backend, Block, Lanes, Mask, Real};
use crate::refusal::Refusal;

/// A function from `I` numbers to `O` numbers, in every lane at once.
/// Its methods must be `#[inline(always)]`.
pub trait Kernel<const I: usize, const O: usize>: Sync {
    /// The fewest elements that repay starting a thread: about 0.3 ms of work.
    const GRAIN: usize = 32_768;

    /// Whether to run several vectors at once. A long kernel gains too little for the code it adds.
    const BUNDLED: bool = true;

    /// What becomes of the lanes that [`Kernel::solve`] cannot finish.
    const HARD: Hard = Hard::Never;

    /// Whether it has a [`Kernel::solve_each`] of its own, which runs in stages. Its [`Kernel::solve`] is
    /// then [`chained`].
    const STAGED: bool = false;

    /// Whether it has a copy that emulates multiply-add in vectors, for processors that lack it. That is several times
    /// as fast there, and is kept for the geodesic problems because it takes long to compile.
    const UNFUSED: bool = Self::STAGED;

    /// The valid range of each input.
    fn bounds(&self) -> [Bound; I];

    /// The outputs, and the lanes that are hard.
    /// Must return on any input, valid or not.
    fn solve<L: Lanes>(&self, inputs: [Real<L>; I]) -> ([Real<L>; O], Mask<L>);

    /// The same for a block of at most `N` bundles, each of whose results it hands to `finish`. Unless the
    /// kernel is staged, `N` is 1.
    #[inline(always)]
    fn solve_each<L: Lanes, const N: usize>(
        &self,
        block: impl Block<L, I>,
        mut finish: impl FnMut(usize, [Real<L>; O], Mask<L>),
    ) {
        let (outputs, hard) = self.solve(block.inputs(0));
        finish(0, outputs, hard);
    }

    /// The slow way, for valid input only.
    #[inline(always)]
    fn rescue<L: Lanes>(&self, inputs: [Real<L>; I]) -> [Real<L>; O] {
        self.solve(inputs).0
    }

    /// The slow way for one valid element, which may yet be refused.
    fn solve_alone(&self, _: [f64; I]) -> Result<[f64; O], Refusal> {
        Err(Error::Internal.into())
    }
}

/// A kernel's way for one usual element, for callers whose own formula takes some tens of nanoseconds.
pub trait Shortcut<const I: usize, const O: usize> {
    /// If it has no multiply-add and no use for `L`, any processor runs it as it is.
    const IS_PLAIN: bool = false;

    /// The kernel's own bits, unless the input is unusual or invalid. `L` has the lanes of a single call.
    /// It may skip its last outputs, if they are unwanted.
    /// Must be `#[inline(always)]`, and never panic.
    fn shortcut<L: Lanes>(&self, inputs: [f64; I], unwanted: u32) -> Option<[f64; O]>;
}

/// How a kernel's hard lanes are finished.
#[derive(Clone, Copy, PartialEq)]
pub enum Hard {
    Never,
    /// By [`Kernel::rescue`], gathered into vectors.
    Together,
    /// By [`Kernel::solve_alone`].
    OneByOne,
}

/// Where the work is done.
#[derive(Clone, Copy, Debug)]
pub struct Executor {
    pub parallel: bool,
}

impl Executor {
    #[inline(always)]
    pub fn new(parallel: bool) -> Self {
        Self { parallel }
    }

    #[inline(always)]
    pub fn backend(self) -> Backend {
        Backend::chosen()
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

/// The first lane of each.
#[inline(always)]
pub fn first_lanes<L: Lanes, const N: usize>(lanes: [Real<L>; N]) -> [f64; N] {
    let mut values = [0.0; N];
    for i in 0..N {
        values[i] = lanes[i].lane(0);
    }
    values
}
