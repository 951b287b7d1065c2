//! Rhumb lines, which keep one azimuth.
//!
//! Such a line is straight in longitude λ and isometric latitude ψ. With m for the arc of the meridian,
//!
//! ```text
//! tan α = Δλ / Δψ        s = (Δm / Δψ) √(Δψ² + Δλ²)
//! ```
//!
//! Both differences are found from half the difference δ and the mean φ of the latitudes, with no subtraction. So
//! their ratio keeps its digits however nearly east the line runs.

use std::f64::consts::PI;

use crate::angle::Unit;
use crate::array::Quantity::{Azimuth, Latitude, Longitude, Unbounded};
use crate::array::kernels::direct_bounds;
use crate::array::{Columns, Hard, Input, Kernel, Output, Run};
use crate::ellipsoid::Ellipsoid;
use crate::error::{Bound, Error};
use crate::lanes::{
    Angle, Lanes, Mask, Real, SinCos, Slope, cos_of_mean, difference, log_of_excess,
};
use crate::refusal::Refusal;
use crate::solver::Solver;

/// The size at which the terms of a series stop, and the most that a flattening of 0.2 then needs.
const NEGLIGIBLE: f64 = 2e-17;
const MAX_POWERS: usize = 48;
const MAX_WAVES: usize = 20;

/// The rhumb line between two points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rhumb {
    /// Its length.
    pub s: f64,
    /// Its azimuth, which is the same all the way.
    pub azimuth: f64,
}

impl Solver {
    /// The line of constant azimuth between two points. It goes the short way in longitude, or east if the two ways
    /// tie. To or from a pole it is a meridian.
    pub fn rhumb_inverse(
        &self,
        lat1: f64,
        lon1: f64,
        lat2: f64,
        lon2: f64,
    ) -> Result<Rhumb, Error> {
        let kernel = RhumbInverse(&Meridian::new(self));
        let [s, azimuth] = kernel.single(self.executor.backend(), [lat1, lon1, lat2, lon2])?;
        Ok(Rhumb { s, azimuth })
    }

    /// The `[lat2, lon2]` at a distance along a line of constant azimuth. One that passes a pole has no longitude,
    /// and gets [`Error::PastPole`]. So does one that leaves a pole by any way but a meridian.
    pub fn rhumb_direct(
        &self,
        lat1: f64,
        lon1: f64,
        azimuth: f64,
        s: f64,
    ) -> Result<[f64; 2], Error> {
        RhumbDirect(&Meridian::new(self)).single(self.executor.backend(), [lat1, lon1, azimuth, s])
    }

    /// [`Solver::rhumb_inverse`] from `[lat1, lon1, lat2, lon2]` to whichever of `[s, azimuth]` are given.
    pub fn rhumb_inverse_columns(
        &self,
        points: [Input; 4],
        mut outputs: [Option<Output>; 2],
    ) -> Result<(), Error> {
        let columns = &mut Columns::new(&points, &mut outputs, [Unbounded, Azimuth], self.unit)?;
        self.executor.apply(&RhumbInverse(&Meridian::new(self)), columns)
    }

    /// [`Solver::rhumb_direct`] from `[lat1, lon1, azimuth, s]` to whichever of `[lat2, lon2]` are given.
    pub fn rhumb_direct_columns(
        &self,
        lines: [Input; 4],
        mut outputs: [Option<Output>; 2],
    ) -> Result<(), Error> {
        let columns = &mut Columns::new(&lines, &mut outputs, [Latitude, Longitude], self.unit)?;
        self.executor.apply(&RhumbDirect(&Meridian::new(self)), columns)
    }
}

/// The series of a body's meridian.
struct Meridian {
    ellipsoid: Ellipsoid,
    unit: Unit,
    /// m / a = waves₀ φ + Σ wavesₖ sin 2kφ.
    waves: [f64; MAX_WAVES],
    wave_count: usize,
    /// ψ falls short of a sphere's by Σ powersₖ sin²ᵏ⁺¹ φ.
    powers: [f64; MAX_POWERS],
    power_count: usize,
}

/// What lies between two parallels. A line along one is given a tiny width, so that ratios have their limits.
struct Zone<L> {
    /// |Δm| / a and |Δψ|.
    arc: Real<L>,
    isometric: Real<L>,
    /// The cosine of the second latitude.
    cos2: Real<L>,
}

impl Meridian {
    fn new(&Solver { ellipsoid, unit, .. }: &Solver) -> Self {
        // dm / dφ = a (1 − n)² (1 + n) |1 + n exp 2iφ|⁻³, and the binomial series gives each factor of that.
        let (n, e2) = (ellipsoid.f / (2.0 - ellipsoid.f), ellipsoid.e2());
        let (mut terms, mut wave_count) = ([1.0f64; MAX_WAVES], 1);
        while wave_count < MAX_WAVES && (terms[wave_count - 1] * n).abs() > NEGLIGIBLE {
            terms[wave_count] = terms[wave_count - 1] * (-n * (1.0 + 0.5 / wave_count as f64));
            wave_count += 1;
        }
        let (mut waves, less) = ([0.0; MAX_WAVES], n * (1.0 + n * (1.0 - n)));
        for k in 0..wave_count {
            let sum: f64 = (1..wave_count - k).rev().map(|j| terms[j] * terms[j + k]).sum();
            waves[k] = (terms[k] + (sum - less * (terms[k] + sum))) / k.max(1) as f64;
        }

        let (mut powers, mut power_count, mut power) = ([0.0; MAX_POWERS], 0, e2);
        while power_count < MAX_POWERS && power.abs() > NEGLIGIBLE {
            powers[power_count] = power / (2 * power_count + 1) as f64;
            (power_count, power) = (power_count + 1, power * e2);
        }
        Self { ellipsoid, unit, waves, wave_count, powers, power_count }
    }

    /// The latitudes must not be beyond a pole.
    #[inline(always)]
    fn zone<L: Lanes>(&self, lat1: Real<L>, lat2: Real<L>) -> Zone<L> {
        let circle = self.unit.circle();
        let half = ((lat2 - lat1).abs() * 0.5).max(1e-100);
        let delta = SinCos::of_latitude(half, circle);
        let cos = cos_of_mean(lat1, lat2, circle).max(1e-20);
        let cos1 = cos_of_mean(lat1, lat1, circle).max(1e-20);
        let cos2 = cos_of_mean(lat2, lat2, circle).max(1e-20);

        // Δ sin 2kφ is 2 cos 2kφ sin 2kδ, and Chebyshev's recurrence gives both factors.
        let steps = [cos.squared().mul_add(4.0, -2.0), delta.sin.squared().mul_add(-4.0, 2.0)];
        let mut before = [Real::from(1.0), Real::from(0.0)];
        let (mut own, mut waves) = ([steps[0] * 0.5, delta.sin * delta.cos * 4.0], Real::from(0.0));
        for &wave in &self.waves[1..self.wave_count] {
            waves = (own[0] * own[1]).mul_add(wave, waves);
            let next = [steps[0].mul_add(own[0], -before[0]), steps[1].mul_add(own[1], -before[1])];
            (before, own) = (own, next);
        }
        let arc = (half * (2.0 * circle.to_radians)).mul_add(self.waves[0], waves);

        // Each odd power's difference is Δ sin φ times a polynomial, and Clenshaw's recurrence sums those.
        let product = (-cos).mul_add(cos, delta.cos.squared());
        let (squares, product2) = (2.0 - cos1.mul_add(cos1, cos2.squared()), product.squared());
        let (mut sum, mut last) = (Real::from(0.0), Real::from(0.0));
        for &power in self.powers[..self.power_count].iter().rev() {
            (sum, last) = (squares.mul_add(sum, (-product2).mul_add(last, power)), sum);
        }
        let twice = delta.sin + delta.sin;
        let on_sphere = log_of_excess(twice * (cos + delta.sin), cos1 * cos2);
        Zone { arc, isometric: (-twice * cos).mul_add(product.mul_add(last, sum), on_sphere), cos2 }
    }
}

struct RhumbInverse<'a>(&'a Meridian);

impl Kernel<4, 2> for RhumbInverse<'_> {
    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        self.0.unit.pair_bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [lat1, lon1, lat2, lon2]: [Real<L>; 4]) -> ([Real<L>; 2], Mask<L>) {
        let circle = self.0.unit.circle();
        let (lat1, lat2) = (lat1.within(circle.quarter), lat2.within(circle.quarter));
        let east =
            lat1.abs().max(lat2.abs()).lt(circle.quarter).keep(difference(lon2, lon1, circle));
        let east = east.gt(-PI).select(east, -east);
        let Zone { arc, isometric, .. } = self.0.zone(lat1, lat2);
        let north = (lat2 - lat1).abs().gt(0.0).keep(isometric.flip_by(lat2 - lat1));
        let s = north.hypot(east) * (arc / isometric) * self.0.ellipsoid.a;
        // The nudge makes a line of no length point north.
        ([s, Slope::around(east, north + f64::MIN_POSITIVE).azimuth(circle)], Mask::none())
    }
}

/// Its hard lanes are those that it refuses.
struct RhumbDirect<'a>(&'a Meridian);

impl Kernel<4, 2> for RhumbDirect<'_> {
    const GRAIN: usize = 8_192;
    const BUNDLED: bool = false;
    const HARD: Hard = Hard::OneByOne;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 4] {
        direct_bounds(self.0.ellipsoid, self.0.unit)
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, [lat1, lon1, azimuth, s]: [Real<L>; 4]) -> ([Real<L>; 2], Mask<L>) {
        let (meridian @ Meridian { ellipsoid, .. }, circle) = (self.0, self.0.unit.circle());
        let (lat1, e2) = (lat1.within(circle.quarter), ellipsoid.e2());
        let SinCos { sin, cos } = SinCos::of(azimuth, circle);
        let (north, east) = (s / ellipsoid.a * cos, s / ellipsoid.a * sin);

        // Newton's method finds the latitude at which the meridian's arc is the northing.
        let mut lat2 =
            north.mul_add(circle.from_radians / meridian.waves[0], lat1).within(circle.quarter);
        let mut steps_left = if ellipsoid.f.abs() < 0.004 { 3 } else { 7 };
        let (zone, lack) = loop {
            let zone = meridian.zone(lat1, lat2);
            let lack = north - zone.arc.flip_by(lat2 - lat1);
            if steps_left == 0 {
                break (zone, lack);
            }
            let w2 = zone.cos2.squared().mul_add(e2, 1.0 - e2);
            let step = lack * w2 * w2.sqrt() * (circle.from_radians / (1.0 - e2));
            // Along a parallel the zone's tiny width is no reason to move.
            let step = lack.abs().gt(1e-90).keep(step);
            (lat2, steps_left) = ((lat2 + step).within(circle.quarter), steps_left - 1);
        };
        let from_pole = Real::from(circle.quarter).le(lat1.abs());
        let spirals = from_pole & sin.abs().gt(1e-15) & s.abs().gt(0.0);
        let change = (!from_pole).keep(east * (zone.isometric / zone.arc));
        let lon2 =
            Angle::zero().plus(change).wrapped_from(lon1, circle).within(2.0 * circle.quarter);
        ([lat2, lon2], spirals | lack.abs().gt(4e-15))
    }

    fn solve_alone(&self, [.., s]: [f64; 4]) -> Result<[f64; 2], Refusal> {
        Err(Refusal::of(Error::PastPole, 3, s))
    }
}
