//! The normals of an ellipsoid, of revolution or triaxial.
//!
//! With n the unit normal that latitude and longitude name, and aᵢ the semiaxes,
//!
//! ```text
//! xᵢ = (aᵢ² / ν + h) nᵢ        ν² = Σ aᵢ² nᵢ²
//! ```
//!
//! The other way, n is parallel to xᵢ / (t + aᵢ²), where t = h ν solves Σ (aᵢ xᵢ / (t + aᵢ²))² = 1.
//! Its largest root belongs to the nearest point of the surface, and is a secular equation's.

use std::ops::Range;

use bytemuck::{Pod, Zeroable};

use crate::array::splat;
use crate::ellipsoid::{Ellipsoid, binary_scale};
use crate::error::{Bound, Error};
use crate::geodesic::{SeriesRoot, TINY, secular_root};
use crate::lanes::{Angle, Circle, Lanes, Mask, Real, SinCos, Xyz};
use crate::refusal::Refusal;

/// Those whose reciprocals are normal numbers.
const USUAL_SCALES: Range<f64> = 1e-300..1e300;

/// An ellipsoid, scaled to a radius near 1 so that squares stay in range.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Body {
    /// The semiaxes along x, y and z, divided by `scale`.
    pub axes: [f64; 3],
    pub scale: f64,
    /// Its reciprocal, if it is a usual one.
    per_scale: f64,
    /// As they were given, and the radius that bounds lengths.
    pub semiaxes: [f64; 3],
    pub radius: f64,
}

/// The normal through a position.
#[derive(Clone, Copy)]
pub struct Normal<L> {
    pub height: Real<L>,
    /// Outward, and of any length.
    pub direction: Xyz<L>,
    /// That length, and the length of its equatorial part.
    pub length: Real<L>,
    pub level: Real<L>,
    /// The direction of that part, which holds even where the part itself has underflowed.
    pub meridian: [Real<L>; 2],
}

impl<L: Lanes> Normal<L> {
    /// The normal at a point of the surface, if only its angles are wanted.
    #[inline(always)]
    pub fn along(direction @ Xyz { x, y, .. }: Xyz<L>) -> Self {
        Self {
            height: 0.0.into(),
            direction,
            length: 1.0.into(),
            level: x.hypot(y),
            meridian: [x, y],
        }
    }

    #[inline(always)]
    pub fn select(condition: Mask<L>, yes: &Self, no: &Self) -> Self {
        Self {
            height: condition.select(yes.height, no.height),
            direction: Xyz::select(condition, yes.direction, no.direction),
            length: condition.select(yes.length, no.length),
            level: condition.select(yes.level, no.level),
            meridian: [
                condition.select(yes.meridian[0], no.meridian[0]),
                condition.select(yes.meridian[1], no.meridian[1]),
            ],
        }
    }

    /// The latitude and longitude.
    #[inline(always)]
    pub fn angles(&self, circle: &Circle) -> [Real<L>; 2] {
        let [x, y] = self.meridian;
        let [lon, lat] = Angle::atan2_each([y, self.direction.z], [x, self.level]);
        [lat.to(circle), lon.to(circle)]
    }
}

impl Body {
    #[inline(always)]
    pub fn new(axes @ [a, b, c]: [f64; 3]) -> Result<Self, Error> {
        let radius = Lanes::max(a, Lanes::max(b, c));
        let is_valid = |axis: f64| axis <= f64::MAX && axis > 0.0 && axis >= 1e-6 * radius;
        if !(is_valid(a) && is_valid(b) && is_valid(c)) {
            return Err(Error::BadAxes);
        }
        let scale = binary_scale(radius);
        Ok(Self {
            axes: axes.map(|axis| divided(Real(axis), scale).0),
            scale,
            per_scale: reciprocal(scale),
            semiaxes: axes,
            radius,
        })
    }

    #[inline(always)]
    pub fn of_revolution(Ellipsoid { a: radius, f }: Ellipsoid) -> Self {
        let scale = binary_scale(radius);
        let a = divided(Real(radius), scale).0;
        Self {
            axes: [a, a, a - a * f],
            scale,
            per_scale: reciprocal(scale),
            semiaxes: [radius, radius, radius - radius * f],
            radius,
        }
    }

    /// Once this is known, the compiler drops the other way of scaling.
    #[inline(always)]
    pub fn has_usual_scale(&self) -> bool {
        USUAL_SCALES.contains(&self.scale)
    }

    /// Whether it has that, and some lengths are well inside their bound. One comparison serves them all.
    #[inline(always)]
    pub fn is_usual<const I: usize>(&self, lengths: [f64; I]) -> bool {
        let (mut size, limit) = (lengths[0] * lengths[0], Lanes::min(1e100 * self.radius, 1e100));
        for i in 1..I {
            size = Lanes::mul_add(lengths[i], lengths[i], size);
        }
        self.has_usual_scale() && size < limit * limit
    }

    /// Of heights and Cartesian coordinates.
    #[inline(always)]
    pub fn length_bound(&self) -> Bound {
        Bound::length(1e100, self.radius, Error::BadCoordinate)
    }

    /// Of a position and a vector, whose length may be in any unit. `error` is for too long a vector.
    #[inline(always)]
    pub fn state_bounds(&self, error: Error) -> [Bound; 6] {
        let (length, part) =
            (self.length_bound(), Bound::length(1e100, Lanes::max(self.radius, 1.0), error));
        [length, length, length, part, part, part]
    }

    /// The same body, for lengths that are already over its scale.
    #[inline(always)]
    pub fn reduced(&self) -> Self {
        Self { scale: 1.0, per_scale: 1.0, semiaxes: self.axes, ..*self }
    }

    /// The least and the greatest of its axes.
    #[inline(always)]
    pub fn extremes(&self) -> [f64; 2] {
        let [a, b, c] = self.axes;
        [Lanes::min(a, Lanes::min(b, c)), Lanes::max(a, Lanes::max(b, c))]
    }

    /// Its least radius of curvature, over its scale. Deeper than that, surfaces of one height have creases.
    #[inline(always)]
    pub fn crease(&self) -> f64 {
        let [least, greatest] = self.extremes();
        least * least / greatest
    }

    /// Whether a position, over its scale, is so near the centre that it must be in the wrong unit.
    #[inline(always)]
    pub fn is_too_deep<L: Lanes>(&self, at: Xyz<L>) -> Mask<L> {
        let [least, _] = self.extremes();
        at.dot(at).lt(0.25 * least * least)
    }

    /// Refuses such a position, as it was given in the inputs from `first` on.
    pub fn check_depth(&self, first: usize, position: [f64; 3]) -> Result<(), Refusal> {
        let is_too_deep = self.is_too_deep::<f64>(self.scaled(Xyz::splat(position))).any();
        if is_too_deep { Err(Refusal::of_vector(Error::TooDeep, first, position)) } else { Ok(()) }
    }

    /// A length over its scale.
    #[inline(always)]
    pub fn shrunk<L: Lanes>(&self, length: Real<L>) -> Real<L> {
        if self.has_usual_scale() { length * self.per_scale } else { length / self.scale }
    }

    #[inline(always)]
    pub fn scaled<L: Lanes>(&self, Xyz { x, y, z }: Xyz<L>) -> Xyz<L> {
        Xyz { x: self.shrunk(x), y: self.shrunk(y), z: self.shrunk(z) }.unsigned_zeros()
    }

    /// The position at height `h` on a normal.
    #[inline(always)]
    pub fn position<L: Lanes>(&self, lat: SinCos<L>, lon: SinCos<L>, h: Real<L>) -> Xyz<L> {
        let [a, b, c] = self.axes;
        let normal = Xyz { x: lat.cos * lon.cos, y: lat.cos * lon.sin, z: lat.sin };
        let foot = if a == b && (0.7 * a..=1.3 * a).contains(&c) {
            // Here ν = a √(1 − e² sin² φ), which on the Earth needs no root and no division.
            let e2 = (a - c) * (a + c) / (a * a);
            let prime = (lat.sin.squared() * e2).per_root_of_complement(e2) * a;
            normal.scaled_by(Xyz { x: prime, y: prime, z: prime.mul_add(-e2, prime) })
        } else {
            let Xyz { x, y, z } = normal.scaled_by(Xyz::splat([a * a, b * b, c * c]));
            let nu = normal.dot(Xyz { x, y, z }).sqrt();
            Xyz { x: x / nu, y: y / nu, z: z / nu }
        };
        foot.times(self.scale).moved(h, normal).unsigned_zeros()
    }

    /// The normal from the nearest point of the surface to a position.
    #[inline(always)]
    pub fn normal_through<L: Lanes>(&self, given: Xyz<L>) -> Normal<L> {
        let Some((found, holds)) = self.normal_by_series(given) else {
            return self.normal_by_iteration(given);
        };
        if (!holds).any() {
            Normal::select(holds, &found, &self.normal_by_iteration(given))
        } else {
            found
        }
    }

    /// For a nearly round body, with the lanes in which it holds: those off the axis and outside the core.
    #[inline(always)]
    pub fn normal_by_series<L: Lanes>(&self, given: Xyz<L>) -> Option<(Normal<L>, Mask<L>)> {
        let ([a, b, c], at) = (self.axes, self.scaled(given));
        let (level2, offset) = (at.x.mul_add(at.x, at.y.squared()), (a - c) * (a + c));
        // On a flatter body the series would hold only far away.
        if a != b || offset.abs() > 2.0 * SeriesRoot::<L>::REACH * a * a {
            return None;
        }
        let SeriesRoot { norm, excess: [wide, tall], holds } =
            SeriesRoot::new([level2 * (a * a), (at.z * c).squared()], offset.into());
        let (x, y, z) =
            (at.x.mul_add(tall, at.x), at.y.mul_add(tall, at.y), at.z.mul_add(wide, at.z));
        let level = level2.sqrt().mul_add(tall, level2.sqrt());
        let length = level.hypot(z);
        let t = norm.mul_add(tall, Real::from(c).mul_add(-c, norm));
        let height =
            t * (length / norm.mul_add(wide.mul_add(tall, wide + tall), norm)) * self.scale;
        let found =
            Normal { height, direction: Xyz { x, y, z }, length, level, meridian: [at.x, at.y] };
        Some((found, holds & level2.gt(TINY * TINY)))
    }

    /// For any body and any position.
    #[inline(never)]
    pub fn normal_by_iteration<L: Lanes>(&self, given: Xyz<L>) -> Normal<L> {
        L::enabled(
            #[inline(always)]
            || SecularEquation::new(self).normal(given.into()),
        )
    }
}

/// A length over a [`binary_scale`].
#[inline(always)]
pub fn divided<L: Lanes>(length: Real<L>, scale: f64) -> Real<L> {
    if USUAL_SCALES.contains(&scale) { length * reciprocal(scale) } else { length / scale }
}

/// That of a power of two, found without dividing.
#[inline(always)]
fn reciprocal(scale: f64) -> f64 {
    f64::from_bits((2 * 1f64.to_bits()).wrapping_sub(scale.to_bits()))
}

/// The secular equation of a body, with its unknown measured from the shortest axis's square.
struct SecularEquation<'a> {
    body: &'a Body,
    /// The shortest axis: z, x or y, in that order among equals.
    shortest: usize,
    /// How much each axis's square exceeds the shortest's.
    offsets: [f64; 3],
}

impl<'a> SecularEquation<'a> {
    #[inline(always)]
    fn new(body: &'a Body) -> Self {
        let axes = body.axes;
        let shortest =
            [0, 1].into_iter().fold(2, |least, i| if axes[i] < axes[least] { i } else { least });
        let offsets = axes.map(|axis| (axis - axes[shortest]) * (axis + axes[shortest]));
        Self { body, shortest, offsets }
    }

    #[inline(always)]
    fn normal<L: Lanes>(&self, given: [Real<L>; 3]) -> Normal<L> {
        let (axes, position) = (self.body.axes, self.body.scaled(given.into()).into());
        let (lifted, gains) = self.lifted(given, position);
        let weights = Xyz::from(lifted).scaled_by(Xyz::splat(axes));
        let root = secular_root(weights.into(), splat(self.offsets), 3e-9);
        // Where the root is not next to nothing, the lift is forgotten.
        let tie = root.lt(TINY.sqrt());
        let mut normal = position;
        for i in 0..3 {
            normal[i] = tie.select(lifted[i], position[i]) / (root + self.offsets[i]);
        }

        let level2 = normal[0].mul_add(normal[0], normal[1].squared());
        let (mut meridian, on_axis) = ([normal[0], normal[1]], level2.lt(TINY * TINY));
        if on_axis.any() {
            // These may have underflowed, but the longitude needs only their ratio.
            let size = given[0].abs().max(given[1].abs());
            for i in 0..2 {
                let again = (given[i] + 0.0) / size * tie.select(gains[i], 1.0);
                let again = again / (root + self.offsets[i]);
                meridian[i] = (on_axis & size.gt(0.0)).select(again, meridian[i]);
            }
        }
        let (length, least) = (normal[2].mul_add(normal[2], level2).sqrt(), axes[self.shortest]);
        let height = Real::from(least).mul_add(-least, root) * length * self.body.scale;
        Normal { height, direction: normal.into(), length, level: level2.sqrt(), meridian }
    }

    /// Deep inside, with no part along the shortest axes, the root is 0 and normals tie. So that
    /// part of the position is raised to [`TINY`], in its own direction if it has one.
    /// Also gives the factor that each coordinate gained.
    #[inline(always)]
    fn lifted<L: Lanes>(
        &self,
        given: [Real<L>; 3],
        position: [Real<L>; 3],
    ) -> ([Real<L>; 3], [Real<L>; 3]) {
        let (mut lifted, mut gains, mut size) = (position, [Real::from(1.0); 3], Real::from(0.0));
        for i in 0..3 {
            if self.offsets[i] == 0.0 {
                size = size.max(given[i].abs());
            }
        }
        let least = TINY * self.body.scale;
        let low = size.le(least);
        if low.any() {
            for i in 0..3 {
                if self.offsets[i] == 0.0 {
                    let otherwise = if i == self.shortest { 1.0 } else { 0.0 };
                    let direction = size.gt(0.0).select((given[i] + 0.0) / size, otherwise);
                    lifted[i] = low.select(direction * TINY, position[i]);
                    gains[i] = (low & size.gt(0.0)).select((least / size).min(1e150), 1.0);
                }
            }
        }
        (lifted, gains)
    }
}
