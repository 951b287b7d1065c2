//! Local frames.

use fastrand::Rng;
use geodarc::{Ellipsoid, Error, Solver, Unit};

use crate::support::{FLATTENINGS, body, close, earth, point, uniform};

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
