//! The nearest edge.
//!
//! Chords find a vertex that is nearly the nearest. The distance to it bounds the search, and gives
//! [`Floor`] its anchor. The edges whose floors are lower are then solved, the lowest first.

use arrayvec::ArrayVec;

use super::chain::edge_of;
use super::indexed::View;
use crate::array::Quantity::{Count, Latitude, Longitude, Unbounded};
use crate::array::{Columns, Input, Output, Quantity, Run};
use crate::error::Error;
use crate::lanes::{Lanes, MAX_VECTOR, Task, Xyz};
use crate::line::nearest::Foot;
use crate::search::floor::Floor;
use crate::search::points::{Block, locate};
use crate::search::tree::FARTHEST;
use crate::search::walk::Walk;

/// The fewest queries that repay a thread.
const GRAIN: usize = 128;
/// So many pieces wait before any is solved.
const WAITING: usize = 48;

/// The distance, latitude, longitude and edge.
type Found = [f64; 4];
/// What a bad query gets.
pub const REFUSED: Found = [f64::NAN, f64::NAN, f64::NAN, -1.0];
const NO_EDGE: Found = [f64::INFINITY, f64::NAN, f64::NAN, -1.0];

pub const QUANTITIES: [Quantity; 4] = [Unbounded, Latitude, Longitude, Count];

impl View<'_> {
    pub fn nearest_to(&self, query @ [lat, lon]: [f64; 2]) -> Result<Found, Error> {
        let mut at = [[0.0]; 3];
        locate(&self.solver, [&[lat], &[lon]], at.each_mut().map(|x| Some(&mut x[..])))?;
        let (foot, position) = (&Foot::new(&self.solver, false), at.map(|[x]| x));
        Ok(self.solver.machine.backend.run_vector(Search {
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
        solver.machine.distribute(GRAIN, &mut columns, &|queries, mut outputs| {
            Block::for_each(solver, &queries.map(Input::plain), 0..queries[0].len(), |block| {
                for i in 0..block.len() {
                    let (query, position) = (block.point(i), block.position(i));
                    let search = Search { outline: self, foot, query, position, best: NO_EDGE };
                    let found = if block.is_valid(i) {
                        solver.machine.backend.run_vector(search)
                    } else {
                        REFUSED
                    };
                    for (output, value) in outputs.iter_mut().zip(found) {
                        output.iter_mut().for_each(|output| output[block.start + i] = value);
                    }
                }
                Ok(())
            })?
        })
    }
}

struct Search<'a> {
    outline: &'a View<'a>,
    foot: &'a Foot<'a>,
    query: [f64; 2],
    position: [f64; 3],
    best: Found,
}

impl Task for Search<'_> {
    type Output = Found;

    #[inline(always)]
    fn run<L: Lanes>(mut self) -> Found {
        let (outline, mut walk) = (self.outline, Walk::new());
        let Some(guess) = self.guess::<L>(&mut walk) else { return self.best };
        let sample = |leaf| {
            let [lat, lon, _] = outline.links[outline.first_link(leaf)];
            [lat, lon]
        };
        let mut floor = Floor::new(&outline.solver, self.query, self.position);
        let mut limit = floor.anchor_at::<L>(sample(guess));
        // The guess is solved whatever its floor, so that there is always an answer.
        let mut waiting = ArrayVec::<_, WAITING>::new();
        waiting.push((0.0, guess));
        let mut next = walk.start(&outline.tree);
        while let Some(branch) = next {
            if let Some(node) = outline.tree.node(branch) {
                floor.of_node::<L>(&outline.tree, (branch, node), &sample, walk.enter(branch));
            } else if branch.index != guess {
                waiting.push((walk.key_of(branch), branch.index));
                if waiting.is_full() {
                    limit = self.solve(&mut waiting, limit);
                    waiting.clear();
                }
            }
            next = walk.next::<L>(limit);
        }
        self.solve(&mut waiting, limit);
        self.best
    }
}

impl Search<'_> {
    /// The leaf whose box is nearest by chords, or nearly so.
    #[inline(always)]
    fn guess<L: Lanes>(&self, walk: &mut Walk) -> Option<usize> {
        let (tree, mut leaf, mut limit) = (&self.outline.tree, None, FARTHEST);
        let mut next = walk.start(tree);
        for _ in 0..256 {
            let Some(branch) = next else { break };
            match tree.node(branch) {
                Some(node) => walk.enter_by_chords(branch, node, Xyz::<L>::splat(self.position)),
                None => {
                    (leaf, limit) = (Some(branch.index), walk.key_of(branch) * (1.0 - 1e-6) - 1e-30)
                }
            }
            next = walk.next::<L>(limit);
        }
        leaf
    }

    /// Solves the pieces, given with their floors, that can still be the nearest. Gives the new limit.
    #[inline(never)]
    fn solve(&mut self, mut pieces: &mut [(f64, usize)], mut limit: f64) -> f64 {
        let (outline, backend) = (self.outline, self.outline.solver.machine.backend);
        let width = backend.width().vector;
        pieces.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        loop {
            let (mut ends, mut edges, mut len) = ([[0.0; MAX_VECTOR]; 4], [0.0; MAX_VECTOR], 0);
            while len < width
                && let Some(&mut (floor, leaf)) = pieces.split_off_first_mut()
                && floor <= limit + f64::MIN_POSITIVE
            {
                let [from, to] = edge_of(outline.links, outline.first_link(leaf));
                if !edges[..len].contains(&from[2]) {
                    [ends[0][len], ends[1][len], edges[len]] = from;
                    [ends[2][len], ends[3][len], _] = to;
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
