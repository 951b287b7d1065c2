//! What NGS's routines in `relink/` call. Those are built into users' programs, so these symbols stay,
//! though `geodarc.h` does not offer them.

use std::array::from_fn;

use super::NAN;
use super::guard::{alone, caught, in_default_environment};
use super::pointers::{get, put_each};
use crate::classic;
use crate::classic::ngs::{self, Method};
use crate::ellipsoid::Ellipsoid;
use crate::error::Error;

/// Runs the routine with this name of six letters; `DIRCTH` is HTDP's `DIRCT1`. It is given a, f (for
/// `INVERS` 1/f) and four inputs, and finds up to seven outputs. Both are in the routine's own order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_ngs(
    name: *const [u8; 6],
    given: *const [f64; 6],
    found: *mut [f64; 7],
) {
    // SAFETY: each pointer is NULL or the caller's array.
    unsafe { answer(Method::Classic, name, given, found) }
}

/// The same on the geodesic solver.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_ngs_exact(
    name: *const [u8; 6],
    given: *const [f64; 6],
    found: *mut [f64; 7],
) {
    // SAFETY: as above.
    unsafe { answer(Method::Exact, name, given, found) }
}

/// # Safety
///
/// Each pointer must be NULL or have its array.
unsafe fn answer(
    method: Method,
    name: *const [u8; 6],
    given: *const [f64; 6],
    found: *mut [f64; 7],
) {
    let refused = [NAN, NAN, NAN, 0.0, NAN, NAN, 0.0];
    // SAFETY: the caller vouches for the pointers.
    in_default_environment(|| unsafe {
        let values = caught(|| {
            // Fortran has just stored these one by one.
            get(given.cast::<f64>())?;
            run(
                method,
                &get(name)?,
                from_fn(|i| alone(given.cast::<f64>().add(i).read_unaligned())),
            )
        });
        put_each(found, values.unwrap_or(refused));
    });
}

#[inline(always)]
fn run(method: Method, name: &[u8; 6], [a, f, inputs @ ..]: [f64; 6]) -> Result<[f64; 7], Error> {
    let (body, [p, q, ..]) = (Ellipsoid::new(a, f), inputs);
    let [x, y, z] = match name {
        b"INVERS" => {
            let classic::Inverse { faz, baz, s, it, sig, lam, kind } =
                method.invers(a, f, inputs)?;
            return Ok([faz, baz, s, it.into(), sig, lam, (kind as i32).into()]);
        }
        b"DIRCT1" => method.dirct1(body, inputs)?,
        b"DIRCTH" => method.htdp_dirct1(body, inputs)?,
        b"INVER1" => method.inver1(body, inputs)?,
        b"HELINV" => method.helinv(body, inputs)?,
        b"GPNHRI" => ngs::gpnhri(body, inputs)?,
        b"GPNARC" => [ngs::gpnarc(body, p, q)?; 3],
        _ => return Err(Error::BadFlags),
    };
    Ok([x, y, z, 0.0, 0.0, 0.0, 0.0])
}
