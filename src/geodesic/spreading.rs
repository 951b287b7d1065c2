//! How the neighbours of a geodesic spread from it.

use super::{TINY, Track};
use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Lanes, Real};

pub struct Spreading<L> {
    /// m₁₂ / a.
    pub reduced_length: Real<L>,
    pub scale12: Real<L>,
    pub scale21: Real<L>,
}

impl<L: Lanes> Spreading<L> {
    /// From the stretch w at each end, and the spread integral between them.
    #[inline(always)]
    pub fn new(
        ellipsoid: Ellipsoid,
        track: &Track<L>,
        [w1, w2]: [Real<L>; 2],
        spread: Real<L>,
    ) -> Self {
        let Track { start, end, sigma, .. } = *track;
        let per_q = 1.0 / track.q.max((TINY * TINY) * (TINY * TINY));
        let reduced = reduced_length_excess(track, [w1, w2], spread).mul_add(per_q, sigma.sin);

        // M₁₂ = cos σ + ((w₂ − w₁) z₂ − z′₂ spread) z₁ / (q w₁).
        let growth = (end.z - start.z) * (end.z + start.z) * ellipsoid.second_e2() / (w1 + w2);
        let onward = growth.mul_add(end.z, -(end.slope * spread)) * (start.z / w1);
        let backward = (-growth).mul_add(start.z, start.slope * spread) * (end.z / w2);
        Self {
            reduced_length: reduced.mul_add(-ellipsoid.f, reduced),
            scale12: onward.mul_add(per_q, sigma.cos),
            scale21: backward.mul_add(per_q, sigma.cos),
        }
    }
}

/// q (m₁₂ / b − sin σ): what the reduced length m₁₂ has that the sphere's lacks.
#[inline(always)]
pub(super) fn reduced_length_excess<L: Lanes>(
    track: &Track<L>,
    [w1, w2]: [Real<L>; 2],
    spread: Real<L>,
) -> Real<L> {
    let (start, end) = (track.start, track.end);
    let (tilt1, tilt2) = (start.z.mul_add(w1, -start.z), end.z.mul_add(w2, -end.z));
    start.slope.mul_add((-end.slope).mul_add(spread, tilt2), -(end.slope * tilt1))
}
