/* The caller's costs for pairs of characters. */
#ifndef CALCE_COMPILE_PAIRS_H
#define CALCE_COMPILE_PAIRS_H

#include "runtime/build/pair_table.h"

/* The pairs that cost from `min_cost` to `max_cost`, in all their cases if case is ignored. */
pair_table pairs_costing(arena *memory, const calce_options *options, unsigned min_cost,
                         unsigned max_cost);

#endif
