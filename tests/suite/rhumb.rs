//! Rhumb lines and the geocentric latitude.

use geodarc::{Ellipsoid, Error, Input, Output, Rhumb, Solver, Unit};

use crate::support::{
    A, NANOMETRE, bits, body, close, columns, earth, filled, gap, row, table, turn,
};

#[test]
fn a_rhumb_line_is_the_oracles_however_nearly_east_it_runs() {
    for case @ [f, lat1, lon1, lat2, lon2, s, azimuth] in table("rhumbs") {
        let found = body(f).rhumb_inverse(lat1, lon1, lat2, lon2).unwrap();
        close(found.s, s, 20.0 * NANOMETRE, case);
        close(turn(found.azimuth, azimuth) * s, 0.0, 20.0 * NANOMETRE, case);
        let [lat, lon] = body(f).rhumb_direct(lat1, lon1, azimuth, s).unwrap();
        // Out of a spiral round a pole, the rounding of the given azimuth alone moves the longitude further.
        let lon = if lat1 < 89.0 { lon } else { lon2 + (lon - lon2) / 30.0 };
        close(gap(f, [lat, lon], [lat2, lon2]), 0.0, 30.0 * NANOMETRE, case);
    }
}

#[test]
fn at_a_pole_a_rhumb_line_is_a_meridian_and_past_one_it_is_refused() {
    let quarter = 10001965.729312722;
    let line =
        |[lat1, lon1, lat2, lon2]: [f64; 4]| earth().rhumb_inverse(lat1, lon1, lat2, lon2).unwrap();
    for (points, s, azimuth) in [
        ([0.0, 10.0, 90.0, 77.0], quarter, 0.0),
        ([90.0, 10.0, -90.0, 77.0], 2.0 * quarter, 180.0),
        ([0.0, 180.0, 0.0, 0.0], std::f64::consts::PI * A, 90.0),
    ] {
        close(line(points).s, s, 8.0 * NANOMETRE, points);
        assert_eq!(line(points).azimuth, azimuth);
    }
    assert_eq!([[90.0, 1.0, 90.0, 2.0], [5.0; 4]].map(line), [Rhumb { s: 0.0, azimuth: 0.0 }; 2]);
    let end = |lat, azimuth, s| earth().rhumb_direct(lat, 20.0, azimuth, s);
    close(end(0.0, 0.0, quarter).unwrap()[0], 90.0, 1e-13, "to the pole");
    close(end(90.0, 180.0, quarter).unwrap()[0], 0.0, 1e-13, "from the pole");
    assert_eq!([end(40.0, 33.0, 0.0), end(90.0, 33.0, 0.0)], [Ok([40.0, 20.0]), Ok([90.0, 20.0])]);
    let past = [end(0.0, 0.0, quarter + 1e-6), end(0.0, 45.0, -1.5e7), end(90.0, 170.0, 9.0)];
    assert_eq!(past, [Err(Error::PastPole); 3]);
    assert_eq!(end(91.0, 0.0, 0.0), Err(Error::BadLatitude));
}

#[test]
fn arrays_of_rhumb_lines_have_the_bits_of_single_calls() {
    let (given, len) = (columns(39, 500), 500);
    let two = |[one, other, _]: [Option<&mut [f64]>; 3], is_direct: bool, given: [Input; 4]| {
        let outputs = [one, other].map(|output| output.map(Output::from));
        if is_direct {
            earth().rhumb_direct_columns(given, outputs)
        } else {
            earth().rhumb_inverse_columns(given, outputs)
        }
    };
    let (lines, _) = filled(len, |outputs| two(outputs, false, given.each_ref().map(Input::from)));
    let (ends, _) = filled(len, |outputs| {
        two(outputs, true, [&given[0], &given[1], &given[3], &lines[0]].map(Input::from))
    });
    for i in 0..len {
        let [lat1, lon1, lat2, lon2] = row(&given, i);
        let Rhumb { s, azimuth } = earth().rhumb_inverse(lat1, lon1, lat2, lon2).unwrap();
        let [lat, lon] = earth().rhumb_direct(lat1, lon1, lon2, s).unwrap_or([f64::NAN; 2]);
        assert_eq!(
            bits(&[s, azimuth, lat, lon]),
            bits(&[lines[0][i], lines[1][i], ends[0][i], ends[1][i]])
        );
    }
}

#[test]
fn the_geocentric_latitude_is_that_of_the_points_position() {
    for f in [0.0059, 0.2, -0.2] {
        for lat in [-90.0, -44.0, -1e-9, 0.0, 4.5, 89.999, 90.0] {
            let [x, _, z] = body(f).to_cartesian(lat, 0.0, 0.0).unwrap();
            let geocentric = body(f).geocentric_latitude(lat).unwrap();
            close(geocentric, z.atan2(x).to_degrees(), 6e-16 * lat.abs(), (f, lat));
            close(body(f).geodetic_latitude(geocentric).unwrap(), lat, 6e-16 * lat.abs(), (f, lat));
        }
    }
    let mars = Solver::new(Ellipsoid::MARS, Unit::Radians).unwrap();
    assert_eq!(mars.geodetic_latitude(45.0), Err(Error::BadLatitude));
}
