/* Assertions that print both values, and seeded random numbers. */
#ifndef CHECK_H
#define CHECK_H

#include <geodarc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) check_at(__FILE__, __LINE__, #condition, (condition), 1, 0)
#define CLOSE(found, right, tolerance) check_at(__FILE__, __LINE__, #found, found, right, tolerance)
#define EQUAL(found, right) CLOSE(found, right, 0)
#define SKIPPED 77 /* the exit status of a test that does not apply here */
#define COUNT(array) (sizeof(array) / sizeof *(array))

static inline void check_at(const char *file, int line, const char *what, double found,
                            double right, double tolerance) {
    if (fabs(found - right) <= tolerance) return;
    fprintf(stderr, "%s:%d: %s is %.17g, not %.17g\n", file, line, what, found, right);
    exit(1);
}

static inline uint64_t bits_of(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static inline double from_bits(uint64_t bits) {
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* Unlike isnan, this raises no exception and survives -ffast-math. */
static inline int is_nan(double value) { return bits_of(value) << 1 > UINT64_C(0x7ff) << 53; }

/* A linear congruential generator, with its weak low bits mixed with the high ones. */
static inline uint64_t random_bits(uint64_t *state) {
    *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return *state ^ *state >> 32;
}

/* In [-limit, limit), with the same bits on every machine. */
static inline double random_within(uint64_t *state, double limit) {
    return ((double)(random_bits(state) >> 11) * 0x1p-52 - 1) * limit;
}

#endif
