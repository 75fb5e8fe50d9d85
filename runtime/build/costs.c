#include "runtime/build/costs.h"

#include "runtime/build/counter.h"
#include "support/limits.h"

static bool distance_has(calce_distance distance, edit_kind kind)
{
    if (kind == EDIT_SUBSTITUTION)
        return distance != CALCE_INDEL;
    if (kind == EDIT_TRANSPOSITION)
        return distance == CALCE_DAMERAU;
    return distance == CALCE_LEVENSHTEIN || distance == CALCE_DAMERAU || distance == CALCE_INDEL;
}

static unsigned of_kind(const calce_edits *numbers, edit_kind kind, unsigned if_none)
{
    if (!numbers)
        return if_none;
    const unsigned by_kind[EDIT_KINDS] = {
        [EDIT_SUBSTITUTION] = numbers->substitution,
        [EDIT_TRANSPOSITION] = numbers->transposition,
        [EDIT_INSERTION] = numbers->insertion,
        [EDIT_DELETION] = numbers->deletion,
    };
    return by_kind[kind];
}

static void add_prices(const compilation *work, cost_rules *rules)
{
    const calce_options *options = &work->options;
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++)
        rules->weights[kind] = (unsigned)max_size(of_kind(options->weights, kind, 1), 1);
    rules->pairs = work->compiled->options.pair_costs;
    rules->pair_count = work->compiled->options.pair_cost_count;
    rules->max_difference = options->max_difference > 0 ? options->max_difference : LIMIT_COST;
    rules->prices = options->distance == CALCE_DELTA   ? PRICED_BY_MOST_DIFFERENCE
                    : options->distance == CALCE_GAMMA ? PRICED_BY_DIFFERENCE
                    : rules->pair_count > 0            ? PRICED_BY_PAIR
                                                       : PRICED_BY_KIND;
}

/* The lowest and the highest price of an edit of the kind. */
static length_range price_range(const cost_rules *rules, edit_kind kind)
{
    length_range prices = {rules->weights[kind], rules->weights[kind]};
    for (size_t i = 0; kind == EDIT_SUBSTITUTION && i < rules->pair_count; i++)
        prices = (length_range){(uint32_t)min_size(prices.min, rules->pairs[i].cost),
                                (uint32_t)max_size(prices.max, rules->pairs[i].cost)};
    return prices;
}

/* A limit that the cost alone enforces is left out, since each one multiplies the threads. */
static edit_budget limits_of(const compilation *work, const cost_rules *rules)
{
    const calce_options *options = &work->options;
    edit_budget limits = {.most_in_all = work->most_edits > 0 ? work->most_edits : CALCE_UNLIMITED,
                          .most_in_prices = CALCE_UNLIMITED};
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++) {
        const unsigned limit = of_kind(options->limits, kind, CALCE_UNLIMITED);
        const unsigned affordable = options->max_cost / price_range(rules, kind).min;
        if (!distance_has(options->distance, kind) || affordable == 0)
            continue;
        const bool binds = limit < affordable || rules->prices == PRICED_BY_MOST_DIFFERENCE;
        limits.most[kind] = binds ? limit : CALCE_UNLIMITED;
    }
    return limits;
}

static void allow_kinds(edit_model *edits, const edit_budget *budget)
{
    edits->indels |= budget_allows(budget, EDIT_INSERTION) || budget_allows(budget, EDIT_DELETION);
    edits->substitutions |= budget_allows(budget, EDIT_SUBSTITUTION) > 0;
    edits->transpositions |= budget_allows(budget, EDIT_TRANSPOSITION) > 0;
}

/* Returns the most that the budgets can add to the cost of a match. */
static uint64_t add_budgets(const compilation *work, const set_pool *pool, cost_rules *rules)
{
    if (pool->budgets.count > 0 && rules->prices >= PRICED_BY_DIFFERENCE)
        fail(work->memory->on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE,
             "budgets count edits, so they do not go with the delta and gamma distances");
    edit_counter *counters = ARENA_RESERVE(work->memory, edit_counter, pool->budgets.count + 1);
    counters[0] = counter_for(work->memory, work->scratch, &(edit_budget){0});
    rules->budgets = counters;
    rules->budget_tallies = 1;
    size_t highest_price = 0;
    for (size_t i = 0; i < pool->budgets.count; i++) {
        const edit_budget *budget = &pool->budgets.items[i];
        counters[i + 1] = counter_for(work->memory, work->scratch, budget);
        rules->budget_tallies = max_size(rules->budget_tallies, counters[i + 1].count);
        allow_kinds(&work->compiled->edits, budget);
        for (edit_kind kind = 0; kind < EDIT_KINDS; kind++)
            if (budget_allows(budget, kind) > 0)
                highest_price = max_size(highest_price, price_range(rules, kind).max);
    }
    return (uint64_t)highest_price * work->compiled->budget_edits;
}

/* Whether one of the four plain distances says it all. */
static bool counts_edits(const calce_options *options, const cost_rules *rules,
                         const edit_budget *limits)
{
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++)
        if (distance_has(options->distance, kind) &&
            (rules->weights[kind] != 1 || limits->most[kind] != CALCE_UNLIMITED))
            return false;
    return rules->prices == PRICED_BY_KIND && limits->most_in_all == CALCE_UNLIMITED;
}

static void check_size(const compilation *work, const automaton *machine, const cost_rules *rules,
                       uint64_t max_cost)
{
    if (max_cost > LIMIT_COST)
        fail(work->memory->on_failure, CALCE_ERROR_LIMIT, CALCE_NONE,
             "with its budgets a match could cost more than the limit of %d; lower them",
             LIMIT_COST);
    const uint64_t tallies =
        (uint64_t)rules->anywhere.count * rules->cost_tallies * rules->budget_tallies;
    if (tallies > 1 && tallies > LIMIT_TALLIED_STATES / machine->state_count)
        fail(work->memory->on_failure, CALCE_ERROR_LIMIT, CALCE_NONE,
             "counting the edits apart takes more than the limit of %d states; lower the cost "
             "or the bounds on edits, or search for less at a time",
             LIMIT_TALLIED_STATES);
}

void add_costs(const compilation *work, const automaton *machine)
{
    const calce_options *options = &work->options;
    program *compiled = work->compiled;
    const bool has_budgets = compiled->budget_edits > 0;
    if (options->max_cost == 0 && !has_budgets)
        return;
    cost_rules rules = {.max_cost = options->max_cost};
    add_prices(work, &rules);
    const edit_budget limits = limits_of(work, &rules);
    allow_kinds(&compiled->edits, &limits);
    compiled->edits.max_cost = options->max_cost;
    if (!has_budgets && counts_edits(options, &rules, &limits))
        return;

    rules.anywhere = counter_for(work->memory, work->scratch, &limits);
    const uint64_t max_cost = options->max_cost + add_budgets(work, machine->pool, &rules);
    rules.cost_tallies =
        has_budgets || rules.prices == PRICED_BY_MOST_DIFFERENCE ? options->max_cost + 1 : 1;
    check_size(work, machine, &rules, max_cost);
    compiled->edits.max_cost = (unsigned)max_cost;
    compiled->rules = arena_copy(work->memory, &rules, 1, sizeof rules);
}
