//! The point of a geodesic that is nearest to a given point.
//!
//! The distance has a minimum wherever the target passes from ahead to behind. A target about a
//! quarter turn from the line has several, so the line is sampled and the least is taken.

use std::f64::consts::PI;

use super::scalar_segment::{Residual, ScalarSegment, Sight};
use crate::error::Error;
use crate::lanes::{Angle, Real};
use crate::solver::Solver;

/// The spacing of the samples, in radii. The distance varies as the sines of once and twice the arc.
const SPACING: f64 = PI / 16.0;

/// Distances that differ by less than this, in radii, differ by round-off.
const TIE: f64 = 2e-15;

pub fn on_segment(solver: &Solver, ends: [f64; 4], point: [f64; 2]) -> Result<[f64; 4], Error> {
    let segment = ScalarSegment::new(solver, ends)?;
    nearest(&segment, [0.0, segment.length], true, point)
}

pub fn on_line(solver: &Solver, ends: [f64; 4], point: [f64; 2]) -> Result<[f64; 4], Error> {
    let segment = ScalarSegment::new(solver, ends)?;
    if segment.length == 0.0 {
        return Err(Error::NoLine);
    }
    // A hair more, so that a foot just at the limit is inside on one side at least.
    let reach = (PI + 1e-12) * segment.radius() * (1.0 - solver.ellipsoid.f.min(0.0));
    let middle = segment.length / 2.0;
    nearest(&segment, [middle - reach, middle + reach], false, point)
}

/// The least local minimum within `limits`, which count as minima only if they are `ends`.
fn nearest(
    segment: &ScalarSegment,
    limits: [f64; 2],
    ends: bool,
    point: [f64; 2],
) -> Result<[f64; 4], Error> {
    let radius = segment.radius();
    let advance = |sight: &Sight| sight.range * sight.bearing.cos.0;
    let ahead = |sight: &Sight| {
        // On a sphere this step reaches the foot at once.
        let forward = sight.bearing.cos * (sight.reduced_length / radius);
        let step = Angle::atan2(forward, Real(sight.scale12)).arc_length(radius).0;
        Residual { value: advance(sight), step }
    };
    // Of two minima that tie, the one nearer the segment is meant.
    let better = |best: Option<Sight>, sight: Sight| {
        let remoteness = |sight: &Sight| (sight.along - segment.length / 2.0).abs();
        best.filter(|best| match (sight.range - best.range) / radius {
            gain if gain.abs() > TIE => gain > 0.0,
            _ => remoteness(best) <= remoteness(&sight),
        })
        .or(Some(sight))
    };

    let (mut minimum, mut sampled) = (None, None);
    let mut approaching: Option<Sight> = None;
    let mut visit = |sight: Sight| {
        let is_ahead = advance(&sight) > 0.0;
        if let (Some(before), false) = (approaching, is_ahead) {
            minimum = better(minimum, segment.root([before, sight], point, ahead)?);
        }
        if ends && sight.along == limits[usize::from(is_ahead)] {
            minimum = better(minimum, sight);
        }
        sampled = better(sampled, sight);
        approaching = is_ahead.then_some(sight);
        Ok(())
    };
    let mut before = None;
    for sight in segment.sample(limits, SPACING, point) {
        let sight = sight?;
        if let Some(before) = before.replace(sight) {
            look_between(segment, [before, sight], point, &mut visit)?;
        }
        visit(sight)?;
    }
    // From the pole of a great circle every point is as near as any other.
    let Sight { along, from, range, bearing, .. } = minimum.or(sampled).ok_or(Error::Internal)?;
    let cross_track = if bearing.sin.0 < 0.0 { 0.0 - range } else { range };
    Ok([from.lat2, from.lon2, cross_track * segment.scale, along * segment.scale])
}

/// Visits, in order, enough points between two sights that no minimum can hide among them.
///
/// Along the line the distance has the slope −cos θ, with θ the bearing, and the curvature
/// M₁₂ sin² θ / m₁₂. A minimum can hide only where both of these can vanish.
fn look_between(
    segment: &ScalarSegment,
    [low, high]: [Sight; 2],
    point: [f64; 2],
    visit: &mut impl FnMut(Sight) -> Result<(), Error>,
) -> Result<(), Error> {
    /// More than M₁₂ can sag between two samples.
    const MAX_SAG: f64 = 0.1;
    let clear_of_zero = |values: &[f64], margin: f64| {
        values.iter().all(|&x| x > margin) || values.iter().all(|&x| x < -margin)
    };
    if clear_of_zero(&[low.scale12, high.scale12], MAX_SAG) {
        return Ok(());
    }
    let middle = segment.sight(low.along.midpoint(high.along), point)?;
    let width = (high.along - low.along) / segment.radius();
    let slopes = [low, middle, high].map(|sight| sight.bearing.cos.0);
    let scales = [low, middle, high].map(|sight| sight.scale12);
    let sag = (scales[0] - 2.0 * scales[1] + scales[2]).abs();
    let curvature = scales.into_iter().fold(0.0, |most: f64, scale| most.max(scale.abs())) + sag;

    // Each level halves the width, so the first test ends the recursion within 25.
    let doubtful = curvature * width * width > TIE
        && !clear_of_zero(&scales, sag)
        && !clear_of_zero(&slopes, curvature * width);
    if !doubtful {
        return visit(middle);
    }
    look_between(segment, [low, middle], point, visit)?;
    visit(middle)?;
    look_between(segment, [middle, high], point, visit)
}
