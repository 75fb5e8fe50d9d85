#include "support/arena.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#ifdef __SANITIZE_ADDRESS__
/* A block for each allocation lets the sanitizer see every overrun. */
enum { FIRST_BLOCK_SIZE = 0, LARGEST_BLOCK_SIZE = 0, GRANULE = 1 };
#else
enum { FIRST_BLOCK_SIZE = 8 << 10, LARGEST_BLOCK_SIZE = 64 << 10, GRANULE = alignof(max_align_t) };
#endif

/* Most long jobs allocate as they go, so that is where they are mostly stopped. */
enum { WORK_FOR_EACH_BYTE = 2 };

typedef struct arena_block {
    struct arena_block *next;
    size_t size;
    alignas(max_align_t) char bytes[];
} arena_block;

static _Noreturn void fail_for_memory(const arena *memory)
{
    fail(memory->on_failure, CALCE_ERROR_MEMORY, CALCE_NONE, "out of memory");
}

static size_t memory_left(const failure *job)
{
    return job->resources.max_memory > 0 ? job->resources.max_memory - job->memory_used : SIZE_MAX;
}

size_t arena_spare(const arena *memory)
{
    return memory_left(memory->on_failure) / 2;
}

static char *add_block(arena *memory, size_t size)
{
    failure *job = memory->on_failure;
    const calce_resources *given = &job->resources;
    size += sizeof(arena_block);
    if (size > memory_left(job))
        fail(job, CALCE_ERROR_MEMORY, CALCE_NONE, "past the memory budget of %zu bytes",
             given->max_memory);
    toil(watch_of(job), WORK_FOR_EACH_BYTE * min_size(size, UINT32_MAX / WORK_FOR_EACH_BYTE));
    arena_block *block = given->allocate ? given->allocate(given->context, size) : malloc(size);
    if (!block)
        fail_for_memory(memory);
    job->memory_used += size;
    memory->size += size;
    memory->release = given->release;
    memory->context = given->context;
    block->next = memory->blocks;
    block->size = size;
    memory->blocks = block;
    return block->bytes;
}

void *arena_reserve(arena *memory, size_t count, size_t size)
{
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX / 2)
        fail_for_memory(memory);
    bytes = round_up(max_size(bytes, 1), GRANULE);
    if (bytes > memory->room) {
        const size_t block_size = max_size(memory->next_block_size, FIRST_BLOCK_SIZE);
        if (bytes > block_size / 2)
            return add_block(memory, bytes);
        memory->unused = add_block(memory, block_size);
        memory->room = block_size;
        memory->next_block_size = min_size(2 * block_size, LARGEST_BLOCK_SIZE);
    }
    char *start = memory->unused;
    memory->unused += bytes;
    memory->room -= bytes;
    return start;
}

void arena_expect(arena *memory, size_t size)
{
    size = size / GRANULE * GRANULE;
    if (LARGEST_BLOCK_SIZE == 0 || size <= LARGEST_BLOCK_SIZE || size > arena_spare(memory))
        return;
    memory->unused = add_block(memory, size);
    memory->room = size;
#ifdef MADV_HUGEPAGE
    /* Faulting in small pages takes far longer than filling them. */
    enum { HUGE_PAGE = 2 << 20 };
    const size_t skipped = -(uintptr_t)memory->unused % HUGE_PAGE;
    if (!memory->release && size >= skipped + HUGE_PAGE)
        (void)madvise(memory->unused + skipped, (size - skipped) / HUGE_PAGE * HUGE_PAGE,
                      MADV_HUGEPAGE);
#endif
}

void *arena_aligned(arena *memory, size_t size)
{
    enum { CACHE_LINE = 64 };
    char *start = arena_reserve(memory, size + CACHE_LINE - 1, 1);
    return start + -(uintptr_t)start % CACHE_LINE;
}

void *arena_zeroed(arena *memory, size_t count, size_t size)
{
    return memset(arena_reserve(memory, count, size), 0, count * size);
}

void *arena_copy(arena *memory, const void *items, size_t count, size_t size)
{
    void *copy = arena_reserve(memory, count, size);
    return count > 0 ? memcpy(copy, items, count * size) : copy;
}

void *arena_grow(arena *memory, void *items, size_t *capacity, size_t needed, size_t size)
{
    if (needed <= *capacity)
        return items;
    const size_t larger = max_size(max_size(needed, 4), 2 * *capacity);
    void *moved = arena_reserve(memory, larger, size);
    if (*capacity > 0)
        memcpy(moved, items, *capacity * size);
    *capacity = larger;
    return moved;
}

void arena_release(arena *memory)
{
    /* The arena itself may live in one of its blocks. */
    const arena old = *memory;
    *memory = (arena){.on_failure = old.on_failure};
    for (arena_block *block = old.blocks; block;) {
        arena_block *next = block->next;
        if (old.release)
            old.release(old.context, block, block->size);
        else
            free(block);
        block = next;
    }
}

void arena_return(arena *memory)
{
    memory->on_failure->memory_used -= memory->size;
    arena_release(memory);
}
