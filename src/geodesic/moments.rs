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
        ends @ &Ends { q, sigma: SinCos { sin, .. }, .. }: &Ends<L>,
        sigma: Real<L>,
    ) -> Self {
        Self::new(ends, sigma, (ends.heights() - ends.slopes()) * sin, ends.heights() * (q * sin))
    }

    /// Of z, z³, …
    #[inline(always)]
    pub fn odd(track @ &Track { start, end, sigma, .. }: &Track<L>) -> Self {
        let short = (start.z + end.z) * (sigma.sin / (1.0 + sigma.cos));
        let fall = sigma.cos.gt(0.0).select(short, start.slope - end.slope);
        // z₂² − z₁².
        let growth = start.z.mul_add(end.slope, start.slope * end.z) * sigma.sin;
        Self::new(
            &track.ends(),
            0.0.into(),
            fall,
            fall.mul_add(end.z.squared(), growth * end.slope),
        )
    }

    #[inline(always)]
    fn new(ends: &Ends<L>, moment: Real<L>, fall: Real<L>, drag: Real<L>) -> Self {
        Self {
            q: ends.q,
            moment,
            sum: ends.squares(),
            product: ends.heights().squared(),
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
pub struct Height<L> {
    pub z: Real<L>,
    pub slope: Real<L>,
}

impl<L: Lanes> Height<L> {
    /// The height an arc σ further on.
    #[inline(always)]
    pub fn after(self, sigma: SinCos<L>) -> Self {
        Self {
            z: self.z.mul_add(sigma.cos, self.slope * sigma.sin),
            slope: self.slope.mul_add(sigma.cos, -(self.z * sigma.sin)),
        }
    }
}

/// A piece of a great circle on the auxiliary sphere.
#[derive(Clone, Copy)]
pub struct Track<L> {
    pub sin_alpha0: Real<L>,
    pub q: Real<L>,
    pub sigma: SinCos<L>,
    pub start: Height<L>,
    pub end: Height<L>,
}

impl<L: Lanes> Track<L> {
    /// The end comes from rotating the start. Finding its z′ separately would put the noise of a
    /// short line's azimuth into the moments: 40 µm in a line of 4 cm.
    #[inline(always)]
    pub fn new(sin_alpha0: Real<L>, start: Height<L>, sigma: SinCos<L>) -> Self {
        let q = start.slope.mul_add(start.slope, start.z.squared());
        Self { sin_alpha0, q, sigma, start, end: start.after(sigma) }
    }

    #[inline(always)]
    pub fn ends(&self) -> Ends<L> {
        Ends { q: self.q, z: [self.start.z, self.end.z], sigma: self.sigma }
    }
}

/// What the even moments need of a track. They are linear in σ and its sine together, so the two may be given
/// over any common factor.
#[derive(Clone, Copy)]
pub struct Ends<L> {
    pub q: Real<L>,
    pub z: [Real<L>; 2],
    pub sigma: SinCos<L>,
}

impl<L: Lanes> Ends<L> {
    /// z₁ z₂.
    #[inline(always)]
    pub fn heights(&self) -> Real<L> {
        self.z[0] * self.z[1]
    }

    /// z₁² + z₂², rounded alike in either order.
    #[inline(always)]
    pub fn squares(&self) -> Real<L> {
        self.z[0].squared() + self.z[1].squared()
    }

    /// z′₁ z′₂.
    #[inline(always)]
    pub fn slopes(&self) -> Real<L> {
        self.q.mul_add(self.sigma.cos, -self.heights())
    }
}
