/* Filter, then verify. For each stretch of the text, the filters leave each pattern a list of
 * windows in which it may end. The pattern's own verifier reads the text around those, only ever
 * forwards, and a heap merges the ends of all the patterns. At worst every verifier reads
 * everything once. */
#ifndef CALCE_RUNTIME_LANES_FILTER_H
#define CALCE_RUNTIME_LANES_FILTER_H

#include "runtime/lanes/assignment.h"

/* These make an engine. */
void *filter_open(engine_setting setting, filter_policy policy);
void filter_restart(void *state, size_t from);
size_t filter_advance(void *state, size_t limit);
size_t filter_hits(void *state, hit *found);

#endif
