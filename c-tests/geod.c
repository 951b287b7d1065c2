/* geodesic.h on published figures and on its conventions. It runs on PROJ too, which shows them right. */
#include <geodesic.h>
#include <stddef.h>

#include "check.h"

#define SAME_BITS(found, right) CHECK(bits_of(found) == bits_of(right))
static const double WHOLE = 510065621724088.4;
static struct geod_geodesic g;

static void layouts(void) {
    CHECK(sizeof(struct geod_geodesic) == 408 && sizeof(struct geod_geodesicline) == 512);
    CHECK(sizeof(struct geod_polygon) == 80 && offsetof(struct geod_polygon, num) == 72);
    CHECK(offsetof(struct geod_geodesicline, s13) == 64 && offsetof(struct geod_geodesicline, caps) == 504);
}

/* The worked examples of Karney's "Algorithms for geodesics". */
static void published(void) {
    double lat, lon, azi1, azi2, s, area;
    const double arc = geod_gendirect(&g, 40, 0, 30, 0, 1e7, &lat, &lon, &azi2, &s, NULL, NULL, NULL, &area);
    CLOSE(lat, 41.79331020506, 1e-11), CLOSE(lon, 137.84490004377, 1e-11), CLOSE(azi2, 149.09016931807, 1e-11);
    CLOSE(area, 84275623422354.0, 1);
    geod_gendirect(&g, 40, 0, -30, GEOD_ARCMODE, arc, NULL, &lon, &azi2, &s, NULL, NULL, NULL, &area);
    CLOSE(s, 1e7, 1e-8), CLOSE(lon, -137.84490004377, 1e-11), CLOSE(area, -84275623422354.0, 1);
    geod_inverse(&g, -30, 0, 29.9, 179.8, &s, &azi1, &azi2);
    CLOSE(s, 19989832.827610, 1e-6), CLOSE(azi1, 161.89052473633, 1e-10), CLOSE(azi2, 18.09073724574, 1e-10);
}

/* An azimuth just short of 180 has every bit, eastward or westward. */
static void last_bits(void) {
    for (int side = -1; side <= 1; side += 2) {
        double azi1, azi2, m12;
        geod_inverse(&g, 5, side * 1e-14, 10, side * 180, NULL, NULL, &azi2);
        CLOSE(azi2, side * 179.99999999999997, 1.5e-14);
        geod_geninverse(&g, -5, side * 1e-14, -10, side * 180, NULL, &azi1, &azi2, &m12, NULL, NULL, NULL);
        CLOSE(azi1, side * 179.99999999999997, 1.5e-14), CLOSE(azi2, side * 3.5e-14, 1.5e-14);
        geod_direct(&g, 5, 0, side * 179.99999999999997, 1e6, NULL, NULL, &azi2);
        CLOSE(azi2, side * 179.99999999999997, 1.5e-14);
        geod_inverse(&g, 52, 0, 90, side * 4, NULL, &azi1, NULL);
        geod_inverse(&g, -90, 0, 52, side * 4, NULL, NULL, &azi2);
        SAME_BITS(azi1, side * 0.0), SAME_BITS(azi2, side * 0.0);
    }
}

static void ties_and_zeros(void) {
    static const double cases[][6] = {
        {0, 0, -0.0, 0, 180, 180},     {-0.0, 0, 0, 0, 0, 0},         {20, 0, 20, -0.0, -180, -180},
        {0, 0, 0, 180, 0, 180},        {-0.0, 0, -0.0, -180, -180, -0.0}, {30, 180, -30, 0, -0.0, -180},
        {90, 0, 90, 180, 0, 180},      {-90, 10, 90, -40, -50, -0.0}, {10, 540, 20, 180, -0.0, -0.0},
        {-1e-30, 0, 0, 180, 180, 0},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const double *x = cases[i];
        double azi1, azi2;
        geod_inverse(&g, x[0], x[1], x[2], x[3], NULL, &azi1, &azi2);
        SAME_BITS(azi1, x[4]), SAME_BITS(azi2, x[5]);
    }
    for (int sign = -1; sign <= 1; sign += 2) {
        double lon, azi2;
        geod_gendirect(&g, 0, 0, sign * 0.0, GEOD_LONG_UNROLL, 1.5e7, NULL, &lon, &azi2, NULL, NULL, NULL, NULL, NULL);
        CHECK(lon == sign * 180 && azi2 == lon);
    }
}

static void nans(void) {
    double lat, lon, azi, s;
    geod_direct(&g, 0, INFINITY, 90, 1000, &lat, &lon, &azi);
    CHECK(lat == 0 && is_nan(lon) && azi == 90);
    geod_inverse(&g, 90.00001, 0, 1, 1, &s, &azi, NULL);
    CHECK(is_nan(s) && is_nan(azi));
    geod_inverse(&g, 0, 3.6e15, 0, 1, &s, NULL, NULL);
    CLOSE(s, 111319.49079327357, 1e-9);
}

static void lines(void) {
    struct geod_geodesicline line;
    double lat, lon = 7, s = 7;
    geod_lineinit(&line, &g, 1, 2, 270, GEOD_LATITUDE);
    CHECK(line.azi1 == -90 && line.salp1 == -1 && is_nan(line.s13));
    CHECK(is_nan(geod_genposition(&line, 0, 1000, &lat, NULL, NULL, NULL, NULL, NULL, NULL, NULL)));
    geod_genposition(&line, GEOD_ARCMODE, 180, &lat, &lon, NULL, &s, NULL, NULL, NULL, NULL);
    CLOSE(lat, -1, 1e-14), CHECK(lon == 7 && s == 7);
    geod_inverseline(&line, &g, 10, 170, 20, -170, 0);
    geod_genposition(&line, GEOD_LONG_UNROLL, line.s13, &lat, &lon, NULL, NULL, NULL, NULL, NULL, NULL);
    CLOSE(lat, 20, 1e-13), CLOSE(lon, 190, 1e-13);
    geod_gendirectline(&line, &g, 0, 0, 0, GEOD_ARCMODE, 90, GEOD_ALL);
    CLOSE(line.s13, 10001965.729313, 1e-6);
    geod_directline(&line, &g, 0, 0, 0, line.s13, 0);
    geod_setdistance(&line, 2 * line.s13);
    geod_position(&line, line.s13 / 2, &lat, NULL, NULL);
    CLOSE(line.a13, 180, 1e-13), CLOSE(lat, 90, 1e-13);
}

static void polygons(void) {
    struct geod_polygon ring;
    double area = 7, perimeter, lats[] = {0, 0, 90}, lons[] = {135, -135, 5};
    geod_polygon_init(&ring, 0);
    CHECK(geod_polygon_testedge(&g, &ring, 90, 1, 0, 1, &area, NULL) == 0 && is_nan(area));
    geod_polygon_addpoint(&g, &ring, 0, 135);
    geod_polygon_addedge(&g, &ring, 90, 10018754.171394622);
    CHECK(geod_polygon_testpoint(&g, &ring, 90, 5, 0, 1, &area, &perimeter) == 3 && ring.num == 2);
    CLOSE(area, WHOLE / 8, 0.1), CLOSE(perimeter, 30022685.630020, 1e-6);
    geod_polygon_testedge(&g, &ring, 0, 10001965.729312724, 1, 0, &area, NULL);
    CLOSE(area, WHOLE * 7 / 8, 0.2);
    geod_polygonarea(&g, lats, lons, 3, &area, NULL);
    CLOSE(area, WHOLE / 8, 0.1);

    geod_polygon_init(&ring, 1);
    geod_polygon_addpoint(&g, &ring, 5, 5);
    geod_polygon_clear(&ring);
    geod_polygon_addpoint(&g, &ring, 0, 0), geod_polygon_addpoint(&g, &ring, 0, 1);
    area = 7;
    CHECK(geod_polygon_compute(&g, &ring, 0, 1, &area, &perimeter) == 2 && area == 7);
    CLOSE(perimeter, 111319.49079327357, 1e-9);
}

int main(void) {
    geod_init(&g, 6378137, 1 / 298.257223563);
    layouts(), published(), last_bits(), ties_and_zeros(), nans(), lines(), polygons();
    return 0;
}
