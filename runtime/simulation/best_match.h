/* The one best match in a stretch of text, by simulation. */
#ifndef CALCE_RUNTIME_SIMULATION_BEST_MATCH_H
#define CALCE_RUNTIME_SIMULATION_BEST_MATCH_H

#include "runtime/simulation/simulator.h"

/* The leftmost exact match within [from, to]: the preferred or the longest, as the program says. */
bool simulate_exact(simulator *run, size_t from, size_t to, bool anchored, calce_match *match);

/* The cheapest match within [from, to] that costs `min_cost` or more: the leftmost, then the
 * longest, then that of the first pattern. It stops early on finding one of `min_cost`, which must
 * not be 0. Unless the search is anchored, no cheaper match may lie in the stretch, except empty
 * ones. */
bool simulate_cheapest(simulator *run, size_t from, size_t to, bool anchored, unsigned min_cost,
                       calce_match *match);

/* Whether `a` comes before `b` in that order. */
bool better_match(const calce_match *a, const calce_match *b);

#endif
