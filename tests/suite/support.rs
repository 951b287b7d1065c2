//! Reference tables, seeded inputs and comparisons.

use std::{array, fs};

use fastrand::Rng;
use geodarc::{Ellipsoid, Measures, Solver, Unit};

/// The equatorial radius of every body here, so that a nanometre always means the same.
pub const A: f64 = 6378137.0;
pub const NANOMETRE: f64 = 1e-9;
pub const FLATTENINGS: [f64; 6] = [Ellipsoid::WGS84.f, 0.0, 0.09796, 0.2, -1.0 / 150.0, -0.2];

/// A solver in degrees.
pub fn body(f: f64) -> Solver {
    Solver::new(Ellipsoid::new(A, f), Unit::Degrees).unwrap()
}

pub fn earth() -> Solver {
    body(Ellipsoid::WGS84.f)
}

/// The rows of a table in `tests/data`.
pub fn ragged_table(name: &str) -> Vec<Vec<f64>> {
    let text = fs::read_to_string(format!("tests/data/{name}.tsv")).unwrap();
    let lines = text.lines().filter(|line| !line.starts_with('#'));
    let rows: Vec<_> =
        lines.map(|line| line.split('\t').map(|cell| cell.parse().unwrap()).collect()).collect();
    assert!(!rows.is_empty());
    rows
}

pub fn table<const N: usize>(name: &str) -> Vec<[f64; N]> {
    ragged_table(name).into_iter().map(|row| row.try_into().unwrap()).collect()
}

/// Fails, with both values and the case, unless they are within the tolerance.
#[track_caller]
pub fn close(found: f64, right: f64, tolerance: f64, case: impl std::fmt::Debug) {
    let error = found - right;
    assert!(error.abs() <= tolerance, "{found:?} is {error:e} from {right:?} for {case:?}");
}

/// The difference of two angles in degrees, as radians within half a turn.
pub fn turn(one: f64, other: f64) -> f64 {
    let near_zero = |angle: f64| angle - 360.0 * (angle / 360.0).round();
    near_zero(near_zero(one) - near_zero(other)).to_radians()
}

/// The distance between two very near points.
pub fn gap(f: f64, [lat1, lon1]: [f64; 2], [lat2, lon2]: [f64; 2]) -> f64 {
    let (sin, cos) = lat1.to_radians().sin_cos();
    let w2 = 1.0 - f * (2.0 - f) * sin * sin;
    let north = turn(lat1, lat2) * (1.0 - f) * (1.0 - f) / w2;
    A / w2.sqrt() * north.hypot(turn(lon1, lon2) * cos)
}

/// The area that a long line sweeps when its end moves by 3 nm. It is vast near the antipode.
pub fn swept_by_rounding(line: Measures) -> f64 {
    if line.arc < 90.0 { 0.0 } else { 2.0 * A * A * 3.0 * NANOMETRE / line.reduced_length.abs() }
}

pub fn uniform(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * rng.f64()
}

pub fn point(rng: &mut Rng) -> [f64; 2] {
    [uniform(rng, -1.0, 1.0).asin().to_degrees(), uniform(rng, -180.0, 180.0)]
}

/// Two points: a third of the time anywhere, and otherwise of a kind that breaks solvers.
pub fn pair(rng: &mut Rng) -> [f64; 4] {
    let ([lat, lon], [lat2, lon2]) = (point(rng), point(rng));
    let [x, y] = [(); 2].map(|()| uniform(rng, -1.0, 1.0) * 10f64.powf(uniform(rng, -13.0, 1.5)));
    let [lat1, lon1, lat2, lon2] = match rng.u8(..12) {
        0 => [lat, lon, lat + x, lon + y],
        1 | 2 => [lat, lon, x - lat, lon + 180.0 + y],
        3 => [lat, lon, -lat, lon - 180.0 + y],
        4 => [90.0 - x, lon, 90f64.copysign(lat) - y, lon2],
        5 => [x, lon, y, lon2],
        6 => [lat, lon, lat2, lon + 180.0 * f64::from(rng.i8(-1..=1))],
        7 => [lat, lon, lat2, lon2].map(|angle| (angle / 45.0).round() * 45.0),
        _ => [lat, lon, lat2, lon2],
    };
    [lat1.clamp(-90.0, 90.0), lon1, lat2.clamp(-90.0, 90.0), lon2]
}

/// `count` seeded pairs for each of the flattenings.
pub fn cases(seed: u64, count: usize) -> impl Iterator<Item = (f64, [f64; 4])> {
    let mut rng = Rng::with_seed(seed);
    (0..count * FLATTENINGS.len()).map(move |i| (FLATTENINGS[i / count], pair(&mut rng)))
}

/// `count` seeded pairs, as four columns.
pub fn columns(seed: u64, count: usize) -> [Vec<f64>; 4] {
    let pairs: Vec<_> = cases(seed, count).take(count).collect();
    array::from_fn(|i| pairs.iter().map(|(_, pair)| pair[i]).collect())
}

pub fn slices<const N: usize>(columns: &[Vec<f64>; N]) -> [&[f64]; N] {
    columns.each_ref().map(Vec::as_slice)
}

/// Three outputs of `len` elements, after `call` has filled them; and what it returned.
pub fn filled<T>(
    len: usize,
    call: impl FnOnce([Option<&mut [f64]>; 3]) -> T,
) -> ([Vec<f64>; 3], T) {
    let mut outputs = [(); 3].map(|()| vec![-7.0; len]);
    let status = call(outputs.each_mut().map(|output| Some(&mut output[..])));
    (outputs, status)
}

pub fn row<const N: usize>(columns: &[Vec<f64>; N], index: usize) -> [f64; N] {
    columns.each_ref().map(|column| column[index])
}

pub fn bits(values: &[f64]) -> Vec<u64> {
    values.iter().map(|value| value.to_bits()).collect()
}

pub type Ring = Vec<[f64; 2]>;

/// The starts of some rings, and their latitudes and longitudes.
pub fn packed(rings: &[Ring]) -> (Vec<usize>, [Vec<f64>; 2]) {
    let mut starts = vec![0];
    rings.iter().for_each(|ring| starts.push(starts[starts.len() - 1] + ring.len()));
    (starts, [0, 1].map(|i| rings.iter().flatten().map(|vertex| vertex[i]).collect()))
}

/// A clockwise ring whose vertices are from half of `size` to all of it from the centre.
pub fn star(solver: Solver, rng: &mut Rng, [lat, lon]: [f64; 2], size: f64, n: usize) -> Ring {
    let vertex = |i| {
        let faz = (i as f64 + 0.5 * rng.f64()) * 360.0 / n as f64;
        let end = solver.direct(lat, lon, faz, size * uniform(rng, 0.5, 1.0)).unwrap();
        [end.lat2, end.lon2]
    };
    (0..n).map(vertex).collect()
}
