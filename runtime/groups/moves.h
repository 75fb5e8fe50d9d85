/* Remembers the steps of ranking.h, which makes a lazy DFA of them. Besides its target, a move has
 * a link for each thread there: the thread that it came from, and the tags in between.
 *
 * Everything lies in one array of words and goes by its index in it. A state is a row of moves, a
 * link of the hash table, and its frontier. */
#ifndef CALCE_RUNTIME_GROUPS_MOVES_H
#define CALCE_RUNTIME_GROUPS_MOVES_H

#include "runtime/groups/ranking.h"

/* The index of no state, links or note. */
enum { NO_RECORD = 0 };

typedef struct backward_move {
    uint32_t target;
    uint32_t links; /* NO_RECORD if each thread keeps its index and passes no tag */
} backward_move;

typedef struct thread_link {
    uint32_t thread;
    uint32_t first_note;
} thread_link;

typedef struct tag_note {
    uint32_t tag;
    uint32_t inner_tags; /* those of the groups inside, which it unsets */
    uint32_t next;
} tag_note;

typedef struct move_cache {
    LIST(uint32_t) words;
    size_t row_length;
    uint32_t *chains;
    uint32_t last_pattern;
    uint32_t last_states[SIDE_COUNT]; /* at that pattern's end */

    ranker ranking;
    thread_link *links; /* for each state of the automaton in `linked` */
    uint64_t *linked;
    LIST(state_id) unlinked;
} move_cache;

move_cache move_cache_new(arena *memory, const program *compiled);

#define RECORD_AT(type, cache, index) ((type *)((cache)->words.items + (index)))

/* The state at the end of a match of the pattern. */
uint32_t state_at_end(move_cache *cache, uint32_t pattern, side after);

/* Its target is NO_RECORD until it is built. */
static inline backward_move known_move(const move_cache *cache, size_t state, size_t column)
{
    return *RECORD_AT(const backward_move, cache, 2 * column + state);
}

backward_move build_move(move_cache *cache, uint32_t state, uint32_t column);

size_t thread_count_of(const move_cache *cache, uint32_t state);

/* Forgets all but the state, and returns its new index. Its threads keep theirs. */
uint32_t forget_other_states(move_cache *cache, uint32_t state);

#endif
