//! One geodesic problem from its checks to its answer, in registers.

use super::{Azimuths, DirectKernel, Distance, GreatCircleKernel, InverseKernel, Report};
use super::{ShortKernel, ShortReport, StepKernel};
use crate::angle::Unit;
use crate::array::{Shortcut, if_usual, splat};
use crate::ellipsoid::Ellipsoid;
use crate::geodesic::{Series, short};
use crate::lanes::{Circle, Lanes};

pub struct OneInverse(pub Ellipsoid, pub Unit);

impl OneInverse {
    #[inline(always)]
    fn report<L: Lanes, R: Report<O> + ShortReport<O>, const O: usize>(
        &self,
        report: R,
        points: [f64; 4],
    ) -> Option<[f64; O]> {
        let Self(ellipsoid, unit) = *self;
        let may_be_short = R::suits(ellipsoid) && short::may_be_short(points, unit.circle());
        if may_be_short && short::is_short(splat::<L, 4>(points), unit.circle()).any() {
            return if_usual::<L, 4, O>(&ShortKernel::new(ellipsoid, unit, report), points);
        }
        if is_likely_hard(ellipsoid.f, points, unit.circle()) {
            return None;
        }
        if_usual::<L, 4, O>(&InverseKernel::new(&Series::new(ellipsoid), unit, report), points)
    }
}

/// Whether the pair is so nearly antipodal that trying the iteration here would only have it tried twice.
#[inline(always)]
fn is_likely_hard(f: f64, [lat1, lon1, lat2, lon2]: [f64; 4], circle: &Circle) -> bool {
    let from_antipode = (lat1 + lat2).abs() + ((lon2 - lon1).abs() - 2.0 * circle.quarter).abs();
    from_antipode < 4.0 * circle.quarter * f.abs()
}

impl Shortcut<4, 1> for OneInverse {
    #[inline(always)]
    fn shortcut<L: Lanes>(&self, points: [f64; 4], _: u32) -> Option<[f64; 1]> {
        if self.0.f == 0.0 {
            return OneGreatCircle(self.0, self.1).shortcut::<L>(points, 0);
        }
        self.report::<L, _, 1>(Distance, points)
    }
}

impl Shortcut<4, 3> for OneInverse {
    #[inline(always)]
    fn shortcut<L: Lanes>(&self, points: [f64; 4], _: u32) -> Option<[f64; 3]> {
        self.report::<L, _, 3>(Azimuths::BACK, points)
    }
}

pub struct OneGreatCircle(pub Ellipsoid, pub Unit);

impl Shortcut<4, 1> for OneGreatCircle {
    #[inline(always)]
    fn shortcut<L: Lanes>(&self, points: [f64; 4], _: u32) -> Option<[f64; 1]> {
        if_usual::<L, 4, 1>(&GreatCircleKernel { radius: self.0.a, unit: self.1 }, points)
    }
}

pub struct OneDirect(pub Ellipsoid, pub Unit);

impl Shortcut<4, 3> for OneDirect {
    #[inline(always)]
    fn shortcut<L: Lanes>(&self, line: [f64; 4], _: u32) -> Option<[f64; 3]> {
        let step = StepKernel { ellipsoid: self.0, unit: self.1 };
        if step.takes(line) {
            return if_usual::<L, 4, 3>(&step, line);
        }
        let series = &Series::new(self.0);
        if_usual::<L, 4, 3>(&DirectKernel::<true> { series, unit: self.1, known: None }, line)
    }
}
