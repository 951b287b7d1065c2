//! Regions, beside known polygons and plain scans; and the areas of cells, beside quadrature.

use std::collections::BTreeMap;

use fastrand::Rng;
use geodarc::Edges::{Geodesic, Straight};
use geodarc::{Edges, Ellipsoid, Error, Input, Parts, Regions, Solver, Unit};

use crate::support::{A, FLATTENINGS, Ring, body, close, earth, packed, point, star, uniform};

fn regions(solver: Solver, edges: Edges, rings: &[Ring], numbers: Option<&[i64]>) -> Regions {
    let (starts, vertices) = packed(rings);
    let vertices = vertices.each_ref().map(Input::from);
    solver.regions(edges, Parts::Starts(&starts), vertices, numbers.map(Input::from)).unwrap()
}

/// The answers of an array call, which single calls must share.
fn located(regions: &Regions, queries: &Ring) -> Vec<i64> {
    let ([lat, lon], mut which) = (packed(std::slice::from_ref(queries)).1, vec![7; queries.len()]);
    regions.locate_columns([(&lat).into(), (&lon).into()], Some((&mut which).into())).unwrap();
    for (&[lat, lon], &which) in queries.iter().zip(&which) {
        assert_eq!(regions.locate(lat, lon).unwrap().unwrap_or(-1), which);
    }
    which
}

fn edges_of(ring: &Ring) -> impl Iterator<Item = [[f64; 2]; 2]> {
    (0..ring.len()).map(|i| [ring[i], ring[(i + 1) % ring.len()]])
}

/// The lowest number with an odd count of crossings, or with an edge that `crosses` finds the point on.
fn scan(
    rings: &[Ring],
    numbers: &[i64],
    crosses: impl Fn([[f64; 2]; 2]) -> Option<bool>,
) -> Option<i64> {
    let mut parity = BTreeMap::new();
    for (ring, &number) in rings.iter().zip(numbers) {
        let odd = parity.entry(number).or_insert(Some(false));
        *odd = edges_of(ring).fold(*odd, |odd, edge| Some(odd? ^ crosses(edge)?));
    }
    parity.into_iter().find(|(_, odd)| *odd != Some(false)).map(|(number, _)| number)
}

/// With a ray to the east, and no tolerance.
fn scan_of_plane(rings: &[Ring], numbers: &[i64], [y, lon]: [f64; 2]) -> i64 {
    let at = |x: f64| {
        scan(rings, numbers, |[[y1, x1], [y2, x2]]| {
            let left = (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1);
            let is_on = left == 0.0 && (x - x1) * (x - x2) <= 0.0 && (y - y1) * (y - y2) <= 0.0;
            (!is_on).then_some((y1 <= y) != (y2 <= y) && (left > 0.0) == (y1 < y2))
        })
    };
    (-4..=4).filter_map(|turns| at(lon + 360.0 * f64::from(turns))).min().unwrap_or(-1)
}

#[test]
fn polygons_from_bug_reports() {
    let points = |text: &str| -> Ring {
        let pairs = text.split_whitespace().map(|pair| pair.split_once('|').unwrap());
        pairs.map(|(lon, lat)| [lat, lon].map(|x| x.parse().unwrap())).collect()
    };
    for line in include_str!("../data/regions.tsv").lines().filter(|line| !line.starts_with('#')) {
        let [what, edges, ring, inside, outside] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!()
        };
        for (unit, per_degree) in [(Unit::Degrees, 1.0), (Unit::Radians, 1f64.to_radians())] {
            let given = |text| -> Ring {
                points(text).iter().map(|at| at.map(|x| x * per_degree)).collect()
            };
            let solver = Solver::new(Ellipsoid::WGS84, unit).unwrap();
            for ring in [given(ring), given(ring).into_iter().rev().collect()] {
                let region = regions(
                    solver,
                    if edges == "straight" { Straight } else { Geodesic },
                    &[ring],
                    None,
                );
                assert!(
                    located(&region, &given(inside)).iter().all(|&x| x == 0),
                    "{what} {unit:?}"
                );
                assert!(
                    located(&region, &given(outside)).iter().all(|&x| x == -1),
                    "{what} {unit:?}"
                );
            }
        }
    }
}

/// Vertices and queries lie on a lattice, so the scan is exact, and many are on an edge or level with a vertex.
#[test]
fn straight_edges_give_a_scans_answers() {
    let mut rng = Rng::with_seed(190);
    for round in 0..120 {
        let (count, step) =
            ([1, 3, 30, 300][round % 4], [15.0, 1.0, 2f64.powi(-24)][round / 4 % 3]);
        let centre = [0.0, [0.0, 180.0, -360.0][rng.usize(..3)]];
        let near = |rng: &mut Rng, [lat, lon]: [f64; 2], reach: i32| {
            let mut offset = || step * f64::from(rng.i32(-reach..=reach));
            [(lat + offset()).clamp(-90.0, 90.0), lon + offset()]
        };
        let rings: Vec<Ring> = (0..count)
            .map(|_| {
                let (middle, reach) = (near(&mut rng, centre, 12), [1, 2, 12][rng.usize(..3)]);
                (0..rng.usize(..12)).map(|_| near(&mut rng, middle, reach)).collect()
            })
            .collect();
        let numbers: Vec<_> = (0..count).map(|_| 3 * rng.i64(0..=count)).collect();
        let mut queries: Ring = (0..300).map(|_| near(&mut rng, centre, 25)).collect();
        queries
            .iter_mut()
            .step_by(2)
            .for_each(|at| *at = [at[0] * 0.75, at[1] + 0.25 * step - 360.0]);
        let found = located(&regions(earth(), Straight, &rings, Some(&numbers)), &queries);
        for (query, which) in queries.into_iter().zip(found) {
            assert_eq!(which, scan_of_plane(&rings, &numbers, query), "round {round}, {query:?}");
        }
    }
}

/// On a sphere the gnomonic projection makes geodesics straight.
#[test]
fn geodesic_edges_give_a_scans_answers() {
    let (mut rng, sphere) = (Rng::with_seed(191), body(0.0));
    for round in 0..90 {
        let centre =
            [point(&mut rng), [90.0, 0.0], [-89.99, 5.0], [40.0, 180.0], [-90.0, 0.0]][round % 5];
        let (size, count) = ([2.0, 3e3, 3e6][round % 3], [2, 200][round % 2]);
        let middles = star(sphere, &mut rng, centre, size, count);
        let ring_at = |&middle: &[f64; 2]| {
            let (size, corners) =
                (size * 10f64.powf(uniform(&mut rng, -1.5, 0.2)), rng.usize(3..40));
            let mut ring = star(sphere, &mut rng, middle, size, corners);
            if corners % 4 == 0 {
                ring[0] = [centre[0], if centre[0].abs() == 90.0 { 77.0 } else { centre[1] }];
            }
            ring
        };
        let rings: Vec<_> = middles.iter().map(ring_at).collect();
        let numbers: Vec<_> = (0..count).map(|_| rng.i64(0..count as i64)).collect();
        let queries: Ring = [0.01, 0.3, 1.0, 2.0]
            .iter()
            .flat_map(|x| star(sphere, &mut rng, centre, x * size, 40))
            .collect();
        let projected = |&[lat, lon]: &[f64; 2]| {
            let line = sphere.inverse(centre[0], centre[1], lat, lon).unwrap();
            [line.faz.to_radians().cos(), line.faz.to_radians().sin()]
                .map(|x| x * (line.s / A).tan())
        };
        let plane: Vec<Ring> =
            rings.iter().map(|ring| ring.iter().map(projected).collect()).collect();
        let found = located(&regions(sphere, Geodesic, &rings, Some(&numbers)), &queries);
        for (query, which) in queries.iter().zip(found) {
            assert_eq!(
                which,
                scan_of_plane(&plane, &numbers, projected(query)),
                "round {round}, {query:?}"
            );
        }
    }
}

/// The cells between these parallels and meridians.
fn mesh(lats: &[f64], lons: &[f64]) -> Vec<Ring> {
    let row = |y: &[f64]| -> Vec<Ring> {
        lons.windows(2)
            .map(|x| vec![[y[0], x[0]], [y[0], x[1]], [y[1], x[1]], [y[1], x[0]]])
            .collect()
    };
    lats.windows(2).flat_map(row).collect()
}

#[test]
fn a_global_mesh_leaves_no_gap_at_its_borders_poles_or_seam() {
    let steps = |from: f64, step: f64, count| {
        (0..=count).map(|i| from + step * f64::from(i)).collect::<Vec<_>>()
    };
    for (f, west, edges) in FLATTENINGS
        .into_iter()
        .zip([-180.0, 0.0, -7.5].repeat(2))
        .flat_map(|(f, x)| [(f, x, Straight), (f, x, Geodesic)])
    {
        let (mut lats, mut lons) = (steps(-90.0, 7.5, 24), steps(west, 15.0, 24));
        (lats[24], lons[24]) = (90.00000000000003, lons[24] + 9e-14);
        let cells = mesh(&lats, &lons);
        let lats = [steps(-90.0, 3.75, 48), vec![90.0 - 1e-13, 90.0 - 1e-6, 1e-9 - 90.0]].concat();
        let queries: Ring = lats
            .iter()
            .flat_map(|&lat| steps(-180.0, 7.5, 72).into_iter().map(move |lon| [lat, lon]))
            .collect();
        for (query, which) in
            queries.iter().zip(located(&regions(body(f), edges, &cells, None), &queries))
        {
            let [south, west] = cells[usize::try_from(which).expect("a gap")][0];
            let is_on_pole = edges == Geodesic && query[0].abs() > 90.0 - 1e-12;
            assert!((query[0] - south - 3.75).abs() < 4.2, "{f} {query:?} {which}");
            assert!(
                is_on_pole || (query[1] - west + 1e-9).rem_euclid(360.0) < 15.001,
                "{f} {query:?} {which}"
            );
        }
    }
}

/// Each cell holds its own middle, however uneven the mesh.
#[test]
fn refined_meshes_and_thin_strips() {
    let refined = |middle: f64| -> Vec<f64> {
        (-60..=60).map(|i| middle + 1e-7 * (0.3 * f64::from(i)).sinh()).collect()
    };
    let strips: Vec<f64> = (0..=5000).map(|i| f64::from(i) * 0.002).collect();
    let slanted = |ring: &Ring| ring.iter().map(|&[lat, lon]| [lat + lon, lon]).collect();
    let meshes = [
        (mesh(&refined(45.0), &refined(180.0)), Straight),
        (mesh(&refined(0.0), &refined(180.0)), Geodesic),
        (mesh(&[-80.0, 80.0], &strips), Geodesic),
        (mesh(&strips, &[-170.0, 170.0]), Straight),
        (mesh(&strips[..500], &[-30.0, 30.0]).iter().map(slanted).collect(), Straight),
    ];
    for (cells, edges) in meshes {
        let middles: Ring =
            cells.iter().map(|x| [0, 1].map(|i| 0.5 * (x[0][i] + x[2][i]))).collect();
        let found = located(&regions(earth().parallel(true), edges, &cells, None), &middles);
        assert!(found.into_iter().eq(0..cells.len() as i64), "{edges:?} {}", cells.len());
    }
}

#[test]
fn numbers_keep_every_digit_or_are_refused() {
    let cells = mesh(&[0.0, 1.0], &[0.0, 1.0, 2.0]);
    let found = regions(earth(), Straight, &cells, Some(&[i64::MAX, (1 << 53) + 1]));
    assert_eq!(
        located(&found, &vec![[0.5, 0.5], [0.5, 1.0], [0.5, 3.0]]),
        [i64::MAX, (1 << 53) + 1, -1]
    );
    let query = [0.5.into(), 0.5.into()];
    assert_eq!(found.locate_columns(query, Some((&mut [0i32]).into())), Err(Error::BadColumn));
    assert_eq!(found.locate_columns(query, Some((&mut [0f64]).into())), Err(Error::BadColumn));
}

#[test]
fn bad_and_empty_input() {
    let make = |lat: [f64; 3], lon: [f64; 3], number: Input| {
        earth().regions(Straight, Parts::one(3), [(&lat).into(), (&lon).into()], Some(number))
    };
    let (lat, lon) = ([0.0, 1.0, 0.0], [0.0, 1.0, 2.0]);
    assert_eq!(make([0.0, 120.0, 0.0], lon, 1.0.into()).err(), Some(Error::BadLatitude));
    assert_eq!(make(lat, [0.0, f64::NAN, 0.0], 1.0.into()).err(), Some(Error::NotFinite));
    assert_eq!(make(lat, [0.0, -9999.0, 0.0], 1.0.into()).err(), Some(Error::TooWide));
    assert_eq!(make(lat, lon, (&[-1]).into()).err(), Some(Error::BadNumber));
    assert_eq!(make(lat, lon, 0.5.into()).err(), Some(Error::BadNumber));
    assert_eq!(make(lat, lon, (&[1, 2]).into()).err(), Some(Error::BadShape));

    let (triangle, mut which) = (make(lat, lon, 8.0.into()).unwrap(), [0; 3]);
    let status = triangle
        .locate_columns([(&[0.5, 91.0, 0.5]).into(), 1.0.into()], Some((&mut which).into()));
    assert_eq!((status, which), (Err(Error::BadLatitude), [8, -1, 8]));
    for edges in [Straight, Geodesic] {
        for rings in [&[][..], &[vec![]]] {
            assert_eq!(
                located(&regions(earth(), edges, rings, None), &vec![[90.0, 0.0], [-90.0, 180.0]]),
                [-1; 2]
            );
        }
    }
}

#[test]
fn a_cells_area_is_the_integral_over_it() {
    let mut rng = Rng::with_seed(192);
    for (f, solver) in FLATTENINGS.map(|f| (f, body(f))) {
        close(
            solver.cell_area(90.0, -90.0, -360.0).unwrap() / solver.surface_area(),
            1.0,
            1e-15,
            f,
        );
        let e2 = f * (2.0 - f);
        for _ in 0..300 {
            // Boole's rule, in the angle from the pole, which keeps its digits there.
            let [near, size] = [2.0, -1.0].map(|most| 10f64.powf(uniform(&mut rng, -9.0, most)));
            let (lat1, lat2) = (90.0 - near, 90.0 - near - size);
            let density = |i: i32| {
                let (sin, cos) =
                    (90.0 - lat1 + (lat1 - lat2) * f64::from(i) / 4.0).to_radians().sin_cos();
                sin / (1.0 - e2 * cos * cos).powi(2)
            };
            let mean =
                (0..).zip([7.0, 32.0, 12.0, 32.0, 7.0]).map(|(i, w)| w * density(i)).sum::<f64>()
                    / 90.0;
            let right = A * A * (1.0 - e2) * mean * (lat1 - lat2).to_radians() * 2f64.to_radians();
            close(solver.cell_area(lat1, lat2, 2.0).unwrap() / right, 1.0, 4e-15, (f, lat1, lat2));
            assert_eq!(
                solver.cell_area(-lat2, -lat1, 2.0).map(|x| (x / right - 1.0).abs() < 4e-15),
                Ok(true)
            );
        }
    }
    assert_eq!(earth().cell_area(0.0, 91.0, 1.0), Err(Error::BadLatitude));
}

#[test]
fn an_edge_with_two_shortest_lines_is_one_of_them_whichever_way_it_is_given() {
    let mut rng = Rng::with_seed(264);
    let queries: Ring = (0..400).map(|_| point(&mut rng)).collect();
    let tied = [
        [10.0, 0.0, -10.0, 179.8],
        [0.0, 0.0, 0.0, 179.8],
        [20.0, 180.0, -20.0, 0.0],
        [25.0, -170.0, -24.0, 10.0],
    ];
    for solver in FLATTENINGS.map(body) {
        for [lat1, lon1, lat2, lon2] in tied {
            let ring = vec![[lat1, lon1], [lat2, lon2], [3.0, lon1 + 90.0]];
            let answers = |ring: Ring| {
                let (starts, [lat, lon]) = packed(std::slice::from_ref(&ring));
                let outline =
                    solver.rings(Parts::Starts(&starts), [(&lat).into(), (&lon).into()]).unwrap();
                let places: Vec<_> =
                    queries.iter().map(|&[x, y]| outline.locate(x, y).unwrap()).collect();
                let shores: Vec<_> = queries
                    .iter()
                    .map(|&[x, y]| outline.nearest(x, y).unwrap().unwrap().s)
                    .collect();
                let which = located(&regions(solver, Geodesic, &[ring], None), &queries);
                ((which, places), shores, solver.polygon_area([&lat, &lon]).unwrap().area)
            };
            let (one, other) =
                (answers(ring.clone()), answers(ring.iter().rev().copied().collect()));
            assert!(one.0 == other.0, "{solver:?} {ring:?}");
            one.1.iter().zip(other.1).for_each(|(&x, y)| close(x, y, 1e-6, (solver, &ring)));
            close(one.2, -other.2, 1e4, (solver, &ring));
            // The share of the points that it holds is its share of the body.
            let held = one.0.0.iter().filter(|&&which| which == 0).count() as f64 / 400.0;
            close(held, one.2.abs() / solver.surface_area(), 0.1, (solver, &ring));
        }
    }
}
