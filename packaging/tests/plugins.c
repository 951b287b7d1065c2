/* Two plug-ins, each with its own /ELIPSOID/, are loaded after the library. Each must keep its own. */
#include <dlfcn.h>
#include <math.h>

int main(int argc, char **argv) {
    if (argc != 4 || !dlopen(argv[1], RTLD_NOW)) return 2;
    for (int i = 2; i < 4; i++) {
        void (*east)(double *radius, double *lon);
        double radius = i * 1e6, lon;
        *(void **)&east = dlsym(dlopen(argv[i], RTLD_NOW), "east_");
        east(&radius, &lon);
        if (!(fabs(lon - 1.0 / i) < 1e-15)) return 1;
    }
    return 0;
}
