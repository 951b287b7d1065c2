//! The way into an operation for one element: C's single calls, and Fortran's scalar ones.
//!
//! A program's own formula takes 20 to 60 ns, and passing arguments from check to dispatch to kernel
//! would take as long. So an operation that has a shortcut does all three in one function, in registers.
//! Whatever is unusual about a call goes the general way, which gives the same bits.

use std::hint::black_box;

use super::guard::{alone, caught, in_default_environment};
use super::operation::Operation;
use super::status::{geodarc_status, status_of};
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

/// The same, for an operation with `I` inputs and `O` outputs.
///
/// cbindgen:ignore
#[repr(C)]
pub struct Element<const I: usize, const O: usize> {
    pub flags: u32,
    pub unwanted: u32,
    pub status: geodarc_status,
    given: [f64; I],
    found: [f64; O],
}

impl<const I: usize, const O: usize> Element<I, O> {
    #[inline(always)]
    pub fn new(flags: u32, given: [f64; I]) -> Self {
        Self { flags, unwanted: 0, status: 0, given, found: [0.0; O] }
    }

    /// # Safety
    ///
    /// The element must be NULL, or be the caller's own for `'e`.
    #[inline(always)]
    pub unsafe fn at<'e>(element: *mut geodarc_element) -> Option<&'e mut Self> {
        const { assert!(size_of::<Self>() <= size_of::<geodarc_element>()) };
        // SAFETY: C's element begins with these members.
        unsafe { element.cast::<Self>().as_mut() }
    }

    #[inline(always)]
    pub fn given(&self) -> [f64; I] {
        let mut given = self.given;
        for i in 0..I {
            given[i] = alone(self.given[i]);
        }
        given
    }

    #[inline(always)]
    pub fn found(&self) -> [f64; O] {
        std::array::from_fn(|o| alone(self.found[o]))
    }

    #[inline(always)]
    fn answer(&mut self, found: [f64; O]) {
        for o in 0..O {
            self.found[o] = alone(found[o]);
        }
    }
}

/// The whole of a call.
///
/// # Safety
///
/// The body must be NULL or live.
#[inline(always)]
pub unsafe fn solve<Op: Operation<I, O>, const I: usize, const O: usize>(
    body: *const Op::Body,
    element: &mut Element<I, O>,
) {
    let call = Call::<Op, I, O> { body, element };
    if const { Op::SHORTCUT_IS_PLAIN.is_none() } {
        call.in_general();
    } else if const { matches!(Op::SHORTCUT_IS_PLAIN, Some(true)) } {
        call.run::<f64>();
    } else if let Some(backend) = Backend::if_chosen() {
        backend.run_single(call);
    } else {
        call.unusual();
    }
}

/// Its body is NULL or live. It has two words, so that it is itself passed in registers.
struct Call<'e, Op: Operation<I, O>, const I: usize, const O: usize> {
    body: *const Op::Body,
    element: &'e mut Element<I, O>,
}

impl<Op: Operation<I, O>, const I: usize, const O: usize> Call<'_, Op, I, O> {
    #[inline(always)]
    fn in_general(self) {
        let Self { body, element } = self;
        in_default_environment(
            #[inline(always)]
            || {
                let found = caught(
                    #[inline(always)]
                    || {
                        // SAFETY: the body is NULL or live.
                        let on = unsafe { Op::setup(body, element.flags)? };
                        Op::one(&on, element.given(), element.unwanted)
                    },
                );
                element.status = black_box(status_of(found));
                element.answer(found.unwrap_or(Op::REFUSED));
            },
        );
    }

    #[inline(never)]
    fn unusual(self) {
        self.in_general();
    }
}

impl<Op: Operation<I, O>, const I: usize, const O: usize> Task for Call<'_, Op, I, O> {
    type Output = ();
    type Module = Op;

    #[inline(always)]
    fn run<L: Lanes>(self) {
        // With no multiply-add there is nothing to gain.
        let is_answered = const { L::SPARE > 0 || matches!(Op::SHORTCUT_IS_PLAIN, Some(true)) }
            && in_default_environment(
                #[inline(always)]
                || {
                    let element = &mut *self.element;
                    // SAFETY: the body is NULL or live.
                    let on = unsafe { Op::setup(self.body, element.flags).ok()? };
                    element.answer(Op::shortcut::<L>(on, element.given(), element.unwanted)?);
                    Some(())
                },
            )
            .is_some();
        if is_answered {
            self.element.status = 0;
        } else {
            seldom();
            self.unusual();
        }
    }
}
