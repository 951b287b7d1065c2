//! The area beside a geodesic, as a solid angle: the whole body has 4π.
//!
//! With w = √(1 + e′² z²), a radian of longitude holds a b ∫₀ᶻ w dz between the equator and z.
//! Write w ∫₀ᶻ w dz = Σ pₖ z²ᵏ⁺¹, so that the body's area is 4π c² with c² = b² Σ pₖ. Between a
//! geodesic and the equator there is then
//!
//! ```text
//! S₁₂ / c² = (α₂ − α₁) − sin α₀ Σ rₖ ∫ z²ᵏ⁺¹ dσ        rₖ = Σ_{j>k} pⱼ / Σ pⱼ
//! ```
//!
//! The first term is the sphere's, and the integrals are the odd moments.

use super::InverseSolution;
use super::moments::Moments;
use super::{Endpoints, Triangle};
use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Angle, Lanes, Real};

/// Enough for f = 0.2.
const MAX_TERMS: usize = 64;
const NEGLIGIBLE: f64 = 5e-18;

/// An ellipsoid's area, and the weights of its odd moments.
pub struct Surface {
    a: f64,
    /// c² / a².
    authalic: f64,
    /// As in the even moments, the recurrence's factor 2k / (2k + 1) is folded into these: the
    /// weight of the boundary term, and that of the moment.
    weights: [(f64, f64); MAX_TERMS],
    count: usize,
}

impl Surface {
    pub fn new(ellipsoid: Ellipsoid) -> Self {
        // p₀ = 1, p₁ = ⅔ e′², p₂ = −e′⁴ / 15, and from there pₖ₊₁ = −pₖ e′² 2k / (2k + 3).
        let second_e2 = ellipsoid.second_e2();
        let (mut tails, mut count) = ([0.0; MAX_TERMS + 1], 0);
        let mut p = second_e2 / 6.0;
        while count < MAX_TERMS && p.abs() > NEGLIGIBLE {
            tails[count] = if count == 0 { 4.0 * p } else { p };
            count += 1;
            p *= -second_e2 * (2 * count) as f64 / (2 * count + 3) as f64;
        }
        for k in (0..count).rev() {
            tails[k] += tails[k + 1];
        }
        let (mut weights, mut folded) = ([(0.0, 0.0); MAX_TERMS], 1.0);
        for (k, weight) in weights[..count].iter_mut().enumerate() {
            let odd = (2 * k + 1) as f64;
            *weight = (1.0 / (odd * folded), folded * tails[k] / (1.0 + tails[0]));
            folded *= (odd + 1.0) / (odd + 2.0);
        }
        let authalic = 1.0 + ((1.0 - ellipsoid.e2()) * tails[0] - ellipsoid.e2());
        Self { a: ellipsoid.a, authalic, weights, count }
    }

    #[inline(always)]
    pub fn area_of<L: Lanes>(&self, solid_angle: Real<L>) -> Real<L> {
        solid_angle * self.authalic * self.a * self.a
    }

    /// The triangle of the two points and the north pole (`apex` 1) or the south pole (−1). It is
    /// positive if that order is counter-clockwise.
    #[inline(always)]
    pub fn polar_triangle<L: Lanes>(
        &self,
        apex: Real<L>,
        endpoints: &Endpoints<L>,
        line: &InverseSolution<L>,
    ) -> Real<L> {
        let excess = spherical_excess(apex, endpoints, &line.triangle);
        excess.mul_add(apex, line.lead.mul_add(-apex, self.correction(endpoints, &line.triangle)))
    }

    /// S₁₂ / c²: between the line and the equator, positive for a line eastward in the north.
    #[inline(always)]
    pub fn under_line<L: Lanes>(
        &self,
        endpoints: &Endpoints<L>,
        triangle: &Triangle<L>,
    ) -> Real<L> {
        let excess = spherical_excess((-1.0).into(), endpoints, triangle)
            - spherical_excess(1.0.into(), endpoints, triangle);
        excess.mul_add(0.5, -self.correction(endpoints, triangle))
    }

    /// sin α₀ Σ rₖ ∫ z²ᵏ⁺¹ dσ.
    #[inline(always)]
    fn correction<L: Lanes>(&self, endpoints: &Endpoints<L>, triangle: &Triangle<L>) -> Real<L> {
        let auxiliary = endpoints.auxiliary_arc(triangle);
        let (mut moments, mut sum) = (Moments::odd(&auxiliary), Real::from(0.0));
        for &(boundary, weight) in &self.weights[..self.count] {
            sum = moments.next(boundary).mul_add(weight, sum);
        }
        auxiliary.sin_alpha0 * sum
    }
}

/// The area of the triangle with a pole on the auxiliary sphere, with the sign of λ₁₂.
///
/// At a vertex of colatitude θ, where the line sets out at azimuth α from that pole,
/// tan(E/2) = tan(θ/2) sin σ sin α / (1 + cos σ + tan(θ/2) sin σ cos α). Taken at the vertex
/// farther from the pole this has no cancellation, even for antipodal points.
#[inline(always)]
fn spherical_excess<L: Lanes>(
    apex: Real<L>,
    endpoints: &Endpoints<L>,
    triangle: &Triangle<L>,
) -> Real<L> {
    let (from, to, sigma) = (&endpoints.from, &endpoints.to, triangle.sigma);
    let (z1, z2) = (from.sin * apex, to.sin * apex);
    // Near a pole the sines cannot tell which is farther, but the sine of the difference can.
    let first = (z1 * to.cos).le(z2 * from.cos);
    let (z, cos_beta) = (first.select(z1, z2), first.select(from.cos, to.cos));
    let east = first.select(triangle.start.east, triangle.end.east).abs();
    let poleward = first.select(triangle.start.north, -triangle.end.north) * apex;

    // tan(θ/2) and 1 + cos σ, each as the fraction that does not cancel.
    let (far_side, long) = (z.lt(0.0), sigma.cos.lt(0.0));
    let rise = far_side.select(1.0 - z, cos_beta) * long.select(1.0 - sigma.cos, 1.0);
    let run =
        far_side.select(cos_beta, 1.0 + z) * long.select(sigma.sin.squared(), 1.0 + sigma.cos);
    let half = Angle::upper_atan2(rise * east, rise.mul_add(poleward, run));
    (half.radians() * 2.0).flip_by(endpoints.eastward())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_series_gives_the_closed_form_of_the_area() {
        for f in [0.2, 0.1, 1.0 / 298.0, -0.2] {
            let ellipsoid = Ellipsoid::new(1.0, f);
            let (surface, e) = (Surface::new(ellipsoid), ellipsoid.e2().abs().sqrt());
            let ratio = if f > 0.0 { e.atanh() / e } else { e.atan() / e };
            assert!(surface.count < MAX_TERMS);
            assert!(
                (surface.area_of(Real(2.0)).0 - (1.0 + (1.0 - f) * (1.0 - f) * ratio)).abs()
                    < 1e-15
            );
        }
    }
}
