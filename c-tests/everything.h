/* Calls every exported function that computes, for the tests that must leave none out. It does no
 * arithmetic of its own, so any floating-point exception is the library's. */
#ifndef EVERYTHING_H
#define EVERYTHING_H

#include "operations.h"
#include "relinking.h"

/* The generated calls, and those that are not element by element or have other flags or outputs. */
static inline void call_solvers(const Arguments *given, Outcome *outcome) {
    Arguments *in = malloc(sizeof *in);
    CHECK(in != NULL);
    memcpy(in, given, sizeof *in);
    geodarc_element place = {in->flags, 0, 0, {*in->lat1, *in->lon1, *in->s}};
    geodarc_station_build_packed(&in->e, &place, &in->station);
    note(__LINE__, outcome, place.status, COUNT(in->station.numbers), in->station.numbers);
    const geodarc_status built = geodarc_station_build(in->e, in->flags, *in->lat2, *in->lon2, *in->lon1, &in->station);
    note(__LINE__, outcome, built, COUNT(in->station.numbers), in->station.numbers);

    double (*out)[ROOM] = malloc(sizeof(Outputs));
    CHECK(out != NULL);
    memset(out, 0x77, sizeof(Outputs));
    call_operations(in, outcome, out);

    double *x = out[0] + MARGIN, *y = out[1] + MARGIN, *z = out[2] + MARGIN;
    const double *lat1 = in->lat1, *lon1 = in->lon1, *lat2 = in->lat2, *lon2 = in->lon2, *s = in->s;
    const geodarc_ellipsoid e = in->e;
    const uint32_t flags = in->flags, by_arc = in->n % 2 ? GEODARC_BY_ARC : 0;
    const size_t n = in->n, few = n < 3 ? n : 3, row[] = {n, 1};
    const geodarc_direct_measures_result d = geodarc_geodesic_direct_measures(
        e, flags | by_arc | GEODARC_UNROLL, *lat1, *lon1, *lon2, by_arc ? *lon1 : *s);
    RECORD(outcome, d.status, d.lat2, d.lon2, d.baz, d.length, d.arc, d.reduced_length, d.scale12, d.scale21, d.area);
    note(__LINE__, outcome, GEODARC_OK, 1, (double[]){geodarc_surface_area(e)});

#define COLLECT(used, count, call) collect(__LINE__, record, outcome, out, used, count, call)
    COLLECT(1, n, geodarc_geodesic_inverse_array(e, flags, n, lat1, lon1, lat2, lon2, x, NULL, NULL));
    COLLECT(1, few * n, geodarc_geodesic_matrix(e, flags, few, lat1, lon1, n, lat2, lon2, x));
    COLLECT(1, few * n, geodarc_geodesic_matrix(e, flags, n, lat1, lon1, few, lat2, lon2, x));
    COLLECT(3, n, geodarc_geodesic_waypoints(e, flags, *lat1, *lon1, *lat2, *lon2, n, x, y, z));
    COLLECT(3, n, geodarc_geodesic_waypoints(e, flags | GEODARC_UNROLL, *lat1, *lon1, *lat2, *lon2, n, x, y, z));
    COLLECT(3, n, geodarc_geodesic_positions(e, flags, *lat1, *lon1, *lon2, n, s, x, y, z));
    COLLECT(1, 1, geodarc_polyline_length(e, flags, n, lat1, lon1, x));
    COLLECT(2, 1, geodarc_polygon_area(e, flags, n, lat1, lon1, x, y));
    ON_COLUMNS(record, geodesic_matrix, &e, 2, row, 1, n, lat1, lon1, lat2, lon2);
    ON_COLUMNS(record, geodesic_waypoints, &e, 1, &n, 3, n, lat1, lon1, lat2, lon2);
    ON_COLUMNS(record, geodesic_positions, &e, 1, &n, 3, n, lat1, lon1, lon2, s);
    ON_COLUMNS(record, polyline_length, &e, 1, &n, 1, 1, lat1, lon1);
    ON_COLUMNS(record, polygon_area, &e, 1, &n, 2, 1, lat1, lon1);
    ON_COLUMNS(record, surface_area, &e, 0, NULL, 1, 1, NULL);

    collect(__LINE__, note, outcome, out, 2, n % 9,
            geodarc_cone_footprint(e, flags, *s, s[n / 2], s[n / 3], *lon1, *lon2, *lat2, *lat1, n % 9, x, y));
    const size_t ring = n % 5;
    ON_COLUMNS(note, cone_footprint, &e, 1, &ring, 2, ring, s, lon1, lat2, lon2, lat1, lat2, lat1);

    char text[2];
    geodarc_copy_text(sizeof text, "ok", text);
    CHECK(text[0] == 'o' && text[1] == 'k');
    char message[256];
    geodarc_explain(NULL, NULL, flags, GEODARC_BAD_LATITUDE, 10, "call lat >", (geodarc_column[]){GEODARC_ARRAY(lat1)},
                    (ptrdiff_t[4]){0}, sizeof message, message);
    CHECK(strncmp(message, "call: ", 6) == 0 && message[255] == ' ');
    free(out), free(in);
}

/* Searches may leave points out and queries empty, so their statuses only join the hash. */
static inline void call_searches(const Arguments *in, Outcome *outcome) {
    enum { K = 3, PLACES = K * MAX_LENGTH };
    const size_t n = in->n, shape[] = {K, n % 20}, m = shape[1];
    const double radius = from_bits(bits_of(in->s[0]) << 1 >> 1);
    double which[PLACES] = {0}, s[PLACES] = {0}, starts[MAX_LENGTH + 1] = {0}, words;
    const geodarc_column points[] = {GEODARC_ARRAY(in->lat1), GEODARC_ARRAY(in->lon1)};
    const geodarc_column queries[] = {GEODARC_ARRAY(in->lat2), GEODARC_ARRAY(in->lon2), GEODARC_VALUE(radius)};
    const geodarc_column found[] = {GEODARC_ARRAY(starts), {which, 8, {8, 8 * K, 0}}, {s, 8, {8, 8 * K, 0}}};
    const geodarc_column size[] = {GEODARC_VALUE(words), GEODARC_UNUSED};
    geodarc_index *index, *other;

#define NOTE(call, ...) note(__LINE__, outcome, call, __VA_ARGS__)
    NOTE(geodarc_index_new(in->e, in->flags, n, in->lat1, in->lon1, &index), 0, s);
    NOTE(geodarc_index_new_columns(&in->e, in->flags, 1, &n, points, &other), 0, s);
    NOTE(geodarc_index_store_columns(&in->e, in->flags, 1, &n, points, size), 0, s);
    NOTE(geodarc_index_nearest(index, in->flags, m, in->lat2, in->lon2, 1, INFINITY, NULL, s), m, s);
    NOTE(geodarc_index_within(index, in->flags, m, in->lat2, in->lon2, radius, PLACES, NULL, NULL, s), PLACES, s);
    NOTE(geodarc_index_nearest_columns(other, in->flags, 2, shape, queries, found + 1), K * m, which);
    NOTE(geodarc_index_within_columns(other, in->flags, 2, shape, queries, found), m + 1, starts);
    geodarc_index_free(index);
    geodarc_index_free(other);
}

static inline void call_outlines(const Arguments *in, Outcome *outcome) {
    const size_t n = in->n % 12, m = in->n % 5, starts[] = {0, n / 3, n}, shape[] = {n, 2};
    const uint32_t flags = in->flags, rings = flags ^ GEODARC_RINGS;
    const int64_t division[] = {0, (int64_t)starts[1], (int64_t)n};
    double found[4][5] = {{0}}, words;
    int32_t place[5];
    const geodarc_column vertices[] = {GEODARC_ARRAY(in->lat1), GEODARC_ARRAY(in->lon1), GEODARC_ARRAY(division)};
    const geodarc_column queries[] = {GEODARC_ARRAY(in->lat2), GEODARC_ARRAY(in->lon2)};
    const geodarc_column out[] = {GEODARC_ARRAY(found[0]), GEODARC_ARRAY(found[1]), GEODARC_ARRAY(found[2]),
                                  GEODARC_ARRAY(found[3])};
    const geodarc_column size[] = {GEODARC_VALUE(words), GEODARC_UNUSED};
    geodarc_outline *outline, *other;

    NOTE(geodarc_polygon_area_array(in->e, flags, 2, starts, in->lat1, in->lon1, *found, NULL), 2, *found);
    NOTE(geodarc_polygon_area_array_columns(&in->e, flags, 2, shape, vertices, out), 2, found[1]);
    NOTE(geodarc_outline_new(in->e, rings, 2, starts, in->lat1, in->lon1, &outline), 0, *found);
    NOTE(geodarc_outline_new_columns(&in->e, flags, 2, shape, vertices, &other), 0, *found);
    NOTE(geodarc_outline_store_columns(&in->e, rings, 2, shape, vertices, size), 0, *found);
    NOTE(geodarc_outline_locate(outline, flags, m, in->lat2, in->lon2, place), 0, *found);
    NOTE(geodarc_outline_locate_columns(outline, flags, 1, &m, queries, out), m, *found);
    NOTE(geodarc_outline_nearest(outline, flags, m, in->lat2, in->lon2, *found, NULL, NULL, NULL), m, *found);
    NOTE(geodarc_outline_nearest_columns(other, flags, 1, &m, queries, out), m, found[3]);
    geodarc_outline_free(outline);
    geodarc_outline_free(other);
}

static inline void call_regions(const Arguments *in, Outcome *outcome) {
    const size_t n = in->n % 24, m = in->n % 9, starts[] = {0, n / 3, n}, shape[] = {n / 2, 2};
    const uint32_t straight = in->flags ^ GEODARC_STRAIGHT_EDGES, geodesic = in->flags ^ GEODARC_GEODESIC_EDGES;
    const int64_t number[] = {5, 2};
    const geodarc_column lat = {in->lat1, 8, {16, 8, 0}}, lon = {in->lon1, 8, {16, 8, 0}};
    const geodarc_column vertices[] = {lat, lon, GEODARC_UNUSED, GEODARC_ARRAY(number)};
    const geodarc_column queries[] = {GEODARC_ARRAY(in->lat2), GEODARC_ARRAY(in->lon2)};
    double found[9] = {0}, words;
    int64_t which[9];
    const geodarc_column out = GEODARC_ARRAY(found), size[] = {GEODARC_VALUE(words), GEODARC_UNUSED};
    geodarc_regions *regions, *other;

    NOTE(geodarc_regions_new(in->e, straight, 2, starts, in->lat1, in->lon1, NULL, &regions), 0, found);
    NOTE(geodarc_regions_new_columns(&in->e, geodesic, 2, shape, vertices, &other), 0, found);
    NOTE(geodarc_regions_store_columns(&in->e, straight, 2, shape, vertices, size), 0, found);
    NOTE(geodarc_regions_locate(regions, in->flags, m, in->lat2, in->lon2, which), 0, found);
    NOTE(geodarc_regions_locate_columns(regions, in->flags, 1, &m, queries, &out), m, found);
    NOTE(geodarc_regions_locate_columns(other, in->flags, 1, &m, queries, &out), m, found);
    geodarc_regions_free(regions);
    geodarc_regions_free(other);
}

static inline void call_maps(const Arguments *in, Outcome *outcome) {
    enum { PLACES = 200 };
    const size_t shape[] = {in->n % 6, PLACES};
    const double coarse = in->e.a, tolerance = from_bits(bits_of(in->s[0]) << 1 >> 1);
    size_t vertices, parts, starts[PLACES / 2 + 1];
    double lat[PLACES] = {0}, lon[PLACES] = {0};
    const geodarc_column given[] = {GEODARC_ARRAY(in->lat2), GEODARC_ARRAY(in->lon2), GEODARC_VALUE(coarse)};
    const geodarc_column out[5] = {GEODARC_UNUSED, GEODARC_UNUSED, GEODARC_UNUSED, GEODARC_ARRAY(lat)};
    /* A small tolerance is only slow. */
    NOTE(geodarc_to_map(in->e, in->flags ^ GEODARC_RINGS, *shape, in->lat1, in->lon1, bits_of(tolerance) > bits_of(1e-4) &&
         bits_of(tolerance) < bits_of(1e3) ? coarse : tolerance, PLACES, &vertices, &parts, starts, lat, lon), PLACES, lon);
    NOTE(geodarc_to_map_columns(&in->e, in->flags, 2, shape, given, out), PLACES, lat);
}

static inline Outcome call_everything(const Arguments *in) {
    Outcome outcome = {0, 0, 0};
    call_solvers(in, &outcome);
    if (in->n % 7 == 1) call_searches(in, &outcome);
    if (in->n % 7 == 2) call_maps(in, &outcome);
    if (in->n % 7 == 3) call_outlines(in, &outcome);
    if (in->n % 7 == 5) call_regions(in, &outcome);
    call_geod(in, &outcome);
    if (!(in->flags & GEODARC_DEGREES) && !in->without_libm) call_classics(in, &outcome);
    return outcome;
}

#endif
