/* A set of states that is also the queue of a breadth-first walk, and empties in constant time. */
#ifndef CALCE_AUTOMATA_CORE_WALK_H
#define CALCE_AUTOMATA_CORE_WALK_H

#include "automata/core/workshop.h"

typedef struct walk {
    state_id *states; /* in order of arrival */
    uint32_t count;
    uint32_t *place; /* of each state in `states`, if it is there */
} walk;

static inline walk walk_new(const workshop *shop, const automaton *machine)
{
    return (walk){ARENA_RESERVE(shop->memory, state_id, machine->state_count), 0,
                  ARENA_NEW(shop->memory, uint32_t, machine->state_count)};
}

static inline bool walk_has(const walk *seen, state_id state)
{
    return seen->place[state] < seen->count && seen->states[seen->place[state]] == state;
}

static inline void walk_add(walk *seen, state_id state)
{
    if (!walk_has(seen, state)) {
        seen->place[state] = seen->count;
        seen->states[seen->count++] = state;
    }
}

static inline void walk_add_initial(walk *seen, const automaton *machine)
{
    for (uint32_t i = 0; i < machine->initial_count; i++)
        walk_add(seen, machine->initial[i]);
}

/* Adds what edges of one kind lead to, from the states at place `from` and later. */
static inline void walk_close(walk *seen, uint32_t from, const automaton *machine, edge_kind kind)
{
    for (uint32_t i = from; i < seen->count; i++)
        FOR_EACH_EDGE (out, machine, seen->states[i])
            if (out->kind == kind)
                walk_add(seen, out->target);
}

/* The states that the initial ones lead to. */
static inline walk walk_reachable(const workshop *shop, const automaton *machine)
{
    walk seen = walk_new(shop, machine);
    walk_add_initial(&seen, machine);
    for (uint32_t i = 0; i < seen.count; i++)
        FOR_EACH_EDGE (out, machine, seen.states[i])
            walk_add(&seen, out->target);
    return seen;
}

#endif
