//! What each method for the inverse problem gives.

use super::{Series, Triangle, great_circle};
use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Circle, Lanes, Mask, Real};

/// A solved inverse problem.
#[derive(Clone, Copy)]
pub struct InverseSolution<L> {
    pub distance: Real<L>,
    pub lead: Real<L>,
    pub triangle: Triangle<L>,
}

impl<L: Lanes> InverseSolution<L> {
    /// The lanes that the plain solver has left for the antipodal one.
    #[inline(always)]
    pub fn is_hard(&self) -> Mask<L> {
        self.distance.is_nan()
    }

    /// On a sphere every call gives the distance of [`great_circle`], which has the fastest way to it.
    #[inline(always)]
    pub fn between(self, series: &Series, points: [Real<L>; 4], circle: &Circle) -> Self {
        let Ellipsoid { a, f } = series.ellipsoid;
        if f == 0.0 {
            Self { distance: great_circle::distance_apart(a, points, circle), ..self }
        } else {
            self
        }
    }
}
