/* The default report without errors: leftmost matches that do not overlap. */
#include "runtime/matcher.h"
#include "runtime/simulation/best_match.h"

static bool find_from(calce_matcher *matcher, size_t from, size_t to, calce_match *match)
{
    if (matcher->compiled->edits.max_cost == 0)
        return scanner_find_exact(&matcher->scan, from, matcher->anchored, match);
    return simulate_exact(matcher->scan.resolver, from, to, matcher->anchored, match);
}

bool next_exact_match(calce_matcher *matcher, size_t to, calce_match *match)
{
    if (!find_from(matcher, matcher->position, to, match))
        return false;
    if (LIKELY(match->end != matcher->previous_end))
        return true;
    /* An empty match is not reported where the previous one ended. An anchored search then moves
     * its anchor by one byte, which must not fall inside a character. */
    const size_t from = boundary_from(&matcher->compiled->symbols, &matcher->input, match->end + 1);
    return from <= to && (!matcher->anchored || from == match->end + 1) &&
           find_from(matcher, from, to, match);
}

static void prepare(calce_matcher *matcher)
{
    scanner_open(&matcher->scan);
}

static bool next(calce_matcher *matcher, calce_match *match)
{
    return next_exact_match(matcher, matcher->input.to, match) && pass_match(matcher, match);
}

const report exact_report = {prepare, next};
