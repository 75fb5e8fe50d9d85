/* Matches that a thread finds ahead of their use. */
#ifndef CALCE_CLI_SEARCH_RECORDING_H
#define CALCE_CLI_SEARCH_RECORDING_H

#include "cli/text.h"
#include <calce.h>

#include <stdbool.h>

typedef struct query {
    const calce_regex *regex;
    unsigned report;
    uint64_t wanted; /* the most matches that are of use */
} query;

/* Zero it at first. */
typedef struct recording {
    bool valid;
    unsigned report;
    calce_match *matches;
    size_t count;
    size_t capacity;
} recording;

/* The matcher of one thread. Zero it at first. */
typedef struct recorder {
    const calce_regex *regex;
    calce_matcher *matcher;
} recorder;

/* On trouble, or where the matches would take too much memory, the recording is not valid. */
void record_matches(recording *ahead, recorder *own, query asked, slice text, calce_span range);

void recording_release(recording *ahead);

/* Frees the array too. */
void free_recorders(recorder *recorders, size_t count);

#endif
