//! Finds what the processor can do, and runs generic code with it.

use std::ffi::CStr;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

use super::{Lanes, host};

/// The most lanes in any vector.
pub const MAX_VECTOR: usize = 8;
/// The most lanes in any bundle.
pub const MAX_WIDTH: usize = 24;

/// Work that can be done with any kind of lanes.
pub trait Task {
    type Output;
    /// A type in whose module its copies are compiled. See [`Beside`].
    type Module;
    /// Whether it repays a copy in [`Backend::run_bundled`] for processors with no multiply-add.
    /// If not, they run it with one lane.
    #[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
    const UNFUSED: bool = false;
    /// Whether it runs in stages, which want a narrower bundle.
    #[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
    const STAGED: bool = false;
    /// Must be `#[inline(always)]`.
    fn run<L: Lanes>(self) -> Self::Output;
}

/// How many lanes a task is run with.
#[derive(Clone, Copy)]
pub struct Width {
    /// Several vectors, for throughput.
    pub bundle: usize,
    /// The same for a kernel that runs in stages.
    pub staged: usize,
    /// One vector, for short arrays and rare lanes.
    pub vector: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
enum InstructionSet {
    Scalar = 1,
    Neon,
    Avx2,
    Avx512,
}

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Backend(InstructionSet);

const WEAKEST_FIRST: [Backend; 4] = [
    Backend(InstructionSet::Scalar),
    Backend(InstructionSet::Neon),
    Backend(InstructionSet::Avx2),
    Backend(InstructionSet::Avx512),
];

/// Not a `OnceLock`: racing threads agree anyway, and a lock could be held across `fork`.
static CHOICE: AtomicU8 = AtomicU8::new(0);

impl Backend {
    pub const SCALAR: Self = Self(InstructionSet::Scalar);

    /// The best back end that `GEODARC_BACKEND` allows. The first call decides.
    #[inline]
    pub fn chosen() -> Self {
        Self::if_chosen().unwrap_or_else(Self::choose)
    }

    /// The same, unless this is the first call.
    #[inline(always)]
    pub fn if_chosen() -> Option<Self> {
        match CHOICE.load(Relaxed) {
            1 => Some(Self(InstructionSet::Scalar)),
            2 => Some(Self(InstructionSet::Neon)),
            3 => Some(Self(InstructionSet::Avx2)),
            4 => Some(Self(InstructionSet::Avx512)),
            _ => None,
        }
    }

    #[cold]
    fn choose() -> Self {
        let backend = host::with_variable(c"GEODARC_BACKEND", Self::capped);
        CHOICE.store(backend.0 as u8, Relaxed);
        backend
    }

    /// The best back end no stronger than the one named. An unknown name sets no cap.
    fn capped(name: &str) -> Self {
        let named = |backend: &&Self| backend.name().eq_ignore_ascii_case(name);
        let cap =
            WEAKEST_FIRST.iter().find(named).map_or(InstructionSet::Avx512, |backend| backend.0);
        Self::available().filter(|backend| backend.0 <= cap).last().unwrap_or(Self::SCALAR)
    }

    /// The back ends that this processor has, weakest first.
    pub fn available() -> impl Iterator<Item = Self> {
        WEAKEST_FIRST.into_iter().filter(|backend| match backend.0 {
            InstructionSet::Scalar => true,
            _ if cfg!(unoptimised) => false,
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2 => host::has_avx2(),
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512 => host::has_avx512(),
            #[cfg(target_arch = "aarch64")]
            InstructionSet::Neon => cfg!(target_feature = "neon"),
            _ => false,
        })
    }

    pub fn c_name(self) -> &'static CStr {
        match self.0 {
            InstructionSet::Scalar => c"scalar",
            InstructionSet::Neon => c"neon",
            InstructionSet::Avx2 => c"avx2",
            InstructionSet::Avx512 => c"avx512",
        }
    }

    pub fn name(self) -> &'static str {
        self.c_name().to_str().unwrap_or_default()
    }
}

#[cfg(target_arch = "x86_64")]
mod registers {
    use super::super::{bundle::Bundle, vector::Vector};
    pub use fearless_simd::{Avx2, Avx512, Sse2, f64x2, f64x4, f64x8};

    type Xmm = Vector<Sse2, f64x2<Sse2>>;
    /// For the scalar back end's arrays. Its multiply-add is a call, so a lone vector would never pay.
    pub(super) type XmmBundle = Bundle<Bundle<Xmm, Xmm>, Bundle<Xmm, Xmm>>;
    pub(super) type YmmSingle = Vector<Avx2, f64x4<Avx2>, true>;
    pub(super) type Ymm = Vector<Avx2, f64x4<Avx2>>;
    pub(super) type Zmm = Vector<Avx512, f64x8<Avx512>>;
    /// With a fourth vector the inverse takes a third longer on Zen 3.
    pub(super) type YmmBundle = Bundle<Bundle<Ymm, Ymm>, Ymm>;
    pub(super) type ZmmBundle = Bundle<Bundle<Zmm, Zmm>, Zmm>;
    /// Stages overlap their own passes, and a third vector would only spill.
    pub(super) type YmmPair = Bundle<Ymm, Ymm>;
    pub(super) type ZmmPair = Bundle<Zmm, Zmm>;
}

#[cfg(target_arch = "aarch64")]
mod registers {
    use super::super::{bundle::Bundle, vector::Vector};
    pub use fearless_simd::{Neon, f64x2};

    pub(super) type QuadSingle = Vector<Neon, f64x2<Neon>, true>;
    pub(super) type Quad = Vector<Neon, f64x2<Neon>>;
    pub(super) type QuadBundle = Bundle<Bundle<Quad, Quad>, Bundle<Quad, Quad>>;
}

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use {super::vector::Detected, registers::*};

impl Backend {
    /// AVX2 has the shorter latency, which is all that counts when one of its vectors is enough.
    #[inline]
    pub fn suited_to(self, len: usize) -> Self {
        if self.0 == InstructionSet::Avx512 && len <= 4 { Self(InstructionSet::Avx2) } else { self }
    }

    #[inline]
    pub fn width(self) -> Width {
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512 => {
                Width { bundle: ZmmBundle::WIDTH, staged: ZmmPair::WIDTH, vector: Zmm::WIDTH }
            }
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2 => {
                Width { bundle: YmmBundle::WIDTH, staged: YmmPair::WIDTH, vector: Ymm::WIDTH }
            }
            #[cfg(target_arch = "aarch64")]
            InstructionSet::Neon => {
                Width { bundle: QuadBundle::WIDTH, staged: QuadBundle::WIDTH, vector: Quad::WIDTH }
            }
            #[cfg(all(target_arch = "x86_64", not(unoptimised)))]
            InstructionSet::Scalar => {
                Width { bundle: XmmBundle::WIDTH, staged: XmmBundle::WIDTH, vector: 1 }
            }
            _ => Width { bundle: 1, staged: 1, vector: 1 },
        }
    }

    /// Runs `task` with [`Width::bundle`] lanes, or [`Width::staged`] if it runs in stages.
    #[inline]
    pub fn run_bundled<T: Task>(self, task: T) -> T::Output {
        match self.0 {
            #[cfg(all(target_arch = "x86_64", not(unoptimised)))]
            InstructionSet::Avx512 => enter_bundle::<Avx512, ZmmBundle, ZmmPair, T>(task),
            #[cfg(all(target_arch = "x86_64", not(unoptimised)))]
            InstructionSet::Avx2 => enter_bundle::<Avx2, YmmBundle, YmmPair, T>(task),
            #[cfg(all(target_arch = "aarch64", not(unoptimised)))]
            InstructionSet::Neon => enter::<Neon, QuadBundle, T>(task),
            #[cfg(all(target_arch = "x86_64", not(unoptimised)))]
            _ if const { T::UNFUSED } => enter::<Sse2, XmmBundle, T>(task),
            _ => run_plainly(task),
        }
    }

    /// Runs `task` with [`Width::vector`] lanes.
    #[inline]
    pub fn run_vector<T: Task>(self, task: T) -> T::Output {
        match self.0 {
            #[cfg(all(target_arch = "x86_64", not(unoptimised)))]
            InstructionSet::Avx512 => enter::<Avx512, Zmm, T>(task),
            #[cfg(all(target_arch = "x86_64", not(unoptimised)))]
            InstructionSet::Avx2 => enter::<Avx2, Ymm, T>(task),
            #[cfg(all(target_arch = "aarch64", not(unoptimised)))]
            InstructionSet::Neon => enter::<Neon, Quad, T>(task),
            _ => run_plainly(task),
        }
    }

    /// Runs a task that needs one lane. A vector beats an `f64` even so: its selections are not
    /// branches to mispredict, and its spare lanes can take independent work.
    #[inline]
    pub fn run_single<T: Task>(self, task: T) -> T::Output {
        match self.0 {
            #[cfg(all(target_arch = "x86_64", not(unoptimised)))]
            InstructionSet::Avx512 | InstructionSet::Avx2 => enter::<Avx2, YmmSingle, T>(task),
            #[cfg(all(target_arch = "aarch64", not(unoptimised)))]
            InstructionSet::Neon => enter::<Neon, QuadSingle, T>(task),
            _ => run_plainly(task),
        }
    }
}

/// Runs a plain loop, compiled for wider vectors if the back end has them.
#[inline(always)]
pub fn run_widely<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(target_arch = "x86_64")]
    if Backend::chosen().0 >= InstructionSet::Avx2 {
        return Ymm::enabled(work);
    }
    work()
}

/// Runs `task` in a function compiled for the instruction set `S`.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
#[inline(always)]
fn enter<S: Detected, L: Lanes, T: Task>(task: T) -> T::Output {
    T::Module::with_instructions::<S, L, T>(task)
}

/// The same with one of two bundles. The test is constant, so the task is never compiled for the other.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn enter_bundle<S: Detected, Usual: Lanes, Staged: Lanes, T: Task>(task: T) -> T::Output {
    if const { T::STAGED } { enter::<S, Staged, T>(task) } else { enter::<S, Usual, T>(task) }
}

/// Runs `task` with `f64` as its one lane, and the processor's multiply-add if it has one.
#[inline]
pub fn run_scalar<T: Task>(task: T) -> T::Output {
    // Baseline x86-64 has to call a function for each multiply-add.
    #[cfg(target_arch = "x86_64")]
    if Backend::chosen().0 >= InstructionSet::Avx2 {
        return enter::<Avx2, f64, T>(task);
    }
    run_plainly(task)
}

#[inline(always)]
fn run_plainly<T: Task>(task: T) -> T::Output {
    T::Module::plainly(task)
}

/// Spreads the kernels over the cores that compile them. The compiler divides its work by modules, and puts a
/// trait's method in the module of the type that it is called on. It would put a plain function's copies all in
/// this module, and an inlined one in that of every caller.
trait Beside {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    #[inline(never)]
    fn with_instructions<S: Detected, L: Lanes, T: Task>(task: T) -> T::Output {
        S::enabled(
            #[inline(always)]
            || task.run::<L>(),
        )
    }

    #[inline(never)]
    fn plainly<T: Task>(task: T) -> T::Output {
        task.run::<f64>()
    }
}

impl<T> Beside for T {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cap_never_raises_the_choice() {
        let best = Backend::available().last().unwrap();
        assert_eq!(Backend::capped(""), best);
        assert_eq!(Backend::capped("nonsense"), best);
        assert_eq!(Backend::capped("avx512"), best);
        for backend in Backend::available() {
            assert_eq!(Backend::capped(&backend.name().to_uppercase()), backend);
        }
    }
}
