//! Runs a kernel down the columns on one thread.
//!
//! Every lane of a block is computed, valid or not. The few that are invalid or hard are set aside
//! with their inputs, and settled later, so that the hard ones fill whole vectors too.

use std::ops::Range;

use super::{Columns, Kernel, check, single};
use crate::Error;
use crate::lanes::{Backend, Lanes, MAX_WIDTH, Mask, Real, Task, prefetch};

/// Fills the outputs, and returns the first bad element's error.
#[inline]
pub fn sweep<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    columns: &mut Columns<I, O>,
) -> Result<(), Error> {
    let len = columns.len();
    if len == 1 {
        let result = single(backend, kernel, columns.read(0));
        columns.write(0, result.unwrap_or([f64::NAN; O]));
        return result.map(drop);
    }
    let width = backend.width();
    let tail = len % width.bundle;
    let bundled = if tail <= width.vector { len - tail } else { len };
    let mut sweep = Sweep { backend, kernel, columns, aside: None, status: Ok(()) };
    if bundled > 0 {
        backend.run_bundled(Blocks(&mut sweep, 0..bundled));
    }
    if bundled < len {
        backend.run_vector(Blocks(&mut sweep, bundled..len));
    }
    if sweep.aside.is_some() {
        sweep.settle();
    }
    sweep.status
}

const CAPACITY: usize = 2 * MAX_WIDTH;

/// Elements set aside, in order. Their inputs are copied because outputs may overwrite them.
struct Aside<const I: usize> {
    len: usize,
    indices: [usize; CAPACITY],
    inputs: [[f64; CAPACITY]; I],
}

impl<const I: usize> Aside<I> {
    fn put(&mut self, slot: usize, index: usize, inputs: [f64; I]) {
        self.indices[slot] = index;
        for (column, value) in self.inputs.iter_mut().zip(inputs) {
            column[slot] = value;
        }
    }
}

struct Sweep<'a, 'c, K, const I: usize, const O: usize> {
    backend: Backend,
    kernel: &'a K,
    columns: &'a mut Columns<'c, I, O>,
    /// Made on first need, which most short arrays never have.
    aside: Option<Aside<I>>,
    status: Result<(), Error>,
}

impl<K: Kernel<I, O>, const I: usize, const O: usize> Sweep<'_, '_, K, I, O> {
    /// Sets aside the `lanes` of the block at `start`, before its outputs are written.
    #[cold]
    #[inline(never)]
    fn set_aside(&mut self, start: usize, mut lanes: u64) {
        if self.aside.as_ref().is_some_and(|aside| aside.len > CAPACITY - MAX_WIDTH) {
            self.settle();
        }
        let aside = self.aside.get_or_insert_with(|| Aside {
            len: 0,
            indices: [0; CAPACITY],
            inputs: [[0.0; CAPACITY]; I],
        });
        while lanes != 0 {
            let index = start + lanes.trailing_zeros() as usize;
            aside.put(aside.len, index, self.columns.read(index));
            aside.len += 1;
            lanes &= lanes - 1;
        }
    }

    /// Writes the outputs of the elements set aside: NaN if invalid, or else the slow answer.
    #[inline(never)]
    fn settle(&mut self) {
        let Some(aside) = &mut self.aside else { return };
        let mut hard = 0;
        for slot in 0..std::mem::take(&mut aside.len) {
            let (index, inputs) = (aside.indices[slot], aside.inputs.each_ref().map(|c| c[slot]));
            if let Err(error) = check(self.kernel.bounds(), inputs) {
                self.status = self.status.and(Err(error));
                self.columns.write(index, [f64::NAN; O]);
            } else {
                aside.put(hard, index, inputs);
                hard += 1;
            }
        }
        let mut outputs = [[0.0; CAPACITY]; O];
        self.backend.run_vector(Rescue(self.kernel, &aside.inputs, &mut outputs, hard));
        for slot in 0..hard {
            self.columns.write(aside.indices[slot], outputs.each_ref().map(|c| c[slot]));
        }
    }
}

/// The fast path over a range of elements.
struct Blocks<'s, 'a, 'c, K, const I: usize, const O: usize>(
    &'s mut Sweep<'a, 'c, K, I, O>,
    Range<usize>,
);

impl<K: Kernel<I, O>, const I: usize, const O: usize> Task for Blocks<'_, '_, '_, K, I, O> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Self(sweep, range) = self;
        let (kernel, bounds) = (sweep.kernel, sweep.kernel.bounds());
        for start in range.clone().step_by(L::WIDTH) {
            let count = L::WIDTH.min(range.end - start);
            let mut inputs = [Real::from(0.0); I];
            let mut valid = !Mask::none();
            for i in 0..I {
                let values = &sweep.columns.input(i)[start..];
                prefetch::<L>(values);
                inputs[i] = Real::<L>::load(values, count);
                if let Some(bound) = bounds[i] {
                    valid = valid & inputs[i].abs().le(bound.limit);
                }
            }
            let (outputs, hard) = kernel.solve(inputs);
            let aside = hard | !valid;
            if aside.any() {
                sweep.set_aside(start, aside.bits() & ((1 << count) - 1));
            }
            for (o, values) in outputs.into_iter().enumerate() {
                if let Some(output) = sweep.columns.output(o) {
                    prefetch::<L>(&output[start..]);
                    values.store(&mut output[start..], count);
                }
            }
        }
    }
}

/// The slow path over the first so many inputs.
struct Rescue<'a, K, const I: usize, const O: usize>(
    &'a K,
    &'a [[f64; CAPACITY]; I],
    &'a mut [[f64; CAPACITY]; O],
    usize,
);

impl<K: Kernel<I, O>, const I: usize, const O: usize> Task for Rescue<'_, K, I, O> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Self(kernel, inputs, outputs, len) = self;
        for start in (0..len).step_by(L::WIDTH) {
            let mut block = [Real::from(0.0); I];
            for i in 0..I {
                block[i] = Real::<L>::load(&inputs[i][start..], L::WIDTH.min(len - start));
            }
            for (values, output) in kernel.rescue(block).into_iter().zip(outputs.iter_mut()) {
                values.store(&mut output[start..], L::WIDTH);
            }
        }
    }
}
