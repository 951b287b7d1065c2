//! Lower bounds on the distance to boxes that are too far from the query for chords to tell apart.
//!
//! Far away a chord fixes the distance only to about f, which is 30 km across the Earth. So one
//! geodesic is solved, to an anchor among the boxes. The surface is nowhere more curved than a sphere
//! of some radius ρ, so a triangle of query, anchor and point opens at least as wide as on that
//! sphere, while its perimeter is under 2πρ. With s₀ the anchor's distance, u the direction there
//! toward the query, and Δ the chord from the anchor to the point,
//!
//! ```text
//! sin²(s / 2ρ)  ≥  sin²(s₀ / 2ρ) + cos(s₀ / ρ) |Δ|² / 4ρ² − sin(s₀ / ρ) u·Δ / 2ρ − κ (M/m − 1) |Δ|³
//! ```
//!
//! The last term allows for using the chord in place of the geodesic. The rest is a sum over the
//! three axes, so its least value in a box is easily found. Near the antipode an [`AntipodalBound`] takes over.

use std::f64::consts::{PI, TAU};

use super::antipodal_bound::{AntipodalBound, LARGEST};
use super::batch::positions_of;
use super::chords::{Chords, SLACK};
use super::traversal::Keys;
use super::tree::{BoundingBox, Branch, FAN, NOWHERE, Node, Tree, gap_squared, load};
use crate::lanes::{Angle, Circle, Lanes, Real, SinCos, Xyz};
use crate::solver::Solver;

/// κ. To leading order it is under ½, and the test below finds that half of it is enough.
const CHORD_ERROR: f64 = 2.0;

/// A point whose true distance from the query is known.
#[derive(Clone, Copy)]
struct Anchor {
    at: [f64; 3],
    toward_query: [f64; 3],
    distance: f64,
    /// The sine and cosine of s₀ / 2ρ.
    half: [f64; 2],
}

impl Anchor {
    /// The chord to a corner of the node's first child.
    #[inline]
    fn away_from(&self, node: &Node) -> f64 {
        (0..3).map(|i| (node.low[i][0] - self.at[i]).powi(2)).sum::<f64>().sqrt()
    }
}

/// Lower bounds on the distance from one query.
pub struct LowerBounds<'a> {
    solver: &'a Solver,
    chords: Chords,
    /// ρ.
    roundest: f64,
    query: [f64; 2],
    position: [f64; 3],
    anchor: Option<Anchor>,
    antipodal: Option<AntipodalBound>,
}

impl<'a> LowerBounds<'a> {
    #[inline]
    pub fn new(solver: &'a Solver, query: [f64; 2], position: [f64; 3]) -> Self {
        let (f, chords) = (solver.ellipsoid.f, Chords::new(solver.ellipsoid.f));
        // The Gaussian curvature is greatest at the poles of a prolate body, and else at the equator.
        let roundest = if f > 0.0 { 1.0 - f } else { 1.0 / (1.0 - f) };
        Self { solver, chords, roundest, query, position, anchor: None, antipodal: None }
    }

    /// Moves the anchor to a valid point, and gives its distance.
    #[inline(never)]
    pub fn anchor_at<L: Lanes>(&mut self, [lat, lon]: [f64; 2]) -> f64 {
        let (solver, _) = self.solver.rescaled();
        let Ok(line) = solver.inverse(self.query[0], self.query[1], lat, lon) else {
            return NOWHERE;
        };
        let mut at = [[0.0]; 3];
        let _ = positions_of(&solver, [&[lat], &[lon]], at.each_mut().map(|x| Some(&mut x[..])));
        let (distance, circle) = (line.s / solver.ellipsoid.a, solver.unit.circle());
        self.anchor = Some(L::enabled(
            #[inline(always)]
            || {
                let (lat, lon) =
                    (SinCos::<L>::of_latitude(lat.into(), circle), SinCos::of(lon.into(), circle));
                let baz = SinCos::of(line.baz.into(), circle);
                let u =
                    Xyz { x: -lat.sin * baz.cos, y: baz.sin, z: lat.cos * baz.cos }.rotated(lon);
                let half =
                    SinCos::<L>::of((0.5 * distance / self.roundest).into(), &Circle::RADIANS);
                let toward_query = [u.x.lane(0), u.y.lane(0), u.z.lane(0)];
                Anchor {
                    at: at.map(|[x]| x),
                    toward_query,
                    distance,
                    half: [half.sin.lane(0), half.cos.lane(0)],
                }
            },
        ));
        distance
    }

    /// Sets the keys to the least distances of a node's children. `sample` gives a point in a leaf.
    #[inline(always)]
    pub fn of_node<L: Lanes>(
        &mut self,
        tree: &Tree,
        (branch, node): (Branch, &Node),
        sample: &dyn Fn(usize) -> [f64; 2],
        keys: &mut Keys<FAN>,
    ) {
        let size = node.child_size_squared().sqrt();
        if self.anchor.is_none_or(|anchor| self.is_too_remote(&anchor, node, size)) {
            self.anchor_at::<L>(sample(tree.leaf_in(branch)));
        }
        let is_creased = |anchor: Anchor| {
            anchor.distance + anchor.away_from(node) + 2.0 * size > PI * self.roundest
        };
        self.antipodal = None;
        if self.solver.ellipsoid.f != 0.0 && size < LARGEST && self.anchor.is_some_and(is_creased) {
            let (middle, bounds) =
                (sample(tree.leaf_in(branch)), BoundingBox::around(&node.low, &node.high));
            self.antipodal = AntipodalBound::over(self.solver, self.query, middle, bounds);
        }
        self.of_boxes::<L, FAN>([&node.low, &node.high], keys);
    }

    /// Whether the chord's error, from so far off, would rival the size of the node's children.
    #[inline]
    fn is_too_remote(&self, anchor: &Anchor, node: &Node, size: f64) -> bool {
        let away = anchor.away_from(node);
        let slope = (anchor.half[0] * anchor.half[1]).abs().max(0.25 * away);
        let spoilt = self.error_rate() * away.powi(3) > 0.25 * size * slope;
        away > 4.0 * size && (spoilt || (away > self.chords.sharpest && self.error_rate() > 0.0))
    }

    #[inline]
    fn error_rate(&self) -> f64 {
        CHORD_ERROR * (self.chords.greatest / self.chords.least - 1.0)
    }

    /// Sets the keys to the least distances of any point of the surface in each box. The boxes must
    /// lie in the node that was last given to [`LowerBounds::of_node`].
    #[inline(never)]
    pub fn of_boxes<L: Lanes, const N: usize>(
        &self,
        [low, high]: [&[[f64; N]; 3]; 2],
        keys: &mut Keys<N>,
    ) {
        L::enabled(
            #[inline(always)]
            || {
                for first in (0..N).step_by(L::WIDTH) {
                    keys.set(first, self.of_box::<L>(load(low, first), load(high, first)));
                }
            },
        );
    }

    #[inline(always)]
    fn of_box<L: Lanes>(&self, low: Xyz<L>, high: Xyz<L>) -> Real<L> {
        let (Chords { least, greatest, .. }, query) = (self.chords, Xyz::splat(self.position));
        let squared = gap_squared(low.minus(query), high.minus(query));
        let chord = squared.sqrt();
        // asin x ≥ x + x³/6 + 3x⁵/40 + 15x⁷/336.
        let arc = chord
            * (squared * (0.25 / (greatest * greatest))).polynomial(&[
                1.0,
                1.0 / 6.0,
                0.075,
                15.0 / 336.0,
            ]);
        let mut bound = chord.max(arc * (least / greatest));
        if let Some(anchor) = &self.anchor {
            bound = bound.max(self.beside(anchor, low, high));
        }
        if let Some(antipodal) = &self.antipodal {
            bound = bound.max(antipodal.least(low, high));
        }
        chord.lt(0.1 * NOWHERE).select((bound - SLACK).max(0.0), NOWHERE)
    }

    /// The bound of this module's formula.
    #[inline(always)]
    fn beside<L: Lanes>(&self, anchor: &Anchor, low: Xyz<L>, high: Xyz<L>) -> Real<L> {
        let (rho, [sin, cos]) = (self.roundest, anchor.half);
        let (curve, slope) = ((cos * cos - sin * sin) / (4.0 * rho * rho), sin * cos / rho);
        let (low, high) = (low.minus(Xyz::splat(anchor.at)), high.minus(Xyz::splat(anchor.at)));
        let (mut rise, mut squared) = (Real::from(0.0), Real::from(0.0));
        for (low, high, u) in [(low.x, high.x, 0), (low.y, high.y, 1), (low.z, high.z, 2)] {
            // A parabola that opens upward is least beside its vertex, and any other at an end.
            let fall = slope * anchor.toward_query[u];
            let first = if curve > 1e-9 { low.max(0.5 * fall / curve).min(high) } else { low };
            let (one, other) =
                (first.mul_add(curve, -fall) * first, high.mul_add(curve, -fall) * high);
            let sag = if curve > 1e-9 { 0.0 } else { curve.max(0.0) };
            let width = low.squared().max(high.squared());
            (rise, squared) = (rise + width.mul_add(-sag, one.min(other)), squared + width);
        }
        let reach = squared.sqrt();
        rise = rise - reach.mul_add(squared.mul_add(self.error_rate(), 4e-15), 4e-15 * slope.abs());
        let (sin2, cos2) =
            ((rise + sin * sin).max(0.0).min(1.0), (cos * cos - rise).max(0.0).min(1.0));
        let opened = Angle::from_half_squares(sin2, cos2).arc_length(rho);
        if self.error_rate() == 0.0 {
            return opened;
        }
        let side = reach * squared.mul_add(self.chords.bulging(1.0) - 1.0, 1.0);
        let bound = opened.min((TAU * rho - anchor.distance) - side).max(anchor.distance - side);
        reach.lt(self.chords.sharpest).keep(bound)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::angle::Unit;
    use crate::ellipsoid::Ellipsoid;

    /// Far, near and antipodal anchors, with points at every distance from them.
    #[test]
    fn no_point_is_nearer_than_its_bound_even_with_half_the_allowance() {
        let mut rng = fastrand::Rng::with_seed(4);
        for f in [0.0, 1e-9, 0.0034, -0.0034, 0.1, 0.2, -0.2] {
            let solver = Solver::new(Ellipsoid::new(1.0, f), Unit::Radians).unwrap();
            let position = |[lat, lon]: [f64; 2]| solver.to_cartesian(lat, lon, 0.0).unwrap();
            for i in 0..60_000 {
                let small = 10f64.powf(-12.0 * rng.f64().powi(3));
                let (far, near) = (
                    [3.6 * rng.f64(), small, PI - small][i % 3],
                    1.2 * 10f64.powf(-12.0 * rng.f64().powi(6)),
                );
                let query = [PI * (rng.f64() - 0.5), 0.0];
                let mut step = |[lat, lon]: [f64; 2], s| {
                    let end = solver.direct(lat, lon, TAU * rng.f64(), s).unwrap();
                    [end.lat2, end.lon2]
                };
                let anchor = step(query, far);
                let point = step(anchor, near);
                let mut bounds = LowerBounds::new(&solver, query, position(query));
                bounds.anchor_at::<f64>(anchor);
                let (at, s) = (
                    Xyz::<f64>::splat(position(point)),
                    solver.distance(query[0], query[1], point[0], point[1]).unwrap(),
                );
                assert!(bounds.of_box(at, at).0 <= s, "{f} {query:?} {anchor:?} {point:?}");
                bounds.chords.greatest = bounds.chords.greatest.midpoint(bounds.chords.least);
                let tighter = bounds.beside(&bounds.anchor.unwrap(), at, at).0;
                assert!(
                    tighter <= s + SLACK / 2.0,
                    "{f} {query:?} {anchor:?} {point:?}: {tighter} > {s}"
                );
            }
        }
    }
}
