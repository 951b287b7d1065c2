#!/usr/bin/env bash
# The tests that need large tools: real consumers of the installed library, built outside the
# checkout, and the library under valgrind, MPI and an old processor. `make test-full` calls this.
source tools/harness.sh
OUTSIDE=$(mktemp -d)
trap 'rm -rf "$OUTSIDE"' EXIT
PREFIX=$OUTSIDE/prefix
export PKG_CONFIG_PATH=$PREFIX/lib/pkgconfig
SOURCES=("$ROOT"/fortran/{geodarc,geodesy_module}.f90 "$ROOT"/relink/{geodesic_module,ngs,htdp,classic,geographiclib}.f90)

# Moves into a fresh copy of the consumers.
fresh() { cd "$(mktemp -d -p "$OUTSIDE")" && cp "$ROOT"/packaging/tests/* .; }
answers() { for program; do run "$program" | diff - <(echo 2272497); done; }
# is_under KILOBYTES PROGRAM
is_under() { strip -o stripped "$2" && ls -l stripped && (($(stat -c %s stripped) < 1000 * $1)); }
files_in() { (cd "$1" && find . ! -type d | LC_ALL=C sort); }

installs_and_uninstalls() {
    local stage="$OUTSIDE/a stage" where=(PREFIX=/opt/geo LIBDIR=/opt/geo/lib/arch)
    make install DESTDIR="$stage" "${where[@]}" FC=gfortran-11
    make install DESTDIR="$stage" "${where[@]}"
    readelf -d "$stage/opt/geo/lib/arch/libgeodarc.so" | grep -F 'soname: [libgeodarc.so.0]'
    PKG_CONFIG_PATH=$stage/opt/geo/lib/arch/pkgconfig pkg-config --libs geodarc |
        grep -x -e '-L/opt/geo/lib/arch -lgeodarc *'
    if grep -rlI "$OUTSIDE" "$stage"; then return 1; fi
    touch "$stage/opt/geo/include/other.h"
    make uninstall DESTDIR="$stage" "${where[@]}"
    files_in "$stage" | diff - <(echo ./opt/geo/include/other.h)
    make install PREFIX="$PREFIX"
}

with_pkg_config() {
    fresh
    local modules=$(pkg-config --variable=fortrandir geodarc)
    $CC "${C_STRICT[@]}" consumer.c $(pkg-config --cflags --libs geodarc) -o shared
    $CC -static consumer.c $(pkg-config --static --cflags --libs geodarc) -o static
    $FC "$modules"/{geodarc,geodesy_module}.f90 consumer.f90 $(pkg-config --libs geodarc) -o fortran
    answers ./static
    LD_LIBRARY_PATH=$(pkg-config --variable=libdir geodarc) answers ./shared ./fortran
}

# Two compilers share the prefix. Promoted kinds get the right answer, or do not compile.
with_the_ready_module() {
    make install PREFIX="$PREFIX" FC=flang-new-19
    make install PREFIX="$PREFIX"
    fresh
    export LD_LIBRARY_PATH=$PREFIX/lib
    flang-new-19 promoted.f90 $(pkg-config --cflags --libs "$(basename "$PKG_CONFIG_PATH"/geodarc-fortran-flang-19*.pc .pc)")
    answers ./a.out
    for flags in -O2 -fdefault-real-8 '-shared -fPIC'; do $FC $flags promoted.f90 $(pkg-config --cflags --libs geodarc-fortran) -o "with${flags// }"; done
    answers ./with-{O2,fdefault-real-8}
    is_under 100 with-O2
    $CC consumer.c $(pkg-config --static --cflags --libs geodarc | sed "s|-lgeodarc|$PREFIX/lib/libgeodarc.a|")
    is_under 700 a.out
    if $FC -fdefault-integer-8 promoted.f90 $(pkg-config --cflags --libs geodarc-fortran); then return 1; fi
}

without_a_fortran_compiler() {
    make install PREFIX="$OUTSIDE/plain" FC=no-such-compiler
    [[ -e $OUTSIDE/plain/share/geodarc/fortran/geodarc.f90 && ! -e $OUTSIDE/plain/lib/geodarc ]]
}

# The installation is moved before CMake sees it.
with_cmake() {
    make install PREFIX="$OUTSIDE/before" LIBDIR="lib/$($CC -print-multiarch)"
    fresh
    mv "$OUTSIDE/before" after
    FC=$1 cmake -S . -B build -DCMAKE_PREFIX_PATH="$PWD/after"
    cmake --build build --parallel 2
    answers build/from_{c,cpp,proj,fortran,ngs,exact,own,promoted}
    find build -name 'geodarc.f90.o' | cut -d/ -f3 | diff - <(echo from_promoted.dir)
    if grep -rF "$PWD/after" build/CMakeFiles/Export; then return 1; fi
    is_under 700 build/from_cpp
    is_under 100 build/from_fortran
}

# It is given a copy of what is compiled already.
as_a_folder_of_a_project() {
    fresh
    sed -i '/^foreach(refused/,/^find_package(geodarc REQUIRED)/c add_subdirectory(../repository geodarc)' CMakeLists.txt
    mkdir -p build/geodarc/target/make && cp -R "$BUILD"/{cargo.a,modules} build/geodarc/target/make
    cmake -S . -B build -DCMAKE_INSTALL_PREFIX="$PWD/installed"
    cmake --build build --parallel 2
    answers build/from_{c,cpp,proj,fortran,ngs,exact,own,promoted}
    cmake build
    if cmake --build build | grep -E 'Building|Linking'; then return 1; fi
    cmake --build build --target wrapper install
    PKG_CONFIG_PATH=$PWD/installed/lib/pkgconfig with_pkg_config
}

with_other_pointers() {
    fresh
    printf 'cmake_minimum_required(VERSION 3.16)\nproject(other NONE)\nfind_package(geodarc REQUIRED)\n' > CMakeLists.txt
    if cmake -S . -B build -DCMAKE_PREFIX_PATH="$PREFIX" -DCMAKE_SIZEOF_VOID_P=2 2> said.txt; then return 1; fi
    grep 'for pointers of [48] bytes' said.txt
}

with_meson() {
    fresh
    meson setup build
    meson compile -C build
    answers build/from_{c,fortran}
}

with_fpm() {
    fresh
    mkdir app src && mv consumer.f90 app/main.f90
    sed '/^end module/q' own_modules.f90 > src/checks.f90
    printf 'name = "consumer"\n[dependencies]\ngeodarc = { %s }\n' "$1" > fpm.toml
    export LIBRARY_PATH=$PREFIX/lib LD_LIBRARY_PATH=$PREFIX/lib
    fpm install --prefix out
    answers out/bin/consumer
}

# The project has a geodesy_module of its own, from a stand-in for the toolkit. Then that gets ours.
with_fpm_and_a_toolkit() {
    fresh
    export LIBRARY_PATH=$PREFIX/lib LD_LIBRARY_PATH=$PREFIX/lib
    manifest() { printf 'name = "%s"\n' "$1" && sed -n '/^## fpm/,/^## conda/p' "$ROOT/docs/install.md" |
        awk -v n="$2" '/^```$/ { on = 0 } on; /^```toml/ { on = ++seen == n }' | sed "s|[.][.]/prefix|${3:-}|"; }
    mkdir -p app toolkit/src && mv promoted.f90 app/main.f90
    printf 'module geodesy_module\nend module\n' > toolkit/src/geodesy_module.f90
    echo 'name = "toolkit"' > toolkit/fpm.toml
    for route in 1 2; do
        { manifest consumer $route | sed '/^\[dependencies/d; /^geodarc =/d' && echo -e '[dependencies]\ntoolkit.path = "toolkit"' &&
            manifest consumer $route ../prefix | sed -n '/^geodarc =/p'; } > fpm.toml
        flags=(--flag "$(pkg-config --cflags geodarc-fortran)" --link-flag "$(pkg-config --libs-only-L geodarc-fortran)")
        ((route == 2)) || flags=()
        rm -rf build && fpm install --prefix out "${flags[@]}"
        answers out/bin/consumer
    done
    cp "$PREFIX/share/geodarc/fortran/geodesy_module.f90" toolkit/src
    manifest toolkit 1 ../../prefix > toolkit/fpm.toml
    mv consumer.f90 app/main.f90
    printf 'name = "consumer"\n[dependencies]\ntoolkit.path = "toolkit"\n' > fpm.toml
    rm -rf build && fpm install --prefix out
    answers out/bin/consumer
}

# A repository of the files as they stand, committed or not.
snapshot() {
    mkdir "$OUTSIDE/repository"
    tar -c --exclude=./target --exclude=./.git . | tar -x -C "$OUTSIDE/repository"
    cd "$OUTSIDE/repository"
    git init -q && git add . && git -c user.name=test -c user.email=test@invalid commit -qm snapshot
}

with_cargo() {
    fresh
    mkdir src && mv consumer.rs src/main.rs
    printf '[package]\nname = "consumer"\nedition = "2024"\n[dependencies]\ngeodarc = { %s }\n' "$1" > Cargo.toml
    $CARGO build --target-dir "$OUTSIDE/cargo"
    answers "$OUTSIDE/cargo/debug/consumer"
}

# Warnings show only for a dependency by path.
without_the_c_layer() {
    fresh
    mkdir src && sed 's/^fn main/pub fn main/' consumer.rs > src/lib.rs
    for features in true false; do
        printf '[package]\nname = "plugin"\nedition = "2024"\n[lib]\ncrate-type = ["cdylib"]\n[dependencies]
            geodarc = { path = "../repository", default-features = %s }\n' $features > Cargo.toml
        $CARGO build --quiet --target-dir "$OUTSIDE/cargo" 2>&1 | diff /dev/null -
    done
    nm -D --defined-only "$OUTSIDE/cargo/debug/libplugin.so" | diff /dev/null -
}

from_the_crate() {
    $CARGO package --allow-dirty --no-verify --locked --target-dir "$OUTSIDE/cargo"
    mkdir "$OUTSIDE/crate"
    tar -xf "$OUTSIDE"/cargo/package/geodarc-*.crate -C "$OUTSIDE/crate" --strip-components=1
    with_cargo 'path = "../crate"'
}

# Other systems' archives take minutes, and are left to `make dist`.
from_the_tarball() {
    mkdir "$OUTSIDE/unpacked"
    tar -xf "$(DIST_DIR=$OUTSIDE packaging/dist.sh binary)" -C "$OUTSIDE/unpacked" --strip-components=1
    objdump -T "$OUTSIDE"/unpacked/lib/*.so | grep -o 'GLIBC_[0-9.]*' | cat - <(echo GLIBC_2.17) | sort -V | tail -1 |
        diff - <(echo GLIBC_2.17)
    build digest -L"$OUTSIDE/unpacked/lib" -lgeodarc
    diff <(LD_LIBRARY_PATH=$OUTSIDE/unpacked/lib "$OUTSIDE/digest") <(LD_LIBRARY_PATH=$LIB "$OUTSIDE/digest")
    PKG_CONFIG_PATH=$OUTSIDE/unpacked/lib/pkgconfig with_pkg_config
}

from_source_with_no_network() {
    local isolated=(unshare --net)
    "${isolated[@]}" true || isolated+=(--map-root-user)
    "${isolated[@]}" true || return 77
    tar -xf "$(DIST_DIR=$OUTSIDE packaging/dist.sh source)" -C "$OUTSIDE"
    cd "$OUTSIDE"/geodarc-*-source
    env -u CARGO_TARGET_DIR -u DIST_DIR -u MAKEFLAGS CARGO_HOME="$OUTSIDE/no-crates" "${isolated[@]}" \
        make install PREFIX="$OUTSIDE/offline" FC=none > said.txt 2>&1
    (($(wc -l < said.txt) < 8))
    PKG_CONFIG_PATH=$OUTSIDE/offline/lib/pkgconfig with_pkg_config
}

with_clang() {
    clang++-19 "${CXX_STRICT[@]}" -std=c++17 -Iinclude c-tests/wrapper.cpp "${SHARED[@]}" -o "$OUTSIDE/wrapper"
    run "$OUTSIDE/wrapper"
}

with_compiler() { FC=$1 tests/fortran/run.sh; }

# from_conda PACKAGE=VERSION: sets `home` to where it is installed. Without conda-forge the test is skipped.
from_conda() {
    home=$BUILD/conda/${1/=/-}
    [[ -d $home/conda-meta ]] || micromamba create -q -y -p "$home" -c conda-forge "$1" || { rm -rf "$home" && return 77; }
}

# Such a compiler's own linker is for an older glibc than the library's, so this machine's links.
with_conda_gfortran() {
    from_conda "gfortran_impl_linux-64=$1"
    fresh
    "$home"/bin/x86_64-conda-linux-gnu-gfortran -O1 -fPIC -Wall -Werror -c "${SOURCES[@]}" \
        "$ROOT"/tests/fortran/{checks,test_{classic,arrays,toolbox,toolkit,messages}}.f90
    for test in classic arrays toolbox toolkit messages; do
        $CC test_$test.o checks.o geodesy_module.o geodarc.o "${SHARED[@]}" -Wl,-rpath,"$home/lib" "$home/lib/libgfortran.so.5" -lm
        run ./a.out
    done
}

with_conda_ifx() {
    from_conda ifx_impl_linux-64=2026
    PATH=$PATH:$home/bin with_compiler ifx
}

# That package has no run-time library, so nothing is run.
with_conda_flang() {
    from_conda "flang=$1"
    fresh
    "$home/bin/flang" -Werror -c "${SOURCES[@]}"
}

with_the_oldest_rust() {
    from_conda "rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)"
    RUSTC=$home/bin/rustc RUSTFLAGS="-C linker=$CC" "$home/bin/cargo" check --locked --target-dir "$OUTSIDE/oldest"
}

the_workflow() {
    from_conda actionlint=1
    "$home/bin/actionlint" .github/workflows/*.yml
}

build() { $CC "${C_STRICT[@]}" -ffp-contract=off -Iinclude "c-tests/$1.c" -o "$OUTSIDE/$1" "${@:2}" -lm; }

# Valgrind has no floating-point traps or flags, and a malloc of its own, so two tests stay out.
under_valgrind() {
    memcheck() { run valgrind -q --error-exitcode=1 --leak-check=full --errors-for-leak-kinds=definite,indirect "$@"; }
    for test in interface columns index outline regions digest patterns; do build $test "${SHARED[@]}"; done
    build threads "${SHARED[@]}" -Wno-unknown-pragmas
    build reload -pthread -ldl
    for test in interface columns index outline regions; do memcheck "$OUTSIDE/$test"; done
    memcheck "$OUTSIDE/threads" 32
    memcheck "$OUTSIDE/digest" 1
    for test in index outline regions; do memcheck "$BUILD/fortran-tests/gfortran-11/test_$test"; done
    memcheck "$OUTSIDE/patterns" 400
    memcheck "$OUTSIDE/reload" "$LIB/libgeodarc.so"
}

without_fused_multiply_add() {
    build digest "${SHARED[@]}"
    GEODARC_BACKEND=scalar run "$OUTSIDE/digest" 2 > "$OUTSIDE/native.txt"
    run qemu-x86_64 -cpu qemu64 "$OUTSIDE/digest" 2 | diff - "$OUTSIDE/native.txt"
}

over_mpi() {
    fresh
    mpifort -std=f2018 -O2 -Wall -Wextra -pedantic -Werror "$ROOT/examples/mpi_matrix.f90" \
        $(pkg-config --cflags --libs geodarc-fortran) "${SHARED[@]}" -o matrix
    # The second rank computes with other instructions than the first.
    run mpirun --allow-run-as-root --oversubscribe --mca btl self,vader --mca pml ob1 \
        -n 1 ./matrix : -n 1 env GEODARC_BACKEND=scalar ./matrix | grep '^2 ranks got the bits'
}

check "the Rust tests, with overflow checks" $CARGO test --locked --test suite
check "install and uninstall" installs_and_uninstalls
check "pkg-config" with_pkg_config
check "the module, ready built" with_the_ready_module
check "installing with no Fortran compiler" without_a_fortran_compiler
source packaging/tests/relinking.sh
source packaging/tests/checker.sh
source packaging/tests/classes.sh
check "CMake, relocated" with_cmake "$FC"
check "CMake, for another size of pointer" with_other_pointers
check "Meson" with_meson
check "fpm, from the installation" with_fpm 'path = "../prefix/share/geodarc"'
check "fpm, beside another geodesy_module" with_fpm_and_a_toolkit
check "a snapshot of the source" snapshot
check "CMake, as a folder of a project" as_a_folder_of_a_project
check "fpm, from git" with_fpm "git = \"file://$OUTSIDE/repository\""
check "Cargo, from git" with_cargo "git = \"file://$OUTSIDE/repository\""
check "Cargo, from the packaged crate" from_the_crate
check "Cargo, with no warning and no C layer" without_the_c_layer
check "the binary tarball, for glibc 2.17" from_the_tarball
check "the source tarball, with no network" from_source_with_no_network
check "the C++ header under clang" with_clang
for compiler in gfortran-11 flang-new-19; do check "the Fortran tests under $compiler" with_compiler $compiler; done
if [[ $(uname -m) == x86_64 ]]; then
    for version in 8 9 16; do check "gfortran $version" with_conda_gfortran $version; done
    check "the Fortran tests under ifx" with_conda_ifx
    check "flang 22" with_conda_flang 22
fi
check "the oldest Rust that Cargo.toml allows" with_the_oldest_rust
check "the GitHub workflow" the_workflow
check "valgrind" under_valgrind
[[ $(uname -m) == x86_64 ]] && check "a processor without FMA" without_fused_multiply_add
check "two MPI ranks" over_mpi
summary
