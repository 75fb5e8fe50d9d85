/* The part of a text that the page shows and steps through, with its matches and their edits. */
#ifndef CALCE_CLI_EXPLAIN_EXCERPT_H
#define CALCE_CLI_EXPLAIN_EXCERPT_H

#include "cli/message.h"
#include "cli/text.h"

#include <jansson.h>
#include <stdbool.h>

/* A line end counts as one. */
enum { MOST_CHARACTERS_SHOWN = 2000 };

typedef struct excerpt_line {
    size_t number;
    slice shown; /* without the line end */
    bool is_cut; /* the line goes on after it */
} excerpt_line;

typedef struct excerpt {
    slice text;
    bool bytes;
    size_t match_count; /* in the whole text */
    bool is_whole;
    excerpt_line *lines; /* at least one; the caller frees them */
    size_t line_count;
} excerpt;

/* All of a short text. Of a long one, the first lines with a match, or else just the first. */
excerpt choose_excerpt(slice text, bool bytes, calce_matcher *matcher);

/* Its lines, characters and matches. */
json_t *describe_excerpt(const excerpt *passage, calce_matcher *matcher);

static inline bool next_match(calce_matcher *matcher, calce_match *match)
{
    const calce_status status = calce_next(matcher, match);
    require(status);
    return status == CALCE_OK;
}

#endif
