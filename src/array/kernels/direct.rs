//! The direct problem.

use super::reduce::{Known, Reduce};
use crate::angle::Unit;
use crate::array::{Kernel, chained};
use crate::ellipsoid::Ellipsoid;
use crate::error::{Bound, Error};
use crate::geodesic::direct::{self, GeodesicLine};
use crate::geodesic::{Latitude, Series};
use crate::lanes::{Block, Lanes, Mask, Real, SinCos, Stage, inlined, stages};

/// From (lat1, lon1, faz, s) to (lat2, lon2, baz). Unless it `WRAPS`, lon2 is the change of longitude, as
/// Vincenty has it.
pub struct DirectKernel<'a, const WRAPS: bool = true> {
    pub series: &'a Series,
    pub unit: Unit,
    pub known: Known,
}

/// The bounds of (lat1, lon1, faz, s).
#[inline(always)]
pub fn direct_bounds(ellipsoid: Ellipsoid, unit: Unit) -> [Bound; 4] {
    let distance = Bound::length(1e6, ellipsoid.a, Error::BadDistance);
    [unit.latitude_bound(), Bound::LONGITUDE, Bound::AZIMUTH, distance]
}

impl<const WRAPS: bool> Kernel<4, 3> for DirectKernel<'_, WRAPS> {
    const STAGED: bool = true;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        direct_bounds(self.series.ellipsoid, self.unit)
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
        let (ellipsoid, circle, count) = (self.series.ellipsoid, self.unit.circle(), block.count());
        let (mut starts, mut arcs) = (Stage::<_, N>::new(), Stage::<_, N>::new());
        let start = Reduce { ellipsoid, unit: self.unit }.each(&mut starts, self.known, block, 0);
        stages! { k in 0..count <= N;
            let azimuth = SinCos::of(block.fetch(2, k), circle);
        }
        let line = inlined!(|k: usize| {
            let Latitude { sin: sin_beta, cos: cos_beta } = start[k];
            GeodesicLine { sin_beta, cos_beta, lon: block.inputs(k)[1], azimuth: azimuth[k] }
        });
        let given = inlined!(|k| (line(k), block.inputs(k)[3]));
        let arc = direct::arcs(self.series, &mut arcs, count, given);
        stages! { k in 0..count <= N;
            let legs = line(k).point_at(arc[k].sin_cos).legs(ellipsoid.f);
            let end = legs[k].slopes();
            let change = end[k].change_of_longitude(arc[k].lead);
            let lat = end[k].latitude(circle);
        }
        for k in 0..count {
            let lon = if WRAPS {
                change[k].wrapped_from(line(k).lon, circle)
            } else {
                change[k].to(circle)
            };
            finish(k, [lat[k], lon, end[k].back_azimuth(circle)], Mask::none());
        }
    }
}
