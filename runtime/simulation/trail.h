/* What each thread of a simulation remembers of its path, when groups or edits are wanted. */
#ifndef CALCE_RUNTIME_SIMULATION_TRAIL_H
#define CALCE_RUNTIME_SIMULATION_TRAIL_H

#include "support/arena.h"
#include "support/edits.h"

#include <stdint.h>

/* A trail is the index of its last edit, and then the positions of its tags. */
typedef size_t trail_entry;

#define NO_EDIT CALCE_NONE

enum { LAST_EDIT, FIRST_TAG };

/* Paths with a common beginning share its edits. */
typedef struct noted_edit {
    size_t previous; /* a lower index, or NO_EDIT */
    size_t position;
    edit_kind kind;
    size_t moved_to; /* for the collector */
} noted_edit;

/* A trail lasts for its own step and the next, and edits that no trail holds are collected. So
 * memory does not grow with the text. */
typedef struct trail_store {
    arena *memory;
    size_t most_tags;
    size_t tag_count; /* of those, how many are wanted now */
    LIST(trail_entry *) generations[2];
    size_t current;
    size_t used;
    LIST(noted_edit) edits;
    size_t collect_at;
} trail_store;

void trails_clear(trail_store *store, size_t tag_count);

/* Frees the trails of the step before last. */
void trails_next_step(trail_store *store);

/* These two may fail for memory. A copy of NULL is an empty trail. */
trail_entry *trail_copy(trail_store *store, const trail_entry *trail);
void trail_add_edit(trail_store *store, trail_entry *trail, edit_kind kind, size_t position);

#endif
