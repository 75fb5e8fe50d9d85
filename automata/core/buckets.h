/* Sorting the ends of edges by the symbols that the edges read. A symbol is a class of characters
 * that no set tells apart, so this is how algorithms stated for letters run on sets. */
#ifndef CALCE_AUTOMATA_CORE_BUCKETS_H
#define CALCE_AUTOMATA_CORE_BUCKETS_H

#include "automata/core/draft.h"

typedef struct bucket_cell {
    state_id state;
    uint32_t next; /* 0 after the last */
} bucket_cell;

typedef struct buckets {
    workshop *shop;
    LIST(uint64_t) filled; /* the symbols whose buckets are not empty */
    uint32_t *heads;
    LIST(bucket_cell) cells;
    size_t cells_paid_for;

    tuple *symbols_of_set;
    struct range_list *ranges_of_symbol;
    tuple_table unions; /* of symbols */
    number_list label_of_union;
    LIST(uint64_t) moves;
    number_list members;
} buckets;

/* For the sets that the pool has now. The automaton has no assertions. */
buckets *buckets_new(workshop *shop, const automaton *machine);

/* Puts the state in the bucket of each symbol of the set. */
void buckets_add(buckets *sorter, uint32_t label, state_id state);

/* Puts `filled` in order of first character. */
void buckets_sort(buckets *sorter);

void buckets_clear(buckets *sorter);

#define FOR_EACH_IN_BUCKET(cell, sorter, symbol)                                                   \
    /* NOLINTNEXTLINE(bugprone-macro-parentheses): the name is being declared */                   \
    for (const bucket_cell *cell = (sorter)->cells.items + (sorter)->heads[symbol];                \
         (cell) != (sorter)->cells.items; (cell) = (sorter)->cells.items + (cell)->next)

/* A deterministic state is made of a move for each symbol, which `add_moves` turns into one edge
 * for each target. */
void note_move(buckets *sorter, uint64_t symbol, state_id target);
void add_moves(buckets *sorter, draft *result, state_id source);

#endif
