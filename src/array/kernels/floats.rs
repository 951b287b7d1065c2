//! Distances that will be rounded to `f32`. Each kernel gives a number with the same nearest `f32` as the distance:
//! an estimate, unless its rounding is in doubt.

use super::{Distance, GreatCircleKernel, InverseKernel};
use crate::array::{Hard, Kernel, chained};
use crate::error::Bound;
use crate::geodesic::{antipodal, estimate, great_circle, inverse};
use crate::lanes::{Block, Lanes, Mask, Real, Stage, inlined};

pub struct FloatDistance<'a>(pub InverseKernel<'a, Distance>);

impl Kernel<4, 1> for FloatDistance<'_> {
    const HARD: Hard = Hard::Together;
    const STAGED: bool = true;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        self.0.bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, points: [Real<L>; 4]) -> ([Real<L>; 1], Mask<L>) {
        chained(self, points)
    }

    #[inline(always)]
    fn solve_each<L: Lanes, const N: usize>(
        &self,
        block: impl Block<L, 4>,
        mut finish: impl FnMut(usize, [Real<L>; 1], Mask<L>),
    ) {
        let (series, mut latitudes) = (&{ *self.0.series }, [Stage::<_, N>::new(), Stage::new()]);
        let round = inlined!(|k, estimate| {
            let (found, in_doubt) = for_a_float(estimate, series.ellipsoid.a);
            finish(k, found, in_doubt);
        });
        estimate::distances::<L, N>(
            series,
            block.count(),
            self.0.endpoints_of_block(&mut latitudes, block),
            round,
        );
    }

    #[inline(always)]
    fn rescue<L: Lanes>(&self, points: [Real<L>; 4]) -> [Real<L>; 1] {
        let (series, endpoints) = (self.0.series, self.0.endpoints(points));
        let (found, hard) = inverse::solve(series, &endpoints);
        [if hard.any() {
            hard.select(antipodal::solve(series, &endpoints).distance, found.distance)
        } else {
            found.distance
        }]
    }
}

pub struct FloatGreatCircle(pub GreatCircleKernel);

impl FloatGreatCircle {
    #[inline(always)]
    pub fn finish<L: Lanes>(&self, haversine: Real<L>) -> ([Real<L>; 1], Mask<L>) {
        for_a_float(great_circle::estimate(haversine), self.0.radius)
    }
}

impl Kernel<4, 1> for FloatGreatCircle {
    const GRAIN: usize = 131_072;
    const UNFUSED: bool = true;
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

/// A distance from an estimate in radii with its error, and the lanes whose nearest `f32` is in doubt.
#[inline(always)]
fn for_a_float<L: Lanes>([radii, error]: [Real<L>; 2], a: f64) -> ([Real<L>; 1], Mask<L>) {
    let (least, most) = ((radii - error) * a, (radii + error) * a);
    ([most], !most.in_24_bits().le(least.in_24_bits()))
}
