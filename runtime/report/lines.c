/* The lines that hold a match. Any end in a line settles it, so no start is ever computed. */
#include "runtime/matcher.h"

static void prepare(calce_matcher *matcher)
{
    if (matcher->anchored)
        scanner_open_resolver(&matcher->scan);
    else
        scanner_open(&matcher->scan);
}

static size_t first_anchored_end(calce_matcher *matcher)
{
    simulator *run = matcher->scan.resolver;
    simulator_start(run, matcher->position, matcher->compiled->edits.max_cost, true, NULL);
    while (run->final_count == 0 && run->position < matcher->input.to && !simulator_is_dead(run))
        simulator_step(run);
    return run->final_count > 0 ? run->position : NOT_FOUND;
}

static bool next(calce_matcher *matcher, calce_match *match)
{
    const alphabet *symbols = &matcher->compiled->symbols;
    const haystack *input = &matcher->input;
    if (matcher->position > input->to || (matcher->anchored && matcher->started))
        return false;
    const size_t end = matcher->anchored ? first_anchored_end(matcher)
                                         : scanner_any_end(&matcher->scan, matcher->position);
    if (end == NOT_FOUND)
        return false;
    *match = (calce_match){line_start(symbols, input, matcher->position, end),
                           line_end(symbols, input, end), CALCE_NONE, 0};
    matcher->position = next_line(symbols, input, match->end);
    return true;
}

const report lines_report = {prepare, next};
