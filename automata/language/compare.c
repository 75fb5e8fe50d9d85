/* Comparing two languages, by one subset construction that runs both automata at once. */
#include "automata/language/language.h"
#include "automata/steps/steps.h"

enum { IN_FIRST = 1, IN_SECOND = 2 };

static calce_word witness(workshop *shop, const automaton *dfa, uint32_t languages)
{
    uint32_t *accepts = ARENA_RESERVE(shop->memory, uint32_t, dfa->state_count);
    for (state_id state = 0; state < dfa->state_count; state++)
        accepts[state] = dfa->accepts[state] == languages ? 0 : NO_PATTERN;
    return shortest_word_of(shop, with_accepts(shop, dfa, accepts));
}

void compare_languages(workshop *shop, const automaton *first, const automaton *second,
                       calce_comparison *comparison)
{
    first = lighten(shop, first);
    const automaton *both = union_of(shop, first, lighten(shop, second));
    uint32_t *accepts = arena_copy(shop->memory, both->accepts, both->state_count, sizeof *accepts);
    for (state_id state = 0; state < both->state_count; state++)
        if (is_final(both, state))
            accepts[state] = state < first->state_count ? IN_FIRST : IN_SECOND;
    const automaton *dfa = subset_automaton(shop, with_accepts(shop, both, accepts));

    comparison->only_first = witness(shop, dfa, IN_FIRST);
    comparison->only_second = witness(shop, dfa, IN_SECOND);
    comparison->both = witness(shop, dfa, IN_FIRST | IN_SECOND);
    if (!comparison->only_first.text)
        comparison->relation = comparison->only_second.text ? CALCE_SUBSET : CALCE_EQUAL;
    else if (!comparison->only_second.text)
        comparison->relation = CALCE_SUPERSET;
    else
        comparison->relation = comparison->both.text ? CALCE_OVERLAP : CALCE_DISJOINT;
}
