/* Choosing between the two error automata, and what they share. */
#include "automata/build/build.h"
#include "automata/core/sets.h"
#include "automata/core/walk.h"

uint32_t edit_label(workshop *shop, const blueprint *plan, uint32_t expected)
{
    const uint32_t anything = label_of(shop, shop->sigma);
    return plan->flags & CALCE_EDITS_READ_ANY ? anything
                                              : label_difference(shop, anything, expected);
}

/* Each state takes the edges and the finality of its closure. Unlike `eliminate_epsilon`, it keeps
 * every state, and so the grid. */
static const automaton *fold_deletions(workshop *shop, const automaton *machine)
{
    draft result = draft_new(shop);
    walk closure = walk_new(shop, machine);
    for (state_id state = 0; state < machine->state_count; state++) {
        draft_state(&result, false);
        closure.count = 0;
        walk_add(&closure, state);
        walk_close(&closure, 0, machine, EDGE_EPSILON);
        for (uint32_t i = 0; i < closure.count; i++) {
            if (is_final(machine, closure.states[i]))
                draft_final(&result, state, true);
            FOR_EACH_EDGE (out, machine, closure.states[i])
                if (out->kind != EDGE_EPSILON)
                    draft_edge(&result, state, *out);
        }
    }
    draft_initial(&result, 0);
    return draft_finish(&result);
}

static bool counts_edits(calce_options edits)
{
    const calce_edits weights = edits.weights ? *edits.weights : (calce_edits){1, 1, 1, 1};
    return edits.distance <= CALCE_INDEL && !edits.limits && edits.pair_cost_count == 0 &&
           weights.insertion == 1 && weights.deletion == 1 && weights.substitution == 1 &&
           weights.transposition == 1;
}

annotated build_errors(workshop *shop, const blueprint *plan)
{
    if (!counts_edits(plan->edits))
        REFUSE(shop, CALCE_ERROR_UNSUPPORTED,
               "an error automaton counts edits, by the Levenshtein, Hamming, Damerau or indel "
               "distance; it takes no weights, cost table or limits on kinds of edit");
    const word_list list = list_words(shop, &plan->tree);
    annotated built = list.words.count == 1 && plan->edits.distance != CALCE_INDEL
                          ? string_errors(shop, plan, list.words.items[0].letters)
                          : regex_errors(shop, plan);
    if (plan->flags & CALCE_EDITS_NO_EPSILON)
        built.machine = fold_deletions(shop, built.machine);
    return built;
}
