/* Calls from many OpenMP threads with small stacks, and from children forked among them.
 * The argument, if any, is a smaller number of jobs. */
#define _GNU_SOURCE
#include <sys/wait.h>
#include <unistd.h>

#include "everything.h"

enum { JOBS = 256, LARGE = 70000 };
static Arguments jobs[JOBS];
static double lat[LARGE], lon[LARGE];

static double long_route(uint32_t flags) {
    double length;
    EQUAL(geodarc_polyline_length(GEODARC_WGS84, flags, LARGE, lat, lon, &length), GEODARC_OK);
    return length;
}

static int a_child_gets(double length) {
    /* qemu 7.2 itself aborts when the child of a threaded process starts a thread. */
    const uint32_t flags = getenv("EMULATOR") ? 0 : GEODARC_PARALLEL;
    int status;
    const pid_t child = fork();
    if (child == 0) _exit(long_route(flags) != length);
    return waitpid(child, &status, 0) == child && status == 0;
}

int main(int argc, char **argv) {
    const int count = argc > 1 ? atoi(argv[1]) % JOBS : JOBS;
    uint64_t state = 5, hashes[JOBS];
    for (size_t j = 0; j < JOBS; j++) draw_valid(&jobs[j], &state, j % MAX_LENGTH);
    for (int i = 0; i < LARGE; i++)
        lat[i] = random_within(&state, 1.5), lon[i] = random_within(&state, 3);
    set_commons((geodarc_ellipsoid){6378137, 0.003});

    /* The library's first call is made here, in a race. */
#pragma omp parallel for num_threads(32) schedule(static, 1)
    for (int j = 0; j < count; j++) hashes[j] = call_everything(&jobs[j]).hash;
    for (int j = 0; j < count; j++) CHECK(hashes[j] == call_everything(&jobs[j]).hash);

    const double length = long_route(0);
#pragma omp parallel for num_threads(8) schedule(static, 1)
    for (int j = 0; j < count / 16; j++)
        CHECK(j % 8 ? long_route(GEODARC_PARALLEL) == length : a_child_gets(length));
    return 0;
}
