// Finds when a satellite in a circular orbit is above a station's horizon, for one day.
#include <algorithm>
#include <cstdio>
#include <geodarc.hpp>

int main() {
    const geodarc::solver earth{GEODARC_WGS84, GEODARC_DEGREES};
    const geodarc::station delft{52.0, 4.37, 50};
    const double radius = earth.body.a + 420e3, inclination = 0.9013; // as the space station
    const double motion = std::sqrt(3.986004418e14 / std::pow(radius, 3)), spin = 7.292115e-5;

    // A position for each second, in axes that turn with the Earth.
    std::vector<double> x(86400), y(x), z(x), azimuth(x), elevation(x);
    for (size_t i = 0; i < x.size(); i++) {
        const double t = static_cast<double>(i), ahead = radius * std::sin(motion * t);
        const double p = radius * std::cos(motion * t), q = ahead * std::cos(inclination);
        x[i] = p * std::cos(spin * t) + q * std::sin(spin * t);
        y[i] = q * std::cos(spin * t) - p * std::sin(spin * t);
        z[i] = ahead * std::sin(inclination);
    }
    earth.to_aer(delft, x, y, z, azimuth, elevation, geodarc::unused);

    const auto is_up = [](double angle) { return angle > 0; };
    const auto start = elevation.begin(), end = elevation.end();
    for (auto rise = start, set = start; (rise = std::find_if(set, end, is_up)) != end;) {
        set = std::find_if_not(rise, end, is_up);
        const int second = static_cast<int>(rise - start);
        std::printf("Rises at %02d:%02d:%02d in azimuth %3.0f, for %3d s, up to %2.0f degrees\n", second / 3600,
                    second / 60 % 60, second % 60, azimuth[static_cast<size_t>(second)],
                    static_cast<int>(set - rise), *std::max_element(rise, set));
    }
}
