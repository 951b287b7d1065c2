//! Where a ray first reaches a height.
//!
//! The surface of that height is no ellipsoid, but one fits closely around it, and the ray meets that
//! by a quadratic. On the ground the two are the same. Elsewhere Newton's method goes on from there.
//! Height is the signed distance from a convex body, so it is convex along the ray: coming from outside,
//! the steps never pass the first crossing, and if the slope turns upward there is none. A ray that
//! starts below the height is solved backward, from where it leaves the ellipsoid.

use super::body::{Body, Normal};
use super::cartesian::{Cartesian, Triaxial};
use crate::array::Quantity::{Latitude, Longitude, Unbounded};
use crate::array::{Columns, Hard, Input, Kernel, Output, Run};
use crate::error::{Bound, Error};
use crate::lanes::{Lanes, Mask, Real, Xyz};
use crate::solver::Solver;

/// A start within this many radii of the height is on it.
const AT_START: f64 = 5e-15;
/// A point has reached the height within this share of the radius plus the height: a few roundings.
const REACHED: f64 = 1.2e-15;
/// The slowest is a grazing ray, whose excess height falls by a factor of four at each step.
const MAX_STEPS: usize = 100;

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
            Tracing(self).single(self.executor.backend, [x, y, z, dx, dy, dz, h])?;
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
        self.executor.apply(&Tracing(self), columns)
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
struct Tracing<'a>(&'a Triaxial);

impl Kernel<7, 3> for Tracing<'_> {
    const GRAIN: usize = 16_384;
    const HARD: Hard = Hard::OneByOne;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 7] {
        let [x, y, z, dx, dy, dz] = self.0.body.state_bounds(Error::BadDirection);
        [x, y, z, dx, dy, dz, x]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [x, y, z, dx, dy, dz, h]: [Real<L>; 7]) -> ([Real<L>; 3], Mask<L>) {
        let (given, body) = (&self.0.body, &self.0.body.reduced());
        let (direction, length) = Xyz::from([dx, dy, dz]).normalised();
        let ray = Ray { start: given.scaled(Xyz { x, y, z }), direction, h: given.shrunk(h) };
        let refused = length.le(0.0) | ray.h.le(-body.crease());

        let chord = Chord::of(body, &ray);
        let on_ground = ray.h.abs().le(0.0) & !chord.is_near;
        let (mut range, mut hits) = (chord.entry, chord.is_ahead);
        let mut normal = Normal::along(chord.entry_normal);
        let pending = (chord.is_near | chord.is_ahead) & !on_ground & !refused;
        if pending.any() {
            let found = ray.refined(body, &chord, pending);
            (range, hits) =
                (pending.select(found.range, range), (pending & found.hits) | (!pending & hits));
            normal = Normal::select(pending, &found.normal, &normal);
        }
        let [lat, lon] = normal.angles(self.0.unit.circle());
        let range = hits.select((range.max(0.0) + 0.0) * given.scale, f64::INFINITY);
        ([range, hits.select(lat, f64::NAN), hits.select(lon, f64::NAN)], refused)
    }

    fn solve_alone(&self, [.., dx, dy, dz, _]: [f64; 7]) -> Result<[f64; 3], Error> {
        Err(if [dx, dy, dz] == [0.0; 3] { Error::BadDirection } else { Error::BadHeight })
    }
}

/// In lengths over the body's scale, with a direction of length 1.
struct Ray<L> {
    start: Xyz<L>,
    direction: Xyz<L>,
    h: Real<L>,
}

/// Where a ray's line is inside the ellipsoid that encloses its height.
struct Chord<L: Lanes> {
    /// The ranges of its ends. If the line misses, both are that of its closest point.
    entry: Real<L>,
    exit: Real<L>,
    entry_normal: Xyz<L>,
    /// Whether the ray starts inside or barely outside, and if not whether it meets the ellipsoid.
    is_near: Mask<L>,
    is_ahead: Mask<L>,
}

impl<L: Lanes> Chord<L> {
    /// Below the ground, semiaxes of aᵢ + h enclose the height. Above it their squares need h (aᵢ − r)² / r
    /// more, for any r: a sum of two convex bodies lies in each ellipsoid of that family.
    #[inline(always)]
    fn of(body: &Body, ray: &Ray<L>) -> Self {
        let ([least, greatest], mut per_axis) = (body.extremes(), [ray.h; 3]);
        let mean = 0.5 * (least + greatest);
        for i in 0..3 {
            let (axis, excess) = (body.axes[i], body.axes[i] - mean);
            per_axis[i] = match i {
                1 if axis == body.axes[0] => per_axis[0],
                _ => {
                    1.0 / ray
                        .h
                        .max(0.0)
                        .mul_add(excess * excess / mean, (ray.h + axis).squared())
                        .sqrt()
                }
            };
        }
        // That ellipsoid becomes the unit sphere.
        let (start, step) =
            (ray.start.stretched(per_axis.into()), ray.direction.stretched(per_axis.into()));
        let per_step = 1.0 / step.dot(step);
        let middle = -(start.dot(step) * per_step);
        let closest = start.moved(middle, step);
        let depth = 1.0 - closest.dot(closest);
        let half = (depth.max(0.0) * per_step).sqrt();
        let barely =
            per_axis[0].max(per_axis[1]).max(per_axis[2]) * (4.0 * AT_START * greatest) + 2e-15;
        Self {
            entry: middle - half,
            exit: middle + half,
            entry_normal: closest.moved(-half, step).stretched(per_axis.into()).unsigned_zeros(),
            is_near: start.dot(start).le(barely + 1.0),
            is_ahead: Real::from(0.0).le(depth) & middle.gt(0.0),
        }
    }
}

struct Refined<L: Lanes> {
    range: Real<L>,
    normal: Normal<L>,
    hits: Mask<L>,
}

impl<L: Lanes> Ray<L> {
    /// Newton's method, for the lanes that are `pending`. A lane that has finished stays where it is.
    #[inline(never)]
    fn refined(&self, body: &Body, chord: &Chord<L>, mut pending: Mask<L>) -> Refined<L> {
        L::enabled(
            #[inline(always)]
            || {
                let radius = body.extremes()[1];
                let reached = (self.h.abs() + radius) * REACHED;
                // Steps are counted from a base near the answer, so that a distant start adds no noise.
                let mut base = (!chord.is_near).keep(chord.entry);
                let (mut gone, mut inward) = (Real::from(0.0), self.direction);
                let (mut from, mut is_first) = (self.start.moved(base, inward), chord.is_near);
                let (mut is_below, mut hits, mut steps) = (Mask::none(), Mask::none(), 0);
                loop {
                    let normal = body.normal_through(from.moved(gone, inward));
                    let (excess, descent) = (normal.height - self.h, -normal.direction.dot(inward));
                    let restarts = pending & is_first & excess.lt(-AT_START * radius);
                    let arrives = pending
                        & !restarts
                        & excess.le(is_first.select(AT_START * radius, reached));
                    // Rounding can deny a ray from below the crossing that it must have.
                    let turns = pending & !restarts & !descent.gt(0.0);
                    (hits, pending) =
                        (hits | arrives | (turns & is_below), pending & !arrives & !turns);
                    steps += 1;
                    if !pending.any() || steps == MAX_STEPS {
                        let range = base + is_below.select(-gone, gone);
                        return Refined { range, normal, hits: hits | pending };
                    }
                    let step = excess * normal.length / descent;
                    // A step that leaves the ellipsoid has passed every crossing.
                    pending = pending
                        & (restarts | is_below | (gone + step).le(chord.exit - base + radius));
                    gone = gone + (pending & !restarts).keep(step);
                    if restarts.any() {
                        (base, is_below) = (restarts.select(chord.exit, base), restarts);
                        from = self.start.moved(base, self.direction);
                        inward = Xyz::select(restarts, inward.times(-1.0), inward);
                    }
                    is_first = Mask::none();
                }
            },
        )
    }
}
