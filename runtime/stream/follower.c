#include "runtime/stream/follower.h"

enum {
    SHARE_READ_BACK = 8,
    LONGEST_PAUSE = 255,
    MOST_STATES_TO_READ_BACK =
        2000 /* with all of them alive, each new transition takes that long */
};

static const state_id *every_state(arena *memory, const automaton *machine)
{
    state_id *states = ARENA_RESERVE(memory, state_id, machine->state_count);
    for (state_id state = 0; state < machine->state_count; state++)
        states[state] = state;
    return states;
}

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
    made->all_threads = UNKNOWN_TRANSITION;
    if (matcher->compiled->max_length == NO_LIMIT)
        made->every_state = every_state(&matcher->memory, matcher->compiled->reversed);
    matcher->stream->dfa = made;
}

/* A scan that never falls idle never skips, while the engine starts afresh in each window. And only
 * the engine has a fallback for when the cache thrashes. */
static bool follower_suffices(const scanner *scan, const dfa_follower *follower)
{

    return scan->chosen.kind == &lazy_dfa_engine && scan->bytes_for_fallback == 0 &&
           !follower->dfa->thrashing && follower->compiled->literals.count == 0;
}

static uint32_t state_with_all_threads(dfa_follower *follower)
{
    lazy_dfa *dfa = follower->search->starts;
    if (follower->all_threads == UNKNOWN_TRANSITION || follower->clearings != dfa->clearings) {
        follower->all_threads =
            lazy_dfa_enter(dfa, SIDE_OTHER, follower->every_state, dfa->machine->state_count);
        follower->clearings = dfa->clearings;
    }
    return follower->all_threads;
}

/* Reads back from the window's end as if any thread were alive there. Where that never stops, as
 * for
 * `.*` on a text without line ends, it is tried ever less often. */
static size_t tail_by_reading_back(dfa_follower *follower, size_t floor, bool is_clean)
{
    const size_t to = follower->search->input->to;
    const bool is_short = to - floor <= ALWAYS_SHORT_TAIL;
    if (!is_short && ++follower->windows_since < follower->pause)
        return NOT_FOUND;
    const size_t reach =
        is_short ? to - floor : max_size(ALWAYS_SHORT_TAIL, (to - floor) / SHARE_READ_BACK);
    const way_back found =
        scan_backwards(follower->search, state_with_all_threads(follower), to - reach, to);
    if (!is_short) {
        follower->windows_since = 0;
        follower->pause = found.is_over ? 0 : min_size(2 * follower->pause + 1, LONGEST_PAUSE);
    }
    return found.is_over || (is_short && is_clean) ? found.start : NOT_FOUND;
}

size_t tail_for_engine(const calce_matcher *matcher, size_t floor, bool is_clean)
{
    dfa_follower *follower = matcher->stream->dfa;
    if (floor > matcher->input.to || follower_suffices(&matcher->scan, follower))
        return NOT_FOUND;
    if (!follower->every_state)
        return short_tail(matcher, floor, is_clean);
    if (matcher->compiled->reversed->state_count > MOST_STATES_TO_READ_BACK)
        return NOT_FOUND;
    const size_t tail = tail_by_reading_back(follower, floor, is_clean);
    return tail != NOT_FOUND && matcher->input.to - tail <= matcher->stream->max_held ? tail
                                                                                      : NOT_FOUND;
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
    if (search->filter)
        search->filter->open_ended = input->continues;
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
void follower_raise_floor(dfa_follower *follower, size_t enough)
{
    const dfa_search *search = follower->search;
    cursor *scan = &follower->scan;
    scan->last_idle =
        earliest_start(follower->compiled, search->input, follower_floor(follower), scan->at);
    if (scan->at - scan->last_idle <= enough)
        return;
    const state_key *key = key_of(&follower->dfa->cache, scan->state);
    const uint32_t threads =
        lazy_dfa_enter(search->starts, SIDE_OTHER, key->items, key->thread_count);
    scan->last_idle = scan_backwards(search, threads, follower_floor(follower), scan->at).start;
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
