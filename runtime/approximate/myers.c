/* Myers' bit vectors (1999) for one string under Levenshtein's distance. A column of the dynamic
 * programming matrix is kept as the signs of its vertical differences, 64 rows to a block. With
 * Ukkonen's cut-off, only the blocks that can hold a cost within the limit are computed. */
#include "runtime/approximate/symbol_masks.h"
#include "runtime/approximate/verifier.h"

typedef struct block {
    uint64_t rising;  /* rows that cost one more than the row above */
    uint64_t falling; /* or one less */
    long cost;        /* of the block's last row */
} block;

typedef struct myers {
    const alphabet *symbols;
    const haystack *input;
    failure *watch;
    long max_cost;
    size_t length;
    size_t block_count;
    const uint64_t *masks;
    block *blocks;
    size_t active_count;
    size_t position;
} myers;

estimate myers_estimate(const program *compiled, plain_string string)
{
    const edit_model edits = compiled->edits;
    if (!edits.indels || !edits.substitutions || edits.transpositions)
        return cannot("it is for errors under Levenshtein's distance");
    if (string.length == 0 || string.has_assertions)
        return cannot("the pattern is not one plain string");
    if (can_vanish(compiled, (uint32_t)string.length))
        return cannot("the errors allowed can delete the whole pattern");
    if (!symbol_masks_fit(&compiled->symbols, words_for(string.length)))
        return cannot("its table would be too large");
    const size_t blocks = words_for(min_size(string.length, 2 * (size_t)edits.max_cost + 16));
    return (estimate){true, 1 + 2 * (double)blocks,
                      "its time hardly grows with the errors allowed"};
}

static estimate assess(const program *compiled, arena *scratch)
{
    if (compiled->pattern_count != 1 || !compiled->glushkov)
        return cannot("the pattern is not one plain string");
    return myers_estimate(compiled, member_of(compiled, 0, scratch).string);
}

void *myers_open(engine_setting setting, plain_string string)
{
    const alphabet *symbols = &setting.compiled->symbols;
    const size_t block_count = words_for(string.length);
    uint64_t *masks = ARENA_NEW(setting.memory, uint64_t, symbols->count * block_count);
    for (size_t row = 0; row < string.length; row++)
        add_to_symbol_masks(masks, block_count, &symbols->sets[string.sets[row]], row);
    myers *scan = ARENA_NEW(setting.memory, myers, 1);
    *scan = (myers){
        .symbols = symbols,
        .input = setting.input,
        .watch = watch_of(setting.memory->on_failure),
        .max_cost = (long)setting.compiled->edits.max_cost,
        .length = string.length,
        .block_count = block_count,
        .masks = masks,
        .blocks = ARENA_RESERVE(setting.memory, block, block_count),
    };
    return scan;
}

static void *open_myers(engine_setting setting)
{
    return myers_open(setting, member_of(setting.compiled, 0, setting.memory).string);
}

static size_t rows_in(const myers *scan, size_t index)
{
    return min_size(WORD_BITS, scan->length - index * WORD_BITS);
}

/* Each row costs one more than the row above. */
static void activate_block(myers *scan, long cost_above)
{
    const size_t index = scan->active_count++;
    scan->blocks[index] = (block){UINT64_MAX, 0, cost_above + (long)rows_in(scan, index)};
}

static void start_line(myers *scan)
{
    scan->active_count = 0;
    for (long rows = 0; rows <= scan->max_cost && (size_t)rows < scan->length; rows += WORD_BITS)
        activate_block(scan, rows);
}

static void restart(void *state, size_t from)
{
    myers *scan = state;
    scan->position = from;
    start_line(scan);
}

/* Takes the horizontal difference above the block, and returns that of its last row. */
static ALWAYS_INLINE long step_block(block *rows, size_t row_count, uint64_t matches, long above)
{
    const uint64_t vertical = matches | rows->falling;
    matches |= above < 0;
    const uint64_t horizontal =
        (((matches & rows->rising) + rows->rising) ^ rows->rising) | matches;
    uint64_t grown = rows->falling | ~(horizontal | rows->rising);
    uint64_t shrunk = rows->rising & horizontal;
    const long below = (long)(grown >> (row_count - 1) & 1) - (long)(shrunk >> (row_count - 1) & 1);
    grown = grown << 1 | (above > 0);
    shrunk = shrunk << 1 | (above < 0);
    *rows = (block){shrunk | ~(vertical | grown), grown & vertical, rows->cost + below};
    return below;
}

static size_t advance_one_block(myers *scan, size_t limit)
{
    const block fresh = {UINT64_MAX, 0, (long)scan->length};
    block rows = scan->blocks[0];
    failure *const watch = scan->watch;
    size_t at = scan->position;
    bool found = false;
    while (!found && at < limit) {
        toil(watch, 3);
        const character next = character_at(scan->symbols, scan->input, at);
        at += next.length;
        step_block(&rows, scan->length, scan->masks[next.symbol], 0);
        if (next.symbol == EDGE_SYMBOL)
            rows = fresh;
        found = rows.cost <= scan->max_cost;
    }
    scan->blocks[0] = rows;
    scan->position = at;
    return found ? at : NOT_FOUND;
}

static void step_blocks(myers *scan, const uint64_t *matches)
{
    const long last_cost = scan->blocks[scan->active_count - 1].cost;
    if (scan->active_count < scan->block_count && last_cost <= scan->max_cost)
        activate_block(scan, last_cost);
    long difference = 0;
    for (size_t i = 0; i < scan->active_count; i++)
        difference = step_block(&scan->blocks[i], rows_in(scan, i), matches[i], difference);
    while (scan->active_count > 1 &&
           scan->blocks[scan->active_count - 1].cost >= scan->max_cost + WORD_BITS)
        scan->active_count--;
}

static size_t advance(void *state, size_t limit)
{
    myers *scan = state;
    if (scan->block_count == 1)
        return advance_one_block(scan, limit);
    while (scan->position < limit) {
        toil(scan->watch, 3 * scan->active_count);
        const character next = character_at(scan->symbols, scan->input, scan->position);
        scan->position += next.length;
        if (next.symbol == EDGE_SYMBOL)
            start_line(scan);
        else
            step_blocks(scan, scan->masks + next.symbol * scan->block_count);
        if (scan->active_count == scan->block_count &&
            scan->blocks[scan->block_count - 1].cost <= scan->max_cost)
            return scan->position;
    }
    return NOT_FOUND;
}

static size_t list_hits(void *state, hit *found)
{
    const myers *scan = state;
    *found = (hit){0, (unsigned)scan->blocks[scan->block_count - 1].cost};
    return 1;
}

const engine myers_engine = {
    .name = "myers",
    .summary = "Myers' bit vectors in machine words; one string, Levenshtein's distance",
    .assess = assess,
    .open = open_myers,
    .restart = restart,
    .advance = advance,
    .hits = list_hits,
};
