#include "parser/tree.h"

static uint32_t saturate(uint64_t measure)
{
    return measure < UNBOUNDED ? (uint32_t)measure : UNBOUNDED;
}

static uint32_t plus(uint32_t a, uint32_t b)
{
    return saturate((uint64_t)a + b);
}

static uint32_t times(uint32_t a, uint32_t b)
{
    return saturate((uint64_t)a * b);
}

static node *new_leaf(arena *memory, node_kind kind, uint32_t positions)
{
    node *leaf = ARENA_RESERVE(memory, node, 1);
    *leaf = (node){.kind = kind, .size = 1, .positions = positions};
    return leaf;
}

/* The lengths are left at zero. */
static node *new_parent(arena *memory, node_kind kind, const node *const *children, size_t count)
{
    node *parent = new_leaf(memory, kind, 0);
    parent->child_count = (uint32_t)count;
    parent->children = arena_copy(memory, children, count, sizeof(const node *));
    for (size_t i = 0; i < count; i++) {
        parent->size = plus(parent->size, children[i]->size);
        parent->positions = plus(parent->positions, children[i]->positions);
        parent->budget_edits =
            kind == NODE_UNION ? (uint32_t)max_size(parent->budget_edits, children[i]->budget_edits)
                               : plus(parent->budget_edits, children[i]->budget_edits);
    }
    return parent;
}

const node *tree_empty(arena *memory)
{
    return new_leaf(memory, NODE_EMPTY, 0);
}

const node *tree_set(arena *memory, charset set)
{
    node *leaf = new_leaf(memory, NODE_SET, 1);
    leaf->set = set;
    leaf->min_length = set.count > 0 ? 1 : UNBOUNDED;
    leaf->max_length = set.count > 0 ? 1 : 0;
    return leaf;
}

const node *tree_assertion(arena *memory, assertion condition)
{
    node *leaf = new_leaf(memory, NODE_ASSERTION, 1);
    leaf->condition = condition;
    return leaf;
}

const node *tree_repeat(arena *memory, const node *child, repeat counts)
{
    node *parent = new_parent(memory, NODE_REPEAT, &child, 1);
    parent->repeat = counts;
    parent->min_length = times(child->min_length, counts.min);
    parent->max_length = times(child->max_length, counts.max);
    parent->size = plus(1, times(child->size, repeat_copies(counts)));
    parent->positions = times(child->positions, repeat_copies(counts));
    parent->budget_edits = times(child->budget_edits, counts.max);
    return parent;
}

static node *new_wrapper(arena *memory, node_kind kind, const node *child)
{
    node *parent = new_parent(memory, kind, &child, 1);
    parent->min_length = child->min_length;
    parent->max_length = child->max_length;
    return parent;
}

const node *tree_group(arena *memory, const node *child, uint32_t group)
{
    node *parent = new_wrapper(memory, NODE_GROUP, child);
    parent->group = group;
    return parent;
}

const node *tree_budget(arena *memory, const node *child, const edit_budget *budget)
{
    if (budget_size(budget) == 0)
        return child;
    node *parent = new_wrapper(memory, NODE_BUDGET, child);
    parent->budget = budget;
    parent->budget_edits = budget_size(budget);
    return parent;
}

const node *tree_concat(arena *memory, const node *const *children, size_t count)
{
    if (count <= 1)
        return count == 1 ? children[0] : tree_empty(memory);
    node *parent = new_parent(memory, NODE_CONCAT, children, count);
    for (size_t i = 0; i < count; i++) {
        parent->min_length = plus(parent->min_length, children[i]->min_length);
        parent->max_length = plus(parent->max_length, children[i]->max_length);
    }
    return parent;
}

const node *tree_union(arena *memory, const node *const *children, size_t count)
{
    if (count <= 1)
        return count == 1 ? children[0] : tree_set(memory, (charset){0});
    node *parent = new_parent(memory, NODE_UNION, children, count);
    parent->min_length = UNBOUNDED;
    for (size_t i = 0; i < count; i++) {
        parent->min_length = (uint32_t)min_size(parent->min_length, children[i]->min_length);
        parent->max_length = (uint32_t)max_size(parent->max_length, children[i]->max_length);
    }
    return parent;
}
