#include "runtime/simulation/trail.h"

enum { FEWEST_TO_COLLECT = 1024 };

void trails_clear(trail_store *store, size_t tag_count)
{
    store->tag_count = tag_count;
    store->used = 0;
    store->edits.count = 0;
    store->collect_at = FEWEST_TO_COLLECT;
}

static size_t moved_index(const noted_edit *edits, size_t index)
{
    return index == NO_EDIT ? NO_EDIT : edits[index].moved_to;
}

/* Marks what the live trails hold, numbers it, and slides it down. */
static void collect_edits(trail_store *store)
{
    noted_edit *edits = store->edits.items;
    trail_entry *const *live = store->generations[store->current].items;
    for (size_t i = 0; i < store->used; i++)
        for (size_t edit = live[i][LAST_EDIT]; edit != NO_EDIT && edits[edit].moved_to == NO_EDIT;
             edit = edits[edit].previous)
            edits[edit].moved_to = 0;
    size_t kept = 0;
    for (size_t i = 0; i < store->edits.count; i++) {
        if (edits[i].moved_to != NO_EDIT) {
            edits[i].moved_to = kept++;
            edits[i].previous = moved_index(edits, edits[i].previous);
        }
    }
    for (size_t i = 0; i < store->used; i++)
        live[i][LAST_EDIT] = moved_index(edits, live[i][LAST_EDIT]);
    for (size_t i = 0; i < store->edits.count; i++)
        if (edits[i].moved_to != NO_EDIT)
            edits[edits[i].moved_to] =
                (noted_edit){edits[i].previous, edits[i].position, edits[i].kind, NO_EDIT};
    store->edits.count = kept;
    store->collect_at = 2 * kept + FEWEST_TO_COLLECT;
}

void trails_next_step(trail_store *store)
{
    if (store->edits.count >= store->collect_at)
        collect_edits(store);
    store->current ^= 1;
    store->used = 0;
}

trail_entry *trail_copy(trail_store *store, const trail_entry *trail)
{
    if (store->used == store->generations[store->current].count)
        LIST_PUSH(store->memory, store->generations[store->current],
                  ARENA_RESERVE(store->memory, trail_entry, FIRST_TAG + store->most_tags));
    trail_entry *copy = store->generations[store->current].items[store->used++];
    for (size_t i = 0; i < FIRST_TAG + store->tag_count; i++)
        copy[i] = trail ? trail[i] : CALCE_NONE;
    return copy;
}

void trail_add_edit(trail_store *store, trail_entry *trail, edit_kind kind, size_t position)
{
    LIST_PUSH(store->memory, store->edits, (noted_edit){trail[LAST_EDIT], position, kind, NO_EDIT});
    trail[LAST_EDIT] = store->edits.count - 1;
}
