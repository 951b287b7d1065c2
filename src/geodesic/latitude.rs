//! A point's latitude on the auxiliary sphere.

use super::TINY;
use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Circle, Lanes, Mask, Real, flattened_tangent};

/// Between cos β at the double nearest to a pole, in either unit, and at the next double.
const ON_POLE: f64 = 1.5e-16;

/// The reduced latitude β, where tan β = (1 − f) tan φ.
#[derive(Clone, Copy)]
pub struct Latitude<L> {
    pub sin: Real<L>,
    /// Positive even at a pole, which makes a pole the limit along its meridian.
    pub cos: Real<L>,
}

impl<L: Lanes> Latitude<L> {
    /// A latitude beyond a pole counts as the pole.
    #[inline(always)]
    pub fn reduce(ellipsoid: Ellipsoid, lat: Real<L>, circle: &Circle) -> Self {
        Self::reduce_inside(ellipsoid, lat.within(circle.quarter), circle)
    }

    /// For one that is not.
    #[inline(always)]
    pub fn reduce_inside(ellipsoid: Ellipsoid, lat: Real<L>, circle: &Circle) -> Self {
        let [rise, run] = flattened_tangent(lat, ellipsoid.f, TINY, circle);
        let scale = 1.0 / rise.hypot(run);
        Self { sin: rise * scale, cos: run * scale }
    }

    /// The same `[sin, cos]` in every lane.
    #[inline(always)]
    pub fn splat([sin, cos]: [f64; 2]) -> Self {
        Self { sin: Real::from(sin), cos: Real::from(cos) }
    }

    #[inline(always)]
    pub fn is_pole(&self) -> Mask<L> {
        self.cos.lt(ON_POLE)
    }

    /// ds / (b dσ) = √(1 + e′² z²), where sin β = z.
    #[inline(always)]
    pub fn stretch_at(ellipsoid: Ellipsoid, z: Real<L>) -> Real<L> {
        (z * ellipsoid.second_e2()).mul_add(z, 1.0).sqrt()
    }

    #[inline(always)]
    pub fn select(condition: Mask<L>, yes: &Self, no: &Self) -> Self {
        Self { sin: condition.select(yes.sin, no.sin), cos: condition.select(yes.cos, no.cos) }
    }
}
