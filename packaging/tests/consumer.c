#include <geodarc.h>
#include <stdio.h>

int main(void) {
    printf("%.0f\n", geodarc_geodesic_distance(GEODARC_WGS84, GEODARC_DEGREES, 29.97, -95.35, 40.77, -73.98));
    return 0;
}
