//! The point index: what it holds, and how it is built.

use super::arrange::{Record, arrange};
use super::chords::{BLOCK, Chords, locate};
use super::store::{self, MAX_ITEMS, Owned, Store};
use super::tree::{NOWHERE, Tree, enclosing, load};
use crate::array::{Input, Output, Quantity, check, common_len};
use crate::error::Error;
use crate::lanes::{Lanes, Real, Xyz, prefetch_line};
use crate::solver::Solver;

pub const PER_LEAF: usize = 16;

/// The x, y, z and number of each of its points. A point that is given many times is here once.
pub type Leaf = [[f64; PER_LEAF]; 4];
/// A point as it was given, and the number of its next repeat, or 0.
pub type Place = [f64; 3];

/// Finds the points nearest to a query, or within a radius of it.
///
/// The answer is that of a scan with [`Solver::distance`], bit for bit, and ties go to the lower
/// number. Points are numbered from 0, as they were given. Any number of threads may search at once.
///
/// ```
/// use geodarc::{Ellipsoid, Solver, Unit};
///
/// let earth = Solver::new(Ellipsoid::WGS84, Unit::Degrees)?;
/// let (lat, lon) = ([51.5, 48.9, 40.7], [-0.1, 2.4, -74.0]);
/// let cities = earth.index([(&lat).into(), (&lon).into()])?;
/// assert_eq!(cities.nearest(50.8, 4.4, 1, f64::INFINITY)?[0].which, 1);
/// assert_eq!(cities.within(50.8, 4.4, 500e3)?.len(), 2);
/// # Ok::<(), geodarc::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Index {
    store: Owned,
    left_out: Option<Error>,
}

/// A point that a search has found.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Neighbor {
    /// Its number.
    pub which: usize,
    /// Its distance from the query.
    pub s: f64,
}

impl Solver {
    /// Indexes a copy of up to 2³¹ − 1 points `[lat, lon]`. A bad point is left out, and keeps its
    /// number: see [`Index::left_out`].
    pub fn index(&self, points: [Input; 2]) -> Result<Index, Error> {
        let n = common_len(&points, &[])?;
        let mut block = store::allocate(words(n)?)?;
        let left_out = build(self, points, n, &mut block).err();
        Ok(Index { store: Owned { block, parallel: self.machine.parallel }, left_out })
    }
}

impl Index {
    /// Why the first point that was left out was bad.
    pub fn left_out(&self) -> Option<Error> {
        self.left_out
    }

    /// Up to `k` points within `radius`, the nearest first. The radius may be infinite.
    pub fn nearest(
        &self,
        lat: f64,
        lon: f64,
        k: usize,
        radius: f64,
    ) -> Result<Vec<Neighbor>, Error> {
        let k = k.min(self.view().places.len());
        let (mut which, mut s) = (store::allocate::<i32>(k)?, store::allocate::<f64>(k)?);
        let outputs = [Some((&mut which[..]).into()), Some((&mut s[..]).into())];
        self.nearest_columns([lat.into(), lon.into()], k, radius, outputs)?;
        Ok(neighbors(&which, &s))
    }

    /// Every point within `radius`, the nearest first.
    pub fn within(&self, lat: f64, lon: f64, radius: f64) -> Result<Vec<Neighbor>, Error> {
        let (query, mut starts) = ([lat.into(), lon.into()], [0i64; 2]);
        self.within_columns(query, radius, false, [Some((&mut starts).into()), None, None])?;
        let count = starts[1] as usize;
        let (mut which, mut s) = (store::allocate::<i32>(count)?, store::allocate::<f64>(count)?);
        self.within_columns(
            query,
            radius,
            true,
            [None, Some((&mut which[..]).into()), Some((&mut s[..]).into())],
        )?;
        Ok(neighbors(&which, &s))
    }

    /// [`Index::nearest`] for many queries, into whichever of `[which, s]` are given, at `i * k + j`.
    /// Unfilled places get −1 and infinity, and a bad query's get −1 and NaN.
    ///
    /// If `s` is `f32`, or is absent and the latitudes are, distances are compared as `f32`.
    pub fn nearest_columns(
        &self,
        queries: [Input; 2],
        k: usize,
        radius: f64,
        outputs: [Option<Output>; 2],
    ) -> Result<(), Error> {
        self.view().nearest(queries, common_len(&queries, &[])?, k, radius, outputs)
    }

    /// [`Index::within`] for many queries, into whichever of `[starts, which, s]` are given. Query
    /// `i` has the places from `starts[i]` up to `starts[i + 1]`, `sorted` or in a fixed order.
    ///
    /// If they do not fit, the error is [`Error::NoRoom`] and `starts` is still complete.
    pub fn within_columns(
        &self,
        queries: [Input; 2],
        radius: f64,
        sorted: bool,
        outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let room = outputs[1..].iter().flatten().map(Output::len).min().unwrap_or(usize::MAX);
        self.view().within(queries, common_len(&queries, &[])?, radius, sorted, room, outputs)
    }

    fn view(&self) -> View<'_> {
        View::open(&self.store, self.store.parallel)
    }
}

fn neighbors(which: &[i32], s: &[f64]) -> Vec<Neighbor> {
    which
        .iter()
        .zip(s)
        .map_while(|(&which, &s)| Some(Neighbor { which: which.try_into().ok()?, s }))
        .collect()
}

/// An index's block, opened for a search.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub solver: Solver,
    pub chords: Chords,
    pub tree: Tree<'a>,
    pub leaves: &'a [Leaf],
    pub places: &'a [Place],
    has_repeats: bool,
    /// Whether distances are rounded to `f32` before they are compared.
    pub in_floats: bool,
}

/// The lengths of the leaves and of the tree, for `n` points. The places follow those.
#[inline]
fn sections(n: usize) -> [usize; 2] {
    let leaves = n.div_ceil(PER_LEAF);
    [leaves * 4 * PER_LEAF, Tree::words(leaves)]
}

/// The length of the block for `n` points.
pub fn words(n: usize) -> Result<usize, Error> {
    if n > MAX_ITEMS.min(usize::MAX / 128) {
        return Err(Error::TooLarge);
    }
    Ok(store::words(sections(n).iter().sum::<usize>() + 3 * n))
}

impl<'a> View<'a> {
    #[inline]
    pub fn open(block: &'a [f64], parallel: bool) -> Self {
        let Store { solver, facts: [n, distinct, repeats], body } = Store::open(block, parallel);
        let (n, used) = (n as usize, (distinct as usize).div_ceil(PER_LEAF));
        let (rest, places) = body.split_at(body.len() - 3 * n);
        let (leaves, nodes) = rest.split_at(n.div_ceil(PER_LEAF) * 4 * PER_LEAF);
        Self {
            solver,
            chords: Chords::new(solver.ellipsoid.f),
            tree: Tree::open(nodes, used),
            leaves: leaves.as_chunks().0.as_chunks().0,
            places: places.as_chunks().0,
            has_repeats: repeats > 0.0,
            in_floats: false,
        }
    }

    /// The share by which two distances may differ and still compare as equal.
    #[inline(always)]
    pub(super) fn margin(&self) -> f64 {
        if self.in_floats { 2.5e-7 } else { 0.0 }
    }

    /// The squared chords to the points of a leaf, from `first` on.
    #[inline(always)]
    pub(super) fn chords_to<L: Lanes>(&self, leaf: usize, first: usize, query: Xyz<L>) -> Real<L> {
        let gap = load(&self.leaves[leaf], first).minus(query);
        gap.dot(gap)
    }

    #[inline(always)]
    pub(super) fn prefetch(&self, leaf: usize) {
        let start = self.leaves.as_ptr().wrapping_add(leaf).cast::<[f64; 8]>();
        (0..size_of::<Leaf>() / 64).for_each(|line| prefetch_line(start.wrapping_add(line)));
    }

    #[inline(always)]
    pub(super) fn prefetch_point(&self, number: u32) {
        let place = self.places.as_ptr().wrapping_add(number as usize).cast::<f64>();
        prefetch_line(place);
        prefetch_line(place.wrapping_add(1));
    }

    #[inline(always)]
    pub(super) fn number(&self, leaf: usize, slot: usize) -> u32 {
        self.leaves[leaf][3][slot] as u32
    }

    #[inline(always)]
    pub(super) fn point(&self, number: u32) -> [f64; 2] {
        let [lat, lon, _] = self.places[number as usize];
        [lat, lon]
    }

    /// A point's number, and those of its repeats.
    #[inline(always)]
    pub(super) fn repeats(&self, number: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(number), |&at| {
            self.has_repeats
                .then(|| self.places[at as usize][2].abs() as u32)
                .filter(|&next| next > 0)
        })
    }

    /// Makes `[which, s]` ready, or refuses types that cannot hold them.
    #[inline]
    pub(super) fn prepare(
        &mut self,
        lat: &Input,
        outputs: &mut [Option<Output>; 2],
    ) -> Result<(), Error> {
        self.in_floats = outputs[1].as_ref().map_or(lat.is_float(), Output::is_float);
        for (output, quantity) in outputs.iter_mut().zip([Quantity::Count, Quantity::Unbounded]) {
            output.iter_mut().try_for_each(|output| output.receive(quantity, self.solver.unit))?;
        }
        Ok(())
    }
}

/// Refuses a radius that is NaN or negative.
#[inline]
pub fn check_radius(radius: f64) -> Result<(), Error> {
    if radius >= 0.0 { Ok(()) } else { Err(Error::BadReach) }
}

/// Fills a block of [`words`], which takes no other memory. The error is the first bad point's.
pub fn build(
    solver: &Solver,
    points: [Input; 2],
    n: usize,
    block: &mut [f64],
) -> Result<(), Error> {
    /// The fewest points that repay a thread.
    const GRAIN: usize = 8192;
    let mut status = Ok(());
    store::fill(block, solver, |body| {
        let (leaves, rest) = body.split_at_mut(sections(n)[0]);
        let (nodes, places) = rest.split_at_mut(sections(n)[1]);
        let places = places.as_chunks_mut().0;
        status = copy_points(solver, points, places);
        let repeats = link_repeats(places, &mut leaves[..2 * n]);

        let records = leaves.as_chunks_mut().0;
        let distinct = write_records(solver, places, records);
        arrange(
            &mut records[..distinct],
            PER_LEAF,
            solver.machine.threads_if_spare(distinct, GRAIN),
        );

        let used = distinct.div_ceil(PER_LEAF);
        records[distinct..used * PER_LEAF].fill([NOWHERE, NOWHERE, NOWHERE, 0.0]);
        for group in records[..used * PER_LEAF].as_chunks_mut::<PER_LEAF>().0 {
            let leaf: Leaf = std::array::from_fn(|field| group.map(|record| record[field]));
            group.as_flattened_mut().copy_from_slice(leaf.as_flattened());
        }
        let leaves: &[Leaf] = leaves.as_chunks().0.as_chunks().0;
        Tree::build(nodes, used, |leaf| {
            let [positions @ .., _] = &leaves[leaf];
            enclosing(positions, positions)
        });
        Ok([n as f64, distinct as f64, repeats as f64])
    })?;
    status
}

/// A bad point's link is −0, which marks a place that the tree does not hold.
fn copy_points(solver: &Solver, points: [Input; 2], places: &mut [Place]) -> Result<(), Error> {
    let (bounds, mut room, mut status) = (solver.unit.point_bounds(), [[0.0; 256]; 2], Ok(()));
    for (chunk, places) in places.chunks_mut(256).enumerate() {
        let [lat, lon] = room.each_mut().map(|room| &mut room[..places.len()]);
        let (lat, lon) = (points[0].view(256 * chunk, lat), points[1].view(256 * chunk, lon));
        for ((place, &lat), &lon) in places.iter_mut().zip(lat).zip(lon) {
            let verdict = check(bounds, [lat, lon]);
            *place = [lat, lon, if verdict.is_ok() { 0.0 } else { -0.0 }];
            status = status.and(verdict);
        }
    }
    status
}

/// Chains each point's repeats in rising order, makes their links negative, and counts them. `table` is a hash
/// table, whose slots hold some of a hash above a point's number plus 1.
fn link_repeats(places: &mut [Place], table: &mut [f64]) -> usize {
    let mut repeats = 0;
    table.fill(0.0);
    let bits = |[lat, lon, _]: Place| [lat.to_bits(), lon.to_bits()];
    let slots = table.len() as u128;
    let hashed = |place| {
        let hash = bits(place).into_iter().fold(0x243f_6a88_85a3_08d3, |hash: u64, word| {
            let product = u128::from(hash ^ word) * 0x9e37_79b9_7f4a_7c15;
            (product >> 64) as u64 ^ product as u64
        });
        // The tag's top bits are clear, so that a slot is never a NaN.
        (hash & 0x3fff_ffff, ((u128::from(hash) * slots) >> 64) as usize)
    };
    for number in (0..places.len()).rev() {
        prefetch_line(&table[hashed(places[number.saturating_sub(16)]).1]);
        if places[number][2].is_sign_negative() {
            continue;
        }
        let (key, (tag, mut slot)) = (bits(places[number]), hashed(places[number]));
        // The table is at most half full, so an empty slot ends this.
        while let entry @ 1.. = table[slot].to_bits() {
            let later = entry as u32 as usize - 1;
            if entry >> 32 == tag && bits(places[later]) == key {
                (places[number][2], places[later][2]) = (later as f64, -places[later][2]);
                repeats += 1;
                break;
            }
            slot = if slot + 1 == table.len() { 0 } else { slot + 1 };
        }
        table[slot] = f64::from_bits(tag << 32 | (number as u64 + 1));
    }
    repeats
}

/// Writes a record for each point that is neither bad nor a repeat, and counts them.
fn write_records(solver: &Solver, places: &[Place], records: &mut [Record]) -> usize {
    let ([mut lat, mut lon, mut x, mut y, mut z], mut count) = ([[0.0; BLOCK]; 5], 0);
    for (chunk, places) in places.chunks(BLOCK).enumerate() {
        let len = places.len();
        places.iter().enumerate().for_each(|(i, place)| [lat[i], lon[i], _] = *place);
        let _ = locate(
            solver,
            [&lat[..len], &lon[..len]],
            [&mut x, &mut y, &mut z].map(|x| Some(&mut x[..len])),
        );
        for i in (0..len).filter(|&i| places[i][2].is_sign_positive()) {
            records[count] = [x[i], y[i], z[i], (chunk * BLOCK + i) as f64];
            count += 1;
        }
    }
    count
}
