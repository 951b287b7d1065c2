//! The area of a cell of latitude and longitude.
//!
//! With s = sin φ, a radian of longitude holds a² (1 − e²) ∫ ds / (1 − e² s²)². Its series is
//!
//! ```text
//! a² (1 − e²) (s₂ − s₁) Σ e²ᵏ hₖ (k + 1) / (2k + 1)        hₖ = (s₂²ᵏ⁺¹ − s₁²ᵏ⁺¹) / (s₂ − s₁)
//! ```
//!
//! Both hₖ and s₂ − s₁ can be had with no subtraction, so the thinnest cell keeps its digits.

use crate::array::Quantity::Unbounded;
use crate::array::{Columns, Input, Kernel, Output, Run};
use crate::error::{Bound, Error};
use crate::lanes::{Lanes, Mask, Real, SinCos};
use crate::solver::Solver;

/// The share of the sum at which the terms stop. That takes 8 on the Earth, and 52 at f = −0.2.
const NEGLIGIBLE: f64 = 2e-17;

impl Solver {
    /// The area between two parallels, in either order, over a `width` of longitude of either sign.
    pub fn cell_area(&self, lat1: f64, lat2: f64, width: f64) -> Result<f64, Error> {
        CellArea(self).single(self.executor.backend(), [lat1, lat2, width]).map(|[area]| area)
    }

    /// [`Solver::cell_area`] for columns of `[lat1, lat2, width]`.
    pub fn cell_area_columns(&self, cells: [Input; 3], area: Option<Output>) -> Result<(), Error> {
        self.executor
            .apply(&CellArea(self), &mut Columns::new(&cells, &mut [area], [Unbounded], self.unit)?)
    }
}

struct CellArea<'a>(&'a Solver);

impl Kernel<3, 1> for CellArea<'_> {
    const GRAIN: usize = 65_536;
    const BUNDLED: bool = false;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 3] {
        [self.0.unit.latitude_bound(), self.0.unit.latitude_bound(), Bound::LONGITUDE]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [lat1, lat2, width]: [Real<L>; 3]) -> ([Real<L>; 1], Mask<L>) {
        let (ellipsoid, circle) = (self.0.ellipsoid, self.0.unit.circle());
        let (lat1, lat2) = (lat1.within(circle.quarter), lat2.within(circle.quarter));
        let (one, other) = (SinCos::of_latitude(lat1, circle), SinCos::of_latitude(lat2, circle));
        let half = SinCos::of_latitude((lat2 - lat1).abs() * 0.5, circle);
        let straddles = (one.sin * other.sin).lt(0.0);
        let rise = straddles
            .select((other.sin - one.sin).abs(), (one.cos + other.cos) * half.sin / half.cos);

        // Each of these has its power of e² in it. hₖ₊₁ = s₂² hₖ + s₁²ᵏ⁺¹ (s₁ + s₂).
        let e2 = ellipsoid.e2();
        let (first, second) = (one.sin.squared() * e2, other.sin.squared() * e2);
        let (mut term, mut gain) = (Real::from(1.0), one.sin * (one.sin + other.sin) * e2);
        let (mut sum, mut k, mut size) = (Real::from(0.0), 1.0, e2.abs());
        while (k + 1.0) * size > NEGLIGIBLE {
            (term, gain) = (term.mul_add(second, gain), gain * first);
            sum = term.mul_add((k + 1.0) / (2.0 * k + 1.0), sum);
            (k, size) = (k + 1.0, size * e2.abs());
        }
        let width = width.abs() * (circle.to_radians * (1.0 - e2));
        ([rise.mul_add(sum, rise) * width * ellipsoid.a * ellipsoid.a], Mask::none())
    }
}
