/* The reference simulator: runs any automaton, with or without errors, one character at a time.
 *
 * It is Pike's machine joined with Myers and Miller's (1989) dynamic programming for regular
 * expressions. Each state keeps its best thread: the cheapest, then the one that started first,
 * then the one with fewest insertions and deletions, then the preferred one. Threads are kept in
 * that order. A step sends them down one queue for each kind of move; every queue is then in order
 * too, so merging them is Dijkstra's algorithm without a heap, in time linear in the automaton.
 *
 * Where edits are limited by kind or by budget, a state keeps a thread for each tally of them. */
#ifndef CALCE_RUNTIME_SIMULATION_SIMULATOR_H
#define CALCE_RUNTIME_SIMULATION_SIMULATOR_H

#include "runtime/engine.h"
#include "runtime/simulation/thread.h"

enum {
    QUEUE_MATCH,
    QUEUE_FRESH,
    QUEUE_OF_FIRST_EDIT,
    QUEUE_COUNT = QUEUE_OF_FIRST_EDIT + EDIT_KINDS
};

/* A state at which threads start, and between which positions. */
typedef struct entry_point {
    state_id state;
    size_t first;
    size_t last;
} entry_point;

typedef struct simulator {
    const program *compiled;
    const automaton *machine;
    const haystack *input;
    failure *watch;
    cost_rules rules;
    counter_state plain_counter;
    size_t tallies;

    /* The machine's initial states, at any position, unless a driver narrows them down. */
    const entry_point *entries;
    size_t entry_count;
    const entry_point *all_entries;

    /* A driver reads these, and between steps may drop threads or tighten the two rules. */
    size_t position;
    thread *threads;
    size_t thread_count;
    uint32_t *finals; /* indexes of the threads that hold a match */
    size_t final_count;
    unsigned max_cost;
    bool starts_anywhere;

    struct string_table *strings; /* a shortcut for its drivers, or NULL */
    trail_store *trails;          /* NULL unless paths are wanted */
    character previous;
    character next;
    context_set context;
    thread_queue queues[QUEUE_COUNT];
    thread *spare_queue;
    struct closure_step *stack;
    uint32_t *visits;
    size_t visit_count;
    uint32_t clock;
} simulator;

simulator *simulator_new(engine_setting setting, const automaton *machine);

static inline void simulator_enter_all(simulator *run)
{
    run->entries = run->all_entries;
    run->entry_count = run->machine->initial_count;
}

/* With `trails`, this and each step may fail for memory. */
void simulator_start(simulator *run, size_t at, unsigned max_cost, bool anchored,
                     trail_store *trails);

/* Reads one character. There must be one. */
void simulator_step(simulator *run);

/* Goes on in a text that has lost so many bytes at its start, and may have grown at its end. */
void simulator_shift(simulator *run, size_t lost);

/* Where the oldest thread started, or the position if there is none. */
size_t simulator_oldest_start(const simulator *run);

/* The match that the final thread with this index in `finals` holds. */
static inline calce_match simulator_match(const simulator *run, size_t index)
{
    const thread *final = &run->threads[run->finals[index]];
    return (calce_match){final->start, run->position, run->machine->accepts[final->state],
                         final->cost};
}

static inline bool simulator_is_dead(const simulator *run)
{
    return run->thread_count == 0 && !run->starts_anywhere;
}

#endif
