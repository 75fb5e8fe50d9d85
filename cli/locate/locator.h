/* Searches records on their strands. Each thread has a locator of its own. */
#ifndef CALCE_CLI_LOCATE_LOCATOR_H
#define CALCE_CLI_LOCATE_LOCATOR_H

#include "cli/locate/printer.h"
#include "cli/locate/regexes.h"

typedef enum task_kind {
    SHORT_RECORDS, /* from `first` up to `end` */
    LONG_RECORD,   /* `first`, which is the last of its batch and may be left turned over */
    STRETCH        /* a part of `first`, on one strand; others may be searched meanwhile */
} task_kind;

typedef struct task {
    task_kind kind;
    batch *records;
    record *first;
    const record *end;
    alphabet letters;
    strand side;        /* of a stretch */
    calce_span stretch; /* along the forward strand */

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

/* A list of hits that grows large goes to the printer. Without one the search gives up. */
void run_task(locator *finder, task *work, const hit_printer *printer);

/* Whether a stretch of the last record holds no match on any strand that is searched. */
bool is_quiet(locator *finder, batch *records, alphabet letters, calce_span stretch);

#endif
