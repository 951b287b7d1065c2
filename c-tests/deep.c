/* A search takes no more stack in a tall tree than in a low one. */
#define _GNU_SOURCE
#include <pthread.h>

#include "check.h"

enum { N = 600000, STACK = 1 << 20 };
static double lat[N], lon[N], s[N];
static unsigned char stack[STACK] __attribute__((aligned(4096)));

static void *search(void *index) {
    EQUAL(geodarc_index_within(index, GEODARC_SORTED, 2, lat, lon, 1e6, N, NULL, NULL, s), GEODARC_OK);
    EQUAL(geodarc_index_nearest(index, 0, 2, lat, lon, 100, INFINITY, NULL, s), GEODARC_OK);
    return NULL;
}

/* The bytes of a thread's stack that searches of n points write. */
static size_t stack_used(size_t n) {
    geodarc_index *index;
    pthread_attr_t attributes;
    pthread_t thread;
    size_t untouched = 0;
    EQUAL(geodarc_index_new(GEODARC_WGS84, 0, n, lat, lon, &index), GEODARC_OK);
    memset(stack, 0x55, STACK);
    CHECK(pthread_attr_init(&attributes) == 0 && pthread_attr_setstack(&attributes, stack, STACK) == 0);
    CHECK(pthread_create(&thread, &attributes, search, index) == 0 && pthread_join(thread, NULL) == 0);
    while (stack[untouched] == 0x55) untouched++;
    geodarc_index_free(index);
    return STACK - untouched;
}

int main(void) {
    uint64_t state = 34;
    for (int i = 0; i < N; i++) lat[i] = random_within(&state, 0.05), lon[i] = random_within(&state, 0.05);
    lat[1] = -lat[0], lon[1] = lon[0] + 3.14;
    stack_used(1000); /* The loader takes some on the first calls. */
    const size_t low = stack_used(1000), tall = stack_used(N);
    printf("%zu bytes for 2 levels, and %zu for 6\n", low, tall);
    CHECK(tall <= low + 1024);
    return 0;
}
