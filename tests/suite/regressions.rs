//! Kinds of input that are easy to get wrong, each with the property that must hold.

use std::f64::consts::PI;

use fastrand::Rng;
use geodarc::{Ellipsoid, Solver, Triaxial, Unit};

use crate::support::{A, FLATTENINGS, NANOMETRE, body, close, earth, filled, gap, uniform};

#[test]
fn from_a_pole_the_back_azimuth_leads_to_the_start() {
    let mut rng = Rng::with_seed(70);
    for f in FLATTENINGS {
        for (pole, faz) in [(90.0, 0.0), (-90.0, 180.0)] {
            for _ in 0..300 {
                let lat = pole * (1.0 - 10f64.powf(uniform(&mut rng, -11.0, -1.0)));
                let (solver, lon) = (body(f), uniform(&mut rng, -180.0, 180.0));
                let s = solver.distance(lat, lon, pole, lon).unwrap();
                let end = solver.direct(lat, lon, faz, s).unwrap();
                let (along, _) = filled(1, |out| solver.positions([lat, lon, faz], &[s], out));
                let (over, _) =
                    filled(3, |out| solver.waypoints([lat, lon, lat, lon + 180.0], out));
                for [lat2, lon2, baz] in
                    [[end.lat2, end.lon2, end.baz], along.map(|x| x[0]), over.map(|x| x[1])]
                {
                    let back = solver.direct(lat2, lon2, baz, s).unwrap();
                    close(gap(f, [lat, lon], [back.lat2, back.lon2]), 0.0, 20.0 * NANOMETRE, lat);
                }
            }
        }
    }
}

#[test]
fn swapping_round_numbers_keeps_the_bits() {
    let lats = [-90.0, -60.0, -45.0, -30.0, -0.0, 0.0, 15.0, 30.0, 45.0, 60.0, 90.0];
    let lons: Vec<_> = (-8..=8).map(|i| 45.0 * f64::from(i)).chain([-0.0]).collect();
    let points: Vec<_> =
        lats.iter().flat_map(|&lat| lons.iter().map(move |&lon| [lat, lon])).collect();
    for f in FLATTENINGS {
        let solver = Solver::new(Ellipsoid::new(60268000.0, f), Unit::Degrees).unwrap();
        for &[lat1, lon1] in &points {
            for &[lat2, lon2] in &points {
                let there = solver.distance(lat1, lon1, lat2, lon2);
                let back = solver.distance(lat2, lon2, lat1, lon1);
                assert_eq!(there, back, "{f} {lat1} {lon1} {lat2} {lon2}");
            }
        }
    }
}

#[test]
fn tiny_coordinates_keep_their_direction() {
    let triaxial = Triaxial::new([3.0, 2.0, 1.0], Unit::Degrees).unwrap();
    for size in [1e-30, 1e-45, 1e-60, 1e-100, 1e-170, 1e-300, 1024.0 * f64::from_bits(1)] {
        for (x, y) in [(0.0, 1.0), (-3.0, 4.0), (-1.0, 0.0), (12.0, -5.0)] {
            let (lon, case) = (f64::atan2(y, x).to_degrees(), (size, x, y));
            for (f, z) in FLATTENINGS.into_iter().flat_map(|f| [(f, 0.0), (f, 1e6), (f, -2e7)]) {
                let found = body(f).to_geodetic([x * size, y * size, z]).unwrap();
                let plain = body(f).to_geodetic([x * 1e-18, y * 1e-18, z]).unwrap();
                close(found.lon, lon, 1e-13, (f, z, case));
                close(found.lat, plain.lat, 1e-13, (f, z, case));
                close(found.h, plain.h, 5.0 * NANOMETRE, (f, z, case));
            }
            let centre = body(0.0).to_geodetic([x * size, 0.0, y * size]).unwrap();
            close(centre.lat, y.atan2(x.abs()).to_degrees(), 1e-13, case);
            // On the z axis t = z c − c², and the normal is parallel to xᵢ / (t + aᵢ²).
            let found = triaxial.to_geodetic([x * size, y * size, 5.0]).unwrap();
            close(found.lon, (y / 8.0).atan2(x / 13.0).to_degrees(), 1e-13, case);
        }
        assert!(earth().to_geodetic([1e3, 0.0, -size]).unwrap().lat < -88.0, "{size}");
    }
    let found = body(-0.2).to_geodetic([0.0, 1e-60, 1e6]).unwrap();
    close(found.lat, 21.513598794653127, 1e-12, "against 30 digits");
}

#[test]
fn a_line_with_no_minimum_in_its_circuit_gives_the_nearer_end() {
    let found = earth().nearest_on_line([0.0, 0.0, 30.0, 30.0], [41.0, -91.0]).unwrap();
    let line = earth().inverse(0.0, 0.0, 30.0, 30.0).unwrap();
    close((found.along_track - line.s / 2.0).abs(), PI * A, 1e-4, found);
    for step in -500..=500 {
        let along = line.s / 2.0 + PI * A * f64::from(step) / 500.0;
        let at = earth().direct(0.0, 0.0, line.faz, along).unwrap();
        let range = earth().distance(at.lat2, at.lon2, 41.0, -91.0).unwrap();
        assert!(found.cross_track.abs() <= range + 1e-6, "{along}");
    }
}

/// Along a parallel the azimuth turns by the difference of longitude times sin φ, half on each side of 90°.
#[test]
fn a_very_short_line_along_a_parallel_shows_the_convergence_of_the_meridians() {
    for f in [Ellipsoid::WGS84.f, 0.0, 0.09796] {
        for (lat, change) in [(-86.8, 5.8e-7), (45.0, 1e-9), (10.0, 3e-6), (60.0, 1e-4)] {
            let line = body(f).inverse(lat, 0.0, lat, change).unwrap();
            let half = 0.5 * change * f64::to_radians(lat).sin();
            close(line.faz, 90.0 - half, 1e-13, (f, lat));
            close(line.baz, 270.0 + half, 1e-13, (f, lat));
        }
    }
}

#[test]
fn no_length_is_negative() {
    let mut rng = Rng::with_seed(340);
    for solver in FLATTENINGS.map(body) {
        for round in 0..4000 {
            let mut tiny =
                || f64::from(rng.i8(-1..=1)) * 10f64.powf(uniform(&mut rng, -320.0, -9.0));
            let lat = [0.0, 45.0, -89.999, 90.0][round % 4];
            let points @ [lat1, lon1, lat2, lon2] = [lat, tiny(), lat + tiny(), tiny()];
            let ([s, ..], _) = filled(9, |[s, ..]| {
                solver.inverse_array(
                    points.map(|x| [x; 9]).each_ref().map(|x| &x[..]),
                    [s, None, None],
                )
            });
            let line = solver.measures(lat1, lon1, lat2, lon2).unwrap();
            let path = solver.polyline_length([&[lat1, lat2], &[lon1, lon2]]).unwrap();
            let lengths =
                [s[0], solver.inverse(lat1, lon1, lat2, lon2).unwrap().s, line.s, line.arc, path];
            assert!(lengths.iter().all(|s| s.is_sign_positive()), "{points:?} {lengths:?}");
        }
    }
}

/// The ends are from quadrature with 64 bits, after whole circuits are taken off.
#[test]
fn thousands_of_circuits_on_the_flattest_body_keep_the_stated_error() {
    for case @ [lat1, faz, s, lat2, lon2] in [
        [
            -85.27563348237655,
            81.2050799254926,
            8433490145.470855,
            49.03996042294714,
            -90.59775589318157,
        ],
        [
            -37.324285328603494,
            2.245898767557377,
            242832941508.74036,
            -79.35450042974713,
            -9.019409706002879,
        ],
    ] {
        let end = body(0.2).direct(lat1, 0.0, faz, s).unwrap();
        close(
            gap(0.2, [end.lat2, end.lon2], [lat2, lon2]),
            0.0,
            10.0 * NANOMETRE + 2.2e-16 * s,
            case,
        );
    }
}
