#include "cli/load.h"

#include "cli/workers.h"

#include <unistd.h>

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

size_t load_in_parallel(const input *file, char *bytes, size_t room, size_t threads)
{
    static const job_type jobs = {sizeof(block), work, finish, NULL};
    const off_t position = lseek(file->descriptor, 0, SEEK_CUR);
    if (position < 0 || file->status.st_size - position < 2 * BLOCK_SIZE)
        return 0;
    const uint64_t left = (uint64_t)(file->status.st_size - position);
    const size_t wanted = left < room ? (size_t)left : room;
    loading run = {file->descriptor, (uint64_t)position, bytes, 0};
    workers *pool = workers_new(threads, &jobs, &run);
    for (size_t start = 0, size; start < wanted; start += size) {
        size = BLOCK_SIZE - (uintptr_t)(bytes + start) % BLOCK_SIZE;
        size = size < wanted - start ? size : wanted - start;
        *(block *)workers_next_job(pool) = (block){start, size, false};
        workers_submit(pool);
    }
    workers_free(pool);
    return lseek(file->descriptor, position + (off_t)run.loaded, SEEK_SET) < 0 ? 0 : run.loaded;
}
