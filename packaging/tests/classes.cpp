// A client of GeographicLib's classes. Each line that it prints is a tolerance and a value, and the same program is
// built on the real library and on geodarc.
#include <GeographicLib/Geocentric.hpp>
#include <GeographicLib/Geodesic.hpp>
#include <GeographicLib/GeodesicExact.hpp>
#include <GeographicLib/GeodesicLine.hpp>
#include <GeographicLib/GeodesicLineExact.hpp>
#include <GeographicLib/LocalCartesian.hpp>
#include <GeographicLib/PolygonArea.hpp>
#include <GeographicLib/Rhumb.hpp>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <vector>

using namespace GeographicLib;

static double v[8];
static const double ANGLE = 2e-10, LENGTH = 1e-7, AREA = 2;

static void show(int line, double tolerance, std::initializer_list<double> values) {
    for (double value : values) std::printf("%d %g %.17g\n", line, tolerance, std::isnan(value) ? -1e99 : value);
}
#define SHOW(tolerance, ...) show(__LINE__, tolerance, {__VA_ARGS__})

// Shows every output after a call, so that one which should be left alone is seen too.
static void outputs(int line, double result) {
    show(line, ANGLE, {result, v[0], v[1], v[2], v[5], v[6]}), show(line, LENGTH, {v[3], v[4]}), show(line, AREA, {v[7]});
    for (double &each : v) each = 7;
}
#define AFTER(...) outputs(__LINE__, (__VA_ARGS__))
#define ENDS v[0], v[1], v[2]
#define EVERY_ENDING(call, ...)                                                                                        \
    AFTER(call(__VA_ARGS__)), AFTER(call(__VA_ARGS__, v[4])), AFTER(call(__VA_ARGS__, v[5], v[6])),                    \
        AFTER(call(__VA_ARGS__, v[4], v[5], v[6])), AFTER(call(__VA_ARGS__, v[4], v[5], v[6], v[7]))
#define BY_ARC(...) (earth.ArcDirect(__VA_ARGS__), 0)
#define ARC_POSITION(...) (line.ArcPosition(__VA_ARGS__), 0)

static double within(double limit) { return limit * (2 * drand48() - 1); }

template <class Earth, class Line>
static void geodesics(const Earth &earth, double lat1, double lon1, double lat2, double lon2) {
    const double azi = within(400), s = within(3e7) * std::pow(10, -4 * drand48());
    EVERY_ENDING(earth.Inverse, lat1, lon1, lat2, lon2, v[3], v[0], v[1]);
    AFTER(earth.Inverse(lat1, lon1, lat2, lon2, v[3])), AFTER(earth.Inverse(lat1, lon1, lat2, lon2, v[0], v[1]));
    EVERY_ENDING(earth.Direct, lat1, lon1, azi, s, ENDS);
    EVERY_ENDING(BY_ARC, lat1, lon1, azi, s / 1e5, ENDS, v[3]);
    AFTER(earth.Direct(lat1, lon1, azi, s, v[0], v[1])), AFTER(BY_ARC(lat1, lon1, azi, 20, ENDS));
    for (unsigned caps : std::vector<unsigned>{Earth::ALL, Earth::NONE, Earth::DISTANCE_IN, Earth::DISTANCE | Earth::LONGITUDE, Earth::AREA}) {
        AFTER(earth.GenDirect(lat1, lon1, azi, false, s, caps | Earth::LONG_UNROLL, ENDS, v[3], v[4], v[5], v[6], v[7]));
        for (const Line &line : {Line(earth, lat1, lon1, azi, caps), earth.InverseLine(lat1, lon1, lat2, lon2, caps),
                                 earth.DirectLine(lat1, lon1, azi, s, caps), earth.ArcDirectLine(lat1, lon1, azi, 33, caps)}) {
            EVERY_ENDING(line.Position, s, ENDS);
            EVERY_ENDING(ARC_POSITION, 100, ENDS, v[3]);
            SHOW(ANGLE, line.Latitude(), line.Longitude(), line.Azimuth(), line.Arc(), line.EquatorialAzimuth(), line.EquatorialArc());
            SHOW(LENGTH, line.Distance(), 1.0 * line.Capabilities(Earth::DISTANCE), 1.0 * line.Init());
        }
    }
    for (bool is_polyline : {false, true}) {
        PolygonAreaT<Earth> polygon(earth, is_polyline);
        AFTER(polygon.TestEdge(1, 2, false, true, v[3], v[7])), AFTER(polygon.TestPoint(1, 2, false, true, v[3], v[7]));
        polygon.AddPoint(lat1, lon1), polygon.AddPoint(lat2, lon2), polygon.AddEdge(azi, 1e6);
        AFTER(polygon.Compute(azi > 0, s > 0, v[3], v[7])), AFTER(polygon.TestPoint(5, 6, false, true, v[3], v[7]));
        AFTER(polygon.CurrentPoint(v[0], v[1]), polygon.TestEdge(5, 6e5, true, false, v[3], v[7]));
        AFTER(polygon.Clear(), polygon.Compute(false, true, v[3], v[7]));
    }
    SHOW(AREA, earth.EllipsoidArea(), Line().Latitude(), Line().Position(1, v[0], v[1]));
}

static void others(double a, double f, double lat1, double lon1, double lat2, double lon2) {
    const Geocentric solid(a, 80 * f);
    const LocalCartesian local(lat1, lon1, 20, solid);
    std::vector<double> M(9), N(9);
    double x, y, z;
    solid.Forward(lat1, lon1, 500, x, y, z, M), solid.Reverse(x + 9, y + 9, z + 1e5, v[0], v[1], v[3], N);
    SHOW(LENGTH, x, y, z), AFTER(0);
    for (size_t i = 0; i < 9; i++) SHOW(1e-9, M[i], N[i]);
    local.Forward(lat2, lon2, 30, x, y, z, M), local.Reverse(x + 5e3, y, z, v[0], v[1], v[3], N);
    SHOW(LENGTH, x, y, z, local.LongitudeOrigin()), AFTER(0);
    for (size_t i = 0; i < 9; i++) SHOW(1e-9, M[i], N[i]);

    // The real library's exact method is some tens of micrometres wrong on a prolate body, and its series are not.
    const Rhumb rhumb(a, f, f > 0);
    rhumb.Inverse(lat1, lon1, lat2, lon2, x, y), SHOW(LENGTH, x), SHOW(ANGLE, y);
    rhumb.Direct(lat1, lon1, within(180), 6e6, x, y), SHOW(1e-8, x, y);
}

int main() {
    for (int i = 0; i < 24; i++) {
        const double f = i % 2 ? Constants::WGS84_f() : -1 / 200.0, lat = within(80), lon = within(500), near = i % 3 ? 1 : 0.01;
        const double lat2 = lat + near * (within(80) - lat), lon2 = lon + near * within(150);
        geodesics<Geodesic, GeodesicLine>(Geodesic(Constants::WGS84_a(), f), lat, lon, lat2, lon2);
        geodesics<GeodesicExact, GeodesicLineExact>(GeodesicExact(3e6, 10 * f), lat, lon, lat2, lon2);
        others(6e6, f, lat, lon, lat2, lon2);
        others(6e6, f, i % 4 < 2 ? 90 : 10, 0, i % 4 ? lat2 : -90, i % 8 < 4 ? -180 : lon2);
    }
    AFTER(Geodesic::WGS84().Inverse(91, 0, 0, 0, v[3], v[0], v[1])), AFTER(Geodesic::WGS84().Inverse(5, 6, 5, 6, v[3], v[0], v[1]));
    for (double f : {1.0, Math::NaN()}) {
        try {
            Rhumb(Constants::WGS84_a(), f);
        } catch (const GeographicErr &) {
            SHOW(0, Constants::nauticalmile());
        }
    }
}
