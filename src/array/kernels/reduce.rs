//! Reduced latitudes, with which every geodesic problem begins.

use crate::angle::Unit;
use crate::array::{Input, Kernel, Run};
use crate::ellipsoid::Ellipsoid;
use crate::error::Bound;
use crate::geodesic::Latitude;
use crate::lanes::{Backend, Block, Lanes, Mask, Real, Stage, inlined};

/// From a latitude to the sine and cosine of its [`Latitude`].
pub struct Reduce {
    pub ellipsoid: Ellipsoid,
    pub unit: Unit,
}

/// A latitude that serves every element, reduced once.
pub type Known = Option<[f64; 2]>;

impl Reduce {
    /// The latitude, if the input repeats a valid one for enough elements to repay the work.
    #[inline]
    pub fn known(&self, backend: Backend, lat: &Input, len: usize) -> Known {
        if len < 48 { None } else { self.single(backend, [lat.repeated()?, 0.0]).ok() }
    }

    #[inline(always)]
    pub(super) fn latitude<L: Lanes>(&self, known: Known, lat: Real<L>) -> Latitude<L> {
        match known {
            Some(known) => Latitude::splat(known),
            None => Latitude::reduce(self.ellipsoid, lat, self.unit.circle()),
        }
    }

    /// The stage that reduces input `i` of a block.
    #[inline(always)]
    pub(super) fn each<'s, L: Lanes, const N: usize, const I: usize>(
        &self,
        stage: &'s mut Stage<Latitude<L>, N>,
        known: Known,
        block: impl Block<L, I>,
        i: usize,
    ) -> &'s [Latitude<L>] {
        let (ellipsoid, circle, count) = (self.ellipsoid, self.unit.circle(), block.count());
        if block.is_ordinary() && known.is_none() {
            stage.run(
                count,
                inlined!(|k| Latitude::reduce_inside(ellipsoid, block.fetch(i, k), circle)),
            )
        } else {
            stage.run(count, inlined!(|k| self.latitude(known, block.fetch(i, k))))
        }
    }
}

impl Kernel<2, 2> for Reduce {
    const BUNDLED: bool = false;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 2] {
        self.unit.point_bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [lat, _]: [Real<L>; 2]) -> ([Real<L>; 2], Mask<L>) {
        let Latitude { sin, cos } = self.latitude(None, lat);
        ([sin, cos], Mask::none())
    }
}
