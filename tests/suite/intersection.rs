//! Where two segments meet.

use fastrand::Rng;
use geodarc::{Contact, Error};

use crate::support::{A, FLATTENINGS, NANOMETRE, body, cases, close, earth, gap, table, uniform};

#[test]
fn a_crossing_is_within_50_nm_of_the_reference() {
    for case in table::<13>("crossings") {
        let ([f, .., lat, lon, along1, along2], segments) = (case, case[1..].as_chunks::<4>().0);
        for (first, second, alongs) in [(0, 1, [along1, along2]), (1, 0, [along2, along1])] {
            let found = body(f).intersection(segments[first], segments[second]).unwrap().unwrap();
            assert_eq!((found.kind, found.overlap), (Contact::Cross, 0.0));
            close(gap(f, [lat, lon], [found.lat, found.lon]), 0.0, 50.0 * NANOMETRE, case);
            close(found.along1, alongs[0], 50.0 * NANOMETRE, case);
            close(found.along2, alongs[1], 50.0 * NANOMETRE, case);
        }
    }
}

/// The piece of a line between two distances from its start.
fn piece(f: f64, [lat, lon, faz]: [f64; 3], from: f64, to: f64) -> [f64; 4] {
    let [one, other] = [from, to].map(|s| body(f).direct(lat, lon, faz, s).unwrap());
    [one.lat2, one.lon2, other.lat2, other.lon2]
}

#[test]
fn pieces_of_two_lines_through_a_point_cross_touch_or_miss() {
    let mut rng = Rng::with_seed(60);
    for (f, [lat, lon, _, faz]) in cases(60, 600) {
        let other = faz + uniform(&mut rng, 1.0, 179.0) + if rng.bool() { 180.0 } else { 0.0 };
        let top = if rng.bool() { [0.0, 6.88] } else { [6.5, 6.88] };
        let [p, q, r, s] = [(); 4].map(|()| 10f64.powf(uniform(&mut rng, top[0], top[1])));
        let first = piece(f, [lat, lon, faz], -p, q);
        for (from, to, right) in [
            (-r, s, Some(Contact::Cross)),
            (0.0, r + s, Some(Contact::Touch)),
            (-r - s, 0.0, Some(Contact::Touch)),
            (1e-4, s, None),
        ] {
            let second = piece(f, [lat, lon, other], from, to);
            for (one, two) in [(first, second), (second, first)] {
                let found = body(f).intersection(one, two).unwrap();
                assert_eq!(found.map(|found| found.kind), right, "{f} {one:?} {two:?}");
                let miss = found.map_or(0.0, |found| gap(f, [lat, lon], [found.lat, found.lon]));
                close(miss, 0.0, 2e-6, (f, one, two));
            }
        }
    }
}

#[test]
fn a_segment_that_nearly_reaches_its_antipode_is_crossed_anywhere() {
    let mut rng = Rng::with_seed(61);
    for (f, ends) in cases(61, 600) {
        let line = body(f).inverse(ends[0], ends[1], ends[2], ends[3]).unwrap();
        if line.s > 1.0 {
            let along = line.s * uniform(&mut rng, 0.001, 0.999);
            let at = body(f).direct(ends[0], ends[1], line.faz, along).unwrap();
            let across = piece(f, [at.lat2, at.lon2, at.baz + 70.0], -4e6, 6e6);
            let found = body(f).intersection(ends, across).unwrap();
            close(found.map_or(f64::NAN, |found| found.along1), along, 1e-7, (f, ends, across));
            let found = body(f).intersection(across, ends).unwrap();
            close(found.map_or(f64::NAN, |found| found.along2), along, 1e-7, (f, across, ends));
        }
    }
}

#[test]
fn pieces_of_one_line_overlap_touch_or_miss() {
    for case @ (f, [lat, lon, _, faz]) in cases(62, 100) {
        let meet = |from, to| {
            let line = [lat, lon, faz];
            body(f).intersection(piece(f, line, 1e6, 5e6), piece(f, line, from, to)).unwrap()
        };
        for (from, to, kind, right) in [
            (3e6, 8e6, Contact::Coincide, [2e6, 0.0, 2e6]),
            (4e6, 2e6, Contact::Coincide, [1e6, 2e6, 2e6]),
            (0.0, 9e6, Contact::Coincide, [0.0, 1e6, 4e6]),
            (5e6, 1e6, Contact::Coincide, [0.0, 4e6, 4e6]),
            (5e6, 7e6, Contact::Touch, [4e6, 0.0, 0.0]),
            (2e6, 2e6, Contact::Touch, [1e6, 0.0, 0.0]),
        ] {
            let found = meet(from, to).unwrap();
            assert_eq!(found.kind, kind, "{case:?} {from} {to}");
            for (found, right) in [found.along1, found.along2, found.overlap].iter().zip(right) {
                close(*found, right, 50.0 * NANOMETRE, (case, from, to));
            }
        }
        assert_eq!(meet(5.1e6, 9e6), None, "{case:?}");
    }
}

#[test]
fn meridians_and_the_equator() {
    for solver in FLATTENINGS.map(body) {
        let found = solver.intersection([0.0, 170.0, 0.0, -160.0], [-5.0, 180.0, 9.0, 180.0]);
        close(found.unwrap().unwrap().along1, A * 10f64.to_radians(), 50.0 * NANOMETRE, solver);
        let found = solver.intersection([80.0, 0.0, 70.0, 180.0], [60.0, 90.0, 85.0, -90.0]);
        close(found.unwrap().unwrap().lat, 90.0, 1e-13, solver);
        let found = solver.intersection([10.0, 0.0, 90.0, 0.0], [90.0, 50.0, 10.0, 50.0]);
        assert_eq!(found.unwrap().unwrap().kind, Contact::Touch);
        // Their lines meet only on the far side of the body.
        assert_eq!(
            solver.intersection([0.0, -30.0, 0.0, 30.0], [-9.0, 180.0, 9.0, 180.0]),
            Ok(None)
        );
    }
    let found = earth().intersection([0.0, 0.0, 1.0, 1.0], [0.0, 1.0, 100.0, 0.0]);
    assert_eq!(found, Err(Error::BadLatitude));
}

#[test]
fn two_bearings_fix_the_reference_crossing() {
    for case in table::<13>("crossings") {
        let ([f, .., lat, lon, along1, along2], segments) = (case, case[1..].as_chunks::<4>().0);
        // Lines that set out backward have the crossing behind them.
        for (turn, sign) in
            [(0.0, 1.0), (180.0, -1.0)].into_iter().filter(|_| along1 + along2 < 2.0 * A)
        {
            let [first, second] = [segments[0], segments[1]].map(|[lat1, lon1, lat2, lon2]| {
                [lat1, lon1, body(f).inverse(lat1, lon1, lat2, lon2).unwrap().faz + turn]
            });
            let found = body(f).crossing(first, second).unwrap();
            close(gap(f, [lat, lon], [found.lat, found.lon]), 0.0, 50.0 * NANOMETRE, case);
            close(found.along1, sign * along1, 50.0 * NANOMETRE, case);
            close(found.along2, sign * along2, 50.0 * NANOMETRE, case);
        }
    }
}

#[test]
fn bearings_from_one_point_or_along_one_line() {
    let found = earth().crossing([10.0, 20.0, 30.0], [10.0, 20.0, 100.0]).unwrap();
    close(found.along1.abs() + found.along2.abs(), 0.0, 10.0 * NANOMETRE, found);
    close(
        earth().crossing([10.0, 0.0, 0.0], [20.0, 0.001, 180.0]).unwrap().lat,
        90.0,
        1e-8,
        "meridians",
    );
    assert_eq!(earth().crossing([0.0, 0.0, 90.0], [0.0, 50.0, 270.0]), Err(Error::SameLine));
    assert_eq!(earth().crossing([0.0, 0.0, 1e10], [0.0, 50.0, 0.0]), Err(Error::BadAzimuth));
}
