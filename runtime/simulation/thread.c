#include "runtime/simulation/thread.h"

static size_t run_end(const thread_queue *queue, size_t start)
{
    size_t end = min_size(start + 1, queue->count);
    while (end < queue->count && !thread_precedes(&queue->items[end], &queue->items[end - 1]))
        end++;
    return end;
}

/* Merges the runs that are already in order, which are few. */
void sort_threads(thread_queue *queue, thread **spare)
{
    while (run_end(queue, 0) < queue->count) {
        const thread *from = queue->items;
        thread *to = *spare;
        for (size_t out = 0; out < queue->count;) {
            const size_t middle = run_end(queue, out);
            const size_t end = run_end(queue, middle);
            for (size_t left = out, right = middle; out < end; out++) {
                const bool take_right =
                    left == middle || (right < end && thread_precedes(&from[right], &from[left]));
                to[out] = from[take_right ? right++ : left++];
            }
        }
        *spare = queue->items;
        queue->items = to;
    }
}
