#include "runtime/build/assemble.h"

#include "runtime/build/costs.h"
#include "runtime/build/derived.h"
#include "runtime/build/options.h"
#include "runtime/build/partition.h"
#include "runtime/regex.h"
#include "runtime/simd/kernels.h"

/* With fewer alternatives a trie saves less than it costs to build. */
enum { MIN_ALTERNATIVES_TO_SHARE = 8 };

typedef struct job {
    program_source *source;
    const void *argument;
    const calce_options *options;
    failure on_failure;
    arena memory;
    arena scratch;
    calce_regex *regex;
} job;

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

void add_alphabet(const compilation *work, program *compiled, const automaton *machine)
{
    make_alphabet(&compiled->symbols, work->memory, work->scratch, machine,
                  compiled->word_characters);
    find_foreign_bytes(compiled, machine->pool);
}

static const calce_edits *copy_edits(arena *memory, const calce_edits *given)
{
    return given ? arena_copy(memory, given, 1, sizeof *given) : NULL;
}

static void keep_options(const compilation *work)
{
    program *compiled = work->compiled;
    calce_options *kept = &compiled->options;
    *kept = work->options;
    kept->flags |=
        (compiled->longest ? CALCE_LONGEST : 0U) | (compiled->symbols.utf8 ? 0U : CALCE_BYTES);
    kept->engine = NULL;
    kept->resources = NULL;
    kept->weights = copy_edits(work->memory, kept->weights);
    kept->limits = copy_edits(work->memory, kept->limits);

    LIST(calce_pair_cost) pairs = {0};
    LIST_ENSURE(work->memory, pairs, work->priced_pairs.count);
    for (size_t i = 0; i < work->priced_pairs.count; i++) {
        const calce_pair_cost pair = work->priced_pairs.pairs[i];
        if (compiled->symbols.utf8 || max_size(pair.in_pattern, pair.in_text) <= LAST_BYTE)
            LIST_PUSH(work->memory, pairs, pair);
    }
    kept->pair_costs = pairs.items;
    kept->pair_cost_count = pairs.count;
}

void adopt_automaton(const compilation *work, const automaton *machine)
{
    program *compiled = work->compiled;
    keep_options(work);
    compiled->unshared = machine;
    add_alphabet(work, compiled, machine);
    add_costs(work, machine);
    const bool exact = compiled->edits.max_cost == 0;
    const bool is_set = compiled->pattern_count > 1;
    compiled->per_pattern = is_set && (work->options.flags & CALCE_PER_PATTERN);
    if (compiled->per_pattern || (is_set && !exact))
        compiled->separate = machine;
    if (work->trie)
        machine = work->trie;
    else if ((exact || !is_set) && has_many_alternatives(machine))
        machine = share_prefixes(work->memory, work->scratch, machine, &compiled->symbols);
    compiled->thompson = machine;
    if (exact)
        compiled->reversed = reverse(work->memory, machine);
}

glushkov_limits glushkov_limits_of(const compilation *work)
{
    /* Exact search for a few patterns needs it only as a fallback, and a small one. */
    const program *compiled = work->compiled;
    const bool as_fallback = compiled->edits.max_cost == 0 && !work->options.engine &&
                             compiled->pattern_count < MANY_PATTERNS;
    return as_fallback ? (glushkov_limits){1 << 10, 1 << 13} : (glushkov_limits){1 << 22, 1 << 21};
}

static void run(void *argument)
{
    job *task = argument;
    const calce_options options = checked_options(&task->on_failure, task->options);
    adopt_resources(&task->on_failure, options.resources);
    task->regex = ARENA_NEW(&task->memory, calce_regex, 1);
    task->regex->resources = task->on_failure.resources;
    program *compiled = &task->regex->compiled;
    compiled->kernels = choose_kernels(&task->on_failure);
    apply_options(compiled, options);
    const compilation work = {.options = options,
                              .compiled = compiled,
                              .memory = &task->memory,
                              .scratch = &task->scratch};
    task->source(&work, task->argument);
    if (compiled->rules)
        compiled->relaxed = relax(&work);
    task->regex->strategy = make_plan(&task->memory, &task->scratch, compiled, options.engine);
}

calce_regex *assemble_regex(program_source *source, const void *argument,
                            const calce_options *options, calce_error *error)
{
    job task = {.source = source, .argument = argument, .options = options};
    task.memory.on_failure = &task.on_failure;
    task.scratch.on_failure = &task.on_failure;
    const bool compiled = attempt(&task.on_failure, run, &task);
    arena_release(&task.scratch);
    if (error)
        *error = task.on_failure.error;
    if (!compiled) {
        arena_release(&task.memory);
        return NULL;
    }
    task.regex->memory = task.memory;
    return task.regex;
}
