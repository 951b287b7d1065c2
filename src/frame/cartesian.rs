//! Geodetic and Cartesian coordinates, on an ellipsoid of revolution or a triaxial one.

use super::body::Body;
use crate::angle::Unit;
use crate::array::Quantity::{Latitude, Longitude, Unbounded};
use crate::array::{Columns, Executor, Input, Kernel, Output, Run, Shortcut, if_usual, plain};
use crate::error::{Bound, Error};
use crate::lanes::{Angle, Lanes, Mask, Real, SinCos, Xyz};
use crate::solver::Solver;

/// A position from the body's centre: x toward longitude 0, y toward 90° east, z toward the north.
pub type Cartesian = [f64; 3];

/// A position by the surface's normal through it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Geodetic {
    /// The normal's latitude.
    pub lat: f64,
    /// The normal's longitude; 0 on the axis.
    pub lon: f64,
    /// The height above the nearest point of the surface: negative inside.
    pub h: f64,
}

/// Converts coordinates and traces rays on an ellipsoid with three different semiaxes, as small bodies have.
/// Its array methods treat bad elements as those of [`Solver`] do.
#[derive(Clone, Copy, Debug)]
pub struct Triaxial {
    pub(crate) body: Body,
    pub(crate) unit: Unit,
    pub(crate) executor: Executor,
}

impl Triaxial {
    /// The semiaxes along x, y and z may come in any order of size. Each must be finite, positive,
    /// and at least a millionth of the largest.
    #[inline]
    pub fn new(axes: [f64; 3], unit: Unit) -> Result<Self, Error> {
        Ok(Self { body: Body::new(axes)?, unit, executor: Executor::new(false) })
    }

    /// Lets large array calls use every core. Threads end with the call, and no bit changes.
    #[must_use]
    pub fn parallel(self, parallel: bool) -> Self {
        Self { executor: Executor::new(parallel), ..self }
    }

    /// The bounds of (lat, lon, h).
    #[inline(always)]
    pub(super) fn geodetic_bounds(&self) -> [Bound; 3] {
        [self.unit.latitude_bound(), Bound::LONGITUDE, self.body.length_bound()]
    }

    /// The position at height `h` on the normal of latitude `lat` and longitude `lon`.
    #[inline(always)]
    pub fn to_cartesian(&self, lat: f64, lon: f64, h: f64) -> Result<Cartesian, Error> {
        ToCartesian(*self).single(self.executor.backend(), [lat, lon, h])
    }

    /// The latitude, longitude and height of a position. Of two normals that tie, deep inside the
    /// body, it takes the northern.
    #[inline(always)]
    pub fn to_geodetic(&self, position: Cartesian) -> Result<Geodetic, Error> {
        let [lat, lon, h] = ToGeodetic(*self).single(self.executor.backend(), position)?;
        Ok(Geodetic { lat, lon, h })
    }

    /// [`Triaxial::to_cartesian`] from `[lat, lon, h]` to whichever of `[x, y, z]` are given.
    pub fn to_cartesian_array(
        &self,
        geodetic: [&[f64]; 3],
        outputs: [Option<&mut [f64]>; 3],
    ) -> Result<(), Error> {
        self.to_cartesian_columns(geodetic.map(Input::plain), plain(outputs))
    }

    /// [`Triaxial::to_geodetic`] from `[x, y, z]` to whichever of `[lat, lon, h]` are given.
    pub fn to_geodetic_array(
        &self,
        cartesian: [&[f64]; 3],
        outputs: [Option<&mut [f64]>; 3],
    ) -> Result<(), Error> {
        self.to_geodetic_columns(cartesian.map(Input::plain), plain(outputs))
    }

    /// [`Triaxial::to_cartesian_array`] for columns.
    pub fn to_cartesian_columns(
        &self,
        geodetic: [Input; 3],
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let columns = &mut Columns::new(&geodetic, &mut outputs, [Unbounded; 3], self.unit)?;
        self.executor.apply(&ToCartesian(*self), columns)
    }

    /// [`Triaxial::to_geodetic_array`] for columns.
    pub fn to_geodetic_columns(
        &self,
        cartesian: [Input; 3],
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let columns = &mut Columns::new(
            &cartesian,
            &mut outputs,
            [Latitude, Longitude, Unbounded],
            self.unit,
        )?;
        self.executor.apply(&ToGeodetic(*self), columns)
    }
}

impl Solver {
    /// As [`Triaxial::to_cartesian`].
    #[inline(always)]
    pub fn to_cartesian(&self, lat: f64, lon: f64, h: f64) -> Result<Cartesian, Error> {
        self.triaxial().to_cartesian(lat, lon, h)
    }

    /// As [`Triaxial::to_geodetic`].
    #[inline(always)]
    pub fn to_geodetic(&self, position: Cartesian) -> Result<Geodetic, Error> {
        self.triaxial().to_geodetic(position)
    }

    /// As [`Triaxial::to_cartesian_array`].
    pub fn to_cartesian_array(
        &self,
        geodetic: [&[f64]; 3],
        outputs: [Option<&mut [f64]>; 3],
    ) -> Result<(), Error> {
        self.triaxial().to_cartesian_array(geodetic, outputs)
    }

    /// As [`Triaxial::to_geodetic_array`].
    pub fn to_geodetic_array(
        &self,
        cartesian: [&[f64]; 3],
        outputs: [Option<&mut [f64]>; 3],
    ) -> Result<(), Error> {
        self.triaxial().to_geodetic_array(cartesian, outputs)
    }

    /// As [`Triaxial::to_cartesian_columns`].
    pub fn to_cartesian_columns(
        &self,
        geodetic: [Input; 3],
        outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        self.triaxial().to_cartesian_columns(geodetic, outputs)
    }

    /// As [`Triaxial::to_geodetic_columns`].
    pub fn to_geodetic_columns(
        &self,
        cartesian: [Input; 3],
        outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        self.triaxial().to_geodetic_columns(cartesian, outputs)
    }

    #[inline(always)]
    pub(crate) fn triaxial(&self) -> Triaxial {
        Triaxial {
            body: Body::of_revolution(self.ellipsoid),
            unit: self.unit,
            executor: self.executor,
        }
    }
}

/// From (lat, lon, h) to (x, y, z).
pub(crate) struct ToCartesian(Triaxial);

impl ToCartesian {
    #[inline(always)]
    pub fn new(on: Triaxial) -> Self {
        Self(on)
    }
}

impl Kernel<3, 3> for ToCartesian {
    const GRAIN: usize = 131_072;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 3] {
        self.0.geodetic_bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [lat, lon, h]: [Real<L>; 3]) -> ([Real<L>; 3], Mask<L>) {
        let [lat, lon] = SinCos::of_point(lat, lon, self.0.unit.circle());
        (self.0.body.position(lat, lon, h).into(), Mask::none())
    }
}

impl Shortcut<3, 3> for ToCartesian {
    #[inline(always)]
    fn shortcut<L: Lanes>(&self, geodetic: [f64; 3], _: u32) -> Option<[f64; 3]> {
        if_usual::<L, 3, 3>(self, geodetic)
    }
}

/// From (x, y, z) to (lat, lon, h).
pub(crate) struct ToGeodetic(Triaxial);

impl ToGeodetic {
    #[inline(always)]
    pub fn new(on: Triaxial) -> Self {
        Self(on)
    }
}

impl Kernel<3, 3> for ToGeodetic {
    #[inline(always)]
    fn bounds(&self) -> [Bound; 3] {
        [self.0.body.length_bound(); 3]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, position: [Real<L>; 3]) -> ([Real<L>; 3], Mask<L>) {
        let Triaxial { body, unit, .. } = &self.0;
        let normal = body.normal_through(position.into());
        let [lat, lon] = normal.angles(unit.circle());
        ([lat, lon, normal.height], Mask::none())
    }
}

impl Shortcut<3, 3> for ToGeodetic {
    #[inline(always)]
    fn shortcut<L: Lanes>(&self, position: [f64; 3], _: u32) -> Option<[f64; 3]> {
        let Triaxial { body, unit, .. } = &self.0;
        body.is_usual(position).then_some(())?;
        let (normal, holds) = body.normal_by_series::<f64>(Xyz::splat(position))?;
        let [x, y] = normal.meridian;
        let [[lon, lat], _] =
            Angle::<L>::of_each([y, normal.direction.z], [x, normal.level], unit.circle());
        holds.any().then_some([lat, lon, normal.height.0])
    }
}
