/* The matches of a text, with a look at the next one before it is taken. */
#ifndef CALCE_CLI_SEARCH_MATCHES_H
#define CALCE_CLI_SEARCH_MATCHES_H

#include "cli/message.h"
#include "cli/search/stretches.h"

#include <stdbool.h>

typedef struct matches {
    calce_matcher *matcher;
    unsigned ceiling; /* dearer matches are passed over */
    const char *text;
    size_t length;
    unsigned report;
    stretches *split;          /* NULL, unless threads share the text */
    const recording *recorded; /* the matches come from here, unless it is NULL */
    size_t replayed;
    bool available;
    calce_match match;
} matches;

/* `ahead` is NULL, or was recorded on the same bytes. */
void matches_begin(matches *found, slice text, unsigned report, const recording *ahead);

/* `split` has begun on the same text and report. A line that it cuts is reported in pieces. */
void matches_begin_split(matches *found, slice text, unsigned report, stretches *split);

bool begin_next_stretch(matches *found);

static inline bool fetch_in_range(matches *found)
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

static inline bool fetch_match(matches *found)
{
    while (!fetch_in_range(found))
        if (!found->split || !begin_next_stretch(found))
            return false;
    return true;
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

/* Passes over the matches of a line, the next match among them. */
static inline void matches_leave_line(matches *found, text_line line)
{
    if (found->split)
        skip_stretches(found->split, (size_t)(line.next - found->text));
    do
        matches_advance(found);
    while (has_match_in(found, line));
}

#endif
