/* Where the simulator has work to do. The engine's ends are gathered into regions, which no match
 * leaves, each with the patterns that end in it: the simulator reads no other text, and runs no
 * other pattern. An anchored search is one region with every pattern. */
#ifndef CALCE_RUNTIME_REPORT_REGION_H
#define CALCE_RUNTIME_REPORT_REGION_H

#include "runtime/matcher.h"

typedef struct extent {
    size_t start;
    size_t end;
    unsigned min_cost; /* no match in it is cheaper */
} extent;

typedef struct region {
    extent whole;
    size_t pattern_count;
    uint64_t *patterns;   /* ascending */
    entry_point *entries; /* of those, if the program keeps its patterns separate */
    extent *parts;        /* for each pattern of the program; valid for those in the region */

    bool *is_listed;
    hit *hits;
    size_t floor;
    size_t pending_end; /* the engine stands at it, and it belongs to the next region */
    size_t line_end;
} region;

/* Sets `matcher->region`, and opens the engine and the resolver. */
void prepare_regions(calce_matcher *matcher);

/* Moves to the next region, or to the first from the matcher's position, and leaves the resolver
 * with the region's patterns. */
bool next_region(calce_matcher *matcher, bool first);

#endif
