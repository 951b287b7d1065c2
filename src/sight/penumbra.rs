//! The share of a disc that the body leaves in view.
//!
//! On the plane across the line of sight the disc is a circle, and the limb is a conic. The disc is cut into chords
//! that run toward the body, and each meets the limb at the roots of a quadratic. They are spaced as cosines over the
//! width that the two shapes share, which tames the square roots at its ends.

use std::f64::consts::PI;

use super::limb::{Limb, Vec3, across};
use crate::frame::body::Body;

/// So many leave an error under 5e-5, from the corners where the two outlines cross.
const CHORDS: usize = 112;

/// The cosines of evenly spaced angles over half a turn, and their sines.
const NODES: [[f64; CHORDS]; 2] = {
    let half = PI / (2 * CHORDS) as f64;
    let x = half * half;
    let sin = half * (1.0 - x / 6.0 * (1.0 - x / 20.0 * (1.0 - x / 42.0)));
    let cos = 1.0 - x / 2.0 * (1.0 - x / 12.0 * (1.0 - x / 30.0));
    let (mut nodes, mut i) = ([[cos; CHORDS], [sin; CHORDS]], 1);
    let (rise, run) = (2.0 * sin * cos, 1.0 - 2.0 * sin * sin);
    while i < CHORDS {
        nodes[0][i] = nodes[0][i - 1] * run - nodes[1][i - 1] * rise;
        nodes[1][i] = nodes[1][i - 1] * run + nodes[0][i - 1] * rise;
        i += 1;
    }
    nodes
};

/// For a sphere of this `radius`, whose centre is at a `distance` along the unit vector `ahead`.
pub fn lit_share(body: &Body, at: Vec3, ahead: Vec3, distance: f64, radius: f64) -> f64 {
    let limb = Limb::new(body, at).unwrap_or_else(|| Limb::horizon(body, at));
    if limb.is_beyond(ahead.times(distance)) {
        return 1.0;
    }
    // A direction is ahead + x along + y aside, and the disc is the unit circle. A point is a tiny disc.
    let sin = (radius / distance).max(1e-12);
    let size = sin / ((1.0 - sin) * (1.0 + sin)).sqrt();
    let [along, aside] = across(ahead, at).map(|side| side.times(size));
    let along = along.times(limb.descent(along).signum());
    let [down, by_x, by_y] = [ahead, along, aside].map(|way| limb.descent(way));
    // Its line meets the body where a x² + 2 b x + c is positive. b and c are polynomials in y.
    let (a, b) = (limb.form(along, along), [limb.form(along, ahead), limb.form(along, aside)]);
    let c = [limb.form(ahead, ahead), limb.form(ahead, aside), limb.form(aside, aside)];

    let [constant, linear, square] =
        [b[0] * b[0] - a * c[0], b[0] * b[1] - a * c[1], b[1] * b[1] - a * c[2]];
    let (mut low, mut high) = (-1.0, 1.0);
    if a < 0.0 && square < 0.0 {
        let root = (linear * linear - square * constant).max(0.0).sqrt();
        [low, high] = [root, -root].map(|root| ((root - linear) / square).clamp(-1.0, 1.0));
    }

    let (middle, half_width) = (0.5 * (low + high), 0.5 * (high - low));
    let (mut hidden, mut open) = ([0.0; CHORDS], [0.0; CHORDS]);
    for i in 0..CHORDS {
        let y = middle + half_width * NODES[0][i];
        let (end, b, c) =
            ((1.0 - y * y).sqrt(), b[0] + b[1] * y, c[0] + y * (2.0 * c[1] + y * c[2]));
        let discriminant = b * b - a * c;
        let sum = -(b + larger(discriminant, 0.0).sqrt().copysign(b));
        let (one, other) = (sum / a, c / sum);
        let (entry, exit) = if b < 0.0 { (one, other) } else { (other, one) };
        // Otherwise the roots are those of a line that meets the body behind the position.
        let is_ahead = a >= 0.0 || (discriminant > 0.0 && down + by_y * y + by_x * entry > 0.0);
        let length = smaller(if a < 0.0 { exit } else { end }, end) - larger(entry, -end);
        let length = if is_ahead { larger(length, 0.0) } else { 0.0 };
        (hidden[i], open[i]) = (length * NODES[1][i], 2.0 * end - length);
    }
    if half_width == 1.0 && open == [0.0; CHORDS] {
        return 0.0;
    }
    larger(1.0 - hidden.iter().sum::<f64>() * half_width / CHORDS as f64, 0.0)
}

/// With these the compiler makes vectors of the loop.
#[inline(always)]
fn larger(one: f64, other: f64) -> f64 {
    if one > other { one } else { other }
}

#[inline(always)]
fn smaller(one: f64, other: f64) -> f64 {
    if one < other { one } else { other }
}
