//! Shares large calls among threads.

use std::num::NonZero;
use std::sync::{Mutex, PoisonError};

use super::columns::Work;
use super::{Columns, Executor, Kernel, Run};
use crate::error::Error;
use crate::lanes::{MAX_WIDTH, cores, with_variable};
use crate::refusal::Refusal;

/// Threads take pieces as they become free, so a slow core holds up only its last piece.
pub const PIECES_PER_THREAD: usize = 64;

impl Executor {
    /// How many threads `len` elements deserve, when `grain` of them repay one.
    #[inline]
    pub fn threads(self, len: usize, grain: usize) -> usize {
        if self.parallel && len >= 2 * grain { (len / grain).min(allowed_threads()) } else { 1 }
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
        .map_err(Refusal::keep)
    }
}

#[inline(never)]
fn share<const I: usize, const O: usize>(
    threads: usize,
    grain: usize,
    columns: &mut Columns<I, O>,
    work: &Work<I, O>,
) -> Result<(), Refusal> {
    let piece = (columns.len / (threads * PIECES_PER_THREAD)).max(grain / 8);
    let pieces = columns.pieces(piece.next_multiple_of(MAX_WIDTH));
    for_each(threads, pieces, |mut piece| {
        piece.columns().fill(work).map_err(|refusal| refusal.after(piece.start))
    })
}

/// The cores that this process may use, capped by `GEODARC_NUM_THREADS`.
#[inline(never)]
fn allowed_threads() -> usize {
    let cores = cores::count();
    let cap = with_variable(c"GEODARC_NUM_THREADS", |text| text.trim().parse().ok());
    cap.map_or(cores, |cap: NonZero<usize>| cores.min(cap.get()))
}

/// Does every piece on up to `threads` threads, and returns the refusal of the first that fails.
pub fn for_each<P>(
    threads: usize,
    pieces: impl Iterator<Item = P> + Send,
    work: impl Fn(P) -> Result<(), Refusal> + Sync,
) -> Result<(), Refusal> {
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
