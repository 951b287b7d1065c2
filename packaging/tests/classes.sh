# The tests of the headers that stand in for GeographicLib's, against the installation. run.sh reads this.

beside_the_real_library() {
    fresh
    $CXX -O1 classes.cpp -lGeographicLib -o theirs
    "$1" "${CXX_STRICT[@]}" classes.cpp $(installed --cflags --libs geodarc_geographiclib) -o ours
    paste <(./theirs) <(./ours) | awk 'NF != 6 || ($3 - $6)^2 > $2^2 { if (wrong++ < 20) print } END { exit wrong || NR < 1e5 }'
}

# A class that holds a Geodesic has another layout on each side, and no name that a linker sees says so.
mixtures_do_not_build() {
    fresh
    local ours=($(installed --cflags --libs geodarc_geographiclib)) library
    printf '#include <GeographicLib/Geodesic.hpp>\nstruct Router { GeographicLib::Geodesic earth; int n; Router(); };\n' > router.hpp
    printf '#include "router.hpp"\nRouter::Router() : earth(1, 0), n(0) {}\n' > router.cpp
    printf '#include "router.hpp"\nint main() { return Router().n; }\n' > main.cpp
    $CXX main.cpp router.cpp "${ours[@]}" && ./a.out
    $CXX -c -fPIC router.cpp && $CXX -shared router.o -lGeographicLib -o router.so
    for library in ./router.so 'router.o -lGeographicLib'; do
        if $CXX main.cpp $library "${ours[@]}" 2> said.txt; then return 1; fi
        grep excludes_the_real_library said.txt
    done
    if $CXX -include GeographicLib/UTMUPS.hpp -c main.cpp "${ours[@]}" 2> said.txt; then return 1; fi
    grep 'lacks this class' said.txt
    # With the package for geodesic.h, and by our own namespace, the real headers are still the real ones.
    printf '#include <GeographicLib/UTMUPS.hpp>\n#include <geodarc/geographiclib.hpp>\n%s\n' \
        'int main() { return GeographicLib::UTMUPS::EquatorialRadius() != geodarc::geographiclib::Geodesic::WGS84().EquatorialRadius(); }' > both.cpp
    $CXX both.cpp $(installed --cflags --libs geodarc_geod geodarc) -lGeographicLib && ./a.out
}

for compiler in "$CXX" clang++-19; do check "GeographicLib's classes, under $compiler" beside_the_real_library "$compiler"; done
check "they do not mix with the real ones" mixtures_do_not_build
