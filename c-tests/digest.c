/* Prints the back end, then a hash of many results. Every machine must print the same hash.
 * The argument is the number of rounds for each length. */
#include "everything.h"

/* Points within this share of a quarter turn of one place, and none at a pole. A block of such points takes a
 * faster way than one with an awkward point among them. */
static void draw_ordinary(Arguments *in, uint64_t *state, double share) {
    draw_valid(in, state, MAX_LENGTH);
    const double quarter = in->flags & GEODARC_DEGREES ? 90 : 1.5707963267948966, reach = share * quarter;
    const double lat = random_within(state, 0.99 * quarter - reach), lon = random_within(state, 2 * quarter);
    for (size_t i = 0; i < in->n; i++) {
        in->lat1[i] = lat + random_within(state, reach), in->lon1[i] = lon + random_within(state, 2 * reach);
        in->lat2[i] = lat + random_within(state, reach), in->lon2[i] = lon + random_within(state, 2 * reach);
        in->s[i] = random_within(state, 2e7 * share);
    }
}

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
    static const double shares[] = {0.98, 0.1, 0.02, 0.008, 0.002};
    for (size_t round = 0; round < rounds * 8 * COUNT(shares); round++) {
        draw_ordinary(&in, &state, shares[round % COUNT(shares)]);
        call_solvers(&in, &outcome);
    }
    printf("%s %016llx\n", geodarc_backend(), (unsigned long long)outcome.hash);
    return 0;
}
