//! The point index gives the answer of a scan, bit for bit.

use fastrand::Rng;
use geodarc::{Error, Input, Neighbor, Solver};

use crate::support::{FLATTENINGS, body, earth, point, uniform};

/// Kinds of crowd that defeat a careless search.
fn cloud(rng: &mut Rng, kind: usize, n: usize) -> [Vec<f64>; 2] {
    let mut draw = || match kind {
        0 => point(rng),
        1 => [10.0 * f64::from(rng.i8(-9..=9)), 15.0 * f64::from(rng.i8(-24..=24))],
        2 => [uniform(rng, -16.6, -16.5), uniform(rng, 179.95, 180.05)],
        3 => [uniform(rng, 16.0, 17.1), uniform(rng, -0.7, 0.7)],
        4 => [uniform(rng, 45.0, 45.0 + 1e-9), uniform(rng, 7.0, 7.0 + 1e-9)],
        5 => [90.0 - 10f64.powf(uniform(rng, -12.0, 0.0)), uniform(rng, 0.0, 360.0)],
        6 => [0.0, uniform(rng, -180.0, 180.0)],
        7 => [uniform(rng, -60.0, -30.0), uniform(rng, 150.0, 220.0)],
        _ => [[-45.0, 187.0], [f64::NAN, 0.0], [-45.0, 187.0], [-9999.0, 0.0], point(rng)]
            [rng.usize(..5)],
    };
    let points: Vec<_> = (0..n).map(|_| draw()).collect();
    [0, 1].map(|i| points.iter().map(|point| point[i]).collect())
}

const KINDS: usize = 9;

fn scan(solver: Solver, [lat, lon]: &[Vec<f64>; 2], query: [f64; 2]) -> Vec<Neighbor> {
    let mut s = vec![0.0; lat.len()];
    let _ = solver.matrix([&query[..1], &query[1..]], [lat, lon], &mut s);
    let mut all: Vec<_> =
        s.into_iter().enumerate().map(|(which, s)| Neighbor { which, s }).collect();
    all.retain(|found| !found.s.is_nan());
    all.sort_by(|a, b| a.s.total_cmp(&b.s));
    all
}

#[test]
fn every_search_is_a_scan() {
    let mut rng = Rng::with_seed(90);
    for solver in FLATTENINGS.map(body) {
        for kind in 0..KINDS {
            let n = rng.usize(3000..6000);
            let points = cloud(&mut rng, kind, n);
            let index = solver.index(points.each_ref().map(Input::from)).unwrap();
            assert_eq!(index.left_out().is_some(), kind == 8);
            for asked in 0..3 * (KINDS - 1) {
                let [lat, lon] = cloud(&mut rng, asked / 3, 1).map(|x| x[0]);
                let (right, case) = (scan(solver, &points, [lat, lon]), (solver, kind, lat, lon));
                for k in [1, 5, 64, 65, 700] {
                    assert!(
                        index.nearest(lat, lon, k, f64::INFINITY).unwrap() == right[..k],
                        "{k} {case:?}"
                    );
                }
                for radius in [
                    0.0,
                    right[0].s.next_down().max(0.0),
                    right[7].s,
                    right[rng.usize(..right.len())].s,
                ] {
                    let inside = &right[..right.partition_point(|found| found.s <= radius)];
                    assert!(index.within(lat, lon, radius).unwrap() == inside, "{radius} {case:?}");
                    assert!(
                        index.nearest(lat, lon, 9, radius).unwrap()
                            == inside[..inside.len().min(9)],
                        "{radius} {case:?}"
                    );
                }
            }
        }
    }
}

/// Queries share lists and array calls, so a crowded one must not disturb the next.
#[test]
fn many_queries_in_a_call_are_scans() {
    const M: usize = 100;
    const K: usize = 3;
    let mut rng = Rng::with_seed(94);
    for (kind, radius) in (0..KINDS).flat_map(|kind| [4e3, 9e5, 1.999e7].map(|r| (kind, r))) {
        let mut points = cloud(&mut rng, kind, 1500);
        // Repeats too rare for the index to notice.
        points.iter_mut().for_each(|column| column.copy_within(0..2, 2));
        let index = earth().index(points.each_ref().map(Input::from)).unwrap();
        let mut queries = [0, 1].map(|i| points[i][..M].to_vec());
        for query in (1..M).step_by(2) {
            [queries[0][query], queries[1][query]] =
                cloud(&mut rng, query % KINDS, 1).map(|x| x[0]);
        }

        let (asked, mut starts) = (queries.each_ref().map(Input::from), [0i64; M + 1]);
        let (mut inside, mut nearest) = (vec![0i64; 1500 * M], [0i64; K * M]);
        let outputs = [Some((&mut starts).into()), Some((&mut inside).into()), None];
        let status = index.within_columns(asked, radius, true, outputs);
        let outputs = [Some((&mut nearest).into()), None];
        assert_eq!(index.nearest_columns(asked, K, f64::INFINITY, outputs), status);
        for i in 0..M {
            let all = scan(earth(), &points, [queries[0][i], queries[1][i]]);
            let right: Vec<_> = all.iter().map(|x| x.which as i64).chain([-1; K]).collect();
            let found = &inside[starts[i] as usize..starts[i + 1] as usize];
            assert!(
                *found == right[..all.partition_point(|x| x.s <= radius)],
                "{kind} {radius} {i}"
            );
            assert_eq!(nearest[K * i..][..K], right[..K], "{kind} {i}");
        }
    }
}

#[test]
fn floats_are_ranked_as_a_scan_in_floats_ranks_them() {
    let mut rng = Rng::with_seed(91);
    for kind in 0..KINDS - 1 {
        let points = cloud(&mut rng, kind, 3000);
        let index = earth().index(points.each_ref().map(Input::from)).unwrap();
        for asked in 0..KINDS - 1 {
            let [lat, lon] = cloud(&mut rng, asked, 1).map(|x| x[0]);
            let mut right: Vec<_> = scan(earth(), &points, [lat, lon])
                .iter()
                .map(|x| (x.s as f32, x.which as i32))
                .collect();
            right.sort_by(|a, b| a.partial_cmp(b).unwrap());
            let (mut which, mut s) = ([0; 30], [0f32; 30]);
            let outputs = [Some((&mut which).into()), Some((&mut s).into())];
            index
                .nearest_columns([lat.into(), lon.into()], 30, right[29].0.into(), outputs)
                .unwrap();
            assert!(s.into_iter().zip(which).eq(right[..30].iter().copied()), "{kind} {asked}");
        }
    }
}

#[test]
fn threads_and_wanted_outputs_change_nothing() {
    const M: usize = 5000;
    let mut rng = Rng::with_seed(92);
    let (points, mut queries) = (cloud(&mut rng, 0, 40_000), cloud(&mut rng, 0, M));
    queries[0][3000] = 91.0;
    let search = |parallel, with_s: bool, room| {
        let index = earth().parallel(parallel).index(points.each_ref().map(Input::from)).unwrap();
        let queries = queries.each_ref().map(Input::from);
        let (mut starts, mut which, mut s) = (vec![0i64; M + 1], vec![0i32; room], vec![0.0; room]);
        let outputs = [
            Some((&mut starts).into()),
            Some((&mut which).into()),
            with_s.then(|| (&mut s).into()),
        ];
        let status = index.within_columns(queries, 2e5, false, outputs);
        let mut nearest = vec![0i64; 3 * M];
        assert_eq!(
            index.nearest_columns(queries, 3, 1e9, [Some((&mut nearest).into()), None]),
            Err(Error::BadLatitude)
        );
        (status, starts, which, nearest)
    };
    for (room, status) in [(60_000, Error::BadLatitude), (20_000, Error::NoRoom)] {
        let right = search(false, true, room);
        assert!(right.0 == Err(status) && right.1[3000] == right.1[3001] && right.3[9000] == -1);
        assert!(search(true, true, room) == right && search(true, false, room) == right);
    }
}

#[test]
fn small_and_bad_cases() {
    for n in 0..40 {
        let points = cloud(&mut Rng::with_seed(93), 0, n);
        let (index, right) = (
            earth().index(points.each_ref().map(Input::from)).unwrap(),
            scan(earth(), &points, [1.0, 2.0]),
        );
        assert_eq!(index.nearest(1.0, 2.0, usize::MAX, f64::INFINITY).unwrap(), right);
        assert_eq!(index.within(1.0, 2.0, f64::INFINITY).unwrap(), right);
        assert_eq!(index.nearest(1.0, 2.0, 0, 1e9), Ok(vec![]));
        assert_eq!(index.nearest(1.0, 2.0, 1, -1.0), Err(Error::BadReach));
        assert_eq!(index.within(1.0, 2.0, f64::NAN), Err(Error::BadReach));
        assert_eq!(index.within(f64::NAN, 2.0, 1.0), Err(Error::NotFinite));
    }
}

/// Such a search takes whole leaves without looking at their points.
#[test]
fn a_wide_radius_without_distances_is_a_scan() {
    let mut rng = Rng::with_seed(95);
    for (solver, kind) in
        FLATTENINGS.map(body).into_iter().flat_map(|x| [0, 1, 7].map(|kind| (x, kind)))
    {
        let (points, queries) = (cloud(&mut rng, kind, 5003), cloud(&mut rng, kind, 3));
        let index = solver.index(points.each_ref().map(Input::from)).unwrap();
        for radius in [2e6, 9e6, 1e8] {
            let (mut starts, mut which) = ([0i64; 4], vec![0i64; 3 * 5003]);
            let outputs = [Some((&mut starts).into()), Some((&mut which).into()), None];
            index
                .within_columns(queries.each_ref().map(Input::from), radius, false, outputs)
                .unwrap();
            for i in 0..3 {
                let inside = scan(solver, &points, [queries[0][i], queries[1][i]])
                    .into_iter()
                    .filter(|x| x.s <= radius);
                let mut right: Vec<_> = inside.map(|x| x.which as i64).collect();
                let found = &mut which[starts[i] as usize..starts[i + 1] as usize];
                found.sort_unstable();
                right.sort_unstable();
                assert!(*found == right, "{solver:?} {kind} {radius}");
            }
        }
    }
}

#[test]
fn each_query_may_have_its_own_radius() {
    let mut rng = Rng::with_seed(341);
    let (points, [lat, lon]) = (cloud(&mut rng, 0, 3000), cloud(&mut rng, 0, 2500));
    let mut radii: Vec<_> = lat.iter().map(|_| 10f64.powf(uniform(&mut rng, 4.0, 6.4))).collect();
    (radii[30], radii[1700], radii[1701]) = (f64::INFINITY, -1.0, f64::NAN);
    for solver in [earth(), earth().parallel(true)] {
        let index = solver.index(points.each_ref().map(Input::from)).unwrap();
        let (mut starts, mut which) = (vec![0i64; lat.len() + 1], vec![0i64; 100_000]);
        let outputs = [Some((&mut starts).into()), Some((&mut which).into()), None];
        let status =
            index.within_each_columns([&lat, &lon, &radii].map(Input::from), true, outputs);
        assert_eq!(status, Err(Error::BadReach));
        for i in (0..lat.len()).filter(|i| i % 100 < 31) {
            let right =
                scan(solver, &points, [lat[i], lon[i]]).into_iter().filter(|x| x.s <= radii[i]);
            let found = &which[starts[i] as usize..starts[i + 1] as usize];
            assert!(right.map(|x| x.which as i64).eq(found.iter().copied()), "{i}");
        }
    }
}
