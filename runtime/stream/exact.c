/* The default report of a stream without errors. The engine finds the matches that start before the
 * window's tail, and the DFA follower the rest. */
#include "runtime/stream/follower.h"

enum { FEWEST_TO_REVIEW = 256 }; /* bytes held back */

typedef struct exact_state {
    size_t position; /* where the search goes on, or the follower started */
    size_t previous_end;
    size_t tail;
    bool following;
    size_t review_at; /* bytes held back; it doubles, so that the reviews take linear time */
} exact_state;

static void prepare(calce_matcher *matcher)
{
    prepare_follower(matcher);
    matcher->stream->exact = ARENA_NEW(&matcher->memory, exact_state, 1);
}

static void begin(calce_matcher *matcher)
{
    *matcher->stream->exact = (exact_state){.previous_end = CALCE_NONE};
}

static void open_window(calce_matcher *matcher, size_t lost)
{
    const stream *flow = matcher->stream;
    exact_state *state = flow->exact;
    state->position = less_or_zero(state->position, lost);
    state->previous_end = less_or_zero(state->previous_end, lost);
    if (state->following)
        follower_shift(flow->dfa, lost);
    else
        state->position =
            boundary_from(&matcher->compiled->symbols, &matcher->input, state->position);

    const size_t read = state->following ? flow->dfa->scan.at : state->position;
    const size_t floor = state->following ? follower_floor(flow->dfa) : state->position;
    const size_t tail =
        read - floor <= flow->fresh ? tail_for_engine(matcher, read, false) : NOT_FOUND;
    state->tail = tail != NOT_FOUND ? tail : 0;
    if (tail != NOT_FOUND) {
        state->position = floor;
        state->following = false;
    }
}

static bool find(calce_matcher *matcher, exact_state *state, calce_match *match)
{
    dfa_follower *follower = matcher->stream->dfa;
    if (state->position < state->tail) {
        if (scanner_find_exact(&matcher->scan, state->position, false, match) &&
            match->start < state->tail)
            return true;
        state->position = state->tail;
    }
    if (!state->following) {
        if (state->position > matcher->input.to)
            return false;
        follower_start(follower, follower->search->leftmost, state->position);
        state->review_at = FEWEST_TO_REVIEW;
    }
    state->following = !follow_to_match(follower, match);
    return !state->following;
}

static bool next(calce_matcher *matcher, calce_match *match)
{
    exact_state *state = matcher->stream->exact;
    while (find(matcher, state, match)) {
        if (match->end != state->previous_end) {
            state->position = state->previous_end = match->end;
            return true;
        }
        state->position = past_empty_match(matcher, match->end);
    }
    return false;
}

static size_t close_window(calce_matcher *matcher)
{
    const stream *flow = matcher->stream;
    exact_state *state = flow->exact;
    if (!state->following)
        return state->position;
    dfa_follower *follower = flow->dfa;
    if (follower->scan.at - follower_floor(follower) > min_size(state->review_at, flow->max_held)) {
        follower_raise_floor(follower, flow->dfa->every_state ? 0 : flow->max_held);
        state->review_at = 2 * (follower->scan.at - follower_floor(follower)) + FEWEST_TO_REVIEW;
    }
    return follower_floor(follower);
}

const stream_report exact_stream = {prepare, begin, open_window, next, close_window};
