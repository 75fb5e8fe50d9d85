/* What ends at one position and is still to be reported: each pattern once, at its best. */
#ifndef CALCE_RUNTIME_REPORT_END_LIST_H
#define CALCE_RUNTIME_REPORT_END_LIST_H

#include "runtime/matcher.h"

typedef struct end_list {
    size_t end;
    const simulator *run; /* or NULL, if the list is of hits */
    hit *hits;
    /* A pattern, above a rank whose lowest value wins: a hit's cost, or a final's index. */
    uint64_t *order;
    size_t next;
    size_t count;
} end_list;

/* Sets `matcher->ends`. */
void prepare_end_list(calce_matcher *matcher);

/* Lists the first `count` of `ends->hits`. */
void list_hits(end_list *ends, size_t end, size_t count);

/* Lists the simulator's matches. It must not move until they are used up. */
void list_finals(end_list *ends, const simulator *run);

static inline bool is_used_up(const end_list *ends)
{
    return ends->next == ends->count;
}

static inline calce_match take_listed(end_list *ends)
{
    const uint64_t entry = ends->order[ends->next++];
    while (ends->next < ends->count && ends->order[ends->next] >> 32 == entry >> 32)
        ends->next++;
    return ends->run ? simulator_match(ends->run, (uint32_t)entry)
                     : (calce_match){CALCE_NONE, ends->end, (size_t)(entry >> 32), (uint32_t)entry};
}

#endif
