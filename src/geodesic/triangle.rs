//! The spherical triangle that two points make with the pole.

use super::{AuxiliaryArc, Latitude, Series, SinBeta, Spreading, TINY};
use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Angle, Circle, Lanes, Mask, Real, SinCos, Slope};

/// An inverse problem: two reduced latitudes, and the difference of longitude λ₁₂.
#[derive(Clone, Copy)]
pub struct Endpoints<L> {
    pub from: Latitude<L>,
    pub to: Latitude<L>,
    pub lambda: SinCos<L>,
    /// The difference of the longitudes as they were given.
    pub change: Real<L>,
}

impl<L: Lanes> Endpoints<L> {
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
        Self { from, to, lambda: SinCos::of_difference(lon2, lon1, circle), change: lon2 - lon1 }
    }

    /// Has the sign of λ₁₂, even at ±180°.
    #[inline(always)]
    pub fn eastward(&self) -> Real<L> {
        self.lambda.sin.abs().gt(0.0).select(self.lambda.sin, self.change)
    }

    /// Whether either end is on a pole. Its distance is then taken along one meridian, which keeps the pole's
    /// longitude out of the last bits, so that a grid's row at a pole is one point to a search.
    #[inline(always)]
    pub fn is_on_pole(&self) -> Mask<L> {
        self.from.is_pole() | self.to.is_pole()
    }

    #[inline(always)]
    pub fn cos_sigma(&self, omega: SinCos<L>) -> Real<L> {
        (self.from.cos * self.to.cos).mul_add(omega.cos, self.from.sin * self.to.sin)
    }

    /// sin α₀ sin σ.
    #[inline(always)]
    pub fn east(&self, omega: SinCos<L>) -> Real<L> {
        (self.from.cos * self.to.cos) * omega.sin
    }

    #[inline(always)]
    pub fn stretches(&self, ellipsoid: Ellipsoid) -> [Real<L>; 2] {
        [
            Latitude::stretch_at(ellipsoid, self.from.sin),
            Latitude::stretch_at(ellipsoid, self.to.sin),
        ]
    }

    /// The same problem, starting from the latitude nearer a pole. Exchanging the two points then
    /// changes only signs, which rounding ignores, so the distance keeps its bits.
    #[inline(always)]
    pub fn ordered(&self) -> Self {
        let (from, to) = (self.from, self.to);
        let exchange =
            to.cos.lt(from.cos) | (to.cos.le(from.cos) & from.sin.abs().lt(to.sin.abs()));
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

    /// The same, with what rounding took from cos ω put back. That is nothing to a distance, but it is the whole
    /// convergence of the meridians for a short line along a parallel.
    #[inline(always)]
    pub fn fine_triangle(&self, omega @ SinCos { sin, cos }: SinCos<L>) -> Triangle<L> {
        let (Triangle { start, end, .. }, (cos1_sin2, sin1_cos2)) =
            (self.triangle(omega), self.cross_products());
        let excess = sin.mul_add(sin, cos.mul_add(cos, -1.0));
        let north1 = excess.mul_add(cos1_sin2 * 0.5, start.north);
        self.complete(omega, north1, excess.mul_add(sin1_cos2 * -0.5, end.north))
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
        let sigma = SinCos { sin: start.squared().sqrt(), cos: self.cos_sigma(omega) };
        Triangle { omega, sigma, start, end }
    }

    /// The side of `triangle` that joins the two points.
    #[inline(always)]
    pub fn auxiliary_arc(&self, triangle: &Triangle<L>) -> AuxiliaryArc<L> {
        let scale = self.from.cos * triangle.per_sin_sigma();
        let start = SinBeta { z: self.from.sin, dz: triangle.start.north * scale };
        let auxiliary = AuxiliaryArc::new(triangle.start.east * scale, start, triangle.sigma);
        AuxiliaryArc { end: SinBeta { z: self.to.sin, ..auxiliary.end }, ..auxiliary }
    }

    /// How the neighbours of the line in `triangle` spread.
    #[inline(always)]
    pub fn spreading(&self, series: &Series, triangle: &Triangle<L>, arc: Real<L>) -> Spreading<L> {
        let auxiliary = self.auxiliary_arc(triangle);
        let spread = series.integrate(&auxiliary.limits(), arc).spread;
        Spreading::new(series.ellipsoid, &auxiliary, self.stretches(series.ellipsoid), spread)
    }
}

/// A direction of travel, scaled by sin σ.
#[derive(Clone, Copy)]
pub struct Heading<L> {
    pub east: Real<L>,
    pub north: Real<L>,
}

impl<L: Lanes> Heading<L> {
    #[inline(always)]
    pub fn squared(self) -> Real<L> {
        self.east.mul_add(self.east, self.north.squared())
    }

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
    pub fn arc(&self) -> Angle<L> {
        Angle::upper_atan2(self.sigma.sin, self.sigma.cos)
    }

    /// 1 / sin σ, finite for coincident points too.
    #[inline(always)]
    pub fn per_sin_sigma(&self) -> Real<L> {
        1.0 / self.sigma.sin.max(TINY * TINY)
    }

    /// Exchanges east and west where `sign` is negative.
    #[inline(always)]
    pub fn mirrored_by(mut self, sign: Real<L>) -> Self {
        self.omega.sin = self.omega.sin.flip_by(sign);
        self.start.east = self.start.east.flip_by(sign);
        self.end.east = self.end.east.flip_by(sign);
        self
    }

    /// The directions forward at the start and backward at the end. Coincident points get north and south.
    #[inline(always)]
    pub fn bearings(&self) -> [Slope<L>; 2] {
        let Self { start, end, .. } = *self;
        // The nudge makes a heading of no length point north.
        let (north1, north2) = (start.north + f64::MIN_POSITIVE, end.north + f64::MIN_POSITIVE);
        [Slope::around(start.east, north1), Slope::around(-end.east, -north2)]
    }
}
