/* Matches with their details, on the way from the thread that finds them to the one that prints. */
#ifndef CALCE_CLI_LOCATE_HITS_H
#define CALCE_CLI_LOCATE_HITS_H

#include "cli/locate/records.h"
#include <calce.h>

#include <stdlib.h>

/* Offsets count along the record's forward strand. */
typedef struct hit {
    record *entry;
    strand side;
    unsigned cost;
    calce_span place;
    size_t pattern;
    calce_alignment alignment; /* without its CIGAR */
} hit;

/* Zero it at first. */
typedef struct hit_list {
    buffer hits;
    buffer groups; /* the spans of each hit's groups in turn, where the output has them */
    buffer cigars; /* likewise, each with a terminator */
} hit_list;

static inline size_t hits_size(const hit_list *list)
{
    return list->hits.length + list->groups.length + list->cigars.length;
}

/* Drops what was added since `earlier` was copied from the list. */
static inline void cut_hits(hit_list *list, const hit_list *earlier)
{
    list->hits.length = earlier->hits.length;
    list->groups.length = earlier->groups.length;
    list->cigars.length = earlier->cigars.length;
}

static inline void clear_hits(hit_list *list)
{
    cut_hits(list, &(hit_list){0});
}

static inline void release_hits(const hit_list *list)
{
    free(list->hits.data);
    free(list->groups.data);
    free(list->cigars.data);
}

#endif
