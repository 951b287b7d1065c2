// geodarc for C++17. SPDX-License-Identifier: MIT OR Apache-2.0
//
// Each method is the C function of the same name, which geodarc.h describes. An argument is a
// contiguous range of double or float; an input may be one number, which serves every element; and an
// output may be geodarc::unused. A call returns GEODARC_OK or the status of its first bad element,
// which gets NaN. If the whole call is refused, or the lengths differ, it throws geodarc::error.
#ifndef GEODARC_HPP
#define GEODARC_HPP

#include <geodarc.h>

#include <cmath>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace geodarc {

class error : public std::runtime_error {
public:
    explicit error(geodarc_status code) : std::runtime_error(geodarc_status_message(code)), status(code) {}
    geodarc_status status;
};

inline constexpr struct unused_t {} unused{};

namespace detail {

template <class Range>
using element_of = std::remove_pointer_t<decltype(std::data(std::declval<Range &>()))>;

// A column and its length, unless it suits any.
struct argument {
    geodarc_column column = GEODARC_UNUSED;
    bool has_size = false;
    size_t size = 0;

    argument() = default;
    template <class T>
    argument(const T *first, bool is_range, size_t count) : has_size(is_range), size(count) {
        static_assert(std::is_arithmetic_v<T> && (sizeof(T) == 4 || sizeof(T) == 8), "numbers of 4 or 8 bytes");
        constexpr auto bytes = static_cast<int32_t>(sizeof(T));
        column = {first, std::is_floating_point_v<T> ? bytes : -bytes, {is_range ? bytes : 0, 0, 0}};
    }
};

// The length that all the ranges have.
inline size_t common_size(std::initializer_list<argument> arguments) {
    const argument *sized = nullptr;
    for (const argument &each : arguments) {
        if (!each.has_size) continue;
        if (sized && sized->size != each.size) throw error(GEODARC_BAD_SHAPE);
        sized = &each;
    }
    return sized ? sized->size : 1;
}

inline void require(geodarc_status status) {
    if (status != GEODARC_OK) throw error(status);
}

inline geodarc_status checked(geodarc_status status) {
    const bool of_an_element = (status >= GEODARC_NOT_FINITE && status <= GEODARC_BAD_COORDINATE) ||
                               status == GEODARC_NO_LINE || status == GEODARC_SAME_LINE;
    if (!of_an_element) require(status);
    return status;
}

template <size_t I, size_t O, class Function, class Body, class... Arguments>
geodarc_status apply(Function function, const Body *body, uint32_t flags, const Arguments &...arguments) {
    static_assert(sizeof...(Arguments) == I + O);
    const size_t size = common_size({arguments...});
    const geodarc_column columns[] = {arguments.column...};
    return checked(function(body, flags, 1, &size, columns, columns + I));
}

} // namespace detail

// These refer to what they were made from, so they are for arguments and not for keeping.

struct input : detail::argument {
    template <class T, std::enable_if_t<std::is_arithmetic_v<T>, int> = 0>
    input(const T &value) : argument(&value, false, 1) {}
    template <class Range, class = detail::element_of<const Range>>
    input(const Range &range) : argument(std::data(range), true, std::size(range)) {}
};

struct output : detail::argument {
    output(unused_t) {}
    template <class Range, std::enable_if_t<!std::is_const_v<detail::element_of<Range>>, int> = 0>
    output(Range &&range) : argument(std::data(range), true, std::size(range)) {}
};

// Where each ring or polyline starts, and then the number of vertices.
struct starts : detail::argument {
    template <class Range, class = detail::element_of<const Range>>
    starts(const Range &range) : argument(std::data(range), true, std::size(range)) {
        if (size == 0) throw error(GEODARC_BAD_STARTS);
    }
};

class index;

struct station {
    double lat, lon, h;
};

// An ellipsoid, and the flags of every call on it.
struct solver {
    geodarc_ellipsoid body = GEODARC_WGS84;
    uint32_t flags = GEODARC_RADIANS;

    // The same, with more flags, as in earth.with(GEODARC_UNROLL).waypoints(...).
    solver with(uint32_t more) const { return {body, flags | more}; }

    geodarc_status inverse(input lat1, input lon1, input lat2, input lon2, output s, output faz = unused,
                           output baz = unused) const {
        return apply<4, 3>(geodarc_geodesic_inverse_columns, lat1, lon1, lat2, lon2, s, faz, baz);
    }
    geodarc_status direct(input lat1, input lon1, input faz, input s, output lat2, output lon2,
                          output baz = unused) const {
        return apply<4, 3>(geodarc_geodesic_direct_columns, lat1, lon1, faz, s, lat2, lon2, baz);
    }
    geodarc_status gcdist(input lat1, input lon1, input lat2, input lon2, output s) const {
        return detail::apply<4, 1>(geodarc_gcdist_columns, &body.a, flags, lat1, lon1, lat2, lon2, s);
    }
    // s[i * n2 + j] is from point i of the first list to point j of the second.
    geodarc_status matrix(input lat1, input lon1, input lat2, input lon2, output s) const {
        const size_t shape[] = {detail::common_size({lat2, lon2}), detail::common_size({lat1, lon1})};
        const geodarc_column columns[] = {lat1.column, lon1.column, lat2.column, lon2.column, in_rows(s, shape)};
        return detail::checked(geodarc_geodesic_matrix_columns(&body, flags, 2, shape, columns, columns + 4));
    }
    // Bad ends refuse the whole call, as a bad start does in the next.
    void waypoints(double lat1, double lon1, double lat2, double lon2, output lat, output lon, output baz = unused) const {
        detail::require(apply<4, 3>(geodarc_geodesic_waypoints_columns, input(lat1), input(lon1), input(lat2),
                                    input(lon2), lat, lon, baz));
    }
    geodarc_status positions(double lat1, double lon1, double faz, input s, output lat, output lon,
                             output baz = unused) const {
        detail::require(geodarc_geodesic_direct(body, flags, lat1, lon1, faz, 0).status);
        return apply<4, 3>(geodarc_geodesic_positions_columns, input(lat1), input(lon1), input(faz), s, lat, lon, baz);
    }
    geodarc_status measures(input lat1, input lon1, input lat2, input lon2, output s, output faz, output baz,
                            output arc, output reduced_length, output scale12 = unused, output scale21 = unused,
                            output area = unused) const {
        return apply<4, 8>(geodarc_geodesic_measures_columns, lat1, lon1, lat2, lon2, s, faz, baz, arc,
                           reduced_length, scale12, scale21, area);
    }
    geodarc_status direct_measures(input lat1, input lon1, input faz, input s, output lat2, output lon2, output baz,
                                   output length, output arc, output reduced_length = unused,
                                   output scale12 = unused, output scale21 = unused, output area = unused) const {
        return apply<4, 9>(geodarc_geodesic_direct_measures_columns, lat1, lon1, faz, s, lat2, lon2, baz, length,
                           arc, reduced_length, scale12, scale21, area);
    }
    geodarc_status nearest_on_segment(input lat1, input lon1, input lat2, input lon2, input lat, input lon,
                                      output near_lat, output near_lon, output cross_track = unused,
                                      output along_track = unused) const {
        return apply<6, 4>(geodarc_nearest_on_segment_columns, lat1, lon1, lat2, lon2, lat, lon, near_lat,
                           near_lon, cross_track, along_track);
    }
    geodarc_status nearest_on_line(input lat1, input lon1, input lat2, input lon2, input lat, input lon,
                                   output near_lat, output near_lon, output cross_track = unused,
                                   output along_track = unused) const {
        return apply<6, 4>(geodarc_nearest_on_line_columns, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon,
                           cross_track, along_track);
    }
    geodarc_status intersection(input lat1, input lon1, input lat2, input lon2, input lat3, input lon3, input lat4,
                                input lon4, output kind, output lat, output lon, output along1 = unused,
                                output along2 = unused, output overlap = unused) const {
        return apply<8, 6>(geodarc_geodesic_intersection_columns, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4,
                           kind, lat, lon, along1, along2, overlap);
    }
    geodarc_status crossing(input lat1, input lon1, input faz1, input lat2, input lon2, input faz2, output lat,
                            output lon, output along1 = unused, output along2 = unused) const {
        return apply<6, 4>(geodarc_geodesic_crossing_columns, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1,
                           along2);
    }

    // A bad vertex makes these two NaN.
    double polyline_length(input lat, input lon) const {
        return of_one_part(geodarc_polyline_length_columns, lat, lon);
    }
    double polygon_area(input lat, input lon) const { return of_one_part(geodarc_polygon_area_columns, lat, lon); }
    geodarc_status polygon_area(starts rings, input lat, input lon, output area, output perimeter = unused) const {
        const size_t shape[] = {detail::common_size({lat, lon}), detail::common_size({area, perimeter})};
        if (shape[1] + 1 != rings.size) throw error(GEODARC_BAD_SHAPE);
        const geodarc_column columns[] = {lat.column, lon.column, rings.column, area.column, perimeter.column};
        return detail::checked(geodarc_polygon_area_array_columns(&body, flags, 2, shape, columns, columns + 3));
    }

    geodarc_status to_cartesian(input lat, input lon, input h, output x, output y, output z) const {
        return apply<3, 3>(geodarc_to_cartesian_columns, lat, lon, h, x, y, z);
    }
    geodarc_status to_geodetic(input x, input y, input z, output lat, output lon, output h) const {
        return apply<3, 3>(geodarc_to_geodetic_columns, x, y, z, lat, lon, h);
    }
    geodarc_status to_enu(station at, input x, input y, input z, output east, output north, output up) const {
        return seen(geodarc_to_enu_columns, at, x, y, z, east, north, up);
    }
    geodarc_status to_aer(station at, input x, input y, input z, output azimuth, output elevation, output range) const {
        return seen(geodarc_to_aer_columns, at, x, y, z, azimuth, elevation, range);
    }
    geodarc_status from_enu(station at, input east, input north, input up, output x, output y, output z) const {
        return seen(geodarc_from_enu_columns, at, east, north, up, x, y, z);
    }
    geodarc_status from_aer(station at, input azimuth, input elevation, input range, output x, output y, output z) const {
        return seen(geodarc_from_aer_columns, at, azimuth, elevation, range, x, y, z);
    }

private:
    friend class index;

    template <size_t I, size_t O, class Function, class... Arguments>
    geodarc_status apply(Function function, const Arguments &...arguments) const {
        return detail::apply<I, O>(function, &body, flags, arguments...);
    }
    // A bad station refuses the whole call.
    template <class Function, class... Arguments>
    geodarc_status seen(Function function, station at, const Arguments &...arguments) const {
        detail::require(geodarc_to_cartesian(body, flags, at.lat, at.lon, at.h).status);
        return apply<6, 3>(function, input(at.lat), input(at.lon), input(at.h), arguments...);
    }
    template <class Function>
    double of_one_part(Function function, input lat, input lon) const {
        double found = 0;
        const size_t size = detail::common_size({lat, lon});
        const geodarc_column columns[] = {lat.column, lon.column, input(found).column, GEODARC_UNUSED};
        detail::checked(function(&body, flags, 1, &size, columns, columns + 2));
        return found;
    }
    // An output as shape[1] rows of shape[0].
    static geodarc_column in_rows(output all, const size_t (&shape)[2]) {
        if (all.has_size && all.size != shape[0] * shape[1]) throw error(GEODARC_BAD_SHAPE);
        all.column.stride[1] = all.column.stride[0] * static_cast<ptrdiff_t>(shape[0]);
        return all.column;
    }
};

// What index::within finds. Query i has the places from starts[i] up to starts[i + 1].
struct neighbors {
    std::vector<int64_t> starts, which;
    std::vector<double> s;
    geodarc_status status = GEODARC_OK;
};

// Owns a geodarc_index. It can be moved, and any number of threads may search it.
class index {
public:
    index(const solver &on, input lat, input lon) : flags_(on.flags) {
        const size_t size = detail::common_size({lat, lon});
        const geodarc_column columns[] = {lat.column, lon.column};
        geodarc_index *made;
        left_out_ = detail::checked(geodarc_index_new_columns(&on.body, flags_, 1, &size, columns, &made));
        handle_.reset(made);
    }
    // GEODARC_OK, or why the first point that was left out was bad.
    geodarc_status left_out() const { return left_out_; }
    const geodarc_index *get() const { return handle_.get(); }

    // The outputs have k places for each query.
    geodarc_status nearest(input lat, input lon, size_t k, output which, output s = unused,
                           double radius = HUGE_VAL) const {
        const size_t shape[] = {k, detail::common_size({lat, lon})};
        const geodarc_column columns[] = {lat.column, lon.column, input(radius).column,
                                          solver::in_rows(which, shape), solver::in_rows(s, shape)};
        return detail::checked(geodarc_index_nearest_columns(get(), flags_, 2, shape, columns, columns + 3));
    }
    neighbors within(input lat, input lon, double radius, bool sorted = false) const {
        size_t shape[] = {0, detail::common_size({lat, lon})};
        neighbors found;
        found.starts.resize(shape[1] + 1);
        // The first pass only counts. Its one place says that distances are compared as doubles.
        for (shape[0] = 1;; shape[0] = static_cast<size_t>(found.starts.back())) {
            found.which.resize(shape[0]), found.s.resize(shape[0]);
            const geodarc_column columns[] = {lat.column, lon.column, input(radius).column, output(found.starts).column,
                                              output(found.which).column, output(found.s).column};
            found.status = geodarc_index_within_columns(get(), flags_ | (sorted ? GEODARC_SORTED : 0u), 2, shape,
                                                        columns, columns + 3);
            if (found.status != GEODARC_NO_ROOM) break;
        }
        detail::checked(found.status);
        found.which.resize(static_cast<size_t>(found.starts.back())), found.s.resize(found.which.size());
        return found;
    }

private:
    struct release {
        void operator()(geodarc_index *handle) const { geodarc_index_free(handle); }
    };
    std::unique_ptr<geodarc_index, release> handle_;
    uint32_t flags_;
    geodarc_status left_out_;
};

// Owns a geodarc_outline. It can be moved, and any number of threads may search it.
class outline {
public:
    // For rings, give earth.with(GEODARC_RINGS). A bad vertex throws.
    outline(const solver &on, starts parts, input lat, input lon) : flags_(on.flags) {
        const size_t shape[] = {detail::common_size({lat, lon}), parts.size - 1};
        const geodarc_column columns[] = {lat.column, lon.column, parts.column};
        geodarc_outline *made;
        detail::require(geodarc_outline_new_columns(&on.body, flags_, 2, shape, columns, &made));
        handle_.reset(made);
    }
    const geodarc_outline *get() const { return handle_.get(); }

    geodarc_status locate(input lat, input lon, output place) const {
        return detail::apply<2, 1>(geodarc_outline_locate_columns, get(), flags_, lat, lon, place);
    }
    geodarc_status nearest(input lat, input lon, output s, output near_lat = unused, output near_lon = unused,
                           output edge = unused) const {
        return detail::apply<2, 4>(geodarc_outline_nearest_columns, get(), flags_, lat, lon, s, near_lat, near_lon, edge);
    }

private:
    struct release {
        void operator()(geodarc_outline *handle) const { geodarc_outline_free(handle); }
    };
    std::unique_ptr<geodarc_outline, release> handle_;
    uint32_t flags_;
};

} // namespace geodarc

#endif
