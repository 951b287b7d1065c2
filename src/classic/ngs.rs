//! The conventions of the National Geodetic Survey's other routines, over the solvers we have.

use std::f64::consts::{PI, TAU};

use super::Kind;
use crate::angle::Unit;
use crate::ellipsoid::Ellipsoid;
use crate::error::Error;
use crate::solver::{Inverse, Solver};

/// A routine's outputs, in its own order: (lat2, lon2, baz), or (faz, baz, s).
type NgsOutputs = Result<[f64; 3], Error>;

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
    #[inline(always)]
    pub fn dirct1(self, Ellipsoid { a, f }: Ellipsoid, [lat, lon, faz, s]: [f64; 4]) -> NgsOutputs {
        let end = match self {
            Self::Classic => super::direct(a, f, lat, lon, faz, s)?,
            Self::Exact => super::exact_direct(a, f, lat, lon, faz, s)?,
        };
        Ok([end.lat2, end.lon2, end.baz])
    }

    /// HTDP's DIRCT1 wraps its longitude and back azimuth, once.
    #[inline(always)]
    pub fn htdp_dirct1(self, ellipsoid: Ellipsoid, line: [f64; 4]) -> NgsOutputs {
        let wrapped = |angle: f64| {
            let raised = if angle < 0.0 { angle + TAU } else { angle };
            if raised >= TAU { raised - TAU } else { raised }
        };
        self.dirct1(ellipsoid, line).map(|[lat2, lon2, baz]| [lat2, wrapped(lon2), wrapped(baz)])
    }

    /// HELINV, whose longitudes are positive west.
    pub fn helinv(self, ellipsoid: Ellipsoid, [lat1, west1, lat2, west2]: [f64; 4]) -> NgsOutputs {
        self.line(ellipsoid, [lat1, -west1, lat2, -west2]).map(|line| [line.faz, line.baz, line.s])
    }

    /// INVER1, whose forward azimuth lies in [−π, π].
    pub fn inver1(self, ellipsoid: Ellipsoid, points: [f64; 4]) -> NgsOutputs {
        let Inverse { s, faz, baz } = self.line(ellipsoid, points)?;
        Ok([if faz > PI { faz - TAU } else { faz }, baz, s])
    }

    /// Those two use Vincenty's series, so the classic routine keeps their last printed digit. They
    /// have no antipodal iteration, so there the best answer is free to stand.
    fn line(self, ellipsoid: Ellipsoid, points: [f64; 4]) -> Result<Inverse, Error> {
        let found = match self {
            Self::Classic => super::inverse::quick_inverse(ellipsoid, points)?,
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
pub fn gpnhri(ellipsoid: Ellipsoid, points: [f64; 4]) -> NgsOutputs {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn inver1_has_the_classic_inverse_to_well_under_its_printed_digits() {
        let mut rng = fastrand::Rng::with_seed(36);
        for round in 0..40_000 {
            let body =
                Ellipsoid::new(6378137.0, [1.0 / 298.257, 0.0, 0.006, 0.1, -0.003][round % 5]);
            let [lat, lon, north, east] =
                [1.57, 6.0, 1.57, 3.1].map(|x| x * (2.0 * rng.f64() - 1.0));
            let share = [1.0, 1e-2, 1e-4, 1.0][round % 4];
            let points @ [_, _, lat2, lon2] =
                [lat, lon, lat + share * (north - lat), lon + share * east];
            let right =
                crate::classic::inverse(body.a, 1.0 / body.f, lat, lon, lat2, lon2).unwrap();
            let [faz, baz, s] = Method::Classic.inver1(body, points).unwrap();
            let aside = ((faz - right.faz).sin().abs() + (baz - right.baz).sin().abs()) * body.a;
            let is_same = (s - right.s).abs() < 2e-7 && aside * right.sig.sin() < 2e-7;
            assert!(is_same || right.kind == Kind::Antipodal, "{points:?} on {body:?}");
        }
    }
}
