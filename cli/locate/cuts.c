#include "cli/locate/cuts.h"

enum {
    /* A stretch and its reverse complement stay in the second-level cache. */
    STRETCH_SIZE = 512 << 10,
    LONGEST_STRETCH = 8 * STRETCH_SIZE,
    LONGEST_REACH = 16 << 10,
    TRIES_IN_A_ROW = 16
};

bool find_cuts(locator *finder, batch *records, alphabet letters, buffer *cuts)
{
    const size_t reach = calce_max_match_length(finder->patterns->spellings[letters].compiled[0]);
    if (reach > LONGEST_REACH || compares_costs(finder->patterns))
        return false;
    const size_t length = record_length(last_record(records));
    size_t last = 0;
    cuts->length = 0;
    BUFFER_ADD(cuts, last);
    for (size_t at = STRETCH_SIZE, tries = 0; at + reach < length;) {
        if (at - last > LONGEST_STRETCH)
            return false;
        if (is_quiet(finder, records, letters, (calce_span){at - reach - 1, at + reach + 1})) {
            last = at;
            tries = 0;
            BUFFER_ADD(cuts, last);
        } else {
            tries++;
        }
        at += tries % TRIES_IN_A_ROW == 0 ? STRETCH_SIZE : 2 * reach + 1;
    }
    BUFFER_ADD(cuts, length);
    return true;
}
