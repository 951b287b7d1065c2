/* Prints results of the functions that a Rust static library has its own copies of. Linked with
 * geodarc, it must print the same. */
#include "check.h"

int main(void) {
    uint64_t state = 7;
    for (int i = 0; i < 2000; i++) {
        const double x = random_within(&state, 1e3), y = random_within(&state, 7);
        printf("%a %a %a %a %a %a %a\n", cbrt(x), (double)cbrtf((float)x), fma(x, y, x), fmod(x, y),
               round(x), fdim(x, y), fmax(x, y));
    }
    return 0;
}
