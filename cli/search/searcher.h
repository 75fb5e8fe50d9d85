/* Searches one input after another: selects lines or matches, and their context. */
#ifndef CALCE_CLI_SEARCH_SEARCHER_H
#define CALCE_CLI_SEARCH_SEARCHER_H

#include "cli/search/printer.h"
#include "cli/survey.h"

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
    bool done;             /* the rest of the input does not matter */
} progress;

/* What a pass over the inputs looks for. */
typedef struct search_goal {
    const calce_regex *regex;
    unsigned ceiling; /* dearer matches do not count */
    survey *costs;    /* if not NULL, nothing is selected or printed: it is told of the costs */
} search_goal;

typedef struct searcher {
    const search_options *options;
    search_goal goal;
    reader source;
    printer out;
    matches found;
    matches found_in_context; /* under -v the matches are in the lines of context */
    stretches *split;         /* NULL if long texts cannot be shared */
    bool any_selected;        /* in any input so far */
    progress now;
} searcher;

/* The searcher must not move afterwards. */
void searcher_open(searcher *search, const search_options *options, search_goal goal);
void searcher_close(searcher *search);

/* What the searcher will ask of the library for a text, unless it is binary: the report, and how
 * many matches at most. */
unsigned usual_report(const searcher *search);
uint64_t most_matches_used(const searcher *search);

/* The search of an input is a start, any number of steps while more is wanted, and an end. They
 * print its lines or matches, but not its summary. Afterwards `now` tells what was selected, and
 * `source.error` whether reading failed. */
void searcher_start(searcher *search, const input *file, bool shows_name);
bool wants_input(const searcher *search);

/* A step that reads for itself. */
void search_next_block(searcher *search);

/* A step through a part that was read ahead, with the matches in its lines. */
void search_part(searcher *search, const part *piece, const recording *ahead);

/* Searches whatever is left of the input first. */
void searcher_end(searcher *search);

#endif
