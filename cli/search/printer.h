/* The forms in which `calce search` prints lines, matches, counts and names. */
#ifndef CALCE_CLI_SEARCH_PRINTER_H
#define CALCE_CLI_SEARCH_PRINTER_H

#include "cli/reader.h"
#include "cli/search/matches.h"
#include "cli/search/options.h"

/* Each is also the separator after a line's name, number and offset. */
typedef enum line_kind { SELECTED_LINE = ':', CONTEXT_LINE = '-' } line_kind;

typedef struct printer {
    const search_options *options;
    const calce_regex *regex;
    const reader *source;
    palette colors;
    calce_span *groups;

    slice name;
    bool shows_name;
    uint64_t counted;     /* an offset in the input ... */
    uint64_t line_number; /* ... and the number of its line */
} printer;

printer printer_for(const search_options *options, const calce_regex *regex, const reader *source);
void printer_release(printer *out);

void printer_start(printer *out, const char *name, bool shows_name);

/* Call it before the reader moves on from a block, whose lines may still have to be counted. */
void printer_leave_block(printer *out, slice block);

/* Whether printing a line of this kind needs its matches. */
bool shows_matches(const printer *out, line_kind kind);

/* Whether selected lines are printed just as they are in the input. */
bool prints_verbatim(const printer *out);

/* Prints a line, or its matches, which it takes from `found` unless that is NULL. */
void print_line(printer *out, text_line line, line_kind kind, matches *found);

/* Prints the next match on a line of its own. */
void print_match(printer *out, const matches *found, line_kind kind);

void print_group_separator(const printer *out);

/* The count or the name of an input, if the options ask for it. */
void print_summary(const printer *out, uint64_t selected);

#endif
