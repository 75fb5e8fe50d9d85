/* The engine for patterns whose words are a few literals: where a needle stands, there is a match.
 */
#include "runtime/engine.h"
#include "runtime/simd/kernels.h"

typedef struct literal_search {
    const needle_finder *finder;
    const haystack *input;
} literal_search;

static estimate assess(const program *compiled, arena *scratch)
{
    (void)scratch;
    const required_needles *literals = &compiled->literals;
    if (compiled->edits.max_cost > 0)
        return cannot("it allows no errors");
    if (!literals->complete)
        return cannot("the pattern is not a choice of short literals");
    if (literals->count == 0 || literals->count > FINDER_CAPACITY)
        return cannot("it takes from 1 to 64 literals");
    return (estimate){true, needle_scan_cost(compiled), "the pattern is a choice of literals"};
}

static void *open_literal(engine_setting setting)
{
    literal_search *search = ARENA_NEW(setting.memory, literal_search, 1);
    *search = (literal_search){needle_finder_new(setting.memory, setting.compiled), setting.input};
    return search;
}

static size_t find(void *state, size_t from, bool anchored, calce_match *match)
{
    const literal_search *search = state;
    const needle_finder *finder = search->finder;
    const haystack *input = search->input;
    const needle *found = anchored ? first_needle_at(finder, low_bits(finder->count),
                                                     input->text + from, input->to - from)
                                   : find_needle(finder, input->text, &from, input->to);
    if (!found)
        return NOT_FOUND;
    *match = (calce_match){from, from + found->length, found->pattern, 0};
    return match->end;
}

const engine literal_engine = {
    .name = "literal",
    .summary = "compares rare bytes across vectors; up to 64 literals, exactly",
    .assess = assess,
    .open = open_literal,
    .find = find,
};
