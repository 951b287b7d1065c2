/*
 * The interface of PROJ's geodesic.h, served by geodarc. Link -lgeodarc_geod.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Angles are degrees, and lengths are in the unit of a. Azimuths and longitudes come back in
 * [-180, 180], and azi2 is the onward azimuth. Any output may be NULL. A latitude beyond a pole, a
 * flattening beyond 0.2 in size, or a distance over a million radii gives NaN.
 *
 *   s12, a12   the length, and the arc on the auxiliary sphere
 *   m12        the reduced length
 *   M12, M21   the geodesic scales
 *   S12        the area between the line and the equator
 *
 * Every function is thread-safe, allocates nothing, and leaves the floating-point environment as it was.
 */
#ifndef GEODESIC_H
#define GEODESIC_H 1

/* The version of the interface that this matches. */
#define GEODESIC_VERSION_MAJOR 2
#define GEODESIC_VERSION_MINOR 0
#define GEODESIC_VERSION_PATCH 0
#define GEODESIC_VERSION_NUM(a, b, c) ((a) * 1000000 + (b) * 100 + (c))
#define GEODESIC_VERSION                                                                           \
    GEODESIC_VERSION_NUM(GEODESIC_VERSION_MAJOR, GEODESIC_VERSION_MINOR, GEODESIC_VERSION_PATCH)

#ifdef __cplusplus
extern "C" {
#endif

/* The structs have PROJ's sizes, and its documented members at the same offsets. */

struct geod_geodesic {
    double a, f;
    double reserved[49];
};

struct geod_geodesicline {
    double lat1, lon1, azi1, a, f;
    double salp1, calp1; /* the sine and cosine of azi1 */
    double a13, s13;     /* to a third point on the line, or NaN */
    double reserved[54];
    unsigned caps;
};

struct geod_polygon {
    double lat, lon; /* the last vertex */
    double sums[6];
    int polyline, turns;
    unsigned num; /* the vertices so far */
};

/* What a line can give. It leaves other outputs untouched. 0 means position and azimuth by distance. */
enum geod_mask {
    GEOD_NONE = 0,
    GEOD_LATITUDE = 0x0080,
    GEOD_LONGITUDE = 0x0108,
    GEOD_AZIMUTH = 0x0200,
    GEOD_DISTANCE = 0x0401,
    GEOD_DISTANCE_IN = 0x0803,
    GEOD_REDUCEDLENGTH = 0x1005,
    GEOD_GEODESICSCALE = 0x2005,
    GEOD_AREA = 0x4010,
    GEOD_ALL = 0x7f9f
};

enum geod_flags {
    GEOD_NOFLAGS = 0,
    GEOD_ARCMODE = 1,         /* s12_a12 is an arc */
    GEOD_LONG_UNROLL = 0x8000 /* lon2 runs on from lon1, without wrapping */
};

void geod_init(struct geod_geodesic *g, double a, double f);

/* The two problems. The general forms return a12. */

void geod_direct(const struct geod_geodesic *g, double lat1, double lon1, double azi1, double s12,
                 double *lat2, double *lon2, double *azi2);
double geod_gendirect(const struct geod_geodesic *g, double lat1, double lon1, double azi1,
                      unsigned flags, double s12_a12, double *lat2, double *lon2, double *azi2,
                      double *s12, double *m12, double *M12, double *M21, double *S12);
void geod_inverse(const struct geod_geodesic *g, double lat1, double lon1, double lat2, double lon2,
                  double *s12, double *azi1, double *azi2);
double geod_geninverse(const struct geod_geodesic *g, double lat1, double lon1, double lat2,
                       double lon2, double *s12, double *azi1, double *azi2, double *m12,
                       double *M12, double *M21, double *S12);

/* Lines. All but geod_lineinit set the third point too. */

void geod_lineinit(struct geod_geodesicline *l, const struct geod_geodesic *g, double lat1,
                   double lon1, double azi1, unsigned caps);
void geod_directline(struct geod_geodesicline *l, const struct geod_geodesic *g, double lat1,
                     double lon1, double azi1, double s12, unsigned caps);
void geod_gendirectline(struct geod_geodesicline *l, const struct geod_geodesic *g, double lat1,
                        double lon1, double azi1, unsigned flags, double s12_a12, unsigned caps);
void geod_inverseline(struct geod_geodesicline *l, const struct geod_geodesic *g, double lat1,
                      double lon1, double lat2, double lon2, unsigned caps);
void geod_setdistance(struct geod_geodesicline *l, double s13);
void geod_gensetdistance(struct geod_geodesicline *l, unsigned flags, double s13_a13);

/* Points of a line. The general form returns a12, or NaN if the line cannot take a distance. */

void geod_position(const struct geod_geodesicline *l, double s12, double *lat2, double *lon2,
                   double *azi2);
double geod_genposition(const struct geod_geodesicline *l, unsigned flags, double s12_a12,
                        double *lat2, double *lon2, double *azi2, double *s12, double *m12,
                        double *M12, double *M21, double *S12);

/* Polygons, and polylines, which have no area. An edge needs a vertex before it. */

void geod_polygon_init(struct geod_polygon *p, int polyline);
void geod_polygon_clear(struct geod_polygon *p);
void geod_polygon_addpoint(const struct geod_geodesic *g, struct geod_polygon *p, double lat,
                           double lon);
void geod_polygon_addedge(const struct geod_geodesic *g, struct geod_polygon *p, double azi,
                          double s);

/* These return the number of vertices, and leave p as it is. The area is positive counter-clockwise,
 * or with reverse clockwise. A ring that runs the other way is negative with sign, and otherwise
 * encloses the rest of the body. The tests measure p as if it had one more vertex or edge. */

unsigned geod_polygon_compute(const struct geod_geodesic *g, const struct geod_polygon *p,
                              int reverse, int sign, double *area, double *perimeter);
unsigned geod_polygon_testpoint(const struct geod_geodesic *g, const struct geod_polygon *p,
                                double lat, double lon, int reverse, int sign, double *area,
                                double *perimeter);
unsigned geod_polygon_testedge(const struct geod_geodesic *g, const struct geod_polygon *p,
                               double azi, double s, int reverse, int sign, double *area,
                               double *perimeter);

/* The signed area and the perimeter of a whole ring, many times faster than by its vertices. */
void geod_polygonarea(const struct geod_geodesic *g, double lats[], double lons[], int n,
                      double *area, double *perimeter);

#ifdef __cplusplus
}
#endif

#endif
