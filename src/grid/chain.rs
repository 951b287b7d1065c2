//! From the vertices that a caller gives to a chain of links.

use std::ops::Range;

use super::chart::{Chart, Edges, Link, normal};
use crate::area::parts::Parts;
use crate::array::Input;
use crate::error::Error;
use crate::refusal::check;
use crate::search::store::MAX_ITEMS;

/// The longest geodesic piece, in radians. Boxes and bands fit longer ones badly.
const LONGEST: f64 = 0.1;

/// The vertices of an outline or of some regions, as they were given.
#[derive(Clone, Copy)]
pub struct Vertices<'a> {
    pub chart: Chart,
    pub parts: Parts<'a>,
    pub points: [Input<'a>; 2],
    pub are_rings: bool,
}

/// The size of a chain.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub links: usize,
    pub pieces: usize,
}

impl Tally {
    /// The parts that have any vertex.
    pub fn parts(self) -> usize {
        self.links - self.pieces
    }
}

/// Writes a chain, one region after another.
pub struct ChainWriter<'a> {
    links: &'a mut [Link],
    used: usize,
    region: u32,
}

impl<'a> ChainWriter<'a> {
    pub fn new(links: &'a mut [Link]) -> Self {
        Self { links, used: 0, region: 0 }
    }
}

/// Moves a region of straight edges by whole turns, so that its middle is within half a turn of 0.
#[derive(Clone, Copy, Default)]
struct Shift {
    from: f64,
    to: f64,
}

impl Vertices<'_> {
    /// The most parts, vertices or pieces.
    const MOST: usize = if MAX_ITEMS < usize::MAX / 256 { MAX_ITEMS } else { usize::MAX / 256 };

    pub fn check_shape(&self) -> Result<(), Error> {
        self.parts.check(&self.points)?;
        let count = self.parts.count();
        if self.parts.vertices(0..count).end.max(count) > Self::MOST {
            Err(Error::TooLarge)
        } else {
            Ok(())
        }
    }

    /// Adds the parts of one region to a tally, or gives the first bad vertex's error.
    pub fn count(
        &self,
        parts: impl Iterator<Item = usize> + Clone,
        tally: &mut Tally,
    ) -> Result<(), Error> {
        let shift = self.shift_of(parts.clone())?;
        for part in parts {
            let mut pieces = 0usize;
            self.for_each_edge(part, shift, |edge| {
                pieces = pieces.saturating_add(self.cuts_of(edge).iter().sum::<usize>() + 1);
            })?;
            if pieces > Self::MOST - tally.pieces {
                return Err(Error::TooLarge);
            }
            tally.pieces += pieces;
            tally.links += pieces + usize::from(pieces > 0);
        }
        Ok(())
    }

    /// Writes the next region, and tells `visit` where the links of each of its parts are.
    pub fn write(
        &self,
        parts: impl Iterator<Item = usize> + Clone,
        ChainWriter { links, used, region }: &mut ChainWriter,
        mut visit: impl FnMut(Range<usize>),
    ) -> Result<(), Error> {
        let shift = self.shift_of(parts.clone())?;
        for part in parts {
            let start = *used;
            self.for_each_edge(part, shift, |edge| {
                let cuts = self.cuts_of(edge);
                let own = &mut links[*used..*used + cuts.iter().sum::<usize>() + 2];
                (own[0], own[own.len() - 1]) = (edge[0], edge[1]);
                if own.len() > 2 {
                    self.cut(own, cuts);
                }
                *used += own.len() - 1;
            })?;
            if *used > start {
                *used += 1;
                links[start..*used].iter_mut().for_each(|link| link.region = *region);
                if self.are_rings && self.chart.edges == Edges::Geodesic {
                    self.chart.set_bands(&mut links[start..*used]);
                }
                visit(start..*used);
            }
        }
        *region += 1;
        Ok(())
    }

    fn shift_of(&self, parts: impl Iterator<Item = usize>) -> Result<Shift, Error> {
        if self.chart.edges == Edges::Geodesic {
            return Ok(Shift::default());
        }
        let (mut west, mut east) = (f64::INFINITY, f64::NEG_INFINITY);
        for vertex in parts.flat_map(|part| self.parts.vertices(part..part + 1)) {
            let [_, lon] = self.point(vertex)?;
            (west, east) = (west.min(lon), east.max(lon));
        }
        let (circle, from) = (self.chart.circle, 0.5 * (west + east));
        if east - west > 8.0 * circle.quarter + self.chart.slack {
            Err(Error::TooWide)
        } else if west <= east && from.abs() > 2.0 * circle.quarter {
            Ok(Shift { from, to: normal([0.0, from], circle)[1] })
        } else {
            Ok(Shift::default())
        }
    }

    /// An edge of no length is left out, unless it is the first: a lone vertex has just that one.
    #[inline(always)]
    fn for_each_edge(
        &self,
        part: usize,
        shift: Shift,
        mut visit: impl FnMut(&[Link; 2]),
    ) -> Result<(), Error> {
        let own = self.parts.vertices(part..part + 1);
        if own.is_empty() {
            return Ok(());
        }
        let (start, closed) = (self.link(own.start, shift)?, self.are_rings || own.len() == 1);
        let mut from = start;
        for vertex in own.start + 1..own.end + usize::from(closed) {
            let to = if vertex == own.end { start } else { self.link(vertex, shift)? };
            if vertex == own.start + 1 || from.point() != to.point() {
                visit(&[from, to]);
            }
            from = to;
        }
        Ok(())
    }

    #[inline(always)]
    fn point(&self, vertex: usize) -> Result<[f64; 2], Error> {
        let point = [self.points[0].get(vertex), self.points[1].get(vertex)];
        check(self.chart.solver.unit.point_bounds(), point)
            .map_err(|refusal| refusal.after(vertex).keep())?;
        Ok(point)
    }

    #[inline(always)]
    fn link(&self, vertex: usize, shift: Shift) -> Result<Link, Error> {
        let (point @ [lat, lon], circle) = (self.point(vertex)?, self.chart.circle);
        let [lat, lon] = match self.chart.edges {
            Edges::Straight => [normal([lat, 0.0], circle)[0], (lon - shift.from) + shift.to],
            Edges::Geodesic => normal(point, circle),
        };
        Ok(Link { lat, lon, vertex: vertex as u32, ..Link::default() })
    }

    /// The links that an edge gains: at its start, along it, and at its end. An end on a pole gains
    /// one, on the meridian that the edge really follows.
    #[inline(always)]
    fn cuts_of(&self, edge @ [from, to]: &[Link; 2]) -> [usize; 3] {
        if self.chart.edges == Edges::Straight {
            return [0; 3];
        }
        let at = |end: &Link| usize::from(self.chart.is_pole(end.lat) && from.lat != to.lat);
        [at(from), (self.chart.path(edge) * (1.0 / LONGEST)) as usize, at(to)]
    }

    /// Fills in the links between an edge's ends. It always measures from the same end, so that two
    /// rings which share the edge cut it alike.
    fn cut(&self, links: &mut [Link], [at_start, along, at_end]: [usize; 3]) {
        let ((solver, _), last) = (self.chart.solver.rescaled(), links.len() - 1);
        let (from, to) = (links[0].point(), links[last].point());
        let ([lat, lon, far_lat, far_lon], is_reversed) =
            self.chart.undirected([&links[0], &links[last]]);
        let inserted = |lat, lon| Link { lat, lon, vertex: Link::INSERTED, ..Link::default() };
        let between = &mut links[1 + at_start..last - at_end];
        if along > 0
            && let Ok(line) = solver.inverse(lat, lon, far_lat, far_lon)
        {
            for (i, link) in between.iter_mut().enumerate() {
                let steps = if is_reversed { along - i } else { i + 1 };
                let end =
                    solver.direct(lat, lon, line.faz, line.s / (along + 1) as f64 * steps as f64);
                *link = end.map_or(inserted(lat, lon), |end| inserted(end.lat2, end.lon2));
            }
        }
        if at_start > 0 {
            links[1] = inserted(from[0], links[2].lon);
        }
        if at_end > 0 {
            links[last - 1] = inserted(to[0], links[last - 2].lon);
        }
    }
}

/// The two vertices of the edge that a piece belongs to.
#[inline]
pub fn edge_of(links: &[Link], first: usize) -> [&Link; 2] {
    let is_vertex = |link: &&Link| link.vertex != Link::INSERTED;
    let (before, after) = links.split_at(first + 1);
    [before.iter().rfind(is_vertex), after.iter().find(is_vertex)]
        .map(|x| x.unwrap_or(&links[first]))
}
