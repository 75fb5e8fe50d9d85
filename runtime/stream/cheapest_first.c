/* The default report of a stream with errors, or pattern by pattern.
 *
 * A region that ends before the window's tail is settled, and that is the usual case. Otherwise a
 * match still to come may displace a costlier one that it overlaps. That can make room for a yet
 * costlier one further left, and so on, once for each cost. So the simulator follows the text to
 * learn where the oldest open span starts and which spans cross that, and the window is searched
 * again for the matches that start before the last link of such a chain. */
#include "runtime/report/region.h"
#include "runtime/stream/stream.h"

typedef struct cheapest_state {
    size_t position; /* every match that starts before it has been reported */
    size_t tail;
    bool following;
    bool searching;
    size_t settled;      /* while following, the matches that start before it are */
    size_t oldest_start; /* when that was worked out */
    size_t exact_start;  /* of the last exact span that the follower saw, or CALCE_NONE */
    /* What the follower saw end, by offsets in the stream. Both starts and ends ascend. */
    LIST(calce_span) spans;
} cheapest_state;

static size_t report_count(const program *compiled)
{
    return compiled->per_pattern ? compiled->pattern_count : 1;
}

static void prepare(calce_matcher *matcher)
{
    stream *flow = matcher->stream;
    if (!flow->simulation)
        flow->simulation = scanner_new_simulator(&matcher->scan);
    matcher->last_matches =
        ARENA_RESERVE(&matcher->memory, reported_end, report_count(matcher->compiled));
    flow->cheapest = ARENA_NEW(&matcher->memory, cheapest_state, 1);
}

static void begin(calce_matcher *matcher)
{
    cheapest_state *state = matcher->stream->cheapest;
    *state = (cheapest_state){.spans = state->spans};
    memset(matcher->last_matches, 0, report_count(matcher->compiled) * sizeof(reported_end));
}

static void note_span(calce_matcher *matcher, cheapest_state *state)
{
    const simulator *run = matcher->stream->simulation;
    if (run->final_count == 0)
        return;
    calce_span span = {SIZE_MAX, matcher->base + run->position};
    for (size_t i = 0; i < run->final_count; i++)
        span.start = min_size(span.start, matcher->base + simulator_match(run, i).start);
    if (simulator_match(run, 0).cost == 0)
        state->exact_start = matcher->base + simulator_match(run, 0).start;
    while (state->spans.count > 0 && state->spans.items[state->spans.count - 1].start >= span.start)
        state->spans.count--;
    LIST_PUSH(&matcher->memory, state->spans, span);
}

static size_t end_of_chain(const calce_matcher *matcher, const cheapest_state *state, size_t from)
{
    const calce_span *spans = state->spans.items;
    size_t link = matcher->base + from;
    size_t crossing = state->spans.count;
    for (unsigned cost = 0; cost < matcher->compiled->edits.max_cost; cost++) {
        while (crossing > 0 && spans[crossing - 1].end > link)
            crossing--;
        if (crossing == state->spans.count || spans[crossing].start >= link)
            break;
        link = spans[crossing].start;
    }
    return less_or_zero(link, matcher->base);
}

/* Returns whether any span starts before the offset. One that ends there stays, since it may stand
 * for an empty one too. */
static bool forget_spans_before(cheapest_state *state, size_t offset)
{
    calce_span *spans = state->spans.items;
    const bool any = state->spans.count > 0 && spans[0].start < offset;
    size_t gone = 0;
    while (gone < state->spans.count && spans[gone].end < offset)
        gone++;
    state->spans.count -= gone;
    if (gone > 0)
        memmove(spans, spans + gone, state->spans.count * sizeof *spans);
    return any;
}

/* Only an exact thread that is as old can change an exact match, and what comes before a match that
 * stands is settled too. Returns a position up to which that is so. */
static size_t settled_by_exact_match(const calce_matcher *matcher, const cheapest_state *state)
{
    const program *compiled = matcher->compiled;
    const simulator *run = matcher->stream->simulation;
    const bool only_exact = compiled->edits.max_cost == 0;
    size_t oldest = run->position;
    for (size_t i = 0; i < run->thread_count && run->threads[i].cost == 0; i++)
        if (out_degree(run->machine, run->threads[i].state) > 0)
            oldest = min_size(oldest, run->threads[i].start);
    const size_t start = state->exact_start - matcher->base;
    if (only_exact || compiled->per_pattern || compiled->min_length == 0 ||
        state->exact_start == CALCE_NONE || start >= oldest)
        return only_exact ? oldest : 0;
    return boundary_from(&compiled->symbols, &matcher->input, start + 1);
}

static void follow(calce_matcher *matcher)
{
    cheapest_state *state = matcher->stream->cheapest;
    simulator *run = matcher->stream->simulation;
    while (run->position < matcher->input.to) {
        simulator_step(run);
        note_span(matcher, state);
    }
    const size_t oldest = simulator_oldest_start(run);
    state->settled = max_size(state->position, settled_by_exact_match(matcher, state));
    if (matcher->base + oldest != state->oldest_start)
        state->settled = max_size(state->settled, end_of_chain(matcher, state, oldest));
    state->oldest_start = matcher->base + oldest;
    state->searching = state->settled > state->position &&
                       forget_spans_before(state, matcher->base + state->settled);
    if (state->searching)
        search_window(matcher, state->position);
}

/* It starts as far back as a chain can reach. */
static void start_following(void *argument)
{
    calce_matcher *matcher = argument;
    const program *compiled = matcher->compiled;
    cheapest_state *state = matcher->stream->cheapest;
    size_t from = state->tail != NOT_FOUND ? state->tail : state->position;
    for (unsigned cost = 0; cost < compiled->edits.max_cost && from > state->position; cost++)
        from = earliest_start(compiled, &matcher->input, state->position, from);
    simulator_start(matcher->stream->simulation, from, compiled->edits.max_cost, false, NULL);
    state->following = true;
    state->oldest_start = state->exact_start = CALCE_NONE;
    state->spans.count = 0;
    if (from > state->position) /* for whatever it does not see */
        LIST_PUSH(&matcher->memory, state->spans,
                  (calce_span){matcher->base + state->position, matcher->base + from});
    note_span(matcher, state);
    follow(matcher);
}

/* No match crosses the end of a line or of the text. */
static size_t find_tail(const calce_matcher *matcher, size_t floor)
{
    const haystack *input = &matcher->input;
    if (!input->continues)
        return input->to + 1;
    if (input->to < input->length &&
        character_at(&matcher->compiled->symbols, input, input->to).symbol == EDGE_SYMBOL)
        return input->length;
    return short_tail(matcher, floor, true);
}

static void open_window(calce_matcher *matcher, size_t lost)
{
    const stream *flow = matcher->stream;
    cheapest_state *state = flow->cheapest;
    state->position -= lost;
    state->tail = find_tail(matcher, state->position);
    if (state->following) {
        simulator_shift(flow->simulation, lost);
        const bool is_cheap_to_repeat = state->spans.count == 0 ||
                                        state->tail > matcher->input.to ||
                                        flow->simulation->position - state->position <= flow->fresh;
        state->following = state->tail == NOT_FOUND || !is_cheap_to_repeat;
    }
    if (state->following) {
        follow(matcher);
    } else if (state->tail == NOT_FOUND) {
        start_following(matcher);
    } else {
        state->searching = state->position <= matcher->input.to;
        search_window(matcher, state->position);
    }
}

static bool next(calce_matcher *matcher, calce_match *match)
{
    cheapest_state *state = matcher->stream->cheapest;
    while (state->searching && cheapest_first_report.next(matcher, match)) {
        const extent around = matcher->region->whole;
        if (state->following ? match->start < state->settled : around.end < state->tail) {
            matcher->last_matches[matcher->compiled->per_pattern ? match->pattern : 0] =
                (reported_end){matcher->base + match->end, match->cost == 0};
            return true;
        }
        if (state->following)
            break;
        state->position = min_size(around.start, state->tail);
        matcher->scan.failed = status_of_attempt(&matcher->on_failure, start_following, matcher);
        state->searching = state->searching && matcher->scan.failed == CALCE_OK;
    }
    return false;
}

static size_t close_window(calce_matcher *matcher)
{
    cheapest_state *state = matcher->stream->cheapest;
    return state->position = state->following ? state->settled : state->tail;
}

const stream_report cheapest_first_stream = {prepare, begin, open_window, next, close_window};
