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
            if grep -xE 'dirct[12]_|inver1_|helinv_' "$list" > "$work/commons.txt"; then
                # A member of their own keeps the COMMON blocks' names out of other programs.
                grep -vxFf "$work/commons.txt" "$list" > "$work/rest.txt"
                seal "$work/$name.o" "$work/rest.txt" "$BUILD/cargo.a"
                seal "$work/commons.o" "$work/commons.txt" "$BUILD/cargo.a"
                $AR rcsD "$static" "$work/commons.o"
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
