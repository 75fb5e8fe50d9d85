/* What is done with records once they are searched, in their order. */
#ifndef CALCE_CLI_LOCATE_RESULTS_H
#define CALCE_CLI_LOCATE_RESULTS_H

#include "cli/locate/locator.h"

/* Zero it, and set the first two. */
typedef struct results {
    const locate_options *options;
    regexes *patterns;
    columns groups; /* known once the patterns are compiled */
    uint64_t selected_in_file;
    bool any_selected;
} results;

/* Compiles the patterns or dies. Nothing is printed before they are known to be sound. */
void prepare_results(results *out, alphabet letters);

static inline bool is_prepared(const results *out)
{
    return out->groups.first_group != NULL;
}

/* Whether the rest of the input does not matter. */
static inline bool is_settled(const results *out)
{
    return out->options->output == LOCATE_NOTHING && out->any_selected;
}

hit_printer printer_for_batch(const results *out, const char *path, const batch *records);

/* Takes the hits of a task that has run. One that had too many to hold is run again. */
void finish_task(locator *finder, task *search, const hit_printer *printer);

/* Counts a record if it is selected, and returns whether it is to be printed. */
bool select_record(results *out, bool has_match);

/* The same for records of a batch, which it prints. */
void select_records(results *out, const batch *records, const record *first, const record *end);

/* Prints the end of a record. */
void print_with_newline(slice original);

/* Prints the count of a file, and starts the next. */
void print_count(results *out, const char *path);

#endif
