/* Heapsort, with insertion sort for the short arrays that most callers have. */
#include "support/sort.h"

enum { INSERTION_SORT_LIMIT = 24 };

static void insertion_sort(uint64_t *words, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        const uint64_t word = words[i];
        size_t hole = i;
        for (; hole > 0 && words[hole - 1] > word; hole--)
            words[hole] = words[hole - 1];
        words[hole] = word;
    }
}

static void sift_down(uint64_t *heap, size_t count, size_t hole, uint64_t word)
{
    for (size_t child = 2 * hole + 1; child < count; child = 2 * hole + 1) {
        child += child + 1 < count && heap[child + 1] > heap[child];
        if (heap[child] <= word)
            break;
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = word;
}

void sort_words(uint64_t *words, size_t count)
{
    size_t sorted = 1;
    while (sorted < count && words[sorted - 1] <= words[sorted])
        sorted++;
    if (sorted >= count)
        return;
    if (count <= INSERTION_SORT_LIMIT) {
        insertion_sort(words, count);
        return;
    }
    for (size_t root = count / 2; root-- > 0;)
        sift_down(words, count, root, words[root]);
    for (size_t last = count - 1; last > 0; last--) {
        const uint64_t displaced = words[last];
        words[last] = words[0];
        sift_down(words, last, 0, displaced);
    }
}
