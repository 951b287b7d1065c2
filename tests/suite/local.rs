//! Local frames, and rates.

use fastrand::Rng;
use geodarc::{Ellipsoid, Error, Input, Output, Solver, Unit};

use crate::support::{
    FLATTENINGS, bits, body, close, columns, earth, filled, point, row, table, uniform,
};

fn degrees(whole: f64, minutes: f64, seconds: f64) -> f64 {
    whole + minutes / 60.0 + seconds / 3600.0
}

#[test]
fn mark_to_mark_is_that_of_invers3d() {
    let grs80 = Solver::new(Ellipsoid::GRS80, Unit::Degrees).unwrap();
    let from = grs80
        .station(degrees(36.0, 34.0, 42.89133), -degrees(118.0, 17.0, 31.18182), 4395.832)
        .unwrap();
    let to = grs80
        .to_cartesian(degrees(36.0, 1.0, 37.0), -degrees(116.0, 49.0, 32.0), -101.868)
        .unwrap();
    for (found, right) in
        from.to_enu(to).unwrap().into_iter().zip([132158.0537, -60202.3026, -6150.5675])
    {
        close(found, right, 1e-4, "east, north and up");
    }
    let [_, elevation, range] = from.to_aer(to).unwrap();
    close(range, 145354.3872, 1e-4, "range");
    close(90.0 - elevation, degrees(92.0, 25.0, 30.56), 0.01 / 3600.0, "zenith distance");
}

#[test]
fn the_vertical_and_the_station_have_their_answers_and_all_else_comes_back() {
    let mut rng = Rng::with_seed(120);
    for solver in FLATTENINGS.map(body).into_iter().cycle().take(3000) {
        let ([lat, lon], h) = (point(&mut rng), uniform(&mut rng, -1e3, 1e4));
        let station = solver.station(lat, lon, h).unwrap();
        let look = |h| station.to_aer(solver.to_cartesian(lat, lon, h).unwrap()).unwrap();
        assert_eq!(look(h), [0.0; 3]);
        assert_eq!(
            [look(h + 1e-3), look(4e8), look(-1e6)].map(|x| [x[0], x[1]]),
            [[0.0, 90.0], [0.0, 90.0], [0.0, -90.0]]
        );

        let target = [(); 3].map(|()| uniform(&mut rng, -1e7, 1e7));
        let backs = [
            station.from_enu(station.to_enu(target).unwrap()),
            station.from_aer(station.to_aer(target).unwrap()),
        ];
        backs
            .into_iter()
            .flat_map(Result::unwrap)
            .zip(target.repeat(2))
            .for_each(|(x, right)| close(x, right, 3e-8, (lat, lon)));
    }
}

#[test]
fn at_a_pole_azimuths_are_those_of_the_inverse_problem() {
    for (lat, lon) in [(90.0, 20.0), (-90.0, -135.0)] {
        let seen = earth()
            .station(lat, lon, 0.0)
            .unwrap()
            .to_aer(earth().to_cartesian(10.0, 70.0, 0.0).unwrap());
        close(seen.unwrap()[0], earth().inverse(lat, lon, 10.0, 70.0).unwrap().faz, 1e-13, lat);
    }
    assert_eq!(earth().station(91.0, 0.0, 0.0).err(), Some(Error::BadLatitude));
    assert_eq!(
        earth().station(0.0, 0.0, 0.0).unwrap().from_aer([0.0, 91.0, 1.0]),
        Err(Error::BadLatitude)
    );
}

#[test]
fn rates_are_the_oracles_derivatives() {
    for case @ [f, lat, lon, h, vectors @ ..] in table::<19>("motions") {
        let &[rates, own, own_velocity, seen, seen_velocity] = vectors.as_chunks().0 else {
            panic!()
        };
        let (solver, station) = (body(f), body(f).station(lat, lon, h).unwrap());
        for found in
            [solver.geodetic_rates(own, own_velocity), station.aer_rates(seen, seen_velocity)]
        {
            for ((found, right), size) in found.unwrap().into_iter().zip(rates).zip([1.0, 1.0, 1e4])
            {
                close(found, right, 4e-15 * size, case);
            }
        }
        let local = solver.vector_to_enu(lat, lon, own_velocity).unwrap();
        close(local[2], rates[2], 2e-11, case);
        assert!(local[0] * rates[1] > 0.0 && local[1] * rates[0] > 0.0);
        let back = solver.vector_from_enu(lat, lon, local).unwrap();
        back.into_iter().zip(own_velocity).for_each(|(x, right)| close(x, right, 2e-11, case));
    }
}

#[test]
fn angles_have_no_rate_on_the_axis_or_the_vertical() {
    let (velocity, station) = ([3.0, 4.0, 5.0], earth().station(0.0, 0.0, 0.0).unwrap());
    assert_eq!(earth().geodetic_rates([0.0, 0.0, -7e6], velocity), Ok([0.0, 0.0, -5.0]));
    assert_eq!(earth().geodetic_rates([0.0; 3], velocity), Ok([0.0, 0.0, 5.0]));
    assert_eq!(station.aer_rates([7e6, 0.0, 0.0], velocity), Ok([0.0, 0.0, 3.0]));
    assert_eq!(station.aer_rates([6378137.0, 0.0, 0.0], velocity), Ok([0.0; 3]));
    assert_eq!(station.aer_rates([7e6; 3], [1e200; 3]), Err(Error::BadCoordinate));
}

#[test]
fn each_element_may_have_its_own_station() {
    let [mut lat, lon, h, _] = columns(121, 100);
    lat[7] = 91.0;
    let (target, velocity) = ([4.2e7, 1e6, 2e4], [1.0, -2.0, 3.0]);
    let ([x, y, z], [vx, vy, vz]) = (target.map(Input::from), velocity.map(Input::from));
    let [lat0, lon0, h0] = [&lat, &lon, &h].map(Input::from);
    let (looks, status) = filled(100, |out| {
        earth().to_aer_columns([lat0, lon0, h0, x, y, z], out.map(|x| x.map(Output::from)))
    });
    let given = [lat0, lon0, h0, x, y, z, vx, vy, vz];
    let (rates, _) =
        filled(100, |out| earth().aer_rates_columns(given, out.map(|x| x.map(Output::from))));
    assert_eq!(status, Err(Error::BadLatitude));
    for i in 0..100 {
        let station = earth().station(lat[i], lon[i], h[i]);
        let right = [
            station.and_then(|at| at.to_aer(target)),
            station.and_then(|at| at.aer_rates(target, velocity)),
        ];
        assert_eq!(
            [row(&looks, i), row(&rates, i)].map(|x| bits(&x)),
            right.map(|x| bits(&x.unwrap_or([f64::NAN; 3])))
        );
    }
}
