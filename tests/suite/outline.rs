//! Outlines, beside the oracle, beside shapes whose insides are known, and beside a scan.

use fastrand::Rng;
use geodarc::Place::{Inside, OnEdge, Outside};
use geodarc::{Ellipsoid, Error, Input, Outline, Parts, Solver, Unit};

use crate::support::{
    A, FLATTENINGS, NANOMETRE, Ring, body, close, earth, packed, point, star, table, uniform,
};

fn outline(solver: Solver, rings: &[Ring]) -> Outline {
    let (starts, vertices) = packed(rings);
    solver.rings(Parts::Starts(&starts), vertices.each_ref().map(Input::from)).unwrap()
}

#[test]
fn a_micrometre_is_on_the_side_that_the_oracle_gives() {
    for case @ [f, corners @ .., lat, lon, left] in table::<10>("shores") {
        let mut ring = corners.as_chunks().0.to_vec();
        let right = if left == 0.0 { OnEdge } else { [Outside, Inside][usize::from(left > 0.0)] };
        for _ in 0..2 {
            let triangle = outline(body(f), &[ring.clone()]);
            assert_eq!(triangle.locate(lat, lon), Ok(right), "{case:?}");
            close(
                triangle.nearest(lat, lon).unwrap().unwrap().s,
                left.abs(),
                20.0 * NANOMETRE,
                case,
            );
            ring.reverse();
        }
    }
}

/// Each is bounded by the equator and meridians, so that its inside is known on any body.
#[test]
fn poles_seams_and_points_level_with_a_vertex() {
    type Shape = (&'static [[f64; 2]], fn(f64, f64) -> bool);
    let shapes: [Shape; 7] = [
        (&[[0.0, 0.0], [0.0, 90.0], [90.0, 17.0]], |lat, lon| lat > 0.0 && lon < 90.0),
        (&[[0.0, 0.0], [0.0, 90.0], [-90.0, 90.0], [-90.0, -170.0], [-90.0, 0.0]], |lat, lon| {
            lat < 0.0 && lon < 90.0
        }),
        (&[[0.0, 0.0], [-90.0, 3.0], [0.0, 90.0], [90.0, 184.0]], |_, lon| lon < 90.0),
        (&[[0.0, 0.0], [45.0, 0.0], [45.0, 180.0], [0.0, 180.0], [0.0, 90.0]], |lat, lon| {
            lat > 0.0 && lon < 180.0
        }),
        (&[[0.0, 0.0], [-45.0, 0.0], [-45.0, -180.0], [0.0, 180.0], [0.0, -90.0]], |lat, lon| {
            lat < 0.0 && lon > 180.0
        }),
        (&[[0.0, 0.0], [0.0, -120.0], [0.0, -120.0], [0.0, 120.0], [0.0, 360.0]], |lat, _| {
            lat > 0.0
        }),
        // Three quarters of the south, cut open along a meridian as files have Antarctica.
        (
            &[
                [-90.0, 180.0],
                [0.0, 180.0],
                [0.0, 270.0],
                [0.0, 360.0],
                [-90.0, 0.0],
                [-90.0, 90.0],
                [0.0, 90.0],
                [0.0, 180.0],
            ],
            |lat, lon| lat < 0.0 && lon > 90.0,
        ),
    ];
    for (f, (ring, is_inside)) in FLATTENINGS.into_iter().flat_map(|f| shapes.map(|x| (f, x))) {
        for (shift, per_degree) in
            [0.0, 135.0, 180.0, -450.0].into_iter().flat_map(|x| [(x, 1.0), (x, 1f64.to_radians())])
        {
            let unit = if per_degree == 1.0 { Unit::Degrees } else { Unit::Radians };
            let solver = Solver::new(Ellipsoid::new(A, f), unit).unwrap();
            let given = |[lat, lon]: [f64; 2]| [lat * per_degree, (lon + shift) * per_degree];
            let forward: Ring = ring.iter().copied().map(given).collect();
            for shape in
                [forward.iter().rev().copied().collect(), forward].map(|x| outline(solver, &[x]))
            {
                for lat in [-90.0, -90.0 + 1e-7, -45.0, -1e-10, 0.0, 1e-10, 45.0, 90.0 - 1e-7, 90.0]
                {
                    for lon in (0..48).map(|i| 15.0 * f64::from(i / 2) + 1e-3 * f64::from(i % 2)) {
                        let [y, x] = given([lat, lon]);
                        let right = match is_inside(lat, lon) {
                            _ if shape.nearest(y, x).unwrap().unwrap().s < 2e-8 => OnEdge,
                            inside => [Outside, Inside][usize::from(inside)],
                        };
                        assert_eq!(
                            shape.locate(y, x),
                            Ok(right),
                            "{f} {ring:?} {shift} {unit:?} {lat} {lon}"
                        );
                    }
                }
            }
        }
    }
}

#[test]
fn rings_that_share_an_edge_leave_no_gap_and_do_not_overlap() {
    let mut rng = Rng::with_seed(110);
    for (solver, round) in
        FLATTENINGS.map(body).into_iter().flat_map(|x| (0..40).map(move |i| (x, i)))
    {
        let (one, faz) = (point(&mut rng), uniform(&mut rng, 0.0, 360.0));
        let other = match round % 2 {
            0 => solver
                .direct(one[0], one[1], faz, 10f64.powf(uniform(&mut rng, 0.0, 7.0)))
                .map(|x| [x.lat2, x.lon2])
                .unwrap(),
            _ => [uniform(&mut rng, -1e-4, 1e-4) - one[0], one[1] + 179.0],
        };
        let line = solver.inverse(one[0], one[1], other[0], other[1]).unwrap();
        let middle = solver.direct(one[0], one[1], line.faz, line.s / 2.0).unwrap();
        let beside = |s| {
            solver
                .direct(middle.lat2, middle.lon2, middle.baz + 90.0, s)
                .map(|x| [x.lat2, x.lon2])
                .unwrap()
        };
        let halves =
            [vec![one, other, beside(line.s / 9.0)], vec![other, one, beside(-line.s / 9.0)]]
                .map(|x| outline(solver, &[x]));
        for step in -30..=30 {
            let [lat, lon] = beside(f64::from(step * i32::abs(step)) * NANOMETRE);
            let places = halves.each_ref().map(|half| half.locate(lat, lon).unwrap());
            assert!(
                matches!(places, [Inside, Outside] | [Outside, Inside] | [OnEdge, _] | [_, OnEdge]),
                "{one:?} {other:?}"
            );
        }
    }
}

#[test]
fn the_nearest_edge_is_that_of_a_scan() {
    let mut rng = Rng::with_seed(111);
    for (solver, size) in
        FLATTENINGS.map(body).into_iter().flat_map(|x| [1e-2, 3e3, 4e5, 7e6].map(|size| (x, size)))
    {
        let centre = point(&mut rng);
        let mut parts = vec![star(solver, &mut rng, centre, size, 300), vec![], vec![centre]];
        parts.push(star(solver, &mut rng, centre, 2.0 * size, 5));
        let (starts, vertices) = packed(&parts);
        for closed in [false, true] {
            let make = if closed { Solver::rings } else { Solver::polylines };
            let shape = make(&solver, Parts::Starts(&starts), vertices.each_ref().map(Input::from))
                .unwrap();
            let mut queries = star(solver, &mut rng, centre, 1.5 * size, 6);
            queries.extend([point(&mut rng), point(&mut rng), [-centre[0], centre[1] + 180.0]]);
            for query in queries {
                let mut right = (f64::INFINITY, 0, [0.0; 2]);
                for (part, start) in parts.iter().zip(&starts) {
                    for i in 0..part.len() - usize::from(!closed && part.len() > 1) {
                        let ([lat1, lon1], [lat2, lon2]) = (part[i], part[(i + 1) % part.len()]);
                        let foot =
                            solver.nearest_on_segment([lat1, lon1, lat2, lon2], query).unwrap();
                        if foot.cross_track.abs() < right.0 {
                            right = (foot.cross_track.abs(), start + i, [foot.lat, foot.lon]);
                        }
                    }
                }
                let found = shape.nearest(query[0], query[1]).unwrap().unwrap();
                assert_eq!(
                    (found.s, found.edge, [found.lat, found.lon]),
                    right,
                    "{solver:?} {size} {query:?}"
                );
            }
        }
    }
}

/// Within half its size of a star's centre a point is inside it, and beyond its size outside.
#[test]
fn four_thousand_rings_overlap_by_parity_on_any_threads() {
    let (mut rng, solver) = (Rng::with_seed(112), earth().parallel(true));
    let centres: Vec<_> = (0..4000).map(|_| point(&mut rng)).collect();
    let rings: Vec<_> =
        centres.iter().map(|&centre| star(solver, &mut rng, centre, 2e5, 100)).collect();
    let [lat, lon] = packed(&[centres]).1;
    let (coast, index) =
        (outline(solver, &rings), solver.index([(&lat).into(), (&lon).into()]).unwrap());
    let [lat, lon] = packed(&[(0..20_000).map(|_| point(&mut rng)).collect()]).1;
    let (mut places, mut sure) = (vec![0i32; lat.len()], [0; 2]);
    coast.locate_columns([(&lat).into(), (&lon).into()], Some((&mut places).into())).unwrap();
    for i in 0..lat.len() {
        assert_eq!(coast.locate(lat[i], lon[i]).unwrap() as i32, places[i]);
        let near = index.within(lat[i], lon[i], 2e5).unwrap();
        if near.iter().all(|centre| centre.s < 0.99e5) {
            assert_eq!(places[i] as usize, near.len() % 2);
            sure[near.len() % 2] += 1;
        }
    }
    assert!(sure[0] > 5000 && sure[1] > 1000);
}

#[test]
fn bad_and_empty_input() {
    let (good, bad) = ([0.0, 1.0, 0.0], [0.0, 91.0, 0.0]);
    let make = |starts, lat: &[f64; 3]| {
        earth().rings(Parts::Starts(starts), [lat.into(), (&good).into()]).err()
    };
    assert_eq!(make(&[0, 3], &bad), Some(Error::BadLatitude));
    assert_eq!(make(&[0, 4, 3], &good), Some(Error::BadStarts));
    assert_eq!(make(&[0, 2], &good), Some(Error::BadShape));

    let empty = outline(earth(), &[vec![]]);
    assert_eq!((empty.locate(1.0, 2.0), empty.nearest(1.0, 2.0)), (Ok(Outside), Ok(None)));
    let route = earth().polylines(Parts::one(3), [(&good).into(), (&good).into()]).unwrap();
    assert_eq!(route.locate(0.0, 0.0), Err(Error::NotRings));
    let (mut s, mut edge) = ([0.0f64; 3], [7i32; 3]);
    let outputs = [Some((&mut s).into()), None, None, Some((&mut edge).into())];
    assert_eq!(
        route.nearest_columns([(&bad).into(), 0.0.into()], outputs),
        Err(Error::BadLatitude)
    );
    assert!(s[1].is_nan() && s[2] == 0.0 && edge == [0, -1, 0]);
}
