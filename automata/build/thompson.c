/* Thompson's construction (1968) as Hopcroft and Ullman give it, with an ε edge for each
 * concatenation. A subexpression has consecutive states, from its entry to its exit. */
#include "automata/build/build.h"

typedef struct stretch {
    state_id entry;
    uint32_t size;
} stretch;

static state_id exit_of(stretch states)
{
    return states.entry + states.size - 1;
}

static stretch *measure(const workshop *shop, const expression *tree)
{
    stretch *parts = ARENA_NEW(shop->memory, stretch, tree->elements.count);
    for (size_t i = 0; i < tree->elements.count; i++) {
        const element own = tree->elements.items[i];
        parts[i].size = (own.kind == CALCE_NODE_CONCAT ? 0 : 2) +
                        (own.start < i ? parts[i - 1].size : 0) +
                        (is_binary(own.kind) ? parts[left_operand(tree, i)].size : 0);
    }
    return parts;
}

/* Places an operand, with ε edges in from the whole's entry and out to its exit. */
static void wrap(draft *result, stretch whole, stretch *operand, state_id entry)
{
    operand->entry = entry;
    draft_epsilon(result, whole.entry, entry);
    draft_epsilon(result, exit_of(*operand), exit_of(whole));
}

static void connect(draft *result, const expression *tree, stretch *parts, size_t index)
{
    const element own = tree->elements.items[index];
    const stretch whole = parts[index];
    if (own.start == index) {
        draft_edge(result, whole.entry, edge_of_leaf(own, exit_of(whole)));
        return;
    }
    stretch *last = &parts[index - 1];
    if (is_unary(own.kind)) {
        wrap(result, whole, last, whole.entry + 1);
        if (may_loop(own.kind))
            draft_epsilon(result, exit_of(*last), last->entry);
        if (may_skip(own.kind))
            draft_epsilon(result, whole.entry, exit_of(whole));
        return;
    }
    stretch *first = &parts[left_operand(tree, index)];
    if (own.kind == CALCE_NODE_UNION) {
        wrap(result, whole, first, whole.entry + 1);
        wrap(result, whole, last, exit_of(*first) + 1);
    } else {
        first->entry = whole.entry;
        last->entry = exit_of(*first) + 1;
        draft_epsilon(result, exit_of(*first), last->entry);
    }
}

annotated build_thompson(workshop *shop, const blueprint *plan)
{
    const size_t count = plan->tree.elements.count;
    stretch *parts = measure(shop, &plan->tree);
    draft result = draft_new(shop);
    for (state_id state = 0; state < parts[count - 1].size; state++)
        draft_state(&result, state == exit_of(parts[count - 1]));
    draft_initial(&result, 0);
    for (size_t i = count; i-- > 0;)
        connect(&result, &plan->tree, parts, i);
    return (annotated){draft_finish(&result), NULL};
}
