/* The arguments of the tests that call every function, and a digest of what comes back. */
#ifndef OUTCOME_H
#define OUTCOME_H

#include "check.h"

enum { MAX_LENGTH = 100 };

/* The arguments. Single calls take the first elements of the arrays. */
typedef struct {
    geodarc_ellipsoid e;
    geodarc_triaxial t;
    geodarc_station station; /* which call_solvers builds */
    double rf;
    uint32_t flags;
    int without_libm; /* leaves out the classic routines */
    size_t n;
    double lat1[MAX_LENGTH], lon1[MAX_LENGTH], lat2[MAX_LENGTH], lon2[MAX_LENGTH], s[MAX_LENGTH];
} Arguments;

typedef struct {
    uint64_t hash; /* of every result and status */
    int refusals, nans;
} Outcome;

static inline void absorb(Outcome *outcome, size_t count, const double *values) {
    for (size_t i = 0; i < count; i++) {
        outcome->nans += is_nan(values[i]);
        outcome->hash ^= bits_of(values[i]);
        outcome->hash = random_bits(&outcome->hash);
    }
}

/* Success never comes with a NaN, and a refusal always does. */
static inline void record(int line, Outcome *outcome, geodarc_status status, size_t count,
                          const double *values) {
    const int nans = outcome->nans;
    absorb(outcome, count, values);
    check_at(__FILE__, line, "a known status", status >= GEODARC_OK && status != GEODARC_INTERNAL,
             1, 0);
    check_at(__FILE__, line, "NaN", outcome->nans > nans, status != GEODARC_OK, 0);
    const int degenerate = status == GEODARC_NO_LINE || status == GEODARC_SAME_LINE;
    outcome->refusals += status != GEODARC_OK && !degenerate;
    if (degenerate) outcome->nans = nans;
    outcome->hash += (uint64_t)status;
}

/* For results in which a NaN and a refusal need not go together. */
static inline void note(int line, Outcome *outcome, geodarc_status status, size_t count,
                        const double *values) {
    Outcome apart = *outcome;
    check_at(__FILE__, line, "no internal fault", status != GEODARC_INTERNAL, 1, 0);
    absorb(&apart, count, values);
    outcome->hash = apart.hash + (uint64_t)status;
}

#define RECORD(outcome, status, ...)                                                               \
    record(__LINE__, outcome, status, COUNT(((double[]){__VA_ARGS__})), (double[]){__VA_ARGS__})

/* Valid arguments, many of them awkward: coincident, antipodal, polar or on round numbers. */
static inline void draw_valid(Arguments *in, uint64_t *state, size_t n) {
    static const double reciprocals[] = {298.257223563, 0, 10.2, 5, -150, -5};
    in->rf = reciprocals[random_bits(state) % COUNT(reciprocals)];
    in->e = (geodarc_ellipsoid){6378137, in->rf == 0 ? 0 : 1 / in->rf};
    in->t = (geodarc_triaxial){6378137, 5e6, 3e6};
    in->flags = random_bits(state) % 4;
    in->n = n;
    const double quarter = in->flags & GEODARC_DEGREES ? 90 : 1.5707963267948966;
    for (size_t i = 0; i < n || i == 0; i++) {
        double p[5];
        const uint64_t kind = random_bits(state) % 8;
        for (int k = 0; k < 5; k++)
            p[k] = kind < 2 ? (double)(random_bits(state) % 3) - 1 : random_within(state, 1);
        const double hair = from_bits((1022 - random_bits(state) % 60) << 52);
        if (kind == 2) p[2] = p[0], p[3] = p[1];
        if (kind == 3) p[2] = -p[0], p[3] = p[1] + 1;
        if (kind == 4) p[2] = p[0] * (hair - 1), p[3] = p[1] - 1 + hair;
        in->lat1[i] = p[0] * quarter, in->lon1[i] = p[1] * 2 * quarter;
        in->lat2[i] = p[2] * quarter, in->lon2[i] = p[3] * 2 * quarter;
        in->s[i] = p[4] * 3e7;
    }
}

#endif
