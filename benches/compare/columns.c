/* Columns of other types and strides, and local frames. */
#include "timing.h"

enum { N = 4096 };
static double lat[N], lon[N], h[N], x[N], y[N], z[N], p[N], q[N], r[N];
static struct { float lat, lon, s; } seen[N];

int main(void) {
    const size_t n = N, four = 4;
    scatter(360, N, lat, lon);
    EACH(N) seen[i].lat = (float)lat[i], seen[i].lon = (float)lon[i], h[i] = 4e5;
    geodarc_to_cartesian_array(EARTH, N, lat, lon, h, x, y, z);
    const geodarc_column members[] = {GEODARC_VALUE(*lat), GEODARC_VALUE(*lon), GEODARC_MEMBER(seen, lat),
                                      GEODARC_MEMBER(seen, lon)};
    const geodarc_column plain[] = {GEODARC_ARRAY(lat), GEODARC_ARRAY(lon), GEODARC_ARRAY(lat + 4), GEODARC_ARRAY(lon + 4)};
    const geodarc_column floats[3] = {GEODARC_MEMBER(seen, s)};
    const geodarc_column doubles[] = {GEODARC_ARRAY(p), GEODARC_ARRAY(q), GEODARC_ARRAY(r)};

    TIME("a station and floats", N, geodarc_geodesic_inverse_columns(&EARTH, 1, &n, members, floats));
    TIME("four of those a call", 1024, EACH(256) geodarc_geodesic_inverse_columns(&EARTH, 1, &four, members, floats));
    TIME("four doubles a call", 1024, EACH(256) geodarc_geodesic_inverse_columns(&EARTH, 1, &four, plain, doubles));
    TIME("four to_geodetic a call", 1024, EACH(256) geodarc_to_geodetic_array(EARTH, 4, x + i, y + i, z + i, p, q, r));
    /* A receiver that moves some metres between fixes, and stands still for a third of them. */
    static float north[N + 1] = {48}, east[N + 1] = {11}, steps[N];
    EACH(N) {
        const double reach = drand48() < 1 / 3.0 ? 0 : 2e-4;
        north[i + 1] = north[i] + (float)(reach * (drand48() - 0.5));
        east[i + 1] = east[i] + (float)(reach * (drand48() - 0.5));
    }
    const geodarc_column track[] = {GEODARC_ARRAY(north), GEODARC_ARRAY(east), GEODARC_ARRAY(north + 1), GEODARC_ARRAY(east + 1)};
    const geodarc_column lengths[3] = {GEODARC_ARRAY(steps)};
    TIME("a track of floats", N, geodarc_geodesic_inverse_columns(&EARTH, 1, &n, track, lengths));
    TIME("to_aer array", N, geodarc_to_aer_array(EARTH, 52, 4, 0, N, x, y, z, p, q, r));
    TIME("to_enu array", N, geodarc_to_enu_array(EARTH, 52, 4, 0, N, x, y, z, p, q, r));
    TIME("one to_aer", N, EACH(N) p[i] = geodarc_to_aer(EARTH, 52, 4, 0, x[i], y[i], z[i]).range);
    TIME("one from_enu", N, EACH(N) p[i] = geodarc_from_enu(EARTH, 52, 4, 0, x[i], y[i], z[i]).x);
}
