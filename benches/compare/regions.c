/* Regions: ragged counties, an even mesh, a refined one and thin strips. */
#include "timing.h"

enum { SIDE = 200, N = 4 * SIDE * SIDE, M = 20000 };
static double lat[N], lon[N], qlat[M], qlon[M];
static size_t starts[N + 1];
static int64_t which[M];

/* The queries are spread as the vertices are. */
static void searches(const char *shape, size_t vertices) {
    EACH(N / vertices + 1) starts[i] = i * vertices;
    EACH(M) {
        const size_t first = vertices * (size_t)(drand48() * (double)(N / vertices)), opposite = first + vertices / 2;
        qlat[i] = lat[first] + drand48() * (lat[opposite] - lat[first]);
        qlon[i] = lon[first] + drand48() * (lon[opposite] - lon[first]);
    }
    for (uint32_t edges = GEODARC_STRAIGHT_EDGES; edges <= GEODARC_GEODESIC_EDGES; edges *= 2) {
        geodarc_regions *regions = NULL;
        sprintf(setting, ", %s, %s", shape, edges == GEODARC_STRAIGHT_EDGES ? "straight" : "geodesic");
        TIME("build", N, geodarc_regions_free(regions),
             geodarc_regions_new(EARTH | edges, N / vertices, starts, lat, lon, NULL, &regions));
        TIME("locate", M, geodarc_regions_locate(regions, GEODARC_DEGREES, M, qlat, qlon, which));
        TIME("one a call", M, EACH(M) geodarc_regions_locate(regions, GEODARC_DEGREES, 1, qlat + i, qlon + i, which));
        geodarc_regions_free(regions);
    }
}

/* The cells' corners, counted along and up. */
static double along(size_t i) { return (double)(i / 4 % SIDE + (i + 1) % 4 / 2) - SIDE / 2; }
static double up(size_t i) { return (double)(i / 4 / SIDE + i % 4 / 2) - SIDE / 2; }

int main(void) {
    EACH(N) {
        const size_t step = i % 32, x = i / 32 % 100 * 8, y = i / 3200 * 8;
        const size_t dx = step < 8 ? step : step < 16 ? 8 : step < 24 ? 24 - step : 0;
        const size_t dy = step < 8 ? 0 : step < 16 ? step - 8 : step < 24 ? 8 : 32 - step;
        srand48((long)((x + dx) * 7919 + (y + dy) * 104729));
        lon[i] = -120 + ((double)(x + dx) + 0.8 * drand48()) / 16, lat[i] = 25 + ((double)(y + dy) + 0.8 * drand48()) / 16;
    }
    searches("counties", 32);
    EACH(N) lat[i] = 0.6 * up(i), lon[i] = 0.9 * along(i) + 0.3 * up(i);
    searches("a mesh", 4);
    EACH(N) lat[i] = 30 + 0.02 * sinh(0.076 * up(i)), lon[i] = 0.02 * sinh(0.076 * along(i));
    searches("refined", 4);
    EACH(N) lat[i] = 5 * (double)(i % 4 / 2), lon[i] = 1e-3 * (double)(i / 4 + (i + 1) % 4 / 2);
    searches("strips", 4);
}
