//! The share of the Sun's disc that a position sees.
//!
//! With the body scaled to a sphere, it fills a cone of half-angle α. The Sun fits in one of half-angle β, whose axis
//! is θ away. The position is surely lit if θ > α + β, and surely dark if θ < α − β. Squared, the cosines of those angles
//! need only products. What they leave in doubt goes to [`penumbra`](super::penumbra).

use super::penumbra;
use super::visible::{SHALLOW, SLACK, dot};
use crate::array::{Columns, Hard, Input, Kernel, Output, Quantity, Run, Shortcut, splat};
use crate::error::{Bound, Error};
use crate::frame::cartesian::{Cartesian, Triaxial};
use crate::lanes::{Lanes, Mask, Real, Xyz, seldom};
use crate::refusal::Refusal;
use crate::solver::Solver;

impl Triaxial {
    /// The share of a uniformly bright sphere's disc that is [visible](Triaxial::visible) from a position: exactly 0 in
    /// the umbra and 1 in the open. Between those it is within 1e-4, for a disc of up to 1° in radius.
    #[inline(always)]
    pub fn sunlight(
        &self,
        [x, y, z]: Cartesian,
        [sun_x, sun_y, sun_z]: Cartesian,
        sun_radius: f64,
    ) -> Result<f64, Error> {
        let given = [x, y, z, sun_x, sun_y, sun_z, sun_radius];
        Sunlight(*self).single(self.executor.backend(), given).map(|[lit]| lit)
    }

    /// [`Triaxial::sunlight`] for columns of `[x, y, z, sun_x, sun_y, sun_z, sun_radius]`.
    pub fn sunlight_columns(&self, given: [Input; 7], lit: Option<Output>) -> Result<(), Error> {
        let outputs = &mut [lit];
        let columns = &mut Columns::new(&given, outputs, [Quantity::Unbounded], self.unit)?;
        self.executor.apply(&Sunlight(*self), columns)
    }
}

impl Solver {
    /// As [`Triaxial::sunlight`].
    ///
    /// ```
    /// use geodarc::{Ellipsoid, Solver, Unit};
    ///
    /// let earth = Solver::new(Ellipsoid::WGS84_KM, Unit::Degrees)?;
    /// let lit = earth.sunlight([-3000.0, 6378.3, 0.0], [1.496e8, 0.0, 0.0], 695_700.0)?;
    /// assert_eq!((100.0 * lit).round(), 50.0);
    /// # Ok::<(), geodarc::Error>(())
    /// ```
    #[inline(always)]
    pub fn sunlight(&self, at: Cartesian, sun: Cartesian, sun_radius: f64) -> Result<f64, Error> {
        self.triaxial().sunlight(at, sun, sun_radius)
    }

    /// As [`Triaxial::sunlight_columns`].
    pub fn sunlight_columns(&self, given: [Input; 7], lit: Option<Output>) -> Result<(), Error> {
        self.triaxial().sunlight_columns(given, lit)
    }
}

/// From a position, the Sun's and its radius to the share. Its hard lanes are those in doubt.
pub(crate) struct Sunlight(Triaxial);

impl Sunlight {
    #[inline(always)]
    pub fn new(on: Triaxial) -> Self {
        Self(on)
    }
}

impl Kernel<7, 1> for Sunlight {
    const GRAIN: usize = 131_072;
    const BUNDLED: bool = false;
    const HARD: Hard = Hard::OneByOne;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 7] {
        [self.0.body.length_bound(); 7]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [x, y, z, far @ .., size]: [Real<L>; 7]) -> ([Real<L>; 1], Mask<L>) {
        let [a, b, c] = self.0.body.semiaxes;
        let (scales @ [u, v, w], radius) = ([b * c, a * c, a * b], a * b * c);
        let (most, least) = (Lanes::max(u, Lanes::max(v, w)), Lanes::min(u, Lanes::min(v, w)));
        let (at, radius2, size) = (Xyz { x, y, z }, radius * radius, size * most);
        let way = Xyz::from(far).minus(at).scaled_by(Xyz::splat(scales));
        let at = at.scaled_by(Xyz::splat(scales));
        let (at2, way2, inward, size2) = (dot(at, at), dot(way, way), -dot(at, way), size * size);

        // Times the two distances, these are cos θ, sin α sin β, and the square of cos α cos β.
        let (product, mut sines) = (at2 * way2, size * radius);
        let mut cosines2 = (at2 - radius2) * (way2 - size2);
        let is_under = at2.lt(radius2);
        let mut is_judged = way2.gt((at2 + size2) * 9.0) & Real::from(0.0).le(size);
        if is_under.any() {
            seldom();
            // There the horizon is the limb, and it leans from this sphere's by less than `tilt`.
            let tilt = (most / least) * (most / least) - 1.0;
            sines = sines + is_under.keep(product.sqrt() * tilt);
            cosines2 = (!is_under).keep(cosines2);
            is_judged = is_judged & at2.gt(SHALLOW * SHALLOW * radius2);
        }
        let (near, far) = (inward + sines, inward - sines);
        let is_lit = (near * near.abs() + product * SLACK).lt(cosines2);
        let is_dark =
            (far * far.abs() - product * SLACK).gt(cosines2) & (size2 * at2).lt(way2 * radius2);
        let is_in_range = Real::from(radius2).gt(1e-90) & way2.lt(1e100);
        ([is_lit.keep(1.0)], !(is_judged & is_in_range & (is_lit | is_dark)))
    }

    #[cold]
    fn solve_alone(&self, [x, y, z, sun @ .., size]: [f64; 7]) -> Result<[f64; 1], Refusal> {
        let (body, at) = (&self.0.body, [x, y, z]);
        body.check_depth(0, at).and(body.check_depth(3, sun))?;
        let [from, to] = [at, sun].map(|position| body.scaled::<f64>(Xyz::splat(position)));
        let ((ahead, distance), radius) = (to.minus(from).normalised(), body.shrunk(Real(size)));
        if !(0.0..distance.0).contains(&radius.0) {
            return Err(Refusal::of(Error::BadDisc, 6, size));
        }
        Ok([penumbra::lit_share(&body.reduced(), from, ahead, distance.0, radius.0)])
    }
}

impl Shortcut<7, 1> for Sunlight {
    const IS_PLAIN: bool = true;

    /// An answer that is sure comes only from valid input.
    #[inline(always)]
    fn shortcut<L: Lanes>(&self, given: [f64; 7], _: u32) -> Option<[f64; 1]> {
        let ([Real(lit)], is_in_doubt) = self.solve::<f64>(splat(given));
        (!is_in_doubt.any()).then_some([lit])
    }
}
