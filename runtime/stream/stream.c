/* The public functions of streams, and the way from one window to the next. */
#include "runtime/stream/stream.h"

enum {
    /* Engines read text again some thirty times as fast as the simulator follows it. */
    TAIL_FOR_EACH_FRESH_BYTE = 32,
    NEVER_SHORT_TAIL = 64 << 10
};

size_t short_tail(const calce_matcher *matcher, size_t floor, bool is_clean)
{
    const stream *flow = matcher->stream;
    const size_t to = matcher->input.to;
    const size_t affordable = TAIL_FOR_EACH_FRESH_BYTE * min_size(flow->fresh, NEVER_SHORT_TAIL);
    const size_t reach = min_size(min_size(flow->max_held, NEVER_SHORT_TAIL),
                                  max_size(affordable, ALWAYS_SHORT_TAIL));
    if (floor > to)
        return NOT_FOUND;
    const size_t bound = max_size(floor, less_or_zero(to, reach));
    const size_t tail = earliest_start(matcher->compiled, &matcher->input, bound, to);
    const bool is_all = is_clean && to - floor <= min_size(reach, ALWAYS_SHORT_TAIL);
    return tail > bound || is_all ? tail : NOT_FOUND;
}

void search_window(calce_matcher *matcher, size_t from)
{
    matcher->input.from = from;
    matcher->input.serial++;
    rewind_matcher(matcher, from);
}

/* Without the bytes at its end that may be the start of a longer character. */
static size_t complete_length(const alphabet *symbols, const uint8_t *text, size_t length)
{
    if (length > 0 && text[length - 1] == '\r')
        return length - (symbols->terminator == '\n');
    return symbols->utf8 ? length - utf8_unfinished(text, length) : length;
}

/* Sets `to` at the last position where a match can be judged. Returns false if there is none. */
static bool find_horizon(const program *compiled, haystack *input)
{
    const alphabet *symbols = &compiled->symbols;
    const character last = character_before(symbols, input, input->length);
    const bool looks_ahead = symbols->has_assertions || compiled->edits.transpositions;
    const bool line_may_not_start =
        symbols->terminator != NO_TERMINATOR && last.symbol == EDGE_SYMBOL;
    const bool stops_short = line_may_not_start || (looks_ahead && input->continues);
    input->to = input->length - (stops_short ? last.length : 0);
    return input->length > 0 || !(stops_short || input->continues);
}

static void show_window(calce_matcher *matcher)
{
    const sliding_window *view = &matcher->stream->window;
    matcher->base = view->start;
    matcher->input = (haystack){
        .text = view->text, .length = view->end - view->start, .serial = matcher->input.serial + 1};
}

static void open_window(calce_matcher *matcher)
{
    stream *flow = matcher->stream;
    sliding_window *view = &flow->window;
    const size_t old_end = view->end;
    window_extend(view, matcher->compiled->edits.max_cost > 0);
    flow->fresh = view->end - old_end;
    flow->is_over = flow->is_finished && view->end == view->chunk_end;
    show_window(matcher);
    haystack *input = &matcher->input;
    input->continues = !flow->is_over;
    if (input->continues)
        input->length = complete_length(&matcher->compiled->symbols, input->text, input->length);
    flow->is_open = find_horizon(matcher->compiled, input);
    if (!flow->is_open)
        return;
    scanner_new_text(&matcher->scan, flow->fresh);
    flow->report->open_window(matcher, view->start - flow->window_base);
    flow->window_base = view->start;
}

static void close_window(calce_matcher *matcher)
{
    stream *flow = matcher->stream;
    flow->is_open = false;
    if (flow->is_over)
        return;
    const size_t needed = min_size(flow->report->close_window(matcher), matcher->input.length);
    if (less_or_zero(matcher->input.to, needed) > flow->max_held)
        fail(&matcher->on_failure, CALCE_ERROR_LIMIT, CALCE_NONE, "too much text is held back");
    /* Assertions see the character before it. */
    window_drop_before(&flow->window, matcher->base + less_or_zero(needed, UTF8_MAX_LENGTH));
}

/* Leaves no window open once the text so far is used up. */
static void change_window(void *argument)
{
    calce_matcher *matcher = argument;
    stream *flow = matcher->stream;
    if (flow->is_open)
        close_window(matcher);
    while (!flow->is_open && !flow->is_over &&
           (flow->is_finished || flow->window.end < flow->window.chunk_end))
        open_window(matcher);
    if (flow->is_open)
        return;
    if (flow->is_over)
        window_reset(&flow->window, &matcher->held);
    else
        window_let_go(&flow->window);
    show_window(matcher);
}

static NEVER_INLINE bool next_window(calce_matcher *matcher)
{
    if (matcher->scan.failed == CALCE_OK)
        matcher->scan.failed = status_of_attempt(&matcher->on_failure, change_window, matcher);
    return matcher->scan.failed == CALCE_OK && matcher->stream->is_open;
}

static bool next(calce_matcher *matcher, calce_match *match)
{
    const stream *flow = matcher->stream;
    while (!flow->is_open || !flow->report->next(matcher, match))
        if (!next_window(matcher))
            return false;
    match->start += match->start != CALCE_NONE ? matcher->base : 0;
    match->end += matcher->base;
    return true;
}

static const report windowed_report = {NULL, next};

static void begin(void *argument)
{
    calce_matcher *matcher = argument;
    if (!matcher->stream)
        matcher->stream = ARENA_NEW(&matcher->memory, stream, 1);
    stream *flow = matcher->stream;
    flow->report = matcher->asked_for == &exact_report            ? &exact_stream
                   : matcher->asked_for == &cheapest_first_report ? &cheapest_first_stream
                                                                  : &overlapping_stream;
    if (!flow->prepared[matcher->kind])
        flow->report->prepare(matcher);
    flow->prepared[matcher->kind] = true;
    flow->report->begin(matcher);
    flow->is_open = flow->is_finished = flow->is_over = false;
    flow->window_base = 0;
    window_reset(&flow->window, &matcher->held);
}

void calce_begin_stream(calce_matcher *matcher, unsigned mode, size_t max_held)
{
    calce_begin_range(matcher, "", 0, 0, 0, mode <= CALCE_REPORT_ENDS ? mode : ~0U);
    if (!matcher->reporting && is_error(matcher->final_status))
        return;
    if (!attempt(&matcher->on_failure, begin, matcher)) {
        abandon_search(matcher, matcher->on_failure.error.code);
        return;
    }
    matcher->stream->max_held = max_held;
    matcher->streaming = true;
    matcher->reporting = NULL;
    matcher->final_status = CALCE_NO_MATCH;
}

static calce_status check_turn(const calce_matcher *matcher)
{
    if (!matcher->reporting && is_error(matcher->final_status))
        return matcher->final_status;
    return matcher->streaming && !matcher->stream->is_finished ? CALCE_OK : CALCE_ERROR_ARGUMENT;
}

calce_status calce_feed(calce_matcher *matcher, const char *chunk, size_t length)
{
    const calce_status status = check_turn(matcher);
    if (status != CALCE_OK)
        return status;
    if (matcher->reporting || (!chunk && length > 0))
        return CALCE_ERROR_ARGUMENT;
    if (length == 0)
        return CALCE_OK;
    sliding_window *view = &matcher->stream->window;
    if (length >= CALCE_NONE - view->end)
        return abandon_search(matcher, CALCE_ERROR_LIMIT);
    window_take_chunk(view, chunk, length);
    matcher->reporting = &windowed_report;
    return CALCE_OK;
}

calce_status calce_finish(calce_matcher *matcher)
{
    const calce_status status = check_turn(matcher);
    if (status != CALCE_OK)
        return status;
    matcher->stream->is_finished = true;
    matcher->reporting = &windowed_report;
    return CALCE_OK;
}
