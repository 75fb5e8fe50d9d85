/* The public functions that start from patterns. */
#include "automata/api/handle.h"
#include "runtime/build/options.h"

typedef struct construction {
    calce_method about;
    construction_function *build;
} construction;

static const construction constructions[] = {
    {{"thompson", "two states for each letter and operator, joined by ε edges", false},
     build_thompson},
    {{"glushkov", "a state for each position, by star normal form", false}, build_glushkov},
    {{"champarnaud", "Glushkov's automaton, glued together by induction", false},
     build_champarnaud},
    {{"tau", "Glushkov's automaton of the τ-expansion, with τ read as ε", false}, build_tau},
    {{"trie", "the prefix tree of words", false}, build_trie},
    {{"aho-corasick", "the trie with failure edges, for texts that end in a word", false},
     build_aho_corasick},
    {{"kmp", "the same for one word: failure edges are its prefix function", false}, build_kmp},
    {{"errors", "a row of states for each number of errors", false}, build_errors},
};

const calce_method *calce_construction_at(size_t index)
{
    return index < COUNT_OF(constructions) ? &constructions[index].about : NULL;
}

typedef struct request {
    const char *name;
    const calce_pattern *patterns;
    size_t count;
    const calce_options *pattern_options;
    const calce_automaton_options *options;
    void *result;
} request;

static blueprint read_patterns(workshop *shop, const request *job)
{
    const calce_options reading = checked_options(shop->memory->on_failure, job->pattern_options);
    const unsigned flags = set_up_from(shop, job->options, reading.flags & CALCE_BYTES).flags;
    const forest trees = parse_forest(shop->memory, job->patterns, job->count, reading);
    return (blueprint){write_out(shop, trees), reading, flags};
}

static void build(workshop *shop, void *argument)
{
    request *job = argument;
    const size_t index = method_named(shop, "construction", calce_construction_at, job->name);
    const blueprint plan = read_patterns(shop, job);
    job->result = publish(shop, constructions[index].build(shop, &plan));
}

calce_automaton *calce_automaton_build(const char *name, const calce_pattern *patterns,
                                       size_t count, const calce_options *pattern_options,
                                       const calce_automaton_options *options, calce_error *error)
{
    request job = {name, patterns, count, pattern_options, options, NULL};
    in_workshop(build, &job, resources_in(options, pattern_options), error);
    return job.result;
}

typedef struct owned_expression {
    calce_expression described; /* first, so that its address is that of the whole */
    arena memory;
} owned_expression;

static void describe(workshop *shop, void *argument)
{
    request *job = argument;
    const blueprint plan = read_patterns(shop, job);
    owned_expression *owned = ARENA_NEW(shop->kept, owned_expression, 1);
    owned->described = describe_expression(shop, &plan.tree);
    owned->memory = *shop->kept;
    job->result = owned;
}

calce_expression *calce_expression_new(const calce_pattern *patterns, size_t count,
                                       const calce_options *pattern_options,
                                       const calce_automaton_options *options, calce_error *error)
{
    request job = {NULL, patterns, count, pattern_options, options, NULL};
    in_workshop(describe, &job, resources_in(options, pattern_options), error);
    return job.result;
}

void calce_expression_free(calce_expression *described)
{
    if (described)
        arena_release(&((owned_expression *)described)->memory);
}
