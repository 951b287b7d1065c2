//! Array, matrix and parallel calls give the answers of single calls.

use fastrand::Rng;
use geodarc::{Direct, Error, Inverse, Solver};

use crate::support::{FLATTENINGS, bits, body, columns, earth, filled, point, row, slices};

#[test]
fn arrays_have_the_bits_of_single_calls() {
    let points = columns(10, 3_001);
    for solver in FLATTENINGS.map(body) {
        let (lines, status) = filled(3_001, |out| solver.inverse_array(slices(&points), out));
        let starts = [&points[0][..], &points[1], &lines[1], &lines[0]];
        let (ends, later) = filled(3_001, |out| solver.direct_array(starts, out));
        assert_eq!(status.and(later), Ok(()));
        for i in 0..3_001 {
            let [lat1, lon1, lat2, lon2] = row(&points, i);
            let Inverse { s, faz, baz } = solver.inverse(lat1, lon1, lat2, lon2).unwrap();
            assert_eq!(bits(&row(&lines, i)), bits(&[s, faz, baz]), "{solver:?} {i}");
            assert_eq!(solver.distance(lat1, lon1, lat2, lon2), Ok(s));
            let Direct { lat2, lon2, baz } = solver.direct(lat1, lon1, faz, s).unwrap();
            assert_eq!(bits(&row(&ends, i)), bits(&[lat2, lon2, baz]), "{solver:?} {i}");
        }
    }
}

#[test]
fn an_output_is_the_same_whichever_others_are_wanted() {
    let points = columns(11, 500);
    for call in [Solver::inverse_array, Solver::direct_array] {
        let (all, _) = filled(500, |outputs| call(&earth(), slices(&points), outputs));
        for wanted in 0..3 {
            let (mut alone, mut outputs) = (vec![0.0; 500], [None, None, None]);
            outputs[wanted] = Some(&mut alone[..]);
            call(&earth(), slices(&points), outputs).unwrap();
            assert_eq!(bits(&alone), bits(&all[wanted]));
        }
    }
}

#[test]
fn a_bad_element_costs_no_other_its_result() {
    for len in [2, 3, 9, 24, 25, 61] {
        let good = columns(12, len);
        let (right, _) = filled(len, |outputs| earth().inverse_array(slices(&good), outputs));
        for bad in 0..len - 1 {
            let mut points = good.clone();
            (points[2][bad], points[1][len - 1]) = (100.0, f64::NAN);
            let (found, status) = filled(len, |out| earth().inverse_array(slices(&points), out));
            assert_eq!(status, Err(Error::BadLatitude));
            for i in 0..len {
                if i == bad || i == len - 1 {
                    assert!(row(&found, i).iter().all(|value| value.is_nan()));
                } else {
                    assert_eq!(row(&found, i), row(&right, i));
                }
            }
        }
    }
}

#[test]
fn unequal_lengths_write_nothing() {
    let (found, status) = filled(4, |out| earth().inverse_array(slices(&columns(13, 5)), out));
    assert_eq!((row(&found, 0), status), ([-7.0; 3], Err(Error::BadShape)));
    let status = earth().matrix([&[1.0], &[2.0]], [&[3.0], &[4.0]], &mut [0.0; 2]);
    assert_eq!(status, Err(Error::BadShape));
}

#[test]
fn a_matrix_of_any_shape_has_the_bits_of_single_calls() {
    let shapes = [(0, 3), (3, 0), (1, 1), (1, 700), (700, 1), (2, 3), (5, 41), (41, 5), (70, 450)];
    for (solver, (n1, n2)) in FLATTENINGS.into_iter().flat_map(|f| shapes.map(|n| (body(f), n))) {
        // Each point of the first list has an awkward partner in the second.
        let [mut lat1, lon1, lat2, mut lon2] = columns(14, n1.max(n2));
        let spoiled = n1 * n2 > 1_000;
        if spoiled {
            (lat1[3], lon2[30]) = (100.0, 1e10);
        }
        let (from, to) = ([&lat1[..n1], &lon1[..n1]], [&lat2[..n2], &lon2[..n2]]);
        let mut s = vec![-7.0; n1 * n2];
        let mut first_error = Ok(());
        let status = solver.matrix(from, to, &mut s);
        for (cell, found) in s.into_iter().enumerate() {
            let (i, j) = (cell / n2, cell % n2);
            let right = solver.distance(lat1[i], lon1[i], lat2[j], lon2[j]);
            assert_eq!(right.ok(), Some(found).filter(|s| !s.is_nan()), "{i}, {j} of {n1} by {n2}");
            first_error = first_error.and(right.map(drop));
        }
        assert_eq!((status, status.is_err()), (first_error, spoiled));
    }
}

#[test]
fn threads_change_neither_bits_nor_status() {
    let mut points = columns(15, 300_007);
    (points[1][150_000], points[0][290_000]) = (1e10, 100.0);
    let [lat1, lon1, lat2, lon2] = slices(&points);
    let [serial, parallel] = [false, true].map(|parallel| {
        let solver = earth().parallel(parallel);
        let (lines, status) = filled(lat1.len(), |out| solver.inverse_array(slices(&points), out));
        assert_eq!(status, Err(Error::BadLongitude));
        let (ends, _) = filled(lat1.len(), |out| solver.direct_array(slices(&points), out));
        let mut results = [lines.concat(), ends.concat()].concat();
        for (n1, n2) in [(1, 200_000), (140_000, 1), (500, 400)] {
            let mut s = vec![0.0; n1 * n2];
            solver.matrix([&lat1[..n1], &lon1[..n1]], [&lat2[..n2], &lon2[..n2]], &mut s).unwrap();
            results.extend(s);
        }
        let polygon = solver.polygon_area([lat2, lon2]).unwrap();
        let (route, _) = filled(100_000, |out| solver.waypoints([1.0, 2.0, 50.0, 90.0], out));
        bits(&[results, route.concat(), vec![polygon.area, polygon.perimeter]].concat())
    });
    assert!(serial == parallel);
}

/// In a network, some blocks have only short lines, and others have both kinds.
#[test]
fn networks_of_any_width_have_the_bits_and_the_status_of_single_calls() {
    for (len, width) in [(64, 6.0), (301, 4.0), (1000, 12.0), (3001, 40.0)] {
        let mut points = columns(14, len);
        for (i, column) in points.iter_mut().enumerate() {
            column
                .iter_mut()
                .for_each(|x| *x = [45.0, 180.0][i % 2] + *x * width / [180.0, 360.0][i % 2]);
        }
        (points[0][1], points[2][40], points[3][40]) = (91.0, points[0][40], points[1][40] + 3.6e9);
        (points[2][9], points[3][9]) = (-points[0][9], points[1][9] - 180.0);
        let (lines, status) = filled(len, |out| earth().inverse_array(slices(&points), out));
        let mut cells = vec![0.0; len * 20];
        let from = [&points[0][2..22], &points[1][2..22]];
        assert_eq!(
            earth().matrix(from, [&points[2], &points[3]], &mut cells),
            Err(Error::BadLongitude)
        );
        assert_eq!(status, Err(Error::BadLatitude));
        for i in 0..len {
            let [lat1, lon1, lat2, lon2] = row(&points, i);
            let right = earth()
                .inverse(lat1, lon1, lat2, lon2)
                .map_or([f64::NAN; 3], |x| [x.s, x.faz, x.baz]);
            assert_eq!(bits(&row(&lines, i)), bits(&right), "{width} {i}");
            let right =
                earth().distance(from[0][i % 20], from[1][i % 20], lat2, lon2).unwrap_or(f64::NAN);
            assert_eq!(cells[i % 20 * len + i].to_bits(), right.to_bits(), "{width} {i}");
        }
    }
}

/// A block of ordinary elements skips the care that poles and bad input need, and takes more turns only in part.
#[test]
fn one_awkward_element_anywhere_among_ordinary_ones_changes_no_bits() {
    let awkward = [
        [90.0, 10.0, 30.0, 77.0],
        [-12.0, 10.0, -90.00001, 77.0],
        [90.0, 10.0, 90.0, 77.0],
        [40.0, 5.0, 40.0, 5.0],
        [40.0, 5.0, 41.0, 6.0],
        [20.0, 0.0, -21.0, 178.5],
        [20.0, 0.0, -20.1, 179.9],
        [20.0, 1e9, 30.0, -1e9],
        [20.0, 1.1e9, 30.0, 0.0],
        [f64::NAN, 0.0, 30.0, 0.0],
        [20.0, 0.0, 30.0, f64::NAN],
    ];
    let mut rng = Rng::with_seed(28);
    for solver in FLATTENINGS.into_iter().chain([0.005886]).map(body) {
        for (len, element) in
            [8, 12, 13, 17, 96, 97, 203].into_iter().flat_map(|n| awkward.map(|x| (n, x)))
        {
            let mut rows: Vec<_> =
                (0..len).map(|_| [point(&mut rng), point(&mut rng)].concat()).collect();
            let place = rng.usize(..len);
            rows[place] = element.to_vec();
            let given = [0, 1, 2, 3].map(|i| rows.iter().map(|row| row[i]).collect());
            let (lines, _) = filled(len, |out| solver.inverse_array(slices(&given), out));
            let (ends, _) = filled(len, |out| solver.direct_array(slices(&given), out));
            let (mut cells, corner) = (vec![0.0; 2 * len], [element[0], 3.0]);
            let _ =
                solver.matrix([&corner, &[element[1], 4.0]], [&given[2], &given[3]], &mut cells);
            for i in 0..len {
                let ([a, b, c, d], case) = (row(&given, i), (solver, len, element, i));
                let line =
                    solver.inverse(a, b, c, d).map_or([f64::NAN; 3], |x| [x.s, x.faz, x.baz]);
                let end =
                    solver.direct(a, b, c, d).map_or([f64::NAN; 3], |x| [x.lat2, x.lon2, x.baz]);
                let column = [[element[0], element[1]], [3.0, 4.0]]
                    .map(|[lat, lon]| solver.distance(c, d, lat, lon).unwrap_or(f64::NAN));
                assert_eq!(bits(&row(&lines, i)), bits(&line), "{case:?}");
                assert_eq!(bits(&row(&ends, i)), bits(&end), "{case:?}");
                assert_eq!(bits(&[cells[i], cells[len + i]]), bits(&column), "{case:?}");
            }
        }
    }
}
