/* Finding the parts of a DFA that need no choice. A branch on the text is often mispredicted, which
 * costs more than testing a few alternatives outright. */
#include "generate/matcher/flow.h"

/* The strands of a braid as far as they have been followed. */
typedef struct braiding {
    braid so_far;
    state_id heads[MOST_STRANDS];
} braiding;

static bool only_passes_on(const state_flow *state)
{
    return state->distance > 0 && state->wide_target == DEAD_STATE;
}

static bool is_among(state_id state, const state_id *states, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (states[i] == state)
            return true;
    return false;
}

static bool is_entered_only_from(const state_flow *state, const state_id *sources, size_t count)
{
    for (size_t i = 0; i < state->sources.count; i++)
        if (!is_among(state->sources.items[i], sources, count))
            return false;
    return !state->is_start && !state->is_reentered;
}

/* Adds a byte to each strand, which may split. */
static bool extend(const dfa_flow *flow, const braiding *from, braiding *to)
{
    const uint32_t length = from->so_far.length;
    *to = (braiding){.so_far.length = length + 1};
    for (uint32_t strand = 0; strand < from->so_far.strand_count; strand++) {
        const state_flow *head = &flow->states[from->heads[strand]];
        if (!only_passes_on(head) || to->so_far.strand_count + head->moves.count > MOST_STRANDS)
            return false;
        for (size_t i = 0; i < head->moves.count; i++) {
            const uint32_t added = to->so_far.strand_count++;
            memcpy(to->so_far.strands[added], from->so_far.strands[strand],
                   length * sizeof(byte_set));
            to->so_far.strands[added][length] = head->moves.items[i].bytes;
            to->heads[added] = head->moves.items[i].target;
        }
    }
    return to->so_far.strand_count > 0;
}

static bool heads_have_met(const braiding *work)
{
    return memcmp(work->heads, work->heads + 1,
                  (work->so_far.strand_count - 1) * sizeof *work->heads) == 0;
}

/* Fills a step for each byte, after the first for none. Returns the length, or 0 for no braid. */
static uint32_t follow_braid(const dfa_flow *flow, state_id state,
                             braiding steps[LONGEST_BRAID + 1])
{
    steps[0] = (braiding){.so_far.strand_count = 1, .heads = {state}};
    for (uint32_t length = 1; length <= LONGEST_BRAID; length++) {
        const braiding *before = &steps[length - 1];
        if (!extend(flow, before, &steps[length]))
            return 0;
        if (heads_have_met(&steps[length]))
            return length;
        for (uint32_t i = 0; i < steps[length].so_far.strand_count; i++)
            if (!is_entered_only_from(&flow->states[steps[length].heads[i]], before->heads,
                                      before->so_far.strand_count))
                return 0;
    }
    return 0;
}

stretch stretch_from(arena *memory, const dfa_flow *flow, state_id state, bool *is_covered)
{
    stretch found = {.end = state};
    braiding steps[LONGEST_BRAID + 1];
    for (uint32_t length = 0; found.length + LONGEST_BRAID <= LONGEST_STRETCH &&
                              (length = follow_braid(flow, found.end, steps)) > 0;) {
        braid *added = &steps[length].so_far;
        added->offset = found.length;
        for (uint32_t i = 0; i < length; i++) {
            for (uint32_t strand = 0; strand < steps[i].so_far.strand_count; strand++)
                is_covered[steps[i].heads[strand]] = true;
            found.sets[found.length++] =
                length == 1 ? added->strands[0][0] : other_bytes(&(byte_set){0});
        }
        if (length > 1)
            LIST_PUSH(memory, found.braids, *added);
        found.end = steps[length].heads[0];
        if (!is_entered_only_from(&flow->states[found.end], steps[length - 1].heads,
                                  steps[length - 1].so_far.strand_count))
            break;
    }
    return found;
}
