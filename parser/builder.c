#include "parser/builder.h"

#include "support/limits.h"
#include "support/utf8.h"

void fail_for_syntax(const builder *work, syntax_fault fault, location where, const char *message)
{
    blame(work->dialect, fault);
    fail(work->memory->on_failure, CALCE_ERROR_SYNTAX, where.start, "%s", message);
}

void push_node(builder *work, const node *tree, location where)
{
    if (tree->size > LIMIT_PROGRAM_SIZE - work->pending_size)
        fail(work->memory->on_failure, CALCE_ERROR_LIMIT, where.start,
             "with its repeats written out, the pattern is past the limit of %d elements; "
             "shorten it or lower the counts",
             LIMIT_PROGRAM_SIZE);
    work->pending_size += tree->size;
    LIST_PUSH(work->memory, work->pending, tree);
}

/* The nodes stay readable until the next push. */
static const node *const *pop_nodes(builder *work, size_t count)
{
    if (count == 0)
        return NULL;
    work->pending.count -= count;
    const node *const *popped = work->pending.items + work->pending.count;
    for (size_t i = 0; i < count; i++)
        work->pending_size -= popped[i]->size;
    return popped;
}

static const node *literal(builder *work, uint32_t character, class_mode mode)
{
    const uint32_t folding = mode.caseless ? 1 + mode.characters : 0;
    const uint32_t key = (character + 1) << 2 | folding;
    const size_t slot = character % LITERAL_CACHE_SIZE;
    if (work->literals.keys[slot] != key) {
        char_range *range = ARENA_RESERVE(work->memory, char_range, 1);
        *range = (char_range){character, character};
        work->literals.keys[slot] = key;
        work->literals.nodes[slot] =
            tree_set(work->memory, class_of_ranges(&work->classes, range, 1, mode));
    }
    return work->literals.nodes[slot];
}

void push_character(builder *work, uint32_t character, class_mode mode, location where)
{
    push_node(work, literal(work, character, mode), where);
}

size_t push_text(builder *work, class_mode mode, location where)
{
    const size_t before = work->pending.count;
    while (where.start < where.end) {
        const utf8_character next =
            read_character(work->pattern, where, mode.characters == REPERTOIRE_BYTES);
        push_character(work, next.code_point, mode, where);
        where.start += next.length;
    }
    return work->pending.count - before;
}

void reduce_concat(builder *work, size_t count, location where)
{
    push_node(work, tree_concat(work->memory, pop_nodes(work, count), count), where);
}

void reduce_union(builder *work, size_t count, location where)
{
    push_node(work, tree_union(work->memory, pop_nodes(work, count), count), where);
}

void reduce_repeat(builder *work, repeat counts, location where)
{
    const node *child = *pop_nodes(work, 1);
    if (counts.max == 0) /* x{0} is never written out, but x has taken memory all the same */
        work->pending_size += child->size;
    if (child->budget_edits > 0 && counts.max == UNBOUNDED)
        fail(work->memory->on_failure, CALCE_ERROR_UNSUPPORTED, where.start,
             "a budget under this repeat would allow any number of errors; give the repeat an "
             "upper count, as in {1,20}, or put the budget after it");
    push_node(work, tree_repeat(work->memory, child, counts), where);
}

void reduce_budget(builder *work, const edit_budget *budget, location where)
{
    const node *child = *pop_nodes(work, 1);
    if (child->budget_edits > 0)
        fail(work->memory->on_failure, CALCE_ERROR_UNSUPPORTED, where.start,
             "budgets cannot nest; give each part its own, or use -k for the whole pattern");
    push_node(work, tree_budget(work->memory, child, budget), where);
}

void reduce_group(builder *work, uint32_t group, location where)
{
    if (group > 0)
        push_node(work, tree_group(work->memory, *pop_nodes(work, 1), group), where);
}

uint32_t nest(const builder *work, uint32_t depth, location where)
{
    if (depth >= LIMIT_NESTING)
        fail_for_nesting(work->memory, where.start);
    return depth + 1;
}

members push_range(builder *work, token_value first, token_value last, location where)
{
    if (first.character > last.character)
        fail_for_syntax(work, FAULT_RANGE, where,
                        "this range runs backwards; put its lower end first, or put - last in the "
                        "class to match it");
    LIST_PUSH(work->memory, work->pending_ranges, (char_range){first.character, last.character});
    return (members){.range_count = 1, .mode = first.mode};
}

members join_members(builder *work, members left, members right)
{
    return (members){
        .sets = class_combination(&work->classes, left.sets, SET_UNION, right.sets),
        .range_count = left.range_count + right.range_count,
        .mode = right.range_count > 0 ? right.mode : left.mode,
    };
}

charset finish_members(builder *work, members all)
{
    if (all.range_count == 0)
        return all.sets;
    work->pending_ranges.count -= all.range_count;
    char_range *ranges =
        arena_copy(work->memory, work->pending_ranges.items + work->pending_ranges.count,
                   all.range_count, sizeof *ranges);
    const charset listed = class_of_ranges(&work->classes, ranges, all.range_count, all.mode);
    return class_combination(&work->classes, all.sets, SET_UNION, listed);
}

charset negate_class(builder *work, charset listed, class_mode mode)
{
    static const char_range line_feed = {'\n', '\n'};
    if (work->dialect && work->dialect->newline)
        listed = class_combination(&work->classes, listed, SET_UNION, (charset){&line_feed, 1});
    return class_negation(&work->classes, listed, mode);
}
