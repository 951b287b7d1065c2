/* One geodesic, then several in one call.
 *
 *     cc distances.c $(pkg-config --cflags --libs geodarc) */
#include <geodarc.h>
#include <stdio.h>

int main(void) {
    geodarc_inverse_result line =
        geodarc_geodesic_inverse(GEODARC_WGS84, GEODARC_DEGREES, 29.97, -95.35, 40.77, -73.98);
    printf("Houston to New York: %.3f m at azimuth %.6f\n", line.s, line.faz);

    /* The second pair hangs Vincenty's method. The third has latitude and longitude swapped. */
    const double lat1[] = {51.47, 5.0, 139.78}, lon1[] = {-0.45, 0.0, 35.55};
    const double lat2[] = {-33.95, -4.8, 37.62}, lon2[] = {151.18, 179.5, -122.38};
    double s[3];
    geodarc_status status = geodarc_geodesic_inverse_array(GEODARC_WGS84, GEODARC_DEGREES, 3, lat1,
                                                           lon1, lat2, lon2, s, NULL, NULL);
    for (int i = 0; i < 3; i++) printf("pair %d: %.3f m\n", i + 1, s[i]);
    if (status != GEODARC_OK) printf("%s\n", geodarc_status_message(status));
    return 0;
}
