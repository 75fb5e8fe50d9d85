/* Costs for pairs of characters. */
#ifndef CALCE_RUNTIME_BUILD_PAIR_TABLE_H
#define CALCE_RUNTIME_BUILD_PAIR_TABLE_H

#include "support/charset.h"

/* By the text's character and then the pattern's, each pair once. */
typedef struct pair_table {
    const calce_pair_cost *pairs;
    size_t count;
} pair_table;

/* Adds the text's character of each pair whose other is in the set. */
charset widen_by_pairs(arena *memory, charset set, pair_table table);

#endif
