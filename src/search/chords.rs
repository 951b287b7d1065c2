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

/// Several times what rounding can do to a chord, a key and a distance together.
pub const SLACK: f64 = 2e-14;

#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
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
