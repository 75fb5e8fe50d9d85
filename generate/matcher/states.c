/* Thompson's automaton as the simulator's table, and the room that its threads need. */
#include "generate/matcher/embedded.h"
#include "generate/matcher/matcher.h"

/* Groups are found in several passes rather than with more stack than this. */
enum { STACK_FOR_TAGS = 32 << 10, MOST_TAGS = 32 };

typedef struct census {
    size_t rows;
    size_t waiting; /* states at which a thread can wait for a character */
    size_t forks;
} census;

/* A state with n ε edges becomes n - 1 forks in a row, and the initial state comes first. */
static const uint32_t *number_rows(const matcher_draft *draft, number_list *order, census *counts)
{
    const automaton *machine = draft->compiled->thompson;
    uint32_t *rows = ARENA_RESERVE(draft->shop->memory, uint32_t, machine->state_count);
    LIST_PUSH(draft->shop->memory, *order, machine->initial[0]);
    for (state_id state = machine->state_count; state-- > 0;)
        if (state != machine->initial[0])
            LIST_PUSH(draft->shop->memory, *order, state);
    for (size_t i = 0; i < order->count; i++) {
        const state_id state = order->items[i];
        const size_t degree = out_degree(machine, state);
        const edge *out = edges_begin(machine, state);
        rows[state] = (uint32_t)counts->rows;
        counts->rows += max_size(degree, 2) - 1;
        counts->forks += max_size(degree, 1) - 1;
        counts->waiting +=
            reads_or_accepts(machine, state) ||
            (draft->has[WITH_ERRORS] && degree == 1 &&
             (out->kind == EDGE_ASSERTION || (out->kind == EDGE_TAG && out->label == BUDGET_TAG)));
    }
    return rows;
}

/* The counter for edits anywhere comes first, and then those of the budgets. */
static size_t first_counter_row(const cost_rules *rules, size_t budget)
{
    size_t row = rules->anywhere.count;
    for (size_t i = 1; i < budget; i++)
        row += rules->budgets[i].count;
    return row;
}

static void write_edge(const matcher_draft *draft, const edge *out, uint32_t next)
{
    const bool is_group = out->kind == EDGE_TAG && out->label < BUDGET_TAG;
    const bool is_budget = out->kind == EDGE_TAG && !is_group;
    if (out->kind == EDGE_SET)
        c_item(draft->out, "{NAME_READ, %u, %u}", out->label, next);
    else if (out->kind == EDGE_ASSERTION)
        c_item(draft->out, "{NAME_ASSERT, %u, %u}", out->label * SIDE_COUNT, next);
    else if (is_group && draft->has[WITH_GROUPS])
        c_item(draft->out, "{NAME_TAG, %u, %u}", out->label, next);
    else if (is_budget && out->label == BUDGET_TAG && draft->has[WITH_ERRORS])
        c_item(draft->out, "{NAME_BUDGET, 0, %u}", next);
    else if (is_budget && draft->has[WITH_COUNTERS])
        c_item(draft->out, "{NAME_BUDGET, %zu, %u}",
               first_counter_row(draft->compiled->rules, out->label - BUDGET_TAG), next);
    else
        c_item(draft->out, "{NAME_FORK, %u, %u}", next, next);
}

static void write_rows(const matcher_draft *draft, state_id state, const uint32_t *rows)
{
    const automaton *machine = draft->compiled->thompson;
    const edge *out = edges_begin(machine, state);
    const size_t degree = out_degree(machine, state);
    if (machine->accepts[state] != NO_PATTERN)
        c_item(draft->out, "{NAME_ACCEPT, %u, 0}", machine->accepts[state]);
    else if (degree == 0)
        c_item(draft->out, "{NAME_FAIL, 0, 0}");
    else if (degree == 1)
        write_edge(draft, out, rows[out->target]);
    for (uint32_t i = 0; i + 1 < degree; i++)
        c_item(draft->out, "{NAME_FORK, %u, %u}",
               i + 2 < degree ? rows[state] + i + 1 : rows[out[i + 1].target], rows[out[i].target]);
}

static census write_states(const matcher_draft *draft)
{
    const program *compiled = draft->compiled;
    census counts = {0};
    number_list order = {0};
    const uint32_t *rows = number_rows(draft, &order, &counts);
    const bool is_small = !draft->has[WITH_COUNTERS] && counts.rows <= UINT16_MAX &&
                          compiled->thompson->pool->sets.count <= UINT16_MAX;
    c_put(draft->out,
          "\n/* A fork prefers `next` to the state of its label. Other labels are a set, an "
          "assertion, a tag\n * that opens or closes a group, a budget, or a pattern. */\n"
          "enum { NAME_FORK, NAME_READ, NAME_ASSERT, NAME_TAG, NAME_BUDGET, NAME_ACCEPT, NAME_FAIL "
          "};\n\n");
    c_open(draft->out, "typedef struct name_state {");
    c_line(draft->out, "%s kind, label, next;", is_small ? "uint16_t" : "uint32_t");
    c_label(draft->out, "} name_state;\n");
    c_label(draft->out, "static const name_state name_states[%zu] = {", counts.rows);
    for (size_t i = 0; i < order.count; i++)
        write_rows(draft, order.items[i], rows);
    c_close_items(draft->out);
    return counts;
}

static void write_sets(const matcher_draft *draft)
{
    const alphabet *symbols = &draft->compiled->symbols;
    const size_t width = divide_up(symbols->count, 8);
    const size_t count = draft->compiled->thompson->pool->sets.count * width;
    uint32_t *bytes = ARENA_NEW(draft->shop->memory, uint32_t, count);
    for (size_t set = 0; set * width < count; set++)
        for (uint32_t symbol = 0; symbol < symbols->count; symbol++)
            bytes[set * width + symbol / 8] |=
                (uint32_t)symbol_set_contains(&symbols->sets[set], symbol) << symbol % 8;
    write_table(draft, "For each set, a bit for each symbol.", "name_sets",
                (number_list){bytes, count, count});
    write_constant(draft, "SET_BYTES", width);
}

static void write_assertions(const matcher_draft *draft)
{
    number_list truths = {0};
    for (assertion condition = 0; condition < ASSERTION_COUNT; condition++)
        for (side before = 0; before < SIDE_COUNT; before++)
            LIST_PUSH(
                draft->shop->memory, truths,
                (uint32_t)(draft->compiled->symbols.contexts[condition] >> before * SIDE_COUNT &
                           low_bits(SIDE_COUNT)));
    write_table(draft,
                "For each assertion and kind of character before, a bit for each kind after it.",
                "name_assertions", truths);
}

static void write_sizes(matcher_draft *draft, census counts)
{
    const bool *has = draft->has;
    const size_t tallies = has[WITH_COUNTERS] ? tally_count(draft->compiled->rules) : 1;
    const size_t payers = has[WITH_COUNTERS] && draft->compiled->rules->budget_tallies > 1 ? 2 : 1;
    const size_t phases = (size_t)1 + has[WITH_ERRORS] + has[WITH_TRANSPOSITIONS];
    const size_t threads = max_size(phases * tallies * counts.waiting, 1);
    /* A thread hits or substitutes, inserts and transposes; a new one deletes. */
    const size_t kinds = (size_t)1 + has[WITH_INDELS] + has[WITH_INDELS] + has[WITH_TRANSPOSITIONS];
    const size_t moves = payers * kinds * threads + 1;
    /* A walk may pass a fork twice, before and after it renews a budget. */
    const size_t pending = payers * counts.forks + 1;
    const size_t visits = (has[WITH_TRANSPOSITIONS] ? 2 : 1) * tallies * counts.rows;

    /* Calls hold a few more threads, at most as large as on a machine of 64 bits. */
    const size_t held = threads + moves + pending + 16;
    const size_t bare_size = has[WITH_COUNTERS] ? 40 : has[WITH_ERRORS] ? 24 : 16;
    size_t tags = has[WITH_GROUPS] ? min_size(2 * draft->compiled->most_groups, MOST_TAGS) : 0;
    while (tags > 2 && held * tags * sizeof(uint64_t) > STACK_FOR_TAGS)
        tags -= 2;
    draft->stack_bytes += held * (bare_size + tags * sizeof(uint64_t)) + visits * sizeof(uint16_t);

    c_put(draft->out, "\n");
    write_constant(draft, "MOST_THREADS", threads);
    write_constant(draft, "MOST_MOVES", moves);
    write_constant(draft, "MOST_PENDING", pending);
    write_constant(draft, "VISITS", visits);
    if (has[WITH_GROUPS])
        write_constant(draft, "TAGS", tags);
}

void write_simulator(matcher_draft *draft)
{
    const census counts = write_states(draft);
    write_sets(draft);
    if (draft->has[WITH_ASSERTIONS])
        write_assertions(draft);
    write_sizes(draft, counts);
    write_fixed_part(draft, threads_h);
    if (draft->has[WITH_ERRORS]) {
        write_edit_tables(draft);
        write_fixed_part(draft, edits_h);
    }
    write_fixed_part(draft, simulator_h);
}
