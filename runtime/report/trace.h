/* Retracing the path of a match that is already known. */
#ifndef CALCE_RUNTIME_REPORT_TRACE_H
#define CALCE_RUNTIME_REPORT_TRACE_H

#include "runtime/matcher.h"

/* Turns a caller's match into one within the matcher's input. Returns whether it could be one of
 * the current search, so that its offsets are safe to use. */
bool localize(const calce_matcher *matcher, calce_match *match);

/* It lasts until the next path is traced. */
typedef struct path {
    const size_t *tags;      /* CALCE_NONE where it passes none */
    const noted_edit *edits; /* in order */
    size_t edit_count;
} path;

/* The best path, by a simulation that leaves the search's own alone. Returns CALCE_ERROR_ARGUMENT
 * if the pattern does not match there at that cost. */
calce_status trace_match(calce_matcher *matcher, const calce_match *match, size_t tag_count,
                         path *best);

/* The same, several times faster, for short exact matches: see `can_backtrack`. */
calce_status backtrack_match(calce_matcher *matcher, const calce_match *match, size_t tag_count,
                             path *best);

bool can_backtrack(const calce_matcher *matcher, const calce_match *match);

#endif
