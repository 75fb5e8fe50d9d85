/* Sorting without qsort, which may allocate behind the arena's back. */
#ifndef CALCE_SUPPORT_SORT_H
#define CALCE_SUPPORT_SORT_H

#include <stddef.h>
#include <stdint.h>

/* Ascending, in place, in O(n log n). To sort records, pack the key above the index. */
void sort_words(uint64_t *words, size_t count);

#endif
