//! The inverse problem, and what its callers want of it.

use super::reduce::{Known, Reduce};
use crate::angle::Unit;
use crate::array::{Hard, Kernel, chained};
use crate::ellipsoid::Ellipsoid;
use crate::error::Bound;
use crate::geodesic::inverse::{Finish, Problems};
use crate::geodesic::{Endpoints, InverseSolution, Latitude, Series, antipodal, great_circle};
use crate::lanes::{Block, Circle, Lanes, Mask, Real, Slope, Stage, inlined};

/// Which of a solved inverse problem's quantities a call wants. The rest are never computed.
pub trait Report<const O: usize>: Sync {
    /// Whether the kernel has its own copy of the solver, and runs it in stages.
    const STAGED: bool = false;

    /// The `bearings` are those of the geodesic's triangle, which a stage has found. Must be `#[inline(always)]`.
    fn of<L: Lanes>(
        &self,
        series: &Series,
        endpoints: &Endpoints<L>,
        geodesic: &InverseSolution<L>,
        bearings: [Slope<L>; 2],
        circle: &Circle,
    ) -> [Real<L>; O];

    /// Changes what was found for the pairs that are short lines, if it has no kernel for those.
    #[inline(always)]
    fn amend<L: Lanes>(&self, _: &mut [Real<L>; O], _: Ellipsoid, _: Unit, _: [Real<L>; 4]) {}
}

/// Reports s.
#[derive(Clone, Copy)]
pub struct Distance;

impl Report<1> for Distance {
    const STAGED: bool = true;

    #[inline(always)]
    fn of<L: Lanes>(
        &self,
        _: &Series,
        _: &Endpoints<L>,
        geodesic: &InverseSolution<L>,
        _: [Slope<L>; 2],
        _: &Circle,
    ) -> [Real<L>; 1] {
        [geodesic.distance]
    }
}

/// Reports s, faz and baz.
#[derive(Clone, Copy)]
pub struct Azimuths {
    /// The quarter turns that baz lacks.
    pub(super) less: f64,
}

impl Azimuths {
    pub const BACK: Self = Self { less: 0.0 };
    /// In place of baz an eastward line gets its onward azimuth, with the digits that baz has no room for.
    pub const ONWARD: Self = Self { less: 2.0 };
}

impl Report<3> for Azimuths {
    const STAGED: bool = true;

    #[inline(always)]
    fn of<L: Lanes>(
        &self,
        _: &Series,
        _: &Endpoints<L>,
        geodesic: &InverseSolution<L>,
        bearings: [Slope<L>; 2],
        circle: &Circle,
    ) -> [Real<L>; 3] {
        [
            geodesic.distance,
            bearings[0].azimuth(circle),
            bearings[1].less(self.less).azimuth(circle),
        ]
    }
}

/// From (lat1, lon1, lat2, lon2) to what `R` reports.
pub struct InverseKernel<'a, R> {
    pub series: &'a Series,
    pub unit: Unit,
    pub report: R,
    pub known: [Known; 2],
}

impl<'a, R> InverseKernel<'a, R> {
    #[inline(always)]
    pub fn new(series: &'a Series, unit: Unit, report: R) -> Self {
        Self { series, unit, report, known: [None; 2] }
    }

    #[inline(always)]
    fn reduce(&self) -> Reduce {
        Reduce { ellipsoid: self.series.ellipsoid, unit: self.unit }
    }

    #[inline(always)]
    pub fn endpoints<L: Lanes>(&self, [lat1, lon1, lat2, lon2]: [Real<L>; 4]) -> Endpoints<L> {
        let from = self.reduce().latitude(self.known[0], lat1);
        let to = self.reduce().latitude(self.known[1], lat2);
        Endpoints::between((from, lon1), (to, lon2), self.unit.circle())
    }

    /// The endpoints of the pairs that are the first four inputs of a block. Two stages reduce their latitudes.
    #[inline(always)]
    pub(super) fn endpoints_of_block<L: Lanes, const N: usize, const I: usize>(
        &self,
        [starts, ends]: &mut [Stage<Latitude<L>, N>; 2],
        block: impl Block<L, I>,
    ) -> impl Fn(usize) -> Endpoints<L> {
        let from = self.reduce().each(starts, self.known[0], block, 0);
        let to = self.reduce().each(ends, self.known[1], block, 2);
        let circle = self.unit.circle();
        inlined!(move |k: usize| {
            let [_, lon1, _, lon2] = points(block, k);
            Endpoints::between((from[k], lon1), (to[k], lon2), circle)
        })
    }

    /// Solves those pairs, as [`Problems::solve`] does.
    #[inline(always)]
    pub fn solve_pairs<L: Lanes, const N: usize, const I: usize, const O: usize>(
        &self,
        block: impl Block<L, I>,
        finish: impl Finish<L>,
    ) where
        R: Report<O>,
    {
        let (a, circle) = (self.series.ellipsoid.a, self.unit.circle());
        let mut latitudes = [Stage::<_, N>::new(), Stage::new()];
        let problems = Problems {
            count: block.count(),
            may_touch_pole: !block.is_ordinary(),
            endpoints: self.endpoints_of_block(&mut latitudes, block),
            on_sphere: inlined!(|k| great_circle::distance_apart(a, points(block, k), circle)),
        };
        if const { R::STAGED } {
            problems.solve::<N>(self.series, finish);
        } else {
            problems.apart(self.series, finish);
        }
    }
}

#[inline(always)]
fn points<L: Lanes, const I: usize>(block: impl Block<L, I>, k: usize) -> [Real<L>; 4] {
    let inputs = block.inputs(k);
    [inputs[0], inputs[1], inputs[2], inputs[3]]
}

impl<R: Report<O>, const O: usize> Kernel<4, O> for InverseKernel<'_, R> {
    const HARD: Hard = Hard::Together;
    const STAGED: bool = R::STAGED;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        self.unit.pair_bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, points: [Real<L>; 4]) -> ([Real<L>; O], Mask<L>) {
        chained(self, points)
    }

    #[inline(always)]
    fn solve_each<L: Lanes, const N: usize>(
        &self,
        block: impl Block<L, 4>,
        mut finish: impl FnMut(usize, [Real<L>; O], Mask<L>),
    ) {
        let (Ellipsoid { a, f }, circle) = (self.series.ellipsoid, self.unit.circle());
        // A report of one number is the distance.
        if O == 1 && f == 0.0 {
            for k in 0..block.count() {
                finish(k, [great_circle::distance(a, block.inputs(k), circle); O], Mask::none());
            }
            return;
        }
        self.solve_pairs::<L, N, 4, O>(
            block,
            #[inline(always)]
            |k, endpoints, line, bearings| {
                let mut found = self.report.of(self.series, endpoints, line, bearings, circle);
                self.report.amend(&mut found, self.series.ellipsoid, self.unit, block.inputs(k));
                finish(k, found, line.is_hard());
            },
        );
    }

    #[inline(always)]
    fn rescue<L: Lanes>(&self, points: [Real<L>; 4]) -> [Real<L>; O] {
        let (series, circle, endpoints) =
            (self.series, self.unit.circle(), &self.endpoints(points));
        let line = antipodal::solve(series, endpoints).between(series, points, circle);
        self.report.of(series, endpoints, &line, line.triangle.bearings(), circle)
    }
}
