#!/usr/bin/env bash
# Compiles and runs every block of the manual, inside the programs of this folder. `make test` calls this.
source tools/harness.sh
work_in "$BUILD/manual-tests"
source "$ROOT/tests/fortran/compiler.sh"

in_fortran() {
    [[ $1 == *.f ]] && flags=("${LEGACY[@]}") || flags=("${MODERN[@]}")
    $FC "${flags[@]}" "$1" geodarc.o checks.o "${SHARED[@]}" -o program
    run ./program
}

in_c() {
    $CC "${C_STRICT[@]}" -I"$ROOT/include" -I"$ROOT/c-tests" "$1" "${SHARED[@]}" -lm -o program
    run ./program
}

in_cpp() {
    $CXX "${CXX_STRICT[@]}" -std=c++17 -I"$ROOT/include" "$1" "${SHARED[@]}" -o program
    run ./program
}

# Clippy's driver is rustc with more warnings.
in_rust() {
    local built=$BUILD/../release compiler=clippy-driver
    $compiler --version || compiler=rustc
    $compiler --edition 2024 -D warnings --extern geodarc="$built/libgeodarc.rlib" -L "$built/deps" "$1" -o program
    run ./program
}

check "every block of the manual has a test" python3 -B "$ROOT/tests/manual/splice.py" .
check "no link of the manual is dead" python3 -B "$ROOT/tests/manual/links.py"
module && $FC "${MODERN[@]}" -c "$ROOT/tests/fortran/checks.f90"
for program in *.f90 *.f; do check "the manual, $program" in_fortran "$program"; done
prints_what_it_says() { grep -F "which is \`$(in_fortran first.f90)\`" "$ROOT/README.md"; }
check "the README's first program" prints_what_it_says
check "the manual, in C" in_c manual.c
check "the manual, in C++" in_cpp manual.cpp
first_in_cpp() { in_cpp first.cpp | diff - <(printf '%s km\n' 2272.5 2272.5 7782.02); }
check "the manual's first program in C++" first_in_cpp
check "the manual, in Rust" in_rust manual.rs
summary
