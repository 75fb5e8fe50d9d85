/* Searches one input after another: selects lines or matches, and their context. */
#ifndef CALCE_CLI_SEARCH_SEARCHER_H
#define CALCE_CLI_SEARCH_SEARCHER_H

#include "cli/search/printer.h"

/* How far the search of one input has come. Offsets count from the start of the input. */
typedef struct progress {
    uint64_t selected;     /* lines, or matches under --whole */
    uint64_t limit;        /* the search ends when so many are selected */
    uint64_t selected_end; /* the offset after the last of them */
    uint64_t printed_end;  /* the offset after the last printed line; 0 before the first */
    uint64_t after_owed;   /* lines of context that are still to be printed */
    bool printing;         /* text of the input is shown */
    bool withholding;      /* it would be, but the input is binary */
    bool withheld;         /* ... and something was selected */
} progress;

typedef struct searcher {
    const search_options *options;
    reader source;
    printer out;
    matches found;
    matches found_in_context; /* under -v the matches are in the lines of context */
    bool any_selected;        /* in any input so far */
    progress now;
} searcher;

/* The searcher must not move afterwards. */
void searcher_open(searcher *search, const search_options *options, const calce_regex *regex);
void searcher_close(searcher *search);

/* Prints the lines or matches of an input, but not its summary. Afterwards `now` tells what was
 * selected, and `source.error` whether reading failed. */
void search_input(searcher *search, const input *file, bool shows_name);

#endif
