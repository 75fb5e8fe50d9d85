#include "runtime/stream/follower.h"

void prepare_follower(calce_matcher *matcher)
{
    if (matcher->stream->dfa)
        return;
    const scanner *scan = &matcher->scan;
    dfa_follower *made = ARENA_NEW(&matcher->memory, dfa_follower, 1);
    made->compiled = matcher->compiled;
    made->search = scan->chosen.kind == &lazy_dfa_engine
                       ? scan->chosen.state
                       : dfa_search_new((engine_setting){matcher->compiled, &matcher->input,
                                                         &matcher->memory, false});
    made->dfa = made->search->leftmost;
    matcher->stream->dfa = made;
}

/* The engine has a fallback for when the cache thrashes. */
bool follower_suffices(const calce_matcher *matcher)
{
    const scanner *scan = &matcher->scan;
    return scan->chosen.kind == &lazy_dfa_engine && scan->bytes_for_fallback == 0 &&
           !matcher->stream->dfa->dfa->thrashing;
}

void follower_start(dfa_follower *follower, lazy_dfa *dfa, size_t from)
{
    follower->dfa = dfa;
    follower->scan = begin_scan(follower->search, dfa, from, false);
    follower->has_peeked = false;
}

void follower_shift(dfa_follower *follower, size_t lost)
{
    cursor *scan = &follower->scan;
    scan->at -= lost;
    scan->last_idle = less_or_zero(scan->last_idle, lost);
    if (scan->match_end != NOT_FOUND)
        scan->match_end = less_or_zero(scan->match_end, lost);
    if (follower->search->filter)
        follower->search->filter->quiet_until = 0;
    follower->has_peeked = false;
}

/* A scan reads the character at its limit too. */
static ALWAYS_INLINE stop follow(dfa_follower *follower, verdict *kept)
{
    const dfa_search *search = follower->search;
    const haystack *input = search->input;
    const size_t limit =
        input->continues ? character_start(search->symbols, input, input->length - 1) : input->to;
    if (follower->scan.at > limit)
        return STOP_AT_LIMIT;
    return scan_forwards(search, follower->dfa, &follower->scan, limit, kept, false);
}

/* True the first time in a window, if a match that ends with it would stand whatever follows. */
static bool may_peek(dfa_follower *follower)
{
    const haystack *input = follower->search->input;
    const bool first = !follower->has_peeked;
    follower->has_peeked = true;
    return first && input->continues && input->to == input->length &&
           follower->scan.at == input->to;
}

/* Whether every next character ends the scan with a match. With no assertions, as `may_peek` makes
 * sure, they all agree on which. */
static bool ends_here(dfa_follower *follower)
{
    cursor *scan = &follower->scan;
    for (uint32_t symbol = 0; symbol < follower->compiled->symbols.count; symbol++) {
        const transition step = lazy_dfa_peek(follower->dfa, &scan->state, symbol);
        if (!(step & TAG_MATCH) || !(step & TAG_DEAD))
            return false;
    }
    scan->match_end = scan->at;
    scan->after_match = lazy_dfa_peek(follower->dfa, &scan->state, EDGE_SYMBOL);
    keep_verdict(follower->dfa, scan, &follower->found);
    return true;
}

bool follow_to_match(dfa_follower *follower, calce_match *match)
{
    cursor *scan = &follower->scan;
    if (follow(follower, &follower->found) == STOP_AT_LIMIT && follower->search->input->continues) {
        const state_key *key = key_of(&follower->dfa->cache, scan->state);
        const bool is_dead = key->thread_count == 0 && !key->searching;
        scan->last_idle = follower_floor(follower);
        if (!is_dead && !(may_peek(follower) && ends_here(follower)))
            return false;
    }
    if (scan->match_end == NOT_FOUND)
        return false;
    *match = match_of_scan(follower->search, scan, follower->found);
    return true;
}

size_t follower_floor(const dfa_follower *follower)
{
    const cursor *scan = &follower->scan;
    return scan->state < follower->dfa->idle_limit ? scan->at : scan->last_idle;
}

/* A pending match is no older than the threads that could still displace it. */
void follower_raise_floor(dfa_follower *follower)
{
    const dfa_search *search = follower->search;
    cursor *scan = &follower->scan;
    const state_key *key = key_of(&follower->dfa->cache, scan->state);
    const uint32_t threads =
        lazy_dfa_enter(search->starts, SIDE_OTHER, key->items, key->thread_count);
    scan->last_idle = scan_backwards(search, threads, follower_floor(follower), scan->at);
}

size_t follow_to_end(dfa_follower *follower, hit *hits, size_t *count)
{
    cursor *scan = &follower->scan;
    if (follow(follower, NULL) == STOP_AT_MATCH) {
        *count = hits_of_state(follower->search, scan->state, hits);
        return scan->match_end;
    }
    if (!may_peek(follower))
        return NOT_FOUND;
    *count = hits_of_state(follower->search,
                           lazy_dfa_peek(follower->dfa, &scan->state, EDGE_SYMBOL), hits);
    return *count > 0 ? scan->at : NOT_FOUND;
}
