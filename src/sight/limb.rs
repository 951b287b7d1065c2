//! The body's outline as one position sees it.

use crate::frame::body::Body;
use crate::lanes::Xyz;

pub type Vec3 = Xyz<f64>;

/// The cone of the directions that meet the body. Over its semiaxes the body is the unit sphere.
pub struct Limb {
    per_axis: Vec3,
    /// The position, over the semiaxes.
    from: Vec3,
}

impl Limb {
    /// From a position above the surface.
    pub fn new(body: &Body, at: Vec3) -> Option<Self> {
        let per_axis = Xyz::splat(body.axes.map(f64::recip));
        let from = at.scaled_by(per_axis);
        (from.dot(from).0 > 1.0).then_some(Self { per_axis, from })
    }

    /// From any other, whose horizon is its limb.
    pub fn horizon(body: &Body, at: Vec3) -> Self {
        let up = body.normal_through(at).direction.normalised().0;
        Self { per_axis: Xyz::splat([1.0; 3]), from: up }
    }

    /// A bilinear form, which for one direction twice is positive if its line meets the body.
    pub fn form(&self, one: Vec3, other: Vec3) -> f64 {
        let [one, other] = [one, other].map(|each| each.scaled_by(self.per_axis));
        (one.dot(other) - self.from.cross(one).dot(self.from.cross(other))).0
    }

    /// Positive for a direction that goes down, and linear in it.
    pub fn descent(&self, direction: Vec3) -> f64 {
        -self.from.dot(direction.scaled_by(self.per_axis)).0
    }

    /// Whether the end of this vector is nearer than the limb.
    pub fn is_beyond(&self, way: Vec3) -> bool {
        let way = way.scaled_by(self.per_axis);
        way.dot(way).0 < self.from.dot(self.from).0 - 1.0
    }

    /// The normal where a direction first meets the body, or where it touches.
    pub fn normal_at(&self, direction: Vec3, touches: bool) -> Vec3 {
        let way = direction.scaled_by(self.per_axis).normalised().0;
        let closest = way.cross(self.from.cross(way));
        let depth = if touches { 0.0.into() } else { (1.0 - closest.dot(closest)).max(0.0) };
        closest.moved(-depth.sqrt(), way).scaled_by(self.per_axis).unsigned_zeros()
    }

    /// The direction of a point of the limb. As `t` goes from −1 to 1 they span the half that faces `toward`.
    pub fn point(&self, body: &Body, toward: Vec3, t: f64) -> Vec3 {
        let (up, distance) = self.from.normalised();
        let [facing, aside] = across(up, toward.scaled_by(self.per_axis));
        let outward = facing.times(1.0 - t * t).plus(aside.times(2.0 * t));
        let drop = (distance.squared() - 1.0).sqrt() * (1.0 + t * t);
        outward.moved(-drop, up).scaled_by(Xyz::splat(body.axes)).normalised().0
    }
}

/// Two unit vectors across an axis, which come before it in right-handed order. The first leans `toward` a vector.
pub fn across(axis: Vec3, toward: Vec3) -> [Vec3; 2] {
    let ways = [toward.normalised().0, Xyz::splat([0.0, 0.0, 1.0]), Xyz::splat([1.0, 0.0, 0.0])];
    let mut sides = ways.into_iter().map(|way| axis.cross(way));
    let side = sides.find(|side| side.dot(*side).0 > 1e-26).unwrap_or(axis);
    let first = side.cross(axis).normalised().0;
    [first, axis.cross(first)]
}
