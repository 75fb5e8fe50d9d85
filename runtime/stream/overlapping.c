/* The overlapping report of a stream, and its ends alone. Each end is settled as soon as it is
 * seen. Either the engine searches a window, and its tail is held; or a follower does, and no text
 * is held but what the starts need. */
#include "runtime/report/end_list.h"
#include "runtime/stream/follower.h"

typedef struct overlapping_state {
    size_t position;   /* where the text that is held starts */
    size_t unreported; /* the ends before it belong to earlier windows */
    size_t tail;       /* or NOT_FOUND */
    bool following;
} overlapping_state;

static bool follows_by_dfa(const calce_matcher *matcher)
{
    return matcher->kind == CALCE_REPORT_ENDS && matcher->compiled->edits.max_cost == 0;
}

static void prepare(calce_matcher *matcher)
{
    stream *flow = matcher->stream;
    if (follows_by_dfa(matcher))
        prepare_follower(matcher);
    else if (!flow->simulation)
        flow->simulation = scanner_new_simulator(&matcher->scan);
    flow->overlapping = ARENA_NEW(&matcher->memory, overlapping_state, 1);
}

static void begin(calce_matcher *matcher)
{
    *matcher->stream->overlapping = (overlapping_state){0};
}

static void start_following(calce_matcher *matcher, size_t from)
{
    const stream *flow = matcher->stream;
    if (follows_by_dfa(matcher)) {
        follower_start(flow->dfa, flow->dfa->search->ends, from);
        list_hits(matcher->ends, from, 0);
    } else {
        simulator_start(flow->simulation, from, matcher->compiled->edits.max_cost, false, NULL);
        list_finals(matcher->ends, flow->simulation);
    }
}

static void open_window(calce_matcher *matcher, size_t lost)
{
    const stream *flow = matcher->stream;
    overlapping_state *state = flow->overlapping;
    const bool by_dfa = follows_by_dfa(matcher);
    state->position -= lost;
    state->unreported -= lost;
    state->tail =
        (by_dfa ? tail_for_engine : short_tail)(matcher, state->position, !state->following);
    if (state->following && by_dfa)
        follower_shift(flow->dfa, lost);
    else if (state->following)
        simulator_shift(flow->simulation, lost);
    else if (state->tail != NOT_FOUND || !matcher->input.continues)
        search_window(matcher, state->position);
    else {
        start_following(matcher, state->position);
        state->following = true;
    }
}

static bool list_next_end(calce_matcher *matcher)
{
    const stream *flow = matcher->stream;
    if (follows_by_dfa(matcher)) {
        size_t count = 0;
        const size_t end = follow_to_end(flow->dfa, matcher->ends->hits, &count);
        list_hits(matcher->ends, end, count);
        return end != NOT_FOUND;
    }
    simulator *run = flow->simulation;
    do {
        if (run->position >= matcher->input.to)
            return false;
        simulator_step(run);
    } while (run->final_count == 0);
    list_finals(matcher->ends, run);
    return true;
}

static bool next_followed(calce_matcher *matcher, calce_match *match)
{
    if (is_used_up(matcher->ends) && !list_next_end(matcher))
        return false;
    *match = take_listed(matcher->ends);
    if (matcher->kind == CALCE_REPORT_ENDS)
        match->start = CALCE_NONE;
    return true;
}

static bool next(calce_matcher *matcher, calce_match *match)
{
    const overlapping_state *state = matcher->stream->overlapping;
    while ((state->following ? next_followed : matcher->asked_for->next)(matcher, match))
        if (match->end >= state->unreported)
            return true;
    return false;
}

static size_t close_window(calce_matcher *matcher)
{
    const stream *flow = matcher->stream;
    overlapping_state *state = flow->overlapping;
    state->unreported = matcher->input.to + 1;
    state->following = state->tail == NOT_FOUND;
    state->position = !state->following ? state->tail
                      : matcher->kind == CALCE_REPORT_ENDS
                          ? matcher->input.to
                          : simulator_oldest_start(flow->simulation);
    return state->position;
}

const stream_report overlapping_stream = {prepare, begin, open_window, next, close_window};
