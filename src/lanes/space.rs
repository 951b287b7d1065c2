//! Vectors in space, one in each lane.

use super::{Lanes, Mask, Real, SinCos};

#[derive(Clone, Copy)]
pub struct Xyz<L> {
    pub x: Real<L>,
    pub y: Real<L>,
    pub z: Real<L>,
}

impl<L> From<[Real<L>; 3]> for Xyz<L> {
    #[inline(always)]
    fn from([x, y, z]: [Real<L>; 3]) -> Self {
        Self { x, y, z }
    }
}

impl<L> From<Xyz<L>> for [Real<L>; 3] {
    #[inline(always)]
    fn from(Xyz { x, y, z }: Xyz<L>) -> Self {
        [x, y, z]
    }
}

impl<L: Lanes> Xyz<L> {
    /// The same vector in every lane.
    #[inline(always)]
    pub fn splat([x, y, z]: [f64; 3]) -> Self {
        Self { x: x.into(), y: y.into(), z: z.into() }
    }

    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y, z: self.z + other.z }
    }

    #[inline(always)]
    pub fn minus(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y, z: self.z - other.z }
    }

    #[inline(always)]
    pub fn times(self, factor: impl Into<Real<L>>) -> Self {
        let factor = factor.into();
        Self { x: self.x * factor, y: self.y * factor, z: self.z * factor }
    }

    /// Each coordinate times its own factor.
    #[inline(always)]
    pub fn scaled_by(self, by: Self) -> Self {
        Self { x: self.x * by.x, y: self.y * by.y, z: self.z * by.z }
    }

    /// This plus `steps` times a vector.
    #[inline(always)]
    pub fn moved(self, steps: Real<L>, by: Self) -> Self {
        let (x, y) = (steps.mul_add(by.x, self.x), steps.mul_add(by.y, self.y));
        Self { x, y, z: steps.mul_add(by.z, self.z) }
    }

    /// With 0 in place of −0.
    #[inline(always)]
    pub fn unsigned_zeros(self) -> Self {
        Self { x: self.x + 0.0, y: self.y + 0.0, z: self.z + 0.0 }
    }

    #[inline(always)]
    pub fn select(condition: Mask<L>, yes: Self, no: Self) -> Self {
        let (x, y) = (condition.select(yes.x, no.x), condition.select(yes.y, no.y));
        Self { x, y, z: condition.select(yes.z, no.z) }
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> Real<L> {
        self.x.mul_add(other.x, self.y.mul_add(other.y, self.z * other.z))
    }

    #[inline(always)]
    pub fn cross(self, other: Self) -> Self {
        Self {
            x: self.y.mul_add(other.z, -(self.z * other.y)),
            y: self.z.mul_add(other.x, -(self.x * other.z)),
            z: self.x.mul_add(other.y, -(self.y * other.x)),
        }
    }

    /// Its direction and its length, even if the length's square is out of range. That of no length has none.
    #[inline(always)]
    pub fn normalised(self) -> (Self, Real<L>) {
        const LIFT: f64 = f64::from_bits((1023 + 600) << 52);
        let size = self.x.abs().max(self.y.abs()).max(self.z.abs());
        let (is_small, is_large) = (size.lt(1e-100), size.gt(1e120));
        let lifted = self.times(is_small.select(LIFT, is_large.select(1.0 / LIFT, 1.0)));
        let length = lifted.dot(lifted).sqrt();
        (
            lifted.times(1.0 / length),
            length * is_small.select(1.0 / LIFT, is_large.select(LIFT, 1.0)),
        )
    }

    /// Rotated eastward about the z axis.
    #[inline(always)]
    pub fn rotated(self, angle: SinCos<L>) -> Self {
        let SinCos { sin: y, cos: x } = SinCos { sin: self.y, cos: self.x }.plus(angle);
        Self { x, y, ..self }
    }
}
