/* The rules of outlines, and of the areas of many rings, for pointers and statuses. */
#include "check.h"

#define DEGREES GEODARC_DEGREES
/* An octant with a hole, after a vertex that belongs to neither. */
static const double lat[] = {NAN, 0, 0, 90, 10, 10, 30}, lon[] = {0, 0, 90, 0, 30, 60, 45};
static const size_t starts[] = {1, 4, 7};
static const double asked_lat[] = {5, 20, 0, -1, 91}, asked_lon[] = {45, 45, 45, 45, 0};

static void searches(const geodarc_outline *outline) {
    int32_t place[5];
    int64_t edge[5];
    double s[5], near_lon[5];
    EQUAL(geodarc_outline_locate(outline, DEGREES, 5, asked_lat, asked_lon, place), GEODARC_BAD_LATITUDE);
    CHECK(place[0] == GEODARC_INSIDE && place[1] == GEODARC_OUTSIDE && place[2] == GEODARC_ON_EDGE);
    CHECK(place[3] == GEODARC_OUTSIDE && place[4] == -1);
    EQUAL(geodarc_outline_nearest(outline, DEGREES, 5, asked_lat, asked_lon, s, NULL, near_lon, edge),
          GEODARC_BAD_LATITUDE);
    CLOSE(s[3], 110574.38855779878, 1e-8);
    CLOSE(near_lon[3], 45, 1e-13);
    CHECK(edge[3] == 1 && edge[4] == -1 && is_nan(s[4]));
    EQUAL(geodarc_outline_locate(outline, 0, 1, asked_lat, asked_lon, place), GEODARC_BAD_FLAGS);
    EQUAL(geodarc_outline_nearest(NULL, DEGREES, 1, asked_lat, asked_lon, s, NULL, NULL, edge), GEODARC_NULL_POINTER);
    CHECK(place[0] == -1 && edge[0] == -1 && is_nan(s[0]));
}

static geodarc_status made(uint32_t flags, size_t parts, const size_t *division) {
    geodarc_outline *outline;
    int32_t place = 9;
    double s = 0;
    geodarc_status status = geodarc_outline_new(GEODARC_WGS84, flags, parts, division, lat, lon, &outline);
    CHECK((status == GEODARC_OK) == (outline != NULL));
    if (outline) {
        EQUAL(geodarc_outline_nearest(outline, flags, 1, lon, lon, &s, NULL, NULL, NULL), GEODARC_OK);
        CHECK((s == INFINITY) == (parts == 0));
        status = geodarc_outline_locate(outline, flags, 1, lon, lon, &place);
        EQUAL(place, status == GEODARC_OK ? GEODARC_OUTSIDE : -1);
    }
    geodarc_outline_free(outline);
    return status;
}

/* Neither the vertices, nor the starts, nor a search's output may lie in the storage. */
static void in_the_callers_memory(void) {
    static double storage[8000];
    const uint32_t rings = DEGREES | GEODARC_RINGS;
    const size_t shape[] = {7, 2};
    const double real_starts[] = {1, 4, 7};
    double words = 0, *inside = storage + 5;
    const geodarc_column out[] = {GEODARC_VALUE(words), GEODARC_ARRAY(storage)}, size[] = {out[0], GEODARC_UNUSED};
    const geodarc_column in[] = {GEODARC_ARRAY(lat), GEODARC_ARRAY(lon), GEODARC_ARRAY(real_starts)};
    EQUAL(geodarc_outline_store_columns(&GEODARC_WGS84, rings, 2, shape, in, size), GEODARC_OK);
    CHECK(words <= COUNT(storage));
    for (size_t i = 0; i < COUNT(in); i++) {
        geodarc_column moved[] = {in[0], in[1], in[2]};
        moved[i].data = memcpy(inside, in[i].data, i < 2 ? sizeof lat : sizeof real_starts);
        EQUAL(geodarc_outline_store_columns(&GEODARC_WGS84, rings, 2, shape, moved, out), GEODARC_OVERLAP);
    }
    EQUAL(geodarc_outline_store_columns(&GEODARC_WGS84, rings, 2, shape, in, out), GEODARC_OK);
    const geodarc_outline *outline = (const geodarc_outline *)storage;
    for (size_t m = 1; m < 3; m++)
        EQUAL(geodarc_outline_nearest(outline, DEGREES, m, lon, lon, inside, NULL, NULL, NULL), GEODARC_OVERLAP);
    searches(outline);
}

static void areas(void) {
    static const size_t from_bad[] = {0, 1, 4, 4, 7}, falling[] = {4, 1};
    double area[4], perimeter[4], one;
    EQUAL(geodarc_polygon_area_array(GEODARC_WGS84, DEGREES, 4, from_bad, lat, lon, area, perimeter), GEODARC_NOT_FINITE);
    geodarc_polygon_area(GEODARC_WGS84, DEGREES, 3, lat + 4, lon + 4, &one, NULL);
    CHECK(is_nan(area[0]) && area[2] == 0 && perimeter[2] == 0 && area[3] == one);
    CLOSE(area[1], 510065621724088.4 / 8, 0.1);
    EQUAL(geodarc_polygon_area_array(GEODARC_WGS84, DEGREES, 1, falling, lat, lon, area, NULL), GEODARC_BAD_STARTS);
    EQUAL(geodarc_polygon_area_array(GEODARC_WGS84, DEGREES, 1, NULL, lat, lon, area, NULL), GEODARC_NULL_POINTER);
    EQUAL(geodarc_polygon_area_array(GEODARC_WGS84, DEGREES, 0, NULL, NULL, NULL, NULL, NULL), GEODARC_OK);
}

int main(void) {
    const uint32_t rings = DEGREES | GEODARC_RINGS;
    geodarc_outline *outline;
    EQUAL(geodarc_outline_new(GEODARC_WGS84, rings, 2, starts, lat, lon, &outline), GEODARC_OK);
    searches(outline);
    geodarc_outline_free(outline);

    const int32_t short_starts[] = {1, 4, 7};
    const geodarc_column in[] = {GEODARC_ARRAY(lat), GEODARC_ARRAY(lon), GEODARC_ARRAY(short_starts)};
    EQUAL(geodarc_outline_new_columns(&GEODARC_WGS84, rings, 2, (size_t[]){7, 2}, in, &outline), GEODARC_OK);
    searches(outline);
    geodarc_outline_free(outline);

    EQUAL(made(rings, 0, NULL), GEODARC_OK);
    EQUAL(made(DEGREES, 2, starts), GEODARC_NOT_RINGS);
    EQUAL(made(rings, 1, (size_t[]){0, 4}), GEODARC_NOT_FINITE);
    EQUAL(made(rings, 2, (size_t[]){1, 5, 4}), GEODARC_BAD_STARTS);
    EQUAL(made(rings, 1, (size_t[]){1, (size_t)-1}), GEODARC_TOO_LARGE);
    EQUAL(made(rings, (size_t)-1, starts), GEODARC_TOO_LARGE);
    EQUAL(made(rings | GEODARC_SORTED, 2, starts), GEODARC_BAD_FLAGS);
    in_the_callers_memory();
    areas();
    return 0;
}
