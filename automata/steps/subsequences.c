/* The words with any of their characters left out: an ε edge beside each edge. */
#include "automata/steps/steps.h"

const automaton *subsequences(workshop *shop, const automaton *machine)
{
    draft result = draft_new(shop);
    draft_include_whole(&result, machine);
    for (state_id state = 0; state < machine->state_count; state++)
        FOR_EACH_EDGE (out, machine, state)
            if (out->target != state)
                draft_epsilon(&result, state, out->target);
    return draft_finish(&result);
}
