//! Where two geodesic segments meet.
//!
//! A point lies on the second segment just when, seen from that segment's middle, it is straight
//! ahead or behind and no farther than the ends. So a crossing is a root, along the first segment,
//! of the sideways offset seen from there. Within a quarter turn of the middle that offset is
//! smooth, and two shortest geodesics cannot cross twice, so coarse samples bracket the root.

use super::scalar_segment::{Residual, ScalarSegment, Sight};
use crate::error::Error;
use crate::line::contact::{Contact, Intersection};
use crate::solver::{Direct, Solver};

/// Points this near a segment, in radii, are on it: 32 nm on the Earth.
pub const ON: f64 = 5e-15;

/// The spacing of the samples, in radii: too short to reach from the second segment to the far side of
/// the body, where the offset jumps.
const SPACING: f64 = 0.7;

pub fn of_segments(
    solver: &Solver,
    first: [f64; 4],
    second: [f64; 4],
) -> Result<Option<Intersection>, Error> {
    let (first, second) = (ScalarSegment::new(solver, first)?, ScalarSegment::new(solver, second)?);
    let found = match contact_of_ends(&first, &second)? {
        None => crossing(&first, &second)?,
        contact => contact,
    };
    Ok(found.map(|found| Intersection {
        along1: found.along1 * first.scale,
        along2: found.along2 * first.scale,
        overlap: found.overlap * first.scale,
        ..found
    }))
}

/// The crossing of two lines that is nearest to their starts: (lat, lon, along1, along2).
/// Each line is cut into shortest geodesics, and their pairs are tried from the starts outward.
pub fn of_lines(solver: &Solver, lines: [[f64; 3]; 2]) -> Result<[f64; 4], Error> {
    /// Of a piece, in radii. Three each way reach beyond the farthest that the crossing can be.
    const LENGTH: f64 = 1.5;
    let (solver, scale) = solver.rescaled();
    let length = LENGTH * solver.ellipsoid.a;
    // Piece k starts at k lengths from the line's start if it is ahead, and runs away from there.
    let piece = |[lat, lon, faz]: [f64; 3], k: f64, sign: f64| {
        let [from, to] = [k, k + 1.0].map(|k| solver.direct(lat, lon, faz, sign * k * length));
        Ok([from?.lat2, from?.lon2, to?.lat2, to?.lon2])
    };
    let cost = |found: &[f64; 4]| found[2].abs() + found[3].abs();
    let mut best = [f64::INFINITY; 4];
    for (i, j) in (0..3).flat_map(|i| (0..3).map(move |j| (f64::from(i), f64::from(j)))) {
        for (u, v) in [(1.0, 1.0), (1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0)] {
            if (i + j) * length >= cost(&best) {
                continue;
            }
            match of_segments(&solver, piece(lines[0], i, u)?, piece(lines[1], j, v)?)? {
                Some(Intersection { kind: Contact::Coincide, .. }) => return Err(Error::SameLine),
                Some(Intersection { lat, lon, along1, along2, .. }) => {
                    let found = [lat, lon, u * (i * length + along1), v * (j * length + along2)];
                    best = if cost(&found) < cost(&best) { found } else { best };
                }
                None => {}
            }
        }
    }
    let [lat, lon, along1, along2] = best;
    // Only lines that rounding cannot tell apart have no crossing so near.
    if lat.is_finite() {
        Ok([lat, lon, along1 * scale + 0.0, along2 * scale + 0.0])
    } else {
        Err(Error::SameLine)
    }
}

fn meeting(kind: Contact, point: Direct, along1: f64, along2: f64) -> Intersection {
    Intersection { lat: point.lat2, lon: point.lon2, along1, along2, overlap: 0.0, kind }
}

/// How far along `segment` the `point` lies, if it is on it.
fn place_on(segment: &ScalarSegment, point: Direct) -> Result<Option<f64>, Error> {
    let (half, tolerance) = (segment.length / 2.0, ON * segment.radius());
    let sight = segment.sight(half, [point.lat2, point.lon2])?;
    if sight.range > half + tolerance
        || (sight.reduced_length * sight.bearing.sin.0).abs() > tolerance
    {
        return Ok(None);
    }
    let from_middle = if sight.range > half - tolerance { half } else { sight.range };
    Ok(Some(half + from_middle.copysign(sight.bearing.cos.0)))
}

/// The touch or overlap, if an end of either segment lies on the other.
fn contact_of_ends(
    first: &ScalarSegment,
    second: &ScalarSegment,
) -> Result<Option<Intersection>, Error> {
    let mut touches = [None; 4];
    for (slot, along1) in touches[..2].iter_mut().zip([0.0, first.length]) {
        let end = first.at(along1)?;
        *slot = place_on(second, end)?.map(|along2| meeting(Contact::Touch, end, along1, along2));
    }
    for (slot, along2) in touches[2..].iter_mut().zip([0.0, second.length]) {
        let end = second.at(along2)?;
        *slot = place_on(first, end)?.map(|along1| meeting(Contact::Touch, end, along1, along2));
    }
    let touches = touches.into_iter().flatten();
    let Some(earliest) = touches.clone().min_by(|a, b| a.along1.total_cmp(&b.along1)) else {
        return Ok(None);
    };
    let overlap = touches.fold(0.0, |most: f64, touch| most.max(touch.along1 - earliest.along1));
    // Two lines between antipodes share their ends and nothing else.
    let shared = overlap > 2.0 * ON * first.radius()
        && place_on(second, first.at(earliest.along1 + overlap / 2.0)?)?.is_some();
    Ok(Some(if shared {
        Intersection { kind: Contact::Coincide, overlap, ..earliest }
    } else {
        earliest
    }))
}

fn crossing(first: &ScalarSegment, second: &ScalarSegment) -> Result<Option<Intersection>, Error> {
    let half = second.length / 2.0;
    let middle = second.at(half)?;
    let target = [middle.lat2, middle.lon2];
    let offset = |sight: &Sight| {
        // The offset is m sin θ. A step along the first line turns θ, and changes m at the rate M₁₂.
        let (theta, bearing) = (second.bearing(&middle, sight.baz), sight.bearing);
        let value = sight.reduced_length * theta.sin.0;
        let slope = bearing.sin * theta.cos - bearing.cos * theta.sin * sight.scale12;
        Residual { value, step: -value / slope.0 }
    };

    let mut before: Option<Sight> = None;
    for sight in first.sample([0.0, first.length], SPACING, target) {
        let sight = sight?;
        if let Some(before) = before.replace(sight)
            && (offset(&before).value > 0.0) != (offset(&sight).value > 0.0)
            && before.range + sight.range <= second.length + (sight.along - before.along) * 1.01
        {
            let root = first.root([before, sight], target, offset)?;
            if root.range <= half {
                let along2 = half + root.range.copysign(second.bearing(&middle, root.baz).cos.0);
                return Ok(Some(meeting(Contact::Cross, root.from, root.along, along2)));
            }
        }
    }
    Ok(None)
}
