#!/usr/bin/env bash
# Installs whatever the make targets named as arguments need and this machine lacks.
set -euo pipefail
source tools/rust.sh

packages=() pythons=()
# Each takes something to look for, and the Debian package that has it.
program() { command -v "$1" > /dev/null || packages+=("$2"); }
header() { echo "#include <$1>" | "${CXX:-c++}" -E -x c++ - &> /dev/null || packages+=("$2"); }
from_pypi() {
    for name; do "$BUILD/python/bin/pip" show "$name" &> /dev/null || pythons+=("$name"); done
}

has_aarch64() { [[ -d $("$1" --print target-libdir --target aarch64-unknown-linux-gnu 2>&1) ]]; }

for_aarch64() {
    program aarch64-linux-gnu-gcc gcc-aarch64-linux-gnu
    [[ -d /usr/aarch64-linux-gnu/include ]] || packages+=(libc6-dev-arm64-cross)
    has_aarch64 rustc || has_aarch64 /usr/bin/rustc || packages+=(rustc-web libstd-rust-web-dev:arm64)
}
for_building_std() {
    [[ -x /usr/bin/cargo && -e /usr/lib/rustlib/src/rust/library ]] || packages+=(rustc-web cargo-web rust-web-src)
}

apt_get() {
    if [[ ! ${is_apt_ready:-} ]]; then
        as_root=(env DEBIAN_FRONTEND=noninteractive) is_apt_ready=yes
        ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
        [[ ${packages[*]} != *:arm64* ]] || "${as_root[@]}" dpkg --add-architecture arm64
        "${as_root[@]}" apt-get update -qq
    fi
    (($# == 0)) || "${as_root[@]}" apt-get install -y -qq --no-install-recommends "$@"
}

# What follows rustc in the name of the oldest package that will do: nothing, Debian's -web, or Ubuntu's -1.89.
rust_suffix() {
    local name version
    while read -r version name; do
        if is_new_enough "$version"; then echo "${name#rustc}" && return; fi
    done < <(for name in $(apt-cache pkgnames rustc | grep -xE 'rustc(-web|-[0-9.]+)?'); do
        echo "$(LC_ALL=C apt-cache policy "$name" | sed -n 's/ *Candidate: //p') $name"
    done | sort -V)
    return 1
}

# Its programs are linked into a folder that the Makefile puts first on the PATH, ahead of any older Rust.
install_rust() {
    local suffix names file
    command -v apt-get > /dev/null && apt_get && suffix=$(rust_suffix) || ask_for_rust
    names=({rustc,cargo}"$suffix")
    [[ " $* " != *" lint "* ]] || names+=("rustfmt$suffix" "rust$suffix-clippy")
    apt_get "${names[@]}"
    mkdir -p "$BUILD/rust"
    for file in $(dpkg -L "${names[@]}" | grep '/bin/.'); do ln -sf "$file" "$BUILD/rust"; done
    hash -r
    has_rust || ask_for_rust
}

program "${CC:-cc}" gcc
if [[ $* != archive ]]; then
    program "${CXX:-c++}" g++
    program "${FC:-gfortran}" gfortran
    header stdio.h libc6-dev
fi
[[ $SYSTEM != elf ]] || program objcopy binutils
# Cargo fetches its crates over HTTPS.
[[ ! -e /etc/debian_version || -e /etc/ssl/certs/ca-certificates.crt ]] || packages+=(ca-certificates)
for target; do
    case $target in
        generate | header | module) from_pypi fypp ;;
        test)
            from_pypi fypp
            # The one test that uses Eigen is skipped without it.
            [[ -d /usr/include/eigen3 || ! -e /etc/debian_version ]] || packages+=(libeigen3-dev)
            ;;
        archive) from_pypi ziglang ;;
        dist)
            from_pypi ziglang
            for_aarch64
            for_building_std
            program x86_64-w64-mingw32-gcc gcc-mingw-w64-x86-64-win32
            ;;
        test-full)
            program cmake cmake
            header GeographicLib/Geodesic.hpp libgeographiclib-dev
            program meson meson
            program pkg-config pkg-config
            program git git
            program valgrind valgrind
            program gfortran-11 gfortran-11
            program flang-new-19 flang-19
            program clang++-19 clang-19
            program mpirun openmpi-bin
            [[ -e /usr/lib/$(cc -dumpmachine)/openmpi/lib/libmpi.so ]] || packages+=(libopenmpi-dev)
            program qemu-x86_64 qemu-user
            program geod proj-bin
            header geodesic.h libproj-dev
            from_pypi fpm fypp ziglang
            ;;
        test-avx512)
            program bochs bochs
            program genisoimage genisoimage
            program cpio cpio
            for name in bochs-term bochsbios vgabios isolinux syslinux-common busybox-static; do
                dpkg -s $name &> /dev/null || packages+=($name)
            done
            ;;
        test-aarch64)
            from_pypi fypp
            for_aarch64
            program aarch64-linux-gnu-gfortran gfortran-aarch64-linux-gnu
            program qemu-aarch64 qemu-user
            ;;
        test-windows)
            from_pypi fypp
            for_building_std
            program x86_64-w64-mingw32-gfortran gfortran-mingw-w64-x86-64-win32
            program x86_64-w64-mingw32-g++ g++-mingw-w64-x86-64-win32
            program /usr/lib/wine/wine64 wine64
            ;;
        test-macos)
            from_pypi ziglang
            for_building_std
            program llvm-nm-19 llvm-19
            ;;
        bench)
            header geodesic.h libproj-dev
            header GeographicLib/Geodesic.hpp libgeographiclib-dev
            program valgrind valgrind
            header nanoflann.hpp libnanoflann-dev
            header erfa.h liberfa-dev
            header s2/s2point.h libs2-dev
            from_pypi numpy numkong matplotlib pyproj shapely spiceypy
            ;;
        lint) from_pypi ruff mypy numpy matplotlib pyproj ;;
    esac
done
if ((${#pythons[@]})); then
    python3 -c 'import ensurepip' 2> /dev/null || packages+=(python3-venv)
fi

if ((${#packages[@]})); then
    if ! command -v apt-get > /dev/null; then
        echo "Please install your system's packages for: ${packages[*]}" >&2
        has_rust || ask_for_rust
        exit 1
    fi
    apt_get "${packages[@]}"
fi
if ! has_rust || [[ " $* " == *" lint "* && -e $BUILD/rust/cargo && ! -e $BUILD/rust/cargo-clippy ]]; then
    install_rust "$@"
fi
if ((${#pythons[@]})); then
    [[ -x $BUILD/python/bin/pip ]] || python3 -m venv "$BUILD/python"
    "$BUILD/python/bin/pip" install --quiet --disable-pip-version-check "${pythons[@]}"
fi
