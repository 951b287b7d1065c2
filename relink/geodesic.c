/* libgeodarc_geod: the structs, masks and optional outputs of geodesic.h. It does no arithmetic, so it
 * raises no floating-point flag. The conventions are in src/geod. */
#include <geodarc/geodesic.h>
#include <math.h>
#include <stddef.h>

/* From src/ffi/geod.rs. */
enum { ENDS, MEASURES, AREA };
void geodarc_geod_inverse(double a, double f, double lat1, double lon1, double lat2, double lon2,
                          int detail, double found[8]);
void geodarc_geod_direct(double a, double f, double lat1, double lon1, double azi1, double s,
                         int mode, int detail, double found[9]);
void geodarc_geod_aim(double lat1, double azi1, double found[4]);
void geodarc_geod_extend(double a, double f, struct geod_polygon *, int is_edge, double, double);
void geodarc_geod_close(double a, double f, const struct geod_polygon *, int reverse, int sign,
                        double found[2]);
void geodarc_geod_area(double a, double f, int n, const double *lat, const double *lon,
                       double found[2]);

/* The masks share their low bits, so only the high ones tell them apart. */
static int can(unsigned caps, unsigned mask) { return (caps & mask & 0x7f80) != 0; }

static void give(double *output, double value) {
    if (output) *output = value;
}

void geod_init(struct geod_geodesic *g, double a, double f) { g->a = a, g->f = f; }

void geod_direct(const struct geod_geodesic *g, double lat1, double lon1, double azi1, double s12,
                 double *lat2, double *lon2, double *azi2) {
    double found[9];
    geodarc_geod_direct(g->a, g->f, lat1, lon1, azi1, s12, 0, ENDS, found);
    give(lat2, found[0]), give(lon2, found[1]), give(azi2, found[2]);
}

double geod_gendirect(const struct geod_geodesic *g, double lat1, double lon1, double azi1,
                      unsigned flags, double s12_a12, double *lat2, double *lon2, double *azi2,
                      double *s12, double *m12, double *M12, double *M21, double *S12) {
    const int mode = (flags & GEOD_ARCMODE ? 1 : 0) + (flags & GEOD_LONG_UNROLL ? 2 : 0);
    double found[9];
    geodarc_geod_direct(g->a, g->f, lat1, lon1, azi1, s12_a12, mode, S12 ? AREA : MEASURES, found);
    give(lat2, found[0]), give(lon2, found[1]), give(azi2, found[2]), give(s12, found[3]);
    give(m12, found[5]), give(M12, found[6]), give(M21, found[7]), give(S12, found[8]);
    return found[4];
}

void geod_inverse(const struct geod_geodesic *g, double lat1, double lon1, double lat2, double lon2,
                  double *s12, double *azi1, double *azi2) {
    double found[8];
    geodarc_geod_inverse(g->a, g->f, lat1, lon1, lat2, lon2, ENDS, found);
    give(s12, found[0]), give(azi1, found[1]), give(azi2, found[2]);
}

double geod_geninverse(const struct geod_geodesic *g, double lat1, double lon1, double lat2,
                       double lon2, double *s12, double *azi1, double *azi2, double *m12,
                       double *M12, double *M21, double *S12) {
    double found[8];
    geodarc_geod_inverse(g->a, g->f, lat1, lon1, lat2, lon2, S12 ? AREA : MEASURES, found);
    give(s12, found[0]), give(azi1, found[1]), give(azi2, found[2]);
    give(m12, found[4]), give(M12, found[5]), give(M21, found[6]), give(S12, found[7]);
    return found[3];
}

/* Lines */

void geod_lineinit(struct geod_geodesicline *l, const struct geod_geodesic *g, double lat1,
                   double lon1, double azi1, unsigned caps) {
    double found[4];
    geodarc_geod_aim(lat1, azi1, found);
    l->lat1 = found[0], l->lon1 = lon1, l->azi1 = found[1];
    l->salp1 = found[2], l->calp1 = found[3];
    l->a = g->a, l->f = g->f;
    l->a13 = l->s13 = NAN;
    l->caps = caps ? caps : GEOD_DISTANCE_IN | GEOD_LONGITUDE;
    l->caps |= (unsigned)(GEOD_LATITUDE | GEOD_AZIMUTH) | GEOD_LONG_UNROLL;
}

void geod_directline(struct geod_geodesicline *l, const struct geod_geodesic *g, double lat1,
                     double lon1, double azi1, double s12, unsigned caps) {
    geod_gendirectline(l, g, lat1, lon1, azi1, GEOD_NOFLAGS, s12, caps);
}

void geod_gendirectline(struct geod_geodesicline *l, const struct geod_geodesic *g, double lat1,
                        double lon1, double azi1, unsigned flags, double s12_a12, unsigned caps) {
    geod_lineinit(l, g, lat1, lon1, azi1, caps);
    geod_gensetdistance(l, flags, s12_a12);
}

void geod_inverseline(struct geod_geodesicline *l, const struct geod_geodesic *g, double lat1,
                      double lon1, double lat2, double lon2, unsigned caps) {
    double found[8];
    geodarc_geod_inverse(g->a, g->f, lat1, lon1, lat2, lon2, MEASURES, found);
    geod_lineinit(l, g, lat1, lon1, found[1], caps);
    if (can(l->caps, GEOD_DISTANCE_IN)) l->caps |= GEOD_DISTANCE;
    if (can(l->caps, GEOD_DISTANCE)) l->s13 = found[0];
    l->a13 = found[3];
}

void geod_setdistance(struct geod_geodesicline *l, double s13) {
    geod_gensetdistance(l, GEOD_NOFLAGS, s13);
}

void geod_gensetdistance(struct geod_geodesicline *l, unsigned flags, double s13_a13) {
    l->s13 = flags & GEOD_ARCMODE ? NAN : s13_a13;
    l->a13 = geod_genposition(l, flags, s13_a13, NULL, NULL, NULL, &l->s13, NULL, NULL, NULL, NULL);
}

void geod_position(const struct geod_geodesicline *l, double s12, double *lat2, double *lon2,
                   double *azi2) {
    struct geod_geodesic g;
    if (!can(l->caps, GEOD_DISTANCE_IN)) return;
    geod_init(&g, l->a, l->f);
    geod_direct(&g, l->lat1, l->lon1, l->azi1, s12, lat2,
                can(l->caps, GEOD_LONGITUDE) ? lon2 : NULL, azi2);
}

double geod_genposition(const struct geod_geodesicline *l, unsigned flags, double s12_a12,
                        double *lat2, double *lon2, double *azi2, double *s12, double *m12,
                        double *M12, double *M21, double *S12) {
    struct geod_geodesic g;
    if (!(flags & GEOD_ARCMODE) && !can(l->caps, GEOD_DISTANCE_IN)) return NAN;
    if (!can(l->caps, GEOD_LONGITUDE)) lon2 = NULL;
    if (!can(l->caps, GEOD_DISTANCE)) s12 = NULL;
    if (!can(l->caps, GEOD_REDUCEDLENGTH)) m12 = NULL;
    if (!can(l->caps, GEOD_GEODESICSCALE)) M12 = M21 = NULL;
    if (!can(l->caps, GEOD_AREA)) S12 = NULL;
    geod_init(&g, l->a, l->f);
    return geod_gendirect(&g, l->lat1, l->lon1, l->azi1, flags, s12_a12, lat2, lon2, azi2, s12, m12,
                          M12, M21, S12);
}

/* Polygons */

void geod_polygon_init(struct geod_polygon *p, int polyline) {
    *p = (struct geod_polygon){.lat = NAN, .lon = NAN, .polyline = polyline != 0};
}

void geod_polygon_clear(struct geod_polygon *p) { geod_polygon_init(p, p->polyline); }

void geod_polygon_addpoint(const struct geod_geodesic *g, struct geod_polygon *p, double lat,
                           double lon) {
    geodarc_geod_extend(g->a, g->f, p, 0, lat, lon);
}

void geod_polygon_addedge(const struct geod_geodesic *g, struct geod_polygon *p, double azi,
                          double s) {
    geodarc_geod_extend(g->a, g->f, p, 1, azi, s);
}

unsigned geod_polygon_compute(const struct geod_geodesic *g, const struct geod_polygon *p,
                              int reverse, int sign, double *area, double *perimeter) {
    double found[2] = {0, 0};
    if (p->num > 1) geodarc_geod_close(g->a, g->f, p, reverse, sign, found);
    give(p->polyline ? NULL : area, found[0]), give(perimeter, found[1]);
    return p->num;
}

unsigned geod_polygon_testpoint(const struct geod_geodesic *g, const struct geod_polygon *p,
                                double lat, double lon, int reverse, int sign, double *area,
                                double *perimeter) {
    struct geod_polygon trial = *p;
    geod_polygon_addpoint(g, &trial, lat, lon);
    return geod_polygon_compute(g, &trial, reverse, sign, area, perimeter);
}

unsigned geod_polygon_testedge(const struct geod_geodesic *g, const struct geod_polygon *p,
                               double azi, double s, int reverse, int sign, double *area,
                               double *perimeter) {
    struct geod_polygon trial = *p;
    if (p->num == 0) {
        give(p->polyline ? NULL : area, NAN), give(perimeter, NAN);
        return 0;
    }
    geod_polygon_addedge(g, &trial, azi, s);
    return geod_polygon_compute(g, &trial, reverse, sign, area, perimeter);
}

void geod_polygonarea(const struct geod_geodesic *g, double lats[], double lons[], int n,
                      double *area, double *perimeter) {
    double found[2];
    geodarc_geod_area(g->a, g->f, n, lats, lons, found);
    give(area, found[0]), give(perimeter, found[1]);
}
