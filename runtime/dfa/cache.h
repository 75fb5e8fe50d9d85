/* The states of a lazy DFA, in one bounded array of words. A state is its row of transitions and
 * then its key, and goes by the index of that row, so that a step is one addition and one load. */
#ifndef CALCE_RUNTIME_DFA_CACHE_H
#define CALCE_RUNTIME_DFA_CACHE_H

#include "support/arena.h"

#include <stdint.h>

/* A state, under tags that take a scan out of its inner loop. */
typedef uint32_t transition;

#define TAG_MATCH ((transition)1 << 30) /* a match ends before the character just read */
#define TAG_DEAD ((transition)1 << 31)  /* nothing can match from here on */
#define UNKNOWN_TRANSITION UINT32_MAX

static inline uint32_t untagged(transition step)
{
    return step & (TAG_MATCH - 1);
}

/* All that makes one state differ from another. */
typedef struct state_key {
    uint8_t side;      /* of the character just read */
    bool searching;    /* a thread starts at each character */
    bool leader_ended; /* the match is a leader's */
    uint8_t unused;
    uint32_t leader_count; /* the first threads: those that started where the scan was last idle */
    uint32_t thread_count;
    uint32_t match_count;
    uint32_t items[]; /* the threads' states, and then the patterns matched */
} state_key;

typedef struct state_cache {
    arena *memory;
    size_t row_length;
    uint32_t *words;
    size_t capacity;
    size_t used;
    size_t state_count;
    uint32_t *chains; /* a hash table of the states */
    size_t chain_count;
} state_cache;

static inline size_t key_words(size_t item_count)
{
    return sizeof(state_key) / sizeof(uint32_t) + item_count;
}

/* After the row comes a link of the hash table. */
static inline const state_key *key_of(const state_cache *cache, transition state)
{
    return (const state_key *)(cache->words + untagged(state) + cache->row_length + 1);
}

/* The words that a state with so many items takes. */
static inline size_t state_words(const state_cache *cache, size_t item_count)
{
    return cache->row_length + 1 + key_words(item_count);
}

/* Starts small, but with `min_capacity` words at least. */
state_cache state_cache_new(arena *memory, size_t row_length, size_t min_capacity);

/* Forgets every state. Returns whether it also grew, as it does until its budget is reached. */
bool state_cache_clear(state_cache *cache);

/* The state with this key, which is added if it is new. There must be room for it. */
uint32_t state_cache_intern(state_cache *cache, const state_key *key);

#endif
