//! The ground that lies within a sensor's cone.
//!
//! The cone and the body's outline are both convex, and so is what they share. Spokes go out from a direction inside
//! both, and each ends at the nearer boundary.

use std::f64::consts::TAU;

use super::limb::{Limb, Vec3, across};
use crate::array::Quantity::{Latitude, Longitude};
use crate::array::{Columns, Input, Output, Source, plain};
use crate::error::{Bound, Error};
use crate::frame::body::{Body, Normal};
use crate::frame::cartesian::Cartesian;
use crate::lanes::{Circle, Real, SinCos, Xyz};
use crate::refusal::{Refusal, check};
use crate::solver::Solver;

impl Solver {
    /// Fills `[lat, lon]` with a counter-clockwise ring round the ground that lies within `half_angle` of the `axis`
    /// from a position. Where the cone runs off the body the ring follows the limb. A cone that misses gives NaN.
    ///
    /// ```
    /// use geodarc::{Ellipsoid, Solver, Unit};
    ///
    /// let earth = Solver::new(Ellipsoid::WGS84_KM, Unit::Degrees)?;
    /// let (mut lat, mut lon) = ([0.0; 72], [0.0; 72]);
    /// earth.cone_footprint([42_164.0, 0.0, 0.0], [-1.0, 0.1, 0.0], 5.0, [Some(&mut lat), Some(&mut lon)])?;
    /// assert!(earth.polygon_area([&lat, &lon])?.area > 0.0);
    /// # Ok::<(), geodarc::Error>(())
    /// ```
    pub fn cone_footprint(
        &self,
        at: Cartesian,
        axis: [f64; 3],
        half_angle: f64,
        ring: [Option<&mut [f64]>; 2],
    ) -> Result<(), Error> {
        self.cone_footprint_columns(at, axis, half_angle, plain(ring))
    }

    /// [`Solver::cone_footprint`] for columns.
    pub fn cone_footprint_columns(
        &self,
        at: Cartesian,
        axis: [f64; 3],
        half_angle: f64,
        mut ring: [Option<Output>; 2],
    ) -> Result<(), Error> {
        let (body, circle, steps) =
            (self.triaxial().body, self.unit.circle(), [Input(Source::Count(0))]);
        let mut ring = Columns::new(&steps, &mut ring, [Latitude, Longitude], self.unit)?;
        ring.refuse();
        let cone = Cone::new(&body, at, axis, half_angle, circle).map_err(Refusal::keep)?;
        let Some(view) = View::new(&body.reduced(), body.scaled(Xyz::splat(at)), cone) else {
            return Ok(());
        };
        let step = TAU / ring.len as f64;
        let mut spokes = [view.spoke(-step), view.spoke(0.0)];
        for i in 0..ring.len {
            let ([before, own], angle) = (spokes, i as f64 * step);
            let after = view.spoke(angle + step);
            // The limb's last vertex moves out to the corner, where a little angle is much ground.
            let end = match (before.touches, own.touches, after.touches) {
                (false, true, _) => view.corner(angle, angle - step),
                (_, true, false) => view.corner(angle, angle + step),
                _ => own,
            };
            let normal = Normal::along(view.limb.normal_at(end.direction, end.touches));
            ring.set(i, normal.angles(circle).map(|angle| angle.0));
            spokes = [own, after];
        }
        Ok(())
    }
}

struct Cone {
    axis: Vec3,
    half_angle: SinCos<f64>,
}

impl Cone {
    fn new(
        body: &Body,
        at @ [x, y, z]: Cartesian,
        [dx, dy, dz]: [f64; 3],
        half_angle: f64,
        circle: &Circle,
    ) -> Result<Self, Refusal> {
        let [length, .., part] = body.state_bounds(Error::BadDirection);
        let bounds = [length, length, length, part, part, part, Bound::FINITE];
        check(bounds, [x, y, z, dx, dy, dz, half_angle])?;
        body.check_depth(0, at)?;
        if [dx, dy, dz] == [0.0; 3] {
            return Err(Refusal::of(Error::BadDirection, 3, dx));
        }
        if !(0.0..circle.quarter).contains(&half_angle) {
            return Err(Refusal::of(Error::BadHalfAngle, 6, half_angle));
        }
        // With no width at all it would have no inside.
        let half_angle = SinCos::of_latitude(Real(half_angle.max(1e-15 * circle.quarter)), circle);
        Ok(Self { axis: Xyz::splat([dx, dy, dz]).normalised().0, half_angle })
    }

    /// As [`Limb::form`].
    fn form(&self, one: Vec3, other: Vec3) -> f64 {
        let (Self { axis, half_angle: SinCos { sin, cos } }, both) = (self, [one, other]);
        let (along, aside) =
            (both.map(|x| axis.dot(x) * *sin), both.map(|x| axis.cross(x).times(*cos)));
        (along[0] * along[1] - aside[0].dot(aside[1])).0
    }

    fn holds(&self, direction: Vec3) -> bool {
        self.form(direction, direction) > 0.0 && self.axis.dot(direction).0 > 0.0
    }
}

/// What a cone shares with the body's outline.
struct View {
    cone: Cone,
    limb: Limb,
    /// A direction inside both, and two across it, whose lengths are as the shape's width each way.
    centre: Vec3,
    sides: [Vec3; 2],
}

#[derive(Clone, Copy)]
struct Spoke {
    /// That of its end, of length 1.
    direction: Vec3,
    /// Whether that is on the limb.
    touches: bool,
}

impl View {
    fn new(body: &Body, at: Vec3, cone: Cone) -> Option<Self> {
        let (limb, axis, down) = (Limb::new(body, at)?, cone.axis, at.normalised().0.times(-1.0));
        let meets =
            |direction| limb.form(direction, direction) > 0.0 && limb.descent(direction) > 0.0;
        let centre = if meets(axis) {
            axis
        } else {
            // From the limb's nearest point, go as far toward the body's middle as stays in the cone.
            let nearest = nearest_of_limb(&limb, body, axis);
            let steps = std::iter::successors(Some(1.0), |share| Some(0.5 * share)).take(50);
            let mut ways = steps.map(|share| nearest.moved(share.into(), down.minus(nearest)));
            ways.find(|&way| cone.holds(way) && meets(way))?.normalised().0
        };
        // It moves to the middle of each of two chords, so that the spokes spread evenly.
        let mut view = Self { cone, limb, centre, sides: across(centre, down) };
        let mut widths = [0.0; 2];
        for i in [0, 1, 0, 1] {
            let [one, other] =
                [1.0, -1.0].map(|sign| view.end_along(view.sides[i].times(sign)).direction);
            view.centre = one.plus(other).normalised().0;
            (view.sides, widths[i]) =
                (across(view.centre, view.sides[0]), one.minus(other).normalised().1.0);
        }
        // Seen from the sensor, the sides turn clockwise.
        let widths = widths.map(|width| width.max(1e-30));
        Some(Self {
            sides: [view.sides[0].times(widths[0]), view.sides[1].times(-widths[1])],
            ..view
        })
    }

    fn spoke(&self, angle: f64) -> Spoke {
        let SinCos { sin, cos } = SinCos::of(Real(angle), &Circle::RADIANS);
        self.end_along(self.sides[0].times(cos).moved(sin, self.sides[1]).normalised().0)
    }

    fn end_along(&self, side: Vec3) -> Spoke {
        // The cotangent of the angle from the centre at which a form falls to 0.
        let exit = |form: &dyn Fn(Vec3, Vec3) -> f64| {
            let (a, b, c) =
                (form(self.centre, self.centre), form(self.centre, side), form(side, side));
            let root = (b * b - a * c).max(0.0).sqrt();
            if b > 0.0 {
                -c / (b + root)
            } else if a > 0.0 {
                (root - b) / a
            } else {
                f64::MAX
            }
        };
        let (of_cone, of_limb) =
            (exit(&|u, v| self.cone.form(u, v)), exit(&|u, v| self.limb.form(u, v)));
        let direction =
            side.moved(Real(of_cone.max(of_limb).min(1e100)), self.centre).normalised().0;
        Spoke { direction, touches: of_limb >= of_cone }
    }

    /// The last spoke that reaches the limb, between an angle at which one does and one at which it does not.
    fn corner(&self, mut on: f64, mut off: f64) -> Spoke {
        for _ in 0..48 {
            let middle = 0.5 * (on + off);
            *if self.spoke(middle).touches { &mut on } else { &mut off } = middle;
        }
        self.spoke(on)
    }
}

/// The limb's direction that is nearest to an axis outside it, by ever finer samples.
fn nearest_of_limb(limb: &Limb, body: &Body, axis: Vec3) -> Vec3 {
    let gap = |t: f64| limb.point(body, axis, t).minus(axis).normalised().1.0;
    let (mut best, mut step) = (0.0, 0.25);
    for _ in 0..13 {
        let samples = (-4..=4).map(|k| best + f64::from(k) * step).map(|t| (t, gap(t)));
        best = samples.min_by(|one, other| one.1.total_cmp(&other.1)).map_or(best, |(t, _)| t);
        step /= 4.0;
    }
    limb.point(body, axis, best)
}
