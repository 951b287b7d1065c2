//! Follows a ray to a height.
//!
//! The surface of that height is no ellipsoid, but one fits closely around it, and the ray meets that
//! by a quadratic. On the ground the two are the same. Elsewhere Newton's method goes on from there.

use crate::frame::body::{Body, Normal};
use crate::lanes::{Lanes, Mask, Real, Xyz};

/// A start within this many radii of the height is on it.
pub const AT_START: f64 = 5e-15;
/// A point has reached the height within this share of the radius plus the height: a few roundings.
const REACHED: f64 = 1.2e-15;
/// The slowest is a grazing ray, whose excess height falls by a factor of four at each step.
const MAX_STEPS: usize = 100;

/// In lengths over the body's scale, with a direction of length 1.
pub struct Ray<L: Lanes> {
    pub start: Xyz<L>,
    pub direction: Xyz<L>,
    pub h: Real<L>,
    /// Whether it has no direction, or its height has creases.
    pub is_refused: Mask<L>,
}

/// The first point of a ray that has its height. Where it has none, only `is_found` means anything.
pub struct RayHit<L: Lanes> {
    pub range: Real<L>,
    pub normal: Normal<L>,
    pub is_found: Mask<L>,
    pub is_from_below: Mask<L>,
}

impl<L: Lanes> Ray<L> {
    #[inline(always)]
    pub fn new(body: &Body, [x, y, z, dx, dy, dz, h]: [Real<L>; 7]) -> Self {
        let ((direction, length), h) = (Xyz::from([dx, dy, dz]).normalised(), body.shrunk(h));
        let is_refused = length.le(0.0) | h.le(-body.crease());
        Self { start: body.scaled(Xyz { x, y, z }), direction, h, is_refused }
    }

    #[inline(always)]
    pub fn hit(&self, body: &Body) -> RayHit<L> {
        let body = &body.reduced();
        let chord = Chord::of(body, self);
        let mut hit = RayHit {
            range: chord.entry,
            normal: Normal::along(chord.entry_normal),
            is_found: chord.is_ahead,
            is_from_below: Mask::none(),
        };
        let on_ground = self.h.abs().le(0.0) & !chord.is_near;
        let wanted = (chord.is_near | chord.is_ahead) & !on_ground & !self.is_refused;
        if wanted.any() {
            let refined = self.refined(body, &chord, wanted);
            hit = RayHit {
                range: wanted.select(refined.range, hit.range),
                normal: Normal::select(wanted, &refined.normal, &hit.normal),
                is_found: refined.is_found | (!wanted & hit.is_found),
                is_from_below: refined.is_from_below,
            };
        }
        RayHit { range: hit.range.max(0.0) + 0.0, ..hit }
    }

    #[inline(never)]
    fn refined(&self, body: &Body, chord: &Chord<L>, wanted: Mask<L>) -> RayHit<L> {
        L::enabled(
            #[inline(always)]
            || Approach::new(body, self, chord, wanted).descend(body, self.h, wanted),
        )
    }
}

/// Where a ray's line is inside the ellipsoid that encloses its height.
struct Chord<L: Lanes> {
    /// The ranges of its ends. If the line misses, both are that of its closest point.
    entry: Real<L>,
    exit: Real<L>,
    entry_normal: Xyz<L>,
    /// Whether the ray starts inside or barely outside, and if not whether it meets the ellipsoid.
    is_near: Mask<L>,
    is_ahead: Mask<L>,
}

impl<L: Lanes> Chord<L> {
    /// Below the ground, semiaxes of aᵢ + h enclose the height. Above it their squares need h (aᵢ − r)² / r
    /// more, for any r: a sum of two convex bodies lies in each ellipsoid of that family.
    #[inline(always)]
    fn of(body: &Body, ray: &Ray<L>) -> Self {
        let ([least, greatest], mut per_axis) = (body.extremes(), [ray.h; 3]);
        let mean = 0.5 * (least + greatest);
        for i in 0..3 {
            let (axis, excess) = (body.axes[i], body.axes[i] - mean);
            per_axis[i] = match i {
                1 if axis == body.axes[0] => per_axis[0],
                _ => {
                    1.0 / ray
                        .h
                        .max(0.0)
                        .mul_add(excess * excess / mean, (ray.h + axis).squared())
                        .sqrt()
                }
            };
        }
        // That ellipsoid becomes the unit sphere.
        let (start, step) =
            (ray.start.scaled_by(per_axis.into()), ray.direction.scaled_by(per_axis.into()));
        let per_step = 1.0 / step.dot(step);
        let middle = -(start.dot(step) * per_step);
        let closest = start.moved(middle, step);
        let depth = 1.0 - closest.dot(closest);
        let half = (depth.max(0.0) * per_step).sqrt();
        let barely =
            per_axis[0].max(per_axis[1]).max(per_axis[2]) * (4.0 * AT_START * greatest) + 2e-15;
        Self {
            entry: middle - half,
            exit: middle + half,
            entry_normal: closest.moved(-half, step).scaled_by(per_axis.into()).unsigned_zeros(),
            is_near: start.dot(start).le(barely + 1.0),
            is_ahead: Real::from(0.0).le(depth) & middle.gt(0.0),
        }
    }
}

/// A way to the crossing that comes from above the height.
///
/// Height is the signed distance from a convex body, so it is convex along a line. Newton's steps from
/// above therefore never pass the first crossing, and if the slope turns upward there is none. A ray that
/// starts below the height has one crossing, which is approached backward from the end of its chord.
struct Approach<L: Lanes> {
    /// Where it begins, and that point's range. It is near the answer, so a distant start adds no noise.
    from: Xyz<L>,
    range: Real<L>,
    inward: Xyz<L>,
    /// Beyond this it has left the chord far behind, and every crossing with it.
    reach: Real<L>,
    is_backward: Mask<L>,
    /// Whether the ray starts on the height.
    is_there: Mask<L>,
}

impl<L: Lanes> Approach<L> {
    #[inline(always)]
    fn new(body: &Body, ray: &Ray<L>, chord: &Chord<L>, wanted: Mask<L>) -> Self {
        let (radius, is_near) = (body.extremes()[1], wanted & chord.is_near);
        let (mut is_backward, mut is_there) = (Mask::none(), Mask::none());
        if is_near.any() {
            let excess = body.normal_through(ray.start).height - ray.h;
            is_backward = is_near & excess.lt(-AT_START * radius);
            is_there = is_near & excess.abs().le(AT_START * radius);
        }
        let range = is_backward.select(chord.exit, (!chord.is_near).keep(chord.entry));
        Self {
            from: ray.start.moved(range, ray.direction),
            range,
            inward: ray.direction.times(is_backward.select(-1.0, 1.0)),
            reach: is_backward.select(f64::INFINITY, chord.exit - range + radius),
            is_backward,
            is_there,
        }
    }

    /// Newton's method. A lane that has finished stays where it is.
    #[inline(always)]
    fn descend(&self, body: &Body, h: Real<L>, wanted: Mask<L>) -> RayHit<L> {
        let reached = (h.abs() + body.extremes()[1]) * REACHED;
        let (mut pending, mut misses) = (wanted & !self.is_there, Mask::none());
        let (mut gone, mut steps) = (Real::from(0.0), 0);
        loop {
            let normal = body.normal_through(self.from.moved(gone, self.inward));
            let (excess, descent) = (normal.height - h, -normal.direction.dot(self.inward));
            let next = gone + excess * normal.length / descent;
            let (is_above, can_fall) = (pending & !excess.le(reached), descent.gt(0.0));
            pending = is_above & can_fall & next.le(self.reach);
            misses = misses | (is_above & !pending);
            steps += 1;
            if !pending.any() || steps == MAX_STEPS {
                return RayHit {
                    range: self.range + self.is_backward.select(-gone, gone),
                    normal,
                    // Rounding can deny a ray from below the crossing that it must have.
                    is_found: (wanted & !misses) | self.is_backward,
                    is_from_below: self.is_backward,
                };
            }
            gone = pending.select(next, gone);
        }
    }
}
