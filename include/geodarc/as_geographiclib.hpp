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

// A linker refuses a name that is thread-local in one file and not in another. These names are the real library's, so
// they keep it, and all that is built on it, out of the program. The section's name is what the linker prints. A shared
// library hides them, since it may yet be loaded beside the real one.
#ifdef __ELF__
#if defined(__PIC__) && !defined(__PIE__)
#define GEODARC_VISIBILITY(name) ".hidden _ZN" name "\n"
#else
#define GEODARC_VISIBILITY(name)
#endif
#define GEODARC_EXCLUDE(name) ".weak _ZN" name "\n" GEODARC_VISIBILITY(name) "_ZN" name ":\n"
#define GEODARC_EXCLUDE_CLASS(name) GEODARC_EXCLUDE("13GeographicLib" name "5WGS84Ev") GEODARC_EXCLUDE("13GeographicLib" name "C1Edd")
__asm__(".ifndef .Lgeodarc_excludes\n"
        ".pushsection .tbss.geodarc_geographiclib_excludes_the_real_library, \"awT\", %nobits\n"
        ".Lgeodarc_excludes:\n"
        GEODARC_EXCLUDE_CLASS("8Geodesic") GEODARC_EXCLUDE_CLASS("13GeodesicExact")
        GEODARC_EXCLUDE_CLASS("10Geocentric") GEODARC_EXCLUDE_CLASS("5Rhumb")
        GEODARC_EXCLUDE("13GeographicLib5RhumbC1Eddb")
        GEODARC_EXCLUDE("K13GeographicLib8Geodesic10GenInverseEddddjRdS1_S1_S1_S1_S1_S1_")
        GEODARC_EXCLUDE("K13GeographicLib8Geodesic9GenDirectEdddbdjRdS1_S1_S1_S1_S1_S1_S1_")
        ".zero 1\n.popsection\n.endif");
#undef GEODARC_VISIBILITY
#undef GEODARC_EXCLUDE
#undef GEODARC_EXCLUDE_CLASS
#endif

#endif
