/* A host whose thread-local data would fill the stack of a thread, were it not allowed for. */
#include "check.h"

enum { N = 300000 };
__thread double own[OWN];
static double lat[N], s[N], alone[N];

int main(void) {
    for (int i = 0; i < N; i++) lat[i] = own[i % OWN] = i * 5e-6;
    const geodarc_ellipsoid e = GEODARC_WGS84;
    EQUAL(geodarc_geodesic_direct_array(e, 0, N, lat, lat, lat, lat, alone, NULL, NULL), GEODARC_OK);
    memcpy(s, lat, sizeof s);
    EQUAL(geodarc_geodesic_direct_array(e, GEODARC_PARALLEL, N, s, s, s, s, s, NULL, NULL), GEODARC_OK);
    CHECK(!memcmp(s, alone, sizeof s));
    return 0;
}
