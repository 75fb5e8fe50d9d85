/* Complete, minimal DFAs as dense tables, which is what generated code is written from. */
#ifndef CALCE_GENERATE_DFA_TABLE_H
#define CALCE_GENERATE_DFA_TABLE_H

#include "automata/core/tuples.h"
#include "runtime/alphabet.h"

/* It accepts nothing and leads only to itself. No other state is like that. */
enum { DEAD_STATE = 0 };

typedef struct dfa_table {
    uint32_t state_count;
    /* Symbols that no state tells apart share a column. */
    uint32_t column_count;
    uint32_t symbol_count;
    const uint32_t *column_of;
    const state_id *next; /* a row for each state */
    /* For each state and each side that the next character may have, the pattern that ends there or
     * NO_PATTERN. Without assertions there is one side. */
    uint32_t side_count;
    const uint32_t *accepts;
    /* For each entry and each side of the character before it. Some may be DEAD_STATE. */
    uint32_t start_count;
    const state_id *starts;
} dfa_table;

static inline state_id dfa_next(const dfa_table *dfa, state_id state, uint32_t symbol)
{
    return dfa->next[(size_t)state * dfa->column_count + dfa->column_of[symbol]];
}

static inline const uint32_t *dfa_accepts(const dfa_table *dfa, state_id state)
{
    return dfa->accepts + (size_t)state * dfa->side_count;
}

static inline bool dfa_may_accept(const dfa_table *dfa, state_id state)
{
    for (uint32_t kind = 0; kind < dfa->side_count; kind++)
        if (dfa_accepts(dfa, state)[kind] != NO_PATTERN)
            return true;
    return false;
}

typedef struct dfa_recipe {
    const automaton *machine;
    const alphabet *symbols;
    /* Each lists the machine's states at which a scan may begin, in order of preference. */
    const tuple *entries;
    size_t entry_count;

    /* With none of these, a state accepts the lowest pattern that ends in it. */
    bool searching;  /* a match may start anywhere, and the leftmost wins */
    bool preferred;  /* a match ends the threads that are less preferred */
    bool backwards;  /* the machine is a reversed one */
    bool whole_text; /* a match runs from edge to edge, so the table has one side */
} dfa_recipe;

/* These two fail with CALCE_ERROR_STATES past the shop's state limit; see `try_in`. */
const dfa_table *minimal_dfa(workshop *shop, const dfa_recipe *recipe);

/* A DFA whose 256 symbols are bytes, with a start for each entry. A state accepts the lowest
 * pattern that ends in it. The machine has no assertions, and its tags are read as ε. With `utf8`
 * its sets hold code points, and only well-formed sequences are read; without, they hold bytes. */
const dfa_table *minimal_byte_dfa(workshop *shop, const automaton *machine, bool utf8,
                                  const tuple *entries, size_t entry_count);

/* Merges equal states and equal columns. States are numbered breadth first from the starts, and
 * those given must be too. */
const dfa_table *reduced_dfa(const workshop *shop, const dfa_table *dfa);

#endif
