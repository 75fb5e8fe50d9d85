/* Myers' bit vectors across lanes of eight bits. A match of a string ends with a match of its
 * suffix that costs no more, so the kernel takes only as many rows as keep chance matches rare. It
 * starts from a guess and adapts to the text. Every other distance is filtered as Levenshtein's. */
#include "runtime/lanes/screen.h"
#include "runtime/simd/kernels.h"

enum {
    OPERATIONS_FOR_EACH_PLANE = 16,
    QUIET_STRETCHES_TO_SHRINK = 128,
    MOST_ROWS = MOST_MYERS_PLANES * ROWS_IN_PLANE
};

typedef struct adaptive_rows {
    const program *compiled;
    myers_plane *planes;
    size_t available;
    size_t fewest;
    size_t in_use; /* the last so many */
    size_t quiet_stretches;
    double flag_cost; /* of verifying a byte that is flagged, with those that lead up to it */
} adaptive_rows;

static size_t available_planes(size_t length)
{
    return min_size(divide_up(length, ROWS_IN_PLANE), MOST_MYERS_PLANES);
}

/* By chance a string of DNA matches with errors in half of its rows, and prose in most of them. */
static size_t guess_planes(const program *compiled, size_t length)
{
    enum { FEW_SYMBOLS = FIRST_ORDINARY_SYMBOL + 8 };
    const size_t errors = compiled->edits.max_cost;
    const size_t rows = compiled->symbols.count <= FEW_SYMBOLS ? 2 * errors + errors / 3 + 8
                                                               : errors + errors / 2 + 5;
    return min_size(divide_up(rows, ROWS_IN_PLANE), available_planes(length));
}

static estimate assess(const member *pattern, arena *scratch)
{
    (void)scratch;
    const program *compiled = pattern->compiled;
    const size_t length = pattern->string.length;
    if (compiled->edits.max_cost >= min_size(length, MOST_ROWS))
        return cannot("with so many errors it would filter out nothing");
    return (estimate){
        true, lane_cost(compiled, guess_planes(compiled, length) * OPERATIONS_FOR_EACH_PLANE),
        NULL};
}

static screen open_screen(const member *pattern, const uint16_t *codes_in, arena *memory)
{
    const program *compiled = pattern->compiled;
    const plain_string string = pattern->string;
    adaptive_rows *all = ARENA_NEW(memory, adaptive_rows, 1);
    all->compiled = compiled;
    all->available = available_planes(string.length);
    all->fewest = all->in_use = guess_planes(compiled, string.length);
    all->flag_cost = verifier_for(pattern).cost * (2 + (double)string.length / COLUMNS_IN_FLAG);
    all->planes = ARENA_NEW(memory, myers_plane, all->available);

    /* The rows before the string's first match everything. */
    const size_t row_count = all->available * ROWS_IN_PLANE;
    uint16_t above = 0;
    for (size_t row = 0; row < row_count; row++) {
        const size_t from_end = row_count - row;
        const uint16_t codes =
            from_end > string.length ? UINT16_MAX : codes_in[string.sets[string.length - from_end]];
        myers_plane *plane = &all->planes[row / ROWS_IN_PLANE];
        const uint8_t bit = (uint8_t)(1U << row % ROWS_IN_PLANE);
        FOR_EACH_BIT (code, codes)
            plane->matching.entries[code] |= bit;
        FOR_EACH_BIT (code, above)
            plane->after_matching.entries[code] |= bit;
        above = codes;
    }
    return (screen){all, min_size(string.length, (all->fewest + 1) * ROWS_IN_PLANE)};
}

static void flag(void *state, lane_columns columns, uint64_t *flags)
{
    const adaptive_rows *all = state;
    const edit_model edits = all->compiled->edits;
    const myers_rows rows = {all->planes + all->available - all->in_use, all->in_use,
                             (uint8_t)edits.max_cost, edits.transpositions};
    all->compiled->kernels->myers(&rows, columns, flags);
}

static void review(void *state, double flagged_share)
{
    adaptive_rows *all = state;
    const double filtering = lane_cost(all->compiled, all->in_use * OPERATIONS_FOR_EACH_PLANE);
    if (flagged_share * all->flag_cost > filtering) {
        all->in_use += all->in_use < all->available;
        all->quiet_stretches = 0;
    } else if (++all->quiet_stretches == QUIET_STRETCHES_TO_SHRINK) {
        all->in_use -= all->in_use > all->fewest;
        all->quiet_stretches = 0;
    }
}

const screen_kind myers_screen = {assess, open_screen, flag, review};
