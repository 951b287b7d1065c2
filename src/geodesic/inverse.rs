//! The inverse problem, away from the antipode.
//!
//! Here the problems of a block are prepared for the [iteration](super::iteration), and their lines are put together.

use std::f64::consts::PI;

use super::guess::BLUR;
use super::iteration::{Iterates, iterate};
use super::{Endpoints, InverseSolution, Series};
use crate::lanes::{Lanes, Mask, Real, SinCos, Slope, Stage, any_of, inlined, stages};

/// Solves an inverse problem, except in the lanes of the mask, which need the antipodal solver.
#[inline(never)]
pub fn solve<L: Lanes>(series: &Series, endpoints: &Endpoints<L>) -> (InverseSolution<L>, Mask<L>) {
    L::enabled(
        #[inline(always)]
        || {
            let (a, mut found) = (series.ellipsoid.a, None);
            let on_sphere = inlined!(|_| endpoints.triangle(endpoints.lambda).arc().arc_length(a));
            Problems {
                count: 1,
                may_touch_pole: true,
                endpoints: inlined!(|_| *endpoints),
                on_sphere,
            }
            .in_stages::<1>(series, inlined!(|_, _: &_, line: &_, _| found = Some(*line)));
            let line: InverseSolution<L> = found.expect("the block has a bundle");
            (line, line.is_hard())
        },
    )
}

/// A block of `count` bundles of inverse problems.
pub struct Problems<S, D> {
    pub count: usize,
    pub may_touch_pole: bool,
    /// Gives bundle `k`. Its latitudes are used in several stages, but its λ₁₂ is stored by the first.
    pub endpoints: S,
    /// Gives its distances on a sphere, which needs no iteration.
    pub on_sphere: D,
}

/// Takes the number of a bundle, its endpoints, its line, and the bearings of that line's triangle. Whatever it leaves
/// unused is never computed. A line may be [hard](InverseSolution::is_hard).
pub trait Finish<L>: FnMut(usize, &Endpoints<L>, &InverseSolution<L>, [Slope<L>; 2]) {}

impl<L, F: FnMut(usize, &Endpoints<L>, &InverseSolution<L>, [Slope<L>; 2])> Finish<L> for F {}

impl<L: Lanes, S: Fn(usize) -> Endpoints<L>, D: Fn(usize) -> Real<L>> Problems<S, D> {
    /// Solves at most `N` bundles, with a copy of the solver if the lanes repay one.
    #[inline(always)]
    pub fn solve<const N: usize>(self, series: &Series, finish: impl Finish<L>) {
        if const { L::FUSED } {
            self.in_stages::<N>(series, finish)
        } else {
            self.apart(series, finish)
        }
    }

    /// Solves one bundle, out of line.
    #[inline(always)]
    pub fn apart(self, series: &Series, mut finish: impl Finish<L>) {
        // This comes first, since a call in the middle of a kernel would send every register to memory.
        let on_sphere = if series.ellipsoid.f == 0.0 { Some((self.on_sphere)(0)) } else { None };
        let endpoints = (self.endpoints)(0);
        let (mut line, hard) = solve(series, &endpoints);
        line.distance = hard.select(f64::NAN, on_sphere.unwrap_or(line.distance));
        finish(0, &endpoints, &line, line.triangle.bearings());
    }

    #[inline(always)]
    fn in_stages<const N: usize>(self, series: &Series, mut finish: impl Finish<L>) {
        let Self { count, may_touch_pole, endpoints: given, on_sphere } = self;
        stages! { k in 0..count <= N;
            let lambda = given(k).lambda;
        }
        // The iteration sees a pole on the other point's meridian, for the reason that `Endpoints::is_on_pole` gives.
        let touches_pole = may_touch_pole && any_of(count, inlined!(|k| given(k).is_on_pole()));
        if touches_pole {
            for (k, lambda) in lambda.iter_mut().enumerate() {
                *lambda = SinCos::select(given(k).is_on_pole(), SinCos::zero(), *lambda);
            }
        }
        let seen = inlined!(|k: usize| Endpoints { lambda: lambda[k], ..given(k) });

        let (mut distances, mut omegas, mut leads) = (Stage::new(), Stage::new(), Stage::new());
        let mut found = Iterates::<L, N> {
            distances: distances.filling(),
            omegas: omegas.filling(),
            leads: leads.filling(),
        };
        if series.ellipsoid.f == 0.0 {
            let distance = inlined!(|k| is_blurred(&seen(k)).select(f64::NAN, on_sphere(k)));
            found.distances.run(0, count, distance);
            found.omegas.run(0, count, inlined!(|k: usize| lambda[k]));
            found.leads.run(0, count, inlined!(|_| Real::from(0.0)));
        } else {
            iterate(series, count, seen, &mut found);
        }
        let (distance, omega, lead) =
            (found.distances.finish(count), found.omegas.finish(count), found.leads.finish(count));

        // The azimuths need a pole's true longitude.
        let endpoints = inlined!(|k| if touches_pole { given(k) } else { seen(k) });
        let triangle = inlined!(|k: usize| {
            let restored = SinCos::select(endpoints(k).is_on_pole(), endpoints(k).lambda, omega[k]);
            endpoints(k).fine_triangle(if touches_pole { restored } else { omega[k] })
        });
        stages! { k in 0..count <= N;
            let bearings = triangle(k).bearings(), split by !touches_pole;
        }
        for k in 0..count {
            let line =
                InverseSolution { distance: distance[k], lead: lead[k], triangle: triangle(k) };
            finish(k, &endpoints(k), &line, bearings[k]);
        }
    }
}

/// Whether it ends too near the antipode for the plain triangle, even on a sphere.
#[inline(always)]
fn is_blurred<L: Lanes>(endpoints: &Endpoints<L>) -> Mask<L> {
    endpoints.cos_sigma(endpoints.lambda).lt(0.5 * (PI * BLUR) * (PI * BLUR) - 1.0)
}
