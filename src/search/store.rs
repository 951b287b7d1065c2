//! The one block of memory that holds an index or an outline.
//!
//! It is all doubles and has no pointers, so a copy is as good as the original. That lets Fortran
//! keep it in an allocatable array, which the compiler copies and frees without any finalizer.

use std::ops::Deref;

use crate::angle::Unit;
use crate::array::Machine;
use crate::ellipsoid::Ellipsoid;
use crate::error::Error;
use crate::lanes::{Backend, prefer_huge_pages};
use crate::solver::Solver;

/// The most points in an index, or edges in an outline: what Fortran's default integer can count.
pub const MAX_ITEMS: usize = i32::MAX as usize;

/// The words that say what the rest are. The first is the length of the whole.
const HEADER: usize = 16;
/// A cache line.
const ALIGNMENT: usize = 8;

/// What a block holds.
pub struct Store<'a, const N: usize> {
    pub solver: Solver,
    /// What its owner needs to find its way about the body.
    pub facts: [f64; N],
    pub body: &'a [f64],
}

/// The length of a block whose body has this length.
pub const fn words(body: usize) -> usize {
    HEADER + ALIGNMENT + body
}

/// The length of the block that begins with this word.
#[inline(always)]
pub fn length(first: f64) -> usize {
    first.to_bits() as usize
}

/// A whole number under 2³² that a block holds. This is quicker than `as`, which must saturate.
#[inline(always)]
pub fn whole(word: f64) -> usize {
    (word + (1u64 << 52) as f64).to_bits() as u32 as usize
}

/// A block of zeros, or [`Error::NoMemory`].
pub fn allocate<T: Copy + Default>(len: usize) -> Result<Box<[T]>, Error> {
    let mut block = Vec::new();
    block.try_reserve_exact(len).map_err(|_| Error::NoMemory)?;
    prefer_huge_pages(block.spare_capacity_mut());
    block.resize(len, T::default());
    Ok(block.into_boxed_slice())
}

/// Has `build` fill the body of a block, and say its facts.
pub fn fill<const N: usize>(
    block: &mut [f64],
    solver: &Solver,
    build: impl FnOnce(&mut [f64]) -> Result<[f64; N], Error>,
) -> Result<(), Error> {
    prefer_huge_pages(block);
    let len = block.len();
    let start =
        HEADER + (block[HEADER..].as_ptr().addr() / size_of::<f64>()).wrapping_neg() % ALIGNMENT;
    let facts = build(&mut block[start..][..len - words(0)])?;
    let (Ellipsoid { a, f }, degrees) = (solver.ellipsoid, f64::from(solver.unit == Unit::Degrees));
    block[..5].copy_from_slice(&[f64::from_bits(len as u64), start as f64, a, f, degrees]);
    block[5..HEADER][..N].copy_from_slice(&facts);
    Ok(())
}

impl<'a, const N: usize> Store<'a, N> {
    #[inline]
    pub fn open(block: &'a [f64], parallel: bool) -> Self {
        let unit = if block[4] == 0.0 { Unit::Radians } else { Unit::Degrees };
        let machine = Machine { backend: Backend::chosen(), parallel };
        let solver = Solver { ellipsoid: Ellipsoid::new(block[2], block[3]), unit, machine };
        let body = &block[whole(block[1])..][..block.len() - words(0)];
        Self { solver, facts: std::array::from_fn(|i| block[5 + i]), body }
    }
}

/// A block that is owned, and whether its searches may use threads.
#[derive(Clone)]
pub struct Owned {
    pub block: Box<[f64]>,
    pub parallel: bool,
}

impl Deref for Owned {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.block
    }
}

impl std::fmt::Debug for Owned {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{} bytes", size_of_val(&*self.block))
    }
}
