// The contenders in outlines. Each can build, free, locate points and find their nearest edges.
// A search returns the count inside, or the sum of the distances, by which they are seen to agree.
#include <geodarc.h>

// A false alarm inside Abseil.
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#include <s2/mutable_s2shape_index.h>
#include <s2/s2closest_edge_query.h>
#include <s2/s2contains_point_query.h>
#include <s2/s2lax_polygon_shape.h>

#include <algorithm>
#include <numeric>
#include <vector>

#include "cloud.h"

static S2Point point(const Cloud &cloud, size_t i) {
    return S2Point(cloud.vectors[3 * i], cloud.vectors[3 * i + 1], cloud.vectors[3 * i + 2]).Normalize();
}

extern "C" {

geodarc_outline *outline_build(const Cloud &p, size_t rings, const size_t *starts) {
    geodarc_outline *outline;
    geodarc_outline_new(GEODARC_WGS84, GEODARC_DEGREES | GEODARC_RINGS, rings, starts, p.lat, p.lon, &outline);
    return outline;
}
void outline_free(geodarc_outline *outline) { geodarc_outline_free(outline); }
double outline_locate(const geodarc_outline *outline, const Cloud &q) {
    std::vector<int32_t> place(q.n);
    geodarc_outline_locate(outline, GEODARC_DEGREES, q.n, q.lat, q.lon, place.data());
    return static_cast<double>(std::count(place.begin(), place.end(), GEODARC_INSIDE));
}
double outline_nearest(const geodarc_outline *outline, const Cloud &q) {
    std::vector<double> s(q.n);
    geodarc_outline_nearest(outline, GEODARC_DEGREES, q.n, q.lat, q.lon, s.data(), nullptr, nullptr, nullptr);
    return std::accumulate(s.begin(), s.end(), 0.0);
}

// S2 needs counter-clockwise rings that do not cross.

MutableS2ShapeIndex *s2_build(const Cloud &p, size_t rings, const size_t *starts) {
    std::vector<std::vector<S2Point>> loops(rings);
    for (size_t ring = 0; ring < rings; ring++)
        for (size_t i = starts[ring]; i < starts[ring + 1]; i++) loops[ring].push_back(point(p, i));
    auto *index = new MutableS2ShapeIndex;
    index->Add(std::make_unique<S2LaxPolygonShape>(loops));
    index->ForceBuild();
    return index;
}
void s2_free(MutableS2ShapeIndex *index) { delete index; }
double s2_locate(const MutableS2ShapeIndex *index, const Cloud &q) {
    auto query = MakeS2ContainsPointQuery(index);
    double count = 0;
    for (size_t i = 0; i < q.n; i++) count += query.Contains(point(q, i));
    return count;
}
double s2_nearest(const MutableS2ShapeIndex *index, const Cloud &q) {
    S2ClosestEdgeQuery query(index);
    query.mutable_options()->set_include_interiors(false);
    double sum = 0;
    for (size_t i = 0; i < q.n; i++) {
        S2ClosestEdgeQuery::PointTarget target(point(q, i));
        sum += 6371e3 * query.GetDistance(&target).radians();
    }
    return sum;
}
}
