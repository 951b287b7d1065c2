//! A station's look, visibility, geolocation and footprints, beside the oracle, closed forms and the other calls.

use fastrand::Rng;
use geodarc::{Error, Geolocation, Input, Output, Triaxial};

use crate::rays::{ROUND_OFF, bodies, length, moved, triaxial, vector};
use crate::support::{
    A, FLATTENINGS, bits, body, close, earth, gap, point, row, table, turn, uniform,
};

const SUN: f64 = 23_455.0 * A;

/// On the surface, a little either side of it, in orbit, or as far as the Sun. One in eight is over a pole.
fn place(rng: &mut Rng) -> [f64; 3] {
    let [lat, lon] = point(rng);
    let size = [0.0, -4e2, 1e-3, 1e4, 1e6, 4e7, SUN][rng.usize(..7)];
    [if rng.u8(..8) == 0 { 90f64.copysign(lat) } else { lat }, lon, size * rng.f64()]
}

fn position(on: &Triaxial, rng: &mut Rng) -> [f64; 3] {
    let [lat, lon, h] = place(rng);
    on.to_cartesian(lat, lon, h).unwrap()
}

fn fields(found: Geolocation) -> [f64; 5] {
    [found.lat, found.lon, found.range, found.zenith, found.azimuth]
}

#[test]
fn visible_agrees_with_the_lowest_point() {
    let (mut rng, mut counts) = (Rng::with_seed(240), [0; 2]);
    for (on, _) in bodies() {
        for round in 0..6000 {
            let (first, second) = (position(&on, &mut rng), position(&on, &mut rng));
            let lowest = on.lowest_point(first, second).unwrap();
            // A third of the heights graze the line.
            let hair = uniform(&mut rng, -1.0, 1.0) * 10f64.powf(uniform(&mut rng, -7.0, 4.0));
            let h = [0.0, uniform(&mut rng, -1e3, 1e6), lowest.h + hair][round % 3];
            let ends = [first, second].map(|end| on.to_geodetic(end).unwrap().h);
            let margin = lowest.h - h.min(ends[0]).min(ends[1]);
            let found = on.visible(first, second, h);
            if found == Err(Error::TooDeep) {
                assert!(length(first).min(length(second)) < 0.01 * A);
            } else if margin == 0.0
                || margin.abs() > ROUND_OFF * (A + length(first).min(length(second)))
            {
                assert_eq!(found, Ok(margin >= 0.0), "{on:?} {first:?} {second:?} {h}");
                assert_eq!(on.visible(second, first, h), found);
                counts[usize::from(margin >= 0.0)] += 1;
            }
        }
    }
    assert!(counts.iter().all(|&count| count > 10_000), "{counts:?}");
}

#[test]
fn a_station_at_or_under_the_surface_sees_just_what_is_above_its_horizon() {
    let mut rng = Rng::with_seed(241);
    for solver in FLATTENINGS.map(body) {
        for _ in 0..3000 {
            let ([lat, lon, _], h) = (place(&mut rng), [0.0, -28.0, -430.0][rng.usize(..3)]);
            let elevation = uniform(&mut rng, -90.0, 90.0) * 10f64.powi(rng.i32(-4..=0));
            let range = [2.0 * A, 7.0 * A, SUN][rng.usize(..3)] * 1.5;
            let station = solver.station(lat, lon, h).unwrap();
            let target = station.from_aer([360.0 * rng.f64(), elevation, range]).unwrap();
            let found = solver.visible(solver.to_cartesian(lat, lon, h).unwrap(), target, 0.0);
            assert!(
                elevation.abs() < 1e-5 || found == Ok(elevation > 0.0),
                "{lat} {lon} {h} {elevation}"
            );
        }
    }
}

#[test]
fn a_mast_on_a_sphere_sees_down_to_the_dip_of_the_horizon() {
    let (mast, dip) = ([A + 100.0, 0.0, 0.0], (A / (A + 100.0)).acos());
    for (angle, right) in [(dip * (1.0 - 1e-9), true), (dip * (1.0 + 1e-9), false)] {
        let target = moved(mast, [-angle.sin(), 0.0, angle.cos()], SUN);
        assert_eq!(body(0.0).visible(mast, target, 0.0), Ok(right));
    }
    assert_eq!(earth().visible(mast, mast, 1e6), Ok(true));
}

#[test]
fn pixels_are_the_oracles_intercepts() {
    let mut seen = 0;
    for case @ [f, middle, x, y, z, dx, dy, dz, h, range, lat, lon, elevation] in
        table::<13>("rays")
    {
        let (on, allowed) = (
            triaxial(f, middle),
            ROUND_OFF * (A + h.abs() + range) / elevation.to_radians().sin().abs(),
        );
        for size in [1.0, 1e-300, 1e90] {
            let found = on.geolocate([x, y, z], [dx, dy, dz].map(|x| x * size), h);
            if on.to_geodetic([x, y, z]).unwrap().h > h || found.is_ok_and(|x| x.range.is_finite())
            {
                let found = found.unwrap();
                close(found.range, range, allowed, case);
                close(gap(0.0, [found.lat, found.lon], [lat, lon]), 0.0, 2.0 * allowed, case);
                close(turn(found.zenith, 90.0 + elevation) * A, 0.0, 4.0 * allowed, case);
                seen += 1;
            }
        }
    }
    assert!(seen > 400, "{seen}");
}

#[test]
fn a_pixel_is_the_intercept_if_that_is_visible() {
    let (mut rng, mut counts) = (Rng::with_seed(242), [0; 3]);
    for (on, crease) in bodies().take(7) {
        for round in 0..3000 {
            let sensor = position(&on, &mut rng);
            let direction = moved(vector(&mut rng, 1.5 * A), sensor, -1.0);
            let h = [0.0, uniform(&mut rng, -5e2, 2e4).max(-0.5 * crease)][round % 2];
            let (found, through) = (
                on.geolocate(sensor, direction, h).unwrap(),
                on.ray_intercept(sensor, direction, h).unwrap(),
            );
            let hit = moved(sensor, direction, through.range / length(direction));
            let is_seen =
                through.range < 1e-6 || on.visible(sensor, hit, h.min(0.0) - 1e-3) == Ok(true);
            assert_eq!(found.range.is_finite(), is_seen, "{on:?} {sensor:?} {direction:?} {h}");
            assert_eq!(
                fields(found).map(f64::is_nan),
                [!is_seen, !is_seen, false, !is_seen, !is_seen]
            );
            counts[usize::from(is_seen) + usize::from(through.range.is_finite())] += 1;
            if is_seen {
                let allowed =
                    ROUND_OFF * (A + through.range) / found.zenith.to_radians().cos().abs();
                close(found.range, through.range, allowed, (on, sensor, direction));
                close(
                    gap(0.0, [found.lat, found.lon], [through.lat, through.lon]),
                    0.0,
                    3.0 * allowed,
                    (on, sensor),
                );
                let [east, north, up] =
                    earth().vector_to_enu(found.lat, found.lon, direction).unwrap();
                close(
                    turn(found.zenith, east.hypot(north).atan2(-up).to_degrees()),
                    0.0,
                    1e-14,
                    (on, sensor),
                );
                let swing = turn(found.azimuth, (-east).atan2(-north).to_degrees());
                close(swing * found.zenith.to_radians().sin(), 0.0, 1e-14, (on, sensor, direction));
            }
        }
    }
    assert!(counts.iter().all(|&count| count > 1000), "{counts:?}");
}

#[test]
fn straight_down_the_sensor_is_at_the_zenith_and_under_a_cloud_it_sees_none() {
    for (lat, h) in [(90.0, 0.0), (-90.0, 9e3), (33.0, 0.0), (0.0, -430.0)] {
        let sensor = earth().to_cartesian(lat, 77.0, 7e5).unwrap();
        let down = earth().vector_from_enu(lat, 77.0, [0.0, 0.0, -1.0]).unwrap();
        let found = earth().geolocate(sensor, down, h).unwrap();
        close(found.lat, lat, 1e-13, h);
        close(found.range, 7e5 - h, 1e-8, lat);
        assert_eq!([found.zenith, found.azimuth], [0.0; 2]);
    }
    for own in [8e3, -0.2] {
        let found =
            earth().geolocate([A + own, 0.0, 0.0], [-1.0, 0.1, 0.0], own.max(0.0) * 1.25).unwrap();
        assert!(found.range == f64::INFINITY && found.lat.is_nan());
    }
}

#[test]
fn a_footprint_has_its_elevation_and_its_azimuth() {
    let mut rng = Rng::with_seed(243);
    for (f, solver) in FLATTENINGS.map(|f| (f, body(f))) {
        for _ in 0..3000 {
            let [lat, lon, h] = place(&mut rng);
            let (lon, azimuth) =
                (if lat.abs() == 90.0 { 0.0 } else { lon }, uniform(&mut rng, -360.0, 360.0));
            let elevation = [0.0, 1e-9, 90.0, 90.0 * rng.f64(), 90.0 * rng.f64()][rng.usize(..5)];
            let (sensor, case) =
                (solver.to_cartesian(lat, lon, h).unwrap(), (f, lat, lon, h, elevation, azimuth));
            let found = solver.footprint(sensor, elevation, azimuth).unwrap();
            if h <= 0.0 {
                assert!(
                    found.range == f64::INFINITY && found.lat.is_nan() && found.lon.is_nan(),
                    "{case:?}"
                );
            } else if h > 1e-6 {
                let [_, up, range] =
                    solver.station(found.lat, found.lon, 0.0).unwrap().to_aer(sensor).unwrap();
                let allowed = ROUND_OFF * (A + range);
                close(turn(up, elevation) * range, 0.0, allowed, case);
                close(found.range, range, allowed, case);
                let spot = solver.to_cartesian(found.lat, found.lon, 0.0).unwrap();
                let [east, north, _] = solver.station(lat, lon, h).unwrap().to_enu(spot).unwrap();
                let (sin, cos) = azimuth.to_radians().sin_cos();
                close(east * cos - north * sin, 0.0, allowed, case);
                assert!(east * sin + north * cos > -allowed, "{case:?}");
                if f == 0.0 && h > 1.0 {
                    let angle = (A / (A + h) * elevation.to_radians().cos()).acos()
                        - elevation.to_radians();
                    close(
                        solver.distance(lat, lon, found.lat, found.lon).unwrap(),
                        A * angle,
                        1e-8 + 1e-5 / h.sqrt(),
                        case,
                    );
                }
            }
        }
    }
}

/// Checks an array call against each single call, and gives its status.
fn same_bits<const I: usize, const O: usize>(
    given: &[Vec<f64>; I],
    single: impl Fn([f64; I]) -> Result<[f64; O], Error>,
    many: impl Fn([Input; I], [Option<Output>; O]) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut status = Ok(());
    // All the outputs, and then each alone.
    for wanted in 0..=O {
        let (mut found, mut o) = ([(); O].map(|()| vec![-7.0; given[0].len()]), 0..);
        let outputs =
            found.each_mut().map(|x| (o.next() == Some(wanted) || wanted == O).then(|| x.into()));
        status = many(given.each_ref().map(Input::from), outputs);
        for i in 0..given[0].len() {
            let (right, some) =
                (single(row(given, i)).unwrap_or([f64::NAN; O]), wanted % O..O.min(wanted + 1));
            assert_eq!(
                bits(&row(&found, i)[some.clone()]),
                bits(&right[some]),
                "{:?}",
                row(given, i)
            );
        }
    }
    status
}

#[test]
fn arrays_have_the_single_calls_bits_and_bad_input_spoils_only_itself() {
    let (mut rng, solver, on) = (Rng::with_seed(244), earth(), triaxial(0.1, 0.95));
    let mut given = [(); 7].map(|()| Vec::new());
    for i in 0..500 {
        let [first, second] = [(); 2].map(|()| position(&triaxial(FLATTENINGS[0], 1.0), &mut rng));
        let second = if i % 2 == 0 { second } else { moved(second, first, -1.0) };
        let row = [&first[..], &second, &[[0.0, 0.0, 9e3][i % 3]]].concat();
        given.iter_mut().zip(row).for_each(|(column, x)| column.push(x));
    }
    given[..3].iter_mut().for_each(|x| x[0] *= 1e-6);
    (given[1][41], given[4][42], given[6][43]) = (f64::NAN, 1e200, -A);

    let visible =
        |[x, y, z, u, v, w, h]: [f64; 7]| Ok([on.visible([x, y, z], [u, v, w], h)?.into()]);
    assert_eq!(same_bits(&given, visible, |x, [y]| on.visible_columns(x, y)), Err(Error::TooDeep));
    let geolocate =
        |[x, y, z, u, v, w, h]: [f64; 7]| solver.geolocate([x, y, z], [u, v, w], h).map(fields);
    assert_eq!(
        same_bits(&given, geolocate, |x, y| solver.geolocate_columns(x, y)),
        Err(Error::TooDeep)
    );
    let refusals = [41, 42, 43].map(|i| geolocate(row(&given, i)).err());
    assert_eq!(refusals, [Error::NotFinite, Error::BadDirection, Error::BadHeight].map(Some));

    let (station, [x, y, z, u, v, w, _]) = (solver.station(-90.0, 10.0, -30.0).unwrap(), given);
    let states = [x.clone(), y.clone(), z.clone(), u, v, w];
    let parts = |[x, y, z, u, v, w]: [f64; 6]| {
        let both = [
            station.look([x, y, z]).and(station.to_aer([x, y, z]))?,
            station.aer_rates([x, y, z], [u, v, w])?,
        ];
        assert_eq!(bits(&station.look_rates([x, y, z], [u, v, w])?), bits(both.as_flattened()));
        Ok(both.as_flattened().try_into().unwrap())
    };
    assert_eq!(
        same_bits::<6, 6>(&states, parts, |x, y| station.look_rates_columns(x, y)),
        Err(Error::TooDeep)
    );

    let angles =
        [(); 2].map(|()| (0..500).map(|_| uniform(&mut rng, -5.0, 95.0)).collect::<Vec<_>>());
    let ([elevation, azimuth], positions) = (angles, [x.clone(), y.clone(), z.clone()]);
    assert_eq!(
        same_bits(&positions, |x| station.look(x), |x, y| station.look_columns(x, y)),
        Err(Error::TooDeep)
    );
    let footprint = |[x, y, z, up, round]: [f64; 5]| {
        solver.footprint([x, y, z], up, round).map(|x| [x.lat, x.lon, x.range])
    };
    let status =
        same_bits(&[x, y, z, elevation, azimuth], footprint, |x, y| solver.footprint_columns(x, y));
    assert_eq!(status, Err(Error::TooDeep));
    assert_eq!(
        [-1e-9, 91.0].map(|up| footprint([2.0 * A, 0.0, 0.0, up, 0.0])),
        [Err(Error::BadElevation); 2]
    );
}
