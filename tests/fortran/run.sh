#!/usr/bin/env bash
# Builds and runs the Fortran tests and the demo with the compiler FC. `make test` calls this.
source tools/harness.sh
work_in "$BUILD/fortran-tests/$(basename "$FC")"
HERE=$ROOT/tests/fortran RELINK=$ROOT/relink

source "$HERE/compiler.sh"

modules() {
    module
    diff /dev/null said.txt
    $FC "${MODERN[@]}" -c "$ROOT/fortran/geodesy_module.f90" "$HERE/checks.f90"
    # Threads would share any static temporary.
    if [[ $KIND == intel ]] && nm geodesy_module.o | grep ' b '; then return 1; fi
}
build() { $FC "${MODERN[@]}" "${@:2}" "$1" geodesy_module.o geodarc.o checks.o "${SHARED[@]}" -o program; }

is_standard() {
    mkdir standard && cd standard
    $FC "${MODERN[@]}" -fsyntax-only "$ROOT/fortran/geodarc.f90"
}

passes() {
    build "$HERE/$1.f90" "${@:2}"
    run ./program
}

generated() {
    (cd "$ROOT" && tools/fypp.sh "tests/fortran/$1.fypp") > "$1.f90"
    build "$1.f90" -O0 "${@:2}"
    [[ ! -e program ]] || cp program "$1"
    run ./program
}

# This build also counts the calls of each procedure.
with_run_time_checks() {
    mkdir checked && cd checked
    # The counts go beside the object, so this build is not shared.
    $FC "${MODERN[@]}" -O0 -fcheck=bounds,pointer,do,mem --coverage -c "$ROOT"/fortran/{geodarc,geodesy_module}.f90 "$HERE/checks.f90"
    for test in classic arrays toolbox everyday messages constants; do passes test_$test -O0 -fopenmp --coverage; done
    for test in "$HERE"/*.fypp; do generated "$(basename "$test" .fypp)" --coverage; done
    stops --coverage
    ${FC/gfortran/gcov} --function-summaries --no-output geodarc.o > calls.txt
    grep -q "^Function '__geodarc_MOD_geodesic_inverse'" calls.txt
    if grep -B1 'executed:0.00%' calls.txt | grep "^Function .*MOD_[a-z]"; then return 1; fi
}

bindings() {
    $FC -fc-prototypes -fsyntax-only "$ROOT/fortran/geodarc.f90" |
        sed -E 's/geodarc_/module_/g; s/\(\*operation\)\(\)/(*operation)(void)/; /_columns *\(|strlen|memcpy/d' > module.h
    sed -nE 's/.*[ *]module_([a-z_]+) \(.*/PAIR(\1)/p' module.h > pairs.h
    grep -q 'PAIR(apply)' pairs.h
    $CXX -std=c++17 -fsyntax-only -I. -I"$ROOT/include" "$HERE/bindings.cpp"
}

# With threads, and the shipped sources built under an old makefile's flags and without OpenMP.
under_flags() {
    local own=(${1%|*} ${1#*|}) shared=(${1#*|})
    mkdir -p flags && cd flags
    module -w "${own[@]}"
    $FC -w "${own[@]}" -c "$ROOT/fortran/geodesy_module.f90" "$RELINK"/{geodesic_module,ngs}.f90
    $FC -w "${own[@]}" -fsyntax-only "$RELINK/htdp.f90"
    for test in threads concurrent; do
        $FC -w $OPENMP "${shared[@]}" "$HERE/test_$test.f90" {geodarc,geodesy_module,geodesic_module,ngs}.o "${SHARED[@]}" -o $test
        OMP_NUM_THREADS=4 run ./$test
    done
}

constants() {
    passes test_constants > constants.c
    $CC "${C_STRICT[@]}" -I"$ROOT/include" -I"$ROOT/c-tests" constants.c "${SHARED[@]}" -o constants
    run ./constants
}

stops() {
    build "$HERE/test_stops.f90" "$@"
    for mistake in shape radius 1/f; do
        if run ./program $mistake 2> message.txt; then return 1; fi
        grep "geodarc: .*$mistake" message.txt
    done
}

# The whole output is compared, so a note about floating-point flags at STOP fails too. Flang
# also reports inexact results, which the test's own arithmetic makes.
relinks() {
    $FC "${LEGACY[@]}" "$HERE/$1.f" "${@:2}" -o "$1"
    run "./$1" $([[ $2 != *.f90 ]] || basename "$2") 2>&1 | grep -vx -e 'Fortran STOP' -e '.* signaled: INEXACT' -e '' | diff - <(echo "$1: right")
}

# Only the names that are taken from the library warn, and a source for relinking takes none.
warns() {
    $FC "${LEGACY[@]}" "$HERE/ngs_own_names.f" "$@" 2>&1 | grep -o 'warning: [a-z_]* is taken' | diff - <(echo 'warning: invers_ is taken')
    $FC "${LEGACY[@]}" "$HERE/ngs_classic.f" "$@" 2>&1 | grep -c 'warning: [a-z_]* is taken.*classic.f90' | grep -x 2
    $FC "${LEGACY[@]}" "$HERE/ngs_classic.f" "$RELINK/classic.f90" "$@" -Wl,--fatal-warnings
}

unset_block() {
    $FC "${LEGACY[@]}" "$HERE/ngs_unset.f" "$RELINK/$1.f90" "${SHARED[@]}" -o unset
    if run ./unset 2> message.txt; then return 1; fi
    grep "COMMON /$2/" message.txt
}

geodesic_fortran() {
    $FC "${MODERN[@]}" -c "$RELINK/geodesic_module.f90"
    passes test_geodesic_module geodesic_module.o
    passes test_concurrent geodesic_module.o
}

demo() {
    build "$ROOT/examples/demo.f90"
    run ./program > demo.txt
    for figure in 6.3784205037462689 20037508.252588764 -95.172057 2272.497 million; do
        grep -e $figure demo.txt
    done
}

# example NAME PATTERN FLAGS...
example() {
    build "$ROOT/examples/$1.f90" "${@:3}"
    run ./program | grep -E "$2"
}

# Such an orbit has 15.5 eclipses a day, and the station sees it rise 4 or 5 times, at over 4 km/s.
an_orbit() {
    example orbit 'enters|rises' > events.txt
    [[ $(grep -c enters events.txt) == 1[56] && $(grep -c 'rises .* -[4-6][.]' events.txt) == [45] ]]
    run ./program | grep 'sunlit share is 0.6[0-2]'
    # At the end the footprint lies across the antimeridian.
    python3 -c "import json; a, b = (len(x['geometry']['coordinates']) for x in json.load(open('orbit.geojson'))['features']); assert a > 1 and b == 2"
}

check "the modules compile" modules
check "the module is standard" is_standard
for test in classic arrays toolbox toolkit everyday messages; do check "$test" passes test_$test; done
check "every form of every operation" generated test_forms
check "every form that takes vectors" generated test_vectors
check "the index" generated test_index
check "outlines" generated test_outline
check "regions" generated test_regions
if [[ $KIND == gnu ]]; then
    check "large results, with arrays on the stack" passes test_everyday -fstack-arrays
    [[ $SYSTEM != elf ]] || check "with run-time checks, and no procedure left out" with_run_time_checks
    [[ ${EMULATOR:-} ]] || check "the bindings agree with the header" bindings
fi
if [[ $HABITS ]]; then
    check "localising, with OpenMP" example localise 'increment: 0.4[7-9]' $OPENMP
    [[ ${EMULATOR:-} ]] || while read -r flags; do check "threads, with $(echo ${flags/|})" under_flags "$flags"; done <<< "$HABITS"
fi
check "the constants are those of C" constants
check "a mistake without stat stops the program" stops
check "geodesic_module" geodesic_fortran
check "the sources for relinking are standard" $FC "${MODERN[@]/f2018/$WITH_COMMON}" -c "$RELINK"/{{ngs,htdp}{,_exact},classic,geographiclib}.f90
for pair in forward:ngs{,_exact} htdp:htdp{,_exact} classic:classic geographiclib:geographiclib; do
    check "ngs_${pair%:*}, from ${pair#*:}.f90, shared" relinks "ngs_${pair%:*}" "$RELINK/${pair#*:}.f90" "${SHARED[@]}"
    check "ngs_${pair%:*}, from ${pair#*:}.f90, static" relinks "ngs_${pair%:*}" "$RELINK/${pair#*:}.f90" "${STATIC[@]}"
done
check "an unset /ELIPSOID/ stops the program" unset_block ngs ELIPSOID
check "so does a /CONST/ that is not HTDP's" unset_block htdp CONST
if [[ $SYSTEM == elf ]]; then
    for program in ngs_forward ngs_htdp ngs_quirks ngs_own_names ngs_classic; do
        check "$program, by symbols, shared" relinks $program "${SHARED[@]}"
        check "$program, by symbols, static" relinks $program "${STATIC[@]}"
    done
    check "a contested name warns, shared" warns "${SHARED[@]}"
    check "a contested name warns, static" warns "${STATIC[@]}"
    check "ngs_htdp, with no shared library at all" relinks ngs_htdp "${STATIC[@]}" -static
fi
check "the demo" demo
check "regridding" example regrid 'field: 0.1[0-9] K'
check "localising" example localise 'column: (9[5-9]|10[0-2])\. Mean increment: 0.4[7-9]'
check "a land mask" example land_mask 'Land: [23][0-9]%'
check "means over regions" example regional_means 'Nino 3.4 +6.15 million km2 300.9 K'
check "an imager's full disc" example full_disc 'zenith angle of 60 degrees moves by 17.[23] km'
check "an orbit" an_orbit
summary
