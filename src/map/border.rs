//! Closes the pieces of a ring along the border of the map.
//!
//! The pieces run from border to border, and divide the map into regions that are in turn inside the ring and outside.
//! So along the border, every other gap between their ends is a side of some part.

use std::cmp::Ordering;
use std::f64::consts::FRAC_PI_2;

use super::{Map, Point, push};
use crate::error::Error;
use crate::lanes::{Circle, Real, SinCos};

/// The corners of the map in quarter turns, counter-clockwise from the south-east.
const CORNERS: [Point; 4] = [[-1.0, 2.0], [1.0, 2.0], [1.0, -2.0], [-1.0, -2.0]];

/// `is_left` says that the ring has its smaller side on its left.
pub fn close(pieces: &Map, is_left: bool, quarter: f64) -> Result<Map, Error> {
    let ring = Ring::new(pieces, quarter);
    if ring.count == 0 {
        return Map::new();
    }
    if ring.count == 1 && ring.end(0, false) == ring.end(0, true) {
        return ring.as_loop(is_left);
    }
    let mut ends = Vec::new();
    for (piece, is_last) in (0..ring.count).flat_map(|piece| [(piece, false), (piece, true)]) {
        push(&mut ends, PieceEnd { piece, is_last, place: ring.place(piece, is_last) })?;
    }
    let key = |end: &PieceEnd| (end.place, end.piece, end.is_last);
    ends.sort_unstable_by(|one, other| {
        key(one).partial_cmp(&key(other)).unwrap_or(Ordering::Equal)
    });

    // With the inside on its left, a piece's last vertex begins a side.
    let agreeing = ends.iter().step_by(2).filter(|end| end.is_last == is_left).count();
    let first_gap = usize::from(2 * agreeing < ring.count);
    let map = ring.joined(&ends, first_gap)?;
    // A ring that has no area, or crosses itself, has no left.
    if share_of_body(&map, quarter) > 0.7 { ring.joined(&ends, 1 - first_gap) } else { Ok(map) }
}

struct PieceEnd {
    piece: usize,
    is_last: bool,
    /// Its side of the map, how far counter-clockwise along that it is, and how the piece leans that way.
    place: (usize, f64, f64),
}

struct Ring<'a> {
    pieces: &'a Map,
    quarter: f64,
    count: usize,
    /// Whether the ring began inside the map, so that the last piece runs on into the first.
    wraps: bool,
}

impl<'a> Ring<'a> {
    fn new(pieces: &'a Map, quarter: f64) -> Self {
        let count = pieces.starts.len() - 1;
        let wraps =
            count > 1 && pieces.lat[0].abs() < quarter && pieces.lon[0].abs() < 2.0 * quarter;
        Self { pieces, quarter, count: count - usize::from(wraps), wraps }
    }

    fn vertices(&self, piece: usize, backward: bool) -> impl Iterator<Item = Point> {
        let starts = &self.pieces.starts;
        let total = starts[starts.len() - 1];
        let own = piece + usize::from(self.wraps);
        let more = if self.wraps && piece + 1 == self.count { starts[1] - 1 } else { 0 };
        let (start, len) = (starts[own], starts[own + 1] - starts[own] + more);
        let indices = (0..len).map(move |i| start + if backward { len - 1 - i } else { i });
        indices.map(move |index| {
            self.pieces.point(if index < total { index } else { index + 1 - total })
        })
    }

    fn end(&self, piece: usize, is_last: bool) -> Point {
        self.vertices(piece, is_last).next().unwrap_or_default()
    }

    fn place(&self, piece: usize, is_last: bool) -> (usize, f64, f64) {
        let ([lat, lon], half) = (self.end(piece, is_last), 2.0 * self.quarter);
        let next = self.vertices(piece, is_last).nth(1).unwrap_or_default();
        let (north, east) = (next[0] - lat, next[1] - lon);
        let (side, along, onward) = match () {
            _ if lon == half => (0, lat, north),
            _ if lon == -half => (2, -lat, -north),
            _ if lat > 0.0 => (1, -lon, -east),
            _ => (3, lon, east),
        };
        (side, along, onward / (north.abs() + east.abs()))
    }

    fn corner(&self, number: usize) -> Point {
        CORNERS[number % 4].map(|quarters| quarters * self.quarter)
    }

    /// For a ring that the border does not cut. If it has most of the body within it on the map, it is a hole.
    fn as_loop(&self, is_left: bool) -> Result<Map, Error> {
        let ([lat, lon], mut map) = (self.end(0, false), Map::new()?);
        let edges = self.vertices(0, false).zip(self.vertices(0, false).skip(1));
        let signed_area: f64 =
            edges.map(|(p, q)| (p[1] - lon) * (q[0] - lat) - (q[1] - lon) * (p[0] - lat)).sum();
        // A sliver's sense is mere rounding, but half the body takes a third of the map.
        let is_hole =
            (signed_area > 0.0) != is_left && signed_area.abs() > 2.0 * self.quarter * self.quarter;
        if is_hole {
            (0..5).try_for_each(|number| map.add(self.corner(number)))?;
            map.end_part()?;
        }
        self.vertices(0, (signed_area < 0.0) != is_hole).try_for_each(|point| map.add(point))?;
        map.end_part_of(4).map(|()| map)
    }

    /// The parts whose sides on the border are every other gap between the ends, from this one on.
    fn joined(&self, ends: &[PieceEnd], first_gap: usize) -> Result<Map, Error> {
        // The place of each piece's two ends in that order, until the piece has been drawn.
        let (mut map, mut places) = (Map::new()?, Vec::new());
        (0..self.count).try_for_each(|_| push(&mut places, Some([0; 2])))?;
        for (i, end) in ends.iter().enumerate() {
            places[end.piece].iter_mut().for_each(|own| own[usize::from(end.is_last)] = i);
        }
        for first in (first_gap..ends.len()).step_by(2) {
            let mut at = first;
            if places[ends[at].piece].is_none() {
                continue;
            }
            map.add(self.end(ends[at].piece, ends[at].is_last))?;
            loop {
                let is_onward = at % 2 == first_gap;
                let next = (if is_onward { at + 1 } else { at + ends.len() - 1 }) % ends.len();
                let [from, to] = if is_onward { [at, next] } else { [next, at] };
                let sides =
                    ends[from].place.0 + 1..ends[to].place.0 + 1 + 4 * usize::from(to < from);
                for k in 0..sides.len() {
                    map.add(self.corner(if is_onward {
                        sides.start + k
                    } else {
                        sides.end - 1 - k
                    }))?;
                }
                let PieceEnd { piece, is_last, .. } = ends[next];
                let Some(own) = places[piece].take() else { break };
                self.vertices(piece, is_last).try_for_each(|point| map.add(point))?;
                at = own[usize::from(!is_last)];
                if at == first {
                    break;
                }
            }
            map.end_part_of(4)?;
        }
        Ok(map)
    }
}

/// That which some parts enclose, as if the body were a sphere.
fn share_of_body(map: &Map, quarter: f64) -> f64 {
    let sin = |lat: f64| SinCos::of(Real(lat * (FRAC_PI_2 / quarter)), &Circle::RADIANS).sin.0;
    let edges = map.starts.windows(2).flat_map(|part| part[0] + 1..part[1]);
    let strip = |i: usize| (map.lon[i - 1] - map.lon[i]) * sin(0.5 * (map.lat[i - 1] + map.lat[i]));
    edges.map(strip).sum::<f64>() / (8.0 * quarter)
}
