//! Many points along one geodesic.

use super::bracketing::scalar_segment::ScalarSegment;
use super::tracer::Tracer;
use crate::angle::Unit;
use crate::array::Quantity::{Azimuth, Latitude, Longitude};
use crate::array::kernels::direct_bounds;
use crate::array::{Columns, Input, Kernel, Output, Source, plain};
use crate::error::{Bound, Error};
use crate::geodesic::direct::GeodesicLine;
use crate::geodesic::interpolated::InterpolatedLine;
use crate::lanes::{Lanes, Mask, Real, Task, run_scalar};
use crate::refusal::{Refusal, check};
use crate::solver::{Direct, Solver};

impl Solver {
    /// [`Solver::direct`] from one `[lat1, lon1, faz]` to each distance in `s`, into whichever of
    /// `[lat, lon, baz]` are given. The last bits can differ from that method's.
    /// A bad start makes every output NaN.
    pub fn positions(
        &self,
        start: [f64; 3],
        s: &[f64],
        outputs: [Option<&mut [f64]>; 3],
    ) -> Result<(), Error> {
        self.positions_columns(start, Input::plain(s), plain(outputs))
    }

    /// [`Solver::positions`] for columns.
    pub fn positions_columns(
        &self,
        start: [f64; 3],
        s: Input,
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        self.place(
            start,
            1.0,
            None,
            &mut Columns::new(&[s], &mut outputs, [Latitude, Longitude, Azimuth], self.unit)?,
        )
    }

    /// Evenly spaced points of the shortest geodesic between `[lat1, lon1, lat2, lon2]`, as many
    /// as fill whichever of `[lat, lon, baz]` are given.
    ///
    /// The first and last are the ends themselves, and a single point is the start. Bad ends make
    /// every output NaN.
    pub fn waypoints(&self, ends: [f64; 4], outputs: [Option<&mut [f64]>; 3]) -> Result<(), Error> {
        self.waypoints_columns(ends, plain(outputs))
    }

    /// [`Solver::waypoints`] for columns.
    pub fn waypoints_columns(
        &self,
        ends: [f64; 4],
        outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        self.tracer().waypoints_columns(ends, outputs)
    }

    /// The positions at `scale` times each input, with their longitudes near `middle` or else near 0.
    fn place(
        &self,
        start: [f64; 3],
        scale: f64,
        middle: Option<f64>,
        columns: &mut Columns<1, 3>,
    ) -> Result<(), Error> {
        let [lat, lon, faz, distance] = direct_bounds(self.ellipsoid, self.unit);
        check([lat, lon, faz], start).inspect_err(|_| columns.refuse()).map_err(Refusal::keep)?;
        let kernel = Positions {
            line: run_scalar(Prepare(self, start)),
            unit: self.unit,
            scale,
            middle,
            with_baz: columns.outputs[2].is_some(),
            bound: if let [Input(Source::Count(_))] = columns.inputs {
                Bound::NONE
            } else {
                distance
            },
        };
        self.executor
            .apply(&kernel, columns)
            .map_err(|error| Refusal::amend(error, |refusal| refusal.after_inputs(3)))
    }
}

impl Tracer {
    /// As [`Solver::positions_columns`].
    pub fn positions_columns(
        &self,
        start: [f64; 3],
        s: Input,
        outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        if self.is_plain() {
            return self.solver.positions_columns(start, s, outputs);
        }
        let [lat, lon, faz] = start.map(Input::from);
        self.direct_columns([lat, lon, faz, s], outputs)
    }

    /// As [`Solver::waypoints_columns`]. They are evenly spaced in length, so `by_arc` plays no part.
    pub fn waypoints_columns(
        &self,
        ends: [f64; 4],
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let (steps, unit) = ([Input(Source::Count(0))], self.solver.unit);
        let mut columns = Columns::new(&steps, &mut outputs, self.end_quantities(), unit)?;
        let segment = ScalarSegment::new(&self.solver, ends).inspect_err(|_| columns.refuse())?;
        let Some(last) = columns.len.checked_sub(1) else { return Ok(()) };

        // The line keeps within half a turn of its start, on one side. So a quarter turn that way
        // tells which circuit each longitude is in.
        let quarter = unit.circle().quarter;
        let middle = self
            .unrolled
            .then(|| ends[1] + if segment.faz > 2.0 * quarter { -quarter } else { quarter });

        // The ends are given exactly, and a single point is the start.
        let [mut start, mut end] = segment.ends.map(|Direct { lat2, lon2, baz }| [lat2, lon2, baz]);
        if let Some(middle) = middle {
            (start[1], end[1]) = (ends[1], in_circuit_of(middle, Real(ends[3]), unit).0);
        }
        columns.set(last, end);
        columns.set(0, start);
        if last < 2 {
            return Ok(());
        }
        let mut between = outputs.each_mut().map(|output| {
            let output = output.as_mut()?;
            output.split_off(1);
            Some(output.split_off(last - 1))
        });
        let (steps, spacing) = ([Input(Source::Count(1))], segment.length / last as f64);
        let mut columns = Columns { len: last - 1, inputs: &steps, outputs: &mut between };
        segment.solver.place([ends[0], ends[1], segment.faz], spacing, middle, &mut columns)
    }
}

/// A longitude, give or take whole turns to bring it nearest to `middle`.
#[inline(always)]
fn in_circuit_of<L: Lanes>(middle: f64, lon: Real<L>, unit: Unit) -> Real<L> {
    let turn = 4.0 * unit.circle().quarter;
    (middle - lon).round_product(1.0 / turn).mul_add(turn, lon)
}

/// From `[lat, lon, faz]` to its line. A task, so as to have the processor's multiply-add.
struct Prepare<'a>(&'a Solver, [f64; 3]);

impl Task for Prepare<'_> {
    type Output = InterpolatedLine;
    type Module = Self;

    #[inline(always)]
    fn run<L: Lanes>(self) -> InterpolatedLine {
        let Self(Solver { ellipsoid, unit, .. }, start) = self;
        InterpolatedLine::new(
            *ellipsoid,
            GeodesicLine::new(*ellipsoid, start.map(Real), unit.circle()),
        )
    }
}

/// From a distance along `line`, in units of `scale`, to (lat, lon, baz).
struct Positions {
    line: InterpolatedLine,
    unit: Unit,
    scale: f64,
    middle: Option<f64>,
    with_baz: bool,
    bound: Bound,
}

impl Kernel<1, 3> for Positions {
    #[inline(always)]
    fn bounds(&self) -> [Bound; 1] {
        [self.bound]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [s]: [Real<L>; 1]) -> ([Real<L>; 3], Mask<L>) {
        let mut found = self.line.position(s * self.scale, self.with_baz, self.unit.circle());
        if let Some(middle) = self.middle {
            found[1] = in_circuit_of(middle, found[1], self.unit);
        }
        (found, Mask::none())
    }
}
