//! The handles of indexes, outlines and regions. A handle is the address of its storage.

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

/// The storage behind a handle, which is empty for NULL.
///
/// # Safety
///
/// The handle must be NULL, or stay live for `'a`.
#[inline(always)]
pub unsafe fn storage<'a, T>(handle: *const T) -> &'a [f64] {
    // SAFETY: the storage begins with its length, and never changes.
    unsafe {
        get(handle.cast())
            .map_or(&[], |first| slice::from_raw_parts(handle.cast(), store::length(first)))
    }
}

/// Whether a search may use threads. Refuses a NULL handle, and flags of another unit than the storage's.
#[inline(always)]
pub fn admit(storage: &[f64], flags: u32) -> Result<bool, Error> {
    if storage.is_empty() {
        return Err(Error::NullPointer);
    }
    let is_its_unit = unit_of(flags) == store::unit(storage);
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
            unsafe { store::storage(handle) }
        }
    };
}
pub(super) use on_a_handle;

/// Where the new storage goes.
pub enum Destination {
    Heap(Box<[f64]>),
    /// The table's outputs are the length of the storage, and the storage itself or NULL.
    Caller(Table),
}

/// A refusal, or the status that comes with the storage.
pub type Built = Result<Result<(), Error>, Error>;

/// Stores a handle for the storage that `build` fills, or NULL.
///
/// # Safety
///
/// `handle` must be NULL or writable.
pub unsafe fn create<T>(
    handle: *mut *mut T,
    build: impl FnOnce(&mut Destination) -> Built,
) -> geodarc_status {
    let mut destination = Destination::Heap(Box::default());
    let built = if handle.is_null() {
        Err(Error::NullPointer)
    } else {
        guarded(|| build(&mut destination))
    };
    let made = if let (Ok(_), Destination::Heap(storage)) = (built, destination) {
        Box::into_raw(storage)
    } else {
        ptr::null_mut::<[f64; 0]>()
    };
    // SAFETY: the caller vouches for the place, and the inputs, which it may lie among, have been read.
    unsafe { put(handle, made.cast()) };
    status_of(built.flatten())
}

/// Has `build` fill the caller's own storage.
pub fn store(table: Table, build: impl FnOnce(&mut Destination) -> Built) -> geodarc_status {
    status_of(guarded(|| build(&mut Destination::Caller(table))?))
}

/// # Safety
///
/// The handle must be NULL, or from [`create`] and not yet freed.
pub unsafe fn free<T>(handle: *mut T) {
    if !handle.is_null() {
        // SAFETY: the storage is a boxed slice.
        drop(unsafe {
            Box::from_raw(ptr::slice_from_raw_parts_mut(
                handle.cast::<f64>(),
                storage(handle).len(),
            ))
        });
    }
}

impl Destination {
    /// Has `build` fill storage of this length, unless only that was asked for. No output may overlap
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
            Self::Heap(storage) => {
                return store::allocate(words).map(|new| {
                    *storage = new;
                    build(storage)
                });
            }
            Self::Caller(table) => table,
        };
        // SAFETY: the caller vouches for the two columns, and `check` that nothing else has their bytes.
        unsafe {
            let counted = table.arrays::<0, 1>(|_| [1; 3], [1; 3])?;
            let storage = get(table.outputs.wrapping_add(1))?.layout([words, 1, 1])?;
            if !storage.address.is_null() && !storage.has_plain_rows() {
                return Err(Error::BadColumn);
            }
            Arrays { inputs, outputs: [counted.outputs[0], storage], in_place: false }.check()?;
            if let ([], [Some(mut count)]) = counted.open(&[])? {
                count.receive(Quantity::Count, Unit::Radians)?;
                if words as u64 > count.greatest_count() {
                    return Err(Error::TooLarge);
                }
                count.fill(words as f64);
            }
            let storage = (!storage.address.is_null())
                .then(|| slice::from_raw_parts_mut(storage.address.cast(), words));
            Ok(storage.map_or(Ok(()), build))
        }
    }
}
