/* The automaton of the reversed language. Assertions keep their labels, so whoever runs it must
 * still tell them which side comes first in the text. */
#include "runtime/build/derived.h"

static void turn_edges(arena *memory, const automaton *machine, automaton *turned)
{
    /* A counting sort by target. */
    uint32_t *first_edge = ARENA_NEW(memory, uint32_t, machine->state_count + 2);
    for (size_t i = 0; i < edge_count(machine); i++)
        first_edge[machine->edges[i].target + 2]++;
    for (state_id state = 0; state < machine->state_count; state++)
        first_edge[state + 2] += first_edge[state + 1];
    edge *edges = ARENA_RESERVE(memory, edge, edge_count(machine));
    for (state_id state = 0; state < machine->state_count; state++)
        FOR_EACH_EDGE (out, machine, state)
            edges[first_edge[out->target + 1]++] = out->kind == EDGE_TAG
                                                       ? (edge){EDGE_EPSILON, 0, state}
                                                       : (edge){out->kind, out->label, state};
    turned->first_edge = first_edge;
    turned->edges = edges;
}

const automaton *reverse(arena *memory, const automaton *machine)
{
    automaton *turned = arena_copy(memory, machine, 1, sizeof *machine);
    turn_edges(memory, machine, turned);

    uint32_t *accepts = ARENA_RESERVE(memory, uint32_t, machine->state_count);
    turned->initial_count = 0;
    for (state_id state = 0; state < machine->state_count; state++) {
        accepts[state] = NO_PATTERN;
        turned->initial_count += machine->accepts[state] != NO_PATTERN;
    }
    for (uint32_t i = 0; i < machine->initial_count; i++)
        accepts[machine->initial[i]] = 0;
    turned->accepts = accepts;

    state_id *initial = ARENA_RESERVE(memory, state_id, turned->initial_count);
    turned->initial = initial;
    for (state_id state = 0; state < machine->state_count; state++)
        if (machine->accepts[state] != NO_PATTERN)
            *initial++ = state;
    return turned;
}
