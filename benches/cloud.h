// Points in degrees, and the same as ready-made vectors. The methods are those that nanoflann asks for.
#pragma once
#include <cstddef>

struct Cloud {
    size_t n;
    const double *lat, *lon, *vectors;

    size_t kdtree_get_point_count() const { return n; }
    double kdtree_get_pt(size_t i, size_t axis) const { return vectors[3 * i + axis]; }
    template <class Box>
    bool kdtree_get_bbox(Box &) const { return false; }
};
