//! The safe interface to the direct and inverse problems.

use crate::angle::Unit;
use crate::array::Quantity::{Azimuth, Latitude, Longitude, Unbounded};
use crate::array::kernels::{
    Azimuths, DirectKernel, Distance, FloatDistance, FloatGreatCircle, GreatCircleKernel,
    InverseKernel, Reduce, Report, ShortKernel, ShortReport, StepKernel,
};
use crate::array::matrix::{self, Points};
use crate::array::{Columns, Executor, Input, Kernel, Output, Run, Sorter, plain};
use crate::ellipsoid::{Ellipsoid, binary_scale};
use crate::error::Error;
use crate::geodesic::{Series, estimate};
use crate::refusal::Refusal;

/// Solves geodesic problems on one ellipsoid, in one unit of angle. It is cheap to make and copy.
///
/// Every array method computes all the elements it can. A bad element gets NaN in its own outputs,
/// and the first one's error is returned. Slices of unequal length give [`Error::BadShape`], and
/// nothing is written.
///
/// Each `_columns` method is the `_array` method for any [`Input`] and [`Output`]: `f32`, members
/// of structs, and one value for every element. The bits are the same.
#[derive(Clone, Copy, Debug)]
pub struct Solver {
    pub(crate) ellipsoid: Ellipsoid,
    pub(crate) unit: Unit,
    pub(crate) executor: Executor,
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
    #[inline(always)]
    pub fn new(ellipsoid: Ellipsoid, unit: Unit) -> Result<Self, Error> {
        Ok(Self { ellipsoid: ellipsoid.check()?, unit, executor: Executor::new(false) })
    }

    /// Lets large array calls use every core. Threads end with the call, and no bit changes.
    #[must_use]
    pub fn parallel(self, parallel: bool) -> Self {
        Self { executor: Executor::new(parallel), ..self }
    }

    /// The distance and azimuths between two points.
    #[inline(always)]
    pub fn inverse(&self, lat1: f64, lon1: f64, lat2: f64, lon2: f64) -> Result<Inverse, Error> {
        let [s, faz, baz] = self.report(Azimuths::BACK, [lat1, lon1, lat2, lon2])?;
        Ok(Inverse { s, faz, baz })
    }

    /// The distance between two points: the `s` of [`Solver::inverse`], sooner.
    #[inline(always)]
    pub fn distance(&self, lat1: f64, lon1: f64, lat2: f64, lon2: f64) -> Result<f64, Error> {
        if self.ellipsoid.f == 0.0 {
            let kernel = GreatCircleKernel { radius: self.ellipsoid.a, unit: self.unit };
            return kernel.single(self.executor.backend(), [lat1, lon1, lat2, lon2]).map(|[s]| s);
        }
        self.report(Distance, [lat1, lon1, lat2, lon2]).map(|[s]| s)
    }

    /// The point at distance `s` from a point, along the azimuth `faz`. A negative `s` goes backward.
    #[inline(always)]
    pub fn direct(&self, lat1: f64, lon1: f64, faz: f64, s: f64) -> Result<Direct, Error> {
        let [lat2, lon2, baz] = self.end_of::<true>([lat1, lon1, faz, s])?;
        Ok(Direct { lat2, lon2, baz })
    }

    /// [`Solver::inverse`] from `[lat1, lon1, lat2, lon2]` to whichever of `[s, faz, baz]` are given.
    #[inline]
    pub fn inverse_array(
        &self,
        points: [&[f64]; 4],
        outputs: [Option<&mut [f64]>; 3],
    ) -> Result<(), Error> {
        self.inverse_columns(points.map(Input::plain), plain(outputs))
    }

    /// [`Solver::direct`] from `[lat1, lon1, faz, s]` to whichever of `[lat2, lon2, baz]` are given.
    #[inline]
    pub fn direct_array(
        &self,
        lines: [&[f64]; 4],
        outputs: [Option<&mut [f64]>; 3],
    ) -> Result<(), Error> {
        self.direct_columns(lines.map(Input::plain), plain(outputs))
    }

    /// Great-circle distances between `[lat1, lon1, lat2, lon2]` on the sphere of radius `a`.
    /// The flattening plays no part.
    #[inline]
    pub fn gcdist_array(&self, points: [&[f64]; 4], s: &mut [f64]) -> Result<(), Error> {
        self.gcdist_columns(points.map(Input::plain), Some(Output::plain(s)))
    }

    /// The distance from each point `i` of `from` to each point `j` of `to`, both `[lat, lon]`,
    /// in `s[i * to[0].len() + j]`. A bad point makes its row or column NaN.
    pub fn matrix(&self, from: [&[f64]; 2], to: [&[f64]; 2], s: &mut [f64]) -> Result<(), Error> {
        let lists = [Points::new(from)?, Points::new(to)?];
        let (rows, columns) = (from[0].len(), to[0].len());
        if rows.min(columns) != 1 || s.len() != rows.max(columns) {
            return matrix::fill(self.executor, &Series::new(self.ellipsoid), self.unit, lists, s);
        }
        // Each of the many is used once, so storing its reduced latitude would only cost time.
        let [[lat1, lon1], [lat2, lon2]] = [from, to].map(|list| {
            list.map(|values| if let [one] = values { (*one).into() } else { Input::plain(values) })
        });
        self.inverse_columns([lat1, lon1, lat2, lon2], [Some(Output::plain(s)), None, None])
    }

    /// [`Solver::inverse_array`] for columns. A repeated point is reduced only once.
    pub fn inverse_columns(
        &self,
        points: [Input; 4],
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        if let [s, None, None] = &mut outputs {
            let s = std::array::from_mut(s);
            return self.fill_distances(&mut Columns::new(&points, s, [Unbounded], self.unit)?);
        }
        let quantities = [Unbounded, Azimuth, Azimuth];
        let columns = &mut Columns::new(&points, &mut outputs, quantities, self.unit)?;
        self.sort_and_solve(
            Azimuths::BACK,
            &self.kernel(&Series::new(self.ellipsoid), Azimuths::BACK, columns),
            columns,
        )
    }

    /// [`Solver::direct_array`] for columns. A repeated start is reduced only once.
    pub fn direct_columns(
        &self,
        lines: [Input; 4],
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let series = &Series::new(self.ellipsoid);
        let columns =
            &mut Columns::new(&lines, &mut outputs, [Latitude, Longitude, Azimuth], self.unit)?;
        let known = self.reduce().known(self.executor.backend(), &lines[0], columns.len);
        let (general, step) =
            (DirectKernel::<true> { series, unit: self.unit, known }, self.step());
        let sorter = Sorter::new(self.executor.backend());
        self.executor.distribute(DirectKernel::<true>::GRAIN, columns, &|lines, outputs| {
            sorter.sweep(step, (&step, lines), (&general, lines), outputs)
        })
    }

    /// [`Solver::gcdist_array`] for columns.
    pub fn gcdist_columns(&self, points: [Input; 4], s: Option<Output>) -> Result<(), Error> {
        self.great_circles(&mut Columns::new(&points, &mut [s], [Unbounded], self.unit)?)
    }

    /// The same body with a radius near 1, on which no length overflows; and the exact scale.
    pub(crate) fn rescaled(&self) -> (Self, f64) {
        let (Ellipsoid { a, f }, scale) = (self.ellipsoid, binary_scale(self.ellipsoid.a));
        (Self { ellipsoid: Ellipsoid::new(a / scale, f), ..*self }, scale)
    }

    /// Solves one inverse problem for what `report` wants of it.
    #[inline(always)]
    pub(crate) fn report<R: Report<O> + ShortReport<O>, const O: usize>(
        &self,
        report: R,
        [lat1, lon1, lat2, lon2]: [f64; 4],
    ) -> Result<[f64; O], Error> {
        let short = ShortKernel::new(self.ellipsoid, self.unit, report);
        match short.if_short(self.executor.backend(), [lat1, lon1, lat2, lon2]) {
            Some(found) => Ok(found),
            None => self.report_in_general(report, [lat1, lon1, lat2, lon2]),
        }
    }

    /// The same by the general kernel.
    #[inline(always)]
    pub(crate) fn report_in_general<const O: usize>(
        &self,
        report: impl Report<O>,
        points: [f64; 4],
    ) -> Result<[f64; O], Error> {
        let series = &Series::new(self.ellipsoid);
        InverseKernel::new(series, self.unit, report).single(self.executor.backend(), points)
    }

    /// Solves one direct problem. Unless it `WRAPS`, lon1 must be 0.
    #[inline(always)]
    pub(crate) fn end_of<const WRAPS: bool>(&self, line: [f64; 4]) -> Result<[f64; 3], Error> {
        if self.step().takes(line) {
            return self.step().single(self.executor.backend(), line);
        }
        let series = &Series::new(self.ellipsoid);
        DirectKernel::<WRAPS> { series, unit: self.unit, known: None }
            .single(self.executor.backend(), line)
    }

    /// Solves the short lines of a call, and gives the others to a general kernel.
    #[inline(always)]
    fn sort_and_solve<R: ShortReport<O>, K: Kernel<4, O>, const O: usize>(
        &self,
        report: R,
        general: &K,
        columns: &mut Columns<4, O>,
    ) -> Result<(), Error> {
        let (short, sorter) = (
            ShortKernel::new(self.ellipsoid, self.unit, report),
            Sorter::new(self.executor.backend()),
        );
        self.executor.distribute(K::GRAIN, columns, &|points, outputs| {
            short.sweep_with(&sorter, general, points, outputs)
        })
    }

    #[inline(never)]
    fn fill_distances(&self, columns: &mut Columns<4, 1>) -> Result<(), Error> {
        if self.ellipsoid.f == 0.0 {
            return self.great_circles(columns);
        }
        let series = &Series::new(self.ellipsoid);
        let kernel = self.kernel(series, Distance, columns);
        if self.ellipsoid.f.abs() <= estimate::FLATTEST && self.wants_floats(columns) {
            self.sort_and_solve(Distance, &FloatDistance(kernel), columns)
        } else {
            self.sort_and_solve(Distance, &kernel, columns)
        }
    }

    #[inline(never)]
    fn great_circles(&self, columns: &mut Columns<4, 1>) -> Result<(), Error> {
        let kernel = GreatCircleKernel { radius: self.ellipsoid.a, unit: self.unit };
        if !self.wants_floats(columns) {
            return self.executor.apply(&kernel, columns);
        }
        let (kernel, mut done) = (FloatGreatCircle(kernel), 0);
        if self.executor.threads(columns.len, FloatGreatCircle::GRAIN) == 1 {
            done = columns.fill_floats(self.executor.backend(), &kernel);
        }
        columns.take(0, done);
        self.executor
            .apply(&kernel, &mut columns.take(done, columns.len - done).columns())
            .map_err(|error| Refusal::amend(error, |refusal| refusal.after(done)))
    }

    /// Whether the distances are `f32` of an ordinary size, and enough of them to repay a rescue.
    #[inline(always)]
    fn wants_floats(&self, columns: &Columns<4, 1>) -> bool {
        let is_float = columns.outputs[0].as_ref().is_some_and(Output::is_float);
        is_float && columns.len >= 48 && (1e-20..1e30).contains(&self.ellipsoid.a)
    }

    #[inline(always)]
    pub(crate) fn kernel<'a, R, const O: usize>(
        &self,
        series: &'a Series,
        report: R,
        columns: &Columns<4, O>,
    ) -> InverseKernel<'a, R> {
        let known = |i: usize| {
            self.reduce().known(self.executor.backend(), &columns.inputs[i], columns.len)
        };
        InverseKernel { series, unit: self.unit, report, known: [known(0), known(2)] }
    }

    #[inline(always)]
    fn step(&self) -> StepKernel {
        StepKernel { ellipsoid: self.ellipsoid, unit: self.unit }
    }

    #[inline(always)]
    fn reduce(&self) -> Reduce {
        Reduce { ellipsoid: self.ellipsoid, unit: self.unit }
    }
}
