/* once NAME N: runs one contender on the Earth, on four inputs from stdin, for valgrind to count. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

#include "job.h"

int main(int argc, char **argv) {
    const size_t n = strtoul(argv[argc - 1], NULL, 10);
    double *x = calloc(7 * n, sizeof *x);
    const struct Job job = {GEODARC_WGS84, n, x, x + n, x + 2 * n, x + 3 * n, x + 4 * n, x + 5 * n, x + 6 * n, GEODARC_DEGREES, n};
    void (*contender)(const struct Job *) = dlsym(RTLD_DEFAULT, argv[1]);
    if (!contender || fread(x, sizeof *x, 4 * n, stdin) != 4 * n) return 1;
    contender(&job);
    return 0;
}
