/* Myers' bit vectors across lanes. A match of a string ends with a match of its suffix that costs
 * no more, so the kernel takes only as many rows as keep chance matches rare. It starts from a
 * guess and adapts to the text. Every other distance is filtered as Levenshtein's. */
#include "runtime/lanes/screen.h"
#include "runtime/simd/kernels.h"

enum { OPERATIONS_FOR_EACH_ROW = 6, OPERATIONS_TO_FLAG = 16, QUIET_STRETCHES_TO_SHRINK = 32 };

typedef struct adaptive_rows {
    const program *compiled;
    uint8_t *classes;
    size_t available;
    size_t fewest;
    size_t in_use; /* the last so many */
    size_t quiet_stretches;
    double flag_cost; /* of verifying a byte that is flagged, with those that lead up to it */
} adaptive_rows;

static size_t available_rows(size_t length)
{
    return min_size(round_up(length, ROWS_IN_BAND), MOST_MYERS_ROWS);
}

/* By chance a string of DNA matches with errors in half of its rows, and prose in most of them. */
static size_t guess_rows(const program *compiled, size_t length)
{
    enum { FEW_SYMBOLS = FIRST_ORDINARY_SYMBOL + 8 };
    const size_t errors = compiled->edits.max_cost;
    const size_t rows = compiled->symbols.count <= FEW_SYMBOLS ? 2 * errors + errors / 3 + 9
                                                               : errors + errors / 2 + 6;
    return min_size(round_up(rows, ROWS_IN_BAND), available_rows(length));
}

static double cost_of_rows(const program *compiled, size_t count)
{
    return lane_cost(compiled, count * OPERATIONS_FOR_EACH_ROW + OPERATIONS_TO_FLAG);
}

static estimate assess(const member *pattern, arena *scratch)
{
    (void)scratch;
    const program *compiled = pattern->compiled;
    const size_t length = pattern->string.length;
    if (compiled->edits.max_cost >= min_size(length, MOST_MYERS_ROWS))
        return cannot("with so many errors it would filter out nothing");
    return (estimate){true, cost_of_rows(compiled, guess_rows(compiled, length)), NULL};
}

static screen open_screen(const member *pattern, class_list *classes, arena *memory)
{
    const program *compiled = pattern->compiled;
    const plain_string string = pattern->string;
    adaptive_rows *all = ARENA_NEW(memory, adaptive_rows, 1);
    all->compiled = compiled;
    all->available = available_rows(string.length);
    all->fewest = all->in_use = guess_rows(compiled, string.length);
    all->flag_cost = verifier_for(pattern).cost * (3 + (double)string.length / COLUMNS_IN_FLAG);
    all->classes = ARENA_NEW(memory, uint8_t, 1 + all->available); /* all of ANY_CODE */
    for (size_t back = 0; back <= all->available && back < string.length; back++)
        all->classes[all->available - back] =
            class_of(classes, classes->codes_in[string.sets[string.length - 1 - back]]);
    return (screen){
        all, min_size(string.length + compiled->edits.max_cost, all->fewest + ROWS_IN_BAND), 0};
}

static void flag(void *state, lane_columns *columns)
{
    const adaptive_rows *all = state;
    const edit_model edits = all->compiled->edits;
    const myers_rows rows = {all->classes + all->available - all->in_use, all->in_use,
                             edits.max_cost, edits.transpositions};
    all->compiled->kernels->myers(&rows, columns);
}

static void review(void *state, double flagged_share)
{
    adaptive_rows *all = state;
    if (flagged_share * all->flag_cost > cost_of_rows(all->compiled, all->in_use) / 3) {
        all->in_use = min_size(all->in_use + ROWS_IN_BAND, all->available);
        all->quiet_stretches = 0;
    } else if (++all->quiet_stretches == QUIET_STRETCHES_TO_SHRINK) {
        all->in_use = max_size(all->in_use - ROWS_IN_BAND, all->fewest);
        all->quiet_stretches = 0;
    }
}

const screen_kind myers_screen = {assess, open_screen, flag, review};
