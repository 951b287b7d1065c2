//! The way into an operation on one element, whose numbers lie side by side.
//!
//! An orbit code's own formula takes 20 to 60 ns, and passing arguments from check to dispatch to kernel
//! would take as long. So the operations that replace such formulas do all three in one function, in
//! registers. Whatever is unusual about a call goes the general way, which gives the same bits.

use std::array;

use super::elementwise::Operation;
use super::guard::{alone, guarded_arithmetic, guarded_numbers};
use super::status::geodarc_status;
use crate::array::Shortcut;
use crate::error::Error;
use crate::lanes::{Backend, Lanes, Task, seldom};

/// The arguments of a _packed function, but for its body. Those functions are how Fortran calls for one
/// element, and other programs have no need of them.
#[repr(C)]
pub struct geodarc_element {
    /// The call's flags.
    pub flags: u32,
    /// How many of the last outputs are not wanted, and may mean nothing.
    pub unwanted: u32,
    /// Gets the call's status.
    pub status: geodarc_status,
    /// The inputs, and then the outputs.
    pub numbers: [f64; 12],
}

impl geodarc_element {
    #[inline(always)]
    pub(super) fn new<const I: usize>(flags: u32, given: [f64; I]) -> Self {
        let numbers = array::from_fn(|i| if i < I { given[i] } else { 0.0 });
        Self { flags, unwanted: 0, status: 0, numbers }
    }

    #[inline(always)]
    pub(super) fn given<const I: usize>(&self) -> [f64; I] {
        array::from_fn(|i| alone(self.numbers[i]))
    }
}

/// An operation that is one kernel, which has a shortcut.
pub trait OneKernel<const I: usize, const O: usize>: Operation<I, O> {
    type Kernel: Shortcut<I, O>;

    /// Must be `#[inline(always)]`.
    fn kernel(on: Self::On<'_>) -> Self::Kernel;
}

/// The whole of a call. `setup` is given the flags, and must read its numbers through pointers.
#[inline(never)]
pub fn packed<'a, Op: Operation<I, O>, const I: usize, const O: usize>(
    setup: impl FnOnce(u32) -> Result<Op::On<'a>, Error>,
    element: Option<&mut geodarc_element>,
) {
    let Some(element) = element else { return };
    let flags = element.flags;
    let (found, status) = guarded_numbers(element.given(), |given| Op::one(&setup(flags)?, given));
    element.numbers[I..I + O].copy_from_slice(&found);
    element.status = status;
}

/// The same, in registers if it can be.
#[inline(always)]
pub fn directly<'a, Op: OneKernel<I, O>, const I: usize, const O: usize>(
    setup: impl Copy + FnOnce(u32) -> Result<Op::On<'a>, Error>,
    element: Option<&mut geodarc_element>,
) {
    let Some(element) = element else { return seldom() };
    if const { Op::Kernel::IS_PLAIN } {
        InRegisters::<Op, _, I, O>(setup, element, []).run::<f64>();
    } else if let Some(backend) = Backend::if_chosen() {
        backend.run_single(InRegisters::<Op, _, I, O>(setup, element, []));
    } else {
        packed::<Op, I, O>(setup, Some(element));
    }
}

/// It has two words, so that it is itself passed in registers.
struct InRegisters<'e, Op, Setup, const I: usize, const O: usize>(
    Setup,
    &'e mut geodarc_element,
    [Op; 0],
);

impl<'a, Op, Setup, const I: usize, const O: usize> Task for InRegisters<'_, Op, Setup, I, O>
where
    Op: OneKernel<I, O>,
    Setup: Copy + FnOnce(u32) -> Result<Op::On<'a>, Error>,
{
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Self(setup, element, _) = self;
        // With no multiply-add there is nothing to gain.
        let is_answered = const { L::SPARE > 0 || Op::Kernel::IS_PLAIN }
            && guarded_arithmetic(
                #[inline(always)]
                || {
                    let kernel = Op::kernel(setup(element.flags).ok()?);
                    let found = kernel.shortcut::<L>(element.given(), element.unwanted)?;
                    for o in 0..O {
                        element.numbers[I + o] = alone(found[o]);
                    }
                    Some(())
                },
            )
            .is_some();
        if is_answered {
            element.status = 0;
        } else {
            seldom();
            packed::<Op, I, O>(setup, Some(element));
        }
    }
}
