/* The follow sets of Glushkov's automaton, for many positions at once. Most edges lead to the next
 * position, which is a shift, or to the same one. The others are jumps, each shared by all the
 * positions of a word that have the same targets. */
#ifndef CALCE_RUNTIME_APPROXIMATE_FOLLOW_H
#define CALCE_RUNTIME_APPROXIMATE_FOLLOW_H

#include "support/automaton.h"
#include "support/bits.h"

typedef struct word_of_bits {
    size_t index;
    uint64_t bits;
} word_of_bits;

typedef struct jump {
    uint64_t sources;
    uint32_t first_target; /* in `targets` */
    uint32_t target_count;
} jump;

typedef struct follow_word {
    uint64_t shifted_into;
    uint64_t looping;
    uint64_t jumping;
} follow_word;

typedef struct follow_table {
    const follow_word *words;
    const jump *jumps; /* for each position that is `jumping` */
    const word_of_bits *targets;
} follow_table;

follow_table follow_table_new(arena *memory, const automaton *glushkov);

static ALWAYS_INLINE void follow(const follow_table *table, size_t words,
                                 const uint64_t *restrict from, uint64_t *restrict to)
{
    uint64_t carry = 0;
    for (size_t i = 0; i < words; i++) {
        to[i] = ((from[i] << 1 | carry) & table->words[i].shifted_into) |
                (from[i] & table->words[i].looping);
        carry = from[i] >> (WORD_BITS - 1);
    }
    for (size_t i = 0; i < words; i++) {
        for (uint64_t left = from[i] & table->words[i].jumping; left != 0;) {
            const jump *taken = &table->jumps[i * WORD_BITS + lowest_bit(left)];
            const word_of_bits *targets = table->targets + taken->first_target;
            if (words == 1)
                to[0] |= targets->bits;
            for (size_t t = 0; words > 1 && t < taken->target_count; t++)
                to[targets[t].index] |= targets[t].bits;
            left &= ~taken->sources;
        }
    }
}

#endif
