//! Many points along one geodesic.

use super::segment::Segment;
use crate::angle::Unit;
use crate::array::kernels::direct_bounds;
use crate::array::{Columns, Kernel, Outputs, Source, check};
use crate::error::{Bound, Error};
use crate::geodesic::course::Course;
use crate::geodesic::direct::Line;
use crate::lanes::{Lanes, Mask, Real, Task, run_scalar};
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
        self.position_columns(start, 1.0, Columns::new([s], outputs)?)
    }

    /// Evenly spaced points of the shortest geodesic between `[lat1, lon1, lat2, lon2]`, as many
    /// as fill whichever of `[lat, lon, baz]` are given.
    ///
    /// The first and last are the ends themselves, and a single point is the start. Bad ends make
    /// every output NaN.
    pub fn waypoints(
        &self,
        ends: [f64; 4],
        mut outputs: [Option<&mut [f64]>; 3],
    ) -> Result<(), Error> {
        let len = outputs.iter().flatten().next().map_or(0, |output| output.len());
        if outputs.iter().flatten().any(|output| output.len() != len) {
            return Err(Error::BadShape);
        }
        let segment = Segment::new(self, ends).inspect_err(|_| refuse(&mut outputs))?;
        let Some(last) = len.checked_sub(1) else { return Ok(()) };

        let spacing = segment.length / last.max(1) as f64;
        let all = outputs.each_mut().map(Option::as_deref_mut);
        let columns = Columns { len, inputs: [Source::Count(0)], outputs: all };
        segment.solver.position_columns([ends[0], ends[1], segment.faz], spacing, columns)?;

        let [start, end] = segment.ends;
        for (index, Direct { lat2, lon2, baz }) in [(last, end), (0, start)] {
            for (output, value) in outputs.iter_mut().zip([lat2, lon2, baz]) {
                output.iter_mut().for_each(|output| output[index] = value);
            }
        }
        Ok(())
    }

    /// The positions at `scale` times each input.
    pub(crate) fn position_columns(
        &self,
        start: [f64; 3],
        scale: f64,
        mut columns: Columns<1, 3>,
    ) -> Result<(), Error> {
        let [lat, lon, faz, distance] = direct_bounds(self.ellipsoid, self.unit);
        check([lat, lon, faz], start).inspect_err(|_| refuse(&mut columns.outputs))?;
        let kernel = Positions {
            course: run_scalar(Prepare(self, start)),
            unit: self.unit,
            scale,
            with_baz: columns.outputs[2].is_some(),
            bound: if let [Source::Count(_)] = columns.inputs { Bound::NONE } else { distance },
        };
        self.machine.apply(&kernel, columns)
    }
}

fn refuse(outputs: &mut Outputs<3>) {
    outputs.iter_mut().flatten().for_each(|output| output.fill(f64::NAN));
}

/// From `[lat, lon, faz]` to its course. A task, so as to have the processor's multiply-add.
struct Prepare<'a>(&'a Solver, [f64; 3]);

impl Task for Prepare<'_> {
    type Output = Course;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Course {
        let Self(Solver { ellipsoid, unit, .. }, start) = self;
        Course::new(*ellipsoid, Line::new(*ellipsoid, start.map(Real), unit.circle()))
    }
}

/// From a distance along `course`, in units of `scale`, to (lat, lon, baz).
struct Positions {
    course: Course,
    unit: Unit,
    scale: f64,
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
        (self.course.position(s * self.scale, self.with_baz, self.unit.circle()), Mask::none())
    }
}
