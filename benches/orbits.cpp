// What an orbit code calls: one conversion at a time, and rays and rates. Angles are radians.
#include <erfa.h>
#include <geodarc.h>

#include <cmath>

#include "job.h"

#define EACH for (size_t i = 0; i < j.n; i++)
#define ONE(name) extern "C" void name(const Job &j)

ONE(single_geodetic) {
    EACH {
        const auto at = geodarc_to_geodetic(j.e, 0, j.w[i], j.x[i], j.y[i]);
        j.p[i] = at.lat, j.q[i] = at.lon, j.r[i] = at.h;
    }
}
ONE(single_cartesian) {
    EACH {
        const auto at = geodarc_to_cartesian(j.e, 0, j.w[i], j.x[i], j.y[i]);
        j.p[i] = at.x, j.q[i] = at.y, j.r[i] = at.z;
    }
}
ONE(erfa_geodetic) {
    EACH {
        double at[] = {j.w[i], j.x[i], j.y[i]};
        eraGc2gde(j.e.a, j.e.f, at, j.q + i, j.p + i, j.r + i);
    }
}
ONE(erfa_cartesian) {
    EACH {
        double at[3];
        eraGd2gce(j.e.a, j.e.f, j.x[i], j.w[i], j.y[i], at);
        j.p[i] = at[0], j.q[i] = at[1], j.r[i] = at[2];
    }
}

// The closed form that the toolkit's `heikkinen` evaluates.
ONE(formula_heikkinen) {
    const double a = j.e.a, b = a - a * j.e.f, e2 = j.e.f * (2 - j.e.f);
    EACH {
        const double z = j.y[i], r2 = j.w[i] * j.w[i] + j.x[i] * j.x[i], r = std::sqrt(r2), tall = (1 - e2) * z * z;
        const double f = 54 * b * b * z * z, g = r2 + tall - e2 * e2 * a * a, c = e2 * e2 * f * r2 / (g * g * g);
        const double s = std::pow(1 + c + std::sqrt(c * c + 2 * c), 1.0 / 3), sum = (s + 1 / s + 1) * g;
        const double p = f / (3 * sum * sum), q = std::sqrt(1 + 2 * e2 * e2 * p);
        const double foot = std::sqrt(a * a / 2 * (1 + 1 / q) - p * tall / (q * (1 + q)) - p * r2 / 2) - p * e2 * r / (1 + q);
        const double out = r - e2 * foot, shrink = b * b / (a * std::sqrt(out * out + tall));
        j.p[i] = std::atan2(z + e2 / (1 - e2) * shrink * z, r), j.q[i] = std::atan2(j.x[i], j.w[i]);
        j.r[i] = std::sqrt(out * out + z * z) * (1 - shrink);
    }
}

// SPICE's routines, which the benchmark finds in spiceypy's library.
struct Spice {
    void (*surfpt)(const double *, const double *, double, double, double, double *, int *);
    void (*npedln)(double, double, double, const double *, const double *, double *, double *);
    void (*recgeo)(const double *, double, double, double *, double *, double *);
    void (*dgeodr)(double, double, double, double, double, double (*)[3]);
};

// Each of n rows has a position and a vector, and gets three results.
#define ROWS(name) extern "C" void name(const Spice &spice, geodarc_ellipsoid e, size_t n, const double (*in)[6], double (*out)[3])

ROWS(spice_ray_intercept) {
    for (size_t i = 0; i < n; i++) {
        double spot[3], h;
        int found;
        spice.surfpt(in[i], in[i] + 3, e.a, e.a, e.a - e.a * e.f, spot, &found);
        if (found) spice.recgeo(spot, e.a, e.f, out[i] + 2, out[i] + 1, &h);
    }
}
ROWS(spice_lowest_point) {
    for (size_t i = 0; i < n; i++) {
        const double way[] = {in[i][3] - in[i][0], in[i][4] - in[i][1], in[i][5] - in[i][2]};
        double spot[3], h;
        spice.npedln(e.a, e.a, e.a - e.a * e.f, in[i], way, spot, out[i]);
        spice.recgeo(spot, e.a, e.f, out[i] + 2, out[i] + 1, &h);
    }
}
ROWS(spice_geodetic_rates) {
    for (size_t i = 0; i < n; i++) {
        double slopes[3][3];
        spice.dgeodr(in[i][0], in[i][1], in[i][2], e.a, e.f, slopes);
        for (int k = 0; k < 3; k++) out[i][k] = slopes[k][0] * in[i][3] + slopes[k][1] * in[i][4] + slopes[k][2] * in[i][5];
    }
}
