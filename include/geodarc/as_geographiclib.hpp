// Gives the classes of geographiclib.hpp the names of GeographicLib's own. SPDX-License-Identifier: MIT OR Apache-2.0
//
// Each header of the package geodarc_geographiclib includes this. The real classes have other members, so nothing that
// was compiled with them may meet these. What follows sees to it that such a program does not build.
#ifndef GEODARC_AS_GEOGRAPHICLIB_HPP
#define GEODARC_AS_GEOGRAPHICLIB_HPP

#ifdef GEOGRAPHICLIB_VERSION
#error "GeographicLib's own headers are in use. Beside them, include <geodarc/geographiclib.hpp> and use geodarc::geographiclib."
#endif

#include "geographiclib.hpp"

namespace GeographicLib {
using namespace geodarc::geographiclib;
}

// Every other class of the real library is declared with this.
#define GEOGRAPHICLIB_EXPORT _Pragma("GCC error \"geodarc_geographiclib lacks this class. See the manual's page on C++.\"")

// A linker refuses a name that is thread-local in one file and not in another. So these four, which are the real
// library's, keep it and all that is built on it out of the program. The section's name is what the linker prints.
#ifdef __ELF__
#define GEODARC_EXCLUDE(variable, name)                                                                                \
    __attribute__((weak, used, visibility("hidden"), section(".tbss.geodarc_geographiclib_excludes_the_real_library"))) \
    __thread char variable __asm__(name)
namespace geodarc {
namespace excluded {
GEODARC_EXCLUDE(geodesic, "_ZN13GeographicLib8Geodesic5WGS84Ev");
GEODARC_EXCLUDE(geodesic_exact, "_ZN13GeographicLib13GeodesicExact5WGS84Ev");
GEODARC_EXCLUDE(geocentric, "_ZN13GeographicLib10Geocentric5WGS84Ev");
GEODARC_EXCLUDE(rhumb, "_ZN13GeographicLib5Rhumb5WGS84Ev");
} // namespace excluded
} // namespace geodarc
#undef GEODARC_EXCLUDE
#endif

#endif
