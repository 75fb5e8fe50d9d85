/* The exact reports on a short text, for a matcher that has seen many: the DFA of pairs answers if
 * it can. It serves a pattern that is tied to the text's start, and any test that has no literal to
 * skip to. */
#include "runtime/report/short_text.h"

#include "runtime/dfa/scan.h"

static void build(void *argument)
{
    calce_matcher *matcher = argument;
    const dfa_search *search = matcher->scan.chosen.state;
    matcher->pairs =
        pair_dfa_new(&matcher->memory, search->ends, matcher->compiled->starts_at_edge);
}

/* Without the memory for it, searches just go on as before. */
calce_status prepare_for_short_texts(calce_matcher *matcher)
{
    const program *compiled = matcher->compiled;
    const bool suits = matcher->scan.chosen.kind == &lazy_dfa_engine &&
                       matcher->scan.chosen.state && compiled->edits.max_cost == 0 &&
                       compiled->symbols.terminator == NO_TERMINATOR &&
                       (compiled->starts_at_edge || compiled->literals.count == 0);
    const calce_status status =
        suits ? status_of_attempt(&matcher->on_failure, build, matcher) : CALCE_OK;
    return status == CALCE_ERROR_MEMORY ? CALCE_OK : status;
}

static bool next(calce_matcher *matcher, calce_match *match)
{
    const pair_dfa *dfa = matcher->pairs;
    const size_t length = matcher->input.length;
    const size_t ended = run_pair_dfa(dfa, matcher->input.text, length);
    const bool wants_line = matcher->kind == CALCE_REPORT_LINES;
    if (UNLIKELY(ended >= dfa->outcomes[wants_line ? OUTCOME_UNKNOWN : OUTCOME_EARLIER_MATCH])) {
        matcher->reporting = matcher->asked_for;
        return matcher->reporting->next(matcher, match);
    }
    *match = (calce_match){0, length, wants_line ? CALCE_NONE : 0, 0};
    matcher->reporting = NULL;
    matcher->final_status = CALCE_NO_MATCH;
    return ended != dfa->outcomes[OUTCOME_NO_MATCH];
}

const report short_text_report = {NULL, next};
