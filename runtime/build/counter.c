/* A state is what is left of the budget. Bounds that others make slack are tightened first, so that
 * remainders which allow the same edits are one state: {e<=3} has four. */
#include "runtime/build/counter.h"

#include "support/limits.h"

#include <string.h>

static void lower(unsigned *bound, unsigned amount)
{
    *bound -= *bound == CALCE_UNLIMITED ? 0 : amount;
}

static edit_budget tightened(edit_budget left)
{
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++)
        left.most[kind] = budget_allows(&left, kind);
    return left;
}

static edit_budget after_edit(edit_budget left, edit_kind kind)
{
    lower(&left.most[kind], 1);
    lower(&left.most_in_all, 1);
    lower(&left.most_in_prices, left.prices[kind]);
    return tightened(left);
}

edit_counter counter_for(arena *memory, arena *scratch, const edit_budget *budget)
{
    LIST(edit_budget) remainders = {0};
    LIST(counter_state) states = {0};
    LIST_PUSH(scratch, remainders, tightened(*budget));
    while (states.count < remainders.count) {
        counter_state state = {{SPENT, SPENT, SPENT, SPENT}};
        for (edit_kind kind = 0; kind < EDIT_KINDS; kind++) {
            if (remainders.items[states.count].most[kind] == 0)
                continue;
            const edit_budget left = after_edit(remainders.items[states.count], kind);
            size_t index = states.count; /* no earlier state has as little left */
            while (index < remainders.count &&
                   memcmp(&remainders.items[index], &left, sizeof left) != 0)
                index++;
            if (index == LIMIT_TALLIES)
                fail(memory->on_failure, CALCE_ERROR_LIMIT, CALCE_NONE,
                     "the bounds on kinds of edit can be used up in more ways than the limit of "
                     "%d; lower them, or bound only their total",
                     LIMIT_TALLIES);
            if (index == remainders.count)
                LIST_PUSH(scratch, remainders, left);
            state.after[kind] = (uint16_t)index;
        }
        LIST_PUSH(scratch, states, state);
    }
    return (edit_counter){arena_copy(memory, states.items, states.count, sizeof *states.items),
                          states.count};
}
