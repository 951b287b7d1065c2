//! The direct problem by arc, unrolled, and with its measures.

use std::f64::consts::PI;

use geodarc::{Direct, Output};

use crate::support::{A, NANOMETRE, body, cases, close, gap, table, turn};

#[test]
fn by_length_and_by_arc_the_measures_are_the_oracles() {
    for case @ [f, lat1, lon1, faz, s, lat2, lon2, _, _, arc, m12, scale12, scale21, area] in
        table("geodesics")
    {
        let tracer = body(f).tracer();
        for found in [
            tracer.measures(lat1, lon1, faz, s),
            tracer.by_arc(true).measures(lat1, lon1, faz, arc),
        ]
        .map(Result::unwrap)
        {
            close(gap(f, [found.lat2, found.lon2], [lat2, lon2]), 0.0, 10.0 * NANOMETRE, case);
            close(found.s, s, 10.0 * NANOMETRE, case);
            close(turn(found.arc, arc) * A, 0.0, 10.0 * NANOMETRE, case);
            close(found.reduced_length, m12, 10.0 * NANOMETRE, case);
            close(found.scale12, scale12, 4e-15, case);
            close(found.scale21, scale21, 4e-15, case);
            // An end that is near a pole sweeps out area as its longitude turns.
            close(found.area, area, 0.1 / lat2.to_radians().cos(), case);
        }
    }
}

#[test]
fn a_long_line_is_the_sum_of_its_stages() {
    for case @ (f, [lat, lon, other, faz]) in cases(121, 300) {
        let (tracer, s) = (body(f).tracer().unrolled(true), other * 1.1e6 + 1234.0);
        let whole = tracer.measures(lat, lon, faz, s).unwrap();
        let plain = body(f).direct(lat, lon, faz, s).unwrap();
        assert_eq!((whole.lat2, whole.baz), (plain.lat2, plain.baz), "{case:?}");
        close(turn(whole.lon2, plain.lon2), 0.0, 1e-14, case);

        // Each stage is a shortest line, whose change of longitude the wrapped call shows.
        let east = if (faz.rem_euclid(360.0) > 180.0) == (s > 0.0) { -1.0 } else { 1.0 };
        let (mut from, mut change, mut area) = ([lat, lon], 0.0, 0.0);
        for stage in 1..=20 {
            let Direct { lat2, lon2, .. } =
                body(f).direct(lat, lon, faz, s * f64::from(stage) / 20.0).unwrap();
            change += turn(lon2, from[1]).abs() * east;
            area += body(f).measures(from[0], from[1], lat2, lon2).unwrap().area;
            from = [lat2, lon2];
        }
        // Through a pole, rounding chooses the side.
        if (lat.to_radians().cos() * faz.to_radians().sin()).abs() > 1e-6 {
            close((whole.lon2 - lon).to_radians(), change, 1e-9, case);
            close(whole.area, area, 1e-9 * A * A, case);
        }
    }
}

#[test]
fn over_a_pole_the_longitude_goes_east() {
    let tracer = body(0.1).tracer().by_arc(true).unrolled(true);
    for (faz, arc, lon2) in
        [(0.0, 100.0, 190.0), (180.0, 100.0, 190.0), (-0.0, 640.0, 730.0), (0.0, -100.0, -170.0)]
    {
        assert_eq!(tracer.direct(0.0, 10.0, faz, arc).unwrap().lon2, lon2);
    }
    assert_eq!(tracer.measures(-90.0, 0.0, 45.0, 0.0).unwrap().area, 0.0);
    close(body(0.0).surface_area(), 4.0 * PI * A * A, 0.1, "a sphere");
}

#[test]
fn unrolled_waypoints_never_jump() {
    for case @ (f, ends) in cases(122, 300) {
        let ([mut wrapped, mut unrolled], solver) = ([[0.0f64; 9]; 2], body(f));
        solver.waypoints(ends, [None, Some(&mut wrapped), None]).unwrap();
        let outputs = [None, Some(Output::from(&mut unrolled)), None];
        solver.tracer().unrolled(true).waypoints_columns(ends, outputs).unwrap();
        assert_eq!(unrolled[0], ends[1]);
        for i in 1..9 {
            close(turn(unrolled[i], wrapped[i]), 0.0, 2e-15, case);
            let at_a_pole = ends[0].abs() > 89.9 || ends[2].abs() > 89.9;
            assert!(
                at_a_pole || (unrolled[i] - unrolled[i - 1]).abs() <= 180.0 + 1e-9,
                "{case:?} {unrolled:?}"
            );
        }
    }
}
