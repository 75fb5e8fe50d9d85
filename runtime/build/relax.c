/* The relaxed program lets the engines, which count edits, filter for rules that price them. Cheap
 * substitutions are written into its sets, where they are free. It allows as many other edits as
 * the rules could pay for. */
#include "runtime/build/costs.h"
#include "runtime/build/derived.h"

/* Substitutions up to this price go into the sets. A table has few pairs, so all those below the
 * usual weight do. Differences go in until few enough edits are left for a filter to work. */
static unsigned free_price(const program *compiled)
{
    const cost_rules *rules = compiled->rules;
    const unsigned highest = (unsigned)min_size(rules->max_cost, rules->max_difference);
    switch (rules->prices) {
    case PRICED_BY_KIND:
        break;
    case PRICED_BY_PAIR:
        return rules->weights[EDIT_SUBSTITUTION] - 1;
    case PRICED_BY_DIFFERENCE:
        return (unsigned)min_size(highest, rules->max_cost / (compiled->min_length / 4 + 1));
    case PRICED_BY_MOST_DIFFERENCE:
        return highest;
    }
    return 0;
}

/* Counts the edits of the kind that the counter allows in a row, up to `enough`. */
static unsigned limit_of(edit_counter counter, edit_kind kind, unsigned enough)
{
    unsigned count = 0;
    for (uint16_t state = 0;
         count < enough && (state = counter.states[state].after[kind]) != SPENT;)
        count++;
    return count;
}

static unsigned edits_left(const program *compiled, unsigned free_up_to)
{
    const cost_rules *rules = compiled->rules;
    if (rules->prices >= PRICED_BY_DIFFERENCE &&
        free_up_to >= min_size(rules->max_cost, rules->max_difference))
        return 0;
    size_t affordable = 0;
    size_t allowed = 0;
    for (edit_kind kind = 0; kind < EDIT_KINDS; kind++) {
        const size_t price = kind == EDIT_SUBSTITUTION
                                 ? max_size(rules->weights[kind], free_up_to + 1)
                                 : rules->weights[kind];
        const size_t count = limit_of(rules->anywhere, kind, (unsigned)(rules->max_cost / price));
        affordable = count > 0 ? max_size(affordable, rules->max_cost / price) : affordable;
        allowed += count;
    }
    return (unsigned)min_size(affordable, allowed) + compiled->budget_edits;
}

static charset widen_by_difference(arena *memory, charset set, uint32_t difference, uint32_t last)
{
    char_range *ranges = arena_copy(memory, set.ranges, set.count, sizeof *ranges);
    for (size_t i = 0; i < set.count && ranges[i].first <= last; i++) {
        ranges[i].first -= (uint32_t)min_size(ranges[i].first, difference);
        ranges[i].last =
            (uint32_t)max_size(ranges[i].last, min_size(ranges[i].last + difference, last));
    }
    return charset_from_ranges(memory, ranges, set.count);
}

static pair_table pairs_up_to(arena *scratch, const cost_rules *rules, unsigned price)
{
    LIST(calce_pair_cost) cheap = {0};
    for (size_t i = 0; i < rules->pair_count; i++)
        if (rules->pairs[i].cost <= price)
            LIST_PUSH(scratch, cheap, rules->pairs[i]);
    return (pair_table){cheap.items, cheap.count};
}

static const set_pool *widened_pool(const compilation *work, unsigned free_up_to)
{
    const program *compiled = work->compiled;
    const set_pool *narrow = compiled->thompson->pool;
    const pair_table cheap = pairs_up_to(work->scratch, compiled->rules, free_up_to);
    const uint32_t last = compiled->symbols.utf8 ? LAST_CODE_POINT : LAST_BYTE;
    set_pool *pool = ARENA_NEW(work->memory, set_pool, 1);
    for (size_t i = 0; i < narrow->sets.count; i++)
        LIST_PUSH(work->memory, pool->sets,
                  compiled->rules->prices == PRICED_BY_PAIR
                      ? widen_by_pairs(work->memory, narrow->sets.items[i], cheap)
                      : widen_by_difference(work->memory, narrow->sets.items[i], free_up_to, last));
    return pool;
}

static const automaton *with_pool(arena *memory, const automaton *machine, const set_pool *pool)
{
    automaton *copy = machine ? arena_copy(memory, machine, 1, sizeof *machine) : NULL;
    if (copy)
        copy->pool = pool;
    return copy;
}

const program *relax(const compilation *work)
{
    const unsigned free_up_to = free_price(work->compiled);
    const unsigned max_edits = edits_left(work->compiled, free_up_to);
    program *relaxed = arena_copy(work->memory, work->compiled, 1, sizeof *relaxed);
    relaxed->is_relaxed = true;
    relaxed->rules = NULL;
    relaxed->separate = NULL;
    relaxed->edits.max_cost = max_edits;
    if (free_up_to > 0) {
        const set_pool *pool = widened_pool(work, free_up_to);
        relaxed->thompson = with_pool(work->memory, relaxed->thompson, pool);
        relaxed->glushkov = with_pool(work->memory, relaxed->glushkov, pool);
        relaxed->symbols =
            (alphabet){.utf8 = relaxed->symbols.utf8, .terminator = relaxed->symbols.terminator};
        add_alphabet(work, relaxed, relaxed->thompson);
    }
    if (max_edits == 0) {
        relaxed->edits = (edit_model){0};
        relaxed->reversed = reverse(work->memory, relaxed->thompson);
    }
    return relaxed;
}
