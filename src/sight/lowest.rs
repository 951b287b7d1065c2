//! The point of least height on a segment.
//!
//! Seen along a line, the body's silhouette is an ellipse, and the line is a point. The normal from that
//! ellipse to that point is the normal at the line's lowest point, so one conversion in a plane finds
//! it, with no search. Height is convex along the line, so beyond the segment the nearer end is lowest.
//! Only a line that passes below the creases is searched.

use crate::array::Quantity::{Latitude, Longitude, Unbounded};
use crate::array::{Columns, Hard, Input, Kernel, Output, Run};
use crate::error::{Bound, Error};
use crate::frame::body::Body;
use crate::frame::cartesian::{Cartesian, Triaxial};
use crate::geodesic::{SeriesRoot, TINY, secular_root};
use crate::lanes::{Lanes, Mask, Real, SinCos, Xyz};
use crate::solver::Solver;

/// They take the body's diameter down to rounding.
const HALVINGS: usize = 54;

/// The point of a segment whose height is least.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lowest {
    /// Its distance from the first end.
    pub range: f64,
    /// Its latitude.
    pub lat: f64,
    /// Its longitude.
    pub lon: f64,
    /// Its height: negative below the surface.
    pub h: f64,
}

impl Triaxial {
    /// The point of least geodetic height on a segment. An end comes with the bits of [`Triaxial::to_geodetic`].
    #[inline]
    pub fn lowest_point(
        &self,
        [x1, y1, z1]: Cartesian,
        [x2, y2, z2]: Cartesian,
    ) -> Result<Lowest, Error> {
        let [range, lat, lon, h] =
            LowestKernel(self).single(self.executor.backend(), [x1, y1, z1, x2, y2, z2])?;
        Ok(Lowest { range, lat, lon, h })
    }

    /// [`Triaxial::lowest_point`] from `[x1, y1, z1, x2, y2, z2]` to whichever of `[range, lat, lon, h]` are given.
    pub fn lowest_point_columns(
        &self,
        ends: [Input; 6],
        mut outputs: [Option<Output>; 4],
    ) -> Result<(), Error> {
        let quantities = [Unbounded, Latitude, Longitude, Unbounded];
        self.executor.apply(
            &LowestKernel(self),
            &mut Columns::new(&ends, &mut outputs, quantities, self.unit)?,
        )
    }
}

impl Solver {
    /// As [`Triaxial::lowest_point`].
    #[inline]
    pub fn lowest_point(&self, first: Cartesian, second: Cartesian) -> Result<Lowest, Error> {
        self.triaxial().lowest_point(first, second)
    }

    /// As [`Triaxial::lowest_point_columns`].
    pub fn lowest_point_columns(
        &self,
        ends: [Input; 6],
        outputs: [Option<Output>; 4],
    ) -> Result<(), Error> {
        self.triaxial().lowest_point_columns(ends, outputs)
    }
}

/// From the two ends to (range, lat, lon, h).
struct LowestKernel<'a>(&'a Triaxial);

impl Kernel<6, 4> for LowestKernel<'_> {
    const GRAIN: usize = 16_384;
    const HARD: Hard = Hard::Together;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 6] {
        [self.0.body.length_bound(); 6]
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, ends: [Real<L>; 6]) -> ([Real<L>; 4], Mask<L>) {
        let (body, segment) = (&self.0.body, Sightline::new(&self.0.body, ends));
        let (beyond_centre, is_deep) =
            Silhouette::along(body, segment.direction).lowest(body, &segment);
        (self.point_at(&segment, beyond_centre), is_deep)
    }

    /// Bisects on the slope.
    #[inline(always)]
    fn rescue<L: Lanes>(&self, ends: [Real<L>; 6]) -> [Real<L>; 4] {
        let (body, segment) = (&self.0.body.reduced(), Sightline::new(&self.0.body, ends));
        let (mut beyond_centre, mut step) = (Real::from(0.0), body.extremes()[1]);
        for _ in 0..HALVINGS {
            let normal =
                body.normal_by_iteration(segment.closest.moved(beyond_centre, segment.direction));
            step *= 0.5;
            beyond_centre =
                beyond_centre + normal.direction.dot(segment.direction).gt(0.0).select(-step, step);
        }
        self.point_at(&segment, beyond_centre)
    }
}

impl LowestKernel<'_> {
    /// The point of the segment that is nearest to one of its line.
    #[inline(always)]
    fn point_at<L: Lanes>(&self, segment: &Sightline<L>, beyond_centre: Real<L>) -> [Real<L>; 4] {
        let (Triaxial { body, unit, .. }, [first, second]) = (self.0, segment.ends);
        let [start, end] = segment.beyond_centre;
        let (is_first, is_second) =
            (beyond_centre.le(start) | segment.length.le(0.0), end.le(beyond_centre));
        let range = is_second.select(segment.length, (beyond_centre - start).min(segment.length));
        let inside = segment.closest.moved(beyond_centre, segment.direction).times(body.scale);
        let normal = body.normal_through(Xyz::select(
            is_first,
            first,
            Xyz::select(is_second, second, inside),
        ));
        let [lat, lon] = normal.angles(unit.circle());
        [(!is_first).keep(range * body.scale), lat, lon, normal.height]
    }
}

struct Sightline<L> {
    /// As they were given. The other lengths are over the body's scale.
    ends: [Xyz<L>; 2],
    direction: Xyz<L>,
    length: Real<L>,
    /// The point of its line that is closest to the centre, and how far beyond that each end is.
    closest: Xyz<L>,
    beyond_centre: [Real<L>; 2],
}

impl<L: Lanes> Sightline<L> {
    #[inline(always)]
    fn new(body: &Body, [x1, y1, z1, x2, y2, z2]: [Real<L>; 6]) -> Self {
        let ends = [Xyz::from([x1, y1, z1]), Xyz::from([x2, y2, z2])];
        let (first, second) = (body.scaled(ends[0]), body.scaled(ends[1]));
        let (direction, length) = second.minus(first).normalised();
        // From the nearer end, so that a distant one, such as a star, costs no digits.
        let beyond_centre @ [start, end] = [first.dot(direction), second.dot(direction)];
        let is_second = end.abs().lt(start.abs());
        let closest =
            Xyz::select(is_second, second, first).moved(-is_second.select(end, start), direction);
        Self { ends, direction, length, closest, beyond_centre }
    }
}

/// The ellipse that a body shows along a direction.
struct Silhouette<L> {
    /// The directions of its longer and shorter axes.
    axes: [Xyz<L>; 2],
    /// The square of the shorter semiaxis, and what that of the longer has more.
    shorter: Real<L>,
    offset: Real<L>,
}

impl<L: Lanes> Silhouette<L> {
    #[inline(always)]
    fn along(body: &Body, direction: Xyz<L>) -> Self {
        let ([a, b, c], level) =
            (body.axes, direction.x.mul_add(direction.x, direction.y.squared()));
        let (is_aslant, per_level) = (level.gt(TINY * TINY), 1.0 / level.sqrt());
        let across = [
            is_aslant.select(-direction.y * per_level, 1.0),
            is_aslant.keep(direction.x * per_level),
            0.0.into(),
        ];
        let (across, up) = (Xyz::from(across), direction.cross(across.into()));
        if a == b && c <= a {
            let offset = level * ((a - c) * (a + c));
            let shorter = direction.z.squared().mul_add((a - c) * (a + c), c * c);
            return Self { axes: [across, up], shorter, offset };
        }
        // Its axes are the eigenvectors of the body's matrix in that plane.
        let squares = Xyz::splat([a * a, b * b, c * c]);
        let (wide, tall) = (across.scaled_by(squares).dot(across), up.scaled_by(squares).dot(up));
        let (half, skew) = ((wide - tall) * 0.5, across.scaled_by(squares).dot(up));
        let radius = half.hypot(skew);
        let (larger, is_tall) = ((half.abs() + radius).max(TINY), half.lt(0.0));
        let per_length = 1.0 / larger.hypot(skew);
        let rotation = SinCos {
            sin: is_tall.select(larger, skew) * per_length,
            cos: is_tall.select(skew, larger) * per_length,
        };
        // Their product needs no subtraction, so a thin body's shorter one keeps its digits.
        let areas = direction.scaled_by(Xyz::splat([b * c, a * c, a * b]));
        Self {
            axes: [
                across.times(rotation.cos).moved(rotation.sin, up),
                up.times(rotation.cos).moved(-rotation.sin, across),
            ],
            shorter: areas.dot(areas) / (wide + tall).mul_add(0.5, radius),
            offset: radius * 2.0,
        }
    }

    /// How far the line's lowest point is beyond its closest to the centre, and whether it may be below
    /// the creases, where that is wrong.
    #[inline(always)]
    fn lowest(&self, body: &Body, segment: &Sightline<L>) -> (Real<L>, Mask<L>) {
        let Self { axes: [long, short], shorter, offset } = *self;
        let (x, y, longer) =
            (segment.closest.dot(long), segment.closest.dot(short), shorter + offset);
        let weights = [x.squared() * longer, y.squared() * shorter];
        let series = SeriesRoot::new(weights, offset);
        let (mut root, holds) = (
            series.norm.mul_add(series.excess[1], series.norm),
            series.holds & series.norm.gt(TINY),
        );
        if (!holds).any() {
            root = holds.select(
                root,
                secular_root([weights[0].sqrt(), weights[1].sqrt()], [offset, 0.0.into()], 3e-9),
            );
        }
        // The foot of the normal n is Σ aᵢ² nᵢ, and the line passes over it.
        let [a, b, c] = body.axes;
        let normal = long.times(x / (root + offset)).moved(y / root, short);
        let beyond_centre = normal
            .scaled_by(Xyz::splat([0.0, (b - a) * (b + a), (c - a) * (c + a)]))
            .dot(segment.direction);
        // The height is (root − shorter) |n|, and |n|² is at least 1 / longer.
        let (sunk, limit) =
            ((shorter - root).max(0.0).squared(), 0.99 * body.crease() * body.crease());
        let is_deep = (sunk * normal.dot(normal)).gt(limit) | sunk.gt(longer * limit);
        // No lowest point is farther along than this, so a segment beyond it is lowest at an end.
        let ([least, greatest], [start, end]) = (body.extremes(), segment.beyond_centre);
        let reach = (greatest - least) * (greatest + least) / least;
        (beyond_centre, is_deep & start.lt(reach) & end.gt(-reach))
    }
}
