//! The conventions of the National Geodetic Survey's other routines, over the solvers we have.

use std::f64::consts::{PI, TAU};

use super::Kind;
use crate::angle::Unit;
use crate::ellipsoid::Ellipsoid;
use crate::error::Error;
use crate::solver::{Inverse, Solver};

/// A routine's outputs, in its own order: (lat2, lon2, baz), or (faz, baz, s).
type Outputs = Result<[f64; 3], Error>;

/// DIRCT1 and DIRCT2.
pub fn dirct1(Ellipsoid { a, f }: Ellipsoid, [lat, lon, faz, s]: [f64; 4]) -> Outputs {
    super::direct(a, f, lat, lon, faz, s).map(|end| [end.lat2, end.lon2, end.baz])
}

/// HTDP's DIRCT1 wraps its longitude and back azimuth, once.
pub fn htdp_dirct1(ellipsoid: Ellipsoid, line: [f64; 4]) -> Outputs {
    let wrapped = |angle: f64| {
        let raised = if angle < 0.0 { angle + TAU } else { angle };
        if raised >= TAU { raised - TAU } else { raised }
    };
    dirct1(ellipsoid, line).map(|[lat2, lon2, baz]| [lat2, wrapped(lon2), wrapped(baz)])
}

/// HELINV, whose longitudes are positive west.
pub fn helinv(ellipsoid: Ellipsoid, [lat1, west1, lat2, west2]: [f64; 4]) -> Outputs {
    vincenty(ellipsoid, [lat1, -west1, lat2, -west2]).map(|line| [line.faz, line.baz, line.s])
}

/// INVER1, whose forward azimuth lies in [−π, π].
pub fn inver1(ellipsoid: Ellipsoid, points: [f64; 4]) -> Outputs {
    let Inverse { s, faz, baz } = vincenty(ellipsoid, points)?;
    Ok([if faz > PI { faz - TAU } else { faz }, baz, s])
}

/// Those two use Vincenty's series, so the classic routine keeps their last printed digit. They
/// have no antipodal iteration, so there the best answer is free to stand.
fn vincenty(ellipsoid: Ellipsoid, [lat1, lon1, lat2, lon2]: [f64; 4]) -> Result<Inverse, Error> {
    let found = super::inverse(ellipsoid.a, 1.0 / ellipsoid.f, lat1, lon1, lat2, lon2)?;
    if found.s == 0.0 {
        return Ok(Inverse { s: 0.0, faz: 0.0, baz: PI });
    }
    // Adding 0 keeps −0 out of the printout.
    let series = Inverse { s: found.s, faz: found.faz + 0.0, baz: found.baz + 0.0 };
    match found.kind {
        Kind::LongLine => Ok(series),
        Kind::Antipodal => geodesic(ellipsoid, [lat1, lon1, lat2, lon2]).or(Ok(series)),
    }
}

/// GPNHRI, which points south for coincident points.
pub fn gpnhri(ellipsoid: Ellipsoid, points: [f64; 4]) -> Outputs {
    let Inverse { s, faz, baz } = geodesic(ellipsoid, points)?;
    Ok(if s == 0.0 { [PI, 0.0, 0.0] } else { [faz, baz, s] })
}

/// GPNARC: the arc of the meridian, negative southward.
pub fn gpnarc(ellipsoid: Ellipsoid, lat1: f64, lat2: f64) -> Result<f64, Error> {
    let arc = geodesic(ellipsoid, [lat1, 0.0, lat2, 0.0])?.s;
    Ok(if lat2 < lat1 { -arc } else { arc })
}

fn geodesic(ellipsoid: Ellipsoid, [lat1, lon1, lat2, lon2]: [f64; 4]) -> Result<Inverse, Error> {
    Solver::new(ellipsoid, Unit::Radians)?.inverse(lat1, lon1, lat2, lon2)
}
