//! The points that a range search has matched by chords: solved where that is needed, and written out in order.

use std::array;
use std::ops::Range;

use arrayvec::ArrayVec;

use super::batch::BATCH;
use super::hits::{Hits, Stream};
use super::reach::RangeQueries;
use super::tree::set_bits;
use super::view::{IndexView, Leaf, PER_LEAF};
use crate::array::{Output, Scratch, columns};
use crate::error::Error;

/// Two blocks of the distance's kernel.
const MOST: usize = 192;

/// Points that may be within their queries' radii, in the order of the queries.
pub struct Matches {
    /// Whether every distance is needed, and not only those that chords leave in doubt.
    solves_all: bool,
    is_sorting: bool,
    places: ArrayVec<u32, MOST>,
    which: Scratch<MOST>,
    has_repeats: bool,
    /// The points that are to be solved. Unless all are, `solved` has the position of each among the matches.
    lat: Scratch<MOST>,
    lon: Scratch<MOST>,
    solved: ArrayVec<u8, MOST>,
    /// For each query, how many matches it has, and how many of those are to be solved.
    counts: [[u8; 2]; BATCH],
}

impl Matches {
    #[inline(always)]
    pub fn new(Results { sorted, found, .. }: &Results) -> Self {
        Self {
            solves_all: found.has_room() && (*sorted || found.wants_distances()),
            is_sorting: found.has_room() && *sorted,
            places: ArrayVec::new(),
            which: Scratch::new(),
            has_repeats: false,
            lat: Scratch::new(),
            lon: Scratch::new(),
            solved: ArrayVec::new(),
            counts: [[0; 2]; BATCH],
        }
    }

    #[inline(always)]
    pub fn solves_all(&self) -> bool {
        self.solves_all
    }

    /// Whether another leaf might not fit.
    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.which.remaining_capacity() < PER_LEAF
    }

    /// Takes points of a leaf, as bits: those that are `sure` to be within the radius, and all that are `possible`.
    #[inline(always)]
    pub fn add(
        &mut self,
        index: &IndexView,
        query: usize,
        leaf: usize,
        [sure, possible]: [u16; 2],
    ) {
        let (Leaf { points, names, .. }, first) = (index.leaf(leaf), (leaf * PER_LEAF) as u32);
        let to_solve = if self.solves_all { possible } else { possible & !sure };
        self.counts[query][0] += possible.count_ones() as u8;
        self.counts[query][1] += to_solve.count_ones() as u8;
        if sure == u16::MAX {
            // The bulk of a wide search is copied by vectors.
            self.has_repeats |= names.iter().fold(false, |any, name| any | name.is_repeated());
            append(&mut self.places, array::from_fn(|slot| first + slot as u32));
            append(&mut self.which, names.map(|name| name.number().into()));
            if self.solves_all {
                append(&mut self.lat, points.map(|[lat, _]| lat));
                append(&mut self.lon, points.map(|[_, lon]| lon));
            }
            return;
        }
        for slot in set_bits(possible.into()) {
            if to_solve >> slot & 1 == 1 {
                if !self.solves_all {
                    self.solved.push(self.which.len() as u8);
                }
                self.lat.push(points[slot][0]);
                self.lon.push(points[slot][1]);
            }
            self.has_repeats |= names[slot].is_repeated();
            self.places.push(first + slot as u32);
            self.which.push(names[slot].number().into());
        }
    }

    /// Writes out those that are within their radii, and forgets them all.
    #[inline(never)]
    pub fn report(&mut self, queries: &RangeQueries, results: &mut Results) -> Result<(), Error> {
        let mut scratch = Scratch::<MOST>::new();
        let [s] = columns(&mut scratch, self.which.len());
        if !self.lat.is_empty() {
            self.solve(queries, s);
        }
        let mut first = 0;
        for query in results.ended..queries.batch.len() {
            let own = first..first + usize::from(std::mem::take(&mut self.counts[query])[0]);
            if !own.is_empty() {
                results.end_before(query);
                first = own.end;
                self.write(queries.index, own, s, queries.reach(query).radius, results)?;
            }
        }
        [&mut self.which, &mut self.lat, &mut self.lon].into_iter().for_each(Scratch::clear);
        self.places.clear();
        self.solved.clear();
        self.has_repeats = false;
        Ok(())
    }

    /// Gives the distance of each match that is to be solved. The others keep the 0 that they have.
    #[inline(always)]
    fn solve(&self, RangeQueries { index, batch, .. }: &RangeQueries, s: &mut [f64]) {
        let (len, mut scratch) = (self.lat.len(), Scratch::<{ 2 * MOST }>::new());
        let ([lat, lon], mut first, mut is_one_query) = (columns(&mut scratch, len), 0, false);
        for (query, &[_, count]) in self.counts[..batch.len()].iter().enumerate() {
            let own = first..first + usize::from(count);
            (first, is_one_query) = (own.end, is_one_query || own.len() == len);
            lat[own.clone()].fill(batch.point(query)[0]);
            lon[own].fill(batch.point(query)[1]);
        }
        index.solve_columns([lat, lon, &self.lat, &self.lon], is_one_query, &mut s[..len]);
        for (from, &to) in self.solved.iter().enumerate().rev() {
            s[usize::from(to)] = std::mem::take(&mut s[from]);
        }
    }

    /// Writes the matches of one query.
    #[inline(always)]
    fn write(
        &mut self,
        index: &IndexView,
        own: Range<usize>,
        s: &mut [f64],
        radius: f64,
        Results { hits, found, .. }: &mut Results,
    ) -> Result<(), Error> {
        let (which, s) = (&mut self.which[own.clone()], &mut s[own.clone()]);
        if self.is_sorting || self.has_repeats {
            for (&place, &mut s) in self.places[own].iter().zip(s).filter(|(_, s)| **s <= radius) {
                for number in index.numbers(place as usize) {
                    if self.is_sorting {
                        hits.push(s, number)?
                    } else {
                        found.push(number.into(), s)
                    }
                }
            }
            return Ok(());
        }
        let mut kept = s.len();
        if !self.lat.is_empty() && s.iter().fold(false, |any, &s| any | (s > radius)) {
            kept = 0;
            for i in 0..s.len() {
                (which[kept], s[kept]) = (which[i], s[i]);
                kept += usize::from(s[kept] <= radius);
            }
        }
        found.extend(&which[..kept], &s[..kept]);
        Ok(())
    }
}

#[inline(always)]
fn append<T: Copy>(list: &mut ArrayVec<T, MOST>, values: [T; PER_LEAF]) {
    assert!(list.try_extend_from_slice(&values).is_ok());
}

/// The outputs of one thread's range searches.
pub struct Results<'o> {
    sorted: bool,
    /// The points of one query that wait to be sorted.
    hits: Hits,
    found: Stream<'o>,
    /// How many points came before this thread's, and where each query's end.
    first: usize,
    ends: Stream<'o>,
    /// How many queries of the batch are complete.
    ended: usize,
}

impl<'o> Results<'o> {
    #[inline(always)]
    pub fn new(
        sorted: bool,
        first: usize,
        ends: Option<Output<'o>>,
        found: [Option<Output<'o>>; 2],
    ) -> Self {
        let (found, ends) = (Stream::new(found), Stream::new([ends, None]));
        Self { sorted, hits: Hits::default(), found, first, ends, ended: 0 }
    }

    #[inline(always)]
    fn end_before(&mut self, query: usize) {
        while self.ended < query {
            self.hits.report(usize::MAX, &mut self.found);
            self.ends.push((self.first + self.found.len()) as f64, 0.0);
            self.ended += 1;
        }
    }

    /// Completes a batch of so many queries.
    #[inline(always)]
    pub fn end_batch(&mut self, len: usize) {
        self.end_before(len);
        self.ended = 0;
    }

    /// Writes whatever waits, and says how many points were found.
    #[inline(always)]
    pub fn finish(&mut self) -> usize {
        self.found.flush();
        self.ends.flush();
        self.found.len()
    }
}
