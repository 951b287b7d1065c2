// The header serves C++, and its types are plain data.
#include <geodarc.h>

#include <cmath>
#include <type_traits>
#include <vector>

static_assert(std::is_trivial<geodarc_ellipsoid>::value, "no initialisation is needed");
static_assert(sizeof(geodarc_inverse_result) == 32 && sizeof(geodarc_status) == 4, "fixed layouts");

int main() {
    const std::vector<double> lat1{29.97}, lon1{-95.35}, lat2{40.77}, lon2{-73.98};
    std::vector<double> s(lat1.size());
    const auto status = geodarc_geodesic_inverse_array(
        {6378137, 1 / 298.257223563}, GEODARC_DEGREES | GEODARC_PARALLEL, s.size(), lat1.data(),
        lon1.data(), lat2.data(), lon2.data(), s.data(), nullptr, nullptr);
    return status == GEODARC_OK && std::lround(s[0]) == 2272497 ? 0 : 1;
}
