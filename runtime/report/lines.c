/* The lines that hold a match. Any end in a line settles it, so no start is ever computed. */
#include "runtime/matcher.h"

static void prepare(calce_matcher *matcher)
{
    if (engine_knows_ends(matcher))
        scanner_open(&matcher->scan);
    else
        ends_report.prepare(matcher);
}

static bool report_line(calce_matcher *matcher, size_t floor, size_t end, calce_match *line)
{
    const alphabet *symbols = &matcher->compiled->symbols;
    const haystack *input = &matcher->input;
    *line = (calce_match){line_start(symbols, input, floor, end), line_end(symbols, input, end),
                          CALCE_NONE, 0};
    rewind_matcher(matcher, matcher->anchored ? CALCE_NONE : next_line(symbols, input, line->end));
    return true;
}

bool next_line_within(calce_matcher *matcher, unsigned max_cost, calce_match *line)
{
    const size_t floor = matcher->position;
    for (calce_match end; floor <= matcher->input.to && ends_report.next(matcher, &end);)
        if (end.cost <= max_cost)
            return report_line(matcher, floor, end.end, line);
    return false;
}

static bool next(calce_matcher *matcher, calce_match *line)
{
    if (UNLIKELY(!engine_knows_ends(matcher)))
        return next_line_within(matcher, CALCE_UNLIMITED, line);
    const size_t floor = matcher->position;
    const size_t end =
        floor <= matcher->input.to ? scanner_any_end(&matcher->scan, floor) : NOT_FOUND;
    return end != NOT_FOUND && report_line(matcher, floor, end, line);
}

const report lines_report = {prepare, next};
