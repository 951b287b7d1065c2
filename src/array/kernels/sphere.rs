//! Great circles.

use crate::angle::Unit;
use crate::array::{Hard, Kernel};
use crate::error::Bound;
use crate::geodesic::great_circle;
use crate::lanes::{Lanes, Mask, Real};

/// From (lat1, lon1, lat2, lon2) to the distance on a sphere.
pub struct GreatCircleKernel {
    pub radius: f64,
    pub unit: Unit,
}

impl Kernel<4, 1> for GreatCircleKernel {
    const GRAIN: usize = 131_072;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        self.unit.pair_bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, points: [Real<L>; 4]) -> ([Real<L>; 1], Mask<L>) {
        ([great_circle::distance(self.radius, points, self.unit.circle())], Mask::none())
    }
}

/// The same, as a number with the same nearest `f32`.
pub struct FloatGreatCircle(pub GreatCircleKernel);

impl FloatGreatCircle {
    /// The distance, and the lanes whose nearest `f32` is in doubt.
    #[inline(always)]
    pub fn finish<L: Lanes>(&self, haversine: Real<L>) -> ([Real<L>; 1], Mask<L>) {
        let [radii, error] = great_circle::estimate(haversine);
        let (least, most) = ((radii - error) * self.0.radius, (radii + error) * self.0.radius);
        ([most], !most.in_24_bits().le(least.in_24_bits()))
    }
}

impl Kernel<4, 1> for FloatGreatCircle {
    const GRAIN: usize = 131_072;
    const HARD: Hard = Hard::Together;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        self.0.bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, points: [Real<L>; 4]) -> ([Real<L>; 1], Mask<L>) {
        self.finish(great_circle::haversine(points, self.0.unit.circle()))
    }

    #[inline(always)]
    fn rescue<L: Lanes>(&self, points: [Real<L>; 4]) -> [Real<L>; 1] {
        [great_circle::distance_apart(self.0.radius, points, self.0.unit.circle())]
    }
}
