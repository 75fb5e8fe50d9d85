#include "compile/forest.h"

#include "compile/pairs.h"
#include "parser/parse.h"
#include "support/automaton.h"
#include "support/limits.h"

/* Pairs of cost 0, and what they have made of each set so far. */
typedef struct widener {
    pair_table free_pairs;
    set_pool seen;
    LIST(const node *) widened;
} widener;

/* No measure changes, since a set that is empty stays so. */
static const node *widen(widener *work, const node *tree)
{
    arena *memory = work->seen.memory;
    if (tree->kind == NODE_SET && tree->set.count > 0) {
        const uint32_t index = set_pool_add(&work->seen, tree->set);
        if (index == work->widened.count)
            LIST_PUSH(memory, work->widened,
                      tree_set(memory, widen_by_pairs(memory, tree->set, work->free_pairs)));
        return work->widened.items[index];
    }
    const node **children = ARENA_RESERVE(memory, const node *, tree->child_count);
    for (uint32_t i = 0; i < tree->child_count; i++)
        children[i] = widen(work, tree->children[i]);
    node *copy = arena_copy(memory, tree, 1, sizeof *tree);
    copy->children = children;
    return copy;
}

static const node *enclose(arena *memory, const node *tree, assertion before, assertion after,
                           bool bytes)
{
    const node *parts[] = {
        tree_assertion(memory, bytes ? assertion_in_ascii(before) : before),
        tree,
        tree_assertion(memory, bytes ? assertion_in_ascii(after) : after),
    };
    return tree_concat(memory, parts, COUNT_OF(parts));
}

static parsed_pattern parse(arena *memory, calce_pattern pattern, calce_options options)
{
    if (!pattern.text && pattern.length > 0)
        fail(memory->on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE, "the pattern is NULL");
    const bool bytes = options.flags & CALCE_BYTES;
    parsed_pattern parsed =
        parse_pattern(memory, pattern.text ? pattern.text : "", pattern.length,
                      (parse_options){options.syntax, options.flags & CALCE_CASELESS, bytes});
    if (options.flags & CALCE_WHOLE_LINE)
        parsed.root = enclose(memory, parsed.root, ASSERT_TEXT_START, ASSERT_TEXT_END, bytes);
    else if (options.flags & CALCE_WHOLE_WORD)
        parsed.root =
            enclose(memory, parsed.root, ASSERT_NO_WORD_BEFORE, ASSERT_NO_WORD_AFTER, bytes);
    return parsed;
}

forest parse_forest(arena *memory, const calce_pattern *patterns, size_t count,
                    calce_options options)
{
    failure *on_failure = memory->on_failure;
    if (!patterns && count > 0)
        fail(on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE, "the patterns are NULL");
    const node **roots = ARENA_RESERVE(memory, const node *, count);
    uint32_t *group_counts = ARENA_RESERVE(memory, uint32_t, count);
    const char *const **group_names = ARENA_RESERVE(memory, const char *const *, count);
    widener widening = {pairs_costing(memory, &options, 0, 0), {.memory = memory}, {0}};
    size_t size = 0;
    for (size_t i = 0; i < count; i++) {
        on_failure->error.pattern = i;
        const parsed_pattern parsed = parse(memory, patterns[i], options);
        group_counts[i] = parsed.group_count;
        group_names[i] = parsed.group_names;
        on_failure->error.pattern = CALCE_NONE;
        roots[i] = widening.free_pairs.count > 0 ? widen(&widening, parsed.root) : parsed.root;
        size += roots[i]->size;
        if (size > LIMIT_PROGRAM_SIZE)
            fail(on_failure, CALCE_ERROR_LIMIT, CALCE_NONE,
                 "the patterns together are past the limit of %d elements; search for fewer at "
                 "a time",
                 LIMIT_PROGRAM_SIZE);
    }
    return (forest){roots, (uint32_t)count, group_counts, group_names};
}
