/* A regular expression as the textbooks have it: a binary tree without groups or counted repeats.
 * It is stored in postfix order, so that nothing needs to recurse however deep it is. */
#ifndef CALCE_AUTOMATA_EXPRESSION_EXPRESSION_H
#define CALCE_AUTOMATA_EXPRESSION_EXPRESSION_H

#include "automata/spelling/text.h"
#include "compile/forest.h"

#include <calce/automaton.h>

typedef struct element {
    calce_node_kind kind;
    uint32_t label;   /* of a set or an assertion */
    bool is_position; /* those two are; in a τ-expansion so are ∅, and ε, which is then τ */
    uint32_t start;   /* the index of the first element of its subtree */
} element;

typedef struct expression {
    LIST(element) elements;
    const node *source;           /* the tree that it was written out from */
    const uint32_t *pattern_ends; /* where the elements of each pattern end */
} expression;

static inline bool is_binary(calce_node_kind kind)
{
    return kind == CALCE_NODE_CONCAT || kind == CALCE_NODE_UNION;
}

static inline bool may_loop(calce_node_kind kind)
{
    return kind == CALCE_NODE_STAR || kind == CALCE_NODE_PLUS;
}

static inline bool may_skip(calce_node_kind kind)
{
    return kind == CALCE_NODE_STAR || kind == CALCE_NODE_OPTIONAL;
}

static inline bool is_unary(calce_node_kind kind)
{
    return may_loop(kind) || may_skip(kind);
}

/* The last or only operand of an element is the element before it. This is the other one. */
static inline size_t left_operand(const expression *tree, size_t index)
{
    return tree->elements.items[index - 1].start - 1;
}

/* The edge that reads a leaf; for ∅ it reads NO_SET. */
edge edge_of_leaf(element leaf, state_id target);

/* Appends the element, and sets its `start`. */
void push_element(workshop *shop, expression *tree, element added);

/* The alternation of the patterns, with their sets cut down to Σ. */
expression write_out(workshop *shop, forest patterns);

expression tau_expansion(workshop *shop, const expression *tree);

/* With `marked`, each position has its number as a subscript. */
void put_expression(text_buffer *out, const expression *tree, bool marked);

/* The public form, in the workshop's kept memory. */
calce_expression describe_expression(workshop *shop, const expression *tree);

#endif
