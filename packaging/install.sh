#!/usr/bin/env bash
# Usage, from the Makefile: install.sh install|uninstall DESTDIR PREFIX LIBDIR
set -euo pipefail
source packaging/names.sh
umask 022
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# An absolute path with no . or .., and no / at its end. Only GNU's realpath could do this and the next.
tidy() {
    local IFS=/ part path=
    set -f
    for part in $1; do
        case $part in '' | .) ;; ..) path=${path%/*} ;; *) path=$path/$part ;; esac
    done
    echo "$path"
}

# The way from one tidy path to another.
relative() {
    local common=$1 up=
    while [[ $2/ != "$common"/* ]]; do common=${common%/*} up=$up/..; done
    up=$up${2#"$common"}
    [[ $up ]] && echo "${up#/}" || echo .
}

action=$1 destdir=$2 built=${BUILT:-$BUILD/lib}
[[ ${3:-/} == /* ]] && prefix=$(tidy "$3") || prefix=$(tidy "$PWD/$3")
[[ $4 == /* ]] && libdir=$(tidy "$4") || libdir=$(tidy "$prefix/$4")
[[ $SYSTEM == windows ]] && loaded=$prefix/bin || loaded=$libdir

if [[ ${RELOCATABLE:-} ]]; then
    pc_prefix="\${pcfiledir}/$(relative "$libdir/pkgconfig" "$prefix")"
else
    pc_prefix=${prefix// /\\\\ }
fi

# The fifth byte of an ELF file says whether it has 32 bits or 64. The other systems are built for 64.
pointer_size=8
if [[ $SYSTEM == elf && $action == install ]]; then
    names_of geodarc
    pointer_size=$((4 * $(od -An -tu1 -j4 -N1 "$built/$FILE")))
fi

fill_in() {
    names_of '${name}'
    sed -e "s|@VERSION@|$VERSION|" -e "s|@SYSTEM_LIBS@|$SYSTEM_LIBS|" -e "s|@PREFIX@|${pc_prefix//&/\\&}|" \
        -e "s|@FILE@|$(relative "$libdir" "$loaded")/$FILE|" -e "s|@SONAME@|$SONAME|" -e "s|@LINK@|$LINK|" \
        -e "s|@POINTER_SIZE@|$pointer_size|" -e "s|@PREFIX_TO_LIBDIR@|$(relative "$prefix" "$libdir")|" \
        -e "s|@DROP_UNUSED@|$DROP_UNUSED|" \
        -e "s|@COMPILER@|${compiler:-}|" -e "s|@LIBDIR_TO_PREFIX@|$(relative "$libdir" "$prefix")|" "$1"
}

# One list of files serves both actions. A file that has not changed keeps its date, so that nothing is rebuilt for it.
place() {
    local how=$1 source=$2 target=$destdir$3
    [[ $action == install ]] || { rm -f "$target" && return; }
    mkdir -p "$(dirname "$target")"
    case $how in
        link) rm -f "$target" && ln -s "$source" "$target" ;;
        template) (fill_in "$source" > "$scratch/text") && install -C -m "${4:-644}" "$scratch/text" "$target" ;;
        *) install -C -m "$how" "$source" "$target" ;;
    esac
    [[ ${V:-} != 1 ]] || echo "installed $target"
}

for name in geodarc geodarc_geod; do
    names_of $name
    place 755 "$built/$FILE" "$loaded/$FILE"
    if [[ $SYSTEM == windows ]]; then
        place 644 "$built/$LINK" "$libdir/$LINK"
    else
        place link "$FILE" "$libdir/$SONAME"
        place link "$SONAME" "$libdir/$LINK"
    fi
    place 644 "$built/lib$name.a" "$libdir/lib$name.a"
    place template "packaging/$name.pc.in" "$libdir/pkgconfig/$name.pc"
done
for file in include/geodarc.h include/geodarc.hpp include/geodarc/*; do
    place 644 "$file" "$prefix/$file"
done
echo '#include "../../as_geographiclib.hpp"' > "$scratch/stand_in.hpp"
for name in Constants Math Geocentric Geodesic{,Line}{,Exact} LocalCartesian PolygonArea Rhumb; do
    place 644 "$scratch/stand_in.hpp" "$prefix/include/geodarc/in_place_of/GeographicLib/$name.hpp"
done
place template packaging/geodarc_geographiclib.pc.in "$libdir/pkgconfig/geodarc_geographiclib.pc"
for name in geodarcConfig geodarcConfigVersion; do
    place template "packaging/$name.cmake.in" "$libdir/cmake/geodarc/$name.cmake"
done
for file in fortran/*.f90 relink/*.f90 fpm.toml LICENSE-*; do
    place 644 "$file" "$prefix/share/geodarc/$file"
done
place template packaging/check-ngs/geodarc-check-ngs.in "$prefix/bin/geodarc-check-ngs" 755
place 644 packaging/check-ngs/check_ngs.F90 "$prefix/share/geodarc/check_ngs.F90"

# fpm refuses two modules of one name, so this package has no geodesy_module.
place 644 fpm.toml "$prefix/share/geodarc/fpm/fpm.toml"
place 644 fortran/geodarc.f90 "$prefix/share/geodarc/fpm/fortran/geodarc.f90"

# Each compiler's module has a folder and a package of its own. The plain package is the last installed.
place_module() {
    compiler=${1##*/}
    place 644 "$1/geodarc.mod" "$libdir/geodarc/$compiler/geodarc.mod"
    place 644 "$scratch/module.a" "$libdir/geodarc/$compiler/libgeodarc_fortran.a"
    for name in geodarc-fortran{,"-$compiler"}; do
        place template packaging/geodarc-fortran.pc.in "$libdir/pkgconfig/$name.pc"
    done
}

if [[ $action == install && ${MODULE_FC:-} ]]; then
    if module=$(FC=$MODULE_FC packaging/module.sh); then
        $AR rcs "$scratch/module.a" "$module"/geodarc.o*
        place_module "$module"
    else
        echo "  $MODULE_FC cannot compile the module, so only its source is installed" >&2
    fi
elif [[ $action == uninstall ]]; then
    for module in "$destdir$libdir"/geodarc/*; do
        place_module "$module"
        rmdir "$module" 2> /dev/null || true
    done
    for folder in "$libdir"/{cmake/,}geodarc "$prefix"/{include/geodarc/{in_place_of/GeographicLib,in_place_of,},share/geodarc/{fortran,relink,fpm/fortran,fpm,}}; do
        rmdir "$destdir$folder" 2> /dev/null || true
    done
fi
