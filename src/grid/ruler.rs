//! Which cells of a grid a piece comes near.

use std::ops::Range;

use super::chart::{Chart, Link};
use super::layout::{Frame, GridShape};

/// A cell, as a part of the frame's unit square.
#[derive(Clone, Copy)]
pub struct Patch {
    pub corner: [f64; 2],
    pub size: [f64; 2],
}

impl Patch {
    pub const WHOLE: Self = Self { corner: [0.0; 2], size: [1.0; 2] };
    /// Every vertex is above the southern cap, and none above the northern.
    pub const CAPS: [Self; 2] = [
        Self { corner: [-1e100, 1e100], size: [2e100, 0.0] },
        Self { corner: [-1e100, -1e100], size: [2e100, 0.0] },
    ];

    pub fn cell(self, shape: GridShape, place: usize) -> Self {
        let (counts, at) = (shape.counts(), [place >> shape.0[1], place & (shape.counts()[1] - 1)]);
        let size = [0, 1].map(|axis| self.size[axis] / counts[axis] as f64);
        Self { corner: [0, 1].map(|axis| self.corner[axis] + at[axis] as f64 * size[axis]), size }
    }

    /// The longitude that covers [`Chart::margin`] throughout.
    pub fn margin(self, chart: &Chart, Frame { low, high, scale, .. }: &Frame) -> f64 {
        let [south, north] =
            [0.0, self.size[1]].map(|up| (low[1] + (self.corner[1] + up) / scale[1]).min(high[1]));
        chart.margin(south.abs().max(north.abs()))
    }

    /// Whether a point, as fractions of the frame, is due north of it.
    #[inline(always)]
    pub fn is_under(self, [x, y]: [f64; 2]) -> bool {
        let Self { corner, size } = self;
        (corner[0] <= x) & (x < corner[0] + size[0]) & (y >= corner[1] + size[1])
    }
}

/// Measures the plane in the cells of one grid, from its south-western corner.
pub struct Ruler {
    frame: Frame,
    corner: [f64; 2],
    /// The cells in a side of the unit square.
    per_unit: [f64; 2],
    pub counts: [usize; 2],
    margin: f64,
}

impl Ruler {
    pub fn new(
        chart: &Chart,
        frame: &Frame,
        patch @ Patch { corner, size }: Patch,
        shape: GridShape,
    ) -> Self {
        let (frame, counts) = (*frame, shape.counts());
        let per_unit = [0, 1].map(|axis| counts[axis] as f64 / size[axis]);
        Self { frame, corner, per_unit, counts, margin: patch.margin(chart, &frame) }
    }

    /// Inside the grid, this adds no rounding to the fraction's.
    #[inline(always)]
    pub fn at(&self, axis: usize, angle: f64) -> f64 {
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

/// A piece, measured by a ruler. Its cells cover every point that could be on it.
pub struct MeasuredPiece {
    /// One range or, if it reaches over the seam, two.
    pub columns: [Range<usize>; 2],
    /// Its two ends across the grid, and the south and north of its box.
    ends: [f64; 2],
    limits: [f64; 2],
    goes_round: bool,
    /// Across several columns a band fits it better than its box: the height of its start, its slope and its reach.
    band: Option<[f64; 3]>,
}

impl MeasuredPiece {
    #[inline(always)]
    pub fn new(chart: &Chart, piece: &[Link; 2], ruler: &Ruler) -> Self {
        let (ends @ [one, other], goes_round) = chart.meridians(piece);
        let [west, east] = if (one <= other) != goes_round { ends } else { [other, one] };
        let (west, east, seam) = (west - ruler.margin, east + ruler.margin, chart.seam);
        let wraps = goes_round || west < -seam || east >= seam;
        let west = ruler.at(0, if west < -seam { west + 2.0 * seam } else { west });
        let east = ruler.at(0, if east >= seam { east - 2.0 * seam } else { east });
        let Range { start, end } = ruler.cells(0, [west, east]);
        Self {
            columns: if wraps {
                [0..end, start.max(end)..ruler.counts[0]]
            } else {
                [start..end, 0..0]
            },
            ends: ends.map(|lon| ruler.at(0, lon)),
            limits: chart.lats(piece).map(|lat| ruler.at(1, lat)),
            goes_round,
            band: if !wraps && end > start + 1 { Self::band(chart, piece, ruler) } else { None },
        }
    }

    #[inline(always)]
    fn band(chart: &Chart, [from, to]: &[Link; 2], ruler: &Ruler) -> Option<[f64; 3]> {
        let (across, up) = (to.lon - from.lon, to.lat - from.lat);
        let reach = (f64::from(from.band) + up.abs() * ruler.margin) / across.abs() + chart.slack;
        let slope = up * ruler.density(1) / (across * ruler.density(0));
        (across.abs() > ruler.margin && from.band.is_finite())
            .then(|| [ruler.at(1, from.lat), slope, reach * ruler.density(1)])
    }

    #[inline(always)]
    pub fn rows(&self, column: usize, ruler: &Ruler) -> Range<usize> {
        let [mut south, mut north] = self.limits;
        if let Some([start, slope, reach]) = self.band {
            let entry = start + slope * (column as f64 - self.ends[0]);
            south = south.max(entry + slope.min(0.0) - reach);
            north = north.min(entry + slope.max(0.0) + reach);
        }
        ruler.cells(1, [south, north])
    }

    #[inline(always)]
    pub fn crosses_western_side(&self, column: usize) -> bool {
        ((self.ends[0] < column as f64) != (self.ends[1] < column as f64)) != self.goes_round
    }
}
