/* Skips the text in which no match can start, for an automaton that has no live thread. It finds
 * the next required literal and steps back over what may precede it. The automaton only ever runs
 * forwards from there, so no text is read twice and the leftmost match stays the leftmost. */
#ifndef CALCE_RUNTIME_EXACT_PREFILTER_H
#define CALCE_RUNTIME_EXACT_PREFILTER_H

#include "runtime/engine.h"
#include "runtime/exact/finder.h"
#include "runtime/exact/prefix_sieve.h"

typedef struct prefilter {
    const program *compiled;
    const haystack *input;
    failure *watch;
    const needle_finder *finder;
    const prefix_sieve *sieve;

    bool open_ended;    /* the scan will go on in text that is still to come */
    size_t quiet_until; /* asking again before this position is of no use */
    size_t calls;       /* since the last review */
    size_t skipped;
    size_t rest; /* bytes still to leave to the automaton, after a poor review */
} prefilter;

/* NULL if the program gives it nothing to go by. */
prefilter *prefilter_new(engine_setting setting);

/* The first position from `at` on where a match may start, or NOT_FOUND. */
size_t prefilter_skip(prefilter *filter, size_t at);

#endif
