/* The rules of geodarc.h for statuses and pointers, and each function's order of arguments. */
#include "check.h"

#define EARTH GEODARC_WGS84, GEODARC_DEGREES
enum { N = 500 };
static const double PI = 3.141592653589793, DEGREE_OF_EQUATOR = 111319.49079327357;
static double lat1[N], lon1[N], lat2[N], lon2[N], s[N], faz[N], baz[N];

static void draw(void) {
    uint64_t state = 4;
    for (int i = 0; i < N; i++) {
        lat1[i] = random_within(&state, 90), lon1[i] = random_within(&state, 180);
        lat2[i] = i % 9 ? random_within(&state, 90) : -lat1[i];
        lon2[i] = i % 9 ? random_within(&state, 180) : lon1[i] + 179.9;
        s[i] = faz[i] = baz[i] = -7;
    }
}

static void classic_routines(void) {
    const double d = PI / 180, a = 6378137;
    double azimuth, length, lat, lon;
    int it, kind;
    CLOSE(geodarc_gcdist(a, 0, 1e-6, 0, 0), 6.3784205037462689, 1e-15);
    CLOSE(geodarc_gcdist_haversine(a, 1e-8, 1e-8, 0, PI), 20037508.342789244, 4e-9);
    CLOSE(geodarc_gcdist_vincenty(a, 1e-8, 1e-8, 0, PI), 20037508.252588764, 4e-9);
    geodarc_inverse(a, 298.257223563, 29.97 * d, -95.35 * d, 40.77 * d, -73.98 * d, &azimuth, NULL,
                    &length, NULL, NULL, NULL, &kind);
    CLOSE(azimuth / d, 52.400056, 5e-7);
    CLOSE(length, 2272497, 0.5);
    EQUAL(kind, 1);
    geodarc_direct(a, GEODARC_WGS84.f, 29.97 * d, -95.35 * d, &lat, &lon, 20 * d, NULL, 50e3);
    CLOSE(lat / d, 30.393716, 5e-7);
    CLOSE(lon / d, -95.172057, 5e-7);
    geodarc_inverse(a, 298.257, 45, 0, 0, 0, &azimuth, NULL, &length, &it, NULL, NULL, &kind);
    CHECK(is_nan(azimuth) && is_nan(length) && it == 0 && kind == 0);
}

static void a_bad_ellipsoid_or_flag_gives_nan_everywhere(void) {
    const struct {
        geodarc_ellipsoid e;
        uint32_t flags;
        geodarc_status status;
    } cases[] = {{{0, 0}, 1, GEODARC_BAD_RADIUS},
                 {{1, 298.257}, 1, GEODARC_BAD_FLATTENING},
                 {{1, 0}, 5, GEODARC_BAD_FLAGS}};
    for (size_t c = 0; c < COUNT(cases); c++) {
        draw();
        EQUAL(geodarc_geodesic_direct(cases[c].e, cases[c].flags, 0, 0, 0, 0).status,
              cases[c].status);
        EQUAL(geodarc_geodesic_inverse_array(cases[c].e, cases[c].flags, N, lat1, lon1, lat2, lon2,
                                             s, NULL, lat1),
              cases[c].status);
        for (int i = 0; i < N; i++) CHECK(is_nan(s[i]) && is_nan(lat1[i]));
    }
}

static void refused_pointers_write_nothing(void) {
    const size_t huge = (size_t)1 << (4 * sizeof(size_t));
    draw();
#define INVERSE(n, ...) geodarc_geodesic_inverse_array(EARTH, n, __VA_ARGS__)
    EQUAL(INVERSE(0, NULL, NULL, NULL, NULL, NULL, NULL, NULL), GEODARC_OK);
    EQUAL(INVERSE(N, lat1, lon1, lat2, lon2, NULL, NULL, NULL), GEODARC_OK);
    EQUAL(INVERSE(N, lat1, lon1, NULL, lon2, s, faz, baz), GEODARC_NULL_POINTER);
    EQUAL(INVERSE(N, lat1, lon1, lat2, lon2, s, faz, s), GEODARC_OVERLAP);
    EQUAL(INVERSE(9, lat1, lon1, lat2, faz, s, faz + 8, baz), GEODARC_OVERLAP);
    EQUAL(INVERSE(9, lat1, lon1, lat2, faz + 8, s, faz, baz), GEODARC_OVERLAP);
    EQUAL(INVERSE((size_t)-1, lat1, lon1, lat2, lon2, s, faz, baz), GEODARC_TOO_LARGE);
    EQUAL(geodarc_geodesic_matrix(EARTH, huge, lat1, lon1, huge, lat2, lon2, s), GEODARC_TOO_LARGE);
    EQUAL(geodarc_geodesic_matrix(EARTH, 1, lat1, lon1, N, s, lon2, s), GEODARC_OVERLAP);
    EQUAL(geodarc_geodesic_matrix(EARTH, 1, lat1, NULL, N, lat2, lon2, s), GEODARC_NULL_POINTER);
    EQUAL(geodarc_polygon_area(EARTH, N, lat1, NULL, s, faz), GEODARC_NULL_POINTER);
    EQUAL(geodarc_geodesic_waypoints(EARTH, 0, 0, 1, 1, N, s, s, NULL), GEODARC_OVERLAP);
    for (int i = 0; i < N; i++) CHECK(s[i] == -7 && faz[i] == -7 && baz[i] == -7);
    EQUAL(INVERSE(9, lat1, lon1, lat1, faz, s, faz + 9, NULL), GEODARC_OK);
}

static void an_output_may_be_an_input(void) {
    draw();
    lat2[7] = 100;
    EQUAL(INVERSE(N, lat1, lon1, lat2, lon2, s, faz, baz), GEODARC_BAD_LATITUDE);
    EQUAL(INVERSE(N, lat1, lon1, lat2, lon2, lat2, lat1, lon2), GEODARC_BAD_LATITUDE);
    CHECK(!memcmp(s, lat2, sizeof s) && !memcmp(faz, lat1, sizeof s) &&
          !memcmp(baz, lon2, sizeof s));
}

static void every_status_has_its_own_message(void) {
    for (geodarc_status one = GEODARC_OK; one <= GEODARC_INTERNAL; one++)
        for (geodarc_status other = -1; other < one; other++)
            CHECK(strcmp(geodarc_status_message(one), geodarc_status_message(other)) != 0);
    CHECK(strstr(geodarc_status_message(GEODARC_BAD_LATITUDE), "swapped") != NULL);
    CHECK(strchr(geodarc_version(), '.') != NULL);
}

static void arguments_and_members_are_in_order(void) {
    const double zeros[] = {0, 0, 0}, east[] = {0, 90, 5}, north[] = {0, 0, 90}, a = 6378137;
    EQUAL(geodarc_geodesic_matrix(EARTH, 2, zeros, east, 3, zeros, east, s), GEODARC_OK);
    CLOSE(s[1 * 3 + 2], 85 * DEGREE_OF_EQUATOR, 1e-8);
    EQUAL(geodarc_geodesic_positions(EARTH, 0, 10, 90, 1, &DEGREE_OF_EQUATOR, s, faz, baz),
          GEODARC_OK);
    CHECK(*s == 0 && fabs(*faz - 11) < 1e-13 && *baz == 270);
    EQUAL(geodarc_polygon_area(EARTH, 3, north, east, s, faz), GEODARC_OK);
    CLOSE(*s, 510065621724088.4 / 8, 0.1);
    CLOSE(*faz, 90 * DEGREE_OF_EQUATOR + 20003931.458625447, 2e-8);

    geodarc_nearest_result foot = geodarc_nearest_on_line(EARTH, 0, 10, 20, 10, 0, 11);
    CHECK(fabs(foot.lat) < 1e-13 && foot.lon == 10 && fabs(foot.along_track) < 1e-8);
    CLOSE(foot.cross_track, DEGREE_OF_EQUATOR, 1e-8);
    geodarc_intersection_result x = geodarc_geodesic_intersection(EARTH, 0, 0, 0, 5, 0, 9, 0, 2);
    CHECK(x.kind == GEODARC_COINCIDE && x.lat == 0 && x.lon == 2);
    CLOSE(x.along1, 2 * DEGREE_OF_EQUATOR, 1e-8);
    CLOSE(x.along2, 7 * DEGREE_OF_EQUATOR, 1e-8);
    CLOSE(x.overlap, 3 * DEGREE_OF_EQUATOR, 1e-8);
    x = geodarc_geodesic_intersection(EARTH, 0, 0, 0, 5, 1, 1, 2, 2);
    CHECK(x.kind == GEODARC_MISS && x.status == GEODARC_OK && is_nan(x.lat));

    CLOSE(geodarc_to_cartesian(EARTH, 0, 90, 10).y, a + 10, 1e-9);
    CLOSE(geodarc_to_geodetic(EARTH, 0, -a, 0).lon, -90, 0);
    CLOSE(geodarc_triaxial_to_geodetic((geodarc_triaxial){3, 2, 1}, 0, 0, 7, 0).h, 5, 1e-15);
}

int main(void) {
    classic_routines();
    a_bad_ellipsoid_or_flag_gives_nan_everywhere();
    refused_pointers_write_nothing();
    an_output_may_be_an_input();
    every_status_has_its_own_message();
    arguments_and_members_are_in_order();
    return 0;
}
