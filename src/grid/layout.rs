//! How grids and leaves lie in one list of 32-bit numbers.

use std::ops::Range;

use bytemuck::{Pod, Zeroable, cast_slice};

/// Stands above every region. It is also more than the longest list.
pub const NO_REGION: u32 = (1 << 30) - 1;

/// A region, or where in the list a leaf or a grid begins.
#[derive(Clone, Copy)]
pub struct Cell(pub u32);

impl Cell {
    const LEAF: u32 = 1 << 30;
    const GRID: u32 = 1 << 31;

    pub fn leaf(at: usize) -> Self {
        Self(Self::LEAF | at as u32)
    }

    pub fn grid(at: usize) -> Self {
        Self(Self::GRID | at as u32)
    }

    #[inline(always)]
    pub fn is_leaf(self) -> bool {
        self.0 & Self::LEAF != 0
    }

    #[inline(always)]
    pub fn is_grid(self) -> bool {
        self.0 & Self::GRID != 0
    }

    #[inline(always)]
    pub fn at(self) -> usize {
        (self.0 & NO_REGION) as usize
    }
}

/// The powers of two that count a grid's columns and rows. A grid is its shape and then its cells,
/// with each column's together.
#[derive(Clone, Copy, Default)]
pub struct GridShape(pub [u32; 2]);

impl GridShape {
    #[inline(always)]
    pub fn decoded(number: u32) -> Self {
        Self([number >> 16, number & 0xffff])
    }

    pub fn encoded(self) -> u32 {
        self.0[0] << 16 | self.0[1]
    }

    pub fn counts(self) -> [usize; 2] {
        self.0.map(|bits| 1 << bits)
    }

    pub fn cells(self) -> usize {
        1 << (self.0[0] + self.0[1])
    }

    /// The place of a point's cell, from the leading bits of its two fractions. They are used up.
    #[inline(always)]
    pub fn enter(self, [x, y]: &mut [u64; 2]) -> usize {
        let Self([across, up]) = self;
        (*x, *y) = (x.rotate_left(across), y.rotate_left(up));
        ((*x & ((1 << across) - 1)) << up | *y & ((1 << up) - 1)) as usize
    }
}

/// Consecutive pieces of one ring.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct PieceRun {
    first: u32,
    /// The number of pieces, above the three flags.
    bits: u32,
}

impl PieceRun {
    /// The constant for its region is odd.
    pub const ODD: u32 = 1;
    /// Its first link, and its last, is north of the cell and in its column.
    pub const ENDS_ABOVE: [u32; 2] = [2, 4];
    pub const LONGEST: usize = 1 << 28;

    pub fn new(pieces: Range<usize>, flags: u32) -> Self {
        Self { first: pieces.start as u32, bits: (pieces.len() as u32) << 3 | flags }
    }

    /// The first link of each piece. The end of this range is the run's last link.
    #[inline(always)]
    pub fn pieces(self) -> Range<usize> {
        self.first as usize..self.first as usize + (self.bits >> 3) as usize
    }

    #[inline(always)]
    pub fn has(self, flag: u32) -> bool {
        self.bits & flag != 0
    }
}

/// It is stored as the number of its runs, `otherwise`, and the runs.
#[derive(Clone, Copy)]
pub struct LeafCell<'a> {
    /// In the order of the chain, and only of regions below `otherwise`.
    pub runs: &'a [PieceRun],
    /// The lowest region that holds the whole cell.
    pub otherwise: u32,
}

impl<'a> LeafCell<'a> {
    pub const HEAD: usize = 2;

    #[inline(always)]
    pub fn open(list: &'a [u32], cell: Cell) -> Self {
        let (head, rest) = list[cell.at()..].split_at(Self::HEAD);
        Self { runs: cast_slice(&rest[..2 * head[0] as usize]), otherwise: head[1] }
    }

    pub fn head(&self) -> [u32; 2] {
        [self.runs.len() as u32, self.otherwise]
    }

    /// The numbers that it takes in the list.
    pub fn size(&self) -> usize {
        Self::HEAD + 2 * self.runs.len()
    }

    pub fn pieces(&self) -> usize {
        self.runs.iter().map(|run| run.pieces().len()).sum()
    }
}

/// The box that the first grid covers. Its pairs are of longitude and then latitude.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Frame {
    pub low: [f64; 2],
    pub high: [f64; 2],
    /// Takes the box into the unit square.
    pub scale: [f64; 2],
    /// The longitudes that have no namesake, whole turns away, inside the box.
    pub unique: [f64; 2],
    /// Where the first grid begins.
    pub root: u64,
}

impl Frame {
    /// The list opens with a cell for all that is beside the box, north of it, and south of it.
    pub const BESIDE: usize = 0;
    pub const NORTH: usize = 1;
    pub const SOUTH: usize = 2;

    /// One coordinate of a point in the unit square.
    #[inline(always)]
    pub fn fraction(&self, axis: usize, angle: f64) -> f64 {
        (angle - self.low[axis]) * self.scale[axis]
    }
}
