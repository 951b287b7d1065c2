//! Velocities: as rates of geodetic coordinates, and as their parts to the east, the north and up.

use super::cartesian::{Cartesian, Triaxial};
use super::horizon::{Axes, PLUMB};
use crate::angle::Unit;
use crate::array::Quantity::Unbounded;
use crate::array::{Columns, Input, Kernel, Output, Run};
use crate::error::{Bound, Error};
use crate::geodesic::TINY;
use crate::lanes::{Lanes, Mask, Real, SinCos, Xyz};
use crate::solver::Solver;

impl Solver {
    /// The rates of a position's latitude, longitude and height, given its velocity in the body's
    /// rotating frame. On the axis the first two are 0.
    #[inline]
    pub fn geodetic_rates(
        &self,
        [x, y, z]: Cartesian,
        [vx, vy, vz]: [f64; 3],
    ) -> Result<[f64; 3], Error> {
        GeodeticRates(self.triaxial()).single(self.executor.backend(), [x, y, z, vx, vy, vz])
    }

    /// A vector's parts to the east, the north and up at a point. The body does not matter.
    #[inline]
    pub fn vector_to_enu(
        &self,
        lat: f64,
        lon: f64,
        [x, y, z]: [f64; 3],
    ) -> Result<[f64; 3], Error> {
        Rotation { unit: self.unit, to_local: true }
            .single(self.executor.backend(), [lat, lon, x, y, z])
    }

    /// The vector that has these parts to the east, the north and up at a point.
    #[inline]
    pub fn vector_from_enu(
        &self,
        lat: f64,
        lon: f64,
        [east, north, up]: [f64; 3],
    ) -> Result<[f64; 3], Error> {
        Rotation { unit: self.unit, to_local: false }
            .single(self.executor.backend(), [lat, lon, east, north, up])
    }

    /// [`Solver::geodetic_rates`] for columns of `[x, y, z, vx, vy, vz]`.
    pub fn geodetic_rates_columns(
        &self,
        given: [Input; 6],
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let columns = &mut Columns::new(&given, &mut outputs, [Unbounded; 3], self.unit)?;
        self.executor.apply(&GeodeticRates(self.triaxial()), columns)
    }

    /// [`Solver::vector_to_enu`] for columns of `[lat, lon, vx, vy, vz]`.
    pub fn vector_to_enu_columns(
        &self,
        given: [Input; 5],
        outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        self.rotate_each(true, given, outputs)
    }

    /// [`Solver::vector_from_enu`] for columns of `[lat, lon, east, north, up]`.
    pub fn vector_from_enu_columns(
        &self,
        given: [Input; 5],
        outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        self.rotate_each(false, given, outputs)
    }

    fn rotate_each(
        &self,
        to_local: bool,
        given: [Input; 5],
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let columns = &mut Columns::new(&given, &mut outputs, [Unbounded; 3], self.unit)?;
        self.executor.apply(&Rotation { unit: self.unit, to_local }, columns)
    }
}

/// From a position and a velocity to the rates of (lat, lon, h), on an ellipsoid of revolution.
struct GeodeticRates(Triaxial);

impl Kernel<6, 3> for GeodeticRates {
    #[inline(always)]
    fn bounds(&self) -> [Bound; 6] {
        self.0.body.state_bounds(Error::BadCoordinate)
    }

    /// The speed north is over the meridian's radius of curvature plus the height, a²c² / ν³ + h, and
    /// the speed east is over the distance from the axis.
    #[inline(always)]
    fn solve<L: Lanes>(&self, [x, y, z, vx, vy, vz]: [Real<L>; 6]) -> ([Real<L>; 3], Mask<L>) {
        let (body, [a, _, c]) = (&self.0.body, self.0.body.axes);
        let at = body.scaled(Xyz { x, y, z });
        let (normal, radius) = (body.reduced().normal_through(at), at.x.hypot(at.y));
        let (per_length, per_radius) = (1.0 / normal.length, 1.0 / radius.max(TINY));
        let lat = SinCos { sin: normal.direction.z * per_length, cos: normal.level * per_length };
        let speed = Axes::at(lat, SinCos { sin: at.y * per_radius, cos: at.x * per_radius })
            .local([vx, vy, vz].into());

        let nu = (lat.cos * a).hypot(lat.sin * c);
        let cube = nu * nu.squared();
        // The radius of curvature of the meridian at this height, times `cube`.
        let scaled_radius = normal.height.mul_add(cube, (a * c) * (a * c));
        let off_axis = radius.gt(at.z.abs().mul_add(PLUMB, TINY));
        let per_radian = self.0.unit.circle().from_radians;
        let lat_rate = (off_axis & scaled_radius.gt(0.0))
            .keep(body.shrunk(speed.y * cube / scaled_radius) * per_radian);
        let lon_rate = off_axis.keep(body.shrunk(speed.x * per_radius) * per_radian);
        (Xyz::from([lat_rate, lon_rate, speed.z]).unsigned_zeros().into(), Mask::none())
    }
}

/// From (lat, lon) and a vector to the same vector in the other frame.
struct Rotation {
    unit: Unit,
    to_local: bool,
}

impl Kernel<5, 3> for Rotation {
    const GRAIN: usize = 131_072;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 5] {
        let part = Bound::length(1e100, 1.0, Error::BadCoordinate);
        [self.unit.latitude_bound(), Bound::LONGITUDE, part, part, part]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [lat, lon, x, y, z]: [Real<L>; 5]) -> ([Real<L>; 3], Mask<L>) {
        let [lat, lon] = SinCos::of_point(lat, lon, self.unit.circle());
        let (axes, vector) = (Axes::at(lat, lon), Xyz { x, y, z });
        let rotated = if self.to_local { axes.local(vector) } else { axes.global(vector) };
        (rotated.unsigned_zeros().into(), Mask::none())
    }
}
