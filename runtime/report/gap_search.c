#include "runtime/report/gap_search.h"

#include "runtime/simulation/best_match.h"

gap_search gap_search_begin(gap *gaps, extent within)
{
    gaps[0] = (gap){{.start = within.end}, within.min_cost};
    return (gap_search){gaps, 1, within.start, CALCE_NONE};
}

static bool has_room_for_match(const program *compiled, const gap_search *search, size_t to)
{
    const size_t room = to - search->position;
    if (room == 0)
        return compiled->min_length == 0 || compiled->whole_line;
    return room + (compiled->edits.indels ? compiled->edits.max_cost : 0) >= compiled->min_length;
}

static bool exact_in_gap(const calce_matcher *matcher, const gap_search *search, size_t to,
                         calce_match *match)
{
    simulator *run = matcher->scan.resolver;
    if (!simulate_exact(run, search->position, to, matcher->anchored, match))
        return false;
    if (match->end != search->previous_end)
        return true;
    const size_t from = past_empty_match(matcher, match->end);
    return from <= to && simulate_exact(run, from, to, matcher->anchored, match);
}

static bool cheapest_in_gap(const calce_matcher *matcher, const gap_search *search, size_t to,
                            unsigned min_cost, calce_match *match)
{
    simulator *run = matcher->scan.resolver;
    const size_t from = search->position;
    if (min_cost > matcher->compiled->edits.max_cost || (from == to && search->previous_end == to))
        return false;
    if (matcher->compiled->min_length > 0 || matcher->anchored)
        return simulate_cheapest(run, from, to, matcher->anchored, min_cost, match);

    /* The exact search may have preferred an empty match at the gap's start to a longer one, whose
     * threads would hide the others. So that start is tried by itself. */
    const bool found = simulate_cheapest(run, from, to, true, min_cost, match);
    const size_t second = boundary_from(&matcher->compiled->symbols, &matcher->input, from + 1);
    calce_match later;
    if (second >= to || !simulate_cheapest(run, second, to, false, min_cost, &later))
        return found;
    if (!found || better_match(&later, match))
        *match = later;
    return true;
}

static bool search_gap(const calce_matcher *matcher, const gap_search *search, const gap *open,
                       calce_match *match)
{
    const size_t to = open->closed_by.start;
    if (!has_room_for_match(matcher->compiled, search, to))
        return false;
    return (open->min_cost == 0 && exact_in_gap(matcher, search, to, match)) ||
           cheapest_in_gap(matcher, search, to, (unsigned)max_size(open->min_cost, 1), match);
}

/* Each match starts where the last one ended, so there is only ever one gap. */
static bool next_anchored(const calce_matcher *matcher, gap_search *search, calce_match *match)
{
    if (!search_gap(matcher, search, search->gaps, match))
        return false;
    if (match->end != search->previous_end)
        return true;
    search->position = past_empty_match(matcher, match->end);
    return search->position <= matcher->input.to &&
           search_gap(matcher, search, search->gaps, match);
}

static bool next_unanchored(const calce_matcher *matcher, gap_search *search, calce_match *match)
{
    gap *top = &search->gaps[search->depth - 1];
    while (search_gap(matcher, search, top, match)) {
        top->min_cost = match->cost;
        top = &search->gaps[search->depth++];
        *top = (gap){*match, match->cost + 1};
    }
    *match = top->closed_by;
    return --search->depth > 0;
}

bool gap_search_next(const calce_matcher *matcher, gap_search *search, calce_match *match)
{
    if (!(matcher->anchored ? next_anchored : next_unanchored)(matcher, search, match))
        return false;
    search->position = search->previous_end = match->end;
    return true;
}
