/* The right quotient L/R = {x : xy is in L for some y in R}. A state of L's automaton becomes final
 * when some word of R leads from it to a final state. */
#include "automata/core/walk.h"
#include "automata/steps/steps.h"
#include "runtime/build/derived.h"

const automaton *quotient_of(workshop *shop, const automaton *left, const automaton *right)
{
    left = eliminate_epsilon(shop, left);
    right = eliminate_epsilon(shop, right);
    const automaton *pairs = product(shop, left, all_states(shop, left), right);
    const walk accepting = walk_reachable(shop, reverse(shop->memory, pairs));
    uint32_t *accepts = ARENA_RESERVE(shop->memory, uint32_t, left->state_count);
    for (state_id state = 0; state < left->state_count; state++) {
        accepts[state] = NO_PATTERN;
        for (uint32_t i = 0; i < right->initial_count; i++)
            if (walk_has(&accepting, state * right->initial_count + i))
                accepts[state] = 0;
    }
    return trim(shop, with_accepts(shop, left, accepts));
}
