/* Arbitrary bit patterns through every function: no hang, panic, trap or stray write.
 * The argument is the number of rounds. */
#include "traps.h"

#include <float.h>

#include "everything.h"

static double any_double(uint64_t *state) {
    static const double edges[] = {0,   DBL_MAX, DBL_MIN, 0x1p-1074, INFINITY, NAN,  1e9,  90,
                                   180, 0.2,     1,       1e-160,    1e160,    1e18, M_PI, M_PI_2};
    const uint64_t bits = random_bits(state), sign = bits & UINT64_C(1) << 63;
    if (random_bits(state) % 2) return from_bits(bits);
    /* An edge or its neighbour. Infinity's are the largest number and a signalling NaN. */
    return from_bits((bits_of(edges[bits % COUNT(edges)]) + random_bits(state) % 3 - 1) ^ sign);
}

static void spoil(double *value, uint64_t *state, uint64_t odds) {
    if (random_bits(state) % odds == 0) *value = any_double(state);
}

int main(int argc, char **argv) {
    static Arguments in;
    const int rounds = argc > 1 ? atoi(argv[1]) : 8000;
    uint64_t state = 2;
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
        draw_valid(&in, &state, random_bits(&state) % (round % 4 ? 4 : MAX_LENGTH));
        double *shape[] = {&in.e.a, &in.e.f, &in.rf, &in.t.a, &in.t.b, &in.t.c};
        double *columns[] = {in.lat1, in.lon1, in.lat2, in.lon2, in.s};
        const uint64_t odds = 1 + random_bits(&state) % 12;
        for (size_t k = 0; k < COUNT(shape); k++) spoil(shape[k], &state, 4);
        for (size_t k = 0; k < COUNT(columns); k++)
            for (size_t i = 0; i < in.n; i++) spoil(&columns[k][i], &state, odds);
        if (round % 50 == 0) in.flags = (uint32_t)random_bits(&state);
        set_commons(in.e);

        feclearexcept(FE_ALL_EXCEPT);
        feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
        refused += call_everything(&in).refusals > 0;
        fedisableexcept(FE_ALL_EXCEPT);
        CHECK(*geodarc_status_message((geodarc_status)random_bits(&state)) != 0);
    }
    CHECK(refused > rounds / 2 && refused < rounds);
    return 0;
}
