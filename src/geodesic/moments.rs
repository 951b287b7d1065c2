//! The moments Jₖ = ∫ z²ᵏ dσ along a piece of a geodesic.
//!
//! Since z″ = −z, the moments obey a stable recurrence with no trigonometry and no division:
//!
//! ```text
//! J₀ = σ₁₂        2k Jₖ = (2k − 1) q Jₖ₋₁ − [z²ᵏ⁻¹ z′]₁²
//! ```
//!
//! The code carries Mₖ = Jₖ / γₖ, with γₖ = (2k − 1)!! / (2k)!!, which saves a multiplication.

use crate::lanes::{Lanes, Real, SinCos};

/// The recurrence, which serves the odd powers of z as well as the even.
///
/// The fall in the boundary term from start to end has a recurrence too, whose roots are z₁² and z₂².
/// It starts from multiples of sin σ, so a short line loses no digits by subtraction.
pub struct Moments<L> {
    q: Real<L>,
    moment: Real<L>,
    /// z₁² + z₂², and z₁² z₂².
    sum: Real<L>,
    product: Real<L>,
    /// The next boundary term, z′ times a power of z, at the start less that at the end.
    fall: Real<L>,
    /// The fall before that one, times `product`.
    drag: Real<L>,
}

impl<L: Lanes> Moments<L> {
    /// Of z², z⁴, …
    #[inline(always)]
    pub fn even(
        limits @ &Limits { q, sigma: SinCos { sin, .. }, .. }: &Limits<L>,
        sigma: Real<L>,
    ) -> Self {
        Self::new(
            limits,
            sigma,
            (limits.z_product() - limits.dz_product()) * sin,
            limits.z_product() * (q * sin),
        )
    }

    /// Of z, z³, …
    #[inline(always)]
    pub fn odd(auxiliary @ &AuxiliaryArc { start, end, sigma, .. }: &AuxiliaryArc<L>) -> Self {
        let short = (start.z + end.z) * (sigma.sin / (1.0 + sigma.cos));
        let fall = sigma.cos.gt(0.0).select(short, start.dz - end.dz);
        // z₂² − z₁².
        let growth = start.z.mul_add(end.dz, start.dz * end.z) * sigma.sin;
        Self::new(
            &auxiliary.limits(),
            0.0.into(),
            fall,
            fall.mul_add(end.z.squared(), growth * end.dz),
        )
    }

    #[inline(always)]
    fn new(limits: &Limits<L>, moment: Real<L>, fall: Real<L>, drag: Real<L>) -> Self {
        Self {
            q: limits.q,
            moment,
            sum: limits.z_squares(),
            product: limits.z_product().squared(),
            fall,
            drag,
        }
    }

    /// What [`Moments::next`] last gave.
    #[inline(always)]
    pub fn last(&self) -> Real<L> {
        self.moment
    }

    #[inline(always)]
    pub fn next(&mut self, boundary_weight: f64) -> Real<L> {
        self.moment = self.moment.mul_add(self.q, self.fall * boundary_weight);
        (self.fall, self.drag) =
            (self.fall.mul_add(self.sum, -self.drag), self.fall * self.product);
        self.moment
    }
}

/// z and z′ at one point of a line.
#[derive(Clone, Copy)]
pub struct SinBeta<L> {
    pub z: Real<L>,
    pub dz: Real<L>,
}

impl<L: Lanes> SinBeta<L> {
    /// Their values an arc σ further on.
    #[inline(always)]
    pub fn after(self, sigma: SinCos<L>) -> Self {
        Self {
            z: self.z.mul_add(sigma.cos, self.dz * sigma.sin),
            dz: self.dz.mul_add(sigma.cos, -(self.z * sigma.sin)),
        }
    }
}

/// A piece of a great circle on the auxiliary sphere.
#[derive(Clone, Copy)]
pub struct AuxiliaryArc<L> {
    pub sin_alpha0: Real<L>,
    pub q: Real<L>,
    pub sigma: SinCos<L>,
    pub start: SinBeta<L>,
    pub end: SinBeta<L>,
}

impl<L: Lanes> AuxiliaryArc<L> {
    /// The end comes from rotating the start. Finding its z′ separately would put the noise of a
    /// short line's azimuth into the moments: 40 µm in a line of 4 cm.
    #[inline(always)]
    pub fn new(sin_alpha0: Real<L>, start: SinBeta<L>, sigma: SinCos<L>) -> Self {
        let q = start.dz.mul_add(start.dz, start.z.squared());
        Self { sin_alpha0, q, sigma, start, end: start.after(sigma) }
    }

    #[inline(always)]
    pub fn limits(&self) -> Limits<L> {
        Limits { q: self.q, z: [self.start.z, self.end.z], sigma: self.sigma }
    }
}

/// What the even moments need of an arc: the limits of their integrals. They are linear in σ and its sine together, so the two may be given
/// over any common factor.
#[derive(Clone, Copy)]
pub struct Limits<L> {
    pub q: Real<L>,
    pub z: [Real<L>; 2],
    pub sigma: SinCos<L>,
}

impl<L: Lanes> Limits<L> {
    /// z₁ z₂.
    #[inline(always)]
    pub fn z_product(&self) -> Real<L> {
        self.z[0] * self.z[1]
    }

    /// z₁² + z₂², rounded alike in either order.
    #[inline(always)]
    pub fn z_squares(&self) -> Real<L> {
        self.z[0].squared() + self.z[1].squared()
    }

    /// z′₁ z′₂.
    #[inline(always)]
    pub fn dz_product(&self) -> Real<L> {
        self.q.mul_add(self.sigma.cos, -self.z_product())
    }
}
