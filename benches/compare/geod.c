/* The replacement for PROJ's geodesic.h. */
#include <geodarc/geodesic.h>

#include "timing.h"

enum { N = 2048 };
static double lat1[N], lon1[N], lat2[N], lon2[N], s[N], azi[N], p[N], q[N], r[N];

int main(void) {
    struct geod_geodesic g;
    geod_init(&g, 6378137, 1 / 298.257223563);
    scatter(360, N, lat1, lon1), scatter(360, N, lat2, lon2);
    TIME("geod_inverse", N, EACH(N) geod_inverse(&g, lat1[i], lon1[i], lat2[i], lon2[i], s + i, azi + i, r));
    TIME("geod_direct", N, EACH(N) geod_direct(&g, lat1[i], lon1[i], azi[i], s[i], p, q, r));
    TIME("geod_polygonarea", N, geod_polygonarea(&g, lat1, lon1, N, p, q));
}
