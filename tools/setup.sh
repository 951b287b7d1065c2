#!/usr/bin/env bash
# Installs whatever the make targets named as arguments need and this machine lacks.
set -euo pipefail

packages=() pythons=()
# Each takes something to look for, and the Debian package that has it.
program() { command -v "$1" > /dev/null || packages+=("$2"); }
header() { echo "#include <$1>" | "${CXX:-c++}" -E -x c++ - &> /dev/null || packages+=("$2"); }
from_pypi() {
    for name; do "$BUILD/python/bin/pip" show "$name" &> /dev/null || pythons+=("$name"); done
}

has_aarch64() { [[ -d $("$1" --print target-libdir --target aarch64-unknown-linux-gnu 2>&1) ]]; }

program "${CC:-cc}" gcc
program "${CXX:-c++}" g++
program "${FC:-gfortran}" gfortran
program objcopy binutils
header stdio.h libc6-dev
for target; do
    case $target in
        test | module) from_pypi fypp ;;
        test-full)
            program cmake cmake
            program meson meson
            program pkg-config pkg-config
            program git git
            program valgrind valgrind
            program gfortran-11 gfortran-11
            program flang-new-19 flang-19
            program mpirun openmpi-bin
            [[ -e /usr/lib/$(cc -dumpmachine)/openmpi/lib/libmpi.so ]] || packages+=(libopenmpi-dev)
            program qemu-x86_64 qemu-user
            from_pypi fpm fypp
            ;;
        test-aarch64)
            from_pypi fypp
            program aarch64-linux-gnu-gcc gcc-aarch64-linux-gnu
            program aarch64-linux-gnu-gfortran gfortran-aarch64-linux-gnu
            program qemu-aarch64 qemu-user
            [[ -d /usr/aarch64-linux-gnu/include ]] || packages+=(libc6-dev-arm64-cross)
            has_aarch64 rustc || has_aarch64 /usr/bin/rustc ||
                packages+=(rustc-web libstd-rust-web-dev:arm64)
            ;;
        bench)
            header geodesic.h libproj-dev
            header GeographicLib/Geodesic.hpp libgeographiclib-dev
            header nanoflann.hpp libnanoflann-dev
            header s2/s2point.h libs2-dev
            from_pypi numpy numkong matplotlib
            ;;
        lint) from_pypi ruff mypy numpy matplotlib ;;
    esac
done
if ((${#pythons[@]})); then
    python3 -c 'import ensurepip' 2> /dev/null || packages+=(python3-venv)
fi

if ((${#packages[@]})); then
    if ! command -v apt-get > /dev/null; then
        echo "Please install your system's packages for: ${packages[*]}" >&2
        exit 1
    fi
    as_root=(env DEBIAN_FRONTEND=noninteractive)
    ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
    [[ ${packages[*]} != *:arm64* ]] || "${as_root[@]}" dpkg --add-architecture arm64
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${packages[@]}"
fi
if ((${#pythons[@]})); then
    [[ -x $BUILD/python/bin/pip ]] || python3 -m venv "$BUILD/python"
    "$BUILD/python/bin/pip" install --quiet --disable-pip-version-check "${pythons[@]}"
fi
