//! Divides one leaf into a grid of leaves.
//!
//! Each piece marks the cells that it comes near. Then each column is swept from the north, keeping
//! the set of regions whose constant is odd. A region enters or leaves that set just south of each
//! of its pieces that crosses the column's western side.

use std::ops::Range;

use bytemuck::cast;

use super::layout::{Cell, Frame, GridShape, Leaf, NO_REGION, Run};
use super::lists::{Lists, Parity};
use crate::error::Error;
use crate::outline::chart::{Chart, Link, piece};
use crate::search::store::{push, refill};

/// The radius of the polar caps, in radians. Each is one leaf, since at a pole every meridian is near.
pub const CAP: f64 = 1e-7;

/// A cell, as a part of the frame's unit square.
#[derive(Clone, Copy)]
pub struct Patch {
    corner: [f64; 2],
    pub size: [f64; 2],
}

impl Patch {
    pub const WHOLE: Self = Self { corner: [0.0; 2], size: [1.0; 2] };
    /// Every vertex is above the southern cap, and none above the northern.
    const CAPS: [Self; 2] = [
        Self { corner: [-1e100, 1e100], size: [2e100, 0.0] },
        Self { corner: [-1e100, -1e100], size: [2e100, 0.0] },
    ];

    pub fn cell(self, shape: GridShape, place: usize) -> Self {
        let (counts, at) = (shape.counts(), [place >> shape.0[1], place & (shape.counts()[1] - 1)]);
        let size = [0, 1].map(|axis| self.size[axis] / counts[axis] as f64);
        Self { corner: [0, 1].map(|axis| self.corner[axis] + at[axis] as f64 * size[axis]), size }
    }
}

pub struct Drafter<'a> {
    pub chart: &'a Chart,
    pub links: &'a [Link],
    pub frame: &'a Frame,
    lists: Lists,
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
        Ok(Self { chart, links, frame, lists: Lists::default(), above, here })
    }

    /// The longitude that covers [`Chart::margin`] throughout a patch.
    pub fn margin_in(&self, Patch { corner, size }: Patch) -> f64 {
        let Frame { low, high, scale, .. } = self.frame;
        let [south, north] =
            [0.0, size[1]].map(|up| (low[1] + (corner[1] + up) / scale[1]).min(high[1]));
        self.chart.margin(south.abs().max(north.abs()))
    }

    /// The opening of the list: the cells beyond the frame, and the leaves of the polar caps.
    pub fn beyond_frame(&mut self, everything: Leaf) -> Result<Vec<u32>, Error> {
        let (chart, links, frame, mut list) = (self.chart, self.links, self.frame, Vec::new());
        refill(&mut list, 3, 0)?;
        self.start_above(everything);
        list[Frame::BESIDE] = self.above.lowest();
        // The lists are each cap's pieces, and the regions of the other pieces that cross the seam.
        self.lists.clear(3)?;
        for first in everything.runs.iter().rev().flat_map(|run| run.pieces().rev()) {
            let [south, north] = chart.lats(piece(links, first));
            if north > frame.high[1] {
                self.lists.add_piece(0, first)?;
            }
            if south < frame.low[1] {
                self.lists.add_piece(1, first)?;
            } else if chart.meridians(piece(links, first)).1 {
                self.lists.add_region(2, links[first].region)?;
            }
        }
        self.here.copy(&self.above);
        list[Frame::NORTH] = self.cell(0, Patch::CAPS[0], &mut list)?.0;
        self.here.toggle(self.lists.regions(2));
        list[Frame::SOUTH] = self.cell(1, Patch::CAPS[1], &mut list)?.0;
        Ok(list)
    }

    /// A grid and its leaves in a list of their own, unless they take more than `room` numbers.
    pub fn draft(
        &mut self,
        leaf: Leaf,
        patch: Patch,
        shape: GridShape,
        room: usize,
    ) -> Result<Option<Vec<u32>>, Error> {
        let (ruler, [columns, rows]) = (Ruler::new(self, patch, shape), shape.counts());
        // Each cell has a list of pieces and one of regions, and then each column has a list of regions.
        let after_column = 2 * shape.cells();
        self.lists.clear(after_column + columns)?;
        let mut allowed = leaf.pieces() + 2 * room;
        for run in leaf.runs.iter().rev() {
            for first in run.pieces().rev() {
                let marked = self.mark(first, &ruler)?;
                let Some(left) = allowed.checked_sub(marked) else { return Ok(None) };
                allowed = left;
            }
            // The leaf's own tests of ends become constants in the columns east of them.
            for (flag, end) in
                Run::ENDS_ABOVE.into_iter().zip([run.pieces().start, run.pieces().end])
            {
                if run.has(flag) {
                    let column = ruler.at(0, self.chart.meridian(self.links[end].lon)) as usize;
                    self.lists.add_region(after_column + column, self.links[end].region)?;
                }
            }
        }

        let mut draft = Vec::new();
        refill(&mut draft, 1 + shape.cells(), shape.packed())?;
        self.start_above(leaf);
        for column in 0..columns {
            self.here.copy(&self.above);
            for place in (column * rows..(column + 1) * rows).rev() {
                if !self.lists.is_empty(2 * place + 1) {
                    self.here.toggle(self.lists.regions(2 * place + 1));
                }
                draft[1 + place] = match self.lists.is_empty(2 * place) {
                    true => self.here.lowest(),
                    false => self.cell(2 * place, patch.cell(shape, place), &mut draft)?.0,
                };
            }
            if draft.len() > room {
                return Ok(None);
            }
            self.above.toggle(self.lists.regions(after_column + column));
        }
        Ok(Some(draft))
    }

    fn start_above(&mut self, leaf: Leaf) {
        let odd = leaf.runs.iter().filter(|run| run.has(Run::ODD));
        self.above.clear();
        self.above
            .toggle(odd.map(|run| self.links[run.pieces().start].region).chain([leaf.otherwise]));
    }

    /// Lists a piece's cells, and counts them.
    #[inline(always)]
    fn mark(&mut self, first: usize, ruler: &Ruler) -> Result<usize, Error> {
        let (chart, piece @ [from, to]) = (self.chart, piece(self.links, first));
        let (ends @ [one, other], goes_round) = chart.meridians(piece);
        let [west, east] = if (one <= other) != goes_round { ends } else { [other, one] };
        let (west, east, seam) = (west - ruler.margin, east + ruler.margin, chart.seam);
        let ([u, u_end], limits) =
            (ends.map(|lon| ruler.at(0, lon)), chart.lats(piece).map(|lat| ruler.at(1, lat)));

        // Its columns are one range or, if it reaches over the seam, two.
        let wraps = goes_round || west < -seam || east >= seam;
        let west = ruler.at(0, if west < -seam { west + 2.0 * seam } else { west });
        let east = ruler.at(0, if east >= seam { east - 2.0 * seam } else { east });
        let Range { start, end } = ruler.cells(0, [west, east]);
        let columns =
            if wraps { [0..end, start.max(end)..ruler.counts[0]] } else { [start..end, 0..0] };

        // Across several columns, its band fits it better than its box.
        let (across, up) = (to.lon - from.lon, to.lat - from.lat);
        let has_band =
            !wraps && end > start + 1 && across.abs() > ruler.margin && from.band.is_finite();
        let band = has_band.then(|| {
            let reach =
                (f64::from(from.band) + up.abs() * ruler.margin) / across.abs() + chart.slack;
            (
                ruler.at(1, from.lat),
                up * ruler.density(1) / (across * ruler.density(0)),
                reach * ruler.density(1),
            )
        });
        let mut marked = 0;
        for column in columns.into_iter().flatten() {
            let side = column as f64;
            let rows = ruler.cells(
                1,
                band.map_or(limits, |(v, slope, reach)| {
                    let entry = v + slope * (side - u);
                    [
                        limits[0].max(entry + slope.min(0.0) - reach),
                        limits[1].min(entry + slope.max(0.0) + reach),
                    ]
                }),
            );
            let bottom = column * ruler.counts[1];
            if rows.start > 0 && ((u < side) != (u_end < side)) != goes_round {
                self.lists.add_region(2 * (bottom + rows.start - 1) + 1, from.region)?;
            }
            marked += rows.len().max(1);
            for row in rows {
                self.lists.add_piece(2 * (bottom + row), first)?;
            }
        }
        Ok(marked)
    }

    /// The cell of a list of pieces, whose leaf goes at the end of a draft. A region that holds all the
    /// cell hides those above it.
    fn cell(
        &self,
        pieces: usize,
        Patch { corner, size }: Patch,
        draft: &mut Vec<u32>,
    ) -> Result<Cell, Error> {
        let (at, mut odd) = (draft.len(), self.here.regions());
        let mut next_odd = odd.next().unwrap_or(NO_REGION);
        let is_above = |link: &Link| {
            let x = self.frame.fraction(0, self.chart.meridian(link.lon));
            (corner[0] <= x)
                & (x < corner[0] + size[0])
                & (self.frame.fraction(1, link.lat) >= corner[1] + size[1])
        };
        (0..Leaf::HEAD).try_for_each(|_| push(draft, 0))?;
        for run in self.lists.runs(pieces) {
            let (first, last) = (&self.links[run.start], &self.links[run.end]);
            if next_odd < first.region {
                break;
            }
            let mut flags = u32::from(is_above(first)) * Run::ENDS_ABOVE[0];
            flags |= u32::from(is_above(last)) * Run::ENDS_ABOVE[1];
            if next_odd == first.region {
                (flags, next_odd) = (flags | Run::ODD, odd.next().unwrap_or(NO_REGION));
            }
            cast::<_, [u32; 2]>(Run::new(run, flags))
                .into_iter()
                .try_for_each(|x| push(draft, x))?;
        }
        let runs = (draft.len() - at - Leaf::HEAD) / 2;
        if runs == 0 {
            draft.truncate(at);
            return Ok(Cell(next_odd));
        }
        draft[at..at + Leaf::HEAD].copy_from_slice(&[runs as u32, next_odd]);
        Ok(Cell::leaf(at))
    }
}

/// Measures the plane in the cells of one grid, from its south-western corner.
struct Ruler {
    frame: Frame,
    corner: [f64; 2],
    /// The cells in a side of the unit square.
    per_unit: [f64; 2],
    counts: [usize; 2],
    margin: f64,
}

impl Ruler {
    fn new(drafter: &Drafter, patch @ Patch { corner, size }: Patch, shape: GridShape) -> Self {
        let (frame, counts) = (*drafter.frame, shape.counts());
        let per_unit = [0, 1].map(|axis| counts[axis] as f64 / size[axis]);
        Self { frame, corner, per_unit, counts, margin: drafter.margin_in(patch) }
    }

    /// Inside the grid, this adds no rounding to the fraction's.
    #[inline(always)]
    fn at(&self, axis: usize, angle: f64) -> f64 {
        (self.frame.fraction(axis, angle) - self.corner[axis]) * self.per_unit[axis]
    }

    /// The cells in a unit of angle.
    #[inline(always)]
    fn density(&self, axis: usize) -> f64 {
        self.frame.scale[axis] * self.per_unit[axis]
    }

    /// The columns or rows from one measure to another.
    #[inline(always)]
    fn cells(&self, axis: usize, limits: [f64; 2]) -> Range<usize> {
        let count = self.counts[axis];
        let [start, end] = limits.map(|x| (x + 1.0) as u32 as usize);
        start.saturating_sub(1).min(count)..end.min(count)
    }
}
