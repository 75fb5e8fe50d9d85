#include "cli/pages.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

#if defined MADV_HUGEPAGE && defined __GLIBC__

#include <malloc.h>
#include <string.h>
#include <unistd.h>

#ifndef MADV_COLLAPSE
#define MADV_COLLAPSE 25 /* Linux 6.1; earlier kernels refuse it */
#endif

enum {
    HUGE_PAGE = 2 << 20,
    HEAP_FOR_A_THREAD = 2 * HUGE_PAGE,
    LARGEST_HEAP = 12 * HUGE_PAGE, /* malloc would map a larger block on its own */
    LARGEST_COPY = 2 * HUGE_PAGE,
    MALLOC_OVERHEAD = 64
};

static char *start_of_page(char *at)
{
    return at - (uintptr_t)at % (size_t)sysconf(_SC_PAGESIZE);
}

/* The advice covers the block's whole mapping, which then keeps it as it grows. */
static void advise(char *block)
{
    char *start = start_of_page(block);
    (void)madvise(start, (size_t)(block - start) + malloc_usable_size(block), MADV_HUGEPAGE);
}

/* A block at the top of the heap gets the advice, and is given back from its first huge page on. */
void prefer_huge_heap(size_t threads)
{
    static char *volatile padding;
    if (padding)
        return;
    const size_t wanted = HUGE_PAGE + threads * HEAP_FOR_A_THREAD;
    mallopt(M_TRIM_THRESHOLD, 2 * LARGEST_HEAP);
    mallopt(M_MMAP_THRESHOLD, LARGEST_HEAP + HUGE_PAGE);
    char *block = malloc(wanted < LARGEST_HEAP ? wanted : LARGEST_HEAP);
    mallopt(M_MMAP_THRESHOLD, HUGE_PAGE / 2);
    if (!block)
        return;
    advise(block);
    char *shrunk = realloc(block, HUGE_PAGE - (uintptr_t)block % HUGE_PAGE);
    padding = shrunk ? shrunk : block;
}

/* malloc has touched a small page already, and the rest of that huge page would follow suit. */
static char *allocate_large(size_t size)
{
    char *block = malloc(size);
    if (!block)
        return NULL;
    advise(block);
    (void)madvise(start_of_page(block), HUGE_PAGE, MADV_COLLAPSE);
    return block;
}

/* Linux aligns a mapping for huge pages if its length is a multiple of theirs. A block of the heap
 * is moved here, because realloc would copy it before there can be any advice. */
char *reallocate_bytes(char *bytes, size_t *size)
{
    if (*size < HUGE_PAGE / 2 || *size > PTRDIFF_MAX)
        return realloc(bytes, *size);
    *size += -(*size + MALLOC_OVERHEAD) % HUGE_PAGE;
    const size_t old_size = malloc_usable_size(bytes);
    if (old_size > LARGEST_COPY)
        return realloc(bytes, *size);
    char *block = allocate_large(*size);
    if (block && bytes) {
        memcpy(block, bytes, old_size < *size ? old_size : *size);
        free(bytes);
    }
    return block;
}

#else

void prefer_huge_heap(size_t threads)
{
    (void)threads;
}

char *reallocate_bytes(char *bytes, size_t *size)
{
    return realloc(bytes, *size);
}

#endif
