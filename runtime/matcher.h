/* What the public calce_matcher is, and the reports that it can give. */
#ifndef CALCE_RUNTIME_MATCHER_H
#define CALCE_RUNTIME_MATCHER_H

#include "runtime/scanner.h"

typedef struct report {
    /* Allocates what `next` needs. It is called once for each matcher. */
    void (*prepare)(calce_matcher *matcher);
    bool (*next)(calce_matcher *matcher, calce_match *match);
} report;

extern const report exact_report;
extern const report cheapest_first_report;
extern const report overlapping_report;
extern const report ends_report;
extern const report lines_report;

enum { MODE_COUNT = 2 * (CALCE_REPORT_LINES + 1) };

struct calce_matcher {
    const program *compiled;
    haystack input;
    const report *reporting; /* NULL once the search is over */
    calce_status final_status;
    bool anchored;
    bool started;        /* the report has been called on this text */
    size_t position;     /* no further match starts before it */
    size_t previous_end; /* or CALCE_NONE */
    scanner scan;

    /* Each is made when it is first needed. */
    struct gap_stack *gaps;
    struct end_list *ends;
    struct backtracker *backtracker;
    struct tracer *tracer;
    char *cigar;
    bool prepared[MODE_COUNT];

    arena memory; /* holds the matcher itself */
    failure on_failure;
};

/* The next exact match from the matcher's position, within `to`. It does not move the position. */
bool next_exact_match(calce_matcher *matcher, size_t to, calce_match *match);

/* Moves the position past a match that is about to be reported. */
static inline bool pass_match(calce_matcher *matcher, const calce_match *match)
{
    matcher->position = matcher->previous_end = match->end;
    return true;
}

#endif
