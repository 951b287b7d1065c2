//! The iteration of the inverse problem.
//!
//! The unknown is the lead ω₁₂ − λ₁₂, which must equal sin α₀ times the longitude integral. A guess and
//! one iteration usually reach round-off on the Earth, because each step is of third order and the last one
//! corrects the distance without being evaluated. Flatter bodies take more iterations.
//!
//! Every step treats the two points alike, so exchanging them changes only signs, which rounding ignores.

use std::f64::consts::PI;
use std::mem;

use super::miss::Miss;
use super::side::{Side, SideLength};
use super::spreading::omega_per_lambda;
use super::{Endpoints, Series, guess};
use crate::lanes::{Filling, Lanes, Marks, Mask, Real, SinCos, Slope, Stage, inlined, stages};

/// Iterations after which a lane goes to the antipodal solver instead.
const MAX_ITERATIONS: usize = 5;
const ROUND_OFF: f64 = 5e-17;

/// What the iterations find for each bundle. All is NaN in a lane that needs the antipodal solver. They are three
/// stages, so that one which nobody reads is not run.
pub struct Iterates<'s, L, const N: usize> {
    pub distances: Filling<'s, Real<L>, N>,
    pub omegas: Filling<'s, SinCos<L>, N>,
    pub leads: Filling<'s, Real<L>, N>,
}

/// Gives `count` bundles one iteration, and then goes on with those that need more.
#[inline(always)]
pub fn iterate<L: Lanes, const N: usize>(
    series: &Series,
    count: usize,
    endpoints: impl Fn(usize) -> Endpoints<L>,
    found: &mut Iterates<L, N>,
) {
    let mut guesses = Stage::<_, N>::new();
    let tried = guess::leads(series, &mut guesses, count, &endpoints);
    let (mut iteration, mut now, mut next) = (1, Marks::<N>::all(count), Marks::default());
    while let Some((first, count)) = now.take_run() {
        let series = &series.for_iteration();
        let (endpoints, tried) = (inlined!(|k| endpoints(first + k)), &mut tried[first..][..count]);
        stages! { k in 0..count <= N;
            let omega = endpoints(k).lambda.plus_small(tried[k], 1.2 * PI * series.most_flattening()),
                split by series.is_round();
            let side = Side::new(&endpoints(k), omega[k]);
            let slope = side[k].slope();
            let arc = SideLength::new(&side[k], slope[k]);
            let trial = Trial::new(series, &endpoints(k), &side[k], &arc[k], tried[k]),
                split by series.is_round();
        }
        let step =
            inlined!(|k: usize| HalleyStep::new(series, &side[k], slope[k], &arc[k], &trial[k]));
        let mut pending = Marks::<N>::default();
        let distance = inlined!(|k| {
            pending.mark(k, step(k).is_pending.any());
            step(k).distance
        });
        found.distances.run(first, count, distance);
        found.omegas.run(first, count, inlined!(|k: usize| omega[k].plus_tiny(step(k).change)));
        found.leads.run(first, count, inlined!(|k: usize| tried[k] + step(k).change));

        for k in pending {
            // A finished lane keeps its lead, and so repeats its last iteration exactly. NaN is never pending.
            let lead = if iteration < MAX_ITERATIONS {
                tried[k] + step(k).change
            } else {
                f64::NAN.into()
            };
            tried[k] = step(k).is_pending.select(lead, tried[k]);
            next.mark(first + k, true);
        }
        if now.is_empty() {
            (iteration, now) = (iteration + 1, mem::take(&mut next));
        }
    }
}

/// What the moments say of a trial lead.
#[derive(Clone, Copy)]
struct Trial<L> {
    miss: Miss<L>,
    /// dω/dλ.
    gain: Real<L>,
}

impl<L: Lanes> Trial<L> {
    #[inline(always)]
    fn new(
        series: &Series,
        endpoints: &Endpoints<L>,
        side: &Side<L>,
        arc: &SideLength<L>,
        lead: Real<L>,
    ) -> Self {
        let limits = side.limits(endpoints, arc);
        let integrals = series.integrate(&limits, arc.ratio);
        Self {
            miss: Miss::new(side, &limits, &integrals, lead),
            gain: omega_per_lambda(series, &limits, integrals.inner_spread),
        }
    }
}

/// Halley's step.
struct HalleyStep<L: Lanes> {
    /// To be added to the lead.
    change: Real<L>,
    /// After that change.
    distance: Real<L>,
    /// Whether the error then left could exceed round-off.
    is_pending: Mask<L>,
}

impl<L: Lanes> HalleyStep<L> {
    #[inline(always)]
    fn new(
        series: &Series,
        side: &Side<L>,
        slope: Slope<L>,
        arc: &SideLength<L>,
        &Trial { miss, gain }: &Trial<L>,
    ) -> Self {
        let (a, f) = (series.ellipsoid.a, series.ellipsoid.f);
        let (&Side { sigma: SinCos { sin, cos }, east }, &SideLength { ratio, per_sin, .. }) =
            (side, arc);
        let (newton, sigma) = (miss.lambda * gain, ratio * sin);
        let relative2 = (newton * per_sin).squared();

        // ½ f sin α₀ sin σ times this is −½ sin² σ d²λ/dω², to order f.
        let shortening = (-ratio).mul_add(cos, 1.0);
        let bend = (3.0 * miss.dz_product).mul_add(shortening, -(sigma * sin * side.q(arc)));

        let excess = miss.corrected_length(side, arc, newton, arc.excess);

        // What is left is about (f² σ² / 2 + |δ|) δ² / sin² σ: the first part because the bend is
        // only good to order f, the second from the terms of third order.
        let left = sigma.squared().mul_add(0.5 * f * f, newton.abs()) * relative2;
        Self {
            change: (bend * (east * (0.5 * f))).mul_add(gain * relative2, newton),
            // Rounding could take the shortest lines below 0.
            distance: slope.with(excess).arc_length(a).abs(),
            is_pending: left.gt(ROUND_OFF),
        }
    }
}
