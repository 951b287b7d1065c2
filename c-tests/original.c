/* The classic routines have the bits of the original Fortran. The argument is the table of those. */
#include "check.h"

#ifdef __GLIBC__
#include <gnu/libc-version.h>
#endif

static int has_the_tables_libm(void) {
#if defined(__GLIBC__) && defined(__x86_64__)
    return strcmp(gnu_get_libc_version(), "2.36") == 0 && __builtin_cpu_supports("fma");
#else
    return 0;
#endif
}

int main(int argc, char **argv) {
    enum { INPUTS = 6, OUTPUTS = 13 };
    FILE *table = fopen(argv[argc - 1], "r");
    char line[1000];
    int rows = 0, antipodal = 0;
    CHECK(table != NULL);
    while (fgets(line, sizeof line, table)) {
        double x[INPUTS + OUTPUTS], r[OUTPUTS];
        char *rest = line;
        int it, kind;
        if (*line == '#') continue;
        for (size_t i = 0; i < COUNT(x); i++) x[i] = strtod(rest, &rest);
        geodarc_inverse(x[0], x[1], x[2], x[3], x[4], x[5], r, r + 1, r + 2, &it, r + 4, r + 5, &kind);
        r[3] = it, r[6] = kind;
        geodarc_direct(x[0], 1 / x[1], x[2], x[3], r + 7, r + 8, x[6], r + 9, x[8]);
        r[10] = geodarc_gcdist(x[0], x[2], x[3], x[4], x[5]);
        r[11] = geodarc_gcdist_haversine(x[0], x[2], x[3], x[4], x[5]);
        r[12] = geodarc_gcdist_vincenty(x[0], x[2], x[3], x[4], x[5]);
        for (int i = 0; i < OUTPUTS; i++) {
            if (bits_of(r[i]) == bits_of(x[INPUTS + i])) continue;
            fprintf(stderr, "row %d, output %d is %a, not %a\n", rows, i, r[i], x[INPUTS + i]);
            return has_the_tables_libm() ? 1 : SKIPPED;
        }
        rows++, antipodal += kind == 2;
    }
    CHECK(rows > 150 && antipodal > 10);
    return fclose(table);
}
