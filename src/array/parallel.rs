//! Shares large calls among threads.

use std::num::NonZero;
use std::sync::{Mutex, PoisonError};

use super::{Columns, Kernel, Machine};
use crate::error::Error;
use crate::lanes::{MAX_WIDTH, cores};

/// Threads take pieces as they become free, so a slow core holds up only its last piece.
pub const PIECES_PER_THREAD: usize = 64;

impl Machine {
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
        columns: Columns<I, O>,
    ) -> Result<(), Error> {
        let threads = self.threads(columns.len, K::GRAIN);
        if threads == 1 {
            columns.fill(self.backend, kernel)
        } else {
            self.share(threads, kernel, columns)
        }
    }

    #[inline(never)]
    fn share<K: Kernel<I, O>, const I: usize, const O: usize>(
        self,
        threads: usize,
        kernel: &K,
        mut columns: Columns<I, O>,
    ) -> Result<(), Error> {
        let piece = (columns.len / (threads * PIECES_PER_THREAD)).max(K::GRAIN / 8);
        let pieces = std::iter::from_fn(|| columns.split_off(piece.next_multiple_of(MAX_WIDTH)));
        for_each(threads, pieces, |piece| piece.fill(self.backend, kernel))
    }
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
