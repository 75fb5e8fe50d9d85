/* Thompson's construction (1968), in the form where concatenation merges two states. It works from
 * right to left: each node is built in front of the state that follows it, so nothing needs
 * patching. A state has either one labelled edge or ε edges in order of preference. */
#include "compile/constructions.h"

typedef struct construction {
    automaton_builder builder;
    set_pool *pool;
} construction;

static state_id build(construction *work, const node *tree, state_id next);

static state_id state_with_edge(construction *work, edge_kind kind, uint32_t label, state_id next)
{
    const state_id state = add_state(&work->builder, NO_PATTERN);
    add_edge(&work->builder, state, (edge){kind, label, next});
    return state;
}

static state_id branch(construction *work, state_id fork, state_id more, state_id done, bool lazy)
{
    add_epsilon(&work->builder, fork, lazy ? done : more);
    add_epsilon(&work->builder, fork, lazy ? more : done);
    return fork;
}

static state_id build_loop(construction *work, const node *tree, state_id next)
{
    const node *child = tree->children[0];
    const bool lazy = tree->repeat.lazy;
    const state_id fork = add_state(&work->builder, NO_PATTERN);
    const state_id body = build(work, child, fork);
    branch(work, fork, body, next, lazy);
    if (tree->repeat.min > 0)
        return body;
    if (child->min_length > 0)
        return fork;
    /* (x+)? rather than x*: an empty first round must still reach the exit, as it does in Perl. */
    return branch(work, add_state(&work->builder, NO_PATTERN), body, next, lazy);
}

static state_id build_repeat(construction *work, const node *tree, state_id next)
{
    const repeat counts = tree->repeat;
    uint32_t copies = repeat_copies(counts);
    state_id entry = next;
    if (counts.max == UNBOUNDED) {
        entry = build_loop(work, tree, next);
        copies--;
    }
    for (; copies > 0; copies--) {
        entry = build(work, tree->children[0], entry);
        if (copies > counts.min)
            entry = branch(work, add_state(&work->builder, NO_PATTERN), entry, next, counts.lazy);
    }
    return entry;
}

static state_id build(construction *work, const node *tree, state_id next)
{
    switch (tree->kind) {
    case NODE_EMPTY:
        break;
    case NODE_SET:
        if (tree->set.count == 0)
            return add_state(&work->builder, NO_PATTERN);
        return state_with_edge(work, EDGE_SET, set_pool_add(work->pool, tree->set), next);
    case NODE_ASSERTION:
        return state_with_edge(work, EDGE_ASSERTION, tree->condition, next);
    case NODE_CONCAT:
        for (uint32_t i = tree->child_count; i-- > 0;)
            next = build(work, tree->children[i], next);
        break;
    case NODE_UNION: {
        const state_id fork = add_state(&work->builder, NO_PATTERN);
        for (uint32_t i = 0; i < tree->child_count; i++)
            add_epsilon(&work->builder, fork, build(work, tree->children[i], next));
        return fork;
    }
    case NODE_REPEAT:
        return build_repeat(work, tree, next);
    case NODE_BUDGET:
        next = build(work, tree->children[0], state_with_edge(work, EDGE_TAG, BUDGET_TAG, next));
        return state_with_edge(work, EDGE_TAG, set_pool_add_budget(work->pool, tree->budget), next);
    case NODE_GROUP:
        next = state_with_edge(work, EDGE_TAG, 2 * tree->group - 1, next);
        next = build(work, tree->children[0], next);
        return state_with_edge(work, EDGE_TAG, 2 * tree->group - 2, next);
    }
    return next;
}

const automaton *thompson(arena *memory, arena *scratch, set_pool *pool, forest patterns)
{
    construction work = {{.scratch = scratch, .pool = pool}, pool};
    size_t size = 1;
    for (uint32_t i = 0; i < patterns.count; i++)
        size += patterns.roots[i]->size + 1;
    LIST_ENSURE(scratch, work.builder.accepts, size);
    LIST_ENSURE(scratch, work.builder.edges, size + size / 2);

    const state_id start = add_state(&work.builder, NO_PATTERN);
    add_initial(&work.builder, start);
    for (uint32_t i = 0; i < patterns.count; i++) {
        const state_id final = add_state(&work.builder, i);
        add_epsilon(&work.builder, start, build(&work, patterns.roots[i], final));
    }
    return automaton_finish(&work.builder, memory);
}
