//! Runs a kernel down some arrays on one thread.
//!
//! Every lane of a block is computed, valid or not. The few that are invalid or hard are set aside
//! and finished later, so that the hard ones fill whole vectors too. There is no code for a partial
//! bundle: an element's bits do not depend on its place, so the last bundle overlaps the one before.

use std::array;
use std::hint::black_box;
use std::ops::Range;

use arrayvec::ArrayVec;

use super::{Hard, Kernel, Run, splat};
use crate::error::{Bound, Error};
use crate::lanes::{
    ArrayBlock, Backend, Block, Lanes, MAX_VECTOR, MAX_WIDTH, Mask, Real, Task, prefetch,
};
use crate::refusal::{Refusal, check};

/// The most elements that go through a kernel's stages together.
const MAX_BLOCK: usize = 4 * MAX_WIDTH;
/// An ordinary latitude is within this share of its bound, which is a little beyond the pole.
const ORDINARY: f64 = 0.99999;

/// Arrays for results. Those that are `None` are not wanted.
pub type Outputs<'a, const O: usize> = [Option<&'a mut [f64]>; O];

/// Fills the outputs, of which there must be some, and refuses the first bad element.
#[inline]
pub(super) fn sweep<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    inputs: [&[f64]; I],
    outputs: Outputs<O>,
) -> Result<(), Refusal> {
    if inputs[0].len() < backend.width().vector {
        padded(backend, kernel, inputs, outputs)
    } else {
        Sweep::new(backend, kernel, inputs, outputs).run()
    }
}

/// The slow path for the first `count` lanes. The others must be valid too.
#[cold]
#[inline]
pub(super) fn rescued<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    inputs: &[[f64; MAX_WIDTH]; I],
    count: usize,
) -> [[f64; MAX_WIDTH]; O] {
    // A constant, so that other kernels have no code for it.
    if const { !matches!(K::HARD, Hard::Together) } {
        [[f64::NAN; MAX_WIDTH]; O]
    } else if count > backend.width().vector {
        backend.run_bundled(Rescue(kernel, inputs, count))
    } else {
        backend.run_vector(Rescue(kernel, inputs, count))
    }
}

/// Fewer elements than a vector has lanes. The spare lanes repeat the last, and so add no work.
#[inline]
fn padded<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    inputs: [&[f64]; I],
    mut outputs: Outputs<O>,
) -> Result<(), Refusal> {
    let (len, width) = (inputs[0].len(), backend.width().vector);
    let (mut given, mut found) = ([[0.0; MAX_VECTOR]; I], [[0.0; MAX_VECTOR]; O]);
    let places = &[0, 1, 2, 3, 4, 5, 6, 7][..len];
    gather(&inputs, places, &mut given, width);
    let inputs = array::from_fn(|i| &given[i][..width]);
    let status =
        Sweep::new(backend, kernel, inputs, found.each_mut().map(|o| Some(&mut o[..]))).run();
    scatter(&found, places, &mut outputs);
    status
}

#[inline(always)]
pub(super) fn read<const I: usize>(inputs: &[&[f64]; I], index: usize) -> [f64; I] {
    array::from_fn(|i| inputs[i][index])
}

#[inline(always)]
pub(super) fn write<const O: usize>(outputs: &mut Outputs<O>, index: usize, values: [f64; O]) {
    for (output, value) in outputs.iter_mut().zip(values) {
        if let Some(output) = output {
            output[index] = value;
        }
    }
}

/// Fills so many lanes of each vector from some places of its input, and then with the last of those.
#[inline(never)]
fn gather<const N: usize>(
    inputs: &[&[f64]],
    places: &[usize],
    vectors: &mut [[f64; N]],
    lanes: usize,
) {
    for (vector, input) in vectors.iter_mut().zip(inputs) {
        for (lane, value) in vector[..lanes].iter_mut().enumerate() {
            *value = input[places[lane.min(places.len() - 1)]];
        }
    }
}

/// Puts the lanes of each vector at some places of its output.
#[inline(never)]
fn scatter<const N: usize>(
    vectors: &[[f64; N]],
    places: &[usize],
    outputs: &mut [Option<&mut [f64]>],
) {
    for (vector, output) in vectors.iter().zip(outputs) {
        if let Some(output) = output {
            places.iter().zip(vector).for_each(|(&place, &value)| output[place] = value);
        }
    }
}

struct Sweep<'a, 'o, K, const I: usize, const O: usize> {
    backend: Backend,
    kernel: &'a K,
    inputs: [&'a [f64]; I],
    outputs: Outputs<'o, O>,
    /// The valid elements that wait for the slow path.
    hard: ArrayVec<usize, { MAX_BLOCK + MAX_WIDTH }>,
    status: Result<(), Refusal>,
}

impl<'a, 'o, K: Kernel<I, O>, const I: usize, const O: usize> Sweep<'a, 'o, K, I, O> {
    #[inline(always)]
    fn new(
        backend: Backend,
        kernel: &'a K,
        inputs: [&'a [f64]; I],
        outputs: Outputs<'o, O>,
    ) -> Self {
        Self { backend, kernel, inputs, outputs, hard: ArrayVec::new(), status: Ok(()) }
    }

    /// There must be a vector's worth of elements at least.
    #[inline(never)]
    fn run(&mut self) -> Result<(), Refusal> {
        let (len, backend) = (self.inputs[0].len(), self.backend);
        let width = backend.width();
        let bundle = if const { K::STAGED } { width.staged } else { width.bundle };
        let (tail, mut bundled) = (len % bundle, 0);
        if const { K::BUNDLED } && len >= bundle {
            // A block that is under way takes one more bundle in less time than a lone vector needs.
            let is_tail_lone = tail <= width.vector && (!K::STAGED || len < 2 * bundle);
            bundled = if is_tail_lone { len - tail } else { len };
        }
        // The fast path pauses for the slow one, so that their large frames are never on the stack together.
        let mut start = 0;
        while start < len {
            start = if const { !K::BUNDLED } || start >= bundled {
                backend.run_vector(Blocks(self, start..len))
            } else {
                backend.run_bundled(Blocks(self, start..bundled))
            };
            let enough = if start < len { width.bundle } else { 1 };
            while const { matches!(K::HARD, Hard::Together) } && self.hard.len() >= enough {
                self.rescue();
            }
        }
        self.status
    }

    /// Replaces what the fast path wrote for the `lanes` of the block at `start`.
    #[cold]
    #[inline]
    fn set_aside(&mut self, start: usize, mut lanes: u64) {
        while lanes != 0 {
            let index = start + lanes.trailing_zeros() as usize;
            lanes &= lanes - 1;
            let element = read(&self.inputs, index);
            let valid = check(self.kernel.bounds(), element);
            if valid.is_err() || K::HARD != Hard::Together {
                let result = valid.and_then(|()| self.kernel.solve_alone(element));
                if let Err(refusal) = result {
                    self.status = self.status.and(Err(refusal.after(index)));
                }
                write(&mut self.outputs, index, result.unwrap_or([f64::NAN; O]));
                continue;
            }
            self.hard.push(index);
        }
    }

    #[cold]
    #[inline]
    fn rescue(&mut self) {
        let left = self.hard.len().saturating_sub(self.backend.width().bundle);
        let hard = &self.hard[left..];
        let mut inputs = [[0.0; MAX_WIDTH]; I];
        gather(&self.inputs, hard, &mut inputs, self.backend.width().bundle);
        scatter(&rescued(self.backend, self.kernel, &inputs, hard.len()), hard, &mut self.outputs);
        self.hard.truncate(left);
    }
}

/// The fast path over a range of elements. It gives the place at which it stopped, which is the
/// end unless a bundle of hard lanes is waiting.
struct Blocks<'s, 'a, 'o, K, const I: usize, const O: usize>(
    &'s mut Sweep<'a, 'o, K, I, O>,
    Range<usize>,
);

impl<K: Kernel<I, O>, const I: usize, const O: usize> Task for Blocks<'_, '_, '_, K, I, O> {
    type Output = usize;
    type Module = K;
    const UNFUSED: bool = K::UNFUSED;
    const STAGED: bool = K::STAGED;

    #[inline(always)]
    fn run<L: Lanes>(self) -> usize {
        // Lone vectors are too few for stages, and without multiply-add the work itself is the cost.
        if const { L::WIDTH == 1 } {
            self.one_by_one()
        } else if const { !K::STAGED || !L::IS_BUNDLE || !L::FUSED } {
            self.in_blocks::<L, 1>()
        } else if const { L::WIDTH == 16 } {
            self.in_blocks::<L, { MAX_BLOCK / 16 }>()
        } else {
            self.in_blocks::<L, { MAX_BLOCK / 8 }>()
        }
    }
}

impl<K: Kernel<I, O>, const I: usize, const O: usize> Blocks<'_, '_, '_, K, I, O> {
    /// With one lane, the single call's code serves.
    #[inline(always)]
    fn one_by_one(self) -> usize {
        let Self(sweep, range) = self;
        for index in range.clone() {
            let element = read(&sweep.inputs, index);
            let (found, is_hard) = sweep.kernel.attempt(Backend::SCALAR, element);
            write(&mut sweep.outputs, index, found);
            if is_hard || check(sweep.kernel.bounds(), element).is_err() {
                black_box(Sweep::set_aside as fn(_, _, _))(&mut *sweep, index, 1u64);
                if sweep.hard.len() >= sweep.backend.width().bundle {
                    return index + 1;
                }
            }
        }
        range.end
    }

    /// With blocks of at most `N` bundles.
    #[inline(always)]
    fn in_blocks<L: Lanes, const N: usize>(self) -> usize {
        let Self(sweep, Range { mut start, end }) = self;
        let (whole, bounds) =
            (ArrayBlock::<L, I, N>::new(sweep.inputs, end), sweep.kernel.bounds());
        while start < end {
            let mut block = whole.at(start);
            let (mut aside, mut any) = (screen(&mut block, &bounds), 0);
            sweep.kernel.solve_each::<L, N>(
                block,
                #[inline(always)]
                |k, results, hard| {
                    aside[k] |= hard.bits();
                    any |= aside[k];
                    store(results, &mut sweep.outputs, block.place(k));
                },
            );
            let done = block.place(block.count() - 1) + L::WIDTH;
            if any != 0 {
                for (k, &lanes) in aside.iter().enumerate().filter(|(_, lanes)| **lanes != 0) {
                    // Through a pointer, so that it is not inlined among the kernel's registers.
                    black_box(Sweep::set_aside as fn(_, _, _))(&mut *sweep, block.place(k), lanes);
                }
                if sweep.hard.len() >= sweep.backend.width().bundle {
                    return done;
                }
            }
            // From the second block on, the first input is read in whole cache lines.
            let misfit = sweep.inputs[0][done..].as_ptr().addr() / size_of::<f64>() % MAX_VECTOR;
            let realign = N * L::WIDTH > MAX_VECTOR && start == 0 && end > 32 * N * L::WIDTH;
            start = done - if realign { misfit } else { 0 };
        }
        end
    }
}

/// The invalid lanes of each bundle. A block of several also learns whether it is ordinary.
#[inline(always)]
fn screen<L: Lanes, const I: usize, const N: usize>(
    block: &mut ArrayBlock<L, I, N>,
    bounds: &[Bound; I],
) -> [u64; N] {
    let mut lanes = [0; N];
    if N == 1 {
        for i in 0..I {
            prefetch(block.values(i, 0));
        }
        // Pinned here, or the inputs would be kept on the stack for a check after the kernel.
        return [black_box(invalid(block.inputs(0), bounds)); N];
    }
    block.is_ordinary = is_ordinary(*block, bounds);
    if !block.is_ordinary {
        for k in 0..block.count() {
            lanes[k] = invalid(block.inputs(k), bounds);
        }
    }
    lanes
}

/// Whether every input is well within its bound. Only a latitude is ever near that, so for the others the sum of
/// their squares will do.
#[inline(always)]
fn is_ordinary<L: Lanes, const I: usize>(block: impl Block<L, I>, bounds: &[Bound; I]) -> bool {
    let (mut holds, mut squares) = (!Mask::none(), splat::<L, I>([0.0; I]));
    for k in 0..block.count() {
        let inputs = block.inputs(k);
        for i in 0..I {
            let x = inputs[i];
            if bounds[i].error == Error::BadLatitude {
                holds = holds & x.abs().lt(bounds[i].limit * ORDINARY);
            } else {
                squares[i] = x.mul_add(x, squares[i]);
            }
        }
    }
    for i in 0..I {
        if bounds[i].error != Error::BadLatitude && !bounds[i].is_none() {
            holds = holds & squares[i].lt(bounds[i].limit * bounds[i].limit);
        }
    }
    !(!holds).any()
}

/// The lanes that have an input out of bounds.
#[inline(always)]
fn invalid<L: Lanes, const I: usize>(inputs: [Real<L>; I], bounds: &[Bound; I]) -> u64 {
    let mut is_valid = !Mask::none();
    for i in 0..I {
        if !bounds[i].is_none() {
            is_valid = is_valid & inputs[i].abs().le(bounds[i].limit);
        }
    }
    (!is_valid).bits()
}

#[inline(always)]
fn store<L: Lanes, const O: usize>(results: [Real<L>; O], outputs: &mut Outputs<O>, first: usize) {
    for (result, output) in results.iter().zip(outputs) {
        if let Some(output) = output {
            prefetch(&output[first..first + L::WIDTH]);
            result.store(&mut output[first..first + L::WIDTH]);
        }
    }
}

/// The slow path over so many lanes, which fit one vector or bundle unless that has a single lane.
struct Rescue<'a, K, const I: usize, const O: usize>(&'a K, &'a [[f64; MAX_WIDTH]; I], usize);

impl<K: Kernel<I, O>, const I: usize, const O: usize> Task for Rescue<'_, K, I, O> {
    type Output = [[f64; MAX_WIDTH]; O];
    type Module = K;
    const UNFUSED: bool = K::UNFUSED;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let Self(kernel, given, count) = self;
        let mut outputs = [[0.0; MAX_WIDTH]; O];
        for first in 0..if L::WIDTH == 1 { count } else { 1 } {
            let mut inputs = [Real::<L>::from(0.0); I];
            for (input, values) in inputs.iter_mut().zip(given) {
                *input = Real::load(&values[first..]);
            }
            for (result, output) in kernel.rescue(inputs).iter().zip(&mut outputs) {
                result.store(&mut output[first..]);
            }
        }
        outputs
    }
}
