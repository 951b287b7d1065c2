//! Geodetic and Cartesian coordinates.

use fastrand::Rng;
use geodarc::{Error, Geodetic, Triaxial, Unit};

use crate::support::{A, FLATTENINGS, NANOMETRE, bits, body, close, columns, earth, filled};
use crate::support::{point, row, slices, table, turn, uniform};

fn distance(one: [f64; 3], other: [f64; 3]) -> f64 {
    (one[0] - other[0]).hypot(one[1] - other[1]).hypot(one[2] - other[2])
}

#[test]
fn both_ways_match_the_reference_to_round_off() {
    for case @ [f, middle, lat, lon, h, x, y, z] in table("positions") {
        let triaxial = Triaxial::new([A, A * middle, A - A * f], Unit::Degrees).unwrap();
        let (there, back) = (triaxial.to_cartesian(lat, lon, h), triaxial.to_geodetic([x, y, z]));
        if middle == 1.0 {
            assert_eq!(body(f).to_cartesian(lat, lon, h), there);
            assert_eq!(body(f).to_geodetic([x, y, z]), back);
        }
        let (size, back) = (A + h.abs(), back.unwrap());
        close(distance(there.unwrap(), [x, y, z]), 0.0, 8e-16 * size, case);
        close(back.h, h, 8e-16 * size, case);
        let swing = turn(back.lat, lat).hypot(turn(back.lon, lon) * lat.to_radians().cos());
        close(swing, 0.0, 1e-15, case);
    }
}

#[test]
fn any_position_comes_back_from_the_nearest_point_of_the_surface() {
    let mut rng = Rng::with_seed(70);
    let bodies = [[1.0, 1.0, 0.9966], [1.0, 1.0, 1.2], [1.0; 3], [1.0, 0.4, 0.3], [0.5, 0.2, 1.0]];
    for axes in bodies {
        let triaxial = Triaxial::new(axes, Unit::Degrees).unwrap();
        for _ in 0..20_000 {
            // Many lie on an axis or a plane of symmetry, or deep enough to have several normals.
            let size = 10f64.powf(uniform(&mut rng, -4.0, 2.5));
            let position = [(); 3].map(|()| {
                uniform(&mut rng, -size, size) * [1.0, 1.0, 1.0, 0.0, 1e-12, 1e-200][rng.usize(..6)]
            });
            let Geodetic { lat, lon, h } = triaxial.to_geodetic(position).unwrap();
            let back = triaxial.to_cartesian(lat, lon, h).unwrap();
            // A normal turns slowly along a flat side, which magnifies the rounding of its angles.
            let flatness = 1.0 / axes.into_iter().fold(1.0, f64::min);
            let tolerance = 1.5e-15 * (flatness + size);
            close(distance(back, position), 0.0, tolerance, (axes, position));
            let [lat, lon] = point(&mut rng);
            let other = distance(triaxial.to_cartesian(lat, lon, 0.0).unwrap(), position);
            assert!(h.abs() <= other + tolerance, "{axes:?} {position:?}");
        }
    }
}

#[test]
fn the_axis_and_the_centre() {
    for f in FLATTENINGS {
        let b = A - A * f;
        for (z, lat) in [(b, 90.0), (-4e8, -90.0), (0.9 * b, 90.0)] {
            let found = body(f).to_geodetic([-0.0, 0.0, z]).unwrap();
            assert_eq!(bits(&[found.lat, found.lon]), bits(&[lat, 0.0]), "{f} {z}");
            close(found.h, z.abs() - b, 4e-16 * (A + z.abs()), (f, z));
        }
        let centre = body(f).to_geodetic([0.0; 3]).unwrap();
        assert_eq!(centre.lat, if f < 0.0 { 0.0 } else { 90.0 });
        close(centre.h, -A.min(b), 5.0 * NANOMETRE, f);
        assert_eq!(body(f).to_cartesian(90.0, 33.0, 0.0).unwrap()[..2], [0.0, 0.0]);
    }
}

#[test]
fn arrays_have_the_bits_of_single_calls() {
    let [lat, lon, _, third] = columns(71, 203);
    let given = [lat, lon, third.iter().map(|x| x * 3e4).collect()];
    let (there, status) = filled(203, |out| earth().to_cartesian_array(slices(&given), out));
    let (back, later) = filled(203, |out| earth().to_geodetic_array(slices(&there), out));
    assert_eq!(status.and(later), Ok(()));
    for i in 0..203 {
        let [lat, lon, h] = row(&given, i);
        assert_eq!(bits(&row(&there, i)), bits(&earth().to_cartesian(lat, lon, h).unwrap()));
        let Geodetic { lat, lon, h } = earth().to_geodetic(row(&there, i)).unwrap();
        assert_eq!(bits(&row(&back, i)), bits(&[lat, lon, h]));
    }
}

#[test]
fn bad_input_is_refused() {
    for axes in [[1.0, 1.0, 0.0], [1.0, -1.0, 1.0], [f64::NAN, 1.0, 1.0], [A, A, 1.0 / 298.0]] {
        assert_eq!(Triaxial::new(axes, Unit::Degrees).err(), Some(Error::BadAxes));
    }
    assert_eq!(earth().to_cartesian(91.0, 0.0, 0.0), Err(Error::BadLatitude));
    assert_eq!(earth().to_cartesian(0.0, 0.0, 1e300), Err(Error::BadCoordinate));
    assert_eq!(earth().to_geodetic([0.0, f64::NAN, 0.0]), Err(Error::NotFinite));
}
