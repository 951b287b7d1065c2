/* The manual's C. Distances are those that GeographicLib gives. */
#include "check.h"

#define QUARTER_MERIDIAN 10001965.7293127
#define DEGREE_OF_EQUATOR 111319.490793274
#define WHOLE_EARTH 510065621724088.4

static void arrays(void) {
    enum { N = 2 };
    const size_t n = N;
    const double lat0 = 0, lon0 = 179.5;
    const double lat1[] = {90, 0}, lon1[] = {0, 179.5}, lat2[] = {0, 0}, lon2[] = {77, -179.5};
    double s[N], faz[N], baz[N];
    // manual: README Pass whole arrays
    CLOSE(s[0], QUARTER_MERIDIAN, 1e-6), CLOSE(s[1], DEGREE_OF_EQUATOR, 1e-6), EQUAL(faz[1], 90), EQUAL(baz[1], 270);
    // manual: interface Columns
    CLOSE(seen[0].s, QUARTER_MERIDIAN, 1e-6), CLOSE(seen[1].s, DEGREE_OF_EQUATOR, 1e-6);
}

static void searching(void) {
    const size_t n = 3, m = 2, k = 2, room = 4;
    const double lat[] = {90, 0, 0}, lon[] = {0, 179.5, -179.75}, qlat[] = {89.9, 0}, qlon[] = {180, 180};
    int64_t which[4], list[4];
    size_t starts[3];
    double s[4], list_s[4];
    // manual: search Searching for neighbours
    CHECK(which[0] == 0 && which[2] == 2 && which[3] == 1), CLOSE(s[3], DEGREE_OF_EQUATOR / 2, 1e-6);
    CHECK(starts[1] == 1 && starts[2] == 3 && list[0] == 0 && list[1] + list[2] == 3 && list_s[0] == s[0]);
}

static void polygons(void) {
    /* A box across the antimeridian, and a cap around the north pole. */
    const size_t rings = 2, starts[] = {0, 4, 8}, m = 3;
    const double ring_lat[] = {-1, -1, 1, 1, 80, 80, 90, 90}, ring_lon[] = {179, 181, 181, 179, -180, 180, 180, -180};
    const double coast_lat[] = {-1, -1, 1, 1, 80, 80, 80, 80}, coast_lon[] = {179, -179, -179, 179, 0, 90, 180, 270};
    const double lat[] = {0, 90, 0}, lon[] = {-179.5, 0, 178};
    const int64_t code[] = {INT64_MAX, 0};
    int64_t which[3], edge[3];
    int32_t place[3];
    double s[3], near_lat[3], near_lon[3];
    // manual: regions Choose the kind of edge
    CHECK(which[0] == INT64_MAX && which[1] == 0 && which[2] == -1);
    // manual: outlines Outlines
    CHECK(place[0] == GEODARC_INSIDE && place[1] == GEODARC_INSIDE && place[2] == GEODARC_OUTSIDE && edge[2] == 3);
    CLOSE(s[2], DEGREE_OF_EQUATOR, 1e-6), CLOSE(near_lat[2], 0, 1e-9), CLOSE(near_lon[2], 179, 1e-9);
}

static void satellites(void) {
    const geodarc_cartesian_result above = geodarc_to_cartesian(GEODARC_WGS84_KM, GEODARC_DEGREES, 52, 4.37, 400.05);
    const double r[] = {above.x, above.y, above.z};
    // manual: satellites C, and triaxial bodies
    CLOSE(seen.elevation, 90, 1e-9), CLOSE(seen.range, 400, 1e-9);
    const geodarc_cartesian_result back = geodarc_triaxial_to_cartesian(phobos, GEODARC_DEGREES, g.lat, g.lon, g.h);
    CLOSE(back.x, 20, 1e-12), CLOSE(back.y, 5, 1e-12), CLOSE(back.z, -3, 1e-12), CHECK(g.h > 7.8 && g.h < 8.2);
}

static void along_a_line(geodarc_ellipsoid e, uint32_t flags) {
    const size_t n = 3;
    const double lat1 = 0, lon1 = 179, lat2 = 0, lon2 = -179, faz = 0, s[] = {0, QUARTER_MERIDIAN, -QUARTER_MERIDIAN};
    double lat[3], lon[3], baz[3], far_lat[3], far_lon[3];
    // manual: toolbox Points along a geodesic
    EQUAL(lon[0], 179), CLOSE(fabs(lon[1]), 180, 1e-12), EQUAL(lon[2], -179), EQUAL(baz[1], 270), EQUAL(lat[1], 0);
    CLOSE(far_lat[1], 90, 1e-11), CLOSE(far_lat[2], -90, 1e-11), CLOSE(far_lon[0], 179, 1e-12);
}

static void rings_and_routes(geodarc_ellipsoid e, uint32_t flags) {
    const size_t n = 3, rings = 1, starts[] = {0, 3};
    const double lat[] = {0, 0, 90}, lon[] = {135, -135, 0};
    double length, area, perimeter, areas[1], perimeters[1];
    // manual: toolbox Polylines and polygons
    CLOSE(length, 90 * DEGREE_OF_EQUATOR + QUARTER_MERIDIAN, 1e-6), CLOSE(perimeter, length + QUARTER_MERIDIAN, 1e-6);
    CLOSE(area, WHOLE_EARTH / 8, 0.2), EQUAL(areas[0], area), EQUAL(perimeters[0], perimeter);
}

static void two_lines(geodarc_ellipsoid e, uint32_t flags) {
    const double lat1 = 0, lon1 = 179, lat2 = 0, lon2 = -179, lat3 = -1, lon3 = 180, lat4 = 90, lon4 = 0;
    const double lat = -1, lon = 180, faz1 = 0, faz2 = 0;
    // manual: toolbox The nearest point
    CLOSE(r.along_track, DEGREE_OF_EQUATOR, 1e-6), CLOSE(r.cross_track, 110574.3886, 1e-3);
    // manual: toolbox Intersections
    CHECK(x.kind == GEODARC_CROSS), CLOSE(x.along1, DEGREE_OF_EQUATOR, 1e-6), CLOSE(fabs(x.lon), 180, 1e-12);
    // manual: toolbox Crossings
    CLOSE(fabs(fix.lat), 90, 1e-11), CLOSE(fabs(fix.along1), QUARTER_MERIDIAN, 1e-5);
}

int main(void) {
    arrays(), searching(), polygons(), satellites();
    along_a_line(GEODARC_WGS84, GEODARC_DEGREES);
    rings_and_routes(GEODARC_WGS84, GEODARC_DEGREES);
    two_lines(GEODARC_WGS84, GEODARC_DEGREES);
}
