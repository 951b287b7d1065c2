#!/usr/bin/env bash
# Prints the binary interface, one fact on each line. packaging/abi.txt is the released baseline.
# The argument is the header, if not the usual one.
set -euo pipefail
header=$(grep -v '^#include' "${1:-include/geodarc.h}")
library=$BUILD/lib/libgeodarc.so
one_line() { tr -s ' \n' ' '; }
{
    readelf -d "$library" | sed -n 's/.*soname: /soname /p'
    readelf -W --dyn-syms "$library" |
        awk '$7 ~ /^[0-9]+$/ && $5 != "LOCAL" { print "symbol", $8, $4 == "OBJECT" ? $3 " bytes" : "function" }'
    ${CC:-cc} -E -dM -x c - <<< "$header" | grep ' GEODARC_.* .'
    ${CC:-cc} -E -P -x c - <<< "$header" | one_line | grep -oP '[^ ;][^;{]*(\{[^}]*\}[^;]*)?;'
    # These have no header.
    cat src/ffi/{externals,geod,ngs}.rs | one_line | grep -oP 'pub unsafe extern "C" \Kfn [^{]*(?= \{)' |
        sed 's/( /(/; s/, )/)/'
} | LC_ALL=C sort
