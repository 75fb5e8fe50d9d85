/* Keeping the states that lie on a path from an initial state to a final one, in their order. */
#include "automata/core/walk.h"
#include "automata/steps/steps.h"
#include "runtime/build/derived.h"

const automaton *trim(workshop *shop, const automaton *machine)
{
    const walk reached = walk_reachable(shop, machine);
    const walk reaching = walk_reachable(shop, reverse(shop->memory, machine));
    if (reached.count > 0 && reached.count == machine->state_count &&
        reaching.count == machine->state_count)
        return machine;

    draft result = draft_new(shop);
    state_id *numbers = ARENA_RESERVE(shop->memory, state_id, machine->state_count);
    for (state_id state = 0; state < machine->state_count; state++)
        numbers[state] = walk_has(&reached, state) && walk_has(&reaching, state)
                             ? draft_state(&result, is_final(machine, state))
                             : NO_STATE;
    for (state_id state = 0; state < machine->state_count; state++)
        FOR_EACH_EDGE (out, machine, state)
            if (numbers[state] != NO_STATE && numbers[out->target] != NO_STATE)
                draft_edge(&result, numbers[state], redirected(out, numbers[out->target]));
    for (uint32_t i = 0; i < machine->initial_count; i++)
        if (numbers[machine->initial[i]] != NO_STATE)
            draft_initial(&result, numbers[machine->initial[i]]);
    /* The empty language keeps one state, so that a DFA always has somewhere to start. */
    if (draft_size(&result) == 0)
        draft_initial(&result, draft_state(&result, false));
    return draft_finish(&result);
}
