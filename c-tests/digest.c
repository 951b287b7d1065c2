/* Prints the back end, then a hash of many results. Every machine must print the same hash.
 * The argument is the number of rounds for each length. */
#include "everything.h"

int main(int argc, char **argv) {
    const size_t rounds = argc > 1 ? strtoul(argv[1], NULL, 10) : 10;
    static Arguments in;
    Outcome outcome = {0, 0, 0};
    uint64_t state = 1;
    for (size_t round = 0; round < rounds * (MAX_LENGTH + 1); round++) {
        draw_valid(&in, &state, round % (MAX_LENGTH + 1));
        if (round % 7 == 0) in.lat2[in.n / 2] = 100;
        call_solvers(&in, &outcome);
        call_searches(&in, &outcome);
        call_outlines(&in, &outcome);
        call_regions(&in, &outcome);
        call_geod(&in, &outcome);
    }
    printf("%s %016llx\n", geodarc_backend(), (unsigned long long)outcome.hash);
    return 0;
}
