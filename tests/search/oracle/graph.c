/* Thompson's construction, from the end backwards. Repeats have the shapes that RE2 and Rust's
 * regex give them, for the shape decides what a loop with a nullable body prefers. */
#include "tests/search/oracle/graph.h"

#include "tests/search/oracle/prices.h"

static size_t build(graph *paths, const expression *tree, size_t next, size_t first_group);

static size_t add(graph *paths, step fields)
{
    APPEND(&paths->steps, fields);
    return paths->steps.count - 1;
}

static step fork_to(size_t first, size_t second)
{
    return (step){FORK, first, .other = second};
}

static step fork_for(const expression *tree, size_t again, size_t leave)
{
    return tree->lazy ? fork_to(leave, again) : fork_to(again, leave);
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

static size_t build_budgeted(graph *paths, const expression *tree, size_t next, size_t first_group)
{
    const size_t leave = add(paths, (step){LEAVE_BUDGET, .next = next});
    const size_t entry = build(paths, tree->left, leave, first_group);
    for (size_t at = leave; at < paths->steps.count; at++)
        paths->steps.items[at].within = tree->allowed;
    paths->budgeted_edits += most_edits(tree->allowed);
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
        return add(paths, fork_to(build(paths, tree->left, next, first_group), right));
    }
    case REPEAT:
        return build_repeat(paths, tree, next, first_group);
    case BUDGETED:
        return build_budgeted(paths, tree, next, first_group);
    case GROUP: {
        const size_t close = add(paths, (step){CLOSE, next, .other = first_group});
        const size_t body = build(paths, tree->left, close, first_group + 1);
        return add(paths, (step){OPEN, body, .other = first_group});
    }
    default:
        return add(paths, (step){tree->kind == ASSERTION ? CHECK : CONSUME, next, .leaf = tree});
    }
}

static const expression *surround(condition before, const expression *tree, condition after)
{
    return sequence(sequence(new_expression((expression){ASSERTION, .asserted = before}), tree),
                    new_expression((expression){ASSERTION, .asserted = after}));
}

graph build_graph(const expression *tree, size_t pattern, calce_options options)
{
    if (options.flags & CALCE_WHOLE_WORD)
        tree = surround(AT_NO_WORD_BEFORE, tree, AT_NO_WORD_AFTER);
    if (options.flags & CALCE_WHOLE_LINE)
        tree = surround(AT_TEXT_START, tree, AT_TEXT_END);
    graph paths = {.pattern = pattern, .words = measure(tree), .options = options};
    add(&paths, (step){.kind = ACCEPT});
    paths.entry = build(&paths, tree, ACCEPTING_STEP, 1);
    return paths;
}
