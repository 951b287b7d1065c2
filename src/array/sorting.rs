//! Brings together the elements that take the same method.
//!
//! A bundle of short and long lines computes both methods, and in a network some degrees wide nearly
//! every bundle has both. So the misplaced elements of each chunk change places, and their results change
//! back. Bits do not depend on places, so this changes none.

use std::array;
use std::ops::Range;

use super::sweep::{Outputs, sweep_easy, sweep_in_order, sweep_rest};
use super::{Kernel, Room};
use crate::error::Error;
use crate::lanes::{Backend, Circle, Lanes, MAX_VECTOR, Real, Task};

/// Whole bundles on every back end. One bundle of each chunk is still mixed.
const CHUNK: usize = 288;
/// The elements whose kinds fill a word. If a word's worth is all of one kind, so probably is the
/// stretch that it begins, and an array of one kind pays almost nothing.
pub const WORD: usize = 64;
const STRETCH: usize = 4 * CHUNK;
/// Sorting costs about as much as two mixed bundles, in each of which the kind changes twice.
const WORTH_SORTING: u32 = 5;

/// A bit for each element of a chunk, which is set if it is short.
type Kinds = [u64; CHUNK.div_ceil(WORD)];

#[inline(never)]
pub fn sweep<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    (widest, circle): (f64, &Circle),
    inputs: [&[f64]; I],
    mut outputs: Outputs<O>,
) -> Result<(), Error> {
    let (len, widest, turn) = (inputs[0].len(), widest * circle.from_radians, 4.0 * circle.quarter);
    let part = |range: Range<usize>| inputs.map(|input| &input[range.clone()]);
    // Elements before `done` are finished. Those from there to `start` wait, to be swept together.
    let (mut done, mut start, mut status) = (0, 0, Ok(()));
    while start + WORD <= len {
        let chunk = start..start + CHUNK.min((len - start) / MAX_VECTOR * MAX_VECTOR);
        let is_probe = start == 0 || done < start;
        let kinds = backend.run_vector(Classify {
            kernel,
            inputs: part(chunk.clone()),
            widest,
            turn,
            is_probe,
        });
        if kinds.into_iter().map(changes).sum::<u32>() < WORTH_SORTING {
            start += STRETCH;
            continue;
        }
        if done < start {
            status = status.and(sweep_in_order(
                backend,
                kernel,
                part(done..start),
                part_of(&mut outputs, done..start),
            ));
        }
        (done, start) = (chunk.end, chunk.end);
        // Bad and hard elements come afterwards: in the caller's order, and with the copies off the stack.
        let own = part(chunk.clone());
        if !sorted(backend, kernel, own, part_of(&mut outputs, chunk.clone()), kinds) {
            status = status.and(sweep_rest(backend, kernel, own, part_of(&mut outputs, chunk)));
        }
    }
    status.and(sweep_in_order(backend, kernel, part(done..len), part_of(&mut outputs, done..len)))
}

#[inline(always)]
fn part_of<'a, const O: usize>(outputs: &'a mut Outputs<O>, range: Range<usize>) -> Outputs<'a, O> {
    outputs.each_mut().map(|output| output.as_mut().map(|all| &mut all[range.clone()]))
}

/// How often the kind changes, round a word.
#[inline(always)]
fn changes(bits: u64) -> u32 {
    (bits ^ bits.rotate_left(1)).count_ones()
}

/// [`sweep_easy`] for a chunk, with its short elements first.
#[inline(never)]
fn sorted<K: Kernel<I, O>, const I: usize, const O: usize>(
    backend: Backend,
    kernel: &K,
    inputs: [&[f64]; I],
    mut outputs: Outputs<O>,
    kinds: Kinds,
) -> bool {
    let short = kinds.iter().map(|bits| bits.count_ones() as usize).sum::<usize>();
    // The long elements among the first `short`, and then as many short ones among the rest.
    let (mut misplaced, mut count) = ([0u16; CHUNK], 0);
    for (first, bits) in (0..).step_by(WORD).zip(kinds) {
        let mut bits = bits ^ !u64::MAX.unbounded_shl(short.saturating_sub(first) as u32);
        while bits != 0 {
            misplaced[count] = (first + bits.trailing_zeros() as usize) as u16;
            (bits, count) = (bits & (bits - 1), count + 1);
        }
    }
    let (early, late) = misplaced[..count].split_at(count / 2);
    let exchange = |values: &mut [f64]| {
        early.iter().zip(late).for_each(|(&one, &other)| values.swap(one.into(), other.into()));
    };

    let (mut room, len) = (Room::<{ 5 * CHUNK }>::new(), inputs[0].len());
    for (i, input) in inputs.into_iter().enumerate() {
        let _ = room.try_extend_from_slice(input);
        exchange(&mut room[i * len..]);
    }
    let copies = array::from_fn(|i| &room[i * len..][..len]);
    let is_finished = sweep_easy(backend, kernel, copies, part_of(&mut outputs, 0..len));
    outputs.into_iter().flatten().for_each(exchange);
    is_finished
}

/// Finds which elements seem short. There must be whole vectors of them.
struct Classify<'a, K, const I: usize, const O: usize> {
    kernel: &'a K,
    inputs: [&'a [f64]; I],
    /// In the inputs' unit.
    widest: f64,
    turn: f64,
    /// Whether to stop after a first word of one kind.
    is_probe: bool,
}

impl<K: Kernel<I, O>, const I: usize, const O: usize> Task for Classify<'_, K, I, O> {
    type Output = Kinds;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Kinds {
        let Self { kernel, mut inputs, widest, turn, is_probe } = self;
        let (len, per_turn, mut kinds) = (inputs[0].len(), 1.0 / turn, Kinds::default());
        // With one length, one test keeps every load in bounds.
        for input in &mut inputs {
            *input = &input[..len];
        }
        for word in 0..kinds.len() {
            let (mut start, mut bits) = (WORD * word, 0);
            while start + L::WIDTH <= len.min(WORD * (word + 1)) {
                let mut lanes = [Real::<L>::from(0.0); I];
                for i in 0..I {
                    lanes[i] = Real::load(&inputs[i][start..start + L::WIDTH]);
                }
                let [rise, run] = kernel.changes(lanes);
                let run = run.round_product(per_turn).mul_add(-turn, run);
                bits |= rise.abs().max(run.abs()).lt(widest).bits() << (start % WORD);
                start += L::WIDTH;
            }
            kinds[word] = bits;
            if is_probe && word == 0 && changes(bits) == 0 {
                break;
            }
        }
        kinds
    }
}
