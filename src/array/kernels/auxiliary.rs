//! The inverse problem with its arc and its longitude on the auxiliary sphere.

use super::{Azimuths, Report, ShortReport};
use crate::geodesic::short::ShortLine;
use crate::geodesic::{Endpoints, InverseSolution, Series, Triangle};
use crate::lanes::{Angle, Circle, Lanes, Real, Slope, inlined};

/// Reports s, faz, baz, σ₁₂ and ω₁₂.
#[derive(Clone, Copy)]
pub struct AuxiliarySphere(pub Azimuths);

impl Report<5> for AuxiliarySphere {
    const STAGED: bool = true;

    #[inline(always)]
    fn of<L: Lanes>(
        &self,
        _: &Series,
        _: &Endpoints<L>,
        InverseSolution { triangle, distance, .. }: &InverseSolution<L>,
        [onward, back]: [Slope<L>; 2],
        circle: &Circle,
    ) -> [Real<L>; 5] {
        let Triangle { sigma, omega, .. } = triangle;
        let [sigma, omega] = Angle::atan2_each([sigma.sin, omega.sin], [sigma.cos, omega.cos]);
        [
            *distance,
            onward.azimuth(circle),
            back.less(self.0.less).azimuth(circle),
            sigma.to(circle),
            omega.to(circle),
        ]
    }
}

impl ShortReport<5> for AuxiliarySphere {
    #[inline(always)]
    fn of_short<'c, L: Lanes, const N: usize>(
        self,
        count: usize,
        line: impl Fn(usize) -> ShortLine<'c, L> + Copy,
        mut finish: impl FnMut(usize, [Real<L>; 5]),
    ) {
        let with_arcs = inlined!(|k, [s, faz, baz]: [Real<L>; 3]| {
            let ([sigma, omega], per_radian) =
                (line(k).on_auxiliary_sphere(), line(k).circle.from_radians);
            finish(k, [s, faz, baz, sigma * per_radian, omega * per_radian]);
        });
        self.0.of_short::<L, N>(count, line, with_arcs);
    }
}
