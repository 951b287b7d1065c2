//! Searches a grid.

use std::hint::select_unpredictable;

use bytemuck::cast_slice;

use super::chart::{Chart, Edges, Link, normal};
use super::layout::{Cell, Frame, GridShape, LeafCell, NO_REGION, PieceRun};
use crate::array::Columns;
use crate::error::Error;
use crate::lanes::prefetch_line;
use crate::refusal::{Refusal, check};

/// The fewest queries that repay a thread.
const GRAIN: usize = 8192;
/// So many queries wait for memory together.
const BATCH: usize = 64;

/// The lowest region that holds a point, or [`NO_REGION`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Location {
    pub region: u32,
    pub is_on_edge: bool,
}

impl Location {
    #[inline(always)]
    fn inside(region: u32) -> Self {
        Self { region, is_on_edge: false }
    }
}

/// Where in the list a point's cell is, and the bits of its place within that cell.
#[derive(Clone, Copy, Default)]
struct Cursor {
    at: usize,
    fractions: [u64; 2],
}

#[derive(Clone, Copy)]
pub struct Grid<'a> {
    chart: Chart,
    frame: &'a Frame,
    list: &'a [u32],
    links: &'a [Link],
}

impl<'a> Grid<'a> {
    #[inline(always)]
    pub fn open(chart: Chart, frame: &'a Frame, words: &'a [f64], links: &'a [Link]) -> Self {
        Self { chart, frame, list: cast_slice(words), links }
    }

    #[inline(always)]
    pub fn find(&self, query: [f64; 2]) -> Result<Location, Error> {
        match self.usual(query) {
            Some(point) => Ok(self.find_in_plane(point)),
            None => self.find_unusual(query).map_err(Refusal::keep),
        }
    }

    /// Gives each query the `answer` for what is found, and a bad one `refused`.
    #[inline(always)]
    pub fn find_each(
        &self,
        columns: &mut Columns<2, 1>,
        answer: impl Fn(Location) -> f64 + Sync,
        refused: f64,
    ) -> Result<(), Error> {
        self.chart.solver.executor.distribute(GRAIN, columns, &|[lat, lon], [mut answers]| {
            let (mut status, mut unwanted) = (Ok(()), [0.0; BATCH]);
            for (start, (lat, lon)) in
                (0..).step_by(BATCH).zip(lat.chunks(BATCH).zip(lon.chunks(BATCH)))
            {
                let answers = answers.as_mut().map_or(&mut unwanted[..], |all| &mut all[start..]);
                let found = self.find_batch([lat, lon], answers, &answer, refused);
                status = status.and(found.map_err(|refusal| refusal.after(start)));
            }
            status
        })
    }

    /// Takes each step for all the queries in turn, having asked for the memory that it will need.
    #[inline(always)]
    fn find_batch(
        &self,
        [lats, lons]: [&[f64]; 2],
        answers: &mut [f64],
        answer: impl Fn(Location) -> f64,
        refused: f64,
    ) -> Result<(), Refusal> {
        let (mut cursors, mut waiting, mut count) = ([Cursor::default(); BATCH], [0u8; BATCH], 0);
        let mut status = Ok(());
        for (i, (&lat, &lon)) in lats.iter().zip(lons).enumerate() {
            if let Some(point) = self.usual([lat, lon]) {
                cursors[i] = self.cursor_at(point);
                prefetch_line(self.list.as_ptr().wrapping_add(cursors[i].at));
                (waiting[count % BATCH], count) = (i as u8, count + 1);
            } else {
                let found = self.find_unusual([lat, lon]).map_err(|refusal| refusal.after(i));
                (answers[i], status) =
                    (found.map_or(refused, &answer), status.and(found.map(drop)));
            }
        }
        // Each round goes down one level.
        let (mut leaves, mut leaf_count) = ([(0u8, Cell(0)); BATCH], 0);
        while count > 0 {
            for slot in 0..std::mem::take(&mut count) {
                let i = waiting[slot];
                let cell = Cell(self.list[cursors[usize::from(i)].at]);
                answers[usize::from(i)] = answer(Location::inside(cell.0.min(NO_REGION)));
                (waiting[count % BATCH], leaves[leaf_count % BATCH]) = (i, (i, cell));
                count += usize::from(cell.is_grid());
                leaf_count += usize::from(cell.is_leaf());
                prefetch_line(self.list.as_ptr().wrapping_add(select_unpredictable(
                    cell.0 > NO_REGION,
                    cell.at(),
                    0,
                )));
            }
            for &i in &waiting[..count] {
                let cursor = &mut cursors[usize::from(i)];
                self.enter(Cell(self.list[cursor.at]), cursor);
                prefetch_line(self.list.as_ptr().wrapping_add(cursor.at));
            }
        }
        for &(_, cell) in &leaves[..leaf_count] {
            for run in LeafCell::open(self.list, cell).runs.iter().take(8) {
                prefetch_line(self.links.as_ptr().wrapping_add(run.pieces().start));
                prefetch_line(self.links.as_ptr().wrapping_add(run.pieces().end));
            }
        }
        for &(i, cell) in &leaves[..leaf_count] {
            let i = usize::from(i);
            answers[i] = answer(self.search(cell, [lats[i], self.wrapped(lons[i])]));
        }
        status
    }

    /// Takes a turn off the longitudes that grids count on to 360°.
    #[inline(always)]
    fn wrapped(&self, lon: f64) -> f64 {
        let half_turn = 2.0 * self.chart.circle.quarter;
        lon - select_unpredictable(lon >= half_turn, 2.0, 0.0) * half_turn
    }

    /// A query as a point of the plane, if it is valid and only one point needs to be tried.
    #[inline(always)]
    fn usual(&self, [lat, lon]: [f64; 2]) -> Option<[f64; 2]> {
        let (lon, [west, east]) = (self.wrapped(lon), self.frame.unique);
        (lat.abs() <= self.chart.circle.quarter && west <= lon && lon < east).then_some([lat, lon])
    }

    #[inline(never)]
    fn find_unusual(&self, query: [f64; 2]) -> Result<Location, Refusal> {
        let Self { chart, frame, .. } = self;
        check(chart.solver.unit.point_bounds(), query)?;
        let [lat, lon] = normal(query, chart.circle);
        if chart.edges == Edges::Geodesic {
            return Ok(self.find_in_plane([lat, chart.meridian(lon)]));
        }
        // No region reaches beyond a turn and a half from 0.
        let namesakes = (-2..=2).map(|turns| lon + f64::from(4 * turns) * chart.circle.quarter);
        let inside = namesakes.filter(|lon| (frame.low[0]..frame.high[0]).contains(lon));
        Ok(inside
            .map(|lon| self.find_in_plane([lat, lon]))
            .min()
            .unwrap_or(Location::inside(NO_REGION)))
    }

    #[inline(always)]
    fn find_in_plane(&self, point: [f64; 2]) -> Location {
        let mut cursor = self.cursor_at(point);
        loop {
            match Cell(self.list[cursor.at]) {
                cell if cell.is_grid() => self.enter(cell, &mut cursor),
                cell if cell.is_leaf() => return self.search(cell, point),
                Cell(region) => return Location::inside(region),
            }
        }
    }

    /// A point's place in the first grid, or beyond it.
    #[inline(always)]
    fn cursor_at(&self, [lat, lon]: [f64; 2]) -> Cursor {
        let frame @ Frame { low, high, .. } = self.frame;
        let bits =
            |axis, angle| ((frame.fraction(axis, angle) * (1u64 << 53) as f64) as i64 as u64) << 11;
        let mut cursor = Cursor { at: 0, fractions: [bits(0, lon), bits(1, lat)] };
        self.enter(Cell::grid(frame.root as usize), &mut cursor);
        cursor.at =
            select_unpredictable((low[0] <= lon) & (lon < high[0]), cursor.at, Frame::BESIDE);
        cursor.at = select_unpredictable(lat < low[1], Frame::SOUTH, cursor.at);
        cursor.at = select_unpredictable(lat < high[1], cursor.at, Frame::NORTH);
        cursor
    }

    /// Moves on to a point's cell in a grid. That is always later in the list.
    #[inline(always)]
    fn enter(&self, grid: Cell, cursor: &mut Cursor) {
        cursor.at =
            grid.at() + 1 + GridShape::decoded(self.list[grid.at()]).enter(&mut cursor.fractions);
    }

    #[inline(never)]
    fn search(&self, cell: Cell, point: [f64; 2]) -> Location {
        let (leaf, ray) = (LeafCell::open(self.list, cell), self.chart.ray(point));
        let (mut region, mut is_odd) = (NO_REGION, false);
        for run in leaf.runs {
            let links = &self.links[run.pieces().start..=run.pieces().end];
            let (first, last) = (&links[0], &links[links.len() - 1]);
            if is_odd & (first.region != region) {
                break;
            }
            region = first.region;
            is_odd ^= run.has(PieceRun::ODD)
                ^ (run.has(PieceRun::ENDS_ABOVE[0]) & ray.has_on_its_west(first))
                ^ (run.has(PieceRun::ENDS_ABOVE[1]) & ray.has_on_its_west(last));
            for piece in links.windows(2).filter_map(<[Link]>::first_chunk) {
                let Some(crosses) = ray.crosses(piece) else {
                    return Location { region, is_on_edge: true };
                };
                is_odd ^= crosses;
            }
        }
        Location::inside(if is_odd { region } else { leaf.otherwise })
    }
}
