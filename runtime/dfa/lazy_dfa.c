/* The lazy DFA as an engine. States are built as the text reaches them, so a character costs one
 * look-up once they are warm, and never more than a step of the simulator.
 *
 * A forward scan finds where the leftmost match ends. Mostly its thread is one that started where
 * the scan was last idle, and the state says so. If not, a scan backwards finds the start. */
#include "runtime/dfa/subsets.h"
#include "runtime/exact/prefilter.h"

/* A forward scan between two characters. */
typedef struct cursor {
    size_t at;
    uint32_t state;
    size_t last_idle;
    size_t match_end; /* or NOT_FOUND */
    transition after_match;
} cursor;

typedef struct dfa_search {
    const alphabet *symbols;
    const haystack *input;
    bool may_give_up;
    prefilter *filter;
    lazy_dfa *leftmost;
    lazy_dfa *starts;
    lazy_dfa *ends;
    cursor scan; /* for ends */
} dfa_search;

typedef enum stop { STOP_AT_MATCH, STOP_AT_LIMIT, STOP_DEAD, STOP_THRASHING } stop;

/* What the scan learnt of the last match; the cache may forget the state that told. */
typedef struct verdict {
    uint32_t pattern;
    bool leader_ended;
} verdict;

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
    dfa_search *search = ARENA_NEW(setting.memory, dfa_search, 1);
    search->symbols = &setting.compiled->symbols;
    search->input = setting.input;
    search->may_give_up = setting.may_give_up;
    search->filter = prefilter_new(setting);
    search->leftmost =
        lazy_dfa_new(setting, setting.compiled->longest ? GOAL_LONGEST : GOAL_PREFERRED);
    search->starts = lazy_dfa_new(setting, GOAL_STARTS);
    search->ends = lazy_dfa_new(setting, GOAL_ALL_ENDS);
    return search;
}

/* The inner loop. It takes known transitions up to `limit`, and stops before one that is dead, or
 * leads below `floor`, or has a match unless `through_matches`. */
static ALWAYS_INLINE void run(const dfa_search *search, lazy_dfa *dfa, cursor *scan, size_t limit,
                              uint32_t floor, bool through_matches)
{
    const transition *table = dfa->cache.words;
    const uint8_t *text = search->input->text;
    const symbol_id *of_byte = search->symbols->of_byte;
    const size_t idle_limit = dfa->idle_limit;
    size_t at = scan->at;
    size_t state = scan->state;
    size_t last_idle = scan->last_idle;
    while (at < limit) {
        character next = {of_byte[text[at]], 1};
        if (UNLIKELY(next.symbol == DECODE_SYMBOL))
            next = decode_character(search->symbols, search->input, at);
        const transition *column = table + next.symbol;
        const transition step = column[state];
        last_idle = state < idle_limit ? at : last_idle;
        if (LIKELY(step - floor < TAG_MATCH - floor)) {
            state = step;
        } else if (through_matches && step - TAG_MATCH < TAG_MATCH) {
            scan->match_end = at;
            scan->after_match = step;
            state = step - TAG_MATCH;
        } else {
            break;
        }
        at += next.length;
    }
    dfa->bytes_read += at - scan->at;
    scan->at = at;
    scan->state = (uint32_t)state;
    scan->last_idle = last_idle;
}

/* Returns false if no match is left. */
static ALWAYS_INLINE bool skip_while_idle(const dfa_search *search, lazy_dfa *dfa, cursor *scan)
{
    if (scan->state >= dfa->idle_limit || scan->at < search->filter->quiet_until)
        return true;
    const size_t start = prefilter_skip(search->filter, scan->at);
    if (start == NOT_FOUND)
        return false;
    dfa->bytes_read += start - scan->at;
    scan->at = start;
    scan->state = dfa->idle[side_before(search->symbols, search->input, start)];
    return true;
}

static ALWAYS_INLINE void keep_verdict(const lazy_dfa *dfa, cursor *scan, verdict *kept)
{
    if (!kept || scan->after_match == 0)
        return;
    const state_key *key = key_of(&dfa->cache, scan->after_match);
    *kept = (verdict){key->items[key->thread_count], key->leader_ended};
    scan->after_match = 0;
}

/* With `kept`, goes on past matches and leaves there the verdict on the last one. It reads the
 * character at `limit` too, which is what shows a match that ends there. */
static ALWAYS_INLINE stop scan_forwards(const dfa_search *search, lazy_dfa *dfa, cursor *scan,
                                        size_t limit, verdict *kept)
{
    for (;;) {
        size_t run_limit = limit;
        uint32_t floor = 0;
        if (search->filter) {
            if (!skip_while_idle(search, dfa, scan))
                return STOP_DEAD;
            if (scan->at > limit)
                return STOP_AT_LIMIT;
            if (scan->at + 1 < search->filter->quiet_until)
                run_limit = min_size(limit, search->filter->quiet_until - 1);
            else
                floor = dfa->idle_limit;
        }
        const size_t run_start = scan->at;
        run(search, dfa, scan, end_of_slice(dfa->watch, run_start, run_limit), floor, kept != NULL);
        toil(dfa->watch, 10 + 2 * (scan->at - run_start));
        keep_verdict(dfa, scan, kept);

        const character next = character_at(search->symbols, search->input, scan->at);
        scan->last_idle = scan->state < dfa->idle_limit ? scan->at : scan->last_idle;
        const transition step = lazy_dfa_step(dfa, scan->state, next.symbol);
        if (UNLIKELY(dfa->thrashing) && search->may_give_up) {
            dfa->thrashing = false;
            return STOP_THRASHING;
        }
        if (step & TAG_MATCH) {
            scan->match_end = scan->at;
            scan->after_match = step;
            keep_verdict(dfa, scan, kept);
        }
        const bool at_limit = scan->at >= limit;
        scan->at += max_size(next.length, 1);
        scan->state = untagged(step);
        if (!kept && (step & TAG_MATCH))
            return STOP_AT_MATCH;
        if (at_limit || (step & TAG_DEAD))
            return at_limit ? STOP_AT_LIMIT : STOP_DEAD;
    }
}

static ALWAYS_INLINE cursor begin_scan(const dfa_search *search, lazy_dfa *dfa, size_t from,
                                       bool anchored)
{
    const side before = side_before(search->symbols, search->input, from);
    if (search->filter)
        search->filter->quiet_until = 0;
    return (cursor){from, anchored ? lazy_dfa_anchored(dfa, before) : dfa->idle[before], from,
                    NOT_FOUND, 0};
}

/* The leftmost start, from `floor` on, of a match that ends at `at`. */
static size_t scan_backwards(const dfa_search *search, size_t floor, size_t at)
{
    const alphabet *symbols = search->symbols;
    lazy_dfa *dfa = search->starts;
    uint32_t state =
        lazy_dfa_anchored(dfa, symbols->sides[character_at(symbols, search->input, at).symbol]);
    for (size_t start = at;;) {
        const character previous = character_before(symbols, search->input, at);
        const transition step = lazy_dfa_step(dfa, state, previous.symbol);
        toil(dfa->watch, 3);
        start = step & TAG_MATCH ? at : start;
        if (at <= floor || (step & TAG_DEAD))
            return start;
        state = untagged(step);
        at -= previous.length;
    }
}

static size_t find(void *state, size_t from, bool anchored, calce_match *match)
{
    const dfa_search *search = state;
    cursor scan = begin_scan(search, search->leftmost, from, anchored);
    verdict found = {0};
    if (scan_forwards(search, search->leftmost, &scan, search->input->to, &found) == STOP_THRASHING)
        return GAVE_UP;
    if (scan.match_end == NOT_FOUND)
        return NOT_FOUND;
    const size_t start = found.leader_ended
                             ? scan.last_idle
                             : scan_backwards(search, scan.last_idle, scan.match_end);
    *match = (calce_match){start, scan.match_end, found.pattern, 0};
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
    const stop reason = scan_forwards(search, search->ends, &search->scan, limit, NULL);
    return reason == STOP_AT_MATCH    ? search->scan.match_end
           : reason == STOP_THRASHING ? GAVE_UP
                                      : NOT_FOUND;
}

static size_t list_hits(void *state, hit *found)
{
    const dfa_search *search = state;
    const state_key *key = key_of(&search->ends->cache, search->scan.state);
    for (size_t i = 0; i < key->match_count; i++)
        found[i] = (hit){key->items[key->thread_count + i], 0};
    return key->match_count;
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
