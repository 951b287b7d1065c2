//! Tests that wherever the kernels are sure, the bracketing methods agree with them.

use fastrand::Rng;

use super::{intersection, nearest};
use crate::angle::Unit;
use crate::ellipsoid::Ellipsoid;
use crate::solver::Solver;

/// Solvers on a body of radius 1, each with four points: anywhere, or within some reach of the first.
fn cases(count: usize) -> impl Iterator<Item = (Solver, [[f64; 2]; 4])> {
    let mut rng = Rng::with_seed(9);
    let flattenings = [Ellipsoid::WGS84.f, 0.0, 0.02, -0.02, 0.06, 0.2, -0.2];
    (0..count).map(move |i| {
        let solver = Solver::new(Ellipsoid::new(1.0, flattenings[i % 7]), Unit::Degrees).unwrap();
        let (lat, lon) = ((2.0 * rng.f64() - 1.0).asin().to_degrees(), 360.0 * rng.f64());
        let reach = if rng.bool() { 3.2 } else { 10f64.powf(-4.0 * rng.f64()) };
        let points = [(); 4]
            .map(|()| solver.direct(lat, lon, 360.0 * rng.f64(), reach * rng.f64()).unwrap());
        (solver, points.map(|point| [point.lat2, point.lon2]))
    })
}

#[test]
fn on_nearest_points() {
    for (solver, [[a, b], [c, d], point, _]) in cases(40_000) {
        let ends = [a, b, c, d];
        for (found, right) in [
            (solver.nearest_on_segment(ends, point), nearest::on_segment(&solver, ends, point)),
            (solver.nearest_on_line(ends, point), nearest::on_line(&solver, ends, point)),
        ] {
            let (found, [_, _, cross, along]) = (found.unwrap(), right.unwrap());
            // Rounding rotates a short line, which moves a far foot.
            let leverage = 1.0
                + (cross.abs() + along.abs()) / solver.distance(a, b, c, d).unwrap().sin().abs();
            let case = (solver.ellipsoid, ends, point, found, right);
            assert!((found.cross_track - cross).abs() < 2e-15 * leverage, "{case:?}");
            assert!(
                (found.along_track - along).abs() * cross.cos().abs() < 4e-15 * leverage,
                "{case:?}"
            );
        }
    }
}

#[test]
fn on_intersections_and_crossings() {
    for (solver, [[a, b], [c, d], [e, f], [g, h]]) in cases(40_000) {
        let (first, second) = ([a, b, c, d], [e, f, g, h]);
        let found = solver.intersection(first, second).unwrap();
        let right = intersection::of_segments(&solver, first, second).unwrap();
        let case = (solver.ellipsoid, first, second, found, right);
        assert_eq!(found.map(|x| x.kind), right.map(|x| x.kind), "{case:?}");
        if let Some((found, right)) = found.zip(right) {
            assert!(
                (found.along1 - right.along1).abs() + (found.along2 - right.along2).abs() < 1e-11,
                "{case:?}"
            );
        }

        let lines = [[a, b, 1e5 * d], [e, f, 1e5 * h]];
        let found = solver.crossing(lines[0], lines[1]).unwrap();
        let [_, _, along1, along2] = intersection::of_lines(&solver, lines).unwrap();
        let case = (solver.ellipsoid, lines, found, along1, along2);
        assert!((found.along1 - along1).abs() + (found.along2 - along2).abs() < 1e-9, "{case:?}");
        for ([lat, lon, faz], along) in lines.into_iter().zip([found.along1, found.along2]) {
            let end = solver.direct(lat, lon, faz, along).unwrap();
            assert!(
                solver.distance(end.lat2, end.lon2, found.lat, found.lon).unwrap() < 8e-15,
                "{case:?}"
            );
        }
    }
}
