#include "cli/load.h"

#include "cli/reader.h"
#include "cli/workers.h"

/* That of a huge page, which one thread should fill. */
enum { BLOCK_SIZE = 2 << 20 };

typedef struct block {
    size_t start;
    size_t size;
    bool is_read;
} block;

typedef struct loading {
    int descriptor;
    uint64_t position;
    char *bytes;
    size_t loaded;
} loading;

static void work(void *context, void *job, size_t thread)
{
    (void)thread;
    const loading *run = context;
    block *next = job;
    next->is_read = read_exactly(run->descriptor, run->bytes + next->start, next->size,
                                 run->position + next->start);
}

static void finish(void *context, void *job)
{
    loading *run = context;
    const block *done = job;
    if (done->is_read && done->start == run->loaded)
        run->loaded += done->size;
}

size_t load_in_parallel(int descriptor, uint64_t position, char *bytes, size_t size, size_t threads)
{
    static const job_type jobs = {sizeof(block), work, finish, NULL};
    loading run = {.descriptor = descriptor, .position = position};
    run.bytes = bytes;
    workers *pool = workers_new(threads, &jobs, &run);
    for (size_t start = 0, length; start < size; start += length) {
        length = BLOCK_SIZE - (uintptr_t)(bytes + start) % BLOCK_SIZE;
        length = length < size - start ? length : size - start;
        *(block *)workers_next_job(pool) = (block){start, length, false};
        workers_submit(pool);
    }
    workers_free(pool);
    return run.loaded;
}
