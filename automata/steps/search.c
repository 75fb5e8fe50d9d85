/* Σ*L, by a loop on each initial state. Edges into them do no harm: after its last loop, a path
 * still spells a word of L. */
#include "automata/steps/steps.h"

const automaton *search_automaton(workshop *shop, const automaton *machine)
{
    draft result = draft_new(shop);
    draft_include_whole(&result, machine);
    const uint32_t anything = label_of(shop, shop->sigma);
    for (uint32_t i = 0; i < machine->initial_count; i++)
        draft_reading(&result, machine->initial[i], anything, machine->initial[i]);
    return draft_finish(&result);
}
