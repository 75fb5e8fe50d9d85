#include "cli/search/recording.h"

#include "cli/pages.h"

#include <stdlib.h>

enum { FIRST_CAPACITY = 64, MOST_RECORDED = 255 << 10 };

static bool enlarge(recording *ahead)
{
    const size_t capacity = ahead->capacity > 0 ? 4 * ahead->capacity : FIRST_CAPACITY;
    size_t size = (capacity < MOST_RECORDED ? capacity : MOST_RECORDED) * sizeof(calce_match);
    void *moved =
        ahead->capacity < MOST_RECORDED ? reallocate_bytes((char *)ahead->matches, &size) : NULL;
    if (!moved)
        return false;
    ahead->matches = moved;
    ahead->capacity = size / sizeof(calce_match);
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
