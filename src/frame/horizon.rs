//! East, north and up at a place, and what a station there sees.

use super::body::Body;
use crate::lanes::{Angle, Circle, Lanes, Mask, Real, SinCos, Xyz};

/// A point that is off a vertical by less than this share of its coordinates is on it.
pub const PLUMB: f64 = 2e-15;

/// The directions of east, north and up.
#[derive(Clone, Copy)]
pub struct Axes<L>(pub [Xyz<L>; 3]);

impl<L: Lanes> Axes<L> {
    #[inline(always)]
    pub fn at(SinCos { sin, cos }: SinCos<L>, SinCos { sin: y, cos: x }: SinCos<L>) -> Self {
        Self([
            [-y, x, 0.0.into()].into(),
            [-sin * x, -sin * y, cos].into(),
            [cos * x, cos * y, sin].into(),
        ])
    }

    /// A vector's parts along them.
    #[inline(always)]
    pub fn local(&self, vector: Xyz<L>) -> Xyz<L> {
        let [east, north, up] = self.0;
        Xyz { x: vector.dot(east), y: vector.dot(north), z: vector.dot(up) }
    }

    /// The vector that has these parts.
    #[inline(always)]
    pub fn global(&self, parts: Xyz<L>) -> Xyz<L> {
        let [east, north, up] = self.0;
        up.times(parts.z).moved(parts.y, north).moved(parts.x, east)
    }
}

/// A station. Its lengths are over the body's scale, which keeps their squares in range.
#[derive(Clone, Copy)]
pub struct Horizon<L> {
    pub origin: Xyz<L>,
    pub axes: Axes<L>,
}

/// The sizes of a target's east, north and up.
pub struct Slant<L: Lanes> {
    pub level: Real<L>,
    pub range: Real<L>,
    /// Whether it is off the vertical.
    pub aslant: Mask<L>,
}

impl<L: Lanes> Horizon<L> {
    #[inline(always)]
    pub fn at(body: &Body, [lat, lon, h]: [Real<L>; 3], circle: &Circle) -> Self {
        let [lat, lon] = SinCos::of_point(lat, lon, circle);
        Self { origin: body.reduced().position(lat, lon, body.shrunk(h)), axes: Axes::at(lat, lon) }
    }

    #[inline(always)]
    pub fn local(&self, position: Xyz<L>) -> Xyz<L> {
        self.axes.local(position.minus(self.origin))
    }

    #[inline(always)]
    pub fn global(&self, local: Xyz<L>) -> Xyz<L> {
        self.axes.global(local).plus(self.origin)
    }

    #[inline(always)]
    pub fn slant(&self, Xyz { x: east, y: north, z: up }: Xyz<L>) -> Slant<L> {
        let (level2, Xyz { x, y, z }) = (east.mul_add(east, north * north), self.origin);
        let (level, range) = (level2.sqrt(), up.mul_add(up, level2).sqrt());
        Slant { level, range, aslant: level.gt((range + (x.abs() + y.abs() + z.abs())) * PLUMB) }
    }

    /// The azimuth, elevation and range of a local position.
    #[inline(always)]
    pub fn look(&self, local: Xyz<L>, circle: &Circle) -> [Real<L>; 3] {
        let Slant { level, range, aslant } = self.slant(local);
        let [azimuth, elevation] = Angle::atan2_each(
            [aslant.keep(local.x), local.z + 0.0],
            [aslant.select(local.y, 1.0), aslant.keep(level)],
        );
        [azimuth.azimuth(circle), elevation.to(circle), range]
    }

    /// Their rates in radians, for a local velocity.
    #[inline(always)]
    pub fn look_rates(&self, local: Xyz<L>, velocity: Xyz<L>) -> [Real<L>; 3] {
        let Slant { level, range, aslant } = self.slant(local);
        let (per_level, per_range) = (aslant.keep(1.0 / level), range.gt(0.0).keep(1.0 / range));
        let azimuth = SinCos { sin: local.x * per_level, cos: local.y * per_level };
        let outward = velocity.x.mul_add(azimuth.sin, velocity.y * azimuth.cos);
        let rightward = velocity.x.mul_add(azimuth.cos, -(velocity.y * azimuth.sin));
        let rising = (level * per_range).mul_add(velocity.z, -(local.z * per_range * outward));
        [
            rightward * per_level,
            aslant.keep(rising * per_range),
            local.times(per_range).dot(velocity),
        ]
    }
}

/// The local position at an azimuth, an elevation and a range.
#[inline(always)]
pub fn aimed<L: Lanes>([azimuth, elevation, range]: [Real<L>; 3], circle: &Circle) -> Xyz<L> {
    let [elevation, azimuth] = SinCos::of_point(elevation, azimuth, circle);
    let level = range * elevation.cos;
    Xyz { x: level * azimuth.sin, y: level * azimuth.cos, z: range * elevation.sin }
}
