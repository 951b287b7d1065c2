#!/usr/bin/env bash
# module.sh [FLAGS...]: compiles fortran/geodarc.f90 with FC, unless that is done, and prints the folder of
# geodarc.mod, geodarc.o and what the compiler said. With no flags it is the module that gets installed.
# The demo, the tests and `make install` all ask here, and a second asker waits for the first.
set -euo pipefail
source=$(cd "$(dirname "$0")/.." && pwd)/fortran/geodarc.f90
version=$($FC --version 2>&1 | head -n 1)
number=$(grep -oE '[0-9]+\.[0-9]+\.[0-9]+' <<< "${version##*) }" | head -n 1 || true)
# With a section for each procedure, a program takes only those that it calls. LLVM's own flag for that is
# tried only with ifx 2025 and later.
case $version in
    GNU*) name=gfortran usual=(-ffunction-sections -Wall -Wextra -pedantic) ;;
    *ifx*' 202'[0-4].*) name=ifx usual=(-warn all -warn nointerfaces) ;;
    *ifx*) name=ifx usual=(-mllvm -function-sections -warn all -warn nointerfaces) ;;
    *flang*) name=flang usual=() ;;
    *) name=$(basename "${FC%% *}") usual=() ;;
esac
(($#)) || set -- -O2 -fPIC ${usual[@]+"${usual[@]}"}

# Its last part names the compiler, and is the module's folder in an installation.
folder=$BUILD/modules/$({ echo "$FC $version $*" && cat "$source"; } | cksum | cut -d' ' -f1)/$name${number:+-$number}
mkdir -p "$folder" && cd "$folder"
if [[ ! -e finished ]]; then
    exec 9> lock
    if command -v flock > /dev/null; then flock 9; fi
    [[ -e finished ]] || { $FC "$@" -c "$source" &> said.txt && touch finished; } || { cat said.txt >&2 && exit 1; }
fi
echo "$folder"
