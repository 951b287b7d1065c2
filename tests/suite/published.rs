//! Figures in print: Jacob Williams's articles, the NGS manuals, and Vincenty (1975).

use std::f64::consts::PI;

use geodarc::classic::{self, gcdist, gcdist_haversine, gcdist_vincenty};
use geodarc::{Ellipsoid, Solver, Unit};

use crate::support::{A, close, earth};

const SECOND: f64 = PI / 648_000.0;

#[test]
fn the_articles_great_circle_tables() {
    let houston_to_new_york = [29.97, -95.35, 40.77, -73.98].map(|angle| angle * (PI / 180.0));
    let half = 20037508.342789244;
    // The article prints π/2 for the last two longitudes, but its results are those of π.
    let tables = [
        ([0.0, 1e-6, 0.0, 0.0], [6.378420503746269, 6.378137, 6.378137]),
        (houston_to_new_york, [2272779.3057236285, 2272779.3057236294, 2272779.305723629]),
        ([0.0, 0.0, 0.0, PI], [half, half, half]),
        ([1e-8, 1e-8, 0.0, PI], [half, half, 20037508.252588764]),
    ];
    for (points @ [lat1, lon1, lat2, lon2], printed) in tables {
        for (formula, right) in [gcdist, gcdist_haversine, gcdist_vincenty].iter().zip(printed) {
            // The last bit belongs to the platform's libm.
            close(formula(A, lat1, lon1, lat2, lon2), right, 2.0 * f64::EPSILON * right, points);
        }
        let (sphere, mut s) = (Solver::new(Ellipsoid::new(A, 0.0), Unit::Radians).unwrap(), [0.0]);
        sphere.gcdist_array([&[lat1], &[lon1], &[lat2], &[lon2]], &mut s).unwrap();
        close(s[0], printed[2], 2.0 * f64::EPSILON * s[0], points);
    }
}

#[test]
fn the_articles_direct_example() {
    let [lat, lon, faz] = [29.97, -95.35, 20.0].map(f64::to_radians);
    let old = classic::direct(6378.137, Ellipsoid::WGS84.f, lat, lon, faz, 50.0).unwrap();
    let new = earth().direct(29.97, -95.35, 20.0, 50e3).unwrap();
    for [lat2, lon2] in [[old.lat2, old.lon2].map(f64::to_degrees), [new.lat2, new.lon2]] {
        close(lat2, 30.393716, 5e-7, "latitude");
        close(lon2, -95.172057, 5e-7, "longitude");
    }
}

#[test]
fn the_articles_inverse_example() {
    let [b1, l1, b2, l2] = [29.97, -95.35, 40.77, -73.98].map(f64::to_radians);
    let old = classic::inverse(6378.137, 298.257223563, b1, l1, b2, l2).unwrap();
    let new = earth().inverse(29.97, -95.35, 40.77, -73.98).unwrap();
    for [faz, km] in [[old.faz.to_degrees(), old.s], [new.faz, new.s / 1e3]] {
        close(faz, 52.400056, 5e-7, "azimuth");
        close(km, 2272.497, 5e-4, "distance");
    }
}

/// Radians, from degrees, minutes and seconds.
fn dms(text: &str) -> f64 {
    let parts = text.split_whitespace().map(|part| part.parse::<f64>().unwrap().abs());
    let size = parts.fold(0.0, |total, part| total * 60.0 + part) * SECOND;
    if text.trim().starts_with('-') { -size } else { size }
}

/// Checks both solvers, both ways, on "lat1, lon1, lat2, lon2, faz, baz".
fn check_line(e: Ellipsoid, angles: &str, s: f64, [metres, seconds]: [f64; 2]) {
    let angles: Vec<_> = angles.split(',').map(dms).collect();
    let [lat1, lon1, lat2, lon2, faz, baz] = angles[..] else { panic!("six angles are needed") };
    let solver = Solver::new(e, Unit::Radians).unwrap();

    let old = classic::inverse(e.a, 1.0 / e.f, lat1, lon1, lat2, lon2).unwrap();
    let new = solver.inverse(lat1, lon1, lat2, lon2).unwrap();
    // The printed points are rounded by 0.2 mm, which turns a line that ends near the antipode.
    let swing = 2e-4 / solver.measures(lat1, lon1, lat2, lon2).unwrap().reduced_length;
    for found in [[old.s, old.faz, old.baz], [new.s, new.faz, new.baz]] {
        close(found[0], s, metres, s);
        close(found[1], faz, swing.max(seconds * SECOND), s);
        close(found[2], baz, swing.max(seconds * SECOND), s);
    }
    for end in [classic::direct(e.a, e.f, lat1, lon1, faz, s), solver.direct(lat1, lon1, faz, s)] {
        let end = end.unwrap();
        close(end.lat2, lat2, seconds * SECOND, s);
        close(end.lon2, lon2, seconds * SECOND, s);
        close(end.baz, baz, seconds * SECOND, s);
    }
}

#[test]
fn the_lines_of_the_ngs_manuals() {
    let (grs80, clarke) = (Ellipsoid::GRS80, Ellipsoid::CLARKE1866);
    #[rustfmt::skip]
    let lines = [
        (grs80, "34 0 12.12345, -111 0 12.12345, 33 22 11.54321, -112 55 44.33333, 249 3 16.4237, 67 59 11.1619", 191872.1190),
        (clarke, "45 0 12, -68 0 0, 44 33 0, -70 12 34.789, 254 42 44.6439, 73 9 21.3315", 182009.1679),
        (grs80, "36 34 42.89133, -118 17 31.18182, 36 1 37, -116 49 32, 114 29 26.9586, 295 21 32.6566", 145239.0603),
    ];
    for (ellipsoid, angles, s) in lines {
        check_line(ellipsoid, angles, s, [1e-4, 1e-4]);
    }
}

#[test]
fn vincentys_five_lines() {
    let (bessel, hayford) = (Ellipsoid::BESSEL1841, Ellipsoid::INTERNATIONAL1924);
    // The paper gives the onward azimuth, to which 180° is added here.
    #[rustfmt::skip]
    let lines = [
        (bessel, "55 45 0, 0, -33 26 0, 108 13 0, 96 36 08.79960, 317 52 22.01454", 14110526.170),
        (hayford, "37 19 54.95367, 0, 26 07 42.83946, 41 28 35.50729, 95 27 59.63089, 298 05 58.96161", 4085966.703),
        (hayford, "35 16 11.24862, 0, 67 22 14.77638, 137 47 28.31435, 15 44 23.74850, 324 55 39.92147", 8084823.839),
        (hayford, "1 0 0, 0, -0 59 53.83076, 179 17 48.02997, 89 0 0, 271 00 06.11733", 19960000.000),
        (hayford, "1 0 0, 0, 1 01 15.18952, 179 46 17.84244, 4 59 59.99995, 354 59 59.88481", 19780006.558),
    ];
    for (ellipsoid, angles, s) in lines {
        check_line(ellipsoid, angles, s, [1e-3, 1e-3]);
    }
}

#[test]
fn named_ellipsoids_have_their_published_polar_radii() {
    let polar_radii = [
        (Ellipsoid::WGS84, 6356752.314),
        (Ellipsoid::GRS80, 6356752.314),
        (Ellipsoid::WGS72, 6356750.520),
        (Ellipsoid::CLARKE1866, 6356583.8),
        (Ellipsoid::CLARKE1880, 6356514.870),
        (Ellipsoid::INTERNATIONAL1924, 6356911.946),
        (Ellipsoid::BESSEL1841, 6356078.963),
        (Ellipsoid::AIRY1830, 6356256.909),
        (Ellipsoid::KRASSOVSKY1940, 6356863.019),
        (Ellipsoid::MOON, 1737.4e3),
        (Ellipsoid::MERCURY, 2438.26e3),
        (Ellipsoid::VENUS, 6051.8e3),
        (Ellipsoid::MARS, 3376.20e3),
        (Ellipsoid::JUPITER, 66854e3),
        (Ellipsoid::SATURN, 54364e3),
        (Ellipsoid::URANUS, 24973e3),
        (Ellipsoid::NEPTUNE, 24341e3),
    ];
    for (e, b) in polar_radii {
        close(e.a * (1.0 - e.f), b, 5e-4, e);
    }
}
