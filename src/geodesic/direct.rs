//! The direct problem.
//!
//! The unknown is the arc σ₁₂ whose length is s. A rough evaluation and one full evaluation reach
//! round-off on the Earth, because the last step is of third order and is applied as a rotation.

use super::{Heading, Height, Latitude, Series, TINY, Terms, Track};
use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Angle, Circle, Lanes, Real, SinCos, Xyz};

/// A line of a million radii at f = 0.2 takes 15.
const MAX_STEPS: usize = 40;

/// A geodesic, given by a point and the azimuth there.
#[derive(Clone, Copy)]
pub struct Line<L> {
    pub sin_beta: Real<L>,
    pub cos_beta: Real<L>,
    pub lon: Real<L>,
    pub azimuth: SinCos<L>,
}

/// The arc σ₁₂ of a line, and the lead over it.
pub struct Arc<L> {
    pub radians: Real<L>,
    pub turn: SinCos<L>,
    pub lead: Real<L>,
}

impl Line<f64> {
    /// The same line in every lane.
    #[inline(always)]
    pub(super) fn splat<L: Lanes>(&self) -> Line<L> {
        Line {
            sin_beta: self.sin_beta.0.into(),
            cos_beta: self.cos_beta.0.into(),
            lon: self.lon.0.into(),
            azimuth: SinCos { sin: self.azimuth.sin.0.into(), cos: self.azimuth.cos.0.into() },
        }
    }
}

impl<L: Lanes> Line<L> {
    #[inline(always)]
    pub fn new(ellipsoid: Ellipsoid, [lat, lon, azimuth]: [Real<L>; 3], circle: &Circle) -> Self {
        Self::from_reduced(&Latitude::reduce(ellipsoid, lat, circle), lon, azimuth, circle)
    }

    #[inline(always)]
    pub fn from_reduced(
        beta: &Latitude<L>,
        lon: Real<L>,
        azimuth: Real<L>,
        circle: &Circle,
    ) -> Self {
        Self { sin_beta: beta.sin, cos_beta: beta.cos, lon, azimuth: SinCos::of(azimuth, circle) }
    }

    /// The latitude, longitude and, if wanted, back azimuth at `distance` along the line.
    #[inline(always)]
    pub fn position(
        &self,
        series: &Series,
        distance: Real<L>,
        with_baz: bool,
        circle: &Circle,
    ) -> [Real<L>; 3] {
        let Arc { turn, lead, .. } = self.arc_of(series, distance);
        self.place(series.ellipsoid.f, turn, lead, with_baz, circle)
    }

    /// The same, from the arc σ₁₂ and the lead over it.
    #[inline(always)]
    pub(super) fn place(
        &self,
        f: f64,
        sigma: SinCos<L>,
        lead: Real<L>,
        with_baz: bool,
        circle: &Circle,
    ) -> [Real<L>; 3] {
        let [lat, omega, baz] = self.spot(sigma).angles(f, with_baz);
        [lat.to(circle), omega.plus(-lead).wrapped_from(self.lon, circle), baz.azimuth(circle)]
    }

    /// Where the arc σ₁₂ ends.
    #[inline(always)]
    pub fn spot(&self, sigma: SinCos<L>) -> Spot<L> {
        let Height { z, slope } = self.track(sigma).end;
        let inward = self.sin_beta * self.azimuth.cos;
        // The nudge comes last, so that it survives when the two terms cancel exactly on a pole.
        let x = self.cos_beta.mul_add(sigma.cos, -(inward * sigma.sin)) + TINY * TINY;
        let dx = (-self.cos_beta).mul_add(sigma.sin, -(inward * sigma.cos));
        Spot {
            at: Xyz { x, y: self.azimuth.sin * sigma.sin, z },
            tangent: Xyz { x: dx, y: self.azimuth.sin * sigma.cos, z: slope },
        }
    }

    #[inline(always)]
    pub fn track(&self, sigma: SinCos<L>) -> Track<L> {
        let start = Height { z: self.sin_beta, slope: self.cos_beta * self.azimuth.cos };
        Track::new(self.cos_beta * self.azimuth.sin, start, sigma)
    }

    /// The arc of length `distance`.
    #[inline(always)]
    pub fn arc_of(&self, series: &Series, distance: Real<L>) -> Arc<L> {
        let Ellipsoid { a, f } = series.ellipsoid;
        let e2 = series.ellipsoid.e2();
        let (radii, radii_tail) = in_radii(distance, a);

        if f == 0.0 {
            let turn = SinCos::of(radii, &Circle::RADIANS).plus_tiny(radii_tail);
            return Arc { radians: radii, turn, lead: 0.0.into() };
        }
        let guess = radii * (1.0 + 0.5 * f);
        let track = self.track(SinCos::roughly_of(guess));
        let left = (radii - guess) - series.integrate(Terms::Rough, &track, guess).length;
        let mut sigma = left.mul_add(track.end.z.squared().mul_add(-f, 1.0 + f), guess);

        // A last step δ leaves δ³ / 6 in the rotation, and f² δ² / 4 in the lead.
        let last_step = if f.abs() < 4e-3 { 2.5e-6 } else { 1e-8 / f.abs() };
        let mut steps = 0;
        loop {
            let turn = SinCos::of(sigma, &Circle::RADIANS);
            let track = self.track(turn);

            // a dσ / ds.
            let Height { z, slope } = track.end;
            let per_rate = (z * -e2).mul_add(z, e2).per_root_of_complement(e2);

            let integrals = series.integrate(Terms::All, &track, sigma);
            let left = ((radii - sigma) + radii_tail) - integrals.length;
            let newton = left * per_rate;
            let bend = (z * slope) * (-0.5 * e2) * per_rate.squared();

            // The bend is local: it says nothing about a step of many circuits.
            let step = bend.mul_add(newton.within(1.0) * newton, newton);

            // A finished lane keeps its arc, and so repeats its last evaluation exactly.
            let pending = newton.abs().gt(last_step);
            steps += 1;
            if !pending.any() || steps == MAX_STEPS {
                // The lag grows at e² / (1 + ds / (a dσ)).
                let lag = step.mul_add(per_rate * e2 / (per_rate + 1.0), integrals.lag);
                return Arc {
                    radians: sigma + step,
                    turn: turn.plus_tiny(step),
                    lead: track.sin_alpha0 * lag,
                };
            }
            sigma = pending.select(sigma + step, sigma);
        }
    }
}

/// A point of a line on the auxiliary sphere, with x toward the meridian of the line's start.
/// Near a pole x and y are mostly rounding, so longitude and azimuth must both come from them.
#[derive(Clone, Copy)]
pub struct Spot<L> {
    pub at: Xyz<L>,
    pub tangent: Xyz<L>,
}

impl<L: Lanes> Spot<L> {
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

    /// The latitude, ω₁₂ and, if wanted, the back azimuth.
    #[inline(always)]
    pub fn angles(&self, f: f64, with_baz: bool) -> [Angle<L>; 3] {
        let (Xyz { x, y, z }, cos_beta) = (self.at, self.cos_beta());
        // Adding 0 turns the equator's −0 into 0.
        let (axial, radial) = (z + 0.0, cos_beta.mul_add(-f, cos_beta));
        // The latitude comes last, because it waits for a root.
        if with_baz {
            let back = self.backward();
            let [omega, baz, lat] =
                Angle::atan2_each([y, back.east, axial], [x, back.north, radial]);
            [lat, omega, baz]
        } else {
            let [omega, lat] = Angle::atan2_each([y, axial], [x, radial]);
            [lat, omega, Angle::zero()]
        }
    }
}

/// `distance / a`, and its rounding error.
#[inline(always)]
pub(super) fn in_radii<L: Lanes>(distance: Real<L>, a: f64) -> (Real<L>, Real<L>) {
    let radii = distance / a;
    (radii, radii.mul_add(-a, distance) * (1.0 / a).min(f64::MAX))
}
