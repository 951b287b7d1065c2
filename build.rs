//! Compiles the one C file, and tells the crate whether it is being optimised.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=src/ffi/commons.c");
    #[cfg(feature = "externals")]
    cc::Build::new().file("src/ffi/commons.c").compile("geodarc_commons");

    // Without optimisation every temporary of an inlined vector kernel has its own stack slot,
    // megabytes in all. Such builds get the scalar kernels, which give the same bits.
    println!("cargo::rustc-check-cfg=cfg(unoptimised)");
    if env::var("OPT_LEVEL").is_ok_and(|level| level == "0") {
        println!("cargo::rustc-cfg=unoptimised");
    }
}
