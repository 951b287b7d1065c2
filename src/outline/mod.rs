//! Outlines. Their rings are one region of a `grid`, and the index's tree over their pieces finds the nearest
//! edge. `docs/outlines.md` has the method.

pub mod nearest;

use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};

use crate::area::parts::Parts;
use crate::array::{Columns, Input, Output, Quantity, refuse};
use crate::error::Error;
use crate::grid::chain::{ChainWriter, Tally, Vertices};
use crate::grid::chart::{Chart, Edges, Link};
use crate::grid::{self, Frame, Grid, Location, NO_REGION};
use crate::refusal::Refusal;
use crate::search::arrange::arrange;
use crate::search::batch::{BATCH, positions_of};
use crate::search::chords::{Chords, SLACK};
use crate::search::select::Record;
use crate::search::store::{self, Contents, Owned, allocate, reserved, words_of};
use crate::search::tree::{BoundingBox, FAN, Tree};
use crate::solver::Solver;

/// Polylines or rings of shortest geodesics, arranged for searching by any number of threads.
///
/// ```
/// use geodarc::{Ellipsoid, Parts, Place, Solver, Unit};
///
/// let earth = Solver::new(Ellipsoid::WGS84, Unit::Degrees)?;
/// let (lat, lon) = ([0.0, 0.0, 30.0], [170.0, -170.0, 180.0]);
/// let island = earth.rings(Parts::one(3), [(&lat).into(), (&lon).into()])?;
/// assert_eq!(island.locate(10.0, -179.0)?, Place::Inside);
/// assert_eq!(island.nearest(-1.0, 175.0)?.map(|coast| coast.s.round()), Some(110_574.0));
/// # Ok::<(), geodarc::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Outline(Owned);

/// Where a point is, relative to some rings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    /// An even number of them enclose it.
    Outside = 0,
    /// An odd number do.
    Inside = 1,
    /// It is within 5e-15 `a` of an edge.
    OnEdge = 2,
}

impl Place {
    #[inline(always)]
    fn of(found: Location) -> Self {
        let holds = if found.region == NO_REGION { Self::Outside } else { Self::Inside };
        if found.is_on_edge { Self::OnEdge } else { holds }
    }
}

/// The point of an outline that is nearest to a query.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NearestEdge {
    /// Its distance.
    pub s: f64,
    /// Its latitude.
    pub lat: f64,
    /// Its longitude.
    pub lon: f64,
    /// The number of the first vertex of its edge.
    pub edge: usize,
}

impl Solver {
    /// Makes an outline of closed rings through `[lat, lon]`. A bad vertex refuses them all.
    ///
    /// Each ring encloses its smaller side, whichever way it winds. A point is inside if an odd
    /// number of rings enclose it, so holes and islands need no marking.
    pub fn rings(&self, parts: Parts, vertices: [Input; 2]) -> Result<Outline, Error> {
        self.outline(Plan::new(*self, parts, vertices, true)?)
    }

    /// Makes an outline of open lines through `[lat, lon]`. A bad vertex refuses them all.
    pub fn polylines(&self, parts: Parts, vertices: [Input; 2]) -> Result<Outline, Error> {
        self.outline(Plan::new(*self, parts, vertices, false)?)
    }

    fn outline(&self, plan: Plan) -> Result<Outline, Error> {
        Owned::new(plan.words(), self, |storage| plan.build(storage)).map(Outline)
    }
}

impl Outline {
    /// Where a point is. Polylines give [`Error::NotRings`].
    pub fn locate(&self, lat: f64, lon: f64) -> Result<Place, Error> {
        OutlineView::open(&self.0, false).place_of([lat, lon])
    }

    /// The nearest point of any edge, as [`Solver::nearest_on_segment`] finds it. `None` if there is no edge.
    pub fn nearest(&self, lat: f64, lon: f64) -> Result<Option<NearestEdge>, Error> {
        let [s, lat, lon, edge] = OutlineView::open(&self.0, false).nearest_to([lat, lon])?;
        Ok((edge >= 0.0).then_some(NearestEdge { s, lat, lon, edge: edge as usize }))
    }

    /// [`Outline::locate`] for many queries: each [`Place`] as its number, and −1 for a bad query.
    pub fn locate_columns(&self, queries: [Input; 2], place: Option<Output>) -> Result<(), Error> {
        OutlineView::open(&self.0, self.0.parallel).locate(queries, [place])
    }

    /// [`Outline::nearest`] for many queries, into whichever of `[s, lat, lon, edge]` are given.
    /// A bad query gets NaN and −1. With no edge `s` is infinite.
    pub fn nearest_columns(
        &self,
        queries: [Input; 2],
        outputs: [Option<Output>; 4],
    ) -> Result<(), Error> {
        OutlineView::open(&self.0, self.0.parallel).nearest(queries, outputs)
    }
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct OutlineContents {
    /// The words of the tree and of the grid. Polylines have no grid.
    tree: u64,
    grid: u64,
    links: u64,
    pieces: u64,
    frame: Frame,
}

impl Contents<4> for OutlineContents {
    /// The tree, the links, the first link of each leaf, and the grid.
    #[inline(always)]
    fn sections(&self) -> [usize; 4] {
        let (links, pieces) = (self.links as usize, self.pieces as usize);
        [self.tree as usize, words_of::<Link>(links), words_of::<u32>(pieces), self.grid as usize]
    }
}

/// An outline's storage, opened for a search. Each leaf of its tree is one piece.
pub struct OutlineView<'a> {
    pub solver: Solver,
    contents: &'a OutlineContents,
    nodes: &'a [f64],
    links: &'a [Link],
    firsts: &'a [u32],
    grid: &'a [f64],
}

impl<'a> OutlineView<'a> {
    #[inline(always)]
    pub fn open(storage: &'a [f64], parallel: bool) -> Self {
        let (solver, contents, [nodes, links, firsts, grid]) = store::open(storage, parallel);
        Self { solver, contents, nodes, links: cast_slice(links), firsts: cast_slice(firsts), grid }
    }

    #[inline(always)]
    fn tree(&self) -> Tree<'a> {
        Tree::open(self.nodes, self.contents.pieces as usize)
    }

    #[inline(always)]
    fn first_link(&self, leaf: usize) -> usize {
        self.firsts[leaf] as usize
    }

    #[inline(always)]
    fn grid(&self) -> Result<Grid<'a>, Error> {
        let grid = Grid::open(
            Chart::new(self.solver, Edges::Geodesic),
            &self.contents.frame,
            self.grid,
            self.links,
        );
        if self.grid.is_empty() { Err(Error::NotRings) } else { Ok(grid) }
    }

    #[inline(always)]
    pub fn place_of(&self, point: [f64; 2]) -> Result<Place, Error> {
        self.grid()?.find(point).map(Place::of)
    }

    pub fn locate(&self, queries: [Input; 2], mut place: [Option<Output>; 1]) -> Result<(), Error> {
        let mut columns = Columns::new(&queries, &mut place, [Quantity::Code], self.solver.unit)?;
        let grid = self.grid().inspect_err(|_| refuse(columns.outputs, &[-1.0]))?;
        grid.find_each(&mut columns, |found| f64::from(Place::of(found) as u8), -1.0)
    }
}

/// An outline that has been checked and measured, and waits for its storage.
pub struct Plan<'a> {
    vertices: Vertices<'a>,
    tally: Tally,
}

impl<'a> Plan<'a> {
    pub fn new(
        solver: Solver,
        parts: Parts<'a>,
        points: [Input<'a>; 2],
        are_rings: bool,
    ) -> Result<Self, Error> {
        let vertices =
            Vertices { chart: Chart::new(solver, Edges::Geodesic), parts, points, are_rings };
        let mut tally = Tally::default();
        vertices.check_shape()?;
        vertices.count(0..parts.count(), &mut tally).map(|()| Self { vertices, tally })
    }

    /// The length of its storage.
    pub fn words(&self) -> usize {
        self.contents().words()
    }

    fn contents(&self) -> OutlineContents {
        let Tally { links, pieces } = self.tally;
        OutlineContents {
            tree: Tree::words(pieces) as u64,
            grid: if self.vertices.are_rings { grid::words_for(pieces) as u64 } else { 0 },
            links: links as u64,
            pieces: pieces as u64,
            frame: Frame::default(),
        }
    }

    pub fn build(&self, storage: &mut [f64]) -> Result<(), Error> {
        /// The fewest pieces that repay a thread.
        const GRAIN: usize = 8192;
        let (Self { vertices, tally }, solver) = (self, &self.vertices.chart.solver);
        store::fill(storage, solver, self.contents(), |[nodes, links, firsts, grid], contents| {
            let (links, mut parts) = (cast_slice_mut(links), reserved(tally.parts())?);
            vertices.write(0..vertices.parts.count(), &mut ChainWriter::new(links), |part| {
                parts.push(part)
            })?;
            if vertices.are_rings {
                contents.frame = grid::build(grid, &vertices.chart, links, &parts)?;
            }

            let (shape, mut records) =
                (PiecesInSpace::new(solver, links)?, reserved(tally.pieces)?);
            records.extend(parts.iter().flat_map(|part| part.start..part.end - 1).map(|first| {
                let [from, to] = shape.ends(first);
                Record { position: [0, 1, 2].map(|i| from[i] + to[i]), number: first as u64 }
            }));
            arrange(&mut records, FAN, solver.executor.threads(tally.pieces, GRAIN));
            for (first, record) in cast_slice_mut::<_, u32>(firsts).iter_mut().zip(&records) {
                *first = record.number as u32;
            }
            Tree::build(nodes, tally.pieces, |leaf| shape.bounds(records[leaf].number as usize));
            Ok(())
        })
    }
}

/// The pieces in space.
struct PiecesInSpace {
    positions: Box<[[f64; 3]]>,
    chords: Chords,
}

impl PiecesInSpace {
    fn new(solver: &Solver, links: &[Link]) -> Result<Self, Error> {
        let mut positions = allocate::<[f64; 3]>(links.len())?;
        let [mut lat, mut lon, mut x, mut y, mut z] = [[0.0; BATCH]; 5];
        for (links, positions) in links.chunks(BATCH).zip(positions.chunks_mut(BATCH)) {
            let len = links.len();
            links.iter().enumerate().for_each(|(i, link)| [lat[i], lon[i]] = link.point());
            positions_of(
                solver,
                [&lat[..len], &lon[..len]],
                [&mut x, &mut y, &mut z].map(|x| Some(&mut x[..len])),
            )
            .map_err(Refusal::keep)?;
            positions.iter_mut().enumerate().for_each(|(i, at)| *at = [x[i], y[i], z[i]]);
        }
        Ok(Self { positions, chords: Chords::new(solver.ellipsoid.f) })
    }

    #[inline]
    fn ends(&self, first: usize) -> [[f64; 3]; 2] {
        [self.positions[first], self.positions[first + 1]]
    }

    /// At least a piece's length over the least radius of curvature.
    #[inline]
    fn arc(&self, first: usize) -> f64 {
        let [from, to] = self.ends(first);
        let squared = (0..3).map(|i| (to[i] - from[i]) * (to[i] - from[i])).sum::<f64>();
        squared.sqrt() * self.chords.bulging(squared) / self.chords.sharpest
    }

    /// A geodesic of length s bends by at most 1/R, so it stays within s²/8R of its chord.
    #[inline]
    fn bounds(&self, first: usize) -> BoundingBox {
        let ([from, to], arc) = (self.ends(first), self.arc(first));
        let margin = 0.125 * arc * arc * self.chords.sharpest + SLACK;
        BoundingBox {
            low: [0, 1, 2].map(|i| from[i].min(to[i]) - margin),
            high: [0, 1, 2].map(|i| from[i].max(to[i]) + margin),
        }
    }
}
