// Generated from interface/ by `make generate`. Do not edit.
// geodarc for C++17. SPDX-License-Identifier: MIT OR Apache-2.0
//
// Each method is the C function of the same name, which geodarc.h describes. An input is a range
// of numbers of any type, or one number, which serves every element. An output is a range of double
// or float, or for a code or a count of integers, or geodarc::unused. A call returns GEODARC_OK or
// the status of its first bad element, which gets NaN. If the whole call is refused, or the lengths
// differ, it throws geodarc::error.
//
// A range is used where it lies, at any stride. It may be a container or an array, a view from Eigen,
// an mdspan, or geodarc::member of a range of structs.
//
// For one element, an output may be a variable. A std::array<double, 3> or an Eigen::Vector3d stands
// for the three coordinates of a position, a direction or a velocity. Many are a range of those, or
// the columns of an Eigen::Matrix3Xd.
#ifndef GEODARC_HPP
#define GEODARC_HPP

#include <geodarc.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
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

// Where the elements of a range lie. A list has one column. The steps are in bytes.
template <class T>
struct layout {
    using element = T;
    T *first;
    size_t rows, columns;
    ptrdiff_t down, across;

    size_t size() const { return rows * columns; }
    // Whether a row's elements are nearer together than a column's.
    bool is_by_rows() const { return rows == 1 || (columns > 1 && std::abs(across) < std::abs(down)); }
    layout transposed() const { return {first, columns, rows, across, down}; }
    T &at(size_t row, size_t column) const {
        using byte = std::conditional_t<std::is_const_v<T>, const char, char>;
        const ptrdiff_t offset = static_cast<ptrdiff_t>(row) * down + static_cast<ptrdiff_t>(column) * across;
        return *reinterpret_cast<T *>(reinterpret_cast<byte *>(first) + offset);
    }
};

template <class T, class Size, class Step>
layout<T> laid_out(T *first, Size rows, Size columns, Step down, Step across) {
    constexpr auto bytes = static_cast<ptrdiff_t>(sizeof(T));
    return {first, static_cast<size_t>(rows), static_cast<size_t>(columns), static_cast<ptrdiff_t>(down) * bytes,
            static_cast<ptrdiff_t>(across) * bytes};
}

template <template <class> class Use, class T, class = void>
inline constexpr bool has = false;
template <template <class> class Use, class T>
inline constexpr bool has<Use, T, std::void_t<Use<T>>> = true;

// The members by which a range is known.
template <class T> using own_layout = decltype(std::declval<T &>().is_by_rows());
template <class T> using eigen_strides = decltype(std::declval<T &>().rowStride(), std::declval<T &>().colStride());
template <class T> using extents = decltype(T::rank(), std::declval<T &>().extent(0), std::declval<T &>().stride(0));
template <class T> using handle = std::enable_if_t<std::is_lvalue_reference_v<typename T::reference>, decltype(std::declval<T &>().data_handle())>;
template <class T> using iterated = decltype(&std::begin(std::declval<T &>())[0]);
template <class T> using indexed = decltype(&std::declval<T &>()[0]);
template <class T> using one_stride = decltype(std::declval<T &>().stride());
template <class T> using nth_stride = decltype(std::declval<T &>().stride(0));
template <class T> using all_strides = decltype(std::declval<T &>().strides());

template <class T>
T *pointer(T *first) { return first; }
template <class Range, class = std::enable_if_t<!has<handle, Range>>>
auto first_of(Range &range) -> decltype(pointer(std::data(range))) { return std::data(range); }
template <class Range, class = handle<Range>>
auto first_of(Range &range) -> decltype(pointer(range.data_handle())) { return range.data_handle(); }
template <class Range, class = own_layout<Range>>
auto first_of(Range &range) -> decltype(range.first) { return range.first; }

template <class Range>
using element_of = std::remove_pointer_t<decltype(first_of(std::declval<Range &>()))>;

template <template <class> class Use, class Range, class = void>
inline constexpr bool finds_elements = false;
template <template <class> class Use, class Range>
inline constexpr bool finds_elements<Use, Range, std::void_t<Use<Range>>> =
    std::is_convertible_v<Use<Range>, const element_of<Range> *>;

// A list that tells only where each element is. Three of them show whether all are evenly spaced.
template <class T, class Address>
layout<T> probed(size_t size, Address address_of) {
    if (size == 0) return {nullptr, 0, 1, 0, 0};
    T *const first = const_cast<T *>(address_of(0));
    const ptrdiff_t last = static_cast<ptrdiff_t>(size - 1);
    const auto offset = [&](ptrdiff_t i) {
        return reinterpret_cast<const char *>(address_of(i)) - reinterpret_cast<const char *>(first);
    };
    const ptrdiff_t step = last ? offset(1) : static_cast<ptrdiff_t>(sizeof(T));
    if (offset(last) != last * step) throw error(GEODARC_BAD_COLUMN);
    return {first, size, 1, step, 0};
}

template <class Range, class T = element_of<Range>>
layout<T> layout_of(Range &range) {
    if constexpr (has<own_layout, Range>) {
        return range;
    } else if constexpr (has<eigen_strides, Range>) {
        return laid_out(first_of(range), range.rows(), range.cols(), range.rowStride(), range.colStride());
    } else if constexpr (has<extents, Range>) {
        static_assert(Range::rank() == 1 || Range::rank() == 2, "a view has one dimension or two");
        constexpr size_t last = Range::rank() - 1;
        return laid_out(first_of(range), range.extent(0), last ? range.extent(last) : 1, range.stride(0), range.stride(last));
    } else if constexpr (finds_elements<iterated, Range>) {
        return probed<T>(static_cast<size_t>(std::size(range)), [&](ptrdiff_t i) { return &std::begin(range)[i]; });
    } else if constexpr (finds_elements<indexed, Range>) {
        using size_type = decltype(std::size(range));
        return probed<T>(static_cast<size_t>(std::size(range)), [&](ptrdiff_t i) { return &range[static_cast<size_type>(i)]; });
    } else {
        static_assert(!has<one_stride, Range> && !has<nth_stride, Range> && !has<all_strides, Range> && !has<handle, Range>,
                      "this view may have gaps, and does not say where its elements are: copy it to a vector");
        return laid_out(first_of(range), static_cast<size_t>(std::size(range)), size_t{1}, 1, 0);
    }
}

// Whether a column can hold this type's every value as it is.
template <class T>
inline constexpr bool is_native = std::is_same_v<T, double> || std::is_same_v<T, float> ||
                                  (std::is_integral_v<T> && std::is_signed_v<T> && (sizeof(T) == 4 || sizeof(T) == 8));

template <class T>
geodarc_column column_of(const T *first, ptrdiff_t inner = 0, ptrdiff_t outer = 0) {
    static_assert(is_native<T>, "an output is double, float, or an integer of 4 or 8 bytes");
    constexpr auto bytes = static_cast<int32_t>(sizeof(T));
    return {first, std::is_floating_point_v<T> ? bytes : -bytes, {inner, outer, 0}};
}

// One vector, and many. Eigen's are known by the sizes in their types.
template <class T> using eigen_vector = std::enable_if_t<T::SizeAtCompileTime == 3, eigen_strides<T>>;
template <class T> using eigen_vectors = std::enable_if_t<T::RowsAtCompileTime == 3, eigen_strides<T>>;
template <class T>
inline constexpr bool is_vector = std::is_same_v<std::remove_const_t<T>, std::array<double, 3>> || has<eigen_vector, T>;
template <class T, class = void>
inline constexpr bool has_vectors = false;
template <class T>
inline constexpr bool has_vectors<T, std::void_t<element_of<T>>> =
    is_vector<T> || is_vector<element_of<T>> || has<eigen_vectors, T>;
template <class... T>
using if_vectors = std::enable_if_t<(has_vectors<std::remove_reference_t<T>> && ...), int>;

// What the overloads for one element take: a double or nothing, an integer for a code, and a vector of doubles.
template <bool holds> using when = std::enable_if_t<holds, int>;
template <class T> inline constexpr bool is_unused = std::is_same_v<std::decay_t<T>, unused_t>;
template <class T> inline constexpr bool is_one = std::is_same_v<T, double &> || is_unused<T>;
template <class T> inline constexpr bool is_one_code = std::is_same_v<T, int32_t &> || is_unused<T>;
template <class T, class = void>
inline constexpr bool is_one_vector = false;
template <class T>
inline constexpr bool is_one_vector<T, std::enable_if_t<is_vector<std::remove_reference_t<T>>>> =
    std::is_same_v<std::decay_t<decltype(std::declval<T &>()[0])>, double>;

template <class T, class Value>
void give(T &variable, Value value) {
    // A refused code is NaN, and becomes 0.
    if constexpr (std::is_integral_v<T>) variable = value > 0 ? static_cast<T>(value) : 0;
    else if constexpr (!is_unused<T>) variable = value;
}

// How many of these outputs, from the first on, are not wanted.
template <class... T>
uint32_t unwanted(const T &...) {
    uint32_t count = 0;
    return static_cast<void>(((is_unused<T> && ++count) && ...)), count;
}

// A column and its length, unless it suits any.
struct argument {
    geodarc_column column = GEODARC_UNUSED;
    bool has_size = false;
    size_t size = 0;
    // For a table, the extent that varies fastest in memory, and whether that runs along a row. A list has 0.
    size_t width = 0;
    bool is_by_rows = false;

    // Whether it is also one list, in the order of its memory.
    bool is_list() const { return !width || column.stride[1] == column.stride[0] * static_cast<ptrdiff_t>(width); }
    size_t rows() const { return is_by_rows ? size / width : width; }

    // Its column among the elements of a table. One of that shape is matched by rows and columns, and any other
    // must be a list.
    geodarc_column in(const argument &table) const {
        geodarc_column matched = column;
        if (width && table.width && rows() == table.rows()) {
            if (is_by_rows != table.is_by_rows) std::swap(matched.stride[0], matched.stride[1]);
        } else if (is_list()) {
            matched.stride[1] = column.stride[0] * static_cast<ptrdiff_t>(table.width);
        } else {
            throw error(GEODARC_BAD_SHAPE);
        }
        return matched;
    }
};

template <class T>
argument argument_of(const layout<T> &given) {
    const layout<T> stored = given.is_by_rows() ? given.transposed() : given;
    const bool is_table = stored.rows > 1 && stored.columns > 1;
    return {column_of(stored.first, stored.down, stored.across), true, stored.size(), is_table ? stored.rows : 0,
            given.is_by_rows()};
}

// One coordinate of a vector, or of each of many.
template <class T>
argument coordinate(T &vectors, size_t axis) {
    const auto all = layout_of(vectors);
    if constexpr (is_vector<T>) {
        return {column_of(all.rows == 1 ? &all.at(0, axis) : &all.at(axis, 0)), !std::is_const_v<T>, 1};
    } else if constexpr (has<eigen_vectors, T>) {
        return {column_of(all.size() ? &all.at(axis, 0) : nullptr, all.across), true, all.columns};
    } else {
        static_assert(std::is_trivially_destructible_v<element_of<T>> && sizeof(element_of<T>) == 3 * sizeof(element_of<element_of<T>>),
                      "each vector of a range holds its own three numbers");
        auto *const first = all.size() ? first_of(*all.first) + axis : nullptr;
        return argument_of(layout<std::remove_pointer_t<decltype(first)>>{first, all.rows, all.columns, all.down, all.across});
    }
}

// Numbers to be read: where they lie, or as doubles of its own if no column has their type.
struct readable : argument {
    template <class T>
    explicit readable(const T *one) : argument() {
        if constexpr (is_native<T>) {
            column = column_of(one);
        } else {
            one_ = static_cast<double>(*one);
            column = column_of(&one_);
        }
    }
    template <class T>
    explicit readable(const layout<T> &given) : argument() {
        static_assert(std::is_arithmetic_v<T>, "an input is made of numbers");
        if constexpr (is_native<std::remove_const_t<T>>) {
            static_cast<argument &>(*this) = argument_of(given);
        } else {
            copy_.reset(new double[given.size()]);
            const auto own = given.is_by_rows() ? laid_out(copy_.get(), given.rows, given.columns, given.columns, size_t{1})
                                                : laid_out(copy_.get(), given.rows, given.columns, size_t{1}, given.rows);
            for (size_t j = 0; j < given.columns; j++)
                for (size_t i = 0; i < given.rows; i++) own.at(i, j) = static_cast<double>(given.at(i, j));
            static_cast<argument &>(*this) = argument_of(own);
        }
    }
    explicit readable(const argument &part) : argument(part) {}
    readable(const readable &other) : argument() { *this = other; }
    readable &operator=(const readable &other) {
        static_cast<argument &>(*this) = other, one_ = other.one_, copy_ = other.copy_;
        if (column.data == &other.one_) column.data = &one_;
        return *this;
    }

private:
    double one_ = 0;
    std::shared_ptr<double[]> copy_;
};

// An unsigned output holds what its signed kin would, so -1 becomes its greatest value.
template <class T>
auto writable(const layout<T> &given) {
    if constexpr (std::is_unsigned_v<T> && sizeof(T) >= 4) {
        using kin = std::make_signed_t<T>;
        return layout<kin>{reinterpret_cast<kin *>(given.first), given.rows, given.columns, given.down, given.across};
    } else {
        return given;
    }
}

// The elements that some arguments share. They have the shape of the first table, if there is one.
struct elements : argument {
    elements(std::initializer_list<argument> arguments) : argument{GEODARC_UNUSED, false, 1} {
        for (const argument &each : arguments) {
            if (has_size && each.has_size && each.size != size) throw error(GEODARC_BAD_SHAPE);
            if (each.has_size && !width) static_cast<argument &>(*this) = each;
        }
        shape[0] = width ? width : size, shape[1] = width ? size / width : 1;
    }
    size_t rank() const { return width ? 2 : 1; }
    size_t shape[2];
};

// The length that some lists share. Tables count as lists if they have no gaps, and one order.
inline size_t common_size(std::initializer_list<argument> arguments) {
    const elements all(arguments);
    for (const argument &each : arguments)
        if (!each.is_list() || each.in(all).stride[0] != each.column.stride[0]) throw error(GEODARC_BAD_SHAPE);
    return all.size;
}

inline void require(geodarc_status status) {
    if (status != GEODARC_OK) throw error(status);
}

inline geodarc_status checked(geodarc_status status) {
    if (status == GEODARC_OK) return status;
    switch (status) {
    case GEODARC_NOT_FINITE:
    case GEODARC_BAD_LATITUDE:
    case GEODARC_BAD_LONGITUDE:
    case GEODARC_BAD_AZIMUTH:
    case GEODARC_BAD_DISTANCE:
    case GEODARC_BAD_COORDINATE:
    case GEODARC_NO_LINE:
    case GEODARC_SAME_LINE:
    case GEODARC_BAD_DIRECTION:
    case GEODARC_BAD_HEIGHT:
    case GEODARC_TOO_DEEP:
    case GEODARC_BAD_ELEVATION:
    case GEODARC_BAD_DISC:
    case GEODARC_BAD_HALF_ANGLE:
    case GEODARC_PAST_POLE:
        return status;
    default:
        return require(status), status;
    }
}

inline bool answer(geodarc_visible_result found) { return checked(found.status), found.visible != 0; }

template <class T>
std::array<double, 3> as_array(const T &vector) {
    return {vector[0], vector[1], vector[2]};
}

template <size_t I, size_t O, class Function, class Body, class... Arguments>
geodarc_status apply(Function function, Body body, uint32_t flags, const Arguments &...arguments) {
    static_assert(sizeof...(Arguments) == I + O);
    const elements all{arguments...};
    const geodarc_column columns[] = {arguments.in(all)...};
    return checked(function(body, flags, all.rank(), all.shape, columns, columns + I));
}

template <class T, void (*free)(T *)>
struct release {
    void operator()(T *handle) const { free(handle); }
};
template <class T, void (*free)(T *)>
using owner = std::unique_ptr<T, release<T, free>>;

} // namespace detail

// These refer to what they were made from, so they are for arguments and not for keeping.

struct input : detail::readable {
    template <class T, std::enable_if_t<std::is_arithmetic_v<T>, int> = 0>
    input(const T &value) : readable(&value) {}
    template <class Range, class = detail::element_of<const Range>>
    input(const Range &range) : readable(detail::layout_of(range)) {}
    template <class Vectors>
    input(const Vectors &vectors, size_t axis) : readable(detail::coordinate(vectors, axis)) {}
};

struct output : detail::argument {
    output(unused_t) {}
    template <class T, std::enable_if_t<detail::is_native<T> && !std::is_const_v<T>, int> = 0>
    output(T &variable) : argument{detail::column_of(&variable), true, 1} {}
    template <class Vectors>
    output(Vectors &vectors, size_t axis) : argument(detail::coordinate(vectors, axis)) {
        static_assert(!std::is_const_v<detail::element_of<Vectors>>, "an output is written");
    }
    template <class Range, std::enable_if_t<!std::is_const_v<detail::element_of<Range>>, int> = 0>
    output(Range &&range) : argument(detail::argument_of(detail::writable(detail::layout_of(range)))) {}
};

// One member of each struct of a range, as in member(fixes, &fix::lat). It can be an input or an output.
template <class Range, class Member, class Struct>
auto member(Range &&range, Member Struct::*which) {
    const auto all = detail::layout_of(range);
    auto *const first = all.size() ? &(all.first->*which) : nullptr;
    return detail::layout<std::remove_pointer_t<decltype(first)>>{first, all.rows, all.columns, all.down, all.across};
}

// Where each ring or polyline starts, and then the number of vertices.
struct starts : detail::readable {
    template <class Range, class = detail::element_of<const Range>>
    starts(const Range &range) : readable(detail::layout_of(range)) {
        if (detail::common_size({*this}) == 0) throw error(GEODARC_BAD_STARTS);
    }
};

// The numbers of regions, with every digit kept.
struct numbers {
    template <class Range, std::enable_if_t<std::is_integral_v<detail::element_of<const Range>>, int> = 0>
    numbers(const Range &range) {
        const auto given = detail::layout_of(range);
        const auto stored = given.is_by_rows() ? given.transposed() : given;
        for (size_t j = 0; j < stored.columns; j++)
            for (size_t i = 0; i < stored.rows; i++) exact.push_back(static_cast<int64_t>(stored.at(i, j)));
    }
    std::vector<int64_t> exact;
};

class index;

struct station {
    double lat, lon, h;
};

// What solver::to_map makes. Part i has the vertices from starts[i] up to starts[i + 1].
struct map {
    std::vector<double> lat, lon;
    std::vector<int64_t> starts;
};

// An ellipsoid, and the flags of every call on it.
struct solver {
    geodarc_ellipsoid body = GEODARC_WGS84;
    uint32_t flags = GEODARC_RADIANS;

    // The same, with more flags, as in earth.with(GEODARC_UNROLL).waypoints(...).
    solver with(uint32_t more) const { return {body, flags | more}; }

    // The distance and azimuths between two points.
    geodarc_status inverse(input lat1, input lon1, input lat2, input lon2, output s,
        output faz = unused, output baz = unused) const {
        return detail::apply<4, 3>(geodarc_geodesic_inverse_columns, &body, flags, lat1, lon1, lat2,
            lon2, s, faz, baz);
    }
    template <class S_, class Faz_ = unused_t, class Baz_ = unused_t,
        detail::when<detail::is_one<S_> && detail::is_one<Faz_> && detail::is_one<Baz_>> = 0>
    geodarc_status inverse(double lat1, double lon1, double lat2, double lon2, S_ &&s,
        Faz_ &&faz = {}, Baz_ &&baz = {}) const {
        geodarc_element one{flags, detail::unwanted(baz, faz), 0, {lat1, lon1, lat2, lon2}};
        geodarc_geodesic_inverse_packed(&body, &one);
        return detail::give(s, one.numbers[4]), detail::give(faz, one.numbers[5]),
            detail::give(baz, one.numbers[6]), detail::checked(one.status);
    }
    // The distance alone, as a function.
    double distance(double lat1, double lon1, double lat2, double lon2) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat1, lon1, lat2, lon2}};
        geodarc_geodesic_distance_packed(&body, &one);
        return detail::checked(one.status), one.numbers[4];
    }
    // The point at a distance and azimuth from another.
    geodarc_status direct(input lat1, input lon1, input faz, input s, output lat2, output lon2,
        output baz = unused) const {
        return detail::apply<4, 3>(geodarc_geodesic_direct_columns, &body, flags, lat1, lon1, faz,
            s, lat2, lon2, baz);
    }
    template <class Lat2_, class Lon2_, class Baz_ = unused_t, detail::when<detail::is_one<Lat2_> &&
        detail::is_one<Lon2_> && detail::is_one<Baz_>> = 0>
    geodarc_status direct(double lat1, double lon1, double faz, double s, Lat2_ &&lat2,
        Lon2_ &&lon2, Baz_ &&baz = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat1, lon1, faz, s}};
        geodarc_geodesic_direct_packed(&body, &one);
        return detail::give(lat2, one.numbers[4]), detail::give(lon2, one.numbers[5]),
            detail::give(baz, one.numbers[6]), detail::checked(one.status);
    }
    // Distances on a sphere.
    geodarc_status gcdist(input lat1, input lon1, input lat2, input lon2, output s) const {
        return detail::apply<4, 1>(geodarc_gcdist_columns, &body.a, flags, lat1, lon1, lat2, lon2,
            s);
    }
    template <class S_, detail::when<detail::is_one<S_>> = 0>
    geodarc_status gcdist(double lat1, double lon1, double lat2, double lon2, S_ &&s) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat1, lon1, lat2, lon2}};
        geodarc_gcdist_packed(&body.a, &one);
        return detail::give(s, one.numbers[4]), detail::checked(one.status);
    }
    // The arc, reduced length, scales and area of a line.
    geodarc_status measures(input lat1, input lon1, input lat2, input lon2, output s = unused,
        output faz = unused, output baz = unused, output arc = unused,
        output reduced_length = unused, output scale12 = unused, output scale21 = unused,
        output area = unused) const {
        return detail::apply<4, 8>(geodarc_geodesic_measures_columns, &body, flags, lat1, lon1,
            lat2, lon2, s, faz, baz, arc, reduced_length, scale12, scale21, area);
    }
    template <class S_ = unused_t, class Faz_ = unused_t, class Baz_ = unused_t,
        class Arc_ = unused_t, class Reduced_Length_ = unused_t, class Scale12_ = unused_t,
        class Scale21_ = unused_t, class Area_ = unused_t, detail::when<detail::is_one<S_> &&
        detail::is_one<Faz_> && detail::is_one<Baz_> && detail::is_one<Arc_> &&
        detail::is_one<Reduced_Length_> && detail::is_one<Scale12_> && detail::is_one<Scale21_> &&
        detail::is_one<Area_>> = 0>
    geodarc_status measures(double lat1, double lon1, double lat2, double lon2, S_ &&s = {},
        Faz_ &&faz = {}, Baz_ &&baz = {}, Arc_ &&arc = {}, Reduced_Length_ &&reduced_length = {},
        Scale12_ &&scale12 = {}, Scale21_ &&scale21 = {}, Area_ &&area = {}) const {
        const auto one = geodarc_geodesic_measures(body, flags, lat1, lon1, lat2, lon2);
        return detail::give(s, one.s), detail::give(faz, one.faz), detail::give(baz, one.baz),
            detail::give(arc, one.arc), detail::give(reduced_length, one.reduced_length),
            detail::give(scale12, one.scale12), detail::give(scale21, one.scale21),
            detail::give(area, one.area), detail::checked(one.status);
    }
    // Those measures for a line given by its start and length.
    geodarc_status direct_measures(input lat1, input lon1, input faz, input s, output lat2 = unused,
        output lon2 = unused, output baz = unused, output length = unused, output arc = unused,
        output reduced_length = unused, output scale12 = unused, output scale21 = unused,
        output area = unused) const {
        return detail::apply<4, 9>(geodarc_geodesic_direct_measures_columns, &body, flags, lat1,
            lon1, faz, s, lat2, lon2, baz, length, arc, reduced_length, scale12, scale21, area);
    }
    template <class Lat2_ = unused_t, class Lon2_ = unused_t, class Baz_ = unused_t,
        class Length_ = unused_t, class Arc_ = unused_t, class Reduced_Length_ = unused_t,
        class Scale12_ = unused_t, class Scale21_ = unused_t, class Area_ = unused_t,
        detail::when<detail::is_one<Lat2_> && detail::is_one<Lon2_> && detail::is_one<Baz_> &&
        detail::is_one<Length_> && detail::is_one<Arc_> && detail::is_one<Reduced_Length_> &&
        detail::is_one<Scale12_> && detail::is_one<Scale21_> && detail::is_one<Area_>> = 0>
    geodarc_status direct_measures(double lat1, double lon1, double faz, double s,
        Lat2_ &&lat2 = {}, Lon2_ &&lon2 = {}, Baz_ &&baz = {}, Length_ &&length = {},
        Arc_ &&arc = {}, Reduced_Length_ &&reduced_length = {}, Scale12_ &&scale12 = {},
        Scale21_ &&scale21 = {}, Area_ &&area = {}) const {
        const auto one = geodarc_geodesic_direct_measures(body, flags, lat1, lon1, faz, s);
        return detail::give(lat2, one.lat2), detail::give(lon2, one.lon2),
            detail::give(baz, one.baz), detail::give(length, one.length),
            detail::give(arc, one.arc), detail::give(reduced_length, one.reduced_length),
            detail::give(scale12, one.scale12), detail::give(scale21, one.scale21),
            detail::give(area, one.area), detail::checked(one.status);
    }
    // The nearest point of a segment; cross-track distance.
    geodarc_status nearest_on_segment(input lat1, input lon1, input lat2, input lon2, input lat,
        input lon, output near_lat = unused, output near_lon = unused, output cross_track = unused,
        output along_track = unused) const {
        return detail::apply<6, 4>(geodarc_nearest_on_segment_columns, &body, flags, lat1, lon1,
            lat2, lon2, lat, lon, near_lat, near_lon, cross_track, along_track);
    }
    template <class Near_Lat_ = unused_t, class Near_Lon_ = unused_t, class Cross_Track_ = unused_t,
        class Along_Track_ = unused_t, detail::when<detail::is_one<Near_Lat_> &&
        detail::is_one<Near_Lon_> && detail::is_one<Cross_Track_> && detail::is_one<Along_Track_>> =
        0>
    geodarc_status nearest_on_segment(double lat1, double lon1, double lat2, double lon2,
        double lat, double lon, Near_Lat_ &&near_lat = {}, Near_Lon_ &&near_lon = {},
        Cross_Track_ &&cross_track = {}, Along_Track_ &&along_track = {}) const {
        const auto one = geodarc_nearest_on_segment(body, flags, lat1, lon1, lat2, lon2, lat, lon);
        return detail::give(near_lat, one.lat), detail::give(near_lon, one.lon),
            detail::give(cross_track, one.cross_track), detail::give(along_track, one.along_track),
            detail::checked(one.status);
    }
    // The nearest point of a whole line.
    geodarc_status nearest_on_line(input lat1, input lon1, input lat2, input lon2, input lat,
        input lon, output near_lat = unused, output near_lon = unused, output cross_track = unused,
        output along_track = unused) const {
        return detail::apply<6, 4>(geodarc_nearest_on_line_columns, &body, flags, lat1, lon1, lat2,
            lon2, lat, lon, near_lat, near_lon, cross_track, along_track);
    }
    template <class Near_Lat_ = unused_t, class Near_Lon_ = unused_t, class Cross_Track_ = unused_t,
        class Along_Track_ = unused_t, detail::when<detail::is_one<Near_Lat_> &&
        detail::is_one<Near_Lon_> && detail::is_one<Cross_Track_> && detail::is_one<Along_Track_>> =
        0>
    geodarc_status nearest_on_line(double lat1, double lon1, double lat2, double lon2, double lat,
        double lon, Near_Lat_ &&near_lat = {}, Near_Lon_ &&near_lon = {},
        Cross_Track_ &&cross_track = {}, Along_Track_ &&along_track = {}) const {
        const auto one = geodarc_nearest_on_line(body, flags, lat1, lon1, lat2, lon2, lat, lon);
        return detail::give(near_lat, one.lat), detail::give(near_lon, one.lon),
            detail::give(cross_track, one.cross_track), detail::give(along_track, one.along_track),
            detail::checked(one.status);
    }
    // Where two segments meet.
    geodarc_status intersection(input lat1, input lon1, input lat2, input lon2, input lat3,
        input lon3, input lat4, input lon4, output kind, output lat = unused, output lon = unused,
        output along1 = unused, output along2 = unused, output overlap = unused) const {
        return detail::apply<8, 6>(geodarc_geodesic_intersection_columns, &body, flags, lat1, lon1,
            lat2, lon2, lat3, lon3, lat4, lon4, kind, lat, lon, along1, along2, overlap);
    }
    template <class Kind_, class Lat_ = unused_t, class Lon_ = unused_t, class Along1_ = unused_t,
        class Along2_ = unused_t, class Overlap_ = unused_t, detail::when<detail::is_one_code<Kind_>
        && detail::is_one<Lat_> && detail::is_one<Lon_> && detail::is_one<Along1_> &&
        detail::is_one<Along2_> && detail::is_one<Overlap_>> = 0>
    geodarc_status intersection(double lat1, double lon1, double lat2, double lon2, double lat3,
        double lon3, double lat4, double lon4, Kind_ &&kind, Lat_ &&lat = {}, Lon_ &&lon = {},
        Along1_ &&along1 = {}, Along2_ &&along2 = {}, Overlap_ &&overlap = {}) const {
        const auto one = geodarc_geodesic_intersection(body, flags, lat1, lon1, lat2, lon2, lat3,
            lon3, lat4, lon4);
        return detail::give(kind, one.kind), detail::give(lat, one.lat), detail::give(lon, one.lon),
            detail::give(along1, one.along1), detail::give(along2, one.along2),
            detail::give(overlap, one.overlap), detail::checked(one.status);
    }
    // Where two bearings cross.
    geodarc_status crossing(input lat1, input lon1, input faz1, input lat2, input lon2, input faz2,
        output lat, output lon, output along1 = unused, output along2 = unused) const {
        return detail::apply<6, 4>(geodarc_geodesic_crossing_columns, &body, flags, lat1, lon1,
            faz1, lat2, lon2, faz2, lat, lon, along1, along2);
    }
    template <class Lat_, class Lon_, class Along1_ = unused_t, class Along2_ = unused_t,
        detail::when<detail::is_one<Lat_> && detail::is_one<Lon_> && detail::is_one<Along1_> &&
        detail::is_one<Along2_>> = 0>
    geodarc_status crossing(double lat1, double lon1, double faz1, double lat2, double lon2,
        double faz2, Lat_ &&lat, Lon_ &&lon, Along1_ &&along1 = {}, Along2_ &&along2 = {}) const {
        const auto one = geodarc_geodesic_crossing(body, flags, lat1, lon1, faz1, lat2, lon2, faz2);
        return detail::give(lat, one.lat), detail::give(lon, one.lon),
            detail::give(along1, one.along1), detail::give(along2, one.along2),
            detail::checked(one.status);
    }
    // The course of constant bearing between two points.
    geodarc_status rhumb_inverse(input lat1, input lon1, input lat2, input lon2, output s,
        output azimuth = unused) const {
        return detail::apply<4, 2>(geodarc_rhumb_inverse_columns, &body, flags, lat1, lon1, lat2,
            lon2, s, azimuth);
    }
    template <class S_, class Azimuth_ = unused_t, detail::when<detail::is_one<S_> &&
        detail::is_one<Azimuth_>> = 0>
    geodarc_status rhumb_inverse(double lat1, double lon1, double lat2, double lon2, S_ &&s,
        Azimuth_ &&azimuth = {}) const {
        const auto one = geodarc_rhumb_inverse(body, flags, lat1, lon1, lat2, lon2);
        return detail::give(s, one.s), detail::give(azimuth, one.azimuth),
            detail::checked(one.status);
    }
    // The end of a course of constant bearing.
    geodarc_status rhumb_direct(input lat1, input lon1, input azimuth, input s, output lat2,
        output lon2) const {
        return detail::apply<4, 2>(geodarc_rhumb_direct_columns, &body, flags, lat1, lon1, azimuth,
            s, lat2, lon2);
    }
    template <class Lat2_, class Lon2_, detail::when<detail::is_one<Lat2_> && detail::is_one<Lon2_>>
        = 0>
    geodarc_status rhumb_direct(double lat1, double lon1, double azimuth, double s, Lat2_ &&lat2,
        Lon2_ &&lon2) const {
        const auto one = geodarc_rhumb_direct(body, flags, lat1, lon1, azimuth, s);
        return detail::give(lat2, one.lat2), detail::give(lon2, one.lon2),
            detail::checked(one.status);
    }
    // The area of a cell of latitude and longitude.
    geodarc_status cell_area(input lat1, input lat2, input width, output area) const {
        return detail::apply<3, 1>(geodarc_cell_area_columns, &body, flags, lat1, lat2, width,
            area);
    }
    template <class Area_, detail::when<detail::is_one<Area_>> = 0>
    geodarc_status cell_area(double lat1, double lat2, double width, Area_ &&area) const {
        const auto one = geodarc_cell_area(body, flags, lat1, lat2, width);
        return detail::give(area, one.area), detail::checked(one.status);
    }
    // Latitude, longitude and height to x, y, z.
    geodarc_status to_cartesian(input lat, input lon, input h, output x, output y, output z) const {
        return detail::apply<3, 3>(geodarc_to_cartesian_columns, &body, flags, lat, lon, h, x, y,
            z);
    }
    template <class R, detail::if_vectors<R> = 0>
    geodarc_status to_cartesian(input lat, input lon, input h, R &&r) const {
        return this->to_cartesian(lat, lon, h, output(r, 0), output(r, 1), output(r, 2));
    }
    template <class X_, class Y_, class Z_, detail::when<detail::is_one<X_> && detail::is_one<Y_> &&
        detail::is_one<Z_>> = 0>
    geodarc_status to_cartesian(double lat, double lon, double h, X_ &&x, Y_ &&y, Z_ &&z) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat, lon, h}};
        geodarc_to_cartesian_packed(&body, &one);
        return detail::give(x, one.numbers[3]), detail::give(y, one.numbers[4]),
            detail::give(z, one.numbers[5]), detail::checked(one.status);
    }
    template <class R_, detail::when<detail::is_one_vector<R_>> = 0>
    geodarc_status to_cartesian(double lat, double lon, double h, R_ &&r) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat, lon, h}};
        geodarc_to_cartesian_packed(&body, &one);
        return detail::give(r[0], one.numbers[3]), detail::give(r[1], one.numbers[4]),
            detail::give(r[2], one.numbers[5]), detail::checked(one.status);
    }
    // x, y, z to latitude, longitude and height.
    geodarc_status to_geodetic(input x, input y, input z, output lat, output lon, output h) const {
        return detail::apply<3, 3>(geodarc_to_geodetic_columns, &body, flags, x, y, z, lat, lon, h);
    }
    template <class R, detail::if_vectors<R> = 0>
    geodarc_status to_geodetic(const R &r, output lat, output lon, output h) const {
        return this->to_geodetic(input(r, 0), input(r, 1), input(r, 2), lat, lon, h);
    }
    template <class Lat_, class Lon_, class H_, detail::when<detail::is_one<Lat_> &&
        detail::is_one<Lon_> && detail::is_one<H_>> = 0>
    geodarc_status to_geodetic(double x, double y, double z, Lat_ &&lat, Lon_ &&lon, H_ &&h) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x, y, z}};
        geodarc_to_geodetic_packed(&body, &one);
        return detail::give(lat, one.numbers[3]), detail::give(lon, one.numbers[4]),
            detail::give(h, one.numbers[5]), detail::checked(one.status);
    }
    template <class R, class Lat_, class Lon_, class H_, detail::when<detail::is_one_vector<R> &&
        detail::is_one<Lat_> && detail::is_one<Lon_> && detail::is_one<H_>> = 0>
    geodarc_status to_geodetic(const R &r, Lat_ &&lat, Lon_ &&lon, H_ &&h) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r[0], r[1], r[2]}};
        geodarc_to_geodetic_packed(&body, &one);
        return detail::give(lat, one.numbers[3]), detail::give(lon, one.numbers[4]),
            detail::give(h, one.numbers[5]), detail::checked(one.status);
    }
    // From a planetocentric latitude.
    geodarc_status geodetic_latitude(input geocentric, output lat) const {
        return detail::apply<1, 1>(geodarc_geodetic_latitude_columns, &body, flags, geocentric,
            lat);
    }
    template <class Lat_, detail::when<detail::is_one<Lat_>> = 0>
    geodarc_status geodetic_latitude(double geocentric, Lat_ &&lat) const {
        geodarc_element one{flags, detail::unwanted(), 0, {geocentric}};
        geodarc_geodetic_latitude_packed(&body, &one);
        return detail::give(lat, one.numbers[1]), detail::checked(one.status);
    }
    double geodetic_latitude(double geocentric) const {
        geodarc_element one{flags, detail::unwanted(), 0, {geocentric}};
        geodarc_geodetic_latitude_packed(&body, &one);
        return detail::checked(one.status), one.numbers[1];
    }
    // To a planetocentric latitude.
    geodarc_status geocentric_latitude(input lat, output geocentric) const {
        return detail::apply<1, 1>(geodarc_geocentric_latitude_columns, &body, flags, lat,
            geocentric);
    }
    template <class Geocentric_, detail::when<detail::is_one<Geocentric_>> = 0>
    geodarc_status geocentric_latitude(double lat, Geocentric_ &&geocentric) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat}};
        geodarc_geocentric_latitude_packed(&body, &one);
        return detail::give(geocentric, one.numbers[1]), detail::checked(one.status);
    }
    double geocentric_latitude(double lat) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat}};
        geodarc_geocentric_latitude_packed(&body, &one);
        return detail::checked(one.status), one.numbers[1];
    }
    // East, north and up from a station.
    geodarc_status to_enu(input lat0, input lon0, input h0, input x, input y, input z, output east,
        output north, output up) const {
        return detail::apply<6, 3>(geodarc_to_enu_columns, &body, flags, lat0, lon0, h0, x, y, z,
            east, north, up);
    }
    geodarc_status to_enu(station at, input x, input y, input z, output east, output north,
        output up) const {
        return require_valid(at), this->to_enu(at.lat, at.lon, at.h, x, y, z, east, north, up);
    }
    template <class R, class ENU, detail::if_vectors<R, ENU> = 0>
    geodarc_status to_enu(input lat0, input lon0, input h0, const R &r, ENU &&enu) const {
        return this->to_enu(lat0, lon0, h0, input(r, 0), input(r, 1), input(r, 2), output(enu, 0),
            output(enu, 1), output(enu, 2));
    }
    template <class R, class ENU, detail::if_vectors<R, ENU> = 0>
    geodarc_status to_enu(station at, const R &r, ENU &&enu) const {
        return require_valid(at), this->to_enu(at.lat, at.lon, at.h, input(r, 0), input(r, 1),
            input(r, 2), output(enu, 0), output(enu, 1), output(enu, 2));
    }
    template <class East_, class North_, class Up_, detail::when<detail::is_one<East_> &&
        detail::is_one<North_> && detail::is_one<Up_>> = 0>
    geodarc_status to_enu(double lat0, double lon0, double h0, double x, double y, double z,
        East_ &&east, North_ &&north, Up_ &&up) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat0, lon0, h0, x, y, z}};
        geodarc_to_enu_packed(&body, &one);
        return detail::give(east, one.numbers[6]), detail::give(north, one.numbers[7]),
            detail::give(up, one.numbers[8]), detail::checked(one.status);
    }
    template <class R, class Enu_, detail::when<detail::is_one_vector<R> &&
        detail::is_one_vector<Enu_>> = 0>
    geodarc_status to_enu(double lat0, double lon0, double h0, const R &r, Enu_ &&enu) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat0, lon0, h0, r[0], r[1], r[2]}};
        geodarc_to_enu_packed(&body, &one);
        return detail::give(enu[0], one.numbers[6]), detail::give(enu[1], one.numbers[7]),
            detail::give(enu[2], one.numbers[8]), detail::checked(one.status);
    }
    // Look angles and slant range from a station.
    geodarc_status to_aer(input lat0, input lon0, input h0, input x, input y, input z,
        output azimuth, output elevation, output range) const {
        return detail::apply<6, 3>(geodarc_to_aer_columns, &body, flags, lat0, lon0, h0, x, y, z,
            azimuth, elevation, range);
    }
    geodarc_status to_aer(station at, input x, input y, input z, output azimuth, output elevation,
        output range) const {
        return require_valid(at), this->to_aer(at.lat, at.lon, at.h, x, y, z, azimuth, elevation,
            range);
    }
    template <class R, detail::if_vectors<R> = 0>
    geodarc_status to_aer(input lat0, input lon0, input h0, const R &r, output azimuth,
        output elevation, output range) const {
        return this->to_aer(lat0, lon0, h0, input(r, 0), input(r, 1), input(r, 2), azimuth,
            elevation, range);
    }
    template <class R, detail::if_vectors<R> = 0>
    geodarc_status to_aer(station at, const R &r, output azimuth, output elevation, output range)
        const {
        return require_valid(at), this->to_aer(at.lat, at.lon, at.h, input(r, 0), input(r, 1),
            input(r, 2), azimuth, elevation, range);
    }
    template <class Azimuth_, class Elevation_, class Range_, detail::when<detail::is_one<Azimuth_>
        && detail::is_one<Elevation_> && detail::is_one<Range_>> = 0>
    geodarc_status to_aer(double lat0, double lon0, double h0, double x, double y, double z,
        Azimuth_ &&azimuth, Elevation_ &&elevation, Range_ &&range) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat0, lon0, h0, x, y, z}};
        geodarc_to_aer_packed(&body, &one);
        return detail::give(azimuth, one.numbers[6]), detail::give(elevation, one.numbers[7]),
            detail::give(range, one.numbers[8]), detail::checked(one.status);
    }
    template <class R, class Azimuth_, class Elevation_, class Range_,
        detail::when<detail::is_one_vector<R> && detail::is_one<Azimuth_> &&
        detail::is_one<Elevation_> && detail::is_one<Range_>> = 0>
    geodarc_status to_aer(double lat0, double lon0, double h0, const R &r, Azimuth_ &&azimuth,
        Elevation_ &&elevation, Range_ &&range) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat0, lon0, h0, r[0], r[1], r[2]}};
        geodarc_to_aer_packed(&body, &one);
        return detail::give(azimuth, one.numbers[6]), detail::give(elevation, one.numbers[7]),
            detail::give(range, one.numbers[8]), detail::checked(one.status);
    }
    // A position from east, north and up.
    geodarc_status from_enu(input lat0, input lon0, input h0, input east, input north, input up,
        output x, output y, output z) const {
        return detail::apply<6, 3>(geodarc_from_enu_columns, &body, flags, lat0, lon0, h0, east,
            north, up, x, y, z);
    }
    geodarc_status from_enu(station at, input east, input north, input up, output x, output y,
        output z) const {
        return require_valid(at), this->from_enu(at.lat, at.lon, at.h, east, north, up, x, y, z);
    }
    template <class R, class ENU, detail::if_vectors<R, ENU> = 0>
    geodarc_status from_enu(input lat0, input lon0, input h0, const ENU &enu, R &&r) const {
        return this->from_enu(lat0, lon0, h0, input(enu, 0), input(enu, 1), input(enu, 2),
            output(r, 0), output(r, 1), output(r, 2));
    }
    template <class R, class ENU, detail::if_vectors<R, ENU> = 0>
    geodarc_status from_enu(station at, const ENU &enu, R &&r) const {
        return require_valid(at), this->from_enu(at.lat, at.lon, at.h, input(enu, 0), input(enu, 1),
            input(enu, 2), output(r, 0), output(r, 1), output(r, 2));
    }
    template <class X_, class Y_, class Z_, detail::when<detail::is_one<X_> && detail::is_one<Y_> &&
        detail::is_one<Z_>> = 0>
    geodarc_status from_enu(double lat0, double lon0, double h0, double east, double north,
        double up, X_ &&x, Y_ &&y, Z_ &&z) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat0, lon0, h0, east, north, up}};
        geodarc_from_enu_packed(&body, &one);
        return detail::give(x, one.numbers[6]), detail::give(y, one.numbers[7]),
            detail::give(z, one.numbers[8]), detail::checked(one.status);
    }
    template <class ENU, class R_, detail::when<detail::is_one_vector<ENU> &&
        detail::is_one_vector<R_>> = 0>
    geodarc_status from_enu(double lat0, double lon0, double h0, const ENU &enu, R_ &&r) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat0, lon0, h0, enu[0], enu[1], enu[2]}};
        geodarc_from_enu_packed(&body, &one);
        return detail::give(r[0], one.numbers[6]), detail::give(r[1], one.numbers[7]),
            detail::give(r[2], one.numbers[8]), detail::checked(one.status);
    }
    // A position from look angles and range.
    geodarc_status from_aer(input lat0, input lon0, input h0, input azimuth, input elevation,
        input range, output x, output y, output z) const {
        return detail::apply<6, 3>(geodarc_from_aer_columns, &body, flags, lat0, lon0, h0, azimuth,
            elevation, range, x, y, z);
    }
    geodarc_status from_aer(station at, input azimuth, input elevation, input range, output x,
        output y, output z) const {
        return require_valid(at), this->from_aer(at.lat, at.lon, at.h, azimuth, elevation, range, x,
            y, z);
    }
    template <class R, detail::if_vectors<R> = 0>
    geodarc_status from_aer(input lat0, input lon0, input h0, input azimuth, input elevation,
        input range, R &&r) const {
        return this->from_aer(lat0, lon0, h0, azimuth, elevation, range, output(r, 0), output(r, 1),
            output(r, 2));
    }
    template <class R, detail::if_vectors<R> = 0>
    geodarc_status from_aer(station at, input azimuth, input elevation, input range, R &&r) const {
        return require_valid(at), this->from_aer(at.lat, at.lon, at.h, azimuth, elevation, range,
            output(r, 0), output(r, 1), output(r, 2));
    }
    template <class X_, class Y_, class Z_, detail::when<detail::is_one<X_> && detail::is_one<Y_> &&
        detail::is_one<Z_>> = 0>
    geodarc_status from_aer(double lat0, double lon0, double h0, double azimuth, double elevation,
        double range, X_ &&x, Y_ &&y, Z_ &&z) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat0, lon0, h0, azimuth, elevation,
            range}};
        geodarc_from_aer_packed(&body, &one);
        return detail::give(x, one.numbers[6]), detail::give(y, one.numbers[7]),
            detail::give(z, one.numbers[8]), detail::checked(one.status);
    }
    template <class R_, detail::when<detail::is_one_vector<R_>> = 0>
    geodarc_status from_aer(double lat0, double lon0, double h0, double azimuth, double elevation,
        double range, R_ &&r) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat0, lon0, h0, azimuth, elevation,
            range}};
        geodarc_from_aer_packed(&body, &one);
        return detail::give(r[0], one.numbers[6]), detail::give(r[1], one.numbers[7]),
            detail::give(r[2], one.numbers[8]), detail::checked(one.status);
    }
    // The rates of latitude, longitude and height.
    geodarc_status geodetic_rates(input x, input y, input z, input vx, input vy, input vz,
        output lat_rate, output lon_rate, output h_rate) const {
        return detail::apply<6, 3>(geodarc_geodetic_rates_columns, &body, flags, x, y, z, vx, vy,
            vz, lat_rate, lon_rate, h_rate);
    }
    template <class R, class V, detail::if_vectors<R, V> = 0>
    geodarc_status geodetic_rates(const R &r, const V &v, output lat_rate, output lon_rate,
        output h_rate) const {
        return this->geodetic_rates(input(r, 0), input(r, 1), input(r, 2), input(v, 0), input(v, 1),
            input(v, 2), lat_rate, lon_rate, h_rate);
    }
    template <class Lat_Rate_, class Lon_Rate_, class H_Rate_,
        detail::when<detail::is_one<Lat_Rate_> && detail::is_one<Lon_Rate_> &&
        detail::is_one<H_Rate_>> = 0>
    geodarc_status geodetic_rates(double x, double y, double z, double vx, double vy, double vz,
        Lat_Rate_ &&lat_rate, Lon_Rate_ &&lon_rate, H_Rate_ &&h_rate) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x, y, z, vx, vy, vz}};
        geodarc_geodetic_rates_packed(&body, &one);
        return detail::give(lat_rate, one.numbers[6]), detail::give(lon_rate, one.numbers[7]),
            detail::give(h_rate, one.numbers[8]), detail::checked(one.status);
    }
    template <class R, class V, class Lat_Rate_, class Lon_Rate_, class H_Rate_,
        detail::when<detail::is_one_vector<R> && detail::is_one_vector<V> &&
        detail::is_one<Lat_Rate_> && detail::is_one<Lon_Rate_> && detail::is_one<H_Rate_>> = 0>
    geodarc_status geodetic_rates(const R &r, const V &v, Lat_Rate_ &&lat_rate,
        Lon_Rate_ &&lon_rate, H_Rate_ &&h_rate) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r[0], r[1], r[2], v[0], v[1], v[2]}};
        geodarc_geodetic_rates_packed(&body, &one);
        return detail::give(lat_rate, one.numbers[6]), detail::give(lon_rate, one.numbers[7]),
            detail::give(h_rate, one.numbers[8]), detail::checked(one.status);
    }
    // The rates of look angles, and the range rate.
    geodarc_status aer_rates(input lat0, input lon0, input h0, input x, input y, input z, input vx,
        input vy, input vz, output azimuth_rate, output elevation_rate, output range_rate) const {
        return detail::apply<9, 3>(geodarc_aer_rates_columns, &body, flags, lat0, lon0, h0, x, y, z,
            vx, vy, vz, azimuth_rate, elevation_rate, range_rate);
    }
    geodarc_status aer_rates(station at, input x, input y, input z, input vx, input vy, input vz,
        output azimuth_rate, output elevation_rate, output range_rate) const {
        return require_valid(at), this->aer_rates(at.lat, at.lon, at.h, x, y, z, vx, vy, vz,
            azimuth_rate, elevation_rate, range_rate);
    }
    template <class R, class V, detail::if_vectors<R, V> = 0>
    geodarc_status aer_rates(input lat0, input lon0, input h0, const R &r, const V &v,
        output azimuth_rate, output elevation_rate, output range_rate) const {
        return this->aer_rates(lat0, lon0, h0, input(r, 0), input(r, 1), input(r, 2), input(v, 0),
            input(v, 1), input(v, 2), azimuth_rate, elevation_rate, range_rate);
    }
    template <class R, class V, detail::if_vectors<R, V> = 0>
    geodarc_status aer_rates(station at, const R &r, const V &v, output azimuth_rate,
        output elevation_rate, output range_rate) const {
        return require_valid(at), this->aer_rates(at.lat, at.lon, at.h, input(r, 0), input(r, 1),
            input(r, 2), input(v, 0), input(v, 1), input(v, 2), azimuth_rate, elevation_rate,
            range_rate);
    }
    template <class Azimuth_Rate_, class Elevation_Rate_, class Range_Rate_,
        detail::when<detail::is_one<Azimuth_Rate_> && detail::is_one<Elevation_Rate_> &&
        detail::is_one<Range_Rate_>> = 0>
    geodarc_status aer_rates(double lat0, double lon0, double h0, double x, double y, double z,
        double vx, double vy, double vz, Azimuth_Rate_ &&azimuth_rate,
        Elevation_Rate_ &&elevation_rate, Range_Rate_ &&range_rate) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat0, lon0, h0, x, y, z, vx, vy, vz}};
        geodarc_aer_rates_packed(&body, &one);
        return detail::give(azimuth_rate, one.numbers[9]),
            detail::give(elevation_rate, one.numbers[10]),
            detail::give(range_rate, one.numbers[11]), detail::checked(one.status);
    }
    template <class R, class V, class Azimuth_Rate_, class Elevation_Rate_, class Range_Rate_,
        detail::when<detail::is_one_vector<R> && detail::is_one_vector<V> &&
        detail::is_one<Azimuth_Rate_> && detail::is_one<Elevation_Rate_> &&
        detail::is_one<Range_Rate_>> = 0>
    geodarc_status aer_rates(double lat0, double lon0, double h0, const R &r, const V &v,
        Azimuth_Rate_ &&azimuth_rate, Elevation_Rate_ &&elevation_rate, Range_Rate_ &&range_rate)
        const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat0, lon0, h0, r[0], r[1], r[2], v[0],
            v[1], v[2]}};
        geodarc_aer_rates_packed(&body, &one);
        return detail::give(azimuth_rate, one.numbers[9]),
            detail::give(elevation_rate, one.numbers[10]),
            detail::give(range_rate, one.numbers[11]), detail::checked(one.status);
    }
    // A velocity or a field as east, north and up.
    geodarc_status vector_to_enu(input lat, input lon, input vx, input vy, input vz, output east,
        output north, output up) const {
        return detail::apply<5, 3>(geodarc_vector_to_enu_columns, nullptr, flags, lat, lon, vx, vy,
            vz, east, north, up);
    }
    template <class V, class ENU, detail::if_vectors<V, ENU> = 0>
    geodarc_status vector_to_enu(input lat, input lon, const V &v, ENU &&enu) const {
        return this->vector_to_enu(lat, lon, input(v, 0), input(v, 1), input(v, 2), output(enu, 0),
            output(enu, 1), output(enu, 2));
    }
    template <class East_, class North_, class Up_, detail::when<detail::is_one<East_> &&
        detail::is_one<North_> && detail::is_one<Up_>> = 0>
    geodarc_status vector_to_enu(double lat, double lon, double vx, double vy, double vz,
        East_ &&east, North_ &&north, Up_ &&up) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat, lon, vx, vy, vz}};
        geodarc_vector_to_enu_packed(nullptr, &one);
        return detail::give(east, one.numbers[5]), detail::give(north, one.numbers[6]),
            detail::give(up, one.numbers[7]), detail::checked(one.status);
    }
    template <class V, class Enu_, detail::when<detail::is_one_vector<V> &&
        detail::is_one_vector<Enu_>> = 0>
    geodarc_status vector_to_enu(double lat, double lon, const V &v, Enu_ &&enu) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat, lon, v[0], v[1], v[2]}};
        geodarc_vector_to_enu_packed(nullptr, &one);
        return detail::give(enu[0], one.numbers[5]), detail::give(enu[1], one.numbers[6]),
            detail::give(enu[2], one.numbers[7]), detail::checked(one.status);
    }
    // A vector from its east, north and up.
    geodarc_status vector_from_enu(input lat, input lon, input east, input north, input up,
        output vx, output vy, output vz) const {
        return detail::apply<5, 3>(geodarc_vector_from_enu_columns, nullptr, flags, lat, lon, east,
            north, up, vx, vy, vz);
    }
    template <class V, class ENU, detail::if_vectors<V, ENU> = 0>
    geodarc_status vector_from_enu(input lat, input lon, const ENU &enu, V &&v) const {
        return this->vector_from_enu(lat, lon, input(enu, 0), input(enu, 1), input(enu, 2),
            output(v, 0), output(v, 1), output(v, 2));
    }
    template <class Vx_, class Vy_, class Vz_, detail::when<detail::is_one<Vx_> &&
        detail::is_one<Vy_> && detail::is_one<Vz_>> = 0>
    geodarc_status vector_from_enu(double lat, double lon, double east, double north, double up,
        Vx_ &&vx, Vy_ &&vy, Vz_ &&vz) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat, lon, east, north, up}};
        geodarc_vector_from_enu_packed(nullptr, &one);
        return detail::give(vx, one.numbers[5]), detail::give(vy, one.numbers[6]),
            detail::give(vz, one.numbers[7]), detail::checked(one.status);
    }
    template <class ENU, class V_, detail::when<detail::is_one_vector<ENU> &&
        detail::is_one_vector<V_>> = 0>
    geodarc_status vector_from_enu(double lat, double lon, const ENU &enu, V_ &&v) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat, lon, enu[0], enu[1], enu[2]}};
        geodarc_vector_from_enu_packed(nullptr, &one);
        return detail::give(v[0], one.numbers[5]), detail::give(v[1], one.numbers[6]),
            detail::give(v[2], one.numbers[7]), detail::checked(one.status);
    }
    // Whether two points see each other; eclipses.
    geodarc_status visible(input x1, input y1, input z1, input x2, input y2, input z2, input h,
        output visible) const {
        return detail::apply<7, 1>(geodarc_visible_columns, &body, flags, x1, y1, z1, x2, y2, z2, h,
            visible);
    }
    template <class R1, class R2, detail::if_vectors<R1, R2> = 0>
    geodarc_status visible(const R1 &r1, const R2 &r2, input h, output visible) const {
        return this->visible(input(r1, 0), input(r1, 1), input(r1, 2), input(r2, 0), input(r2, 1),
            input(r2, 2), h, visible);
    }
    template <class Visible_, detail::when<detail::is_one_code<Visible_>> = 0>
    geodarc_status visible(double x1, double y1, double z1, double x2, double y2, double z2,
        double h, Visible_ &&visible) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x1, y1, z1, x2, y2, z2, h}};
        geodarc_visible_packed(&body, &one);
        return detail::give(visible, one.numbers[7]), detail::checked(one.status);
    }
    template <class R1, class R2, class Visible_, detail::when<detail::is_one_vector<R1> &&
        detail::is_one_vector<R2> && detail::is_one_code<Visible_>> = 0>
    geodarc_status visible(const R1 &r1, const R2 &r2, double h, Visible_ &&visible) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r1[0], r1[1], r1[2], r2[0], r2[1], r2[2],
            h}};
        geodarc_visible_packed(&body, &one);
        return detail::give(visible, one.numbers[7]), detail::checked(one.status);
    }
    // The share of the Sun that a satellite sees; the penumbra.
    geodarc_status sunlight(input x, input y, input z, input sun_x, input sun_y, input sun_z,
        input sun_radius, output lit) const {
        return detail::apply<7, 1>(geodarc_sunlight_columns, &body, flags, x, y, z, sun_x, sun_y,
            sun_z, sun_radius, lit);
    }
    template <class R, class SUN, detail::if_vectors<R, SUN> = 0>
    geodarc_status sunlight(const R &r, const SUN &sun, input sun_radius, output lit) const {
        return this->sunlight(input(r, 0), input(r, 1), input(r, 2), input(sun, 0), input(sun, 1),
            input(sun, 2), sun_radius, lit);
    }
    template <class Lit_, detail::when<detail::is_one<Lit_>> = 0>
    geodarc_status sunlight(double x, double y, double z, double sun_x, double sun_y, double sun_z,
        double sun_radius, Lit_ &&lit) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x, y, z, sun_x, sun_y, sun_z,
            sun_radius}};
        geodarc_sunlight_packed(&body, &one);
        return detail::give(lit, one.numbers[7]), detail::checked(one.status);
    }
    double sunlight(double x, double y, double z, double sun_x, double sun_y, double sun_z,
        double sun_radius) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x, y, z, sun_x, sun_y, sun_z,
            sun_radius}};
        geodarc_sunlight_packed(&body, &one);
        return detail::checked(one.status), one.numbers[7];
    }
    template <class R, class SUN, class Lit_, detail::when<detail::is_one_vector<R> &&
        detail::is_one_vector<SUN> && detail::is_one<Lit_>> = 0>
    geodarc_status sunlight(const R &r, const SUN &sun, double sun_radius, Lit_ &&lit) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r[0], r[1], r[2], sun[0], sun[1], sun[2],
            sun_radius}};
        geodarc_sunlight_packed(&body, &one);
        return detail::give(lit, one.numbers[7]), detail::checked(one.status);
    }
    template <class R, class SUN, detail::when<detail::is_one_vector<R> &&
        detail::is_one_vector<SUN>> = 0>
    double sunlight(const R &r, const SUN &sun, double sun_radius) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r[0], r[1], r[2], sun[0], sun[1], sun[2],
            sun_radius}};
        geodarc_sunlight_packed(&body, &one);
        return detail::checked(one.status), one.numbers[7];
    }
    // The place that a pixel sees, and the sensor's angles from there.
    geodarc_status geolocate(input x, input y, input z, input dx, input dy, input dz, input h,
        output lat, output lon, output range = unused, output zenith = unused,
        output azimuth = unused) const {
        return detail::apply<7, 5>(geodarc_geolocate_columns, &body, flags, x, y, z, dx, dy, dz, h,
            lat, lon, range, zenith, azimuth);
    }
    template <class R, class D, detail::if_vectors<R, D> = 0>
    geodarc_status geolocate(const R &r, const D &d, input h, output lat, output lon,
        output range = unused, output zenith = unused, output azimuth = unused) const {
        return this->geolocate(input(r, 0), input(r, 1), input(r, 2), input(d, 0), input(d, 1),
            input(d, 2), h, lat, lon, range, zenith, azimuth);
    }
    template <class Lat_, class Lon_, class Range_ = unused_t, class Zenith_ = unused_t,
        class Azimuth_ = unused_t, detail::when<detail::is_one<Lat_> && detail::is_one<Lon_> &&
        detail::is_one<Range_> && detail::is_one<Zenith_> && detail::is_one<Azimuth_>> = 0>
    geodarc_status geolocate(double x, double y, double z, double dx, double dy, double dz,
        double h, Lat_ &&lat, Lon_ &&lon, Range_ &&range = {}, Zenith_ &&zenith = {},
        Azimuth_ &&azimuth = {}) const {
        geodarc_element one{flags, detail::unwanted(azimuth, zenith, range), 0, {x, y, z, dx, dy,
            dz, h}};
        geodarc_geolocate_packed(&body, &one);
        return detail::give(lat, one.numbers[7]), detail::give(lon, one.numbers[8]),
            detail::give(range, one.numbers[9]), detail::give(zenith, one.numbers[10]),
            detail::give(azimuth, one.numbers[11]), detail::checked(one.status);
    }
    template <class R, class D, class Lat_, class Lon_, class Range_ = unused_t,
        class Zenith_ = unused_t, class Azimuth_ = unused_t, detail::when<detail::is_one_vector<R>
        && detail::is_one_vector<D> && detail::is_one<Lat_> && detail::is_one<Lon_> &&
        detail::is_one<Range_> && detail::is_one<Zenith_> && detail::is_one<Azimuth_>> = 0>
    geodarc_status geolocate(const R &r, const D &d, double h, Lat_ &&lat, Lon_ &&lon,
        Range_ &&range = {}, Zenith_ &&zenith = {}, Azimuth_ &&azimuth = {}) const {
        geodarc_element one{flags, detail::unwanted(azimuth, zenith, range), 0, {r[0], r[1], r[2],
            d[0], d[1], d[2], h}};
        geodarc_geolocate_packed(&body, &one);
        return detail::give(lat, one.numbers[7]), detail::give(lon, one.numbers[8]),
            detail::give(range, one.numbers[9]), detail::give(zenith, one.numbers[10]),
            detail::give(azimuth, one.numbers[11]), detail::checked(one.status);
    }
    // The edge of a satellite's coverage, or the limb.
    geodarc_status footprint(input x, input y, input z, input elevation, input azimuth, output lat,
        output lon, output range = unused) const {
        return detail::apply<5, 3>(geodarc_footprint_columns, &body, flags, x, y, z, elevation,
            azimuth, lat, lon, range);
    }
    template <class R, detail::if_vectors<R> = 0>
    geodarc_status footprint(const R &r, input elevation, input azimuth, output lat, output lon,
        output range = unused) const {
        return this->footprint(input(r, 0), input(r, 1), input(r, 2), elevation, azimuth, lat, lon,
            range);
    }
    template <class Lat_, class Lon_, class Range_ = unused_t, detail::when<detail::is_one<Lat_> &&
        detail::is_one<Lon_> && detail::is_one<Range_>> = 0>
    geodarc_status footprint(double x, double y, double z, double elevation, double azimuth,
        Lat_ &&lat, Lon_ &&lon, Range_ &&range = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x, y, z, elevation, azimuth}};
        geodarc_footprint_packed(&body, &one);
        return detail::give(lat, one.numbers[5]), detail::give(lon, one.numbers[6]),
            detail::give(range, one.numbers[7]), detail::checked(one.status);
    }
    template <class R, class Lat_, class Lon_, class Range_ = unused_t,
        detail::when<detail::is_one_vector<R> && detail::is_one<Lat_> && detail::is_one<Lon_> &&
        detail::is_one<Range_>> = 0>
    geodarc_status footprint(const R &r, double elevation, double azimuth, Lat_ &&lat, Lon_ &&lon,
        Range_ &&range = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r[0], r[1], r[2], elevation, azimuth}};
        geodarc_footprint_packed(&body, &one);
        return detail::give(lat, one.numbers[5]), detail::give(lon, one.numbers[6]),
            detail::give(range, one.numbers[7]), detail::checked(one.status);
    }
    // Where a ray reaches a height, even through the body.
    geodarc_status ray_intercept(input x, input y, input z, input dx, input dy, input dz, input h,
        output range, output lat = unused, output lon = unused) const {
        return detail::apply<7, 3>(geodarc_ray_intercept_columns, &body, flags, x, y, z, dx, dy, dz,
            h, range, lat, lon);
    }
    template <class R, class D, detail::if_vectors<R, D> = 0>
    geodarc_status ray_intercept(const R &r, const D &d, input h, output range, output lat = unused,
        output lon = unused) const {
        return this->ray_intercept(input(r, 0), input(r, 1), input(r, 2), input(d, 0), input(d, 1),
            input(d, 2), h, range, lat, lon);
    }
    template <class Range_, class Lat_ = unused_t, class Lon_ = unused_t,
        detail::when<detail::is_one<Range_> && detail::is_one<Lat_> && detail::is_one<Lon_>> = 0>
    geodarc_status ray_intercept(double x, double y, double z, double dx, double dy, double dz,
        double h, Range_ &&range, Lat_ &&lat = {}, Lon_ &&lon = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x, y, z, dx, dy, dz, h}};
        geodarc_ray_intercept_packed(&body, &one);
        return detail::give(range, one.numbers[7]), detail::give(lat, one.numbers[8]),
            detail::give(lon, one.numbers[9]), detail::checked(one.status);
    }
    template <class R, class D, class Range_, class Lat_ = unused_t, class Lon_ = unused_t,
        detail::when<detail::is_one_vector<R> && detail::is_one_vector<D> && detail::is_one<Range_>
        && detail::is_one<Lat_> && detail::is_one<Lon_>> = 0>
    geodarc_status ray_intercept(const R &r, const D &d, double h, Range_ &&range, Lat_ &&lat = {},
        Lon_ &&lon = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r[0], r[1], r[2], d[0], d[1], d[2], h}};
        geodarc_ray_intercept_packed(&body, &one);
        return detail::give(range, one.numbers[7]), detail::give(lat, one.numbers[8]),
            detail::give(lon, one.numbers[9]), detail::checked(one.status);
    }
    // The tangent height of a line of sight.
    geodarc_status lowest_point(input x1, input y1, input z1, input x2, input y2, input z2,
        output range = unused, output lat = unused, output lon = unused, output h = unused) const {
        return detail::apply<6, 4>(geodarc_lowest_point_columns, &body, flags, x1, y1, z1, x2, y2,
            z2, range, lat, lon, h);
    }
    template <class R1, class R2, detail::if_vectors<R1, R2> = 0>
    geodarc_status lowest_point(const R1 &r1, const R2 &r2, output range = unused,
        output lat = unused, output lon = unused, output h = unused) const {
        return this->lowest_point(input(r1, 0), input(r1, 1), input(r1, 2), input(r2, 0),
            input(r2, 1), input(r2, 2), range, lat, lon, h);
    }
    template <class Range_ = unused_t, class Lat_ = unused_t, class Lon_ = unused_t,
        class H_ = unused_t, detail::when<detail::is_one<Range_> && detail::is_one<Lat_> &&
        detail::is_one<Lon_> && detail::is_one<H_>> = 0>
    geodarc_status lowest_point(double x1, double y1, double z1, double x2, double y2, double z2,
        Range_ &&range = {}, Lat_ &&lat = {}, Lon_ &&lon = {}, H_ &&h = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x1, y1, z1, x2, y2, z2}};
        geodarc_lowest_point_packed(&body, &one);
        return detail::give(range, one.numbers[6]), detail::give(lat, one.numbers[7]),
            detail::give(lon, one.numbers[8]), detail::give(h, one.numbers[9]),
            detail::checked(one.status);
    }
    template <class R1, class R2, class Range_ = unused_t, class Lat_ = unused_t,
        class Lon_ = unused_t, class H_ = unused_t, detail::when<detail::is_one_vector<R1> &&
        detail::is_one_vector<R2> && detail::is_one<Range_> && detail::is_one<Lat_> &&
        detail::is_one<Lon_> && detail::is_one<H_>> = 0>
    geodarc_status lowest_point(const R1 &r1, const R2 &r2, Range_ &&range = {}, Lat_ &&lat = {},
        Lon_ &&lon = {}, H_ &&h = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r1[0], r1[1], r1[2], r2[0], r2[1],
            r2[2]}};
        geodarc_lowest_point_packed(&body, &one);
        return detail::give(range, one.numbers[6]), detail::give(lat, one.numbers[7]),
            detail::give(lon, one.numbers[8]), detail::give(h, one.numbers[9]),
            detail::checked(one.status);
    }
    // For one pair.
    bool visible(const std::array<double, 3> &r1, const std::array<double, 3> &r2, double h = 0) const {
        return detail::answer(geodarc_visible(body, flags, r1[0], r1[1], r1[2], r2[0], r2[1], r2[2], h));
    }
    template <class R1, class R2, std::enable_if_t<detail::is_vector<R1> && detail::is_vector<R2>, int> = 0>
    bool visible(const R1 &r1, const R2 &r2, double h = 0) const {
        return visible(detail::as_array(r1), detail::as_array(r2), h);
    }

    // From point i of the first list to point j of the second: s[i * n2 + j], or s(i, j) of a matrix.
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

    // A cone that misses gives NaN. A bad one throws.
    template <class R, class Axis, std::enable_if_t<detail::is_vector<R> && detail::is_vector<Axis>, int> = 0>
    void cone_footprint(const R &r, const Axis &axis, double half_angle, output lat, output lon) const {
        detail::require(apply<7, 2>(geodarc_cone_footprint_columns, input(r, 0), input(r, 1), input(r, 2), input(axis, 0),
                                    input(axis, 1), input(axis, 2), input(half_angle), lat, lon));
    }
    // For a ring, call it on earth.with(GEODARC_RINGS). A bad vertex throws.
    map to_map(input lat, input lon, double tolerance) const {
        size_t shape[] = {detail::common_size({lat, lon}), 0};
        int64_t vertices = 0, parts = 0;
        geodarc_status status = GEODARC_NO_ROOM;
        map drawn;
        for (shape[1] = 2 * shape[0] + 1000; status == GEODARC_NO_ROOM; shape[1] = static_cast<size_t>(vertices)) {
            drawn.lat.resize(shape[1]), drawn.lon.resize(shape[1]), drawn.starts.resize(shape[1] / 2 + 1);
            const geodarc_column columns[] = {lat.column, lon.column, input(tolerance).column, output(vertices).column,
                                              output(parts).column, output(drawn.starts).column,
                                              output(drawn.lat).column, output(drawn.lon).column};
            status = geodarc_to_map_columns(&body, flags, 2, shape, columns, columns + 3);
        }
        detail::require(status);
        drawn.lat.resize(shape[1]), drawn.lon.resize(shape[1]), drawn.starts.resize(static_cast<size_t>(parts) + 1);
        return drawn;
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

private:
    friend class index;

    template <size_t I, size_t O, class Function, class... Arguments>
    geodarc_status apply(Function function, const Arguments &...arguments) const {
        return detail::apply<I, O>(function, &body, flags, arguments...);
    }
    // A bad station refuses the whole call.
    void require_valid(station at) const {
        detail::require(geodarc_to_cartesian(body, flags, at.lat, at.lon, at.h).status);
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
        return all.in({GEODARC_UNUSED, true, shape[0] * shape[1], shape[0], true});
    }
};

// An ellipsoid with three semiaxes, and the flags of every call on it.
struct triaxial {
    geodarc_triaxial body;
    uint32_t flags = GEODARC_RADIANS;

    // Latitude, longitude and height to x, y, z.
    geodarc_status to_cartesian(input lat, input lon, input h, output x, output y, output z) const {
        return detail::apply<3, 3>(geodarc_triaxial_to_cartesian_columns, &body, flags, lat, lon, h,
            x, y, z);
    }
    template <class R, detail::if_vectors<R> = 0>
    geodarc_status to_cartesian(input lat, input lon, input h, R &&r) const {
        return this->to_cartesian(lat, lon, h, output(r, 0), output(r, 1), output(r, 2));
    }
    template <class X_, class Y_, class Z_, detail::when<detail::is_one<X_> && detail::is_one<Y_> &&
        detail::is_one<Z_>> = 0>
    geodarc_status to_cartesian(double lat, double lon, double h, X_ &&x, Y_ &&y, Z_ &&z) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat, lon, h}};
        geodarc_triaxial_to_cartesian_packed(&body, &one);
        return detail::give(x, one.numbers[3]), detail::give(y, one.numbers[4]),
            detail::give(z, one.numbers[5]), detail::checked(one.status);
    }
    template <class R_, detail::when<detail::is_one_vector<R_>> = 0>
    geodarc_status to_cartesian(double lat, double lon, double h, R_ &&r) const {
        geodarc_element one{flags, detail::unwanted(), 0, {lat, lon, h}};
        geodarc_triaxial_to_cartesian_packed(&body, &one);
        return detail::give(r[0], one.numbers[3]), detail::give(r[1], one.numbers[4]),
            detail::give(r[2], one.numbers[5]), detail::checked(one.status);
    }
    // x, y, z to latitude, longitude and height.
    geodarc_status to_geodetic(input x, input y, input z, output lat, output lon, output h) const {
        return detail::apply<3, 3>(geodarc_triaxial_to_geodetic_columns, &body, flags, x, y, z, lat,
            lon, h);
    }
    template <class R, detail::if_vectors<R> = 0>
    geodarc_status to_geodetic(const R &r, output lat, output lon, output h) const {
        return this->to_geodetic(input(r, 0), input(r, 1), input(r, 2), lat, lon, h);
    }
    template <class Lat_, class Lon_, class H_, detail::when<detail::is_one<Lat_> &&
        detail::is_one<Lon_> && detail::is_one<H_>> = 0>
    geodarc_status to_geodetic(double x, double y, double z, Lat_ &&lat, Lon_ &&lon, H_ &&h) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x, y, z}};
        geodarc_triaxial_to_geodetic_packed(&body, &one);
        return detail::give(lat, one.numbers[3]), detail::give(lon, one.numbers[4]),
            detail::give(h, one.numbers[5]), detail::checked(one.status);
    }
    template <class R, class Lat_, class Lon_, class H_, detail::when<detail::is_one_vector<R> &&
        detail::is_one<Lat_> && detail::is_one<Lon_> && detail::is_one<H_>> = 0>
    geodarc_status to_geodetic(const R &r, Lat_ &&lat, Lon_ &&lon, H_ &&h) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r[0], r[1], r[2]}};
        geodarc_triaxial_to_geodetic_packed(&body, &one);
        return detail::give(lat, one.numbers[3]), detail::give(lon, one.numbers[4]),
            detail::give(h, one.numbers[5]), detail::checked(one.status);
    }
    // Whether two points see each other; eclipses.
    geodarc_status visible(input x1, input y1, input z1, input x2, input y2, input z2, input h,
        output visible) const {
        return detail::apply<7, 1>(geodarc_triaxial_visible_columns, &body, flags, x1, y1, z1, x2,
            y2, z2, h, visible);
    }
    template <class R1, class R2, detail::if_vectors<R1, R2> = 0>
    geodarc_status visible(const R1 &r1, const R2 &r2, input h, output visible) const {
        return this->visible(input(r1, 0), input(r1, 1), input(r1, 2), input(r2, 0), input(r2, 1),
            input(r2, 2), h, visible);
    }
    template <class Visible_, detail::when<detail::is_one_code<Visible_>> = 0>
    geodarc_status visible(double x1, double y1, double z1, double x2, double y2, double z2,
        double h, Visible_ &&visible) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x1, y1, z1, x2, y2, z2, h}};
        geodarc_triaxial_visible_packed(&body, &one);
        return detail::give(visible, one.numbers[7]), detail::checked(one.status);
    }
    template <class R1, class R2, class Visible_, detail::when<detail::is_one_vector<R1> &&
        detail::is_one_vector<R2> && detail::is_one_code<Visible_>> = 0>
    geodarc_status visible(const R1 &r1, const R2 &r2, double h, Visible_ &&visible) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r1[0], r1[1], r1[2], r2[0], r2[1], r2[2],
            h}};
        geodarc_triaxial_visible_packed(&body, &one);
        return detail::give(visible, one.numbers[7]), detail::checked(one.status);
    }
    // The share of the Sun that a satellite sees; the penumbra.
    geodarc_status sunlight(input x, input y, input z, input sun_x, input sun_y, input sun_z,
        input sun_radius, output lit) const {
        return detail::apply<7, 1>(geodarc_triaxial_sunlight_columns, &body, flags, x, y, z, sun_x,
            sun_y, sun_z, sun_radius, lit);
    }
    template <class R, class SUN, detail::if_vectors<R, SUN> = 0>
    geodarc_status sunlight(const R &r, const SUN &sun, input sun_radius, output lit) const {
        return this->sunlight(input(r, 0), input(r, 1), input(r, 2), input(sun, 0), input(sun, 1),
            input(sun, 2), sun_radius, lit);
    }
    template <class Lit_, detail::when<detail::is_one<Lit_>> = 0>
    geodarc_status sunlight(double x, double y, double z, double sun_x, double sun_y, double sun_z,
        double sun_radius, Lit_ &&lit) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x, y, z, sun_x, sun_y, sun_z,
            sun_radius}};
        geodarc_triaxial_sunlight_packed(&body, &one);
        return detail::give(lit, one.numbers[7]), detail::checked(one.status);
    }
    double sunlight(double x, double y, double z, double sun_x, double sun_y, double sun_z,
        double sun_radius) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x, y, z, sun_x, sun_y, sun_z,
            sun_radius}};
        geodarc_triaxial_sunlight_packed(&body, &one);
        return detail::checked(one.status), one.numbers[7];
    }
    template <class R, class SUN, class Lit_, detail::when<detail::is_one_vector<R> &&
        detail::is_one_vector<SUN> && detail::is_one<Lit_>> = 0>
    geodarc_status sunlight(const R &r, const SUN &sun, double sun_radius, Lit_ &&lit) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r[0], r[1], r[2], sun[0], sun[1], sun[2],
            sun_radius}};
        geodarc_triaxial_sunlight_packed(&body, &one);
        return detail::give(lit, one.numbers[7]), detail::checked(one.status);
    }
    template <class R, class SUN, detail::when<detail::is_one_vector<R> &&
        detail::is_one_vector<SUN>> = 0>
    double sunlight(const R &r, const SUN &sun, double sun_radius) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r[0], r[1], r[2], sun[0], sun[1], sun[2],
            sun_radius}};
        geodarc_triaxial_sunlight_packed(&body, &one);
        return detail::checked(one.status), one.numbers[7];
    }
    // The place that a pixel sees, and the sensor's angles from there.
    geodarc_status geolocate(input x, input y, input z, input dx, input dy, input dz, input h,
        output lat, output lon, output range = unused, output zenith = unused,
        output azimuth = unused) const {
        return detail::apply<7, 5>(geodarc_triaxial_geolocate_columns, &body, flags, x, y, z, dx,
            dy, dz, h, lat, lon, range, zenith, azimuth);
    }
    template <class R, class D, detail::if_vectors<R, D> = 0>
    geodarc_status geolocate(const R &r, const D &d, input h, output lat, output lon,
        output range = unused, output zenith = unused, output azimuth = unused) const {
        return this->geolocate(input(r, 0), input(r, 1), input(r, 2), input(d, 0), input(d, 1),
            input(d, 2), h, lat, lon, range, zenith, azimuth);
    }
    template <class Lat_, class Lon_, class Range_ = unused_t, class Zenith_ = unused_t,
        class Azimuth_ = unused_t, detail::when<detail::is_one<Lat_> && detail::is_one<Lon_> &&
        detail::is_one<Range_> && detail::is_one<Zenith_> && detail::is_one<Azimuth_>> = 0>
    geodarc_status geolocate(double x, double y, double z, double dx, double dy, double dz,
        double h, Lat_ &&lat, Lon_ &&lon, Range_ &&range = {}, Zenith_ &&zenith = {},
        Azimuth_ &&azimuth = {}) const {
        geodarc_element one{flags, detail::unwanted(azimuth, zenith, range), 0, {x, y, z, dx, dy,
            dz, h}};
        geodarc_triaxial_geolocate_packed(&body, &one);
        return detail::give(lat, one.numbers[7]), detail::give(lon, one.numbers[8]),
            detail::give(range, one.numbers[9]), detail::give(zenith, one.numbers[10]),
            detail::give(azimuth, one.numbers[11]), detail::checked(one.status);
    }
    template <class R, class D, class Lat_, class Lon_, class Range_ = unused_t,
        class Zenith_ = unused_t, class Azimuth_ = unused_t, detail::when<detail::is_one_vector<R>
        && detail::is_one_vector<D> && detail::is_one<Lat_> && detail::is_one<Lon_> &&
        detail::is_one<Range_> && detail::is_one<Zenith_> && detail::is_one<Azimuth_>> = 0>
    geodarc_status geolocate(const R &r, const D &d, double h, Lat_ &&lat, Lon_ &&lon,
        Range_ &&range = {}, Zenith_ &&zenith = {}, Azimuth_ &&azimuth = {}) const {
        geodarc_element one{flags, detail::unwanted(azimuth, zenith, range), 0, {r[0], r[1], r[2],
            d[0], d[1], d[2], h}};
        geodarc_triaxial_geolocate_packed(&body, &one);
        return detail::give(lat, one.numbers[7]), detail::give(lon, one.numbers[8]),
            detail::give(range, one.numbers[9]), detail::give(zenith, one.numbers[10]),
            detail::give(azimuth, one.numbers[11]), detail::checked(one.status);
    }
    // Where a ray reaches a height, even through the body.
    geodarc_status ray_intercept(input x, input y, input z, input dx, input dy, input dz, input h,
        output range, output lat = unused, output lon = unused) const {
        return detail::apply<7, 3>(geodarc_triaxial_ray_intercept_columns, &body, flags, x, y, z,
            dx, dy, dz, h, range, lat, lon);
    }
    template <class R, class D, detail::if_vectors<R, D> = 0>
    geodarc_status ray_intercept(const R &r, const D &d, input h, output range, output lat = unused,
        output lon = unused) const {
        return this->ray_intercept(input(r, 0), input(r, 1), input(r, 2), input(d, 0), input(d, 1),
            input(d, 2), h, range, lat, lon);
    }
    template <class Range_, class Lat_ = unused_t, class Lon_ = unused_t,
        detail::when<detail::is_one<Range_> && detail::is_one<Lat_> && detail::is_one<Lon_>> = 0>
    geodarc_status ray_intercept(double x, double y, double z, double dx, double dy, double dz,
        double h, Range_ &&range, Lat_ &&lat = {}, Lon_ &&lon = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x, y, z, dx, dy, dz, h}};
        geodarc_triaxial_ray_intercept_packed(&body, &one);
        return detail::give(range, one.numbers[7]), detail::give(lat, one.numbers[8]),
            detail::give(lon, one.numbers[9]), detail::checked(one.status);
    }
    template <class R, class D, class Range_, class Lat_ = unused_t, class Lon_ = unused_t,
        detail::when<detail::is_one_vector<R> && detail::is_one_vector<D> && detail::is_one<Range_>
        && detail::is_one<Lat_> && detail::is_one<Lon_>> = 0>
    geodarc_status ray_intercept(const R &r, const D &d, double h, Range_ &&range, Lat_ &&lat = {},
        Lon_ &&lon = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r[0], r[1], r[2], d[0], d[1], d[2], h}};
        geodarc_triaxial_ray_intercept_packed(&body, &one);
        return detail::give(range, one.numbers[7]), detail::give(lat, one.numbers[8]),
            detail::give(lon, one.numbers[9]), detail::checked(one.status);
    }
    // The tangent height of a line of sight.
    geodarc_status lowest_point(input x1, input y1, input z1, input x2, input y2, input z2,
        output range = unused, output lat = unused, output lon = unused, output h = unused) const {
        return detail::apply<6, 4>(geodarc_triaxial_lowest_point_columns, &body, flags, x1, y1, z1,
            x2, y2, z2, range, lat, lon, h);
    }
    template <class R1, class R2, detail::if_vectors<R1, R2> = 0>
    geodarc_status lowest_point(const R1 &r1, const R2 &r2, output range = unused,
        output lat = unused, output lon = unused, output h = unused) const {
        return this->lowest_point(input(r1, 0), input(r1, 1), input(r1, 2), input(r2, 0),
            input(r2, 1), input(r2, 2), range, lat, lon, h);
    }
    template <class Range_ = unused_t, class Lat_ = unused_t, class Lon_ = unused_t,
        class H_ = unused_t, detail::when<detail::is_one<Range_> && detail::is_one<Lat_> &&
        detail::is_one<Lon_> && detail::is_one<H_>> = 0>
    geodarc_status lowest_point(double x1, double y1, double z1, double x2, double y2, double z2,
        Range_ &&range = {}, Lat_ &&lat = {}, Lon_ &&lon = {}, H_ &&h = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x1, y1, z1, x2, y2, z2}};
        geodarc_triaxial_lowest_point_packed(&body, &one);
        return detail::give(range, one.numbers[6]), detail::give(lat, one.numbers[7]),
            detail::give(lon, one.numbers[8]), detail::give(h, one.numbers[9]),
            detail::checked(one.status);
    }
    template <class R1, class R2, class Range_ = unused_t, class Lat_ = unused_t,
        class Lon_ = unused_t, class H_ = unused_t, detail::when<detail::is_one_vector<R1> &&
        detail::is_one_vector<R2> && detail::is_one<Range_> && detail::is_one<Lat_> &&
        detail::is_one<Lon_> && detail::is_one<H_>> = 0>
    geodarc_status lowest_point(const R1 &r1, const R2 &r2, Range_ &&range = {}, Lat_ &&lat = {},
        Lon_ &&lon = {}, H_ &&h = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r1[0], r1[1], r1[2], r2[0], r2[1],
            r2[2]}};
        geodarc_triaxial_lowest_point_packed(&body, &one);
        return detail::give(range, one.numbers[6]), detail::give(lat, one.numbers[7]),
            detail::give(lon, one.numbers[8]), detail::give(h, one.numbers[9]),
            detail::checked(one.status);
    }
    // For one pair.
    bool visible(const std::array<double, 3> &r1, const std::array<double, 3> &r2, double h = 0) const {
        return detail::answer(geodarc_triaxial_visible(body, flags, r1[0], r1[1], r1[2], r2[0], r2[1], r2[2], h));
    }
    template <class R1, class R2, std::enable_if_t<detail::is_vector<R1> && detail::is_vector<R2>, int> = 0>
    bool visible(const R1 &r1, const R2 &r2, double h = 0) const {
        return visible(detail::as_array(r1), detail::as_array(r2), h);
    }
};

// A station with its axes, and the flags of every call on it. A bad one throws.
struct site {
    geodarc_station body;
    uint32_t flags;

    site(const solver &on, station at) : body(), flags(on.flags) {
        detail::require(geodarc_station_build(on.body, flags, at.lat, at.lon, at.h, &body));
    }

    // Look angles and range from a built station.
    geodarc_status look(input x, input y, input z, output azimuth = unused,
        output elevation = unused, output range = unused) const {
        return detail::apply<3, 3>(geodarc_station_look_columns, &body, flags, x, y, z, azimuth,
            elevation, range);
    }
    template <class R, detail::if_vectors<R> = 0>
    geodarc_status look(const R &r, output azimuth = unused, output elevation = unused,
        output range = unused) const {
        return this->look(input(r, 0), input(r, 1), input(r, 2), azimuth, elevation, range);
    }
    template <class Azimuth_ = unused_t, class Elevation_ = unused_t, class Range_ = unused_t,
        detail::when<detail::is_one<Azimuth_> && detail::is_one<Elevation_> &&
        detail::is_one<Range_>> = 0>
    geodarc_status look(double x, double y, double z, Azimuth_ &&azimuth = {},
        Elevation_ &&elevation = {}, Range_ &&range = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x, y, z}};
        geodarc_station_look_packed(&body, &one);
        return detail::give(azimuth, one.numbers[3]), detail::give(elevation, one.numbers[4]),
            detail::give(range, one.numbers[5]), detail::checked(one.status);
    }
    template <class R, class Azimuth_ = unused_t, class Elevation_ = unused_t,
        class Range_ = unused_t, detail::when<detail::is_one_vector<R> && detail::is_one<Azimuth_>
        && detail::is_one<Elevation_> && detail::is_one<Range_>> = 0>
    geodarc_status look(const R &r, Azimuth_ &&azimuth = {}, Elevation_ &&elevation = {},
        Range_ &&range = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r[0], r[1], r[2]}};
        geodarc_station_look_packed(&body, &one);
        return detail::give(azimuth, one.numbers[3]), detail::give(elevation, one.numbers[4]),
            detail::give(range, one.numbers[5]), detail::checked(one.status);
    }
    // Look angles and range, with their rates.
    geodarc_status look_rates(input x, input y, input z, input vx, input vy, input vz,
        output azimuth = unused, output elevation = unused, output range = unused,
        output azimuth_rate = unused, output elevation_rate = unused, output range_rate = unused)
        const {
        return detail::apply<6, 6>(geodarc_station_look_rates_columns, &body, flags, x, y, z, vx,
            vy, vz, azimuth, elevation, range, azimuth_rate, elevation_rate, range_rate);
    }
    template <class R, class V, detail::if_vectors<R, V> = 0>
    geodarc_status look_rates(const R &r, const V &v, output azimuth = unused,
        output elevation = unused, output range = unused, output azimuth_rate = unused,
        output elevation_rate = unused, output range_rate = unused) const {
        return this->look_rates(input(r, 0), input(r, 1), input(r, 2), input(v, 0), input(v, 1),
            input(v, 2), azimuth, elevation, range, azimuth_rate, elevation_rate, range_rate);
    }
    template <class Azimuth_ = unused_t, class Elevation_ = unused_t, class Range_ = unused_t,
        class Azimuth_Rate_ = unused_t, class Elevation_Rate_ = unused_t,
        class Range_Rate_ = unused_t, detail::when<detail::is_one<Azimuth_> &&
        detail::is_one<Elevation_> && detail::is_one<Range_> && detail::is_one<Azimuth_Rate_> &&
        detail::is_one<Elevation_Rate_> && detail::is_one<Range_Rate_>> = 0>
    geodarc_status look_rates(double x, double y, double z, double vx, double vy, double vz,
        Azimuth_ &&azimuth = {}, Elevation_ &&elevation = {}, Range_ &&range = {},
        Azimuth_Rate_ &&azimuth_rate = {}, Elevation_Rate_ &&elevation_rate = {},
        Range_Rate_ &&range_rate = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {x, y, z, vx, vy, vz}};
        geodarc_station_look_rates_packed(&body, &one);
        return detail::give(azimuth, one.numbers[6]), detail::give(elevation, one.numbers[7]),
            detail::give(range, one.numbers[8]), detail::give(azimuth_rate, one.numbers[9]),
            detail::give(elevation_rate, one.numbers[10]),
            detail::give(range_rate, one.numbers[11]), detail::checked(one.status);
    }
    template <class R, class V, class Azimuth_ = unused_t, class Elevation_ = unused_t,
        class Range_ = unused_t, class Azimuth_Rate_ = unused_t, class Elevation_Rate_ = unused_t,
        class Range_Rate_ = unused_t, detail::when<detail::is_one_vector<R> &&
        detail::is_one_vector<V> && detail::is_one<Azimuth_> && detail::is_one<Elevation_> &&
        detail::is_one<Range_> && detail::is_one<Azimuth_Rate_> && detail::is_one<Elevation_Rate_>
        && detail::is_one<Range_Rate_>> = 0>
    geodarc_status look_rates(const R &r, const V &v, Azimuth_ &&azimuth = {},
        Elevation_ &&elevation = {}, Range_ &&range = {}, Azimuth_Rate_ &&azimuth_rate = {},
        Elevation_Rate_ &&elevation_rate = {}, Range_Rate_ &&range_rate = {}) const {
        geodarc_element one{flags, detail::unwanted(), 0, {r[0], r[1], r[2], v[0], v[1], v[2]}};
        geodarc_station_look_rates_packed(&body, &one);
        return detail::give(azimuth, one.numbers[6]), detail::give(elevation, one.numbers[7]),
            detail::give(range, one.numbers[8]), detail::give(azimuth_rate, one.numbers[9]),
            detail::give(elevation_rate, one.numbers[10]),
            detail::give(range_rate, one.numbers[11]), detail::checked(one.status);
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

    // The outputs have k places for each query. A matrix has a row for each.
    geodarc_status nearest(input lat, input lon, size_t k, output which, output s = unused,
                           double radius = HUGE_VAL) const {
        const size_t shape[] = {k, detail::common_size({lat, lon})};
        const geodarc_column columns[] = {lat.column, lon.column, input(radius).column,
                                          solver::in_rows(which, shape), solver::in_rows(s, shape)};
        return detail::checked(geodarc_index_nearest_columns(get(), flags_, 2, shape, columns, columns + 3));
    }
    neighbors within(input lat, input lon, double radius, bool sorted = false) const {
        return within(lat, lon, input(radius), sorted);
    }
    // With a radius for each query. A bad one finds no points, and sets the status.
    neighbors within(input lat, input lon, input radius, bool sorted = false) const {
        size_t shape[] = {0, detail::common_size({lat, lon, radius})};
        neighbors found;
        found.starts.resize(shape[1] + 1);
        // The first pass only counts. Its one place says that distances are compared as doubles.
        for (shape[0] = 1;; shape[0] = static_cast<size_t>(found.starts.back())) {
            found.which.resize(shape[0]), found.s.resize(shape[0]);
            const geodarc_column columns[] = {lat.column, lon.column, radius.column, output(found.starts).column,
                                              output(found.which).column, output(found.s).column};
            found.status = geodarc_index_within_columns(get(), flags_ | (sorted ? GEODARC_SORTED : 0u), 2, shape,
                                                        columns, columns + 3);
            if (found.status != GEODARC_NO_ROOM) break;
        }
        if (found.status != GEODARC_BAD_REACH || !radius.has_size) detail::checked(found.status);
        found.which.resize(static_cast<size_t>(found.starts.back())), found.s.resize(found.which.size());
        return found;
    }

private:
    detail::owner<geodarc_index, geodarc_index_free> handle_;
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
    detail::owner<geodarc_outline, geodarc_outline_free> handle_;
    uint32_t flags_;
};

// Owns a geodarc_regions. It can be moved, and any number of threads may search it.
class regions {
public:
    // Give earth.with(GEODARC_STRAIGHT_EDGES) or earth.with(GEODARC_GEODESIC_EDGES). A bad vertex throws.
    regions(const solver &on, starts rings, input lat, input lon) : flags_(on.flags) {
        build(on, rings, lat, lon, GEODARC_UNUSED);
    }
    // Ring i belongs to the region number[i].
    regions(const solver &on, starts rings, input lat, input lon, const numbers &number) : flags_(on.flags) {
        if (number.exact.size() + 1 != rings.size) throw error(GEODARC_BAD_SHAPE);
        build(on, rings, lat, lon, input(number.exact).column);
    }
    const geodarc_regions *get() const { return handle_.get(); }

    geodarc_status locate(input lat, input lon, output which) const {
        return detail::apply<2, 1>(geodarc_regions_locate_columns, get(), flags_, lat, lon, which);
    }

private:
    void build(const solver &on, const starts &rings, const input &lat, const input &lon, geodarc_column number) {
        const size_t shape[] = {detail::common_size({lat, lon}), rings.size - 1};
        const geodarc_column columns[] = {lat.column, lon.column, rings.column, number};
        geodarc_regions *made;
        detail::require(geodarc_regions_new_columns(&on.body, flags_, 2, shape, columns, &made));
        handle_.reset(made);
    }
    detail::owner<geodarc_regions, geodarc_regions_free> handle_;
    uint32_t flags_;
};

} // namespace geodarc

#endif
