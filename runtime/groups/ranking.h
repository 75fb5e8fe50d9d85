/* One step backwards through a match, in which each state finds its best way to the match's end.
 *
 * By POSIX, of two ways on from a state the better is the one on which the outermost subexpression
 * around that state ends later; if they agree, the next one inwards decides. That does not depend
 * on how the state was reached, so a scan from the end keeps one thread for each state.
 *
 * Only the order of those ends matters. The threads' lists of ends form a trie, in which a later
 * end is an earlier child. A thread's rank is its node's number in postorder, and the lower wins.
 * Subexpressions that end at the position in hand have no node yet, and need none: such a thread
 * holds the deepest node that it has, which comes after all of that node's children. */
#ifndef CALCE_RUNTIME_GROUPS_RANKING_H
#define CALCE_RUNTIME_GROUPS_RANKING_H

#include "runtime/program.h"

typedef struct ranked_thread {
    state_id state;
    uint32_t rank;
} ranked_thread;

/* The threads at a position, before their free edges are followed. */
typedef struct frontier {
    side after;
    size_t thread_count;
    const ranked_thread *threads;
    size_t rank_count;
    const uint32_t *depths; /* of each node, which is enough to tell the trie's shape */
} frontier;

/* How a state goes on without reading. A thread's own state has no `via`. */
typedef struct way {
    uint32_t rank;
    state_id next; /* or the index of that thread */
    const edge *via;
} way;

typedef struct ranker {
    arena *memory;
    const alphabet *symbols;
    nested_automaton nested;

    way *ways; /* for each state in `reached` */
    uint64_t *reached;
    uint64_t *pending;
    LIST(struct rank_node) nodes;
    LIST(ranked_thread) threads;
    LIST(uint32_t) depths;
    LIST(state_id) sources; /* for each new thread, the state at which its way begins */
} ranker;

ranker ranker_new(arena *memory, const program *compiled);

/* Beyond the symbols come the columns that read nothing, and lead to the pattern's start. */
static inline uint32_t start_column(const alphabet *symbols, side before)
{
    return symbols->count + before;
}

/* The frontier before the column's character. It lasts, like the ways, until the next step. */
frontier rank_step(ranker *work, frontier from, uint32_t column);

#endif
