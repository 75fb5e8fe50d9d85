#include "compile/forest.h"

#include "parser/parse.h"
#include "support/limits.h"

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

static const node *parse(arena *memory, calce_pattern pattern, calce_options options,
                         uint32_t *group_count)
{
    if (!pattern.text && pattern.length > 0)
        fail(memory->on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE, "the pattern is NULL");
    const bool bytes = options.flags & CALCE_BYTES;
    const parsed_pattern parsed =
        parse_pattern(memory, pattern.text ? pattern.text : "", pattern.length,
                      (parse_options){options.syntax, options.flags & CALCE_CASELESS, bytes});
    *group_count = parsed.group_count;
    if (options.flags & CALCE_WHOLE_LINE)
        return enclose(memory, parsed.root, ASSERT_TEXT_START, ASSERT_TEXT_END, bytes);
    if (options.flags & CALCE_WHOLE_WORD)
        return enclose(memory, parsed.root, ASSERT_NO_WORD_BEFORE, ASSERT_NO_WORD_AFTER, bytes);
    return parsed.root;
}

forest parse_forest(arena *memory, const calce_pattern *patterns, size_t count,
                    calce_options options)
{
    failure *on_failure = memory->on_failure;
    if (!patterns && count > 0)
        fail(on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE, "the patterns are NULL");
    const node **roots = ARENA_RESERVE(memory, const node *, count);
    uint32_t *group_counts = ARENA_RESERVE(memory, uint32_t, count);
    size_t size = 0;
    for (size_t i = 0; i < count; i++) {
        on_failure->error.pattern = i;
        roots[i] = parse(memory, patterns[i], options, &group_counts[i]);
        on_failure->error.pattern = CALCE_NONE;
        size += roots[i]->size;
        if (size > LIMIT_PROGRAM_SIZE)
            fail(on_failure, CALCE_ERROR_LIMIT, CALCE_NONE,
                 "the patterns together are past the limit of %d elements; search for fewer at "
                 "a time",
                 LIMIT_PROGRAM_SIZE);
    }
    return (forest){roots, (uint32_t)count, group_counts};
}
