#!/usr/bin/env bash
# link.sh FOLDER: makes the libraries there from Cargo's archive. The Makefile calls this.
# SHARED_CC, if set, links the shared ones.
set -euo pipefail
source packaging/names.sh
[[ ${V:-} != 1 ]] || set -x
out=$1 work=$BUILD/objects
mkdir -p "$out" "$work"

# Once a fully static program has threads, gfortran's library calls these without pulling them in.
PTHREADS=$(echo pthread_{cond_{broadcast,destroy,init,wait},getspecific,mutex_{destroy,init,lock,trylock,unlock},once,self})

# seal OBJECT LIST INPUTS...
# Cargo's archive has global copies of libm functions, which would replace the host program's. So it
# becomes an object in which only the listed symbols are global. The FORTRAN 77 names are made weak,
# so that a program's own `inverse` wins.
seal() {
    $LD -r --gc-sections --force-group-allocation $(printf -- '-u %s ' $(< "$2") $PTHREADS) "${@:3}" -o "$1"
    $OBJCOPY --keep-global-symbols="$2" --strip-unneeded $(printf -- '-K %s ' $PTHREADS) --wildcard \
        --weaken-symbol='!geodarc_*' --weaken-symbol='[a-z]*_' --remove-section='.llvm*' "$1"
}

# The FORTRAN 77 names that read COMMON blocks, and those that programs and other libraries often have for their own routines.
WITH_COMMONS='helinv_|inver1_|dirct1_|dirct2_'
CONTESTED='invers_|inverse_|direct_'

# warn_of SYMBOL FILES...: GNU ld and gold print such a section's text when they take the symbol from that file.
warn_of() {
    local source=classic.f90 file
    [[ $1 != invers_ ]] || source=ngs.f90
    [[ $1 == inverse_ ]] || source+=", or geographiclib.f90 if you mean GeographicLib's routine,"
    printf '%s\0' "$1 is taken from libgeodarc, where it is Vincenty's geodesic routine. If you mean a routine of your own, \
put its file or library before -lgeodarc. Otherwise compile $source from share/geodarc/relink with your program." > "$work/warning"
    for file in "${@:2}"; do $OBJCOPY --add-section ".gnu.warning.$1=$work/warning" "$file"; done
}

# library NAME LIST OBJECTS...: the shared and the static library, which export the listed symbols.
library() {
    local name=$1 list=$2 static=$out/lib$1.a
    shift 2
    names_of "$name"
    rm -f "$static"
    case $SYSTEM in
        elf)
            seal "$work/$name.o" "$list" "$@" "$BUILD/cargo.a"
            ${SHARED_CC:-$CC -Wl,-Bsymbolic-functions} -shared ${LDFLAGS:-} -Wl,-soname,"$SONAME",-z,defs,-z,relro,-z,now \
                "$work/$name.o" -Wl,--as-needed $SYSTEM_LIBS -o "$out/$FILE"
            local apart=$(grep -xE "$WITH_COMMONS|$CONTESTED" "$list" || true) symbol
            if [[ $apart ]]; then
                # A member of their own keeps the COMMON blocks' names, and each warning, out of other programs.
                for symbol in "$WITH_COMMONS" ${CONTESTED//|/ }; do
                    grep -xE "$symbol" "$list" > "$work/some.txt" || continue
                    seal "$work/${symbol%%_*}.o" "$work/some.txt" "$BUILD/cargo.a"
                    [[ $symbol == "$WITH_COMMONS" ]] || warn_of "$symbol" "$work/${symbol%_}.o" "$out/$FILE"
                    $AR rcsD "$static" "$work/${symbol%%_*}.o"
                done
                grep -vxF "$apart" "$list" > "$work/rest.txt"
                seal "$work/$name.o" "$work/rest.txt" "$BUILD/cargo.a"
            fi
            $AR rcsD "$static" "$work/$name.o"
            ;;
        macos)
            sed 's/^/_/' "$list" > "$work/exports.txt"
            $CC -dynamiclib ${LDFLAGS:-} -Wl,-install_name,"@rpath/$SONAME",-dead_strip \
                -Wl,-exported_symbols_list,"$work/exports.txt" $(printf -- '-Wl,-u,%s ' $(< "$work/exports.txt")) \
                "$@" "$BUILD/cargo.a" -o "$out/$FILE"
            ;;
        windows)
            { echo EXPORTS && sed '/^GEODARC_/s/$/ DATA/' "$list"; } > "$work/exports.def"
            $CC -shared -s ${LDFLAGS:-} "$work/exports.def" "$@" "$BUILD/cargo.a" $SYSTEM_LIBS -static-libgcc \
                -Wl,--gc-sections,--out-implib,"$out/$LINK" -o "$out/$FILE"
            ;;
    esac
    if [[ $SYSTEM != elf ]]; then
        cp "$BUILD/cargo.a" "$static"
        (($# == 0)) || $AR rs "$static" "$@"
    fi
    if [[ $SYSTEM != windows ]]; then
        ln -sf "$FILE" "$out/$SONAME"
        ln -sf "$SONAME" "$out/$LINK"
    fi
}

# It has its own copy of the solver, so that it can be preloaded alone.
$CC -std=c99 -O2 -fPIC ${CFLAGS:-} -Iinclude -c relink/geodesic.c -o "$work/geodesic.o"
sed -nE 's/^[a-z]+ (geod_[a-z_]+)\(.*/\1/p' include/geodarc/geodesic.h | LC_ALL=C sort > "$BUILD/geod-symbols.txt"
library geodarc_geod "$BUILD/geod-symbols.txt" "$work/geodesic.o"
library geodarc "$BUILD/symbols.txt"
