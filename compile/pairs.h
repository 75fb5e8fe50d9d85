/* The caller's costs for pairs of characters. */
#ifndef CALCE_COMPILE_PAIRS_H
#define CALCE_COMPILE_PAIRS_H

#include "support/charset.h"

/* By the text's character and then the pattern's, each pair once. */
typedef struct pair_table {
    const calce_pair_cost *pairs;
    size_t count;
} pair_table;

/* The pairs that cost from `min_cost` to `max_cost`, in all their cases if case is ignored. */
pair_table pairs_costing(arena *memory, const calce_options *options, unsigned min_cost,
                         unsigned max_cost);

/* Adds the text's character of each pair whose other is in the set. */
charset widen_by_pairs(arena *memory, charset set, pair_table table);

#endif
