//! The direct problem.
//!
//! The unknown is the arc σ₁₂ whose length is s. One iteration from the arc of the line's mean rate reaches
//! round-off on the Earth, because its step is of fifth order and is applied as a rotation.

use super::{AuxiliaryArc, AuxiliaryPoint, Latitude, Series, SinBeta, TINY};
use crate::ellipsoid::Ellipsoid;
use crate::lanes::{Circle, Lanes, Mask, Real, SinCos, Stage, Xyz, inlined, stages};

/// A line of a million radii at f = 0.2 takes about 15.
const MAX_ITERATIONS: usize = 40;
/// A last step δ leaves terms in e⁴ δ⁴ and e⁶ δ³. They are lost in rounding while δ and e² δ are under these,
/// as the Earth's first step is.
const LAST_STEP: [f64; 2] = [1.8e-3, 1.22e-5];

/// A geodesic, given by a point and the azimuth there.
#[derive(Clone, Copy)]
pub struct GeodesicLine<L> {
    pub sin_beta: Real<L>,
    pub cos_beta: Real<L>,
    pub lon: Real<L>,
    pub azimuth: SinCos<L>,
}

/// The arc σ₁₂ of a line, and the lead over it.
#[derive(Clone, Copy)]
pub struct Arc<L> {
    pub radians: Real<L>,
    pub sin_cos: SinCos<L>,
    pub lead: Real<L>,
}

impl GeodesicLine<f64> {
    /// The same line in every lane.
    #[inline(always)]
    pub(super) fn splat<L: Lanes>(&self) -> GeodesicLine<L> {
        GeodesicLine {
            sin_beta: self.sin_beta.0.into(),
            cos_beta: self.cos_beta.0.into(),
            lon: self.lon.0.into(),
            azimuth: SinCos { sin: self.azimuth.sin.0.into(), cos: self.azimuth.cos.0.into() },
        }
    }
}

impl<L: Lanes> GeodesicLine<L> {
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

    /// Where the arc σ₁₂ ends.
    #[inline(always)]
    pub fn point_at(&self, sigma: SinCos<L>) -> AuxiliaryPoint<L> {
        let SinBeta { z, dz } = self.auxiliary_arc(sigma).end;
        let inward = self.sin_beta * self.azimuth.cos;
        // The nudge comes last, so that it survives when the two terms cancel exactly on a pole.
        let x = self.cos_beta.mul_add(sigma.cos, -(inward * sigma.sin)) + TINY * TINY;
        let dx = (-self.cos_beta).mul_add(sigma.sin, -(inward * sigma.cos));
        AuxiliaryPoint {
            at: Xyz { x, y: self.azimuth.sin * sigma.sin, z },
            tangent: Xyz { x: dx, y: self.azimuth.sin * sigma.cos, z: dz },
        }
    }

    #[inline(always)]
    pub fn auxiliary_arc(&self, sigma: SinCos<L>) -> AuxiliaryArc<L> {
        let start = SinBeta { z: self.sin_beta, dz: self.cos_beta * self.azimuth.cos };
        AuxiliaryArc::new(self.cos_beta * self.azimuth.sin, start, sigma)
    }

    /// The arc of length `distance`.
    #[inline(always)]
    pub fn arc_of(&self, series: &Series, distance: Real<L>) -> Arc<L> {
        arcs(series, &mut Stage::<_, 1>::new(), 1, inlined!(|_| (*self, distance)))[0]
    }

    /// The same at the line's mean rate, to first order in q.
    #[inline(always)]
    fn mean_arc(&self, series: &Series, distance: Real<L>) -> Real<L> {
        let (Ellipsoid { a, f }, x) = (series.ellipsoid, series.second_e2());
        let (on_equator, q) = ((1.0 - f) * (1.0 + x), self.auxiliary_arc(SinCos::zero()).q);
        distance / a * q.mul_add(on_equator * x * (7.0 / 64.0 * x - 0.25), on_equator)
    }

    /// Roughly what the true arc has beyond that `mean`.
    #[inline(always)]
    fn wave(&self, series: &Series, mean: Real<L>) -> Real<L> {
        let AuxiliaryArc { start, end, .. } = self.auxiliary_arc(SinCos::roughly_of(mean));
        let (x, f) = (series.second_e2(), series.ellipsoid.f);
        end.z.mul_add(end.dz, -(start.z * start.dz)) * (0.25 * x * (1.0 - f))
    }
}

/// The arcs of a block of `count` lines, each with its distance.
#[inline(always)]
pub fn arcs<'s, L: Lanes, const N: usize>(
    series: &Series,
    stage: &'s mut Stage<Arc<L>, N>,
    count: usize,
    given: impl Fn(usize) -> (GeodesicLine<L>, Real<L>),
) -> &'s [Arc<L>] {
    let Ellipsoid { a, f } = series.ellipsoid;
    if f == 0.0 {
        return stage.run(count, inlined!(|k| Arc::on_sphere(given(k).1, a)));
    }
    stages! { k in 0..count <= N;
        let tried = given(k).0.mean_arc(series, given(k).1);
    }
    let last_step = LAST_STEP[0].min(LAST_STEP[1] / series.ellipsoid.e2().abs());
    // The wave is a little over e′² / 4 at most.
    if 0.255 * series.second_e2().abs() > last_step {
        for k in 0..count {
            tried[k] = tried[k] + given(k).0.wave(series, tried[k]);
        }
    }
    let mut iterations = 0;
    loop {
        let (series, mut pending) = (&series.for_iteration(), Mask::none());
        stages! { k in 0..count <= N;
            let sin_cos = SinCos::of(tried[k], &Circle::RADIANS);
            let remainder = Remainder::new(series, &given(k).0.auxiliary_arc(sin_cos[k]), tried[k], given(k).1),
                split by series.is_round();
            let per_rate = per_rate(series, remainder[k].end.z);
            let step = {
                let step = ArcCorrection::new(series, &remainder[k], per_rate[k]);
                pending = pending | step.change.abs().gt(last_step);
                step
            }, split by series.is_round();
        }
        iterations += 1;
        if !pending.any() || iterations == MAX_ITERATIONS {
            let arc = inlined!(|k: usize| Arc {
                radians: tried[k] + step[k].change,
                sin_cos: sin_cos[k].plus_small(step[k].change, LAST_STEP[0]),
                lead: given(k).0.auxiliary_arc(sin_cos[k]).sin_alpha0 * step[k].longitude_integral,
            });
            return stage.run(count, arc);
        }
        for (arc, ArcCorrection { change, .. }) in tried.iter_mut().zip(&*step) {
            // A finished lane keeps its arc, and so repeats its last iteration exactly.
            *arc = change.abs().gt(last_step).select(*arc + *change, *arc);
        }
    }
}

/// a dσ / ds = 1 / √(1 − e² (1 − z²)).
#[inline(always)]
fn per_rate<L: Lanes>(series: &Series, z: Real<L>) -> Real<L> {
    let e2 = series.ellipsoid.e2();
    (z * -e2).mul_add(z, e2).per_root_of_complement(e2)
}

impl<L: Lanes> Arc<L> {
    #[inline(always)]
    fn on_sphere(distance: Real<L>, a: f64) -> Self {
        let (radians, tail) = in_radii(distance, a);
        let sin_cos = SinCos::of(radians, &Circle::RADIANS).plus_tiny(tail);
        Self { radians, sin_cos, lead: Real::from(0.0) }
    }
}

/// What the moments say of an arc.
#[derive(Clone, Copy)]
struct Remainder<L> {
    /// The distance still to go, over `a`.
    radii: Real<L>,
    longitude_integral: Real<L>,
    end: SinBeta<L>,
}

impl<L: Lanes> Remainder<L> {
    #[inline(always)]
    fn new(
        series: &Series,
        auxiliary: &AuxiliaryArc<L>,
        sigma: Real<L>,
        distance: Real<L>,
    ) -> Self {
        let (integrals, a) = (series.integrate(&auxiliary.limits(), sigma), series.ellipsoid.a);
        let radii = sigma.mul_add(-a, distance) / a - integrals.length;
        Self { radii, longitude_integral: integrals.longitude, end: auxiliary.end }
    }
}

/// The change of arc that covers the remainder, and the longitude integral after it.
#[derive(Clone, Copy)]
struct ArcCorrection<L> {
    change: Real<L>,
    longitude_integral: Real<L>,
}

impl<L: Lanes> ArcCorrection<L> {
    /// Taylor's series of the distance, inverted. `bend` and `twist` come from its second and third derivatives.
    #[inline(always)]
    fn new(
        series: &Series,
        &Remainder { radii, longitude_integral, end: SinBeta { z, dz } }: &Remainder<L>,
        per_rate: Real<L>,
    ) -> Self {
        let e2 = series.ellipsoid.e2();
        let (newton, scale) = (radii * per_rate, per_rate.squared() * (e2 * (1.0 / 6.0)));
        let (bend, twist) = (z * dz * scale, (z - dz) * (z + dz) * scale);

        // The series says nothing about a step of many circuits, which a flatter body can need.
        let near = if series.is_round() { newton } else { newton.within(0.5) };
        let more = near * near.mul_add(bend.mul_add(bend.mul_add(24.0, near), twist), bend * -3.0);
        let (change, per_mean_rate) =
            (newton.mul_add(more, newton), per_rate.mul_add(more, per_rate));
        Self {
            change,
            // The longitude integral grows at e² / (1 + ds / (a dσ)).
            longitude_integral: (change * e2)
                .mul_add(per_mean_rate / (per_mean_rate + 1.0), longitude_integral),
        }
    }
}

/// `distance / a`, and its rounding error.
#[inline(always)]
pub(super) fn in_radii<L: Lanes>(distance: Real<L>, a: f64) -> (Real<L>, Real<L>) {
    let radii = distance / a;
    (radii, radii.mul_add(-a, distance) * (1.0 / a).min(f64::MAX))
}
