/* The automaton of the reversed language. Assertions keep their labels, so whoever runs it must
 * still tell them which side comes first in the text. */
#include "compile/constructions.h"

const automaton *reverse(arena *memory, arena *scratch, const automaton *machine)
{
    bool *was_initial = ARENA_NEW(scratch, bool, machine->state_count);
    for (uint32_t i = 0; i < machine->initial_count; i++)
        was_initial[machine->initial[i]] = true;
    automaton_builder builder = {.scratch = scratch, .pool = machine->pool};
    LIST_ENSURE(scratch, builder.accepts, machine->state_count);
    LIST_ENSURE(scratch, builder.edges, edge_count(machine));
    for (state_id state = 0; state < machine->state_count; state++) {
        add_state(&builder, was_initial[state] ? 0 : NO_PATTERN);
        if (machine->accepts[state] != NO_PATTERN)
            add_initial(&builder, state);
        FOR_EACH_EDGE (out, machine, state) {
            if (out->kind == EDGE_TAG)
                add_epsilon(&builder, out->target, state);
            else
                add_edge(&builder, out->target, (edge){out->kind, out->label, state});
        }
    }
    return automaton_finish(&builder, memory);
}
