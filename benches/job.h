/* What a contender is given. */
#pragma once
#include <geodarc.h>

struct Job {
    geodarc_ellipsoid e;
    size_t n;
    double *w, *x, *y, *z; // the inputs
    double *p, *q, *r;     // the outputs
    uint32_t flags;
    size_t length; // of each array call, or of a matrix's rows
};
