//! The safe interface to the direct and inverse problems.

use crate::angle::Unit;
use crate::array::kernels::{
    Azimuths, DirectKernel, Distance, GreatCircleKernel, InverseKernel, Report,
};
use crate::array::{Columns, Machine, Points, matrix, single};
use crate::ellipsoid::{Ellipsoid, binary_scale};
use crate::error::Error;
use crate::geodesic::Figure;
use crate::lanes::Backend;

/// Solves geodesic problems on one ellipsoid, in one unit of angle. It is cheap to make and copy.
///
/// Every array method computes all the elements it can. A bad element gets NaN in its own outputs,
/// and the first one's error is returned. Slices of unequal length give [`Error::BadShape`], and
/// nothing is written.
#[derive(Clone, Copy, Debug)]
pub struct Solver {
    pub(crate) ellipsoid: Ellipsoid,
    pub(crate) unit: Unit,
    pub(crate) machine: Machine,
}

/// The answer to an inverse problem.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Inverse {
    /// The length of the shortest geodesic.
    pub s: f64,
    /// The azimuth at point 1, toward point 2.
    pub faz: f64,
    /// The azimuth at point 2, back toward point 1.
    pub baz: f64,
}

/// The answer to a direct problem.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Direct {
    /// The latitude reached.
    pub lat2: f64,
    /// The longitude reached, within half a turn of 0.
    pub lon2: f64,
    /// The azimuth there that is opposite to the line's own direction.
    pub baz: f64,
}

impl Solver {
    /// Refuses a radius that is not finite and positive, and a flattening beyond ±0.2.
    #[inline]
    pub fn new(ellipsoid: Ellipsoid, unit: Unit) -> Result<Self, Error> {
        let machine = Machine { backend: Backend::chosen(), parallel: false };
        Ok(Self { ellipsoid: ellipsoid.check()?, unit, machine })
    }

    /// Lets large array calls use every core. Threads end with the call, and no bit changes.
    #[must_use]
    pub fn parallel(self, parallel: bool) -> Self {
        Self { machine: Machine { parallel, ..self.machine }, ..self }
    }

    /// The distance and azimuths between two points.
    pub fn inverse(&self, lat1: f64, lon1: f64, lat2: f64, lon2: f64) -> Result<Inverse, Error> {
        let [s, faz, baz] = self.report(Azimuths, [lat1, lon1, lat2, lon2])?;
        Ok(Inverse { s, faz, baz })
    }

    /// The distance between two points: the `s` of [`Solver::inverse`], sooner.
    pub fn distance(&self, lat1: f64, lon1: f64, lat2: f64, lon2: f64) -> Result<f64, Error> {
        self.report(Distance, [lat1, lon1, lat2, lon2]).map(|[s]| s)
    }

    /// The point at distance `s` from a point, along the azimuth `faz`. A negative `s` goes backward.
    pub fn direct(&self, lat1: f64, lon1: f64, faz: f64, s: f64) -> Result<Direct, Error> {
        let figure = &Figure::new(self.ellipsoid);
        let kernel = DirectKernel { figure, unit: self.unit, with_baz: true };
        let [lat2, lon2, baz] = single(self.machine.backend, &kernel, [lat1, lon1, faz, s])?;
        Ok(Direct { lat2, lon2, baz })
    }

    /// [`Solver::inverse`] from `[lat1, lon1, lat2, lon2]` to whichever of `[s, faz, baz]` are given.
    pub fn inverse_array(
        &self,
        points: [&[f64]; 4],
        outputs: [Option<&mut [f64]>; 3],
    ) -> Result<(), Error> {
        self.inverse_columns(Columns::new(points, outputs)?)
    }

    /// [`Solver::direct`] from `[lat1, lon1, faz, s]` to whichever of `[lat2, lon2, baz]` are given.
    pub fn direct_array(
        &self,
        lines: [&[f64]; 4],
        outputs: [Option<&mut [f64]>; 3],
    ) -> Result<(), Error> {
        self.direct_columns(Columns::new(lines, outputs)?)
    }

    /// Great-circle distances between `[lat1, lon1, lat2, lon2]` on the sphere of radius `a`.
    /// The flattening plays no part.
    pub fn gcdist_array(&self, points: [&[f64]; 4], s: &mut [f64]) -> Result<(), Error> {
        self.gcdist_columns(Columns::new(points, [Some(s)])?)
    }

    /// The distance from each point `i` of `from` to each point `j` of `to`, both `[lat, lon]`,
    /// in `s[i * to[0].len() + j]`. A bad point makes its row or column NaN.
    pub fn matrix(&self, from: [&[f64]; 2], to: [&[f64]; 2], s: &mut [f64]) -> Result<(), Error> {
        let lists = [Points::new(from)?, Points::new(to)?];
        matrix::fill(self.machine, &Figure::new(self.ellipsoid), self.unit, lists, s)
    }

    /// The same body with a radius near 1, on which no length overflows; and the exact scale.
    pub(crate) fn rescaled(&self) -> (Self, f64) {
        let (Ellipsoid { a, f }, scale) = (self.ellipsoid, binary_scale(self.ellipsoid.a));
        (Self { ellipsoid: Ellipsoid::new(a / scale, f), ..*self }, scale)
    }

    /// Solves one inverse problem for what `report` wants of it.
    #[inline]
    pub(crate) fn report<const O: usize>(
        &self,
        report: impl Report<O>,
        points: [f64; 4],
    ) -> Result<[f64; O], Error> {
        let figure = &Figure::new(self.ellipsoid);
        single(self.machine.backend, &InverseKernel { figure, unit: self.unit, report }, points)
    }

    #[inline(always)]
    pub(crate) fn inverse_columns(&self, columns: Columns<4, 3>) -> Result<(), Error> {
        let (figure, unit) = (&Figure::new(self.ellipsoid), self.unit);
        if let [_, None, None] = columns.outputs {
            let kernel = InverseKernel { figure, unit, report: Distance };
            self.machine.apply(&kernel, columns.first_output_only())
        } else {
            self.machine.apply(&InverseKernel { figure, unit, report: Azimuths }, columns)
        }
    }

    #[inline(always)]
    pub(crate) fn direct_columns(&self, columns: Columns<4, 3>) -> Result<(), Error> {
        let (figure, with_baz) = (&Figure::new(self.ellipsoid), columns.outputs[2].is_some());
        self.machine.apply(&DirectKernel { figure, unit: self.unit, with_baz }, columns)
    }

    #[inline]
    pub(crate) fn gcdist_columns(&self, columns: Columns<4, 1>) -> Result<(), Error> {
        self.machine
            .apply(&GreatCircleKernel { radius: self.ellipsoid.a, unit: self.unit }, columns)
    }
}
