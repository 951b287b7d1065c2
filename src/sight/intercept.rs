//! Where a ray first reaches a height.

use super::ray::Ray;
use crate::array::Quantity::{Latitude, Longitude, Unbounded};
use crate::array::{Columns, Hard, Input, Kernel, Output, Run};
use crate::error::{Bound, Error};
use crate::frame::cartesian::{Cartesian, Triaxial};
use crate::lanes::{Lanes, Mask, Real};
use crate::refusal::Refusal;
use crate::solver::Solver;

/// Where a ray first reaches a height. For a miss the range is infinite, and the rest are NaN.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Intercept {
    /// The distance from the ray's start.
    pub range: f64,
    /// The latitude.
    pub lat: f64,
    /// The longitude.
    pub lon: f64,
}

impl Triaxial {
    /// The first point of a ray whose geodetic height is `h`, from above or from below. The direction
    /// has any length but 0.
    #[inline]
    pub fn ray_intercept(
        &self,
        [x, y, z]: Cartesian,
        [dx, dy, dz]: [f64; 3],
        h: f64,
    ) -> Result<Intercept, Error> {
        let [range, lat, lon] =
            InterceptKernel(self).single(self.executor.backend(), [x, y, z, dx, dy, dz, h])?;
        Ok(Intercept { range, lat, lon })
    }

    /// [`Triaxial::ray_intercept`] from `[x, y, z, dx, dy, dz, h]` to whichever of `[range, lat, lon]` are given.
    pub fn ray_intercept_columns(
        &self,
        rays: [Input; 7],
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let columns =
            &mut Columns::new(&rays, &mut outputs, [Unbounded, Latitude, Longitude], self.unit)?;
        self.executor.apply(&InterceptKernel(self), columns)
    }
}

impl Solver {
    /// As [`Triaxial::ray_intercept`].
    ///
    /// ```
    /// use geodarc::{Ellipsoid, Solver, Unit};
    ///
    /// let earth = Solver::new(Ellipsoid::WGS84, Unit::Degrees)?;
    /// let cloud = earth.ray_intercept([0.0, 42_164e3, 0.0], [0.0, -1.0, 0.0], 9e3)?;
    /// assert_eq!([cloud.range.round(), cloud.lat, cloud.lon], [35_776_863.0, 0.0, 90.0]);
    /// # Ok::<(), geodarc::Error>(())
    /// ```
    #[inline]
    pub fn ray_intercept(
        &self,
        start: Cartesian,
        direction: [f64; 3],
        h: f64,
    ) -> Result<Intercept, Error> {
        self.triaxial().ray_intercept(start, direction, h)
    }

    /// As [`Triaxial::ray_intercept_columns`].
    pub fn ray_intercept_columns(
        &self,
        rays: [Input; 7],
        outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        self.triaxial().ray_intercept_columns(rays, outputs)
    }
}

/// From (x, y, z, dx, dy, dz, h) to (range, lat, lon). Its hard lanes are those that it refuses.
pub(super) struct InterceptKernel<'a>(pub &'a Triaxial);

impl Kernel<7, 3> for InterceptKernel<'_> {
    const GRAIN: usize = 16_384;
    const HARD: Hard = Hard::OneByOne;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 7] {
        let [x, y, z, dx, dy, dz] = self.0.body.state_bounds(Error::BadDirection);
        [x, y, z, dx, dy, dz, x]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, given: [Real<L>; 7]) -> ([Real<L>; 3], Mask<L>) {
        let Triaxial { body, unit, .. } = self.0;
        let ray = Ray::new(body, given);
        let hit = ray.hit(body);
        let ([lat, lon], hits) = (hit.normal.angles(unit.circle()), hit.is_found);
        let range = hits.select(hit.range * body.scale, f64::INFINITY);
        ([range, hits.select(lat, f64::NAN), hits.select(lon, f64::NAN)], ray.is_refused)
    }

    fn solve_alone(&self, [.., dx, dy, dz, h]: [f64; 7]) -> Result<[f64; 3], Refusal> {
        Err(if [dx, dy, dz] == [0.0; 3] {
            Refusal::of(Error::BadDirection, 3, dx)
        } else {
            Refusal::of(Error::BadHeight, 6, h)
        })
    }
}
