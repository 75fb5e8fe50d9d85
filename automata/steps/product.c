/* The product construction, and the two Boolean operations that it gives. */
#include "automata/core/sets.h"
#include "automata/steps/steps.h"

const automaton *product(workshop *shop, const automaton *left, tuple seeds, const automaton *right)
{
    draft result = draft_new(shop);
    for (size_t i = 0; i < seeds.count; i++)
        for (uint32_t j = 0; j < right->initial_count; j++)
            draft_initial(&result, draft_named(&result, TUPLE(seeds.items[i], right->initial[j])));
    for (state_id state = 0; state < draft_size(&result); state++) {
        const uint32_t *pair = draft_name(&result, state);
        draft_final(&result, state, is_final(left, pair[0]) && is_final(right, pair[1]));
        FOR_EACH_EDGE (a, left, pair[0]) {
            FOR_EACH_EDGE (b, right, pair[1]) {
                const uint32_t common = label_intersection(shop, a->label, b->label);
                if (common != NO_SET)
                    draft_reading(&result, state, common,
                                  draft_named(&result, TUPLE(a->target, b->target)));
            }
        }
    }
    return draft_finish(&result);
}

const automaton *intersection_of(workshop *shop, const automaton *left, const automaton *right)
{
    left = eliminate_epsilon(shop, left);
    return trim(shop, product(shop, left, initial_states(left), eliminate_epsilon(shop, right)));
}

const automaton *difference_of(workshop *shop, const automaton *left, const automaton *right)
{
    return intersection_of(shop, left, complement(shop, right));
}
