/* Columns of every type and stride get the bits of the plain arrays, or a refusal. */
#include "check.h"

#define EARTH &GEODARC_WGS84, GEODARC_DEGREES
enum { N = 600 };
static const size_t n = N;
static double lat[N], lon[N], s[N], faz[N], baz[N], found[N];
static const double lat0 = 52, lon0 = 4.25;

static struct observation {
    float lat, lon;
    int32_t label;
    float faz;
    double s;
} seen[N];

static void draw(void) {
    uint64_t state = 8;
    for (int i = 0; i < N; i++) {
        lat[i] = seen[i].lat = i % 50 ? (float)random_within(&state, 90) : -52;
        lon[i] = seen[i].lon = i % 50 ? (float)random_within(&state, 180) : -175.7f;
        const geodarc_inverse_result line =
            geodarc_geodesic_inverse(GEODARC_WGS84, GEODARC_DEGREES, lat0, lon0, lat[i], lon[i]);
        s[i] = line.s, faz[i] = line.faz, baz[i] = line.baz, seen[i].label = i;
    }
}

static void one_station_against_an_array_of_structs(void) {
    const geodarc_column in[] = {GEODARC_VALUE(lat0), GEODARC_VALUE(lon0), GEODARC_MEMBER(seen, lat),
                                 GEODARC_MEMBER(seen, lon)};
    const geodarc_column out[] = {GEODARC_MEMBER(seen, s), GEODARC_MEMBER(seen, faz), GEODARC_UNUSED};
    EQUAL(geodarc_geodesic_inverse_columns(EARTH, 1, &n, in, out), GEODARC_OK);
    for (int i = 0; i < N; i++)
        CHECK(seen[i].s == s[i] && seen[i].faz == (float)faz[i] && seen[i].label == i);
}

/* Backward and transposed: element (i, j, k) is the (N - 1 - (k + 4 j + 20 i))-th. */
static void three_dimensions_in_any_order(void) {
    const size_t shape[] = {30, 5, 4};
    const geodarc_column in[] = {GEODARC_VALUE(lat0),
                                 GEODARC_VALUE(lon0),
                                 {lat + N - 1, GEODARC_DOUBLE, {-160, -32, -8}},
                                 {lon + N - 1, GEODARC_DOUBLE, {-160, -32, -8}}};
    const geodarc_column out[] = {{found, GEODARC_DOUBLE, {8, 240, 1200}}, GEODARC_UNUSED, GEODARC_UNUSED};
    EQUAL(geodarc_geodesic_inverse_columns(EARTH, 3, shape, in, out), GEODARC_OK);
    for (int at = 0; at < N; at++)
        EQUAL(found[at], s[N - 1 - (at / 150 + 4 * (at / 30 % 5) + 20 * (at % 30))]);
}

/* A COMMON block with an integer in front leaves its doubles so. */
static void unaligned_arrays(void) {
    static double room[3 * N + 1];
    double *const odd = (double *)((uintptr_t)room + 4), length, again;
    const geodarc_ellipsoid e = GEODARC_WGS84;
    memcpy(odd, lat, sizeof lat), memcpy(odd + N, lon, sizeof lon);
    EQUAL(geodarc_geodesic_matrix(e, GEODARC_DEGREES, 1, &lat0, &lon0, N, odd, odd + N, odd + 2 * N), 0);
    CHECK(!memcmp(odd + 2 * N, s, sizeof s));
    EQUAL(geodarc_geodesic_matrix(e, GEODARC_DEGREES, 20, odd, odd + N, 30, lat, lon, odd + 2 * N), 0);
    EQUAL(geodarc_geodesic_matrix(e, GEODARC_DEGREES, 20, lat, lon, 30, lat, lon, found), 0);
    CHECK(!memcmp(odd + 2 * N, found, sizeof s));
    EQUAL(geodarc_polyline_length(e, GEODARC_DEGREES, N, odd, odd + N, &length), GEODARC_OK);
    EQUAL(geodarc_polyline_length(e, GEODARC_DEGREES, N, lat, lon, &again), GEODARC_OK);
    EQUAL(length, again);
    EQUAL(geodarc_gcdist_array(1, GEODARC_DEGREES, N, odd, odd + N, lat, faz, odd), GEODARC_OK);
    EQUAL(geodarc_gcdist_array(1, GEODARC_DEGREES, N, lat, lon, lat, faz, found), GEODARC_OK);
    CHECK(!memcmp(odd, found, sizeof s));
}

static void floats_stay_in_their_ranges(void) {
    const double pi = 3.141592653589793, quarter = pi / 2, hair = 1e-9, zero = 0;
    float end[3];
    const geodarc_column in[] = {GEODARC_VALUE(quarter), GEODARC_VALUE(pi), GEODARC_VALUE(pi),
                                 GEODARC_VALUE(zero)};
    const geodarc_column out[] = {GEODARC_VALUE(end[0]), GEODARC_VALUE(end[1]), GEODARC_VALUE(end[2])};
    EQUAL(geodarc_geodesic_direct_columns(&GEODARC_WGS84, 0, 0, NULL, in, out), GEODARC_OK);
    CHECK(end[0] <= quarter && end[0] > quarter - 2e-7 && end[1] <= pi && end[1] > pi - 3e-7);
    const geodarc_column west[] = {GEODARC_VALUE(zero), GEODARC_VALUE(hair), GEODARC_VALUE(pi),
                                   GEODARC_VALUE(zero)};
    EQUAL(geodarc_geodesic_inverse_columns(EARTH, 0, NULL, west, out), GEODARC_OK);
    CHECK(end[1] < 360 && end[1] > 359.9999);
}

static void refusals(void) {
    const unsigned count = 1;
    const geodarc_column in[] = {GEODARC_VALUE(lat0), GEODARC_VALUE(lon0), GEODARC_ARRAY(lat), GEODARC_ARRAY(lon)};
    const geodarc_column unknown[] = {GEODARC_VALUE(count), in[1], in[2], in[3]};
    const geodarc_column missing[] = {GEODARC_UNUSED, in[1], in[2], in[3]};
    const size_t half = N / 2, huge = (size_t)-1 / 4, shape[] = {1, 1, 1, 1};
#define INTO(inputs, rank, extents, ...)                                                           \
    geodarc_geodesic_inverse_columns(EARTH, rank, extents, inputs, (geodarc_column[3]){__VA_ARGS__})
    memset(found, 0, sizeof found);
    EQUAL(INTO(in, 1, &n, GEODARC_MEMBER(seen, label)), GEODARC_BAD_COLUMN);
    EQUAL(INTO(unknown, 1, &n, GEODARC_ARRAY(found)), GEODARC_BAD_COLUMN);
    EQUAL(INTO(in, 4, shape, GEODARC_ARRAY(found)), GEODARC_BAD_COLUMN);
    EQUAL(INTO(missing, 1, &n, GEODARC_ARRAY(found)), GEODARC_NULL_POINTER);
    EQUAL(INTO(NULL, 1, &n, GEODARC_ARRAY(found)), GEODARC_NULL_POINTER);
    EQUAL(INTO(in, 1, NULL, GEODARC_ARRAY(found)), GEODARC_NULL_POINTER);
    EQUAL(INTO(in, 1, &huge, GEODARC_ARRAY(found)), GEODARC_TOO_LARGE);
    EQUAL(INTO(in, 1, &n, GEODARC_VALUE(*found)), GEODARC_OVERLAP);
    EQUAL(INTO(in, 1, &half, {lat, GEODARC_DOUBLE, {16}}), GEODARC_OVERLAP);
    EQUAL(INTO(in, 1, &half, {found, GEODARC_DOUBLE, {16}}, {found + 2, GEODARC_FLOAT, {8}}), GEODARC_OVERLAP);
    for (int i = 0; i < N; i++) CHECK(found[i] == 0 && seen[i].label == i);
    EQUAL(INTO(in, 1, &half, {found, GEODARC_DOUBLE, {16}}, {found + 1, GEODARC_DOUBLE, {16}}), GEODARC_OK);
    CHECK(found[8] == s[4] && found[9] == faz[4]);
}

int main(void) {
    draw();
    one_station_against_an_array_of_structs();
    three_dimensions_in_any_order();
    unaligned_arrays();
    floats_stay_in_their_ranges();
    refusals();
    return 0;
}
