//! How the neighbours of a geodesic spread from it.

use super::{AuxiliaryArc, Latitude, Limits, Series, TINY};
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
        auxiliary: &AuxiliaryArc<L>,
        [w1, w2]: [Real<L>; 2],
        spread: Real<L>,
    ) -> Self {
        let AuxiliaryArc { start, end, sigma, .. } = *auxiliary;
        let per_q = 1.0 / auxiliary.q.max((TINY * TINY) * (TINY * TINY));
        let reduced = reduced_length_excess(auxiliary, [w1, w2], spread).mul_add(per_q, sigma.sin);

        // M₁₂ = cos σ + ((w₂ − w₁) z₂ − z′₂ spread) z₁ / (q w₁).
        let growth = (end.z - start.z) * (end.z + start.z) * ellipsoid.second_e2() / (w1 + w2);
        let onward = growth.mul_add(end.z, -(end.dz * spread)) * (start.z / w1);
        let backward = (-growth).mul_add(start.z, start.dz * spread) * (end.z / w2);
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
    auxiliary: &AuxiliaryArc<L>,
    [w1, w2]: [Real<L>; 2],
    spread: Real<L>,
) -> Real<L> {
    let (start, end) = (auxiliary.start, auxiliary.end);
    let (tilt1, tilt2) = (start.z.mul_add(w1, -start.z), end.z.mul_add(w2, -end.z));
    start.dz.mul_add((-end.dz).mul_add(spread, tilt2), -(end.dz * tilt1))
}

/// dω/dλ = a sin σ / m₁₂ to ten digits, for `limits` and an `inner_spread` that are taken over sin σ.
///
/// The recurrence takes the factor q out of the formula above, which leaves one that treats the ends alike:
///
/// ```text
/// m₁₂ / b = sin σ + Σ aₖ (z′₁ z₂²ᵏ⁻¹ − z′₂ z₁²ᵏ⁻¹) − z′₁ z′₂ inner_spread
/// ```
#[inline(always)]
pub(super) fn omega_per_lambda<L: Lanes>(
    series: &Series,
    limits: &Limits<L>,
    inner_spread: Real<L>,
) -> Real<L> {
    let (x, q, z_product, dz_product) =
        (series.second_e2(), limits.q, limits.z_product(), limits.dz_product());
    let at_ends = if series.is_round() {
        // The terms of the sum have the recurrence of the moments' boundary terms.
        let second = limits.z_squares().mul_add(q, -(z_product * (z_product - dz_product)));
        let third = limits.z_squares().mul_add(second, -(z_product * (z_product * q)));
        third.mul_add(0.0625 * x * x * x, second.mul_add(-0.125 * x * x, q.mul_add(0.5 * x, 1.0)))
    } else {
        // The whole sum, from the stretches.
        let w1 = Latitude::stretch_at(series.ellipsoid, limits.z[0]);
        let w2 = Latitude::stretch_at(series.ellipsoid, limits.z[1]);
        let (sum, sin2) = (w1 + w2, (-limits.sigma.cos).mul_add(limits.sigma.cos, 1.0));
        let growth2 = (z_product * 4.0).mul_add(dz_product, q.squared() * sin2);
        let above = growth2.mul_add(-x, (sum + 2.0) * sum * q);
        above.mul_add(0.5 * x / ((w1 + 1.0) * (w2 + 1.0) * sum), 1.0)
    };
    (1.0 - series.ellipsoid.f) * (1.0 + x) / (-dz_product).mul_add(inner_spread, at_ends)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geodesic::SinBeta;
    use crate::lanes::{Circle, SinCos};

    #[test]
    fn the_two_formulas_for_the_reduced_length_agree() {
        let mut rng = fastrand::Rng::with_seed(28);
        for (f, tolerance) in
            [(Ellipsoid::WGS84.f, 2e-10), (0.0059, 1e-13), (0.2, 1e-13), (-0.2, 1e-13)]
        {
            let (body, series) = (Ellipsoid::new(1.0, f), Series::new(Ellipsoid::new(1.0, f)));
            for _ in 0..10_000 {
                let (beta, alpha, arc) =
                    (3.0 * rng.f64() - 1.5, 3.0 * rng.f64(), 0.01 + 2.0 * rng.f64());
                let start = SinBeta { z: Real(beta.sin()), dz: Real(beta.cos() * alpha.cos()) };
                let sigma = SinCos::of(Real(arc), &Circle::RADIANS);
                let auxiliary = AuxiliaryArc::new(Real(beta.cos() * alpha.sin()), start, sigma);
                let stretches = [start.z, auxiliary.end.z].map(|z| Latitude::stretch_at(body, z));
                let spread = series.integrate(&auxiliary.limits(), Real(arc)).spread;
                let right = Spreading::new(body, &auxiliary, stretches, spread).reduced_length;

                let limits =
                    Limits { sigma: SinCos { sin: Real(1.0), ..sigma }, ..auxiliary.limits() };
                let inner_spread = series.integrate(&limits, arc / sigma.sin).inner_spread;
                let found = sigma.sin / omega_per_lambda(&series, &limits, inner_spread);
                assert!((found - right).0.abs() < tolerance, "{f} {beta} {alpha} {arc}");
            }
        }
    }
}
