//! Vincenty's inverse solution (1975), with his second iteration for nearly antipodal points.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::exact::solved;
use super::{Inverse, Kind, PATIENCE, check_ellipsoid, check_finite, latitude};
use crate::ellipsoid::Ellipsoid;
use crate::error::Error;

const TOLERANCE: f64 = 1e-14;
/// Divisors are kept at least this large.
const LEAST: f64 = 1e-15;

/// The geodesic from latitude `b1` and longitude `l1` to `b2`, `l2`, on the ellipsoid with
/// equatorial radius `a` and reciprocal flattening `rf`. It is good to about 0.1 mm on the Earth.
///
/// An `rf` of 0 or infinity is a sphere. Where the original would not finish, the answer is the
/// geodesic solver's.
#[inline]
pub fn inverse(a: f64, rf: f64, b1: f64, l1: f64, b2: f64, l2: f64) -> Result<Inverse, Error> {
    let rf = if rf == 0.0 { f64::INFINITY } else { rf };
    check_ellipsoid(a, 1.0 / rf)?;
    let (b1, b2) = (latitude(b1)?, latitude(b2)?);
    check_finite(&[l1, l2])?;
    match Problem::new(a, rf, b1, b2, l2 - l1).long_line() {
        Some(found) if !(found.faz + found.baz + found.s).is_nan() => Ok(found),
        _ => rescue(Ellipsoid::new(a, 1.0 / rf), [b1, l1, b2, l2]),
    }
}

/// The same series with fewer iterations and calls to libm, so only the last bits differ. HELINV and INVER1
/// are quicker than INVERS, and have no bits of its to keep.
pub(super) fn quick_inverse(
    Ellipsoid { a, f }: Ellipsoid,
    [b1, l1, b2, l2]: [f64; 4],
) -> Result<Inverse, Error> {
    let is_usual = check_ellipsoid(a, f).is_ok() && b1.abs() <= FRAC_PI_2 && b2.abs() <= FRAC_PI_2;
    let reduced = |lat: f64| {
        let (sin, cos) = lat.sin_cos();
        let rise = (1.0 - f) * sin;
        let per_length = 1.0 / (rise * rise + cos * cos).sqrt();
        (rise * per_length, cos * per_length)
    };
    is_usual
        .then(|| Problem::between(a, 1.0 / f, [reduced(b1), reduced(b2)], l2 - l1).by_rotations())
        .flatten()
        .map_or_else(|| inverse(a, 1.0 / f, b1, l1, b2, l2), Ok)
}

#[cold]
#[inline(never)]
fn rescue(ellipsoid: Ellipsoid, points: [f64; 4]) -> Result<Inverse, Error> {
    solved(ellipsoid, points).map(|found| Inverse { it: PATIENCE + 1, ..found })
}

/// The givens, with the reduced latitudes U₁ and U₂.
struct Problem {
    a: f64,
    rf: f64,
    axis_ratio: f64,
    sin1: f64,
    cos1: f64,
    sin2: f64,
    cos2: f64,
    longitude: f64,
}

/// The arc σ on the auxiliary sphere.
#[derive(Clone, Copy)]
struct SinCosSigma {
    sin: f64,
    cos: f64,
}

/// A trial geodesic. α is its azimuth at the equator, and σₘ the arc from there to its midpoint.
struct Trial {
    arc: SinCosSigma,
    sigma: f64,
    cos2_alpha: f64,
    cos_2m: f64,
    /// (λ − L) / sin α, where L is the difference of longitude on the ellipsoid.
    longitude_integral: f64,
}

/// The last two iterates.
struct History {
    last: f64,
    before: f64,
}

impl History {
    /// Records `next`, damped if the iteration has begun to oscillate.
    fn accept(&mut self, mut next: f64, it: i32) -> f64 {
        if (next - self.last) * (self.last - self.before) < 0.0 && it > 5 {
            next = (2.0 * next + 3.0 * self.last + self.before) / 6.0;
        }
        *self = Self { last: next, before: self.last };
        next
    }
}

impl Problem {
    fn new(a: f64, rf: f64, lat1: f64, lat2: f64, longitude: f64) -> Self {
        let axis_ratio = 1.0 - 1.0 / rf;
        // The two points go step by step together, so that the processor overlaps their calls.
        let (tan1, tan2) = (lat1.tan(), lat2.tan());
        let (u1, u2) = ((axis_ratio * tan1).atan(), (axis_ratio * tan2).atan());
        Self::between(a, rf, [u1.sin_cos(), u2.sin_cos()], longitude)
    }

    fn between(a: f64, rf: f64, reduced: [(f64, f64); 2], mut longitude: f64) -> Self {
        let [(sin1, cos1), (sin2, cos2)] = reduced;
        if longitude > PI {
            longitude -= TAU;
        }
        if longitude < -PI {
            longitude += TAU;
        }
        Self { a, rf, axis_ratio: 1.0 - 1.0 / rf, sin1, cos1, sin2, cos2, longitude }
    }

    /// Iterates on λ, until it converges or passes ±π.
    fn long_line(&self) -> Option<Inverse> {
        let mut lam = self.longitude;
        let mut history = History { last: lam, before: lam };
        for it in 1..=PATIENCE {
            let (sin_lam, cos_lam) = lam.sin_cos();
            let arc = self.arc(sin_lam, cos_lam);
            let sin_alpha = self.cos1 * self.cos2 * sin_lam / off_zero(arc.sin);
            let trial = self.trial(arc, None, sin_alpha);
            lam = self.longitude + trial.longitude_integral * sin_alpha;
            if !unsettled(lam - history.last) {
                return Some(self.finish(
                    &trial,
                    self.azimuths(sin_lam, cos_lam),
                    it,
                    lam,
                    Kind::LongLine,
                ));
            }
            if lam.abs() > PI {
                return self.antipodal(it);
            }
            lam = history.accept(lam, it);
        }
        None
    }

    /// [`Problem::long_line`] for a line that settles soon. λ and σ stay so near their first values that short
    /// series give their changes.
    fn by_rotations(&self) -> Option<Inverse> {
        const NEAR: f64 = 0.02;
        let (sin_l, cos_l) = self.longitude.sin_cos();
        let first = self.arc(sin_l, cos_l);
        let first_sigma = first.sin.atan2(first.cos);
        let (mut arc, mut sin_lam, mut cos_lam, mut lead) = (first, sin_l, cos_l, 0.0);
        let (f, mut before) = (1.0 / self.rf, [0.0; 2]);
        for it in 1..=8 {
            let x = arc.sin * first.cos - arc.cos * first.sin;
            let more = x + x * x * x * (1.0 / 6.0 + x * x * (3.0 / 40.0 + x * x * (5.0 / 112.0)));
            let sin_alpha = self.cos1 * self.cos2 * sin_lam / off_zero(arc.sin);
            let trial = self.trial_by(|x| x * f, arc, Some(first_sigma + more), sin_alpha);
            let next = trial.longitude_integral * sin_alpha;
            let (lam, miss) = (self.longitude + next, next - lead);
            (next.abs() < NEAR && lam.abs() <= PI).then_some(())?;
            if !unsettled(miss) {
                return Some(self.finish(
                    &trial,
                    self.azimuths(sin_lam, cos_lam),
                    it,
                    lam,
                    Kind::LongLine,
                ));
            }
            // The secant gains twice the digits of a plain step. Where that is a slow one, the line is nearly antipodal.
            let gain = if it == 1 { 1.0 } else { (lead - before[0]) / (before[1] - miss) };
            let y = lead + miss * gain;
            (0.9..1.1).contains(&gain).then_some(())?;
            let y2 = y * y;
            before = [lead, miss];
            let sin = y + y * y2 * (-1.0 / 6.0 + y2 * (1.0 / 120.0 - y2 * (1.0 / 5040.0)));
            let versine = y2 * (0.5 + y2 * (-1.0 / 24.0 + y2 * (1.0 / 720.0)));
            sin_lam = sin_l + (cos_l * sin - sin_l * versine);
            cos_lam = cos_l - (sin_l * sin + cos_l * versine);
            (arc, lead) = (self.arc(sin_lam, cos_lam), y);
        }
        None
    }

    #[inline(always)]
    fn azimuths(&self, sin_lam: f64, cos_lam: f64) -> [f64; 2] {
        let south = self.sin1 * self.cos2 - self.cos1 * self.sin2 * cos_lam;
        [(self.cos2 * sin_lam).atan2(self.north(cos_lam)), (-(self.cos1 * sin_lam)).atan2(south)]
    }

    /// Iterates on sin α, from the line over the pole.
    fn antipodal(&self, iterations_spent: i32) -> Option<Inverse> {
        let mut lam = if self.longitude < 0.0 { -PI } else { PI };
        let sigma = PI - ((self.sin1 / self.cos1).atan() + (self.sin2 / self.cos2).atan()).abs();
        let (sin, cos) = sigma.sin_cos();
        let mut trial = self.trial(SinCosSigma { sin, cos }, Some(sigma), 0.0);
        let mut history = History { last: 2.0, before: 2.0 };
        for it in iterations_spent + 1..=PATIENCE {
            let sin_alpha = history.accept((lam - self.longitude) / trial.longitude_integral, it);
            let sin_lam = sin_alpha * trial.arc.sin / (self.cos1 * self.cos2);
            let cos_lam = -(1.0 - sin_lam * sin_lam).abs().sqrt();
            lam = sin_lam.atan2(cos_lam);
            let next = self.trial(self.arc(sin_lam, cos_lam), None, sin_alpha);
            if !unsettled(sin_alpha - history.before) {
                let sin_faz = sin_alpha / self.cos1;
                let cos_faz = (1.0 - sin_faz * sin_faz).sqrt();
                let cos_faz = if self.north(cos_lam) < 0.0 { -cos_faz } else { cos_faz };
                let south = self.sin1 * next.arc.sin - self.cos1 * next.arc.cos * cos_faz;
                let azimuths = [sin_faz.atan2(cos_faz), (-sin_alpha).atan2(south)];
                // The original leaves its loop before it updates cos 2σₘ.
                let last = Trial { cos_2m: trial.cos_2m, ..next };
                return Some(self.finish(&last, azimuths, it, lam, Kind::Antipodal));
            }
            trial = next;
        }
        None
    }

    /// sin σ cos α₁.
    fn north(&self, cos_lam: f64) -> f64 {
        self.cos1 * self.sin2 - self.sin1 * self.cos2 * cos_lam
    }

    fn arc(&self, sin_lam: f64, cos_lam: f64) -> SinCosSigma {
        let (east, north) = (self.cos2 * sin_lam, self.north(cos_lam));
        let sin = (east * east + north * north).sqrt();
        let cos = self.sin1 * self.sin2 + self.cos1 * self.cos2 * cos_lam;
        SinCosSigma { sin, cos }
    }

    #[inline(always)]
    fn trial(&self, arc: SinCosSigma, sigma: Option<f64>, sin_alpha: f64) -> Trial {
        self.trial_by(|x| x / self.rf, arc, sigma, sin_alpha)
    }

    #[inline(always)]
    fn trial_by(
        &self,
        times_f: impl Fn(f64) -> f64,
        arc: SinCosSigma,
        sigma: Option<f64>,
        sin_alpha: f64,
    ) -> Trial {
        let cos2_alpha = 1.0 - sin_alpha * sin_alpha;
        let cos_2m = arc.cos - 2.0 * (self.sin1 * self.sin2 / off_zero(cos2_alpha));
        let c = times_f((times_f(-3.0 * cos2_alpha + 4.0) + 4.0) * cos2_alpha) / 16.0;
        let periodic = ((2.0 * (cos_2m * cos_2m) - 1.0) * arc.cos * c + cos_2m) * arc.sin * c;
        // The arctangent comes last, so that it runs while the divisions above finish.
        let sigma = sigma.unwrap_or_else(|| arc.sin.atan2(arc.cos));
        Trial {
            arc,
            sigma,
            cos2_alpha,
            cos_2m,
            longitude_integral: times_f((periodic + sigma) * (1.0 - c)),
        }
    }

    /// The distance, by Helmert's expansion.
    fn distance(&self, &Trial { arc, sigma, cos2_alpha, cos_2m, .. }: &Trial) -> f64 {
        let second_e2 = 1.0 / (self.axis_ratio * self.axis_ratio) - 1.0;
        let root = (1.0 + second_e2 * cos2_alpha).sqrt();
        let k1 = (root - 1.0) / (root + 1.0);
        let big_a = (1.0 + k1 * k1 / 4.0) / (1.0 - k1);
        let big_b = k1 * (1.0 - 0.375 * k1 * k1);
        let cos2_2m = cos_2m * cos_2m;
        let third =
            big_b / 6.0 * cos_2m * (4.0 * (arc.sin * arc.sin) - 3.0) * (4.0 * cos2_2m - 3.0);
        let second = big_b / 4.0 * (arc.cos * (2.0 * cos2_2m - 1.0) - third);
        self.axis_ratio * self.a * big_a * (sigma - big_b * arc.sin * (cos_2m + second))
    }

    fn finish(&self, trial: &Trial, azimuths: [f64; 2], it: i32, lam: f64, kind: Kind) -> Inverse {
        let [faz, baz] =
            azimuths.map(|azimuth| if azimuth < 0.0 { azimuth + TAU } else { azimuth });
        Inverse { faz, baz, s: self.distance(trial), it, sig: trial.sigma, lam, kind }
    }
}

/// False for NaN, which ends the iteration.
fn unsettled(change: f64) -> bool {
    change.abs() >= TOLERANCE
}

fn off_zero(divisor: f64) -> f64 {
    // A predicted branch keeps the test off the iteration's chain of dependent operations.
    #[cold]
    #[inline(never)]
    fn least(sign: f64) -> f64 {
        LEAST.copysign(sign)
    }
    if divisor.abs() < LEAST { least(divisor) } else { divisor }
}
