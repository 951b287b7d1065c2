/* The point index. */
#include "timing.h"

enum { N = 100000, M = 2000, ROOM = 400000 };
static double lat[N], lon[N], qlat[M], qlon[M], s[ROOM];
static int64_t which[ROOM];
static size_t starts[M + 1];

static void searches(const char *points) {
    geodarc_index *index = NULL;
    sprintf(setting, ", %s", points);
    TIME("build", N, geodarc_index_free(index), geodarc_index_new(EARTH, N, lat, lon, &index));
#define NEAREST(m, i, k) geodarc_index_nearest(index, GEODARC_DEGREES, m, qlat + i, qlon + i, k, INFINITY, which, s)
#define WITHIN(m, i, radius, s) geodarc_index_within(index, GEODARC_DEGREES, m, qlat + i, qlon + i, radius, ROOM, starts, which, s)
    TIME("nearest", M, NEAREST(M, 0, 1));
    TIME("8 nearest", M, NEAREST(M, 0, 8));
    TIME("32 nearest", 400, NEAREST(400, 0, 32));
    TIME("200 nearest", 50, NEAREST(50, 0, 200));
    TIME("nearest, one a call", M, EACH(M) NEAREST(1, i, 1));
    TIME("within 150 km", 200, WITHIN(200, 0, 1.5e5, s));
    TIME("within 150 km, one a call", 200, EACH(200) WITHIN(1, i, 1.5e5, s));
    TIME("within 2,000 km", 4, WITHIN(4, 0, 2e6, s));
    TIME("the same without s", 4, WITHIN(4, 0, 2e6, NULL));
    geodarc_index_free(index);
}

int main(void) {
    scatter(360, N, lat, lon), scatter(360, M, qlat, qlon);
    searches("global");
    EACH(N) lat[i] = -90 + 180.0 * (double)(i / 400) / 249, lon[i] = 0.9 * (double)(i % 400);
    searches("a grid");
    scatter(10, N, lat, lon);
    searches("a far region");
}
