//! The place that a sensor sees along a direction, and the sensor's angles from there.

use super::intercept::InterceptKernel;
use super::ray::{Ray, RayHit};
use super::visible::Verdict;
use crate::array::Quantity::{Azimuth, Latitude, Longitude, Unbounded};
use crate::array::{Columns, Hard, Input, Kernel, Output, Run, Shortcut, if_usual, splat};
use crate::error::{Bound, Error};
use crate::frame::body::Body;
use crate::frame::cartesian::{Cartesian, Triaxial};
use crate::frame::horizon::PLUMB;
use crate::lanes::{Angle, Circle, Lanes, Mask, Real, Xyz};
use crate::refusal::Refusal;
use crate::solver::Solver;

/// What a sensor sees. For a miss the range is infinite, and the rest are NaN.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Geolocation {
    /// The latitude of the hit.
    pub lat: f64,
    /// Its longitude.
    pub lon: f64,
    /// Its distance from the sensor.
    pub range: f64,
    /// The sensor's angle from the vertical there.
    pub zenith: f64,
    /// The sensor's azimuth from there: 0 if it is straight up or down.
    pub azimuth: f64,
}

impl Triaxial {
    /// [`Triaxial::ray_intercept`] for an opaque body: a hit that is not [visible](Triaxial::visible)
    /// from the sensor, at the lower of `h` and 0, is a miss.
    #[inline(always)]
    pub fn geolocate(
        &self,
        [x, y, z]: Cartesian,
        [dx, dy, dz]: [f64; 3],
        h: f64,
    ) -> Result<Geolocation, Error> {
        let [lat, lon, range, zenith, azimuth] = GeolocateKernel::new(*self)
            .single(self.executor.backend(), [x, y, z, dx, dy, dz, h])?;
        Ok(Geolocation { lat, lon, range, zenith, azimuth })
    }

    /// [`Triaxial::geolocate`] from `[x, y, z, dx, dy, dz, h]` to whichever of
    /// `[lat, lon, range, zenith, azimuth]` are given.
    pub fn geolocate_columns(
        &self,
        rays: [Input; 7],
        mut outputs: [Option<Output>; 5],
    ) -> Result<(), Error> {
        let kernel =
            GeolocateKernel { on: *self, with_angles: outputs[3..].iter().any(Option::is_some) };
        let quantities = [Latitude, Longitude, Unbounded, Longitude, Azimuth];
        self.executor.apply(&kernel, &mut Columns::new(&rays, &mut outputs, quantities, self.unit)?)
    }
}

impl Solver {
    /// As [`Triaxial::geolocate`].
    #[inline(always)]
    pub fn geolocate(
        &self,
        sensor: Cartesian,
        direction: [f64; 3],
        h: f64,
    ) -> Result<Geolocation, Error> {
        self.triaxial().geolocate(sensor, direction, h)
    }

    /// As [`Triaxial::geolocate_columns`].
    pub fn geolocate_columns(
        &self,
        rays: [Input; 7],
        outputs: [Option<Output>; 5],
    ) -> Result<(), Error> {
        self.triaxial().geolocate_columns(rays, outputs)
    }
}

/// From (x, y, z, dx, dy, dz, h) to the fields of a [`Geolocation`]. Its hard lanes are those that it
/// refuses, and hits that may be hidden, which it gives as if they were not.
pub(crate) struct GeolocateKernel {
    on: Triaxial,
    with_angles: bool,
}

impl GeolocateKernel {
    #[inline(always)]
    pub fn new(on: Triaxial) -> Self {
        Self { on, with_angles: true }
    }

    /// The shortcut for any other height. It is out of line, to leave the ground's its registers.
    #[inline(never)]
    fn aloft<L: Lanes>(&self, given: [f64; 7], unwanted: u32) -> Option<[f64; 5]> {
        let kernel = Self { with_angles: unwanted < 2, ..*self };
        L::enabled(
            #[inline(always)]
            || if_usual::<L, 7, 5>(&kernel, given),
        )
    }
}

const MISS: [f64; 5] = [f64::NAN, f64::NAN, f64::INFINITY, f64::NAN, f64::NAN];

impl Kernel<7, 5> for GeolocateKernel {
    const GRAIN: usize = 16_384;
    const HARD: Hard = Hard::OneByOne;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 7] {
        InterceptKernel(&self.on).bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, given: [Real<L>; 7]) -> ([Real<L>; 5], Mask<L>) {
        let (Triaxial { body, unit, .. }, h) = (&self.on, given[6]);
        let (mut seen, mut is_plain) = (Sighting::none(), h.abs().le(0.0));
        if is_plain.any() {
            let on_ground = Sighting::on_ground(body, given);
            (seen, is_plain) = (on_ground.0, is_plain & on_ground.1);
        }
        let mut hard = Mask::none();
        if (!is_plain).any() {
            let (other, is_hard) = Sighting::at_any_height(body, given);
            (seen, hard) = (Sighting::select(is_plain, &seen, &other), is_hard & !is_plain);
        }
        let [lat, lon, zenith, azimuth] = seen.angles(body, self.with_angles, unit.circle());
        let mut found = [lat, lon, seen.range, zenith, azimuth];
        for o in 0..5 {
            found[o] = seen.is_found.select(found[o], MISS[o]);
        }
        (found, hard)
    }

    #[cold]
    fn solve_alone(&self, given @ [x, y, z, .., h]: [f64; 7]) -> Result<[f64; 5], Refusal> {
        self.on.body.check_depth(0, [x, y, z])?;
        let [_, lat, lon] =
            InterceptKernel(&self.on).single_or_refusal(self.on.executor.backend(), given)?;
        let hit = self.on.to_cartesian(lat, lon, h)?;
        let is_seen = self.on.is_clear([x, y, z], hit, h.min(0.0))?;
        Ok(if is_seen { self.attempt(self.on.executor.backend(), given).0 } else { MISS })
    }
}

impl Shortcut<7, 5> for GeolocateKernel {
    /// On the ground it is for hits away from the poles and the nadir.
    #[inline(always)]
    fn shortcut<L: Lanes>(&self, given: [f64; 7], unwanted: u32) -> Option<[f64; 5]> {
        let Triaxial { body, unit, .. } = &self.on;
        if given[6] != 0.0 {
            return self.aloft::<L>(given, unwanted);
        }
        // What holds on the ground is also valid.
        let (seen, holds) = Sighting::<f64>::on_ground(body, splat(given));
        if !(holds & seen.is_found).any() {
            return holds.any().then_some(MISS);
        }
        let (Xyz { x, y, z }, range) = (seen.up, seen.range.0);
        (!seen.is_on_axis()).any().then_some(())?;
        if unwanted >= 2 {
            let [[lon, lat], _] = Angle::<L>::of_each([y, z], [x, x.hypot(y)], unit.circle());
            return Some([lat, lon, if unwanted > 2 { 0.0 } else { range }, 0.0, 0.0]);
        }
        let Bearing { east, north, level, upward, is_aslant } = seen.bearing(body, [x, y]);
        let [[lon, lat, _, zenith], [_, _, azimuth, _]] =
            Angle::<L>::of_each([y, z, east, level], [x, x.hypot(y), north, upward], unit.circle());
        is_aslant.any().then_some([lat, lon, range, zenith, azimuth])
    }
}

/// A hit.
struct Sighting<L: Lanes> {
    range: Real<L>,
    /// The normal there, and the way back to the sensor. Each has any moderate length.
    up: Xyz<L>,
    back: Xyz<L>,
    is_found: Mask<L>,
}

impl<L: Lanes> Sighting<L> {
    #[inline(always)]
    fn none() -> Self {
        let zero = Xyz::splat([0.0; 3]);
        Self { range: zero.x, up: zero, back: zero, is_found: Mask::none() }
    }

    #[inline(always)]
    fn select(condition: Mask<L>, yes: &Self, no: &Self) -> Self {
        Self {
            range: condition.select(yes.range, no.range),
            up: Xyz::select(condition, yes.up, no.up),
            back: Xyz::select(condition, yes.back, no.back),
            is_found: (condition & yes.is_found) | (!condition & no.is_found),
        }
    }

    /// At a height of 0, by one quadratic, with no division on the way to the normal. Also gives the lanes
    /// in which that holds: the sensor is clear of the ground, and no product is out of range.
    #[inline(always)]
    fn on_ground(body: &Body, [x, y, z, dx, dy, dz, _]: [Real<L>; 7]) -> (Self, Mask<L>) {
        // These weights make the body a sphere of radius abc. A cross product takes the semiaxes instead.
        let [a, b, c] = body.semiaxes;
        let (weights, radius2) = (Xyz::splat([b * c, a * c, a * b]), (a * b * c) * (a * b * c));
        let (sensor, direction) = (Xyz { x, y, z }, Xyz::from([dx, dy, dz]));
        let (start, way) = (sensor.scaled_by(weights), direction.scaled_by(weights));
        let (start2, slope, way2) = (start.dot(start), start.dot(way), way.dot(way));
        // From the moment, so that a distant sensor costs no more digits than its own rounding.
        let moment = sensor.cross(direction).scaled_by(Xyz::splat([a, b, c]));
        let depth = way2 - moment.dot(moment);
        let half = depth.sqrt();
        let closest = way.cross(moment).scaled_by(weights).unsigned_zeros();
        let sighting = Self {
            range: half.mul_add(-a * b * c, -slope) * (direction.dot(direction).sqrt() / way2),
            up: closest.moved(-half, way.scaled_by(weights)),
            back: direction.times(-1.0),
            is_found: Real::from(0.0).le(depth) & slope.lt(0.0),
        };
        let is_clear = start2.gt(radius2 * (1.0 + 1e-9)) & start2.lt(radius2 * 1e12);
        let is_in_range = way2.min(radius2).gt(1e-30) & (way2 + radius2).lt(1e60);
        (sighting, is_clear & is_in_range)
    }

    /// Also gives the lanes that are refused, or whose hit may be hidden.
    #[inline(never)]
    fn at_any_height(body: &Body, given: [Real<L>; 7]) -> (Self, Mask<L>) {
        L::enabled(
            #[inline(always)]
            || {
                let ray = Ray::new(body, given);
                let RayHit { range, normal, mut is_found, is_from_below } = ray.hit(body);
                let mut hard = ray.is_refused | body.is_too_deep(ray.start);
                // From above, nothing on the way is lower than the hit.
                if is_from_below.any() {
                    let ends = [ray.start, ray.start.moved(range, ray.direction)];
                    let verdict = Verdict::on(&body.reduced(), ends, ray.h.min(0.0));
                    is_found =
                        is_found & !(is_from_below & verdict.is_sure() & !verdict.is_clear());
                    hard = hard | (is_from_below & !verdict.is_sure());
                }
                let back = ray.direction.times(-1.0);
                (Self { range: range * body.scale, up: normal.direction, back, is_found }, hard)
            },
        )
    }

    /// The latitude and the longitude and, if wanted, the sensor's zenith angle and azimuth.
    #[inline(always)]
    fn angles(&self, body: &Body, with_sensor: bool, circle: &Circle) -> [Real<L>; 4] {
        // At a pole, north is the limit along longitude 0.
        let (up, is_on_axis) = (self.up, self.is_on_axis());
        let meridian @ [x, y] = [is_on_axis.select(1.0, up.x), (!is_on_axis).keep(up.y)];
        let [lon, lat] = Angle::atan2_each([y, up.z], [x, up.x.hypot(up.y)]);
        let (lat, lon) = (lat.to(circle), lon.to(circle));
        if !with_sensor {
            return [lat, lon, lat, lon];
        }
        let Bearing { east, north, level, upward, is_aslant } = self.bearing(body, meridian);
        let [azimuth, zenith] = Angle::atan2_each(
            [is_aslant.keep(east), is_aslant.keep(level)],
            [is_aslant.select(north, 1.0), upward],
        );
        [lat, lon, zenith.to(circle), azimuth.azimuth(circle)]
    }

    #[inline(always)]
    fn is_on_axis(&self) -> Mask<L> {
        let Xyz { x, y, z } = self.up;
        x.mul_add(x, y * y).le(z.squared() * 1e-60)
    }

    #[inline(always)]
    fn bearing(&self, body: &Body, [x, y]: [Real<L>; 2]) -> Bearing<L> {
        let Self { up, back, .. } = *self;
        let (sideways, upward) = (up.cross(back), up.dot(back));
        // Rounding moves the hit by a share of the range, and its normal with it.
        let (level2, noise) =
            (sideways.dot(sideways), (self.range / body.radius).mul_add(PLUMB, PLUMB) * upward);
        Bearing {
            east: x.mul_add(back.y, -(y * back.x)) * up.dot(up).sqrt(),
            north: y.mul_add(sideways.x, -(x * sideways.y)),
            level: level2.sqrt(),
            upward,
            is_aslant: level2.gt(noise.squared()),
        }
    }
}

/// The way back to the sensor. Its first two parts share one scale, and the next two another.
struct Bearing<L: Lanes> {
    east: Real<L>,
    north: Real<L>,
    level: Real<L>,
    upward: Real<L>,
    is_aslant: Mask<L>,
}
