#include "runtime/exact/prefilter.h"

enum {
    CALLS_BETWEEN_REVIEWS = 64,
    BREAK_EVEN_SKIP = 12, /* bytes that the automaton reads in the time of one call */
    REST_LENGTH = 32 << 10,
    REST_STEP = 256 /* a rest is taken in steps, since a match cuts one short */
};

prefilter *prefilter_new(engine_setting setting)
{
    const program *compiled = setting.compiled;
    const size_t count = compiled->literals.count;
    if (count == 0 && !compiled->starts_at_edge)
        return NULL;
    prefilter *filter = ARENA_NEW(setting.memory, prefilter, 1);
    filter->compiled = compiled;
    filter->input = setting.input;
    filter->watch = watch_of(setting.memory->on_failure);
    if (count > FINDER_CAPACITY)
        filter->sieve = prefix_sieve_new(setting.memory, &compiled->literals);
    else if (count > 0)
        filter->finder = needle_finder_new(setting.memory, compiled);
    return filter;
}

static size_t skip_to_edge(const prefilter *filter, size_t at)
{
    const alphabet *symbols = &filter->compiled->symbols;
    if (character_before(symbols, filter->input, at).symbol == EDGE_SYMBOL)
        return at;
    const size_t start = next_line(symbols, filter->input, line_end(symbols, filter->input, at));
    if (start <= filter->input->to)
        return start;
    return filter->open_ended ? filter->input->to : NOT_FOUND;
}

static size_t next_needle(const prefilter *filter, size_t at)
{
    const haystack *input = filter->input;
    if (filter->finder)
        return find_needle(filter->finder, input->text, &at, input->to) ? at : NOT_FOUND;
    for (size_t pause = at; at >= pause && at < input->to;) {
        const size_t from = at;
        pause = end_of_slice(filter->watch, from, input->to);
        at = min_size(pause, prefix_sieve_skip(filter->sieve, input->text, from,
                                               min_size(pause + NEEDLE_MAX_LENGTH, input->to)));
        toil(filter->watch, 2 * (at - from));
    }
    return at < input->to ? at : NOT_FOUND;
}

/* Where more text may follow, so may the rest of a needle. */
static size_t next_possible_needle(const prefilter *filter, size_t at)
{
    const haystack *input = filter->input;
    if (LIKELY(!filter->open_ended))
        return next_needle(filter, at);
    if (at + NEEDLE_MAX_LENGTH >= input->to)
        return at;
    return min_size(next_needle(filter, at), input->to - NEEDLE_MAX_LENGTH);
}

static size_t step_back(const prefilter *filter, size_t floor, size_t at)
{
    const required_needles *literals = &filter->compiled->literals;
    floor = at - min_size(at - floor, literals->max_lead);
    while (at > floor && literals->lead_bytes[filter->input->text[at - 1]])
        at--;
    return boundary_from(&filter->compiled->symbols, filter->input, at);
}

static void review(prefilter *filter, size_t skipped)
{
    filter->skipped += skipped;
    if (++filter->calls < CALLS_BETWEEN_REVIEWS)
        return;
    if (filter->skipped < CALLS_BETWEEN_REVIEWS * BREAK_EVEN_SKIP)
        filter->rest = REST_LENGTH;
    filter->calls = filter->skipped = 0;
}

size_t prefilter_skip(prefilter *filter, size_t at)
{
    const program *compiled = filter->compiled;
    if (compiled->starts_at_edge) {
        at = skip_to_edge(filter, at);
        filter->quiet_until = at + 1;
        /* Without lines there is one place to try, which is quicker than seeking a literal. */
        if (at == NOT_FOUND || compiled->literals.count == 0 ||
            compiled->symbols.terminator == NO_TERMINATOR)
            return at;
    }
    if (filter->rest > 0) {
        filter->rest -= REST_STEP;
        filter->quiet_until = at + REST_STEP;
        return at;
    }
    const size_t needle_start = next_possible_needle(filter, at);
    if (needle_start == NOT_FOUND)
        return NOT_FOUND;
    const size_t start = step_back(filter, at, needle_start);
    if (UNLIKELY(filter->open_ended) && needle_start + NEEDLE_MAX_LENGTH >= filter->input->to) {
        filter->quiet_until = filter->input->length + 1;
        return start;
    }
    filter->quiet_until = max_size(needle_start, start) + 1;
    review(filter, start - at);
    return start;
}
