//! What a draft keeps while it works: a list for each cell, and sets of regions.

use std::iter::successors;
use std::ops::Range;

use super::layout::{NO_REGION, PieceRun};
use crate::error::Error;
use crate::search::store::{push, refill, reserved};

/// Linked lists of runs or of regions. Each grows at its front, so pieces are added from the last.
#[derive(Default)]
pub struct Lists {
    heads: Vec<u32>,
    marks: Vec<Mark>,
}

struct Mark {
    /// A run's first link, or a region.
    first: u32,
    len: u32,
    next: u32,
}

impl Lists {
    const END: u32 = u32::MAX;

    pub fn clear(&mut self, lists: usize) -> Result<(), Error> {
        self.marks.clear();
        refill(&mut self.heads, lists, Self::END)
    }

    #[inline(always)]
    pub fn is_empty(&self, list: usize) -> bool {
        self.heads[list] == Self::END
    }

    #[inline(always)]
    fn add(&mut self, list: usize, first: u32) -> Result<(), Error> {
        let at = u32::try_from(self.marks.len())
            .ok()
            .filter(|&at| at != Self::END)
            .ok_or(Error::TooLarge)?;
        let next = std::mem::replace(&mut self.heads[list], at);
        push(&mut self.marks, Mark { first, len: 1, next })
    }

    #[inline(always)]
    pub fn add_piece(&mut self, list: usize, first: usize) -> Result<(), Error> {
        match self.marks.get_mut(self.heads[list] as usize) {
            Some(run)
                if run.first as usize == first + 1 && (run.len as usize) < PieceRun::LONGEST =>
            {
                (run.first, run.len) = (first as u32, run.len + 1);
                Ok(())
            }
            _ => self.add(list, first as u32),
        }
    }

    /// A region that is added twice is gone.
    #[inline(always)]
    pub fn add_region(&mut self, list: usize, region: u32) -> Result<(), Error> {
        match self.marks.get(self.heads[list] as usize) {
            Some(mark) if mark.first == region => {
                self.heads[list] = mark.next;
                Ok(())
            }
            _ => self.add(list, region),
        }
    }

    fn marks(&self, list: usize) -> impl Iterator<Item = &Mark> {
        successors(self.marks.get(self.heads[list] as usize), |mark| {
            self.marks.get(mark.next as usize)
        })
    }

    pub fn runs(&self, list: usize) -> impl Iterator<Item = Range<usize>> {
        self.marks(list).map(|run| run.first as usize..run.first as usize + run.len as usize)
    }

    pub fn regions(&self, list: usize) -> impl Iterator<Item = u32> {
        self.marks(list).map(|mark| mark.first)
    }
}

/// A set of regions, in order. It has room for them all, and so never allocates.
pub struct Parity {
    regions: Vec<u32>,
    spare: Vec<u32>,
}

impl Parity {
    pub fn new(regions: usize) -> Result<Self, Error> {
        Ok(Self { regions: reserved(regions + 2)?, spare: reserved(regions + 2)? })
    }

    #[inline(always)]
    pub fn lowest(&self) -> u32 {
        self.regions.first().copied().unwrap_or(NO_REGION)
    }

    pub fn regions(&self) -> impl Iterator<Item = u32> {
        self.regions.iter().copied()
    }

    pub fn clear(&mut self) {
        self.regions.clear();
    }

    pub fn copy(&mut self, other: &Self) {
        self.regions.clear();
        self.regions.extend_from_slice(&other.regions);
    }

    /// Adds or removes each of some regions, which come in order.
    pub fn toggle(&mut self, regions: impl Iterator<Item = u32>) {
        let mut kept = self.regions.iter().copied().peekable();
        self.spare.clear();
        for region in regions {
            self.spare.extend(std::iter::from_fn(|| kept.next_if(|&other| other <= region)));
            if self.spare.pop_if(|last| *last == region).is_none() {
                self.spare.push(region);
            }
        }
        self.spare.extend(kept);
        std::mem::swap(&mut self.regions, &mut self.spare);
    }
}
