/* Glushkov's automaton, by the compiler's construction on the star normal form. That one gives ∅ a
 * position and knows nothing of Σ, so its states are renumbered and its edges relabelled. */
#include "automata/build/build.h"
#include "compile/constructions.h"

const automaton *position_automaton(workshop *shop, const expression *tree)
{
    draft result = draft_new(shop);
    LIST(edge) entries = {0}; /* the edge into each of the compiler's states */
    LIST_PUSH(shop->memory, entries, (edge){EDGE_EPSILON, 0, draft_state(&result, false)});
    draft_initial(&result, 0);
    for (size_t i = 0; i < tree->elements.count; i++) {
        const element own = tree->elements.items[i];
        if (own.is_position || own.kind == CALCE_NODE_NOTHING)
            LIST_PUSH(shop->memory, entries,
                      edge_of_leaf(own, own.is_position ? draft_state(&result, false) : NO_STATE));
    }

    set_pool uncut = {.memory = shop->memory};
    const forest alone = {.roots = &tree->source, .count = 1};
    const automaton *machine =
        glushkov(shop->memory, shop->memory, &uncut, alone, edge_limit(shop));
    if (!machine)
        refuse_edges(shop);
    for (state_id state = 0; state < entries.count; state++) {
        const state_id source = entries.items[state].target;
        if (source == NO_STATE)
            continue;
        draft_final(&result, source, is_final(machine, state));
        FOR_EACH_EDGE (out, machine, state)
            draft_edge(&result, source, entries.items[out->target]);
    }
    return draft_finish(&result);
}

annotated with_positions(workshop *shop, const automaton *machine)
{
    state_note *notes = ARENA_RESERVE(shop->memory, state_note, machine->state_count);
    for (state_id state = 0; state < machine->state_count; state++) {
        notes[state] = BLANK_NOTE;
        notes[state].position = state;
    }
    return (annotated){machine, notes};
}

annotated build_glushkov(workshop *shop, const blueprint *plan)
{
    return with_positions(shop, position_automaton(shop, &plan->tree));
}
