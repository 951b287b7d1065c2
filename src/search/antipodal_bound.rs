//! Lower bounds near the query's antipode, where the distance has creases and no anchor serves.
//!
//! That far away the distance is concave along every geodesic, creases and all, because the surface
//! is everywhere curved. So inside a triangle it lies above the plane through its three corners.

use super::chords::Chords;
use super::tree::BoundingBox;
use crate::array::Run;
use crate::array::kernels::{DirectKernel, Distance, InverseKernel};
use crate::ellipsoid::Ellipsoid;
use crate::geodesic::Series;
use crate::lanes::{Lanes, Real, Xyz};
use crate::solver::Solver;

/// Beyond this the distance is concave on every body: a quarter turn of the least curved sphere.
const CONCAVE: f64 = 2.0;
/// The farthest that a corner may be from the middle.
pub const LARGEST: f64 = 0.25;
/// Taking the triangle as flat moves a point by under this times ℓ³ / R², for corners at ℓ. On a
/// sphere it is about ½, and the test below finds that half of this is enough.
const FLATTENING_ERROR: f64 = 2.0;

/// A linear function of position that the distance is never below, near one point.
#[derive(Clone, Copy)]
pub struct AntipodalBound {
    middle: [f64; 3],
    at_middle: f64,
    gradient: [f64; 3],
}

impl AntipodalBound {
    /// One that holds for the surface inside a box, given a valid point there. `None` if the box is
    /// too large, or too near the query.
    #[inline(never)]
    pub fn over(
        solver: &Solver,
        query: [f64; 2],
        [lat, lon]: [f64; 2],
        BoundingBox { low, high }: BoundingBox,
    ) -> Option<Self> {
        let solver = Solver { ellipsoid: Ellipsoid::new(1.0, solver.ellipsoid.f), ..*solver };
        let [middle, east, north, _] = solver.station(lat, lon, 0.0).ok()?.frame;
        let reach = (0..3)
            .map(|i| (middle[i] - low[i]).max(high[i] - middle[i]).powi(2))
            .sum::<f64>()
            .sqrt();
        // A triangle holds the circle of half its corners' distance.
        let corner = Some(2.1 * reach + 1e-12).filter(|&corner| corner <= LARGEST)?;

        let (series, unit, backend) =
            (&Series::new(solver.ellipsoid), solver.unit, solver.executor.backend());
        let azimuths = [0.0, 4.0, 8.0, 8.0].map(|thirds| thirds / 3.0 * unit.circle().quarter);
        let [mut lats, mut lons, mut s] = [[0.0; 4]; 3];
        let lines = [&[lat; 4][..], &[lon; 4], &azimuths, &[corner; 4]];
        DirectKernel::<true> { series, unit, known: None }
            .sweep(backend, lines, [Some(&mut lats), Some(&mut lons), None])
            .ok()?;
        let pairs = [&[query[0]; 4][..], &[query[1]; 4], &lats, &lons];
        InverseKernel::new(series, unit, Distance).sweep(backend, pairs, [Some(&mut s)]).ok()?;

        let mean = (s[0] + s[1] + s[2]) / 3.0;
        let (northward, eastward) =
            ((s[0] - mean) / corner, (s[1] - s[2]) / (3f64.sqrt() * corner));
        (s[0] - 2.0 * corner > CONCAVE).then(|| Self {
            middle,
            at_middle: mean - allowance(solver.ellipsoid.f, corner),
            gradient: [0, 1, 2].map(|i| northward * north[i] + eastward * east[i]),
        })
    }

    /// Its least value in each box.
    #[inline(always)]
    pub fn least<L: Lanes>(&self, low: Xyz<L>, high: Xyz<L>) -> Real<L> {
        let ([x, y, z], middle) = (self.gradient, Xyz::splat(self.middle));
        let (low, high) = (low.minus(middle), high.minus(middle));
        (low.x * x).min(high.x * x)
            + (low.y * y).min(high.y * y)
            + (low.z * z).min(high.z * z)
            + self.at_middle
    }
}

fn allowance(f: f64, corner: f64) -> f64 {
    FLATTENING_ERROR * corner.powi(3) / Chords::new(f).sharpest.powi(2)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::angle::Unit;

    #[test]
    fn no_point_is_below_the_plane_even_with_half_the_allowance() {
        let (mut rng, mut planes) = (fastrand::Rng::with_seed(5), 0);
        for f in [1e-9, 0.0034, -0.0034, 0.2, -0.2] {
            let solver = Solver::new(Ellipsoid::new(1.0, f), Unit::Degrees).unwrap();
            let position = |[lat, lon]: [f64; 2]| solver.to_cartesian(lat, lon, 0.0).unwrap();
            for _ in 0..20_000 {
                let query = [180.0 * rng.f64() - 90.0, 0.0];
                let mut step = |[lat, lon]: [f64; 2], most: f64| {
                    let s = most * 10f64.powf(-10.0 * rng.f64().powi(4));
                    let end = solver.direct(lat, lon, 360.0 * rng.f64(), s).unwrap();
                    [end.lat2, end.lon2]
                };
                let middle = step([-query[0], 180.0], 0.8);
                let point = step(middle, 0.12);
                let at = position(point);
                let Some(plane) =
                    AntipodalBound::over(&solver, query, middle, BoundingBox { low: at, high: at })
                else {
                    continue;
                };
                let chord = (0..3).map(|i| (at[i] - plane.middle[i]).powi(2)).sum::<f64>().sqrt();
                let bound = plane.least(Xyz::<f64>::splat(at), Xyz::splat(at)).0
                    + allowance(f, 2.1 * chord) / 2.0;
                let s = solver.distance(query[0], query[1], point[0], point[1]).unwrap();
                assert!(bound <= s + 5e-15, "{f} {query:?} {middle:?} {point:?}: {bound} > {s}");
                planes += 1;
            }
        }
        assert!(planes > 50_000);
    }
}
