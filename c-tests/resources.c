/* What the library asks of the system. The linker's --wrap sends its requests here. */
#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>

#include "check.h"

static size_t bytes_allocated;
static int threads_asked, threads_refused, memory_refused;

void *__real_malloc(size_t), *__real_calloc(size_t, size_t), *__real_realloc(void *, size_t);
int __real_pthread_create(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);

void *__wrap_malloc(size_t size) { return bytes_allocated += size, memory_refused ? NULL : __real_malloc(size); }
void *__wrap_calloc(size_t n, size_t size) {
    return bytes_allocated += n * size, __real_calloc(n, size);
}
void *__wrap_realloc(void *old, size_t size) {
    return bytes_allocated += size, __real_realloc(old, size);
}

int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes,
                          void *(*start)(void *), void *argument) {
    threads_asked++;
    return threads_refused ? EAGAIN : __real_pthread_create(thread, attributes, start, argument);
}

enum { N = 300000 };
static double lat[N], lon[N], s[N], faz[N];

/* Makes a large call of each kind, and returns a hash of the results. */
static uint64_t work(uint32_t flags, size_t n) {
    const geodarc_ellipsoid e = GEODARC_WGS84;
    uint64_t hash = 0;
    bytes_allocated = 0, threads_asked = 0;
    for (int call = 0; call < 5; call++) {
        EQUAL(call == 0
                  ? geodarc_geodesic_inverse_array(e, flags, n, lat, lon, lon, lat, s, faz, NULL)
              : call == 1
                  ? geodarc_geodesic_direct_array(e, flags, n, lat, lon, faz, s, s, faz, NULL)
              : call == 2 ? geodarc_geodesic_matrix(e, flags, 3, lat, lon, n / 3, lon, lat, s)
              : call == 3 ? geodarc_gcdist_array(1, flags, n, lat, lon, lon, lat, s)
                          : geodarc_polygon_area(e, flags, n, lat, lon, s, faz),
              GEODARC_OK);
        for (size_t i = 0; i < n; i++) hash = 31 * hash + (bits_of(s[i]) ^ bits_of(faz[i]));
    }
    return hash;
}

int main(void) {
    uint64_t state = 6;
    for (int i = 0; i < N; i++)
        lat[i] = random_within(&state, 1.5), lon[i] = random_within(&state, 1.5);
    unsetenv("GEODARC_NUM_THREADS");
    if (!getenv("GEODARC_BACKEND")) setenv("GEODARC_BACKEND", "avx512", 1);
    memory_refused = 1;
    geodarc_backend();
    const uint64_t with_no_memory = work(GEODARC_PARALLEL, N);
    memory_refused = 0;

    const uint64_t right = work(0, N);
    CHECK(bytes_allocated == 0 && threads_asked == 0 && with_no_memory == right);
    work(GEODARC_PARALLEL, 3000);
    CHECK(bytes_allocated == 0 && threads_asked == 0);

    geodarc_index *index;
    EQUAL(geodarc_index_new(GEODARC_WGS84, 0, N, lat, lon, &index), GEODARC_OK);
    CHECK(bytes_allocated <= 64 * N);
    bytes_allocated = 0;
    EQUAL(geodarc_index_nearest(index, 0, 1000, lon, lat, 64, INFINITY, NULL, s), GEODARC_OK);
    EQUAL(geodarc_index_within(index, GEODARC_SORTED, 1000, lon, lat, 3e4, N, NULL, NULL, s), GEODARC_OK);
    CHECK(bytes_allocated == 0);
    geodarc_index_free(index);

    CHECK(work(GEODARC_PARALLEL, N) == right);
    CHECK(bytes_allocated < 65536);
    const int started = threads_asked;
    threads_refused = 1;
    CHECK(work(GEODARC_PARALLEL, N) == right);
    CHECK((threads_asked > 0) == (started > 0));
    if (!started) puts("one core only: no thread was tried");

    setenv("GEODARC_NUM_THREADS", "1", 1);
    CHECK(work(GEODARC_PARALLEL, N) == right && threads_asked == 0);
    return 0;
}
