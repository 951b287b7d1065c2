//! The share of the Sun's disc, and the footprint of a cone, beside single rays.

use std::f64::consts::PI;

use fastrand::Rng;
use geodarc::{Error, Input, Output, Triaxial, Unit};

use crate::support::{A, FLATTENINGS, bits, body, close, earth, uniform};

type Vector = [f64; 3];

const AU: f64 = 1.496e11;
const SUN: f64 = 6.957e8;

fn sum(terms: &[(f64, Vector)]) -> Vector {
    [0, 1, 2].map(|i| terms.iter().map(|(factor, vector)| factor * vector[i]).sum())
}

fn dot(one: Vector, other: Vector) -> f64 {
    (0..3).map(|i| one[i] * other[i]).sum()
}

fn unit(vector: Vector) -> Vector {
    vector.map(|x| x / dot(vector, vector).sqrt())
}

fn across(p: Vector, q: Vector) -> Vector {
    unit([p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]])
}

fn any_direction(rng: &mut Rng) -> Vector {
    unit([(); 3].map(|()| uniform(rng, -1.0, 1.0)))
}

/// The direction so far from the nadir, toward a side.
fn tilted(at: Vector, side: Vector, angle: f64) -> Vector {
    sum(&[(-angle.cos(), unit(at)), (angle.sin(), across(at, side))])
}

/// Where some condition stops holding between two numbers.
fn boundary(mut from: f64, mut to: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..50 {
        let middle = 0.5 * (from + to);
        *if holds(middle) { &mut from } else { &mut to } = middle;
    }
    from
}

#[test]
fn on_a_sphere_the_share_is_that_of_two_circles() {
    // From a low orbit to beyond the umbra's tip, where the body is a dot on the disc.
    for radii in [1.06f64, 6.6, 60.0, 215.0, 230.0, 2000.0] {
        let (hidden, disc) = ((1.0 / radii).asin(), (SUN / AU).asin());
        for step in 0..=40 {
            let apart = (hidden + disc * (f64::from(step) / 16.5 - 1.2)).abs();
            let at = [0.6, 0.0, -0.8].map(|x| x * radii * A);
            let sun = sum(&[(1.0, at), (AU, tilted(at, [0.3, 1.0, 0.0], apart))]);
            // The cosine rule of the sphere gives the half-angle of each circle's arc in the other.
            let half = |own: f64, other: f64| {
                ((other.cos() - own.cos() * apart.cos()) / (own.sin() * apart.sin()))
                    .clamp(-1.0, 1.0)
                    .acos()
            };
            // Gauss and Bonnet give the lens from those, and from the angle at which the circles cross.
            let cross = (apart.cos() - disc.cos() * hidden.cos()) / (disc.sin() * hidden.sin());
            let lens = PI
                - cross.clamp(-1.0, 1.0).acos()
                - half(disc, hidden) * disc.cos()
                - half(hidden, disc) * hidden.cos();
            let right = 1.0 - lens / (PI * (1.0 - disc.cos()));
            let found = body(0.0).sunlight(at, sun, SUN).unwrap();
            close(found, right, 1e-4, (radii, step));
            assert_eq!(found == 1.0, apart > hidden + disc);
            assert_eq!(found == 0.0, apart < hidden - disc);
        }
    }
}

#[test]
fn on_any_body_the_share_is_that_of_the_visible_rays() {
    let mut rng = Rng::with_seed(37);
    for round in 0..45 {
        let axes = [[A, A, 0.8 * A], [A, A, 1.2 * A], [A, 0.7 * A, 0.5 * A]][round % 3];
        let on = Triaxial::new(axes, Unit::Degrees).unwrap();
        let (lat, h) =
            ([90.0, -33.0, 5.0, 61.0][round % 4], [-400.0, 0.0, 4e5, 4e7, 3e8][round % 5]);
        let (at, side) = (on.to_cartesian(lat, 50.0, h).unwrap(), any_direction(&mut rng));
        let sees = |way: Vector| on.visible(at, sum(&[(1.0, at), (AU, way)]), 0.0).unwrap();
        let limb = boundary(0.0, 2.5, |angle| !sees(tilted(at, side, angle)));
        let (size, ahead) =
            (0.017, tilted(at, side, (limb + uniform(&mut rng, -0.012, 0.012)).abs()));
        let (aside, mut lit, chords) = (across(ahead, at), 0.0, 600);
        let along = across(aside, ahead);
        for turn in (0..chords).map(|i| (f64::from(i) + 0.5) * PI / f64::from(chords)) {
            let clear = |x: f64| {
                sees(sum(&[
                    (1.0, ahead),
                    (size * turn.cos(), aside),
                    (size * turn.sin() * x, along),
                ]))
            };
            for (low, high) in
                (0..40).map(|i| (f64::from(i) / 20.0 - 1.0, f64::from(i) / 20.0 - 0.95))
            {
                let cut = if clear(low) == clear(high) {
                    high
                } else {
                    boundary(low, high, |x| clear(x) == clear(low))
                };
                lit += turn.sin().powi(2) * if clear(low) { cut - low } else { high - cut }
                    / f64::from(chords);
            }
        }
        let found = on.sunlight(at, sum(&[(1.0, at), (AU, ahead)]), AU * size.atan().sin());
        close(found.unwrap(), lit, 1e-4, (axes, lat, h));
    }
}

#[test]
fn an_orbit_has_the_bits_of_single_calls_and_mistaken_units_are_refused() {
    let turns = (0..3000).map(|i| f64::from(i) * 1e-4 + 1.75);
    let (mut x, y): (Vec<_>, Vec<_>) = turns.map(|t| (7e6 * t.cos(), 7e6 * t.sin())).unzip();
    x[9] = f64::NAN;
    let mut lit = vec![0.0; x.len()];
    let [z, sun_x, size] = [0.0, AU, SUN].map(Input::from);
    let status = earth().sunlight_columns(
        [(&x).into(), (&y).into(), z, sun_x, z, z, size],
        Some(Output::from(&mut lit)),
    );
    assert_eq!(status, Err(Error::NotFinite));
    let single =
        |i: usize| earth().sunlight([x[i], y[i], 0.0], [AU, 0.0, 0.0], SUN).unwrap_or(f64::NAN);
    assert_eq!(bits(&lit), bits(&(0..x.len()).map(single).collect::<Vec<_>>()));
    assert!(lit[10..].is_sorted_by(|one, other| one >= other) && (lit[0], lit[2999]) == (1.0, 0.0));

    let from = |x, sun, size| earth().sunlight([x, 0.0, 0.0], [sun, 0.0, 0.0], size);
    assert_eq!([from(7e3, AU, SUN), from(7e6, 1.0, 0.005)], [Err(Error::TooDeep); 2]);
    assert_eq!([from(7e6, AU / 1e3, SUN), from(7e6, AU, -1.0)], [Err(Error::BadDisc); 2]);
    // A point, and a disc that is in front of the body.
    assert_eq!([from(-7e6, AU, 0.0), from(4e8, 1e8, 2e6)], [Ok(0.0), Ok(1.0)]);
}

#[test]
fn a_footprint_is_on_the_cone_or_the_limb_and_holds_what_the_cone_sees() {
    let mut rng = Rng::with_seed(38);
    for round in 0..240 {
        let solver = body(FLATTENINGS[round % 6]);
        let lat = if round % 5 == 0 { -90.0 } else { uniform(&mut rng, -90.0, 90.0) };
        let at = solver.to_cartesian(lat, 180.0, [1e4, 7e5, 4e7][round / 6 % 3]).unwrap();
        let (side, hits) = (any_direction(&mut rng), |way| solver.geolocate(at, way, 0.0).unwrap());
        let limb = boundary(0.0, 2.5, |angle| hits(tilted(at, side, angle)).range.is_finite());
        let half = uniform(&mut rng, 0.02, 0.9) * limb.min(1.5);
        // The last of these only grazes the body.
        let axis = tilted(
            at,
            side,
            [0.0, uniform(&mut rng, 0.0, limb), limb, limb + 0.999 * half][round / 18 % 4],
        );
        let (mut lat, mut lon) = ([0.0; 180], [0.0; 180]);
        solver
            .cone_footprint(at, axis, half.to_degrees(), [Some(&mut lat), Some(&mut lon)])
            .unwrap();
        assert!(solver.polygon_area([&lat, &lon]).unwrap().area > 0.0, "{round}");
        for (&lat, &lon) in lat.iter().zip(&lon) {
            let way = unit(sum(&[(1.0, solver.to_cartesian(lat, lon, 0.0).unwrap()), (-1.0, at)]));
            let elevation = solver.station(lat, lon, 0.0).unwrap().to_aer(at).unwrap()[1];
            close((dot(way, axis).acos() - half).max(-elevation.to_radians()), 0.0, 1e-7, round);
        }
        let ring = solver.rings(geodarc::Parts::one(180), [(&lat).into(), (&lon).into()]).unwrap();
        for _ in 0..20 {
            let hit = hits(sum(&[
                (0.97 * half.tan(), across(axis, any_direction(&mut rng))),
                (1.0, axis),
            ]));
            assert!(
                !(hit.zenith < 85.0 && ring.locate(hit.lat, hit.lon) != Ok(geodarc::Place::Inside)),
                "{round}"
            );
        }
    }
}

#[test]
fn a_cone_that_misses_is_no_error_and_a_bad_one_is() {
    let footprint = |x, axis, half| {
        let mut lat = [0.0; 4];
        let status = earth().cone_footprint([x, 0.0, 0.0], axis, half, [Some(&mut lat), None]);
        lat.iter().all(|lat| lat.is_nan()).then_some(status)
    };
    assert_eq!(footprint(7e6, [-1.0, 0.0, 0.0], 0.0), None);
    assert_eq!(
        [footprint(7e6, [1.0, 0.0, 0.0], 80.0), footprint(6e6, [-1.0, 0.0, 0.0], 9.0)],
        [Some(Ok(())); 2]
    );
    assert_eq!(footprint(7e3, [-1.0, 0.0, 0.0], 9.0), Some(Err(Error::TooDeep)));
    assert_eq!(footprint(7e6, [0.0; 3], 9.0), Some(Err(Error::BadDirection)));
    assert_eq!(
        [90.0, -1.0].map(|half| footprint(7e6, [1.0; 3], half)),
        [Some(Err(Error::BadHalfAngle)); 2]
    );
}
