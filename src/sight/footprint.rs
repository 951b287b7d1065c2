//! The point of the surface from which a position is seen at a given elevation.
//!
//! It lies in the vertical plane of its azimuth, which cuts the body in an ellipse through the position's
//! foot. A chord from the foot that falls at the slope s ends at
//!
//! ```text
//! x = 2 s / (K_tt − 2 s K_tu + s² K_uu)  along t,  and  s x  down
//! ```
//!
//! where t is level, u is up, and K is the matrix whose product with a step changes the normal. The tangent
//! of the elevation there is (h K_tt − (2 + h K_uu) s²) / (s C). On a sphere C is constant, and that is a
//! quadratic for s. On an ellipsoid C changes slowly, so solving it again and again converges at about f.

use super::intercept::Intercept;
use super::ray::AT_START;
use crate::array::Quantity::{Latitude, Longitude, Unbounded};
use crate::array::{Columns, Hard, Input, Kernel, Output, Run};
use crate::error::{Bound, Error};
use crate::frame::body::{Body, Normal};
use crate::frame::cartesian::{Cartesian, Triaxial};
use crate::frame::horizon::Axes;
use crate::lanes::{Lanes, Mask, Real, SinCos, Xyz};
use crate::refusal::Refusal;
use crate::solver::Solver;

/// The Earth takes 7, and f = 0.2 under 40.
const MAX_STEPS: usize = 100;

impl Solver {
    /// The point of the surface from which a position is seen at `elevation`, from 0 to 90°, and which
    /// lies at `azimuth` as seen from the position. One that is not above the surface has none: a miss.
    ///
    /// ```
    /// use geodarc::{Ellipsoid, Solver, Unit};
    ///
    /// let earth = Solver::new(Ellipsoid::WGS84_KM, Unit::Degrees)?;
    /// let limb = earth.footprint([42_164.0, 0.0, 0.0], 0.0, 90.0)?;
    /// assert_eq!([limb.lat, (10.0 * limb.lon).round()], [0.0, 813.0]);
    /// # Ok::<(), geodarc::Error>(())
    /// ```
    #[inline]
    pub fn footprint(
        &self,
        [x, y, z]: Cartesian,
        elevation: f64,
        azimuth: f64,
    ) -> Result<Intercept, Error> {
        let [lat, lon, range] = Footprint(self.triaxial())
            .single(self.executor.backend(), [x, y, z, elevation, azimuth])?;
        Ok(Intercept { range, lat, lon })
    }

    /// [`Solver::footprint`] from `[x, y, z, elevation, azimuth]` to whichever of `[lat, lon, range]` are given.
    pub fn footprint_columns(
        &self,
        given: [Input; 5],
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let columns =
            &mut Columns::new(&given, &mut outputs, [Latitude, Longitude, Unbounded], self.unit)?;
        self.executor.apply(&Footprint(self.triaxial()), columns)
    }
}

/// From (x, y, z, elevation, azimuth) to (lat, lon, range). Its hard lanes are those that it refuses.
struct Footprint(Triaxial);

impl Kernel<5, 3> for Footprint {
    const GRAIN: usize = 8_192;
    const BUNDLED: bool = false;
    const HARD: Hard = Hard::OneByOne;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 5] {
        let length = self.0.body.length_bound();
        let elevation = Bound { error: Error::BadElevation, ..self.0.unit.latitude_bound() };
        [length, length, length, elevation, Bound::AZIMUTH]
    }

    #[inline(always)]
    fn solve<L: Lanes>(
        &self,
        [x, y, z, elevation, azimuth]: [Real<L>; 5],
    ) -> ([Real<L>; 3], Mask<L>) {
        let (body, circle) = (&self.0.body, self.0.unit.circle());
        let (at, refused) = (body.scaled(Xyz { x, y, z }), elevation.lt(0.0));
        let [elevation, azimuth] = SinCos::of_point(elevation, azimuth, circle);
        let section = Section::new(&body.reduced(), at, azimuth);
        let is_above = section.h.gt(AT_START * body.axes[0]);
        let (normal, range) = section.end_of_chord(section.slope_for(elevation, is_above));
        let [lat, lon] = Normal::along(normal).angles(circle);
        let range = is_above.select(range * body.scale, f64::INFINITY);
        let found = [is_above.select(lat, f64::NAN), is_above.select(lon, f64::NAN), range];
        (found, refused | body.is_too_deep(at))
    }

    fn solve_alone(&self, [x, y, z, elevation, _]: [f64; 5]) -> Result<[f64; 3], Refusal> {
        self.0.body.check_depth(0, [x, y, z])?;
        Err(Refusal::of(Error::BadElevation, 3, elevation))
    }
}

/// The body as a vertical plane through a position cuts it.
struct Section<L> {
    h: Real<L>,
    /// The directions t, to its right, and u.
    axes: Axes<L>,
    /// K t and K u, in those axes.
    onward: Xyz<L>,
    upward: Xyz<L>,
}

impl<L: Lanes> Section<L> {
    #[inline(always)]
    fn new(body: &Body, at: Xyz<L>, azimuth: SinCos<L>) -> Self {
        let (normal, [a, _, c]) = (body.normal_through(at), body.axes);
        let lat =
            SinCos { sin: normal.direction.z / normal.length, cos: normal.level / normal.length };
        let (meridian, length) = Xyz { z: 0.0.into(), ..at }.normalised();
        let lon = SinCos {
            sin: length.gt(0.0).keep(meridian.y),
            cos: length.gt(0.0).select(meridian.x, 1.0),
        };
        let Axes([east, north, up]) = Axes::at(lat, lon);
        let level = north.times(azimuth.cos).moved(azimuth.sin, east);
        let axes = Axes([level, level.cross(up), up]);
        let nu = (lat.cos * a).hypot(lat.sin * c);
        let bend = Xyz::splat([1.0 / (a * a), 1.0 / (a * a), 1.0 / (c * c)]).times(nu);
        let (onward, upward) = (axes.local(level.scaled_by(bend)), axes.local(up.scaled_by(bend)));
        Self { h: normal.height, axes, onward, upward }
    }

    /// How far along t a chord ends, and how the normal changes for each unit of that.
    #[inline(always)]
    fn chord(&self, slope: Real<L>) -> (Real<L>, Xyz<L>) {
        let change = self.onward.moved(-slope, self.upward);
        ((slope + slope) / (-slope).mul_add(change.z, change.x), change)
    }

    /// The normal at the end of a chord, and the distance from there to the position.
    #[inline(always)]
    fn end_of_chord(&self, slope: Real<L>) -> (Xyz<L>, Real<L>) {
        let (x, change) = self.chord(slope);
        let normal = self.axes.global(Xyz::splat([0.0, 0.0, 1.0]).moved(x, change));
        (normal.unsigned_zeros(), x.hypot(slope.mul_add(x, self.h)))
    }

    #[inline(always)]
    fn slope_for(&self, SinCos { sin, cos }: SinCos<L>, mut pending: Mask<L>) -> Real<L> {
        let constant = self.h * self.onward.x * cos;
        let product = constant * self.h.mul_add(self.upward.z, 2.0) * cos;
        let mut slope = Real::from(0.0);
        for _ in 0..MAX_STEPS {
            let (x, change) = self.chord(slope);
            let drop = slope.mul_add(x, self.h);
            let in_plane = change.x.mul_add(drop, x.mul_add(change.z, 1.0));
            // s C is the size of the normal's cross product with the line of sight.
            let linear = in_plane.hypot(change.y * x.hypot(drop)) * sin;
            let next = constant / (linear + linear.mul_add(linear, product).sqrt());
            let is_moving = (next - slope).abs().gt(next * (4.0 * f64::EPSILON));
            (slope, pending) = (pending.select(next, slope), pending & is_moving);
            if !pending.any() {
                break;
            }
        }
        slope
    }
}
