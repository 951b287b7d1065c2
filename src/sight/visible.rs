//! Whether two points see each other.
//!
//! Height is convex along a line. So a segment is blocked just when it falls from both its ends, and its
//! line sinks below the height. With the body scaled to a sphere, dot products nearly always settle
//! both. What they leave in doubt goes to the segment's lowest point.

use crate::array::{Columns, Hard, Input, Kernel, Output, Quantity, Run, Shortcut, splat};
use crate::error::{Bound, Error};
use crate::frame::body::Body;
use crate::frame::cartesian::{Cartesian, Triaxial};
use crate::lanes::{Lanes, Mask, Real, Xyz, seldom};
use crate::refusal::Refusal;
use crate::solver::Solver;

/// Covers the rounding of a few products, as a share of the largest.
pub(super) const SLACK: f64 = 1e-14;
/// The least scaled radius of an end that is judged. Deeper, the bound on its normal fails, and it may be
/// too deep.
pub(super) const SHALLOW: f64 = 0.75;

impl Triaxial {
    /// True unless some point between the ends is lower than both `h` and the lower end. So a station at
    /// or under the surface sees just what is above its horizon, and a mast sees a little more.
    #[inline(always)]
    pub fn visible(
        &self,
        [x1, y1, z1]: Cartesian,
        [x2, y2, z2]: Cartesian,
        h: f64,
    ) -> Result<bool, Error> {
        let [found] =
            Visibility(*self).single(self.executor.backend(), [x1, y1, z1, x2, y2, z2, h])?;
        Ok(found > 0.0)
    }

    /// [`Triaxial::visible`] from `[x1, y1, z1, x2, y2, z2, h]` to 1 or 0. In an output of integers, a
    /// refused element gets 0.
    pub fn visible_columns(&self, ends: [Input; 7], visible: Option<Output>) -> Result<(), Error> {
        let outputs = &mut [visible];
        let columns = &mut Columns::new(&ends, outputs, [Quantity::Code], self.unit)?;
        self.executor.apply(&Visibility(*self), columns)
    }

    /// The same for any two valid points. The range from an end is exactly 0 if that end is lowest.
    pub(super) fn is_clear(&self, one: Cartesian, other: Cartesian, h: f64) -> Result<bool, Error> {
        let passes = |from, to| self.lowest_point(from, to).map(|x| x.range == 0.0 || x.h >= h);
        Ok(passes(one, other)? || passes(other, one)?)
    }
}

impl Solver {
    /// As [`Triaxial::visible`].
    ///
    /// ```
    /// use geodarc::{Ellipsoid, Solver, Unit};
    ///
    /// let earth = Solver::new(Ellipsoid::WGS84_KM, Unit::Degrees)?;
    /// let sun = [1.496e8, 0.0, 0.0];
    /// assert!(earth.visible([0.0, 6778.0, 0.0], sun, 0.0)?);
    /// assert!(!earth.visible([-6778.0, 0.0, 0.0], sun, 0.0)?);
    /// # Ok::<(), geodarc::Error>(())
    /// ```
    #[inline(always)]
    pub fn visible(&self, first: Cartesian, second: Cartesian, h: f64) -> Result<bool, Error> {
        self.triaxial().visible(first, second, h)
    }

    /// As [`Triaxial::visible_columns`].
    pub fn visible_columns(&self, ends: [Input; 7], visible: Option<Output>) -> Result<(), Error> {
        self.triaxial().visible_columns(ends, visible)
    }
}

/// From the two ends and a height to 1 or 0. Its hard lanes are those in doubt.
pub(crate) struct Visibility(Triaxial);

impl Visibility {
    #[inline(always)]
    pub fn new(on: Triaxial) -> Self {
        Self(on)
    }
}

impl Kernel<7, 1> for Visibility {
    const GRAIN: usize = 131_072;
    const BUNDLED: bool = false;
    const HARD: Hard = Hard::OneByOne;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 7] {
        [self.0.body.length_bound(); 7]
    }

    #[inline(always)]
    fn solve<L: Lanes>(
        &self,
        [x1, y1, z1, x2, y2, z2, h]: [Real<L>; 7],
    ) -> ([Real<L>; 1], Mask<L>) {
        let ends = [[x1, y1, z1].into(), [x2, y2, z2].into()];
        let verdict = Verdict::on(&self.0.body, ends, h);
        ([verdict.is_clear().keep(1.0)], !verdict.is_sure())
    }

    #[cold]
    fn solve_alone(&self, [x1, y1, z1, x2, y2, z2, h]: [f64; 7]) -> Result<[f64; 1], Refusal> {
        let (first, second) = ([x1, y1, z1], [x2, y2, z2]);
        self.0.body.check_depth(0, first).and(self.0.body.check_depth(3, second))?;
        Ok([self.0.is_clear(first, second, h)?.into()])
    }
}

impl Shortcut<7, 1> for Visibility {
    const IS_PLAIN: bool = true;

    /// A verdict that is sure comes only from valid input.
    #[inline(always)]
    fn shortcut<L: Lanes>(&self, given: [f64; 7], _: u32) -> Option<[f64; 1]> {
        let ([Real(found)], is_in_doubt) = self.solve::<f64>(splat(given));
        (!is_in_doubt.any()).then_some([found])
    }
}

/// What is sure about a segment that can be judged: that it is clear if one number is positive, or blocked if the other is.
pub(super) struct Verdict<L: Lanes> {
    is_judged: Mask<L>,
    clear: Real<L>,
    blocked: Real<L>,
}

impl<L: Lanes> Verdict<L> {
    /// The body is scaled to a sphere of radius abc. A point at ρ times that radius has a height between
    /// ρ − 1 times the least semiaxis and ρ − 1 times the greatest. Lengths are as they were given.
    #[inline(always)]
    pub fn on(body: &Body, [first, second]: [Xyz<L>; 2], h: Real<L>) -> Self {
        let [a, b, c] = body.semiaxes;
        let (scales @ [u, v, w], radius) = ([b * c, a * c, a * b], a * b * c);
        let (most, least) = (Lanes::max(u, Lanes::max(v, w)), Lanes::min(u, Lanes::min(v, w)));
        // Outside the one squared radius a point is above h, and inside the other it is below.
        let (mut above, mut below) = (Real::from(radius * radius), Real::from(radius * radius));
        let mut is_in_range = Real::from(radius * radius).gt(1e-90);
        if (!h.abs().le(0.0)).any() {
            seldom();
            let (one, other) = (h * most + radius, h * least + radius);
            above = one.max(other).max(SHALLOW * radius).squared();
            below = one.min(other) * one.min(other).abs();
            is_in_range = is_in_range & one.abs().lt(1e50);
        }

        let (from, way) = (
            first.scaled_by(Xyz::splat(scales)),
            second.minus(first).scaled_by(Xyz::splat(scales)),
        );
        let (start2, slope, length2) = (dot(from, from), dot(from, way), dot(way, way));
        let (size, end_slope) = (start2 + length2, slope + length2);
        // The square of the line's least radius, times that of its length.
        let (product, slack) = (start2 * length2, start2 * SLACK);
        let closest = product - slope * slope;
        let passes_above = closest - (above + slack) * length2;
        let sinks_below = (below - slack) * length2 - closest;

        // If both ends are above h, it is enough that the radius grows from one, or shrinks from both.
        let mut rises = slope.max(-end_slope);
        let mut falls = -rises;
        let mut is_judged = start2.min(start2 + slope + end_slope).gt(size * SLACK + above);
        if (!is_judged).any() {
            seldom();
            // Lower down the true normal counts, which leans from the radius by less than `tilt`.
            let to = second.scaled_by(Xyz::splat(scales));
            let end2 = dot(to, to);
            let tilt = (most / least) * (most / least) - 1.0;
            let lean = is_judged.select(0.0, tilt) + SLACK;
            let margins = [(start2 * length2).sqrt() * lean, (end2 * length2).sqrt() * lean];
            let slopes = [slope, -dot(to, way)];
            rises = (slopes[0] - margins[0]).max(slopes[1] - margins[1]);
            falls = (-slopes[0] - margins[0]).min(-slopes[1] - margins[1]);
            is_judged = start2.min(end2).gt(SHALLOW * SHALLOW * radius * radius);
        }
        let is_in_range = is_in_range & size.lt(1e100) & length2.gt(1e-90);
        Self {
            is_judged: is_judged & is_in_range,
            clear: rises.max(passes_above),
            blocked: falls.min(sinks_below),
        }
    }

    #[inline(always)]
    pub fn is_clear(&self) -> Mask<L> {
        self.clear.gt(0.0)
    }

    #[inline(always)]
    pub fn is_sure(&self) -> Mask<L> {
        self.is_judged & self.clear.max(self.blocked).gt(0.0)
    }
}

/// With no multiply-add, so that a single call need not ask what the processor has.
#[inline(always)]
pub(super) fn dot<L: Lanes>(one: Xyz<L>, other: Xyz<L>) -> Real<L> {
    one.x * other.x + one.y * other.y + one.z * other.z
}
