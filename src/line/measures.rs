//! Everything that an inverse solution knows.

use crate::array::kernels::{Azimuths, Report};
use crate::error::Error;
use crate::geodesic::area::Surface;
use crate::geodesic::inverse::Geodesic;
use crate::geodesic::{Figure, Span, TINY, Terms};
use crate::lanes::{Circle, Lanes, Real};
use crate::solver::Solver;

/// The shortest geodesic between two points, and how its neighbours behave.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measures {
    /// Its length.
    pub s: f64,
    /// The azimuth at point 1, toward point 2.
    pub faz: f64,
    /// The azimuth at point 2, back toward point 1.
    pub baz: f64,
    /// Its arc on the auxiliary sphere, as an angle.
    pub arc: f64,
    /// m₁₂: how far point 2 moves sideways for each radian that `faz` turns.
    pub reduced_length: f64,
    /// M₁₂: the separation at point 2 of geodesics that are parallel and a unit apart at point 1.
    pub scale12: f64,
    /// M₂₁: the same with the points exchanged.
    pub scale21: f64,
    /// S₁₂: the area between it and the equator, positive for a line eastward in the north.
    pub area: f64,
}

impl Solver {
    /// [`Solver::inverse`], with the arc, the reduced length, the geodesic scales and the area.
    pub fn measures(&self, lat1: f64, lon1: f64, lat2: f64, lon2: f64) -> Result<Measures, Error> {
        let surface = &Surface::new(self.ellipsoid);
        let [s, faz, baz, arc, reduced_length, scale12, scale21, solid_angle] =
            self.report(WithArea(surface), [lat1, lon1, lat2, lon2])?;
        let area = surface.area_of(solid_angle);
        Ok(Measures { s, faz, baz, arc, reduced_length, scale12, scale21, area })
    }
}

/// Reports the fields of [`Measures`] but the last.
pub struct Differential;

impl Report<7> for Differential {
    #[inline(always)]
    fn of<L: Lanes>(
        &self,
        figure: &Figure,
        span: &Span<L>,
        geodesic: &Geodesic<L>,
        circle: &Circle,
    ) -> [Real<L>; 7] {
        let (ellipsoid, triangle) = (figure.ellipsoid, &geodesic.triangle);
        let (track, arc, sigma) = (span.track(triangle), triangle.arc(), triangle.sigma);
        let spread = figure.integrate(Terms::All, &track, arc.radians()).spread;
        let per_q = 1.0 / track.q.max((TINY * TINY) * (TINY * TINY));
        let reduced = span.reduced_length_excess(&track, spread).mul_add(per_q, sigma.sin);

        // With w the stretch, M₁₂ = cos σ + ((w₂ − w₁) z₂ − z′₂ spread) z₁ / (q w₁).
        let (start, end, w1, w2) = (track.start, track.end, span.from.stretch, span.to.stretch);
        let growth = (end.z - start.z) * (end.z + start.z) * ellipsoid.second_e2() / (w1 + w2);
        let onward = growth.mul_add(end.z, -(end.slope * spread)) * (start.z / w1);
        let backward = (-growth).mul_add(start.z, start.slope * spread) * (end.z / w2);

        let [s, faz, baz] = Azimuths.of(figure, span, geodesic, circle);
        let m12 = reduced.mul_add(-ellipsoid.f, reduced) * ellipsoid.a;
        let scales = (onward.mul_add(per_q, sigma.cos), backward.mul_add(per_q, sigma.cos));
        [s, faz, baz, arc.to(circle), m12, scales.0, scales.1]
    }
}

/// Adds S₁₂ as a solid angle.
struct WithArea<'a>(&'a Surface);

impl Report<8> for WithArea<'_> {
    #[inline(always)]
    fn of<L: Lanes>(
        &self,
        figure: &Figure,
        span: &Span<L>,
        geodesic: &Geodesic<L>,
        circle: &Circle,
    ) -> [Real<L>; 8] {
        let mut fields = [self.0.under_line(span, &geodesic.triangle); 8];
        fields[..7].copy_from_slice(&Differential.of(figure, span, geodesic, circle));
        fields
    }
}
