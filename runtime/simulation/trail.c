#include "runtime/simulation/trail.h"

#include <string.h>

void trails_next_step(trail_store *store)
{
    store->current ^= 1;
    store->used = 0;
}

trail_entry *trail_copy(trail_store *store, const trail_entry *trail, size_t edit_count)
{
    if (store->used == store->generations[store->current].count)
        LIST_PUSH(store->memory, store->generations[store->current],
                  ARENA_RESERVE(store->memory, trail_entry, store->capacity));
    trail_entry *copy = store->generations[store->current].items[store->used++];
    if (trail)
        return memcpy(copy, trail, (store->tag_count + edit_count) * sizeof *copy);
    for (size_t i = 0; i < store->tag_count; i++)
        copy[i] = TAG_UNSET;
    return copy;
}
