// geodarc.hpp gives what the C functions give, and throws when they refuse a whole call.
#include <array>
#include <cstring>
#include <geodarc.hpp>
#include <limits>

#define CHECK(condition) ((condition) ? void() : throw std::logic_error(#condition))

using geodarc::unused;
using Doubles = std::vector<double>;
static const geodarc::solver earth{GEODARC_WGS84, GEODARC_DEGREES};
static const Doubles lat{0, 0, 90}, lon{0, 90, 0};

static bool near(double found, double right) { return std::fabs(found - right) <= 1e-6 * (1 + std::fabs(right)); }

template <class Call>
static bool throws(geodarc_status status, Call call) {
    try {
        call();
    } catch (const geodarc::error &error) {
        return error.status == status && std::strcmp(error.what(), geodarc_status_message(status)) == 0;
    }
    return false;
}

static void solving() {
    Doubles p(3), q(3), r(3), cells(6);
    std::array<float, 3> s{};
    int32_t kind[3];
    CHECK(earth.inverse(0, 1.0, lat, lon, s, p) == GEODARC_OK && near(s[0], 111319.49) && p[0] == 270);
    CHECK(earth.direct(Doubles{0, 91, 0}, 0, 90, s, p, q) == GEODARC_BAD_LATITUDE && near(q[0], 1));
    earth.gcdist(0, 0, lat, lon, p), CHECK(near(p[2], 10018754.17));
    earth.matrix(Doubles{90, 0}, 0, lat, lon, cells), CHECK(cells[2] == 0 && near(cells[4], 10018754.17));
    earth.with(GEODARC_UNROLL).waypoints(0, 170, 0, -170, p, q), CHECK(near(q[1], 180) && q[2] == 190);
    earth.with(GEODARC_BY_ARC).positions(0, 0, 0, lon, p, q), CHECK(p[1] == 90);
    earth.measures(0, 0, lat, lon, unused, unused, unused, p, q), CHECK(near(p[2], 90) && near(q[2], 6378137));
    earth.direct_measures(0, 0, 0, 10001965.7293, p, unused, unused, unused, q), CHECK(near(q[0], 90));
    earth.nearest_on_segment(0, 10, 0, 20, 1, lon, p, q), CHECK(q[0] == 10 && q[1] == 20);
    earth.nearest_on_line(0, 10, 0, 20, 1, lon, p, q), CHECK(near(q[1], 90));
    earth.intersection(0, -1, 0, 1, -1, lon, 1, lon, kind, p, q), CHECK(kind[0] == GEODARC_CROSS && kind[1] == GEODARC_MISS);
    earth.crossing(0, 5, 0, 0, 15, 0, p, q), CHECK(near(std::fabs(p[0]), 90));
    CHECK(near(earth.polygon_area(lat, lon), geodarc_surface_area(earth.body) / 8));
    CHECK(near(earth.polyline_length(lat, lon), 20020719.9));
    earth.polygon_area(std::array<size_t, 4>{0, 0, 3, 3}, lat, lon, p), CHECK(p[0] == 0 && near(p[1], 6.37582027e13));

    const geodarc::station at{0, 0, -1};
    earth.to_cartesian(lat, lon, 0, p, q, r), earth.to_enu(at, p, q, r, p, q, r), CHECK(r[0] == 1);
    earth.from_enu(at, p, q, r, p, q, r), earth.to_aer(at, p, q, r, p, q, r), CHECK(q[0] == 90 && p[1] == 90);
    earth.from_aer(at, p, q, r, p, q, r), earth.to_geodetic(p, q, r, p, q, r), CHECK(near(q[1], 90));
    geodarc::triaxial{{3, 2, 1}, GEODARC_DEGREES}.to_cartesian(lat, lon, 1, p, q, r), CHECK(p[0] == 4 && q[1] == 3 && r[2] == 2);

    CHECK(throws(GEODARC_BAD_SHAPE, [&] { earth.inverse(0, 0, lat, lon, cells); }));
    CHECK(throws(GEODARC_BAD_SHAPE, [&] { earth.matrix(lat, lon, lat, lon, cells); }));
    CHECK(throws(GEODARC_BAD_SHAPE, [&] { Doubles none; earth.inverse(0, 0, lat, lon, none); }));
    CHECK(throws(GEODARC_BAD_FLATTENING, [&] { geodarc::solver{{1, 298}}.inverse(0, 0, lat, lon, p); }));
    CHECK(throws(GEODARC_BAD_LATITUDE, [&] { earth.to_enu({91, 0, 0}, p, q, r, p, q, r); }));
}

// Each has the bits of the call on ranges.
static void scalars() {
    double s = 0, faz = 0, baz = 0, lon2 = 0, lit = 0;
    int32_t kind = 0, is_seen = 0;
    Doubles p(1), q(1), r(1);
    earth.inverse(Doubles{1}, 2, 30, 40, p, q, r);
    CHECK(earth.distance(1, 2, 30, 40) == p[0] && std::isnan(earth.distance(91, 0, 0, 0)));
    CHECK(earth.inverse(1, 2.f, 30, 40, s, unused, baz) == GEODARC_OK && s == p[0] && baz == r[0]);
    earth.inverse(1, 2, 30, 40, s, faz), CHECK(faz == q[0]);
    earth.with(GEODARC_UNROLL).direct(0, 170, 90, 2226389.8, s, lon2), CHECK(near(lon2, 190));
    CHECK(earth.direct(91, 0, 0, 0, s, lon2) == GEODARC_BAD_LATITUDE && std::isnan(lon2));
    CHECK(throws(GEODARC_BAD_FLATTENING, [&] { geodarc::solver{{1, 298}}.distance(0, 0, 1, 1); }));
    earth.intersection(0, -1, 0, 1, -1, 0.5, 1, 0.5, kind, unused, lon2), CHECK(kind == GEODARC_CROSS && near(lon2, 0.5));
    earth.rhumb_inverse(0, 0, 0, -1, s, faz), CHECK(near(s, 111319.49) && faz == 270);
    CHECK(near(geodarc::solver({GEODARC_MARS, GEODARC_DEGREES}).geodetic_latitude(45), 45.338232));

    std::array<double, 3> at{};
    const std::array<double, 3> sun{0, 1.5e11, 0}, down{0, -1, 0};
    earth.to_cartesian(0, 90, 5e5, at), earth.sunlight(at, sun, 7e8, lit), earth.visible(at, sun, 0, is_seen);
    CHECK(at[1] == 6878137 && lit == 1 && is_seen == 1 && earth.sunlight(at, sun, 7e8) == 1);
    earth.geolocate(at, down, 100, s, lon2, unused, faz), CHECK(lon2 == 90 && faz == 0);
    Doubles ring_lat(40), ring_lon(40);
    earth.to_cartesian(0, 180, 5e5, at), earth.cone_footprint(at, std::array<double, 3>{1, 0, 0}, 30, ring_lat, ring_lon);
    const geodarc::map drawn = earth.with(GEODARC_RINGS).to_map(ring_lat, ring_lon, 0.001);
    CHECK(drawn.starts.size() == 3 && drawn.lat.size() > 2000 && drawn.starts[2] == static_cast<int64_t>(drawn.lon.size()));
    CHECK(throws(GEODARC_BAD_TOLERANCE, [&] { earth.to_map(ring_lat, ring_lon, 0); }));
}

static void orbits() {
    using Vector = std::array<double, 3>;
    const geodarc::solver km{GEODARC_WGS84_KM, GEODARC_DEGREES};
    const geodarc::site site(km, {0, 0, 0});
    const Vector sun{1.5e8, 0, 0}, v{1, 0, 0};
    std::vector<Vector> r(3), none;
    Vector one, enu;
    Doubles p(3), q(3);
    double x, y, z;
    int seen[3];
    km.to_cartesian(lat, lon, 400, r), km.to_geodetic(r, unused, p, q), CHECK(near(p[1], 90) && near(q[2], 400));
    km.to_cartesian(0, 0, 400, one), km.to_geodetic(one, x, y, z), CHECK(one == r[0] && x == 0 && near(z, 400));
    km.to_enu({0, 0, 0}, one, enu), km.from_enu(0, 0, 1, enu, one), CHECK(near(one[0], 6779.137));
    km.lowest_point(one, sun, x, unused, y, z), CHECK(x == 0 && near(z, 401));
    site.look(r, unused, p), CHECK(p[0] == 90 && p[1] < 0);
    site.look_rates(one, v, unused, unused, x, unused, unused, y), CHECK(near(x, 401) && y == 1);
    km.visible(r, sun, 0, seen), CHECK(seen[0] && seen[1] && km.visible(one, sun) && !km.visible({-7000, 0, 0}, sun));
    CHECK(!earth.visible(one, sun) && earth.visible(r, sun, 0, seen) == GEODARC_TOO_DEEP && !seen[0]);
    km.geolocate(r, Vector{-1, 0, 0}, 0, p, unused, q), CHECK(p[0] == 0 && near(q[0], 400) && std::isinf(q[1]));
    km.footprint(one, 90, lon, p, unused, q), CHECK(near(p[2], 0) && near(q[1], 401));
    CHECK(km.to_geodetic(none, unused, unused, unused) == GEODARC_OK);
    CHECK(throws(GEODARC_BAD_SHAPE, [&] { km.to_cartesian(lat, lon, 0, one); }));
    CHECK(throws(GEODARC_BAD_SHAPE, [&] { km.to_geodetic(r, x, y, z); }));
    CHECK(throws(GEODARC_TOO_DEEP, [&] { geodarc::site(km, {0, 0, -4000}); }));
}

// Values that a type of the same size and the other signedness would misread.
template <class T>
static void converts(T value) {
    const double right = geodarc_geodesic_direct({1e18, 0}, GEODARC_DEGREES, 0, 0, 90, static_cast<double>(value)).lon2;
    const geodarc::solver huge{{1e18, 0}, GEODARC_DEGREES};
    const T values[] = {value, value};
    Doubles p(2), q(2);
    CHECK(huge.direct(0, 0, 90, value, p, q) == GEODARC_OK && q[0] == right && q[1] == right);
    CHECK(huge.direct(0, 0, 90, values, p, q) == GEODARC_OK && q[0] == right && q[1] == right);
}

template <class... T>
static void all_convert() {
    ((converts(std::numeric_limits<T>::max()), converts(std::numeric_limits<T>::lowest())), ...);
}

static void searching() {
    geodarc::index made(earth, Doubles{0, NAN, 0, 0}, Doubles{2, 0, 1, 89});
    const geodarc::index points = std::move(made);
    std::vector<int> which(6);
    CHECK(points.left_out() == GEODARC_NOT_FINITE);
    points.nearest(lat, lon, 2, which), CHECK(which[0] == 2 && which[1] == 0 && which[2] == 3);
    const geodarc::neighbors found = points.within(lat, lon, 3e5, true);
    CHECK((found.starts == std::vector<int64_t>{0, 2, 3, 3}) && (found.which == std::vector<int64_t>{2, 0, 3}));
    CHECK(points.within(50, 50, 1).s.empty());
    const geodarc::neighbors own = points.within(0, Doubles{0, 0, 90}, Doubles{2e5, -1, 2e5});
    CHECK((own.which == std::vector<int64_t>{2, 3}) && own.starts[2] == 1 && own.status == GEODARC_BAD_REACH);
    CHECK(throws(GEODARC_BAD_REACH, [&] { points.within(0, 0, -1); }));

    const int whole[] = {0, 3};
    const geodarc::outline octant(earth.with(GEODARC_RINGS), whole, lat, lon);
    Doubles s(6);
    octant.locate(10, 10, which), CHECK(which[5] == GEODARC_INSIDE);
    octant.nearest(0, -1, s), CHECK(near(s[0], 111319.49));
    CHECK(throws(GEODARC_BAD_LATITUDE, [&] { geodarc::outline(earth, whole, Doubles{0, 1, 91}, lon); }));

    const unsigned long long code[] = {(1ull << 60) + 1};
    std::vector<int64_t> region(1);
    geodarc::regions(earth.with(GEODARC_GEODESIC_EDGES), whole, lat, lon, code).locate(10, 10, region);
    CHECK(region[0] == (int64_t{1} << 60) + 1);
    geodarc::regions(earth.with(GEODARC_STRAIGHT_EDGES), whole, lat, lon).locate(10, 10, which), CHECK(which[5] == 0);
    CHECK(throws(GEODARC_BAD_FLAGS, [&] { geodarc::regions(earth, whole, lat, lon); }));
}

int main() {
    solving();
    scalars();
    orbits();
    searching();
    all_convert<bool, char, signed char, unsigned char, wchar_t, char16_t, char32_t, short, unsigned short, int,
                unsigned, long, unsigned long, long long, unsigned long long>();
    converts(3e17f), converts(3e17), converts(3e17L);
}
