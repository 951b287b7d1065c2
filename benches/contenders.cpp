// Every contender as a function of one Job, so that the benchmark's own language costs nothing.
// A name is the contender and then the problem. Angles are degrees, except in the classic routines.
#include <geodarc.h>
#include <geodesic.h>

#include <geodarc.hpp>
#include <geodarc/geographiclib.hpp>
#include <GeographicLib/Geocentric.hpp>
#include <GeographicLib/Geodesic.hpp>
#include <GeographicLib/GeodesicExact.hpp>
#include <GeographicLib/GeodesicLine.hpp>
#include <GeographicLib/LocalCartesian.hpp>
#include <GeographicLib/PolygonArea.hpp>
#include <GeographicLib/Rhumb.hpp>
#include <algorithm>
#include <cmath>

#include "job.h"

#define ONCE(name) extern "C" void name(const Job &j)
#define EACH for (size_t i = 0; i < j.n; i++)
#define INPUTS j.w[i], j.x[i], j.y[i], j.z[i]
#define PIECES for (size_t i = 0, n; (n = std::min(j.length, j.n - i)) > 0; i += n)
#define ARRAYS n, j.w + i, j.x + i, j.y + i, j.z + i

// geodarc

ONCE(array_inverse) { PIECES geodarc_geodesic_inverse_array(j.e, j.flags, ARRAYS, j.p + i, j.q + i, j.r + i); }
ONCE(array_distance) { PIECES geodarc_geodesic_inverse_array(j.e, j.flags, ARRAYS, j.p + i, nullptr, nullptr); }
ONCE(array_direct) { PIECES geodarc_geodesic_direct_array(j.e, j.flags, ARRAYS, j.p + i, j.q + i, j.r + i); }
ONCE(array_sphere) { PIECES geodarc_gcdist_array(j.e.a, j.flags, ARRAYS, j.p + i); }
ONCE(array_matrix) { geodarc_geodesic_matrix(j.e, j.flags, j.n / j.length, j.w, j.x, j.length, j.y, j.z, j.p); }
ONCE(array_positions) { geodarc_geodesic_positions(j.e, j.flags, *j.w, *j.x, *j.y, j.n, j.z, j.p, j.q, j.r); }
ONCE(array_waypoints) { geodarc_geodesic_waypoints(j.e, j.flags, *j.w, *j.x, *j.y, *j.z, j.n, j.p, j.q, j.r); }
ONCE(array_polyline) { geodarc_polyline_length(j.e, j.flags, j.n, j.w, j.x, j.p); }
ONCE(array_polygon) { geodarc_polygon_area(j.e, j.flags, j.n, j.w, j.x, j.p, j.q); }
ONCE(array_rhumb) { geodarc_rhumb_inverse_array(j.e, j.flags, j.n, j.w, j.x, j.y, j.z, j.p, j.q); }
ONCE(array_rhumb_direct) { geodarc_rhumb_direct_array(j.e, j.flags, j.n, j.w, j.x, j.y, j.z, j.p, j.q); }
ONCE(single_rhumb) { EACH j.p[i] = geodarc_rhumb_inverse(j.e, j.flags, INPUTS).s; }
ONCE(array_cartesian) { geodarc_to_cartesian_array(j.e, j.flags, j.n, j.w, j.x, j.y, j.p, j.q, j.r); }
ONCE(array_geodetic) { geodarc_to_geodetic_array(j.e, j.flags, j.n, j.w, j.x, j.y, j.p, j.q, j.r); }

// These take their columns from the inputs, each as it is or from its second element on.
#define COLUMN(array) {array, GEODARC_DOUBLE, {8, 0, 0}}
#define SHIFTED COLUMN(j.w + 1), COLUMN(j.x + 1), COLUMN(j.y + 1), COLUMN(j.z + 1)
#define ON_COLUMNS(name, function, ...)                                                            \
    ONCE(array_##name) {                                                                           \
        const size_t n = j.n - 1;                                                                  \
        const geodarc_column in[] = {COLUMN(j.w), COLUMN(j.x), COLUMN(j.y), COLUMN(j.z), SHIFTED}; \
        const geodarc_column out[8] = {__VA_ARGS__};                                               \
        geodarc_##function##_columns(&j.e, j.flags, 1, &n, in, out);                               \
    }
ON_COLUMNS(measures, geodesic_measures, {}, {}, {}, {}, COLUMN(j.p), COLUMN(j.q), {}, COLUMN(j.r))
ON_COLUMNS(nearest, nearest_on_segment, COLUMN(j.p), COLUMN(j.q), COLUMN(j.r))
ON_COLUMNS(intersection, geodesic_intersection, COLUMN(j.p), COLUMN(j.q), COLUMN(j.r))

ONCE(array_cells) {
    const size_t shape[] = {4, j.n / 4};
    const geodarc_column in[] = {{j.w, 8, {8, 32, 0}}, {j.x, 8, {8, 32, 0}}}, out[] = {COLUMN(j.p), COLUMN(j.q)};
    geodarc_polygon_area_columns(&j.e, j.flags, 2, shape, in, out);
}
ONCE(station_distance) {
    const geodarc_column in[] = {GEODARC_VALUE(*j.w), GEODARC_VALUE(*j.x), COLUMN(j.y), COLUMN(j.z)}, out[3] = {COLUMN(j.p)};
    geodarc_geodesic_inverse_columns(&j.e, j.flags, 1, &j.n, in, out);
}
ONCE(array_look) { geodarc_to_aer_array(j.e, j.flags, 52, 4, 0, j.n, j.w, j.x, j.y, j.p, j.q, j.r); }

// The arrays of this one hold floats.
ONCE(float_distance) {
    const geodarc_column in[] = {{j.w, 4, {4}}, {j.x, 4, {4}}, {j.y, 4, {4}}, {j.z, 4, {4}}}, out[3] = {{j.p, 4, {4}}};
    geodarc_geodesic_inverse_columns(&j.e, j.flags, 1, &j.n, in, out);
}

ONCE(single_inverse) {
    EACH {
        const auto line = geodarc_geodesic_inverse(j.e, j.flags, INPUTS);
        j.p[i] = line.s, j.q[i] = line.faz, j.r[i] = line.baz;
    }
}
ONCE(single_direct) {
    EACH {
        const auto end = geodarc_geodesic_direct(j.e, j.flags, INPUTS);
        j.p[i] = end.lat2, j.q[i] = end.lon2, j.r[i] = end.baz;
    }
}
ONCE(single_distance) { EACH j.p[i] = geodarc_geodesic_distance(j.e, j.flags, INPUTS); }
ONCE(single_measures) { EACH j.p[i] = geodarc_geodesic_measures(j.e, j.flags, INPUTS).reduced_length; }
ONCE(single_nearest) {
    EACH j.p[i] = geodarc_nearest_on_segment(j.e, j.flags, INPUTS, j.w[i ^ 1], j.x[i ^ 1]).cross_track;
}
ONCE(single_intersection) {
    EACH j.p[i] = geodarc_geodesic_intersection(j.e, j.flags, INPUTS, j.w[i ^ 1], j.x[i ^ 1], j.y[i ^ 1], j.z[i ^ 1]).kind;
}

ONCE(classic_inverse) {
    EACH geodarc_inverse(j.e.a, 1 / j.e.f, INPUTS, j.q + i, j.r + i, j.p + i, nullptr, nullptr, nullptr, nullptr);
}
ONCE(classic_exact_inverse) {
    EACH geodarc_exact_inverse(j.e.a, 1 / j.e.f, INPUTS, j.q + i, j.r + i, j.p + i, nullptr, nullptr, nullptr, nullptr);
}
ONCE(classic_exact_direct) { EACH geodarc_exact_direct(j.e.a, j.e.f, j.w[i], j.x[i], j.p + i, j.q + i, j.y[i], j.r + i, j.z[i]); }
ONCE(classic_direct) { EACH geodarc_direct(j.e.a, j.e.f, j.w[i], j.x[i], j.p + i, j.q + i, j.y[i], j.r + i, j.z[i]); }
ONCE(classic_cosines_sphere) { EACH j.p[i] = geodarc_gcdist(j.e.a, INPUTS); }
ONCE(classic_haversine_sphere) { EACH j.p[i] = geodarc_gcdist_haversine(j.e.a, INPUTS); }
ONCE(classic_vincenty_sphere) { EACH j.p[i] = geodarc_gcdist_vincenty(j.e.a, INPUTS); }

// The haversine that a program would write for itself, in radians.
ONCE(own_sphere) {
    EACH {
        const double north = std::sin((j.y[i] - j.w[i]) / 2), east = std::sin((j.z[i] - j.x[i]) / 2);
        j.p[i] = 2 * j.e.a * std::asin(std::sqrt(north * north + std::cos(j.w[i]) * std::cos(j.y[i]) * east * east));
    }
}

// PROJ

#define PROJ(problem)                                                                              \
    static void problem(const Job &j, const geod_geodesic *g);                                     \
    ONCE(proj_##problem) {                                                                         \
        geod_geodesic g;                                                                           \
        geod_init(&g, j.e.a, j.e.f);                                                               \
        problem(j, &g);                                                                            \
    }                                                                                              \
    static void problem(const Job &j, const geod_geodesic *g)

PROJ(inverse) { EACH geod_inverse(g, INPUTS, j.p + i, j.q + i, j.r + i); }
PROJ(distance) { EACH geod_inverse(g, INPUTS, j.p + i, nullptr, nullptr); }
PROJ(direct) { EACH geod_direct(g, INPUTS, j.p + i, j.q + i, j.r + i); }
PROJ(polygon) { geod_polygonarea(g, j.w, j.x, static_cast<int>(j.n), j.p, j.q); }
PROJ(cells) { for (size_t i = 0; i < j.n / 4; i++) geod_polygonarea(g, j.w + 4 * i, j.x + 4 * i, 4, j.p + i, j.q + i); }
PROJ(polyline) {
    geod_polygon path;
    geod_polygon_init(&path, 1);
    EACH geod_polygon_addpoint(g, &path, j.w[i], j.x[i]);
    geod_polygon_compute(g, &path, 0, 1, nullptr, j.p);
}
PROJ(positions) {
    geod_geodesicline line;
    geod_lineinit(&line, g, *j.w, *j.x, *j.y, 0);
    EACH geod_position(&line, j.z[i], j.p + i, j.q + i, j.r + i);
}
PROJ(waypoints) {
    geod_geodesicline line;
    geod_inverseline(&line, g, *j.w, *j.x, *j.y, *j.z, 0);
    const double spacing = line.s13 / static_cast<double>(j.n - 1);
    EACH geod_position(&line, spacing * static_cast<double>(i), j.p + i, j.q + i, j.r + i);
}
PROJ(measures) {
    double rest[6];
    EACH geod_geninverse(g, INPUTS, rest, rest + 1, rest + 2, j.p + i, rest + 3, rest + 4, rest + 5);
}

// GeographicLib, by its series and by elliptic integrals

#define GEOGRAPHICLIB(name, Class, call)                                                           \
    ONCE(name) {                                                                                   \
        const GeographicLib::Class body(j.e.a, j.e.f);                                             \
        EACH body.call;                                                                            \
    }

GEOGRAPHICLIB(series_inverse, Geodesic, Inverse(INPUTS, j.p[i], j.q[i], j.r[i]))
GEOGRAPHICLIB(series_distance, Geodesic, Inverse(INPUTS, j.p[i]))
GEOGRAPHICLIB(series_direct, Geodesic, Direct(INPUTS, j.p[i], j.q[i], j.r[i]))
GEOGRAPHICLIB(exact_inverse, GeodesicExact, Inverse(INPUTS, j.p[i], j.q[i], j.r[i]))
GEOGRAPHICLIB(exact_distance, GeodesicExact, Inverse(INPUTS, j.p[i]))
GEOGRAPHICLIB(exact_direct, GeodesicExact, Direct(INPUTS, j.p[i], j.q[i], j.r[i]))
GEOGRAPHICLIB(series_rhumb, Rhumb, Inverse(INPUTS, j.p[i], j.q[i]))
GEOGRAPHICLIB(series_rhumb_direct, Rhumb, Direct(INPUTS, j.p[i], j.q[i]))
GEOGRAPHICLIB(series_cartesian, Geocentric, Forward(j.w[i], j.x[i], j.y[i], j.p[i], j.q[i], j.r[i]))
GEOGRAPHICLIB(series_geodetic, Geocentric, Reverse(j.w[i], j.x[i], j.y[i], j.p[i], j.q[i], j.r[i]))

// A client of those classes, on the real library and on ours.
#define CLIENT(problem, setup, call)                                                               \
    ONCE(series_client_##problem) { using namespace GeographicLib; setup; EACH call; }             \
    ONCE(ours_client_##problem) { using namespace geodarc::geographiclib; setup; EACH call; }

CLIENT(inverse, const Geodesic body(j.e.a, j.e.f), body.Inverse(INPUTS, j.p[i], j.q[i], j.r[i]))
CLIENT(direct, const Geodesic body(j.e.a, j.e.f), body.Direct(INPUTS, j.p[i], j.q[i], j.r[i]))
CLIENT(position, const auto line = Geodesic(j.e.a, j.e.f).Line(*j.w, *j.x, *j.y), line.Position(j.z[i], j.p[i], j.q[i]))
CLIENT(polygon, PolygonArea ring(Geodesic(j.e.a, j.e.f)), ring.AddPoint(j.w[i], j.x[i]))
CLIENT(local, const LocalCartesian site(52, 4), site.Forward(j.w[i], j.x[i], 0, j.p[i], j.q[i], j.r[i]))
CLIENT(rhumb, const Rhumb body(j.e.a, j.e.f), body.Inverse(INPUTS, j.p[i], j.q[i]))

ONCE(cpp_inverse) { EACH geodarc::solver{j.e, j.flags}.inverse(INPUTS, j.p[i], j.q[i], j.r[i]); }
ONCE(cpp_direct) { EACH geodarc::solver{j.e, j.flags}.direct(INPUTS, j.p[i], j.q[i], j.r[i]); }
ONCE(cpp_cartesian) { EACH geodarc::solver{j.e, j.flags}.to_cartesian(j.w[i], j.x[i], j.y[i], j.p[i], j.q[i], j.r[i]); }

// A million multiplications, each of which waits for the last.
extern "C" void chain() {
    uint64_t x = 3;
    for (int i = 0; i < 1000000; i++) {
        x *= x;
        asm volatile("" : "+r"(x));
    }
}
