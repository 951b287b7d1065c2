/* Generated from interface/ by `make generate`. Do not edit. */
#include "outputs.h"

static inline void call_geodesic_inverse(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_inverse_result found = geodarc_geodesic_inverse(in->e, in->flags, *in->lat1,
        *in->lon1, *in->lat2, *in->lon2);
    record(__LINE__, outcome, found.status, 3, (double[]){found.s, found.faz, found.baz});
    const geodarc_status status = geodarc_geodesic_inverse_array(in->e, in->flags, in->n, in->lat1,
        in->lon1, in->lat2, in->lon2, out[0] + MARGIN, out[1] + MARGIN, out[2] + MARGIN);
    collect(__LINE__, record, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, geodesic_inverse, &in->e, 1, &n, 3, n, in->lat1, in->lon1, in->lat2,
        in->lon2);
    geodarc_element one = {in->flags, 0, 0, {*in->lat1, *in->lon1, *in->lat2, *in->lon2}};
    geodarc_geodesic_inverse_packed(&in->e, &one);
    record(__LINE__, outcome, one.status, 3, one.numbers + 4);
}

static inline void call_geodesic_distance(const Arguments *in, Outcome *outcome) {
    note(__LINE__, outcome, GEODARC_OK, 1, (double[]){geodarc_geodesic_distance(in->e, in->flags,
        *in->lat1, *in->lon1, *in->lat2, *in->lon2)});
    geodarc_element one = {in->flags, 0, 0, {*in->lat1, *in->lon1, *in->lat2, *in->lon2}};
    geodarc_geodesic_distance_packed(&in->e, &one);
    record(__LINE__, outcome, one.status, 1, one.numbers + 4);
}

static inline void call_geodesic_direct(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_direct_result found = geodarc_geodesic_direct(in->e, in->flags, *in->lat1,
        *in->lon1, *in->lon2, *in->s);
    record(__LINE__, outcome, found.status, 3, (double[]){found.lat2, found.lon2, found.baz});
    const geodarc_status status = geodarc_geodesic_direct_array(in->e, in->flags, in->n, in->lat1,
        in->lon1, in->lon2, in->s, out[0] + MARGIN, out[1] + MARGIN, out[2] + MARGIN);
    collect(__LINE__, record, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, geodesic_direct, &in->e, 1, &n, 3, n, in->lat1, in->lon1, in->lon2, in->s);
    geodarc_element one = {in->flags, 0, 0, {*in->lat1, *in->lon1, *in->lon2, *in->s}};
    geodarc_geodesic_direct_packed(&in->e, &one);
    record(__LINE__, outcome, one.status, 3, one.numbers + 4);
}

static inline void call_gcdist(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_status status = geodarc_gcdist_array(in->e.a, in->flags, in->n, in->lat1,
        in->lon1, in->lat2, in->lon2, out[0] + MARGIN);
    collect(__LINE__, record, outcome, out, 1, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, gcdist, &in->e.a, 1, &n, 1, n, in->lat1, in->lon1, in->lat2, in->lon2);
    geodarc_element one = {in->flags, 0, 0, {*in->lat1, *in->lon1, *in->lat2, *in->lon2}};
    geodarc_gcdist_packed(&in->e.a, &one);
    record(__LINE__, outcome, one.status, 1, one.numbers + 4);
}

static inline void call_geodesic_measures(const Arguments *in, Outcome *outcome) {
    const geodarc_measures_result found = geodarc_geodesic_measures(in->e, in->flags, *in->lat1,
        *in->lon1, *in->lat2, *in->lon2);
    record(__LINE__, outcome, found.status, 8, (double[]){found.s, found.faz, found.baz, found.arc,
        found.reduced_length, found.scale12, found.scale21, found.area});
    const size_t n = in->n % 16;
    ON_COLUMNS(record, geodesic_measures, &in->e, 1, &n, 8, n, in->lat1, in->lon1, in->lat2,
        in->lon2);
}

static inline void call_geodesic_direct_measures(const Arguments *in, Outcome *outcome) {
    const geodarc_direct_measures_result found = geodarc_geodesic_direct_measures(in->e, in->flags,
        *in->lat1, *in->lon1, *in->lon2, *in->s);
    record(__LINE__, outcome, found.status, 9, (double[]){found.lat2, found.lon2, found.baz,
        found.length, found.arc, found.reduced_length, found.scale12, found.scale21, found.area});
    const size_t n = in->n % 16;
    ON_COLUMNS(record, geodesic_direct_measures, &in->e, 1, &n, 9, n, in->lat1, in->lon1, in->lon2,
        in->s);
}

static inline void call_nearest_on_segment(const Arguments *in, Outcome *outcome) {
    const geodarc_nearest_result found = geodarc_nearest_on_segment(in->e, in->flags, *in->lat1,
        *in->lon1, *in->lat2, *in->lon2, *in->lat1, *in->lon2);
    record(__LINE__, outcome, found.status, 4, (double[]){found.lat, found.lon, found.cross_track,
        found.along_track});
    const size_t n = in->n % 16;
    ON_COLUMNS(record, nearest_on_segment, &in->e, 1, &n, 4, n, in->lat1, in->lon1, in->lat2,
        in->lon2, in->lat1, in->lon2);
}

static inline void call_nearest_on_line(const Arguments *in, Outcome *outcome) {
    const geodarc_nearest_result found = geodarc_nearest_on_line(in->e, in->flags, *in->lat1,
        *in->lon1, *in->lat2, *in->lon2, *in->lat1, *in->lon2);
    record(__LINE__, outcome, found.status, 4, (double[]){found.lat, found.lon, found.cross_track,
        found.along_track});
    const size_t n = in->n % 16;
    ON_COLUMNS(record, nearest_on_line, &in->e, 1, &n, 4, n, in->lat1, in->lon1, in->lat2, in->lon2,
        in->lat1, in->lon2);
}

static inline void call_geodesic_intersection(const Arguments *in, Outcome *outcome) {
    const geodarc_intersection_result found = geodarc_geodesic_intersection(in->e, in->flags,
        *in->lat1, *in->lon1, *in->lat2, *in->lon2, *in->lat1, *in->lon2, *in->lat2, *in->lon1);
    note(__LINE__, outcome, found.status, 6, (double[]){found.kind, found.lat, found.lon,
        found.along1, found.along2, found.overlap});
    const size_t n = in->n % 16;
    ON_COLUMNS(note, geodesic_intersection, &in->e, 1, &n, 6, n, in->lat1, in->lon1, in->lat2,
        in->lon2, in->lat1, in->lon2, in->lat2, in->lon1);
}

static inline void call_geodesic_crossing(const Arguments *in, Outcome *outcome) {
    const geodarc_crossing_result found = geodarc_geodesic_crossing(in->e, in->flags, *in->lat1,
        *in->lon1, *in->lon2, *in->lat2, *in->lon2, *in->lon1);
    record(__LINE__, outcome, found.status, 4, (double[]){found.lat, found.lon, found.along1,
        found.along2});
    const size_t n = in->n % 16;
    ON_COLUMNS(record, geodesic_crossing, &in->e, 1, &n, 4, n, in->lat1, in->lon1, in->lon2,
        in->lat2, in->lon2, in->lon1);
}

static inline void call_rhumb_inverse(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_rhumb_inverse_result found = geodarc_rhumb_inverse(in->e, in->flags, *in->lat1,
        *in->lon1, *in->lat2, *in->lon2);
    record(__LINE__, outcome, found.status, 2, (double[]){found.s, found.azimuth});
    const geodarc_status status = geodarc_rhumb_inverse_array(in->e, in->flags, in->n, in->lat1,
        in->lon1, in->lat2, in->lon2, out[0] + MARGIN, out[1] + MARGIN);
    collect(__LINE__, record, outcome, out, 2, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, rhumb_inverse, &in->e, 1, &n, 2, n, in->lat1, in->lon1, in->lat2, in->lon2);
}

static inline void call_rhumb_direct(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_rhumb_direct_result found = geodarc_rhumb_direct(in->e, in->flags, *in->lat1,
        *in->lon1, *in->lon2, *in->s);
    note(__LINE__, outcome, found.status, 2, (double[]){found.lat2, found.lon2});
    const geodarc_status status = geodarc_rhumb_direct_array(in->e, in->flags, in->n, in->lat1,
        in->lon1, in->lon2, in->s, out[0] + MARGIN, out[1] + MARGIN);
    collect(__LINE__, note, outcome, out, 2, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(note, rhumb_direct, &in->e, 1, &n, 2, n, in->lat1, in->lon1, in->lon2, in->s);
}

static inline void call_cell_area(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_cell_area_result found = geodarc_cell_area(in->e, in->flags, *in->lat1, *in->lat2,
        *in->lon1);
    record(__LINE__, outcome, found.status, 1, (double[]){found.area});
    const geodarc_status status = geodarc_cell_area_array(in->e, in->flags, in->n, in->lat1,
        in->lat2, in->lon1, out[0] + MARGIN);
    collect(__LINE__, record, outcome, out, 1, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, cell_area, &in->e, 1, &n, 1, n, in->lat1, in->lat2, in->lon1);
}

static inline void call_to_cartesian(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_cartesian_result found = geodarc_to_cartesian(in->e, in->flags, *in->lat1,
        *in->lon1, *in->s);
    record(__LINE__, outcome, found.status, 3, (double[]){found.x, found.y, found.z});
    const geodarc_status status = geodarc_to_cartesian_array(in->e, in->flags, in->n, in->lat1,
        in->lon1, in->s, out[0] + MARGIN, out[1] + MARGIN, out[2] + MARGIN);
    collect(__LINE__, record, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, to_cartesian, &in->e, 1, &n, 3, n, in->lat1, in->lon1, in->s);
    geodarc_element one = {in->flags, 0, 0, {*in->lat1, *in->lon1, *in->s}};
    geodarc_to_cartesian_packed(&in->e, &one);
    record(__LINE__, outcome, one.status, 3, one.numbers + 3);
}

static inline void call_triaxial_to_cartesian(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_cartesian_result found = geodarc_triaxial_to_cartesian(in->t, in->flags,
        *in->lat1, *in->lon1, *in->s);
    record(__LINE__, outcome, found.status, 3, (double[]){found.x, found.y, found.z});
    const geodarc_status status = geodarc_triaxial_to_cartesian_array(in->t, in->flags, in->n,
        in->lat1, in->lon1, in->s, out[0] + MARGIN, out[1] + MARGIN, out[2] + MARGIN);
    collect(__LINE__, record, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, triaxial_to_cartesian, &in->t, 1, &n, 3, n, in->lat1, in->lon1, in->s);
    geodarc_element one = {in->flags, 0, 0, {*in->lat1, *in->lon1, *in->s}};
    geodarc_triaxial_to_cartesian_packed(&in->t, &one);
    record(__LINE__, outcome, one.status, 3, one.numbers + 3);
}

static inline void call_to_geodetic(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_geodetic_result found = geodarc_to_geodetic(in->e, in->flags, *in->s, *in->lon1,
        *in->lat2);
    record(__LINE__, outcome, found.status, 3, (double[]){found.lat, found.lon, found.h});
    const geodarc_status status = geodarc_to_geodetic_array(in->e, in->flags, in->n, in->s,
        in->lon1, in->lat2, out[0] + MARGIN, out[1] + MARGIN, out[2] + MARGIN);
    collect(__LINE__, record, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, to_geodetic, &in->e, 1, &n, 3, n, in->s, in->lon1, in->lat2);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2}};
    geodarc_to_geodetic_packed(&in->e, &one);
    record(__LINE__, outcome, one.status, 3, one.numbers + 3);
}

static inline void call_triaxial_to_geodetic(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_geodetic_result found = geodarc_triaxial_to_geodetic(in->t, in->flags, *in->s,
        *in->lon1, *in->lat2);
    record(__LINE__, outcome, found.status, 3, (double[]){found.lat, found.lon, found.h});
    const geodarc_status status = geodarc_triaxial_to_geodetic_array(in->t, in->flags, in->n, in->s,
        in->lon1, in->lat2, out[0] + MARGIN, out[1] + MARGIN, out[2] + MARGIN);
    collect(__LINE__, record, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, triaxial_to_geodetic, &in->t, 1, &n, 3, n, in->s, in->lon1, in->lat2);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2}};
    geodarc_triaxial_to_geodetic_packed(&in->t, &one);
    record(__LINE__, outcome, one.status, 3, one.numbers + 3);
}

static inline void call_geodetic_latitude(const Arguments *in, Outcome *outcome, Outputs out) {
    note(__LINE__, outcome, GEODARC_OK, 1, (double[]){geodarc_geodetic_latitude(in->e, in->flags,
        *in->lat1)});
    const geodarc_status status = geodarc_geodetic_latitude_array(in->e, in->flags, in->n, in->lat1,
        out[0] + MARGIN);
    collect(__LINE__, record, outcome, out, 1, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, geodetic_latitude, &in->e, 1, &n, 1, n, in->lat1);
    geodarc_element one = {in->flags, 0, 0, {*in->lat1}};
    geodarc_geodetic_latitude_packed(&in->e, &one);
    record(__LINE__, outcome, one.status, 1, one.numbers + 1);
}

static inline void call_geocentric_latitude(const Arguments *in, Outcome *outcome, Outputs out) {
    note(__LINE__, outcome, GEODARC_OK, 1, (double[]){geodarc_geocentric_latitude(in->e, in->flags,
        *in->lat1)});
    const geodarc_status status = geodarc_geocentric_latitude_array(in->e, in->flags, in->n,
        in->lat1, out[0] + MARGIN);
    collect(__LINE__, record, outcome, out, 1, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, geocentric_latitude, &in->e, 1, &n, 1, n, in->lat1);
    geodarc_element one = {in->flags, 0, 0, {*in->lat1}};
    geodarc_geocentric_latitude_packed(&in->e, &one);
    record(__LINE__, outcome, one.status, 1, one.numbers + 1);
}

static inline void call_station_look(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_aer_result found = geodarc_station_look(&in->station, in->flags, *in->s,
        *in->lon1, *in->lat2);
    note(__LINE__, outcome, found.status, 3, (double[]){found.azimuth, found.elevation,
        found.range});
    const geodarc_status status = geodarc_station_look_array(&in->station, in->flags, in->n, in->s,
        in->lon1, in->lat2, out[0] + MARGIN, out[1] + MARGIN, out[2] + MARGIN);
    collect(__LINE__, note, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(note, station_look, &in->station, 1, &n, 3, n, in->s, in->lon1, in->lat2);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2}};
    geodarc_station_look_packed(&in->station, &one);
    note(__LINE__, outcome, one.status, 3, one.numbers + 3);
}

static inline void call_station_look_rates(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_look_rates_result found = geodarc_station_look_rates(&in->station, in->flags,
        *in->s, *in->lon1, *in->lat2, *in->lon2, *in->lat2, *in->lat1);
    note(__LINE__, outcome, found.status, 6, (double[]){found.azimuth, found.elevation, found.range,
        found.azimuth_rate, found.elevation_rate, found.range_rate});
    const geodarc_status status = geodarc_station_look_rates_array(&in->station, in->flags, in->n,
        in->s, in->lon1, in->lat2, in->lon2, in->lat2, in->lat1, out[0] + MARGIN, out[1] + MARGIN,
        out[2] + MARGIN, out[3] + MARGIN, out[4] + MARGIN, out[5] + MARGIN);
    collect(__LINE__, note, outcome, out, 6, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(note, station_look_rates, &in->station, 1, &n, 6, n, in->s, in->lon1, in->lat2,
        in->lon2, in->lat2, in->lat1);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2, *in->lon2, *in->lat2,
        *in->lat1}};
    geodarc_station_look_rates_packed(&in->station, &one);
    note(__LINE__, outcome, one.status, 6, one.numbers + 6);
}

static inline void call_to_enu(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_enu_result found = geodarc_to_enu(in->e, in->flags, *in->lat1, *in->lon1, *in->s,
        *in->lon1, *in->lat2, *in->lon2);
    record(__LINE__, outcome, found.status, 3, (double[]){found.east, found.north, found.up});
    const geodarc_status status = geodarc_to_enu_array(in->e, in->flags, *in->lat1, *in->lon1,
        *in->s, in->n, in->lon1, in->lat2, in->lon2, out[0] + MARGIN, out[1] + MARGIN, out[2] +
        MARGIN);
    collect(__LINE__, record, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, to_enu, &in->e, 1, &n, 3, n, in->lat1, in->lon1, in->s, in->lon1, in->lat2,
        in->lon2);
    geodarc_element one = {in->flags, 0, 0, {*in->lat1, *in->lon1, *in->s, *in->lon1, *in->lat2,
        *in->lon2}};
    geodarc_to_enu_packed(&in->e, &one);
    record(__LINE__, outcome, one.status, 3, one.numbers + 6);
}

static inline void call_to_aer(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_aer_result found = geodarc_to_aer(in->e, in->flags, *in->lat1, *in->lon1, *in->s,
        *in->lon1, *in->lat2, *in->lon2);
    record(__LINE__, outcome, found.status, 3, (double[]){found.azimuth, found.elevation,
        found.range});
    const geodarc_status status = geodarc_to_aer_array(in->e, in->flags, *in->lat1, *in->lon1,
        *in->s, in->n, in->lon1, in->lat2, in->lon2, out[0] + MARGIN, out[1] + MARGIN, out[2] +
        MARGIN);
    collect(__LINE__, record, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, to_aer, &in->e, 1, &n, 3, n, in->lat1, in->lon1, in->s, in->lon1, in->lat2,
        in->lon2);
    geodarc_element one = {in->flags, 0, 0, {*in->lat1, *in->lon1, *in->s, *in->lon1, *in->lat2,
        *in->lon2}};
    geodarc_to_aer_packed(&in->e, &one);
    record(__LINE__, outcome, one.status, 3, one.numbers + 6);
}

static inline void call_from_enu(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_cartesian_result found = geodarc_from_enu(in->e, in->flags, *in->lat1, *in->lon1,
        *in->s, *in->lon1, *in->lat2, *in->lon2);
    record(__LINE__, outcome, found.status, 3, (double[]){found.x, found.y, found.z});
    const geodarc_status status = geodarc_from_enu_array(in->e, in->flags, *in->lat1, *in->lon1,
        *in->s, in->n, in->lon1, in->lat2, in->lon2, out[0] + MARGIN, out[1] + MARGIN, out[2] +
        MARGIN);
    collect(__LINE__, record, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, from_enu, &in->e, 1, &n, 3, n, in->lat1, in->lon1, in->s, in->lon1, in->lat2,
        in->lon2);
    geodarc_element one = {in->flags, 0, 0, {*in->lat1, *in->lon1, *in->s, *in->lon1, *in->lat2,
        *in->lon2}};
    geodarc_from_enu_packed(&in->e, &one);
    record(__LINE__, outcome, one.status, 3, one.numbers + 6);
}

static inline void call_from_aer(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_cartesian_result found = geodarc_from_aer(in->e, in->flags, *in->lat1, *in->lon1,
        *in->s, *in->lon2, *in->lat2, *in->lon1);
    record(__LINE__, outcome, found.status, 3, (double[]){found.x, found.y, found.z});
    const geodarc_status status = geodarc_from_aer_array(in->e, in->flags, *in->lat1, *in->lon1,
        *in->s, in->n, in->lon2, in->lat2, in->lon1, out[0] + MARGIN, out[1] + MARGIN, out[2] +
        MARGIN);
    collect(__LINE__, record, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, from_aer, &in->e, 1, &n, 3, n, in->lat1, in->lon1, in->s, in->lon2, in->lat2,
        in->lon1);
    geodarc_element one = {in->flags, 0, 0, {*in->lat1, *in->lon1, *in->s, *in->lon2, *in->lat2,
        *in->lon1}};
    geodarc_from_aer_packed(&in->e, &one);
    record(__LINE__, outcome, one.status, 3, one.numbers + 6);
}

static inline void call_geodetic_rates(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_geodetic_rates_result found = geodarc_geodetic_rates(in->e, in->flags, *in->s,
        *in->lon1, *in->lat2, *in->lon2, *in->lat2, *in->lat1);
    record(__LINE__, outcome, found.status, 3, (double[]){found.lat_rate, found.lon_rate,
        found.h_rate});
    const geodarc_status status = geodarc_geodetic_rates_array(in->e, in->flags, in->n, in->s,
        in->lon1, in->lat2, in->lon2, in->lat2, in->lat1, out[0] + MARGIN, out[1] + MARGIN, out[2] +
        MARGIN);
    collect(__LINE__, record, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, geodetic_rates, &in->e, 1, &n, 3, n, in->s, in->lon1, in->lat2, in->lon2,
        in->lat2, in->lat1);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2, *in->lon2, *in->lat2,
        *in->lat1}};
    geodarc_geodetic_rates_packed(&in->e, &one);
    record(__LINE__, outcome, one.status, 3, one.numbers + 6);
}

static inline void call_aer_rates(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_aer_rates_result found = geodarc_aer_rates(in->e, in->flags, *in->lat1, *in->lon1,
        *in->s, *in->lon1, *in->lat2, *in->lon2, *in->lon2, *in->lat2, *in->lat1);
    record(__LINE__, outcome, found.status, 3, (double[]){found.azimuth_rate, found.elevation_rate,
        found.range_rate});
    const geodarc_status status = geodarc_aer_rates_array(in->e, in->flags, *in->lat1, *in->lon1,
        *in->s, in->n, in->lon1, in->lat2, in->lon2, in->lon2, in->lat2, in->lat1, out[0] + MARGIN,
        out[1] + MARGIN, out[2] + MARGIN);
    collect(__LINE__, record, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, aer_rates, &in->e, 1, &n, 3, n, in->lat1, in->lon1, in->s, in->lon1,
        in->lat2, in->lon2, in->lon2, in->lat2, in->lat1);
    geodarc_element one = {in->flags, 0, 0, {*in->lat1, *in->lon1, *in->s, *in->lon1, *in->lat2,
        *in->lon2, *in->lon2, *in->lat2, *in->lat1}};
    geodarc_aer_rates_packed(&in->e, &one);
    record(__LINE__, outcome, one.status, 3, one.numbers + 9);
}

static inline void call_vector_to_enu(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_enu_result found = geodarc_vector_to_enu(in->flags, *in->lat1, *in->lon1, *in->s,
        *in->lon2, *in->lat2);
    record(__LINE__, outcome, found.status, 3, (double[]){found.east, found.north, found.up});
    const geodarc_status status = geodarc_vector_to_enu_array(in->flags, in->n, in->lat1, in->lon1,
        in->s, in->lon2, in->lat2, out[0] + MARGIN, out[1] + MARGIN, out[2] + MARGIN);
    collect(__LINE__, record, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, vector_to_enu, NULL, 1, &n, 3, n, in->lat1, in->lon1, in->s, in->lon2,
        in->lat2);
    geodarc_element one = {in->flags, 0, 0, {*in->lat1, *in->lon1, *in->s, *in->lon2, *in->lat2}};
    geodarc_vector_to_enu_packed(NULL, &one);
    record(__LINE__, outcome, one.status, 3, one.numbers + 5);
}

static inline void call_vector_from_enu(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_vector_result found = geodarc_vector_from_enu(in->flags, *in->lat1, *in->lon1,
        *in->s, *in->lon2, *in->lat2);
    record(__LINE__, outcome, found.status, 3, (double[]){found.vx, found.vy, found.vz});
    const geodarc_status status = geodarc_vector_from_enu_array(in->flags, in->n, in->lat1,
        in->lon1, in->s, in->lon2, in->lat2, out[0] + MARGIN, out[1] + MARGIN, out[2] + MARGIN);
    collect(__LINE__, record, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, vector_from_enu, NULL, 1, &n, 3, n, in->lat1, in->lon1, in->s, in->lon2,
        in->lat2);
    geodarc_element one = {in->flags, 0, 0, {*in->lat1, *in->lon1, *in->s, *in->lon2, *in->lat2}};
    geodarc_vector_from_enu_packed(NULL, &one);
    record(__LINE__, outcome, one.status, 3, one.numbers + 5);
}

static inline void call_visible(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_visible_result found = geodarc_visible(in->e, in->flags, *in->s, *in->lon1,
        *in->lat2, *in->lon2, *in->s, *in->s, *in->lon1);
    note(__LINE__, outcome, found.status, 1, (double[]){found.visible});
    int32_t codes[MAX_LENGTH];
    (void)out;
    note(__LINE__, outcome, geodarc_visible_array(in->e, in->flags, in->n, in->s, in->lon1,
        in->lat2, in->lon2, in->s, in->s, in->lon1, codes), 0, NULL);
    for (size_t i = 0; i < in->n; i++) absorb(outcome, 1, (double[]){codes[i]});
    const size_t n = in->n;
    ON_COLUMNS(note, visible, &in->e, 1, &n, 1, n, in->s, in->lon1, in->lat2, in->lon2, in->s,
        in->s, in->lon1);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2, *in->lon2, *in->s,
        *in->s, *in->lon1}};
    geodarc_visible_packed(&in->e, &one);
    note(__LINE__, outcome, one.status, 1, one.numbers + 7);
}

static inline void call_triaxial_visible(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_visible_result found = geodarc_triaxial_visible(in->t, in->flags, *in->s,
        *in->lon1, *in->lat2, *in->lon2, *in->s, *in->s, *in->lon1);
    note(__LINE__, outcome, found.status, 1, (double[]){found.visible});
    int32_t codes[MAX_LENGTH];
    (void)out;
    note(__LINE__, outcome, geodarc_triaxial_visible_array(in->t, in->flags, in->n, in->s, in->lon1,
        in->lat2, in->lon2, in->s, in->s, in->lon1, codes), 0, NULL);
    for (size_t i = 0; i < in->n; i++) absorb(outcome, 1, (double[]){codes[i]});
    const size_t n = in->n;
    ON_COLUMNS(note, triaxial_visible, &in->t, 1, &n, 1, n, in->s, in->lon1, in->lat2, in->lon2,
        in->s, in->s, in->lon1);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2, *in->lon2, *in->s,
        *in->s, *in->lon1}};
    geodarc_triaxial_visible_packed(&in->t, &one);
    note(__LINE__, outcome, one.status, 1, one.numbers + 7);
}

static inline void call_sunlight(const Arguments *in, Outcome *outcome, Outputs out) {
    note(__LINE__, outcome, GEODARC_OK, 1, (double[]){geodarc_sunlight(in->e, in->flags, *in->s,
        *in->lon1, *in->lat2, *in->lon2, *in->s, *in->s, *in->lat1)});
    const geodarc_status status = geodarc_sunlight_array(in->e, in->flags, in->n, in->s, in->lon1,
        in->lat2, in->lon2, in->s, in->s, in->lat1, out[0] + MARGIN);
    collect(__LINE__, note, outcome, out, 1, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(note, sunlight, &in->e, 1, &n, 1, n, in->s, in->lon1, in->lat2, in->lon2, in->s,
        in->s, in->lat1);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2, *in->lon2, *in->s,
        *in->s, *in->lat1}};
    geodarc_sunlight_packed(&in->e, &one);
    note(__LINE__, outcome, one.status, 1, one.numbers + 7);
}

static inline void call_triaxial_sunlight(const Arguments *in, Outcome *outcome, Outputs out) {
    note(__LINE__, outcome, GEODARC_OK, 1, (double[]){geodarc_triaxial_sunlight(in->t, in->flags,
        *in->s, *in->lon1, *in->lat2, *in->lon2, *in->s, *in->s, *in->lat1)});
    const geodarc_status status = geodarc_triaxial_sunlight_array(in->t, in->flags, in->n, in->s,
        in->lon1, in->lat2, in->lon2, in->s, in->s, in->lat1, out[0] + MARGIN);
    collect(__LINE__, note, outcome, out, 1, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(note, triaxial_sunlight, &in->t, 1, &n, 1, n, in->s, in->lon1, in->lat2, in->lon2,
        in->s, in->s, in->lat1);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2, *in->lon2, *in->s,
        *in->s, *in->lat1}};
    geodarc_triaxial_sunlight_packed(&in->t, &one);
    note(__LINE__, outcome, one.status, 1, one.numbers + 7);
}

static inline void call_geolocate(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_geolocate_result found = geodarc_geolocate(in->e, in->flags, *in->s, *in->lon1,
        *in->lat2, *in->lon2, *in->lat2, *in->lat1, *in->lon2);
    note(__LINE__, outcome, found.status, 5, (double[]){found.lat, found.lon, found.range,
        found.zenith, found.azimuth});
    const geodarc_status status = geodarc_geolocate_array(in->e, in->flags, in->n, in->s, in->lon1,
        in->lat2, in->lon2, in->lat2, in->lat1, in->lon2, out[0] + MARGIN, out[1] + MARGIN, out[2] +
        MARGIN, out[3] + MARGIN, out[4] + MARGIN);
    collect(__LINE__, note, outcome, out, 5, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(note, geolocate, &in->e, 1, &n, 5, n, in->s, in->lon1, in->lat2, in->lon2, in->lat2,
        in->lat1, in->lon2);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2, *in->lon2, *in->lat2,
        *in->lat1, *in->lon2}};
    geodarc_geolocate_packed(&in->e, &one);
    note(__LINE__, outcome, one.status, 5, one.numbers + 7);
}

static inline void call_triaxial_geolocate(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_geolocate_result found = geodarc_triaxial_geolocate(in->t, in->flags, *in->s,
        *in->lon1, *in->lat2, *in->lon2, *in->lat2, *in->lat1, *in->lon2);
    note(__LINE__, outcome, found.status, 5, (double[]){found.lat, found.lon, found.range,
        found.zenith, found.azimuth});
    const geodarc_status status = geodarc_triaxial_geolocate_array(in->t, in->flags, in->n, in->s,
        in->lon1, in->lat2, in->lon2, in->lat2, in->lat1, in->lon2, out[0] + MARGIN, out[1] +
        MARGIN, out[2] + MARGIN, out[3] + MARGIN, out[4] + MARGIN);
    collect(__LINE__, note, outcome, out, 5, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(note, triaxial_geolocate, &in->t, 1, &n, 5, n, in->s, in->lon1, in->lat2, in->lon2,
        in->lat2, in->lat1, in->lon2);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2, *in->lon2, *in->lat2,
        *in->lat1, *in->lon2}};
    geodarc_triaxial_geolocate_packed(&in->t, &one);
    note(__LINE__, outcome, one.status, 5, one.numbers + 7);
}

static inline void call_footprint(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_footprint_result found = geodarc_footprint(in->e, in->flags, *in->s, *in->lon1,
        *in->lat2, *in->lat1, *in->lon2);
    note(__LINE__, outcome, found.status, 3, (double[]){found.lat, found.lon, found.range});
    const geodarc_status status = geodarc_footprint_array(in->e, in->flags, in->n, in->s, in->lon1,
        in->lat2, in->lat1, in->lon2, out[0] + MARGIN, out[1] + MARGIN, out[2] + MARGIN);
    collect(__LINE__, note, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(note, footprint, &in->e, 1, &n, 3, n, in->s, in->lon1, in->lat2, in->lat1, in->lon2);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2, *in->lat1, *in->lon2}};
    geodarc_footprint_packed(&in->e, &one);
    note(__LINE__, outcome, one.status, 3, one.numbers + 5);
}

static inline void call_ray_intercept(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_intercept_result found = geodarc_ray_intercept(in->e, in->flags, *in->s,
        *in->lon1, *in->lat2, *in->lon2, *in->lat2, *in->lat1, *in->lon2);
    note(__LINE__, outcome, found.status, 3, (double[]){found.range, found.lat, found.lon});
    const geodarc_status status = geodarc_ray_intercept_array(in->e, in->flags, in->n, in->s,
        in->lon1, in->lat2, in->lon2, in->lat2, in->lat1, in->lon2, out[0] + MARGIN, out[1] +
        MARGIN, out[2] + MARGIN);
    collect(__LINE__, note, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(note, ray_intercept, &in->e, 1, &n, 3, n, in->s, in->lon1, in->lat2, in->lon2,
        in->lat2, in->lat1, in->lon2);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2, *in->lon2, *in->lat2,
        *in->lat1, *in->lon2}};
    geodarc_ray_intercept_packed(&in->e, &one);
    note(__LINE__, outcome, one.status, 3, one.numbers + 7);
}

static inline void call_triaxial_ray_intercept(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_intercept_result found = geodarc_triaxial_ray_intercept(in->t, in->flags, *in->s,
        *in->lon1, *in->lat2, *in->lon2, *in->lat2, *in->lat1, *in->lon2);
    note(__LINE__, outcome, found.status, 3, (double[]){found.range, found.lat, found.lon});
    const geodarc_status status = geodarc_triaxial_ray_intercept_array(in->t, in->flags, in->n,
        in->s, in->lon1, in->lat2, in->lon2, in->lat2, in->lat1, in->lon2, out[0] + MARGIN, out[1] +
        MARGIN, out[2] + MARGIN);
    collect(__LINE__, note, outcome, out, 3, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(note, triaxial_ray_intercept, &in->t, 1, &n, 3, n, in->s, in->lon1, in->lat2,
        in->lon2, in->lat2, in->lat1, in->lon2);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2, *in->lon2, *in->lat2,
        *in->lat1, *in->lon2}};
    geodarc_triaxial_ray_intercept_packed(&in->t, &one);
    note(__LINE__, outcome, one.status, 3, one.numbers + 7);
}

static inline void call_lowest_point(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_lowest_result found = geodarc_lowest_point(in->e, in->flags, *in->s, *in->lon1,
        *in->lat2, *in->lon2, *in->s, *in->s);
    record(__LINE__, outcome, found.status, 4, (double[]){found.range, found.lat, found.lon,
        found.h});
    const geodarc_status status = geodarc_lowest_point_array(in->e, in->flags, in->n, in->s,
        in->lon1, in->lat2, in->lon2, in->s, in->s, out[0] + MARGIN, out[1] + MARGIN, out[2] +
        MARGIN, out[3] + MARGIN);
    collect(__LINE__, record, outcome, out, 4, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, lowest_point, &in->e, 1, &n, 4, n, in->s, in->lon1, in->lat2, in->lon2,
        in->s, in->s);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2, *in->lon2, *in->s,
        *in->s}};
    geodarc_lowest_point_packed(&in->e, &one);
    record(__LINE__, outcome, one.status, 4, one.numbers + 6);
}

static inline void call_triaxial_lowest_point(const Arguments *in, Outcome *outcome, Outputs out) {
    const geodarc_lowest_result found = geodarc_triaxial_lowest_point(in->t, in->flags, *in->s,
        *in->lon1, *in->lat2, *in->lon2, *in->s, *in->s);
    record(__LINE__, outcome, found.status, 4, (double[]){found.range, found.lat, found.lon,
        found.h});
    const geodarc_status status = geodarc_triaxial_lowest_point_array(in->t, in->flags, in->n,
        in->s, in->lon1, in->lat2, in->lon2, in->s, in->s, out[0] + MARGIN, out[1] + MARGIN, out[2]
        + MARGIN, out[3] + MARGIN);
    collect(__LINE__, record, outcome, out, 4, in->n, status);
    const size_t n = in->n;
    ON_COLUMNS(record, triaxial_lowest_point, &in->t, 1, &n, 4, n, in->s, in->lon1, in->lat2,
        in->lon2, in->s, in->s);
    geodarc_element one = {in->flags, 0, 0, {*in->s, *in->lon1, *in->lat2, *in->lon2, *in->s,
        *in->s}};
    geodarc_triaxial_lowest_point_packed(&in->t, &one);
    record(__LINE__, outcome, one.status, 4, one.numbers + 6);
}

static inline void call_operations(const Arguments *in, Outcome *outcome, Outputs out) {
    call_geodesic_inverse(in, outcome, out);
    call_geodesic_distance(in, outcome);
    call_geodesic_direct(in, outcome, out);
    call_gcdist(in, outcome, out);
    call_geodesic_measures(in, outcome);
    call_geodesic_direct_measures(in, outcome);
    call_nearest_on_segment(in, outcome);
    call_nearest_on_line(in, outcome);
    call_geodesic_intersection(in, outcome);
    call_geodesic_crossing(in, outcome);
    call_rhumb_inverse(in, outcome, out);
    call_rhumb_direct(in, outcome, out);
    call_cell_area(in, outcome, out);
    call_to_cartesian(in, outcome, out);
    call_triaxial_to_cartesian(in, outcome, out);
    call_to_geodetic(in, outcome, out);
    call_triaxial_to_geodetic(in, outcome, out);
    call_geodetic_latitude(in, outcome, out);
    call_geocentric_latitude(in, outcome, out);
    call_station_look(in, outcome, out);
    call_station_look_rates(in, outcome, out);
    call_to_enu(in, outcome, out);
    call_to_aer(in, outcome, out);
    call_from_enu(in, outcome, out);
    call_from_aer(in, outcome, out);
    call_geodetic_rates(in, outcome, out);
    call_aer_rates(in, outcome, out);
    call_vector_to_enu(in, outcome, out);
    call_vector_from_enu(in, outcome, out);
    call_visible(in, outcome, out);
    call_triaxial_visible(in, outcome, out);
    call_sunlight(in, outcome, out);
    call_triaxial_sunlight(in, outcome, out);
    call_geolocate(in, outcome, out);
    call_triaxial_geolocate(in, outcome, out);
    call_footprint(in, outcome, out);
    call_ray_intercept(in, outcome, out);
    call_triaxial_ray_intercept(in, outcome, out);
    call_lowest_point(in, outcome, out);
    call_triaxial_lowest_point(in, outcome, out);
}
