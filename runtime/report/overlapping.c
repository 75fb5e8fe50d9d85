/* Every end of every pattern, with or without starts. Ends and their costs come straight from the
 * engine where it knows them; otherwise, and for starts, the simulator reads each region once. */
#include "runtime/report/region.h"
#include "support/sort.h"

/* What ends at one position and is still to be reported. */
typedef struct end_list {
    size_t end;
    hit *hits;
    uint64_t *order; /* a pattern, above a rank whose lowest value wins */
    size_t next;
    size_t count;
} end_list;

static void prepare_list(calce_matcher *matcher)
{
    if (matcher->ends)
        return;
    end_list *ends = ARENA_NEW(&matcher->memory, end_list, 1);
    ends->hits = ARENA_RESERVE(&matcher->memory, hit, most_hits(matcher->compiled));
    ends->order = ARENA_RESERVE(&matcher->memory, uint64_t, most_hits(matcher->compiled));
    matcher->ends = ends;
}

static void prepare_starts(calce_matcher *matcher)
{
    prepare_regions(matcher);
    prepare_list(matcher);
}

static void prepare_ends(calce_matcher *matcher)
{
    if (engine_knows_ends(matcher))
        scanner_open_for_ends(&matcher->scan);
    else
        prepare_regions(matcher);
    prepare_list(matcher);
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

/* The rank is the index among the simulator's finals, which come best first. */
static bool fill_from_simulator(calce_matcher *matcher, end_list *ends, bool first)
{
    if (!simulate_to_next_end(matcher, first))
        return false;
    const simulator *run = matcher->scan.resolver;
    ends->count = run->final_count;
    for (size_t i = 0; i < ends->count; i++)
        ends->order[i] = (uint64_t)simulator_match(run, i).pattern << 32 | i;
    return true;
}

/* The rank is the cost. */
static bool fill_from_engine(calce_matcher *matcher, end_list *ends, bool first)
{
    if (first)
        scanner_restart(&matcher->scan, matcher->position);
    ends->end = scanner_advance(&matcher->scan, matcher->input.to);
    if (ends->end == NOT_FOUND)
        return false;
    ends->count = scanner_hits(&matcher->scan, ends->hits);
    for (size_t i = 0; i < ends->count; i++)
        ends->order[i] = (uint64_t)ends->hits[i].pattern << 32 | ends->hits[i].cost;
    return true;
}

/* The best entry of the next pattern, at this end or the following one. */
static ALWAYS_INLINE bool
next_entry(calce_matcher *matcher, bool (*fill)(calce_matcher *, end_list *, bool), uint64_t *entry)
{
    end_list *ends = matcher->ends;
    const bool first = is_starting(matcher);
    if (first || ends->next == ends->count) {
        if (!fill(matcher, ends, first))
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
    if (!engine_knows_ends(matcher)) {
        if (!next_with_start(matcher, match))
            return false;
        match->start = CALCE_NONE;
        return true;
    }
    uint64_t entry = 0;
    if (!next_entry(matcher, fill_from_engine, &entry))
        return false;
    *match = (calce_match){CALCE_NONE, matcher->ends->end, (size_t)(entry >> 32), (uint32_t)entry};
    return true;
}

const report overlapping_report = {prepare_starts, next_with_start};
const report ends_report = {prepare_ends, next_end};
