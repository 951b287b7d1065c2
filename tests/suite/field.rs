//! Inputs that have broken other libraries, with right values from GeographicLib 2.1.2.

use geodarc::{Ellipsoid, Solver, Unit, classic};

use crate::support::{close, turn};

#[test]
fn every_field_case_is_solved_or_refused() {
    let rows: Vec<_> = include_str!("../data/field-cases.tsv").lines().skip(1).collect();
    assert_eq!(rows.len(), 22);
    for row in rows {
        let cells: Vec<_> = row.split('\t').collect();
        let [a, f, lat1, lon1, x3, x4] = [1, 2, 3, 4, 5, 6].map(|i| cells[i].parse().unwrap());
        let right: Vec<f64> = cells[7].split(' ').filter_map(|cell| cell.parse().ok()).collect();
        let solver = Solver::new(Ellipsoid::new(a, f), Unit::Degrees).unwrap();
        let [b1, l1, r3, r4] = [lat1, lon1, x3, x4].map(f64::to_radians);

        if cells[0] == "direct" {
            let new = solver.direct(lat1, lon1, x3, x4).map(|end| [end.lat2, end.lon2]);
            let old = classic::direct(a, f, b1, l1, r3, x4);
            let old = old.map(|end| [end.lat2, end.lon2].map(f64::to_degrees));
            for (found, degrees) in [(new, 1e-12), (old, 2e-9)] {
                assert_eq!(found.is_err(), right.is_empty(), "{row}");
                for (&found, &right) in found.iter().flatten().zip(&right) {
                    close(turn(found, right).to_degrees(), 0.0, degrees, row);
                }
            }
        } else {
            let old = classic::inverse(a, 1.0 / f, b1, l1, r3, r4).map(|line| line.s);
            for (found, metres) in [(solver.distance(lat1, lon1, x3, x4), 3e-8), (old, 1e-4)] {
                assert_eq!(found.is_err(), right.is_empty(), "{row}");
                found.into_iter().for_each(|s| close(s, right[0], metres, row));
            }
        }
    }
}
