/* What the trees of a rule tell about its tokens. */
#include "lexgen/machine/machine.h"

static uint32_t set_length(charset set)
{
    if (set.count == 0)
        return 0;
    const uint32_t shortest = utf8_length(set.ranges[0].first);
    return shortest == utf8_length(set.ranges[set.count - 1].last) ? shortest : UNBOUNDED;
}

/* In bytes; UNBOUNDED if it may vary. */
static uint32_t fixed_length(const node *tree, bool utf8)
{
    if (tree->min_length != tree->max_length || tree->budget_edits > 0)
        return UNBOUNDED;
    if (!utf8 || tree->max_length == 0 || tree->max_length == UNBOUNDED)
        return tree->max_length;
    if (tree->kind == NODE_SET)
        return set_length(tree->set);
    uint32_t length = 0;
    for (uint32_t i = 0; i < tree->child_count; i++) {
        const uint32_t part = fixed_length(tree->children[i], utf8);
        if (part == UNBOUNDED || (tree->kind == NODE_UNION && i > 0 && part != length))
            return UNBOUNDED;
        length = tree->kind == NODE_UNION ? part : length + part;
    }
    return tree->kind == NODE_REPEAT ? length * tree->repeat.min : length;
}

static bool may_be_empty(const node *tree)
{
    if (tree->kind == NODE_BUDGET)
        return tree->min_length <= budget_allows(tree->budget, EDIT_DELETION);
    if (tree->min_length == 0 || tree->budget_edits == 0)
        return tree->min_length == 0;
    uint32_t count = 0;
    for (uint32_t i = 0; i < tree->child_count; i++)
        count += may_be_empty(tree->children[i]);
    return tree->kind == NODE_UNION ? count > 0 : count == tree->child_count;
}

static bool may_hold_newline(const node *tree)
{
    for (uint32_t i = 0; i < tree->child_count; i++)
        if (may_hold_newline(tree->children[i]))
            return true;
    return tree->kind == NODE_SET && charset_contains(tree->set, '\n');
}

token_shape shape_of(const rule *source, bool utf8)
{
    token_shape shape = {.may_be_empty = may_be_empty(source->head),
                         .may_hold_newline = may_hold_newline(source->head),
                         .dissection = NO_STATE};
    if (!source->tail)
        return shape;
    const uint32_t head = fixed_length(source->head, utf8);
    const uint32_t tail = fixed_length(source->tail, utf8);
    shape.cut = head != UNBOUNDED ? CUT_FROM_START : tail != UNBOUNDED ? CUT_FROM_END : CUT_BY_TAG;
    shape.distance = head != UNBOUNDED ? head : tail;
    return shape;
}
