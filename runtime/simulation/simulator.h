/* The reference simulator: runs any automaton, with or without errors, one character at a time.
 *
 * It is Pike's machine joined with Myers and Miller's (1989) dynamic programming for regular
 * expressions. Each state keeps its best thread: the cheapest, then the one that started first,
 * then the one with fewest insertions and deletions, then the preferred one. Threads are kept in
 * that order. A step sends them down one queue for each kind of move; every queue is then in order
 * too, so merging them is Dijkstra's algorithm without a heap, in time linear in the automaton. */
#ifndef CALCE_RUNTIME_SIMULATION_SIMULATOR_H
#define CALCE_RUNTIME_SIMULATION_SIMULATOR_H

#include "runtime/engine.h"
#include "runtime/simulation/trail.h"

typedef enum thread_phase {
    PHASE_FRESH,   /* has read nothing: it must not displace a thread that can report a match */
    PHASE_READING, /* the usual phase */
    PHASE_SWAPPING /* halfway through a transposition */
} thread_phase;

typedef struct thread {
    size_t start;
    const trail_entry *trail;
    state_id state;
    uint16_t cost;
    uint16_t indels;
    thread_phase phase;
} thread;

typedef struct thread_queue {
    thread *items;
    size_t head;
    size_t count;
} thread_queue;

enum {
    QUEUE_MATCH,
    QUEUE_FRESH,
    QUEUE_OF_FIRST_EDIT,
    QUEUE_COUNT = QUEUE_OF_FIRST_EDIT + EDIT_KINDS
};

typedef struct simulator {
    const program *compiled;
    const automaton *machine;
    const haystack *input;

    /* A driver reads these, and between steps may drop threads or tighten the two rules. */
    size_t position;
    thread *threads;
    size_t thread_count;
    uint32_t *finals; /* indexes of the threads that hold a match */
    size_t final_count;
    unsigned max_cost;
    bool starts_anywhere;

    trail_store *trails; /* NULL unless paths are wanted */
    character previous;
    character next;
    context_set context;
    thread_queue queues[QUEUE_COUNT];
    struct closure_step *stack;
    uint64_t *visits;
    uint64_t clock;
} simulator;

simulator *simulator_new(engine_setting setting, const automaton *machine);

/* With `trails`, this and each step may fail for memory. */
void simulator_start(simulator *run, size_t at, unsigned max_cost, bool anchored,
                     trail_store *trails);

/* Reads one character. There must be one. */
void simulator_step(simulator *run);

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
