/* The threads of the simulator, and their order. */
#ifndef CALCE_RUNTIME_SIMULATION_THREAD_H
#define CALCE_RUNTIME_SIMULATION_THREAD_H

#include "runtime/simulation/trail.h"
#include "support/automaton.h"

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
    uint16_t cost_anywhere; /* the part of `cost` that no budget paid for */
    uint16_t counted;       /* the state of the rules' counter for those edits */
    uint16_t budget_used;   /* the state of the budget's counter */
    uint8_t budget;
    uint8_t phase;
} thread;

typedef struct thread_queue {
    thread *items;
    size_t head;
    size_t count;
} thread_queue;

static inline bool thread_precedes(const thread *a, const thread *b)
{
    if (a->cost != b->cost)
        return a->cost < b->cost;
    return a->start != b->start ? a->start < b->start : a->indels < b->indels;
}

/* A stable sort, which may exchange the queue's array for the spare one. */
void sort_threads(thread_queue *queue, thread **spare);

#endif
