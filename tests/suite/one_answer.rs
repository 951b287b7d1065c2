//! Tests that every back end of this processor gives the same bits, at every length.

use std::env;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::process::Command;

use fastrand::Rng;
use geodarc::{Ellipsoid, Solver, Unit};

/// Pairs in degrees: anywhere, nearly antipodal, close, on round numbers, and a few invalid.
fn pairs(rng: &mut Rng, len: usize) -> [Vec<f64>; 4] {
    let mut columns = [(); 4].map(|()| Vec::new());
    for _ in 0..len {
        let [lat, lon, lat2, lon2] =
            [90.0, 180.0, 90.0, 180.0].map(|x| x * (2.0 * rng.f64() - 1.0));
        let hair = 10f64.powf(-14.0 * rng.f64());
        let pair = match rng.u8(..10) {
            0 | 1 => [lat, lon, -lat * (1.0 - hair), lon + 180.0 - hair],
            2 => [lat, lon, lat, lon + hair],
            6 => [lat, lon, lat + lat2 / 60.0, lon + lon2 / 120.0],
            3 | 4 => [lat, lon, lat2, lon2].map(|angle| (angle / 90.0).round() * 90.0),
            5 => [lat, lon, [f64::NAN, 100.0, lat][rng.usize(..3)], lon],
            _ => [lat, lon, lat2, lon2],
        };
        columns.iter_mut().zip(pair).for_each(|(column, value)| column.push(value));
    }
    columns
}

/// The bits of every array call's outputs.
fn everything(solver: Solver, points @ [lat1, lon1, lat2, lon2]: [&[f64]; 4]) -> Vec<u64> {
    let len = lat1.len();
    let mut results = vec![0.0; 24 * len];
    let mut rest = &mut results[..];
    let mut next = |count| rest.split_off_mut(..count);
    let mut three = || [next(len), next(len), next(len)];
    let statuses = [
        solver.inverse_array(points, three()),
        solver.direct_array([lat2, lon1, lon2, lat1], three()),
        solver.positions([0.5, 1.0, 2.0], lon2, three()),
        solver.waypoints([0.5, 1.0, -1.0, 3.0], three()),
        solver.to_cartesian_array([lat2, lon1, lon2], three()),
        solver.to_geodetic_array([lat2, lon1, lon2], three()),
        solver.inverse_array(points, [next(len), None, None]),
        solver.gcdist_array(points, next(len).unwrap()),
        solver.matrix(
            [&lat1[..len.min(4)], &lon1[..len.min(4)]],
            [lat2, lon2],
            next(len * len.min(4)).unwrap(),
        ),
    ];
    let polygon = solver.polygon_area([lat1, lon1]).unwrap();
    results.extend([polygon.area, polygon.perimeter]);
    results.extend(statuses.map(|status| status.map_or_else(|e| f64::from(e as i32), |()| 0.0)));
    results.into_iter().map(f64::to_bits).collect()
}

/// A line for each case, with a hash of its bits.
fn print_hashes() {
    let mut rng = Rng::with_seed(1);
    for f in [Ellipsoid::WGS84.f, 0.0, 0.2, -0.2] {
        for (unit, per_degree) in [(Unit::Degrees, 1.0), (Unit::Radians, 1f64.to_radians())] {
            let solver = Solver::new(Ellipsoid::new(20.0 * per_degree, f), unit).unwrap();
            for len in (0..=100).chain([1_000]) {
                let (mut points, mut hasher) = (pairs(&mut rng, len), DefaultHasher::new());
                points.iter_mut().flatten().for_each(|angle| *angle *= per_degree);
                everything(solver, points.each_ref().map(Vec::as_slice)).hash(&mut hasher);
                eprintln!("f = {f}, {unit:?}, length {len}: {:x}", hasher.finish());
            }
        }
    }
}

/// A process has one back end, so this runs itself again for each.
#[test]
fn every_back_end_gives_the_same_bits_at_every_length() {
    if env::var_os("GEODARC_TEST_HASHES").is_some() {
        return print_hashes();
    }
    let on = |backend| {
        let mut again = Command::new(env::current_exe().unwrap());
        again.args(["--nocapture", "every_back_end_gives_the_same_bits_at_every_length"]);
        again.env("GEODARC_TEST_HASHES", "1").env("GEODARC_BACKEND", backend);
        String::from_utf8(again.output().unwrap().stderr).unwrap()
    };
    let scalar = on("scalar");
    assert_eq!(scalar.lines().count(), 4 * 2 * 102, "{scalar}");
    // The first is the best that the processor has.
    for backend in ["avx512", "avx2"] {
        let hashes = on(backend);
        for (found, right) in hashes.lines().chain([""]).zip(scalar.lines().chain([""])) {
            assert_eq!(found, right, "on {backend}");
        }
    }
}
