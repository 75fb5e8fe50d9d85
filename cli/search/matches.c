#include "cli/search/matches.h"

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

static void begin(calce_matcher *matcher, slice text, unsigned report)
{
    calce_begin_range(matcher, text.start, length_of(text), 0, length_of(text), report);
}

void record_matches(recording *ahead, calce_matcher *matcher, slice text, unsigned report,
                    uint64_t wanted)
{
    begin(matcher, text, report);
    ahead->report = report;
    ahead->valid = false;
    calce_status status = CALCE_OK;
    size_t count = 0;
    for (; count < wanted; count++) {
        if (count == ahead->capacity && !enlarge(ahead))
            return;
        status = calce_next(matcher, &ahead->matches[count]);
        if (status != CALCE_OK)
            break;
    }
    ahead->count = count;
    ahead->valid = status == CALCE_OK || status == CALCE_NO_MATCH;
}

void matches_begin(matches *found, slice text, unsigned report, const recording *ahead)
{
    found->text = text.start;
    found->recorded = ahead && ahead->valid && ahead->report == report ? ahead : NULL;
    found->replayed = 0;
    /* Recorded matches need the matcher only for their groups and alignments. */
    if (!found->recorded || report == CALCE_REPORT_DEFAULT || report == CALCE_REPORT_OVERLAPPING)
        begin(found->matcher, text, report);
    matches_advance(found);
}
