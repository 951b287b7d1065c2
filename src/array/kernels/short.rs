//! The inverse problem for short lines, and their share of a call.

use super::{Azimuths, Distance};
use crate::angle::Unit;
use crate::array::{Kernel, Outputs, Run, Sieve, Sorter, chained, first_lanes, splat};
use crate::ellipsoid::Ellipsoid;
use crate::error::Bound;
use crate::geodesic::short::{self, ShortLine};
use crate::lanes::{Backend, Block, Circle, Lanes, Mask, Real, Slope, Task, inlined, stages};
use crate::refusal::Refusal;

/// A [`Report`](super::Report) that short lines can give too. Over arrays its first output must be the distance.
pub trait ShortReport<const O: usize>: Sync + Copy {
    /// Whether this body's short lines are solved so.
    #[inline(always)]
    fn suits(ellipsoid: Ellipsoid) -> bool {
        short::suits(ellipsoid)
    }

    /// For each of `count` bundles, of at most `N`. Must be `#[inline(always)]`.
    fn of_short<'c, L: Lanes, const N: usize>(
        self,
        count: usize,
        line: impl Fn(usize) -> ShortLine<'c, L> + Copy,
        finish: impl FnMut(usize, [Real<L>; O]),
    );
}

impl ShortReport<1> for Distance {
    #[inline(always)]
    fn suits(ellipsoid: Ellipsoid) -> bool {
        short::suits(ellipsoid) && ellipsoid.f != 0.0
    }

    #[inline(always)]
    fn of_short<'c, L: Lanes, const N: usize>(
        self,
        count: usize,
        line: impl Fn(usize) -> ShortLine<'c, L> + Copy,
        mut finish: impl FnMut(usize, [Real<L>; 1]),
    ) {
        stages! { k in 0..count <= N;
            let square = line(k).radii_squared();
        }
        for k in 0..count {
            finish(k, [square[k].sqrt() * line(k).ellipsoid.a]);
        }
    }
}

impl ShortReport<3> for Azimuths {
    #[inline(always)]
    fn of_short<'c, L: Lanes, const N: usize>(
        self,
        count: usize,
        line: impl Fn(usize) -> ShortLine<'c, L> + Copy,
        mut finish: impl FnMut(usize, [Real<L>; 3]),
    ) {
        stages! { k in 0..count <= N;
            let square = line(k).radii_squared();
            let direction = (line(k).mean_heading(), line(k).half_convergence());
            let found = (line(k).distance(square[k]), Slope::around(direction[k].0.east, direction[k].0.north)),
                split by line(0).ellipsoid.f != 0.0;
        }
        for k in 0..count {
            let ((s, mean), (heading, half_convergence)) = (found[k], direction[k]);
            let [faz, baz] =
                mean.azimuths_about(heading.east, half_convergence, self.less, line(k).circle);
            finish(k, [s, faz, baz]);
        }
    }
}

/// From (lat1, lon1, lat2, lon2) to what `R` reports; or from (lat2, lon2) alone, with an origin. It refuses
/// nothing, and a line that is not short gets NaN.
pub struct ShortKernel<R> {
    pub ellipsoid: Ellipsoid,
    pub unit: Unit,
    pub report: R,
    pub origin: [f64; 2],
}

impl<R> ShortKernel<R> {
    #[inline(always)]
    pub fn new(ellipsoid: Ellipsoid, unit: Unit, report: R) -> Self {
        Self { ellipsoid, unit, report, origin: [0.0; 2] }
    }

    /// Solves one pair, if it is short.
    #[inline(always)]
    pub fn if_short<const O: usize>(
        &self,
        backend: Backend,
        points @ [a, b, c, d]: [f64; 4],
    ) -> Option<[f64; O]>
    where
        R: ShortReport<O>,
    {
        let may_be = short::may_be_short(points, self.unit.circle()) && R::suits(self.ellipsoid);
        // A copy of the whole array would be read two numbers at a time, which stalls the processor.
        if may_be { backend.run_single(IfShort(self, &[a, b, c, d])) } else { None }
    }

    /// Puts its own answers in place of another kernel's, in the lanes that are short lines.
    #[inline(always)]
    pub fn amend<L: Lanes, const O: usize>(&self, found: &mut [Real<L>; O], points: [Real<L>; 4])
    where
        R: ShortReport<O>,
    {
        let is_short = short::is_short(points, self.unit.circle());
        if is_short.any() && R::suits(self.ellipsoid) {
            let own = self.apart(points);
            for o in 0..O {
                found[o] = is_short.select(own[o], found[o]);
            }
        }
    }

    /// Solves the short lines among some pairs, and has the `general` kernel solve the rest.
    #[inline(always)]
    pub fn sweep_with<const O: usize>(
        &self,
        sorter: &Sorter,
        general: &impl Kernel<4, O>,
        points: [&[f64]; 4],
        outputs: Outputs<O>,
    ) -> Result<(), Refusal>
    where
        R: ShortReport<O>,
    {
        self.sweep_among(sorter, points, general, points, outputs)
    }

    /// The same for a general kernel that has inputs of its own.
    #[inline(always)]
    pub fn sweep_among<const I: usize, const J: usize, const O: usize>(
        &self,
        sorter: &Sorter,
        points: [&[f64]; J],
        general: &impl Kernel<I, O>,
        its_inputs: [&[f64]; I],
        outputs: Outputs<O>,
    ) -> Result<(), Refusal>
    where
        R: ShortReport<O>,
    {
        let Self { origin, ellipsoid, unit, .. } = *self;
        let sieve =
            PairSieve { origin, circle: unit.circle(), a: ellipsoid.a, suits: R::suits(ellipsoid) };
        sorter.sweep(sieve, (self, points), (general, its_inputs), outputs)
    }
}

impl<R: ShortReport<O>, const I: usize, const O: usize> Kernel<I, O> for ShortKernel<R> {
    const STAGED: bool = true;

    #[inline(always)]
    fn bounds(&self) -> [Bound; I] {
        [Bound::NONE; I]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, inputs: [Real<L>; I]) -> ([Real<L>; O], Mask<L>) {
        chained(self, inputs)
    }

    #[inline(always)]
    fn solve_each<L: Lanes, const N: usize>(
        &self,
        block: impl Block<L, I>,
        mut finish: impl FnMut(usize, [Real<L>; O], Mask<L>),
    ) {
        // These are copies, so that the compiler can see that no stage overwrites them.
        let (&Self { ellipsoid, origin, report, .. }, circle) = (self, &{ *self.unit.circle() });
        let (count, pair) = (block.count(), inlined!(|k| points(origin, block.inputs(k))));
        stages! { k in 0..count <= N;
            let differences = {
                for i in 0..I / 2 {
                    block.fetch(2 * i, k);
                }
                short::differences(pair(k), circle)
            };
            let middle = short::middle(ellipsoid, pair(k), circle);
        }
        let line = inlined!(|k: usize| ShortLine::new(
            ellipsoid,
            pair(k),
            differences[k],
            middle[k],
            circle
        ));
        report.of_short::<L, N>(count, line, inlined!(|k, found| finish(k, found, Mask::none())));
    }
}

#[inline(always)]
fn points<L: Lanes, const I: usize>(origin: [f64; 2], inputs: [Real<L>; I]) -> [Real<L>; 4] {
    let [lat1, lon1] = if I == 4 { [inputs[0], inputs[1]] } else { splat(origin) };
    [lat1, lon1, inputs[I - 2], inputs[I - 1]]
}

struct IfShort<'a, R, const O: usize>(&'a ShortKernel<R>, &'a [f64; 4]);

impl<R: ShortReport<O>, const O: usize> Task for IfShort<'_, R, O> {
    type Output = Option<[f64; O]>;
    type Module = Self;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let (Self(kernel, _), points) = (&self, splat::<L, 4>(*self.1));
        if !short::is_short(points, kernel.unit.circle()).any() {
            return None;
        }
        Some(first_lanes(kernel.solve(points).0))
    }
}

#[derive(Clone, Copy)]
struct PairSieve {
    origin: [f64; 2],
    circle: &'static Circle,
    a: f64,
    suits: bool,
}

impl<const I: usize> Sieve<I> for PairSieve {
    #[inline(always)]
    fn suits(self) -> bool {
        self.suits
    }

    #[inline(always)]
    fn test<L: Lanes>(self) -> impl Fn([Real<L>; I]) -> Mask<L> {
        let circle = *self.circle;
        inlined!(move |inputs| short::is_short(points(self.origin, inputs), &circle))
    }

    #[inline(always)]
    fn may_be_short(self, inputs: [f64; I]) -> bool {
        short::may_be_short(first_lanes(points::<f64, I>(self.origin, splat(inputs))), self.circle)
    }

    #[inline(always)]
    fn too_long(self) -> Option<f64> {
        Some(short::TOO_LONG * self.a)
    }
}
