/* The host program's COMMON blocks. Stable Rust cannot make the weak references that let a
 * program without them link. */

#if defined(__ELF__)
#define HIDDEN __attribute__((visibility("hidden")))
extern double elipsoid_[] __attribute__((weak));
extern double ellips_[] __attribute__((weak));
extern double const_[] __attribute__((weak));
#else
#define HIDDEN
#define elipsoid_ 0
#define ellips_ 0
#define const_ 0
#endif

HIDDEN const double *geodarc_common_elipsoid(void) { return elipsoid_; }
HIDDEN const double *geodarc_common_ellips(void) { return ellips_; }
HIDDEN const double *geodarc_common_const(void) { return const_; }
