/* Prefixes, suffixes and factors. In a trim automaton a word may end, or begin, at any state. */
#include "automata/steps/steps.h"

const automaton *prefixes(workshop *shop, const automaton *machine)
{
    const automaton *useful = trim(shop, machine);
    if (useful->state_count == 1) /* it is final already, or the language is empty */
        return useful;
    return with_accepts(shop, useful, ARENA_NEW(shop->memory, uint32_t, useful->state_count));
}

const automaton *suffixes(workshop *shop, const automaton *machine)
{
    const automaton *useful = trim(shop, machine);
    return with_initial(shop, useful, all_states(shop, useful));
}

const automaton *factors(workshop *shop, const automaton *machine)
{
    return suffixes(shop, prefixes(shop, machine));
}
