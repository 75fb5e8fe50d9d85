/* A binary heap, for merging sorted streams. The least entry is `entries[0]`. */
#ifndef CALCE_SUPPORT_HEAP_H
#define CALCE_SUPPORT_HEAP_H

#include <stdbool.h>
#include <stddef.h>

/* Compared field by field. */
typedef struct heap_entry {
    size_t major;
    size_t minor;
    size_t stream;
} heap_entry;

/* The owner provides room for as many entries as there are streams. */
typedef struct heap {
    heap_entry *entries;
    size_t count;
} heap;

static inline bool entry_precedes(heap_entry a, heap_entry b)
{
    if (a.major != b.major)
        return a.major < b.major;
    return a.minor != b.minor ? a.minor < b.minor : a.stream < b.stream;
}

static inline void heap_push(heap *queue, heap_entry added)
{
    size_t hole = queue->count++;
    for (; hole > 0 && entry_precedes(added, queue->entries[(hole - 1) / 2]); hole = (hole - 1) / 2)
        queue->entries[hole] = queue->entries[(hole - 1) / 2];
    queue->entries[hole] = added;
}

static inline heap_entry heap_pop(heap *queue)
{
    const heap_entry least = queue->entries[0];
    const heap_entry moved = queue->entries[--queue->count];
    size_t hole = 0;
    for (size_t child = 1; child < queue->count; hole = child, child = 2 * child + 1) {
        child += child + 1 < queue->count &&
                 entry_precedes(queue->entries[child + 1], queue->entries[child]);
        if (!entry_precedes(queue->entries[child], moved))
            break;
        queue->entries[hole] = queue->entries[child];
    }
    queue->entries[hole] = moved;
    return least;
}

#endif
