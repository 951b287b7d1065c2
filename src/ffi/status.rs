//! Statuses, and the library's strings.

use libc::{c_char, size_t};

use super::generated::constants::GEODARC_OK;
pub use super::generated::constants::geodarc_status;
use crate::error::Error;
use crate::lanes::Backend;

#[inline(always)]
pub fn status_of<T>(result: Result<T, Error>) -> geodarc_status {
    result.map_or_else(|error| error as geodarc_status, |_| GEODARC_OK)
}

/// The cause of a status and the likely mistake, as one line of ASCII text.
/// Any number is allowed. The string is static: do not free it.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_status_message(status: geodarc_status) -> *const c_char {
    match Error::numbered(status) {
        Some(error) => error.message(),
        None if status == GEODARC_OK => c"success",
        None => c"not a geodarc status",
    }
    .as_ptr()
}

/// The library's version, such as "0.1.0". The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The instruction set in use: "avx512", "avx2", "neon" or "scalar". The string is static.
///
/// It is the best that the processor has, unless the environment variable GEODARC_BACKEND names a
/// weaker one when the library is first called. All give the same bits.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_backend() -> *const c_char {
    Backend::chosen().c_name().as_ptr()
}

/// Copies n characters. This is for Fortran, whose pure procedures cannot read a C string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_copy_text(n: size_t, text: *const c_char, copy: *mut c_char) {
    if !text.is_null() && !copy.is_null() {
        // SAFETY: each has n characters.
        unsafe { copy.copy_from(text, n) };
    }
}
