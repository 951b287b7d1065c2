/* The rules of regions for pointers, flags and statuses. */
#include "check.h"

#define DEGREES GEODARC_DEGREES
#define STRAIGHT (GEODARC_DEGREES | GEODARC_STRAIGHT_EDGES)
/* A box over the antimeridian, and a larger one with a hole, after a vertex that belongs to none. */
static const double lat[] = {NAN, 0, 0, 60, 60, -70, -70, 70, 70, -20, -20, -10, -10};
static const double lon[] = {0, 140, 220, 220, 140, 100, 260, 260, 100, 170, 190, 190, 170};
static const size_t starts[] = {1, 5, 9, 13};
static const int64_t number[] = {INT64_C(36061000100), INT64_MAX, INT64_MAX};
static const double asked_lat[] = {30, 62, -15, 60, 91}, asked_lon[] = {-170, 180, 180, 140, 0};

static void searches(const geodarc_regions *regions) {
    int64_t which[5];
    int32_t narrow = 7;
    EQUAL(geodarc_regions_locate(regions, DEGREES, 5, asked_lat, asked_lon, which), GEODARC_BAD_LATITUDE);
    CHECK(which[0] == number[0] && which[1] == INT64_MAX && which[2] == -1 && which[3] == number[0] && which[4] == -1);
    EQUAL(geodarc_regions_locate(regions, STRAIGHT, 1, asked_lat + 1, asked_lon + 1, which), GEODARC_OK);
    CHECK(which[0] == INT64_MAX);
    EQUAL(geodarc_regions_locate(regions, DEGREES, 5, asked_lat, asked_lon, NULL), GEODARC_BAD_LATITUDE);
    EQUAL(geodarc_regions_locate(regions, 0, 2, asked_lat, asked_lon, which), GEODARC_BAD_FLAGS);
    CHECK(which[0] == -1 && which[1] == -1);
    const geodarc_column in[] = {GEODARC_ARRAY(asked_lat), GEODARC_ARRAY(asked_lon)}, out = GEODARC_VALUE(narrow);
    EQUAL(geodarc_regions_locate_columns(regions, DEGREES, 0, NULL, in, &out), GEODARC_BAD_COLUMN);
    EQUAL(geodarc_regions_locate(NULL, DEGREES, 1, asked_lat, asked_lon, which), GEODARC_NULL_POINTER);
}

/* The status of building, and the region of 62 N on the antimeridian. */
static geodarc_status made(uint32_t flags, size_t rings, const size_t *division, const int64_t *numbers, int64_t right) {
    geodarc_regions *regions;
    int64_t which = 9;
    const geodarc_status status = geodarc_regions_new(GEODARC_WGS84, flags, rings, division, lat, lon, numbers, &regions);
    CHECK((status == GEODARC_OK) == (regions != NULL));
    geodarc_regions_locate(regions, DEGREES, 1, asked_lat + 1, asked_lon + 1, &which);
    CHECK(which == right);
    geodarc_regions_free(regions);
    return status;
}

static void in_the_callers_memory(void) {
    static double storage[8000];
    const size_t shape[] = {13, 3};
    const int32_t short_starts[] = {1, 5, 9, 13};
    double words = 0;
    const geodarc_column out[] = {GEODARC_VALUE(words), GEODARC_ARRAY(storage)}, size[] = {out[0], GEODARC_UNUSED};
    geodarc_column in[] = {GEODARC_ARRAY(lat), GEODARC_ARRAY(lon), GEODARC_ARRAY(short_starts), GEODARC_ARRAY(number)};
    EQUAL(geodarc_regions_store_columns(&GEODARC_WGS84, STRAIGHT, 2, shape, in, size), GEODARC_OK);
    CHECK(words <= COUNT(storage));
    EQUAL(geodarc_regions_store_columns(&GEODARC_WGS84, STRAIGHT, 2, shape, in, out), GEODARC_OK);
    searches((const geodarc_regions *)storage);
    in[3].data = memcpy(storage + 5, number, sizeof number);
    EQUAL(geodarc_regions_store_columns(&GEODARC_WGS84, STRAIGHT, 2, shape, in, out), GEODARC_OVERLAP);
}

int main(void) {
    geodarc_regions *regions;
    EQUAL(geodarc_regions_new(GEODARC_WGS84, STRAIGHT, 3, starts, lat, lon, number, &regions), GEODARC_OK);
    searches(regions);
    geodarc_regions_free(regions);
    in_the_callers_memory();

    EQUAL(made(STRAIGHT, 3, starts, NULL, 1), GEODARC_OK);
    EQUAL(made(DEGREES | GEODARC_GEODESIC_EDGES, 1, starts, NULL, 0), GEODARC_OK);
    EQUAL(made(STRAIGHT, 0, NULL, NULL, -1), GEODARC_OK);
    EQUAL(made(DEGREES, 3, starts, NULL, -1), GEODARC_BAD_FLAGS);
    EQUAL(made(STRAIGHT | GEODARC_GEODESIC_EDGES, 3, starts, NULL, -1), GEODARC_BAD_FLAGS);
    EQUAL(made(STRAIGHT, 1, (size_t[]){0, 5}, NULL, -1), GEODARC_NOT_FINITE);
    EQUAL(made(STRAIGHT, 2, (size_t[]){1, 9, 5}, NULL, -1), GEODARC_BAD_STARTS);
    EQUAL(made(STRAIGHT, 2, starts, (int64_t[]){4, -1}, -1), GEODARC_BAD_NUMBER);
    EQUAL(geodarc_regions_new(GEODARC_WGS84, STRAIGHT, 3, starts, lon, lat, NULL, &regions), GEODARC_BAD_LATITUDE);
    EQUAL(geodarc_regions_new(GEODARC_WGS84, STRAIGHT, 3, starts, lat, lon, NULL, NULL), GEODARC_NULL_POINTER);
    CLOSE(geodarc_cell_area(GEODARC_WGS84, DEGREES, 90, 0, 90).area, 510065621724088.4 / 8, 0.1);
    return 0;
}
