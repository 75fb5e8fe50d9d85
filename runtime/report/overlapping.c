/* Every end of every pattern, with or without starts. The engine finds the ends. For starts the
 * simulator follows it, jumping over the text that no match touches and never going back. */
#include "runtime/matcher.h"
#include "support/sort.h"

/* What ends at one position and is still to be reported. */
typedef struct end_list {
    size_t end;
    hit *hits;
    uint64_t *order; /* a pattern, above a rank whose lowest value wins */
    size_t next;
    size_t count;
} end_list;

static void prepare_ends(calce_matcher *matcher)
{
    if (matcher->anchored)
        scanner_open_resolver(&matcher->scan);
    else
        scanner_open_for_ends(&matcher->scan);
    if (matcher->ends)
        return;
    end_list *ends = ARENA_NEW(&matcher->memory, end_list, 1);
    ends->hits = ARENA_RESERVE(&matcher->memory, hit, most_hits(matcher->compiled));
    ends->order = ARENA_RESERVE(&matcher->memory, uint64_t, most_hits(matcher->compiled));
    matcher->ends = ends;
}

static void prepare_starts(calce_matcher *matcher)
{
    prepare_ends(matcher);
    scanner_open_resolver(&matcher->scan);
}

static size_t next_engine_end(calce_matcher *matcher)
{
    if (!matcher->started)
        scanner_restart(&matcher->scan, matcher->position);
    return scanner_advance(&matcher->scan);
}

static bool simulate_to_next_end(calce_matcher *matcher)
{
    simulator *run = matcher->scan.resolver;
    const size_t end = next_engine_end(matcher);
    if (end == NOT_FOUND)
        return false;
    const size_t reached = matcher->started ? run->position : matcher->position;
    const size_t start = earliest_start(matcher->compiled, &matcher->input, reached, end);
    if (!matcher->started || start > reached)
        simulator_start(run, start, matcher->compiled->edits.max_cost, false, NULL);
    while (run->position < end)
        simulator_step(run);
    return true;
}

static bool simulate_anchored(calce_matcher *matcher)
{
    simulator *run = matcher->scan.resolver;
    if (!matcher->started) {
        simulator_start(run, matcher->position, matcher->compiled->edits.max_cost, true, NULL);
        if (run->final_count > 0)
            return true;
    }
    while (run->position < matcher->input.to && !simulator_is_dead(run)) {
        simulator_step(run);
        if (run->final_count > 0)
            return true;
    }
    return false;
}

/* The rank is the index among the simulator's finals, which come best first. */
static bool fill_from_simulator(calce_matcher *matcher, end_list *ends)
{
    if (!(matcher->anchored ? simulate_anchored(matcher) : simulate_to_next_end(matcher)))
        return false;
    const simulator *run = matcher->scan.resolver;
    ends->count = run->final_count;
    for (size_t i = 0; i < ends->count; i++)
        ends->order[i] = (uint64_t)simulator_match(run, i).pattern << 32 | i;
    return true;
}

/* The rank is the cost. */
static bool fill_from_engine(calce_matcher *matcher, end_list *ends)
{
    ends->end = next_engine_end(matcher);
    if (ends->end == NOT_FOUND)
        return false;
    ends->count = scanner_hits(&matcher->scan, ends->hits);
    for (size_t i = 0; i < ends->count; i++)
        ends->order[i] = (uint64_t)ends->hits[i].pattern << 32 | ends->hits[i].cost;
    return true;
}

/* The best entry of the next pattern, at this end or the following one. */
static ALWAYS_INLINE bool next_entry(calce_matcher *matcher,
                                     bool (*fill)(calce_matcher *, end_list *), uint64_t *entry)
{
    end_list *ends = matcher->ends;
    if (!matcher->started || ends->next == ends->count) {
        if (!fill(matcher, ends))
            return false;
        if (ends->count > 1)
            sort_words(ends->order, ends->count);
        ends->next = 0;
    }
    *entry = ends->order[ends->next++];
    while (ends->next < ends->count && ends->order[ends->next] >> 32 == *entry >> 32)
        ends->next++;
    return true;
}

static bool next_with_start(calce_matcher *matcher, calce_match *match)
{
    uint64_t entry = 0;
    if (!next_entry(matcher, fill_from_simulator, &entry))
        return false;
    *match = simulator_match(matcher->scan.resolver, (uint32_t)entry);
    return true;
}

static bool next_end(calce_matcher *matcher, calce_match *match)
{
    uint64_t entry = 0;
    if (matcher->anchored) {
        if (!next_with_start(matcher, match))
            return false;
        match->start = CALCE_NONE;
        return true;
    }
    if (!next_entry(matcher, fill_from_engine, &entry))
        return false;
    *match = (calce_match){CALCE_NONE, matcher->ends->end, (size_t)(entry >> 32), (uint32_t)entry};
    return true;
}

const report overlapping_report = {prepare_starts, next_with_start};
const report ends_report = {prepare_ends, next_end};
