//! Signed zeros, poles, ±180°, and the limits of valid input.

use std::f64::consts::{FRAC_PI_2, PI};

use geodarc::{Ellipsoid, Error, Inverse, Solver, Unit};

use crate::support::{A, FLATTENINGS, NANOMETRE, bits, body, close, earth};

/// WGS 84's quarter meridian, from its closed form in 30 digits.
const QUADRANT: f64 = 10_001_965.729_312_723;

#[test]
fn coincident_points_point_north_and_south() {
    for f in FLATTENINGS {
        for [lat1, lon1, lat2, lon2] in [
            [0.0, 0.0, -0.0, -0.0],
            [-0.0, -0.0, 0.0, 0.0],
            [33.3, 180.0, 33.3, -180.0],
            [-51.0, 10.0, -51.0, 370.0],
            [90.0, 5.0, 90.0, 5.0],
        ] {
            let Inverse { s, faz, baz } = body(f).inverse(lat1, lon1, lat2, lon2).unwrap();
            assert_eq!(bits(&[s, faz, baz]), bits(&[0.0, 0.0, 180.0]), "{f} {lat1} {lon1}");
        }
    }
}

#[test]
fn cardinal_directions_are_exact_whatever_the_signs_of_zero() {
    for (f, zero) in FLATTENINGS.into_iter().flat_map(|f| [(f, 0.0), (f, -0.0)]) {
        for (lat2, lon2, right) in [
            (10.0, -zero, [0.0, 180.0]),
            (-10.0, -zero, [180.0, 0.0]),
            (-zero, 10.0, [90.0, 270.0]),
            (zero, -10.0, [270.0, 90.0]),
        ] {
            let line = body(f).inverse(zero, zero, lat2, lon2).unwrap();
            assert_eq!(bits(&[line.faz, line.baz]), bits(&right), "{f} {lat2} {lon2}");
            let end = body(f).direct(zero, zero, line.faz, line.s).unwrap();
            assert_eq!((end.lat2 * end.lon2, end.baz), (0.0, line.baz), "{f} {lat2} {lon2}");
        }
    }
}

#[test]
fn a_pole_is_the_limit_along_its_meridian() {
    let line = earth().inverse(90.0, 30.0, 0.0, 120.0).unwrap();
    close(line.s, QUADRANT, 5.0 * NANOMETRE, "from the pole");
    assert_eq!((line.faz, line.baz), (90.0, 0.0));
    close(earth().inverse(0.0, 75.0, -90.0, 30.0).unwrap().baz, 45.0, 2e-14, "to the pole");
    assert_eq!(earth().distance(90.0, 30.0, 90.0, -100.0), Ok(0.0));
    assert_eq!(earth().direct(90.0, 30.0, 90.0, 1e6).unwrap().lon2, 120.0);
    assert_eq!(earth().direct(-90.0, 30.0, 90.0, 1e6).unwrap().lon2, 120.0);
}

#[test]
fn antipodes_are_joined_over_a_pole_of_an_oblate_body() {
    for lat in [0.0, -0.0, 1e-300, 30.0, -89.999, 90.0] {
        for lon in [180.0, -180.0, 540.0] {
            let line = earth().inverse(lat, 0.0, -lat, lon).unwrap();
            close(line.s, 2.0 * QUADRANT, 10.0 * NANOMETRE, (lat, lon));
            assert_eq!(line.faz % 180.0, 0.0, "{lat} {lon}");
        }
    }
}

#[test]
fn opposite_meridians_of_a_prolate_body_are_joined_round_the_side() {
    let line = body(-0.2).inverse(0.0, 0.0, 0.0, 180.0).unwrap();
    close(line.s, PI * A, 10.0 * NANOMETRE, "along the equator");
    assert_eq!(line.faz, 90.0);
    // The meridian is a geodesic too, but a longer one. The distance is continuous across it.
    for lat2 in [-30.0, -29.0, -20.0, -5.0, 40.0] {
        let [at, beside] =
            [180.0, 180.0 - 1e-9].map(|lon| body(-0.2).distance(30.0, 0.0, lat2, lon));
        close(at.unwrap(), beside.unwrap(), 2e-4, lat2);
    }
}

#[test]
fn a_short_line_across_the_antimeridian_keeps_its_digits() {
    let step = 2f64.powi(-40);
    let s = earth().distance(0.0, 180.0 - step, 0.0, step - 180.0).unwrap();
    close(s / (2.0 * step.to_radians() * A), 1.0, 1e-14, "relative length");
    assert_eq!(earth().distance(1.0, 2.5 + 36e7, 3.0, 4.0), earth().distance(1.0, 2.5, 3.0, 4.0));
}

#[test]
fn a_negative_distance_goes_backward() {
    let (back, reverse) =
        (earth().direct(20.0, 5.0, 30.0, -1e6), earth().direct(20.0, 5.0, 210.0, 1e6));
    let (back, reverse) = (back.unwrap(), reverse.unwrap());
    close(back.lat2, reverse.lat2, 1e-13, "latitude");
    close(back.lon2, reverse.lon2, 1e-13, "longitude");
    close((back.baz - reverse.baz).abs(), 180.0, 1e-13, "azimuth");
}

#[test]
fn a_latitude_a_hair_past_a_pole_is_the_pole() {
    let solver = Solver::new(Ellipsoid::WGS84, Unit::Radians).unwrap();
    let s = solver.distance(f64::from(FRAC_PI_2 as f32), 0.0, 0.0, 0.0).unwrap();
    close(s, QUADRANT, 5.0 * NANOMETRE, "single precision");
    assert_eq!(solver.distance(FRAC_PI_2 + 2e-6, 0.0, 0.0, 0.0), Err(Error::BadLatitude));
}

#[test]
fn each_cause_of_refusal_has_its_own_error() {
    let make = |a, f| Solver::new(Ellipsoid::new(a, f), Unit::Degrees).err();
    for a in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert_eq!(make(a, 0.0), Some(Error::BadRadius));
    }
    for f in [298.257, 0.2f64.next_up(), -0.21, f64::NAN] {
        assert_eq!(make(A, f), Some(Error::BadFlattening));
    }
    assert_eq!(earth().inverse(91.0, 0.0, 0.0, 0.0), Err(Error::BadLatitude));
    assert_eq!(earth().inverse(0.0, 0.0, 0.0, -1.1e9), Err(Error::BadLongitude));
    assert_eq!(earth().inverse(0.0, f64::INFINITY, 0.0, 0.0), Err(Error::NotFinite));
    assert_eq!(earth().direct(0.0, 0.0, 1.1e9, 0.0), Err(Error::BadAzimuth));
    assert_eq!(earth().direct(0.0, 0.0, 0.0, -1.1e6 * A), Err(Error::BadDistance));
    assert!(earth().direct(90.0, -1e9, 1e9, 1e6 * A).unwrap().lat2.is_finite());
    assert!(Error::BadFlattening.to_string().contains("1/f"));
}
