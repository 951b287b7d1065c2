//! Regions: what they hold, and how they are built. `docs/regions.md` has the rules.

use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};

use crate::area::parts::Parts;
use crate::array::{Columns, Input, Output, Quantity};
use crate::error::Error;
use crate::grid::chain::{ChainWriter, Tally, Vertices};
use crate::grid::chart::{Chart, Edges, Link};
use crate::grid::{self, Frame, Grid, Location, NO_REGION};
use crate::search::store::{self, Contents, Owned, reserved, words_of};
use crate::solver::Solver;

/// Numbered polygons, arranged so that any number of threads can ask which holds a point.
///
/// ```
/// use geodarc::{Edges, Ellipsoid, Parts, Solver, Unit};
///
/// let earth = Solver::new(Ellipsoid::WGS84, Unit::Degrees)?;
/// let (lat, lon) = ([-5.0, -5.0, 5.0, 5.0], [-170.0, -120.0, -120.0, -170.0]);
/// let vertices = [(&lat).into(), (&lon).into()];
/// let nino = earth.regions(Edges::Straight, Parts::one(4), vertices, Some((&[34]).into()))?;
/// assert_eq!(nino.locate(4.9, 215.0)?, Some(34));
/// assert_eq!(nino.locate(5.1, 215.0)?, None);
/// # Ok::<(), geodarc::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Regions(Owned);

impl Solver {
    /// Makes regions of the rings through `[lat, lon]`. A bad vertex or number refuses them all.
    ///
    /// `numbers` has the region of each ring: whole numbers from 0, in any order. With `None` each ring
    /// is its own region, numbered by its place. A region holds a point that an odd number of its
    /// rings enclose, or that is on one of its edges.
    pub fn regions(
        &self,
        edges: Edges,
        rings: Parts,
        vertices: [Input; 2],
        numbers: Option<Input>,
    ) -> Result<Regions, Error> {
        let plan = Plan::new(Chart::new(*self, edges), rings, vertices, numbers)?;
        Owned::new(plan.words(), self, |storage| plan.build(storage)).map(Regions)
    }
}

impl Regions {
    /// The lowest number among the regions that hold a point.
    pub fn locate(&self, lat: f64, lon: f64) -> Result<Option<i64>, Error> {
        let number = RegionsView::open(&self.0, false).number_at([lat, lon])?;
        Ok((number >= 0).then_some(number))
    }

    /// [`Regions::locate`] for many queries, with −1 for none and for a bad query. An output that cannot
    /// hold every region's number gives [`Error::BadColumn`].
    pub fn locate_columns(&self, queries: [Input; 2], which: Option<Output>) -> Result<(), Error> {
        RegionsView::open(&self.0, self.0.parallel).locate(queries, [which])
    }
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct RegionsContents {
    links: u64,
    grid: u64,
    /// The length of the table of numbers: 0 if each region's number is its rank.
    numbers: u64,
    are_straight: u64,
    frame: Frame,
}

impl Contents<3> for RegionsContents {
    fn sections(&self) -> [usize; 3] {
        [words_of::<Link>(self.links as usize), self.grid as usize, self.numbers as usize]
    }
}

/// The storage of some regions, opened for a search.
pub struct RegionsView<'a> {
    solver: Solver,
    grid: Grid<'a>,
    numbers: &'a [i64],
}

impl<'a> RegionsView<'a> {
    #[inline(always)]
    pub fn open(storage: &'a [f64], parallel: bool) -> Self {
        let (solver, contents, [links, grid, numbers]) =
            store::open::<RegionsContents, 3>(storage, parallel);
        let edges = if contents.are_straight == 0 { Edges::Geodesic } else { Edges::Straight };
        let grid = Grid::open(Chart::new(solver, edges), &contents.frame, grid, cast_slice(links));
        Self { solver, grid, numbers: cast_slice(numbers) }
    }

    /// At least the greatest number.
    #[inline(always)]
    pub fn greatest(&self) -> i64 {
        self.numbers.last().copied().unwrap_or(NO_REGION.into())
    }

    #[inline(always)]
    pub fn number_at(&self, query: [f64; 2]) -> Result<i64, Error> {
        self.grid.find(query).map(|found| self.number_of(found))
    }

    #[inline(always)]
    fn number_of(&self, Location { region, .. }: Location) -> i64 {
        let number = match self.numbers {
            [] => region.into(),
            numbers => numbers[(region as usize).min(numbers.len() - 1)],
        };
        number | -i64::from(region == NO_REGION)
    }

    pub fn locate(&self, queries: [Input; 2], mut which: [Option<Output>; 1]) -> Result<(), Error> {
        let mut columns = Columns::new(&queries, &mut which, [Quantity::Count], self.solver.unit)?;
        // A double would round a large number, so a 64-bit output is given its bits.
        let as_bits = match &mut columns.outputs[0] {
            Some(which) if self.greatest() as u64 > which.greatest_count() => {
                return Err(Error::BadColumn);
            }
            Some(which) => which.take_bits(),
            None => false,
        };
        let stored =
            |number: i64| if as_bits { f64::from_bits(number as u64) } else { number as f64 };
        self.grid.find_each(&mut columns, |found| stored(self.number_of(found)), stored(-1))
    }
}

/// Regions that have been checked and measured, and wait for their storage.
pub struct Plan<'a> {
    vertices: Vertices<'a>,
    /// Each ring's number and place, in order. It is empty if they were given no numbers.
    order: Vec<(i64, usize)>,
    tally: Tally,
}

impl<'a> Plan<'a> {
    pub fn new(
        chart: Chart,
        parts: Parts<'a>,
        points: [Input<'a>; 2],
        numbers: Option<Input>,
    ) -> Result<Self, Error> {
        let vertices = Vertices { chart, parts, points, are_rings: true };
        vertices.check_shape()?;
        let mut order = Vec::new();
        if let Some(numbers) = numbers {
            if numbers.len().is_some_and(|len| len != parts.count()) {
                return Err(Error::BadShape);
            }
            order = reserved(parts.count())?;
            for ring in 0..parts.count() {
                order
                    .push((numbers.whole(ring).filter(|&x| x >= 0).ok_or(Error::BadNumber)?, ring));
            }
            order.sort_unstable();
        }
        let (plan, mut tally) =
            (Self { vertices, order, tally: Tally::default() }, Tally::default());
        plan.regions().try_for_each(|rings| vertices.count(rings, &mut tally))?;
        Ok(Self { tally, ..plan })
    }

    /// The rings of each region, from the lowest.
    fn regions(&self) -> impl Iterator<Item = impl Iterator<Item = usize> + Clone> {
        let (count, mut start) = (self.vertices.parts.count(), 0);
        std::iter::from_fn(move || {
            let len =
                self.order.get(start..).and_then(|rest| groups(rest).next()).map_or(1, <[_]>::len);
            start += len;
            (start <= count)
                .then(|| (start - len..start).map(|i| self.order.get(i).map_or(i, |ring| ring.1)))
        })
    }

    fn contents(&self) -> RegionsContents {
        RegionsContents {
            links: self.tally.links as u64,
            grid: grid::words_for(self.tally.pieces) as u64,
            numbers: groups(&self.order).count() as u64,
            are_straight: (self.vertices.chart.edges == Edges::Straight).into(),
            frame: Frame::default(),
        }
    }

    /// The length of its storage.
    pub fn words(&self) -> usize {
        self.contents().words()
    }

    pub fn build(&self, storage: &mut [f64]) -> Result<(), Error> {
        let chart = &self.vertices.chart;
        store::fill(storage, &chart.solver, self.contents(), |[links, grid, numbers], contents| {
            for (number, rings) in cast_slice_mut(numbers).iter_mut().zip(groups(&self.order)) {
                *number = rings[0].0;
            }
            let (links, mut rings) = (cast_slice_mut(links), reserved(self.tally.parts())?);
            let mut writer = ChainWriter::new(links);
            self.regions().try_for_each(|own| {
                self.vertices.write(own, &mut writer, |ring| rings.push(ring))
            })?;
            contents.frame = grid::build(grid, chart, links, &rings)?;
            Ok(())
        })
    }
}

/// The rings that have each number.
fn groups(order: &[(i64, usize)]) -> impl Iterator<Item = &[(i64, usize)]> {
    order.chunk_by(|one, other| one.0 == other.0)
}
