//! The direct and inverse problems against the high-precision tables.

use crate::support::{NANOMETRE, body, close, gap, table, turn};

#[test]
fn the_inverse_is_within_10_nm() {
    for case in ["geodesics", "regional"].into_iter().flat_map(table::<14>) {
        let [f, lat1, lon1, faz, _, lat2, lon2, baz, s, _, reduced_length, ..] = case;
        let found = body(f).inverse(lat1, lon1, lat2, lon2).unwrap();
        close(found.s, s, 10.0 * NANOMETRE, case);
        // An azimuth's error counts by how far it moves the other end.
        close(turn(found.faz, faz) * reduced_length, 0.0, 10.0 * NANOMETRE, case);
        // Near a pole, rounding the end's longitude and latitude turns the meridian itself.
        if lat2.abs() < 70.0 {
            close(turn(found.baz, baz) * reduced_length, 0.0, 10.0 * NANOMETRE, case);
        }
    }
}

#[test]
fn the_direct_is_within_10_nm() {
    for case in ["geodesics", "regional"].into_iter().flat_map(table::<14>) {
        let [f, lat1, lon1, faz, s, lat2, lon2, baz, ..] = case;
        let end = body(f).direct(lat1, lon1, faz, s).unwrap();
        close(gap(f, [end.lat2, end.lon2], [lat2, lon2]), 0.0, 10.0 * NANOMETRE, case);
        let meridians_turn = turn(end.lon2, lon2) * lat2.to_radians().sin();
        close(turn(end.baz, baz), meridians_turn, 2e-15, case);
    }
}

#[test]
fn many_circuits_lose_no_more_than_the_rounding_of_their_length() {
    for case @ [f, lat1, lon1, faz, s, lat2, lon2] in table("circuits") {
        let end = body(f).direct(lat1, lon1, faz, s).unwrap();
        let tolerance = 10.0 * NANOMETRE + f64::EPSILON * s.abs();
        close(gap(f, [end.lat2, end.lon2], [lat2, lon2]), 0.0, tolerance, case);
    }
}
