/* Keywords by a perfect hash. A DFA tells them from identifiers by a branch for each letter, and
 * each is hard to foresee. So where a start leads to a loop over the bytes of a word, direct code
 * passes over the word at once, and looks up the few words that would have ended in another state.
 */
#ifndef CALCE_LEXGEN_EMIT_WORDS_H
#define CALCE_LEXGEN_EMIT_WORDS_H

#include "lexgen/emit/skips.h"

enum { KEY_LENGTH = 16 }; /* a word in the table is shorter */

typedef struct keyword {
    uint64_t key[2]; /* its bytes, the first one lowest */
    state_id state;
    uint32_t slot;
} keyword;

typedef struct word_table {
    state_id start;
    byte_set firsts;  /* the bytes that start a word */
    byte_set letters; /* those that go on with it */
    state_id plain;   /* where any other word ends */
    bool folds;       /* keys have the bit of lower case set in each byte */
    bool has_long;    /* words too long for a key may end elsewhere too */
    LIST(keyword) words;

    uint64_t multiplier;
    uint32_t slot_count; /* a power of 2 */
    uint32_t *shifts;    /* for each of half as many buckets */
} word_table;

/* NULL if the start has no keywords. */
const word_table *find_words(arena *memory, const dfa_table *dfa, state_id start);

/* Whether the table holds for that start too. */
bool words_serve(const word_table *table, const dfa_table *dfa, state_id start);

/* Writes yy_words_N, where N is the table's start. */
void write_words(c_writer *out, const word_table *table);

#endif
