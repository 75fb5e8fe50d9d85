#include "cli/locate/cuts.h"

/* The minus strand of a stretch is a copy. */
enum { LONGEST_STRETCH = 4 << 20 };

typedef struct probe {
    locator *finder;
    batch *records;
    alphabet letters;
} probe;

static size_t reach_of(const regexes *patterns, alphabet letters)
{
    return calce_max_match_length(patterns->spellings[letters].compiled[0]);
}

bool allows_cuts(const regexes *patterns, alphabet letters)
{
    return reach_of(patterns, letters) <= LONGEST_REACH && !compares_costs(patterns);
}

static bool finds_nothing(void *context, calce_span window)
{
    const probe *in = context;
    return is_quiet(in->finder, in->records, in->letters, window);
}

static cutter cutter_for(probe *in)
{
    return (cutter){.length = record_length(last_record(in->records)),
                    .reach = reach_of(in->finder->patterns, in->letters),
                    .is_quiet = finds_nothing,
                    .context = in};
}

size_t first_cut(locator *finder, batch *records, alphabet letters)
{
    probe in = {finder, records, letters};
    const cutter text = cutter_for(&in);
    return cut_near(&text, 0);
}

bool find_cuts(locator *finder, batch *records, alphabet letters, buffer *cuts)
{
    if (!allows_cuts(finder->patterns, letters))
        return false;
    probe in = {finder, records, letters};
    cutter text = cutter_for(&in);
    text.spacing = 2 * stretch_size(); /* a job has only one strand of it */
    size_t cut = 0;
    cuts->length = 0;
    BUFFER_ADD(cuts, cut);
    while (cut < text.length) {
        const size_t start = cut;
        cut = next_cut(&text, start);
        if (cut - start > LONGEST_STRETCH)
            return false;
        BUFFER_ADD(cuts, cut);
    }
    return true;
}
