//! Outlines: what they hold, and how they are built. `docs/outlines.md` has the method.

use super::chain::{Link, Vertices};
use super::grid::{Frame, Grid, Patch};
use super::locate::Place;
use super::parts::Parts;
use crate::array::{Input, Output};
use crate::error::Error;
use crate::search::arrange::arrange;
use crate::search::batch::{BATCH, positions_of};
use crate::search::chords::{Chords, SLACK};
use crate::search::select::Record;
use crate::search::store::{self, Contents, MAX_ITEMS, Owned, allocate};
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
        self.outline(Vertices { solver: *self, parts, vertices, rings: true })
    }

    /// Makes an outline of open lines through `[lat, lon]`. A bad vertex refuses them all.
    pub fn polylines(&self, parts: Parts, vertices: [Input; 2]) -> Result<Outline, Error> {
        self.outline(Vertices { solver: *self, parts, vertices, rings: false })
    }

    fn outline(&self, source: Vertices) -> Result<Outline, Error> {
        Ok(Outline(Owned { block: Plan::new(source)?.block()?, parallel: self.executor.parallel }))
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

#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct OutlineContents {
    links: u64,
    pieces: u64,
    rings: u32,
    pole: u32,
    frame: [f64; 7],
}

impl Contents<4> for OutlineContents {
    /// The tree, the first link of each leaf, the links and the grid.
    fn sections(&self) -> [usize; 4] {
        let pieces = self.pieces as usize;
        [
            Tree::words(pieces),
            pieces,
            3 * self.links as usize,
            self.rings as usize * Grid::words(pieces),
        ]
    }
}

/// An outline's block, opened for a search. Each leaf of its tree is one piece.
pub struct OutlineView<'a> {
    pub solver: Solver,
    pub tree: Tree<'a>,
    /// For each leaf, the place of its first link.
    firsts: &'a [f64],
    pub(super) links: &'a [Link],
    /// Only rings have a grid. With it comes whether the north pole is inside.
    pub(super) grid: Option<(Grid<'a>, bool)>,
}

impl<'a> OutlineView<'a> {
    #[inline]
    pub fn open(block: &'a [f64], parallel: bool) -> Self {
        let (solver, &OutlineContents { pole, frame, .. }, [nodes, firsts, links, words]) =
            store::open(block, parallel);
        let grid = Grid { frame: Frame::from_facts(frame, solver.unit.circle()), words };
        Self {
            solver,
            tree: Tree::open(nodes, firsts.len()),
            firsts,
            links: links.as_chunks().0,
            grid: (!words.is_empty()).then_some((grid, pole != 0)),
        }
    }

    #[inline(always)]
    pub(super) fn first_link(&self, leaf: usize) -> usize {
        self.firsts[leaf] as usize
    }
}

/// An outline that has been checked and measured, and waits for a block.
pub struct Plan<'a> {
    source: Vertices<'a>,
    links: usize,
    pieces: usize,
}

impl<'a> Plan<'a> {
    pub fn new(source: Vertices<'a>) -> Result<Self, Error> {
        source.parts.check(&source.vertices)?;
        let most = MAX_ITEMS.min(usize::MAX / 256);
        if source.parts.vertices(0..source.parts.count()).end.max(source.parts.count()) > most {
            return Err(Error::TooLarge);
        }
        let [links, pieces] = source.count()?;
        if pieces > most { Err(Error::TooLarge) } else { Ok(Self { source, links, pieces }) }
    }

    /// The length of its block.
    pub fn words(&self) -> usize {
        self.contents().words()
    }

    fn contents(&self) -> OutlineContents {
        OutlineContents {
            links: self.links as u64,
            pieces: self.pieces as u64,
            rings: self.source.rings.into(),
            pole: 0,
            frame: [0.0; 7],
        }
    }

    pub fn block(&self) -> Result<Box<[f64]>, Error> {
        let mut block = allocate(self.words())?;
        self.build(&mut block).map(|()| block)
    }

    pub fn build(&self, block: &mut [f64]) -> Result<(), Error> {
        /// The fewest pieces that repay a thread.
        const GRAIN: usize = 8192;
        let solver = &self.source.solver;
        store::fill(block, solver, self.contents(), |[nodes, firsts, links, cells], contents| {
            let links = links.as_chunks_mut().0;
            let pole = self.source.cut(links, firsts)?;
            let shape = Shape::new(solver, links)?;

            contents.pole = pole.into();
            if self.source.rings {
                let mut patches = allocate::<Patch>(self.pieces)?;
                for (patch, &first) in patches.iter_mut().zip(&*firsts) {
                    let first = first as usize;
                    *patch = Patch::new(
                        links[first],
                        links[first + 1],
                        shape.turn(first),
                        solver.unit.circle(),
                    );
                }
                contents.frame = Grid::build(cells, &patches, pole, solver.unit.circle())?.facts();
            }

            let mut records = allocate::<Record>(self.pieces)?;
            for (record, &first) in records.iter_mut().zip(&*firsts) {
                let [from, to] = shape.ends(first as usize);
                *record =
                    Record { position: [0, 1, 2].map(|i| from[i] + to[i]), number: first as u64 };
            }
            arrange(&mut records, FAN, solver.executor.threads_if_spare(self.pieces, GRAIN));
            firsts
                .iter_mut()
                .zip(&records)
                .for_each(|(first, record)| *first = record.number as f64);
            Tree::build(nodes, self.pieces, |leaf| shape.bounds(firsts[leaf] as usize));
            Ok(())
        })
    }
}

/// The pieces in space.
struct Shape {
    positions: Box<[[f64; 3]]>,
    chords: Chords,
}

impl Shape {
    fn new(solver: &Solver, links: &[Link]) -> Result<Self, Error> {
        let mut positions = allocate::<[f64; 3]>(links.len())?;
        let [mut lat, mut lon, mut x, mut y, mut z] = [[0.0; BATCH]; 5];
        for (links, positions) in links.chunks(BATCH).zip(positions.chunks_mut(BATCH)) {
            let len = links.len();
            links.iter().enumerate().for_each(|(i, link)| [lat[i], lon[i], _] = *link);
            positions_of(
                solver,
                [&lat[..len], &lon[..len]],
                [&mut x, &mut y, &mut z].map(|x| Some(&mut x[..len])),
            )?;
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
    fn turn(&self, first: usize) -> f64 {
        let [from, to] = self.ends(first);
        let squared = (0..3).map(|i| (to[i] - from[i]) * (to[i] - from[i])).sum::<f64>();
        squared.sqrt() * self.chords.bulging(squared) / self.chords.sharpest
    }

    /// A geodesic of length s bends by at most 1/R, so it stays within s²/8R of its chord.
    #[inline]
    fn bounds(&self, first: usize) -> BoundingBox {
        let ([from, to], turn) = (self.ends(first), self.turn(first));
        let margin = 0.125 * turn * turn * self.chords.sharpest + SLACK;
        BoundingBox {
            low: [0, 1, 2].map(|i| from[i].min(to[i]) - margin),
            high: [0, 1, 2].map(|i| from[i].max(to[i]) + margin),
        }
    }
}
