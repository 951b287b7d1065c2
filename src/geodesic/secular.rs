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

/// The root of an equation of two terms, whose offsets are d and 0, where d is small beside the
/// weights. It comes from a series, so there is no loop, and its one root and division run side by side.
pub struct SeriesRoot<L: Lanes> {
    /// R = √(w₁² + w₂²), which is the root when d = 0.
    pub norm: Real<L>,
    /// (k + d) / R − 1, and k / R − 1.
    pub excess: [Real<L>; 2],
    /// The lanes in which the series is good to 1.3e-16.
    pub holds: Mask<L>,
}

impl<L: Lanes> SeriesRoot<L> {
    /// The most that |d| / R may be. That covers the surface of Mars, and the Earth to 2,800 km down.
    pub const REACH: f64 = 0.0122;

    /// With the shares c = w₁² / R² and s = w₂² / R², and ε = d / R, the equation is
    /// c / (m + s ε)² + s / (m − c ε)² = 1. Expanded in ε, m depends only on u = c s ε² and
    /// v = (s − c) ε. These are its terms up to ε⁷.
    #[inline(always)]
    pub fn new([first, second]: [Real<L>; 2], offset: Real<L>) -> Self {
        let squared = first + second;
        let (norm, per_squared) = (squared.sqrt(), 1.0 / squared);
        let (c, s, ratio) = (first * per_squared, second * per_squared, offset * per_squared);
        let (u, v) = ((c * s) * (offset * ratio), ((s - c) * ratio) * norm);
        let higher = u.mul_add(
            v.polynomial(&[203.0 / 16.0, -80.0]),
            v.polynomial(&[-25.0 / 8.0, 12.0, -119.0 / 4.0, 60.0]),
        );
        let series = u.mul_add(higher, v.polynomial(&[1.5, -2.0, 2.5, -3.0, 3.5, -4.0]));
        let excess =
            [u.mul_add(series, (s * ratio) * norm), u.mul_add(series, -(c * ratio) * norm)];
        Self { norm, excess, holds: offset.abs().le(norm * Self::REACH) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_series_solves_the_equation_throughout_its_reach() {
        for offset in (-10..=10).map(|i| 0.0999 * f64::from(i) * SeriesRoot::<f64>::REACH) {
            for share in (0..=64).map(|i| f64::from(i) / 64.0) {
                let root = SeriesRoot::<f64>::new([Real(share), Real(1.0 - share)], Real(offset));
                // 1 / (1 + x)² − 1, with no subtraction.
                let [one, other] = root.excess.map(|Real(x)| -x * (2.0 + x) / (1.0 + x).powi(2));
                assert!((share * one + (1.0 - share) * other).abs() < 2.6e-16, "{offset} {share}");
                assert!(
                    root.holds.any()
                        && (root.excess[0].0 - root.excess[1].0 - offset).abs() < 1e-17
                );
            }
        }
    }
}
