// geodarc.hpp finds each element of a view where it lies.
#include <Eigen/Core>
#include <geodarc.hpp>

#define CHECK(condition) ((condition) ? void() : throw std::logic_error(#condition))

using geodarc::unused;
using ByRows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
static const geodarc::solver earth{GEODARC_WGS84, GEODARC_DEGREES};

static double from_origin(double lat, double lon) { return geodarc_geodesic_distance(earth.body, earth.flags, 0, 0, lat, lon); }

template <class Call>
static bool throws(Call call) {
    try {
        call();
    } catch (const geodarc::error &) {
        return true;
    }
    return false;
}

static void rows_and_blocks() {
    Eigen::MatrixXd points(2, 3), found = Eigen::MatrixXd::Zero(4, 4);
    points << 10, 20, 30, 40, 50, 60;
    earth.inverse(0, 0, points.row(0), points.row(1), found.row(1).head(3));
    CHECK(std::abs(found(1, 1) - 5877643.846) < 1e-3 && (found.array() != 0).count() == 3);
    earth.inverse(0, 0, points.cast<short>().eval().row(0), points.row(1), found.diagonal().tail(3));
    CHECK(found(3, 3) == from_origin(30, 60));

    const ByRows lon = 2 * points;
    earth.inverse(0, 0, points, lon, found.block(2, 0, 2, 3));
    CHECK(found(2, 1) == from_origin(20, 40) && found(3, 0) == from_origin(40, 80));
    std::vector<double> list(6);
    earth.inverse(0, 0, lon, lon, list), CHECK(list[1] == from_origin(40, 40));
    CHECK(throws([&] { earth.inverse(0, 0, points, points, found.block(0, 0, 3, 2)); }));
    CHECK(throws([&] { earth.polyline_length(points, lon); }));
}

template <class Matrix>
static void tables() {
    const Eigen::Vector3d lat(0, 20, 30), lon(0, 50, 61);
    Matrix s(4, 4);
    earth.matrix(lat, lon, lat.head(2), lon.head(2), s.block(1, 1, 3, 2));
    CHECK(s(3, 1) == from_origin(30, 61) && s(1, 2) == from_origin(20, 50) && s(2, 2) == 0);
    Eigen::Matrix<int, 2, 2, Matrix::IsRowMajor> which;
    geodarc::index(earth, lat, lon).nearest(lat.head(2), lon.head(2), 2, which);
    CHECK(which(0, 0) == 0 && which(0, 1) == 1 && which(1, 0) == 1 && which(1, 1) == 2);
}

static void positions() {
    Eigen::Matrix3Xd r(3, 4);
    std::vector<Eigen::Vector3d> each(2);
    Eigen::Matrix<double, 2, 3> in_rows;
    double lat, lon, h;
    earth.to_cartesian(0, Eigen::Vector4d(0, 90, 180, 270), 1, r), CHECK(r(1, 3) == -6378138 && r(0, 2) == -6378138);
    earth.to_cartesian(0, Eigen::Vector2d(0, 90), 2, each), CHECK(each[1].y() == 6378139);
    earth.to_cartesian(0, 90, 3, in_rows.row(1)), CHECK(in_rows(1, 1) == 6378140);
    earth.to_geodetic(in_rows.row(1), lat, lon, h), CHECK(lat == 0 && lon == 90 && std::abs(h - 3) < 1e-8);
    CHECK(earth.visible(r.col(1), each[1]) && !earth.visible(r.col(0), each[1]));
}

// The members of std::mdspan, which C++17 lacks.
struct span_of_two {
    using reference = double &;
    double *first;
    static constexpr size_t rank() { return 2; }
    double *data_handle() const { return first; }
    size_t extent(size_t) const { return 2; }
    size_t stride(size_t r) const { return r ? 4 : 1; }
};

// A view that says nothing of its stride.
struct every_other {
    const double *first;
    size_t gap;
    const double *data() const { return first; }
    size_t size() const { return 3; }
    const double &operator[](size_t i) const { return first[2 * i + i / 2 * gap]; }
};

static void other_views() {
    const double values[] = {1, 2, 3, 4, 5, 6};
    double s[6] = {};
    earth.matrix(std::array{0, 7}, 0, std::array{0, 9}, 3, span_of_two{s});
    CHECK(s[0] == from_origin(0, 3) && s[4] == from_origin(9, 3) && s[2] == 0);
    struct fix { float lat; short lon; double s; } fixes[] = {{1, 2, 0}, {3, 4, 0}, {5, 6, 0}};
    using geodarc::member;
    earth.inverse(0, 0, member(fixes, &fix::lat), member(fixes, &fix::lon), member(fixes, &fix::s));
    CHECK(fixes[2].s == from_origin(5, 6));
    earth.inverse(0, 0, every_other{values, 0}, 1, member(fixes, &fix::s)), CHECK(fixes[1].s == from_origin(3, 1));
    CHECK(throws([&] { earth.inverse(0, 0, every_other{values, 1}, 1, unused); }));
}

int main() {
    rows_and_blocks();
    tables<Eigen::MatrixXd>();
    tables<ByRows>();
    positions();
    other_views();
}
