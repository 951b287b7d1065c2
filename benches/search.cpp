// The contenders in searching. Each can build, free, find the k nearest and find all within a radius.
// A search returns the sum of the k-th distances, or the count, by which they are seen to agree.
#include <geodarc.h>

#include <GeographicLib/Geodesic.hpp>
#include <GeographicLib/NearestNeighbor.hpp>
#include <array>
#include <cmath>
#include <nanoflann.hpp>
#include <vector>

#include "cloud.h"

constexpr double A = 6378137;

// geodarc, with `step` queries in each call

static std::vector<int64_t> which(1 << 22);
static std::vector<double> s(which.size());
static std::vector<size_t> starts(which.size());

static double nearest(const geodarc_index *index, const Cloud &q, size_t k, size_t step) {
    double sum = 0;
    for (size_t i = 0; i < q.n; i += step) {
        geodarc_index_nearest(index, GEODARC_DEGREES, step, q.lat + i, q.lon + i, k, INFINITY, which.data(), s.data());
        for (size_t j = 1; j <= step; j++) sum += s[j * k - 1];
    }
    return sum;
}

static double within(const geodarc_index *index, const Cloud &q, double radius, size_t step) {
    size_t count = 0;
    for (size_t i = 0; i < q.n; i += step) {
        if (geodarc_index_within(index, GEODARC_DEGREES, step, q.lat + i, q.lon + i, radius, which.size(),
                                 starts.data(), which.data(), s.data()) != GEODARC_OK)
            return NAN;
        count += starts[step];
    }
    return static_cast<double>(count);
}

using Flann = nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 3, uint32_t>;

using Point = std::array<double, 2>;
struct Metric {
    GeographicLib::Geodesic body;
    double operator()(const Point &p, const Point &q) const {
        double length;
        body.Inverse(p[0], p[1], q[0], q[1], length);
        return length;
    }
};
struct Vantage {
    Metric metric;
    std::vector<Point> points;
    GeographicLib::NearestNeighbor<double, Point, Metric> tree;
};

extern "C" {

geodarc_index *many_build(const Cloud &p, double f) {
    geodarc_index *index;
    geodarc_index_new({A, f}, GEODARC_DEGREES, p.n, p.lat, p.lon, &index);
    return index;
}
void many_free(geodarc_index *index) { geodarc_index_free(index); }
double many_nearest(const geodarc_index *index, const Cloud &q, size_t k) { return nearest(index, q, k, q.n); }
double many_within(const geodarc_index *index, const Cloud &q, double radius) { return within(index, q, radius, q.n); }
double one_nearest(const geodarc_index *index, const Cloud &q, size_t k) { return nearest(index, q, k, 1); }
double one_within(const geodarc_index *index, const Cloud &q, double radius) { return within(index, q, radius, 1); }

// nanoflann

Flann *flann_build(const Cloud &p, double) { return new Flann(3, p); }
void flann_free(Flann *tree) { delete tree; }
double flann_nearest(const Flann *tree, const Cloud &q, size_t k) {
    std::vector<uint32_t> found(k);
    double sum = 0;
    for (size_t i = 0; i < q.n; i++) {
        tree->knnSearch(q.vectors + 3 * i, k, found.data(), s.data());
        sum += std::sqrt(s[k - 1]);
    }
    return sum;
}
double flann_within(const Flann *tree, const Cloud &q, double radius) {
    std::vector<std::pair<uint32_t, double>> found;
    size_t count = 0;
    for (size_t i = 0; i < q.n; i++)
        count += tree->radiusSearch(q.vectors + 3 * i, radius * radius, found, {32, 0, false});
    return static_cast<double>(count);
}

// GeographicLib's NearestNeighbor

Vantage *vantage_build(const Cloud &p, double f) {
    auto *v = new Vantage{{{A, f}}, {}, {}};
    for (size_t i = 0; i < p.n; i++) v->points.push_back({p.lat[i], p.lon[i]});
    v->tree.Initialize(v->points, v->metric);
    return v;
}
void vantage_free(Vantage *v) { delete v; }
double vantage_nearest(const Vantage *v, const Cloud &q, size_t k) {
    std::vector<int> found;
    double sum = 0;
    for (size_t i = 0; i < q.n; i++) {
        v->tree.Search(v->points, v->metric, {q.lat[i], q.lon[i]}, found, static_cast<int>(k));
        sum += v->metric(v->points[found.back()], {q.lat[i], q.lon[i]});
    }
    return sum;
}
double vantage_within(const Vantage *v, const Cloud &q, double radius) {
    std::vector<int> found;
    size_t count = 0;
    for (size_t i = 0; i < q.n; i++) {
        v->tree.Search(v->points, v->metric, {q.lat[i], q.lon[i]}, found, 1 << 20, radius);
        count += found.size();
    }
    return static_cast<double>(count);
}
}
