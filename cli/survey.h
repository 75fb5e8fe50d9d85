/* Learns the lowest cost of any match, in passes over the inputs under a bound that grows: 0, 1, 2,
 * 4 and so on. Low bounds run on the fastest engines, and most searches end among them. Within a
 * pass the bound falls to just below the lowest cost seen. */
#ifndef CALCE_CLI_SURVEY_H
#define CALCE_CLI_SURVEY_H

#include "cli/pattern_options.h"

typedef struct survey {
    pattern_options patterns; /* borrowed */
    unsigned highest;         /* the bound of the last pass */
    unsigned floor;           /* earlier passes have shown that no match costs less */
    unsigned lowest;          /* so far; CALCE_UNLIMITED before the first match */
    unsigned bound;           /* of the last regex */
    calce_regex **regexes;    /* of this pass; threads may still be using the earlier ones */
    size_t regex_count;
} survey;

/* The patterns must be loaded, and `as_given` compiled from them with no raised bound. */
survey survey_for(const pattern_options *patterns, const calce_regex *as_given);
void survey_release(survey *costs);

/* Returns false when `lowest` is known. */
bool survey_next_pass(survey *costs);

/* What to search with from now on. It lasts until the end of the pass. */
static inline const calce_regex *survey_regex(const survey *costs)
{
    return costs->regexes[costs->regex_count - 1];
}

void survey_note(survey *costs, unsigned cost);

/* Whether the rest of the pass cannot lower the cost. */
static inline bool survey_is_settled(const survey *costs)
{
    return costs->lowest <= costs->floor;
}

/* After the last pass: a bound under which the cheapest matches are found, if there are any. */
static inline unsigned survey_final_bound(const survey *costs)
{
    if (costs->lowest == CALCE_UNLIMITED)
        return 0;
    return costs->lowest < costs->highest ? costs->lowest : costs->highest;
}

#endif
