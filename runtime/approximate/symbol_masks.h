/* The table that bit-parallel algorithms share: for each symbol, the positions that match it. */
#ifndef CALCE_RUNTIME_APPROXIMATE_SYMBOL_MASKS_H
#define CALCE_RUNTIME_APPROXIMATE_SYMBOL_MASKS_H

#include "runtime/program.h"

static inline bool symbol_masks_fit(const alphabet *symbols, size_t words)
{
    enum { MOST_WORDS = 1 << 21 };
    return words <= MOST_WORDS / symbols->count;
}

static inline void add_to_symbol_masks(uint64_t *masks, size_t words, const symbol_set *set,
                                       size_t position)
{
    for (uint32_t symbol = set->first; symbol < set->first + set->span; symbol++)
        if (symbol_set_contains(set, symbol))
            bits_add(masks + symbol * words, position);
}

#endif
