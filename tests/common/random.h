/* SplitMix64: a seed gives the same numbers everywhere. */
#ifndef CALCE_TESTS_COMMON_RANDOM_H
#define CALCE_TESTS_COMMON_RANDOM_H

#include "support/compiler.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct dice {
    uint64_t state;
} dice;

static inline uint64_t roll(dice *rng)
{
    uint64_t bits = rng->state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

static inline size_t below(dice *rng, size_t limit)
{
    return limit ? (size_t)(roll(rng) % limit) : 0;
}

/* Both bounds are included. */
static inline size_t between(dice *rng, size_t low, size_t high)
{
    return low + below(rng, high - low + 1);
}

static inline bool one_in(dice *rng, size_t odds)
{
    return below(rng, odds) == 0;
}

#define PICK(rng, array) ((array)[below(rng, COUNT_OF(array))])

#endif
