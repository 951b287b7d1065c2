/* Outlines of ragged islands, and of a mesh. */
#include "timing.h"

enum { RINGS = 400, VERTICES = 100, N = RINGS * VERTICES, M = 10000 };
static double lat[N], lon[N], qlat[M], qlon[M], s[M];
static size_t starts[N + 1];
static int32_t place[M];

static void searches(const char *shape, size_t vertices) {
    geodarc_outline *outline = NULL;
    sprintf(setting, ", %s", shape);
    EACH(N / vertices + 1) starts[i] = i * vertices;
    TIME("build", N, geodarc_outline_free(outline),
         geodarc_outline_new(EARTH | GEODARC_RINGS, N / vertices, starts, lat, lon, &outline));
    scatter(360, M, qlat, qlon);
    TIME("locate anywhere", M, geodarc_outline_locate(outline, GEODARC_DEGREES, M, qlat, qlon, place));
    TIME("locate, one a call", M, EACH(M) geodarc_outline_locate(outline, GEODARC_DEGREES, 1, qlat + i, qlon + i, place));
    TIME("nearest", 500, geodarc_outline_nearest(outline, GEODARC_DEGREES, 500, qlat, qlon, s, NULL, NULL, NULL));
    EACH(M) qlat[i] = lat[4 * i] + 0.1 * (drand48() - 0.5), qlon[i] = lon[4 * i] + 0.1 * (drand48() - 0.5);
    TIME("locate by the edges", M, geodarc_outline_locate(outline, GEODARC_DEGREES, M, qlat, qlon, place));
    geodarc_outline_free(outline);
}

int main(void) {
    EACH(N) {
        const double turn = 2 * M_PI * (double)(i % VERTICES) / VERTICES, size = 2 + 0.5 * sin(5 * turn) + 0.2 * drand48();
        lat[i] = -70 + 7 * (double)(i / VERTICES / 20) + size * sin(turn);
        lon[i] = 18 * (double)(i / VERTICES % 20) + size * cos(turn);
    }
    searches("islands", VERTICES);
    EACH(N) lat[i] = -75 + 1.5 * (double)(i / 400 + i % 4 / 2), lon[i] = 3.6 * (double)(i % 400 / 4 + (i + 1) % 4 / 2);
    searches("a mesh", 4);
}
