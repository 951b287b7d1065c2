//! Polylines and rings on a map, beside outlines of the same vertices.

use fastrand::Rng;
use geodarc::{Ellipsoid, Error, Map, Parts, Place, Solver, Unit};

use crate::support::{A, FLATTENINGS, Ring, body, close, earth, packed, point, slices, star};

/// How many times a map's parts go counter-clockwise round a point.
fn winding(map: &Map, [lat, lon]: [f64; 2]) -> i32 {
    let edges = map.starts.windows(2).flat_map(|part| part[0] + 1..part[1]);
    let crossing = |i: usize| {
        let ([lat1, lat2], [lon1, lon2]) =
            ([map.lat[i - 1], map.lat[i]], [map.lon[i - 1], map.lon[i]]);
        let is_east = lon1 + (lat - lat1) / (lat2 - lat1) * (lon2 - lon1) > lon;
        (i32::from(lat2 > lat) - i32::from(lat1 > lat)) * i32::from(is_east)
    };
    edges.map(crossing).sum()
}

fn is_drawn_rightly(solver: Solver, ring: &Ring, rng: &mut Rng) {
    let (vertices, tolerance) = (packed(std::slice::from_ref(ring)).1, 3e3);
    for is_ring in [false, true] {
        let map = solver.to_map(slices(&vertices), tolerance, is_ring).unwrap();
        let outline = [Solver::polylines, Solver::rings][usize::from(is_ring)](
            &solver,
            Parts::one(ring.len()),
            vertices.each_ref().map(Into::into),
        )
        .unwrap();
        let (off, mut length) =
            (|[lat, lon]: [f64; 2]| outline.nearest(lat, lon).unwrap().unwrap().s, 0.0);
        for part in map.starts.windows(2).map(|part| part[0]..part[1]) {
            let (lat, lon) = (&map.lat[part.clone()], &map.lon[part]);
            length += solver.polyline_length([lat, lon]).unwrap();
            assert!(!is_ring || (lat.first(), lon.first()) == (lat.last(), lon.last()));
            for (i, t) in (1..lat.len()).zip([0.5, 0.25, 0.8].into_iter().cycle()) {
                let at = [lat, lon].map(|x| x[i - 1] + t * (x[i] - x[i - 1]));
                assert!(
                    at[0].abs() == 90.0 || at[1].abs() == 180.0 || off(at) <= tolerance,
                    "{ring:?}"
                );
            }
        }
        if !is_ring {
            close(length, solver.polyline_length(slices(&vertices)).unwrap(), 1e-5, ring);
        }
        for at @ [lat, lon] in (0..100 * i32::from(is_ring)).map(|_| point(rng)) {
            let is_inside = outline.locate(lat, lon) == Ok(Place::Inside);
            assert!(
                winding(&map, at) == i32::from(is_inside) || off(at) < tolerance,
                "{ring:?} at {at:?}"
            );
        }
    }
}

#[test]
fn a_map_has_what_the_outline_has() {
    let mut rng = Rng::with_seed(40);
    for round in 0..180 {
        let (solver, centre) = (
            body(FLATTENINGS[round % 6]),
            [[30.0, 179.8], [-90.0, 0.0], [80.0, -100.0], [0.0, 0.0], [5.0, -180.0]],
        );
        let mut ring = star(
            solver,
            &mut rng,
            centre[round % 5],
            [5e4, 3e6, 8e6][round / 30 % 3],
            3 + round % 7,
        );
        if round >= 90 {
            ring.reverse();
        }
        is_drawn_rightly(solver, &ring, &mut rng);
    }
    let both_poles = vec![
        [80.0, 30.0],
        [0.0, 5.0],
        [-80.0, 30.0],
        [-80.0, 180.0],
        [-80.0, -30.0],
        [0.0, -5.0],
        [80.0, -30.0],
        [80.0, 180.0],
    ];
    let all_but_a_hole = vec![
        [80.0, 0.0],
        [80.0, 170.0],
        [-80.0, 170.0],
        [-80.0, 0.0],
        [-80.0, -170.0],
        [80.0, -170.0],
    ];
    for ring in [
        both_poles,
        all_but_a_hole,
        vec![[70.0, 160.0], [70.0, -160.0], [90.0, 0.0]],
        vec![[10.0, 170.0], [10.0, 180.0], [20.0, -180.0], [20.0, 530.0]],
        vec![[0.0, 180.0], [10.0, -170.0], [-10.0, -170.0]],
        vec![[60.0, 10.0], [60.0, -170.0], [40.0, 100.0]],
        vec![[10.0, 170.0], [20.0, -170.0]],
    ] {
        is_drawn_rightly(earth(), &ring, &mut rng);
    }
}

#[test]
fn a_straight_line_gains_no_vertex_and_a_cut_is_exact_in_radians() {
    let map = earth().to_map([&[0.0, 0.0, 50.0], &[100.0, -100.0, -100.0]], 1.0, false).unwrap();
    assert_eq!((map.lon, map.starts), (vec![100.0, 180.0, -180.0, -100.0, -100.0], vec![0, 2, 5]));
    let in_radians = Solver::new(Ellipsoid::new(1.0, 0.0), Unit::Radians).unwrap();
    let map = in_radians.to_map([&[0.5, -0.5], &[3.0, -3.0]], f64::INFINITY, false).unwrap();
    assert_eq!(map.lon[1..3], [std::f64::consts::PI, -std::f64::consts::PI]);
    close(map.lat[1], 0.0, 1e-14, "by symmetry");
}

#[test]
fn an_absurd_tolerance_or_a_bad_vertex_is_refused() {
    for tolerance in [0.0, -1.0, f64::NAN, 1e-11 * A] {
        assert_eq!(
            earth().to_map([&[1.0, 2.0], &[3.0, 4.0]], tolerance, false),
            Err(Error::BadTolerance)
        );
    }
    let long: Vec<f64> = (0..1000).map(|i| f64::from(i % 2) * 80.0).collect();
    assert_eq!(earth().to_map([&long, &long], 1e-3, true), Err(Error::BadTolerance));
    assert_eq!(earth().to_map([&[1.0, 99.0], &[3.0, 4.0]], 1.0, true), Err(Error::BadLatitude));
    assert_eq!(earth().to_map([&[], &[]], 1.0, true).map(|map| map.starts), Ok(vec![0]));
}
