#!/usr/bin/env bash
# Builds the conda package into the channel DIST_DIR/conda, installs it in a new environment, and runs programs
# there as a user would. `make conda` calls this.
set -euo pipefail
[[ ${V:-} != 1 ]] || set -x
command -v micromamba > /dev/null || { echo "make conda needs micromamba" >&2 && exit 1; }
root=$PWD tool=$BUILD/conda/rattler-build work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$DIST_DIR/conda" && channel=$(realpath "$DIST_DIR/conda")

grep -qx "  version: $VERSION" packaging/conda/recipe.yaml || { echo "the recipe is not for $VERSION" >&2 && exit 1; }
[[ -d $tool/conda-meta ]] || micromamba create -q -y -p "$tool" -c conda-forge rattler-build
tar -xf "$(DIST_DIR=$work packaging/dist.sh source)" -C "$work"
GEODARC_SOURCE=$work/geodarc-$VERSION-source "$tool/bin/rattler-build" build --log-style plain \
    --recipe packaging/conda --channel conda-forge --output-dir "$work/built" &> "$BUILD/conda/log.txt" ||
    { tail -n 40 "$BUILD/conda/log.txt" >&2 && exit 1; }
cp -R "$work"/built/{linux-*,noarch} "$channel"

micromamba create -q -y -p "$work/env" -c "$work/built" -c conda-forge geodarc gcc gfortran pkg-config fpm
mkdir -p "$work/user/app" && cd "$work/user"
cp "$root"/packaging/tests/{consumer.c,promoted.f90} . && cp promoted.f90 app/main.f90
printf 'name = "consumer"\n[dependencies]\ngeodarc = { path = "../env/share/geodarc/fpm" }\n' > fpm.toml
cat > programs.sh << 'END'
set -e
gcc consumer.c $(pkg-config --cflags --libs geodarc) -o in_c && ./in_c
gfortran promoted.f90 $(pkg-config --cflags --libs geodarc-fortran) -o in_fortran && ./in_fortran
fpm install --prefix out &> fpm.log || { cat fpm.log >&2 && exit 1; }
out/bin/consumer
END
# Only activating the environment sets any variable.
env -i HOME="$HOME" PATH=/usr/bin:/bin "$(command -v micromamba)" run -p "$work/env" bash programs.sh |
    diff - <(printf '2272497\n%.0s' 1 2 3)
echo "  it runs from C, Fortran and fpm:" "$channel"/linux-*/geodarc-"$VERSION"-*.conda
