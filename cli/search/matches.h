/* The matches of a text, with a look at the next one before it is taken. */
#ifndef CALCE_CLI_SEARCH_MATCHES_H
#define CALCE_CLI_SEARCH_MATCHES_H

#include "cli/message.h"
#include "cli/text.h"

#include <stdbool.h>

/* Matches that were found ahead of their use. */
typedef struct recording {
    bool valid;
    unsigned report;
    calce_match *matches;
    size_t count;
    size_t capacity;
} recording;

/* Records up to `wanted` matches. Any thread may call it: on trouble, or where the matches would
 * take too much memory, the recording is not valid. */
void record_matches(recording *ahead, calce_matcher *matcher, slice text, unsigned report,
                    uint64_t wanted);

typedef struct matches {
    calce_matcher *matcher;
    unsigned ceiling; /* dearer matches are passed over */
    const char *text;
    const recording *recorded; /* the matches come from here, unless it is NULL */
    size_t replayed;
    bool available;
    calce_match match;
} matches;

/* `ahead` is NULL, or was recorded on the same bytes. */
void matches_begin(matches *found, slice text, unsigned report, const recording *ahead);

static inline bool fetch_match(matches *found)
{
    if (found->recorded) {
        if (found->replayed == found->recorded->count)
            return false;
        found->match = found->recorded->matches[found->replayed++];
        return true;
    }
    const calce_status status = calce_next(found->matcher, &found->match);
    require(status);
    return status == CALCE_OK;
}

static inline void matches_advance(matches *found)
{
    do
        found->available = fetch_match(found);
    while (found->available && found->match.cost > found->ceiling);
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
