//! The geocentric latitude φ′ of a point on the surface, for which tan φ′ = (1 − f)² tan φ.

use crate::array::{Columns, Input, Kernel, Output, Quantity, Run};
use crate::error::{Bound, Error};
use crate::lanes::{Angle, Circle, Lanes, Mask, Real, SinCos};
use crate::solver::Solver;

impl Solver {
    /// The geodetic latitude of the point of the surface that has this geocentric, or planetocentric, one.
    pub fn geodetic_latitude(&self, geocentric: f64) -> Result<f64, Error> {
        self.steepening(self.ellipsoid.second_e2()).of_one(self, geocentric)
    }

    /// The angle at the centre from the equator to the point of the surface that has this latitude.
    pub fn geocentric_latitude(&self, lat: f64) -> Result<f64, Error> {
        self.steepening(-self.ellipsoid.e2()).of_one(self, lat)
    }

    /// [`Solver::geodetic_latitude`] for a column.
    pub fn geodetic_latitude_columns(
        &self,
        geocentric: [Input; 1],
        lat: Option<Output>,
    ) -> Result<(), Error> {
        self.steepening(self.ellipsoid.second_e2()).of_many(self, geocentric, lat)
    }

    /// [`Solver::geocentric_latitude`] for a column.
    pub fn geocentric_latitude_columns(
        &self,
        lat: [Input; 1],
        geocentric: Option<Output>,
    ) -> Result<(), Error> {
        self.steepening(-self.ellipsoid.e2()).of_many(self, lat, geocentric)
    }

    fn steepening(&self, gain: f64) -> TangentScaling {
        TangentScaling { gain, bound: self.unit.latitude_bound(), circle: self.unit.circle() }
    }
}

/// Multiplies the tangent of a latitude by 1 + `gain`.
struct TangentScaling {
    gain: f64,
    bound: Bound,
    circle: &'static Circle,
}

impl TangentScaling {
    fn of_one(&self, solver: &Solver, lat: f64) -> Result<f64, Error> {
        self.single(solver.executor.backend(), [lat]).map(|[lat]| lat)
    }

    fn of_many(
        &self,
        solver: &Solver,
        given: [Input; 1],
        found: Option<Output>,
    ) -> Result<(), Error> {
        solver.executor.apply(
            self,
            &mut Columns::new(&given, &mut [found], [Quantity::Latitude], solver.unit)?,
        )
    }
}

impl Kernel<1, 1> for TangentScaling {
    const GRAIN: usize = 65_536;
    const BUNDLED: bool = false;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 1] {
        [self.bound]
    }

    /// It finds the change, so that the result is rounded only once.
    #[inline(always)]
    fn solve<L: Lanes>(&self, [lat]: [Real<L>; 1]) -> ([Real<L>; 1], Mask<L>) {
        let (SinCos { sin, cos }, quarter) =
            (SinCos::of_latitude(lat, self.circle), self.circle.quarter);
        let change = Angle::atan2(sin * cos * self.gain, sin.squared().mul_add(self.gain, 1.0));
        (
            [change
                .radians()
                .mul_add(self.circle.from_radians, lat.within(quarter))
                .within(quarter)],
            Mask::none(),
        )
    }
}
