/* Melichar and Holub's automata for searching for a string with k errors: a row of states for each
 * number of errors, and a loop on the initial state. The states below the diagonal are redundant
 * and left out, and final states have no edges.
 *
 * States are numbered row by row, with those that are halfway through a transposition last. */
#include "automata/build/build.h"

typedef struct grid {
    const blueprint *plan;
    tuple string;
    draft result;
    LIST(state_note) notes;
} grid;

static state_id add_cell(grid *work, uint32_t depth, uint32_t errors, bool swapping)
{
    LIST_PUSH(work->result.shop->memory, work->notes,
              (state_note){NO_NUMBER, depth, errors, NO_NUMBER, swapping});
    return draft_state(&work->result, depth == work->string.count);
}

static void add_edits(grid *work, state_id state)
{
    draft *result = &work->result;
    const state_note at = work->notes.items[state];
    const uint32_t *expected = work->string.items + at.depth;
    const uint32_t other = edit_label(result->shop, work->plan, expected[0]);
    const state_id diagonal = state + (uint32_t)work->string.count + 1 - at.errors;
    draft_reading(result, state, other, diagonal);
    if (work->plan->edits.distance == CALCE_HAMMING)
        return;
    draft_epsilon(result, state, diagonal);
    if (at.depth > at.errors)
        draft_reading(result, state, other, diagonal - 1);
    if (work->plan->edits.distance == CALCE_DAMERAU && at.depth + 1 < work->string.count) {
        const state_id halfway = add_cell(work, at.depth, at.errors, true);
        draft_reading(result, state, expected[1], halfway);
        draft_reading(result, halfway, expected[0], diagonal + 1);
    }
}

annotated string_errors(workshop *shop, const blueprint *plan, tuple string)
{
    grid work = {.plan = plan, .string = string, .result = draft_new(shop)};
    const size_t most_errors = min_size(plan->edits.max_cost, string.count);
    for (uint32_t errors = 0; errors <= most_errors; errors++)
        for (uint32_t depth = errors; depth <= string.count; depth++)
            add_cell(&work, depth, errors, false);

    const state_id cell_count = draft_size(&work.result);
    for (state_id state = 0; state < cell_count; state++) {
        const state_note at = work.notes.items[state];
        if (at.depth == string.count)
            continue;
        draft_reading(&work.result, state, string.items[at.depth], state + 1);
        if (at.errors < most_errors)
            add_edits(&work, state);
    }
    draft_initial(&work.result, 0);
    draft_reading(&work.result, 0, label_of(shop, shop->sigma), 0);
    return (annotated){draft_finish(&work.result), work.notes.items};
}
