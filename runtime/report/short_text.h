#ifndef CALCE_RUNTIME_REPORT_SHORT_TEXT_H
#define CALCE_RUNTIME_REPORT_SHORT_TEXT_H

#include "runtime/dfa/pairs.h"
#include "runtime/matcher.h"

enum {
    LONGEST_SHORT_TEXT = 256,
    SHORT_TEXTS_BEFORE_TABLE = 100 /* a matcher that is used once must not pay for it */
};

extern const report short_text_report;

/* Sets `matcher->pairs`, if the program suits it. */
calce_status prepare_for_short_texts(calce_matcher *matcher);

/* Whether `short_text_report` can stand in for the report that was asked for. */
static inline bool is_short_text(const calce_matcher *matcher, unsigned mode)
{
    const program *compiled = matcher->compiled;
    const haystack *input = &matcher->input;
    const bool match_is_whole = compiled->starts_at_edge && compiled->pattern_count == 1;
    return input->length <= LONGEST_SHORT_TEXT && input->to - input->from == input->length &&
           (mode == CALCE_REPORT_LINES || (mode == CALCE_REPORT_DEFAULT && match_is_whole));
}

#endif
