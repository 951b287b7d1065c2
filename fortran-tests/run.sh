#!/usr/bin/env bash
# Builds and runs the Fortran tests and the demo with the compiler FC. `make test` calls this.
source tools/harness.sh
work_in "$BUILD/fortran-tests/$(basename "$FC")"
HERE=$ROOT/fortran-tests

if $FC --version | grep -q GNU; then
    WARNINGS=(-O2 -Wall -Wextra -Werror -ffpe-trap=invalid,zero,overflow)
    MODERN=(-std=f2018 -pedantic "${WARNINGS[@]}")
    LEGACY=(-std=legacy "${WARNINGS[@]}")
else
    MODERN=(-O2 -std=f2018 -Werror)
    LEGACY=(-O2 -Werror)
fi

modules() { $FC "${MODERN[@]}" "$@" -c "$ROOT"/fortran/{geodarc,geodesy_module}.f90 "$HERE/checks.f90"; }
build() { $FC "${MODERN[@]}" "${@:2}" "$1" geodesy_module.o geodarc.o checks.o "${SHARED[@]}" -o program; }

passes() {
    build "$HERE/$1.f90" "${@:2}"
    run ./program
}

with_run_time_checks() {
    mkdir checked && cd checked
    modules -O0 -fcheck=bounds,pointer,do,mem
    for test in test_arrays test_toolbox; do passes $test -O0; done
}

constants() {
    passes test_constants > constants.c
    $CC "${C_STRICT[@]}" -I"$ROOT/include" -I"$ROOT/c-tests" constants.c "${SHARED[@]}" -o constants
    run ./constants
}

stops() {
    build "$HERE/test_stops.f90"
    for mistake in shape radius 1/f; do
        if run ./program $mistake 2> message.txt; then return 1; fi
        grep "geodarc: .*$mistake" message.txt
    done
}

# The whole output is compared, so a note about floating-point flags at STOP fails too. Flang
# also reports inexact results, which the test's own arithmetic makes.
relinks() {
    $FC "${LEGACY[@]}" "$HERE/$1.f" "${@:2}" -o "$1"
    run "./$1" 2>&1 | grep -vx -e 'Fortran STOP' -e '.* signaled: INEXACT' -e '' | diff - <(echo "$1: right")
}

demo() {
    build "$ROOT/examples/demo.f90"
    run ./program > demo.txt
    for figure in 6.3784205037462689 20037508.252588764 -95.172057 2272.497 million; do
        grep -e $figure demo.txt
    done
}

check "the modules compile" modules
for test in classic arrays toolbox toolkit; do check "$test" passes test_$test; done
$FC --version | grep -q GNU && check "with run-time checks" with_run_time_checks
check "the constants are those of C" constants
check "a mistake without stat stops the program" stops
for program in ngs_forward ngs_htdp ngs_quirks ngs_own_names; do
    check "$program, shared" relinks $program "${SHARED[@]}"
    check "$program, static" relinks $program "${STATIC[@]}"
done
check "ngs_htdp, with no shared library at all" relinks ngs_htdp "${STATIC[@]}" -static
check "the demo" demo
summary
