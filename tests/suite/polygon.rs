//! Polylines and polygons.

use std::f64::consts::PI;

use fastrand::Rng;
use geodarc::{Error, Polygon};

use crate::support::{A, FLATTENINGS, NANOMETRE, body, cases, close, earth, filled, point};
use crate::support::{ragged_table, swept_by_rounding};

fn polygon(f: f64, ring: &[[f64; 2]]) -> Polygon {
    let (lat, lon): (Vec<_>, Vec<_>) = ring.iter().map(|&[lat, lon]| (lat, lon)).unzip();
    body(f).polygon_area([&lat, &lon]).unwrap()
}

/// The area of the whole body, in closed form.
fn surface(f: f64) -> f64 {
    let e = (f * (2.0 - f)).abs().sqrt();
    let ratio = if f == 0.0 { 1.0 } else { (if f > 0.0 { e.atanh() } else { e.atan() }) / e };
    2.0 * PI * A * A * (1.0 + (1.0 - f) * (1.0 - f) * ratio)
}

#[test]
fn rings_match_the_reference_open_closed_or_reversed() {
    for case in ragged_table("polygons") {
        let (f, area, perimeter) = (case[0], case[1], case[2]);
        let mut ring = case[3..].as_chunks::<2>().0.to_vec();
        let tolerance = if perimeter < 100.0 { 1e-6 } else { 0.02 * ring.len() as f64 };
        let open = polygon(f, &ring);
        close(open.area, area, tolerance, &case);
        close(open.perimeter, perimeter, 10.0 * NANOMETRE * ring.len() as f64, &case);

        ring.insert(1, ring[1]);
        ring.push(ring[0]);
        assert_eq!(polygon(f, &ring), open);
        ring.reverse();
        close(polygon(f, &ring).area, -area, tolerance, &case);
    }
}

#[test]
fn a_ten_metre_square_is_right_anywhere() {
    for case @ (f, [lat, lon, _, faz]) in cases(40, 500) {
        let ring = [0.0, -90.0, -180.0, -270.0].map(|turn| {
            let corner = body(f).direct(lat, lon, faz + turn, 50f64.sqrt()).unwrap();
            [corner.lat2, corner.lon2]
        });
        close(polygon(f, &ring).area, 100.0, 1e-5, case);
    }
}

#[test]
fn rings_that_touch_or_circle_a_pole() {
    for (f, lon) in FLATTENINGS.into_iter().flat_map(|f| [(f, 0.0), (f, 135.0), (f, -180.0)]) {
        let (west, east) = ([0.0, lon], [0.0, lon + 90.0]);
        for (ring, eighths) in [
            (&[west, east, [90.0, 0.0]][..], 1.0),
            (&[[90.0, 17.0], west, east, [90.0, -100.0]], 1.0),
            (&[[-90.0, 50.0], west, east], -1.0),
            (&[west, [-90.0, 3.0], east, [90.0, 4.0]], 2.0),
            (&[west, [90.0, lon], [0.0, lon + 180.0], east], -2.0),
            (&[west, [45.0, lon], [45.0, lon + 180.0], [0.0, lon + 180.0], east], -2.0),
            (&[west, [0.0, lon + 120.0], [0.0, lon + 240.0]], 4.0),
            (&[west, [0.0, lon - 120.0], [0.0, lon - 240.0]], 4.0),
        ] {
            close(polygon(f, ring).area, surface(f) * eighths / 8.0, 0.1, (f, ring));
        }
    }
}

#[test]
fn an_area_is_the_sum_of_its_parts_but_for_whole_bodies() {
    let mut rng = Rng::with_seed(41);
    for case @ (f, [lat1, lon1, lat2, lon2]) in cases(41, 2_000) {
        let ([a, b], [c, d]) = ([[lat1, lon1], [lat2, lon2]], [point(&mut rng), point(&mut rng)]);
        let whole = polygon(f, &[a, b, c, d]).area;
        let left = whole - polygon(f, &[c, a, b]).area - polygon(f, &[d, a, c]).area;
        assert!(whole.abs() <= surface(f) / 2.0, "{case:?}");
        let edges = [(a, b), (b, c), (c, d), (d, a), (a, c)];
        let lines = edges.map(|(p, q)| body(f).measures(p[0], p[1], q[0], q[1]).unwrap());
        let tolerance = 0.4 + lines.into_iter().map(swept_by_rounding).sum::<f64>();
        close(left - surface(f) * (left / surface(f)).round(), 0.0, tolerance, case);
    }
}

#[test]
fn a_hundred_thousand_vertices_add_no_error() {
    let corners = [[10.0, 170.0], [-20.0, -150.0], [55.0, -120.0]];
    let mut ring = Vec::new();
    for (i, [lat1, lon1]) in corners.into_iter().enumerate() {
        let [lat2, lon2] = corners[(i + 1) % 3];
        let ([lat, lon, _], _) =
            filled(33_333, |out| earth().waypoints([lat1, lon1, lat2, lon2], out));
        ring.extend(lat.into_iter().zip(lon).map(|(lat, lon)| [lat, lon]));
    }
    let (fine, plain) = (polygon(FLATTENINGS[0], &ring), polygon(FLATTENINGS[0], &corners));
    close(fine.area, plain.area, 1.0, "area");
    close(fine.perimeter, plain.perimeter, 1e-6, "perimeter");
}

#[test]
fn a_polyline_is_not_closed() {
    let length = earth().polyline_length([&[0.0; 4], &[170.0, -170.0, -170.0, 180.0]]).unwrap();
    close(length, A * PI / 6.0, 10.0 * NANOMETRE, "along the equator");
}

#[test]
fn too_few_vertices_have_no_area_and_a_bad_one_is_refused() {
    let (lat, lon) = ([0.0, 0.0, 95.0], [0.0, 180.0, 0.0]);
    for n in 0..3 {
        let polygon = earth().polygon_area([&lat[..n], &lon[..n]]).unwrap();
        let length = earth().polyline_length([&lat[..n], &lon[..n]]).unwrap();
        assert_eq!((polygon.area, polygon.perimeter, length > 0.0), (0.0, 2.0 * length, n == 2));
    }
    for first in 0..3 {
        assert_eq!(earth().polygon_area([&lat[first..], &lon[first..]]), Err(Error::BadLatitude));
        assert_eq!(
            earth().polyline_length([&lat[first..], &lon[first..]]),
            Err(Error::BadLatitude)
        );
    }
    assert_eq!(earth().polygon_area([&lat, &lon[1..]]), Err(Error::BadShape));
}
