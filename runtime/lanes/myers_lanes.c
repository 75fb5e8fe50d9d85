/* Myers' bit vectors across lanes of eight bits. A match of a string ends with a match of its
 * suffix that costs no more, so the kernel takes only as many rows as keep chance matches rare. It
 * starts from a guess and adapts to the text. Every other distance is filtered as Levenshtein's. */
#include "runtime/approximate/plain_string.h"
#include "runtime/lanes/filter.h"
#include "runtime/simd/kernels.h"

enum { OPERATIONS_FOR_EACH_PLANE = 16, QUIET_STRETCHES_TO_SHRINK = 128 };

typedef struct adaptive_rows {
    const program *compiled;
    myers_plane planes[MOST_MYERS_PLANES];
    size_t available; /* the last so many planes are filled */
    size_t fewest;
    size_t in_use;
    size_t quiet_stretches;
    double verifier_cost;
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

static estimate assess(const program *compiled, arena *scratch)
{
    if (compiled->edits.max_cost == 0)
        return cannot("it is for searches with errors");
    const plain_string string = as_plain_string(compiled, scratch);
    if (string.length == 0)
        return cannot("the pattern is not one string");
    if (compiled->edits.max_cost >= min_size(string.length, MOST_MYERS_PLANES * ROWS_IN_PLANE))
        return cannot("with so many errors it would filter out nothing");
    if (!can_encode(compiled))
        return cannot("the pattern matches invalid bytes");
    estimate verifying;
    choose_verifier(compiled, scratch, &verifying);
    if (!verifying.able)
        return verifying;
    const size_t planes = guess_planes(compiled, string.length);
    return (estimate){true, lane_cost(compiled, planes * OPERATIONS_FOR_EACH_PLANE),
                      "one string, so its time hardly grows with the errors allowed"};
}

static void flag(void *state, lane_columns columns, uint64_t *flags)
{
    const adaptive_rows *all = state;
    const edit_model edits = all->compiled->edits;
    const myers_rows rows = {all->planes + MOST_MYERS_PLANES - all->in_use, all->in_use,
                             (uint8_t)edits.max_cost, edits.transpositions};
    all->compiled->kernels->myers(&rows, columns, flags);
}

static void review(void *state, double verified_share)
{
    adaptive_rows *all = state;
    const double filtering = lane_cost(all->compiled, all->in_use * OPERATIONS_FOR_EACH_PLANE);
    if (verified_share * all->verifier_cost > filtering) {
        all->in_use += all->in_use < all->available;
        all->quiet_stretches = 0;
    } else if (++all->quiet_stretches == QUIET_STRETCHES_TO_SHRINK) {
        all->in_use -= all->in_use > all->fewest;
        all->quiet_stretches = 0;
    }
}

static void *open_lanes(engine_setting setting)
{
    enum { MOST_ROWS = MOST_MYERS_PLANES * ROWS_IN_PLANE };
    const program *compiled = setting.compiled;
    const plain_string string = as_plain_string(compiled, setting.memory);
    const size_t row_count = min_size(string.length, MOST_ROWS);

    /* The rows before the string's first match everything. */
    uint16_t matched[MOST_ROWS];
    memset(matched, 0xFF, sizeof matched);
    const code_book *book =
        code_book_new(setting.memory, compiled, string.sets + string.length - row_count, row_count,
                      matched + MOST_ROWS - row_count);

    adaptive_rows *all = ARENA_NEW(setting.memory, adaptive_rows, 1);
    all->compiled = compiled;
    all->available = available_planes(string.length);
    all->fewest = all->in_use = guess_planes(compiled, string.length);
    estimate verifying;
    choose_verifier(compiled, setting.memory, &verifying);
    all->verifier_cost = verifying.cost;
    for (size_t row = MOST_ROWS - all->available * ROWS_IN_PLANE; row < MOST_ROWS; row++) {
        myers_plane *plane = &all->planes[row / ROWS_IN_PLANE];
        const uint8_t bit = (uint8_t)(1U << row % ROWS_IN_PLANE);
        FOR_EACH_BIT (code, matched[row])
            plane->matching.entries[code] |= bit;
        FOR_EACH_BIT (code, row > 0 ? matched[row - 1] : 0)
            plane->after_matching.entries[code] |= bit;
    }
    const size_t overlap = min_size(row_count, (all->fewest + 1) * ROWS_IN_PLANE);
    return lane_filter_open(setting, (lane_pattern){all, book, overlap, flag, review});
}

const engine myers_lanes_engine = {
    .name = "myers-lanes",
    .summary = "Myers' bit vectors across vector lanes; one string, any distance",
    .assess = assess,
    .open = open_lanes,
    .restart = lane_filter_restart,
    .advance = lane_filter_advance,
    .hits = lane_filter_hits,
};
