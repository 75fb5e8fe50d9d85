/* The parse tree. Flags and case folding are already resolved into sets and assertions, so the
 * back ends see one small language whatever the syntax was. */
#ifndef CALCE_PARSER_TREE_H
#define CALCE_PARSER_TREE_H

#include "support/assertion.h"
#include "support/charset.h"
#include "support/edits.h"

typedef enum node_kind {
    NODE_EMPTY,     /* ε */
    NODE_SET,       /* one character of a set; the empty set is ∅ */
    NODE_ASSERTION, /* reads nothing */
    NODE_CONCAT,    /* two or more children */
    NODE_UNION,     /* two or more children, the preferred one first */
    NODE_REPEAT,    /* one child */
    NODE_GROUP,     /* one child, captured */
    NODE_BUDGET     /* one child, in which edits are allowed */
} node_kind;

#define UNBOUNDED UINT32_MAX

typedef struct repeat {
    uint32_t min;
    uint32_t max; /* or UNBOUNDED */
    bool lazy;
} repeat;

/* Immutable, so a node may have several parents. */
typedef struct node {
    node_kind kind;
    uint32_t child_count;
    const struct node *const *children;
    union {
        charset set;
        assertion condition;
        repeat repeat;
        uint32_t group; /* from 1 */
        const edit_budget *budget;
    };
    /* Measures of the subtree, which saturate at UNBOUNDED. */
    uint32_t min_length; /* in characters; UNBOUNDED when the language is empty */
    uint32_t max_length;
    uint32_t size;         /* nodes, with counted repeats written out */
    uint32_t positions;    /* sets and assertions among them */
    uint32_t budget_edits; /* the most that its budgets allow in one match */
} node;

const node *tree_empty(arena *memory);
const node *tree_set(arena *memory, charset set);
const node *tree_assertion(arena *memory, assertion condition);
const node *tree_repeat(arena *memory, const node *child, repeat counts);
const node *tree_group(arena *memory, const node *child, uint32_t group);

/* A budget that allows nothing leaves the child as it is. */
const node *tree_budget(arena *memory, const node *child, const edit_budget *budget);

/* These copy the array. One child stands for itself; none is ε and ∅ respectively. */
const node *tree_concat(arena *memory, const node *const *children, size_t count);
const node *tree_union(arena *memory, const node *const *children, size_t count);

/* How many copies of its child a repeat is written out as: x{2,} is xx+, and x* has one. */
static inline uint32_t repeat_copies(repeat counts)
{
    if (counts.max != UNBOUNDED)
        return counts.max;
    return counts.min > 0 ? counts.min : 1;
}

#endif
