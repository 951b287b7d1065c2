//! Great circles.

use crate::angle::Unit;
use crate::array::Kernel;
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
    const UNFUSED: bool = true;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        self.unit.pair_bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, points: [Real<L>; 4]) -> ([Real<L>; 1], Mask<L>) {
        ([great_circle::distance(self.radius, points, self.unit.circle())], Mask::none())
    }
}
