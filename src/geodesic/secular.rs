//! The secular equation Σ (wᵢ / (k + dᵢ))² = 1.
//!
//! It gives the tangents to an astroid, which start the antipodal solver, and the normals to an
//! ellipsoid, which are geodetic coordinates.

use super::TINY;
use crate::lanes::{Lanes, Mask, Real};

/// The slowest case is the cusp, where k grows by half at each step until, within 50 steps, the
/// term that drives it is lost in rounding.
const MAX_STEPS: usize = 100;

/// The root k > 0, for offsets dᵢ ≥ 0; next to nothing if the sum never reaches 1.
///
/// The reciprocal of the sum's square root is concave and nearly straight in k, so Newton's
/// method climbs to the root from any lower bound without overshooting. It stops after a step
/// below `tolerance` times k, which leaves a relative error of about the square of that.
#[inline(always)]
pub fn secular_root<L: Lanes, const N: usize>(
    weights: [Real<L>; N],
    offsets: [Real<L>; N],
    tolerance: f64,
) -> Real<L> {
    // No term can exceed 1, and neither can the sum with every offset raised to the largest.
    let zero = Real::from(0.0);
    let (mut root, mut norm2, mut largest) = (Real::from(TINY * TINY), zero, zero);
    for i in 0..N {
        root = root.max(weights[i].abs() - offsets[i]);
        norm2 = weights[i].mul_add(weights[i], norm2);
        largest = largest.max(offsets[i]);
    }
    root = root.max(norm2.sqrt() - largest);

    let mut pending = !Mask::none();
    for _ in 0..MAX_STEPS {
        let (mut sum, mut decline) = (zero, zero);
        for i in 0..N {
            let reciprocal = 1.0 / (root + offsets[i]);
            let term = (weights[i] * reciprocal).squared();
            (sum, decline) = (sum + term, term.mul_add(reciprocal, decline));
        }
        let step = (sum.sqrt() - 1.0) * (sum / decline);
        root = root + (pending & step.gt(0.0)).keep(step);
        pending = pending & step.gt(root * tolerance);
        if !pending.any() {
            break;
        }
    }
    root
}
