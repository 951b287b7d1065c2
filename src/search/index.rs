//! The point index, as Rust programs see it.

use super::build::build;
use super::store::{self, Contents, Owned};
use super::view::{IndexContents, IndexView};
use crate::array::{Input, Output, common_len};
use crate::error::Error;
use crate::solver::Solver;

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
        let contents = IndexContents::new(common_len(&points, &[])?)?;
        let mut storage = store::allocate(contents.words())?;
        let left_out = build(self, points, contents, &mut storage).err();
        Ok(Index { store: Owned { storage, parallel: self.executor.parallel }, left_out })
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
        let k = k.min(self.view().len());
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
        [lat, lon]: [Input; 2],
        radius: f64,
        sorted: bool,
        outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        self.within_each_columns([lat, lon, radius.into()], sorted, outputs)
    }

    /// [`Index::within_columns`] for `[lat, lon, radius]`, so that each query can have its own radius. A query
    /// whose radius is negative or NaN is a bad one, with [`Error::BadReach`].
    pub fn within_each_columns(
        &self,
        queries: [Input; 3],
        sorted: bool,
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let room = outputs[1..].iter().flatten().map(Output::len).min().unwrap_or(usize::MAX);
        self.view().within(&queries, common_len(&queries, &[])?, sorted, room, &mut outputs)
    }

    fn view(&self) -> IndexView<'_> {
        IndexView::open(&self.store, self.store.parallel)
    }
}

fn neighbors(which: &[i32], s: &[f64]) -> Vec<Neighbor> {
    which
        .iter()
        .zip(s)
        .map_while(|(&which, &s)| Some(Neighbor { which: which.try_into().ok()?, s }))
        .collect()
}
