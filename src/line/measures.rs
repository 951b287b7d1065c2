//! Everything that an inverse solution knows.

use crate::angle::Unit;
use crate::array::Quantity::{Azimuth, Longitude, Unbounded};
use crate::array::kernels::{Azimuths, Report, ShortKernel};
use crate::array::{Columns, Input, Output};
use crate::ellipsoid::Ellipsoid;
use crate::error::Error;
use crate::geodesic::InverseSolution;
use crate::geodesic::area::Surface;
use crate::geodesic::{Endpoints, Series, Spreading};
use crate::lanes::{Circle, Lanes, Real, Slope};
use crate::solver::Solver;

/// The shortest geodesic between two points, and how its neighbours behave.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measures {
    /// Its length.
    pub s: f64,
    /// The azimuth at point 1, toward point 2.
    pub faz: f64,
    /// The azimuth at point 2, back toward point 1.
    pub baz: f64,
    /// Its arc on the auxiliary sphere, as an angle.
    pub arc: f64,
    /// m₁₂: how far point 2 moves sideways for each radian that `faz` turns.
    pub reduced_length: f64,
    /// M₁₂: the separation at point 2 of geodesics that are parallel and a unit apart at point 1.
    pub scale12: f64,
    /// M₂₁: the same with the points exchanged.
    pub scale21: f64,
    /// S₁₂: the area between it and the equator, positive for a line eastward in the north.
    pub area: f64,
}

impl Solver {
    /// [`Solver::inverse`], with the arc, the reduced length, the geodesic scales and the area.
    pub fn measures(&self, lat1: f64, lon1: f64, lat2: f64, lon2: f64) -> Result<Measures, Error> {
        let surface = &Surface::new(self.ellipsoid);
        let [s, faz, baz, arc, reduced_length, scale12, scale21, area] = self
            .report_in_general(Measured(Some(surface), Azimuths::BACK), [lat1, lon1, lat2, lon2])?;
        Ok(Measures { s, faz, baz, arc, reduced_length, scale12, scale21, area })
    }

    /// [`Solver::measures`] from `[lat1, lon1, lat2, lon2]` to whichever of the fields of
    /// [`Measures`] are given, in their order.
    pub fn measures_columns(
        &self,
        points: [Input; 4],
        mut outputs: [Option<Output>; 8],
    ) -> Result<(), Error> {
        let mut quantities = [Unbounded; 8];
        quantities[1..4].copy_from_slice(&[Azimuth, Azimuth, Longitude]);
        let surface = outputs[7].is_some().then(|| Surface::new(self.ellipsoid));
        let columns = &mut Columns::new(&points, &mut outputs, quantities, self.unit)?;
        let series = &Series::new(self.ellipsoid);
        self.executor.apply(
            &self.kernel(series, Measured(surface.as_ref(), Azimuths::BACK), columns),
            columns,
        )
    }
}

/// Reports the fields of [`Measures`]. Without a surface the area is 0.
pub struct Measured<'a>(pub Option<&'a Surface>, pub Azimuths);

impl Report<8> for Measured<'_> {
    #[inline(always)]
    fn of<L: Lanes>(
        &self,
        series: &Series,
        endpoints: &Endpoints<L>,
        geodesic: &InverseSolution<L>,
        bearings: [Slope<L>; 2],
        circle: &Circle,
    ) -> [Real<L>; 8] {
        let (triangle, arc) = (&geodesic.triangle, geodesic.triangle.arc());
        let Spreading { reduced_length, scale12, scale21 } =
            endpoints.spreading(series, triangle, arc.radians());
        let area = match self.0 {
            Some(surface) => surface.area_of(surface.under_line(endpoints, triangle)),
            None => 0.0.into(),
        };
        let [s, faz, baz] = self.1.of(series, endpoints, geodesic, bearings, circle);
        [s, faz, baz, arc.to(circle), reduced_length * series.ellipsoid.a, scale12, scale21, area]
    }

    /// A short line has the length and the azimuths of [`Solver::inverse`].
    #[inline(always)]
    fn amend<L: Lanes>(
        &self,
        found: &mut [Real<L>; 8],
        ellipsoid: Ellipsoid,
        unit: Unit,
        points: [Real<L>; 4],
    ) {
        let [s, faz, baz, ..] = found;
        let mut line = [*s, *faz, *baz];
        ShortKernel::new(ellipsoid, unit, self.1).amend(&mut line, points);
        [*s, *faz, *baz] = line;
    }
}
