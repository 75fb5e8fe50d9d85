/* The default report without errors: leftmost matches that do not overlap. */
#include "runtime/matcher.h"

static void prepare(calce_matcher *matcher)
{
    scanner_open(&matcher->scan);
}

static bool next(calce_matcher *matcher, calce_match *match)
{
    if (!scanner_find_exact(&matcher->scan, matcher->position, matcher->anchored, match))
        return false;
    if (UNLIKELY(match->end == matcher->previous_end)) {
        const size_t from = past_empty_match(matcher, match->end);
        if (from > matcher->input.to ||
            !scanner_find_exact(&matcher->scan, from, matcher->anchored, match))
            return false;
    }
    matcher->position = matcher->previous_end = match->end;
    return true;
}

const report exact_report = {prepare, next};
