#!/usr/bin/env bash
# Runs make for another system, with Debian's cross tools. The Makefile calls this.
#   cross.sh aarch64|windows|macos [--if-present] TARGETS...
#   cross.sh aarch64|windows|macos --test
set -euo pipefail
system=$1 native=$BUILD
shift
mkdir -p "$DIST_DIR"
export CARGO_TARGET_DIR=$native/cross DIST_DIR=$(realpath "$DIST_DIR") ZIG_PYTHON=$native/python/bin/python
unset LDFLAGS CFLAGS

case $system in
    aarch64) triple=aarch64-unknown-linux-gnu tools=aarch64-linux-gnu- ;;
    windows) triple=x86_64-pc-windows-gnu tools=x86_64-w64-mingw32- ;;
    macos) triple=aarch64-apple-darwin tools="$ZIG_PYTHON -m ziglang " ;;
esac
settings=(TARGET=$triple CC=${tools}gcc CXX=${tools}g++ FC=${tools}gfortran LD=${tools}ld AR=${tools}ar OBJCOPY=${tools}objcopy)
[[ $system != macos ]] || settings=(TARGET=$triple CC="${tools}cc -target aarch64-macos -lunwind" AR="${tools}ar")
built=$CARGO_TARGET_DIR/$triple/make

# Debian's compiler serves when the usual one lacks the target. It can build the standard library too.
has_target() { [[ -d $("$1" --print target-libdir --target $triple 2>&1) ]]; }
find_compiler() {
    has_target rustc && return
    export RUSTC=/usr/bin/rustc RUSTDOC=/usr/bin/rustdoc
    has_target $RUSTC && return
    export RUSTC_BOOTSTRAP=1
    settings+=(CARGO=/usr/bin/cargo CARGO_FLAGS=-Zbuild-std=std,panic_unwind)
    [[ $system != aarch64 && -x /usr/bin/cargo && -e /usr/lib/rustlib/src/rust/library ]]
}

if [[ $1 == --if-present ]]; then
    shift
    if [[ $(uname -sm) != 'Linux x86_64' ]] || ! command -v "${tools}gcc" > /dev/null || ! find_compiler; then
        echo "  no archive for $system: \`make setup dist\` installs its tools" >&2
        exit
    fi
elif ! find_compiler; then
    echo "No Rust compiler for $triple: run \`make setup test-$system\`" >&2
    exit 1
fi
build() { make --no-print-directory "${settings[@]}" "$@"; }

# The argument, if any, is the digest's.
same_bits_as_here() {
    $CC -O2 -ffp-contract=off -Iinclude c-tests/digest.c "$native/lib/libgeodarc.a" -lm -o "$native/digest"
    "$native/digest" "$@" | cat - "$built/c-tests/digests.txt" | tr -d '\r' | tee "$built/all-digests.txt"
    [[ $(cut -d' ' -f2 "$built/all-digests.txt" | sort -u | wc -l) == 1 ]]
}

# The Rust tests are too slow under emulation. They judge values, and the digest shows that those
# are this machine's.
test_interfaces() {
    for tests in tests/fortran c-tests; do env "${settings[@]}" BUILD="$built" SYSTEM=$1 $tests/run.sh; done
}

test_aarch64() {
    CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=${tools}gcc build all
    export EMULATOR="qemu-aarch64 -L /usr/aarch64-linux-gnu" BACKENDS="neon scalar"
    # The emulated loader would otherwise mix the cross toolchain's libraries with multiarch ones.
    export QEMU_SET_ENV=LD_LIBRARY_PATH=/usr/aarch64-linux-gnu/lib
    test_interfaces elf
    same_bits_as_here 2
}

test_windows() {
    build all
    # Wine 8 lacks this function of Windows 10, which Rust's standard library imports.
    mkdir -p "$built/wine"
    ${tools}gcc -shared tools/process_prng.c -o "$built/wine/bcryptprimitives.dll"
    local runtime=$(dirname "$(${tools}gfortran -print-file-name=libgfortran-5.dll)")
    export EMULATOR=/usr/lib/wine/wine64 WINEPREFIX=$built/wine/prefix WINEDEBUG=-all
    export WINEPATH="$built/lib;$built/wine;$runtime;/usr/x86_64-w64-mingw32/lib"
    trap '/usr/lib/wine/wineserver -k || true' EXIT
    mkdir -p "$WINEPREFIX" && /usr/lib/wine/wineserver -p && $EMULATOR wineboot --init &> /dev/null
    test_interfaces windows
    same_bits_as_here
}

# Nothing can be run, so this checks what is exported, and that a program links.
test_macos() {
    build all
    for name in geodarc:symbols geodarc_geod:geod-symbols; do
        llvm-nm-19 --defined-only --extern-only "$built/lib/lib${name%:*}.dylib" | sed 's/.* _//' | LC_ALL=C sort |
            LC_ALL=C comm -13 - "$built/${name#*:}.txt" | diff /dev/null -
    done
    for library in libgeodarc.dylib libgeodarc.a; do
        ${settings[1]#CC=} -Iinclude examples/distances.c "$built/lib/$library" -o "$built/distances"
    done
    echo "the libraries for macOS have every symbol, and link"
}

if [[ $1 == --test ]]; then "test_$system"; else build "$@"; fi
