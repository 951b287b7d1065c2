//! Gives each element of a call to one of two kernels: a quick one for short lines, or the general one.
//!
//! Which it gets depends on that element alone. Where one kind prevails its kernel runs over all, and the rare
//! others are solved again. Otherwise a copy of the inputs is parted in two, by exchanges that are then undone
//! in the outputs.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::{array, iter};

use super::columns::{Scratch, Work, columns};
use super::sweep::Outputs;
use super::{Kernel, Run};
use crate::lanes::{Backend, Lanes, MAX_VECTOR, Mask, Real, Task, prefetch_line};
use crate::refusal::Refusal;

/// The most elements that are parted at a time, and the most that one kernel is given on trust.
const PARTED: usize = 384;
const TRUSTED: usize = 8 * PARTED;
/// A kind is rare if under one element in so many is of it.
const RARE: usize = 128;
/// So many short lines are few, however small the call.
const FEW: usize = 16;
/// The most elements that are solved again at a time.
const GATHERED: usize = 48;

/// Tells which elements are short lines.
pub trait Sieve<const I: usize>: Copy {
    /// Whether this body has any.
    fn suits(self) -> bool;

    /// It fails for every invalid element, which the general kernel is left to refuse. Must be `#[inline(always)]`.
    fn test<L: Lanes>(self) -> impl Fn([Real<L>; I]) -> Mask<L>;

    /// A quicker test for one element, which every short line passes.
    fn may_be_short(self, inputs: [f64; I]) -> bool;

    /// A length that no short line has, if the kernels' first output is a length. The quick kernel must then give
    /// NaN for any other line.
    #[inline(always)]
    fn too_long(self) -> Option<f64> {
        None
    }
}

/// A kernel's sweep, and the call's elements as it takes them.
struct Way<'a, const I: usize, const O: usize>(&'a Work<'a, I, O>, [&'a [f64]; I]);

/// It expects the next elements to be like the last. That is only a guess, so the pieces and the threads of a call
/// share one.
pub struct Sorter {
    pub backend: Backend,
    /// Whether the stack has room for a copy of a part.
    may_part: bool,
    /// Whether the last were short, and for how many elements the other kind has been rare.
    were_short: AtomicBool,
    run: AtomicUsize,
}

impl Sorter {
    #[inline(always)]
    pub fn new(backend: Backend) -> Self {
        Self { backend, may_part: true, were_short: false.into(), run: 0.into() }
    }

    /// For a caller that is deep in its stack.
    #[inline(always)]
    pub fn frugal(backend: Backend) -> Self {
        Self { may_part: false, ..Self::new(backend) }
    }

    /// Fills the outputs, and refuses the first bad element. Each kernel comes with the elements as it takes them.
    #[inline(always)]
    pub fn sweep<const I: usize, const J: usize, const O: usize>(
        &self,
        sieve: impl Sieve<J>,
        (quick, sifted): (&impl Kernel<J, O>, [&[f64]; J]),
        (general, inputs): (&impl Kernel<I, O>, [&[f64]; I]),
        outputs: Outputs<O>,
    ) -> Result<(), Refusal> {
        let backend = self.backend;
        let len = inputs[0].len();
        let word = if sieve.suits() { self.sift_few(sieve, &sifted) } else { Some(0) };
        match word.map(|word| word.count_ones() as usize) {
            Some(0) => general.sweep(backend, inputs, outputs),
            Some(count) if count == len => quick.sweep(backend, sifted, outputs),
            _ => {
                let short = Way(&|some, outputs| quick.sweep(backend, some, outputs), sifted);
                let long = Way(&|some, outputs| general.sweep(backend, some, outputs), inputs);
                match word {
                    Some(word) => solve_few(&short, &long, word, outputs),
                    None => self.sweep_in_parts(sieve, short, long, outputs),
                }
            }
        }
    }

    /// A bit for each short line, if the elements are so few that one word holds them. Such a call has no time for a sweep.
    #[inline(always)]
    fn sift_few<const J: usize>(&self, sieve: impl Sieve<J>, inputs: &[&[f64]; J]) -> Option<u64> {
        let (len, mut word) = (Some(inputs[0].len()).filter(|&len| len <= 64)?, [0]);
        if len > MAX_VECTOR
            || (0..len).any(|at| sieve.may_be_short(array::from_fn(|i| inputs[i][at])))
        {
            self.backend.suited_to(len).run_vector(Sift(sieve, inputs, None, &mut word));
        }
        Some(word[0])
    }

    #[inline(never)]
    fn sweep_in_parts<const I: usize, const J: usize, const O: usize>(
        &self,
        sieve: impl Sieve<J>,
        short: Way<J, O>,
        long: Way<I, O>,
        mut outputs: Outputs<O>,
    ) -> Result<(), Refusal> {
        let (total, mut start, mut status) = (short.1[0].len(), 0, Ok(()));
        let last @ (mut were_short, mut run) =
            (self.were_short.load(Relaxed), self.run.load(Relaxed));
        while start < total {
            // A kernel asks memory for its inputs in good time, and the sieve cannot. So if it can, a kernel goes first.
            let is_trusted = run >= PARTED;
            let len = (run / PARTED * PARTED).clamp(PARTED, TRUSTED).min(total - start);
            let (short, long) = (short.part(start, len), long.part(start, len));
            let mut own = part(&mut outputs, start, len);
            let mut solved = match (is_trusted, were_short) {
                (false, _) => Ok(()),
                (true, true) => short.solve(&mut own),
                (true, false) => long.solve(&mut own),
            };
            let lengths = own[0].as_deref().filter(|_| is_trusted);
            let mut words = [0; TRUSTED / 64];
            let words = &mut words[..len.div_ceil(64)];
            let count = self.backend.suited_to(len).run_vector(Sift(
                sieve,
                &short.1,
                lengths.zip(Some(were_short)),
                words,
            ));
            let (are_short, others) = (2 * count > len, count.min(len - count));
            if is_trusted && (are_short != were_short || others > 4 * len / RARE) {
                run = 0;
                continue;
            }
            // The general kernel can take short lines too, so a few of those are not worth parting.
            let goes_over_all =
                is_trusted || others == 0 || count <= FEW.max(len / 12) || !self.may_part;
            let is_quick = are_short && (is_trusted || others == 0 || count > FEW);
            if !goes_over_all {
                solved = solve_parted(&short, &long, words, len - count, &mut own);
            } else if !is_trusted {
                solved = if is_quick { short.solve(&mut own) } else { long.solve(&mut own) };
            }
            if goes_over_all && others > 0 {
                solved = solved.and(if is_quick {
                    long.solve_again(places(words, false, len), &mut own)
                } else {
                    short.solve_again(places(words, true, len), &mut own)
                });
            }
            let is_alike = others <= len / RARE && (run == 0 || are_short == were_short);
            (were_short, run) = (are_short, if is_alike { TRUSTED.min(run + len) } else { 0 });
            status = status.and(solved.map_err(|refusal| refusal.after(start)));
            start += len;
        }
        if (were_short, run) != last {
            self.were_short.store(were_short, Relaxed);
            self.run.store(run, Relaxed);
        }
        status
    }
}

#[inline(always)]
fn part<'p, const O: usize>(
    outputs: &'p mut Outputs<O>,
    start: usize,
    len: usize,
) -> Outputs<'p, O> {
    outputs.each_mut().map(|output| Some(&mut output.as_mut()?[start..][..len]))
}

impl<const I: usize, const O: usize> Way<'_, I, O> {
    #[inline(always)]
    fn part(&self, start: usize, len: usize) -> Self {
        Self(self.0, array::from_fn(|i| &self.1[i][start..][..len]))
    }

    #[inline(always)]
    fn solve(&self, outputs: &mut Outputs<O>) -> Result<(), Refusal> {
        self.0(self.1, outputs.each_mut().map(|output| output.as_deref_mut()))
    }

    /// Solves the elements at some places, in place of what the other kernel wrote.
    #[inline(never)]
    fn solve_again(
        &self,
        mut places: impl Iterator<Item = usize>,
        outputs: &mut Outputs<O>,
    ) -> Result<(), Refusal> {
        const { assert!(I + O <= 9) };
        let (mut some, mut scratch) = ([0; GATHERED], Scratch::<{ 9 * GATHERED }>::new());
        let mut status = Ok(());
        loop {
            let len = some.iter_mut().zip(&mut places).map(|(slot, place)| *slot = place).count();
            scratch.clear();
            let [all] = columns(&mut scratch, (I + O) * len);
            let (copies, mut rest) = all.split_at_mut(I * len);
            for (copy, input) in copies.chunks_exact_mut(len.max(1)).zip(self.1) {
                copy.iter_mut().zip(&some).for_each(|(value, &place)| *value = input[place]);
            }
            let given = array::from_fn(|i| &copies[i * len..][..len]);
            let mut found: [_; O] =
                array::from_fn(|_| rest.split_off_mut(..len).unwrap_or_default());
            let solved = self.0(given, found.each_mut().map(|found| Some(&mut **found)));
            status =
                status.and(solved.map_err(|bad| Refusal { element: some[bad.element], ..bad }));
            for (output, found) in outputs.iter_mut().zip(found) {
                if let Some(output) = output {
                    some.iter().zip(found).for_each(|(&place, value)| output[place] = *value);
                }
            }
            if len < GATHERED {
                return status;
            }
        }
    }

    /// Solves so many elements from `start` on, once the first place of each pair has the second's inputs.
    #[inline(never)]
    fn solve_moved(
        &self,
        start: usize,
        len: usize,
        [to, from]: [&[u16]; 2],
        outputs: &mut Outputs<O>,
    ) -> Result<(), Refusal> {
        let mut scratch = Scratch::<{ 4 * PARTED }>::new();
        for input in self.1 {
            assert!(scratch.try_extend_from_slice(&input[start..][..len]).is_ok());
        }
        let (mut rest, all) = (&mut scratch[..], self.1[0].len());
        let copies: [_; I] =
            array::from_fn(|_| &mut rest.split_off_mut(..len).unwrap_or_default()[..len]);
        let inputs = self.1.map(|input| &input[..all]);
        for (&to, &from) in to.iter().zip(from) {
            for i in 0..I {
                copies[i][usize::from(to) - start] = inputs[i][usize::from(from)];
            }
        }
        self.0(copies.map(|copy| &*copy), part(outputs, start, len))
    }
}

/// Solves the few elements of one word, which has a bit for each short line.
#[inline(never)]
fn solve_few<const I: usize, const J: usize, const O: usize>(
    short: &Way<J, O>,
    long: &Way<I, O>,
    word: u64,
    mut outputs: Outputs<O>,
) -> Result<(), Refusal> {
    let len = long.1[0].len();
    // The general kernel can take short lines too, so it skips them only if that saves it much.
    let solved = if word.count_ones() as usize <= (len / 4).max(3) {
        long.solve(&mut outputs)
    } else {
        long.solve_again(places(&[word], false, len), &mut outputs)
    };
    solved.and(short.solve_again(places(&[word], true, len), &mut outputs))
}

/// Has the long lines in front, where so many of them end, and the short ones behind.
#[inline(never)]
fn solve_parted<const I: usize, const J: usize, const O: usize>(
    short: &Way<J, O>,
    long: &Way<I, O>,
    words: &[u64],
    end: usize,
    outputs: &mut Outputs<O>,
) -> Result<(), Refusal> {
    let (len, mut strays, mut counts) = (long.1[0].len(), [[0; PARTED / 2]; 2], [0; 2]);
    for (first, &word) in (0..).step_by(64).zip(words) {
        let below = |place: usize| !u64::MAX.unbounded_shl(place.saturating_sub(first) as u32);
        for (side, mut bits) in
            [word & below(end), !word & !below(end) & below(len)].into_iter().enumerate()
        {
            while bits != 0 {
                strays[side][counts[side]] = (first as u32 + bits.trailing_zeros()) as u16;
                (bits, counts[side]) = (bits & (bits - 1), counts[side] + 1);
            }
        }
    }
    let (in_front, behind) = (&strays[0][..counts[0]], &strays[1][..counts[0]]);
    let solved = long.solve_moved(0, end, [in_front, behind], outputs).and(short.solve_moved(
        end,
        len - end,
        [behind, in_front],
        outputs,
    ));
    for output in outputs.iter_mut().flatten() {
        in_front.iter().zip(behind).for_each(|(&i, &j)| output.swap(i.into(), j.into()));
    }
    // The exchanges may have changed which bad element is first.
    solved.or_else(|_| long.solve(&mut [const { None }; O]))
}

/// Those of the first `end` places whose bits are set, or are not.
#[inline(always)]
fn places(words: &[u64], are_set: bool, end: usize) -> impl Iterator<Item = usize> {
    let word_at = move |index: usize| if are_set { words[index] } else { !words[index] };
    let (mut index, mut word) = (0, word_at(0));
    iter::from_fn(move || {
        while word == 0 {
            index += 1;
            word = (64 * index < end).then(|| word_at(index))?;
        }
        let place = 64 * index + word.trailing_zeros() as usize;
        word &= word - 1;
        (place < end).then_some(place)
    })
}

/// Sets a bit for each short line, and counts them. It may have the lengths from one kernel, and whether that
/// was the quick one. They show at a glance that most words are all of its kind.
struct Sift<'a, S, const I: usize>(S, &'a [&'a [f64]; I], Option<(&'a [f64], bool)>, &'a mut [u64]);

impl<S: Sieve<I>, const I: usize> Task for Sift<'_, S, I> {
    type Output = usize;
    type Module = S;

    #[inline(always)]
    fn run<L: Lanes>(self) -> usize {
        let Self(sieve, inputs, lengths, words) = self;
        let (len, is_short, mut count) = (inputs[0].len(), sieve.test::<L>(), 0);
        for (first, word) in (0..len).step_by(64).zip(words) {
            let mut bits = 0;
            if len - first < 64 {
                let (mut at, mut own) = (0, *inputs);
                own.iter_mut().for_each(|input| *input = &input[first..len]);
                while first + at + L::WIDTH <= len {
                    bits |= is_short(load(&own, at)).bits() << at;
                    at += L::WIDTH;
                }
                for at in at..len - first {
                    bits |= sieve.test::<f64>()(load(&own, at)).bits() << at;
                }
            } else if let Some((lengths, are_short)) = lengths
                && let Some(too_long) = sieve.too_long()
                && are_alike::<L>(&lengths[first..][..64], too_long, are_short)
            {
                bits = if are_short { u64::MAX } else { 0 };
            } else {
                let mut own = *inputs;
                own.iter_mut().for_each(|input| *input = &input[first..][..64]);
                for at in (0..64).step_by(MAX_VECTOR) {
                    // The next part's, which a kernel that reads a copy cannot ask for.
                    own.iter()
                        .for_each(|input| prefetch_line(input.as_ptr().wrapping_add(at + PARTED)));
                    for k in 0..MAX_VECTOR / L::WIDTH {
                        let next = is_short(load(&own, at + k * L::WIDTH)).bits();
                        bits = bits >> L::WIDTH | next << (64 - L::WIDTH);
                    }
                }
            }
            (*word, count) = (bits, count + bits.count_ones() as usize);
        }
        count
    }
}

#[inline(always)]
fn are_alike<L: Lanes>(lengths: &[f64], too_long: f64, are_short: bool) -> bool {
    let (mut any, mut all) = (Mask::<L>::none(), !Mask::<L>::none());
    for k in 0..lengths.len() / L::WIDTH {
        let may_be_short = Real::load(&lengths[k * L::WIDTH..]).lt(too_long);
        (any, all) = (any | may_be_short, all & may_be_short);
    }
    !if are_short { !all } else { any }.any()
}

#[inline(always)]
fn load<L: Lanes, const I: usize>(inputs: &[&[f64]; I], at: usize) -> [Real<L>; I] {
    let mut lanes = [Real::from(0.0); I];
    for i in 0..I {
        lanes[i] = Real::load(&inputs[i][at..at + L::WIDTH]);
    }
    lanes
}
