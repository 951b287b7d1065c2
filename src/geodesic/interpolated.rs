//! One geodesic, prepared for many points.
//!
//! Let τ be the distance from the equator, scaled to gain 2π in a circuit as σ does. Then σ − τ, and
//! the longitude integral less its mean growth, are each sin τ cos τ times a smooth function of cos 2τ. Polynomials
//! through a few values of those two functions replace the direct problem's iteration.

use std::f64::consts::FRAC_PI_2;

use super::direct::{GeodesicLine, in_radii};
use super::series::Integrals;
use super::{AuxiliaryArc, Series, SinBeta, TINY};
use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Circle, Lanes, Real, SinCos};

/// The Earth takes the least, and f = 0.2 takes 21.
const TERMS: std::ops::RangeInclusive<usize> = 5..=22;

/// A line, with its arc and its lead as functions of distance.
pub struct InterpolatedLine {
    ellipsoid: Ellipsoid,
    line: GeodesicLine<f64>,
    /// τ₁₂ / (s / a) − 1.
    excess: f64,
    /// The lead's mean growth with τ.
    drift: f64,
    /// sin τ and cos τ at the start.
    phase: SinCos<f64>,
    /// The periodic parts of σ and of the lead.
    waves: Waves,
    waves_at_start: [f64; 2],
}

impl InterpolatedLine {
    #[inline(always)]
    pub fn new(ellipsoid: Ellipsoid, line: GeodesicLine<f64>) -> Self {
        let AuxiliaryArc { sin_alpha0, q, start, .. } = line.auxiliary_arc(SinCos::zero());
        let sampler = Sampler::new(ellipsoid, sin_alpha0, q.sqrt());

        // Samples are taken at chosen values of σ, not of τ, so there is nothing to solve for.
        let count = terms_for(ellipsoid.f);
        let mut waves = Waves { count, coefficients: [[0.0; 2]; _] };
        let mut abscissae = [0.0; *TERMS.end()];
        for i in 0..count {
            let sigma = Real((i as f64 + 0.5) * (FRAC_PI_2 / count as f64));
            let (phase, [arc, lead]) = sampler.at(SinCos::of(sigma, &Circle::RADIANS));
            let (factor, abscissa) = Waves::variables(phase);
            abscissae[i] = abscissa.0;
            waves.coefficients[i] = [(arc / factor).0, (lead / factor).0];
        }
        waves.interpolate(&abscissae);

        // On the equator the start may have any phase.
        let size = sampler.node.dz.max(TINY);
        let (phase, _) = sampler.at(SinCos { sin: start.z / size, cos: start.dz / size });
        let Sampler { mean, tau_per_radius, .. } = sampler;
        let [arc, lead] = waves.at(phase);
        // Every circuit multiplies the error of this quotient, so a step of Newton's corrects it.
        let rough = -mean.length * tau_per_radius;
        let excess =
            rough.mul_add(mean.length, mean.length + rough).mul_add(-tau_per_radius, rough).0;
        let drift = (sin_alpha0 * mean.longitude).0;
        Self { ellipsoid, line, excess, drift, phase, waves, waves_at_start: [arc.0, lead.0] }
    }

    /// The latitude, longitude and, if wanted, back azimuth at `distance` along the line.
    #[inline(always)]
    pub fn position<L: Lanes>(
        &self,
        distance: Real<L>,
        with_baz: bool,
        circle: &Circle,
    ) -> [Real<L>; 3] {
        let Ellipsoid { a, f } = self.ellipsoid;
        let (radii, radii_tail) = in_radii(distance, a);
        let tau = radii.mul_add(self.excess, radii);
        let tau_tail = radii.mul_add(self.excess, radii - tau);
        let tail = radii_tail.mul_add(1.0 + self.excess, tau_tail);

        let tau12 = SinCos::of(tau, &Circle::RADIANS);
        let start = SinCos { sin: self.phase.sin.0.into(), cos: self.phase.cos.0.into() };
        let [arc, lead] = self.waves.at(start.plus(tau12));
        let sigma = tau12.plus_small((arc - self.waves_at_start[0]) + tail, f.abs());
        let lead = tau.mul_add(self.drift, lead - self.waves_at_start[1]);
        let line = self.line.splat();
        let end = line.point_at(sigma).angles(f);
        let (lat, lon) =
            (end.latitude(circle), end.change_of_longitude(lead).wrapped_from(line.lon, circle));
        [lat, lon, if with_baz { end.back_azimuth(circle) } else { lat }]
    }
}

/// Finds the periodic parts from the moments, with arcs counted from the equator.
///
/// An integral is a multiple of σ, plus a periodic part that needs only the sine and cosine of σ.
struct Sampler {
    series: Series,
    sin_alpha0: Real<f64>,
    /// Where the line crosses the equator northward.
    node: SinBeta<f64>,
    /// Those multiples.
    mean: Integrals<f64>,
    /// τ / (s / a).
    tau_per_radius: Real<f64>,
}

impl Sampler {
    #[inline(always)]
    fn new(ellipsoid: Ellipsoid, sin_alpha0: Real<f64>, cos_alpha0: Real<f64>) -> Self {
        let (series, node) = (Series::new(ellipsoid), SinBeta { z: 0.0.into(), dz: cos_alpha0 });
        let circuit = AuxiliaryArc::new(sin_alpha0, node, SinCos::zero());
        let mean = series.integrate(&circuit.limits(), 1.0.into());
        Self { series, sin_alpha0, node, mean, tau_per_radius: 1.0 / (1.0 + mean.length) }
    }

    /// sin τ and cos τ at the arc `sigma`, and the periodic parts of σ and of the lead there.
    #[inline(always)]
    fn at(&self, sigma: SinCos<f64>) -> (SinCos<f64>, [Real<f64>; 2]) {
        let auxiliary = AuxiliaryArc::new(self.sin_alpha0, self.node, sigma);
        let periodic = self.series.integrate(&auxiliary.limits(), 0.0.into());
        let arc = -periodic.length * self.tau_per_radius;
        let lead = self.sin_alpha0 * self.mean.longitude.mul_add(arc, periodic.longitude);
        let tau = sigma.plus_small(-arc, self.series.ellipsoid.f.abs());
        (tau, [arc, lead])
    }
}

/// Each term is about 1.8 times the third flattening times the one before.
fn terms_for(f: f64) -> usize {
    let ratio = 1.8 * (f / (2.0 - f)).abs();
    let (mut count, mut next) = (0, 0.02 * ratio);
    while count < *TERMS.end() && (count < *TERMS.start() || next > 2e-17) {
        (count, next) = (count + 1, next * ratio);
    }
    count
}

/// Two functions, each sin τ cos τ times a polynomial in cos 2τ.
struct Waves {
    count: usize,
    /// The lowest power comes first.
    coefficients: [[f64; 2]; *TERMS.end()],
}

impl Waves {
    /// sin τ cos τ, and cos 2τ.
    #[inline(always)]
    fn variables<L: Lanes>(SinCos { sin, cos }: SinCos<L>) -> (Real<L>, Real<L>) {
        (sin * cos, cos.mul_add(cos, -sin.squared()))
    }

    #[inline(always)]
    fn at<L: Lanes>(&self, phase: SinCos<L>) -> [Real<L>; 2] {
        let (factor, x) = Self::variables(phase);
        let (usual, higher) = self.coefficients[..self.count].split_at(*TERMS.start());
        let (mut arc, mut lead) = (Real::from(0.0), Real::from(0.0));
        // Two loops, so that the second is unrolled.
        for &[of_arc, of_lead] in higher.iter().rev() {
            (arc, lead) = (arc.mul_add(x, of_arc), lead.mul_add(x, of_lead));
        }
        for &[of_arc, of_lead] in usual.iter().rev() {
            (arc, lead) = (arc.mul_add(x, of_arc), lead.mul_add(x, of_lead));
        }
        [arc * factor, lead * factor]
    }

    /// Turns values at `abscissae` into coefficients: divided differences, then multiplied out.
    #[inline(always)]
    fn interpolate(&mut self, abscissae: &[f64]) {
        let (n, c) = (self.count, &mut self.coefficients);
        for order in 1..n {
            for i in (order..n).rev() {
                let run = abscissae[i] - abscissae[i - order];
                c[i] = [0, 1].map(|k| (c[i][k] - c[i - 1][k]) / run);
            }
        }
        for order in (0..n - 1).rev() {
            for i in order..n - 1 {
                c[i] = [0, 1].map(|k| c[i][k] - abscissae[order] * c[i + 1][k]);
            }
        }
    }
}
