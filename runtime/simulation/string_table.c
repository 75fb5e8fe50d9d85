#include "runtime/simulation/string_table.h"

/* A cost, above what decides between equal ones: a start, or a count of insertions and deletions.
 */
typedef uint64_t cell;

enum { COST_SHIFT = 44, MOST_MOVES = 8 << 20 };

#define OUT_OF_REACH ((cell)1 << 62)
#define ANY_CONTEXT UINT64_MAX

struct string_table {
    const simulator *run;
    arena *memory;
    cell prices[EDIT_KINDS];
    size_t capacity;

    state_id entry;
    bool is_string;
    uint32_t pattern;
    size_t length;
    symbol_set *rows; /* from 1 */
    context_set leading;
    context_set trailing;

    cell *column;
    LIST(uint8_t)
    moves; /* for each cell, the edit that led to it; a match counts as substitution */
};

/* The rows of a column that can be within the limit. The others hold nothing. */
typedef struct band {
    size_t low;
    size_t high;
    cell limit; /* the first value past it */
} band;

static cell priced(unsigned cost)
{
    return (cell)cost << COST_SHIFT;
}

static cell lesser(cell a, cell b)
{
    return a < b ? a : b;
}

string_table *string_table_new(arena *memory, const simulator *run)
{
    const program *compiled = run->compiled;
    if (compiled->edits.max_cost == 0 || compiled->edits.transpositions || run->tallies > 1 ||
        run->rules.prices != PRICED_BY_KIND)
        return NULL;
    string_table *table = ARENA_NEW(memory, string_table, 1);
    table->run = run;
    table->memory = memory;
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++) {
        const bool allowed = run->rules.anywhere.states[0].after[kind] != SPENT;
        table->prices[kind] =
            priced(allowed ? run->rules.weights[kind] : compiled->edits.max_cost + 1);
    }
    table->capacity = min_size(compiled->max_length, run->machine->state_count);
    table->rows = ARENA_RESERVE(memory, symbol_set, table->capacity + 1);
    table->column = ARENA_RESERVE(memory, cell, table->capacity + 1);
    table->entry = NO_STATE;
    return table;
}

static bool add_edge_of_string(string_table *table, const edge *out)
{
    const alphabet *symbols = &table->run->compiled->symbols;
    if (out->kind == EDGE_ASSERTION) {
        context_set *end = table->length == 0 ? &table->leading : &table->trailing;
        const bool is_first = *end == ANY_CONTEXT;
        *end = symbols->contexts[out->label];
        return is_first;
    }
    if (out->kind != EDGE_SET)
        return out->kind == EDGE_EPSILON || out->label < BUDGET_TAG;
    if (table->trailing != ANY_CONTEXT || table->length == table->capacity)
        return false;
    table->rows[++table->length] = symbols->sets[out->label];
    return true;
}

/* An empty span is no match, so it must not be able to hide one in the last row. */
static bool empty_span_can_win(const string_table *table)
{
    const program *compiled = table->run->compiled;
    const cell deletion = table->prices[EDIT_DELETION];
    return !compiled->whole_line && table->length <= priced(compiled->edits.max_cost) / deletion &&
           (table->prices[EDIT_SUBSTITUTION] > deletion || compiled->symbols.has_assertions);
}

bool string_table_load(string_table *table, state_id entry)
{
    if (table->entry == entry)
        return table->is_string;
    const automaton *machine = table->run->machine;
    table->entry = entry;
    table->length = 0;
    table->leading = table->trailing = ANY_CONTEXT;
    state_id state = entry;
    for (size_t steps = 0; steps < machine->state_count && out_degree(machine, state) == 1 &&
                           add_edge_of_string(table, edges_begin(machine, state));
         steps++)
        state = edges_begin(machine, state)->target;
    table->pattern = machine->accepts[state];
    return table->is_string = table->pattern != NO_PATTERN && out_degree(machine, state) == 0 &&
                              table->length > 0 && !empty_span_can_win(table);
}

/* Goes on down the column from `rows->high` by deletions, and trims the band. */
static ALWAYS_INLINE void finish_column(const string_table *table, band *rows, cell deletion,
                                        uint8_t *moves)
{
    cell *column = table->column;
    for (; rows->high < table->length && column[rows->high] + deletion < rows->limit;
         rows->high++) {
        column[rows->high + 1] = column[rows->high] + deletion;
        if (moves)
            moves[rows->high + 1] = EDIT_DELETION;
    }
    while (rows->high > rows->low && column[rows->high] >= rows->limit)
        rows->high--;
}

/* Turns the column into the next. `fresh` enters at its top, and `tally` is added for each
 * insertion and deletion. Among equal moves it prefers as the simulator does. */
static ALWAYS_INLINE void step_column(const string_table *table, band *rows, uint32_t symbol,
                                      cell fresh, cell tally, uint8_t *moves)
{
    cell *column = table->column;
    const cell substitution = table->prices[EDIT_SUBSTITUTION];
    const cell insertion = table->prices[EDIT_INSERTION] + tally;
    const cell deletion = table->prices[EDIT_DELETION] + tally;
    cell diagonal = column[rows->low];
    cell above = column[rows->low] = lesser(lesser(diagonal + insertion, fresh), OUT_OF_REACH);
    if (moves)
        moves[rows->low] = EDIT_INSERTION;
    if (rows->high < table->length)
        column[++rows->high] = OUT_OF_REACH;
    for (size_t row = rows->low + 1; row <= rows->high; row++) {
        const cell read =
            diagonal + (symbol_set_contains(&table->rows[row], symbol) ? 0 : substitution);
        diagonal = column[row];
        const cell best = lesser(lesser(read, diagonal + insertion), above + deletion);
        if (moves)
            moves[row] = best == read                   ? EDIT_SUBSTITUTION
                         : best == diagonal + insertion ? EDIT_INSERTION
                                                        : EDIT_DELETION;
        above = column[row] = lesser(best, OUT_OF_REACH);
    }
    finish_column(table, rows, deletion, moves);
    toil(table->run->watch, 3 * (rows->high - rows->low + 2));
}

static context_set context_of(const string_table *table, size_t at)
{
    const alphabet *symbols = &table->run->compiled->symbols;
    return symbols->has_assertions ? context_at(symbols, table->run->input, at) : ANY_CONTEXT;
}

/* Whether some cell could still end in a match as cheap that starts no later. */
static bool has_rival(const string_table *table, band rows, cell best)
{
    for (size_t row = rows.low; row <= rows.high; row++)
        if (table->column[row] < rows.limit && table->column[row] % priced(1) <= best % priced(1))
            return true;
    return false;
}

/* An insertion beyond an assertion only makes a match dearer, so none is tried there. */
bool tabulate_cheapest(string_table *table, calce_span within, unsigned min_cost, unsigned max_cost,
                       calce_match *match)
{
    const program *compiled = table->run->compiled;
    band rows = {0, 0, priced(max_cost + 1)};
    cell best = OUT_OF_REACH;
    character read = {EDGE_SYMBOL, 0};
    for (size_t at = within.start;; at += read.length) {
        const context_set context = context_of(table, at);
        const cell fresh = context & table->leading ? at - within.start : OUT_OF_REACH;
        if (read.symbol == EDGE_SYMBOL) {
            rows.high = 0;
            table->column[0] = fresh;
            finish_column(table, &rows, table->prices[EDIT_DELETION], NULL);
        } else {
            step_column(table, &rows, read.symbol, fresh, 0, NULL);
        }
        const cell last = rows.high == table->length ? table->column[rows.high] : OUT_OF_REACH;
        const size_t start = within.start + (size_t)(last % priced(1));
        if (last >= priced(min_cost) && last < rows.limit && last <= best &&
            (context & table->trailing) && (start < at || compiled->whole_line)) {
            best = last;
            *match = (calce_match){start, at, table->pattern, (unsigned)(best >> COST_SHIFT)};
            rows.limit = priced(match->cost + 1);
        }
        if (at >= within.end || (best < priced(min_cost + 1) && !has_rival(table, rows, best)))
            return best != OUT_OF_REACH;
        read = character_at(&compiled->symbols, table->run->input, at);
    }
}

/* Returns the number of columns after the first, or CALCE_NONE if no path costs what the match
 * does. */
static size_t fill_moves(string_table *table, const calce_match *match)
{
    const size_t height = table->length + 1;
    band rows = {0, 0, priced(match->cost + 1)};
    table->column[0] = 0;
    finish_column(table, &rows, table->prices[EDIT_DELETION] + 1, table->moves.items);
    size_t width = 0;
    size_t at = match->start;
    while (at < match->end) {
        const character read = character_at(&table->run->compiled->symbols, table->run->input, at);
        if (read.symbol == EDGE_SYMBOL)
            return CALCE_NONE;
        at += read.length;
        step_column(table, &rows, read.symbol, OUT_OF_REACH, 1,
                    table->moves.items + ++width * height);
        while (rows.low < rows.high && table->column[rows.low] >= rows.limit)
            rows.low++;
    }
    const bool found = at == match->end && rows.high == table->length &&
                       table->column[rows.high] >> COST_SHIFT == match->cost;
    return found ? width : CALCE_NONE;
}

static void reverse_edits(edit_list *edits)
{
    for (size_t i = 0; i < edits->count / 2; i++) {
        const noted_edit first = edits->items[i];
        edits->items[i] = edits->items[edits->count - 1 - i];
        edits->items[edits->count - 1 - i] = first;
    }
}

bool tabulate_edits(string_table *table, const calce_match *match, edit_list *edits)
{
    const size_t height = table->length + 1;
    const size_t bytes = match->end - match->start;
    if (bytes == 0 || bytes >= min_size(MOST_MOVES, arena_spare(table->memory) / 2) / height ||
        !(context_of(table, match->start) & table->leading) ||
        !(context_of(table, match->end) & table->trailing))
        return false;
    LIST_ENSURE(table->memory, table->moves, height * (bytes + 1));
    size_t width = fill_moves(table, match);
    if (width == CALCE_NONE)
        return false;
    edits->count = 0;
    for (size_t row = table->length, at = match->end; row > 0 || width > 0;) {
        const edit_kind kind = table->moves.items[width * height + row];
        const character read =
            character_before(&table->run->compiled->symbols, table->run->input, at);
        if (kind != EDIT_DELETION) {
            at -= read.length;
            width--;
        }
        if (kind != EDIT_SUBSTITUTION || !symbol_set_contains(&table->rows[row], read.symbol))
            LIST_PUSH(table->memory, *edits, (noted_edit){.position = at, .kind = kind});
        row -= kind != EDIT_INSERTION;
    }
    reverse_edits(edits);
    return true;
}
