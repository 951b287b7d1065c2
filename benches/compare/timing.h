/* What the C programs of `make compare` share: seeded points, and the timing of a job. */
#include <geodarc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define EARTH GEODARC_WGS84, GEODARC_DEGREES
#define EACH(count) for (size_t i = 0; i < (count); i++)

/* Prints the best time that a statement takes for each of `count` elements, and the job's name. */
#define TIME(name, count, ...)                                                                     \
    do {                                                                                           \
        double best = INFINITY, until = now() + 2e7, start;                                        \
        for (int round = 0; (start = now()) < until || round < 2; round++) {                       \
            __VA_ARGS__;                                                                           \
            best = fmin(best, now() - start);                                                      \
        }                                                                                          \
        printf("%.3f %s%s\n", best / (double)(count), name, setting);                              \
    } while (0)

/* It follows the name of each job. */
static char setting[64];

static inline double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1e9 * (double)time.tv_sec + (double)time.tv_nsec;
}

/* Points in a square of this many degrees, or over the whole Earth if it is 360. */
static inline void scatter(double width, size_t n, double *lat, double *lon) {
    EACH(n) {
        const double up = drand48() - 0.5, across = drand48() - 0.5;
        lat[i] = width < 360 ? 45 + width * up : asin(2 * up) * 180 / M_PI;
        lon[i] = 7 + width * across;
    }
}
