/* Champarnaud's inductive construction of Glushkov's automaton. Automata are glued by identifying
 * an initial state with other states: with the other initial state for a union, with the final
 * states of the left operand for a concatenation, and with its own final states for a loop.
 *
 * An initial state is thus never made until the end. Its edges wait on one stack, and the final
 * states on another. */
#include "automata/build/build.h"

#include <string.h>

/* Where an operand begins on each stack. It ends where the next begins. */
typedef struct operand {
    size_t openings;
    size_t finals;
    bool initial_is_final;
} operand;

typedef struct gluing {
    draft result;
    LIST(edge) openings;
    number_list finals;
} gluing;

static operand tops(const gluing *work, bool initial_is_final)
{
    return (operand){work->openings.count, work->finals.count, initial_is_final};
}

/* Gives the initial edges of the topmost operand to a state. */
static void identify(gluing *work, operand top, state_id state)
{
    for (size_t i = top.openings; i < work->openings.count; i++)
        draft_edge(&work->result, state, work->openings.items[i]);
}

static operand leaf(gluing *work, element own)
{
    arena *memory = work->result.shop->memory;
    const operand made = tops(work, own.kind == CALCE_NODE_EPSILON && !own.is_position);
    if (own.is_position) {
        const state_id state = draft_state(&work->result, false);
        LIST_PUSH(memory, work->openings, edge_of_leaf(own, state));
        LIST_PUSH(memory, work->finals, state);
    }
    return made;
}

static operand concatenate(gluing *work, operand left, operand right)
{
    for (size_t i = left.finals; i < right.finals; i++)
        identify(work, right, work->finals.items[i]);
    if (!left.initial_is_final)
        work->openings.count = right.openings;
    if (!right.initial_is_final && left.finals < right.finals) {
        memmove(work->finals.items + left.finals, work->finals.items + right.finals,
                (work->finals.count - right.finals) * sizeof(state_id));
        work->finals.count -= right.finals - left.finals;
    }
    left.initial_is_final = left.initial_is_final && right.initial_is_final;
    return left;
}

const automaton *glue_positions(workshop *shop, const expression *tree)
{
    gluing work = {.result = draft_new(shop)};
    draft_initial(&work.result, draft_state(&work.result, false));
    operand *made = ARENA_NEW(shop->memory, operand, tree->elements.count);
    for (size_t i = 0; i < tree->elements.count; i++) {
        const element own = tree->elements.items[i];
        if (own.kind == CALCE_NODE_CONCAT) {
            made[i] = concatenate(&work, made[left_operand(tree, i)], made[i - 1]);
        } else if (own.kind == CALCE_NODE_UNION) {
            made[i] = made[left_operand(tree, i)];
            made[i].initial_is_final |= made[i - 1].initial_is_final;
        } else if (is_unary(own.kind)) {
            made[i] = made[i - 1];
            made[i].initial_is_final |= may_skip(own.kind);
            for (size_t j = made[i].finals; may_loop(own.kind) && j < work.finals.count; j++)
                identify(&work, made[i], work.finals.items[j]);
        } else {
            made[i] = leaf(&work, own);
        }
    }
    const operand whole = made[tree->elements.count - 1];
    identify(&work, whole, 0);
    draft_final(&work.result, 0, whole.initial_is_final);
    for (size_t i = 0; i < work.finals.count; i++)
        draft_final(&work.result, work.finals.items[i], true);
    return draft_finish(&work.result);
}

annotated build_champarnaud(workshop *shop, const blueprint *plan)
{
    return with_positions(shop, glue_positions(shop, &plan->tree));
}
