//! A point's latitude on the auxiliary sphere.

use super::TINY;
use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Circle, Lanes, Mask, Real, SinCos};

/// The reduced latitude β, where tan β = (1 − f) tan φ.
#[derive(Clone, Copy)]
pub struct Latitude<L> {
    /// |φ| as given, which orders two points exactly.
    pub size: Real<L>,
    pub sin: Real<L>,
    /// Positive even at a pole, which makes a pole the limit along its meridian.
    pub cos: Real<L>,
    /// ds / (b dσ) = √(1 + e′² sin² β).
    pub stretch: Real<L>,
}

impl<L: Lanes> Latitude<L> {
    #[inline(always)]
    pub fn reduce(ellipsoid: Ellipsoid, lat: Real<L>, circle: &Circle) -> Self {
        let phi = SinCos::of_latitude(lat, circle);
        let e2 = ellipsoid.e2();
        let stretch = (phi.sin.squared() * e2).per_root_of_complement(e2);
        Self {
            size: lat.abs(),
            sin: phi.sin.mul_add(-ellipsoid.f, phi.sin) * stretch,
            cos: phi.cos.max(TINY) * stretch,
            stretch,
        }
    }

    /// The stretch where sin β = z.
    #[inline(always)]
    pub fn stretch_at(ellipsoid: Ellipsoid, z: Real<L>) -> Real<L> {
        (z * ellipsoid.second_e2()).mul_add(z, 1.0).sqrt()
    }

    #[inline(always)]
    pub fn from_fields([size, sin, cos, stretch]: [Real<L>; 4]) -> Self {
        Self { size, sin, cos, stretch }
    }

    #[inline(always)]
    pub fn select(condition: Mask<L>, yes: &Self, no: &Self) -> Self {
        Self {
            size: condition.select(yes.size, no.size),
            sin: condition.select(yes.sin, no.sin),
            cos: condition.select(yes.cos, no.cos),
            stretch: condition.select(yes.stretch, no.stretch),
        }
    }
}
