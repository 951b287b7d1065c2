//! The FORTRAN 77 externals. `docs/migration.md` lists their arguments and conventions.
//!
//! Every argument comes by reference, and one variable may be both an input and an output, so
//! each routine reads all that it needs before it writes.

use libc::c_int;

use super::classic::{
    geodarc_direct, geodarc_gcdist, geodarc_gcdist_haversine, geodarc_gcdist_vincenty,
    geodarc_inverse,
};
use super::commons;
use super::guard::guarded;
use super::pointers::put;
use crate::classic::ngs;
use crate::ellipsoid::Ellipsoid;
use crate::error::Error;

type In = *const f64;
type Out = *mut f64;

/// # Safety
///
/// Each pointer must be readable. Old COMMON blocks can leave it unaligned.
unsafe fn read<const N: usize>(arguments: [In; N]) -> [f64; N] {
    // SAFETY: the caller vouches for the pointers.
    arguments.map(|argument| unsafe { argument.read_unaligned() })
}

/// The whole of a routine that reads `inputs` and writes `outputs`, which get NaN if it fails.
///
/// # Safety
///
/// Each input must be readable, and each output NULL or writable.
unsafe fn adapt<const I: usize, const O: usize>(
    inputs: [In; I],
    outputs: [Out; O],
    solve: impl FnOnce([f64; I]) -> Result<[f64; O], Error>,
) {
    // SAFETY: Fortran passes the address of a variable for each argument.
    unsafe {
        let given = read(inputs);
        let found = guarded(move || solve(given)).unwrap_or([f64::NAN; O]);
        outputs.into_iter().zip(found).for_each(|(output, value)| put(output, value));
    }
}

/// Calls one of the great-circle formulas.
///
/// # Safety
///
/// Each input must be readable.
unsafe fn sphere(formula: extern "C" fn(f64, f64, f64, f64, f64) -> f64, inputs: [In; 5]) -> f64 {
    // SAFETY: Fortran passes the address of a variable for each argument.
    let [r, lat1, long1, lat2, long2] = unsafe { read(inputs) };
    formula(r, lat1, long1, lat2, long2)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gcdist_(r: In, lat1: In, long1: In, lat2: In, long2: In) -> f64 {
    // SAFETY: the arguments are Fortran's.
    unsafe { sphere(geodarc_gcdist, [r, lat1, long1, lat2, long2]) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gcdist_haversine_(r: In, lat1: In, long1: In, lat2: In, long2: In) -> f64 {
    // SAFETY: the arguments are Fortran's.
    unsafe { sphere(geodarc_gcdist_haversine, [r, lat1, long1, lat2, long2]) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gcdist_vincenty_(r: In, lat1: In, long1: In, lat2: In, long2: In) -> f64 {
    // SAFETY: the arguments are Fortran's.
    unsafe { sphere(geodarc_gcdist_vincenty, [r, lat1, long1, lat2, long2]) }
}

/// NGS's INVERS and the article's `inverse` are one routine. Neither calls the other, because a
/// program may have replaced just one of the names.
macro_rules! vincenty_inverse {
    ($name:ident) => {
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $name(
            a: In,
            rf: In,
            b1: In,
            l1: In,
            b2: In,
            l2: In,
            faz: Out,
            baz: Out,
            s: Out,
            it: *mut c_int,
            sig: Out,
            lam: Out,
            kind: *mut c_int,
        ) {
            // SAFETY: the arguments are Fortran's.
            unsafe {
                let [a, rf, b1, l1, b2, l2] = read([a, rf, b1, l1, b2, l2]);
                geodarc_inverse(a, rf, b1, l1, b2, l2, faz, baz, s, it, sig, lam, kind);
            }
        }
    };
}

vincenty_inverse!(inverse_);
vincenty_inverse!(invers_);

#[unsafe(no_mangle)]
pub unsafe extern "C" fn direct_(
    a: In,
    f: In,
    glat1: In,
    glon1: In,
    glat2: Out,
    glon2: Out,
    faz: In,
    baz: Out,
    s: In,
) {
    // SAFETY: the arguments are Fortran's.
    unsafe {
        let [a, f, glat1, glon1, faz, s] = read([a, f, glat1, glon1, faz, s]);
        geodarc_direct(a, f, glat1, glon1, glat2, glon2, faz, baz, s);
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn dirct1_(
    lat1: In,
    lon1: In,
    lat2: Out,
    lon2: Out,
    faz: In,
    baz: Out,
    s: In,
) {
    let solve = |line| match commons::elipsoid() {
        Ok(ellipsoid) => ngs::Method::Classic.dirct1(ellipsoid, line),
        Err(_) => ngs::Method::Classic.htdp_dirct1(commons::htdp_const()?, line),
    };
    // SAFETY: the arguments are Fortran's.
    unsafe { adapt([lat1, lon1, faz, s], [lat2, lon2, baz], solve) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn dirct2_(
    lat1: In,
    lon1: In,
    lat2: Out,
    lon2: Out,
    faz: In,
    baz: Out,
    s: In,
) {
    let solve = |line| ngs::Method::Classic.dirct1(commons::ellips()?, line);
    // SAFETY: the arguments are Fortran's.
    unsafe { adapt([lat1, lon1, faz, s], [lat2, lon2, baz], solve) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn inver1_(
    lat1: In,
    lon1: In,
    lat2: In,
    lon2: In,
    faz: Out,
    baz: Out,
    s: Out,
) {
    let solve = |points| ngs::Method::Classic.inver1(commons::elipsoid()?, points);
    // SAFETY: the arguments are Fortran's.
    unsafe { adapt([lat1, lon1, lat2, lon2], [faz, baz, s], solve) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn helinv_(
    lat1: In,
    lon1: In,
    lat2: In,
    lon2: In,
    faz: Out,
    baz: Out,
    s: Out,
) {
    let solve = |points| ngs::Method::Classic.helinv(commons::htdp_const()?, points);
    // SAFETY: the arguments are Fortran's.
    unsafe { adapt([lat1, lon1, lat2, lon2], [faz, baz, s], solve) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gpnhri_(
    a: In,
    f: In,
    _esq: In,
    _pi: In,
    lat1: In,
    lon1: In,
    lat2: In,
    lon2: In,
    az1: Out,
    az2: Out,
    s: Out,
) {
    let solve = |[a, f, points @ ..]: [f64; 6]| ngs::gpnhri(Ellipsoid::new(a, f), points);
    // SAFETY: the arguments are Fortran's.
    unsafe { adapt([a, f, lat1, lon1, lat2, lon2], [az1, az2, s], solve) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gpnarc_(a: In, f: In, _esq: In, _pi: In, lat1: In, lat2: In, arc: Out) {
    let solve = |[a, f, lat1, lat2]: [f64; 4]| Ok([ngs::gpnarc(Ellipsoid::new(a, f), lat1, lat2)?]);
    // SAFETY: the arguments are Fortran's.
    unsafe { adapt([a, f, lat1, lat2], [arc], solve) }
}
