//! What every method for the inverse problem gives.

use super::{Heading, Series, TINY, Triangle, great_circle};
use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Angle, Circle, Lanes, Real, SinCos};

/// A solved inverse problem.
#[derive(Clone, Copy)]
pub struct Geodesic<L> {
    pub distance: Real<L>,
    pub lead: Real<L>,
    pub triangle: Triangle<L>,
}

impl<L: Lanes> Geodesic<L> {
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

    #[inline(always)]
    pub(super) fn zero() -> Self {
        let (zero, turn) = (Real::from(0.0), SinCos::zero());
        let heading = Heading { east: zero, north: zero };
        Self {
            distance: zero,
            lead: zero,
            triangle: Triangle { omega: turn, sigma: turn, start: heading, end: heading },
        }
    }
}

/// `a` times `arc`.
#[inline(always)]
pub(super) fn length<L: Lanes>(a: f64, arc: Angle<L>) -> Real<L> {
    beyond_a_pole(a, arc.arc_length(a))
}

/// The distance, but 0 for a pole and the same pole on another meridian.
#[inline(always)]
pub(super) fn beyond_a_pole<L: Lanes>(a: f64, distance: Real<L>) -> Real<L> {
    distance.gt(10.0 * TINY * a).keep(distance)
}
