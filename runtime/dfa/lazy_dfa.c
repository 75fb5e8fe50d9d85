/* The lazy DFA as an engine. States are built as the text reaches them, so a character costs one
 * look-up once they are warm, and never more than a step of the simulator.
 *
 * A forward scan finds where the leftmost match ends. Mostly its thread is one that started where
 * the scan was last idle, and the state says so. If not, a scan backwards finds the start. */
#include "runtime/dfa/scan.h"

static estimate assess(const program *compiled, arena *scratch)
{
    (void)scratch;
    const required_needles *literals = &compiled->literals;
    if (compiled->edits.max_cost > 0)
        return cannot("it allows no errors");
    const double step_cost = 1.2;
    if (literals->count == 0 || literals->count > FINDER_CAPACITY)
        return (estimate){true, step_cost, "it reads each character with one look-up"};
    const double filtered = 1.1 * needle_scan_cost(compiled) + 20 * literals->hit_rate;
    return (estimate){true, filtered < 3 * step_cost ? filtered : 3 * step_cost,
                      "it runs only near the literals, which vectors find"};
}

static void *open_dfa(engine_setting setting)
{
    return dfa_search_new(setting);
}

static size_t find(void *state, size_t from, bool anchored, calce_match *match)
{
    const dfa_search *search = state;
    cursor scan = begin_scan(search, search->leftmost, from, anchored);
    verdict found = {0};
    if (scan_forwards(search, search->leftmost, &scan, search->input->to, &found,
                      search->may_give_up) == STOP_THRASHING)
        return GAVE_UP;
    if (scan.match_end == NOT_FOUND)
        return NOT_FOUND;
    *match = match_of_scan(search, &scan, found);
    return scan.match_end;
}

static void restart(void *state, size_t from)
{
    dfa_search *search = state;
    search->scan = begin_scan(search, search->ends, from, false);
}

static size_t advance(void *state, size_t limit)
{
    dfa_search *search = state;
    if (search->scan.at > limit)
        return NOT_FOUND;
    const stop reason =
        scan_forwards(search, search->ends, &search->scan, limit, NULL, search->may_give_up);
    return reason == STOP_AT_MATCH    ? search->scan.match_end
           : reason == STOP_THRASHING ? GAVE_UP
                                      : NOT_FOUND;
}

static size_t list_hits(void *state, hit *found)
{
    const dfa_search *search = state;
    return hits_of_state(search, search->scan.state, found);
}

const engine lazy_dfa_engine = {
    .name = "lazy-dfa",
    .summary = "builds a DFA as it goes, behind vector literal filters; any pattern, exactly",
    .assess = assess,
    .open = open_dfa,
    .restart = restart,
    .advance = advance,
    .hits = list_hits,
    .find = find,
};
