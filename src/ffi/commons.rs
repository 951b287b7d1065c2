//! The ellipsoids in the host program's COMMON blocks, as they stand at this call.

use crate::ellipsoid::Ellipsoid;
use crate::error::Error;

// Each gives a block's address, or NULL if the program has none of that name.
unsafe extern "C" {
    safe fn geodarc_common_elipsoid() -> *const f64;
    safe fn geodarc_common_ellips() -> *const f64;
    safe fn geodarc_common_const() -> *const f64;
}

/// With no usable block there is no ellipsoid to guess.
const MISSING: Error = Error::BadRadius;

/// # Safety
///
/// The block must be NULL or have that many words.
unsafe fn word(block: *const f64, index: usize) -> Result<f64, Error> {
    // SAFETY: the caller vouches for the length.
    if block.is_null() { Err(MISSING) } else { Ok(unsafe { block.add(index).read_unaligned() }) }
}

/// `COMMON /ELIPSOID/ A, F`.
pub fn elipsoid() -> Result<Ellipsoid, Error> {
    let block = geodarc_common_elipsoid();
    // SAFETY: a program that calls NGS's routines lays the block out as they do.
    unsafe { Ok(Ellipsoid::new(word(block, 0)?, word(block, 1)?)) }
}

/// `COMMON /ELLIPS/ A, B, F, E2, EP2`.
pub fn ellips() -> Result<Ellipsoid, Error> {
    let block = geodarc_common_ellips();
    // SAFETY: a program that calls NGS's routines lays the block out as they do.
    unsafe { Ok(Ellipsoid::new(word(block, 0)?, word(block, 2)?)) }
}

/// HTDP's `COMMON /CONST/ A, F, …`. Other programs keep π and the degrees in a radian under that
/// name, so the block counts only if it starts like an ellipsoid.
pub fn htdp_const() -> Result<Ellipsoid, Error> {
    let block = geodarc_common_const();
    // SAFETY: the second word is read only if the first is a radius, which a flattening follows.
    let (a, f) = unsafe {
        let a = Some(word(block, 0)?).filter(|&a| a >= 100.0).ok_or(MISSING)?;
        (a, word(block, 1)?)
    };
    if f == 0.0 || f.abs() >= 1e-6 { Ellipsoid::new(a, f).check() } else { Err(MISSING) }
}
