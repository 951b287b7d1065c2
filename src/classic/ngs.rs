//! The conventions of the National Geodetic Survey's other routines, over the solvers we have.

use std::f64::consts::{PI, TAU};

use super::Kind;
use crate::angle::Unit;
use crate::ellipsoid::Ellipsoid;
use crate::error::Error;
use crate::solver::{Inverse, Solver};

/// A routine's outputs, in its own order: (lat2, lon2, baz), or (faz, baz, s).
type Outputs = Result<[f64; 3], Error>;

/// What stands behind the routines that NGS wrote with Vincenty's series.
#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    Classic,
    Exact,
}

impl Method {
    pub fn invers(
        self,
        a: f64,
        rf: f64,
        [b1, l1, b2, l2]: [f64; 4],
    ) -> Result<super::Inverse, Error> {
        match self {
            Self::Classic => super::inverse(a, rf, b1, l1, b2, l2),
            Self::Exact => super::exact_inverse(a, rf, b1, l1, b2, l2),
        }
    }

    /// DIRCT1 and DIRCT2.
    pub fn dirct1(self, Ellipsoid { a, f }: Ellipsoid, [lat, lon, faz, s]: [f64; 4]) -> Outputs {
        let end = match self {
            Self::Classic => super::direct(a, f, lat, lon, faz, s)?,
            Self::Exact => super::exact_direct(a, f, lat, lon, faz, s)?,
        };
        Ok([end.lat2, end.lon2, end.baz])
    }

    /// HTDP's DIRCT1 wraps its longitude and back azimuth, once.
    pub fn htdp_dirct1(self, ellipsoid: Ellipsoid, line: [f64; 4]) -> Outputs {
        let wrapped = |angle: f64| {
            let raised = if angle < 0.0 { angle + TAU } else { angle };
            if raised >= TAU { raised - TAU } else { raised }
        };
        self.dirct1(ellipsoid, line).map(|[lat2, lon2, baz]| [lat2, wrapped(lon2), wrapped(baz)])
    }

    /// HELINV, whose longitudes are positive west.
    pub fn helinv(self, ellipsoid: Ellipsoid, [lat1, west1, lat2, west2]: [f64; 4]) -> Outputs {
        self.line(ellipsoid, [lat1, -west1, lat2, -west2]).map(|line| [line.faz, line.baz, line.s])
    }

    /// INVER1, whose forward azimuth lies in [−π, π].
    pub fn inver1(self, ellipsoid: Ellipsoid, points: [f64; 4]) -> Outputs {
        let Inverse { s, faz, baz } = self.line(ellipsoid, points)?;
        Ok([if faz > PI { faz - TAU } else { faz }, baz, s])
    }

    /// Those two use Vincenty's series, so the classic routine keeps their last printed digit. They
    /// have no antipodal iteration, so there the best answer is free to stand.
    fn line(
        self,
        ellipsoid: Ellipsoid,
        points @ [lat1, lon1, lat2, lon2]: [f64; 4],
    ) -> Result<Inverse, Error> {
        let found = match self {
            Self::Classic => {
                super::inverse(ellipsoid.a, 1.0 / ellipsoid.f, lat1, lon1, lat2, lon2)?
            }
            Self::Exact => super::exact::solved(ellipsoid, points)?,
        };
        if found.s == 0.0 {
            return Ok(Inverse { s: 0.0, faz: 0.0, baz: PI });
        }
        // Adding 0 keeps −0 out of the printout.
        let line = Inverse { s: found.s, faz: found.faz + 0.0, baz: found.baz + 0.0 };
        match (self, found.kind) {
            (Self::Classic, Kind::Antipodal) => geodesic(ellipsoid, points).or(Ok(line)),
            _ => Ok(line),
        }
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
