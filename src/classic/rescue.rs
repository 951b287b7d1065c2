//! The geodesic solver's answer to an inverse problem, in the terms of the classic routine.

use std::f64::consts::{PI, TAU};

use super::{Inverse, Kind, PATIENCE};
use crate::angle::Unit;
use crate::array::kernels::Report;
use crate::ellipsoid::Ellipsoid;
use crate::error::{Bound, Error};
use crate::geodesic::Geodesic;
use crate::geodesic::{Series, Span};
use crate::lanes::{Angle, Circle, Lanes, Real};
use crate::solver::Solver;

/// Reports faz, baz, s, σ₁₂ and ω₁₂.
struct AuxiliarySphere;

impl Report<5> for AuxiliarySphere {
    #[inline(always)]
    fn of<L: Lanes>(
        &self,
        _: &Series,
        _: &Span<L>,
        geodesic: &Geodesic<L>,
        circle: &Circle,
    ) -> [Real<L>; 5] {
        let triangle = &geodesic.triangle;
        let (faz, baz) = triangle.azimuths(circle);
        let omega = Angle::atan2(triangle.omega.sin, triangle.omega.cos);
        [faz, baz, geodesic.distance, triangle.arc().to(circle), omega.to(circle)]
    }
}

#[cold]
pub fn rescue(a: f64, f: f64, [lat1, lon1, lat2, lon2]: [f64; 4]) -> Result<Inverse, Error> {
    let solver = Solver::new(Ellipsoid::new(a, f), Unit::Radians)?;
    let points = [lat1, in_bounds(lon1), lat2, in_bounds(lon2)];
    let [faz, baz, s, sig, lam] = solver.report(AuxiliarySphere, points)?;
    let kind = if PI - sig <= TAU * f.abs() { Kind::Antipodal } else { Kind::LongLine };
    Ok(Inverse { faz, baz, s, it: PATIENCE + 1, sig, lam, kind })
}

/// The classic routines take any finite longitude, and libm reduces it exactly.
fn in_bounds(lon: f64) -> f64 {
    if Bound::LONGITUDE.check(lon).is_ok() { lon } else { lon.sin().atan2(lon.cos()) }
}
