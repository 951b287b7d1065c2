use geodarc::{Ellipsoid, Error, Solver, Unit};

fn main() -> Result<(), Error> {
    let earth = Solver::new(Ellipsoid::WGS84, Unit::Degrees)?;
    println!("{:.0}", earth.distance(29.97, -95.35, 40.77, -73.98)?);
    Ok(())
}
