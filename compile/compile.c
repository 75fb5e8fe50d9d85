/* Compiling patterns: from their trees to a program. */
#include "compile/constructions.h"
#include "compile/literals.h"
#include "compile/nest.h"
#include "compile/pipeline.h"

typedef struct pattern_list {
    const calce_pattern *patterns;
    size_t count;
} pattern_list;

static bool starts_at_edge(const node *tree)
{
    switch (tree->kind) {
    case NODE_ASSERTION:
        return tree->condition == ASSERT_TEXT_START;
    case NODE_UNION:
        for (uint32_t i = 0; i < tree->child_count; i++)
            if (!starts_at_edge(tree->children[i]))
                return false;
        return true;
    case NODE_REPEAT:
        return tree->repeat.min > 0 && starts_at_edge(tree->children[0]);
    default:
        return tree->child_count > 0 && starts_at_edge(tree->children[0]);
    }
}

static const char *const *copy_names(arena *memory, const char *const *names, size_t count)
{
    const char **copies = count > 0 ? ARENA_RESERVE(memory, const char *, count) : NULL;
    for (size_t i = 0; i < count; i++)
        copies[i] = names[i] ? arena_copy(memory, names[i], strlen(names[i]) + 1, 1) : NULL;
    return copies;
}

static void note_patterns(const compilation *work, forest trees)
{
    program *compiled = work->compiled;
    compiled->pattern_count = trees.count;
    compiled->group_counts =
        arena_copy(work->memory, trees.group_counts, trees.count, sizeof *trees.group_counts);
    length_range *lengths = ARENA_RESERVE(work->memory, length_range, trees.count);
    const char *const **names = ARENA_RESERVE(work->memory, const char *const *, trees.count);
    compiled->lengths = lengths;
    compiled->group_names = names;
    for (uint32_t i = 0; i < trees.count; i++) {
        compiled->most_groups = (uint32_t)max_size(compiled->most_groups, trees.group_counts[i]);
        names[i] = copy_names(work->memory, trees.group_names[i], trees.group_counts[i]);
        lengths[i] = (length_range){trees.roots[i]->min_length, trees.roots[i]->max_length};
    }
}

void adopt_forest(const compilation *work, forest trees)
{
    program *compiled = work->compiled;
    note_patterns(work, trees);
    const node *all = tree_union(work->scratch, trees.roots, trees.count);
    compiled->min_length = all->min_length;
    compiled->max_length = all->max_length;
    compiled->budget_edits = all->budget_edits;
    compiled->starts_at_edge = starts_at_edge(all);

    set_pool *pool = ARENA_NEW(work->memory, set_pool, 1);
    pool->memory = work->memory;
    adopt_automaton(work, thompson(work->memory, work->scratch, pool, trees));
    if (has_posix_groups(work))
        compiled->nested = nest_patterns(work->memory, work->scratch, pool, trees);
    const glushkov_limits most = glushkov_limits_of(work);
    if ((size_t)all->positions + trees.count <= most.positions)
        compiled->glushkov =
            glushkov(work->memory, work->scratch, pool, trees, all->positions + most.spare_edges);
    if (compiled->edits.max_cost == 0)
        compiled->literals =
            required_literals(work->memory, work->scratch, trees, &compiled->symbols);
}

static void from_patterns(const compilation *work, const void *argument)
{
    const pattern_list *list = argument;
    adopt_forest(work, parse_forest(work->scratch, list->patterns, list->count, work->options));
}

calce_regex *calce_compile_set(const calce_pattern *patterns, size_t count,
                               const calce_options *options, calce_error *error)
{
    return make_regex(from_patterns, &(pattern_list){patterns, count}, options, error);
}

calce_regex *calce_compile(const char *pattern, size_t length, const calce_options *options,
                           calce_error *error)
{
    return calce_compile_set(&(calce_pattern){pattern, length}, 1, options, error);
}
