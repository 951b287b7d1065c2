//! Divides one leaf into a grid of leaves.
//!
//! Each piece marks the cells that it comes near. Then each column is swept from the north, keeping
//! the set of regions whose constant is odd. A region enters or leaves that set just south of each
//! of its pieces that crosses the column's western side.

use std::ops::Range;

use bytemuck::cast;

use super::chart::{Chart, Link, piece};
use super::layout::{Cell, Frame, GridShape, LeafCell, NO_REGION, PieceRun};
use super::lists::{Lists, Parity};
use super::ruler::{MeasuredPiece, Patch, Ruler};
use crate::error::Error;
use crate::search::store::{push, refill};

/// The radius of the polar caps, in radians. Each is one leaf, since at a pole every meridian is near.
pub const CAP: f64 = 1e-7;

pub struct Drafter<'a> {
    pub chart: &'a Chart,
    pub links: &'a [Link],
    pub frame: &'a Frame,
    /// The pieces near each cell.
    pieces: Lists,
    /// The regions whose parity changes as the sweep enters each cell, and as it leaves each column.
    entering_cell: Lists,
    leaving_column: Lists,
    /// The odd regions north of the grid, and in the cell that the sweep has reached.
    above: Parity,
    here: Parity,
}

impl<'a> Drafter<'a> {
    pub fn new(
        chart: &'a Chart,
        links: &'a [Link],
        frame: &'a Frame,
        regions: usize,
    ) -> Result<Self, Error> {
        let (above, here) = (Parity::new(regions)?, Parity::new(regions)?);
        let (pieces, entering_cell, leaving_column) = Default::default();
        Ok(Self { chart, links, frame, pieces, entering_cell, leaving_column, above, here })
    }

    /// The opening of the list: the cells beyond the frame, and the leaves of the polar caps.
    pub fn beyond_frame(&mut self, everything: LeafCell) -> Result<Vec<u32>, Error> {
        let (chart, links, frame, mut list) = (self.chart, self.links, self.frame, Vec::new());
        refill(&mut list, 3, 0)?;
        self.start_above(everything);
        list[Frame::BESIDE] = self.above.lowest();
        // The caps are a column of two cells, whose western side is the seam.
        let [north_cap, south_cap] = [0, 1];
        self.pieces.clear(2)?;
        self.entering_cell.clear(2)?;
        for first in everything.runs.iter().rev().flat_map(|run| run.pieces().rev()) {
            let [south, north] = chart.lats(piece(links, first));
            if north > frame.high[1] {
                self.pieces.add_piece(north_cap, first)?;
            }
            if south < frame.low[1] {
                self.pieces.add_piece(south_cap, first)?;
            } else if chart.meridians(piece(links, first)).1 {
                self.entering_cell.add_region(south_cap, links[first].region)?;
            }
        }
        self.here.copy(&self.above);
        list[Frame::NORTH] = self.cell(north_cap, Patch::CAPS[north_cap], &mut list)?.0;
        self.here.toggle(self.entering_cell.regions(south_cap));
        list[Frame::SOUTH] = self.cell(south_cap, Patch::CAPS[south_cap], &mut list)?.0;
        Ok(list)
    }

    /// A grid and its leaves in a list of their own, unless they take more than `room` numbers.
    pub fn draft(
        &mut self,
        leaf: LeafCell,
        patch: Patch,
        shape: GridShape,
        room: usize,
    ) -> Result<Option<Vec<u32>>, Error> {
        let (ruler, [columns, rows]) =
            (Ruler::new(self.chart, self.frame, patch, shape), shape.counts());
        self.pieces.clear(shape.cells())?;
        self.entering_cell.clear(shape.cells())?;
        self.leaving_column.clear(columns)?;
        let mut allowed = leaf.pieces() + 2 * room;
        for run in leaf.runs.iter().rev() {
            for first in run.pieces().rev() {
                let marked = self.mark(first, &ruler)?;
                let Some(left) = allowed.checked_sub(marked) else { return Ok(None) };
                allowed = left;
            }
            // The leaf's own tests of ends become constants in the columns east of them.
            for (flag, end) in
                PieceRun::ENDS_ABOVE.into_iter().zip([run.pieces().start, run.pieces().end])
            {
                if run.has(flag) {
                    let column = ruler.at(0, self.chart.meridian(self.links[end].lon)) as usize;
                    self.leaving_column.add_region(column, self.links[end].region)?;
                }
            }
        }

        let mut draft = Vec::new();
        refill(&mut draft, 1 + shape.cells(), shape.encoded())?;
        self.start_above(leaf);
        for column in 0..columns {
            self.here.copy(&self.above);
            for place in (column * rows..(column + 1) * rows).rev() {
                if !self.entering_cell.is_empty(place) {
                    self.here.toggle(self.entering_cell.regions(place));
                }
                draft[1 + place] = match self.pieces.is_empty(place) {
                    true => self.here.lowest(),
                    false => self.cell(place, patch.cell(shape, place), &mut draft)?.0,
                };
            }
            if draft.len() > room {
                return Ok(None);
            }
            self.above.toggle(self.leaving_column.regions(column));
        }
        Ok(Some(draft))
    }

    fn start_above(&mut self, leaf: LeafCell) {
        let odd = leaf.runs.iter().filter(|run| run.has(PieceRun::ODD));
        self.above.clear();
        self.above
            .toggle(odd.map(|run| self.links[run.pieces().start].region).chain([leaf.otherwise]));
    }

    /// Lists a piece in its cells, and counts them.
    #[inline(always)]
    fn mark(&mut self, first: usize, ruler: &Ruler) -> Result<usize, Error> {
        let (trace, mut marked) =
            (MeasuredPiece::new(self.chart, piece(self.links, first), ruler), 0);
        for column in trace.columns.clone().into_iter().flatten() {
            let (rows, bottom) = (trace.rows(column, ruler), column * ruler.counts[1]);
            if rows.start > 0 && trace.crosses_western_side(column) {
                self.entering_cell.add_region(bottom + rows.start - 1, self.links[first].region)?;
            }
            marked += rows.len().max(1);
            rows.into_iter().try_for_each(|row| self.pieces.add_piece(bottom + row, first))?;
        }
        Ok(marked)
    }

    /// The cell at a place that the sweep has reached, whose leaf goes at the end of a draft. Runs and odd
    /// regions both come lowest first. An odd region with no run holds all the cell, and hides those above it.
    fn cell(&self, place: usize, patch: Patch, draft: &mut Vec<u32>) -> Result<Cell, Error> {
        let (at, mut odd) = (draft.len(), self.here.regions().peekable());
        (0..LeafCell::HEAD).try_for_each(|_| push(draft, 0))?;
        for run in self.pieces.runs(place) {
            let region = self.links[run.start].region;
            if odd.peek().is_some_and(|&holder| holder < region) {
                break;
            }
            let flags =
                self.ends_above(&run, patch) | odd.next_if_eq(&region).map_or(0, |_| PieceRun::ODD);
            cast::<_, [u32; 2]>(PieceRun::new(run, flags))
                .into_iter()
                .try_for_each(|x| push(draft, x))?;
        }
        let (runs, otherwise) =
            ((draft.len() - at - LeafCell::HEAD) / 2, odd.next().unwrap_or(NO_REGION));
        if runs == 0 {
            draft.truncate(at);
            return Ok(Cell(otherwise));
        }
        draft[at..at + LeafCell::HEAD].copy_from_slice(&[runs as u32, otherwise]);
        Ok(Cell::leaf(at))
    }

    /// The flags of those ends of a run that leave a cell's column by the north.
    #[inline(always)]
    fn ends_above(&self, run: &Range<usize>, patch: Patch) -> u32 {
        let flag = |end: usize, Link { lat, lon, .. }: Link| {
            let at =
                [self.frame.fraction(0, self.chart.meridian(lon)), self.frame.fraction(1, lat)];
            u32::from(patch.is_under(at)) * PieceRun::ENDS_ABOVE[end]
        };
        flag(0, self.links[run.start]) | flag(1, self.links[run.end])
    }
}
