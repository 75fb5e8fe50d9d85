/* Any report, cut down to the lowest cost. A first pass over the ends finds that cost. */
#include "runtime/matcher.h"

static void prepare(calce_matcher *matcher)
{
    ends_report.prepare(matcher);
    matcher->asked_for->prepare(matcher);
}

static void find_best_cost(calce_matcher *matcher)
{
    matcher->best_cost = CALCE_UNLIMITED;
    for (calce_match end; matcher->best_cost > 0 && ends_report.next(matcher, &end);)
        matcher->best_cost = end.cost < matcher->best_cost ? end.cost : matcher->best_cost;
    matcher->best_cost_known = true;
    rewind_matcher(matcher, matcher->input.from);
}

static bool next(calce_matcher *matcher, calce_match *match)
{
    if (!matcher->best_cost_known)
        find_best_cost(matcher);
    if (matcher->best_cost == CALCE_UNLIMITED || matcher->scan.failed != CALCE_OK)
        return false;
    if (matcher->asked_for == &lines_report)
        return next_line_within(matcher, matcher->best_cost, match);
    while (matcher->asked_for->next(matcher, match))
        if (match->cost == matcher->best_cost)
            return true;
    return false;
}

const report best_report = {prepare, next};
