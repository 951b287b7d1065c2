//! Geodetic and Cartesian coordinates, on an ellipsoid of revolution or a triaxial one.
//!
//! With n the unit normal that latitude and longitude name, and aᵢ the semiaxes,
//!
//! ```text
//! xᵢ = (aᵢ² / ν + h) nᵢ        ν² = Σ aᵢ² nᵢ²
//! ```
//!
//! The other way, n is parallel to xᵢ / (t + aᵢ²), where t = h ν solves Σ (aᵢ xᵢ / (t + aᵢ²))² = 1.
//! Its largest root belongs to the nearest point of the surface, and is a secular equation's.

use crate::angle::Unit;
use crate::array::Quantity::{Latitude, Longitude, Unbounded};
use crate::array::{Columns, Input, Kernel, Machine, Output, Run, plain, splat};
use crate::ellipsoid::{Ellipsoid, binary_scale};
use crate::error::{Bound, Error};
use crate::geodesic::{TINY, secular_root};
use crate::lanes::{Angle, Backend, Lanes, Mask, Real, SinCos};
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

/// Converts coordinates on an ellipsoid with three different semiaxes, as small bodies have.
/// Its array methods treat bad elements as those of [`Solver`] do.
#[derive(Clone, Copy, Debug)]
pub struct Triaxial {
    /// The semiaxes divided by `scale`, which keeps their squares in range.
    axes: [f64; 3],
    scale: f64,
    /// The radius that bounds lengths.
    radius: f64,
    unit: Unit,
    machine: Machine,
}

impl Triaxial {
    /// The semiaxes along x, y and z may come in any order of size. Each must be finite, positive,
    /// and at least a millionth of the largest.
    pub fn new(axes: [f64; 3], unit: Unit) -> Result<Self, Error> {
        let radius = axes.into_iter().fold(0.0, f64::max);
        if !axes.iter().all(|&axis| axis.is_finite() && axis > 0.0 && axis >= 1e-6 * radius) {
            return Err(Error::BadAxes);
        }
        let (scale, backend) = (binary_scale(radius), Backend::chosen());
        let machine = Machine { backend, parallel: false };
        Ok(Self { axes: axes.map(|axis| axis / scale), scale, radius, unit, machine })
    }

    /// Lets large array calls use every core. Threads end with the call, and no bit changes.
    #[must_use]
    pub fn parallel(self, parallel: bool) -> Self {
        Self { machine: Machine { parallel, ..self.machine }, ..self }
    }

    /// The position at height `h` on the normal of latitude `lat` and longitude `lon`.
    pub fn to_cartesian(&self, lat: f64, lon: f64, h: f64) -> Result<Cartesian, Error> {
        ToCartesian(self).single(self.machine.backend, [lat, lon, h])
    }

    /// The latitude, longitude and height of a position. Of two normals that tie, deep inside the
    /// body, it takes the northern.
    pub fn to_geodetic(&self, position: Cartesian) -> Result<Geodetic, Error> {
        let [lat, lon, h] = ToGeodetic::new(self).single(self.machine.backend, position)?;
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
        outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let columns = &mut Columns::new(geodetic, outputs, [Unbounded; 3], self.unit)?;
        self.machine.apply(&ToCartesian(self), columns)
    }

    /// [`Triaxial::to_geodetic_array`] for columns.
    pub fn to_geodetic_columns(
        &self,
        cartesian: [Input; 3],
        outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let columns =
            &mut Columns::new(cartesian, outputs, [Latitude, Longitude, Unbounded], self.unit)?;
        self.machine.apply(&ToGeodetic::new(self), columns)
    }

    #[inline(always)]
    fn length_bound(&self) -> Bound {
        Bound::length(1e100, self.radius, Error::BadCoordinate)
    }
}

impl Solver {
    /// As [`Triaxial::to_cartesian`].
    pub fn to_cartesian(&self, lat: f64, lon: f64, h: f64) -> Result<Cartesian, Error> {
        self.triaxial().to_cartesian(lat, lon, h)
    }

    /// As [`Triaxial::to_geodetic`].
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

    pub(crate) fn triaxial(&self) -> Triaxial {
        let (Solver { ellipsoid: Ellipsoid { a, f }, unit, machine }, scale) = self.rescaled();
        Triaxial { axes: [a, a, a - a * f], scale, radius: self.ellipsoid.a, unit, machine }
    }
}

/// From (lat, lon, h) to (x, y, z).
struct ToCartesian<'a>(&'a Triaxial);

impl Kernel<3, 3> for ToCartesian<'_> {
    const GRAIN: usize = 131_072;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 3] {
        [self.0.unit.latitude_bound(), Bound::LONGITUDE, self.0.length_bound()]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [lat, lon, h]: [Real<L>; 3]) -> ([Real<L>; 3], Mask<L>) {
        let (circle, [a, b, c]) = (self.0.unit.circle(), self.0.axes);
        let (lat, lon) = (SinCos::of_latitude(lat, circle), SinCos::of(lon, circle));
        let normal = [lat.cos * lon.cos, lat.cos * lon.sin, lat.sin];
        let [x, y, z] = [normal[0] * (a * a), normal[1] * (b * b), normal[2] * (c * c)];
        let nu = x.mul_add(normal[0], y.mul_add(normal[1], z * normal[2])).sqrt();
        let mut position = [x, y, z];
        for (coordinate, n) in position.iter_mut().zip(normal) {
            // Adding 0 turns −0 into 0.
            *coordinate = h.mul_add(n, *coordinate / nu * self.0.scale) + 0.0;
        }
        (position, Mask::none())
    }
}

/// From (x, y, z) to (lat, lon, h).
struct ToGeodetic<'a> {
    body: &'a Triaxial,
    /// The shortest axis: z, x or y, in that order among equals.
    shortest: usize,
    /// How much each axis's square exceeds the shortest's.
    offsets: [f64; 3],
}

impl<'a> ToGeodetic<'a> {
    fn new(body: &'a Triaxial) -> Self {
        let axes = body.axes;
        let shortest =
            [0, 1].into_iter().fold(2, |least, i| if axes[i] < axes[least] { i } else { least });
        let offsets = axes.map(|axis| (axis - axes[shortest]) * (axis + axes[shortest]));
        Self { body, shortest, offsets }
    }
}

impl Kernel<3, 3> for ToGeodetic<'_> {
    #[inline(always)]
    fn bounds(&self) -> [Bound; 3] {
        [self.body.length_bound(); 3]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, given: [Real<L>; 3]) -> ([Real<L>; 3], Mask<L>) {
        let Triaxial { axes, scale, unit, .. } = *self.body;
        let mut position = given;
        for i in 0..3 {
            position[i] = given[i] / scale + 0.0;
        }
        let (lifted, gains) = self.lifted(given, position);
        let weights = [lifted[0] * axes[0], lifted[1] * axes[1], lifted[2] * axes[2]];
        let root = secular_root(weights, splat(self.offsets), 3e-9);
        // Where the root is not next to nothing, the lift is forgotten.
        let tie = root.lt(TINY.sqrt());
        let mut normal = position;
        for i in 0..3 {
            normal[i] = tie.select(lifted[i], position[i]) / (root + self.offsets[i]);
        }

        let level = normal[0].mul_add(normal[0], normal[1].squared());
        let (mut across, on_axis) = ([normal[0], normal[1]], level.lt(TINY * TINY));
        if on_axis.any() {
            // These may have underflowed, but the longitude needs only their ratio.
            let size = given[0].abs().max(given[1].abs());
            for i in 0..2 {
                let again = (given[i] + 0.0) / size * tie.select(gains[i], 1.0);
                let again = again / (root + self.offsets[i]);
                across[i] = (on_axis & size.gt(0.0)).select(again, across[i]);
            }
        }
        let (z, least) = (normal[2], Real::from(axes[self.shortest]));
        let [lon, lat] = Angle::atan2_each([across[1], z], [across[0], level.sqrt()]);
        let h = least.mul_add(-least, root) * z.mul_add(z, level).sqrt();
        ([lat.to(unit.circle()), lon.to(unit.circle()), h * scale], Mask::none())
    }
}

impl ToGeodetic<'_> {
    /// Deep inside, with no part along the shortest axes, the root is 0 and normals tie. So that
    /// part of the position is raised to [`TINY`], in its own direction if it has one.
    /// Also gives the factor that each coordinate gained.
    #[inline(always)]
    fn lifted<L: Lanes>(
        &self,
        given: [Real<L>; 3],
        position: [Real<L>; 3],
    ) -> ([Real<L>; 3], [Real<L>; 3]) {
        let (mut lifted, mut gains, mut size) = (position, [Real::from(1.0); 3], Real::from(0.0));
        for i in 0..3 {
            if self.offsets[i] == 0.0 {
                size = size.max(given[i].abs());
            }
        }
        let floor = TINY * self.body.scale;
        let low = size.le(floor);
        if low.any() {
            for i in 0..3 {
                if self.offsets[i] == 0.0 {
                    let otherwise = if i == self.shortest { 1.0 } else { 0.0 };
                    let direction = size.gt(0.0).select((given[i] + 0.0) / size, otherwise);
                    lifted[i] = low.select(direction * TINY, position[i]);
                    gains[i] = (low & size.gt(0.0)).select((floor / size).min(1e150), 1.0);
                }
            }
        }
        (lifted, gains)
    }
}
