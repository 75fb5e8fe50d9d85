/* The edit distance table, a column for each position and a row for each step of the graph. */
#include "tests/search/oracle/graph.h"

/* The best way to be at a step: the cheapest, then the one that started first. */
typedef struct cell {
    bool reached;
    unsigned cost;
    size_t start;
} cell;

/* Each step has two rows. The odd one is for paths that are halfway through a transposition. */
typedef struct column {
    size_t position;
    cell *cells;
    size_t *rows; /* those reached */
    size_t row_count;
} column;

typedef struct table {
    const graph *paths;
    const subject *line;
    prices price;
    size_t to;
} table;

static void reach(const table *t, column *into, size_t at, bool swapping, unsigned cost,
                  size_t start)
{
    const size_t row = 2 * at + swapping;
    cell *best = &into->cells[row];
    if (cost > t->price.budget ||
        (best->reached && (best->cost < cost || (best->cost == cost && best->start <= start))))
        return;
    if (!best->reached)
        into->rows[into->row_count++] = row;
    *best = (cell){true, cost, start};

    const step *here = &t->paths->steps.items[at];
    if (here->kind == FORK)
        reach(t, into, here->other, swapping, cost, start);
    if (here->kind == CONSUME) {
        if (!swapping && t->price.distance != CALCE_HAMMING) /* a deletion */
            reach(t, into, here->next, false, cost + t->price.indel, start);
    } else if (here->kind != ACCEPT) {
        if (here->kind != CHECK || holds(here->leaf->asserted, t->line, into->position))
            reach(t, into, here->next, swapping, cost, start);
    }
}

static bool admits_at(const table *t, const step *here, size_t position)
{
    return position < t->to &&
           admits(here->leaf, t->line->characters[position], t->paths->options.flags);
}

/* Takes one row over the character after the column `from`. */
static void advance(const table *t, const column *from, size_t row, column *into)
{
    const cell path = from->cells[row];
    const step *here = &t->paths->steps.items[row / 2];
    const bool swapping = row % 2;
    if (!swapping && t->price.distance != CALCE_HAMMING) /* an insertion */
        reach(t, into, row / 2, false, path.cost + t->price.indel, path.start);
    if (here->kind != CONSUME)
        return;
    if (admits_at(t, here, swapping ? from->position - 1 : from->position))
        reach(t, into, here->next, false, path.cost, path.start);
    else if (!swapping && t->price.distance != CALCE_INDEL) /* a substitution */
        reach(t, into, here->next, false, path.cost + t->price.change, path.start);
    if (!swapping && t->price.distance == CALCE_DAMERAU && admits_at(t, here, into->position))
        reach(t, into, here->next, true, path.cost + t->price.change, path.start);
}

static void clear(column *used, size_t position)
{
    while (used->row_count > 0)
        used->cells[used->rows[--used->row_count]].reached = false;
    used->position = position;
}

/* Lists the accepting rows of `mine` that `rival` does not beat. `mine` holds the spans that are
 * not empty, or the empty ones, which count only when exact or under CALCE_WHOLE_LINE. */
static void accept_rows(const table *t, const column *mine, const column *rival, match_list *spans)
{
    const bool whole_line = t->paths->options.flags & CALCE_WHOLE_LINE;
    for (size_t i = 0; i < mine->row_count; i++) {
        const size_t row = mine->rows[i];
        const step *here = &t->paths->steps.items[row / 2];
        if (here->kind != ACCEPT || row % 2)
            continue;
        const cell own = mine->cells[row], other = rival->cells[row];
        const bool empty = own.start == mine->position;
        const cell nothing = empty ? own : other, something = empty ? other : own;
        const bool empty_wins = nothing.reached && (nothing.cost == 0 || whole_line) &&
                                (!something.reached || nothing.cost < something.cost);
        if (empty == empty_wins)
            APPEND(spans, (calce_match){own.start, mine->position, here->other, own.cost});
    }
}

column *new_columns(size_t step_count)
{
    column *columns = POOL_ARRAY(column, 3);
    for (size_t i = 0; i < 3; i++)
        columns[i] = (column){.cells = POOL_ARRAY(cell, 2 * step_count),
                              .rows = POOL_ARRAY(size_t, 2 * step_count)};
    return columns;
}

match_list cheapest_spans(const graph *paths, const subject *line, prices price, size_t first_start,
                          size_t last_start, size_t to)
{
    const table t = {paths, line, price, to};
    /* Paths that have read something, paths that start here, and the next column. */
    column *older = &paths->columns[0], *fresh = &paths->columns[1], *next = &paths->columns[2];
    clear(older, first_start);
    match_list spans = {0};
    for (size_t at = first_start; at <= last_start || older->row_count > 0; at++) {
        clear(fresh, at);
        for (size_t pattern = 0; at <= last_start && pattern < paths->pattern_count; pattern++)
            reach(&t, fresh, paths->entries[pattern], false, 0, at);
        accept_rows(&t, older, fresh, &spans);
        accept_rows(&t, fresh, older, &spans);
        if (at == to)
            break;
        clear(next, at + 1);
        for (size_t i = 0; i < fresh->row_count; i++)
            advance(&t, fresh, fresh->rows[i], next);
        for (size_t i = 0; i < older->row_count; i++)
            advance(&t, older, older->rows[i], next);
        column *spare = older;
        older = next;
        next = spare;
    }
    return spans;
}
