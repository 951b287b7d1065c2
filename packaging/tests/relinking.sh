# The tests of relinking, against the installation. run.sh reads this.

installed() { pkg-config "$@" && echo "-Wl,-rpath,$PREFIX/lib"; }

with_any_flags() {
    fresh
    local relink=$(pkg-config --variable=relinkdir geodarc)
    for flags in -fno-underscoring -fdefault-integer-8 "-O2 -flto -fwhole-program" -fuse-ld=gold; do
        for pair in forward:ngs htdp:htdp; do
            $FC -w $flags "$ROOT/tests/fortran/ngs_${pair%:*}.f" "$relink/${pair#*:}.f90" $(installed --libs geodarc)
            run ./a.out
        done
    done
}

two_plug_ins() {
    fresh
    for name in first second; do
        $FC -shared -fPIC plugin.f "$PREFIX/share/geodarc/relink/ngs.f90" $(installed --libs geodarc) -o $name.so
    done
    $CC "${C_STRICT[@]}" plugins.c -ldl -lm
    run ./a.out "$PREFIX/lib/libgeodarc.so" ./first.so ./second.so
}

a_threadprivate_block() {
    fresh
    $FC -fopenmp $(pkg-config --cflags geodarc-fortran) own_{modules,program}.f90 \
        "$(pkg-config --variable=moduledir geodarc-fortran)/libgeodarc_fortran.a" "$PREFIX/lib/libgeodarc.a"
    answers ./a.out
}

# A client that knows only PROJ's header passes on PROJ, and on the replacement.
with_projs_header() {
    fresh
    for library in -lproj "$(installed --libs geodarc_geod)"; do
        $CC -idirafter "$ROOT/include" "$ROOT/c-tests/geod.c" $library -lm
        run ./a.out
    done
    $CC -static proj_client.c $(pkg-config --static --cflags --libs geodarc_geod)
    answers ./a.out
}

preloaded() {
    fresh
    awk 'BEGIN { srand(1); for (i = 0; i < 2000; i++) printf "%.2f %.2f %.2f %.2f\n",
        180 * rand() - 90, 360 * rand() - 180, 180 * rand() - 90, 360 * rand() - 180 }' > pairs.txt
    printf '%s\n' '0 0 0 180' '90 0 -90 40' '10 10 10 10' '-30 0 30 -180' '0 0 0 179.5' >> pairs.txt
    clients() {
        geod -I +ellps=WGS84 -f %.6f -F %.2f pairs.txt
        awk '{ print $1, $2, $4, 1e5 * $3 }' pairs.txt | geod +ellps=clrk66 -f %.6f
        awk '{ print $2, $1 }' pairs.txt | proj +proj=aeqd +lat_0=52 +lon_0=4 +ellps=WGS84 | tee mapped.txt
        proj -I +proj=aeqd +lat_0=52 +lon_0=4 +ellps=WGS84 -f %.6f mapped.txt
    }
    clients > plain.txt
    export LD_PRELOAD=$PREFIX/lib/libgeodarc_geod.so
    clients | diff - plain.txt
    LD_DEBUG=bindings proj +proj=aeqd +lat_0=52 +ellps=WGS84 <<< '1 2' 2> bound.txt
    grep 'libproj.* to .*libgeodarc_geod.*geod_inverse' bound.txt
}

check "NGS's routines as source, with awkward flags" with_any_flags
check "two plug-ins keep their own ellipsoids" two_plug_ins
check "a threadprivate /CONST/, linked statically" a_threadprivate_block
check "a client of PROJ's header" with_projs_header
check "PROJ's programs, preloaded" preloaded
