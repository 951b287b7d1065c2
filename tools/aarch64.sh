#!/usr/bin/env bash
# Builds for aarch64, runs the tests under qemu, and compares NEON's bits with this machine's.
set -euo pipefail
triple=aarch64-unknown-linux-gnu tools=aarch64-linux-gnu-

$CC -O2 -ffp-contract=off -Iinclude c-tests/digest.c "$BUILD/lib/libgeodarc.a" -lm -o "$BUILD/digest"
native=$("$BUILD/digest")

# Debian's compiler serves when the usual one lacks the target.
[[ -d $(rustc --print target-libdir --target $triple) ]] || export RUSTC=/usr/bin/rustc RUSTDOC=/usr/bin/rustdoc
export CARGO_TARGET_DIR=$BUILD/aarch64 EMULATOR="qemu-aarch64 -L /usr/aarch64-linux-gnu" BACKENDS="neon scalar"
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=${tools}gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER=$EMULATOR
# The emulated loader would otherwise mix the cross toolchain's libraries with multiarch ones.
export QEMU_SET_ENV=LD_LIBRARY_PATH=/usr/aarch64-linux-gnu/lib

make test TARGET=$triple CC=${tools}gcc FC=${tools}gfortran LD=${tools}ld AR=${tools}ar OBJCOPY=${tools}objcopy
echo "$native" | cat - "$CARGO_TARGET_DIR/$triple/make/c-tests/digests.txt"
grep -qx "neon ${native#* }" "$CARGO_TARGET_DIR/$triple/make/c-tests/digests.txt"
