//! Shares large calls among threads.

use std::num::NonZero;
use std::sync::{Mutex, PoisonError};

use super::columns::Work;
use super::{Columns, Executor, Kernel, Run};
use crate::error::Error;
use crate::lanes::{MAX_WIDTH, cores};

/// Threads take pieces as they become free, so a slow core holds up only its last piece.
pub const PIECES_PER_THREAD: usize = 64;

impl Executor {
    /// How many threads `len` elements deserve, when `grain` of them repay one.
    #[inline]
    pub fn threads(self, len: usize, grain: usize) -> usize {
        if self.parallel && len >= 2 * grain { (len / grain).min(allowed_threads()) } else { 1 }
    }

    /// The same, but 1 when memory has run out: counting the cores allocates, and would abort.
    #[inline]
    pub fn threads_if_spare(self, len: usize, grain: usize) -> usize {
        let spare = || std::hint::black_box(&mut Vec::<u8>::new()).try_reserve(1 << 15).is_ok();
        if self.parallel && len >= 2 * grain && spare() { self.threads(len, grain) } else { 1 }
    }

    /// Fills the outputs, and returns the first bad element's error.
    #[inline(always)]
    pub fn apply<K: Kernel<I, O>, const I: usize, const O: usize>(
        self,
        kernel: &K,
        columns: &mut Columns<I, O>,
    ) -> Result<(), Error> {
        self.distribute(K::GRAIN, columns, &|inputs, outputs| {
            kernel.sweep(self.backend(), inputs, outputs)
        })
    }

    /// Has `work` fill the outputs, on as many threads as they deserve.
    #[inline(always)]
    pub fn distribute<const I: usize, const O: usize>(
        self,
        grain: usize,
        columns: &mut Columns<I, O>,
        work: &Work<I, O>,
    ) -> Result<(), Error> {
        match self.threads(columns.len, grain) {
            1 => columns.fill(work),
            threads => share(threads, grain, columns, work),
        }
    }
}

#[inline(never)]
fn share<const I: usize, const O: usize>(
    threads: usize,
    grain: usize,
    columns: &mut Columns<I, O>,
    work: &Work<I, O>,
) -> Result<(), Error> {
    let piece = (columns.len / (threads * PIECES_PER_THREAD)).max(grain / 8);
    let pieces = columns.pieces(piece.next_multiple_of(MAX_WIDTH));
    for_each(threads, pieces, |mut piece| piece.columns().fill(work))
}

/// The cores that this process may use, capped by `GEODARC_NUM_THREADS`.
#[inline(never)]
fn allowed_threads() -> usize {
    let cores = std::thread::available_parallelism().map_or(1, NonZero::get);
    let cap = std::env::var("GEODARC_NUM_THREADS").ok().and_then(|text| text.trim().parse().ok());
    cap.map_or(cores, |cap: NonZero<usize>| cores.min(cap.get()))
}

/// Does every piece on up to `threads` threads, and returns the error of the first that fails.
pub fn for_each<P>(
    threads: usize,
    pieces: impl Iterator<Item = P> + Send,
    work: impl Fn(P) -> Result<(), Error> + Sync,
) -> Result<(), Error> {
    if threads == 1 {
        return pieces.map(work).fold(Ok(()), Result::and);
    }
    let queue = Mutex::new(pieces.enumerate());
    let first_failure = Mutex::new((usize::MAX, Ok(())));
    let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
    cores::share(threads - 1, &|| {
        while let Some((number, piece)) = next() {
            if let failure @ Err(_) = work(piece) {
                let mut first = first_failure.lock().unwrap_or_else(PoisonError::into_inner);
                if number < first.0 {
                    *first = (number, failure);
                }
            }
        }
    });
    first_failure.into_inner().unwrap_or_else(PoisonError::into_inner).1
}
