//! Where the classic routines keep the originals' habits, and where they depart from them.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use geodarc::classic::{Kind, direct, exact_direct, exact_inverse, gcdist, inverse};
use geodarc::{Ellipsoid, Error};

use crate::support::{A, body, cases, close, earth, gap, table, turn};

const F: f64 = Ellipsoid::WGS84.f;

#[test]
fn both_are_within_vincentys_tenth_of_a_millimetre() {
    for case in table::<14>("geodesics").into_iter().filter(|case| case[0] == F) {
        let [b1, l1, faz, b2, l2] = [1, 2, 3, 5, 6].map(|i| case[i].to_radians());
        close(inverse(A, 1.0 / F, b1, l1, b2, l2).unwrap().s, case[4], 1e-4, case);
        let end = direct(A, F, b1, l1, faz, case[4]).unwrap();
        let end = [end.lat2, end.lon2].map(f64::to_degrees);
        close(gap(F, end, [case[5], case[6]]), 0.0, 1e-4, case);
    }
}

#[test]
fn the_antipodal_iteration_is_used_where_the_original_uses_it() {
    let [b1, b2, l2] = [30.0, -29.9, 179.8].map(f64::to_radians);
    let line = inverse(A, 1.0 / F, b1, 0.0, b2, l2).unwrap();
    assert!(line.kind == Kind::Antipodal && line.it < 1000, "{line:?}");
    // Karney (2013), table 5.
    close(line.s, 19989832.827610, 1e-4, line);
}

#[test]
fn where_the_original_hangs_the_geodesic_solver_answers() {
    for (points, kind) in
        [([0.0, 0.0, 0.0, -180.0], Kind::Antipodal), ([20.0, 30.0, 30.0, 1000.0], Kind::LongLine)]
    {
        let [b1, l1, b2, l2] = points.map(f64::to_radians);
        let line = inverse(A, 1.0 / F, b1, l1, b2, l2).unwrap();
        let right = earth().measures(points[0], points[1], points[2], points[3]).unwrap();
        assert_eq!((line.it, line.kind), (1001, kind));
        close(line.s, right.s, 3e-8, points);
        close(line.sig.to_degrees(), right.arc, 1e-12, points);
        // The cosine rule ties the longitude on the auxiliary sphere to the arc.
        let [u1, u2] = [b1, b2].map(|lat| ((1.0 - F) * lat.tan()).atan());
        let cos_sig = u1.sin() * u2.sin() + u1.cos() * u2.cos() * line.lam.cos();
        close(cos_sig, line.sig.cos(), 1e-15, points);
    }
}

#[test]
fn every_valid_pair_gets_finite_results() {
    for case @ (f, points) in cases(7, 1_000) {
        let [b1, l1, b2, l2] = points.map(f64::to_radians);
        let line = inverse(A, 1.0 / f, b1, l1, b2, l2).unwrap();
        assert!((line.s + line.faz + line.baz + line.sig + line.lam).is_finite(), "{case:?}");
        if line.it > 1000 {
            let right = body(f).distance(points[0], points[1], points[2], points[3]).unwrap();
            close(line.s, right, 3e-8, case);
        }
    }
}

#[test]
fn a_cosine_that_rounds_past_one_is_clamped() {
    for lat in (1..1000).map(|i| f64::from(i) * 1e-3) {
        close(gcdist(A, lat, 1.0, lat, 1.0), 0.0, 0.2, lat);
        close(gcdist(A, lat, 0.0, -lat, PI), PI * A, 0.2, lat);
    }
}

#[test]
fn a_reciprocal_flattening_of_zero_or_infinity_is_a_sphere() {
    for rf in [0.0, -0.0, f64::INFINITY] {
        close(inverse(A, rf, 0.25, 1.0, 0.75, 1.0).unwrap().s, A / 2.0, 1e-8, rf);
    }
}

#[test]
fn single_precision_pi_over_two_is_the_same_pole() {
    let past = f64::from(FRAC_PI_2 as f32);
    let from = |lat| (inverse(A, 1.0 / F, lat, 0.0, 1.0, 1.0), direct(A, F, -lat, 0.0, 1.0, 1e6));
    assert_eq!(from(past), from(FRAC_PI_2));
}

#[test]
fn the_direct_leaves_its_longitude_unwrapped() {
    close(direct(A, F, 0.0, 3.0, FRAC_PI_2, A).unwrap().lon2, 4.0, 1e-12, "along the equator");
    assert_eq!(direct(A, F, 0.5, 0.0, PI, 1e3).unwrap().baz, TAU);
}

#[test]
fn nonsense_is_refused() {
    assert_eq!(inverse(A, 1.0 / F, 45.0, 0.0, 0.0, 0.0), Err(Error::BadLatitude));
    assert_eq!(inverse(A, 1.0 / F, 0.0, f64::NAN, 0.0, 0.0), Err(Error::NotFinite));
    assert_eq!(inverse(A, F, 0.0, 0.0, 1.0, 1.0), Err(Error::BadFlattening));
    assert_eq!(direct(-A, F, 0.0, 0.0, 1.0, 1.0), Err(Error::BadRadius));
    assert_eq!(direct(A, 1.0 / F, 0.0, 0.0, 1.0, 1.0), Err(Error::BadFlattening));
    assert_eq!(direct(A, F, 0.0, 0.0, 1.0, f64::INFINITY), Err(Error::NotFinite));
}

#[test]
fn the_exact_routines_have_the_oracles_answers_and_the_classic_conventions() {
    for case in table::<14>("geodesics") {
        let (f, [b1, l1, faz, b2, l2]) = (case[0], [1, 2, 3, 5, 6].map(|i| case[i].to_radians()));
        let line = exact_inverse(A, 1.0 / f, b1, l1, b2, l2).unwrap();
        let end = exact_direct(A, f, b1, l1, faz, case[4]).unwrap();
        close(line.s, case[4], 1e-8, case);
        close(
            gap(f, [end.lat2, end.lon2].map(f64::to_degrees), [case[5], case[6]]),
            0.0,
            1e-8,
            case,
        );

        // sig and lam are a side and an angle of the triangle on the auxiliary sphere.
        let [(z1, c1), (z2, c2)] = [b1, b2].map(|lat| ((1.0 - f) * lat.tan()).atan().sin_cos());
        close(line.sig.cos(), z1 * z2 + c1 * c2 * line.lam.cos(), 2e-15, case);
        close(line.sig.sin() * line.faz.sin(), c2 * line.lam.sin(), 2e-15, case);
        if f == F && line.kind == Kind::LongLine && c1.min(c2) > 1e-3 && line.s > 1.0 {
            let (old, old_end) = (
                inverse(A, 1.0 / f, b1, l1, b2, l2).unwrap(),
                direct(A, f, b1, l1, faz, case[4]).unwrap(),
            );
            close(line.sig, old.sig, 1e-9, case);
            close(turn(line.lam.to_degrees(), old.lam.to_degrees()), 0.0, 1e-9, case);
            close(end.lon2, old_end.lon2, 1e-7, case);
        }
    }
    for s in [0.0, 3e7, -1e8] {
        let [new, old] =
            [exact_direct, direct].map(|solve| solve(A, F, 0.3, 1e10, 1.0, s).unwrap());
        close(new.lon2, old.lon2, 1e-5, s);
    }
    let [new, old] =
        [exact_inverse, inverse].map(|solve| solve(A, 0.0, 0.3, 1.0, 0.3, 1.0).unwrap());
    assert_eq!(
        [new.faz, new.baz, new.s, new.sig, new.lam],
        [old.faz, old.baz, old.s, old.sig, old.lam]
    );
    assert_eq!(exact_direct(A, 0.3, 0.0, 0.0, 0.0, 1.0), Err(Error::BadFlattening));
}
