#include "cli/pages.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { HUGE_PAGE = 2 << 20, MALLOC_OVERHEAD = 64 };

/* The advice covers the block's whole mapping, since realloc has to copy one that is split. */
static void prefer_huge_pages(char *block)
{
#if defined MADV_HUGEPAGE && defined __GLIBC__
    const size_t lead = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
    (void)madvise(block - lead, lead + malloc_usable_size(block), MADV_HUGEPAGE);
#else
    (void)block;
#endif
}

static size_t in_huge_pages(size_t size)
{
    return size + -size % HUGE_PAGE;
}

char *allocate_huge(size_t size)
{
    char *block = aligned_alloc(HUGE_PAGE, in_huge_pages(size));
    if (block)
        prefer_huge_pages(block);
    return block;
}

/* Linux aligns a mapping for huge pages if its length is a multiple of theirs. */
char *reallocate_growing(char *bytes, size_t *size)
{
    const bool is_large = *size >= HUGE_PAGE / 2 && *size <= PTRDIFF_MAX;
    if (is_large)
        *size = in_huge_pages(*size + MALLOC_OVERHEAD) - MALLOC_OVERHEAD;
    char *block = realloc(bytes, *size);
    if (block && is_large)
        prefer_huge_pages(block);
    return block;
}
