/* Whether an automaton, as it stands, never has a choice. A failure edge gives none. */
#include "automata/core/buckets.h"
#include "automata/language/language.h"

bool is_deterministic(workshop *shop, const automaton *machine)
{
    if (machine->initial_count > 1)
        return false;
    for (size_t i = 0; i < edge_count(machine); i++)
        if (machine->edges[i].kind != EDGE_SET && !is_failure(&machine->edges[i]))
            return false;
    buckets *targets = buckets_new(shop, machine);
    for (state_id state = 0; state < machine->state_count; state++) {
        FOR_EACH_EDGE (out, machine, state)
            if (out->kind == EDGE_SET)
                buckets_add(targets, out->label, out->target);
        for (size_t i = 0; i < targets->filled.count; i++)
            FOR_EACH_IN_BUCKET (cell, targets, targets->filled.items[i])
                if (cell->next != 0)
                    return false;
        buckets_clear(targets);
    }
    return true;
}
