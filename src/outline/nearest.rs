//! The nearest edge.
//!
//! Chords find a vertex that is nearly the nearest. The distance to it bounds the search, and gives
//! [`LowerBounds`] its anchor. The edges whose bounds are lower are then solved, the lowest first.

use arrayvec::ArrayVec;

use super::OutlineView;
use crate::array::Quantity::{Count, Latitude, Longitude, Unbounded};
use crate::array::{Columns, Input, Output, Quantity, Run};
use crate::error::Error;
use crate::grid::chain::edge_of;
use crate::grid::chart::{Chart, Edges};
use crate::lanes::{Lanes, MAX_VECTOR, Task, Xyz};
use crate::line::nearest::Foot;
use crate::refusal::Refusal;
use crate::search::batch::{Batch, positions_of};
use crate::search::lower_bounds::LowerBounds;
use crate::search::traversal::NearestFirst;
use crate::search::tree::{FARTHEST, Tree};

/// The fewest queries that repay a thread.
const GRAIN: usize = 128;
/// So many pieces wait before any is solved.
const WAITING: usize = 48;

/// The distance, latitude, longitude and edge.
type EdgeResult = [f64; 4];
/// What a bad query gets.
pub const REFUSED: EdgeResult = [f64::NAN, f64::NAN, f64::NAN, -1.0];
const NO_EDGE: EdgeResult = [f64::INFINITY, f64::NAN, f64::NAN, -1.0];

pub const QUANTITIES: [Quantity; 4] = [Unbounded, Latitude, Longitude, Count];

impl OutlineView<'_> {
    pub fn nearest_to(&self, query @ [lat, lon]: [f64; 2]) -> Result<EdgeResult, Error> {
        let mut at = [[0.0]; 3];
        positions_of(&self.solver, [&[lat], &[lon]], at.each_mut().map(|x| Some(&mut x[..])))
            .map_err(Refusal::keep)?;
        let (foot, position) = (&Foot::new(&self.solver, false), at.map(|[x]| x));
        Ok(self.solver.executor.backend().run_vector(EdgeSearch {
            outline: self,
            foot,
            query,
            position,
            best: NO_EDGE,
        }))
    }

    /// Fills `[s, lat, lon, edge]`.
    pub fn nearest(
        &self,
        queries: [Input; 2],
        mut outputs: [Option<Output>; 4],
    ) -> Result<(), Error> {
        let solver = &self.solver;
        let (mut columns, foot) = (
            Columns::new(&queries, &mut outputs, QUANTITIES, solver.unit)?,
            &Foot::new(solver, false),
        );
        solver.executor.distribute(GRAIN, &mut columns, &|queries, mut outputs| {
            Batch::for_each(solver, &queries.map(Input::plain), 0..queries[0].len(), |batch| {
                for i in 0..batch.len() {
                    let (query, position) = (batch.point(i), batch.position(i));
                    let search = EdgeSearch { outline: self, foot, query, position, best: NO_EDGE };
                    let found = if batch.is_valid(i) {
                        solver.executor.backend().run_vector(search)
                    } else {
                        REFUSED
                    };
                    for (output, value) in outputs.iter_mut().zip(found) {
                        output.iter_mut().for_each(|output| output[batch.start + i] = value);
                    }
                }
                Ok(())
            })?
        })
    }
}

struct EdgeSearch<'a> {
    outline: &'a OutlineView<'a>,
    foot: &'a Foot<'a>,
    query: [f64; 2],
    position: [f64; 3],
    best: EdgeResult,
}

impl Task for EdgeSearch<'_> {
    type Output = EdgeResult;
    type Module = Self;

    #[inline(always)]
    fn run<L: Lanes>(mut self) -> EdgeResult {
        let (outline, tree, mut traversal) =
            (self.outline, &self.outline.tree(), NearestFirst::new());
        let Some(guess) = self.guess::<L>(tree, &mut traversal) else { return self.best };
        let sample = |leaf| outline.links[outline.first_link(leaf)].point();
        let mut bounds = LowerBounds::new(&outline.solver, self.query, self.position);
        let mut limit = bounds.anchor_at::<L>(sample(guess));
        // The guess is solved whatever its lower bound, so that there is always an answer.
        let mut waiting = ArrayVec::<_, WAITING>::new();
        waiting.push((0.0, guess));
        let mut next = traversal.start(tree);
        while let Some(branch) = next {
            if let Some(node) = tree.node(branch) {
                bounds.of_node::<L>(tree, (branch, node), &sample, traversal.enter(branch));
            } else if branch.index != guess {
                waiting.push((traversal.key_of(branch), branch.index));
                if waiting.is_full() {
                    limit = self.solve(&mut waiting, limit);
                    waiting.clear();
                }
            }
            next = traversal.next::<L>(limit);
        }
        self.solve(&mut waiting, limit);
        self.best
    }
}

impl EdgeSearch<'_> {
    /// The leaf whose box is nearest by chords, or nearly so.
    #[inline(always)]
    fn guess<L: Lanes>(&self, tree: &Tree, traversal: &mut NearestFirst) -> Option<usize> {
        let (mut leaf, mut limit) = (None, FARTHEST);
        let mut next = traversal.start(tree);
        for _ in 0..256 {
            let Some(branch) = next else { break };
            match tree.node(branch) {
                Some(node) => {
                    traversal.enter_by_chords(branch, node, Xyz::<L>::splat(self.position))
                }
                None => {
                    (leaf, limit) =
                        (Some(branch.index), traversal.key_of(branch) * (1.0 - 1e-6) - 1e-30)
                }
            }
            next = traversal.next::<L>(limit);
        }
        leaf
    }

    /// Solves the pieces, given with their lower bounds, that can still be the nearest. Gives the new limit.
    #[inline(never)]
    fn solve(&mut self, mut pieces: &mut [(f64, usize)], mut limit: f64) -> f64 {
        let (outline, backend) = (self.outline, self.outline.solver.executor.backend());
        let (width, chart) = (backend.width().vector, Chart::new(outline.solver, Edges::Geodesic));
        pieces.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        loop {
            let (mut ends, mut edges, mut len) = ([[0.0; MAX_VECTOR]; 4], [0.0; MAX_VECTOR], 0);
            while len < width
                && let Some(&mut (bound, leaf)) = pieces.split_off_first_mut()
                && bound <= limit + f64::MIN_POSITIVE
            {
                let [from, to] = edge_of(outline.links, outline.first_link(leaf));
                if !edges[..len].contains(&from.vertex.into()) {
                    [ends[0][len], ends[1][len], ends[2][len], ends[3][len]] =
                        match chart.may_tie([from, to]) {
                            true => chart.undirected([from, to]).0,
                            false => [from.lat, from.lon, to.lat, to.lon],
                        };
                    edges[len] = from.vertex.into();
                    len += 1;
                }
            }
            if len == 0 {
                return limit;
            }
            let ([lat1, lon1, lat2, lon2], [lat, lon]) =
                (&ends, &self.query.map(|x| [x; MAX_VECTOR]));
            let [mut near_lat, mut near_lon, mut cross] = [[0.0; MAX_VECTOR]; 3];
            let outputs = [
                Some(&mut near_lat[..len]),
                Some(&mut near_lon[..len]),
                Some(&mut cross[..len]),
                None,
            ];
            let _ = self.foot.sweep(
                backend,
                [lat1, lon1, lat2, lon2, lat, lon].map(|x| &x[..len]),
                outputs,
            );
            for i in 0..len {
                if self.best[3] < 0.0 || (cross[i].abs(), edges[i]) < (self.best[0], self.best[3]) {
                    self.best = [cross[i].abs(), near_lat[i], near_lon[i], edges[i]];
                }
            }
            limit = limit.min(self.best[0] / outline.solver.ellipsoid.a);
        }
    }
}
