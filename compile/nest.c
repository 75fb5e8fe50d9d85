/* Thompson's construction once more, from right to left. Each group and repeat is entered by a
 * state outside it, so that the depth dips between two neighbours. A state is numbered after those
 * that follow it, the way back into a loop aside. */
#include "compile/nest.h"

typedef struct nester {
    automaton_builder builder;
    set_pool *pool;
    LIST(nesting) nestings;
    uint16_t depth;
    uint32_t last_group; /* the highest built so far within the current group */
} nester;

static state_id build(nester *work, const node *tree, state_id next);

static state_id new_state(nester *work)
{
    LIST_PUSH(work->builder.scratch, work->nestings, (nesting){work->depth, 0});
    return add_state(&work->builder, NO_PATTERN);
}

static state_id state_before(nester *work, edge_kind kind, uint32_t label, state_id next)
{
    const state_id state = new_state(work);
    add_edge(&work->builder, next, (edge){kind, label, state});
    return state;
}

static state_id detour(nester *work, state_id next)
{
    return state_before(work, EDGE_EPSILON, 0, next);
}

static NEVER_INLINE state_id fork_before(nester *work, const state_id *options, size_t count)
{
    const state_id fork = new_state(work);
    for (size_t i = 0; i < count; i++)
        add_epsilon(&work->builder, options[i], fork);
    return fork;
}

static NEVER_INLINE state_id build_concat(nester *work, const node *tree, state_id next)
{
    for (uint32_t i = tree->child_count; i > 0; i--)
        next = build(work, tree->children[i - 1], next);
    return next;
}

static NEVER_INLINE state_id build_union(nester *work, const node *tree, state_id next)
{
    state_id *options = ARENA_RESERVE(work->builder.scratch, state_id, tree->child_count);
    for (uint32_t i = 0; i < tree->child_count; i++) {
        const state_id entry = build(work, tree->children[i], next);
        options[i] = entry == next ? detour(work, next) : entry;
    }
    return fork_before(work, options, tree->child_count);
}

/* An empty round is better than none, but worse than stopping after another. So the way past the
 * first round gets a higher number than the way in, and the ways past the others a lower one. */
static NEVER_INLINE state_id build_repeat(nester *work, const node *tree, state_id next)
{
    const repeat counts = tree->repeat;
    const uint32_t copies = repeat_copies(counts);
    work->depth++;
    state_id entry = next;
    for (uint32_t copy = copies; copy > 0; copy--) {
        const bool loops = copy == copies && counts.max == UNBOUNDED;
        const state_id after = loops ? detour(work, next) : entry;
        entry = build(work, tree->children[0], after);
        if (loops)
            add_epsilon(&work->builder, entry, after);
        if (copy > counts.min)
            entry =
                fork_before(work, (state_id[]){entry, copy == 1 ? detour(work, next) : next}, 2);
    }
    work->depth--;
    return detour(work, entry);
}

static NEVER_INLINE state_id build_group(nester *work, const node *tree, state_id next)
{
    const uint32_t last_outside = work->last_group;
    work->last_group = tree->group;
    work->depth++;
    next = build(work, tree->children[0], state_before(work, EDGE_TAG, 2 * tree->group - 1, next));
    work->depth--;
    const state_id entry = state_before(work, EDGE_TAG, 2 * tree->group - 2, next);
    work->nestings.items[entry].inner_groups = (uint16_t)(work->last_group - tree->group);
    work->last_group = (uint32_t)max_size(work->last_group, last_outside);
    return entry;
}

/* Each kind has a function of its own, and so a small frame: trees are up to 800 nodes deep. */
static state_id build(nester *work, const node *tree, state_id next)
{
    switch (tree->kind) {
    case NODE_EMPTY:
    case NODE_BUDGET:
        break;
    case NODE_SET:
        if (tree->set.count == 0)
            return new_state(work);
        return state_before(work, EDGE_SET, set_pool_add(work->pool, tree->set), next);
    case NODE_ASSERTION:
        return state_before(work, EDGE_ASSERTION, tree->condition, next);
    case NODE_CONCAT:
        return build_concat(work, tree, next);
    case NODE_UNION:
        return build_union(work, tree, next);
    case NODE_REPEAT:
        return build_repeat(work, tree, next);
    case NODE_GROUP:
        return build_group(work, tree, next);
    }
    return next;
}

nested_automaton nest_patterns(arena *memory, arena *scratch, set_pool *pool, forest patterns)
{
    nester work = {.builder = {.scratch = scratch, .pool = pool}, .pool = pool};
    for (uint32_t i = 0; i < patterns.count; i++) {
        const state_id end = new_state(&work);
        add_initial(&work.builder, end);
        if (patterns.group_counts[i] > 0) {
            const state_id start = detour(&work, build(&work, patterns.roots[i], end));
            work.builder.accepts.items[start] = i;
        }
    }
    return (nested_automaton){
        automaton_finish(&work.builder, memory),
        arena_copy(memory, work.nestings.items, work.nestings.count, sizeof(nesting)),
    };
}
