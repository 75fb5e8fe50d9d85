/* Searches records on their strands. Each thread has a locator of its own. */
#ifndef CALCE_CLI_LOCATE_LOCATOR_H
#define CALCE_CLI_LOCATE_LOCATOR_H

#include "cli/locate/hits.h"
#include "cli/locate/regexes.h"

typedef enum task_kind {
    SHORT_RECORDS, /* all the records of a batch but a long last one */
    LONG_RECORD,   /* that one, which may be left turned over */
    STRETCH        /* a part of it, on one strand; others may be searched meanwhile */
} task_kind;

typedef struct task {
    task_kind kind;
    batch *records;
    alphabet letters;
    strand side;        /* of a stretch */
    calce_span stretch; /* along the forward strand */

    /* Empties a list of hits that has grown large. Without it the search gives up. */
    void (*drain)(struct task *work);
    void *context;

    hit_list found; /* a single hit for each record and strand, unless matches are printed */
    bool gave_up;
    calce_status status;
} task;

/* Zero it, and set `patterns`. */
typedef struct locator {
    regexes *patterns;
    calce_matcher *matchers[ALPHABETS][MOST_BOUNDS][BOTH_STRANDS];
    buffer reversed; /* minus strands */
} locator;

void locator_release(locator *finder);

/* Only the record that closes a batch can be long. */
static inline bool has_long_record(const batch *records)
{
    return record_length(last_record(records)) > BATCH_SIZE;
}

static inline bool searches_strand(const locate_options *options, alphabet letters, strand side)
{
    return (options->strands == BOTH_STRANDS || options->strands == side) &&
           (side == PLUS || letters == ALPHABET_DNA);
}

void run_task(locator *finder, task *work);

/* Whether a stretch of the long record holds no match on any strand that is searched. */
bool is_quiet(locator *finder, batch *records, alphabet letters, calce_span stretch);

#endif
