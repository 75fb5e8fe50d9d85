/* The τ-expansion puts a new letter wherever Thompson's construction has an ε edge:
 *
 *     ε → τ      F|G → (τF|τG)τ      FG → FτG      F* → (τF)*τ, and likewise F+ and F?
 *
 * ∅ becomes a position that nothing enters, to stand for the second of Thompson's two states. */
#include "automata/expression/expression.h"

typedef struct insertions {
    uint32_t leading; /* how many operands begin here with a τ before them */
    bool after_tau;
    bool before_tau;
} insertions;

static const element tau = {.kind = CALCE_NODE_EPSILON, .is_position = true};
static const element concatenation = {.kind = CALCE_NODE_CONCAT};

static void put_tau_before(const expression *tree, insertions *plan, size_t operand)
{
    plan[operand].after_tau = true;
    plan[tree->elements.items[operand].start].leading++;
}

static void append_tau(workshop *shop, expression *tree)
{
    push_element(shop, tree, tau);
    push_element(shop, tree, concatenation);
}

expression tau_expansion(workshop *shop, const expression *tree)
{
    insertions *plan = ARENA_NEW(shop->memory, insertions, tree->elements.count);
    for (size_t i = 0; i < tree->elements.count; i++) {
        const calce_node_kind kind = tree->elements.items[i].kind;
        if (kind == CALCE_NODE_CONCAT)
            plan[left_operand(tree, i)].before_tau = true;
        if (kind == CALCE_NODE_UNION)
            put_tau_before(tree, plan, left_operand(tree, i));
        if (kind == CALCE_NODE_UNION || is_unary(kind))
            put_tau_before(tree, plan, i - 1);
    }

    expression expanded = {0};
    for (size_t i = 0; i < tree->elements.count; i++) {
        element own = tree->elements.items[i];
        own.is_position = own.start == i;
        for (uint32_t j = 0; j < plan[i].leading; j++)
            push_element(shop, &expanded, tau);
        push_element(shop, &expanded, own);
        if (own.kind == CALCE_NODE_UNION || is_unary(own.kind))
            append_tau(shop, &expanded);
        if (plan[i].after_tau)
            push_element(shop, &expanded, concatenation);
        if (plan[i].before_tau)
            append_tau(shop, &expanded);
    }
    return expanded;
}
