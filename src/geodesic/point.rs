//! Where a line ends, and the angles that say so.

use super::Heading;
use crate::lanes::{Angle, Circle, Lanes, Real, Slope, Xyz};

/// A point of a line on the auxiliary sphere, with x toward the meridian of the line's start.
/// Near a pole x and y are mostly rounding, so longitude and azimuth must both come from them.
#[derive(Clone, Copy)]
pub struct AuxiliaryPoint<L> {
    pub at: Xyz<L>,
    pub tangent: Xyz<L>,
}

impl<L: Lanes> AuxiliaryPoint<L> {
    #[inline(always)]
    fn cos2_beta(&self) -> Real<L> {
        self.at.x.mul_add(self.at.x, self.at.y.squared())
    }

    #[inline(always)]
    pub fn cos_beta(&self) -> Real<L> {
        self.cos2_beta().sqrt()
    }

    /// The direction back along the line, scaled by cos β.
    #[inline(always)]
    pub fn backward(&self) -> Heading<L> {
        let (Xyz { x, y, z }, Xyz { x: dx, y: dy, z: dz }) = (self.at, self.tangent);
        let north = z.mul_add(x.mul_add(dx, y * dy), -(self.cos2_beta() * dz));
        Heading { east: y.mul_add(dx, -(x * dy)), north }
    }

    /// The rise and the run of each angle.
    #[inline(always)]
    pub fn legs(&self, f: f64) -> EndAngles<[Real<L>; 2]> {
        let (Xyz { x, y, z }, cos_beta, back) = (self.at, self.cos_beta(), self.backward());
        let lat = [z, cos_beta.mul_add(-f, cos_beta)];
        EndAngles { lat, omega: [y, x], back: [back.east, back.north] }
    }

    #[inline(always)]
    pub fn angles(&self, f: f64) -> EndAngles<Slope<L>> {
        self.legs(f).slopes()
    }
}

/// A point's latitude, ω₁₂ and back azimuth, on their way to being angles.
#[derive(Clone, Copy)]
pub struct EndAngles<T> {
    lat: T,
    omega: T,
    back: T,
}

impl<L: Lanes> EndAngles<[Real<L>; 2]> {
    #[inline(always)]
    pub fn slopes(&self) -> EndAngles<Slope<L>> {
        let Self { lat, omega, back } = *self;
        // The latitude comes last, because it waits for a root.
        EndAngles {
            omega: Slope::signed(omega[0], omega[1]),
            back: Slope::around(back[0], back[1]),
            lat: Slope::right(lat[0], lat[1]),
        }
    }
}

impl<L: Lanes> EndAngles<Slope<L>> {
    #[inline(always)]
    pub fn latitude(&self, circle: &Circle) -> Real<L> {
        self.lat.arctangent().to(circle)
    }

    /// λ₁₂, give or take whole turns.
    #[inline(always)]
    pub fn change_of_longitude(&self, lead: Real<L>) -> Angle<L> {
        self.omega.with(self.omega.excess() - lead).angle()
    }

    #[inline(always)]
    pub fn back_azimuth(&self, circle: &Circle) -> Real<L> {
        self.back.azimuth(circle)
    }
}
