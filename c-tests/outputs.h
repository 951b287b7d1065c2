/* Room for the outputs of a call, and the checks of what it wrote there. */
#ifndef OUTPUTS_H
#define OUTPUTS_H

#include "outcome.h"

/* Outputs, each between two margins that nothing may touch. */
enum { MOST = 6, MARGIN = 32, ROOM = 3 * MAX_LENGTH + 2 * MARGIN };
typedef double Outputs[MOST][ROOM];
#define UNTOUCHED UINT64_C(0x7777777777777777)

/* record or note. */
typedef void Judge(int line, Outcome *outcome, geodarc_status status, size_t count, const double *values);

static inline void collect(int line, Judge *judge, Outcome *outcome, Outputs out, int used, size_t n,
                           geodarc_status status) {
    CHECK(n <= ROOM);
    for (int o = 0; o < MOST; o++) {
        const size_t count = o < used ? n : 0;
        if (count) judge(line, outcome, status, count, out[o] + MARGIN);
        for (size_t i = 0; i < count + 2 * MARGIN; i++)
            CHECK((bits_of(out[o][i]) == UNTOUCHED) == (i < MARGIN || i >= MARGIN + count));
        memset(out[o] + MARGIN, 0x77, count * sizeof(double));
    }
}

/* Calls a _columns function on some arrays, with its outputs interleaved in one. */
static inline void call_on_columns(int line, Judge *judge, const Arguments *in, Outcome *outcome,
                                   void (*function)(void), const void *body, size_t rank, const size_t *shape,
                                   size_t outputs, size_t count, const double *const *arrays) {
    /* Not on the stack, which one test keeps small for the library's sake. */
    double *found = malloc(9 * MAX_LENGTH * sizeof *found);
    CHECK(found != NULL);
    geodarc_column inputs[9] = {GEODARC_UNUSED}, out[9];
    geodarc_status status;
    for (size_t i = 0; arrays[i]; i++) inputs[i] = (geodarc_column){arrays[i], 8, {8, 0, 0}};
    for (size_t o = 0; o < outputs; o++)
        out[o] = (geodarc_column){found + o, GEODARC_DOUBLE, {8 * (ptrdiff_t)outputs, 8, 0}};
    geodarc_apply((geodarc_operation)function, body, in->flags, rank, shape, inputs, out, &status);
    if (count) judge(line, outcome, status, outputs * count, found);
    free(found);
}

#define ON_COLUMNS(judge, name, body, rank, shape, outputs, count, ...)                            \
    call_on_columns(__LINE__, judge, in, outcome, (void (*)(void))geodarc_##name##_columns, body,  \
                    rank, shape, outputs, count, (const double *[]){__VA_ARGS__, NULL})

#endif
