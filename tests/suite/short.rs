//! Short lines and short steps, which have methods of their own, and their border with the general ones.

use fastrand::Rng;
use geodarc::{Ellipsoid, Error, Solver, Unit};

use crate::support::{
    A, NANOMETRE, bits, body, close, earth, filled, gap, point, row, slices, table, turn, uniform,
};

#[test]
fn a_short_line_is_within_a_nanometre_and_a_tiny_one_has_all_its_digits() {
    for case @ [f, lat1, lon1, lat2, lon2, s, faz, baz] in table("short") {
        let found = body(f).inverse(lat1, lon1, lat2, lon2).unwrap();
        close(found.s, s, NANOMETRE.min(1e-14 * s), case);
        close(turn(found.faz, faz) * s, 0.0, NANOMETRE.min(1e-14 * s), case);
        close(turn(found.baz, baz) * s, 0.0, NANOMETRE.min(1e-14 * s), case);
    }
}

#[test]
fn a_short_step_ends_within_a_nanometre_of_the_nearest_doubles() {
    for case @ [f, lat1, lon1, faz, s, lat2, lon2, baz] in table("steps") {
        let end = body(f).direct(lat1, lon1, faz, s).unwrap();
        close(gap(f, [end.lat2, end.lon2], [lat2, lon2]), 0.0, 1.6 * NANOMETRE, case);
        close(turn(end.baz, baz), 0.0, 2e-15, case);
    }
    let ends = |faz, s| earth().direct(10.0, 180.0, faz, s).map(|end| (end.lon2, end.baz)).unwrap();
    assert_eq!([ends(0.0, 9.0), ends(180.0, 9.0)], [(180.0, 180.0), (180.0, 0.0)]);
    assert_eq!(ends(-90.0, 0.0), (180.0, 90.0));
    close(ends(90.0, 9.0).0, -180.0, 1e-4, "over the antimeridian");
}

/// Runs of pairs in which short lines are absent, rare, common or all, with a few bad ones among the last.
fn mixed(rng: &mut Rng, len: usize) -> [Vec<f64>; 4] {
    let (mut columns, mut share) = ([(); 4].map(|()| Vec::new()), 0.0);
    for i in 0..len {
        if i == 0 || rng.usize(..2500) == 0 {
            share = [0.0, 0.004, 0.05, 0.5, 0.996, 1.0][rng.usize(..6)];
        }
        let ([lat, lon], reach) = (point(rng), if rng.f64() < share { 1.0 } else { 3.0 });
        let north = if rng.u8(..200) == 0 { 1.125 } else { uniform(rng, reach / 2.0 - 0.3, reach) };
        let lat = if i > len / 2 && rng.u16(..900) == 0 { 99.0 } else { 0.96 * lat };
        let pair = [lat, lon, lat + north, lon + uniform(rng, -1.0, 1.0)];
        columns.iter_mut().zip(pair).for_each(|(column, value)| column.push(value));
    }
    columns
}

#[test]
fn an_element_has_one_answer_whatever_its_neighbours_are() {
    let mut rng = Rng::with_seed(35);
    let or_nan = |found: Result<[f64; 3], Error>| bits(&found.unwrap_or([f64::NAN; 3]));
    for (len, f) in
        (1..150).chain([30_000; 3]).zip([Ellipsoid::WGS84.f, 0.0, 0.0059].into_iter().cycle())
    {
        let (solver, pairs) = (body(f), mixed(&mut rng, len));
        let (lines, status) = filled(len, |found| solver.inverse_array(slices(&pairs), found));
        assert_eq!(status.is_err(), pairs[0].contains(&99.0));
        let ([s, ..], _) =
            filled(len, |[s, ..]| solver.inverse_array(slices(&pairs), [s, None, None]));
        assert_eq!(bits(&s), bits(&lines[0]));
        let steps = [&pairs[0], &pairs[1], &lines[1]].map(Vec::clone);
        let lengths = s.iter().map(|s| if *s > 1.2e5 { *s } else { s / 99.0 }).collect();
        let [lat, lon, faz] = steps;
        let steps = [lat, lon, faz, lengths];
        let (ends, _) = filled(len, |found| solver.direct_array(slices(&steps), found));
        for i in 0..len {
            let [lat1, lon1, lat2, lon2] = row(&pairs, i);
            let line = solver.inverse(lat1, lon1, lat2, lon2).map(|x| [x.s, x.faz, x.baz]);
            let measured = solver.measures(lat1, lon1, lat2, lon2).map(|x| [x.s, x.faz, x.baz]);
            assert_eq!([or_nan(line), or_nan(measured)], [(); 2].map(|()| bits(&row(&lines, i))));
            assert_eq!(solver.distance(lat2, lon2, lat1, lon1).ok(), line.ok().map(|x| x[0]));

            let [.., faz, s] = row(&steps, i);
            let end = solver.direct(lat1, lon1, faz, s).map(|x| [x.lat2, x.lon2, x.baz]);
            let traced =
                solver.tracer().measures(lat1, lon1, faz, s).map(|x| [x.lat2, x.lon2, x.baz]);
            assert_eq!([or_nan(end), or_nan(traced)], [(); 2].map(|()| bits(&row(&ends, i))));
        }
    }
}

#[test]
fn a_matrix_of_a_small_network_has_the_single_calls_bits() {
    let mut rng = Rng::with_seed(36);
    for (width, unit) in [(1.0, Unit::Degrees), (5.0, Unit::Degrees), (0.3, Unit::Radians)] {
        let solver = Solver::new(Ellipsoid::new(A, 0.003), unit).unwrap();
        let [lat, lon] =
            [0.7, 6.2].map(|x| (0..330).map(|_| x + width * rng.f64()).collect::<Vec<_>>());
        let mut s = vec![0.0; 40 * 330];
        solver.matrix([&lat[..40], &lon[..40]], [&lat, &lon], &mut s).unwrap();
        for (cell, (i, j)) in (0..s.len()).map(|k| (s[k], (k / 330, k % 330))) {
            assert_eq!(Ok(cell), solver.distance(lat[i], lon[i], lat[j], lon[j]));
        }
    }
}
