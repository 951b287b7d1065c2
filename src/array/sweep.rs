//! Runs a kernel down some arrays on one thread.
//!
//! Every lane of a block is computed, valid or not. The few that are invalid or hard are set aside
//! and finished later, so that the hard ones fill whole vectors too. There is no code for a partial
//! block: an element's bits do not depend on its place, so the last block overlaps the one before.

use std::array;
use std::hint::black_box;
use std::ops::Range;

use arrayvec::ArrayVec;

use super::{Hard, Kernel, check, splat};
use crate::error::Error;
use crate::lanes::{Backend, Lanes, MAX_VECTOR, MAX_WIDTH, Mask, Real, Task, prefetch};

/// Arrays for results. Those that are `None` are not wanted.
pub type Outputs<'a, const O: usize> = [Option<&'a mut [f64]>; O];

/// Solves one element. Out of line, the arguments and results would be copied in ways that stall the processor.
#[inline(always)]
pub(super) fn single<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    inputs: [f64; I],
) -> Result<[f64; O], Error> {
    check(kernel.bounds(), inputs)?;
    match (backend.run_single(Single(kernel, &inputs)), K::HARD) {
        ((_, true), Hard::Together) => Ok(rescued_alone(backend, kernel, inputs)),
        ((_, true), Hard::OneByOne) => kernel.solve_alone(inputs),
        ((outputs, _), _) => Ok(outputs),
    }
}

/// Fills the outputs, with the elements where they are.
pub(super) fn sweep_in_order<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    inputs: [&[f64]; I],
    mut outputs: Outputs<O>,
) -> Result<(), Error> {
    let len = inputs[0].len();
    let backend = backend.suited_to(len);
    match len {
        0 => Ok(()),
        1 => {
            let result = single(backend, kernel, read(&inputs, 0));
            write(&mut outputs, 0, result.unwrap_or([f64::NAN; O]));
            result.map(drop)
        }
        _ if len < backend.width().vector => padded(backend, kernel, inputs, outputs),
        _ => Sweep::new(backend, kernel, inputs, outputs).run(),
    }
}

/// The fast path alone, for a vector's worth of elements at least. Says whether it finished them all:
/// the others get NaN.
#[inline(always)]
pub(super) fn sweep_easy<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    inputs: [&[f64]; I],
    outputs: Outputs<O>,
) -> bool {
    Sweep { rescues: false, ..Sweep::new(backend, kernel, inputs, outputs) }.run().is_ok()
}

/// Solves by itself each element that has NaN, and returns the first bad one's error.
#[inline(never)]
pub(super) fn sweep_rest<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    inputs: [&[f64]; I],
    mut outputs: Outputs<O>,
) -> Result<(), Error> {
    let mut status = Ok(());
    for index in 0..inputs[0].len() {
        if outputs.iter().flatten().next().is_none_or(|output| output[index].is_nan()) {
            let result = single(backend, kernel, read(&inputs, index));
            write(&mut outputs, index, result.unwrap_or([f64::NAN; O]));
            status = status.and(result.map(drop));
        }
    }
    status
}

/// The fast path for one element, and whether it is hard.
pub(super) struct Single<'a, K, const I: usize, const O: usize>(pub &'a K, pub &'a [f64; I]);

impl<K: Kernel<I, O>, const I: usize, const O: usize> Task for Single<'_, K, I, O> {
    type Output = ([f64; O], bool);

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let (outputs, hard) = self.0.solve(splat::<L, I>(*self.1));
        let mut values = [0.0; O];
        for o in 0..O {
            values[o] = outputs[o].lane(0);
        }
        (values, hard.any())
    }
}

#[cold]
#[inline(never)]
fn rescued_alone<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    inputs: [f64; I],
) -> [f64; O] {
    rescued(backend.suited_to(1), kernel, &inputs.map(|x| [x; MAX_WIDTH]), 1).map(|lanes| lanes[0])
}

/// The slow path for the first `count` lanes. The others must be valid too.
#[cold]
#[inline]
fn rescued<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    inputs: &[[f64; MAX_WIDTH]; I],
    count: usize,
) -> [[f64; MAX_WIDTH]; O] {
    // A constant, so that other kernels have no code for it.
    if const { !matches!(K::HARD, Hard::Together) } {
        [[f64::NAN; MAX_WIDTH]; O]
    } else if count > backend.width().vector {
        backend.run_bundled(Rescue(kernel, inputs))
    } else {
        backend.run_vector(Rescue(kernel, inputs))
    }
}

/// Fewer elements than a vector has lanes. The spare lanes repeat the last, and so add no work.
#[inline]
fn padded<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    inputs: [&[f64]; I],
    mut outputs: Outputs<O>,
) -> Result<(), Error> {
    let (len, width) = (inputs[0].len(), backend.width().vector);
    let given = gather::<I, MAX_VECTOR>(&inputs, |lane| lane.min(len - 1));
    let mut found = [[0.0; MAX_VECTOR]; O];
    let inputs = array::from_fn(|i| &given[i][..width]);
    let status =
        Sweep::new(backend, kernel, inputs, found.each_mut().map(|o| Some(&mut o[..]))).run();
    for index in 0..len {
        write(&mut outputs, index, array::from_fn(|o| found[o][index]));
    }
    status
}

#[inline(always)]
fn read<const I: usize>(inputs: &[&[f64]; I], index: usize) -> [f64; I] {
    array::from_fn(|i| inputs[i][index])
}

#[inline(always)]
fn write<const O: usize>(outputs: &mut Outputs<O>, index: usize, values: [f64; O]) {
    for (output, value) in outputs.iter_mut().zip(values) {
        if let Some(output) = output {
            output[index] = value;
        }
    }
}

/// `N` lanes of each input, which come from the elements that `index_of` names.
#[inline(always)]
fn gather<const I: usize, const N: usize>(
    inputs: &[&[f64]; I],
    index_of: impl Fn(usize) -> usize,
) -> [[f64; N]; I] {
    let mut vectors = [[0.0; N]; I];
    for lane in 0..N {
        for (vector, value) in vectors.iter_mut().zip(read(inputs, index_of(lane))) {
            vector[lane] = value;
        }
    }
    vectors
}

struct Sweep<'a, 'o, K, const I: usize, const O: usize> {
    backend: Backend,
    kernel: &'a K,
    inputs: [&'a [f64]; I],
    outputs: Outputs<'o, O>,
    /// The valid elements that wait for the slow path.
    hard: ArrayVec<usize, { 2 * MAX_WIDTH }>,
    status: Result<(), Error>,
    /// If not, a hard element is refused.
    rescues: bool,
}

impl<'a, 'o, K: Kernel<I, O>, const I: usize, const O: usize> Sweep<'a, 'o, K, I, O> {
    #[inline(always)]
    fn new(
        backend: Backend,
        kernel: &'a K,
        inputs: [&'a [f64]; I],
        outputs: Outputs<'o, O>,
    ) -> Self {
        Self {
            backend,
            kernel,
            inputs,
            outputs,
            hard: ArrayVec::new(),
            status: Ok(()),
            rescues: true,
        }
    }

    /// There must be a vector's worth of elements at least.
    #[inline]
    fn run(&mut self) -> Result<(), Error> {
        let (len, backend) = (self.inputs[0].len(), self.backend);
        let width = backend.width();
        let tail = len % width.bundle;
        let mut bundled = 0;
        if const { K::BUNDLED } && len >= width.bundle {
            bundled = if tail <= width.vector { len - tail } else { len };
        }
        // The fast path pauses for the slow one, so that their large frames are never on the stack together.
        let mut start = 0;
        while start < len {
            start = if const { K::BUNDLED } && start < bundled {
                backend.run_bundled(Blocks(self, start..bundled))
            } else {
                backend.run_vector(Blocks(self, start..len))
            };
            while self.hard.len() >= if start < len { width.bundle } else { 1 } {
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
            if valid.is_err() || K::HARD != Hard::Together || !self.rescues {
                let result = valid.and_then(|()| self.kernel.solve_alone(element));
                self.status = self.status.and(result.map(drop));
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
        let inputs = gather(&self.inputs, |lane| hard[lane.min(hard.len() - 1)]);
        let found = rescued(self.backend, self.kernel, &inputs, hard.len());
        for (lane, &index) in hard.iter().enumerate() {
            write(&mut self.outputs, index, array::from_fn(|o| found[o][lane]));
        }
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
    const UNFUSED: bool = !matches!(K::HARD, Hard::OneByOne);

    #[inline(always)]
    fn run<L: Lanes>(self) -> usize {
        let Self(sweep, Range { mut start, end }) = self;
        let (kernel, bounds) = (sweep.kernel, sweep.kernel.bounds());
        while start < end {
            start = start.min(end - L::WIDTH);
            let block = start..start + L::WIDTH;
            let mut inputs = [Real::<L>::from(0.0); I];
            let mut valid = !Mask::none();
            for i in 0..I {
                inputs[i] = Real::load(prefetch(&sweep.inputs[i][block.clone()]));
                if !bounds[i].is_none() {
                    valid = valid & inputs[i].abs().le(bounds[i].limit);
                }
            }
            // Pinned here, or the inputs would be kept on the stack for a check after the kernel.
            let invalid = black_box((!valid).bits());
            let (results, hard) = kernel.solve(inputs);
            for (result, output) in results.iter().zip(&mut sweep.outputs) {
                if let Some(output) = output {
                    prefetch(&output[block.clone()]);
                    result.store(&mut output[block.clone()]);
                }
            }
            let aside = hard.bits() | invalid;
            if aside != 0 {
                // Through a pointer, so that it is not inlined among the kernel's registers.
                black_box(Sweep::set_aside as fn(_, _, _))(&mut *sweep, start, aside);
                if sweep.hard.len() >= sweep.backend.width().bundle {
                    return block.end;
                }
            }
            // From the second block on, the first input is read in whole cache lines.
            let misfit =
                sweep.inputs[0][block.end..].as_ptr().addr() / size_of::<f64>() % MAX_VECTOR;
            let realign = L::WIDTH > MAX_VECTOR && start == 0 && end > 32 * L::WIDTH;
            start = block.end - if realign { misfit } else { 0 };
        }
        end
    }
}

/// The slow path over one vector or bundle.
struct Rescue<'a, K, const I: usize, const O: usize>(&'a K, &'a [[f64; MAX_WIDTH]; I]);

impl<K: Kernel<I, O>, const I: usize, const O: usize> Task for Rescue<'_, K, I, O> {
    type Output = [[f64; MAX_WIDTH]; O];
    const UNFUSED: bool = true;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let mut inputs = [Real::<L>::from(0.0); I];
        for (input, values) in inputs.iter_mut().zip(self.1) {
            *input = Real::load(values);
        }
        let mut outputs = [[0.0; MAX_WIDTH]; O];
        for (result, output) in self.0.rescue(inputs).iter().zip(&mut outputs) {
            result.store(output);
        }
        outputs
    }
}
