/* Streams. The text is searched in windows, each of which begins with what the last one left open.
 *
 * Most of a window is searched by the plan's own engines, as any text is. That settles all that
 * starts before the window's tail: the part, known from the patterns' lengths and letters, in which
 * a match that reaches beyond the window could start. Where that says too little, a follower reads
 * the text instead, and keeps its state from window to window: a DFA, or with errors the simulator.
 * It knows exactly which text can still be part of a match. */
#ifndef CALCE_RUNTIME_STREAM_STREAM_H
#define CALCE_RUNTIME_STREAM_STREAM_H

#include "runtime/matcher.h"
#include "runtime/stream/window.h"

/* A report, window by window. The window is the matcher's input, and positions are within it. */
typedef struct stream_report {
    /* Allocates what the others need. It is called once for each matcher. */
    void (*prepare)(calce_matcher *matcher);
    void (*begin)(calce_matcher *matcher);
    /* Positions in the last window were greater by `lost`. */
    void (*open_window)(calce_matcher *matcher, size_t lost);
    /* The next match that no further text can change. */
    bool (*next)(calce_matcher *matcher, calce_match *match);
    /* Returns where the text that is still needed starts. */
    size_t (*close_window)(calce_matcher *matcher);
} stream_report;

extern const stream_report exact_stream;
extern const stream_report cheapest_first_stream;
extern const stream_report overlapping_stream;

typedef struct stream {
    const stream_report *report;
    size_t max_held;
    sliding_window window;
    size_t window_base; /* of the last one that was opened */
    size_t fresh;       /* bytes that it added */
    bool is_open;
    bool is_finished;
    bool is_over;

    /* Each is made when it is first needed. */
    bool prepared[CALCE_REPORT_ENDS + 1];
    struct exact_state *exact;
    struct cheapest_state *cheapest;
    struct overlapping_state *overlapping;
    struct dfa_follower *dfa;
    simulator *simulation;
} stream;

enum { ALWAYS_SHORT_TAIL = 256 };

/* The window's tail, if it is short enough to hold and to search again; otherwise NOT_FOUND. The
 * text is at hand from `floor` on, and with `is_clean` no match that matters starts before that. */
size_t short_tail(const calce_matcher *matcher, size_t floor, bool is_clean);

/* Starts one of the matcher's own reports on the window. */
void search_window(calce_matcher *matcher, size_t from);

#endif
