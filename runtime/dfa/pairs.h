/* A small DFA, built whole, that reads two bytes at each step. On a short text the time of a lazy
 * DFA is that of its chain of loads and of the tests around them; this has half the one and none of
 * the other. It reads a whole text without lines, and only says how that ended. */
#ifndef CALCE_RUNTIME_DFA_PAIRS_H
#define CALCE_RUNTIME_DFA_PAIRS_H

#include "runtime/dfa/subsets.h"

/* They are also the first states, which nothing leaves. */
typedef enum outcome {
    OUTCOME_NO_MATCH,
    OUTCOME_MATCH_AT_END, /* and none before */
    OUTCOME_EARLIER_MATCH,
    OUTCOME_UNKNOWN, /* a character takes more than a byte */
    OUTCOME_COUNT
} outcome;

/* A state is the index of its row, which has a column for each pair of symbols. */
typedef struct pair_dfa {
    const uint16_t *steps;
    uint16_t as_first[256]; /* a byte's symbol, times the number of symbols */
    uint16_t as_second[256];
    uint16_t initial;
    uint16_t first_live;
    uint16_t outcomes[OUTCOME_COUNT];
} pair_dfa;

/* Explores a DFA of GOAL_ALL_ENDS. Returns NULL if it is too large. */
const pair_dfa *pair_dfa_new(arena *memory, lazy_dfa *ends, bool starts_at_edge);

static ALWAYS_INLINE size_t step_pair(const pair_dfa *dfa, size_t state, const uint8_t *pair)
{
    const uint16_t *column = dfa->steps + dfa->as_first[pair[0]] + dfa->as_second[pair[1]];
    return column[state];
}

/* Returns one of `dfa->outcomes`. A test of the state is the last to resolve, so a wrong guess at
 * it costs more than reading a few bytes too many. The edge symbol, 0, fills the last pair. */
static ALWAYS_INLINE size_t run_pair_dfa(const pair_dfa *dfa, const uint8_t *text, size_t length)
{
    enum { UNTESTED = 40, BETWEEN_TESTS = 8 };
    const uint8_t *const end = text + length;
    size_t state = dfa->initial;
    for (; end - text > UNTESTED; text += BETWEEN_TESTS) {
        UNROLLED
        for (size_t i = 0; i < BETWEEN_TESTS; i += 2)
            state = step_pair(dfa, state, text + i);
        if (state < dfa->first_live)
            return state;
    }
    for (; end - text >= 2; text += 2)
        state = step_pair(dfa, state, text);
    const size_t odd_byte = length > 0 ? dfa->as_first[end[-1]] * (length % 2) : 0;
    return dfa->steps[odd_byte + state];
}

#endif
