//! The iteration of the inverse problem.
//!
//! The unknown is the lead ω₁₂ − λ₁₂, which must equal sin α₀ times the lag integral. A guess and
//! one turn usually reach round-off on the Earth, because each step is of third order and the last one
//! corrects the distance without being evaluated. Flatter bodies take more turns.
//!
//! Every step treats the two points alike, so exchanging them changes only signs, which rounding ignores.

use std::f64::consts::PI;
use std::mem;

use super::side::{Arc, Side};
use super::spreading::omega_per_lambda;
use super::{Series, Span, guess};
use crate::lanes::{Filling, Lanes, Marks, Mask, Real, SinCos, Slope, Stage, inlined, stages};

/// Turns after which a lane goes to the antipodal solver instead.
const PATIENCE: usize = 5;
const ROUND_OFF: f64 = 5e-17;

/// What the turns find for each bundle. All is NaN in a lane that needs the antipodal solver. They are three
/// stages, so that one which nobody reads is not run.
pub struct Found<'s, L, const N: usize> {
    pub distances: Filling<'s, Real<L>, N>,
    pub omegas: Filling<'s, SinCos<L>, N>,
    pub leads: Filling<'s, Real<L>, N>,
}

/// Gives `count` bundles a turn, and then those that need more.
#[inline(always)]
pub fn take_turns<L: Lanes, const N: usize>(
    series: &Series,
    count: usize,
    span: impl Fn(usize) -> Span<L>,
    found: &mut Found<L, N>,
) {
    let mut guesses = Stage::<_, N>::new();
    let tried = guess::leads(series, &mut guesses, count, &span);
    let (mut turn, mut now, mut next) = (1, Marks::<N>::all(count), Marks::default());
    while let Some((first, count)) = now.take_run() {
        let series = &series.for_turn();
        let (span, tried) = (inlined!(|k| span(first + k)), &mut tried[first..][..count]);
        stages! { k in 0..count <= N;
            let omega = span(k).lambda.plus_small(tried[k], 1.2 * PI * series.most_flattening()),
                split by series.is_round();
            let side = Side::new(&span(k), omega[k]);
            let slope = side[k].slope();
            let arc = Arc::new(&side[k], slope[k]);
            let miss = Miss::new(series, &span(k), &side[k], &arc[k], tried[k]),
                split by series.is_round();
        }
        let step = inlined!(|k: usize| Step::new(series, &side[k], slope[k], &arc[k], &miss[k]));
        let mut pending = Marks::<N>::default();
        let distance = inlined!(|k| {
            pending.mark(k, step(k).is_pending.any());
            step(k).distance
        });
        found.distances.run(first, count, distance);
        found.omegas.run(first, count, inlined!(|k: usize| omega[k].plus_tiny(step(k).change)));
        found.leads.run(first, count, inlined!(|k: usize| tried[k] + step(k).change));

        for k in pending {
            // A finished lane keeps its lead, and so repeats its last turn exactly. NaN is never pending.
            let lead = if turn < PATIENCE { tried[k] + step(k).change } else { f64::NAN.into() };
            tried[k] = step(k).is_pending.select(lead, tried[k]);
            next.mark(first + k, true);
        }
        if now.is_empty() {
            (turn, now) = (turn + 1, mem::take(&mut next));
        }
    }
}

/// What the moments say of a side.
#[derive(Clone, Copy)]
struct Miss<L> {
    /// The longitude by which the line falls short of the second point, and dω/dλ.
    longitude: Real<L>,
    gain: Real<L>,
    /// (s / a − σ) / sin σ.
    length: Real<L>,
    /// z′₁ z′₂.
    slopes: Real<L>,
}

impl<L: Lanes> Miss<L> {
    #[inline(always)]
    fn new(series: &Series, span: &Span<L>, side: &Side<L>, arc: &Arc<L>, lead: Real<L>) -> Self {
        let ends = side.ends(span, arc);
        let integrals = series.integrate(&ends, arc.ratio);
        Self {
            longitude: side.east.mul_add(integrals.lag, -lead),
            gain: omega_per_lambda(series, &ends, integrals.focus),
            length: integrals.length,
            slopes: ends.slopes(),
        }
    }
}

/// Halley's step.
struct Step<L: Lanes> {
    /// To be added to the lead.
    change: Real<L>,
    /// After that change.
    distance: Real<L>,
    /// Whether the error then left could exceed round-off.
    is_pending: Mask<L>,
}

impl<L: Lanes> Step<L> {
    #[inline(always)]
    fn new(series: &Series, side: &Side<L>, slope: Slope<L>, arc: &Arc<L>, miss: &Miss<L>) -> Self {
        let (a, f) = (series.ellipsoid.a, series.ellipsoid.f);
        let (&Side { sigma: SinCos { sin, cos }, east }, &Arc { ratio, per_sin, .. }) = (side, arc);
        let &Miss { longitude, gain, length, slopes } = miss;
        let (newton, sigma) = (longitude * gain, ratio * sin);
        let relative2 = (newton * per_sin).squared();

        // ½ f sin α₀ sin σ times this is −½ sin² σ d²λ/dω², to order f.
        let shortening = (-ratio).mul_add(cos, 1.0);
        let bend = (3.0 * slopes).mul_add(shortening, -(sigma * sin * side.q(arc)));

        // ds/dλ = a sin α₀, taken halfway through the change.
        let mean_east = (0.5 * slopes).mul_add(newton, east);
        let excess = mean_east.mul_add(longitude * per_sin, length.mul_add(sin, arc.excess));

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
