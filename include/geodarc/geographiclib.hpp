// GeographicLib's classes for geodesics, on geodarc, for C++11. SPDX-License-Identifier: MIT OR Apache-2.0
//
// They have that library's overloads, masks, conventions and exceptions, so its documentation describes them. Here
// they are in the namespace geodarc::geographiclib, and can be used beside the real ones. The package
// geodarc_geographiclib has headers that give them the real ones' names. Link -lgeodarc.
#ifndef GEODARC_GEOGRAPHICLIB_HPP
#define GEODARC_GEOGRAPHICLIB_HPP

#include <geodarc.h>

#include <cmath>
#include <initializer_list>
#include <limits>
#include <stdexcept>
#include <string>
#include <vector>

// The library's ways in for GeographicLib's conventions.
extern "C" {
void geodarc_geod_inverse(double a, double f, double lat1, double lon1, double lat2, double lon2, int detail, double found[8]);
void geodarc_geod_direct(double a, double f, double lat1, double lon1, double azi1, double s, int mode, int detail, double found[9]);
void geodarc_geod_aim(double lat1, double azi1, double found[4]);
void geodarc_geod_extend(double a, double f, void *polygon, int is_edge, double, double);
void geodarc_geod_close(double a, double f, const void *polygon, int reverse, int sign, double found[2]);
}

// A function's name then tells even a result of one of these classes from one of the real library's.
#ifdef __GNUC__
#define GEODARC_TAGGED __attribute__((abi_tag("geodarc")))
#else
#define GEODARC_TAGGED
#endif

namespace geodarc {
namespace geographiclib {

class GeographicErr : public std::runtime_error {
public:
    GeographicErr(const std::string &message) : std::runtime_error(message) {}
};

struct Math {
    typedef double real;
    template <class T = real> static T pi() { return static_cast<T>(3.14159265358979323846264338327950288L); }
    template <class T = real> static T degree() { return pi<T>() / 180; }
    template <class T = real> static T NaN() { return std::numeric_limits<T>::quiet_NaN(); }
    template <class T = real> static T infinity() { return std::numeric_limits<T>::infinity(); }
    template <class T> static T sq(T x) { return x * x; }
    template <class T> static T AngNormalize(T x) {
        const T rest = std::remainder(x, T(360));
        return std::fabs(rest) < 180 ? rest : std::copysign(rest, x);
    }
};

struct Constants {
    template <class T = double> static T WGS84_a() { return 6378137; }
    template <class T = double> static T WGS84_f() { return 1 / static_cast<T>(298.257223563L); }
    template <class T = double> static T WGS84_GM() { return static_cast<T>(3.986004418e14L); }
    template <class T = double> static T WGS84_omega() { return static_cast<T>(7.292115e-5L); }
    template <class T = double> static T GRS80_a() { return 6378137; }
    template <class T = double> static T meter() { return 1; }
    static double degree() { return Math::degree(); }
    static double arcminute() { return degree() / 60; }
    static double arcsecond() { return degree() / 3600; }
    static double kilometer() { return 1000; }
    static double nauticalmile() { return 1852; }
    static double foot() { return 0.3048; }
    static double mile() { return 1609.344; }
};

namespace detail {

inline geodarc_ellipsoid checked(double a, double f, double flattest = 0.2) {
    if (!(std::isfinite(a) && a > 0)) throw GeographicErr("the equatorial radius is not positive");
    if (!(std::isfinite(f) && f < 1)) throw GeographicErr("the polar semi-axis is not positive");
    if (std::fabs(f) > flattest) throw GeographicErr("the flattening is beyond what geodarc takes");
    return {a, f};
}

// Arguments as the library's other calls take them.
inline double latitude(double lat) { return std::fabs(lat) <= 90 ? lat : Math::NaN(); }
inline double longitude(double lon) { return std::fabs(lon) <= 180 ? lon : Math::AngNormalize(lon); }

struct sin_cos {
    explicit sin_cos(double degrees) {
        double found[4];
        geodarc_geod_aim(0, degrees, found);
        sin = found[2], cos = found[3];
    }
    double sin, cos;
};

// GeographicLib gives each mask some low bits of its own, which mean nothing here.
struct masks {
    enum mask {
        NONE = 0, LATITUDE = 0x80, LONGITUDE = 0x108, AZIMUTH = 0x200, DISTANCE = 0x401, STANDARD = 0x789,
        DISTANCE_IN = 0x803, REDUCEDLENGTH = 0x1005, GEODESICSCALE = 0x2005, AREA = 0x4010, LONG_UNROLL = 0x8000, ALL = 0x7f9f
    };

protected:
    static bool has(unsigned bits, unsigned wanted) { return (bits & wanted & 0xff80) != 0; }
    // How much the library is to compute. The least, -1, has the arc that every call returns.
    static int detail_for(unsigned outmask) { return has(outmask, AREA) ? 2 : has(outmask, REDUCEDLENGTH | GEODESICSCALE) ? 1 : -1; }
    static void give(const double *found, unsigned outmask, double &m12, double &M12, double &M21, double &S12) {
        if (has(outmask, REDUCEDLENGTH)) m12 = found[0];
        if (has(outmask, GEODESICSCALE)) M12 = found[1], M21 = found[2];
        if (has(outmask, AREA)) S12 = found[3];
    }
    static double solve_direct(geodarc_ellipsoid body, double lat1, double lon1, double azi1, bool arcmode, double s12_a12,
                               unsigned outmask, double &lat2, double &lon2, double &azi2, double &s12, double &m12,
                               double &M12, double &M21, double &S12) {
        double found[9];
        const int mode = (arcmode ? 1 : 0) + (has(outmask, LONG_UNROLL) ? 2 : 0);
        geodarc_geod_direct(body.a, body.f, lat1, lon1, azi1, s12_a12, mode, detail_for(outmask), found);
        if (has(outmask, DISTANCE)) s12 = found[3];
        if (has(outmask, LONGITUDE)) lon2 = found[1];
        if (has(outmask, LATITUDE)) lat2 = found[0];
        if (has(outmask, AZIMUTH)) azi2 = found[2];
        give(found + 5, outmask, m12, M12, M21, S12);
        return found[4];
    }
};

} // namespace detail

// The overloads of a problem differ in which measures they end with. This gives each one's parameters, its mask and its
// four arguments, in which x is a spare variable.
#define GEODARC_EACH_ENDING(overload)                                                                                  \
    overload((), NONE, (x, x, x, x))                                                                                   \
    overload((, double &m12), REDUCEDLENGTH, (m12, x, x, x))                                                           \
    overload((, double &M12, double &M21), GEODESICSCALE, (x, M12, M21, x))                                            \
    overload((, double &m12, double &M12, double &M21), REDUCEDLENGTH | GEODESICSCALE, (m12, M12, M21, x))             \
    overload((, double &m12, double &M12, double &M21, double &S12), REDUCEDLENGTH | GEODESICSCALE | AREA, (m12, M12, M21, S12))
#define GEODARC_SPREAD(...) __VA_ARGS__

template <class Earth> class GEODARC_TAGGED GeodesicLineT;

// The exact twins are the same code, and are other types only so that a program may overload on them.
template <bool exact>
class GEODARC_TAGGED GeodesicT : public detail::masks {
public:
    typedef GeodesicLineT<GeodesicT> line_type;

    GeodesicT(double a, double f, bool = exact) : body_(detail::checked(a, f)) {}
    static const GeodesicT &WGS84() {
        static const GeodesicT earth(Constants::WGS84_a(), Constants::WGS84_f());
        return earth;
    }
    double EquatorialRadius() const { return body_.a; }
    double Flattening() const { return body_.f; }
    double EllipsoidArea() const { return geodarc_surface_area(body_); }

    double GenDirect(double lat1, double lon1, double azi1, bool arcmode, double s12_a12, unsigned outmask, double &lat2,
                     double &lon2, double &azi2, double &s12, double &m12, double &M12, double &M21, double &S12) const {
        return solve_direct(body_, lat1, lon1, azi1, arcmode, s12_a12, outmask, lat2, lon2, azi2, s12, m12, M12, M21, S12);
    }
    double Direct(double lat1, double lon1, double azi1, double s12, double &lat2, double &lon2) const {
        double azi2;
        return Direct(lat1, lon1, azi1, s12, lat2, lon2, azi2);
    }
    void ArcDirect(double lat1, double lon1, double azi1, double a12, double &lat2, double &lon2) const {
        double azi2;
        ArcDirect(lat1, lon1, azi1, a12, lat2, lon2, azi2);
    }
    void ArcDirect(double lat1, double lon1, double azi1, double a12, double &lat2, double &lon2, double &azi2) const {
        double s12;
        ArcDirect(lat1, lon1, azi1, a12, lat2, lon2, azi2, s12);
    }

    double GenInverse(double lat1, double lon1, double lat2, double lon2, unsigned outmask, double &s12, double &azi1,
                      double &azi2, double &m12, double &M12, double &M21, double &S12) const {
        double found[8];
        geodarc_geod_inverse(body_.a, body_.f, lat1, lon1, lat2, lon2, detail_for(outmask), found);
        if (has(outmask, DISTANCE)) s12 = found[0];
        give(found + 4, outmask, m12, M12, M21, S12);
        if (has(outmask, AZIMUTH)) azi1 = found[1], azi2 = found[2];
        return found[3];
    }
    double Inverse(double lat1, double lon1, double lat2, double lon2, double &s12) const {
        double azi1, azi2;
        return Inverse(lat1, lon1, lat2, lon2, s12, azi1, azi2);
    }
    double Inverse(double lat1, double lon1, double lat2, double lon2, double &azi1, double &azi2) const {
        double s12;
        return Inverse(lat1, lon1, lat2, lon2, s12, azi1, azi2);
    }

#define GEODARC_OVERLOADS(ending, mask, measures)                                                                      \
    double Direct(double lat1, double lon1, double azi1, double s12, double &lat2, double &lon2,                       \
                  double &azi2 GEODARC_SPREAD ending) const {                                                          \
        double x;                                                                                                      \
        return GenDirect(lat1, lon1, azi1, false, s12, STANDARD | mask, lat2, lon2, azi2, x, GEODARC_SPREAD measures); \
    }                                                                                                                  \
    void ArcDirect(double lat1, double lon1, double azi1, double a12, double &lat2, double &lon2, double &azi2,        \
                   double &s12 GEODARC_SPREAD ending) const {                                                          \
        double x;                                                                                                      \
        (void)x, GenDirect(lat1, lon1, azi1, true, a12, STANDARD | mask, lat2, lon2, azi2, s12, GEODARC_SPREAD measures); \
    }                                                                                                                  \
    double Inverse(double lat1, double lon1, double lat2, double lon2, double &s12, double &azi1,                      \
                   double &azi2 GEODARC_SPREAD ending) const {                                                         \
        double x;                                                                                                      \
        return (void)x, GenInverse(lat1, lon1, lat2, lon2, STANDARD | mask, s12, azi1, azi2, GEODARC_SPREAD measures); \
    }
    GEODARC_EACH_ENDING(GEODARC_OVERLOADS)
#undef GEODARC_OVERLOADS

    line_type Line(double lat1, double lon1, double azi1, unsigned caps = ALL) const { return line_type(*this, lat1, lon1, azi1, caps); }
    line_type GenDirectLine(double lat1, double lon1, double azi1, bool arcmode, double s12_a12, unsigned caps = ALL) const {
        line_type line(*this, lat1, lon1, azi1, arcmode ? caps : caps | DISTANCE_IN);
        line.GenSetDistance(arcmode, s12_a12);
        return line;
    }
    line_type DirectLine(double lat1, double lon1, double azi1, double s12, unsigned caps = ALL) const {
        return GenDirectLine(lat1, lon1, azi1, false, s12, caps);
    }
    line_type ArcDirectLine(double lat1, double lon1, double azi1, double a12, unsigned caps = ALL) const {
        return GenDirectLine(lat1, lon1, azi1, true, a12, caps);
    }
    line_type InverseLine(double lat1, double lon1, double lat2, double lon2, unsigned caps = ALL) const {
        double s12, azi1, azi2;
        const double a12 = Inverse(lat1, lon1, lat2, lon2, s12, azi1, azi2);
        line_type line(*this, lat1, lon1, azi1, has(caps, DISTANCE_IN) ? caps | DISTANCE : caps);
        line.arc_ = a12;
        if (has(line.caps_, DISTANCE)) line.length_ = s12;
        return line;
    }

private:
    geodarc_ellipsoid body_;
};

template <class Earth>
class GEODARC_TAGGED GeodesicLineT : public detail::masks {
public:
    GeodesicLineT() {}
    GeodesicLineT(const Earth &earth, double lat1, double lon1, double azi1, unsigned caps = ALL)
        : body_{earth.EquatorialRadius(), earth.Flattening()}, lon_(lon1), caps_(caps | LATITUDE | AZIMUTH | LONG_UNROLL) {
        double found[4];
        geodarc_geod_aim(lat1, azi1, found);
        lat_ = found[0], azimuth_ = found[1], sin_ = found[2], cos_ = found[3];
    }

    double GenPosition(bool arcmode, double s12_a12, unsigned outmask, double &lat2, double &lon2, double &azi2, double &s12,
                       double &m12, double &M12, double &M21, double &S12) const {
        if (!Init() || !(arcmode || has(caps_, DISTANCE_IN))) return Math::NaN();
        return solve_direct(body_, lat_, lon_, azimuth_, arcmode, s12_a12, outmask & caps_, lat2, lon2, azi2, s12, m12, M12, M21, S12);
    }
    double Position(double s12, double &lat2, double &lon2) const {
        double azi2;
        return Position(s12, lat2, lon2, azi2);
    }
    void ArcPosition(double a12, double &lat2, double &lon2) const {
        double azi2;
        ArcPosition(a12, lat2, lon2, azi2);
    }
    void ArcPosition(double a12, double &lat2, double &lon2, double &azi2) const {
        double s12;
        ArcPosition(a12, lat2, lon2, azi2, s12);
    }

#define GEODARC_OVERLOADS(ending, mask, measures)                                                                      \
    double Position(double s12, double &lat2, double &lon2, double &azi2 GEODARC_SPREAD ending) const {                \
        double x;                                                                                                      \
        return GenPosition(false, s12, STANDARD | mask, lat2, lon2, azi2, x, GEODARC_SPREAD measures);                 \
    }                                                                                                                  \
    void ArcPosition(double a12, double &lat2, double &lon2, double &azi2, double &s12 GEODARC_SPREAD ending) const {  \
        double x;                                                                                                      \
        (void)x, GenPosition(true, a12, STANDARD | mask, lat2, lon2, azi2, s12, GEODARC_SPREAD measures);              \
    }
    GEODARC_EACH_ENDING(GEODARC_OVERLOADS)
#undef GEODARC_OVERLOADS

    void GenSetDistance(bool arcmode, double s13_a13) {
        double x;
        length_ = arcmode ? Math::NaN() : s13_a13;
        const double arc = GenPosition(arcmode, s13_a13, arcmode ? DISTANCE : NONE, x, x, x, length_, x, x, x, x);
        arc_ = arcmode ? s13_a13 : arc;
    }
    void SetDistance(double s13) { GenSetDistance(false, s13); }
    void SetArc(double a13) { GenSetDistance(true, a13); }
    double GenDistance(bool arcmode) const { return !Init() ? Math::NaN() : arcmode ? arc_ : length_; }
    double Distance() const { return GenDistance(false); }
    double Arc() const { return GenDistance(true); }

    bool Init() const { return caps_ != 0; }
    unsigned Capabilities() const { return caps_; }
    bool Capabilities(unsigned wanted) const { return (wanted & 0x7f80 & ~caps_) == 0; }
    double Latitude() const { return lat_; }
    double Longitude() const { return lon_; }
    double Azimuth() const { return azimuth_; }
    void Azimuth(double &sin, double &cos) const {
        if (Init()) sin = sin_, cos = cos_;
    }
    double EquatorialRadius() const { return body_.a; }
    double Flattening() const { return body_.f; }
    void EquatorialAzimuth(double &sin, double &cos) const {
        if (Init()) sin = sin_ * reduced().cos, cos = std::hypot(cos_, sin_ * reduced().sin);
    }
    double EquatorialAzimuth() const {
        double sin = Math::NaN(), cos = sin;
        return EquatorialAzimuth(sin, cos), std::atan2(sin, cos) / Math::degree();
    }
    // A line along the equator is at its node already, which the tiny term says.
    double EquatorialArc() const { return std::atan2(reduced().sin, reduced().cos * cos_ + 1e-300) / Math::degree(); }

private:
    friend Earth;
    detail::sin_cos reduced() const {
        detail::sin_cos lat(lat_);
        const double length = std::hypot(lat.sin *= 1 - body_.f, lat.cos);
        return lat.sin /= length, lat.cos /= length, lat;
    }

    geodarc_ellipsoid body_ = {Math::NaN(), Math::NaN()};
    double lat_ = Math::NaN(), lon_ = lat_, azimuth_ = lat_, sin_ = lat_, cos_ = lat_, length_ = lat_, arc_ = lat_;
    unsigned caps_ = 0;
};

#undef GEODARC_EACH_ENDING
#undef GEODARC_SPREAD

typedef GeodesicT<false> Geodesic;
typedef GeodesicT<true> GeodesicExact;
typedef GeodesicLineT<Geodesic> GeodesicLine;
typedef GeodesicLineT<GeodesicExact> GeodesicLineExact;

template <class Earth = Geodesic>
class GEODARC_TAGGED PolygonAreaT {
    static_assert(sizeof(typename Earth::line_type) != 0, "geodarc has polygons only of geodesics");

public:
    PolygonAreaT(const Earth &earth, bool polyline = false) : a_(earth.EquatorialRadius()), f_(earth.Flattening()) {
        so_far_.is_polyline = polyline;
    }
    void Clear() { *this = PolygonAreaT(Earth(a_, f_), Polyline()); }
    void AddPoint(double lat, double lon) { geodarc_geod_extend(a_, f_, &so_far_, 0, lat, lon); }
    void AddEdge(double azi, double s) {
        geodarc_geod_extend(a_, f_, &so_far_, 1, azi, s);
        // Only an area needs its longitudes unrolled.
        if (Polyline()) so_far_.last[1] = detail::longitude(so_far_.last[1]);
    }

    unsigned Compute(bool reverse, bool sign, double &perimeter, double &area) const {
        double found[2] = {0, 0};
        if (NumberPoints() > 1) geodarc_geod_close(a_, f_, &so_far_, reverse, sign, found);
        perimeter = found[1];
        if (!Polyline()) area = found[0];
        return NumberPoints();
    }
    unsigned TestPoint(double lat, double lon, bool reverse, bool sign, double &perimeter, double &area) const {
        PolygonAreaT trial = *this;
        trial.AddPoint(lat, lon);
        return trial.Compute(reverse, sign, perimeter, area);
    }
    unsigned TestEdge(double azi, double s, bool reverse, bool sign, double &perimeter, double &area) const {
        if (NumberPoints() == 0) {
            perimeter = Math::NaN();
            if (!Polyline()) area = Math::NaN();
            return 0;
        }
        PolygonAreaT trial = *this;
        trial.AddEdge(azi, s);
        return trial.Compute(reverse, sign, perimeter, area);
    }

    double EquatorialRadius() const { return a_; }
    double Flattening() const { return f_; }
    void CurrentPoint(double &lat, double &lon) const { lat = so_far_.last[0], lon = so_far_.last[1]; }
    unsigned NumberPoints() const { return so_far_.vertices; }
    bool Polyline() const { return so_far_.is_polyline != 0; }

private:
    double a_, f_;
    // As struct geod_polygon.
    struct {
        double last[2] = {Math::NaN(), Math::NaN()}, first[2] = {0, 0}, sums[4] = {0, 0, 0, 0};
        int32_t is_polyline = 0, odd_turns = 0;
        uint32_t vertices = 0, padding = 0;
    } so_far_;
};

typedef PolygonAreaT<Geodesic> PolygonArea;
typedef PolygonAreaT<GeodesicExact> PolygonAreaExact;

namespace detail {

// By rows, the matrix whose columns are east, north and up at a place.
struct local_axes {
    local_axes(double lat, double lon) {
        const sin_cos p(latitude(lat)), l(lon);
        const double rows[] = {-l.sin, -p.sin * l.cos, p.cos * l.cos, l.cos, -p.sin * l.sin, p.cos * l.sin, 0, p.cos, p.sin};
        for (size_t i = 0; i < 9; i++) cells[i] = rows[i];
    }
    // The part of a vector along one of them.
    double part(size_t axis, double x, double y, double z) const { return cells[axis] * x + cells[axis + 3] * y + cells[axis + 6] * z; }
    double cells[9];
};

} // namespace detail

class GEODARC_TAGGED Geocentric {
public:
    Geocentric() {}
    Geocentric(double a, double f) : body_(detail::checked(a, f, f > 0 ? 1 - 2e-6 : 5e5)), is_made_(true) {}
    static const Geocentric &WGS84() {
        static const Geocentric earth(Constants::WGS84_a(), Constants::WGS84_f());
        return earth;
    }
    bool Init() const { return is_made_; }
    double EquatorialRadius() const { return body_.a; }
    double Flattening() const { return body_.f; }

    void Forward(double lat, double lon, double h, double &X, double &Y, double &Z) const {
        if (!Init()) return;
        lat = detail::latitude(lat), lon = detail::longitude(lon);
        const auto at = is_flat() ? geodarc_triaxial_to_cartesian(axes(), GEODARC_DEGREES, lat, lon, h)
                                  : geodarc_to_cartesian(body_, GEODARC_DEGREES, lat, lon, h);
        X = at.x, Y = at.y, Z = at.z;
    }
    void Reverse(double X, double Y, double Z, double &lat, double &lon, double &h) const {
        if (!Init()) return;
        const auto at = is_flat() ? geodarc_triaxial_to_geodetic(axes(), GEODARC_DEGREES, X, Y, Z)
                                  : geodarc_to_geodetic(body_, GEODARC_DEGREES, X, Y, Z);
        lat = at.lat, lon = std::copysign(at.lon, Y), h = at.h;
    }
    // M gets the rotation from east, north and up, if it has nine elements.
    void Forward(double lat, double lon, double h, double &X, double &Y, double &Z, std::vector<double> &M) const {
        Forward(lat, lon, h, X, Y, Z), rotation(lat, lon, M);
    }
    void Reverse(double X, double Y, double Z, double &lat, double &lon, double &h, std::vector<double> &M) const {
        Reverse(X, Y, Z, lat, lon, h), rotation(lat, lon, M);
    }

private:
    bool is_flat() const { return std::fabs(body_.f) > 0.2; }
    geodarc_triaxial axes() const { return {body_.a, body_.a, body_.a * (1 - body_.f)}; }
    void rotation(const double &lat, const double &lon, std::vector<double> &M) const {
        if (!Init() || M.size() != 9) return;
        const detail::local_axes own(lat, lon);
        M.assign(own.cells, own.cells + 9);
    }

    geodarc_ellipsoid body_ = {Math::NaN(), Math::NaN()};
    bool is_made_ = false;
};

class GEODARC_TAGGED LocalCartesian {
public:
    LocalCartesian(double lat0, double lon0, double h0 = 0, const Geocentric &earth = Geocentric::WGS84()) : earth_(earth) {
        Reset(lat0, lon0, h0);
    }
    explicit LocalCartesian(const Geocentric &earth = Geocentric::WGS84()) : LocalCartesian(0, 0, 0, earth) {}
    void Reset(double lat0, double lon0, double h0 = 0) {
        lat_ = detail::latitude(lat0), lon_ = detail::longitude(lon0), h_ = h0, axes_ = detail::local_axes(lat0, lon0);
        earth_.Forward(lat0, lon0, h0, origin_[0], origin_[1], origin_[2]);
    }
    double LatitudeOrigin() const { return lat_; }
    double LongitudeOrigin() const { return lon_; }
    double HeightOrigin() const { return h_; }
    double EquatorialRadius() const { return earth_.EquatorialRadius(); }
    double Flattening() const { return earth_.Flattening(); }

    void Forward(double lat, double lon, double h, double &x, double &y, double &z) const {
        double X = Math::NaN(), Y = X, Z = X;
        earth_.Forward(lat, lon, h, X, Y, Z);
        X -= origin_[0], Y -= origin_[1], Z -= origin_[2];
        x = axes_.part(0, X, Y, Z), y = axes_.part(1, X, Y, Z), z = axes_.part(2, X, Y, Z);
    }
    void Reverse(double x, double y, double z, double &lat, double &lon, double &h) const {
        const double *r = axes_.cells;
        earth_.Reverse(origin_[0] + (r[0] * x + r[1] * y + r[2] * z), origin_[1] + (r[3] * x + r[4] * y + r[5] * z),
                       origin_[2] + (r[6] * x + r[7] * y + r[8] * z), lat, lon, h);
    }
    // M gets the rotation from the point's east, north and up to the origin's, if it has nine elements.
    void Forward(double lat, double lon, double h, double &x, double &y, double &z, std::vector<double> &M) const {
        Forward(lat, lon, h, x, y, z), rotation(lat, lon, M);
    }
    void Reverse(double x, double y, double z, double &lat, double &lon, double &h, std::vector<double> &M) const {
        Reverse(x, y, z, lat, lon, h), rotation(lat, lon, M);
    }

private:
    void rotation(double lat, double lon, std::vector<double> &M) const {
        if (M.size() != 9) return;
        const detail::local_axes own(lat, lon);
        for (size_t i = 0; i < 9; i++) M[i] = axes_.part(i / 3, own.cells[i % 3], own.cells[i % 3 + 3], own.cells[i % 3 + 6]);
    }

    Geocentric earth_;
    double lat_ = 0, lon_ = 0, h_ = 0, origin_[3] = {0, 0, 0};
    detail::local_axes axes_{0, 0};
};

class GEODARC_TAGGED Rhumb {
public:
    Rhumb(double a, double f, bool = true) : body_(detail::checked(a, f)) {}
    static const Rhumb &WGS84() {
        static const Rhumb earth(Constants::WGS84_a(), Constants::WGS84_f());
        return earth;
    }
    double EquatorialRadius() const { return body_.a; }
    double Flattening() const { return body_.f; }
    double EllipsoidArea() const { return geodarc_surface_area(body_); }

    void Inverse(double lat1, double lon1, double lat2, double lon2, double &s12, double &azi12) const {
        lat1 = detail::latitude(lat1), lat2 = detail::latitude(lat2);
        double east = detail::longitude(detail::longitude(lon2) - detail::longitude(lon1));
        if (std::fabs(east) >= 180) east = std::copysign(180, lon2 - lon1);
        // A westward line is solved in a mirror, since its azimuth is to be negative.
        const double side = std::copysign(1, east);
        const auto line = geodarc_rhumb_inverse(body_, GEODARC_DEGREES, lat1, side * detail::longitude(lon1), lat2, side * detail::longitude(lon2));
        s12 = line.s, azi12 = std::copysign(line.azimuth > 180 ? 360 - line.azimuth : line.azimuth, east);
        if (std::fabs(lat1) >= 90 || std::fabs(lat2) >= 90) {
            const double north = isometric(lat2) - isometric(lat1), across = east * Math::degree();
            azi12 = std::atan2(across, north) / Math::degree();
            if (s12 > 0) s12 *= std::hypot(1, across / north);
        }
    }
    // Past a pole the longitude is NaN.
    void Direct(double lat1, double lon1, double azi12, double s12, double &lat2, double &lon2) const {
        lat1 = detail::latitude(lat1), lon1 = detail::longitude(lon1), azi12 = detail::longitude(azi12);
        const auto end = geodarc_rhumb_direct(body_, GEODARC_DEGREES, lat1, lon1, azi12, s12);
        lat2 = end.lat2, lon2 = end.lon2;
        if (end.status != GEODARC_PAST_POLE) return;
        const detail::sin_cos heading(azi12);
        const double north = s12 * heading.cos;
        lat2 = geodarc_geodesic_direct(body_, GEODARC_DEGREES, lat1, 0, 0, north).lat2;
        if (geodarc_rhumb_direct(body_, GEODARC_DEGREES, lat1, 0, 0, north).status == GEODARC_OK) {
            lon2 = detail::longitude(lon1 + heading.sin / heading.cos * (isometric(lat2) - isometric(lat1)) / Math::degree());
        }
    }

private:
    // GeographicLib moves a pole to where the cosine of its latitude is 2^-104, so that a line from it has an azimuth.
    double isometric(double lat) const {
        const detail::sin_cos at(lat);
        const double e2 = body_.f * (2 - body_.f), e = std::sqrt(std::fabs(e2));
        return std::asinh(at.sin / std::fmax(at.cos, std::ldexp(1, -104))) - (e2 > 0 ? e * std::atanh(e * at.sin) : -e * std::atan(e * at.sin));
    }

    geodarc_ellipsoid body_;
};

} // namespace geographiclib
} // namespace geodarc

#undef GEODARC_TAGGED

#endif
