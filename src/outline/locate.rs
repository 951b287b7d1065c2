//! Inside, outside or on an edge.
//!
//! The grid answers for most points. From any other a ray runs north along its meridian, to a cell
//! with no edge or to the pole, and the pieces that it crosses are counted. A piece owns the meridian
//! of its western end and not that of its eastern, so a ray through a vertex counts it once.

use super::chain::{Link, eastward, meridian, normal};
use super::grid::{BUSY, Grid, INSIDE};
use super::indexed::OutlineView;
use crate::array::kernels::{Azimuths, InverseKernel};
use crate::array::{Columns, Input, Output, Quantity, Run, check, refuse};
use crate::ellipsoid::Ellipsoid;
use crate::error::Error;
use crate::geodesic::Series;
use crate::lanes::{Lanes, Real, SinCos, Task};
use crate::search::batch::positions_of;
use crate::search::traversal::InOrder;
use crate::search::tree::{FAN, Node, load, set_bits};

/// A point within this many radii of an edge is on it.
const ON_EDGE: f64 = 5e-15;
/// The fewest queries that repay a thread.
const GRAIN: usize = 4096;

/// Where a point is, relative to some rings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    /// An even number of them enclose it.
    Outside = 0,
    /// An odd number do.
    Inside = 1,
    /// It is within 5e-15 `a` of an edge.
    OnEdge = 2,
}

impl OutlineView<'_> {
    pub fn locate(&self, queries: [Input; 2], mut place: [Option<Output>; 1]) -> Result<(), Error> {
        let mut columns = Columns::new(&queries, &mut place, [Quantity::Code], self.solver.unit)?;
        if self.grid.is_none() {
            refuse(columns.outputs, [-1.0]);
            return Err(Error::NotRings);
        }
        self.solver.executor.distribute(GRAIN, &mut columns, &|[lat, lon], [mut places]| {
            let mut status = Ok(());
            for (i, (&lat, &lon)) in lat.iter().zip(lon).enumerate() {
                let found = self.place_of([lat, lon]);
                status = status.and(found.map(drop));
                if let Some(places) = &mut places {
                    places[i] = found.map_or(-1.0, |place| f64::from(place as u8));
                }
            }
            status
        })
    }

    #[inline(always)]
    pub fn place_of(&self, point: [f64; 2]) -> Result<Place, Error> {
        let ((grid, pole), circle) =
            (self.grid.as_ref().ok_or(Error::NotRings)?, self.solver.unit.circle());
        check(self.solver.unit.point_bounds(), point)?;
        let [lat, lon] = normal(point, circle);
        let point = [lat, meridian(lon, circle)];
        let at = grid.frame.cell_of(point[0], point[1]);
        Ok(match grid.cell(at) {
            0 => Place::Outside,
            INSIDE => Place::Inside,
            _ => self.trace(point, at, grid, *pole),
        })
    }

    #[inline(never)]
    fn trace(
        &self,
        [lat, lon]: [f64; 2],
        [row, column]: [usize; 2],
        grid: &Grid,
        pole: bool,
    ) -> Place {
        let quarter = self.solver.unit.circle().quarter;
        let clear = (row + 1..grid.frame.rows).find(|&row| grid.cell([row, column]) & BUSY == 0);
        let clear = clear.filter(|&row| grid.frame.middle_of(row) < quarter);
        let top = clear.map(|row| grid.frame.middle_of(row));
        let inside = clear.map_or(pole, |row| grid.cell([row, column]) == INSIDE);

        let mut found = [[0.0; 4]; 3];
        let lats = [lat, top.unwrap_or(quarter), 0.0, 0.0];
        let _ = positions_of(
            &self.solver,
            [&lats, &[lon; 4]],
            found.each_mut().map(|x| Some(&mut x[..])),
        );
        let [start, end, equator] = [0, 1, 2].map(|i| [found[0][i], found[1][i], found[2][i]]);
        let widest = if lat < 0.0 && lats[1] > 0.0 { equator } else { start };
        let bounds = [
            [0, 1, 2].map(|i| start[i].min(end[i]).min(widest[i])),
            [0, 1, 2].map(|i| start[i].max(end[i]).max(widest[i])),
        ];
        let ray = Ray {
            outline: self,
            lat,
            lon,
            top,
            ends: [start, end],
            bounds,
            east: [-equator[1], equator[0]],
        };
        match self.solver.executor.backend.run_vector(ray) {
            Some(odd) if odd == inside => Place::Outside,
            Some(_) => Place::Inside,
            None => Place::OnEdge,
        }
    }
}

/// A stretch of a meridian, from a query north.
struct Ray<'a> {
    outline: &'a OutlineView<'a>,
    lat: f64,
    lon: f64,
    /// The latitude of its end, unless that is beyond everything at the pole.
    top: Option<f64>,
    ends: [[f64; 3]; 2],
    bounds: [[f64; 3]; 2],
    /// The normal to its plane.
    east: [f64; 2],
}

impl Task for Ray<'_> {
    /// Whether it crosses an odd number of pieces, unless it starts on one.
    type Output = Option<bool>;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Option<bool> {
        let (tree, mut odd) = (&self.outline.tree, false);
        let mut scan = InOrder::of(tree);
        while let Some(branch) = scan.next() {
            let node = tree.inner(branch);
            let children = self.children_met::<L>(node);
            if branch.level > 1 {
                scan.enter(branch, children);
                continue;
            }
            for child in set_bits(children) {
                let bounds =
                    [&node.low, &node.high].map(|[x, y, z]| [x[child], y[child], z[child]]);
                odd ^= self.crosses(branch.index * FAN + child, bounds)?;
            }
        }
        Some(odd)
    }
}

impl Ray<'_> {
    /// The children that meet both the ray's box and its plane.
    #[inline(always)]
    fn children_met<L: Lanes>(&self, node: &Node) -> u64 {
        let ([least, most], [east_x, east_y], mut children) = (self.bounds, self.east, 0);
        for first in (0..FAN).step_by(L::WIDTH) {
            let (low, high) = (load::<L, FAN>(&node.low, first), load::<L, FAN>(&node.high, first));
            let (x, y) = ([low.x * east_x, high.x * east_x], [low.y * east_y, high.y * east_y]);
            let (west, east) = (x[0].min(x[1]) + y[0].min(y[1]), x[0].max(x[1]) + y[0].max(y[1]));
            let beyond = (low.x - most[0]).max(low.y - most[1]).max(low.z - most[2]);
            let before = (least[0] - high.x).max(least[1] - high.y).max(least[2] - high.z);
            children |= beyond.max(before).max(west).max(-east).le(0.0).bits() << first;
        }
        children
    }

    /// `None` if the ray starts on the piece.
    #[inline]
    fn crosses(&self, leaf: usize, [low, high]: [[f64; 3]; 2]) -> Option<bool> {
        let (circle, first) = (self.outline.solver.unit.circle(), self.outline.first_link(leaf));
        let piece @ [from, to] = [self.outline.links[first], self.outline.links[first + 1]];
        let [one, other] = piece.map(|end| meridian(end[1], circle));
        let goes_round = (other - one).abs() > 2.0 * circle.quarter;
        let spans = ((one <= self.lon) != (other <= self.lon)) != goes_round;
        let [start, end] = self.ends;
        if !spans && (0..3).any(|i| start[i] < low[i] || start[i] > high[i]) {
            return Some(false);
        }
        let is_north = |lat, z: f64| match z {
            _ if z < low[2] || z > high[2] => Some(z > high[2]),
            _ => self.is_north_of(piece, eastward(from, to, circle).is_sign_positive(), lat),
        };
        let starts_north = is_north(self.lat, start[2])?;
        Some(
            spans
                && !starts_north
                && self.top.is_none_or(|top| is_north(top, end[2]) == Some(true)),
        )
    }

    /// Whether a point of the ray is north of a piece that spans its meridian. `None` if it is on it.
    #[inline(never)]
    fn is_north_of(&self, [from, to]: [Link; 2], runs_east: bool, lat: f64) -> Option<bool> {
        let solver = &self.outline.solver;
        let series = &Series::new(Ellipsoid::new(1.0, solver.ellipsoid.f));
        let ([mut s, mut faz], lon) = ([[0.0; 4]; 2], self.lon);
        let _ = InverseKernel::new(series, solver.unit, Azimuths).sweep(
            solver.executor.backend,
            [&[from[0]; 4], &[from[1]; 4], &[to[0], lat, lat, lat], &[to[1], lon, lon, lon]],
            [Some(&mut s), Some(&mut faz), None],
        );
        let turn = SinCos::<f64>::of_difference(Real(faz[1]), Real(faz[0]), solver.unit.circle());
        let (length, along, right) = (s[0], s[1] * turn.cos.0, s[1] * turn.sin.0);
        let beyond = (-along).max(along - length).max(0.0);
        if beyond * beyond + right * right <= ON_EDGE * ON_EDGE {
            None
        } else if beyond > right.abs() || length < 2e-15 {
            // Off an end the side may be rounding, but the latitudes are not.
            Some(lat > if along < 0.0 { from[0] } else { to[0] })
        } else {
            Some((right < 0.0) == runs_east)
        }
    }
}
