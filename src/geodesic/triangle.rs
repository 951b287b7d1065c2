//! The spherical triangle that two points make with the pole.

use super::spreading::reduced_length_excess;
use super::{Height, Latitude, Series, Spreading, TINY, Terms, Track};
use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Angle, Circle, Lanes, Mask, Real, SinCos};

/// Between cos β at the double nearest to a pole, in either unit, and at the next double.
pub const ON_POLE: f64 = 1.5e-16;

/// An inverse problem: two reduced latitudes, and the difference of longitude λ₁₂.
#[derive(Clone, Copy)]
pub struct Span<L> {
    pub from: Latitude<L>,
    pub to: Latitude<L>,
    pub lambda: SinCos<L>,
    /// λ₁₂ in radians if it is within 0.06 of 0. Otherwise it means nothing.
    pub slight_lambda: Real<L>,
    /// Has the sign of λ₁₂, even at ±180°.
    pub eastward: Real<L>,
}

impl<L: Lanes> Span<L> {
    #[inline(always)]
    pub fn new(ellipsoid: Ellipsoid, points: [Real<L>; 4], circle: &Circle) -> Self {
        let [lat1, lon1, lat2, lon2] = points;
        let from = Latitude::reduce(ellipsoid, lat1, circle);
        let to = Latitude::reduce(ellipsoid, lat2, circle);
        Self::between((from, lon1), (to, lon2), circle)
    }

    #[inline(always)]
    pub fn between(
        (from, lon1): (Latitude<L>, Real<L>),
        (to, lon2): (Latitude<L>, Real<L>),
        circle: &Circle,
    ) -> Self {
        let lambda = SinCos::of_difference(lon2, lon1, circle);
        let slight_lambda = SinCos::slight_difference(lon2, lon1, circle);
        let eastward = lambda.sin.abs().gt(0.0).select(lambda.sin, lon2 - lon1);
        Self { from, to, lambda, slight_lambda, eastward }
    }

    /// Whether it starts on a pole.
    #[inline(always)]
    pub fn is_on_pole(&self) -> Mask<L> {
        self.from.cos.lt(ON_POLE)
    }

    /// A difference of longitude, or 0 if it starts on a pole. That keeps a pole's longitude out of the
    /// last bits of its distances, so that a grid's row at a pole is one point to a search.
    #[inline(always)]
    pub fn unless_on_pole(&self, turn: SinCos<L>) -> SinCos<L> {
        SinCos {
            sin: (!self.is_on_pole()).keep(turn.sin),
            cos: self.is_on_pole().select(1.0, turn.cos),
        }
    }

    /// The same problem, starting from the latitude nearer a pole. Exchanging the two points then
    /// changes only signs, which rounding ignores, so the distance keeps its bits.
    #[inline(always)]
    pub fn ordered(&self) -> Self {
        let exchange = self.from.size.lt(self.to.size);
        Self {
            from: Latitude::select(exchange, &self.to, &self.from),
            to: Latitude::select(exchange, &self.from, &self.to),
            ..*self
        }
    }

    /// The triangle whose angle at the pole is `omega`.
    #[inline(always)]
    pub fn triangle(&self, omega: SinCos<L>) -> Triangle<L> {
        // Both products are rounded alike, so that equal latitudes cancel exactly.
        let (cos1_sin2, sin1_cos2) = self.cross_products();
        let north1 = (-sin1_cos2).mul_add(omega.cos, cos1_sin2);
        let north2 = cos1_sin2.mul_add(omega.cos, -sin1_cos2);
        self.complete(omega, north1, north2)
    }

    /// The triangle whose angle at the pole is small, and has this sine and versine.
    #[inline(always)]
    pub fn slight_triangle(&self, sin: Real<L>, versine: Real<L>) -> Triangle<L> {
        let (cos1_sin2, sin1_cos2) = self.cross_products();
        let north1 = sin1_cos2.mul_add(versine, cos1_sin2 - sin1_cos2);
        let north2 = (-cos1_sin2).mul_add(versine, cos1_sin2 - sin1_cos2);
        self.complete(SinCos { sin, cos: 1.0 - versine }, north1, north2)
    }

    /// The triangle whose angle at the pole is π − `shortfall`, toward the east. It stays smooth
    /// and keeps its relative accuracy however near the antipode it is.
    #[inline(always)]
    pub fn triangle_short_of_antipode(&self, shortfall: Real<L>) -> Triangle<L> {
        let half = SinCos::of(shortfall * 0.5, &Circle::RADIANS);
        let one_plus_cos = 2.0 * half.sin.squared();
        let omega = SinCos { sin: 2.0 * half.sin * half.cos, cos: one_plus_cos - 1.0 };
        let (cos1_sin2, sin1_cos2) = self.cross_products();
        let offset = self.offset_from_antipode();
        let north1 = (-sin1_cos2).mul_add(one_plus_cos, offset);
        let north2 = cos1_sin2.mul_add(one_plus_cos, -offset);
        self.complete(omega, north1, north2)
    }

    /// sin(β₁ + β₂), kept off zero. At opposite latitudes two lines can tie, and this picks the
    /// one that sets out toward the nearer pole (north, from the equator).
    #[inline(always)]
    pub fn offset_from_antipode(&self) -> Real<L> {
        let (cos1_sin2, sin1_cos2) = self.cross_products();
        let (offset, least) = (cos1_sin2 + sin1_cos2, self.from.cos * TINY.sqrt());
        offset.abs().lt(least).select(self.from.sin.lt(0.0).select(-least, least), offset)
    }

    #[inline(always)]
    fn cross_products(&self) -> (Real<L>, Real<L>) {
        (self.from.cos * self.to.sin, self.from.sin * self.to.cos)
    }

    #[inline(always)]
    fn complete(&self, omega: SinCos<L>, north1: Real<L>, north2: Real<L>) -> Triangle<L> {
        let (from, to) = (&self.from, &self.to);
        let start = Heading { east: to.cos * omega.sin, north: north1 };
        let end = Heading { east: from.cos * omega.sin, north: north2 };
        let sigma = SinCos {
            sin: start.east.hypot(start.north),
            cos: (from.cos * to.cos).mul_add(omega.cos, from.sin * to.sin),
        };
        Triangle { omega, sigma, start, end }
    }

    /// The side of `triangle` that joins the two points.
    #[inline(always)]
    pub fn track(&self, triangle: &Triangle<L>) -> Track<L> {
        let scale = self.from.cos * triangle.per_sin_sigma();
        let start = Height { z: self.from.sin, slope: triangle.start.north * scale };
        let track = Track::new(triangle.start.east * scale, start, triangle.sigma);
        Track { end: Height { z: self.to.sin, ..track.end }, ..track }
    }

    /// How the neighbours of the line in `triangle` spread.
    #[inline(always)]
    pub fn spreading(&self, series: &Series, triangle: &Triangle<L>, arc: Real<L>) -> Spreading<L> {
        let track = self.track(triangle);
        let spread = series.integrate(Terms::All, &track, arc).spread;
        Spreading::new(series.ellipsoid, &track, [self.from.stretch, self.to.stretch], spread)
    }

    /// dω/dλ = a sin σ / m₁₂ as a fraction. The floor gives the limit along the equator.
    #[inline(always)]
    pub fn omega_per_lambda(
        &self,
        f: f64,
        triangle: &Triangle<L>,
        track: &Track<L>,
        spread: Real<L>,
    ) -> (Real<L>, Real<L>) {
        let numerator = track.q.mul_add(triangle.sigma.sin, (TINY * TINY) * (TINY * TINY));
        let excess = reduced_length_excess(track, [self.from.stretch, self.to.stretch], spread);
        (numerator, (numerator + excess) * (1.0 - f))
    }
}

/// A direction of travel, scaled by sin σ.
#[derive(Clone, Copy)]
pub struct Heading<L> {
    pub east: Real<L>,
    pub north: Real<L>,
}

impl<L: Lanes> Heading<L> {
    /// The parts of this heading along `onward` and to its right.
    #[inline(always)]
    pub fn relative_to(self, onward: Self) -> [Real<L>; 2] {
        let ahead = self.east.mul_add(onward.east, self.north * onward.north);
        [ahead, self.east.mul_add(onward.north, -(self.north * onward.east))]
    }
}

#[derive(Clone, Copy)]
pub struct Triangle<L> {
    pub omega: SinCos<L>,
    pub sigma: SinCos<L>,
    pub start: Heading<L>,
    pub end: Heading<L>,
}

impl<L: Lanes> Triangle<L> {
    #[inline(always)]
    pub fn select(condition: Mask<L>, yes: &Self, no: &Self) -> Self {
        macro_rules! of {
            ($Part:ident, $part:ident, $($field:ident),*) => {
                $Part { $($field: condition.select(yes.$part.$field, no.$part.$field)),* }
            };
        }
        Self {
            omega: of!(SinCos, omega, sin, cos),
            sigma: of!(SinCos, sigma, sin, cos),
            start: of!(Heading, start, east, north),
            end: of!(Heading, end, east, north),
        }
    }

    #[inline(always)]
    pub fn arc(&self) -> Angle<L> {
        Angle::upper_atan2(self.sigma.sin, self.sigma.cos)
    }

    /// 1 / sin σ, finite for coincident points too.
    #[inline(always)]
    pub fn per_sin_sigma(&self) -> Real<L> {
        1.0 / self.sigma.sin.max(TINY * TINY)
    }

    /// d sin α₀ / dω.
    #[inline(always)]
    pub fn swing(&self, track: &Track<L>) -> Real<L> {
        track.slopes() * self.per_sin_sigma()
    }

    /// Exchanges east and west where `sign` is negative.
    #[inline(always)]
    pub fn mirrored_by(mut self, sign: Real<L>) -> Self {
        self.omega.sin = self.omega.sin.flip_by(sign);
        self.start.east = self.start.east.flip_by(sign);
        self.end.east = self.end.east.flip_by(sign);
        self
    }

    /// The headings forward at the start and backward at the end. Coincident points get north and south.
    #[inline(always)]
    pub fn bearings(&self) -> [Heading<L>; 2] {
        // Adding 0 turns −0 into 0, so that a heading of zero length points north.
        let (north1, north2) = (self.start.north + 0.0, self.end.north + 0.0);
        [Heading { north: north1, ..self.start }, Heading { east: -self.end.east, north: -north2 }]
    }

    /// The forward and back azimuths.
    #[inline(always)]
    pub fn azimuths(&self, circle: &Circle) -> (Real<L>, Real<L>) {
        let [onward, back] = self.bearings();
        let [faz, baz] = Angle::atan2_each([onward.east, back.east], [onward.north, back.north]);
        (faz.azimuth(circle), baz.azimuth(circle))
    }
}
