//! Columns of any type and stride get the bits of the single calls.

use geodarc::{Error, Input, Output, Parts};

use crate::support::{FLATTENINGS, bits, body, columns, earth, row};

#[derive(Clone, Copy, Default)]
struct Observation {
    lat: f32,
    lon: f32,
    s: f32,
    faz: f32,
}

#[test]
fn members_of_records_are_read_and_written() {
    let [lat, lon, ..] = columns(80, 70_000);
    let observe = |(&lat, &lon): (&f64, &f64)| Observation {
        lat: lat as f32,
        lon: lon as f32,
        ..Default::default()
    };
    let mut seen: Vec<_> = lat.iter().zip(&lon).map(observe).collect();
    let [lat, lon, s, faz] =
        Output::members(&mut seen, |o| [&mut o.lat, &mut o.lon, &mut o.s, &mut o.faz]).unwrap();
    let points = [52.0.into(), 4.25.into(), lat.into(), lon.into()];
    earth().parallel(true).inverse_columns(points, [Some(s), Some(faz), None]).unwrap();
    for o in seen {
        let right = earth().inverse(52.0, 4.25, o.lat.into(), o.lon.into()).unwrap();
        assert_eq!([o.s, o.faz], [right.s as f32, (right.faz as f32).min(360f32.next_down())]);
    }
}

#[test]
fn what_is_no_column_is_refused() {
    let pairs = [[1.0, 2.0], [4.0, 3.0]];
    assert!(Input::member(&pairs, |pair| &pair[usize::from(pair[0] > pair[1])]).is_err());
    assert!(Input::member(&[Box::new(1.0)], |boxed| &**boxed).is_err());
    let zero = Input::from(0.0);
    let lat = Input::every(pairs.as_flattened(), 2);
    assert_eq!(
        earth().gcdist_columns([zero, zero, lat, zero], Some((&mut [0.0; 3]).into())),
        Err(Error::BadShape)
    );
    assert_eq!(
        earth().gcdist_columns([zero, zero, lat, zero], Some((&mut [0; 2]).into())),
        Err(Error::BadColumn)
    );
}

fn run<const O: usize>(
    len: usize,
    call: impl FnOnce([Option<Output>; O]) -> Result<(), Error>,
) -> [Vec<f64>; O] {
    let mut found = [(); O].map(|()| vec![-7.0; len]);
    let _ = call(found.each_mut().map(|column| Some(column.into())));
    found
}

#[test]
fn the_line_calls_have_the_bits_of_the_single_ones() {
    const N: usize = 301;
    let (first, second) = (columns(81, N), columns(82, N));
    let ([a, b, c, d], [e, f, g, h]) =
        (first.each_ref().map(Input::from), second.each_ref().map(Input::from));
    for solver in FLATTENINGS.map(body) {
        let measures = run(N, |out| solver.measures_columns([a, b, c, d], out));
        let ends =
            run(N, |out| solver.direct_columns([10.0.into(), 20.0.into(), b, 3e6.into()], out));
        let feet = run(N, |out| solver.nearest_on_segment_columns([a, b, c, d, e, f], out));
        let on_lines = run(N, |out| solver.nearest_on_line_columns([a, b, c, d, e, f], out));
        let meetings = run(N, |out| solver.intersection_columns([a, b, c, d, e, f, g, h], out));
        let crossings = run(N, |out| solver.crossing_columns([a, b, d, e, f, h], out));
        for i in 0..N {
            let (one @ [a, b, c, d], other @ [e, f, _, h]) = (row(&first, i), row(&second, i));
            let m = solver.measures(a, b, c, d).unwrap();
            let right = [m.s, m.faz, m.baz, m.arc, m.reduced_length, m.scale12, m.scale21, m.area];
            assert_eq!(bits(&row(&measures, i)), bits(&right));
            let end = solver.direct(10.0, 20.0, b, 3e6).unwrap();
            assert_eq!(row(&ends, i), [end.lat2, end.lon2, end.baz]);
            for (found, right) in [
                (&feet, solver.nearest_on_segment(one, [e, f])),
                (&on_lines, solver.nearest_on_line(one, [e, f])),
            ] {
                let right =
                    right.map_or([f64::NAN; 4], |x| [x.lat, x.lon, x.cross_track, x.along_track]);
                assert_eq!(bits(&row(found, i)), bits(&right));
            }
            match solver.intersection(one, other).unwrap() {
                Some(x) => assert_eq!(
                    row(&meetings, i),
                    [x.kind.code().into(), x.lat, x.lon, x.along1, x.along2, x.overlap]
                ),
                None => assert!(meetings[0][i] == 0.0 && meetings[1][i].is_nan()),
            }
            let right = solver
                .crossing([a, b, d], [e, f, h])
                .map_or([f64::NAN; 4], |x| [x.lat, x.lon, x.along1, x.along2]);
            assert_eq!(bits(&row(&crossings, i)), bits(&right));
        }
    }
}

#[test]
fn many_rings_have_the_bits_of_each_alone() {
    let [mut lat, lon, ..] = columns(83, 90_000);
    lat[20] = 91.0;
    let mut starts = vec![2];
    for size in [0, 1, 2, 3, 4, 4, 191, 192, 193, 0, 5, 700].into_iter().cycle().take(800) {
        starts.push(starts[starts.len() - 1] + size);
    }
    starts.push(lat.len());
    let (parts, vertices) = (Parts::Starts(&starts), [Input::from(&lat), Input::from(&lon)]);
    for solver in [earth(), earth().parallel(true)] {
        let mut status = Ok(());
        let rings = run(801, |out| {
            status = solver.polygon_area_columns(parts, vertices, out);
            status
        });
        assert_eq!(status, Err(Error::BadLatitude));
        let [lengths] = run(801, |[out]| solver.polyline_length_columns(parts, vertices, out));
        for (i, ends) in starts.windows(2).enumerate() {
            let ring = [&lat[ends[0]..ends[1]], &lon[ends[0]..ends[1]]];
            let right = earth().polygon_area(ring).map_or([f64::NAN; 2], |x| [x.area, x.perimeter]);
            assert_eq!(bits(&row(&rings, i)), bits(&right), "{i}");
            assert_eq!(
                lengths[i].to_bits(),
                earth().polyline_length(ring).unwrap_or(f64::NAN).to_bits()
            );
        }
    }
    assert_eq!(
        earth().polygon_area_columns(Parts::Starts(&[0, 9, 3]), vertices, [None, None]),
        Err(Error::BadStarts)
    );
}

#[test]
fn a_float_distance_is_the_double_rounded() {
    for seed in 0..12 {
        let solver = if seed < 6 { earth() } else { body(0.0) };
        let points = crate::support::columns(seed, 100_000);
        let (mut wide, mut narrow) = (vec![0.0f64; 100_000], vec![0f32; 100_000]);
        let inputs = points.each_ref().map(Input::from);
        solver.inverse_columns(inputs, [Some((&mut wide).into()), None, None]).unwrap();
        solver.inverse_columns(inputs, [Some((&mut narrow).into()), None, None]).unwrap();
        assert!(wide.iter().map(|&s| s as f32).eq(narrow));
    }
}

#[test]
fn plain_floats_on_a_sphere_get_the_single_calls_answers() {
    let mut points = columns(7, 20_003).map(|x| x.iter().map(|&x| x as f32).collect::<Vec<_>>());
    (points[0][50], points[1][99], points[3][1000]) = (90.00001, 725.5, -1e8);
    for bad in [None, Some((2, f32::NAN)), Some((0, 91.0)), Some((3, 2e9))] {
        let (mut points, mut s) = (points.clone(), vec![0f32; 20_003]);
        bad.into_iter().for_each(|(input, value)| points[input][15_000] = value);
        let inputs = points.each_ref().map(Input::from);
        let status = body(0.0).inverse_columns(inputs, [Some((&mut s).into()), None, None]);
        assert_eq!(status.is_err(), bad.is_some());
        for (i, s) in s.into_iter().enumerate() {
            let [lat1, lon1, lat2, lon2] = points.each_ref().map(|x| f64::from(x[i]));
            let right = body(0.0).distance(lat1, lon1, lat2, lon2).map(|s| s as f32);
            assert_eq!(Some(s).filter(|s| !s.is_nan()), right.ok(), "{i}");
        }
    }
}
