/* Removing ε edges as Brüggemann-Klein and Wood do: a state that only ε edges enter goes, and each
 * state that stays takes the edges of its closure. Thompson's automaton so becomes Glushkov's. */
#include "automata/core/walk.h"
#include "automata/steps/steps.h"

/* The new number of each state that is initial or that a labelled edge enters. */
static state_id *keep_states(draft *result, const automaton *machine)
{
    walk kept = walk_new(result->shop, machine);
    walk_add_initial(&kept, machine);
    for (size_t i = 0; i < edge_count(machine); i++)
        if (machine->edges[i].kind != EDGE_EPSILON)
            walk_add(&kept, machine->edges[i].target);
    state_id *numbers = ARENA_RESERVE(result->shop->memory, state_id, machine->state_count);
    for (state_id state = 0; state < machine->state_count; state++)
        numbers[state] = walk_has(&kept, state) ? draft_state(result, false) : NO_STATE;
    for (uint32_t i = 0; i < machine->initial_count; i++)
        draft_initial(result, numbers[machine->initial[i]]);
    return numbers;
}

/* Skips the chains of single ε edges that leave a union of n words, which would take n² steps. */
static const state_id *find_shortcuts(const workshop *shop, const automaton *machine)
{
    state_id *shortcuts = ARENA_RESERVE(shop->memory, state_id, machine->state_count);
    for (state_id state = machine->state_count; state-- > 0;) {
        const edge *only = edges_begin(machine, state);
        const bool is_link = out_degree(machine, state) == 1 && !is_final(machine, state) &&
                             only->kind == EDGE_EPSILON && only->target > state;
        shortcuts[state] = is_link ? shortcuts[only->target] : state;
    }
    return shortcuts;
}

/* NULL when the result would have more than `most_edges`. */
static const automaton *eliminate_within(workshop *shop, const automaton *machine,
                                         size_t most_edges)
{
    draft result = draft_new(shop);
    const state_id *numbers = keep_states(&result, machine);
    const state_id *shortcuts = find_shortcuts(shop, machine);
    walk closure = walk_new(shop, machine);
    for (state_id state = 0; state < machine->state_count; state++) {
        if (numbers[state] == NO_STATE)
            continue;
        closure.count = 0;
        walk_add(&closure, state);
        for (uint32_t i = 0; i < closure.count; i++) {
            if (is_final(machine, closure.states[i]))
                draft_final(&result, numbers[state], true);
            FOR_EACH_EDGE (out, machine, closure.states[i]) {
                if (out->kind == EDGE_EPSILON)
                    walk_add(&closure, shortcuts[out->target]);
                else
                    draft_edge(&result, numbers[state], redirected(out, numbers[out->target]));
            }
        }
        if (result.builder.edges.count > most_edges)
            return NULL;
    }
    return draft_finish(&result);
}

const automaton *eliminate_epsilon(workshop *shop, const automaton *machine)
{
    return eliminate_within(shop, machine, SIZE_MAX);
}

const automaton *lighten(workshop *shop, const automaton *machine)
{
    machine = trim(shop, machine);
    if (!has_edge_of_kind(machine, EDGE_EPSILON))
        return machine;
    const automaton *lighter = eliminate_within(shop, machine, edge_count(machine));
    return lighter ? lighter : machine;
}
