//! Decides which cells divide and how finely, and shares the list's room among them.
//!
//! Everything starts as one leaf. A crowded leaf is drafted as a grid, whose crowded leaves then share
//! the room that is left. A leaf that cannot divide stays as it is, so the list always suffices.

use std::ops::Range;

use arrayvec::ArrayVec;
use bytemuck::{cast_slice, cast_slice_mut};

use super::chart::{Chart, Edges, Link, piece};
use super::draft::{CAP, Drafter};
use super::layout::{Cell, Frame, GridShape, LeafCell, NO_REGION, PieceRun};
use super::ruler::Patch;
use super::winding::Winding;
use crate::error::Error;
use crate::search::store::{push, reserved};

/// A leaf of more pieces than this is divided.
const CROWDED: usize = 16;
/// Where many edges meet at a point, dividing never helps.
const DEEPEST: usize = 8;
/// The least side of a cell, in margins.
const SMALLEST: f64 = 16.0;
/// Leaves that are still crowded must keep this much of their share of the room. A grid that took it all would
/// leave them undivided, and they are where queries are slow. Over half lets them divide at least as finely again.
const KEPT_SHARE: f64 = 0.6;
/// The leaves for each run, in guessing a grid's size: under 1, since neighbouring regions' runs share their cells.
/// Only a guess is needed, because a draft that is too large is dropped.
const LEAVES_FOR_A_RUN: f64 = 0.7;
/// Four pieces to a cell are well under [`CROWDED`] even if they bunch, so more cells would save no test.
const CELLS_FOR_A_PIECE: f64 = 0.25;

/// The words of the list for this many pieces. Even a few get a grid whose cells are mostly empty.
pub fn words_for(pieces: usize) -> usize {
    (3 * pieces + 1024).min(NO_REGION as usize / 2)
}

/// Fills the list for some rings, which are given as ranges of links in the chain's order.
pub fn build(
    words: &mut [f64],
    chart: &Chart,
    links: &[Link],
    rings: &[Range<usize>],
) -> Result<Frame, Error> {
    let regions = links.last().map_or(0, |link| link.region as usize + 1);
    if regions >= NO_REGION as usize {
        return Err(Error::TooLarge);
    }
    let (mut runs, winding) = (reserved(rings.len())?, Winding::new(chart));
    for ring in rings {
        let mut is_odd =
            chart.edges == Edges::Geodesic && winding.encloses_pole(&links[ring.clone()]);
        for first in (ring.start..ring.end - 1).step_by(PieceRun::LONGEST) {
            let flags = u32::from(std::mem::take(&mut is_odd)) * PieceRun::ODD;
            push(
                &mut runs,
                PieceRun::new(first..(ring.end - 1).min(first + PieceRun::LONGEST), flags),
            )?;
        }
    }
    let everything = LeafCell { runs: &runs, otherwise: NO_REGION };
    let frame = frame_of(chart, links, everything);
    let mut builder = Builder {
        drafter: Drafter::new(chart, links, &frame, regions)?,
        list: cast_slice_mut(words),
        used: 0,
    };
    let beyond = builder.drafter.beyond_frame(everything)?;
    builder.append(&beyond)?;

    // The first cell must be a grid, if only of one cell.
    let wrapper = builder.append(&[GridShape::default().encoded(), 0])?;
    let spare =
        builder.list.len().checked_sub(builder.used + everything.size()).ok_or(Error::TooLarge)?;
    let cell = builder.place(everything, Patch::WHOLE, spare, 0)?;
    builder.list[wrapper + 1] = cell.0;
    builder.list[builder.used..].fill(0);
    Ok(Frame { root: if cell.is_grid() { cell.at() } else { wrapper } as u64, ..frame })
}

/// A box around the pieces, which leaves out the polar caps.
fn frame_of(chart: &Chart, links: &[Link], everything: LeafCell) -> Frame {
    let quarter = chart.circle.quarter;
    let (mut low, mut high) = ([8.0 * quarter, 2.0 * quarter], [-8.0 * quarter, -2.0 * quarter]);
    for first in everything.runs.iter().flat_map(|run| run.pieces()) {
        let piece = piece(links, first);
        let (([lon, _], goes_round), [south, north]) = (chart.meridians(piece), chart.lats(piece));
        let [west, east] = if goes_round { [-chart.seam, chart.seam] } else { [lon; 2] };
        (low, high) =
            ([low[0].min(west), low[1].min(south)], [high[0].max(east), high[1].max(north)]);
    }
    let mut unique = [-2.0 * quarter, 2.0 * quarter];
    if chart.edges == Edges::Geodesic {
        let rim = quarter - CAP * chart.circle.from_radians;
        (low[1], high[1]) = (low[1].max(-rim), high[1].min(rim));
    }
    let margin = chart
        .margin(low[1].abs().max(high[1].abs()).min(quarter - CAP * chart.circle.from_radians));
    (low[0], high[0]) = (low[0] - margin, high[0] + margin);
    if low[0] < -chart.seam || high[0] >= chart.seam {
        (low[0], high[0]) = (-chart.seam, chart.seam);
    }
    if chart.edges == Edges::Straight {
        unique = [unique[0].max(high[0] - 4.0 * quarter), unique[1].min(low[0] + 4.0 * quarter)];
    }
    // A shade less, so that no fraction rounds to 1.
    let scale = [0, 1].map(|axis| (1.0 - 1e-9) / (high[axis] - low[axis]).max(chart.slack));
    Frame { low, high, scale, unique, root: 0 }
}

struct Builder<'a> {
    drafter: Drafter<'a>,
    list: &'a mut [u32],
    used: usize,
}

impl Builder<'_> {
    fn append(&mut self, numbers: &[u32]) -> Result<usize, Error> {
        let at = self.used;
        self.used += numbers.len();
        self.list.get_mut(at..self.used).ok_or(Error::TooLarge)?.copy_from_slice(numbers);
        Ok(at)
    }

    /// Stores a leaf, or a grid in its place that takes at most `spare` numbers more.
    fn place(
        &mut self,
        leaf: LeafCell,
        patch: Patch,
        spare: usize,
        depth: usize,
    ) -> Result<Cell, Error> {
        let pieces = leaf.pieces();
        if depth == 0 || (pieces > CROWDED && depth < DEEPEST) {
            for shape in self.shapes(leaf, patch, spare, depth).into_iter().rev().step_by(2) {
                let room = leaf.size() + spare;
                let Some(draft) = self.drafter.draft(leaf, patch, shape, room)? else { continue };
                let crowded = leaves(&draft).map(|(_, leaf)| crowd_in(leaf)).sum::<usize>();
                let (left, share) = (room - draft.len(), (crowded as f64 / pieces as f64).min(1.0));
                if left as f64 >= KEPT_SHARE * share * spare as f64 {
                    return self.commit(&draft, patch, [left, crowded], depth);
                }
            }
        }
        let at = self.append(&leaf.head())?;
        self.append(cast_slice(leaf.runs)).map(|_| Cell::leaf(at))
    }

    /// Stores a draft, with `spare` numbers for the `crowded` pieces of its leaves.
    fn commit(
        &mut self,
        draft: &[u32],
        patch: Patch,
        [mut spare, mut crowded]: [usize; 2],
        depth: usize,
    ) -> Result<Cell, Error> {
        let shape = GridShape::decoded(draft[0]);
        let at = self.append(&draft[..=shape.cells()])?;
        for (place, leaf) in leaves(draft) {
            let (crowd, before) = (crowd_in(leaf), self.used);
            let share = (spare as u64 * crowd as u64).checked_div(crowded as u64).unwrap_or(0);
            let cell = self.place(leaf, patch.cell(shape, place), share as usize, depth + 1)?;
            self.list[at + 1 + place] = cell.0;
            (spare, crowded) = (spare + leaf.size() - (self.used - before), crowded - crowd);
        }
        Ok(Cell::grid(at))
    }

    /// The grids that may suit a leaf, each with twice the cells of the last. Every crossing of a grid
    /// line makes a new run, so each doubles the lines that fewer pieces cross.
    fn shapes(
        &self,
        leaf: LeafCell,
        patch: Patch,
        spare: usize,
        depth: usize,
    ) -> ArrayVec<GridShape, 30> {
        let Drafter { chart, links, frame, .. } = self.drafter;
        let sides = [0, 1].map(|axis| patch.size[axis] / frame.scale[axis]);
        let mut crossed = [0.0; 2];
        for first in leaf.runs.iter().flat_map(|run| run.pieces()) {
            let piece @ [from, to] = piece(links, first);
            crossed[0] += chart.eastward(piece).abs().min(sides[0]);
            crossed[1] += (to.lat - from.lat).abs().min(sides[1]);
        }
        // The pieces that cross each line, on average.
        let crossed = [0, 1].map(|axis| (crossed[axis] / sides[axis]).max(1e-9));
        let most =
            [sides[0] / patch.margin(chart, frame), sides[1] / chart.slack].map(|x| x / SMALLEST);
        // Cells with no piece repay their room only in the first grid, where most queries end.
        let cells_for_a_crossing = if depth == 0 { 8.0 } else { 2.0 };
        let (mut shapes, mut shape, pieces) =
            (ArrayVec::new(), GridShape::default(), leaf.pieces() as f64);
        while !shapes.is_full() {
            let counts = shape.counts().map(|count| count as f64);
            let costs = [0, 1]
                .map(|i| if counts[i] < most[i] { crossed[i] * counts[i] } else { f64::INFINITY });
            let axis = usize::from(costs[1] < costs[0]);
            shape.0[axis] += 1;
            let crossings =
                crossed[0] * (counts[0] - 1.0) + crossed[1] * (counts[1] - 1.0) + costs[axis];
            let (cells, runs) = (shape.cells() as f64, leaf.runs.len() as f64 + crossings);
            let size =
                cells + 2.0 * runs + LeafCell::HEAD as f64 * cells.min(LEAVES_FOR_A_RUN * runs);
            if size > (leaf.size() + spare) as f64
                || cells > CELLS_FOR_A_PIECE * pieces + cells_for_a_crossing * crossings
            {
                break;
            }
            shapes.push(shape);
        }
        shapes
    }
}

/// The leaves of a draft, with the places of their cells.
fn leaves(draft: &[u32]) -> impl Iterator<Item = (usize, LeafCell<'_>)> {
    let cells = draft[1..=GridShape::decoded(draft[0]).cells()].iter().map(|&cell| Cell(cell));
    cells
        .enumerate()
        .filter(|(_, cell)| cell.is_leaf())
        .map(|(place, cell)| (place, LeafCell::open(draft, cell)))
}

/// A leaf's pieces, if they are too many.
fn crowd_in(leaf: LeafCell) -> usize {
    Some(leaf.pieces()).filter(|&pieces| pieces > CROWDED).unwrap_or(0)
}
