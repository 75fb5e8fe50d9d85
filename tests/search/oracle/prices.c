#include "tests/search/oracle/prices.h"

static bool frees(calce_pair_cost pair, const expression *leaf, unsigned flags)
{
    return pair.cost == 0 && admits(leaf, pair.in_pattern, flags);
}

bool in_class(const expression *leaf, character value, const calce_options *options)
{
    for (size_t i = 0; i < options->pair_cost_count; i++) {
        const calce_pair_cost pair = options->pair_costs[i];
        if (same_character(pair.in_text, value, options->flags) &&
            frees(pair, leaf, options->flags))
            return true;
    }
    return admits(leaf, value, options->flags);
}

static unsigned lower(unsigned a, unsigned b)
{
    return a < b ? a : b;
}

static unsigned member_price(character member, character value, const calce_options *options)
{
    unsigned price = PRICELESS;
    for (size_t i = 0; i < options->pair_cost_count; i++) {
        const calce_pair_cost pair = options->pair_costs[i];
        if (pair.cost > 0 && same_character(pair.in_pattern, member, options->flags) &&
            same_character(pair.in_text, value, options->flags))
            price = lower(price, pair.cost);
    }
    return price == PRICELESS ? weight_of(SUBSTITUTION, options) : price;
}

/* The members that the pattern writes. A class too large to list has one that is in no pair. */
static unsigned written_price(const expression *leaf, character value, const calce_options *options)
{
    if (leaf->kind == LITERAL)
        return member_price(leaf->low, value, options);
    if (leaf->kind != RANGE || leaf->negated)
        return weight_of(SUBSTITUTION, options);
    unsigned price = member_price(leaf->extra, value, options);
    for (character member = leaf->low; member <= leaf->high; member++)
        price = lower(price, member_price(member, value, options));
    return price;
}

static unsigned least_difference(const expression *leaf, character value,
                                 const calce_options *options)
{
    const character last = options->flags & CALCE_BYTES ? 0xFF : INVALID - 1;
    const unsigned reach =
        lower(options->max_cost, options->max_difference ? options->max_difference : PRICELESS);
    for (unsigned difference = 1; value <= last && difference <= reach; difference++)
        if ((difference <= value && in_class(leaf, value - difference, options)) ||
            (value + difference <= last && in_class(leaf, value + difference, options)))
            return difference;
    return PRICELESS;
}

unsigned substitution_price(const expression *leaf, character value, const calce_options *options)
{
    if (is_ordered(options->distance))
        return least_difference(leaf, value, options);
    if (options->pair_cost_count == 0)
        return weight_of(SUBSTITUTION, options);
    unsigned price = written_price(leaf, value, options);
    for (size_t i = 0; i < options->pair_cost_count; i++) {
        const calce_pair_cost pair = options->pair_costs[i];
        if (in_class(leaf, pair.in_pattern, options))
            price = lower(price, member_price(pair.in_pattern, value, options));
        if (frees(pair, leaf, options->flags))
            price = lower(price, member_price(pair.in_text, value, options));
    }
    return price;
}

static unsigned number_for(edit_kind kind, const calce_edits *edits, unsigned fallback)
{
    if (!edits)
        return fallback;
    const unsigned numbers[EDIT_KINDS] = {edits->insertion, edits->deletion, edits->substitution,
                                          edits->transposition};
    return numbers[kind];
}

unsigned weight_of(edit_kind kind, const calce_options *options)
{
    return number_for(kind, options->weights, 1);
}

static bool has_edit(calce_distance distance, edit_kind kind)
{
    if (kind == TRANSPOSITION)
        return distance == CALCE_DAMERAU;
    if (kind == SUBSTITUTION)
        return distance != CALCE_INDEL;
    return distance != CALCE_HAMMING && !is_ordered(distance);
}

unsigned limit_of(edit_kind kind, const calce_options *options)
{
    return has_edit(options->distance, kind) ? number_for(kind, options->limits, CALCE_UNLIMITED)
                                             : 0;
}

bool fits_budget(const budget *allowed, const uint8_t counts[BUDGET_KINDS])
{
    unsigned total = 0, sum = 0;
    for (size_t kind = 0; kind < BUDGET_KINDS; kind++) {
        if (counts[kind] > allowed->most[kind])
            return false;
        total += counts[kind];
        sum += counts[kind] * allowed->factors[kind];
    }
    return total <= allowed->total && sum <= allowed->bound;
}

size_t most_edits(const budget *allowed)
{
    size_t sum = 0;
    for (size_t kind = 0; kind < BUDGET_KINDS; kind++)
        sum += lower(allowed->most[kind], allowed->factors[kind] ? allowed->bound : PRICELESS);
    return min_size(sum, allowed->total);
}

bool is_ordered(calce_distance distance)
{
    return distance == CALCE_DELTA || distance == CALCE_GAMMA;
}
