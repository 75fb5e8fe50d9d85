/* Saving. The whole file is made in memory first, because sizes come before what they measure. */
#include "runtime/regex.h"
#include "runtime/saved/image.h"

typedef struct job {
    const calce_regex *regex;
    image file;
} job;

static void put_edits(image *out, const calce_edits *numbers, bool with_transposition,
                      unsigned otherwise)
{
    put_number(out, numbers != NULL);
    if (!numbers)
        return;
    put_number(out, numbers->insertion);
    put_number(out, numbers->deletion);
    put_number(out, numbers->substitution);
    put_number(out, with_transposition ? numbers->transposition : otherwise);
}

static void put_flags(image *out, unsigned flags)
{
    size_t bits = 0;
    for (size_t bit = 0; bit < saved_flags.count; bit++)
        bits |= (size_t)((flags & saved_flags.values[bit]) != 0) << bit;
    put_number(out, bits);
}

static void put_options(image *out, const program *compiled)
{
    const calce_options *options = &compiled->options;
    put_number(out, compiled->pattern_count);
    put_number(out, number_in(saved_syntaxes, options->syntax));
    put_flags(out, options->flags);
    put_number(out, number_in(saved_distances, options->distance));
    put_number(out, options->max_cost);
    put_number(out, options->max_difference);
    put_edits(out, options->weights, options->distance == CALCE_DAMERAU, 1);
    put_edits(out, options->limits, options->distance == CALCE_DAMERAU, 0);
    put_number(out, options->pair_cost_count);
    for (size_t i = 0; i < options->pair_cost_count; i++) {
        put_number(out, options->pair_costs[i].in_text);
        put_number(out, options->pair_costs[i].in_pattern);
        put_number(out, options->pair_costs[i].cost);
    }
}

static void put_set(image *out, charset set)
{
    put_number(out, set.count);
    uint32_t next = 0;
    for (size_t i = 0; i < set.count; i++) {
        put_number(out, set.ranges[i].first - next);
        put_number(out, set.ranges[i].last - set.ranges[i].first);
        next = set.ranges[i].last + 2;
    }
}

static void put_sets(image *out, const program *compiled)
{
    const set_pool *pool = compiled->unshared->pool;
    put_number(out, pool->sets.count);
    for (size_t i = 0; i < pool->sets.count; i++)
        put_set(out, pool->sets.items[i]);
}

static void put_word_characters(image *out, const program *compiled)
{
    put_set(out, compiled->word_characters);
}

static void put_budgets(image *out, const program *compiled)
{
    const set_pool *pool = compiled->unshared->pool;
    put_number(out, compiled->budget_edits);
    put_number(out, pool->budgets.count);
    for (size_t i = 0; i < pool->budgets.count; i++) {
        const edit_budget *budget = &pool->budgets.items[i];
        put_number(out, budget->most_in_all);
        put_number(out, budget->most_in_prices);
        for (size_t k = 0; k < BUDGETED_KINDS; k++) {
            put_number(out, budget->most[budgeted_kinds[k]]);
            put_number(out, budget->prices[budgeted_kinds[k]]);
        }
    }
}

static void put_groups(image *out, const program *compiled)
{
    for (uint32_t i = 0; i < compiled->pattern_count; i++) {
        put_number(out, compiled->group_counts[i]);
        for (uint32_t group = 0; group < compiled->group_counts[i]; group++) {
            const char *name = compiled->group_names[i][group];
            put_number(out, name ? strlen(name) : 0);
            if (name)
                put_bytes(out, name, strlen(name));
        }
    }
}

static void put_needle(image *out, const needle *literal)
{
    put_number(out, literal->pattern);
    put_number(out, literal->length);
    put_bytes(out, literal->value, literal->length);
    bool is_loose = false;
    for (size_t i = 0; i < literal->length; i++)
        is_loose = is_loose || literal->mask[i] != UINT8_MAX;
    put_number(out, is_loose);
    if (is_loose)
        put_bytes(out, literal->mask, literal->length);
}

static void put_literals(image *out, const program *compiled)
{
    const required_needles *all = &compiled->literals;
    put_number(out, all->complete);
    put_number(out, min_size(all->max_lead, NO_LIMIT));
    /* Without lines, their terminator may stand before a literal too. */
    uint8_t lead_bytes[BYTE_SET_SIZE] = {0};
    for (int byte = 0; all->max_lead > 0 && byte <= LAST_BYTE; byte++)
        if (all->lead_bytes[byte] || byte == compiled->symbols.terminator)
            lead_bytes[byte / 8] |= (uint8_t)(1 << byte % 8);
    put_bytes(out, lead_bytes, sizeof lead_bytes);
    put_number(out, all->count);
    for (size_t i = 0; i < all->count; i++)
        put_needle(out, &all->needles[i]);
}

/* In lines, sets that share nothing but the terminator count as apart, and may change places. */
static bool has_trie_for_any_text(const program *compiled)
{
    const set_pool *pool = compiled->unshared->pool;
    const int terminator = compiled->symbols.terminator;
    for (size_t i = 0; terminator != NO_TERMINATOR && i < pool->sets.count; i++)
        if (charset_contains(pool->sets.items[i], (uint32_t)terminator))
            return false;
    return compiled->thompson != compiled->unshared &&
           is_plain_and_exact(compiled, &compiled->options);
}

/* Returns where to set it later. */
static size_t put_fixed(image *out, uint32_t value)
{
    uint8_t bytes[FIXED_SIZE];
    set_fixed(bytes, value);
    put_bytes(out, bytes, sizeof bytes);
    return out->bytes.count - sizeof bytes;
}

static void put_sections(image *out, const program *compiled)
{
    const struct {
        bool is_needed;
        void (*put)(image *out, const program *compiled);
    } sections[SECTION_KINDS] = {
        [SECTION_OPTIONS] = {true, put_options},
        [SECTION_SETS] = {true, put_sets},
        [SECTION_WORD_CHARACTERS] = {tells_words(compiled->unshared), put_word_characters},
        [SECTION_BUDGETS] = {compiled->budget_edits > 0, put_budgets},
        [SECTION_AUTOMATA] = {true, put_automata},
        [SECTION_GROUPS] = {compiled->most_groups > 0, put_groups},
        [SECTION_POSIX] = {compiled->nested.machine != NULL, put_nested},
        [SECTION_LITERALS] = {compiled->literals.count > 0, put_literals},
        [SECTION_TRIE] = {has_trie_for_any_text(compiled), put_trie},
    };
    for (section_kind kind = 0; kind < SECTION_KINDS; kind++) {
        if (!sections[kind].is_needed)
            continue;
        put_bytes(out, section_names[kind], SECTION_NAME_SIZE);
        const size_t size_at = put_fixed(out, 0);
        sections[kind].put(out, compiled);
        set_fixed(out->bytes.items + size_at, (uint32_t)(out->bytes.count - size_at - FIXED_SIZE));
    }
}

static void make_file(void *argument)
{
    job *task = argument;
    image *out = &task->file;
    put_bytes(out, SIGNATURE, SIGNATURE_SIZE);
    put_fixed(out, FORMAT_VERSION);
    put_fixed(out, 0);
    put_sections(out, &task->regex->compiled);
    if (out->bytes.count > UINT32_MAX - FIXED_SIZE)
        fail(out->scratch->on_failure, CALCE_ERROR_LIMIT, CALCE_NONE, "past 4 GiB");
    set_fixed(out->bytes.items + SIZE_OFFSET, (uint32_t)out->bytes.count + FIXED_SIZE);
    put_fixed(out, checksum_of(out->bytes.items, out->bytes.count));
}

calce_status calce_save(const calce_regex *regex, calce_writer *write, void *context)
{
    if (!regex || !write)
        return CALCE_ERROR_ARGUMENT;
    failure on_failure = {.resources = regex->resources};
    arena scratch = {.on_failure = &on_failure};
    job task = {regex, {.scratch = &scratch}};
    calce_status status = status_of_attempt(&on_failure, make_file, &task);
    if (status == CALCE_OK &&
        write(context, (const char *)task.file.bytes.items, task.file.bytes.count) != 0)
        status = CALCE_ERROR_CANCELLED;
    arena_release(&scratch);
    return status;
}
