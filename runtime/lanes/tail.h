/* The positions of Glushkov's automaton that lie nearest its end, as an automaton that fits a word.
 * Every match ends with a match of the tail that costs no more. Assertions are taken to hold. */
#ifndef CALCE_RUNTIME_LANES_TAIL_H
#define CALCE_RUNTIME_LANES_TAIL_H

#include "support/automaton.h"
#include "support/bits.h"

typedef struct automaton_tail {
    size_t count;
    uint32_t sets[WORD_BITS]; /* indexes into the pool */
    uint64_t follow[WORD_BITS];
    uint64_t first;
    uint64_t last;
    size_t min_length; /* 0 also if the last positions alone are too many */
} automaton_tail;

/* It gets further edges, so that no path needs to delete a position that an edge leads back to. */
automaton_tail tail_of(const automaton *glushkov, size_t max_deletions, arena *scratch);

#endif
