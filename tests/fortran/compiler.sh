# The flags that the tests give the compiler FC. Read this after tools/harness.sh.

# Each line of HABITS is some flags that programs are built with, and then those that their callers must share.
case $($FC --version) in
    GNU*)
        KIND=gnu OPENMP=-fopenmp WARNINGS=(-O2 -Wall -Wextra -Werror -ffpe-trap=invalid,zero,overflow)
        MODERN=(-std=f2018 -pedantic "${WARNINGS[@]}") LEGACY=(-std=legacy "${WARNINGS[@]}") WITH_COMMON=f2008
        HABITS='-fno-automatic -finit-local-zero -std=legacy -fno-align-commons |
            -fcheck=all -finit-real=snan -finit-derived | -ffpe-trap=invalid,zero,overflow
            -fmax-stack-var-size=0 -fconvert=big-endian | -fpack-derived -fno-underscoring
            | -fdefault-real-8 -fdefault-double-8 -fdefault-integer-8'
        ;;
    ifx*)
        KIND=intel OPENMP=-qopenmp LEGACY=(-O2 -warn errors) WITH_COMMON=f2018
        MODERN=(-O2 -fp-model precise -warn all,nointerfaces,noexternals,errors)
        SHARED+=(-Wl,-rpath,"$(dirname "$(command -v "$FC")")/../lib") STATIC+=("${SHARED[-1]}")
        HABITS='| -O3 -march=core-avx2 -ipo
            -O1 -save -zero |
            -O0 | -r8 -i8
            -O0 | -check all -fpe0
            -O0 -qopenmp |
            -O0 | -standard-semantics'
        ;;
    *) KIND=other MODERN=(-O2 -std=f2018 -Werror) LEGACY=(-O2 -Werror) WITH_COMMON=f2018 HABITS= ;;
esac

# Brings here the module that has these flags, or else the one that gets installed.
module() { cp "$("$ROOT/packaging/module.sh" "$@")"/{geodarc.*,said.txt} .; }
