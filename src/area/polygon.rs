//! The lengths of polylines, and the areas and perimeters of polygons.

use std::f64::consts::TAU;
use std::ops::Range;

use super::parts::Parts;
use super::sum::{Sum, nearest_count};
use crate::array::Quantity::Unbounded;
use crate::array::kernels::{Distance, InverseKernel, ShortKernel};
use crate::array::parallel::{PIECES_PER_THREAD, for_each};
use crate::array::{Columns, Hard, Input, Kernel, Output, Run, Sorter, chained, common_len};
use crate::error::{Bound, Error};
use crate::geodesic::area::Surface;
use crate::geodesic::{Series, antipodal};
use crate::lanes::{Block, Circle, Lanes, Mask, Real};
use crate::line::segment::in_range;
use crate::refusal::{Refusal, check};
use crate::solver::Solver;

/// Edges are solved this many at a time, whichever parts they belong to.
const CHUNK: usize = 192;
/// The fewest edges that repay a thread.
const GRAIN: usize = <EdgeKernel as Kernel<5, 2>>::GRAIN;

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
        let (parts, mut length) = (Parts::one(vertices[0].len()), [0.0]);
        self.polyline_length_columns(
            parts,
            vertices.map(Input::plain),
            Some((&mut length).into()),
        )?;
        Ok(length[0])
    }

    /// The area and perimeter of the ring of shortest geodesics through `[lat, lon]`.
    ///
    /// The ring is closed whether or not its first vertex is repeated. It may circle a pole, touch
    /// one, or cross the antimeridian. Where it crosses itself, its loops add with their signs.
    pub fn polygon_area(&self, vertices: [&[f64]; 2]) -> Result<Polygon, Error> {
        let (parts, mut found) = (Parts::one(vertices[0].len()), [[0.0]; 2]);
        let outputs = found.each_mut().map(|one| Some(Output::plain(one)));
        self.polygon_area_columns(parts, vertices.map(Input::plain), outputs)?;
        Ok(Polygon { area: found[0][0], perimeter: found[1][0] })
    }

    /// The area of the whole body.
    pub fn surface_area(&self) -> f64 {
        Surface::new(self.ellipsoid).area_of(Real(2.0 * TAU)).0
    }

    /// [`Solver::polyline_length`] of each part of `[lat, lon]`.
    pub fn polyline_length_columns(
        &self,
        parts: Parts,
        vertices: [Input; 2],
        length: Option<Output>,
    ) -> Result<(), Error> {
        PartEdges::new(self, parts, vertices, None)?.measure([None, length])
    }

    /// [`Solver::polygon_area`] of each part of `[lat, lon]`, into whichever of `[area, perimeter]`
    /// are given. A bad vertex spoils only its own ring.
    pub fn polygon_area_columns(
        &self,
        parts: Parts,
        vertices: [Input; 2],
        outputs: [Option<Output>; 2],
    ) -> Result<(), Error> {
        PartEdges::new(self, parts, vertices, Some(&Surface::new(self.ellipsoid)))?.measure(outputs)
    }
}

/// Some parts, with an edge from each vertex. The last edge closes a ring, and on a polyline stays put.
struct PartEdges<'a> {
    solver: &'a Solver,
    series: Series,
    sorter: Sorter,
    parts: Parts<'a>,
    vertices: [Input<'a>; 2],
    /// Only rings have one.
    surface: Option<&'a Surface>,
}

/// The solid angle and the length of each edge of a chunk.
type Terms = [[f64; CHUNK]; 2];

impl<'a> PartEdges<'a> {
    fn new(
        solver: &'a Solver,
        parts: Parts<'a>,
        vertices: [Input<'a>; 2],
        surface: Option<&'a Surface>,
    ) -> Result<Self, Error> {
        parts.check(&vertices)?;
        let (series, sorter) =
            (Series::new(solver.ellipsoid), Sorter::new(solver.executor.backend()));
        Ok(Self { solver, series, sorter, parts, vertices, surface })
    }

    fn measure(&self, mut outputs: [Option<Output>; 2]) -> Result<(), Error> {
        let count = self.parts.count();
        if outputs.iter().any(Option::is_some) && common_len(&[], &outputs)? != count {
            return Err(Error::BadShape);
        }
        let mut results = Columns {
            len: count,
            ..Columns::new(&[], &mut outputs, [Unbounded; 2], self.solver.unit)?
        };
        // Threads share out the parts if there are many, and otherwise each part's edges.
        let threads = self.solver.executor.threads(self.parts.vertices(0..count).len(), GRAIN);
        if count < 8 * threads || threads == 1 {
            return self.measure_some(0, &mut results, threads).map_err(Refusal::keep);
        }
        let pieces = results.pieces(count.div_ceil(threads * PIECES_PER_THREAD));
        for_each(threads, pieces, |mut piece| {
            self.measure_some(piece.start, &mut piece.columns(), 1)
        })
        .map_err(Refusal::keep)
    }

    /// Measures as many parts as there are results, from the `first` on.
    fn measure_some(
        &self,
        first: usize,
        results: &mut Columns<0, 2>,
        threads: usize,
    ) -> Result<(), Refusal> {
        let (mut part, end, mut status) = (first, first + results.len, Ok(()));
        let (mut terms, mut found) = ([[0.0; CHUNK]; 2], [[0.0; CHUNK]; 2]);
        while part < end {
            let fits = |&last: &usize| self.parts.vertices(part..last + 1).len() <= CHUNK;
            let short = (part..end).take(CHUNK).take_while(fits).count();
            let chunk = self.parts.vertices(part..part + short);
            self.solve(chunk.clone(), part..part + short, &mut terms);
            for k in 0..short.max(1) {
                let own = self.parts.vertices(part + k..part + k + 1);
                let sums = if short == 0 {
                    self.sum_long(part, threads)
                } else {
                    let own = own.start - chunk.start..own.end - chunk.start;
                    terms.each_ref().map(|column| Sum::default().plus(&column[own.clone()]))
                };
                [found[0][k], found[1][k]] = self.conclude(own, sums).unwrap_or_else(|refusal| {
                    status = status.and(Err(refusal));
                    [f64::NAN; 2]
                });
            }
            for (output, values) in results.outputs.iter_mut().zip(&found) {
                output
                    .iter_mut()
                    .for_each(|output| output.write(part - first, &values[..short.max(1)]));
            }
            part += short.max(1);
        }
        status
    }

    /// The edges are summed in groups that depend only on their number, so threads change no bit.
    fn sum_long(&self, part: usize, threads: usize) -> [Sum; 2] {
        const GROUPS: usize = 64;
        let own = self.parts.vertices(part..part + 1);
        let per_group = own.len().div_ceil(GROUPS).next_multiple_of(CHUNK);
        let mut groups = [[Sum::default(); 2]; GROUPS];
        let pieces = own.clone().step_by(per_group).zip(&mut groups);
        let _ = for_each(threads.min(own.len() / GRAIN).max(1), pieces, |(first, sums)| {
            let mut terms = [[0.0; CHUNK]; 2];
            for start in (first..own.end.min(first + per_group)).step_by(CHUNK) {
                let len = CHUNK.min(own.end - start);
                self.solve(start..start + len, part..part + 1, &mut terms);
                *sums = [0, 1].map(|i| sums[i].plus(&terms[i][..len]));
            }
            Ok(())
        });
        let mut totals = [Sum::default(); 2];
        for sums in &groups[..own.len().div_ceil(per_group)] {
            totals.iter_mut().zip(sums).for_each(|(total, &sum)| total.merge(sum));
        }
        totals
    }

    /// Solves the edges from a chunk of vertices, which lie in these parts. A bad one gets NaN.
    #[inline(never)]
    fn solve(&self, chunk: Range<usize>, parts: Range<usize>, [angles, lengths]: &mut Terms) {
        let (len, [mut lat, mut lon, mut lat2, mut lon2, mut apex]) =
            (chunk.len(), [[0.0; CHUNK]; 5]);
        if len == 0 {
            return;
        }
        for (input, from, to) in [(0, &mut lat, &mut lat2), (1, &mut lon, &mut lon2)] {
            self.vertices[input].read(chunk.start, &mut from[..len]);
            to[..len - 1].copy_from_slice(&from[1..len]);
        }
        let vertex = |at: usize| match at.checked_sub(chunk.start) {
            Some(i) if i < len => [lat[i], lon[i]],
            _ => self.vertices.map(|input| input.get(at)),
        };
        for own in
            parts.map(|part| self.parts.vertices(part..part + 1)).filter(|own| !own.is_empty())
        {
            let (start, end) = (own.start.max(chunk.start), own.end.min(chunk.end));
            let first = vertex(own.start);
            [lat2[end - 1 - chunk.start], lon2[end - 1 - chunk.start]] = match self.surface {
                _ if end < own.end => vertex(end),
                Some(_) => first,
                None => vertex(end - 1),
            };
            // The nearer pole makes the smaller triangles, which cancel less.
            apex[start - chunk.start..end - chunk.start].fill(1f64.copysign(first[0]));
        }
        let inputs @ [lat, lon, lat2, lon2, _] =
            [&lat, &lon, &lat2, &lon2, &apex].map(|x| &x[..len]);
        let (line, backend) = (
            InverseKernel::new(&self.series, self.solver.unit, Distance),
            self.solver.executor.backend(),
        );
        let _ = match self.surface {
            Some(surface) => EdgeKernel { line, surface }.sweep(
                backend,
                inputs,
                [angles, lengths].map(|x| Some(&mut x[..len])),
            ),
            None => ShortKernel::new(self.solver.ellipsoid, self.solver.unit, Distance).sweep_with(
                &self.sorter,
                &line,
                [lat, lon, lat2, lon2],
                [Some(&mut lengths[..len])],
            ),
        };
    }

    /// The area and length of a part, or the refusal of its first bad vertex.
    fn conclude(&self, own: Range<usize>, [excess, length]: [Sum; 2]) -> Result<[f64; 2], Refusal> {
        if length.total().is_nan() {
            let bounds = self.solver.unit.point_bounds();
            own.clone().try_for_each(|at| {
                check(bounds, self.vertices.map(|input| input.get(at)))
                    .map_err(|refusal| refusal.after(at))
            })?;
        }
        let surface = self.surface.filter(|_| own.len() > 2);
        let area =
            surface.map_or(0.0, |surface| surface.area_of(Real(within_hemisphere(excess))).0);
        Ok([area, length.total()])
    }
}

/// The solid angle in (−2π, 2π] that differs from `excess` by whole spheres.
fn within_hemisphere(mut excess: Sum) -> f64 {
    const SPHERE: f64 = 2.0 * TAU;
    const SPHERE_TAIL: f64 = 4.898587196589413e-16;
    if excess.total().abs() < 6.0 {
        return excess.total();
    }
    // The nudge makes an exact hemisphere positive, whichever way its sum was rounded.
    let spheres = f64::from(nearest_count(excess.total() / SPHERE - 2.0 * f64::EPSILON));
    excess.add(-spheres * SPHERE);
    excess.add(-spheres * SPHERE_TAIL);
    excess.total().min(TAU)
}

/// From (lat1, lon1, lat2, lon2, apex) to the solid angle of the edge's triangle with a pole, and
/// its length. The apex is 1 for the north pole, and −1 for the south.
pub struct EdgeKernel<'a> {
    pub line: InverseKernel<'a, Distance>,
    pub surface: &'a Surface,
}

/// The point with its longitude in range, and the seam's meridian by its western name.
#[inline(always)]
fn western<L: Lanes>(point: [Real<L>; 2], circle: &Circle) -> [Real<L>; 2] {
    let [lat, lon] = in_range(point, circle);
    [lat, lon.lt(2.0 * circle.quarter).select(lon, -lon)]
}

impl Kernel<5, 2> for EdgeKernel<'_> {
    const STAGED: bool = true;
    const HARD: Hard = Hard::Together;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 5] {
        let [lat, lon] = self.line.unit.point_bounds();
        [lat, lon, lat, lon, Bound::NONE]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, edge: [Real<L>; 5]) -> ([Real<L>; 2], Mask<L>) {
        chained(self, edge)
    }

    #[inline(always)]
    fn solve_each<L: Lanes, const N: usize>(
        &self,
        block: impl Block<L, 5>,
        mut finish: impl FnMut(usize, [Real<L>; 2], Mask<L>),
    ) {
        self.line.solve_pairs::<L, N, 5, 1>(
            block,
            #[inline(always)]
            |k, endpoints, line, _| {
                finish(
                    k,
                    [
                        self.surface.polar_triangle(block.inputs(k)[4], endpoints, line),
                        line.distance,
                    ],
                    line.is_hard(),
                );
            },
        );
    }

    /// From the southern end, so that of two shortest lines an edge is the same either way, as in an outline.
    #[inline(always)]
    fn rescue<L: Lanes>(&self, [lat1, lon1, lat2, lon2, apex]: [Real<L>; 5]) -> [Real<L>; 2] {
        let circle = self.line.unit.circle();
        let ([lat1, lon1], [lat2, lon2]) =
            (western([lat1, lon1], circle), western([lat2, lon2], circle));
        let is_reversed = lat2.lt(lat1);
        let ends = [
            is_reversed.select(lat2, lat1),
            is_reversed.select(lon2, lon1),
            is_reversed.select(lat1, lat2),
            is_reversed.select(lon1, lon2),
        ];
        let endpoints = self.line.endpoints(ends);
        let line = antipodal::solve(self.line.series, &endpoints);
        let angle = self.surface.polar_triangle(apex, &endpoints, &line);
        [
            is_reversed.select(-angle, angle),
            line.between(self.line.series, ends, self.line.unit.circle()).distance,
        ]
    }
}
