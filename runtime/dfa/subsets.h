/* The subset construction, one transition at a time, as a scan asks for them.
 *
 * A state lists its threads in order of preference, before their ε edges are followed. That waits
 * for the next character, when both sides of the position are known and every assertion, Unicode's
 * word boundaries too, can be decided. So a match shows one character late. */
#ifndef CALCE_RUNTIME_DFA_SUBSETS_H
#define CALCE_RUNTIME_DFA_SUBSETS_H

#include "runtime/dfa/cache.h"
#include "runtime/engine.h"

typedef enum dfa_goal {
    GOAL_PREFERRED, /* a match ends the threads after it */
    GOAL_LONGEST,   /* a match ends the threads that started later */
    GOAL_ALL_ENDS,
    GOAL_STARTS /* backwards from an end */
} dfa_goal;

typedef struct lazy_dfa {
    state_cache cache;
    /* The states without a thread come first, so that one comparison tells them. */
    uint32_t idle_limit;
    transition idle[SIDE_COUNT];
    transition anchored[SIDE_COUNT];

    size_t bytes_read; /* since the cache was cleared; scans add to it */
    size_t clearings;
    bool thrashing; /* the last full cache served too few bytes to pay for its states */

    failure *watch;
    dfa_goal goal;
    const alphabet *symbols;
    const automaton *machine;
    size_t most_items;
    state_key *current;
    state_key *next;
    uint32_t *matched;
    state_id *stack;
    uint32_t *reached; /* for each state of the automaton, stamps of `clock` */
    uint32_t *listed;
    uint32_t clock;
} lazy_dfa;

lazy_dfa *lazy_dfa_new(engine_setting setting, dfa_goal goal);

/* These may clear the cache, after which only the state returned and the idle ones exist. */
transition lazy_dfa_build_transition(lazy_dfa *dfa, uint32_t state, uint32_t symbol);
transition lazy_dfa_build_anchored(lazy_dfa *dfa, side before);

/* The state with these threads, and no new ones. */
uint32_t lazy_dfa_enter(lazy_dfa *dfa, side before, const state_id *threads, size_t count);

/* A step that is not taken: `*state` stays valid, perhaps under another name. */
transition lazy_dfa_peek(lazy_dfa *dfa, uint32_t *state, uint32_t symbol);

static inline uint32_t lazy_dfa_anchored(lazy_dfa *dfa, side before)
{
    const transition known = dfa->anchored[before];
    return untagged(LIKELY(known != UNKNOWN_TRANSITION) ? known
                                                        : lazy_dfa_build_anchored(dfa, before));
}

static inline transition lazy_dfa_step(lazy_dfa *dfa, uint32_t state, uint32_t symbol)
{
    const transition known = dfa->cache.words[state + symbol];
    return LIKELY(known != UNKNOWN_TRANSITION) ? known
                                               : lazy_dfa_build_transition(dfa, state, symbol);
}

#endif
