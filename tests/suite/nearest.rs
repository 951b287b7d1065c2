//! The nearest point of a segment or a line.

use std::f64::consts::PI;

use fastrand::Rng;
use geodarc::Error;

use crate::support::{A, NANOMETRE, body, cases, close, earth, filled, gap, point, table};

#[test]
fn the_foot_is_within_50_nm_of_the_reference() {
    for case in table::<11>("nearest") {
        let [f, lat1, lon1, lat2, lon2, lat, lon, foot_lat, foot_lon, cross, along] = case;
        let ends = [lat1, lon1, lat2, lon2];
        let found = body(f).nearest_on_line(ends, [lat, lon]).unwrap();
        close(gap(f, [foot_lat, foot_lon], [found.lat, found.lon]), 0.0, 50.0 * NANOMETRE, case);
        close(found.cross_track, cross, 50.0 * NANOMETRE, case);
        close(found.along_track, along, 50.0 * NANOMETRE, case);

        let length = body(f).distance(lat1, lon1, lat2, lon2).unwrap();
        let found = body(f).nearest_on_segment(ends, [lat, lon]).unwrap();
        close(found.along_track, along.clamp(0.0, length), 50.0 * NANOMETRE, case);
        assert_eq!(found.cross_track > 0.0, cross > 0.0, "{case:?}");
        assert_eq!([found.lat, found.lon] == [lat1, lon1], along < 0.0, "{case:?}");
        assert_eq!([found.lat, found.lon] == [lat2, lon2], along > length, "{case:?}");
    }
}

#[test]
fn no_point_of_the_segment_is_nearer() {
    let mut rng = Rng::with_seed(50);
    for (number, (f, ends)) in cases(50, 900).enumerate() {
        let ([lat, lon, baz], _) = filled(201, |outputs| body(f).waypoints(ends, outputs));
        // The hard targets are a quarter turn from the line, and opposite a point of it.
        let (i, quarter) = (rng.usize(..201), (0.48 + 0.04 * rng.f64()) * PI * A * (1.0 - f / 2.0));
        let aside = body(f).direct(lat[i], lon[i], baz[i] + 90.0, quarter).unwrap();
        let target =
            [point(&mut rng), [aside.lat2, aside.lon2], [-lat[i], lon[i] + 180.0]][number % 3];

        let found = body(f).nearest_on_segment(ends, target).unwrap();
        let mut s = [0.0; 201];
        body(f).matrix([&target[..1], &target[1..]], [&lat, &lon], &mut s).unwrap();
        let least = s.into_iter().fold(f64::INFINITY, f64::min);
        let reach = body(f).distance(found.lat, found.lon, target[0], target[1]).unwrap();
        assert_eq!(found.cross_track.abs(), reach);
        assert!(reach <= least + 50.0 * NANOMETRE, "{reach} > {least}: {f} {ends:?} {target:?}");
    }
}

#[test]
fn a_shallow_minimum_beside_an_end_is_found() {
    let (ends, target) = ([-45.0, 135.0, 45.0, 135.0], [4.210911997621356, 38.15508515426929]);
    let found = body(-0.2).nearest_on_segment(ends, target).unwrap();
    let at_end = body(-0.2).distance(45.0, 135.0, target[0], target[1]).unwrap();
    assert!(found.cross_track.abs() < at_end - 500.0, "{found:?}");
}

#[test]
fn the_foot_on_the_equator_is_due_south_however_far_round() {
    for lon in [-170.0, -90.0, 0.0, 4.0, 100.0, 180.0] {
        let found = earth().nearest_on_line([0.0, 0.0, 0.0, 10.0], [30.0, lon]).unwrap();
        close(found.along_track, A * f64::to_radians(lon), 50.0 * NANOMETRE, lon);
        let meridian = earth().distance(0.0, 0.0, 30.0, 0.0).unwrap();
        close(found.cross_track, -meridian, 50.0 * NANOMETRE, lon);
    }
}

#[test]
fn degenerate_and_bad_input() {
    let found = earth().nearest_on_segment([5.0, 6.0, 5.0, 6.0], [7.0, 8.0]).unwrap();
    assert_eq!([found.lat, found.lon, found.along_track], [5.0, 6.0, 0.0]);
    assert_eq!(earth().nearest_on_line([5.0, 6.0, 5.0, 6.0], [7.0, 8.0]), Err(Error::NoLine));

    let from_pole = body(0.0).nearest_on_line([0.0, 0.0, 0.0, 10.0], [90.0, 0.0]).unwrap();
    close(from_pole.cross_track, -A * PI / 2.0, 10.0 * NANOMETRE, "the equator's own pole");
    let on_it = earth().nearest_on_segment([0.0, 0.0, 40.0, 0.0], [10.0, 0.0]).unwrap();
    close(on_it.cross_track, 0.0, 10.0 * NANOMETRE, "a point of the segment");

    let ends = [0.0, 0.0, 1.0, 1.0];
    assert_eq!(earth().nearest_on_segment(ends, [91.0, 0.0]), Err(Error::BadLatitude));
    assert_eq!(earth().nearest_on_line(ends, [0.0, f64::NAN]), Err(Error::NotFinite));
}
