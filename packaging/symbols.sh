#!/usr/bin/env bash
# Prints the symbols of libgeodarc: those of the header, those that the sources for relinking call,
# and with ELF the FORTRAN 77 externals.
set -euo pipefail
functions_in() { sed -nE 's/^pub unsafe extern "C" fn ([a-z0-9_]+)\(.*/\1/p; s/^[a-z_]+!\(([a-z]+_)\);/\1/p' "$@"; }
{
    sed -nE 's/^([a-z][a-z_0-9 ]*[ *])(geodarc_[a-z_0-9]+)\(.*/\2/p; s/^extern .* (GEODARC_[A-Z0-9_]+);/\1/p' include/geodarc.h
    functions_in src/ffi/{geod,ngs}.rs
    [[ $SYSTEM != elf ]] || functions_in src/ffi/externals.rs
} | LC_ALL=C sort
