//! A short step of the direct problem, by Legendre's series in its length.
//!
//! | Name | Meaning |
//! | --- | --- |
//! | u, v | the step's northward and eastward parts at its start, over the radius of curvature N |
//! | t, n | tan φ and e′² cos² φ, at the start |
//!
//! A name such as `u2v` is the coefficient of u² v. The series end at the fourth power, since a fifth would cost
//! nearly all that they gain. `tools/coefficients.py` reads these formulas and checks them against quadrature.

use super::short::fraction;
use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Circle, Lanes, Mask, Real, SinCos};

/// The longest step from the equator, in radii. Toward a pole it shrinks nearly as cos φ does.
const REACH: f64 = 8e-4;

/// Whether (lat1, lon1, faz, s) is a short step, and valid.
#[inline(always)]
pub fn is_short<L: Lanes>(a: f64, [lat, lon, faz, s]: [Real<L>; 4], circle: &Circle) -> Mask<L> {
    // With no multiply-add, this is quick before a back end is chosen. The shade keeps the poles out.
    let reach = ((1.0 - 1e-9) - (lat * circle.per_quarter).squared()) * (REACH * a);
    s.abs().lt(reach) & (lon.abs() + faz.abs()).lt(12.0 * circle.quarter)
}

/// A quicker test, which every short step passes.
#[inline(always)]
pub fn may_be_short(a: f64, s: f64) -> bool {
    s.abs() < REACH * a
}

#[derive(Clone, Copy)]
pub struct ShortStep<L> {
    u: Real<L>,
    v: Real<L>,
    t: Real<L>,
    n: Real<L>,
    secant: Real<L>,
}

impl<L: Lanes> ShortStep<L> {
    #[inline(always)]
    pub fn new(ellipsoid: Ellipsoid, lat: SinCos<L>, faz: SinCos<L>, s: Real<L>) -> Self {
        let (e2, secant) = (ellipsoid.e2(), 1.0 / lat.cos);
        let arc = s / ellipsoid.a * lat.sin.squared().mul_add(-e2, 1.0).sqrt();
        let n = lat.cos.squared() * (e2 / (1.0 - e2));
        Self { u: arc * faz.cos, v: arc * faz.sin, t: lat.sin * secant, n, secant }
    }

    /// The changes of latitude, longitude and onward azimuth, in radians.
    #[inline(always)]
    pub fn changes(&self) -> [Real<L>; 3] {
        let Self { u, v, t, n, secant } = *self;
        let (uu, vv, t2) = (u.squared(), v.squared(), t.squared());
        let (nt2, t4) = (n * t2, t2.squared());

        let u3 = n.mul_add(fraction(-1.0, [(5.0, t2)], 2.0), fraction(-1.0, [(1.0, t2)], 2.0)) * n;
        let uv2 = fraction(-1.0, [(-3.0, t2), (-1.0, n), (9.0, nt2)], 6.0);
        let u2v2 = fraction(-4.0, [(-6.0, t2), (13.0, n), (9.0, nt2)], 12.0);
        let v4 = fraction(1.0, [(3.0, t2), (1.0, n), (-9.0, nt2)], 24.0);
        let by_v2 = vv.mul_add(v4, uu.mul_add(u2v2, -0.5));
        let even = vv.mul_add(by_v2, (n * uu) * uu.mul_add(0.5, -1.5));
        let north = t.mul_add(even, u.mul_add(uu.mul_add(u3, vv * uv2), u));

        let u2v = fraction(1.0, [(3.0, t2), (1.0, n)], 3.0);
        let by_ut = uu.mul_add(u2v + 1.0 / 3.0, (-vv).mul_add(u2v, 1.0));
        let more_east = (u * t).mul_add(by_ut, uu.mul_add(u2v, vv * t2 * (-1.0 / 3.0)));

        let u2vt = fraction(5.0, [(6.0, t2), (1.0, n), (-4.0, n.squared())], 6.0);
        let v3t = fraction(-1.0, [(-2.0, t2), (-1.0, n)], 6.0);
        let u3v = fraction(5.0, [(28.0, t2), (24.0, t4), (6.0, n), (8.0, nt2)], 24.0);
        let uv3 = fraction(-1.0, [(-20.0, t2), (-24.0, t4), (-2.0, n), (-8.0, nt2)], 24.0);
        let by_u = uu.mul_add(u3v, vv.mul_add(uv3, fraction(1.0, [(2.0, t2), (1.0, n)], 2.0)));
        let convergence = u.mul_add(by_u, t * uu.mul_add(u2vt, vv.mul_add(v3t, 1.0)));
        [n.mul_add(north, north), v.mul_add(more_east, v) * secant, v * convergence]
    }
}
