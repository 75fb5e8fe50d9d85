/* The groups of a match: those of its best path, by POSIX's rules or by order of preference. */
#include "runtime/groups/posix_groups.h"
#include "runtime/report/trace.h"

static calce_status preferred_groups(calce_matcher *matcher, const calce_match *match,
                                     calce_span *groups, size_t count)
{
    path best = {0};
    const calce_status status = can_backtrack(matcher, match)
                                    ? backtrack_match(matcher, match, 2 * count, &best)
                                    : trace_match(matcher, match, 2 * count, &best);
    for (size_t i = 0; status == CALCE_OK && i < count; i++)
        groups[i] = (calce_span){best.tags[2 * i], best.tags[2 * i + 1]};
    return status;
}

calce_status calce_groups(calce_matcher *matcher, const calce_match *match, calce_span *groups,
                          size_t count)
{
    calce_match local = *match;
    if (!localize(matcher, &local))
        return CALCE_ERROR_ARGUMENT;
    if (count == 0)
        return CALCE_OK;
    const size_t wanted = min_size(count - 1, matcher->compiled->group_counts[match->pattern]);
    if (wanted > 0) {
        const calce_status status = matcher->compiled->nested.machine && match->cost == 0
                                        ? posix_groups(matcher, &local, groups + 1, wanted)
                                        : preferred_groups(matcher, &local, groups + 1, wanted);
        if (status != CALCE_OK)
            return status;
    }
    groups[0] = (calce_span){match->start, match->end};
    for (size_t i = 1; matcher->base > 0 && i <= wanted; i++)
        if (groups[i].start != CALCE_NONE)
            groups[i] =
                (calce_span){matcher->base + groups[i].start, matcher->base + groups[i].end};
    for (size_t i = wanted + 1; i < count; i++)
        groups[i] = (calce_span){CALCE_NONE, CALCE_NONE};
    return CALCE_OK;
}
