/* Σ* without the language: a complete DFA with its final states exchanged for the others. */
#include "automata/steps/steps.h"

const automaton *complement(workshop *shop, const automaton *machine)
{
    /* A state that reads anything is in every subset, so the DFA comes out complete. */
    draft widened = draft_new(shop);
    draft_include_whole(&widened, lighten(shop, machine));
    const state_id anything = draft_state(&widened, false);
    draft_initial(&widened, anything);
    draft_reading(&widened, anything, label_of(shop, shop->sigma), anything);

    const automaton *dfa = subset_automaton(shop, draft_finish(&widened));
    uint32_t *accepts = ARENA_RESERVE(shop->memory, uint32_t, dfa->state_count);
    for (state_id state = 0; state < dfa->state_count; state++)
        accepts[state] = is_final(dfa, state) ? NO_PATTERN : 0;
    return trim(shop, with_accepts(shop, dfa, accepts));
}
