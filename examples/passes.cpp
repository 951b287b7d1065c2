// Finds when a satellite in a circular orbit is above a station's horizon, for one day, and the
// Doppler shift of its radio as it rises.
#include <algorithm>
#include <cstdio>
#include <geodarc.hpp>

int main() {
    const geodarc::solver earth{GEODARC_WGS84, GEODARC_DEGREES};
    const geodarc::station delft{52.0, 4.37, 50};
    const double radius = earth.body.a + 420e3, inclination = 0.9013; // as the space station
    const double motion = std::sqrt(3.986004418e14 / std::pow(radius, 3)), spin = 7.292115e-5;
    const double kilohertz = 145800, light = 299792458;

    // A position and a velocity for each second, in axes that turn with the Earth.
    std::vector<double> x(86400), y(x), z(x), vx(x), vy(x), vz(x), azimuth(x), elevation(x), range_rate(x);
    for (size_t i = 0; i < x.size(); i++) {
        const double t = static_cast<double>(i), cos = std::cos(spin * t), sin = std::sin(spin * t);
        // The point so far along the orbit's line of nodes, and so far across it.
        const auto place = [&](double along, double across, double &px, double &py, double &pz) {
            px = along * cos + across * std::cos(inclination) * sin;
            py = across * std::cos(inclination) * cos - along * sin;
            pz = across * std::sin(inclination);
        };
        const double along = radius * std::cos(motion * t), across = radius * std::sin(motion * t);
        place(along, across, x[i], y[i], z[i]);
        place(-motion * across, motion * along, vx[i], vy[i], vz[i]);
        // The axes' own motion is taken off here, once. The station is at rest in them.
        vx[i] += spin * y[i], vy[i] -= spin * x[i];
    }
    earth.to_aer(delft, x, y, z, azimuth, elevation, geodarc::unused);
    earth.aer_rates(delft, x, y, z, vx, vy, vz, geodarc::unused, geodarc::unused, range_rate);

    const auto is_up = [](double angle) { return angle > 0; };
    const auto start = elevation.begin(), end = elevation.end();
    for (auto rise = start, set = start; (rise = std::find_if(set, end, is_up)) != end;) {
        set = std::find_if_not(rise, end, is_up);
        const auto at = static_cast<size_t>(rise - start);
        std::printf("Rises at %02zu:%02zu:%02zu in azimuth %3.0f at %+.2f kHz, for %3d s, up to %2.0f degrees\n",
                    at / 3600, at / 60 % 60, at % 60, azimuth[at], -kilohertz * range_rate[at] / light,
                    static_cast<int>(set - rise), *std::max_element(rise, set));
    }
}
