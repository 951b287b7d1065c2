//! The bodies as C gives them, and what a body and the flags make.

use super::generated::constants::{
    GEODARC_BY_ARC, GEODARC_DEGREES, GEODARC_PARALLEL, GEODARC_UNROLL,
};
use super::guard::alone;
use crate::{Ellipsoid, Error, Solver, Tracer, Triaxial, Unit};

/// An ellipsoid of revolution. It is plain data: there is nothing to initialise or free.
/// The named ones are from the EPSG registry and the IAU's report of 2015, in metres unless they say
/// otherwise.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct geodarc_ellipsoid {
    /// The equatorial radius: finite and positive. It sets the unit of every length.
    pub a: f64,
    /// The flattening (a - b) / a, in [-0.2, 0.2]: 0 for a sphere, negative for a prolate body.
    pub f: f64,
}

/// An ellipsoid with three semiaxes, in any order of size. Each is finite, positive, and at least
/// a millionth of the largest. They set the unit of every length.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct geodarc_triaxial {
    /// Along x, toward longitude 0.
    pub a: f64,
    /// Along y, toward 90 degrees east.
    pub b: f64,
    /// Along z, toward the north pole.
    pub c: f64,
}

impl geodarc_ellipsoid {
    pub(super) const fn of(Ellipsoid { a, f }: Ellipsoid) -> Self {
        Self { a, f }
    }
}

#[inline(always)]
pub fn unit_of(flags: u32) -> Unit {
    if flags & GEODARC_DEGREES == 0 { Unit::Radians } else { Unit::Degrees }
}

/// Whether threads are allowed. Refuses any flag but that and the unit.
#[inline(always)]
pub fn is_parallel(flags: u32) -> Result<bool, Error> {
    let is_known = flags & !(GEODARC_DEGREES | GEODARC_PARALLEL) == 0;
    is_known.then_some(flags & GEODARC_PARALLEL != 0).ok_or(Error::BadFlags)
}

#[inline(always)]
pub fn solver(e: geodarc_ellipsoid, flags: u32) -> Result<Solver, Error> {
    let parallel = is_parallel(flags)?;
    Ok(Solver::new(Ellipsoid::new(alone(e.a), alone(e.f)), unit_of(flags))?.parallel(parallel))
}

#[inline(always)]
pub fn sphere(r: f64, flags: u32) -> Result<Solver, Error> {
    solver(geodarc_ellipsoid { a: r, f: 0.0 }, flags)
}

/// For a call that needs no body.
#[inline(always)]
pub fn bodiless(flags: u32) -> Result<Solver, Error> {
    sphere(1.0, flags)
}

#[inline(always)]
pub fn tracer(e: geodarc_ellipsoid, flags: u32) -> Result<Tracer, Error> {
    let tracer = solver(e, flags & !(GEODARC_BY_ARC | GEODARC_UNROLL))?.tracer();
    Ok(tracer.by_arc(flags & GEODARC_BY_ARC != 0).unrolled(flags & GEODARC_UNROLL != 0))
}

#[inline(always)]
pub fn triaxial(t: geodarc_triaxial, flags: u32) -> Result<Triaxial, Error> {
    let parallel = is_parallel(flags)?;
    Ok(Triaxial::new([alone(t.a), alone(t.b), alone(t.c)], unit_of(flags))?.parallel(parallel))
}
