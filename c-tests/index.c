/* The index's rules for pointers, statuses and memory. With an argument, also under a memory cap. */
#define _GNU_SOURCE
#include <unistd.h>

#include "check.h"

#ifdef __linux__
#include <sys/resource.h>
#endif

#define DEGREES GEODARC_DEGREES
static const double lat[] = {0, NAN, 0, 0, 90}, lon[] = {2, 0, 1, 1, 0}, zero[] = {0, 100};
static const double DEGREE_OF_EQUATOR = 111319.49079327357;

static void searches(const geodarc_index *index) {
    int64_t which[12];
    double s[12];
    size_t starts[3];
    EQUAL(geodarc_index_nearest(index, DEGREES, 2, zero, zero, 6, INFINITY, which, s), GEODARC_BAD_LATITUDE);
    CHECK(which[0] == 2 && which[1] == 3 && which[2] == 0 && which[3] == 4 && which[4] == -1);
    CHECK(s[4] == INFINITY && which[6] == -1 && is_nan(s[6]));
    CLOSE(s[2], 2 * DEGREE_OF_EQUATOR, 1e-9);
    EQUAL(geodarc_index_within(index, DEGREES, 1, zero, zero, s[2], 2, starts, which, NULL), GEODARC_NO_ROOM);
    CHECK(starts[0] == 0 && starts[1] == 3);
    EQUAL(geodarc_index_within(index, DEGREES | GEODARC_SORTED, 1, zero, zero, 2e5, 2, starts, which, s), 0);
    CHECK(starts[1] == 2 && which[0] == 2 && which[1] == 3);

    EQUAL(geodarc_index_nearest(index, DEGREES, 1, zero, zero, 0, 1, NULL, NULL), GEODARC_OK);
    EQUAL(geodarc_index_nearest(index, DEGREES, 2, zero, zero, (size_t)-1, 1, which, s), GEODARC_TOO_LARGE);
    EQUAL(geodarc_index_nearest(index, DEGREES, 1, zero, zero, 1, -1, which, s), GEODARC_BAD_REACH);
    EQUAL(geodarc_index_nearest(index, 0, 1, zero, zero, 2, 1e9, which, s), GEODARC_BAD_FLAGS);
    EQUAL(geodarc_index_nearest(NULL, DEGREES, 1, zero, zero, 3, 1e9, which, s), GEODARC_NULL_POINTER);
    CHECK(which[2] == -1 && is_nan(s[2]));
    EQUAL(geodarc_index_within(NULL, DEGREES, 1, zero, zero, 1e9, 9, starts, which, s), GEODARC_NULL_POINTER);
    CHECK(starts[1] == 0);
    EQUAL(geodarc_index_within(index, DEGREES, 2, zero, zero, NAN, 9, starts, which, s), GEODARC_BAD_REACH);
    CHECK(starts[2] == 0);
}

static void in_the_callers_memory(void) {
    const geodarc_column in[] = {GEODARC_ARRAY(lat), GEODARC_ARRAY(lon)};
    const size_t n = COUNT(lat);
    double storage[208] = {0}, copy[209];
    int32_t words;
    const geodarc_column out[] = {GEODARC_VALUE(words), GEODARC_ARRAY(storage)};
    EQUAL(geodarc_index_store_columns(&GEODARC_WGS84, DEGREES, 1, &n, in, out), GEODARC_NOT_FINITE);
    CHECK(words <= 200);
    memcpy(copy + 1, storage, sizeof storage);
    searches((const geodarc_index *)(copy + 1));

    /* Nothing may lie in the storage: not an input, nor the count, nor a search's output. */
    const geodarc_index *index = (const geodarc_index *)storage;
    double *last = storage + words - 1;
    const geodarc_column inside[] = {GEODARC_ARRAY(lat), GEODARC_ARRAY(last)};
    const geodarc_column counted_inside[] = {GEODARC_ARRAY(last), GEODARC_ARRAY(storage)};
    EQUAL(geodarc_index_store_columns(&GEODARC_WGS84, DEGREES, 1, &n, inside, out), GEODARC_OVERLAP);
    EQUAL(geodarc_index_store_columns(&GEODARC_WGS84, DEGREES, 1, &n, in, counted_inside), GEODARC_OVERLAP);
    EQUAL(geodarc_index_nearest(index, DEGREES, 1, zero, zero, 1, 1e9, NULL, last), GEODARC_OVERLAP);
    EQUAL(geodarc_index_within(index, DEGREES, 1, zero, zero, 1e9, 1, NULL, NULL, last), GEODARC_OVERLAP);
    CHECK(!memcmp(storage, copy + 1, sizeof(double) * (size_t)words));
}

#ifdef __linux__
/* Each cap either gives the right answer or a status. */
static void under_a_memory_cap(void) {
    enum { N = 300000 };
    static double x[N], s[N];
    static int64_t which[N];
    struct rlimit limit;
    int built = 0, refused = 0, starved = 0;
    long pages = 0;
    for (int i = 0; i < N; i++) x[i] = i * 1e-4;
    FILE *usage = fopen("/proc/self/statm", "r");
    CHECK(usage && fscanf(usage, "%ld", &pages) == 1 && !fclose(usage) && !getrlimit(RLIMIT_AS, &limit));
    for (rlim_t bytes = 56; bytes < 130; bytes += 4) {
        const uint32_t flags = DEGREES | GEODARC_PARALLEL;
        geodarc_index *index;
        limit.rlim_cur = (rlim_t)(pages * sysconf(_SC_PAGESIZE)) + bytes * N;
        CHECK(!setrlimit(RLIMIT_AS, &limit));
        geodarc_status status = geodarc_index_new(GEODARC_WGS84, flags, N, x, x, &index);
        CHECK(index ? status == GEODARC_OK : status == GEODARC_NO_MEMORY && bytes < 64);
        built += index != NULL, refused += index == NULL;
        if (!index) continue;
        status = geodarc_index_nearest(index, flags, 1, x, x, N, INFINITY, which, s);
        CHECK(status == GEODARC_NO_MEMORY ? which[0] == -1 : status == GEODARC_OK && which[N - 1] == N - 1);
        starved += status == GEODARC_NO_MEMORY;
        geodarc_index_free(index);
    }
    CHECK(refused > 0 && starved > 0 && built > starved);

    built = refused = 0;
    for (rlim_t bytes = 80; bytes < 240; bytes += 12) {
        geodarc_outline *outline;
        limit.rlim_cur = (rlim_t)(pages * sysconf(_SC_PAGESIZE)) + bytes * N;
        CHECK(!setrlimit(RLIMIT_AS, &limit));
        const geodarc_status status =
            geodarc_outline_new(GEODARC_WGS84, DEGREES | GEODARC_RINGS, 1, (size_t[]){0, N}, x, x, &outline);
        EQUAL(status, outline ? GEODARC_OK : GEODARC_NO_MEMORY);
        built += outline != NULL, refused += outline == NULL;
        geodarc_outline_free(outline);
    }
    CHECK(refused > 0 && built > 0);

    built = refused = 0;
    for (int i = 0; i < N; i++) which[i] = N - i;
    for (rlim_t bytes = 10; bytes < 240; bytes += 6) {
        const size_t shape[] = {4, N / 4};
        const geodarc_column corners = {x, 8, {8, 32, 0}}, in[] = {corners, corners, GEODARC_UNUSED, GEODARC_ARRAY(which)};
        geodarc_regions *regions;
        limit.rlim_cur = (rlim_t)(pages * sysconf(_SC_PAGESIZE)) + bytes * N;
        CHECK(!setrlimit(RLIMIT_AS, &limit));
        const geodarc_status status =
            geodarc_regions_new_columns(&GEODARC_WGS84, DEGREES | GEODARC_STRAIGHT_EDGES, 2, shape, in, &regions);
        EQUAL(status, regions ? GEODARC_OK : GEODARC_NO_MEMORY);
        built += regions != NULL, refused += regions == NULL;
        geodarc_regions_free(regions);
    }
    CHECK(refused > 0 && built > 0);
}
#endif

int main(int argc, char **argv) {
    geodarc_index *index;
    EQUAL(geodarc_index_new(GEODARC_WGS84, DEGREES, COUNT(lat), lat, lon, &index), GEODARC_NOT_FINITE);
    searches(index);
    geodarc_index_free(index);
    geodarc_index_free(NULL);
    in_the_callers_memory();
    EQUAL(geodarc_index_new(GEODARC_WGS84, DEGREES, (size_t)1 << 31, lat, lon, &index), GEODARC_TOO_LARGE);
    CHECK(index == NULL);
    EQUAL(geodarc_index_new(GEODARC_WGS84, DEGREES, 1, lat, NULL, &index), GEODARC_NULL_POINTER);
    EQUAL(geodarc_index_new(GEODARC_WGS84, DEGREES, 1, lat, lon, NULL), GEODARC_NULL_POINTER);
#ifdef __linux__
    if (argc > 1 && *argv[1]) under_a_memory_cap();
#endif
    return argc < 1 || !argv;
}
