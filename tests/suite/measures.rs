//! The arc, reduced length, geodesic scales and area.

use geodarc::Error;

use crate::support::{
    A, FLATTENINGS, NANOMETRE, body, cases, close, earth, swept_by_rounding, table,
};

#[test]
fn they_match_the_reference() {
    for case in table::<14>("geodesics") {
        let [f, lat1, lon1, _, _, lat2, lon2, _, _, arc, m12, scale12, scale21, area] = case;
        let found = body(f).measures(lat1, lon1, lat2, lon2).unwrap();
        // Near the antipode the rounding of point 2 swings the line, and all of these with it.
        let swing = if arc < 90.0 { 1.0 } else { 1.0 + (A * f / m12).abs() };
        close(found.arc.to_radians() * A, arc.to_radians() * A, 10.0 * NANOMETRE * swing, case);
        close(found.reduced_length, m12, 10.0 * NANOMETRE * swing, case);
        close(found.scale12, scale12, 4e-15 * swing, case);
        close(found.scale21, scale21, 4e-15 * swing, case);
        // Near a pole that rounding turns the meridian which bounds the area.
        if lat2.abs() < 70.0 {
            close(found.area, area, 0.1 + swept_by_rounding(found), case);
        }
    }
}

#[test]
fn karneys_worked_example() {
    // Algorithms for geodesics (2013), tables 2 and 6.
    let end = earth().direct(40.0, 0.0, 30.0, 1e7).unwrap();
    let found = earth().measures(40.0, 0.0, end.lat2, end.lon2).unwrap();
    close(end.lat2, 41.79331020506, 1e-11, "latitude");
    close(end.lon2, 137.84490004377, 1e-11, "longitude");
    close(found.area, 84275623.422354e6, 1.0, "area");
}

#[test]
fn reversing_a_line_exchanges_its_scales() {
    for case @ (f, [lat1, lon1, lat2, lon2]) in cases(30, 2_000) {
        let there = body(f).measures(lat1, lon1, lat2, lon2).unwrap();
        let back = body(f).measures(lat2, lon2, lat1, lon1).unwrap();
        let line = body(f).inverse(lat1, lon1, lat2, lon2).unwrap();
        assert_eq!((there.s, there.faz, there.baz), (line.s, line.faz, line.baz));
        close(there.reduced_length, back.reduced_length, 20.0 * NANOMETRE, case);
        assert!(there.area.is_finite(), "{case:?}");
        // Between opposite latitudes two lines can tie, and each way may take a different one.
        if (lat1 + lat2).abs() > 1e-9 {
            close(there.scale12, back.scale21, 4e-15, case);
        }
    }
}

#[test]
fn the_equator_has_constant_curvature() {
    for f in FLATTENINGS {
        let (found, b) = (body(f).measures(0.0, 0.0, 0.0, 100.0).unwrap(), A * (1.0 - f));
        let (sin, cos) = (100f64.to_radians() / (1.0 - f)).sin_cos();
        close(found.reduced_length, b * sin, 10.0 * NANOMETRE, f);
        close(found.scale12, cos, 2e-15, f);
        close(found.area, 0.0, 1e-9, f);
    }
}

#[test]
fn coincident_and_bad_points() {
    for lat in [0.0, 40.0, -90.0] {
        let found = earth().measures(lat, 7.0, lat, 7.0).unwrap();
        close(found.arc + found.reduced_length + found.area, 0.0, 1e-30, lat);
        close(found.scale12, 1.0, 4e-16, lat);
    }
    assert_eq!(earth().measures(0.0, 0.0, 91.0, 0.0), Err(Error::BadLatitude));
}
