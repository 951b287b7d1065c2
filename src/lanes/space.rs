//! Vectors in space, one in each lane.

use super::{Lanes, Real, SinCos};

#[derive(Clone, Copy)]
pub struct Xyz<L> {
    pub x: Real<L>,
    pub y: Real<L>,
    pub z: Real<L>,
}

impl<L: Lanes> Xyz<L> {
    /// The same vector in every lane.
    #[inline(always)]
    pub fn splat([x, y, z]: [f64; 3]) -> Self {
        Self { x: x.into(), y: y.into(), z: z.into() }
    }

    #[inline(always)]
    pub fn minus(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y, z: self.z - other.z }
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

    /// Its components along three directions.
    #[inline(always)]
    pub fn along(self, [x, y, z]: [[f64; 3]; 3]) -> Self {
        Self {
            x: self.dot(Self::splat(x)),
            y: self.dot(Self::splat(y)),
            z: self.dot(Self::splat(z)),
        }
    }

    /// Turned eastward about the z axis.
    #[inline(always)]
    pub fn turned(self, angle: SinCos<L>) -> Self {
        let SinCos { sin: y, cos: x } = SinCos { sin: self.y, cos: self.x }.plus(angle);
        Self { x, y, ..self }
    }
}
