//! The direct problem in full: by arc, with the longitude unrolled, and with the line's measures.

use crate::array::Quantity::{self, Azimuth, Longitude, Unbounded};
use crate::array::Sieve;
use crate::array::kernels::{StepKernel, direct_bounds};
use crate::array::{Columns, Input, Kernel, Output, Run};
use crate::error::{Bound, Error};
use crate::geodesic::area::Surface;
use crate::geodesic::direct::{Arc, GeodesicLine};
use crate::geodesic::{
    AuxiliaryPoint, Endpoints, Heading, Latitude, Series, Spreading, TINY, Triangle,
};
use crate::lanes::{Lanes, Mask, Real, SinCos};
use crate::solver::{Direct, Solver};

/// Solves the direct problem by arc, with the longitude unrolled, or with the line's measures.
///
/// ```
/// use geodarc::{Ellipsoid, Solver, Unit};
///
/// let tracer = Solver::new(Ellipsoid::WGS84, Unit::Degrees)?.tracer().by_arc(true).unrolled(true);
/// let end = tracer.measures(0.0, 170.0, 90.0, 360.0)?;
/// assert_eq!((end.lon2.round(), end.s.round()), (529.0, 39_940_653.0));
/// # Ok::<(), geodarc::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Tracer {
    pub(crate) solver: Solver,
    pub(crate) by_arc: bool,
    pub(crate) unrolled: bool,
}

/// The end of a line, and the [`Measures`](crate::Measures) of that line, which need not be a shortest one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DirectMeasures {
    /// The latitude reached.
    pub lat2: f64,
    /// The longitude reached.
    pub lon2: f64,
    /// The azimuth there that is opposite to the line's own direction.
    pub baz: f64,
    /// The length.
    pub s: f64,
    /// The arc on the auxiliary sphere, as an angle with the sign of `s`.
    pub arc: f64,
    /// m₁₂.
    pub reduced_length: f64,
    /// M₁₂.
    pub scale12: f64,
    /// M₂₁.
    pub scale21: f64,
    /// S₁₂.
    pub area: f64,
}

impl Solver {
    /// A tracer that, until told otherwise, gives the bits of [`Solver::direct`].
    #[inline]
    pub fn tracer(self) -> Tracer {
        Tracer { solver: self, by_arc: false, unrolled: false }
    }
}

impl Tracer {
    /// Takes each `s` as an angle: the arc on the auxiliary sphere, which is half a turn from equator to equator.
    #[must_use]
    pub fn by_arc(self, by_arc: bool) -> Self {
        Self { by_arc, ..self }
    }

    /// Lets the longitude run on from the start's, without wrapping. Over a pole it goes east.
    #[must_use]
    pub fn unrolled(self, unrolled: bool) -> Self {
        Self { unrolled, ..self }
    }

    /// As [`Solver::direct`].
    #[inline(always)]
    pub fn direct(&self, lat1: f64, lon1: f64, faz: f64, s: f64) -> Result<Direct, Error> {
        if self.is_plain() {
            return self.solver.direct(lat1, lon1, faz, s);
        }
        let [lat2, lon2, baz, ..] = self.trace([lat1, lon1, faz, s], false, false)?;
        Ok(Direct { lat2, lon2, baz })
    }

    /// [`Tracer::direct`], with the length, the arc, the reduced length, the geodesic scales and the area.
    pub fn measures(
        &self,
        lat1: f64,
        lon1: f64,
        faz: f64,
        s: f64,
    ) -> Result<DirectMeasures, Error> {
        let [lat2, lon2, baz, s, arc, reduced_length, scale12, scale21, area] =
            self.trace([lat1, lon1, faz, s], true, true)?;
        Ok(DirectMeasures { lat2, lon2, baz, s, arc, reduced_length, scale12, scale21, area })
    }

    /// As [`Solver::direct_columns`].
    #[inline(always)]
    pub fn direct_columns(
        &self,
        lines: [Input; 4],
        outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        if self.is_plain() {
            return self.solver.direct_columns(lines, outputs);
        }
        let [lat2, lon2, baz] = outputs;
        self.measures_columns(lines, [lat2, lon2, baz, None, None, None, None, None, None])
    }

    /// [`Tracer::measures`] from `[lat1, lon1, faz, s]` to whichever of the fields of
    /// [`DirectMeasures`] are given, in their order.
    pub fn measures_columns(
        &self,
        lines: [Input; 4],
        mut outputs: [Option<Output>; 9],
    ) -> Result<(), Error> {
        let mut quantities = [Unbounded; 9];
        quantities[..3].copy_from_slice(&self.end_quantities());
        let surface = outputs[8].is_some().then(|| Surface::new(self.solver.ellipsoid));
        let kernel =
            TracerKernel::new(self, outputs[3..].iter().any(Option::is_some), surface.as_ref());
        self.solver
            .executor
            .apply(&kernel, &mut Columns::new(&lines, &mut outputs, quantities, self.solver.unit)?)
    }

    #[inline(always)]
    pub(crate) fn is_plain(&self) -> bool {
        !self.by_arc && !self.unrolled
    }

    pub(crate) fn end_quantities(&self) -> [Quantity; 3] {
        [Quantity::Latitude, Longitude.unrolled(self.unrolled), Azimuth]
    }

    /// The fields of [`DirectMeasures`], whose measures and area are 0 unless they are wanted.
    pub(crate) fn trace(
        &self,
        line: [f64; 4],
        with_measures: bool,
        with_area: bool,
    ) -> Result<[f64; 9], Error> {
        let surface = with_area.then(|| Surface::new(self.solver.ellipsoid));
        TracerKernel::new(self, with_measures, surface.as_ref())
            .single(self.solver.executor.backend(), line)
    }
}

/// From (lat1, lon1, faz, s) to the fields of [`DirectMeasures`].
pub struct TracerKernel<'a> {
    tracer: &'a Tracer,
    series: Series,
    with_measures: bool,
    surface: Option<&'a Surface>,
}

impl<'a> TracerKernel<'a> {
    pub fn new(tracer: &'a Tracer, with_measures: bool, surface: Option<&'a Surface>) -> Self {
        Self { tracer, series: Series::new(tracer.solver.ellipsoid), with_measures, surface }
    }
}

impl Kernel<4, 9> for TracerKernel<'_> {
    const BUNDLED: bool = false;
    const GRAIN: usize = 8192;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        let Solver { ellipsoid, unit, .. } = self.tracer.solver;
        let mut bounds = direct_bounds(ellipsoid, unit);
        if self.tracer.by_arc {
            bounds[3].limit = 1e6 * unit.circle().from_radians;
        }
        bounds
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [lat, lon, faz, given]: [Real<L>; 4]) -> ([Real<L>; 9], Mask<L>) {
        let Tracer { solver: Solver { ellipsoid, unit, .. }, by_arc, unrolled } = *self.tracer;
        let (series, circle, mut found) = (&self.series, unit.circle(), [Real::from(0.0); 9]);
        let start = Latitude::reduce(ellipsoid, lat, circle);
        let line = GeodesicLine::from_reduced(&start, lon, faz, circle);
        let mut arc = if by_arc {
            Arc {
                radians: given * circle.to_radians,
                sin_cos: SinCos::of(given, circle),
                lead: 0.0.into(),
            }
        } else {
            line.arc_of(series, given)
        };
        (found[3], found[4]) = (given, arc.radians * circle.from_radians);
        if by_arc || self.with_measures {
            let auxiliary = line.auxiliary_arc(arc.sin_cos);
            let integrals = series.integrate(&auxiliary.limits(), arc.radians);
            let stretches = [
                Latitude::stretch_at(ellipsoid, start.sin),
                Latitude::stretch_at(ellipsoid, auxiliary.end.z),
            ];
            let Spreading { reduced_length, scale12, scale21 } =
                Spreading::new(ellipsoid, &auxiliary, stretches, integrals.spread);
            (found[5], found[6], found[7]) = (reduced_length * ellipsoid.a, scale12, scale21);
            if by_arc {
                arc.lead = auxiliary.sin_alpha0 * integrals.longitude;
                (found[3], found[4]) = ((arc.radians + integrals.length) * ellipsoid.a, given);
            }
        }

        let (point, east) = (line.point_at(arc.sin_cos), line.azimuth.sin + 0.0);
        let end = point.angles(ellipsoid.f);
        let change = end.change_of_longitude(arc.lead);
        (found[0], found[2]) = (end.latitude(circle), end.back_azimuth(circle));
        found[1] = if unrolled {
            // ω and σ always lie in the same half turn. This is well inside that.
            let beside = arc.sin_cos.cos.flip_by(arc.sin_cos.sin) + arc.radians;
            lon + change.near(beside.flip_by(east) - arc.lead).to(circle)
        } else {
            change.wrapped_from(lon, circle)
        };
        // A short step ends where the plain call's does.
        let step = StepKernel { ellipsoid, unit };
        let is_short = step.test()([lat, lon, faz, given]);
        if is_short.any() && !by_arc && step.suits() {
            let mut end = step.apart([lat, if unrolled { 0.0.into() } else { lon }, faz, given]);
            if unrolled {
                end[1] = lon + end[1];
            }
            for o in 0..3 {
                found[o] = is_short.select(end[o], found[o]);
            }
        }
        if let Some(surface) = self.surface {
            let (endpoints, triangle) = short_way(&line, start, &point, arc.sin_cos);
            let is_closed = arc.sin_cos.sin.abs().le(0.0) & arc.sin_cos.cos.gt(0.0);
            found[8] =
                (!is_closed).keep(surface.area_of(surface.under_line(&endpoints, &triangle)));
        }
        (found, Mask::none())
    }
}

/// The side that joins a line's ends on the auxiliary sphere, which may run against the line. A whole
/// circuit has as much area south of the equator as north, so that side has the line's own area.
#[inline(always)]
fn short_way<L: Lanes>(
    line: &GeodesicLine<L>,
    from: Latitude<L>,
    end: &AuxiliaryPoint<L>,
    sigma: SinCos<L>,
) -> (Endpoints<L>, Triangle<L>) {
    let (size, cos) = (sigma.sin.abs().max(TINY.sqrt()), end.cos_beta());
    let (sin, back, unused) = (size.flip_by(sigma.sin), end.backward(), SinCos::zero());
    let to = Latitude { sin: end.at.z, cos };
    let start = Heading { east: line.azimuth.sin * sin, north: line.azimuth.cos * sin };
    let end = Heading { east: back.east * (-sin / cos), north: back.north * (-sin / cos) };
    (
        Endpoints { from, to, lambda: unused, change: sin.flip_by(line.azimuth.sin + 0.0) },
        Triangle { omega: unused, sigma: SinCos { sin: size, cos: sigma.cos }, start, end },
    )
}
