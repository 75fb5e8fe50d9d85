/* Thompson's construction, from the end backwards. Repeats have the shapes that RE2 and Rust's
 * regex give them, for the shape decides what a loop with a nullable body prefers. */
#include "tests/search/oracle/graph.h"

static size_t build(graph *paths, const expression *tree, size_t next, size_t first_group);

static size_t add(graph *paths, step fields)
{
    APPEND(&paths->steps, fields);
    return paths->steps.count - 1;
}

static step fork_for(const expression *tree, size_t again, size_t leave)
{
    return tree->lazy ? (step){FORK, leave, again, NULL} : (step){FORK, again, leave, NULL};
}

static size_t build_repeat(graph *paths, const expression *tree, size_t next, size_t first_group)
{
    size_t entry = next, required = tree->min;
    if (tree->max == UNBOUNDED) {
        const size_t loop = add(paths, (step){.kind = FORK});
        entry = build(paths, tree->left, loop, first_group);
        paths->steps.items[loop] = fork_for(tree, entry, next);
        if (required == 0)
            return measure(tree->left).shortest ? loop : add(paths, fork_for(tree, entry, next));
        required--;
    } else {
        for (size_t optional = tree->max - tree->min; optional > 0; optional--)
            entry = add(paths, fork_for(tree, build(paths, tree->left, entry, first_group), next));
    }
    for (; required > 0; required--)
        entry = build(paths, tree->left, entry, first_group);
    return entry;
}

/* Returns the step from which `tree` leads to `next`. */
static size_t build(graph *paths, const expression *tree, size_t next, size_t first_group)
{
    switch (tree->kind) {
    case EMPTY:
        return next;
    case SEQUENCE:
    case CHOICE: {
        const size_t right =
            build(paths, tree->right, next, first_group + count_groups(tree->left));
        if (tree->kind == SEQUENCE)
            return build(paths, tree->left, right, first_group);
        return add(paths, (step){FORK, build(paths, tree->left, next, first_group), right, NULL});
    }
    case REPEAT:
        return build_repeat(paths, tree, next, first_group);
    case GROUP: {
        const size_t close = add(paths, (step){CLOSE, next, first_group, NULL});
        const size_t body = build(paths, tree->left, close, first_group + 1);
        return add(paths, (step){OPEN, body, first_group, NULL});
    }
    default:
        return add(paths, (step){tree->kind == ASSERTION ? CHECK : CONSUME, next, 0, tree});
    }
}

static const expression *surround(condition before, const expression *tree, condition after)
{
    return sequence(sequence(new_expression((expression){ASSERTION, .asserted = before}), tree),
                    new_expression((expression){ASSERTION, .asserted = after}));
}

graph build_graph(const expression *trees, size_t count, calce_options options)
{
    graph paths = {.entries = POOL_ARRAY(size_t, count),
                   .extents = POOL_ARRAY(extent, count),
                   .pattern_count = count,
                   .options = options};
    for (size_t pattern = 0; pattern < count; pattern++) {
        const expression *tree = &trees[pattern];
        if (options.flags & CALCE_WHOLE_WORD)
            tree = surround(AT_NO_WORD_BEFORE, tree, AT_NO_WORD_AFTER);
        if (options.flags & CALCE_WHOLE_LINE)
            tree = surround(AT_TEXT_START, tree, AT_TEXT_END);
        const size_t accept = add(&paths, (step){ACCEPT, 0, pattern, NULL});
        paths.entries[pattern] = build(&paths, tree, accept, 1);
        paths.extents[pattern] = measure(tree);
    }
    paths.columns = new_columns(paths.steps.count);
    return paths;
}
