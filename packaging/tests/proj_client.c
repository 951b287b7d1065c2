#include <geodesic.h>
#include <stdio.h>

int main(void) {
    struct geod_geodesic g;
    double s;
    geod_init(&g, 6378137, 1 / 298.257223563);
    geod_inverse(&g, 29.97, -95.35, 40.77, -73.98, &s, NULL, NULL);
    printf("%.0f\n", s);
    return 0;
}
