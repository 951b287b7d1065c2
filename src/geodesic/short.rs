//! A short line in closed form, by series about its middle latitude φ. They extend Gauss's formulas.
//!
//! | Name | Meaning |
//! | --- | --- |
//! | p, l | the differences of latitude and of longitude, in radians |
//! | s, c | sin² φ and cos² φ |
//! | w | 1 / (1 − e² s), which is (N / a)² |
//! | k, t | e² w, and k s c |
//! | M, N | the radii of curvature along the meridian and across it |
//!
//! A name such as `p4l2` is the coefficient of p⁴ l². The first correction of each series is exact, the second is good
//! to k², and the third is a sphere's. `tools/coefficients.py` reads these formulas and checks them against quadrature.

use super::{Heading, great_circle};
use crate::ellipsoid::Ellipsoid;
use crate::error::Bound;
use crate::lanes::{Circle, Lanes, Mask, Real, cos_of_mean, difference, rough_sin};

/// The most that a short line's latitudes, or its longitudes, differ by: 1.125°, in quarter turns.
const REACH: f64 = 0.0125;
/// No short line is this many radii long.
pub const TOO_LONG: f64 = 0.029;
/// A flatter body than Mars would need more terms in k.
const FLATTEST: f64 = 0.006;

/// Whether the body has short lines.
#[inline(always)]
pub fn suits(ellipsoid: Ellipsoid) -> bool {
    ellipsoid.f.abs() <= FLATTEST
}

/// Whether a pair is short, and valid. Neither end is then on a pole.
#[inline(always)]
pub fn is_short<L: Lanes>([lat1, lon1, lat2, lon2]: [Real<L>; 4], circle: &Circle) -> Mask<L> {
    let (reach, turn, change) = (REACH * circle.quarter, 4.0 * circle.quarter, lon2 - lon1);
    let to_pole = (lat1 + lat2).abs().mul_add(-0.5, circle.quarter);
    let east = change.round_product(0.25 * circle.per_quarter).mul_add(-turn, change);
    (lat2 - lat1).abs().lt(to_pole.min(reach))
        & east.abs().lt(reach)
        & (lon1.abs() + lon2.abs()).le(Bound::LONGITUDE.limit)
}

/// A quicker test, which every short pair passes.
#[inline(always)]
pub fn may_be_short([lat1, _, lat2, _]: [f64; 4], circle: &Circle) -> bool {
    (lat2 - lat1).abs() < REACH * circle.quarter
}

/// p and l. They come first and are exact, so the shortest line has all its digits. For a line that is not short p is
/// NaN, and so is all that follows from it.
#[inline(always)]
pub fn differences<L: Lanes>(
    points @ [lat1, lon1, lat2, lon2]: [Real<L>; 4],
    circle: &Circle,
) -> [Real<L>; 2] {
    let p = is_short(points, circle).select((lat2 - lat1) * circle.to_radians, f64::NAN);
    [p, difference(lon2, lon1, circle)]
}

/// cos φ and w.
#[inline(always)]
pub fn middle<L: Lanes>(
    ellipsoid: Ellipsoid,
    [lat1, _, lat2, _]: [Real<L>; 4],
    circle: &Circle,
) -> [Real<L>; 2] {
    let (cos, e2) = (cos_of_mean(lat1, lat2, circle), ellipsoid.e2());
    [cos, 1.0 / cos.squared().mul_add(e2, 1.0 - e2)]
}

#[derive(Clone, Copy)]
pub struct ShortLine<'c, L> {
    pub ellipsoid: Ellipsoid,
    pub circle: &'c Circle,
    points: [Real<L>; 4],
    cos: Real<L>,
    p: Real<L>,
    l: Real<L>,
    s: Real<L>,
    c: Real<L>,
    w: Real<L>,
    k: Real<L>,
    t: Real<L>,
    n_per_m: Real<L>,
}

impl<'c, L: Lanes> ShortLine<'c, L> {
    #[inline(always)]
    pub fn new(
        ellipsoid: Ellipsoid,
        points: [Real<L>; 4],
        [p, l]: [Real<L>; 2],
        [cos, w]: [Real<L>; 2],
        circle: &'c Circle,
    ) -> Self {
        let (c, s, e2) = (cos.squared(), (-cos).mul_add(cos, 1.0), ellipsoid.e2());
        let (k, n_per_m) = (w * e2, c.mul_add(e2 / (1.0 - e2), 1.0));
        Self { ellipsoid, circle, points, cos, p, l, s, c, w, k, t: w * (s * (c * e2)), n_per_m }
    }

    /// From [`ShortLine::radii_squared`]. On a sphere every call gives that of [`great_circle`], which is as quick.
    #[inline(always)]
    pub fn distance(&self, radii_squared: Real<L>) -> Real<L> {
        let Ellipsoid { a, f } = self.ellipsoid;
        if f == 0.0 {
            self.p
                .is_nan()
                .select(f64::NAN, great_circle::distance_apart(a, self.points, self.circle))
        } else {
            radii_squared.sqrt() * a
        }
    }

    /// The square of the length over `a`.
    #[inline(always)]
    pub fn radii_squared(&self) -> Real<L> {
        let Self { p, l, s, c, w, k, t, n_per_m, .. } = *self;
        let (p2, l2, s2, m_per_n) = (p.squared(), l.squared(), s.squared(), w - k);
        let p4 = fraction(1.0, [(-2.0, s), (5.0, t)], 4.0);
        let p6 = fraction(-1.0, [(2.0, s), (5.0, k), (-40.0, t)], 80.0);
        let p2l2 = fraction(-1.0, [(-2.0, s), (-6.0, t)], 12.0);
        let p4l2k = fraction(-11.0, [(4.0, s), (52.0, s2), (-180.0, t * c)], 720.0);
        let p4l2 = k.mul_add(p4l2k, fraction(-1.0, [(-14.0, s)], 720.0));
        let p2l4t = fraction(-23.0, [(38.0, s), (-30.0, t)], 720.0);
        let p2l4 = t.mul_add(p2l4t, fraction(-1.0, [(-8.0, s), (24.0, s2)], 720.0));
        let l6 = fraction(-3.0, [(4.0, s), (-1.0, t)], 360.0) * n_per_m;
        let p6l2 = fraction(-1.0, [(-62.0, s)], 30240.0);
        let p4l4 = fraction(1.0, [(-16.0, s), (120.0, s2)], 15120.0);
        let p2l6 = fraction(-1.0, [(-32.0, s), (228.0, s2), (-216.0, s2 * s)], 30240.0);
        let l8 = fraction(-17.0, [(52.0, s), (-36.0, s2)], 20160.0);

        let mp2 = m_per_n * p2;
        let north = (k * mp2).mul_add(p2.mul_add(p6, p4), m_per_n);
        let by_l2 = ((s * c) * l2).mul_add(l2.mul_add(l2.mul_add(l8, l6), -1.0 / 12.0), c);
        let by_both = (l2 * p2).mul_add(p2.mul_add(p4l4, l2.mul_add(p2l6, p2l4)), by_l2);
        let east = mp2.mul_add(p2.mul_add(p4l2, (p2 * p2).mul_add(p6l2, p2l2)), by_both);
        (w * l2).mul_add(east, (w * mp2) * north)
    }

    /// The mean of the two ends' onward azimuths.
    #[inline(always)]
    pub fn mean_heading(&self) -> Heading<L> {
        let Self { cos, p, l, s, c, k, t, n_per_m, .. } = *self;
        let (p2, l2, s2) = (p.squared(), l.squared() * n_per_m, s.squared());
        let p2k = fraction(-2.0, [(-1.0, s), (-3.0, t)], 12.0);
        let p4k = k.mul_add(
            fraction(-8.0, [(67.0, s), (31.0, s2)], 1440.0),
            fraction(4.0, [(-19.0, s)], 1440.0),
        );
        let p2l2k = fraction(-32.0, [(-51.0, s), (53.0, s2), (-58.0, t * c)], 1440.0);
        let l4 = t.mul_add(fraction(-4.0, [(2.0, s), (1.0, t)], 120.0), 1.0 / 120.0);
        let p4 =
            p2.mul_add(31.0 / 967680.0, l2.mul_add(7.0 / 69120.0, k.mul_add(p4k, 7.0 / 5760.0)));
        let l4 = l2.mul_add(17.0 / 20160.0, p2.mul_add(1.0 / 2880.0, l4));
        let by_l2 = l2.mul_add(
            l4,
            p2.mul_add(k.mul_add(p2l2k, 1.0 / 288.0), fraction(1.0, [(-1.0, t)], 12.0)),
        );
        let more_east = l2.mul_add(by_l2, p2 * p2.mul_add(p4, k.mul_add(p2k, 1.0 / 24.0)));
        let east = (cos * l) * n_per_m;
        // The nudge makes a line of no length point north.
        Heading { east: east.mul_add(more_east, east), north: p + f64::MIN_POSITIVE }
    }

    /// Half the convergence of the meridians, by which the onward azimuth grows.
    #[inline(always)]
    pub fn half_convergence(&self) -> Real<L> {
        let Self { points: [lat1, _, lat2, _], circle, p, l, s, c, k, t, n_per_m, .. } = *self;
        let (p2, l2, s2, kc) = (p.squared(), l.squared() * n_per_m, s.squared(), k * c);
        let p4 = k.mul_add(fraction(-4.0, [(-116.0, s)], 5760.0), 75.0 / 5760.0);
        let p2l2 = k.mul_add(
            fraction(-2.0, [(-46.0, s), (48.0, s2)], 1440.0),
            fraction(1.0, [(-3.0, s)], 96.0),
        );
        let l4 = fraction(2.0, [(-3.0, s), (-3.0, t)], 240.0);
        let by_l2 = p2.mul_add(p2l2, c * l2.mul_add(l4, 1.0 / 12.0));
        let higher_terms = l2.mul_add(by_l2, p2 * p2.mul_add(p4, fraction(3.0, [(2.0, kc)], 24.0)));
        let leading = (l * 0.5) * rough_sin((lat1 + lat2) * (0.5 * circle.to_radians));
        leading.mul_add(higher_terms, leading)
    }

    /// σ₁₂ and ω₁₂. Along any line a dσ / ds and dω / dλ are both 1 / ((1 − f) √w), so these are means of that.
    #[inline(always)]
    pub fn on_auxiliary_sphere(&self) -> [Real<L>; 2] {
        let (Self { p, l, s, w, k, t, n_per_m, .. }, f) = (*self, self.ellipsoid.f);
        let (p2, l2, s2) = (p.squared(), l.squared() * n_per_m, s.squared());
        let rate = 1.0 / (w.sqrt() * (1.0 - f));

        let p4 = fraction(12.0, [(-24.0, s), (-33.0, k), (468.0, t)], 5760.0);
        let p2l2 = fraction(-2.0, [(8.0, s), (24.0, s2), (-37.0, t), (58.0, t * s)], 1440.0);
        let by_p2 = l2.mul_add(p2l2, p2.mul_add(p4, fraction(-1.0, [(2.0, s), (-7.0, t)], 24.0)));
        let by_l2 = l2.mul_add(fraction(-9.0, [(14.0, s), (4.0, t)], 720.0), -1.0 / 12.0);
        let sigma = (k * p2).mul_add(by_p2, (t * l2) * by_l2).mul_add(rate, rate);

        let p4 = fraction(-4.0, [(-56.0, s), (-17.0, k), (152.0, k * s), (-124.0, t)], 5760.0);
        let p2l2 = fraction(-2.0, [(-16.0, s), (48.0, s2), (-13.0, t), (58.0, t * s)], 1440.0);
        let by_p2 = l2.mul_add(p2l2, p2.mul_add(p4, fraction(-1.0, [(-2.0, s), (-3.0, t)], 24.0)));
        let by_l2 = l2.mul_add(fraction(-3.0, [(4.0, s), (2.0, t)], 240.0), -1.0 / 12.0);
        let omega = (k * p2).mul_add(by_p2, (t * l2) * by_l2).mul_add(rate, rate);
        [self.radii_squared().sqrt() * sigma, l * omega]
    }
}

/// (constant + Σ factor × variable) / denominator.
#[inline(always)]
pub(super) fn fraction<L: Lanes, const N: usize>(
    constant: f64,
    terms: [(f64, Real<L>); N],
    denominator: f64,
) -> Real<L> {
    let mut sum = Real::from(constant / denominator);
    for i in 0..N {
        sum = terms[i].1.mul_add(terms[i].0 / denominator, sum);
    }
    sum
}
