// The manual's C++.
#undef NDEBUG
#include <cassert>
#include <geodarc.hpp>

// manual: cpp Beside GeographicLib's other classes

int main() {
    const std::vector<float> lat{52, -52, 90, 52.5f}, lon{4.25f, -175.75f, 0, 364.25f};
    const std::array<double, 3> sun{-1.496e8, 0, 0};
    std::vector<double> s(4), faz(4);
    // manual: cpp Your own arrays
    assert(s[0] == 0 && std::fabs(s[1] - 20003931.4586) < 1e-3 && faz[2] == 0);
    assert(near.which.size() == 2 && near.which[0] + near.which[1] == 3);
    assert(elevation == 90 && lit == 0);
    assert(std::fabs(metres(29.97, -95.35, 40.77, -73.98) - 2272497) < 1);
}
