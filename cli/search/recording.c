#include "cli/search/recording.h"

#include <stdlib.h>

enum { FIRST_CAPACITY = 64, MOST_RECORDED = 128 << 10 };

static bool enlarge(recording *ahead)
{
    const size_t capacity = ahead->capacity > 0 ? 2 * ahead->capacity : FIRST_CAPACITY;
    calce_match *moved =
        capacity <= MOST_RECORDED ? realloc(ahead->matches, capacity * sizeof *moved) : NULL;
    if (!moved)
        return false;
    ahead->matches = moved;
    ahead->capacity = capacity;
    return true;
}

void record_matches(recording *ahead, recorder *own, query asked, slice text, calce_span range)
{
    if (own->regex != asked.regex) {
        calce_matcher_free(own->matcher);
        *own = (recorder){asked.regex, calce_matcher_new(asked.regex)};
    }
    ahead->report = asked.report;
    ahead->valid = false;
    if (!own->matcher)
        return;
    calce_begin_range(own->matcher, text.start, length_of(text), range.start, range.end,
                      asked.report);
    calce_status status = CALCE_OK;
    size_t count = 0;
    for (; count < asked.wanted; count++) {
        if (count == ahead->capacity && !enlarge(ahead))
            return;
        status = calce_next(own->matcher, &ahead->matches[count]);
        if (status != CALCE_OK)
            break;
    }
    ahead->count = count;
    ahead->valid = status == CALCE_OK || status == CALCE_NO_MATCH;
}

void recording_release(recording *ahead)
{
    free(ahead->matches);
}

void free_recorders(recorder *recorders, size_t count)
{
    for (size_t i = 0; i < count; i++)
        calce_matcher_free(recorders[i].matcher);
    free(recorders);
}
