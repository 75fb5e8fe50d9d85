/* Scanning a text with lazy DFAs: what the engine and the streams share. */
#ifndef CALCE_RUNTIME_DFA_SCAN_H
#define CALCE_RUNTIME_DFA_SCAN_H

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

dfa_search *dfa_search_new(engine_setting setting);

typedef struct way_back {
    size_t start; /* the leftmost that was found */
    bool is_over; /* and there is none before it */
} way_back;

/* Runs `search->starts` from the state, but not past `floor`. */
way_back scan_backwards(const dfa_search *search, uint32_t state, size_t floor, size_t at);

/* The patterns that ended just before the state of `search->ends`. */
size_t hits_of_state(const dfa_search *search, transition state, hit *found);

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
                                        size_t limit, verdict *kept, bool may_give_up)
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
        if (UNLIKELY(dfa->thrashing) && may_give_up) {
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
    if (search->filter) {
        search->filter->open_ended = false;
        search->filter->quiet_until = 0;
    }
    return (cursor){from, anchored ? lazy_dfa_anchored(dfa, before) : dfa->idle[before], from,
                    NOT_FOUND, 0};
}

/* The match that a scan of `search->leftmost` has ended on. */
static ALWAYS_INLINE calce_match match_of_scan(const dfa_search *search, const cursor *scan,
                                               verdict found)
{
    calce_match match = {scan->last_idle, scan->match_end, found.pattern, 0};
    if (!found.leader_ended) {
        const character next = character_at(search->symbols, search->input, match.end);
        match.start =
            scan_backwards(search,
                           lazy_dfa_anchored(search->starts, search->symbols->sides[next.symbol]),
                           match.start, match.end)
                .start;
    }
    return match;
}

#endif
