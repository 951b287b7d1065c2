//! The handles of indexes, outlines and regions. A handle is the address of its block.

use std::{ptr, slice};

use super::bodies::{is_parallel, unit_of};
use super::columns::Table;
use super::guard::guarded;
use super::pointers::{Arrays, get, put};
use super::status::{geodarc_status, status_of};
use crate::angle::Unit;
use crate::array::Quantity;
use crate::error::Error;
use crate::lanes::strided::Layout;
use crate::search::store;

/// The block behind a handle, which is empty for NULL.
///
/// # Safety
///
/// The handle must be NULL, or stay live for `'a`.
#[inline(always)]
pub unsafe fn block<'a, T>(handle: *const T) -> &'a [f64] {
    // SAFETY: a block begins with its length, and never changes.
    unsafe {
        get(handle.cast())
            .map_or(&[], |first| slice::from_raw_parts(handle.cast(), store::length(first)))
    }
}

/// Whether a search may use threads. Refuses no block, and flags of another unit than the block's.
#[inline(always)]
pub fn admit(block: &[f64], flags: u32) -> Result<bool, Error> {
    if block.is_empty() {
        return Err(Error::NullPointer);
    }
    let is_its_unit = unit_of(flags) == store::unit(block);
    if is_its_unit { is_parallel(flags) } else { Err(Error::BadFlags) }
}

/// The part of an [`Operation`](super::operation::Operation) whose body is a handle, of which `$open` makes a view.
macro_rules! on_a_handle {
    ($Handle:ty, $View:ident, $open:ident) => {
        type Body = $Handle;
        type On<'a> = $View<'a>;

        #[inline(always)]
        unsafe fn setup<'a>(handle: *const $Handle, flags: u32) -> Result<Self::On<'a>, Error> {
            // SAFETY: the caller vouches for the handle.
            unsafe { $open(handle, flags) }
        }

        #[inline(always)]
        unsafe fn storage<'a>(handle: *const $Handle) -> &'a [f64] {
            // SAFETY: the caller vouches for the handle.
            unsafe { store::block(handle) }
        }
    };
}
pub(super) use on_a_handle;

/// Where a new block goes.
pub enum Home {
    Heap(Box<[f64]>),
    /// The table's outputs are the length of the block, and its storage or NULL.
    Caller(Table),
}

/// A refusal, or the status that comes with a block.
pub type Built = Result<Result<(), Error>, Error>;

/// Stores a handle for the block that `build` fills, or NULL.
///
/// # Safety
///
/// `handle` must be NULL or writable.
pub unsafe fn create<T>(
    handle: *mut *mut T,
    build: impl FnOnce(&mut Home) -> Built,
) -> geodarc_status {
    let mut home = Home::Heap(Box::default());
    let built =
        if handle.is_null() { Err(Error::NullPointer) } else { guarded(|| build(&mut home)) };
    let made = if let (Ok(_), Home::Heap(block)) = (built, home) {
        Box::into_raw(block)
    } else {
        ptr::null_mut::<[f64; 0]>()
    };
    // SAFETY: the caller vouches for the place, and the inputs, which it may lie among, have been read.
    unsafe { put(handle, made.cast()) };
    status_of(built.flatten())
}

/// Has `build` fill the caller's own storage.
pub fn store(table: Table, build: impl FnOnce(&mut Home) -> Built) -> geodarc_status {
    status_of(guarded(|| build(&mut Home::Caller(table))?))
}

/// # Safety
///
/// The handle must be NULL, or from [`create`] and not yet freed.
pub unsafe fn free<T>(handle: *mut T) {
    if !handle.is_null() {
        // SAFETY: the block is a boxed slice.
        drop(unsafe {
            Box::from_raw(ptr::slice_from_raw_parts_mut(handle.cast::<f64>(), block(handle).len()))
        });
    }
}

impl Home {
    /// Has `build` fill a block of this length, unless only that was asked for. No output may overlap
    /// the other, or an input.
    ///
    /// # Safety
    ///
    /// A table must keep the rules for columns and have two outputs, the second of `words` doubles.
    pub unsafe fn fill<const I: usize>(
        &mut self,
        inputs: [Layout; I],
        words: usize,
        build: impl FnOnce(&mut [f64]) -> Result<(), Error>,
    ) -> Built {
        let table = match self {
            Self::Heap(block) => {
                return store::allocate(words).map(|new| {
                    *block = new;
                    build(block)
                });
            }
            Self::Caller(table) => table,
        };
        // SAFETY: the caller vouches for the two columns, and `check` that nothing else has their bytes.
        unsafe {
            let counted = table.arrays::<0, 1>(|_| [1; 3], [1; 3])?;
            let block = get(table.outputs.wrapping_add(1))?.layout([words, 1, 1])?;
            if !block.address.is_null() && !block.has_plain_rows() {
                return Err(Error::BadColumn);
            }
            Arrays { inputs, outputs: [counted.outputs[0], block], in_place: false }.check()?;
            if let ([], [Some(mut count)]) = counted.open(&[])? {
                count.receive(Quantity::Count, Unit::Radians)?;
                if words as u64 > count.greatest_count() {
                    return Err(Error::TooLarge);
                }
                count.fill(words as f64);
            }
            let block = (!block.address.is_null())
                .then(|| slice::from_raw_parts_mut(block.address.cast(), words));
            Ok(block.map_or(Ok(()), build))
        }
    }
}
