//! Runs one function on several cores.

use std::hint::black_box;
use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The cores that this thread may use, or 1 if there is no memory to find that out with.
pub fn count() -> usize {
    // Finding a container's quota reads files, so the last answer is kept, below the affinity that it was for.
    static LAST: AtomicUsize = AtomicUsize::new(0);
    let (last, affinity) = (LAST.load(Relaxed), affinity());
    if affinity > 0 && last >> 16 == affinity {
        return last & 0xffff;
    }
    // It also allocates, and would abort if that failed.
    if black_box(&mut Vec::<u8>::new()).try_reserve(1 << 15).is_err() {
        return 1;
    }
    let count = std::thread::available_parallelism().map_or(1, NonZero::get);
    LAST.store(affinity << 16 | count.min(0xffff), Relaxed);
    count
}

/// How many cores this thread is bound to, or 0 if that is not known.
fn affinity() -> usize {
    #[cfg(target_os = "linux")]
    // SAFETY: a set of no cores is all zeros, and the call is told its size.
    unsafe {
        let mut set: libc::cpu_set_t = std::mem::zeroed();
        if libc::sched_getaffinity(0, size_of_val(&set), &mut set) == 0 {
            return libc::CPU_COUNT(&set) as usize;
        }
    }
    0
}

/// Calls `work` on this thread and on up to `helpers` new ones, and returns once they have ended.
/// A thread that cannot be started is done without.
///
/// These are POSIX threads because `std::thread` leaves a handle and a destructor on the calling
/// thread, which belongs to the host program and may outlive this library's `dlclose`.
#[cfg(unix)]
pub fn share(helpers: usize, work: &(dyn Fn() + Sync)) {
    use std::ffi::c_void;
    use std::mem::MaybeUninit;
    use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
    use std::sync::Mutex;
    use std::{ptr, thread};

    /// Ample for any kernel. Some C libraries' default is not, and glibc's is needlessly large.
    const STACK_BYTES: usize = 1 << 20;

    struct Shared<'a> {
        work: &'a (dyn Fn() + Sync),
        outcome: Mutex<thread::Result<()>>,
    }

    extern "C" fn start(shared: *mut c_void) -> *mut c_void {
        // SAFETY: the pointer is to `shared` below, which outlives every thread.
        let shared = unsafe { &*shared.cast::<Shared>() };
        if let Err(panic) = catch_unwind(AssertUnwindSafe(shared.work))
            && let Ok(mut outcome) = shared.outcome.lock()
        {
            *outcome = Err(panic);
        }
        ptr::null_mut()
    }

    fn spawn(shared: *mut c_void) -> Option<libc::pthread_t> {
        let (mut attributes, mut thread) = (MaybeUninit::uninit(), MaybeUninit::uninit());
        // SAFETY: each value is used only after the call that initialises it has succeeded.
        unsafe {
            if libc::pthread_attr_init(attributes.as_mut_ptr()) != 0 {
                return None;
            }
            libc::pthread_attr_setstacksize(
                attributes.as_mut_ptr(),
                STACK_BYTES + thread_local_bytes(),
            );
            let mut error =
                libc::pthread_create(thread.as_mut_ptr(), attributes.as_ptr(), start, shared);
            libc::pthread_attr_destroy(attributes.as_mut_ptr());
            if error == libc::EINVAL {
                // Some systems allow only certain sizes.
                error = libc::pthread_create(thread.as_mut_ptr(), ptr::null(), start, shared);
            }
            (error == 0).then(|| thread.assume_init())
        }
    }

    let shared = Shared { work, outcome: Mutex::new(Ok(())) };
    let argument = ptr::from_ref(&shared).cast_mut().cast();
    let mut threads = Vec::new();
    if threads.try_reserve_exact(helpers).is_ok() {
        threads.extend((0..helpers).map_while(|_| spawn(argument)));
    }
    start(argument);
    for thread in threads {
        // SAFETY: the thread was started above, and is joined once.
        unsafe { libc::pthread_join(thread, ptr::null_mut()) };
    }
    if let Ok(Err(panic)) = shared.outcome.into_inner() {
        resume_unwind(panic);
    }
}

/// The size of the host's thread-local data, such as OpenMP's threadprivate, in whole pages.
/// glibc takes it out of each thread's stack.
#[cfg(target_os = "linux")]
fn thread_local_bytes() -> usize {
    use std::ffi::{c_int, c_void};

    unsafe extern "C" fn add(module: *mut libc::dl_phdr_info, _: usize, sum: *mut c_void) -> c_int {
        // SAFETY: the loader describes one module, and `sum` is the variable below.
        unsafe {
            for i in 0..(*module).dlpi_phnum {
                let segment = &*(*module).dlpi_phdr.add(i.into());
                if segment.p_type == libc::PT_TLS {
                    *sum.cast::<usize>() += (segment.p_memsz + segment.p_align) as usize;
                }
            }
        }
        0
    }

    // That share of a stack is fixed when the program starts, and asking takes the loader's lock.
    static BYTES: AtomicUsize = AtomicUsize::new(0);
    if BYTES.load(Relaxed) == 0 {
        let mut sum = 1usize;
        // SAFETY: `add` keeps to the rules of the callback.
        unsafe { libc::dl_iterate_phdr(Some(add), (&raw mut sum).cast()) };
        BYTES.store(sum.next_multiple_of(1 << 16), Relaxed);
    }
    BYTES.load(Relaxed)
}

#[cfg(all(unix, not(target_os = "linux")))]
fn thread_local_bytes() -> usize {
    0
}

/// Calls `work` on this thread and on up to `helpers` new ones, and returns once they have ended.
#[cfg(not(unix))]
pub fn share(helpers: usize, work: &(dyn Fn() + Sync)) {
    std::thread::scope(|scope| {
        for _ in 0..helpers {
            let _ = std::thread::Builder::new().spawn_scoped(scope, work);
        }
        work();
    });
}
