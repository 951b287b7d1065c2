//! Intercepts and lowest points, beside the oracle, beside a search, and beside each other.

use fastrand::Rng;
use geodarc::{Error, Input, Output, Triaxial, Unit};

use crate::support::{A, FLATTENINGS, bits, close, earth, filled, gap, row, table, uniform};

/// Of the sizes involved.
pub const ROUND_OFF: f64 = 4e-15;

pub fn triaxial(f: f64, middle: f64) -> Triaxial {
    Triaxial::new([A, A * middle, A * (1.0 - f)], Unit::Degrees).unwrap()
}

/// Bodies of revolution, a small moon, a disc and a needle, each with its least radius of curvature.
pub fn bodies() -> impl Iterator<Item = (Triaxial, f64)> {
    let shapes =
        FLATTENINGS.map(|f| (f, 1.0)).into_iter().chain([(0.3, 0.88), (0.999, 0.7), (0.99, 0.02)]);
    shapes.map(|(f, middle): (f64, f64)| {
        (triaxial(f, middle), A * middle.min(1.0 - f).powi(2) / (1.0 - f).max(1.0))
    })
}

pub fn vector(rng: &mut Rng, size: f64) -> [f64; 3] {
    [(); 3].map(|()| uniform(rng, -size, size))
}

pub fn length(vector: [f64; 3]) -> f64 {
    vector.iter().map(|x| x * x).sum::<f64>().sqrt()
}

pub fn moved(start: [f64; 3], direction: [f64; 3], by: f64) -> [f64; 3] {
    [0, 1, 2].map(|i| direction[i].mul_add(by, start[i]))
}

#[test]
fn intercepts_are_the_oracles() {
    for case @ [f, middle, x, y, z, dx, dy, dz, h, range, lat, lon, elevation] in
        table::<13>("rays")
    {
        let allowed = ROUND_OFF * (A + h.abs() + range) / elevation.to_radians().sin().abs();
        for size in [1.0, 1e-300, 1e90] {
            let found = triaxial(f, middle)
                .ray_intercept([x, y, z], [dx, dy, dz].map(|x| x * size), h)
                .unwrap();
            close(found.range, range, allowed, case);
            close(gap(0.0, [found.lat, found.lon], [lat, lon]), 0.0, 2.0 * allowed, case);
        }
    }
}

#[test]
fn lowest_points_are_the_oracles() {
    for case @ [f, middle, x1, y1, z1, x2, y2, z2, range, lat, lon, h] in table::<12>("tangents") {
        let found = triaxial(f, middle).lowest_point([x1, y1, z1], [x2, y2, z2]).unwrap();
        let allowed = ROUND_OFF * length([x1, y1, z1]).max(length([x2, y2, z2])).max(A);
        close(found.h, h, allowed, case);
        close(found.range, range, 10.0 * allowed, case);
        close(gap(0.0, [found.lat, found.lon], [lat, lon]), 0.0, 20.0 * allowed, case);
    }
}

#[test]
fn a_search_finds_no_lower_point_even_below_the_creases() {
    let mut rng = Rng::with_seed(200);
    for (body, _) in bodies() {
        for size in [0.02, 0.5, 2.0].repeat(40) {
            let (start, way) = (vector(&mut rng, size * A), vector(&mut rng, 2.0 * size * A));
            let height = |share| body.to_geodetic(moved(start, way, share)).unwrap();
            let (mut low, mut high) = (0.0, 1.0);
            for _ in 0..90 {
                let (left, right) = (low + (high - low) / 3.0, high - (high - low) / 3.0);
                (low, high) =
                    if height(left).h < height(right).h { (low, right) } else { (left, high) };
            }
            let (found, allowed) =
                (body.lowest_point(start, moved(start, way, 1.0)).unwrap(), ROUND_OFF * 4.0 * A);
            close(found.h, height(low).h, allowed, (body, start, way));
            close(found.h, height(found.range / length(way)).h, allowed, (body, start, way));
            if found.range == 0.0 {
                assert_eq!(
                    [found.lat, found.lon, found.h],
                    [height(0.0).lat, height(0.0).lon, height(0.0).h]
                );
            }
        }
    }
}

#[test]
fn a_ray_reaches_the_heights_above_its_lowest_point_and_no_others() {
    let mut rng = Rng::with_seed(201);
    for (body, crease) in bodies() {
        for _ in 0..400 {
            let (start, way) = (vector(&mut rng, 1.5 * A), vector(&mut rng, 1.0));
            let (lowest, allowed) = (
                body.lowest_point(start, moved(start, way, 99.0 * A)).unwrap(),
                ROUND_OFF * 3.0 * A,
            );
            let (own, range) = (body.to_geodetic(start).unwrap().h, |h| {
                body.ray_intercept(start, way, h).unwrap().range
            });
            if lowest.h > -0.99 * crease {
                assert_eq!(
                    (range(lowest.h - allowed), range(own)),
                    (f64::INFINITY, 0.0),
                    "{body:?} {start:?} {way:?}"
                );
            }
            for h in [
                lowest.h + allowed,
                0.0,
                own + 1e-3,
                own - 1e-3,
                uniform(&mut rng, lowest.h, 3.0 * A),
            ] {
                if h > (lowest.h + 0.9 * allowed).max(-0.99 * crease) {
                    let reached = body.to_geodetic(moved(start, way, range(h) / length(way)));
                    close(
                        reached.map_or(f64::NAN, |x| x.h),
                        h,
                        allowed + ROUND_OFF * h.abs(),
                        (body, start, way),
                    );
                    assert!((h - own).abs() < allowed || (range(h) <= lowest.range) == (h < own));
                }
            }
        }
    }
}

#[test]
fn an_array_has_each_single_calls_bits_and_a_bad_ray_spoils_only_itself() {
    let mut rng = Rng::with_seed(202);
    let mut rays = [2.0 * A, 2.0 * A, 2.0 * A, 1.0, 1.0, 1.0, 0.3 * A]
        .map(|size| (0..300).map(|_| uniform(&mut rng, -size, size)).collect::<Vec<_>>());
    rays[6].iter_mut().step_by(2).for_each(|h| *h = 0.0);
    rays[3..6].iter_mut().for_each(|part| part[5] = 0.0);
    (rays[6][40], rays[4][41], rays[0][42]) = (-A, 1e200, f64::NAN);
    let single = |i| {
        let [x, y, z, dx, dy, dz, h] = row(&rays, i);
        earth()
            .ray_intercept([x, y, z], [dx, dy, dz], h)
            .map(|found| [found.range, found.lat, found.lon])
    };
    let (found, status) = filled(300, |out| {
        earth().ray_intercept_columns(
            rays.each_ref().map(Input::from),
            out.map(|x| x.map(Output::from)),
        )
    });
    assert_eq!(status, Err(Error::BadDirection));
    assert_eq!(
        [40, 41, 42].map(single),
        [Error::BadHeight, Error::BadDirection, Error::NotFinite].map(Err)
    );
    (0..300)
        .for_each(|i| assert_eq!(bits(&row(&found, i)), bits(&single(i).unwrap_or([f64::NAN; 3]))));
    assert!(
        found[0].iter().filter(|range| range.is_finite()).count() > 30
            && found[0].contains(&f64::INFINITY)
    );
}

#[test]
fn a_star_is_no_harder_to_see_than_a_satellite() {
    let (station, star) = ([A, 0.0, 0.0], [-1e20, 1e22, 0.0]);
    for found in [earth().lowest_point(station, star), earth().lowest_point(star, station)] {
        close(
            found.unwrap().h,
            A * (0.01f64.atan().cos() - 1.0),
            1e-8,
            "a hundredth of a radian below the horizon",
        );
    }
}
