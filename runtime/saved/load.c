/* Loading. A file holds what defines the answers: options, sets and Thompson's automaton. From
 * those the program is assembled as it is in a compilation, so none of its parts can disagree. */
#include "runtime/build/options.h"
#include "runtime/saved/graphs.h"
#include "support/limits.h"

enum { READING_FLAGS = CALCE_LINES | CALCE_NUL_LINES | CALCE_PER_PATTERN };

typedef struct request {
    const char *bytes;
    size_t length;
    calce_load_options asked;
} request;

static unsigned take_value(section *in, numbering table, const char *fault)
{
    return table.values[take_below(in, table.count, fault)];
}

static unsigned take_flags(section *in)
{
    unsigned flags = 0;
    FOR_EACH_BIT (bit, take_below(in, (size_t)1 << saved_flags.count, "a flag does not exist"))
        flags |= saved_flags.values[bit];
    return flags;
}

static const calce_edits *take_edits(section *in, arena *scratch)
{
    if (!take_flag(in))
        return NULL;
    calce_edits *numbers = ARENA_RESERVE(scratch, calce_edits, 1);
    numbers->insertion = take_number(in);
    numbers->deletion = take_number(in);
    numbers->substitution = take_number(in);
    numbers->transposition = take_number(in);
    return numbers;
}

static pair_table take_pairs(section *in, arena *scratch)
{
    const uint32_t count = take_count(in);
    calce_pair_cost *pairs = ARENA_RESERVE(scratch, calce_pair_cost, count);
    uint64_t lowest_key = 0;
    for (calce_pair_cost *pair = pairs; pair < pairs + count; pair++) {
        pair->in_text = take_below(in, LAST_CODE_POINT + 1, "a pair has no character");
        pair->in_pattern = take_number(in);
        pair->cost = take_number(in);
        const uint64_t key = (uint64_t)pair->in_text << 32 | pair->in_pattern;
        insist(in, key >= lowest_key, "the pairs are out of order");
        insist(in, pair->cost > 0, "a pair is free");
        lowest_key = key + 1;
    }
    return (pair_table){pairs, count};
}

static void check_options(void *argument)
{
    const compilation *work = argument;
    checked_options(work->memory->on_failure, &work->options);
}

/* Returns the number of patterns. */
static uint32_t take_options(section *in, compilation *work)
{
    calce_options *options = &work->options;
    const uint32_t pattern_count = take_number(in);
    options->syntax = (calce_syntax)take_value(in, saved_syntaxes, "the syntax does not exist");
    options->flags = take_flags(in);
    options->distance =
        (calce_distance)take_value(in, saved_distances, "the distance does not exist");
    options->max_cost = take_number(in);
    options->max_difference = take_number(in);
    options->weights = take_edits(in, work->scratch);
    options->limits = take_edits(in, work->scratch);
    work->priced_pairs = take_pairs(in, work->scratch);
    options->pair_costs = work->priced_pairs.pairs;
    options->pair_cost_count = work->priced_pairs.count;
    finish_section(in);
    if (!attempt(in->on_failure, check_options, work)) {
        const calce_error cause = in->on_failure->error;
        reject_section(in, cause.message);
    }
    return pattern_count;
}

static void overrule_options(compilation *work, calce_load_options asked)
{
    failure *on_failure = work->memory->on_failure;
    if (asked.flags != CALCE_AS_SAVED) {
        if (asked.flags & ~(unsigned)READING_FLAGS)
            fail(on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE,
                 "of the flags, only CALCE_LINES, CALCE_NUL_LINES and CALCE_PER_PATTERN can be "
                 "chosen on loading");
        work->options.flags = (work->options.flags & ~(unsigned)READING_FLAGS) | asked.flags;
    }
    if (asked.max_cost != CALCE_AS_SAVED)
        work->options.max_cost = asked.max_cost;
    apply_options(work->compiled, checked_options(on_failure, &work->options));
}

static charset take_set(section *in, arena *memory, uint32_t highest)
{
    const uint32_t count = take_count(in);
    insist(in, count > 0, "a set is empty");
    char_range *ranges = ARENA_RESERVE(memory, char_range, count);
    uint64_t next = 0;
    for (char_range *range = ranges; range < ranges + count; range++) {
        const uint64_t first = next + take_number(in);
        const uint64_t last = first + take_number(in);
        insist(in, last <= highest, "a set runs past the last character");
        *range = (char_range){(uint32_t)first, (uint32_t)last};
        next = last + 2;
    }
    return (charset){ranges, count};
}

static void take_sets(section *in, const compilation *work, set_pool *pool)
{
    const uint32_t count = take_count(in);
    const uint32_t highest = work->compiled->symbols.utf8 ? INVALID_CODE_POINT : LAST_BYTE;
    LIST_ENSURE(work->memory, pool->sets, count);
    while (pool->sets.count < count)
        LIST_PUSH(work->memory, pool->sets, take_set(in, work->memory, highest));
    finish_section(in);
}

static edit_budget take_budget(section *in)
{
    edit_budget budget = {.most_in_all = take_number(in)};
    budget.most_in_prices = take_number(in);
    bool allows_any = false;
    for (const edit_kind *kind = budgeted_kinds; kind < budgeted_kinds + BUDGETED_KINDS; kind++) {
        budget.most[*kind] = take_number(in);
        budget.prices[*kind] = take_below(in, LIMIT_COST + 1, "a price is too high");
        insist(in, budget_allows(&budget, *kind) != CALCE_UNLIMITED, "a budget has no bound");
        allows_any = allows_any || budget_allows(&budget, *kind) > 0;
    }
    insist(in, allows_any, "a budget allows nothing");
    return budget;
}

static void take_budgets(section *in, const compilation *work, set_pool *pool)
{
    insist(in, work->options.distance < CALCE_DELTA, "the distance takes no budgets");
    work->compiled->budget_edits = take_below(in, LIMIT_COST + 1, "it allows too many edits");
    const uint32_t count = take_below(in, LIMIT_BUDGETS + 1, "it has too many budgets");
    insist(in, count > 0 && work->compiled->budget_edits > 0, "it allows nothing");
    while (pool->budgets.count < count)
        LIST_PUSH(work->memory, pool->budgets, take_budget(in));
    finish_section(in);
}

static const char *take_name(section *in, arena *memory)
{
    const uint32_t length = take_count(in);
    if (length == 0)
        return NULL;
    char *name =
        memcpy(ARENA_NEW(memory, char, (size_t)length + 1), take_bytes(in, length), length);
    insist(in, strlen(name) == length, "a name holds a zero byte");
    return name;
}

static void take_groups(section *in, const compilation *work)
{
    program *compiled = work->compiled;
    uint32_t *counts = ARENA_NEW(work->memory, uint32_t, compiled->pattern_count);
    const char *const **names =
        ARENA_RESERVE(work->memory, const char *const *, compiled->pattern_count);
    compiled->group_counts = counts;
    compiled->group_names = names;
    for (uint32_t i = 0; in->next && i < compiled->pattern_count; i++) {
        counts[i] = take_count(in);
        insist(in, counts[i] <= LIMIT_GROUPS, "a pattern has too many groups");
        compiled->most_groups = (uint32_t)max_size(compiled->most_groups, counts[i]);
        const char **own = ARENA_RESERVE(work->memory, const char *, counts[i]);
        for (uint32_t group = 0; group < counts[i]; group++)
            own[group] = take_name(in, work->memory);
        names[i] = own;
    }
    finish_section(in);
}

static void take_word_characters(section *in, const compilation *work, const automaton *machine)
{
    if (in->next || tells_words(machine))
        work->compiled->word_characters = take_set(in, work->memory, LAST_CODE_POINT);
    finish_section(in);
}

static size_t automaton_size(section in)
{
    const size_t states = take_count(&in);
    return 2 * sizeof(uint32_t) * states + sizeof(edge) * take_count(&in);
}

/* About what the program will take. It only has to be near. */
static size_t expected_size(const section sections[SECTION_KINDS], const compilation *work)
{
    enum { FOR_EACH_PATTERN = 40, FOR_EACH_BYTE_OF_LITERALS = 4 };
    const section *literals = &sections[SECTION_LITERALS];
    size_t size = automaton_size(sections[SECTION_AUTOMATA]) +
                  FOR_EACH_PATTERN * (size_t)work->compiled->pattern_count;
    if (work->options.max_cost > 0)
        return size;
    if (sections[SECTION_TRIE].next)
        size += 2 * automaton_size(sections[SECTION_TRIE]); /* with its reversal */
    return size + (literals->next
                       ? FOR_EACH_BYTE_OF_LITERALS * (size_t)(literals->end - literals->next)
                       : 0);
}

static void take_program(section sections[SECTION_KINDS], compilation *work)
{
    program *compiled = work->compiled;
    set_pool *pool = ARENA_NEW(work->memory, set_pool, 1);
    take_sets(&sections[SECTION_SETS], work, pool);
    if (sections[SECTION_BUDGETS].next)
        take_budgets(&sections[SECTION_BUDGETS], work, pool);
    take_groups(&sections[SECTION_GROUPS], work);
    const automaton *machine =
        take_graphs(&sections[SECTION_AUTOMATA], work->memory, work->scratch, compiled, pool);
    finish_section(&sections[SECTION_AUTOMATA]);
    if (has_posix_groups(work))
        compiled->nested = take_nested(&sections[SECTION_POSIX], work, pool);
    finish_section(&sections[SECTION_POSIX]);
    take_word_characters(&sections[SECTION_WORD_CHARACTERS], work, machine);

    measure_graphs(work, machine);
    if (sections[SECTION_TRIE].next && is_plain_and_exact(compiled, &work->options))
        work->trie = take_trie(&sections[SECTION_TRIE], work, pool);
    adopt_automaton(work, machine);
    compiled->glushkov = positions_of(work, machine);
    if (sections[SECTION_LITERALS].next && compiled->edits.max_cost == 0)
        compiled->literals = take_literals(&sections[SECTION_LITERALS], work);
}

static void from_file(const compilation *given, const void *argument)
{
    const request *job = argument;
    failure *on_failure = given->memory->on_failure;
    if (job->asked.size != sizeof job->asked)
        fail(on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE,
             "the options have the wrong size: start from CALCE_LOAD_OPTIONS_INIT, and link a "
             "library as new as the header");
    if (!job->bytes && job->length > 0)
        fail(on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE, "the bytes are NULL");
    section sections[SECTION_KINDS];
    find_sections(on_failure, (const uint8_t *)job->bytes, job->length, sections);

    compilation work = *given;
    work.compiled->pattern_count = take_options(&sections[SECTION_OPTIONS], &work);
    /* Before anything is allocated for each. */
    section automata = sections[SECTION_AUTOMATA];
    insist(&automata, work.compiled->pattern_count <= take_count(&automata),
           "it has fewer states than there are patterns");
    overrule_options(&work, job->asked);
    arena_expect(work.memory, expected_size(sections, &work));
    take_program(sections, &work);
}

calce_regex *calce_load(const char *bytes, size_t length, const calce_load_options *options,
                        calce_error *error)
{
    request job = {bytes, length, CALCE_LOAD_OPTIONS_INIT};
    if (options)
        job.asked = options->size == sizeof *options ? *options : (calce_load_options){0};
    calce_options first = CALCE_OPTIONS_INIT;
    first.engine = job.asked.engine;
    first.resources = job.asked.resources;
    return assemble_regex(from_file, &job, &first, error);
}
