//! Cells of latitude and longitude over an outline's rings. Most hold no edge, and so are wholly
//! inside or wholly outside. The outermost cells reach to the ends of the body.

use std::ops::RangeInclusive;

use super::chain::{Link, eastward, meridian};
use crate::error::Error;
use crate::lanes::Circle;
use crate::search::chords::SLACK;
use crate::search::store::allocate;

/// A cell's two bits: whether an edge comes near it and, if none does, whether it is inside.
pub const BUSY: u8 = 2;
pub const INSIDE: u8 = 1;
const PER_WORD: usize = 16;

/// Where a piece can be, in the unit of its angles.
#[derive(Clone, Copy, Default)]
pub struct Patch {
    lats: [f64; 2],
    /// The meridians of its western and eastern ends, and a margin for both.
    lons: [f64; 2],
    margin: f64,
}

impl Patch {
    /// `turn` is at least the piece's length over the least radius of curvature. Then the latitude φ
    /// changes by `turn` at most, and its second derivative is at most `turn`² (1 + tan φ).
    pub fn new(from: Link, to: Link, turn: f64, circle: &Circle) -> Self {
        let (south, north) = (from[0].min(to[0]), from[0].max(to[0]));
        let colatitude = |lat: f64| ((circle.quarter - lat) * circle.to_radians).max(1e-30);
        let highest = north.max(-south);
        let tangent = 1.0 / colatitude(highest + 0.5 * turn * circle.from_radians);
        let bulge =
            ((0.5 * turn).min(0.125 * turn * turn * (1.0 + tangent)) + SLACK) * circle.from_radians;
        let ends =
            if eastward(from, to, circle).is_sign_negative() { [to, from] } else { [from, to] };
        Self {
            lats: [south - bulge, north + bulge],
            lons: ends.map(|end| meridian(end[1], circle)),
            margin: (SLACK * (1.0 + 1.0 / colatitude(highest + bulge))).min(4.0)
                * circle.from_radians,
        }
    }
}

/// The shape of a grid.
#[derive(Clone, Copy)]
pub struct Frame {
    pub columns: usize,
    pub rows: usize,
    /// Longitudes are counted east from this meridian.
    seam: f64,
    /// The south-western corner, and the cells in a unit of latitude and of longitude.
    corner: [f64; 2],
    density: [f64; 2],
    full_turn: f64,
}

impl Frame {
    pub fn facts(&self) -> [f64; 7] {
        let Self { columns, rows, seam, corner, density, .. } = *self;
        [columns as f64, rows as f64, seam, corner[0], corner[1], density[0], density[1]]
    }

    #[inline]
    pub fn from_facts(
        [columns, rows, seam, south, west, up, across]: [f64; 7],
        circle: &Circle,
    ) -> Self {
        let (columns, rows, full_turn) = (columns as usize, rows as usize, 4.0 * circle.quarter);
        Self { columns, rows, seam, corner: [south, west], density: [up, across], full_turn }
    }

    /// The finest that fits in `cells`, and in which marking the patches takes time in proportion.
    fn over(patches: &[Patch], cells: usize, circle: &Circle) -> Self {
        let (mut south, mut north) = (circle.quarter, -circle.quarter);
        for patch in patches {
            (south, north) = (south.min(patch.lats[0]), north.max(patch.lats[1]));
        }
        let height = (north - south).max(SLACK);
        let mut frame = Self::from_facts([0.0; 7], circle);
        let [one, other] = [-2.0 * circle.quarter, 0.0].map(|seam| {
            let frame = Self { seam, ..frame };
            let (mut west, mut east) = (frame.full_turn, 0.0f64);
            for [start, end] in patches.iter().map(|patch| frame.reach(patch)) {
                (west, east) = (west.min(start), east.max(end));
            }
            let is_round = west <= 0.0 || east >= frame.full_turn;
            if is_round {
                (frame.full_turn, 0.0, seam)
            } else {
                ((east - west).max(SLACK), west, seam)
            }
        });
        let (width, west, seam) = if one.0 <= other.0 { one } else { other };

        // A border of empty cells answers for all that lies beyond.
        let border = if width < frame.full_turn { 1.5 } else { 0.0 };
        let mut room = cells;
        loop {
            let columns = ((room as f64 * width / height).sqrt() as usize).clamp(4, room / 4);
            let rows = room / columns;
            let density = [(rows as f64 - 3.0) / height, (columns as f64 - 2.0 * border) / width];
            let corner = [south - 1.5 / density[0], west - border / density[1]];
            frame = Self { columns, rows, seam, corner, density, ..frame };
            let marks = |patch| frame.columns_of(patch).count() * frame.rows_of(patch).count();
            if room < 64 || patches.iter().map(marks).fold(0, usize::saturating_add) <= 8 * cells {
                return frame;
            }
            room /= 4;
        }
    }

    #[inline(always)]
    fn past_seam(&self, meridian: f64) -> f64 {
        meridian - self.seam + if meridian < self.seam { self.full_turn } else { 0.0 }
    }

    /// A patch's western and eastern limits, which can lie beyond the seam.
    #[inline]
    fn reach(&self, patch: &Patch) -> [f64; 2] {
        let [west, east] = patch.lons.map(|lon| self.past_seam(lon));
        [west - patch.margin, east + patch.margin + if east < west { self.full_turn } else { 0.0 }]
    }

    #[inline(always)]
    fn row(&self, lat: f64) -> usize {
        (((lat - self.corner[0]) * self.density[0]) as usize).min(self.rows - 1)
    }

    #[inline(always)]
    fn column(&self, meridian: f64) -> usize {
        (((self.past_seam(meridian) - self.corner[1]) * self.density[1]) as usize)
            .min(self.columns - 1)
    }

    #[inline]
    fn rows_of(&self, patch: &Patch) -> RangeInclusive<usize> {
        self.row(patch.lats[0])..=self.row(patch.lats[1])
    }

    /// These are counted on round the body, from one circuit before.
    #[inline]
    fn columns_of(&self, patch: &Patch) -> RangeInclusive<usize> {
        let [first, last] = self.reach(patch).map(|x| {
            let place = (x - self.corner[1]) * self.density[1];
            self.columns.saturating_add_signed(place as isize - isize::from(place < 0.0))
        });
        first..=last.min(first + self.columns - 1)
    }

    /// The row and column of a point.
    #[inline(always)]
    pub fn cell_of(&self, lat: f64, meridian: f64) -> [usize; 2] {
        [self.row(lat), self.column(meridian)]
    }

    pub fn middle_of(&self, row: usize) -> f64 {
        self.corner[0] + (row as f64 + 0.5) / self.density[0]
    }
}

#[derive(Clone, Copy)]
pub struct Grid<'a> {
    pub frame: Frame,
    /// Whole numbers, each of which holds some cells. A column's cells are together.
    pub words: &'a [f64],
}

impl Grid<'_> {
    /// The doubles that the grid over this many pieces takes.
    pub fn words(pieces: usize) -> usize {
        pieces + 1024
    }

    /// Writes the cells, given whether the north pole is inside.
    pub fn build(
        words: &mut [f64],
        patches: &[Patch],
        pole: bool,
        circle: &Circle,
    ) -> Result<Frame, Error> {
        let frame = Frame::over(patches, words.len() * PER_WORD, circle);
        let (rows, columns) = (frame.rows, frame.columns);
        let mut cells = allocate::<u8>(words.len() * PER_WORD)?;
        for patch in patches {
            let own = frame.rows_of(patch);
            for column in frame.columns_of(patch) {
                cells[column % columns * rows..][own.clone()]
                    .iter_mut()
                    .for_each(|cell| *cell |= BUSY);
            }
            // It crosses the western side of these columns, somewhere in the cells just marked.
            let [west, east] = patch.lons;
            let circuit = if frame.past_seam(east) < frame.past_seam(west) { columns } else { 0 };
            for column in frame.column(west) + 1..=frame.column(east) + circuit {
                cells[column % columns * rows + own.start()] ^= INSIDE;
            }
        }
        for column in cells.chunks_exact_mut(rows) {
            let mut inside = u8::from(pole);
            for cell in column.iter_mut().rev() {
                inside ^= *cell & INSIDE;
                *cell = *cell & BUSY | inside;
            }
        }
        for (word, cells) in words.iter_mut().zip(cells.as_chunks::<PER_WORD>().0) {
            *word = cells.iter().rfold(0u32, |bits, &cell| bits << 2 | u32::from(cell)).into();
        }
        Ok(frame)
    }

    #[inline(always)]
    pub fn cell(&self, [row, column]: [usize; 2]) -> u8 {
        let at = column * self.frame.rows + row;
        (self.words[at / PER_WORD] as u32 >> (at % PER_WORD * 2)) as u8 & (BUSY | INSIDE)
    }
}
