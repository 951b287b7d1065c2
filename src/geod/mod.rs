//! The conventions of GeographicLib and of PROJ's `geodesic.h`, over our solver.
//!
//! Angles are degrees. Azimuths are onward, and lie in [−180, 180] with the sign of the change of
//! longitude. A NaN spoils only what depends on it.

pub mod polygon;

use crate::angle::Unit;
use crate::array::kernels::{AuxiliarySphere, Azimuths};
use crate::ellipsoid::Ellipsoid;
use crate::error::Error;
use crate::geodesic::area::Surface;
use crate::lanes::{Circle, Real, SinCos};
use crate::line::measures::Measured;
use crate::solver::Solver;

const NAN: f64 = f64::NAN;

/// How much of a solution is wanted. The rest is not to be used.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Detail {
    /// The ends, their azimuths and the length.
    Ends,
    /// Also the arc.
    Arc,
    /// Also the reduced length and the scales.
    Measures,
    Area,
}

/// Gives `[s12, azi1, azi2, a12, m12, M12, M21, S12]`.
#[inline(always)]
pub fn inverse(
    body: Ellipsoid,
    [lat1, lon1, lat2, lon2]: [f64; 4],
    detail: Detail,
) -> Result<[f64; 8], Error> {
    let solver = Solver::new(body, Unit::Degrees)?;
    let [lat1, lon1, lat2, lon2] = [latitude(lat1), reduced(lon1), latitude(lat2), reduced(lon2)];
    // A westward line is solved in a mirror, so that neither azimuth passes 180 and loses a bit.
    let change = (lon2 - lon1).abs();
    let is_plain = (change > 0.0) & (change < 360.0) & (change != 180.0);
    let east = if is_plain {
        1f64.copysign(lon2 - lon1) * (180.0 - change)
    } else {
        difference(lon1, lon2)
    };
    let side = 1f64.copysign(east);
    let points = [lat1, lon1 * side, lat2, lon2 * side];
    let [s, faz, onward, arc, m12, scale12, scale21, area] = if detail == Detail::Ends {
        let [s, faz, onward] = solver.report(Azimuths::ONWARD, points)?;
        [s, faz, onward, NAN, NAN, NAN, NAN, NAN]
    } else if detail == Detail::Arc {
        let [s, faz, onward, arc, _] = solver.report(AuxiliarySphere(Azimuths::ONWARD), points)?;
        [s, faz, onward, arc, NAN, NAN, NAN, NAN]
    } else {
        let surface = (detail == Detail::Area).then(|| Surface::new(body));
        solver.report_in_general(Measured(surface.as_ref(), Azimuths::ONWARD), points)?
    };
    // The solver takes a pole as a point very near it, but a line to or from one must run exactly along its meridian.
    let flushed = |azimuth: f64| if azimuth < 1e-40 { 0.0 } else { azimuth };
    let (mut azi1, mut azi2) = (flushed(faz.min(360.0 - faz)), flushed(onward.abs()));
    let mut area = area * side;

    let at_poles = lat1.abs() == 90.0 && lat2.abs() == 90.0;
    let s = if s > 6e-20 * body.a { s } else { 0.0 };
    if at_poles || s == 0.0 {
        // The line follows the second point's meridian, toward the other hemisphere.
        let change = if at_poles { difference(lon1, lon2).abs() } else { 0.0 };
        (azi1, azi2) =
            if lat1.is_sign_negative() { (change, 0.0) } else { (180.0 - change, 180.0) };
        area = solver.surface_area() * ((azi2 - azi1) / 720.0) * east.signum();
    } else if lat2 == 0.0 && lat1 == 0.0 && lat1.is_sign_negative() {
        (azi1, azi2, area) = (180.0 - azi1, 180.0 - azi2, -area);
    }
    Ok([s, azi1.copysign(east), azi2.copysign(east), arc, m12 + 0.0, scale12, scale21, area + 0.0])
}

/// From `[lat1, lon1, azi1, s12]`, or the arc, to `[lat2, lon2, azi2, s12, a12, m12, M12, M21, S12]`.
#[inline(always)]
pub fn direct(
    body: Ellipsoid,
    [lat1, lon1, azi1, s]: [f64; 4],
    [by_arc, unrolled]: [bool; 2],
    detail: Detail,
) -> [f64; 9] {
    // A meridian is solved as an eastward line, which gives a meaning to the sign of 0 and of 180. Any other is
    // solved as a westward one, whose back azimuth is under 180 and so has every bit.
    let azi1 = rounded(normalised(azi1));
    let (east, lat1) = (1f64.copysign(azi1), latitude(lat1));
    let side = if azi1 == 0.0 || azi1.abs() == 180.0 { 1.0 } else { -1.0 };
    let found = Solver::new(body, Unit::Degrees).and_then(|solver| {
        let tracer = solver.tracer().by_arc(by_arc).unrolled(unrolled);
        if detail == Detail::Ends && !by_arc {
            let end = tracer.direct(lat1, 0.0, azi1.abs() * side, s)?;
            Ok([end.lat2, end.lon2, end.baz, s, NAN, NAN, NAN, NAN, NAN])
        } else {
            tracer.trace(
                [lat1, 0.0, azi1.abs() * side, s],
                detail >= Detail::Measures,
                detail == Detail::Area,
            )
        }
    });
    let mut found = found.unwrap_or([NAN; 9]);
    (found[1], found[8]) = (found[1] * side + 0.0, found[8] * side);
    if by_arc && found[0].abs() == 90.0 && lat1.abs() < 90.0 && found[2] == 0.0 {
        // A line that ends on a pole heading south counts as having passed it.
        let half_turn = 180f64.copysign(s * -found[0]);
        (found[1], found[2]) = (found[1] + half_turn, 180.0);
        found[8] -=
            Solver::new(body, Unit::Degrees).map_or(NAN, |solver| solver.surface_area()) / 4.0;
    }
    let change = if found[1].abs() == 180.0 && !unrolled { 180.0 } else { found[1] } * east;
    found[1] = if unrolled { lon1 + change } else { normalised(normalised(lon1) + change) };
    (found[2], found[8]) = ((found[2] - 180.0).abs() * east, found[8] * east + 0.0);
    (found[3], found[4]) = if by_arc { (found[3], s) } else { (s, found[4]) };
    found
}

/// A line's latitude and azimuth as they are stored, and that azimuth's sine and cosine.
pub fn aim(lat1: f64, azi1: f64) -> [f64; 4] {
    let azi1 = normalised(azi1);
    let SinCos { sin, cos } = SinCos::of(Real(rounded(azi1)), &Circle::DEGREES);
    [if lat1.abs() <= 90.0 { lat1 } else { NAN }, azi1, sin.0.copysign(azi1), cos.0 + 0.0]
}

#[inline]
fn latitude(lat: f64) -> f64 {
    if lat.abs() <= 90.0 { rounded(lat) } else { NAN }
}

/// Makes an angle under a picometre a zero of its sign, which then settles ties.
#[inline]
fn rounded(angle: f64) -> f64 {
    const COARSE: f64 = 1.0 / 16.0;
    // A branch keeps the usual angle from waiting for this.
    #[cold]
    fn coarsely(angle: f64) -> f64 {
        (COARSE - (COARSE - angle.abs())).copysign(angle)
    }
    if angle.abs() < COARSE { coarsely(angle) } else { angle }
}

/// Any finite longitude, as one that the solver takes.
#[inline]
fn reduced(lon: f64) -> f64 {
    if lon.abs() <= 1e9 { lon } else { remainder(lon, 720.0) }
}

/// Out of line, or the compiler would compute it for every angle.
#[cold]
#[inline(never)]
fn remainder(angle: f64, turn: f64) -> f64 {
    angle % turn
}

/// In [−180, 180]. 0 and 180 keep the sign of the angle.
#[inline]
fn normalised(angle: f64) -> f64 {
    let rest = if angle.abs() <= 360.0 { angle } else { remainder(angle, 360.0) };
    let turn = if rest.abs() > 180.0 { 360.0 } else { 0.0 };
    (rest.abs() - turn) * 1f64.copysign(angle)
}

/// `to - from` in [−180, 180]. At 0 and 180 its sign is that of the exact difference.
#[cold]
fn difference(from: f64, to: f64) -> f64 {
    let (Real(rounded), Real(error)) = Real(normalised(to)).exact_sum(Real(-normalised(from)));
    let (Real(change), Real(error)) = Real(normalised(rounded)).exact_sum(Real(error));
    if change != 0.0 && change.abs() < 180.0 {
        change
    } else if error == 0.0 && change.abs() <= 180.0 {
        change.copysign(to - from)
    } else if change.abs() > 180.0 {
        normalised(change)
    } else {
        change.copysign(-error)
    }
}
