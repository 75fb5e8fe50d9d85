/* The matches of a text, with a look at the next one before it is taken. */
#ifndef CALCE_CLI_SEARCH_MATCHES_H
#define CALCE_CLI_SEARCH_MATCHES_H

#include "cli/message.h"
#include "cli/text.h"

#include <stdbool.h>

typedef struct matches {
    calce_matcher *matcher;
    const char *text;
    bool available;
    calce_match match;
} matches;

static inline void matches_advance(matches *found)
{
    const calce_status status = calce_next(found->matcher, &found->match);
    require(status);
    found->available = status == CALCE_OK;
}

static inline void matches_begin(matches *found, slice text, unsigned report)
{
    found->text = text.start;
    calce_begin_range(found->matcher, text.start, length_of(text), 0, length_of(text), report);
    matches_advance(found);
}

static inline slice matched_text(const matches *found)
{
    return (slice){found->text + found->match.start, found->text + found->match.end};
}

/* Whether the next match is still in this line. */
static inline bool has_match_in(const matches *found, text_line line)
{
    return found->available && found->text + found->match.end <= line.stop;
}

#endif
