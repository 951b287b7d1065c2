#!/usr/bin/env bash
# Usage, from the Makefile: install.sh install|uninstall DESTDIR PREFIX LIBDIR
set -euo pipefail
umask 022

action=$1 destdir=$2 prefix=$(realpath -ms "${3:-/}")
[[ $4 == /* ]] && libdir=$(realpath -ms "$4") || libdir=$(realpath -ms "$prefix/$4")
relative() { realpath -ms --relative-to="$1" "$2"; }

if [[ ${RELOCATABLE:-} ]]; then
    pc_prefix="\${pcfiledir}/$(relative "$libdir/pkgconfig" "$prefix")"
else
    pc_prefix=${prefix// /\\\\ }
fi

fill_in() {
    sed -e "s|@VERSION@|$VERSION|" -e "s|@SONAME@|$SONAME|" -e "s|@SYSTEM_LIBS@|$SYSTEM_LIBS|" \
        -e "s|@PREFIX@|${pc_prefix//&/\\&}|" -e "s|@PREFIX_TO_LIBDIR@|$(relative "$prefix" "$libdir")|" \
        -e "s|@LIBDIR_TO_PREFIX@|$(relative "$libdir" "$prefix")|" "$1"
}

# One list of files serves both actions.
place() {
    local how=$1 source=$2 target=$destdir$3
    rm -f "$target"
    [[ $action == install ]] || return 0
    mkdir -p "$(dirname "$target")"
    case $how in
        link) ln -s "$source" "$target" ;;
        template) fill_in "$source" > "$target" ;;
        *) install -m "$how" "$source" "$target" ;;
    esac
    echo "installed $target"
}

place 755 "$BUILD/lib/libgeodarc.so.$VERSION" "$libdir/libgeodarc.so.$VERSION"
place link "libgeodarc.so.$VERSION" "$libdir/$SONAME"
place link "$SONAME" "$libdir/libgeodarc.so"
place 644 "$BUILD/lib/libgeodarc.a" "$libdir/libgeodarc.a"
place 644 include/geodarc.h "$prefix/include/geodarc.h"
place template packaging/geodarc.pc.in "$libdir/pkgconfig/geodarc.pc"
for name in geodarcConfig geodarcConfigVersion; do
    place template "packaging/$name.cmake.in" "$libdir/cmake/geodarc/$name.cmake"
done
for file in fortran/*.f90 fpm.toml LICENSE-*; do
    place 644 "$file" "$prefix/share/geodarc/$file"
done

if [[ $action == uninstall ]]; then
    for folder in "$libdir/cmake/geodarc" "$prefix/share/geodarc/fortran" "$prefix/share/geodarc"; do
        [[ ! -d $destdir$folder ]] || rmdir --ignore-fail-on-non-empty "$destdir$folder"
    done
fi
