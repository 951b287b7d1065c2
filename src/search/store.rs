//! The storage: the one allocation that holds an index, an outline or some regions.
//!
//! It has a [`Header`], its owner's [`Contents`], and from the next cache line some sections. It has
//! no pointers, so a copy is as good as the original. That lets Fortran keep it in an allocatable
//! array of doubles, which the compiler copies and frees without any finalizer.

use std::ops::Deref;

use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};

use crate::angle::Unit;
use crate::array::Executor;
use crate::ellipsoid::Ellipsoid;
use crate::error::Error;
use crate::lanes::prefer_huge_pages;
use crate::solver::Solver;

/// The most points in an index, or edges in an outline: what Fortran's default integer can count.
pub const MAX_ITEMS: usize = i32::MAX as usize;

/// The words in a cache line.
const ALIGNMENT: usize = 8;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Header {
    /// The length of the whole storage. It comes first, so that a handle needs nothing else.
    words: u64,
    /// Where the first section begins.
    start: u32,
    in_degrees: u32,
    a: f64,
    f: f64,
}

/// What an owner needs to find its way about its `N` sections.
pub trait Contents<const N: usize>: Pod {
    /// Their lengths, in words.
    fn sections(&self) -> [usize; N];

    /// The length of the whole storage.
    fn words(&self) -> usize {
        words_of::<Header>(1)
            + words_of::<Self>(1)
            + ALIGNMENT
            + self.sections().iter().sum::<usize>()
    }
}

/// The doubles that some values fill.
#[inline(always)]
pub const fn words_of<T>(count: usize) -> usize {
    (count * size_of::<T>()).div_ceil(size_of::<f64>())
}

/// The length of the storage that begins with this word.
#[inline(always)]
pub fn length(first: f64) -> usize {
    first.to_bits() as usize
}

#[inline(always)]
fn header(storage: &[f64]) -> &Header {
    &cast_slice(&storage[..words_of::<Header>(1)])[0]
}

#[inline(always)]
pub fn unit(storage: &[f64]) -> Unit {
    if header(storage).in_degrees == 0 { Unit::Radians } else { Unit::Degrees }
}

/// A slice of zeros, or [`Error::NoMemory`].
pub fn allocate<T: Copy + Default>(len: usize) -> Result<Box<[T]>, Error> {
    let mut storage = reserved(len)?;
    storage.resize(len, T::default());
    Ok(storage.into_boxed_slice())
}

/// An empty list with room for `len`. Like the next two, it gives an error where a `Vec` would abort.
pub fn reserved<T>(len: usize) -> Result<Vec<T>, Error> {
    let mut list = Vec::new();
    list.try_reserve_exact(len).map_err(|_| Error::NoMemory)?;
    prefer_huge_pages(list.spare_capacity_mut());
    Ok(list)
}

#[inline(always)]
pub fn push<T>(list: &mut Vec<T>, value: T) -> Result<(), Error> {
    list.try_reserve(1).map_err(|_| Error::NoMemory).map(|()| list.push(value))
}

/// Makes a list `len` copies of a value.
pub fn refill<T: Copy>(list: &mut Vec<T>, len: usize, value: T) -> Result<(), Error> {
    list.clear();
    list.try_reserve(len).map_err(|_| Error::NoMemory).map(|()| list.resize(len, value))
}

/// Has `build` fill the sections of the storage, and complete its contents.
pub fn fill<C: Contents<N>, const N: usize>(
    storage: &mut [f64],
    solver: &Solver,
    mut contents: C,
    build: impl FnOnce([&mut [f64]; N], &mut C) -> Result<(), Error>,
) -> Result<(), Error> {
    prefer_huge_pages(storage);
    let (words, Ellipsoid { a, f }) = (storage.len() as u64, solver.ellipsoid);
    let (header, rest) = storage.split_at_mut(words_of::<Header>(1));
    let (own, rest) = rest.split_at_mut(words_of::<C>(1));
    let padding = (rest.as_ptr().addr() / size_of::<f64>()).wrapping_neg() % ALIGNMENT;
    let mut rest = &mut rest[padding..];
    build(
        contents.sections().map(|len| rest.split_off_mut(..len).unwrap_or_default()),
        &mut contents,
    )?;
    let (start, in_degrees) =
        ((header.len() + own.len() + padding) as u32, (solver.unit == Unit::Degrees).into());
    cast_slice_mut(header)[0] = Header { words, start, in_degrees, a, f };
    cast_slice_mut(own)[0] = contents;
    Ok(())
}

/// What [`fill`] left in the storage.
#[inline(always)]
pub fn open<C: Contents<N>, const N: usize>(
    storage: &[f64],
    parallel: bool,
) -> (Solver, &C, [&[f64]; N]) {
    let &Header { start, a, f, .. } = header(storage);
    let executor = Executor::new(parallel);
    let contents: &C = &cast_slice(&storage[words_of::<Header>(1)..][..words_of::<C>(1)])[0];
    let (mut rest, mut sections) = (&storage[start as usize..], [&[][..]; N]);
    for (section, len) in sections.iter_mut().zip(contents.sections()) {
        (*section, rest) = rest.split_at(len);
    }
    (Solver { ellipsoid: Ellipsoid::new(a, f), unit: unit(storage), executor }, contents, sections)
}

/// Storage that is owned, and whether its searches may use threads.
#[derive(Clone)]
pub struct Owned {
    pub storage: Box<[f64]>,
    pub parallel: bool,
}

impl Owned {
    pub fn new(
        words: usize,
        solver: &Solver,
        build: impl FnOnce(&mut [f64]) -> Result<(), Error>,
    ) -> Result<Self, Error> {
        let mut storage = allocate(words)?;
        build(&mut storage).map(|()| Self { storage, parallel: solver.executor.parallel })
    }
}

impl Deref for Owned {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.storage
    }
}

impl std::fmt::Debug for Owned {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{} bytes", size_of_val(&*self.storage))
    }
}
