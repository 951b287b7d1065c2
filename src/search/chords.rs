//! What the chord c between two points says of their distance s.
//!
//! With θ their angle on the auxiliary sphere, m and M the least and greatest semiaxes, and
//! R = m² / M the least radius of curvature,
//!
//! ```text
//! max(c, m θ)  ≤  s  ≤  min(M θ, 2R asin(c / 2R))        the last for c < R
//! 2m sin(θ/2)  ≤  c  ≤  2M sin(θ/2)
//! ```

use std::f64::consts::{FRAC_PI_2, FRAC_PI_6};
use std::ops::Range;

use crate::array::{Input, Outputs};
use crate::ellipsoid::Ellipsoid;
use crate::error::Error;
use crate::solver::Solver;

/// Several times what rounding can do to a chord, a key and a distance together.
pub const SLACK: f64 = 2e-14;

#[derive(Clone, Copy)]
pub struct Chords {
    pub least: f64,
    pub greatest: f64,
    pub sharpest: f64,
    /// (M / m)², and 1 / (20 R²).
    ratio: f64,
    bulge: f64,
}

impl Chords {
    #[inline]
    pub fn new(f: f64) -> Self {
        let (least, greatest) = if f > 0.0 { (1.0 - f, 1.0) } else { (1.0, 1.0 - f) };
        let sharpest = least * least / greatest;
        Self {
            least,
            greatest,
            sharpest,
            ratio: greatest / sharpest,
            bulge: 0.05 / (sharpest * sharpest),
        }
    }

    /// The most that s / c can be, for c < R.
    #[inline(always)]
    pub fn bulging(&self, chord_squared: f64) -> f64 {
        1.0 + chord_squared * self.bulge
    }

    /// A point whose squared chord is over this is farther than one with the given squared chord,
    /// by more than the share `margin`.
    #[inline(always)]
    pub fn rivals_of(&self, squared: f64, margin: f64) -> f64 {
        let near = if squared < self.sharpest * self.sharpest {
            self.bulging(squared)
        } else {
            self.ratio
        };
        let chord =
            squared.sqrt() * (if near < self.ratio { near } else { self.ratio }) * (1.0 + margin)
                + SLACK;
        chord * chord
    }

    /// The squared chord under which every point is within the distance `s`. It may be negative.
    #[inline]
    pub fn surely_within(&self, s: f64) -> f64 {
        let by_curvature = 2.0 * self.sharpest * sine((0.5 * s / self.sharpest).min(FRAC_PI_6));
        let by_angle = 2.0 * self.least * sine((0.5 * s / self.greatest).min(FRAC_PI_2));
        let chord = by_curvature.max(by_angle) - SLACK;
        chord * chord.abs()
    }

    /// The squared chord over which no point is within the distance `s`.
    #[inline]
    pub fn surely_beyond(&self, s: f64) -> f64 {
        let chord =
            s.min(2.0 * self.greatest * sine((0.5 * s / self.least).min(FRAC_PI_2))) + SLACK;
        chord * chord
    }
}

/// To 1e-15, up to a quarter turn, and with the same bits everywhere.
#[inline]
fn sine(x: f64) -> f64 {
    const RATIOS: [f64; 9] = [342.0, 272.0, 210.0, 156.0, 110.0, 72.0, 42.0, 20.0, 6.0];
    x * RATIOS.iter().fold(1.0, |sum, ratio| 1.0 - x * x * (1.0 / ratio) * sum)
}

/// The positions of some points on the body of radius 1. A bad one gets NaN.
pub fn locate(
    solver: &Solver,
    [lat, lon]: [&[f64]; 2],
    positions: Outputs<3>,
) -> Result<(), Error> {
    const HEIGHTS: [f64; BLOCK] = [0.0; BLOCK];
    let body = Solver { ellipsoid: Ellipsoid::new(1.0, solver.ellipsoid.f), ..*solver };
    body.triaxial().sweep_to_cartesian([lat, lon, &HEIGHTS[..lat.len()]], positions)
}

/// The most points that [`locate`] takes.
pub const BLOCK: usize = 24;

/// Some queries, with their positions.
pub struct Queries<'a> {
    points: [&'a [f64]; 2],
    positions: &'a [[f64; BLOCK]; 3],
}

impl Queries<'_> {
    /// Calls `visit` with each block of a range. Stops if that fails, and otherwise gives the first
    /// bad query's error.
    #[inline(always)]
    pub fn for_each(
        solver: &Solver,
        queries: &[Input; 2],
        range: Range<usize>,
        mut visit: impl FnMut(&Queries) -> Result<(), Error>,
    ) -> Result<Result<(), Error>, Error> {
        let ([mut lat, mut lon], mut positions) = ([[0.0; BLOCK]; 2], [[0.0; BLOCK]; 3]);
        let mut status = Ok(());
        for start in range.clone().step_by(BLOCK) {
            let len = BLOCK.min(range.end - start);
            let points =
                [queries[0].view(start, &mut lat[..len]), queries[1].view(start, &mut lon[..len])];
            let outputs = positions.each_mut().map(|x| Some(&mut x[..len]));
            status = status.and(locate(solver, points, outputs));
            visit(&Queries { points, positions: &positions })?;
        }
        Ok(status)
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.points[0].len()
    }

    #[inline(always)]
    pub fn point(&self, i: usize) -> [f64; 2] {
        [self.points[0][i], self.points[1][i]]
    }

    /// `None` for a bad query.
    #[inline(always)]
    pub fn position(&self, i: usize) -> Option<[f64; 3]> {
        let [x, y, z] = self.positions;
        (!x[i].is_nan()).then_some([x[i], y[i], z[i]])
    }
}
