/* The edit distance table, a column at a time. A column has a cell for each step of the graph and
 * each history that could make a difference later. */
#ifndef CALCE_TESTS_ORACLE_TABLE_H
#define CALCE_TESTS_ORACLE_TABLE_H

#include "tests/search/oracle/graph.h"

/* It has no padding, and what does not matter to a search stays zero. */
typedef struct history {
    uint16_t spent;                 /* of max_cost */
    uint16_t counts[EDIT_KINDS];    /* against the limits */
    uint16_t wrong_marks;           /* a bit for each end of a group that is not where it is said */
    uint8_t budgeted[BUDGET_KINDS]; /* against the budget that the step is in */
    bool swapping;                  /* halfway through a transposition */
} history;

/* The best way to a step: the cheapest, then the first to start, then that with fewest indels. */
typedef struct cell {
    history past;
    uint32_t at;
    uint32_t cost;
    uint32_t start;
    uint32_t indels;
} cell;

typedef struct column {
    size_t position;
    cell *cells;
    size_t count, capacity;
    uint32_t *earlier; /* for each cell, the one before it at its step */
    uint32_t *latest;  /* for each step; both count from 1 */
    size_t step_capacity;
} column;

typedef struct table {
    const graph *paths;
    const subject *line;
    size_t to;
    unsigned weights[EDIT_KINDS], limits[EDIT_KINDS];
    bool scripted;            /* deletions wait to be asked for */
    const calce_span *groups; /* where the groups are said to be, or NULL */
} table;

table new_table(const graph *paths, const subject *line, size_t to);

/* The columns outlive the pool's marks, so there is one set for all tables. */
enum { SHARED_COLUMNS = 3 };
column *shared_column(const table *t, size_t index);
void clear_column(column *used, size_t position);

/* Starts a path at the column's position. */
void enter(const table *t, column *into);

/* The moves, as bits. All but DELETE read the character before `into`. */
enum { KEEP = 1, INSERT = 2, DELETE = 4, SUBSTITUTE = 8, START_SWAP = 16, FINISH_SWAP = 32 };
void advance(const table *t, const column *from, unsigned moves, column *into);

/* The best of the cells that accept, or NULL. */
const cell *best_accepting(const table *t, const column *within);
bool accepts(const table *t, const cell *path);

#endif
