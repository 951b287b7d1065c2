//! What the processor and the environment offer. Asking takes no lock, which a `fork` could inherit, and no memory.

use std::ffi::CStr;

/// Reads an environment variable. One that is not set is empty.
pub fn with_variable<T>(name: &CStr, read: impl FnOnce(&str) -> T) -> T {
    // SAFETY: the value is NULL or a C string, which stays until the program changes its environment.
    let value = unsafe {
        let first = libc::getenv(name.as_ptr());
        (!first.is_null()).then(|| CStr::from_ptr(first))
    };
    read(value.and_then(|value| value.to_str().ok()).unwrap_or_default())
}

#[cfg(target_arch = "x86_64")]
macro_rules! has {
    ($($feature:tt)+) => { $(std::arch::is_x86_feature_detected!($feature))&&+ };
}

/// All that `fearless_simd` enables for AVX2. Its own detection is behind a lock.
#[cfg(target_arch = "x86_64")]
pub fn has_avx2() -> bool {
    has!("avx2" "bmi1" "bmi2" "cmpxchg16b" "f16c" "fma" "fxsr" "lzcnt" "movbe" "popcnt" "xsave")
}

/// The same for AVX-512, as Ice Lake and Zen 4 have it.
#[cfg(target_arch = "x86_64")]
pub fn has_avx512() -> bool {
    has_avx2()
        && has!("avx512f" "avx512bitalg" "avx512bw" "avx512cd" "avx512dq" "avx512ifma" "avx512vbmi")
        && has!("avx512vbmi2" "avx512vl" "avx512vnni" "avx512vpopcntdq" "adx" "aes" "gfni" "pclmulqdq")
        && has!("rdrand" "rdseed" "sha" "vaes" "vpclmulqdq" "xsavec" "xsaveopt" "xsaves")
}

#[cfg(all(test, target_arch = "x86_64"))]
mod tests {
    use super::*;

    #[test]
    fn it_finds_what_fearless_simd_does() {
        let level = fearless_simd::Level::new();
        assert_eq!(
            [has_avx2(), has_avx512()],
            [level.as_avx2().is_some(), level.as_avx512().is_some()]
        );
    }
}
