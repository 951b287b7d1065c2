//! What `relink/ngs.f90` and `relink/htdp.f90` call. Those are built into users' programs, so this
//! symbol stays, though `geodarc.h` does not offer it.

use super::NAN;
use super::guard::guarded;
use super::pointers::{get, put};
use crate::classic::{self, ngs};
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
    unsafe {
        let refused = [NAN, NAN, NAN, 0.0, NAN, NAN, 0.0];
        put(found, guarded(move || run(&get(name)?, get(given)?)).unwrap_or(refused));
    }
}

fn run(name: &[u8; 6], [a, f, inputs @ ..]: [f64; 6]) -> Result<[f64; 7], Error> {
    let (body, [p, q, r, s]) = (Ellipsoid::new(a, f), inputs);
    let [x, y, z] = match name {
        b"INVERS" => {
            let classic::Inverse { faz, baz, s, it, sig, lam, kind } =
                classic::inverse(a, f, p, q, r, s)?;
            return Ok([faz, baz, s, it.into(), sig, lam, (kind as i32).into()]);
        }
        b"DIRCT1" => ngs::dirct1(body, inputs)?,
        b"DIRCTH" => ngs::htdp_dirct1(body, inputs)?,
        b"INVER1" => ngs::inver1(body, inputs)?,
        b"HELINV" => ngs::helinv(body, inputs)?,
        b"GPNHRI" => ngs::gpnhri(body, inputs)?,
        b"GPNARC" => [ngs::gpnarc(body, p, q)?; 3],
        _ => return Err(Error::BadFlags),
    };
    Ok([x, y, z, 0.0, 0.0, 0.0, 0.0])
}
