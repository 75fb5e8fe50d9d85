#include "cli/search/matches.h"

static void begin_range(matches *found, calce_span range, const recording *ahead)
{
    const unsigned report = found->report;
    found->recorded = ahead && ahead->valid && ahead->report == report ? ahead : NULL;
    found->replayed = 0;
    /* Recorded matches need the matcher only for their groups and alignments. */
    if (!found->recorded || report == CALCE_REPORT_DEFAULT || report == CALCE_REPORT_OVERLAPPING)
        calce_begin_range(found->matcher, found->text, found->length, range.start, range.end,
                          report);
}

static void set_text(matches *found, slice text, unsigned report, stretches *split)
{
    found->text = text.start;
    found->length = length_of(text);
    found->report = report;
    found->split = split;
}

void matches_begin(matches *found, slice text, unsigned report, const recording *ahead)
{
    set_text(found, text, report, NULL);
    begin_range(found, (calce_span){0, found->length}, ahead);
    matches_advance(found);
}

bool begin_next_stretch(matches *found)
{
    const stretch *next = next_stretch(found->split);
    if (next)
        begin_range(found, next->range, &next->found);
    return next != NULL;
}

void matches_begin_split(matches *found, slice text, unsigned report, stretches *split)
{
    set_text(found, text, report, split);
    begin_next_stretch(found);
    matches_advance(found);
}
