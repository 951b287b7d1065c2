/* The host's floating-point modes change no result, and its modes and flags are left as they were.
 * Built with -ffast-math, the host also flushes tiny numbers to zero. */
#include "traps.h"

#include "everything.h"

static int flushes_to_zero(void) {
    volatile double least = 0x1p-1022, half = least / 2;
    return bits_of(half) == 0;
}

/* The argument, if any, is the number of rounds. */
int main(int argc, char **argv) {
    const size_t rounds = argc > 1 ? strtoul(argv[1], NULL, 10) : 2020;
    static const int roundings[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    static Arguments in;
    const int flushing = flushes_to_zero();
    fenv_t host;
    uint64_t state = 3;
    fegetenv(&host);
#ifdef __MINGW32__
    in.without_libm = 1; /* which there computes on the x87, in the caller's modes */
#endif

    for (size_t round = 0; round < rounds; round++) {
        fesetenv(FE_DFL_ENV);
        draw_valid(&in, &state, round % (MAX_LENGTH + 1));
        if (round % 5 == 0) in.lat1[0] = 0x1p-1060, in.lon2[0] = 0x1p-1030;
        set_commons(in.e);
        const Outcome right = call_everything(&in);
        CHECK(right.refusals == 0 && right.nans == 0);

        /* Either trap every exception, or start with a flag that must survive. */
        const int rounding = roundings[round / 2 % 4], flags = round % 2 ? FE_DIVBYZERO : 0;
        fesetenv(&host);
        fesetround(rounding);
        feclearexcept(FE_ALL_EXCEPT);
        feraiseexcept(flags);
        if (!flags) feenableexcept(FE_ALL_EXCEPT);
        const int traps = fegetexcept();
        const Outcome found = call_everything(&in);
        const int kept = fetestexcept(FE_ALL_EXCEPT) == flags && fegetexcept() == traps;
        fedisableexcept(FE_ALL_EXCEPT);

        CHECK(kept && found.hash == right.hash);
        CHECK(flushes_to_zero() == flushing);
        volatile double one = 1, hair = 0x1p-80, sum = one + hair;
        CHECK(fegetround() == rounding && (sum > 1) == (rounding == FE_UPWARD));
    }
    return 0;
}
