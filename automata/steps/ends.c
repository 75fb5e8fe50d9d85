/* Changing where words begin and end, while sharing the edges. */
#include "automata/steps/steps.h"

const automaton *with_initial(workshop *shop, const automaton *machine, tuple initial)
{
    automaton *changed = arena_copy(shop->memory, machine, 1, sizeof *machine);
    changed->initial = initial.items;
    changed->initial_count = (uint32_t)initial.count;
    return changed;
}

const automaton *with_accepts(workshop *shop, const automaton *machine, const uint32_t *accepts)
{
    automaton *changed = arena_copy(shop->memory, machine, 1, sizeof *machine);
    changed->accepts = accepts;
    return changed;
}

tuple all_states(workshop *shop, const automaton *machine)
{
    state_id *states = ARENA_RESERVE(shop->memory, state_id, machine->state_count);
    for (state_id state = 0; state < machine->state_count; state++)
        states[state] = state;
    return (tuple){states, machine->state_count};
}
