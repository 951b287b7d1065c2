//! What must hold for every geodesic.

use fastrand::Rng;
use geodarc::{Ellipsoid, Solver, Unit};

use crate::support::{A, NANOMETRE, body, cases, close, columns, gap, point, row, slices};

#[test]
fn the_direct_undoes_the_inverse_from_either_end() {
    for case @ (f, [lat1, lon1, lat2, lon2]) in cases(1, 20_000) {
        let line = body(f).inverse(lat1, lon1, lat2, lon2).unwrap();
        let there = body(f).direct(lat1, lon1, line.faz, line.s).unwrap();
        let back = body(f).direct(lat2, lon2, line.baz, line.s).unwrap();
        close(gap(f, [lat2, lon2], [there.lat2, there.lon2]), 0.0, 20.0 * NANOMETRE, case);
        close(gap(f, [lat1, lon1], [back.lat2, back.lon2]), 0.0, 20.0 * NANOMETRE, case);
        for azimuth in [line.faz, line.baz, there.baz] {
            assert!(azimuth.is_sign_positive() && azimuth < 360.0, "{case:?}");
        }
        assert!(there.lat2.abs() <= 90.0 && there.lon2.abs() <= 180.0, "{case:?}");
    }
}

#[test]
fn swapping_or_mirroring_the_points_keeps_the_bits_of_the_distance() {
    for case @ (f, [lat1, lon1, lat2, lon2]) in cases(2, 20_000) {
        let s = body(f).distance(lat1, lon1, lat2, lon2);
        assert_eq!(body(f).distance(lat2, lon2, lat1, lon1), s, "{case:?}");
        assert_eq!(body(f).distance(lat1, -lon1, lat2, -lon2), s, "{case:?}");
        assert_eq!(body(f).distance(-lat1, lon1, -lat2, lon2), s, "{case:?}");
    }
}

#[test]
fn no_detour_is_shorter() {
    let mut rng = Rng::with_seed(3);
    for case @ (f, [lat1, lon1, lat2, lon2]) in cases(3, 3_000) {
        let distance = |lat, lon| body(f).distance(lat1, lon1, lat, lon).unwrap();
        for [lat, lon] in [(); 16].map(|()| point(&mut rng)) {
            let detour = distance(lat, lon) + body(f).distance(lat, lon, lat2, lon2).unwrap();
            assert!(distance(lat2, lon2) <= detour + 30.0 * NANOMETRE, "{case:?} by {lat}, {lon}");
        }
    }
}

#[test]
fn radians_agree_with_degrees() {
    for case @ (f, points) in cases(4, 5_000) {
        let solver = Solver::new(Ellipsoid::new(A, f), Unit::Radians).unwrap();
        let [lat1, lon1, lat2, lon2] = points.map(f64::to_radians);
        let right = body(f).distance(points[0], points[1], points[2], points[3]).unwrap();
        close(solver.distance(lat1, lon1, lat2, lon2).unwrap(), right, 20.0 * NANOMETRE, case);
    }
}

#[test]
fn lengths_scale_with_the_radius_however_large_or_small() {
    for case @ (f, [lat1, lon1, lat2, lon2]) in cases(5, 300) {
        let line = body(f).inverse(lat1, lon1, lat2, lon2).unwrap();
        for scale in [2f64.powi(-800), 2f64.powi(900)] {
            let solver = Solver::new(Ellipsoid::new(A * scale, f), Unit::Degrees).unwrap();
            assert_eq!(solver.distance(lat1, lon1, lat2, lon2), Ok(line.s * scale), "{case:?}");
            let end = solver.direct(lat1, lon1, line.faz, line.s * scale);
            assert_eq!(end, body(f).direct(lat1, lon1, line.faz, line.s), "{case:?}");
        }
    }
}

#[test]
fn great_circles_are_the_geodesics_of_a_sphere() {
    let (points, mut s) = (columns(6, 20_000), vec![0.0; 20_000]);
    body(0.1).gcdist_array(slices(&points), &mut s).unwrap();
    for (i, s) in s.into_iter().enumerate() {
        let case @ [lat1, lon1, lat2, lon2] = row(&points, i);
        close(s, body(0.0).distance(lat1, lon1, lat2, lon2).unwrap(), 10.0 * NANOMETRE, case);
    }
}

#[test]
fn a_poles_longitude_does_not_touch_its_distances() {
    for case @ (f, [lat1, lon1, lat2, lon2]) in cases(7, 3000) {
        for (unit, per_degree) in [(Unit::Degrees, 1.0), (Unit::Radians, 1f64.to_radians())] {
            let solver = Solver::new(Ellipsoid::new(A, f), unit).unwrap();
            let [pole, lat] = [90f64.copysign(lat1), lat2].map(|x| x * per_degree);
            let right = solver.distance(pole, 0.0, lat, 0.0).unwrap();
            assert_eq!(solver.distance(pole, lon1, lat, lon2), Ok(right), "{case:?}");
            assert_eq!(solver.inverse(lat, lon2, pole, lon1).unwrap().s, right, "{case:?}");
        }
    }
}
