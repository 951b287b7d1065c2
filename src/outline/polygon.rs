//! The length of a polyline, and the area and perimeter of a polygon.

use std::array;
use std::f64::consts::TAU;

use super::sum::Sum;
use crate::array::kernels::{Distance, InverseKernel, Report};
use crate::array::parallel::for_each;
use crate::array::{Kernel, Points, single, sweep};
use crate::error::Error;
use crate::geodesic::area::Surface;
use crate::geodesic::inverse::Geodesic;
use crate::geodesic::{Figure, Span};
use crate::lanes::{Circle, Lanes, Real};
use crate::solver::Solver;

/// What [`Solver::polygon_area`] finds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Polygon {
    /// Positive if the ring runs counter-clockwise, and at most half the body's area in size.
    pub area: f64,
    /// The length of the ring, its closing edge included.
    pub perimeter: f64,
}

impl Solver {
    /// The length of the shortest geodesics from each vertex of `[lat, lon]` to the next.
    pub fn polyline_length(&self, vertices: [&[f64]; 2]) -> Result<f64, Error> {
        let figure = &Figure::new(self.ellipsoid);
        let kernel = InverseKernel { figure, unit: self.unit, report: Distance };
        self.sum_over_edges(&kernel, Points::new(vertices)?).map(|[length]| length.total())
    }

    /// The area and perimeter of the ring of shortest geodesics through `[lat, lon]`.
    ///
    /// The ring is closed whether or not its first vertex is repeated. It may circle a pole, touch
    /// one, or cross the antimeridian. Where it crosses itself, its loops add with their signs.
    pub fn polygon_area(&self, vertices: [&[f64]; 2]) -> Result<Polygon, Error> {
        let ring = Points::new(vertices)?;
        let Some(last) = ring.len().checked_sub(1) else {
            return Ok(Polygon { area: 0.0, perimeter: 0.0 });
        };
        // The nearer pole makes the smaller triangles, which cancel less.
        let (surface, apex) = (&Surface::new(self.ellipsoid), 1f64.copysign(ring.lat[0]));
        let figure = &Figure::new(self.ellipsoid);
        let kernel = InverseKernel { figure, unit: self.unit, report: Edge { surface, apex } };

        let [mut perimeter, mut excess] = self.sum_over_edges(&kernel, ring)?;
        let ([lat1, lon1], [lat2, lon2]) = (ring.get(last), ring.get(0));
        let closing = single(self.machine.backend, &kernel, [lat1, lon1, lat2, lon2])?;
        perimeter.add(closing[0]);
        excess.add(closing[1]);
        let area = if last < 2 { 0.0 } else { surface.area_of(within_hemisphere(excess)) };
        Ok(Polygon { area, perimeter: perimeter.total() })
    }

    /// The edges are summed in parts that depend only on their number, so threads change no bit.
    fn sum_over_edges<K: Kernel<4, O>, const O: usize>(
        &self,
        kernel: &K,
        vertices: Points,
    ) -> Result<[Sum; O], Error> {
        const MAX_PARTS: usize = 64;
        const BLOCK: usize = 384;
        let edges = vertices.len().saturating_sub(1);
        if edges == 0 {
            return vertices.check(self.unit).map(|()| [Sum::default(); O]);
        }
        let part = edges.div_ceil(MAX_PARTS).next_multiple_of(BLOCK);
        let mut parts = [[Sum::default(); O]; MAX_PARTS];
        let pieces = (0..edges).step_by(part).zip(&mut parts);
        for_each(self.machine.threads(edges, K::GRAIN), pieces, |(first, part_sums)| {
            let (mut terms, mut sums) = ([[0.0; BLOCK]; O], [Sum::default(); O]);
            for start in (first..edges.min(first + part)).step_by(BLOCK) {
                let len = BLOCK.min(edges - start);
                let [from, to] = [start, start + 1].map(|at| vertices.part(at..at + len));
                let outputs = terms.each_mut().map(|column| Some(&mut column[..len]));
                sweep(self.machine.backend, kernel, [from.lat, from.lon, to.lat, to.lon], outputs)?;
                for edge in 0..len {
                    sums.iter_mut().zip(&terms).for_each(|(sum, column)| sum.add(column[edge]));
                }
            }
            *part_sums = sums;
            Ok(())
        })?;
        Ok(array::from_fn(|o| {
            let mut total = Sum::default();
            parts[..edges.div_ceil(part)].iter().for_each(|sums| total.merge(sums[o]));
            total
        }))
    }
}

/// The solid angle in (−2π, 2π] that differs from `excess` by whole spheres.
fn within_hemisphere(mut excess: Sum) -> f64 {
    const SPHERE: f64 = 2.0 * TAU;
    const SPHERE_TAIL: f64 = 4.898587196589413e-16;
    // The nudge makes an exact hemisphere positive, whichever way its sum was rounded.
    let spheres = (excess.total() / SPHERE - 2.0 * f64::EPSILON).round();
    excess.add(-spheres * SPHERE);
    excess.add(-spheres * SPHERE_TAIL);
    excess.total().min(TAU)
}

/// Reports an edge's length, and the solid angle of its triangle with a pole.
struct Edge<'a> {
    surface: &'a Surface,
    /// 1 for the north pole, −1 for the south.
    apex: f64,
}

impl Report<2> for Edge<'_> {
    #[inline(always)]
    fn of<L: Lanes>(
        &self,
        _: &Figure,
        span: &Span<L>,
        geodesic: &Geodesic<L>,
        _: &Circle,
    ) -> [Real<L>; 2] {
        [geodesic.distance, self.surface.polar_triangle(self.apex, span, geodesic)]
    }
}
