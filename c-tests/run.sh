#!/usr/bin/env bash
# Builds and runs the C and C++ tests and examples. `make test` calls this.
source tools/harness.sh
work_in "$BUILD/c-tests"

# build NAME SOURCE FLAGS...
build() { $CC "${C_STRICT[@]}" -ffp-contract=off -I"$ROOT/include" -o "$1" "$ROOT/$2" "${@:3}" -lm; }

build backend c-tests/backend.c "${SHARED[@]}" || exit
present=()
for backend in ${BACKENDS:-avx512 avx2 scalar}; do
    if [[ $(GEODARC_BACKEND=$backend run ./backend) == "$backend"* ]]; then
        present+=("$backend")
    else
        skip "every test on the $backend back end, which this processor lacks"
    fi
done

on_each_back_end() {
    for backend in "${present[@]}"; do GEODARC_BACKEND=$backend run "$@"; done
}

# The argument that shortens a long test for qemu, which runs it some fifty times slower.
fewer() {
    [[ ${EMULATOR:-} == qemu* ]] || return 0
    case $1 in
        digest) echo 2 ;;
        environment) echo 101 ;;
        patterns) echo 600 ;;
        threads) echo 32 ;;
    esac
}

# passes NAME FLAGS...
passes() {
    build "$1" "c-tests/$1.c" "${@:2}"
    on_each_back_end "./$1" $(fewer "$1")
}

from_cpp() {
    $CXX "${CXX_STRICT[@]}" -I"$ROOT/include" "$ROOT/c-tests/header.cpp" "${SHARED[@]}" -o header
    run ./header
    for source in c-tests/wrapper examples/passes; do
        $CXX "${CXX_STRICT[@]}" -std=c++17 -I"$ROOT/include" "$ROOT/$source.cpp" "${SHARED[@]}" -o "${source#*/}"
    done
    run ./wrapper
    # Such an orbit is seen from there in some five passes, of at most 11 minutes each.
    [[ $(run ./passes | grep -cE 'for [ 1-6][0-9]{2} s') == [5-7] ]]
}

views() {
    local eigen=${EIGEN:-/usr/include/eigen3}
    [[ -d $eigen ]] || return 77
    $CXX "${CXX_STRICT[@]}" -std=c++17 -O0 -isystem "$eigen" -I"$ROOT/include" "$ROOT/c-tests/views.cpp" "${SHARED[@]}" -o views
    run ./views
}

one_answer() {
    build digest c-tests/digest.c "${SHARED[@]}"
    on_each_back_end ./digest $(fewer digest) > digests.txt
    cat digests.txt
    grep -q '^scalar ' digests.txt
    [[ $(cut -d' ' -f2 digests.txt | sort -u | wc -l) == 1 ]]
}

small_stacks() {
    export OMP_STACKSIZE=64K
    # glibc allows no less there.
    [[ $($CC -dumpmachine) != aarch64* ]] || OMP_STACKSIZE=128K
    passes threads -fopenmp "${SHARED[@]}"
}

large_thread_local_data() {
    for own in 126000 130000 1000000; do passes threadprivate -DOWN=$own "${SHARED[@]}"; done
}

the_originals_bits() {
    build original c-tests/original.c "${SHARED[@]}"
    run ./original "$ROOT/tests/data/original.tsv"
}

reloads() {
    build reload c-tests/reload.c -pthread -ldl
    run ./reload "$LIB/libgeodarc.so"
}

keeps_libm() {
    build alone c-tests/libm.c -fno-builtin
    build hosting c-tests/libm.c -fno-builtin -u geodarc_geodesic_inverse "${STATIC[@]}"
    run ./alone > alone.txt
    run ./hosting > hosting.txt
    cmp alone.txt hosting.txt
    nm hosting | grep ' T geodarc_geodesic_inverse$'
    nm hosting | grep ' U cbrt@'
}

exports_the_list() {
    nm -D --defined-only "$LIB/libgeodarc.so" | cut -d' ' -f3 | LC_ALL=C sort | diff - "$BUILD/symbols.txt"
    nm -g --defined-only "${STATIC[@]}" | cut -sd' ' -f3 | LC_ALL=C sort | diff - "$BUILD/symbols.txt"
    # Nothing that the source exports is missing from the list.
    readelf -Ws "$BUILD/cargo.a" | awk '$5 == "GLOBAL" && $6 == "DEFAULT" && $7 != "UND" { print $8 }' |
        grep -iE '^geodarc_|^[a-z][a-z0-9_]*_$' | LC_ALL=C sort | diff - "$BUILD/symbols.txt"
    [[ $(wc -l < "$BUILD/geod-symbols.txt") == 21 ]]
    nm -D --defined-only "$LIB/libgeodarc_geod.so" | cut -d' ' -f3 | LC_ALL=C sort | diff - "$BUILD/geod-symbols.txt"
}

# One that stays a function was compiled without its back end's instructions, and is several times slower.
vector_operations_are_inlined() { ! nm "$BUILD/cargo.a" 2> /dev/null | grep fearless_simd_kernel; }

# Lines may be added to the interface. None may change or go.
keeps_the_abi() {
    cd "$ROOT"
    lost() { packaging/abi.sh "$1" | LC_ALL=C comm -13 - packaging/abi.txt; }
    lost include/geodarc.h | diff /dev/null -
    for break in 's/double faz;/float faz;/' 's/DEGREES 1/DEGREES 4/' 's/double glat1,//'; do
        [[ $(lost <(sed "$break" include/geodarc.h)) ]]
    done
}

# libgeodarc_geod and the FORTRAN 77 names are in the guides to relinking.
reference_is_complete() {
    cd "$ROOT"
    { grep -ohE '\b(geodarc|GEODARC)_\w+[ ;(]' packaging/abi.txt include/geodarc.h | tr -d ' ;('
        sed -nE 's/.*public :: //p' fortran/geodarc.f90 | sed 's/ *[=!].*//' | tr -d ' ' | tr , '\n'; } |
        sort -u | grep -vxE 'GEODARC_(H|BACKEND)|geodarc_(ngs.*|geod_.*)' | while read -r name; do
        grep -qiw "$name" docs/reference.md || echo "$name"
    done | diff /dev/null -
}

sweep_is_complete() {
    nm -u patterns | sed 's/.* //' > called.txt
    grep -vxFf called.txt "$BUILD/symbols.txt" | grep -v ^GEODARC_ |
        diff - <(printf '%s\n' geodarc_backend geodarc_version)
}

examples() {
    build distances examples/distances.c "${SHARED[@]}"
    run ./distances | grep 'Houston to New York: 2272497\..* 52.400056'
    build route examples/route.c "${SHARED[@]}"
    run ./route > route.geojson
    grep -F '[-95.350000, 29.970000],' route.geojson
    grep -F '[-73.980000, 40.770000]]}}' route.geojson
}

check "the interface, static" passes interface "${STATIC[@]}"
check "the interface, shared" passes interface "${SHARED[@]}"
check "columns" passes columns "${SHARED[@]}"
check "the index" passes index "${SHARED[@]}"
check "outlines" passes outline "${SHARED[@]}"
check "regions" passes regions "${SHARED[@]}"
check "geodesic.h, shared" passes geod -I"$ROOT/include/geodarc" "${GEOD[@]}"
check "geodesic.h, static" passes geod -I"$ROOT/include/geodarc" "$LIB/libgeodarc_geod.a" "${STATIC[@]}"
check "the source of geodesic.h" $CC "${C_STRICT[@]}" -I"$ROOT/include" -fsyntax-only "$ROOT/relink/geodesic.c"
check "the bits of the original Fortran" the_originals_bits
[[ ${EMULATOR:-} == qemu* ]] || check "the headers from C++" from_cpp
[[ ${EMULATOR:-} ]] || check "Eigen's views, and others" views
check "the same bits on every back end" one_answer
check "a host with -ffast-math" passes environment -ffast-math "${SHARED[@]}"
check "traps, flags and rounding modes" passes environment "${SHARED[@]}"
check "arbitrary bit patterns" passes patterns "${SHARED[@]}"
check "the examples" examples
if [[ $SYSTEM == elf ]]; then
    [[ ${EMULATOR:-} ]] || check "building under a memory cap" run ./index capped
    check "the bit patterns reach every function" sweep_is_complete
    check "OpenMP with small stacks, and fork" small_stacks
    check "the stack of a search" passes deep -pthread "${SHARED[@]}"
    check "a host with much thread-local data" large_thread_local_data
    check "dlopen and dlclose" reloads
    check "memory and threads" passes resources "${STATIC[@]}" \
        -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=pthread_create
    check "the static library leaves libm alone" keeps_libm
    check "the exported symbols" exports_the_list
    check "every vector operation is inlined" vector_operations_are_inlined
    check "every public name is in the reference" reference_is_complete
    check "the released ABI" keeps_the_abi
fi
summary
