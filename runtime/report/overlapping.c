/* Every end of every pattern, with or without starts. Ends and their costs come straight from the
 * engine where it knows them; otherwise, and for starts, the simulator reads each region once. */
#include "runtime/report/end_list.h"
#include "runtime/report/region.h"

static void prepare_starts(calce_matcher *matcher)
{
    prepare_regions(matcher);
    prepare_end_list(matcher);
}

static void prepare_ends(calce_matcher *matcher)
{
    if (engine_knows_ends(matcher))
        scanner_open_for_ends(&matcher->scan);
    else
        prepare_regions(matcher);
    prepare_end_list(matcher);
}

static bool simulate_to_next_end(calce_matcher *matcher, bool first)
{
    simulator *run = matcher->scan.resolver;
    const extent *within = &matcher->region->whole;
    do {
        if (!first && run->position < within->end && !simulator_is_dead(run)) {
            simulator_step(run);
        } else if (next_region(matcher, first)) {
            simulator_start(run, within->start, matcher->compiled->edits.max_cost,
                            matcher->anchored, NULL);
            first = false;
        } else {
            return false;
        }
    } while (run->final_count == 0);
    return true;
}

static bool next_with_start(calce_matcher *matcher, calce_match *match)
{
    const bool first = is_starting(matcher);
    if (first || is_used_up(matcher->ends)) {
        if (!simulate_to_next_end(matcher, first))
            return false;
        list_finals(matcher->ends, matcher->scan.resolver);
    }
    *match = take_listed(matcher->ends);
    return true;
}

static bool next_end(calce_matcher *matcher, calce_match *match)
{
    if (!engine_knows_ends(matcher)) {
        if (!next_with_start(matcher, match))
            return false;
        match->start = CALCE_NONE;
        return true;
    }
    const bool first = is_starting(matcher);
    if (first)
        scanner_restart(&matcher->scan, matcher->position);
    if (first || is_used_up(matcher->ends)) {
        const size_t end = scanner_advance(&matcher->scan, matcher->input.to);
        if (end == NOT_FOUND)
            return false;
        list_hits(matcher->ends, end, scanner_hits(&matcher->scan, matcher->ends->hits));
    }
    *match = take_listed(matcher->ends);
    return true;
}

const report overlapping_report = {prepare_starts, next_with_start};
const report ends_report = {prepare_ends, next_end};
