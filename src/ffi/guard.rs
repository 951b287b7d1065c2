//! Keeps the host program and the library out of each other's way.
//!
//! A host may trap floating-point exceptions, flush tiny numbers to zero or round upward, and the
//! kernels compute with NaN and infinity in lanes that they later discard. So each call runs in
//! the default floating-point environment, and puts back the caller's, flags included.
//!
//! Rust assumes the default environment everywhere, and promises nothing about code that is entered
//! in another or that changes it. So this rests on what the compiler does, not on what it must: it
//! keeps volatile assembly in order, and every number passes through such a statement or through
//! memory on its way in and out. `c-tests/environment.c` checks each export of each build.

use std::hint::black_box;
use std::panic::{AssertUnwindSafe, catch_unwind, set_hook};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::error::Error;

/// Runs `body` in the default floating-point environment, and catches its panic.
#[inline(always)]
pub fn guarded<T>(body: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    in_default_environment(
        #[inline(always)]
        move || {
            caught(
                #[inline(always)]
                move || {
                    // The compiler does not know that arithmetic depends on the environment. `black_box` hides
                    // the arguments until it is set, and demands the result before it is restored.
                    let mut body = body;
                    black_box(&mut body);
                    let result = body();
                    black_box(&result);
                    result
                },
            )
        },
    )
}

/// A panic becomes [`Error::Internal`].
#[inline(always)]
pub fn caught<T>(body: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    silence_panics();
    catch_unwind(AssertUnwindSafe(body)).unwrap_or(Err(Error::Internal))
}

/// The numbers of `body` must come and go through the caller's pointers, or through [`alone`].
#[inline(always)]
pub fn in_default_environment<T>(body: impl FnOnce() -> T) -> T {
    let saved = environment::enter();
    let result = body();
    environment::leave(saved);
    result
}

/// The number in a register of its own. Read two at once, numbers that have just been stored one by one
/// would stall the processor.
#[inline(always)]
pub fn alone(mut number: f64) -> f64 {
    environment::pin(&mut number);
    number
}

/// A code, which is a small whole number, as an integer. A cast is arithmetic, which may raise the
/// caller's flags.
#[inline(always)]
pub fn code(number: f64) -> i32 {
    const CODES: [f64; 4] = [0.0, 1.0, 2.0, 3.0];
    CODES.iter().position(|code| code.to_bits() == number.to_bits()).unwrap_or(0) as i32
}

/// Built as a C library, geodarc has a Rust runtime to itself, whose panics must print nothing.
/// As a dependency it shares the Rust program's, and leaves that alone.
#[inline(always)]
fn silence_panics() {
    static SILENT: AtomicBool = AtomicBool::new(option_env!("CARGO_PRIMARY_PACKAGE").is_none());
    // Setting the hook takes a lock, so it is marked as done first: a child of `fork` must not wait for it.
    if !SILENT.load(Relaxed) && !std::thread::panicking() && !SILENT.swap(true, Relaxed) {
        set_hook(Box::new(|_| {}));
    }
}

#[cfg(target_arch = "x86_64")]
mod environment {
    use std::arch::asm;

    /// MXCSR with every exception masked, rounding to nearest and gradual underflow.
    const DEFAULT_MODES: u32 = 0x1f80;
    const FLAGS: u32 = 0x3f;

    #[inline(always)]
    pub fn enter() -> u32 {
        let mut saved = std::mem::MaybeUninit::<u32>::uninit();
        // SAFETY: stores four bytes to `saved`.
        let saved = unsafe {
            asm!("stmxcsr [{}]", in(reg) saved.as_mut_ptr(), options(nostack));
            saved.assume_init()
        };
        if saved & !FLAGS != DEFAULT_MODES {
            crate::lanes::seldom();
            leave(DEFAULT_MODES | (saved & FLAGS));
        }
        saved
    }

    /// Fixes the moment at which a number exists, between `enter` and `leave`.
    #[inline(always)]
    pub fn pin(value: &mut f64) {
        // SAFETY: there is no instruction.
        unsafe {
            asm!("/* {} */", inout(xmm_reg) * value, options(nomem, nostack, preserves_flags))
        };
    }

    #[inline(always)]
    pub fn leave(state: u32) {
        // SAFETY: not by Rust's rules, which forbid leaving MXCSR's modes changed. The state is the
        // default, or on the way out the caller's own, after which no arithmetic runs: see above.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const state, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
mod environment {
    use std::arch::asm;

    /// FPCR, whose default is 0, and FPSR.
    type State = (u64, u64);

    #[inline(always)]
    pub fn enter() -> State {
        let (modes, flags);
        // SAFETY: reads two registers, and sets the default that Rust assumes.
        unsafe {
            asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) modes, out(reg) flags, options(nostack));
            if modes != 0 {
                asm!("msr fpcr, xzr", options(nostack));
            }
        }
        (modes, flags)
    }

    #[inline(always)]
    pub fn pin(value: &mut f64) {
        // SAFETY: there is no instruction.
        unsafe {
            asm!("/* {:d} */", inout(vreg) * value, options(nomem, nostack, preserves_flags))
        };
    }

    #[inline(always)]
    pub fn leave((modes, flags): State) {
        // SAFETY: as far as on x86-64: it is the caller's own state, and no arithmetic follows.
        unsafe {
            asm!("msr fpsr, {}", in(reg) flags, options(nostack));
            if modes != 0 {
                asm!("msr fpcr, {}", in(reg) modes, options(nostack));
            }
        }
    }
}

/// Other processors run in the caller's environment.
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod environment {
    pub struct Unchanged;

    pub fn enter() -> Unchanged {
        Unchanged
    }

    pub fn pin(_: &mut f64) {}

    pub fn leave(_: Unchanged) {}
}

#[cfg(test)]
mod tests {
    use std::{env, process::Command};

    use super::*;

    /// It runs itself again, to see what that prints.
    #[test]
    fn a_panic_is_a_status_and_prints_nothing() {
        if env::var_os("GEODARC_TEST_PANIC").is_some() {
            assert_eq!(guarded::<()>(|| panic!("a fault")), Err(Error::Internal));
        } else if env::var_os("EMULATOR").is_none() {
            let mut again = Command::new(env::current_exe().unwrap());
            again.args(["--nocapture", "a_panic_is_a_status"]).env("GEODARC_TEST_PANIC", "1");
            let output = again.output().unwrap();
            assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
        }
    }
}
