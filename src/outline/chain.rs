//! An outline's edges, cut into pieces that are short enough for boxes to fit them.

use std::f64::consts::TAU;

use super::parts::Parts;
use super::polygon::Edge;
use super::sum::Sum;
use crate::array::kernels::{Distance, InverseKernel};
use crate::array::{Input, Run, check};
use crate::error::Error;
use crate::geodesic::Series;
use crate::geodesic::area::Surface;
use crate::lanes::{Circle, Real};
use crate::line::segment::in_range;
use crate::solver::Solver;

/// The most that the surface's normal turns along a piece, in radians.
const LONGEST: f64 = 0.1;

/// A latitude, a longitude within half a turn of 0, and the vertex's number or [`INSERTED`].
pub type Link = [f64; 3];
/// Marks a point at which a long edge was cut.
const INSERTED: f64 = -1.0;

/// The vertices of an outline, as they were given.
#[derive(Clone, Copy)]
pub struct Vertices<'a> {
    pub solver: Solver,
    pub parts: Parts<'a>,
    pub vertices: [Input<'a>; 2],
    pub rings: bool,
}

impl Vertices<'_> {
    /// The numbers of links and of pieces, or the first bad vertex's error.
    pub fn count(&self) -> Result<[usize; 2], Error> {
        let (mut links, mut pieces) = (0usize, 0usize);
        for part in 0..self.parts.count() {
            let before = pieces;
            self.for_each_edge(part, |from, to| pieces += self.pieces_of(from, to))?;
            links += pieces - before + usize::from(pieces > before);
        }
        Ok([links, pieces])
    }

    /// Writes the links, and for each piece the place of its first link. Says whether an odd number
    /// of rings enclose the north pole.
    pub fn cut(&self, links: &mut [Link], firsts: &mut [f64]) -> Result<bool, Error> {
        let (mut linked, mut cut, mut pole) = (0, 0, Winding::new(&self.solver));
        for part in 0..self.parts.count() {
            let (start, mut last) = (linked, None);
            self.for_each_edge(part, |from, to| {
                let pieces = self.pieces_of(from, to);
                links[linked] = from;
                if pieces > 1 {
                    self.divide(from, to, &mut links[linked + 1..linked + pieces]);
                }
                (linked, last) = (linked + pieces, Some(to));
            })?;
            let Some(last) = last else { continue };
            links[linked] = last;
            for first in start..linked {
                firsts[cut] = first as f64;
                cut += 1;
                if self.rings {
                    pole.add(links[first], links[first + 1], first + 1 == linked);
                }
            }
            linked += 1;
        }
        pole.flush();
        Ok(pole.is_enclosed)
    }

    /// An edge of no length is left out, unless it is the first: a lone vertex has just that one.
    fn for_each_edge(&self, part: usize, mut visit: impl FnMut(Link, Link)) -> Result<(), Error> {
        let own = self.parts.vertices(part..part + 1);
        if own.is_empty() {
            return Ok(());
        }
        let (home, closed) = (self.link(own.start)?, self.rings || own.len() == 1);
        let mut from = home;
        for number in own.start + 1..own.end + usize::from(closed) {
            let to = if number == own.end { home } else { self.link(number)? };
            if number == own.start + 1 || from[..2] != to[..2] {
                visit(from, to);
            }
            from = to;
        }
        Ok(())
    }

    #[inline]
    fn link(&self, number: usize) -> Result<Link, Error> {
        let point = [self.vertices[0].get(number), self.vertices[1].get(number)];
        check(self.solver.unit.point_bounds(), point)?;
        let [lat, lon] = normal(point, self.solver.unit.circle());
        Ok([lat, lon, number as f64])
    }

    /// An edge is no longer than a path along a meridian and the smaller of two parallels.
    #[inline]
    fn pieces_of(&self, from: Link, to: Link) -> usize {
        let circle = self.solver.unit.circle();
        let colatitude = (circle.quarter - from[0].abs().max(to[0].abs())) * circle.to_radians;
        let path = (to[0] - from[0]).abs() + eastward(from, to, circle).abs() * colatitude.min(1.0);
        (path * circle.to_radians * (1.0 / LONGEST)) as usize + 1
    }

    /// Spaces links evenly inside an edge. It always measures from the same end, so that two rings
    /// which share the edge cut it alike.
    fn divide(&self, from: Link, to: Link, links: &mut [Link]) {
        let (solver, _) = self.solver.rescaled();
        let Ok(line) = solver.inverse(from[0], from[1], to[0], to[1]) else { return };
        let reversed = to[..2] < from[..2];
        let (start, azimuth) = if reversed { (to, line.baz) } else { (from, line.faz) };
        let spacing = line.s / (links.len() + 1) as f64;
        for (i, link) in links.iter_mut().enumerate() {
            let end = solver.direct(start[0], start[1], azimuth, spacing * (i + 1) as f64);
            *link =
                end.map_or([start[0], start[1], INSERTED], |end| [end.lat2, end.lon2, INSERTED]);
        }
        if reversed {
            links.reverse();
        }
    }
}

/// The two vertices of the edge that a piece belongs to.
#[inline]
pub fn edge_of(links: &[Link], first: usize) -> [Link; 2] {
    let is_vertex = |link: &&Link| link[2] != INSERTED;
    let (before, after) = links.split_at(first + 1);
    [before.iter().rfind(is_vertex), after.iter().find(is_vertex)]
        .map(|x| *x.unwrap_or(&links[first]))
}

/// A valid point, brought into the ranges of outputs.
#[inline]
pub fn normal(point @ [lat, lon]: [f64; 2], circle: &Circle) -> [f64; 2] {
    if lat.abs() <= circle.quarter && lon.abs() <= 2.0 * circle.quarter {
        point
    } else {
        in_range(point.map(Real), circle).map(|x| x.0)
    }
}

/// The one name of a meridian: the antimeridian's is the western.
#[inline]
pub fn meridian(lon: f64, circle: &Circle) -> f64 {
    if lon < 2.0 * circle.quarter { lon } else { -lon }
}

/// How far a piece goes east. Every test of crossing rests on this one choice of the way round, so
/// a step across the antimeridian keeps its sign even if it rounds to 0.
#[inline]
pub fn eastward(from: Link, to: Link, circle: &Circle) -> f64 {
    let (change, turn) =
        (meridian(to[1], circle) - meridian(from[1], circle), 4.0 * circle.quarter);
    if change.abs() > 0.5 * turn { (turn - change.abs()).copysign(-change) } else { change }
}

/// Finds which rings enclose the north pole. The triangles of a ring's pieces with the south pole
/// add up to the side without the north pole, so that pole is inside if they are the larger side.
struct Winding {
    solver: Solver,
    /// The pieces that wait: two latitudes, the change of longitude, and whether the ring ends.
    pieces: [[f64; Self::BLOCK]; 3],
    closes: [bool; Self::BLOCK],
    waiting: usize,
    sum: Sum,
    is_enclosed: bool,
}

impl Winding {
    const BLOCK: usize = 192;

    fn new(solver: &Solver) -> Self {
        let (pieces, closes) = ([[0.0; Self::BLOCK]; 3], [false; Self::BLOCK]);
        Self {
            solver: *solver,
            pieces,
            closes,
            waiting: 0,
            sum: Sum::default(),
            is_enclosed: false,
        }
    }

    fn add(&mut self, from: Link, to: Link, closes: bool) {
        let fields = [from[0], to[0], eastward(from, to, self.solver.unit.circle())];
        self.pieces.iter_mut().zip(fields).for_each(|(column, x)| column[self.waiting] = x);
        self.closes[self.waiting] = closes;
        self.waiting += 1;
        if self.waiting == Self::BLOCK {
            self.flush();
        }
    }

    fn flush(&mut self) {
        let (Solver { ellipsoid, unit, executor }, len) =
            (self.solver, std::mem::take(&mut self.waiting));
        let (series, surface) = (&Series::new(ellipsoid), &Surface::new(ellipsoid));
        let ([lat1, lat2, change], mut angles) = (&self.pieces, [0.0; Self::BLOCK]);
        let inputs =
            [lat1, &[0.0; Self::BLOCK], lat2, change, &[-1.0; Self::BLOCK]].map(|x| &x[..len]);
        let kernel = Edge { line: InverseKernel::new(series, unit, Distance), surface };
        let _ = kernel.sweep(executor.backend, inputs, [Some(&mut angles[..len]), None]);
        for (&angle, &closes) in angles[..len].iter().zip(&self.closes) {
            self.sum.add(angle);
            if closes {
                // Of two exact halves, the one with that pole is enclosed.
                let spheres = std::mem::take(&mut self.sum).total().abs() / (2.0 * TAU);
                self.is_enclosed ^= (spheres + 0.5 + 1e-13) as u64 % 2 == 1;
            }
        }
    }
}
