/* Writes the geodesic from Houston to New York as GeoJSON.
 *
 *     cc route.c $(pkg-config --cflags --libs geodarc) && ./a.out > route.geojson */
#include <geodarc.h>
#include <stdio.h>

enum { POINTS = 33 };

int main(void) {
    double lat[POINTS], lon[POINTS], length;
    geodarc_status status = geodarc_geodesic_waypoints(
        GEODARC_WGS84, GEODARC_DEGREES, 29.97, -95.35, 40.77, -73.98, POINTS, lat, lon, NULL);
    if (status == GEODARC_OK)
        status = geodarc_polyline_length(GEODARC_WGS84, GEODARC_DEGREES, POINTS, lat, lon, &length);
    if (status != GEODARC_OK) {
        fprintf(stderr, "%s\n", geodarc_status_message(status));
        return 1;
    }

    printf("{\"type\": \"Feature\",\n");
    printf(" \"properties\": {\"name\": \"Houston to New York\", \"metres\": %.3f},\n", length);
    printf(" \"geometry\": {\"type\": \"LineString\", \"coordinates\": [\n");
    /* GeoJSON puts longitude first. */
    for (int i = 0; i < POINTS; i++)
        printf("  [%.6f, %.6f]%s\n", lon[i], lat[i], i + 1 < POINTS ? "," : "]}}");
    return 0;
}
