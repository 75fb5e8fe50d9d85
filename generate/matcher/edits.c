/* The rules of cost as tables. */
#include "generate/matcher/matcher.h"

/* No cost comes near it, and it is SPENT too. */
enum { NO_PRICE = UINT16_MAX, KINDS_WITHOUT_EDIT = 2 };

static uint32_t weight_of(const matcher_draft *draft, edit_kind kind)
{
    const cost_rules *rules = draft->compiled->rules;
    const matcher_feature needed = kind == EDIT_SUBSTITUTION    ? WITH_SUBSTITUTIONS
                                   : kind == EDIT_TRANSPOSITION ? WITH_TRANSPOSITIONS
                                                                : WITH_INDELS;
    if (!draft->has[needed] ||
        (rules && !draft->has[WITH_COUNTERS] && rules->anywhere.states->after[kind] == SPENT))
        return NO_PRICE;
    return rules ? rules->weights[kind] : 1;
}

static void add_counter(arena *memory, number_list *rows, edit_counter counter)
{
    for (size_t row = 0; row < counter.count; row++)
        for (edit_kind kind = 0; kind < EDIT_KINDS; kind++)
            LIST_PUSH(memory, *rows, counter.states[row].after[kind]);
}

static void write_counters(const matcher_draft *draft, const cost_rules *rules)
{
    number_list rows = {0};
    add_counter(draft->shop->memory, &rows, rules->anywhere);
    for (size_t i = 1; i <= draft->compiled->thompson->pool->budgets.count; i++)
        add_counter(draft->shop->memory, &rows, rules->budgets[i]);
    write_table(draft, "The counter for edits anywhere, and then one for each budget.",
                "name_counters", rows);
    write_constant(draft, "COUNTER_ROWS", rules->anywhere.count);
    write_constant(draft, "BUDGET_ROWS", rules->budget_tallies);
    write_constant(draft, "COST_TALLIES", rules->cost_tallies);
    write_constant(draft, "MAX_COST_ANYWHERE", rules->max_cost);
}

static void write_pairs(const matcher_draft *draft, const cost_rules *rules, const set_pool *pool)
{
    arena *memory = draft->shop->memory;
    number_list paired = {0};
    for (size_t i = 0; i < rules->pair_count; i++)
        if (i == 0 || rules->pairs[i].in_text != rules->pairs[i - 1].in_text)
            LIST_PUSH(memory, paired, rules->pairs[i].in_text);
    number_list prices = {0};
    for (size_t set = 0; set < pool->sets.count; set++)
        for (size_t i = 0; i < paired.count; i++)
            LIST_PUSH(memory, prices,
                      weight_of(draft, EDIT_SUBSTITUTION) == NO_PRICE
                          ? NO_PRICE
                          : (uint32_t)min_size(
                                substitution_cost(rules, pool->sets.items[set], paired.items[i]),
                                NO_PRICE));
    write_table(draft, "The characters of a text that have prices of their own.", "name_paired",
                paired);
    write_table(draft, "For each set, those prices.", "name_pair_prices", prices);
}

static void write_bounds(const matcher_draft *draft, const cost_rules *rules, const set_pool *pool)
{
    arena *memory = draft->shop->memory;
    number_list firsts = {0};
    number_list bounds = {0};
    for (const charset *set = pool->sets.items; set < pool->sets.items + pool->sets.count; set++) {
        LIST_PUSH(memory, firsts, (uint32_t)bounds.count);
        for (size_t i = 0; i < set->count && set->ranges[i].first != INVALID_CODE_POINT; i++) {
            LIST_PUSH(memory, bounds, set->ranges[i].first);
            LIST_PUSH(memory, bounds, set->ranges[i].last);
        }
    }
    LIST_PUSH(memory, firsts, (uint32_t)bounds.count);
    LIST_PUSH(memory, firsts, (uint32_t)bounds.count); /* so that there are two without a set */
    write_table(draft, "The ends of the sets' ranges.", "name_bounds", bounds);
    write_table(draft, "Where those of each set start.", "name_first_bounds", firsts);
    write_constant(draft, "MAX_DIFFERENCE",
                   weight_of(draft, EDIT_SUBSTITUTION) == NO_PRICE ? 0 : rules->max_difference);
}

void write_edit_tables(const matcher_draft *draft)
{
    const cost_rules *rules = draft->compiled->rules;
    uint32_t weights[KINDS_WITHOUT_EDIT + EDIT_KINDS] = {0};
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++)
        weights[KINDS_WITHOUT_EDIT + kind] = weight_of(draft, kind);
    write_table(draft, "The usual price of each kind of move.", "name_weights",
                (number_list){weights, COUNT_OF(weights), 0});
    write_constant(draft, "FORBIDDEN", NO_PRICE);
    if (draft->has[WITH_COUNTERS])
        write_counters(draft, rules);
    if (draft->has[WITH_PAIRS])
        write_pairs(draft, rules, draft->compiled->thompson->pool);
    else if (draft->has[WITH_PRICES])
        write_bounds(draft, rules, draft->compiled->thompson->pool);
}
