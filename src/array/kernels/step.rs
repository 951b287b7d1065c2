//! The direct problem for short steps, and their share of a call.

use crate::angle::Unit;
use crate::array::{Kernel, Sieve, chained, splat};
use crate::ellipsoid::Ellipsoid;
use crate::error::Bound;
use crate::geodesic::short;
use crate::geodesic::step::{self, ShortStep};
use crate::lanes::{Angle, Block, Lanes, Mask, Real, SinCos, inlined, stages};

/// From (lat1, lon1, faz, s) to (lat2, lon2, baz). It refuses nothing, and is right only for a short step.
#[derive(Clone, Copy)]
pub struct StepKernel {
    pub ellipsoid: Ellipsoid,
    pub unit: Unit,
}

impl StepKernel {
    /// Whether this kernel is the one for a line.
    #[inline(always)]
    pub fn takes(self, line: [f64; 4]) -> bool {
        self.may_be_short(line) && self.suits() && self.test::<f64>()(splat(line)).any()
    }
}

impl Sieve<4> for StepKernel {
    #[inline(always)]
    fn suits(self) -> bool {
        short::suits(self.ellipsoid)
    }

    #[inline(always)]
    fn test<L: Lanes>(self) -> impl Fn([Real<L>; 4]) -> Mask<L> {
        let circle = *self.unit.circle();
        inlined!(move |line| step::is_short(self.ellipsoid.a, line, &circle))
    }

    #[inline(always)]
    fn may_be_short(self, [.., s]: [f64; 4]) -> bool {
        step::may_be_short(self.ellipsoid.a, s)
    }
}

impl Kernel<4, 3> for StepKernel {
    const STAGED: bool = true;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        [Bound::NONE; 4]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, line: [Real<L>; 4]) -> ([Real<L>; 3], Mask<L>) {
        chained(self, line)
    }

    #[inline(always)]
    fn solve_each<L: Lanes, const N: usize>(
        &self,
        block: impl Block<L, 4>,
        mut finish: impl FnMut(usize, [Real<L>; 3], Mask<L>),
    ) {
        let (ellipsoid, circle, count) = (self.ellipsoid, &{ *self.unit.circle() }, block.count());
        stages! { k in 0..count <= N;
            let start = SinCos::of_point(block.fetch(0, k), block.fetch(2, k), circle);
            let step = ShortStep::new(ellipsoid, start[k][0], start[k][1], block.inputs(k)[3]);
            let changes = step[k].changes();
        }
        for k in 0..count {
            let ([lat, lon, faz, _], [north, east, convergence]) = (block.inputs(k), changes[k]);
            let (lat2, half_turn) = (north.mul_add(circle.from_radians, lat), 2.0 * circle.quarter);
            let lon2 = Angle::zero().plus(east).wrapped_from(lon, circle);
            let baz = Angle::zero().plus(convergence).wrapped_from(faz, circle) + half_turn;
            finish(k, [lat2, lon2, baz.lt(2.0 * half_turn).keep(baz)], Mask::none());
        }
    }
}
