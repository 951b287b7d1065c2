//! What the C layer needs to know of an operation that goes element by element.

use crate::array::{Input, Output, Quantity};
use crate::error::Error;
use crate::lanes::Lanes;

/// An operation, as the Rust methods that do its work. All but `many` must be `#[inline(always)]`.
pub trait Operation<const I: usize, const O: usize> {
    /// What C gives by address.
    type Body;
    /// What has those methods.
    type On<'a>;
    const QUANTITIES: [Quantity; O];
    /// What a refused element gets.
    const REFUSED: [f64; O] = [f64::NAN; O];
    /// If it has a [`Shortcut`](crate::array::Shortcut), whether that is plain.
    const SHORTCUT_IS_PLAIN: Option<bool> = None;

    /// Checks the body and the flags.
    ///
    /// # Safety
    ///
    /// The body must be NULL, or stay live for `'a`.
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error>;

    /// The body's own memory, which no output may overlap.
    ///
    /// # Safety
    ///
    /// As for [`Operation::setup`].
    #[inline(always)]
    unsafe fn storage<'a>(_: *const Self::Body) -> &'a [f64] {
        &[]
    }

    /// So many of the last outputs are `unwanted`, and may mean nothing.
    fn one(on: &Self::On<'_>, given: [f64; I], unwanted: u32) -> Result<[f64; O], Error>;

    /// The same by its kernel's shortcut, if the element is a usual one.
    #[inline(always)]
    fn shortcut<L: Lanes>(_: Self::On<'_>, _: [f64; I], _unwanted: u32) -> Option<[f64; O]> {
        None
    }

    /// Whether the results of `one` fit every type that a scalar output may have.
    #[inline(always)]
    fn suits_scalars(_: &Self::On<'_>) -> bool {
        true
    }

    fn many(
        on: &Self::On<'_>,
        inputs: [Input; I],
        outputs: [Option<Output>; O],
    ) -> Result<(), Error>;
}
