/* What each thread of a simulation remembers of its path, when groups or edits are wanted. */
#ifndef CALCE_RUNTIME_SIMULATION_TRAIL_H
#define CALCE_RUNTIME_SIMULATION_TRAIL_H

#include "support/arena.h"

#include <stdint.h>

typedef enum edit_kind {
    EDIT_SUBSTITUTION,
    EDIT_TRANSPOSITION,
    EDIT_INSERTION,
    EDIT_DELETION,
    EDIT_KINDS
} edit_kind;

/* A trail is `tag_count` positions, and then one entry for each edit. */
typedef uint64_t trail_entry;

#define TAG_UNSET UINT64_MAX

static inline trail_entry edit_entry(edit_kind kind, size_t position)
{
    return (uint64_t)position * EDIT_KINDS + kind;
}

static inline edit_kind edit_kind_of(trail_entry entry)
{
    return (edit_kind)(entry % EDIT_KINDS);
}

static inline size_t edit_position_of(trail_entry entry)
{
    return (size_t)(entry / EDIT_KINDS);
}

/* A trail lasts for its own step and the next, so memory does not grow with the text. */
typedef struct trail_store {
    arena *memory;
    size_t capacity; /* entries in each trail */
    size_t tag_count;
    LIST(trail_entry *) generations[2];
    size_t current;
    size_t used;
} trail_store;

/* Frees the trails of the step before last. */
void trails_next_step(trail_store *store);

/* A copy of a trail with so many edits, or for NULL an empty trail. May fail for memory. */
trail_entry *trail_copy(trail_store *store, const trail_entry *trail, size_t edit_count);

#endif
