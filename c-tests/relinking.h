/* Calls the classic routines, and every symbol that serves a relinked program. */
#ifndef RELINKING_H
#define RELINKING_H

#include "outcome.h"

typedef const double *In;
typedef double *Out;

/* What the sources for relinking call. */
void geodarc_ngs(const char *name, In given, Out found);
void geodarc_ngs_exact(const char *name, In given, Out found);
void geodarc_geod_inverse(double, double, double, double, double, double, int, Out);
void geodarc_geod_direct(double, double, double, double, double, double, int, int, Out);
void geodarc_geod_aim(double, double, Out);
void geodarc_geod_extend(double, double, void *, int, double, double);
void geodarc_geod_close(double, double, const void *, int, int, Out);
void geodarc_geod_area(double, double, int, In, In, Out);

/* These have no status, and may give NaN for what the others take. */
static inline void call_geod(const Arguments *in, Outcome *outcome) {
    const double a = in->e.a, f = in->e.f;
    const int detail = (int)(in->n % 3), mode = (int)(in->n % 4);
    double r[9], polygon[10] = {0};
#define FOUND(count, call) (call, note(__LINE__, outcome, GEODARC_OK, count, r))
    FOUND(3, geodarc_geod_inverse(a, f, *in->lat1, *in->lon1, *in->lat2, *in->lon2, detail, r));
    FOUND(3, geodarc_geod_direct(a, f, *in->lat1, *in->lon1, *in->lon2, *in->s, mode, detail, r));
    FOUND(4, geodarc_geod_aim(*in->lat1, *in->lon2, r));
    geodarc_geod_extend(a, f, polygon, 0, *in->lat1, *in->lon1);
    geodarc_geod_extend(a, f, polygon, 1, *in->lon2, *in->s);
    geodarc_geod_extend(a, f, polygon, 0, *in->lat2, *in->lon2);
    FOUND(2, geodarc_geod_close(a, f, polygon, mode & 1, mode & 2, r));
    FOUND(2, geodarc_geod_area(a, f, (int)(in->n % 9), in->lat1, in->lon1, r));
}

/* The FORTRAN 77 externals, and the COMMON blocks that they read. */
typedef double Sphere(In, In, In, In, In);
typedef void Inverse(In, In, In, In, In, In, Out, Out, Out, int *, Out, Out, int *);
typedef void DirectInCommon(In, In, Out, Out, In, Out, In);
typedef void InverseInCommon(In, In, In, In, Out, Out, Out);
Sphere gcdist_, gcdist_haversine_, gcdist_vincenty_;
Inverse inverse_, invers_;
DirectInCommon dirct1_, dirct2_;
InverseInCommon inver1_, helinv_;
void direct_(In, In, In, In, Out, Out, In, Out, In);
void gpnhri_(In, In, In, In, In, In, In, In, Out, Out, Out);
void gpnarc_(In, In, In, In, In, In, Out);
double elipsoid_[2], ellips_[5], const_[8];

static inline void set_commons(geodarc_ellipsoid e) {
    elipsoid_[0] = ellips_[0] = const_[0] = e.a;
    elipsoid_[1] = ellips_[2] = const_[1] = e.f;
}

/* These take radians, and their last bits are those of the platform's libm. */
static inline void call_classics(const Arguments *in, Outcome *outcome) {
    In a = &in->e.a, f = &in->e.f, rf = &in->rf, s = in->s;
    In lat1 = in->lat1, lon1 = in->lon1, lat2 = in->lat2, lon2 = in->lon2;
    double r[7];
    int it, kind;

#define ABSORB(count, call) (call, absorb(outcome, count, r))
    ABSORB(1, *r = geodarc_gcdist(*a, *lat1, *lon1, *lat2, *lon2));
    ABSORB(1, *r = geodarc_gcdist_haversine(*a, *lat1, *lon1, *lat2, *lon2));
    ABSORB(1, *r = geodarc_exact_gcdist(*a, *lat1, *lon1, *lat2, *lon2));
    ABSORB(1, *r = geodarc_gcdist_vincenty(*a, *lat1, *lon1, *lat2, *lon2));
    ABSORB(5, geodarc_inverse(*a, *rf, *lat1, *lon1, *lat2, *lon2, r, r + 1, r + 2, &it, r + 3,
                              r + 4, &kind));
    ABSORB(3, geodarc_direct(*a, *f, *lat1, *lon1, r, r + 1, *lon2, r + 2, *s));
    ABSORB(3, geodarc_ngs("DIRCTH", (double[]){*a, *f, *lat1, *lon1, *lon2, *s}, r));
    ABSORB(5, geodarc_exact_inverse(*a, *rf, *lat1, *lon1, *lat2, *lon2, r, r + 1, r + 2, &it, r + 3, r + 4, &kind));
    ABSORB(3, geodarc_exact_direct(*a, *f, *lat1, *lon1, r, r + 1, *lon2, r + 2, *s));
    ABSORB(3, geodarc_ngs_exact("HELINV", (double[]){*a, *f, *lat1, *lon1, *lat2, *lon2}, r));
#ifdef __ELF__
    ABSORB(1, *r = gcdist_(a, lat1, lon1, lat2, lon2));
    ABSORB(1, *r = gcdist_haversine_(a, lat1, lon1, lat2, lon2));
    ABSORB(1, *r = gcdist_vincenty_(a, lat1, lon1, lat2, lon2));
    ABSORB(5, inverse_(a, rf, lat1, lon1, lat2, lon2, r, r + 1, r + 2, &it, r + 3, r + 4, &kind));
    ABSORB(5, invers_(a, rf, lat1, lon1, lat2, lon2, r, r + 1, r + 2, &it, r + 3, r + 4, &kind));
    ABSORB(3, direct_(a, f, lat1, lon1, r, r + 1, lon2, r + 2, s));
    ABSORB(3, dirct1_(lat1, lon1, r, r + 1, lon2, r + 2, s));
    ABSORB(3, dirct2_(lat1, lon1, r, r + 1, lon2, r + 2, s));
    ABSORB(3, inver1_(lat1, lon1, lat2, lon2, r, r + 1, r + 2));
    ABSORB(3, helinv_(lat1, lon1, lat2, lon2, r, r + 1, r + 2));
    ABSORB(3, gpnhri_(a, f, f, f, lat1, lon1, lat2, lon2, r, r + 1, r + 2));
    ABSORB(1, gpnarc_(a, f, f, f, lat1, lat2, r));
#endif
}

#endif
