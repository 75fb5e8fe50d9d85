/* The matches of one region, cheapest first: the exact ones, then in the gaps between them those of
 * the next cost, and so on. The cheapest match waits on a stack while the gap before it is searched
 * for costlier ones. So matches come out in text order, and the stack is no deeper than the cost.
 */
#ifndef CALCE_RUNTIME_REPORT_GAP_SEARCH_H
#define CALCE_RUNTIME_REPORT_GAP_SEARCH_H

#include "runtime/report/region.h"

typedef struct gap {
    calce_match closed_by; /* for a region, only its start has a meaning: the region's end */
    unsigned min_cost;     /* of the matches left in the gap */
} gap;

typedef struct gap_search {
    gap *gaps;
    size_t depth;
    size_t position;     /* no further match starts before it */
    size_t previous_end; /* or CALCE_NONE */
} gap_search;

static inline size_t most_gaps(const program *compiled)
{
    return compiled->edits.max_cost + 2;
}

/* `gaps` has room for `most_gaps`. */
gap_search gap_search_begin(gap *gaps, extent within);

/* It runs the matcher's resolver, from the entries that it has. */
bool gap_search_next(const calce_matcher *matcher, gap_search *search, calce_match *match);

#endif
