/* The pipeline: patterns → trees → automata → program → plan. */
#include "compile/constructions.h"
#include "compile/literals.h"
#include "compile/partition.h"
#include "parser/parse.h"
#include "runtime/regex.h"
#include "runtime/simd/kernels.h"
#include "support/limits.h"

enum {
    ALL_FLAGS = CALCE_CASELESS | CALCE_BYTES | CALCE_LONGEST | CALCE_WHOLE_WORD | CALCE_WHOLE_LINE |
                CALCE_LINES | CALCE_NUL_LINES,
    /* With fewer alternatives a trie saves less than it costs to build. */
    MIN_ALTERNATIVES_TO_SHARE = 8,
    /* Exact search needs Glushkov's automaton only as a fallback, so it gets a smaller budget. */
    GLUSHKOV_POSITIONS = 1 << 18,
    GLUSHKOV_POSITIONS_FOR_FALLBACK = 1 << 10,
    GLUSHKOV_EDGES_FOR_EACH_POSITION = 8
};

typedef struct compilation {
    const calce_pattern *patterns;
    size_t count;
    const calce_options *given;
    calce_options options;
    failure on_failure;
    arena memory;
    arena scratch;
    calce_regex *regex;
} compilation;

static _Noreturn void reject(compilation *work, const char *reason)
{
    fail(&work->on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE, "%s", reason);
}

static void read_options(compilation *work)
{
    if (work->given && work->given->size != sizeof(calce_options))
        reject(work, "the options have the wrong size: start from CALCE_OPTIONS_INIT, and link "
                     "a library as new as the header");
    const calce_options options = work->given ? *work->given : (calce_options)CALCE_OPTIONS_INIT;
    if ((unsigned)options.syntax > CALCE_SYNTAX_TEXTBOOK)
        reject(work, "the syntax is not a calce_syntax");
    if ((unsigned)options.distance > CALCE_INDEL)
        reject(work, "the distance is not a calce_distance");
    if (options.flags & ~(unsigned)ALL_FLAGS)
        reject(work, "the flags hold an unknown bit");
    if ((options.flags & CALCE_LINES) && (options.flags & CALCE_NUL_LINES))
        reject(work, "CALCE_LINES and CALCE_NUL_LINES exclude each other");
    if (options.max_cost > LIMIT_COST)
        fail(&work->on_failure, CALCE_ERROR_LIMIT, CALCE_NONE,
             "a cost of %u is past the limit of %d errors", options.max_cost, LIMIT_COST);
    if (!work->patterns && work->count > 0)
        reject(work, "the patterns are NULL");
    work->options = options;
}

static void apply_options(program *compiled, calce_options options)
{
    const bool errors = options.max_cost > 0;
    compiled->edits = (edit_model){
        .max_cost = options.max_cost,
        .indels = errors && options.distance != CALCE_HAMMING,
        .substitutions = errors && options.distance != CALCE_INDEL,
        .transpositions = errors && options.distance == CALCE_DAMERAU,
    };
    compiled->longest = (options.flags & CALCE_LONGEST) || options.syntax == CALCE_SYNTAX_ERE ||
                        options.syntax == CALCE_SYNTAX_BRE;
    compiled->whole_line = options.flags & CALCE_WHOLE_LINE;
    compiled->symbols.utf8 = !(options.flags & CALCE_BYTES);
    compiled->symbols.terminator = options.flags & CALCE_LINES       ? '\n'
                                   : options.flags & CALCE_NUL_LINES ? '\0'
                                                                     : NO_TERMINATOR;
}

static const node *enclose(compilation *work, const node *tree, assertion before, assertion after)
{
    const bool bytes = work->options.flags & CALCE_BYTES;
    const node *parts[] = {
        tree_assertion(&work->scratch, bytes ? assertion_in_ascii(before) : before),
        tree,
        tree_assertion(&work->scratch, bytes ? assertion_in_ascii(after) : after),
    };
    return tree_concat(&work->scratch, parts, COUNT_OF(parts));
}

static const node *parse(compilation *work, calce_pattern pattern, uint32_t *group_count)
{
    const unsigned flags = work->options.flags;
    if (!pattern.text && pattern.length > 0)
        reject(work, "the pattern is NULL");
    const parse_options options = {work->options.syntax, flags & CALCE_CASELESS,
                                   flags & CALCE_BYTES};
    const parsed_pattern parsed =
        parse_pattern(&work->scratch, pattern.text ? pattern.text : "", pattern.length, options);
    *group_count = parsed.group_count;
    if (flags & CALCE_WHOLE_LINE)
        return enclose(work, parsed.root, ASSERT_TEXT_START, ASSERT_TEXT_END);
    if (flags & CALCE_WHOLE_WORD)
        return enclose(work, parsed.root, ASSERT_NO_WORD_BEFORE, ASSERT_NO_WORD_AFTER);
    return parsed.root;
}

static forest parse_all(compilation *work, program *compiled)
{
    const node **roots = ARENA_RESERVE(&work->scratch, const node *, work->count);
    uint32_t *group_counts = ARENA_RESERVE(&work->memory, uint32_t, work->count);
    size_t size = 0;
    for (size_t i = 0; i < work->count; i++) {
        work->on_failure.error.pattern = i;
        roots[i] = parse(work, work->patterns[i], &group_counts[i]);
        work->on_failure.error.pattern = CALCE_NONE;
        compiled->most_groups = (uint32_t)max_size(compiled->most_groups, group_counts[i]);
        size += roots[i]->size;
        if (size > LIMIT_PROGRAM_SIZE)
            fail(&work->on_failure, CALCE_ERROR_LIMIT, CALCE_NONE,
                 "the patterns together are past the limit of %d elements; search for fewer at "
                 "a time",
                 LIMIT_PROGRAM_SIZE);
    }
    compiled->pattern_count = (uint32_t)work->count;
    compiled->group_counts = group_counts;
    return (forest){roots, compiled->pattern_count};
}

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

static void find_foreign_bytes(program *compiled, const set_pool *pool)
{
    const uint32_t last_narrow = compiled->symbols.utf8 ? LAST_ASCII : LAST_BYTE;
    memset(compiled->foreign, true, last_narrow + 1);
    for (size_t i = 0; i < pool->sets.count; i++) {
        const charset set = pool->sets.items[i];
        for (size_t r = 0; r < set.count && set.ranges[r].first <= last_narrow; r++)
            memset(compiled->foreign + set.ranges[r].first, false,
                   min_size(set.ranges[r].last, last_narrow) - set.ranges[r].first + 1);
    }
}

static bool has_many_alternatives(const automaton *machine)
{
    for (state_id state = 0; state < machine->state_count; state++)
        if (out_degree(machine, state) >= MIN_ALTERNATIVES_TO_SHARE)
            return true;
    return false;
}

static void build_automata(compilation *work, program *compiled, forest trees, const node *all)
{
    arena *memory = &work->memory;
    arena *scratch = &work->scratch;
    set_pool *pool = ARENA_NEW(memory, set_pool, 1);
    pool->memory = memory;
    compiled->thompson = thompson(memory, scratch, pool, trees);
    partition_characters(&compiled->symbols, memory, scratch, compiled->thompson);
    find_foreign_bytes(compiled, pool);
    if (has_many_alternatives(compiled->thompson))
        compiled->thompson =
            share_prefixes(memory, scratch, compiled->thompson, &compiled->symbols);

    const bool exact = compiled->edits.max_cost == 0;
    if (exact)
        compiled->reversed = reverse(memory, scratch, compiled->thompson);
    const size_t budget =
        exact && !work->options.engine ? GLUSHKOV_POSITIONS_FOR_FALLBACK : GLUSHKOV_POSITIONS;
    if ((size_t)all->positions + trees.count <= budget)
        compiled->glushkov =
            glushkov(memory, scratch, pool, trees, budget * GLUSHKOV_EDGES_FOR_EACH_POSITION);
}

static void compile(void *argument)
{
    compilation *work = argument;
    read_options(work);
    work->regex = ARENA_NEW(&work->memory, calce_regex, 1);
    program *compiled = &work->regex->compiled;
    compiled->kernels = choose_kernels(&work->on_failure);
    apply_options(compiled, work->options);

    const forest trees = parse_all(work, compiled);
    const node *all = tree_union(&work->scratch, trees.roots, trees.count);
    compiled->min_length = all->min_length;
    compiled->max_length = all->max_length;
    compiled->starts_at_edge = starts_at_edge(all);
    build_automata(work, compiled, trees, all);
    if (compiled->edits.max_cost == 0)
        compiled->literals =
            required_literals(&work->memory, &work->scratch, trees, &compiled->symbols);
    work->regex->strategy =
        make_plan(&work->memory, &work->scratch, compiled, work->options.engine);
}

calce_regex *calce_compile_set(const calce_pattern *patterns, size_t count,
                               const calce_options *options, calce_error *error)
{
    compilation work = {.patterns = patterns, .count = count, .given = options};
    work.memory.on_failure = &work.on_failure;
    work.scratch.on_failure = &work.on_failure;
    const bool compiled = attempt(&work.on_failure, compile, &work);
    arena_release(&work.scratch);
    if (error)
        *error = work.on_failure.error;
    if (!compiled) {
        arena_release(&work.memory);
        return NULL;
    }
    work.regex->memory = work.memory;
    return work.regex;
}

calce_regex *calce_compile(const char *pattern, size_t length, const calce_options *options,
                           calce_error *error)
{
    return calce_compile_set(&(calce_pattern){pattern, length}, 1, options, error);
}
