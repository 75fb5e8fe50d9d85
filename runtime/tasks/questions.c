/* The usual questions about a text, each in one call. */
#include "runtime/report/short_text.h"
#include "support/sort.h"

static calce_status test(calce_matcher *matcher, const char *text, size_t length)
{
    const pair_dfa *dfa = matcher->pairs;
    if (dfa && text && length <= LONGEST_SHORT_TEXT) {
        const size_t ended = run_pair_dfa(dfa, (const uint8_t *)text, length);
        if (LIKELY(ended != dfa->outcomes[OUTCOME_UNKNOWN]))
            return ended != dfa->outcomes[OUTCOME_NO_MATCH] ? CALCE_OK : CALCE_NO_MATCH;
    }
    calce_match line;
    calce_begin_range(matcher, text, length, 0, length, CALCE_REPORT_LINES);
    return calce_next(matcher, &line);
}

calce_status calce_find(calce_matcher *matcher, const char *text, size_t length, calce_match *match)
{
    if (!match) {
        const calce_status status = test(matcher, text, length);
        forget_search(matcher);
        return status;
    }
    calce_begin(matcher, text, length);
    return calce_next(matcher, match);
}

typedef struct pattern_tally {
    bool *is_listed; /* all false between calls */
    uint64_t *found;
    size_t *ascending;
} pattern_tally;

static void open_tally(void *argument)
{
    calce_matcher *matcher = argument;
    const size_t count = matcher->compiled->pattern_count;
    pattern_tally *made = ARENA_NEW(&matcher->memory, pattern_tally, 1);
    made->is_listed = ARENA_NEW(&matcher->memory, bool, count);
    made->found = ARENA_RESERVE(&matcher->memory, uint64_t, count);
    made->ascending = ARENA_RESERVE(&matcher->memory, size_t, count);
    matcher->tally = made;
}

calce_status calce_which(calce_matcher *matcher, const char *text, size_t length,
                         const size_t **patterns, size_t *count)
{
    *patterns = NULL;
    *count = 0;
    calce_begin_range(matcher, text, length, 0, length, CALCE_REPORT_ENDS);
    calce_status status =
        matcher->tally ? CALCE_OK : status_of_attempt(&matcher->on_failure, open_tally, matcher);
    const pattern_tally *tally = matcher->tally;
    size_t listed = 0;
    for (calce_match end; status == CALCE_OK && listed < matcher->compiled->pattern_count;) {
        status = calce_next(matcher, &end);
        if (status == CALCE_OK && !tally->is_listed[end.pattern]) {
            tally->is_listed[end.pattern] = true;
            tally->found[listed++] = end.pattern;
        }
    }
    if (!matcher->tally || is_error(status))
        return status; /* nothing is listed, or the tally went with the matcher's other tables */
    sort_words(tally->found, listed);
    for (size_t i = 0; i < listed; i++) {
        tally->ascending[i] = (size_t)tally->found[i];
        tally->is_listed[tally->ascending[i]] = false;
    }
    *patterns = tally->ascending;
    *count = listed;
    return listed > 0 ? CALCE_OK : CALCE_NO_MATCH;
}

calce_status calce_next_field(calce_matcher *matcher, calce_span *field)
{
    if (matcher->asked_for && (matcher->kind != CALCE_REPORT_DEFAULT || matcher->streaming))
        return CALCE_ERROR_ARGUMENT;
    const size_t start = matcher->field_start;
    if (start == CALCE_NONE)
        return CALCE_NO_MATCH;
    calce_match separator;
    const calce_status status = next_from(matcher, start, &separator);
    if (is_error(status))
        return status;
    *field = (calce_span){start, status == CALCE_OK ? separator.start : matcher->range_end};
    matcher->field_start = status == CALCE_OK ? separator.end : CALCE_NONE;
    return CALCE_OK;
}
