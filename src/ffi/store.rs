//! The handles of indexes and outlines. A handle is the address of its block.

use std::{ptr, slice};

use super::columns::{Table, geodarc_column};
use super::guard::guarded;
use super::pointers::{get, put};
use super::read_flags;
use crate::angle::Unit;
use crate::array::{Output, Quantity};
use crate::error::Error;
use crate::search::store::Store;

/// The block behind a handle, which must be live, and whether the flags allow threads.
/// Refuses flags of another unit than the block's.
#[inline]
pub unsafe fn open<'a, T>(
    handle: *const T,
    flags: u32,
    others: u32,
) -> Result<(&'a [f64], bool), Error> {
    // SAFETY: a block begins with its length, and never changes.
    let block =
        unsafe { slice::from_raw_parts(handle.cast(), get(handle.cast::<f64>())? as usize) };
    let (unit, parallel) = read_flags(flags & !others)?;
    if unit == Store::<0>::open(block, false).solver.unit {
        Ok((block, parallel))
    } else {
        Err(Error::BadFlags)
    }
}

/// Stores a handle for the block that `make` gives, or NULL. `make` also gives the status.
pub unsafe fn create<T>(
    handle: *mut *mut T,
    make: impl FnOnce() -> Result<(Box<[f64]>, Result<(), Error>), Error>,
) -> Result<(), Error> {
    if handle.is_null() {
        return Err(Error::NullPointer);
    }
    // SAFETY: the caller vouches for a pointer that is not NULL.
    unsafe {
        put(handle, ptr::null_mut());
        let (block, status) = make()?;
        put(handle, Box::into_raw(block).cast());
        status
    }
}

/// The handle must be NULL, or from [`create`] and not yet freed.
pub unsafe fn free<T>(handle: *mut T) {
    // Even reading the length as a count can raise a floating-point exception.
    // SAFETY: the block is a boxed slice that begins with its length.
    let _ = guarded(|| unsafe {
        let len = get(handle.cast::<f64>())? as usize;
        drop(Box::from_raw(ptr::slice_from_raw_parts_mut(handle.cast::<f64>(), len)));
        Ok(())
    });
}

impl Table {
    /// Reports `words` in the first output, and gives the second as a block that long, unless it is NULL.
    pub unsafe fn storage<'a>(self, words: usize) -> Result<Option<&'a mut [f64]>, Error> {
        // SAFETY: the caller vouches for the two columns, and for that many doubles.
        unsafe {
            let ([], [count]) = self.arrays::<0, 1>(|_| [1; 3], [1; 3])?.open()?;
            if let Some(mut count) = count {
                count.receive(Quantity::Count, Unit::Radians)?;
                if words > Output::greatest_count(&count) {
                    return Err(Error::TooLarge);
                }
                count.fill(words as f64);
            }
            let block = get::<geodarc_column>(self.3.wrapping_add(1))?.layout([words, 1, 1])?;
            match block.address {
                address if address.is_null() => Ok(None),
                address if block.has_plain_rows() => {
                    Ok(Some(slice::from_raw_parts_mut(address.cast(), words)))
                }
                _ => Err(Error::BadColumn),
            }
        }
    }
}
