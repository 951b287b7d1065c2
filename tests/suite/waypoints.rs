//! Points along a geodesic.

use geodarc::{Direct, Ellipsoid, Error, Solver, Unit};

use crate::support::{A, NANOMETRE, body, cases, close, earth, filled, gap, row, table, turn};

#[test]
fn positions_match_the_reference() {
    let lines = table::<14>("geodesics").into_iter().map(|row| *row.first_chunk().unwrap());
    for case @ [f, lat1, lon1, faz, s, lat2, lon2] in lines.chain(table("circuits")) {
        let ([lat, lon, _], _) = filled(1, |out| body(f).positions([lat1, lon1, faz], &[s], out));
        let rounding = if s.abs() > 2.5e7 { f64::EPSILON * s.abs() } else { 0.0 };
        close(gap(f, [lat[0], lon[0]], [lat2, lon2]), 0.0, 10.0 * NANOMETRE + rounding, case);
    }
}

#[test]
fn positions_agree_with_the_direct_problem() {
    let s: Vec<_> = (-40..40).map(|i| f64::from(i) * 5.1e5).collect();
    for case @ (f, [lat, lon, _, faz]) in cases(20, 500) {
        let (found, status) = filled(s.len(), |out| body(f).positions([lat, lon, faz], &s, out));
        assert_eq!(status, Ok(()));
        for (i, &s) in s.iter().enumerate() {
            let Direct { lat2, lon2, baz } = body(f).direct(lat, lon, faz, s).unwrap();
            let [lat, lon, back] = row(&found, i);
            close(gap(f, [lat, lon], [lat2, lon2]), 0.0, 10.0 * NANOMETRE, (case, s));
            // Near a pole an azimuth turns with the longitude.
            close(turn(back, baz) * lat2.to_radians().cos() * A, 0.0, 20.0 * NANOMETRE, (case, s));
        }
    }
}

#[test]
fn waypoints_are_evenly_spaced_between_exact_ends() {
    for case in table::<14>("geodesics") {
        let [f, lat1, lon1, _, _, lat2, lon2, _, s, ..] = case;
        let ([lat, lon, _], status) =
            filled(9, |out| body(f).waypoints([lat1, lon1, lat2, lon2], out));
        assert_eq!(([lat[0], lon[0], lat[8], lon[8]], status), ([lat1, lon1, lat2, lon2], Ok(())));
        for i in 0..8 {
            let step = body(f).distance(lat[i], lon[i], lat[i + 1], lon[i + 1]).unwrap();
            close(step, s / 8.0, 20.0 * NANOMETRE, case);
        }
    }
}

#[test]
fn every_back_azimuth_leads_to_the_start() {
    for case @ (f, ends) in cases(21, 200) {
        let (found, _) = filled(5, |out| body(f).waypoints(ends, out));
        let step = body(f).distance(ends[0], ends[1], ends[2], ends[3]).unwrap() / 4.0;
        for i in 0..5 {
            let [lat, lon, baz] = row(&found, i);
            let start = body(f).direct(lat, lon, baz, step * i as f64).unwrap();
            let miss = gap(f, [ends[0], ends[1]], [start.lat2, start.lon2]);
            close(miss, 0.0, 30.0 * NANOMETRE, (case, i));
            assert!((0.0..360.0).contains(&baz) && lon.abs() <= 180.0, "{case:?}");
        }
    }
}

#[test]
fn few_points_and_unwrapped_ends() {
    let route = |n| filled(n, |outputs| earth().waypoints([0.0, 350.0, 0.0, -180.0], outputs));
    assert_eq!(route(0).1, Ok(()));
    assert_eq!(route(1).0, [[0.0], [-10.0], [90.0]]);
    assert_eq!(route(2).0, [[0.0, 0.0], [-10.0, -180.0], [90.0, 90.0]]);
}

#[test]
fn a_line_too_long_for_a_double_still_has_waypoints() {
    let vast = Solver::new(Ellipsoid::new(f64::MAX, 0.0), Unit::Degrees).unwrap();
    let ([_, lon, _], _) = filled(3, |outputs| vast.waypoints([0.0, 0.0, 0.0, 170.0], outputs));
    close(lon[1], 85.0, 1e-13, "the middle");
}

#[test]
fn a_bad_start_spoils_all_and_a_bad_distance_one() {
    let (found, status) = filled(3, |out| earth().waypoints([0.0, 0.0, 95.0, 0.0], out));
    assert!(status == Err(Error::BadLatitude) && found.concat().iter().all(|x| x.is_nan()));
    let (found, status) = filled(1, |out| earth().positions([0.0, 0.0, 2e9], &[1.0], out));
    assert!(status == Err(Error::BadAzimuth) && found.concat().iter().all(|x| x.is_nan()));
    let ([lat, ..], status) = filled(2, |out| earth().positions([0.0; 3], &[1e20, 0.0], out));
    assert!(status == Err(Error::BadDistance) && lat[0].is_nan() && lat[1] == 0.0);
}
