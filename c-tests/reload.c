/* The library named by the argument can be loaded, used with threads and unloaded, again and again.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>

#include "check.h"

enum { N = 70000 };
static double lat[N], lon[N];
typedef geodarc_status Waypoints(geodarc_ellipsoid, uint32_t, double, double, double, double,
                                 size_t, double *, double *, double *);

/* The thread ends after the library has gone, so it would trip over any destructor left behind. */
static void *use_once(void *path) {
    void *library = dlopen(path, RTLD_NOW);
    CHECK(library != NULL);
    Waypoints *waypoints;
    *(void **)&waypoints = dlsym(library, "geodarc_geodesic_waypoints");
    const geodarc_ellipsoid *earth = dlsym(library, "GEODARC_WGS84");
    lon[N / 2] = 0;
    EQUAL(waypoints(*earth, GEODARC_DEGREES | GEODARC_PARALLEL, 0, 0, 0, 69.999, N, lat, lon, NULL),
          0);
    CLOSE(lon[N / 2], 35, 1e-13);
    EQUAL(dlclose(library), 0);
    CHECK(dlopen(path, RTLD_NOW | RTLD_NOLOAD) == NULL);
    return NULL;
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    for (int round = 0; round < 5; round++) {
        pthread_t thread;
        CHECK(pthread_create(&thread, NULL, use_once, argv[1]) == 0 &&
              pthread_join(thread, NULL) == 0);
    }
    return 0;
}
