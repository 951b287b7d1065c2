/* Calls every exported function that computes, for the tests that must leave none out. It does no
 * arithmetic of its own, so any floating-point exception is the library's. */
#ifndef EVERYTHING_H
#define EVERYTHING_H

#include "outcome.h"
#include "relinking.h"

static inline void call_singles(const Arguments *in, Outcome *outcome) {
    const size_t last = in->n ? in->n - 1 : 0;
    const double lat1 = in->lat1[0], lon1 = in->lon1[0], lat2 = in->lat2[0], lon2 = in->lon2[0];
    const double lat3 = in->lat1[last], lon3 = in->lon1[last], s = in->s[0];
    const geodarc_ellipsoid e = in->e;
    const uint32_t flags = in->flags;

    geodarc_inverse_result line = geodarc_geodesic_inverse(e, flags, lat1, lon1, lat2, lon2);
    RECORD(outcome, line.status, line.s, line.faz, line.baz);
    RECORD(outcome, line.status, geodarc_geodesic_distance(e, flags, lat1, lon1, lat2, lon2));
    geodarc_direct_result end = geodarc_geodesic_direct(e, flags, lat1, lon1, lon2, s);
    RECORD(outcome, end.status, end.lat2, end.lon2, end.baz);
    geodarc_measures_result m = geodarc_geodesic_measures(e, flags, lat1, lon1, lat2, lon2);
    RECORD(outcome, m.status, m.s, m.faz, m.baz, m.arc, m.reduced_length, m.scale12, m.scale21,
           m.area);

    geodarc_nearest_result feet[] = {
        geodarc_nearest_on_segment(e, flags, lat1, lon1, lat2, lon2, lat3, lon3),
        geodarc_nearest_on_line(e, flags, lat1, lon1, lat2, lon2, lat3, lon3)};
    geodarc_cartesian_result positions[] = {
        geodarc_to_cartesian(e, flags, lat1, lon1, s),
        geodarc_triaxial_to_cartesian(in->t, flags, lat1, lon1, s)};
    geodarc_geodetic_result places[] = {geodarc_to_geodetic(e, flags, s, lon1, lat1),
                                        geodarc_triaxial_to_geodetic(in->t, flags, s, lon1, lat1)};
    for (int i = 0; i < 2; i++) {
        RECORD(outcome, feet[i].status, feet[i].lat, feet[i].lon, feet[i].cross_track,
               feet[i].along_track);
        RECORD(outcome, positions[i].status, positions[i].x, positions[i].y, positions[i].z);
        RECORD(outcome, places[i].status, places[i].lat, places[i].lon, places[i].h);
    }

    geodarc_intersection_result x = geodarc_geodesic_intersection(
        e, flags, lat1, lon1, lat2, lon2, lat3, lon3, in->lat2[last], in->lon2[last]);
    if (x.status != GEODARC_OK || x.kind != GEODARC_MISS)
        RECORD(outcome, x.status, x.lat, x.lon, x.along1, x.along2, x.overlap);
    geodarc_crossing_result fix = geodarc_geodesic_crossing(e, flags, lat1, lon1, lon3, lat2, lon2, lat3);
    RECORD(outcome, fix.status, fix.lat, fix.lon, fix.along1, fix.along2);

    const uint32_t by_arc = in->n % 2 ? GEODARC_BY_ARC : 0;
    geodarc_direct_measures_result d =
        geodarc_geodesic_direct_measures(e, flags | by_arc | GEODARC_UNROLL, lat1, lon1, lon2, by_arc ? lon3 : s);
    RECORD(outcome, d.status, d.lat2, d.lon2, d.baz, d.length, d.arc, d.reduced_length, d.scale12, d.scale21, d.area);
    note(__LINE__, outcome, GEODARC_OK, 1, (double[]){geodarc_surface_area(e)});
    geodarc_enu_result enu = geodarc_to_enu(e, flags, lat1, lon1, s, lat2, s, lon2);
    RECORD(outcome, enu.status, enu.east, enu.north, enu.up);
    geodarc_aer_result aer = geodarc_to_aer(e, flags, lat1, lon1, s, lat2, s, lon2);
    RECORD(outcome, aer.status, aer.azimuth, aer.elevation, aer.range);
    positions[0] = geodarc_from_enu(e, flags, lat1, lon1, s, lon2, lat2, s);
    positions[1] = geodarc_from_aer(e, flags, lat1, lon1, s, lon2, lat2, s);
    for (int i = 0; i < 2; i++) RECORD(outcome, positions[i].status, positions[i].x, positions[i].y, positions[i].z);
}

/* Three outputs, each between two margins that nothing may touch. */
enum { MARGIN = 32, ROOM = 3 * MAX_LENGTH + 2 * MARGIN };
typedef double Outputs[3][ROOM];
#define UNTOUCHED UINT64_C(0x7777777777777777)

static inline void collect(int line, Outcome *outcome, Outputs out, int used, size_t n,
                           geodarc_status status) {
    for (int o = 0; o < 3; o++) {
        const size_t count = o < used ? n : 0;
        if (count) record(line, outcome, status, count, out[o] + MARGIN);
        for (size_t i = 0; i < count + 2 * MARGIN; i++)
            CHECK((bits_of(out[o][i]) == UNTOUCHED) == (i < MARGIN || i >= MARGIN + count));
        memset(out[o] + MARGIN, 0x77, count * sizeof(double));
    }
}

static inline void call_arrays(const Arguments *in, Outcome *outcome) {
    Outputs out;
    memset(out, 0x77, sizeof out);
    double *x = out[0] + MARGIN, *y = out[1] + MARGIN, *z = out[2] + MARGIN;
    const double *lat1 = in->lat1, *lon1 = in->lon1, *lat2 = in->lat2, *lon2 = in->lon2, *s = in->s;
    const geodarc_ellipsoid e = in->e;
    const uint32_t flags = in->flags;
    const size_t n = in->n, few = n < 3 ? n : 3;

#define COLLECT(used, count, call) collect(__LINE__, outcome, out, used, count, call)
    COLLECT(3, n, geodarc_geodesic_inverse_array(e, flags, n, lat1, lon1, lat2, lon2, x, y, z));
    COLLECT(1, n,
            geodarc_geodesic_inverse_array(e, flags, n, lat1, lon1, lat2, lon2, x, NULL, NULL));
    COLLECT(3, n, geodarc_geodesic_direct_array(e, flags, n, lat1, lon1, lon2, s, x, y, z));
    COLLECT(1, n, geodarc_gcdist_array(e.a, flags, n, lat1, lon1, lat2, lon2, x));
    COLLECT(1, few * n, geodarc_geodesic_matrix(e, flags, few, lat1, lon1, n, lat2, lon2, x));
    COLLECT(1, few * n, geodarc_geodesic_matrix(e, flags, n, lat1, lon1, few, lat2, lon2, x));
    COLLECT(3, n, geodarc_geodesic_waypoints(e, flags, *lat1, *lon1, *lat2, *lon2, n, x, y, z));
    COLLECT(3, n, geodarc_geodesic_positions(e, flags, *lat1, *lon1, *lon2, n, s, x, y, z));
    COLLECT(1, 1, geodarc_polyline_length(e, flags, n, lat1, lon1, x));
    COLLECT(2, 1, geodarc_polygon_area(e, flags, n, lat1, lon1, x, y));
    COLLECT(3, n, geodarc_to_cartesian_array(e, flags, n, lat1, lon1, s, x, y, z));
    COLLECT(3, n, geodarc_to_geodetic_array(e, flags, n, s, lon1, lat1, x, y, z));
    COLLECT(3, n, geodarc_triaxial_to_cartesian_array(in->t, flags, n, lat1, lon1, s, x, y, z));
    COLLECT(3, n, geodarc_triaxial_to_geodetic_array(in->t, flags, n, s, lon1, lat1, x, y, z));
    COLLECT(3, n, geodarc_geodesic_waypoints(e, flags | GEODARC_UNROLL, *lat1, *lon1, *lat2, *lon2, n, x, y, z));
    COLLECT(3, n, geodarc_to_enu_array(e, flags, *lat1, *lon1, *s, n, lon2, lat2, s, x, y, z));
    COLLECT(3, n, geodarc_to_aer_array(e, flags, *lat1, *lon1, *s, n, lon2, lat2, s, x, y, z));
    COLLECT(3, n, geodarc_from_enu_array(e, flags, *lat1, *lon1, *s, n, lon2, lat2, s, x, y, z));
    COLLECT(3, n, geodarc_from_aer_array(e, flags, *lat1, *lon1, *s, n, lon2, lat2, s, x, y, z));
}

/* Calls a _columns function on the arrays that `which` names by their digits, with its outputs
 * interleaved in one array. */
static inline void call_on_columns(const Arguments *in, Outcome *outcome, void (*function)(void),
                                   const void *body, size_t rank, const size_t *shape,
                                   const char *which, size_t outputs, size_t count) {
    const double *arrays[] = {in->lat1, in->lon1, in->lat2, in->lon2, in->s};
    double found[9 * MAX_LENGTH];
    geodarc_column inputs[8] = {GEODARC_UNUSED}, out[9];
    geodarc_status status;
    for (size_t i = 0; which[i]; i++) inputs[i] = (geodarc_column){arrays[which[i] - '0'], 8, {8, 0, 0}};
    for (size_t o = 0; o < outputs; o++)
        out[o] = (geodarc_column){found + o, GEODARC_DOUBLE, {8 * (ptrdiff_t)outputs, 8, 0}};
    geodarc_apply((geodarc_operation)function, body, in->flags, rank, shape, inputs, out, &status);
    /* A miss is NaN with no refusal. */
    if (function == (void (*)(void))geodarc_geodesic_intersection_columns && status == GEODARC_OK) {
        note(__LINE__, outcome, status, outputs * count, found);
    } else if (count) {
        record(__LINE__, outcome, status, outputs * count, found);
    }
}

static inline void call_columns(const Arguments *in, Outcome *outcome) {
    const size_t n = in->n, few = n % 16, row[] = {n, 1};
#define ON_COLUMNS(name, ...)                                                                      \
    call_on_columns(in, outcome, (void (*)(void))geodarc_##name##_columns, __VA_ARGS__)
    ON_COLUMNS(geodesic_inverse, &in->e, 1, &n, "0123", 3, n);
    ON_COLUMNS(geodesic_direct, &in->e, 1, &n, "0134", 3, n);
    ON_COLUMNS(gcdist, &in->e.a, 1, &n, "0123", 1, n);
    ON_COLUMNS(geodesic_matrix, &in->e, 2, row, "0123", 1, n);
    ON_COLUMNS(geodesic_waypoints, &in->e, 1, &n, "0123", 3, n);
    ON_COLUMNS(geodesic_positions, &in->e, 1, &n, "0134", 3, n);
    ON_COLUMNS(geodesic_measures, &in->e, 1, &n, "0123", 8, n);
    ON_COLUMNS(nearest_on_segment, &in->e, 1, &few, "012303", 4, few);
    ON_COLUMNS(nearest_on_line, &in->e, 1, &few, "012303", 4, few);
    ON_COLUMNS(geodesic_intersection, &in->e, 1, &few, "01230321", 6, few);
    ON_COLUMNS(geodesic_crossing, &in->e, 1, &few, "013231", 4, few);
    ON_COLUMNS(polyline_length, &in->e, 1, &n, "01", 1, 1);
    ON_COLUMNS(polygon_area, &in->e, 1, &n, "01", 2, 1);
    ON_COLUMNS(to_cartesian, &in->e, 1, &n, "014", 3, n);
    ON_COLUMNS(to_geodetic, &in->e, 1, &n, "410", 3, n);
    ON_COLUMNS(triaxial_to_cartesian, &in->t, 1, &n, "014", 3, n);
    ON_COLUMNS(triaxial_to_geodetic, &in->t, 1, &n, "410", 3, n);
    ON_COLUMNS(geodesic_direct_measures, &in->e, 1, &n, "0134", 9, n);
    ON_COLUMNS(surface_area, &in->e, 0, NULL, "", 1, 1);
    ON_COLUMNS(to_enu, &in->e, 1, &n, "014324", 3, n);
    ON_COLUMNS(to_aer, &in->e, 1, &n, "014324", 3, n);
    ON_COLUMNS(from_enu, &in->e, 1, &n, "014324", 3, n);
    ON_COLUMNS(from_aer, &in->e, 1, &n, "014324", 3, n);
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

static inline Outcome call_everything(const Arguments *in) {
    Outcome outcome = {0, 0, 0};
    call_singles(in, &outcome);
    call_arrays(in, &outcome);
    call_columns(in, &outcome);
    if (in->n % 7 == 1) call_searches(in, &outcome);
    if (in->n % 7 == 3) call_outlines(in, &outcome);
    call_geod(in, &outcome);
    if (!(in->flags & GEODARC_DEGREES) && !in->without_libm) call_classics(in, &outcome);
    return outcome;
}

#endif
