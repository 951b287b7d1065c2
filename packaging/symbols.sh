#!/usr/bin/env bash
# Prints the symbols of libgeodarc: those of the header, and the FORTRAN 77 externals.
set -euo pipefail
{
    sed -nE 's/^([a-z][a-z_0-9 ]*[ *])(geodarc_[a-z_0-9]+)\(.*/\2/p; s/^extern .* (GEODARC_[A-Z0-9]+);/\1/p' include/geodarc.h
    sed -nE 's/^pub unsafe extern "C" fn ([a-z0-9_]+_)\(.*/\1/p; s/^[a-z_]+!\(([a-z]+_)\);/\1/p' src/ffi/externals.rs
} | LC_ALL=C sort
