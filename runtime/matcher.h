/* What the public calce_matcher is, and the reports that it can give. */
#ifndef CALCE_RUNTIME_MATCHER_H
#define CALCE_RUNTIME_MATCHER_H

#include "runtime/scanner.h"
#include "support/buffer.h"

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
extern const report best_report;

typedef struct reported_end {
    size_t offset;
    bool exact;
} reported_end;

/* The last result may be the text or the template of the next call, so the two take turns. */
typedef struct replacer {
    byte_buffer results[2];
    calce_span *groups;
} replacer;

enum { MODE_COUNT = 4 * (CALCE_REPORT_LINES + 1) };

struct calce_matcher {
    const program *compiled;
    const plan *strategy;
    haystack input;
    size_t base; /* the offset of `input` in a stream */
    bool streaming;
    unsigned kind;           /* of report */
    const report *reporting; /* NULL once the search is over */
    const report *asked_for; /* the same, unless that is best_report */
    unsigned best_cost;
    bool best_cost_known;
    calce_status final_status;
    bool anchored;
    bool started;
    size_t position;     /* no further match starts before it */
    size_t previous_end; /* or CALCE_NONE */
    size_t field_start;  /* or CALCE_NONE after the last field */
    size_t range_end;    /* as the caller gave it */
    scanner scan;

    /* Each is made when it is first needed, and dropped when a search fails. */
    struct region *region;
    struct gap_merger *gaps;
    struct end_list *ends;
    struct backtracker *backtracker;
    struct dissector *dissector;
    struct tracer *tracer;
    struct pattern_tally *tally;
    const struct pair_dfa *pairs;
    size_t short_texts; /* seen so far */
    struct stream *stream;
    reported_end
        *last_matches; /* of a stream: one, or under CALCE_PER_PATTERN one for each pattern */
    bool prepared[MODE_COUNT];
    arena memory;
    byte_buffer held; /* by the stream */

    /* What the caller may still be reading stays. */
    LIST(char) cigar;
    replacer *replacer;
    arena home; /* holds the matcher itself */
    failure on_failure;
};

static inline bool is_error(calce_status status)
{
    return status > CALCE_NO_MATCH;
}

/* Leaves the matcher with no search and no text. */
static inline void forget_search(calce_matcher *matcher)
{
    matcher->reporting = NULL;
    matcher->final_status = CALCE_NO_MATCH;
    matcher->streaming = false;
    matcher->field_start = CALCE_NONE;
    matcher->input.text = NULL;
}

/* Ends the search with an error, and drops the matcher's tables. Returns the status. */
calce_status abandon_search(calce_matcher *matcher, calce_status status);

/* calce_next, passing over the matches that start before `floor`, as CALCE_PER_PATTERN's can. */
calce_status next_from(calce_matcher *matcher, size_t floor, calce_match *match);

/* Starts the report over at a position of the same text. */
static inline void rewind_matcher(calce_matcher *matcher, size_t position)
{
    matcher->started = false;
    matcher->position = position;
    matcher->previous_end = CALCE_NONE;
}

/* True the first time that it is asked after a rewind. */
static inline bool is_starting(calce_matcher *matcher)
{
    const bool starting = !matcher->started;
    matcher->started = true;
    return starting;
}

/* If not, the simulator must confirm them. */
static inline bool engine_knows_ends(const calce_matcher *matcher)
{
    return !matcher->anchored && !scanner_is_loose(&matcher->scan);
}

/* An empty match is not reported where the previous one ended. The search then goes on from the
 * position returned, if that is within the text: an anchor moves by one byte, or not at all. */
static inline size_t past_empty_match(const calce_matcher *matcher, size_t end)
{
    const size_t next = boundary_from(&matcher->compiled->symbols, &matcher->input, end + 1);
    return !matcher->anchored || next == end + 1 ? next : CALCE_NONE;
}

/* The next line with an end of no more than `max_cost`, by way of ends_report. */
bool next_line_within(calce_matcher *matcher, unsigned max_cost, calce_match *line);

#endif
