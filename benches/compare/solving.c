/* Single and array calls from C, in networks of several widths. */
#include "timing.h"

enum { N = 4096, FEW = 512 };
static double lat1[N], lon1[N], lat2[N], lon2[N], s[N], faz[N], p[N], q[N], r[N], x[N], y[N], z[N];
#define PAIR lat1[i], lon1[i], lat2[i], lon2[i]
#define PAIRS lat1, lon1, lat2, lon2

static void network(double width) {
    sprintf(setting, ", %g degrees", width);
    scatter(width, N, lat1, lon1), scatter(width, N, lat2, lon2);
    TIME("inverse array", N, geodarc_geodesic_inverse_array(EARTH, N, PAIRS, s, faz, r));
    TIME("distance array", N, geodarc_geodesic_inverse_array(EARTH, N, PAIRS, p, NULL, NULL));
    TIME("direct array", N, geodarc_geodesic_direct_array(EARTH, N, lat1, lon1, faz, s, p, q, r));
    TIME("matrix", N, geodarc_geodesic_matrix(EARTH, 16, lat1, lon1, N / 16, lat2, lon2, p));
    TIME("one inverse", N, EACH(N) p[i] = geodarc_geodesic_inverse(EARTH, PAIR).faz);
    TIME("one distance", N, EACH(N) p[i] = geodarc_geodesic_distance(EARTH, PAIR));
    TIME("one direct", N, EACH(N) p[i] = geodarc_geodesic_direct(EARTH, lat1[i], lon1[i], faz[i], s[i]).baz);
}

static void arrays(void) {
    TIME("inverse, four a call", N,
         for (size_t i = 0; i < N; i += 4)
             geodarc_geodesic_inverse_array(EARTH, 4, lat1 + i, lon1 + i, lat2 + i, lon2 + i, p + i, q + i, r + i));
    TIME("inverse on Saturn", N, geodarc_geodesic_inverse_array(GEODARC_SATURN, GEODARC_DEGREES, N, PAIRS, p, q, r));
    TIME("inverse on the Moon", N, geodarc_geodesic_inverse_array(GEODARC_MOON, GEODARC_DEGREES, N, PAIRS, p, q, r));
    TIME("gcdist array", N, geodarc_gcdist_array(6371e3, GEODARC_DEGREES, N, PAIRS, p));
    TIME("waypoints", N, geodarc_geodesic_waypoints(EARTH, 30, -95, 41, 74, N, p, q, r));
    TIME("polygon area", N, geodarc_polygon_area(EARTH, N, lat1, lon1, p, q));
    TIME("to_cartesian array", N, geodarc_to_cartesian_array(EARTH, N, lat1, lon1, s, x, y, z));
    TIME("to_geodetic array", N, geodarc_to_geodetic_array(EARTH, N, x, y, z, p, q, r));
    TIME("to_geodetic on Saturn", N, geodarc_to_geodetic_array(GEODARC_SATURN, 0, N, x, y, z, p, q, r));
}

static void singles(void) {
    TIME("one distance on the Moon", N, EACH(N) p[i] = geodarc_geodesic_distance(GEODARC_MOON, GEODARC_DEGREES, PAIR));
    TIME("one to_cartesian", N, EACH(N) p[i] = geodarc_to_cartesian(EARTH, lat1[i], lon1[i], s[i]).x);
    TIME("one to_geodetic", N, EACH(N) p[i] = geodarc_to_geodetic(EARTH, x[i], y[i], z[i]).lat);
    TIME("one to_geodetic on Saturn", N, EACH(N) p[i] = geodarc_to_geodetic(GEODARC_SATURN, 0, x[i], y[i], z[i]).h);
    TIME("one distance near the antipode", FEW,
         EACH(FEW) p[i] = geodarc_geodesic_distance(EARTH, lat1[i], 0, lat2[i] / 180 - lat1[i], 180 + lon2[i] / 360));
    TIME("one measures", FEW, EACH(FEW) p[i] = geodarc_geodesic_measures(EARTH, PAIR).area);
    TIME("one nearest_on_segment", FEW, EACH(FEW) p[i] = geodarc_nearest_on_segment(EARTH, PAIR, 10, 20).lat);
    TIME("one intersection", FEW, EACH(FEW) p[i] = geodarc_geodesic_intersection(EARTH, PAIR, 1, 2, 60, 99).lat);
}

static void classics(void) {
    int it, kind;
    EACH(N) x[i] = lat1[i] / 60, y[i] = lon1[i] / 60, z[i] = lat2[i] / 60;
    TIME("classic inverse", FEW,
         EACH(FEW) geodarc_inverse(6378137, 298.25, x[i], 0, z[i], y[i], p, q, r, &it, p + 1, q + 1, &kind));
    TIME("classic direct", FEW, EACH(FEW) geodarc_direct(6378137, 0.0033, x[i], 0, p, q, y[i], r, s[i]));
    TIME("classic haversine", N, EACH(N) p[i] = geodarc_gcdist_haversine(6371e3, x[i], 0, z[i], y[i]));
}

int main(void) {
    const double widths[] = {0.01, 0.1, 1, 2, 3, 4, 6, 10, 25, 360};
    EACH(10) network(widths[i]);
    *setting = 0;
    arrays(), singles(), classics();
}
