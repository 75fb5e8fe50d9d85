/* A scan of a lazy DFA that goes on from one window of a stream to the next. It stops before the
 * first character that it lacks. A DFA shows a match one character late, so for one that ends there
 * it tries every character that could come. */
#ifndef CALCE_RUNTIME_STREAM_FOLLOWER_H
#define CALCE_RUNTIME_STREAM_FOLLOWER_H

#include "runtime/dfa/scan.h"
#include "runtime/stream/stream.h"

typedef struct dfa_follower {
    const program *compiled;
    const dfa_search *search;
    lazy_dfa *dfa;
    cursor scan;
    verdict found;
    bool has_peeked; /* in this window */

    /* For the tails of patterns without a longest word. */
    const state_id *every_state;
    transition all_threads; /* good until the cache is cleared again */
    size_t clearings;
    size_t windows_since;
    size_t pause;
} dfa_follower;

/* Sets `matcher->stream->dfa`. It shares the engine's tables, if that is the lazy DFA: the engine
 * must then not run between the start of a scan and its last step. */
void prepare_follower(calce_matcher *matcher);

/* As `short_tail`, but NOT_FOUND also where the follower is as quick as the plan's engine. */
size_t tail_for_engine(const calce_matcher *matcher, size_t floor, bool is_clean);

/* `dfa` is the search's `leftmost` or its `ends`. */
void follower_start(dfa_follower *follower, lazy_dfa *dfa, size_t from);

void follower_shift(dfa_follower *follower, size_t lost);

/* The leftmost match, once no further text can change it. The scan is then over. */
bool follow_to_match(dfa_follower *follower, calce_match *match);

/* No match of the scan starts before this. */
size_t follower_floor(const dfa_follower *follower);

/* Raises that to where the oldest live thread started, or until the scan is no more than `enough`
 * bytes ahead. The time is that of reading back to it. */
void follower_raise_floor(dfa_follower *follower, size_t enough);

/* The next end within the window's range, with its hits and their count; or NOT_FOUND. The last one
 * may come again in the next window. */
size_t follow_to_end(dfa_follower *follower, hit *hits, size_t *count);

#endif
