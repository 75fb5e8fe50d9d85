/* Memory that is released all at once. Allocation never returns NULL: it calls `fail`, so it must
 * happen inside an `attempt` on the arena's failure. */
#ifndef CALCE_SUPPORT_ARENA_H
#define CALCE_SUPPORT_ARENA_H

#include "support/failure.h"

/* Zero but for `on_failure` is an empty arena. */
typedef struct arena {
    failure *on_failure;
    struct arena_block *blocks;
    char *unused;
    size_t room;
    size_t next_block_size;
    size_t size; /* of all the blocks */
    /* Copies, since what a job has made outlives its `failure`. */
    void (*release)(void *context, void *block, size_t size);
    void *context;
} arena;

/* Uninitialised, so that a large reserve costs nothing until it is touched. */
void *arena_reserve(arena *memory, size_t count, size_t size);

/* The same, starting at a cache line. */
void *arena_aligned(arena *memory, size_t size);

/* A hint that about so many bytes are to be filled, which one large block serves best. */
void arena_expect(arena *memory, size_t size);

void *arena_zeroed(arena *memory, size_t count, size_t size);

void *arena_copy(arena *memory, const void *items, size_t count, size_t size);

/* Returns `items`, moved if need be, with room for `needed` of them. */
void *arena_grow(arena *memory, void *items, size_t *capacity, size_t needed, size_t size);

/* The bytes that a cache may take: half of what the budget has left, for other needs come later. */
size_t arena_spare(const arena *memory);

/* Leaves the arena empty and usable. */
void arena_release(arena *memory);

/* The same while its job lasts, which gets the memory back for its budget. */
void arena_return(arena *memory);

#define ARENA_NEW(memory, type, count) ((type *)arena_zeroed(memory, count, sizeof(type)))
#define ARENA_RESERVE(memory, type, count) ((type *)arena_reserve(memory, count, sizeof(type)))

/* A growing array; zero is an empty one. */
#define LIST(type)                                                                                 \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses): a type cannot stand in them */         \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

#define LIST_ENSURE(memory, list, needed)                                                          \
    ((void)((needed) > (list).capacity &&                                                          \
            ((list).items = arena_grow(memory, (list).items, &(list).capacity, needed,             \
                                       sizeof(__typeof__(*(list).items))))))

/* The value must not itself change the list. */
#define LIST_PUSH(memory, list, ...)                                                               \
    do {                                                                                           \
        LIST_ENSURE(memory, list, (list).count + 1);                                               \
        (list).items[(list).count] = (__VA_ARGS__);                                                \
        (list).count++;                                                                            \
    } while (0)

#endif
